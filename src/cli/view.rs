//! `view`, and the drawing of a panel in a terminal.

use std::io::IsTerminal;
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Context, Result};
use serde_json::json;

use super::argv::path;
use super::{output, wrong_input};
use crate::picture::Picture;
use crate::runtime::{Output, Preview, Session, Work};
use crate::screen::{Panel, PanelCell};
use crate::text::{Shape, is_kanji};

/// Faster than the liquid crystal itself.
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
    /// Again at every change, until stopped
    #[arg(long)]
    follow: bool,
}

pub fn run(session: &mut Session, args: Args) -> Result<()> {
    session.set_preview(Preview::Never);
    if args.follow && session.in_batch {
        wrong_input!("--follow never ends, so it cannot run in a batch");
    }
    let mut shown = None;
    loop {
        let panel = session.peek()?.shown().panel();
        if shown.as_ref() != Some(&panel) {
            if args.png.is_some() || args.dots {
                // A file, or more than a pipe takes at once.
                session.unlock();
            }
            session.before_output(Output::Stdout)?;
            present(&panel, &args)?;
            shown = Some(panel);
        }
        if !args.follow {
            return Ok(());
        }
        session.stay(Work::Endless)?;
        session.sleep(FOLLOW_PERIOD)?;
    }
}

fn present(panel: &Panel, args: &Args) -> Result<()> {
    let draw = |drawing: String| {
        if args.follow { output::draw(&drawing) } else { output::write(drawing.as_bytes()) }
    };
    match &args.png {
        Some(path) if path == Path::new("-") => output::write(&picture(panel).to_png()),
        Some(path) => std::fs::write(path, picture(panel).to_png())
            .with_context(|| format!("cannot write {}", path.display())),
        None if args.plain => output::line(panel.text().join("\n")),
        None if args.json => output::line(to_json(panel)),
        None if args.dots => draw(picture(panel).to_dots()),
        None => draw(framed(panel)),
    }
}

/// On a terminal, in the backlight's colour and with the cursor.
pub fn framed(panel: &Panel) -> String {
    let colour =
        std::io::stdout().is_terminal() && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
    let glass = match panel.backlight.lit() {
        [false, false, false] => "\x1b[97;100m".into(),
        [true, true, true] => "\x1b[30;102m".into(),
        [red, green, blue] => {
            format!("\x1b[30;10{}m", u8::from(red) + 2 * u8::from(green) + 4 * u8::from(blue))
        }
    };
    let edge = "─".repeat(panel.rows[0].len());
    let mut drawing = format!("┌{edge}┐\n");
    for (row, cells) in panel.rows.iter().enumerate() {
        let cell = |(col, reads): (usize, char)| match panel.cursor {
            Some(at) if colour && at == (row, col) && panel.control.shows_cursor() => {
                format!("\x1b[{}m{reads}\x1b[24;27m", if panel.control.blink { 7 } else { 4 })
            }
            _ => reads.into(),
        };
        let text: String = within_frame(cells).into_iter().enumerate().map(cell).collect();
        drawing += &if colour { format!("│{glass}{text}\x1b[0m│\n") } else { format!("│{text}│\n") };
    }
    // An empty panel would not say why nothing shows.
    drawing + &format!("└{:─^1$}┘\n", if panel.control.on { "" } else { " off " }, panel.rows[0].len())
}

/// A kanji takes two columns of a terminal, for which the row gives up a blank at its end.
fn within_frame(cells: &[PanelCell]) -> Vec<char> {
    let mut row: Vec<char> = cells.iter().map(|cell| cell.reads).collect();
    let wide = row.iter().filter(|&&reads| is_kanji(reads)).count();
    let blank = row.iter().rev().take_while(|&&reads| reads == ' ').count();
    row.truncate(row.len() - wide.min(blank));
    row
}

fn picture(panel: &Panel) -> Picture {
    let mut rows: Vec<Vec<Shape>> =
        panel.rows.iter().map(|row| row.iter().map(|cell| cell.dots).collect()).collect();
    if let Some((row, col)) = panel.cursor.filter(|_| panel.control.shows_cursor()) {
        let mut dots = *rows[row][col].rows();
        dots[if panel.control.blink { 0 } else { panel.cell_height - 1 }..panel.cell_height].fill(0x1f);
        rows[row][col] = Shape::new(&dots);
    }
    let level = (u16::from(panel.backlight.percent) * 255 / 100) as u8;
    Picture {
        rows,
        cell_height: panel.cell_height,
        light: panel.backlight.lit().map(|lit| if lit { level } else { 0 }),
    }
}

fn to_json(panel: &Panel) -> serde_json::Value {
    let codes: Vec<Vec<u8>> =
        panel.rows.iter().map(|row| row.iter().map(|cell| cell.code).collect()).collect();
    json!({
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
    })
}
