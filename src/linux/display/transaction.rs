//! Every change locks the display, loads its screen, changes that, has an `Lcd` paint it, and saves it.

use std::fmt;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::Write;
use std::sync::Arc;
use std::time::{Duration, Instant};

use crate::driver::controller::LastFrame;
use crate::driver::lcd::{Lcd, RepairTimer, Request, Sending, Visibility, Warnings};
use crate::error::{Error, Result};
use crate::linux::device::{Device, access};
use crate::linux::settings::Settings;
use crate::linux::store::{Attempt, Locks, Moment, Permissions, Repair, Saved, Store};

/// A character display, shared with every `lcdctl` command and other program that uses this crate.
///
/// Each call waits for its turn, changes the screen that the last caller left, and returns once the
/// display shows it. The first call repairs the display, and so does one in every `refresh` period;
/// the others send only what changed. A call that fails changes nothing.
pub struct Display {
    pub(super) settings: Arc<Settings>,
    pub(super) device: Device,
    pub(super) store: Store,
    pub(super) mode: Mode,
    /// Opened at the first change, because reading the saved screen needs no lock.
    pub(super) locks: Option<Locks>,
    pub(super) locked: Option<Box<Locked>>,
    pub(super) timer: RepairTimer,
    pub(super) paint_error: Option<Error>,
    pub(crate) warnings: Warnings,
    trace: Vec<String>,
}

/// What a long-running command does differently. By default, everything is released after each frame.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Mode {
    /// GPIO lines and the lock are kept between frames, since released lines may float.
    pub keeps_lines: bool,
    /// A change is saved even if the device fails, to be shown when that is back.
    pub outlasts_failure: bool,
}

/// What we have while we hold the lock.
pub(super) struct Locked {
    saved: Saved,
    /// Whether the frame before may have stopped halfway.
    cut_short: bool,
    /// Connected for the first frame.
    lcd: Option<Lcd>,
}

impl Display {
    pub(crate) fn new(settings: &Settings) -> Result<Self> {
        let device = Device::find(settings)?;
        let mut warnings = Warnings::default();
        let mut permissions = Permissions::this_user();
        if let Some(path) = device.path() {
            let (ours, usual) = access::permissions(&path)?;
            if ours != usual && settings.state_dir.is_none() && usual.has_folder() {
                warnings.add([access::separate_screen(&path, usual)]);
            }
            permissions = ours;
        }
        let store = Store::open(settings.state_dir.as_deref(), permissions, device.name(settings))?;
        warnings.add(store.warning().map(String::from));
        Ok(Self {
            settings: Arc::new(settings.clone()),
            device,
            store,
            mode: Mode::default(),
            locks: None,
            locked: None,
            timer: RepairTimer::new(settings.refresh),
            paint_error: None,
            warnings,
            trace: Vec::new(),
        })
    }

    /// What is saved now. This takes no lock and drives nothing.
    pub(crate) fn peek(&mut self) -> Result<Saved> {
        if let Some(locked) = &self.locked {
            return Ok(locked.saved.clone());
        }
        self.store = self.store.reopened()?;
        self.load()
    }

    pub(crate) fn take_trace(&mut self) -> Vec<String> {
        std::mem::take(&mut self.trace)
    }

    pub(crate) fn perform(&mut self, request: Request) -> Result<()> {
        self.transact(|saved, settings| {
            if matches!(request, Request::Draw(frame) if frame.sets_light()) {
                saved.leases.overrule_lights();
            }
            let visibility = match saved.leases.top_overlay() {
                Some(_) => Visibility::UnderOverlay,
                None => Visibility::Shown,
            };
            request.apply(&mut saved.screen, settings, visibility)
        })
    }

