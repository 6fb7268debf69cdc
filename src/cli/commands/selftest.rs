//! `selftest`.

use std::io::IsTerminal;
use std::time::Duration;

use anyhow::Result;
use indicatif::ProgressBar;

use crate::cli::output;
use crate::cli::session::{FirstFrame, Overlay, Preview, Session, Stacking, Stream, Work, unless_stopped};
use crate::cli::terminal::framed;
use crate::driver::lcd::{Checks, Frame, Lines};
use crate::driver::paint::Ram;
use crate::driver::screen::Align;
use crate::linux::settings::Settings;
use crate::text::{RomCell, Shape, Symbol, symbols};

/// How much longer a pattern stays, so that there is no gap before the next.
const OVERLAP: Duration = Duration::from_secs(10);

struct Pattern {
    name: String,
    rows: Vec<Vec<Symbol>>,
}

pub fn run(session: &mut Session, pause: Duration) -> Result<()> {
    session.set_preview(Preview::Never);
    session.run_long(Work::Finite, FirstFrame::MustWork)?;
    session.edit(|_| Ok(()))?;
    let patterns = patterns(session.settings());
    let readable = session.settings().check_readable().is_ok();
    let rams: &[_] = if readable { &[("DDRAM", Ram::Ddram), ("CGRAM", Ram::Cgram)] } else { &[] };
    let progress = output::progress_bar((rams.len() + patterns.len()) as u64);
    let tested = rams.iter().try_for_each(|&(name, ram)| {
        progress.set_message(name);
        session.inspect(|painter, screen| painter.test_ram(screen, ram))?;
        progress.inc(1);
        print(session, &progress, &format!("{name}: every cell reads back what was written\n"))
    });
    let unwatched = session.settings().is_simulated() && !std::io::stdout().is_terminal();
    let tested = tested
        .and_then(|()| show(session, patterns, if unwatched { Duration::ZERO } else { pause }, &progress));
    progress.finish_and_clear();
    unless_stopped(tested)?;
    session.show_overlay(None)?;
    let verdict = match readable {
        _ if session.was_stopped() => "Stopped early.",
        true => "Passed: the RAM and every data line work. If the pictures differed, check --size and --rom.",
        false => {
            "Done. This wiring cannot read, so the verdict is yours: each picture should have matched the display."
        }
    };
    session.print_line(verdict)
}

fn show(
    session: &mut Session,
    patterns: Vec<Pattern>,
    pause: Duration,
    progress: &ProgressBar,
) -> Result<()> {
    for Pattern { name, rows } in patterns {
        progress.set_message(name.clone());
        let mut frame = Frame::new();
        frame.show_lines(Lines::Symbols(rows), Align::Left, false);
        session.show_overlay(Some(Overlay {
            frame,
            light: None,
            lasting: Some(pause + OVERLAP),
            stacking: Stacking::InPlace,
        }))?;
        let picture = framed(&session.peek()?.shown().panel());
        print(session, progress, &format!("{name}\n{picture}"))?;
        session.sleep(pause)?;
        progress.inc(1);
    }
    Ok(())
}

/// Above the progress bar.
fn print(session: &mut Session, progress: &ProgressBar, text: &str) -> Result<()> {
    session.io(Stream::Output, || progress.suspend(|| output::write(text.as_bytes())))?
}

fn patterns(settings: &Settings) -> Vec<Pattern> {
    let (cols, rows, rom) = (settings.geometry.cols(), settings.geometry.rows(), settings.rom);
    let filled = |name: &str, dots: [u8; 8], reads| {
        let symbol = Symbol::Drawn { shape: Shape::new(&dots), reads, fallback: vec![RomCell::ascii(b'#')] };
        Pattern { name: name.into(), rows: vec![vec![symbol; cols]; rows] }
    };
    let ruler = |row| symbols(&format!("{:-<width$}>", format!("<Row {row}"), width = cols - 1), rom);
    let mut patterns = vec![
        filled("Every dot", [0x1f; 8], '█'),
        filled("Every other dot", [0x15, 0x0a, 0x15, 0x0a, 0x15, 0x0a, 0x15, 0x0a], '▒'),
        Pattern { name: "Rows and edges".into(), rows: (0..rows).map(ruler).collect() },
    ];
    let symbol = |&code: &u8| Symbol::Rom(RomCell::new(code, rom.reads(code).unwrap_or(' ')));
    for codes in (0x10..=0xff).collect::<Vec<u8>>().chunks(cols * rows) {
        let name = format!("ROM codes {:#04x}-{:#04x}", codes[0], codes[codes.len() - 1]);
        patterns.push(Pattern {
            name,
            rows: codes.chunks(cols).map(|row| row.iter().map(symbol).collect()).collect(),
        });
    }
    patterns
}
