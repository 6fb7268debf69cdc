//! One display, shared with other processes. Every change takes a turn, loads the screen, changes it,
//! paints and saves.

mod api;
mod resident;

use std::fs::File;
use std::time::{Duration, Instant};

use crate::device::Device;
use crate::error::{Error, Result};
use crate::hd44780::{Byte, Registers};
use crate::paint::{self, Painter};
use crate::screen::{Panel, Screen};
use crate::settings::Settings;
use crate::store::{Cover, Saved, Store, Turns};

/// Past this, the oldest notification gives way.
const MAX_COVERS: usize = 16;

/// A character display, shared with every `lcdctl` command and other program that uses this crate.
///
/// Each call waits for its turn, changes the screen that the last caller left, and returns once the
/// display shows it. The first call repairs the display, and so does one in every `refresh` period;
/// the others send only what changed. A call that fails changes nothing.
pub struct Display {
    settings: Settings,
    device: Device,
    store: Store,
    /// Opened for the first turn, since looking needs none.
    turns: Option<Turns>,
    turn: Option<Turn>,
    /// `None` until the first repair.
    repaired: Option<Instant>,
    /// Keeps its lines between frames.
    resident: bool,
    /// Goes on saving changes while the device is away.
    patient: bool,
    /// What is wrong at present, and when to try again.
    trouble: Option<(Error, Instant)>,
    notices: Vec<String>,
    trace: Vec<String>,
    warned_of_damage: bool,
}

/// What we hold while it is our turn.
struct Turn {
    saved: Saved,
    /// Whether the frame before may have stopped halfway.
    cut_short: bool,
    painter: Option<Painter>,
}

/// What a frame sends.
enum Sending<'a> {
    /// Whatever makes the display show the new screen.
    Changes,
    Exactly(Vec<Byte>),
    Initialisation,
    /// Whatever this does, and then what puts the screen back.
    Inspection(Inspector<'a>),
}

type Inspector<'a> = Box<dyn FnOnce(&mut Painter, &Screen) + 'a>;
type IsWanted<'a> = &'a dyn Fn() -> bool;

impl Display {
    pub(crate) fn new(settings: &Settings) -> Result<Self> {
        let device = Device::find(settings)?;
        Ok(Self {
            store: device.open_store(settings)?,
            settings: settings.clone(),
            device,
            turns: None,
            turn: None,
            repaired: None,
            resident: false,
            patient: false,
            trouble: None,
            notices: Vec::new(),
            trace: Vec::new(),
            warned_of_damage: false,
        })
    }

    pub(crate) fn saved_at(&self) -> std::path::PathBuf {
        self.store.path()
    }

    /// Fails if a command could not keep its screen.
    pub(crate) fn check_store(&mut self) -> Result<()> {
        self.turns()?;
        self.store.check_writable()?;
        self.peek().map(drop)
    }

    /// Warnings and news for the user, each given once.
    pub(crate) fn take_notices(&mut self) -> Vec<String> {
        std::mem::take(&mut self.notices)
    }

    /// The lines of `--trace`, each given once.
    pub(crate) fn take_trace(&mut self) -> Vec<String> {
        std::mem::take(&mut self.trace)
    }

    /// What is saved now. This takes no turn and drives nothing.
    pub(crate) fn peek(&mut self) -> Result<Saved> {
        match &self.turn {
            Some(turn) => Ok(turn.saved.clone()),
            None => self.load(),
        }
    }

    /// What our last frame left on the glass; on the simulator, by its controller's own account.
    pub(crate) fn observe(&mut self) -> Result<Panel> {
        let mut shown = self.peek()?.shown();
        self.device.observe(&mut shown);
        Ok(shown.panel())
    }

    pub(crate) fn edit(&mut self, change: impl FnOnce(&mut Screen) -> Result<()>) -> Result<()> {
        self.edit_at_length(|screen, _| change(screen))
    }

    /// As [`Self::edit`], with a way to ask whether someone is waiting for the display.
    pub(crate) fn edit_at_length(
        &mut self,
        change: impl FnOnce(&mut Screen, IsWanted) -> Result<()>,
    ) -> Result<()> {
        self.frame(|saved, wanted| {
            saved.screen.edit(|screen| change(screen, wanted)).map(|()| Sending::Changes)
        })
    }

    /// Sends exactly the bytes that `choose` picks, knowing the present modes.
    pub(crate) fn send(&mut self, choose: impl FnOnce(Registers) -> Vec<Byte>) -> Result<()> {
        let model = self.settings.controller;
        self.frame(|saved, _| {
            let bytes = choose(saved.screen.registers());
            paint::follow_bytes(&mut saved.screen, model, &bytes)?;
            Ok(Sending::Exactly(bytes))
        })
    }

    pub(crate) fn initialise(&mut self) -> Result<()> {
        let mut fresh = Screen::new(self.settings.geometry, self.settings.rom);
        self.frame(|saved, _| {
            fresh.backlight = saved.screen.backlight;
            saved.screen = fresh;
            Ok(Sending::Initialisation)
        })
    }

    /// Lends out the controller, and repaints afterwards whether or not `look` succeeds.
    pub(crate) fn inspect<T>(&mut self, look: impl FnOnce(&mut Painter, &Screen) -> Result<T>) -> Result<T> {
        let mut seen = Err(Error::device("the display is not there to be read"));
        let look = Box::new(|painter: &mut Painter, screen: &Screen| seen = look(painter, screen));
        self.frame(|_, _| Ok(Sending::Inspection(look)))?;
        seen
    }

