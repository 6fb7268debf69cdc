//! Who may share a saved screen: the users who may open its device.

use std::fs::{File, Metadata};
use std::io;
use std::os::unix::fs::MetadataExt;
use std::path::Path;

use rustix::fs::{self, Gid, Mode, Uid};
use rustix::process::{getegid, geteuid, getgroups};

/// /run/lock comes first because logind empties /dev/shm of a user's files when they log out.
pub(super) const BASES: [&str; 2] = ["/run/lock", "/dev/shm"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Permissions {
    Everyone,
    Group(u32),
    User(u32),
}

impl Permissions {
    pub fn this_user() -> Self {
        Self::User(geteuid().as_raw())
    }

    /// The permissions of the state folder that this user should use for a device.
    pub fn of_device(device: &Metadata) -> Self {
        let is_member = |gid| getegid() == gid || getgroups().is_ok_and(|groups| groups.contains(&gid));
        match Self::usual_for(device) {
            usual if geteuid().is_root() => usual,
            Self::Everyone => Self::Everyone,
            Self::Group(gid) if is_member(Gid::from_raw(gid)) => Self::Group(gid),
            _ => Self::this_user(),
        }
    }

    /// The permissions of the folder that root uses for a device. They exclude a user who has access only by an ACL, or
    /// by owning the device.
    pub fn usual_for(device: &Metadata) -> Self {
        match device.mode() {
            mode if mode & 0o006 == 0o006 => Self::Everyone,
            mode if mode & 0o060 == 0o060 => Self::Group(device.gid()),
            _ => Self::User(device.uid()),
        }
    }

    /// Whether someone has made the usual folder for these permissions.
    pub fn has_folder(self) -> bool {
        let is_theirs = |base| {
            Path::new(base).join(self.folder_name()).symlink_metadata().is_ok_and(|found| self.owns(&found))
        };
        BASES.into_iter().any(is_theirs)
    }

    pub(super) fn folder_name(self) -> String {
        match self {
            Self::Everyone => "lcdctl-all".into(),
            Self::Group(gid) => format!("lcdctl-{}", group_name(gid)),
            Self::User(uid) => format!("lcdctl-user-{uid}"),
        }
    }

    /// Whether a folder can be trusted. Only root or a member can give a folder to a group, so the right group is
    /// proof.
    pub(super) fn owns(self, folder: &Metadata) -> bool {
        match self {
            Self::Everyone => folder.mode() & 0o1007 == 0o007,
            Self::Group(gid) => folder.gid() == gid && folder.mode() & 0o072 == 0o070,
            Self::User(uid) => folder.uid() == uid && folder.mode() & 0o022 == 0,
        }
    }

    /// Sets the group and mode of a new file or folder. `bits` is 6 for a file, and 7 for a folder.
    pub(super) fn grant(self, file: &File, bits: u32) -> io::Result<()> {
        let (owner, group, spread) = match self {
            Self::Everyone => (None, None, 0o111),
            Self::Group(gid) => (None, Some(Gid::from_raw(gid)), 0o110),
            Self::User(uid) => (Some(Uid::from_raw(uid)).filter(|&uid| uid != geteuid()), None, 0o100),
        };
        if owner.is_some() || group.is_some() {
            fs::fchown(file, owner, group)?;
        }
        Ok(fs::fchmod(file, Mode::from_raw_mode(bits * spread))?)
    }
}

/// The group's name, or its number if /etc/group has no name for it.
pub fn group_name(gid: u32) -> String {
    let (groups, gid) = (std::fs::read_to_string("/etc/group").unwrap_or_default(), gid.to_string());
    let entry = groups.lines().find(|line| line.split(':').nth(2) == Some(&gid));
    entry.and_then(|line| line.split(':').next()).map_or(gid, str::to_owned)
}
