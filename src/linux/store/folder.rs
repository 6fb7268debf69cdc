//! The state folder: a folder in RAM that only the users of the device can write.
//!
//! It lives in a world-writable folder, so that it needs no installation. Therefore it is checked after it is opened,
//! and all of its files are opened through that descriptor and never through a link.

use std::fs::{File, Metadata};
use std::io;
use std::os::unix::fs::{FileTypeExt, MetadataExt};
use std::path::{Path, PathBuf};
use std::time::{SystemTime, UNIX_EPOCH};

use rustix::fs::{self, AtFlags, CWD, FileType, Mode, OFlags, RenameFlags};

use super::permissions::{BASES, Permissions};
use crate::error::{Error, Result};

const OTHERS_WRITE: u32 = 0o002;
/// Without this bit, whoever can write a folder can also rename what others keep in it.
const STICKY: u32 = 0o1000;

pub struct Folder {
    handle: File,
    path: PathBuf,
    permissions: Permissions,
    pub warning: Option<String>,
}

impl Folder {
    /// Opens the folder. A `chosen` one is used as it is; but if it is world-writable, ours is made inside it.
    pub fn open(chosen: Option<&Path>, permissions: Permissions) -> Result<Self> {
        let Some(path) = chosen else {
            let bases = BASES.map(Path::new).into_iter();
            let guarded = |base: &&Path| base.metadata().is_ok_and(|found| guards_its_entries(&found));
            return Self::within(&bases.filter(guarded).collect::<Vec<_>>(), permissions);
        };
        let failure = |error: io::Error| {
            Error::device(format!("cannot use the state folder {}: {error}", path.display())).with_io(error)
        };
        if !path.exists() {
            path.parent()
                .map_or(Ok(()), std::fs::create_dir_all)
                .and_then(|()| make_folder(path, permissions))
                .map_err(failure)?;
        }
        let handle = open_folder(path, OFlags::empty()).map_err(failure)?;
        let found = handle.metadata().map_err(failure)?;
        if found.mode() & OTHERS_WRITE != 0 && !permissions.owns(&found) {
            let warning = (!guards_its_entries(&found)).then(|| {
                format!("any user can move the saved screen out of {0}; run `chmod +t {0}`", path.display())
            });
            return Ok(Self { warning, ..Self::within(&[path], permissions)? });
        }
        Ok(Self { handle, path: path.into(), permissions, warning: None })
    }

    /// False once the folder has been removed or renamed.
    pub fn is_in_place(&self) -> bool {
        is_same_file(&self.handle, fs::stat(&self.path))
    }

    /// Whether `name` still leads to this open file.
    pub fn has_as(&self, name: &str, file: &File) -> bool {
        is_same_file(file, fs::statat(&self.handle, name, AtFlags::SYMLINK_NOFOLLOW))
    }

    /// The names that start with `prefix`, in order.
    pub fn list(&self, prefix: &str) -> Vec<String> {
        let entries = fs::Dir::read_from(&self.handle).into_iter().flatten().flatten();
        let mut names: Vec<String> = entries
            .filter_map(|entry| entry.file_name().to_str().ok().map(String::from))
            .filter(|name| name.starts_with(prefix))
            .collect();
        names.sort_unstable();
        names
    }

    /// Finds or makes our folder in one of `bases`. If another user has taken its name, a number is added.
    fn within(bases: &[&Path], permissions: Permissions) -> Result<Self> {
        let name = permissions.folder_name();
        let path = |base: &Path, number| {
            base.join(if number == 0 { name.clone() } else { format!("{name}.{number}") })
        };
        let trusted = |path: PathBuf| {
            let handle = open_folder(&path, OFlags::NOFOLLOW).ok()?;
            permissions.owns(&handle.metadata().ok()?).then_some(Self {
                handle,
                path,
                permissions,
                warning: None,
            })
        };
        let existing = |base: &&Path| {
            trusted(path(base, 0)).or_else(|| {
                numbers_in(base, &format!("{name}."))
                    .into_iter()
                    .find_map(|number| trusted(path(base, number)))
            })
        };
        if let Some(folder) = bases.iter().find_map(existing) {
            return Ok(folder);
        }
        let mut problem = format!("none of {BASES:?} is sticky and open to all users");
        // Root uses only a base that other users could write too. Otherwise root and they might end up in different
        // folders.
        for base in
            bases.iter().filter(|base| base.metadata().is_ok_and(|found| found.mode() & OTHERS_WRITE != 0))
        {
            for path in (0..u32::MAX).map(|number| path(base, number)) {
                let made = make_folder(&path, permissions);
                problem = match (trusted(path.clone()), made) {
                    (Some(folder), _) => return Ok(folder),
                    (None, Ok(false)) => continue,
                    (None, Ok(true)) => format!("{} does not keep its permissions", path.display()),
                    (None, Err(error)) => format!("{}: {error}", path.display()),
                };
                break;
            }
        }
        Err(Error::device(format!("no folder for the saved screen ({problem}); name one with --state-dir")))
    }

