//! One display's files.

#[cfg(feature = "cli")]
use std::fs::File;
use std::io::{ErrorKind, Read, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;
#[cfg(feature = "cli")]
use std::sync::{Mutex, PoisonError};

use rustix::fs::{FlockOperation, OFlags, flock};

use super::folder::Folder;
use super::lock::Locks;
#[cfg(feature = "cli")]
use super::moment::uptime;
use super::permissions::Permissions;
use super::saved::Saved;
use crate::Result;
use crate::driver::hd44780::Geometry;
use crate::driver::screen::Screen;
use crate::text::Rom;

/// The largest saved screen that is read. A 40x4 with every overlay is far smaller.
const MAX_SAVED_BYTES: u64 = 1024 * 1024;

const SCREEN: &str = "screen";
const STAGED: &str = "new";
pub(super) const VALUE: &str = "value-";
/// Older releases look for an owner's file under this name.
pub(super) const OWNER: &str = "cover-";

#[derive(Clone)]
pub struct Store {
    pub(super) folder: Arc<Folder>,
    state_dir: Option<PathBuf>,
    permissions: Permissions,
    key: String,
}

impl Store {
    pub fn open(state_dir: Option<&Path>, permissions: Permissions, key: String) -> Result<Self> {
        let folder = Arc::new(Folder::open(state_dir, permissions)?);
        Ok(Self { folder, state_dir: state_dir.map(Path::to_owned), permissions, key })
    }

    /// The same store, in a new folder if someone has removed this one.
    pub fn reopened(&self) -> Result<Self> {
        if self.is_in_place() {
            return Ok(self.clone());
        }
        Self::open(self.state_dir.as_deref(), self.permissions, self.key.clone())
    }

    /// Takes the screen and the values that the display had under its old name.
    pub fn take_over(&self, old: &Self) {
        for name in old.folder.list(&old.name("")) {
            let suffix = &name[old.key.len() + 1..];
            if suffix == SCREEN || suffix.starts_with(VALUE) {
                self.folder.adopt(&old.folder, &name, &self.name(suffix));
            }
        }
    }

    /// False once the folder has been removed or renamed.
    pub fn is_in_place(&self) -> bool {
        self.folder.is_in_place()
    }

    pub fn path(&self) -> PathBuf {
        self.folder.path_of(&self.name(SCREEN))
    }

    /// What is wrong with the folder, though it can be used.
    pub fn warning(&self) -> Option<&str> {
        self.folder.warning.as_deref()
    }

    /// `shared_lines` names the lines that another display may be wired to as well.
    pub fn open_locks(&self, shared_lines: Option<String>) -> Result<Locks> {
        Locks::open(&self.folder, [self.key.clone()].into_iter().chain(shared_lines))
    }

    /// Whether these are still the files that other processes will lock.
    pub fn has_locks(&self, locks: &Locks) -> bool {
        self.folder.is_in_place() && locks.are_in(&self.folder)
    }

    /// The saved screen, and a warning if any of it had to be given up.
    pub fn load(&self, geometry: Geometry, rom: Rom) -> Result<(Saved, Option<String>)> {
        let Some(bytes) = self.read(SCREEN)? else {
            return Ok((Saved::new(Screen::new(geometry, rom)), None));
        };
        let (saved, loss) = Saved::parse(&bytes, geometry, rom).unwrap_or_else(|why| {
            (Saved::new(Screen::new(geometry, rom)), Some(format!("{why}; starting afresh")))
        });
        Ok((saved, loss.map(|loss| format!("the saved screen {} {loss}", self.path().display()))))
    }

    /// Writes the next screen to `KEY.new`, before painting. A full folder then fails before anything changes, and the
    /// file shows the next run if this one died while painting.
    pub fn stage(&self, saved: &Saved) -> Result<()> {
        self.write_draft(SCREEN, STAGED, &saved.to_bytes())
    }

    pub fn commit(&self) -> Result<()> {
        self.folder.rename(&self.name(STAGED), &self.name(SCREEN))
    }

    /// Whether the last run ended between staging and committing.
    pub fn was_cut_short(&self) -> bool {
        self.folder.has(&self.name(STAGED))
    }

    /// Anything but a plain file reads as empty, which counts as damaged.
    pub fn read(&self, suffix: &str) -> Result<Option<Vec<u8>>> {
        // Reserve room for a usual file, to save a system call at each growth of the buffer.
        let (name, mut bytes) = (self.name(suffix), Vec::with_capacity(4096));
        let read = self
            .folder
            .open_plain(&name, OFlags::RDONLY)
            .and_then(|file| file.take(MAX_SAVED_BYTES).read_to_end(&mut bytes));
        match read {
            Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
            Err(error) if error.kind() != ErrorKind::InvalidData => {
                Err(self.folder.failure("read", &name, error))
            }
            _ => Ok(Some(bytes)),
        }
    }

    fn write(&self, suffix: &str, bytes: &[u8]) -> Result<()> {
        let name = self.name(suffix);
        self.folder
            .create(&name)?
            .write_all(bytes)
            .map_err(|error| self.folder.failure("write", &name, error))
    }

    /// Replaces a file whole or not at all. Only one process at a time may use the name `draft`.
    pub fn replace(&self, suffix: &str, draft: &str, bytes: &[u8]) -> Result<()> {
        self.write_draft(suffix, draft, bytes)
            .and_then(|()| self.folder.rename(&self.name(draft), &self.name(suffix)))
            .inspect_err(|_| self.folder.remove(&self.name(draft)))
    }

    fn write_draft(&self, suffix: &str, draft: &str, bytes: &[u8]) -> Result<()> {
        self.folder.make_room_for(&self.name(suffix))?;
        self.write(draft, bytes)
    }

    /// Opens the file with this suffix that all processes share, and creates it if need be.
    #[cfg(feature = "cli")]
    pub fn open_shared(&self, suffix: &str) -> Result<File> {
        self.folder.open_shared(&self.name(suffix))
    }

    /// Whether `file` is still the one that [`Self::open_shared`] would give.
    #[cfg(feature = "cli")]
    pub fn has_as(&self, suffix: &str, file: &File) -> bool {
        self.folder.has_as(&self.name(suffix), file)
    }

    /// Whether the owner of a lease is still running. If it was killed, this also removes its file.
    pub fn is_alive(&self, owner: u64) -> bool {
        let name = self.owner_name(owner);
        let file = match self.folder.open_plain(&name, OFlags::RDONLY) {
            Ok(file) => file,
            // Any other error, such as running out of descriptors, does not show that the owner has exited.
            Err(error) => {
                return !matches!(
                    error.kind(),
                    ErrorKind::NotFound | ErrorKind::InvalidData | ErrorKind::PermissionDenied
                );
            }
        };
        let is_locked = flock(file, FlockOperation::NonBlockingLockShared).is_err();
        if !is_locked {
            self.folder.remove(&name);
        }
        is_locked
    }

    pub(super) fn owner_name(&self, owner: u64) -> String {
        self.name(&format!("{OWNER}{owner}"))
    }

    #[cfg(feature = "cli")]
    pub fn check_writable(&self) -> Result<()> {
        let suffix = format!("check-{}", std::process::id());
        let written = self.write(&suffix, b"check");
        self.folder.remove(&self.name(&suffix));
        written
    }

    pub(super) fn name(&self, suffix: &str) -> String {
        format!("{}.{suffix}", self.key)
    }
}

/// An ID that grows with time. The process ID separates two that were made in the same microsecond.
#[cfg(feature = "cli")]
pub(super) fn unique_id() -> u64 {
    // A mutex, because the 32-bit build has no 64-bit atomics.
    static LAST: Mutex<u64> = Mutex::new(0);
    let mut last = LAST.lock().unwrap_or_else(PoisonError::into_inner);
    *last = (uptime().as_micros() as u64).max(*last + 1);
    *last * 1000 + u64::from(std::process::id() % 1000)
}