    /// Waits for the lock, unless the caller has already taken it.
    pub(super) fn transact<'a>(
        &mut self,
        change: impl FnOnce(&mut Saved, &Settings) -> Result<Sending<'a>>,
    ) -> Result<()> {
        let is_callers_lock = self.locked.is_some();
        let mut locked = self.wait_for_lock()?;
        let mut next = locked.saved.clone();
        next.leases.remove_ended(|owner| self.store.is_alive(owner));
        let result =
            change(&mut next, &self.settings).and_then(|sending| self.publish(&mut locked, next, sending));
        self.locked = Some(locked);
        self.unlock_unless_keeping_lines();
        // Print the trace for a library user. The command locks the display itself, and prints the trace itself too.
        if !is_callers_lock {
            for line in self.take_trace() {
                let _ = writeln!(std::io::stderr(), "{line}");
            }
        }
        result
    }

    fn publish(&mut self, locked: &mut Locked, mut next: Saved, sending: Sending) -> Result<()> {
        let is_first = self.timer.repaired.is_none();
        let trusted_repair = if is_first { self.trusted_repair(&next) } else { None };
        let is_due = if is_first { trusted_repair.is_none() } else { self.timer.has_expired() };
        let is_repair = is_due || locked.cut_short || !locked.saved.painted;
        let needs_device = is_repair || is_first || (self.keeps_lines() && locked.lcd.is_none());
        if next == locked.saved && !needs_device && matches!(sending, Sending::Changes) {
            return Ok(());
        }
        next.painted = true;
        if is_repair {
            next.repair = Some(Repair { at: Moment::after(Duration::ZERO), wiring: self.wiring_hash() });
        }
        self.store.stage(&next)?;

        let painted = self.paint(locked, &next, sending, is_repair);
        locked.cut_short = painted.is_err();
        if let Err(error) = &painted {
            locked.lcd = None;
            self.timer.repaired = None;
            if !self.mode.outlasts_failure {
                return Err(error.clone());
            }
        } else if self.timer.repaired.is_none() {
            self.timer.repaired = trusted_repair;
        }

        if !locked.lcd.as_ref().is_some_and(|lcd| lcd.painter.is_in_step()) {
            next.painted = false;
            self.store.stage(&next)?;
        }
        self.store.commit().inspect_err(|_| locked.cut_short = true)?;
        locked.saved = next;
        self.paint_error = painted.err();
        Ok(())
    }

    fn paint(
        &mut self,
        locked: &mut Locked,
        next: &Saved,
        mut sending: Sending,
        is_repair: bool,
    ) -> Result<()> {
        let lcd = match &mut locked.lcd {
            Some(lcd) => lcd,
            none => {
                let (controller, finish) =
                    self.device.connect(&self.settings, &self.store, self.paint_error.is_none())?;
                let lcd = none.insert(Lcd::new(
                    locked.saved.shown(),
                    controller,
                    self.settings.clone(),
                    None,
                    finish,
                ));
                if !is_repair {
                    lcd.assume_shown();
                }
                lcd
            }
        };
        lcd.resume_after(match (locked.saved.painted, locked.cut_short) {
            (false, _) => LastFrame::Unknown,
            (true, true) => LastFrame::CutShort,
            (true, false) => LastFrame::Finished,
        });
        if is_repair {
            lcd.painter.forget();
        }
        if matches!(sending, Sending::Changes) && !self.mode.keeps_lines {
            sending = Sending::ChangesAndAddress;
        }
        let sent = lcd.send_frame(next.shown(), sending);
        self.timer.repaired = self.timer.repaired.max(lcd.timer.repaired);
        self.trace.extend(lcd.painter.take_trace());
        self.warnings.add(lcd.warnings.take_new());
        sent
    }

    /// The time of an earlier run's repair, if `--repair-after` allows this run to rely on it.
    fn trusted_repair(&self, saved: &Saved) -> Option<Instant> {
        let (limit, repair) = (self.settings.repair_after?, saved.repair.as_ref()?);
        let age = repair.at.age()?;
        if age < limit && repair.wiring == self.wiring_hash() {
            Instant::now().checked_sub(age)
        } else {
            None
        }
    }

    fn wiring_hash(&self) -> u32 {
        let Settings { connection, controller, geometry, timing, .. } = &*self.settings;
        let mut hasher = DefaultHasher::new();
        let wiring = match self.device.lines() {
            Some(lines) => format!("{lines}{}", lines.backlight_active_low),
            None => format!("{connection:?}{}", self.device.name(&self.settings)),
        };
        format!("{wiring}{controller:?}{geometry:?}{timing:?}").hash(&mut hasher);
        hasher.finish() as u32
    }

    fn load(&mut self) -> Result<Saved> {
        let (saved, loss) = self.store.load(self.settings.geometry, self.settings.rom)?;
        self.warnings.add(loss);
        Ok(saved)
    }
}

