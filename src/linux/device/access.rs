//! Who may open a device file, and what to tell those who may not.

use std::io;
use std::os::unix::fs::MetadataExt;
use std::path::Path;

use rustix::fs::{Access, AtFlags, CWD, accessat};

use crate::error::{Error, Result};
use crate::linux::store::{Permissions, group_name};
use crate::text::printable_path;

const FIRST_HUMAN_UID: u32 = 1000;

/// Those with whom this user shares the screen of a device, and those with whom root does.
pub fn permissions(file: &Path) -> Result<(Permissions, Permissions)> {
    let found = file.metadata().map_err(|error| failure(file, error))?;
    Ok((Permissions::of_device(&found), Permissions::usual_for(&found)))
}

/// The warning for a user who may open a device, but not the folder that root uses for it.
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

/// Names the remedy if `error` is a want of permission.
pub fn failure(file: &Path, error: io::Error) -> Error {
    let path = printable_path(file);
    let (io::ErrorKind::PermissionDenied, Ok(found)) = (error.kind(), file.metadata()) else {
        return Error::device(format!("cannot use {path}: {error}")).with_io(error);
    };
    let group = group_name(found.gid());
    let uid = rustix::process::geteuid().as_raw();
    let user = user_name(&std::fs::read_to_string("/etc/passwd").unwrap_or_default(), uid);
    let join = |group: &str| format!("sudo usermod -aG {group} {user}");
    let then = if uid < FIRST_HUMAN_UID { "restart the service" } else { "log in again" };
    let remedy = if found.gid() != 0 && found.mode() & 0o060 == 0o060 {
        format!("join it with `{}`, then {then}", join(&group))
    } else {
        let usual = ["i2c", "input"].into_iter().find(|kind| path.contains(kind)).unwrap_or("gpio");
        format!(
            "open it to a group with `sudo groupadd -f {usual} && sudo chgrp {usual} {path} && sudo chmod g+rw {path} \
             && {}`, then {then} (lcdctl's udev rule does this at every boot)",
            join(usual)
        )
    };
    Error::device(format!("permission denied for {path}, whose group is {group}; {remedy}")).with_io(error)
}

/// By name where we can, because whoever reads a service's log is not the service's user.
fn user_name(passwd: &str, uid: u32) -> String {
    let entry = passwd.lines().find(|line| line.split(':').nth(2) == Some(&uid.to_string()));
    entry.and_then(|line| line.split(':').next()).unwrap_or("$USER").into()
}