    pub fn path_of(&self, name: &str) -> PathBuf {
        self.path.join(name)
    }

    pub fn failure(&self, verb: &str, name: &str, error: io::Error) -> Error {
        let path = self.path_of(name);
        Error::device(format!(
            "cannot {verb} {}: {error}; fix that folder, or name another with --state-dir",
            path.display()
        ))
        .with_io(error)
    }

    pub fn has(&self, name: &str) -> bool {
        fs::statat(&self.handle, name, AtFlags::SYMLINK_NOFOLLOW).is_ok()
    }

    pub fn remove(&self, name: &str) {
        // Ignore a failure here: the next step then fails, with a better message.
        let _ = fs::unlinkat(&self.handle, name, AtFlags::empty())
            .or_else(|_| fs::unlinkat(&self.handle, name, AtFlags::REMOVEDIR));
    }

    /// Removes a folder that has this name, because a file cannot be renamed over a folder.
    pub fn make_room_for(&self, name: &str) -> Result<()> {
        let found = fs::statat(&self.handle, name, AtFlags::SYMLINK_NOFOLLOW);
        if !found.is_ok_and(|found| FileType::from_raw_mode(found.st_mode).is_dir()) {
            return Ok(());
        }
        fs::unlinkat(&self.handle, name, AtFlags::REMOVEDIR)
            .map_err(|error| self.failure("replace the folder", name, error.into()))
    }

    pub fn rename(&self, from: &str, to: &str) -> Result<()> {
        fs::renameat(&self.handle, from, &self.handle, to)
            .map_err(|error| self.failure("replace", to, error.into()))
    }

    /// Moves a file here from `old`, unless a newer one has the name.
    pub fn adopt(&self, old: &Self, from: &str, to: &str) {
        let written = |folder: &Self, name| {
            folder.open_plain(name, OFlags::RDONLY).and_then(|file| file.metadata()?.modified()).ok()
        };
        if written(old, from) > written(self, to) {
            // Ignore a failure: the display then starts without that saved file.
            let _ = fs::renameat(&old.handle, from, &self.handle, to);
        }
    }

    /// A new, empty file in place of whatever had the name.
    pub fn create(&self, name: &str) -> Result<File> {
        let create = || self.open_at(name, OFlags::RDWR | OFlags::CREATE | OFlags::EXCL);
        let file = create().or_else(|_| {
            self.remove(name);
            create()
        });
        file.and_then(|file| self.permissions.grant(&file, 6).map(|()| file))
            .map_err(|error| self.failure("write", name, error))
    }

    /// Fails with `InvalidData` for a link of either kind, or anything else but a plain file.
    pub fn open_plain(&self, name: &str, access: OFlags) -> io::Result<File> {
        self.open_checked(name, access, Metadata::is_file)
    }

    /// Opens a file that all processes share, and creates it if need be.
    pub fn open_shared(&self, name: &str) -> Result<File> {
        let make = |draft: &str| self.open_at(draft, OFlags::RDWR | OFlags::CREATE | OFlags::EXCL);
        self.open_or_make(name, || self.open_plain(name, OFlags::RDWR), make)
    }

    /// Opens a FIFO that all processes share, and creates it if need be.
    pub fn open_shared_fifo(&self, name: &str) -> Result<File> {
        self.open_or_make(name, || self.open_fifo(name, OFlags::RDWR), |draft| self.make_fifo(draft))
    }

    /// A new FIFO, which has a reader from the moment that it has its name.
    #[cfg(feature = "cli")]
    pub fn create_fifo(&self, name: &str) -> Result<File> {
        let draft = draft_name();
        let made = self.make_fifo(&draft).and_then(|fifo| {
            self.permissions.grant(&fifo, 6)?;
            fs::renameat(&self.handle, &draft, &self.handle, name)?;
            Ok(fifo)
        });
        made.inspect_err(|_| self.remove(&draft)).map_err(|error| self.failure("make", name, error))
    }