/// Taking the lock, and handing it over. Only `wait_for_lock` waits.
impl Display {
    /// Makes one try for the lock. The next change releases it.
    pub(crate) fn try_lock(&mut self) -> Result<Attempt> {
        self.lock_by(Locks::attempt)
    }

    /// Releases the lock, or leaves its queue.
    pub(crate) fn unlock(&mut self) {
        // The lines must be free before the lock is.
        self.locked = None;
        if let Some(locks) = &mut self.locks {
            locks.release();
        }
    }

    pub(crate) fn unlock_unless_keeping_lines(&mut self) {
        if self.keeps_lines() && self.locked.as_ref().is_some_and(|locked| locked.lcd.is_some()) {
            self.hand_over_if_wanted();
        } else {
            self.unlock();
        }
    }

    pub(crate) fn hand_over_if_wanted(&mut self) {
        if self.locked.is_some() && self.locks.as_ref().is_some_and(Locks::is_wanted) {
            self.unlock();
        }
    }

    pub(super) fn keeps_lines(&self) -> bool {
        // The simulator has no lines, but acts as if it had when asked to, so that tests reach the hand-over.
        let pretends = || self.settings.is_simulated() && std::env::var_os("LCDCTL_SIM_LINES").is_some();
        self.mode.keeps_lines && (self.device.has_lines() || pretends())
    }

    /// Follows a USB adapter to a new bus number, and returns whether it did. The state files are named after the bus,
    /// so they are moved too.
    pub(crate) fn follow_adapter(&mut self) -> Result<bool> {
        if self.locked.is_some() || self.device.has_moved() != Ok(true) {
            return Ok(false);
        }
        let mut moved = Self::new(&self.settings)?;
        // Move the files only if the old bus no longer exists. Otherwise they may belong to another adapter's display.
        if self.device.path().is_some_and(|path| !path.exists()) {
            moved.store.take_over(&self.store);
        }
        moved.mode = self.mode;
        moved.paint_error = self.paint_error.take();
        moved.warnings = std::mem::take(&mut self.warnings);
        *self = moved;
        Ok(true)
    }

    fn wait_for_lock(&mut self) -> Result<Box<Locked>> {
        loop {
            if let Some(locked) = self.locked.take() {
                return Ok(locked);
            }
            self.follow_adapter()?;
            match self.try_lock()? {
                Attempt::Locked => {}
                Attempt::RetryIn(pause) => std::thread::sleep(pause),
                Attempt::Stuck(holder) => {
                    self.unlock();
                    return Err(holder.time_out());
                }
            }
        }
    }

    pub(super) fn locks(&mut self) -> Result<&mut Locks> {
        let locks = match self.locks.take() {
            Some(locks) => locks,
            None => {
                self.store = self.store.reopened()?;
                self.store.open_locks(shared_lines(&self.device))?
            }
        };
        Ok(self.locks.insert(locks))
    }

    pub(super) fn lock_by(&mut self, take: fn(&mut Locks) -> Attempt) -> Result<Attempt> {
        let attempt = take(self.locks()?);
        if matches!(attempt, Attempt::RetryIn(_)) {
            return Ok(attempt);
        }
        // Reopen the lock files if they were deleted, because a lock on a deleted file excludes nobody.
        if !self.locks.as_ref().is_some_and(|locks| self.store.has_locks(locks)) {
            self.unlock();
            self.locks = None;
            return Ok(Attempt::RetryIn(Duration::ZERO));
        }
        if attempt == Attempt::Locked && self.locked.is_none() {
            let saved = self.load().inspect_err(|_| self.unlock())?;
            self.locked = Some(Box::new(Locked { saved, cut_short: self.store.was_cut_short(), lcd: None }));
        }
        Ok(attempt)
    }
}

/// The name of the second lock, for panels that share all lines but E. D7 is always among the shared lines. The name
/// leaves out the chip, to match the one that older releases lock.
fn shared_lines(device: &Device) -> Option<String> {
    Some(format!("gpio-d{}", device.lines()?.data.last()?.offset))
}

impl Drop for Display {
    fn drop(&mut self) {
        self.unlock();
    }
}

impl fmt::Debug for Display {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Display").field("settings", &self.settings).finish_non_exhaustive()
    }
}