    /// Lays a screen over the saved one, until `lasting` is up or the returned file is closed. Other
    /// commands go on changing what is under it.
    pub(crate) fn cover(
        &mut self,
        lasting: Duration,
        draw: impl FnOnce(&mut Screen) -> Result<()>,
    ) -> Result<File> {
        let mut screen = self.peek()?.screen.blank_cover();
        screen.edit(draw)?;
        let cover = Cover::new(screen, lasting);
        let id = cover.id;
        let held = self.store.hold_cover(id)?;
        let covered = self.frame(|saved, _| {
            if saved.covers.len() >= MAX_COVERS {
                saved.covers.remove(0);
            }
            saved.covers.push(cover);
            Ok(Sending::Changes)
        });
        covered.inspect_err(|_| self.store.forget_cover(id)).map(|()| held)
    }

    /// Paints whatever is due: a repair, or what was under a cover that has gone.
    pub(crate) fn repaint(&mut self) -> Result<()> {
        self.edit(|_| Ok(()))
    }

    fn frame<'a>(&mut self, change: impl FnOnce(&mut Saved, IsWanted) -> Result<Sending<'a>>) -> Result<()> {
        let mut turn = match self.turn.take() {
            Some(turn) => turn,
            None => {
                self.turns()?.take()?;
                self.begin_turn()?
            }
        };
        let mut next = turn.saved.clone();
        self.store.drop_dead_covers(&mut next);
        let result = change(&mut next, &|| self.is_wanted())
            .and_then(|sending| self.publish(&mut turn, next, sending));
        let has_lines = turn.painter.is_some() && self.device.has_lines();
        self.turn = Some(turn);
        if !(self.resident && has_lines) || self.is_wanted() {
            self.end_turn();
        }
        result
    }

    fn turns(&mut self) -> Result<&Turns> {
        let turns = self.turns.take().map_or_else(|| self.store.turns(), Ok)?;
        Ok(self.turns.insert(turns))
    }

    fn is_wanted(&self) -> bool {
        self.turns.as_ref().is_some_and(Turns::is_wanted)
    }

    fn begin_turn(&mut self) -> Result<Turn> {
        let saved = self.load().inspect_err(|_| self.turns.iter().for_each(Turns::end))?;
        Ok(Turn { saved, cut_short: self.store.was_cut_short(), painter: None })
    }

    fn end_turn(&mut self) {
        // The lines must be free before the lock is.
        if self.turn.take().is_some() {
            self.turns.iter().for_each(Turns::end);
        }
    }

    fn load(&mut self) -> Result<Saved> {
        let (saved, warning) = self.store.load(self.settings.geometry, self.settings.rom)?;
        if warning.is_some() && !self.warned_of_damage {
            self.notices.extend(warning.as_ref().map(|warning| format!("warning: {warning}")));
        }
        self.warned_of_damage = warning.is_some();
        Ok(saved)
    }

    fn repair_is_due(&self) -> bool {
        self.repaired.is_none_or(|then| self.settings.refresh.is_some_and(|period| then.elapsed() >= period))
    }

    fn publish(&mut self, turn: &mut Turn, mut next: Saved, sending: Sending) -> Result<()> {
        let repair = self.repair_is_due() || turn.cut_short || !turn.saved.painted;
        let needs_lines = self.resident && self.device.has_lines() && turn.painter.is_none();
        if next == turn.saved && !repair && !needs_lines && matches!(sending, Sending::Changes) {
            return Ok(());
        }
        next.painted = true;
        self.store.stage(&next)?;
        let painted = self.paint(turn, &next, sending, repair);
        turn.cut_short = painted.is_err();
        next.painted = painted == Ok(true);
        match painted {
            Ok(_) => self.note_recovery(),
            Err(error) => {
                turn.painter = None;
                if !self.patient {
                    return Err(error);
                }
                self.note_trouble(error);
            }
        }
        if !next.painted {
            self.store.stage(&next)?;
        }
        self.store.commit().inspect_err(|_| turn.cut_short = true)?;
        let gone =
            turn.saved.covers.iter().filter(|cover| next.covers.iter().all(|kept| kept.id != cover.id));
        gone.for_each(|cover| self.store.forget_cover(cover.id));
        turn.saved = next;
        Ok(())
    }

    /// Returns whether the display is left in step.
    fn paint(&mut self, turn: &mut Turn, next: &Saved, sending: Sending, repair: bool) -> Result<bool> {
        let shown = next.shown();
        let painter = match &mut turn.painter {
            Some(painter) => painter,
            none => {
                let driver = self.device.connect(&self.settings, &self.store, self.trouble.is_none())?;
                let painter = none.insert(Painter::new(driver));
                if !repair {
                    painter.assume(&turn.saved.shown());
                }
                painter
            }
        };
        if repair {
            painter.forget();
        }
        painter.begin(&shown, turn.cut_short)?;
        if !painter.is_in_step() {
            self.repaired = Some(Instant::now());
        }
        match sending {
            Sending::Exactly(bytes) if next.covers.is_empty() => {
                painter.send_exactly(turn.saved.screen.clone(), &bytes)?
            }
            Sending::Changes | Sending::Exactly(_) => painter.paint(&shown, !self.resident)?,
            Sending::Initialisation => painter.initialise(&shown)?,
            Sending::Inspection(look) => {
                look(painter, &shown);
                painter.paint(&shown, true)?;
            }
        }
        painter.end()?;
        self.trace.extend(painter.take_trace());
        self.device.finish_frame(&shown, &self.store)?;
        Ok(painter.is_in_step())
    }
}

impl Drop for Display {
    fn drop(&mut self) {
        self.end_turn();
    }
}