    /// Fails with `InvalidData` for a link of either kind, or anything else but a FIFO.
    pub fn open_fifo(&self, name: &str, access: OFlags) -> io::Result<File> {
        self.open_checked(name, access, |found| found.file_type().is_fifo())
    }

    fn make_fifo(&self, name: &str) -> io::Result<File> {
        fs::mknodat(&self.handle, name, FileType::Fifo, Mode::RUSR | Mode::WUSR, 0)?;
        self.open_fifo(name, OFlags::RDWR)
    }

    /// A new file is made under a temporary name, and gets its real name only once its permissions are set.
    fn open_or_make(
        &self,
        name: &str,
        open: impl Fn() -> io::Result<File>,
        make: impl Fn(&str) -> io::Result<File>,
    ) -> Result<File> {
        let opened = open().or_else(|error| {
            match error.kind() {
                io::ErrorKind::NotFound => {}
                io::ErrorKind::InvalidData => self.remove(name),
                _ => return Err(error),
            }
            let draft = draft_name();
            let made = make(&draft).and_then(|file| self.permissions.grant(&file, 6));
            let named = made.and_then(|()| rename_if_first(&self.handle, Path::new(&draft), Path::new(name)));
            self.remove(&draft);
            named.and_then(|_| open())
        });
        opened.map_err(|error| self.failure("open", name, error))
    }

    fn open_checked(
        &self,
        name: &str,
        access: OFlags,
        is_right: impl Fn(&Metadata) -> bool,
    ) -> io::Result<File> {
        match self.open_at(name, access) {
            Ok(file) if file.metadata().map(|found| is_right(&found) && found.nlink() <= 1)? => Ok(file),
            Err(error) if error.raw_os_error() != Some(rustix::io::Errno::LOOP.raw_os_error()) => Err(error),
            _ => Err(io::ErrorKind::InvalidData.into()),
        }
    }

    fn open_at(&self, name: &str, flags: OFlags) -> io::Result<File> {
        let flags = flags | OFlags::NOFOLLOW | OFlags::NONBLOCK | OFlags::CLOEXEC;
        Ok(fs::openat(&self.handle, name, flags, Mode::RUSR | Mode::WUSR)?.into())
    }
}

fn guards_its_entries(folder: &Metadata) -> bool {
    folder.mode() & OTHERS_WRITE == 0 || folder.mode() & STICKY != 0
}

fn is_same_file(open: &File, named: rustix::io::Result<fs::Stat>) -> bool {
    let identity = |found: fs::Stat| (found.st_dev, found.st_ino);
    named.is_ok_and(|named| fs::fstat(open).map(identity) == Ok(identity(named)))
}

fn open_folder(path: &Path, flags: OFlags) -> io::Result<File> {
    Ok(fs::open(path, flags | OFlags::DIRECTORY | OFlags::CLOEXEC, Mode::empty())?.into())
}

/// The numbers N of the entries named `prefix`N, in order.
pub fn numbers_in(folder: &Path, prefix: &str) -> Vec<u32> {
    let entries = std::fs::read_dir(folder).into_iter().flatten().flatten();
    let mut numbers: Vec<u32> =
        entries.filter_map(|entry| entry.file_name().to_str()?.strip_prefix(prefix)?.parse().ok()).collect();
    numbers.sort_unstable();
    numbers
}

/// Returns false if something else already has the name.
fn make_folder(path: &Path, permissions: Permissions) -> io::Result<bool> {
    let draft = path.with_file_name(draft_name());
    fs::mkdir(&draft, Mode::RWXU)?;
    let granted = open_folder(&draft, OFlags::NOFOLLOW).and_then(|folder| permissions.grant(&folder, 7));
    let named = granted.and_then(|()| rename_if_first(CWD, &draft, path));
    let _ = fs::rmdir(&draft);
    named
}

fn rename_if_first(folder: impl std::os::fd::AsFd + Copy, from: &Path, to: &Path) -> io::Result<bool> {
    match fs::renameat_with(folder, from, folder, to, RenameFlags::NOREPLACE) {
        Err(rustix::io::Errno::EXIST) => Ok(false),
        other => Ok(other.map(|()| true)?),
    }
}

fn draft_name() -> String {
    let nanos = SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default().subsec_nanos();
    format!(".lcdctl-{}-{nanos}", std::process::id())
}
