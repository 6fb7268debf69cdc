//! `{file:PATH}`.

use std::fs::{self, File};
use std::io::Read;

use rustix::fs::{Mode, OFlags};

use super::host::Query;
use super::kind::{Content, Kind, Method, OFTEN, required};
use crate::Result;
use crate::pages::status::reading::{MAX_BYTES, Reading};

pub const VALUES: &[Kind] = &[Kind {
    name: "file",
    argument: path,
    interval: OFTEN,
    content: Content::External,
    method: Method::BLOCKING,
    read: first_line,
}];

fn path(name: &str, path: Option<&str>) -> Result<Option<String>> {
    Ok(Some(required(name, path, "/run/message")?.into()))
}

/// Only of a regular file: opening a FIFO or a device has effects, and reading takes another reader's data.
fn first_line(query: &Query) -> Option<Reading> {
    let path = query.argument?;
    if !fs::metadata(path).ok()?.is_file() {
        return None;
    }
    let flags = OFlags::RDONLY | OFlags::NONBLOCK | OFlags::NOCTTY | OFlags::CLOEXEC;
    let file = File::from(rustix::fs::open(path, flags, Mode::empty()).ok()?);
    let mut bytes = Vec::new();
    file.take(MAX_BYTES as u64).read_to_end(&mut bytes).ok()?;
    Some(Reading::decoded(&bytes))
}
