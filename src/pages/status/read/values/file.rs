//! `{file:PATH}`.

use std::fs::{self, File};
use std::io::{self, Read};

use rustix::fs::{Mode, OFlags};

use super::host::Query;
use super::kind::{Content, Kind, Method, OFTEN, required};
use crate::Result;
use crate::pages::status::read::reading::{MAX_BYTES, Outcome, Reading};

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
fn first_line(query: &Query) -> Outcome {
    let path = query.argument.unwrap_or_default();
    if !fs::metadata(path)?.is_file() {
        return Err("not a regular file; read a pipe or a device with a command".into());
    }
    let flags = OFlags::RDONLY | OFlags::NONBLOCK | OFlags::NOCTTY | OFlags::CLOEXEC;
    let file = File::from(rustix::fs::open(path, flags, Mode::empty()).map_err(io::Error::from)?);
    let mut bytes = Vec::new();
    (&file).take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    let (mut reading, metadata) = (Reading::decoded(&bytes), file.metadata()?);
    // The files of /proc and /sys report neither their true length nor their true date.
    if metadata.len() == bytes.len() as u64 {
        reading.modified = metadata.modified().ok();
    }
    Ok(reading)
}
