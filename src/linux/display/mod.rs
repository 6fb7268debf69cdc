//! One display, shared with other processes. Every change locks it, loads the screen, changes that,
//! paints and saves.

mod api;
mod changes;
mod locking;

use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::Write;
use std::time::{Duration, Instant};

use crate::driver::controller::LastFrame;
use crate::driver::lcd::{RepairTimer, Sending, observe, send_frame};
use crate::driver::paint::Painter;
use crate::driver::screen::Panel;
use crate::error::{Error, Result};
use crate::linux::device::Device;
use crate::linux::settings::Settings;
use crate::linux::store::{Locks, Repair, Saved, Store};

/// A character display, shared with every `lcdctl` command and other program that uses this crate.
///
/// Each call waits for its turn, changes the screen that the last caller left, and returns once the
/// display shows it. The first call repairs the display, and so does one in every `refresh` period;
/// the others send only what changed. A call that fails changes nothing.
pub struct Display {
    settings: Settings,
    device: Device,
    store: Store,
    mode: Mode,
    /// Opened for the first change, since looking needs none.
    locks: Option<Locks>,
    locked: Option<Locked>,
    timer: RepairTimer,
    /// Why the last change was saved but not shown.
    paint_error: Option<Error>,
    warnings: Warnings,
    trace: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    /// Lets go of everything after each frame.
    OneShot,
    /// Keeps GPIO lines between frames, since released ones may float. Becomes `LongRunning` once a frame has
    /// been shown.
    Starting,
    /// Also goes on saving changes while the device is away.
    LongRunning,
}

/// What we have while we hold the lock.
struct Locked {
    saved: Saved,
    /// Whether the frame before may have stopped halfway.
    cut_short: bool,
    painter: Option<Painter>,
}

/// The same trouble is met at every frame, and is worth telling once.
#[derive(Default)]
struct Warnings {
    all: Vec<String>,
    told: usize,
}

impl Warnings {
    fn add(&mut self, warning: String) {
        if !self.all.contains(&warning) {
            self.all.push(warning);
        }
    }

    fn take_new(&mut self) -> Vec<String> {
        self.all[std::mem::replace(&mut self.told, self.all.len())..].to_vec()
    }
}

impl Display {
    pub(crate) fn new(settings: &Settings) -> Result<Self> {
        let device = Device::find(settings)?;
        let store = Store::open(settings.state_dir.as_deref(), device.permissions()?, device.name(settings))?;
        let mut warnings = Warnings::default();
        store.warning().into_iter().for_each(|warning| warnings.add(warning.into()));
        Ok(Self {
            warnings,
            store,
            settings: settings.clone(),
            device,
            mode: Mode::OneShot,
            locks: None,
            locked: None,
            timer: RepairTimer::new(settings.refresh),
            paint_error: None,
            trace: Vec::new(),
        })
    }

    pub(crate) fn set_mode(&mut self, mode: Mode) {
        self.mode = mode;
    }

    pub(crate) fn mode(&self) -> Mode {
        self.mode
    }

    pub(crate) fn store(&self) -> &Store {
        &self.store
    }

    pub(crate) fn saved_at(&self) -> std::path::PathBuf {
        self.store.path()
    }

    /// Fails if a command could not keep its screen.
    pub(crate) fn check_store(&mut self) -> Result<()> {
        self.locks()?;
        self.store.check_writable()?;
        self.peek().map(drop)
    }

    /// What has gone wrong without stopping a frame, such as a missing backlight chip. Each is given once.
    pub fn take_warnings(&mut self) -> Vec<String> {
        self.warnings.take_new()
    }

    pub(crate) fn take_trace(&mut self) -> Vec<String> {
        std::mem::take(&mut self.trace)
    }

    pub(crate) fn paint_error(&self) -> Option<&Error> {
        self.paint_error.as_ref()
    }

    pub(crate) fn next_repair(&self) -> Option<Instant> {
        self.timer.next_repair()
    }

    /// What is saved now. This takes no lock and drives nothing.
    pub(crate) fn peek(&mut self) -> Result<Saved> {
        match &self.locked {
            Some(locked) => Ok(locked.saved.clone()),
            None => {
                self.store = self.store.reopened()?;
                self.load()
            }
        }
    }

    /// What our last frame left on the glass; on the simulator, by its controller's own account.
    pub(crate) fn observe(&mut self) -> Result<Panel> {
        let mut shown = self.peek()?.shown();
        if let Some(board) = self.device.simulated_board() {
            observe(board, &mut shown);
        }
        Ok(shown.panel())
    }

