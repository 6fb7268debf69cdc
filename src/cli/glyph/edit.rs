//! `glyph edit`. The glyph is tried out on an overlay, so the slot changes only when it is saved.

use std::io::{self, IsTerminal};
use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use rustix::process::{Signal, kill_current_process_group};
use rustix::stdio::stdin;
use rustix::termios::{OptionalActions, OutputModes, Termios, tcgetattr, tcsetattr};

use super::editor::{Editor, Request};
use super::file::{Glyph, Notation, write_glyphs};
use crate::cli::overlay::Overlay;
use crate::cli::session::{Output, Preview, Session, Wake, Work, readable};
use crate::cli::terminal::decoder::{Input, KeyDecoder};
use crate::cli::{output, wrong_input};
use crate::driver::screen::{Align, Screen, SlotUse};
use crate::text::{Shape, Symbol, symbols};

/// The alternate screen, no cursor, no wrapping, and reports of clicks and drags.
const ENTER: &str = "\x1b[?1049h\x1b[?25l\x1b[?7l\x1b[?1002h\x1b[?1006h";
const LEAVE: &str = "\x1b[?1006l\x1b[?1002l\x1b[?7h\x1b[?25h\x1b[?1049l";

/// An arrow's bytes may come apart on a slow link. If no more come in this time, the key was Escape.
const SEQUENCE_TIME: Duration = Duration::from_millis(200);

/// The terminal, raw and on its alternate screen until this is dropped.
struct Terminal {
    before: Termios,
}

impl Terminal {
    fn enter() -> Result<Self> {
        let terminal = Self { before: tcgetattr(stdin()).context("cannot read the terminal's modes")? };
        let mut raw = terminal.before.clone();
        raw.make_raw();
        // Warnings about the display still end their lines.
        raw.output_modes |= OutputModes::OPOST;
        tcsetattr(stdin(), OptionalActions::Now, &raw).context("cannot set the terminal's modes")?;
        output::write(ENTER.as_bytes())?;
        Ok(terminal)
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        // These fail only if the terminal has gone. Flushing keeps late mouse reports from the shell.
        let _ = output::write(LEAVE.as_bytes());
        let _ = tcsetattr(stdin(), OptionalActions::Flush, &self.before);
    }
}

pub fn run(session: &mut Session, slot: u8) -> Result<()> {
    let screen = session.peek()?.screen;
    screen.check_slot(slot)?;
    if session.in_batch || !io::stdin().is_terminal() || !io::stdout().is_terminal() {
        wrong_input!("glyph edit needs a terminal of its own; in a script, use `lcdctl glyph set`");
    }
    let start =
        if screen.slot_use(slot) == SlotUse::User { screen.slot_shape(slot) } else { Shape::default() };
    let mut editor = Editor::new(start, screen.cell_height());
    session.set_preview(Preview::Never);
    session.stay_if_it_works(Work::Finite)?;
    let request = Overlay::during(session, |session, overlay| {
        overlay.lights = true;
        loop {
            match edit(session, overlay, &mut editor, slot)? {
                Request::Suspend => overlay.remove(session).and_then(|()| suspend(session))?,
                Request::Cancel => return Ok(Request::Cancel),
                Request::Save => {
                    session.edit(|screen| screen.set_glyph(slot, &editor.shape()))?;
                    return Ok(Request::Save);
                }
            }
        }
    })?;
    let rows = write_glyphs(&[Glyph { shape: editor.shape(), name: None, line: 0 }], Notation::Hex);
    let command = format!("lcdctl glyph set {slot} {}", rows.trim_end());
    if request == Request::Save {
        output::line(command)?;
    } else if editor.shape() != start {
        output::note(&format!("not saved; it was: {command}"));
    }
    Ok(())
}

/// Has the terminal until a key asks for something else. A signal or a closed terminal cancels.
fn edit(session: &mut Session, overlay: &mut Overlay, editor: &mut Editor, slot: u8) -> Result<Request> {
    // A display that does not work is reported before the terminal is touched.
    let mut shown = editor.shape();
    overlay.draw(session, None, |screen| try_out(screen, slot, &shown))?;
    session.unlock();
    let (_terminal, mut decoder) = (Terminal::enter()?, KeyDecoder::default());
    loop {
        session.before_output(Output::Stdout)?;
        output::write(editor.picture(&format!("Slot {slot}")).as_bytes())?;
        let Some(inputs) = next_inputs(session, &mut decoder)? else { return Ok(Request::Cancel) };
        if let Some(request) = inputs.into_iter().find_map(|input| editor.take(input)) {
            return Ok(request);
        }
        if editor.shape() != shown {
            shown = editor.shape();
            overlay.draw(session, None, |screen| try_out(screen, slot, &shown))?;
        }
    }
}

/// `None` once there will be no more.
fn next_inputs(session: &mut Session, decoder: &mut KeyDecoder) -> Result<Option<Vec<Input>>> {
    let until = decoder.is_in_doubt().then(|| Instant::now() + SEQUENCE_TIME);
    Ok(match session.wait(&[readable(&stdin())], until)? {
        Wake::Stopped => None,
        Wake::Elapsed => Some(decoder.settle_doubt().into_iter().collect()),
        Wake::Reloaded | Wake::Repaired => Some(Vec::new()),
        Wake::Ready => {
            session.before_input(stdin());
            let mut bytes = [0; 256];
            let count = rustix::io::read(stdin(), &mut bytes).ok().filter(|&count| count > 0);
            count.map(|count| decoder.feed(&bytes[..count]))
        }
    })
}

/// Does what Ctrl-Z does in a terminal that is not raw. The wait is where the session obeys the signal.
fn suspend(session: &mut Session) -> Result<()> {
    kill_current_process_group(Signal::TSTP).context("cannot suspend")?;
    session.sleep(Duration::from_millis(10))
}

/// The glyph alone, beside itself, and among letters.
fn try_out(screen: &mut Screen, slot: u8, shape: &Shape) -> crate::Result<()> {
    screen.set_glyph(slot, shape)?;
    let row = |text: &str| -> Vec<Symbol> {
        let parts: Vec<_> = text.split('*').map(|part| symbols(part, screen.rom())).collect();
        parts.join(&Symbol::Slot(slot))
    };
    let rows = [row(&format!("Slot {slot} *")), row("*** A*g")];
    screen.show(&rows, Align::Left, false)
}
