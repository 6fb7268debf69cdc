//! What the glass of a simulated display shows, worked out from its controllers' own memory.

use std::path::Path;

use serde::Deserialize;
use serde_json::Value;

/// Marks a cell that does not hold what lcdctl believes it holds.
pub const WRONG: char = '☠';

#[derive(Deserialize)]
struct Controller {
    ddram: Vec<u8>,
    cgram: Vec<u8>,
    two_line: bool,
    tall_font: bool,
    on: bool,
    shift: u8,
}

/// The answer of `view --json`. Only its size, and its names for the codes, are believed.
#[derive(Deserialize)]
pub struct View {
    rows: usize,
    cols: usize,
    lines: Vec<String>,
    codes: Vec<Vec<u8>>,
}

pub struct Glass {
    controllers: Vec<Controller>,
    /// The glyphs of the saved screen and of its overlays, in hexadecimal.
    saved_glyphs: Vec<String>,
    /// A 16x1 that is one line inside.
    pub linear: bool,
    pub row_offsets: Option<Vec<usize>>,
}

impl Glass {
    /// Each kind of controller has a file of its own, `NAME.KIND`. The one written last is in use.
    pub fn read(folder: &Path, name: &str) -> Self {
        let files = std::fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path());
        let controllers = files
            .filter(|path| path.is_file() && path.file_stem().is_some_and(|stem| stem == name))
            .filter_map(|path| Some((path.metadata().ok()?.modified().ok()?, parse(&path)?)))
            .max_by_key(|(written, _)| *written)
            .map_or_else(Vec::new, |(_, controllers)| controllers);
        let saved: Value = parse(&folder.join(format!("{name}.screen"))).unwrap_or_default();
        let screens = saved["covers"].as_array().into_iter().flatten().chain([&saved]);
        let saved_glyphs = screens.filter_map(|it| Some(it["screen"]["cgram"].as_str()?.into())).collect();
        Self { controllers, saved_glyphs, linear: false, row_offsets: None }
    }

    /// A display that was never written to has no rows.
    pub fn rows(&self, view: &View) -> Vec<String> {
        let rows = if self.controllers.is_empty() { 0 } else { view.rows };
        (0..rows).map(|row| (0..view.cols).map(|col| self.character(view, row, col)).collect()).collect()
    }

    fn character(&self, view: &View, row: usize, col: usize) -> char {
        let two_controllers = view.rows > 2 && view.cols > 20;
        let Some(controller) = self.controllers.get(if two_controllers { row / 2 } else { 0 }) else {
            return WRONG;
        };
        let split = (view.cols, view.rows) == (16, 1) && !self.linear;
        let (start, along) = match &self.row_offsets {
            _ if split => (col / 8 * 0x40, col % 8),
            Some(offsets) => (offsets[row], col),
            None if two_controllers => (row % 2 * 0x40, col),
            None => (row % 2 * 0x40 + row / 2 * view.cols, col),
        };
        let code = controller.code(start, along);
        if code != view.codes[row][col] || (code < 16 && !self.has_saved_glyph(controller, code)) {
            return WRONG;
        }
        view.lines[row].chars().nth(col).unwrap_or(WRONG)
    }

    fn has_saved_glyph(&self, controller: &Controller, code: u8) -> bool {
        let start = usize::from(code & if controller.tall_font { 6 } else { 7 }) * 8;
        let dots: String =
            controller.cgram[start..start + 8].iter().map(|row| format!("{row:02x}")).collect();
        self.saved_glyphs.iter().any(|saved| saved.get(2 * start..2 * start + 16) == Some(&dots))
    }
}

impl Controller {
    /// The code shown `along` places after the address `start`.
    fn code(&self, start: usize, along: usize) -> u8 {
        let (line, length) = (start & 0x40, if self.two_line { 40 } else { 80 });
        if !self.on || (line != 0 && !self.two_line) {
            return b' ';
        }
        self.ddram[line + (start - line + along + usize::from(self.shift)) % length]
    }
}

fn parse<T: serde::de::DeserializeOwned>(path: &Path) -> Option<T> {
    serde_json::from_slice(&std::fs::read(path).ok()?).ok()
}
