//! The `view` command, and the drawing of a panel in a terminal.

use std::io::IsTerminal;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use serde_json::json;

use crate::cli::argv::path;
use crate::cli::exit::wrong_input;
use crate::cli::output;
use crate::cli::picture::Picture;
use crate::cli::session::{FirstFrame, Preview, Session, Stream, Work};
use crate::cli::terminal::{Keyboard, framed};
use crate::driver::screen::Panel;
use crate::linux::keypad;
use crate::text::Shape;

/// How often `--follow` looks at the screen. A real panel changes more slowly than this.
const FOLLOW_PERIOD: Duration = Duration::from_millis(50);

#[derive(clap::Args)]
pub struct Args {
    /// The bare rows
    #[arg(long, group = "form")]
    plain: bool,
    /// One line of JSON
    #[arg(long, group = "form")]
    json: bool,
    /// Dot by dot
    #[arg(long, group = "form")]
    dots: bool,
    /// Write a picture of the module; - is standard output
    #[arg(long, group = "form", value_name = "FILE", value_parser = path, value_hint = clap::ValueHint::FilePath)]
    png: Option<PathBuf>,
    /// Again at every change, until stopped; on a terminal, the arrow keys, Enter and Escape go to the display
    #[arg(long)]
    follow: bool,
}

pub fn run(session: &mut Session, args: Args) -> Result<()> {
    session.set_preview(Preview::Never);
    if args.follow && session.caller().is_batch() {
        wrong_input!("--follow never ends, so it cannot run in a batch");
    }
    let mut shown = None;
    // Keys are read only when the panel is drawn on the terminal. Otherwise a script could choose in a menu that nobody
    // sees.
    let draws_on_terminal = args.png.is_none() && std::io::stdout().is_terminal();
    let mut keyboard = if draws_on_terminal { Keyboard::open() } else { None };
    loop {
        let panel = session.peek()?.shown().panel();
        if shown.as_ref() != Some(&panel) {
            present(session, &panel, &args)?;
            shown = Some(panel);
        }
        if !args.follow {
            return Ok(());
        }
        session.run_long(Work::Endless, FirstFrame::WaitedFor)?;
        pass_on_keys(session, keyboard.as_mut())?;
    }
}

/// Waits until it is time to look again, and sends any key from the terminal to the display.
fn pass_on_keys(session: &mut Session, keyboard: Option<&mut Keyboard>) -> Result<()> {
    let Some(keyboard) = keyboard else { return session.sleep(FOLLOW_PERIOD) };
    session.wait(keyboard.descriptor().as_slice(), Some(Instant::now() + FOLLOW_PERIOD))?;
    let keys = keyboard.take_keys();
    if !keys.is_empty() {
        session.with_store(|store| Ok(keypad::press(store, &keys)))?;
    }
    Ok(())
}

fn present(session: &mut Session, panel: &Panel, args: &Args) -> Result<()> {
    let drawing = match &args.png {
        Some(path) if path == Path::new("-") => return session.print(&picture(panel).to_png()?),
        Some(path) => {
            let png = picture(panel).to_png()?;
            return session
                .io(Stream::Slow, || std::fs::write(path, png))?
                .with_context(|| format!("cannot write {}", path.display()));
        }
        None if args.plain => return session.print_line(panel.text().join("\n")),
        None if args.json => return session.print_line(to_json(panel)),
        None if args.dots => picture(panel).to_dots(),
        None => framed(panel),
    };
    if args.follow {
        session.io(Stream::Output, || output::draw(&drawing))?
    } else {
        session.print(drawing.as_bytes())
    }
}

fn picture(panel: &Panel) -> Picture {
    let mut rows: Vec<Vec<Shape>> =
        panel.rows.iter().map(|row| row.iter().map(|cell| cell.dots).collect()).collect();
    if let (Some((row, col)), true) = (panel.cursor, panel.control.shows_cursor()) {
        let mut dots = *rows[row][col].rows();
        dots[if panel.control.blink { 0 } else { panel.cell_height - 1 }..panel.cell_height].fill(0x1f);
        rows[row][col] = Shape::new(&dots);
    }
    Picture { rows, cell_height: panel.cell_height, light: panel.backlight.levels() }
}

fn to_json(panel: &Panel) -> serde_json::Value {
    let codes: Vec<Vec<u8>> =
        panel.rows.iter().map(|row| row.iter().map(|cell| cell.code).collect()).collect();
    let mut json = json!({
        "cols": panel.rows[0].len(),
        "rows": panel.rows.len(),
        "lines": panel.text(),
        "codes": codes,
        "on": panel.control.on,
        "cursor": {
            "row": panel.cursor.map(|(row, _)| row),
            "col": panel.cursor.map(|(_, col)| col),
            "underline": panel.control.cursor,
            "blink": panel.control.blink,
        },
        "backlight": {
            "on": panel.backlight.on,
            "percent": panel.backlight.percent,
            "colour": panel.backlight.colour_name(),
        },
    });
    if let Some(percent) = panel.contrast {
        json["contrast"] = percent.into();
    }
    json
}
