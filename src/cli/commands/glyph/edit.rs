//! `glyph edit`. The glyph is tried out on an overlay, so the slot changes only when it is saved.

use std::io::{self, IsTerminal};
use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use rustix::process::{Signal, kill_current_process_group};
use rustix::stdio::stdin;
use rustix::termios::{OptionalActions, OutputModes, Termios, tcgetattr, tcsetattr};

use super::editor::{Action, Editor};
use super::file::{Glyph, Notation, write_glyphs};
use crate::cli::exit::wrong_input;
use crate::cli::output;
use crate::cli::session::{
    Event, FirstFrame, Overlay, Preview, Session, Stacking, Stopped, Stream, Work, readable,
};
use crate::cli::terminal::{KeyDecoder, TerminalEvent};
use crate::driver::lcd::{Frame, Lines};
use crate::driver::screen::{Align, Light, SlotUse};
use crate::text::Shape;

/// The alternate screen, no cursor, no wrapping, and reports of clicks and drags.
const ENTER: &str = "\x1b[?1049h\x1b[?25l\x1b[?7l\x1b[?1002h\x1b[?1006h";
const LEAVE: &str = "\x1b[?1006l\x1b[?1002l\x1b[?7h\x1b[?25h\x1b[?1049l";

/// Timeout for the rest of an escape sequence, which a slow link may split. Without more bytes, the key was Escape.
const SEQUENCE_TIME: Duration = Duration::from_millis(200);

/// The terminal, raw and on its alternate screen until this is dropped.
struct RawTerminal {
    before: Termios,
}

impl RawTerminal {
    fn enter() -> Result<Self> {
        let terminal = Self { before: tcgetattr(stdin()).context("cannot read the terminal's modes")? };
        let mut raw = terminal.before.clone();
        raw.make_raw();
        // Keep output processing, so that warnings still end their lines properly.
        raw.output_modes |= OutputModes::OPOST;
        tcsetattr(stdin(), OptionalActions::Now, &raw).context("cannot set the terminal's modes")?;
        output::write(ENTER.as_bytes())?;
        Ok(terminal)
    }
}

impl Drop for RawTerminal {
    fn drop(&mut self) {
        // These fail only if the terminal has closed. Flushing keeps late mouse reports from the shell.
        let _ = output::write(LEAVE.as_bytes());
        let _ = tcsetattr(stdin(), OptionalActions::Flush, &self.before);
    }
}

pub fn run(session: &mut Session, slot: u8) -> Result<()> {
    let screen = session.peek()?.screen;
    screen.check_slot(slot)?;
    if session.caller().is_batch() || !io::stdin().is_terminal() || !io::stdout().is_terminal() {
        wrong_input!("glyph edit needs a terminal of its own; in a script, use `lcdctl glyph set`");
    }
    let start =
        if screen.slot_use(slot) == SlotUse::User { screen.slot_shape(slot) } else { Shape::default() };
    let mut editor = Editor::new(start, screen.cell_height());
    session.set_preview(Preview::Never);
    session.run_long(Work::Finite, FirstFrame::MustWork)?;
    let mut request = edit(session, &mut editor, slot)?;
    while request == Action::Suspend {
        session.show_overlay(None)?;
        suspend(session)?;
        request = edit(session, &mut editor, slot)?;
    }
    if request == Action::Save {
        session.draw(Frame::new().set_glyph(slot, editor.rows()))?;
    }
    session.show_overlay(None)?;
    let rows = write_glyphs(&[Glyph { shape: editor.shape(), name: None, line: 0 }], Notation::Hex);
    let command = format!("lcdctl glyph set {slot} {}", rows.trim_end());
    if request == Action::Save {
        session.print_line(command)?;
    } else if editor.shape() != start {
        session.note(&format!("not saved; it was: {command}"))?;
    }
    Ok(())
}

/// Runs the editor until a key saves, cancels or suspends. A signal or a closed terminal cancels.
fn edit(session: &mut Session, editor: &mut Editor, slot: u8) -> Result<Action> {
    // A display that does not work is reported before the terminal is touched.
    let mut shown = editor.shape();
    session.show_overlay(Some(try_out(slot, editor.rows())))?;
    let (_terminal, mut decoder) = (session.io(Stream::Slow, RawTerminal::enter)??, KeyDecoder::default());
    loop {
        session.print(editor.picture(&format!("Slot {slot}")).as_bytes())?;
        let Some(inputs) = next_inputs(session, &mut decoder)? else { return Ok(Action::Cancel) };
        if let Some(request) = inputs.into_iter().find_map(|input| editor.take(input)) {
            return Ok(request);
        }
        if editor.shape() != shown {
            shown = editor.shape();
            session.show_overlay(Some(try_out(slot, editor.rows())))?;
        }
    }
}

/// Waits for keys or clicks. Returns `None` after a signal or at the end of the input.
fn next_inputs(session: &mut Session, decoder: &mut KeyDecoder) -> Result<Option<Vec<TerminalEvent>>> {
    let until = decoder.awaits_more().then(|| Instant::now() + SEQUENCE_TIME);
    match session.wait(&[readable(&stdin())], until) {
        Ok(Event::Ready) => {}
        Ok(Event::Elapsed) => return Ok(Some(decoder.time_out().into_iter().collect())),
        Ok(_) => return Ok(Some(Vec::new())),
        Err(error) if error.is::<Stopped>() => return Ok(None),
        Err(error) => return Err(error),
    }
    let mut bytes = [0; 256];
    match session.io(Stream::Input(stdin()), || rustix::io::read(stdin(), &mut bytes))? {
        Ok(count @ 1..) => Ok(Some(decoder.feed(&bytes[..count]))),
        _ => Ok(None),
    }
}

/// Suspends the process group, as Ctrl-Z would outside raw mode. The session acts on the signal during the sleep.
fn suspend(session: &mut Session) -> Result<()> {
    kill_current_process_group(Signal::TSTP).context("cannot suspend")?;
    session.sleep(Duration::from_millis(10))
}

/// A preview of the glyph: alone, repeated, and between letters.
fn try_out(slot: u8, rows: &[u8]) -> Overlay {
    let texts =
        [format!("Slot {slot} *"), "*** A*g".into()].map(|text| text.replace('*', &format!("\\{slot}")));
    let mut frame = Frame::new();
    frame.set_glyph(slot, rows).show_lines(
        Lines::Typed { texts: texts.into(), escapes: true },
        Align::Left,
        false,
    );
    Overlay { frame, light: Some(Light::On), lasting: None, stacking: Stacking::InPlace }
}