    /// Waits for the lock, unless the caller has already taken it.
    fn transact<'a>(&mut self, change: impl FnOnce(&mut Saved) -> Result<Sending<'a>>) -> Result<()> {
        let is_own_lock = self.locked.is_none();
        let mut locked = self.wait_for_lock()?;
        let mut next = locked.saved.clone();
        next.expire(&self.store);
        let result = change(&mut next).and_then(|sending| self.publish(&mut locked, next, sending));
        self.locked = Some(locked);
        self.unlock_unless_keeping_lines();
        if is_own_lock {
            // A caller that takes the lock also takes the trace. For any other, this is where it has always gone.
            self.take_trace().iter().for_each(|line| drop(writeln!(std::io::stderr(), "{line}")));
        }
        result
    }

    fn load(&mut self) -> Result<Saved> {
        let (saved, loss) = self.store.load(self.settings.geometry, self.settings.rom)?;
        loss.into_iter().for_each(|loss| self.warnings.add(loss));
        Ok(saved)
    }

    fn publish(&mut self, locked: &mut Locked, mut next: Saved, sending: Sending) -> Result<()> {
        let is_first = self.timer.repaired.is_none();
        let trusted_age = self.age_of_trusted_repair(&next).filter(|_| is_first);
        let is_due = match self.timer.repaired {
            None => trusted_age.is_none(),
            Some(_) => self.timer.has_expired(),
        };
        let repair = is_due || locked.cut_short || !locked.saved.painted;
        let needs_device = repair || is_first || self.keeps_lines() && locked.painter.is_none();
        if next == locked.saved && !needs_device && matches!(sending, Sending::Changes) {
            return Ok(());
        }
        next.painted = true;
        if repair {
            next.repair = Some(Repair::now(self.wiring_hash()));
        }
        self.store.stage(&next)?;
        let painted = self.paint(locked, &next, sending, repair);
        if let Some(painter) = &mut locked.painter {
            self.trace.extend(painter.take_trace());
            painter.take_warnings().into_iter().for_each(|warning| self.warnings.add(warning));
        }
        locked.cut_short = painted.is_err();
        match &painted {
            Ok(()) => {
                self.timer.repaired =
                    self.timer.repaired.or(Instant::now().checked_sub(trusted_age.unwrap_or_default()))
            }
            Err(error) => {
                (locked.painter, self.timer.repaired) = (None, None);
                if self.mode != Mode::LongRunning {
                    return Err(error.clone());
                }
            }
        }
        if !locked.painter.as_ref().is_some_and(Painter::is_in_step) {
            next.painted = false;
            self.store.stage(&next)?;
        }
        self.store.commit().inspect_err(|_| locked.cut_short = true)?;
        (locked.saved, self.paint_error) = (next, painted.err());
        if self.mode == Mode::Starting {
            self.mode = Mode::LongRunning;
        }
        Ok(())
    }

    /// How long ago an earlier run repaired the display, if `--repair-after` lets that stand for this one.
    fn age_of_trusted_repair(&self, saved: &Saved) -> Option<Duration> {
        let limit = self.settings.repair_after?;
        saved.repair?.age(self.wiring_hash()).filter(|&age| age < limit)
    }

    fn wiring_hash(&self) -> u32 {
        let Settings { connection, controller, geometry, timing, .. } = &self.settings;
        let mut hasher = DefaultHasher::new();
        format!("{connection:?}{controller:?}{geometry:?}{timing:?}").hash(&mut hasher);
        hasher.finish() as u32
    }

    fn paint(&mut self, locked: &mut Locked, next: &Saved, sending: Sending, repair: bool) -> Result<()> {
        let (before, shown) = (locked.saved.shown(), next.shown());
        let last_frame = match (locked.cut_short, locked.saved.painted) {
            (_, false) => LastFrame::Unknown,
            (true, true) => LastFrame::CutShort,
            (false, true) => LastFrame::Finished,
        };
        let painter = match &mut locked.painter {
            Some(painter) => painter,
            none => {
                let driver = self.device.connect(&self.settings, &self.store, self.paint_error.is_none())?;
                let painter = none.insert(Painter::new(driver));
                if !repair {
                    painter.assume(&before);
                }
                painter
            }
        };
        if repair {
            painter.forget();
        }
        let sending = match sending {
            Sending::Changes if self.mode == Mode::OneShot => Sending::ChangesAndAddress,
            Sending::Exactly(bytes) if next.has_overlay() => Sending::Aside(bytes),
            sending => sending,
        };
        send_frame(painter, &mut self.timer, last_frame, &locked.saved.screen, &shown, sending)?;
        self.device.finish_frame(&shown, &self.store)
    }
}

impl Drop for Display {
    fn drop(&mut self) {
        self.unlock();
    }
}
