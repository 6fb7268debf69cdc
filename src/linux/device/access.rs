//! Who may open a device file, and the advice for a user who may not.

use std::fs::{self, Metadata};
use std::io;
use std::os::unix::fs::MetadataExt;
use std::path::Path;

use rustix::fs::{Access, AtFlags, CWD, accessat};
use rustix::io::Errno;
use rustix::process::{Gid, getegid, geteuid, getgroups};

use super::machine::{Machine, Sandbox};
use crate::error::{Error, Result};
use crate::linux::store::{Permissions, group_name};
use crate::text::printable_path;

const FIRST_HUMAN_UID: u32 = 1000;

/// The owner, group and mode for a device's state folder: for this user, and for root.
pub fn permissions(file: &Path) -> Result<(Permissions, Permissions)> {
    let found = file.metadata().map_err(|error| failure(file, error))?;
    Ok((Permissions::of_device(&found), Permissions::usual_for(&found)))
}

/// The warning for a user who may open a device but not root's state folder for it, and so gets a separate screen.
pub fn separate_screen(file: &Path, usual: Permissions) -> String {
    let remedy = match usual {
        Permissions::Group(gid) => format!("join the group {}", group_name(gid)),
        _ => "open the device to a group, and join it".into(),
    };
    format!(
        "this user and root do not share the screen, lock or values of the display on {}; {remedy}",
        printable_path(file)
    )
}

pub fn check_writable(file: &Path) -> Result<()> {
    accessat(CWD, file, Access::READ_OK | Access::WRITE_OK, AtFlags::EACCESS)
        .map_err(|error| failure(file, error.into()))
}

/// Turns an error from opening a device into a message. A permission error says how to fix it.
pub fn failure(file: &Path, error: io::Error) -> Error {
    let path = printable_path(file);
    let message = match (Errno::from_io_error(&error), file.metadata()) {
        (Some(Errno::ACCESS), Ok(found)) if !mode_admits_us(&found) => not_in_group(&path, &found),
        // A cgroup's list of devices gives EPERM, and a mount's nodev or a security module EACCES.
        (Some(Errno::ACCESS | Errno::PERM), Ok(_)) => {
            let remedy = Machine::this().how_to_allow(&path).unwrap_or_else(|| {
                "a container's or a service's list of devices, a nodev mount, AppArmor or SELinux forbids it".into()
            });
            format!("permission denied for {path}, and joining a group would not help; {remedy}")
        }
        (Some(Errno::ROFS), _) => match Machine::this().how_to_allow(&path) {
            Some(remedy) => format!("cannot use {path}: {error}; {remedy}"),
            None => format!("cannot use {path}: {error}"),
        },
        _ => format!("cannot use {path}: {error}"),
    };
    Error::device(message).with_io(error)
}

/// Whether the file's owner, group and mode allow this process to use it.
fn mode_admits_us(found: &Metadata) -> bool {
    let is_ours = |group: &Gid| group.as_raw() == found.gid();
    let shift = match geteuid().as_raw() {
        0 => return true,
        uid if uid == found.uid() => 6,
        _ if is_ours(&getegid()) || getgroups().unwrap_or_default().iter().any(is_ours) => 3,
        _ => 0,
    };
    found.mode() >> shift & 0o6 == 0o6
}

fn not_in_group(path: &str, found: &Metadata) -> String {
    let (group, uid) = (group_name(found.gid()), geteuid().as_raw());
    let user = user_name(&fs::read_to_string("/etc/passwd").unwrap_or_default(), uid);
    let join = |group: &str| format!("sudo usermod -aG {group} {user}");
    let sandbox = Machine::this().sandbox;
    let is_service = uid < FIRST_HUMAN_UID || matches!(sandbox, Some(Sandbox::Unit(_)));
    let then = if is_service { "restart the service" } else { "log in again" };
    let remedy = if found.gid() == 0 || found.mode() & 0o060 != 0o060 {
        let usual = ["i2c", "input"].into_iter().find(|kind| path.contains(kind)).unwrap_or("gpio");
        let open =
            format!("sudo groupadd -r -f {usual} && sudo chgrp {usual} {path} && sudo chmod g+rw {path}");
        if sandbox == Some(Sandbox::Container) {
            format!(
                "on the host, open it to a group with `{open}`, and give this container that \
                 group's number with --group-add"
            )
        } else {
            format!(
                "open it to a group with `{open} && {}`, then {then} (lcdctl's udev rule does this at every boot)",
                join(usual)
            )
        }
    } else if sandbox == Some(Sandbox::Container) {
        format!("this is a container, so start it with `--group-add {}`", found.gid())
    } else if is_member(&fs::read_to_string("/etc/group").unwrap_or_default(), found.gid(), &user) {
        format!("{user} has joined that group, but this process does not have it yet, so {then}")
    } else {
        format!("join it with `{}`, then {then}", join(&group))
    };
    format!("permission denied for {path}, whose group is {group}; {remedy}")
}

fn is_member(groups: &str, gid: u32, user: &str) -> bool {
    let entry = groups.lines().find(|line| line.split(':').nth(2) == Some(&gid.to_string()));
    entry
        .and_then(|line| line.split(':').nth(3))
        .is_some_and(|members| members.split(',').any(|it| it == user))
}

/// The user's name, or else the id. Advice names the user, because a service's log is read by someone else.
fn user_name(passwd: &str, uid: u32) -> String {
    let entry = passwd.lines().find(|line| line.split(':').nth(2) == Some(&uid.to_string()));
    entry.and_then(|line| line.split(':').next()).unwrap_or("$USER").into()
}
