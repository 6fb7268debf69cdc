//! `view`, and the drawing of a panel in a terminal.

use std::io::IsTerminal;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use serde_json::json;

use super::argv::path;
use super::terminal::keyboard::Keyboard;
use super::{output, wrong_input};
use crate::cli::picture::Picture;
use crate::cli::session::{Output, Preview, Session, Stopped, Wake, Work};
use crate::driver::screen::{Backlight, Light, Panel, PanelCell};
use crate::linux::keypad;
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
    /// Again at every change, until stopped; the arrow keys, Enter and Escape go to the display
    #[arg(long)]
    follow: bool,
}

pub fn run(session: &mut Session, args: Args) -> Result<()> {
    session.set_preview(Preview::Never);
    if args.follow && session.in_batch {
        wrong_input!("--follow never ends, so it cannot run in a batch");
    }
    let mut shown = None;
    let mut keyboard = Keyboard::open();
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
        pass_on_keys(session, keyboard.as_mut())?;
    }
}

/// Waits until it is time to look again, or until a key of the terminal's has gone to the display.
fn pass_on_keys(session: &mut Session, keyboard: Option<&mut Keyboard>) -> Result<()> {
    let Some(keyboard) = keyboard else { return session.sleep(FOLLOW_PERIOD) };
    if session.wait(keyboard.descriptor().as_slice(), Some(Instant::now() + FOLLOW_PERIOD))? == Wake::Stopped
    {
        return Err(Stopped.into());
    }
    let keys = keyboard.take_keys();
    if !keys.is_empty() {
        keypad::press(&session.store()?, &keys);
    }
    Ok(())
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
    let glass = glass(panel.backlight);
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

/// The escape for the glass and its text. A colour that is none of the terminal's own is given exactly.
fn glass(backlight: Backlight) -> String {
    match backlight.lit() {
        [false, false, false] => "\x1b[97;100m".into(),
        _ if Light::Colour(backlight.colour).needs_mixing() => {
            let [red, green, blue] = backlight.colour.map(u16::from);
            let ink = if 3 * red + 6 * green + blue > 1000 { 30 } else { 97 };
            format!("\x1b[{ink};48;2;{red};{green};{blue}m")
        }
        [true, true, true] => "\x1b[30;102m".into(),
        [red, green, blue] => {
            format!("\x1b[30;10{}m", u8::from(red) + 2 * u8::from(green) + 4 * u8::from(blue))
        }
    }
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_glass_has_the_backlights_colour_and_ink_that_can_be_read_on_it() {
        for (light, escape) in [
            ("red", "30;101"),
            ("#ff8000", "30;48;2;255;128;0"),
            ("#102080", "97;48;2;16;32;128"),
            ("off", "97;100"),
        ] {
            let mut backlight = Backlight::default();
            backlight.set(light.parse().unwrap());
            assert_eq!(glass(backlight), format!("\x1b[{escape}m"));
        }
    }
}
