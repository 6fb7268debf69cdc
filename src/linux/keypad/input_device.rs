//! An open input device, and the wait for one to be plugged in.

use std::ffi::OsStr;
use std::io;
use std::os::fd::{AsFd, BorrowedFd, OwnedFd};
use std::path::Path;
use std::time::Instant;

use evdev::raw_stream::RawDevice;
use rustix::fs::inotify::{self, CreateFlags, WatchFlags};
use rustix::fs::{Mode, OFlags};

use super::buttons::Buttons;
use super::codes::{Axis, EventDecoder};
use super::devices::{InputDevice, NODES, is_path};
use super::hold::Edge;
use crate::error::{Error, Result};
use crate::text::printable;

pub struct OpenInput {
    found: InputDevice,
    device: RawDevice,
    decoder: EventDecoder,
}

/// Finds a device and checks that this user may read it, without grabbing it.
pub fn check_input(wanted: &OsStr) -> Result<InputDevice> {
    let found = InputDevice::find(wanted)?;
    open_node(&found).map_err(|error| failure(&found, error))?;
    Ok(found)
}

impl OpenInput {
    pub fn open(found: InputDevice) -> Result<Self> {
        let (device, decoder) = grab(&found).map_err(|error| failure(&found, error))?;
        Ok(Self { found, device, decoder })
    }
}

fn open_node(found: &InputDevice) -> io::Result<OwnedFd> {
    Ok(rustix::fs::open(&found.path, OFlags::RDONLY | OFlags::NONBLOCK | OFlags::CLOEXEC, Mode::empty())?)
}

/// Without the grab, the keys would also be typed at the console's login prompt.
fn grab(found: &InputDevice) -> io::Result<(RawDevice, EventDecoder)> {
    let mut device = RawDevice::from_fd(open_node(found)?)?;
    device.grab()?;
    let mut decoder = EventDecoder { axis: found.axis, ..EventDecoder::default() };
    if let Some((_, state)) =
        device.get_absinfo()?.find(|(code, _)| found.axis == Some(Axis::Absolute(code.0)))
    {
        decoder.position = state.value().into();
        decoder.range = i64::from(state.maximum()) - i64::from(state.minimum());
    }
    Ok((device, decoder))
}

impl Buttons for OpenInput {
    fn descriptors(&self) -> Vec<BorrowedFd<'_>> {
        vec![self.device.as_fd()]
    }

    fn read(&mut self, _now: Instant) -> Result<Vec<Edge>> {
        match self.device.fetch_events() {
            Ok(events) => Ok(events.flat_map(|event| self.decoder.decode(event)).collect()),
            Err(error) if error.kind() == io::ErrorKind::WouldBlock => Ok(Vec::new()),
            Err(error) => Err(failure(&self.found, error)),
        }
    }
}

fn failure(found: &InputDevice, error: io::Error) -> Error {
    let device = format!("the input device '{}' ({})", printable(&found.name), found.path.display());
    let message = match error.kind() {
        io::ErrorKind::PermissionDenied => format!(
            "permission denied for {device}; give it to this user with a udev rule, or join the group `input`, \
             which can read every keyboard"
        ),
        io::ErrorKind::ResourceBusy => format!("another program has grabbed {device}"),
        _ if error.raw_os_error() == Some(rustix::io::Errno::NODEV.raw_os_error()) => {
            format!("{device} has gone")
        }
        _ => format!("cannot read {device}: {error}"),
    };
    Error::device(message).with_io(error)
}

/// Readable when an input device or a link to one appears, or udev sets its permissions.
pub fn watch_for(wanted: &OsStr) -> io::Result<OwnedFd> {
    let watch = inotify::init(CreateFlags::CLOEXEC)?;
    let named = is_path(wanted).then(|| Path::new(wanted));
    for path in [Path::new(NODES).join("event").as_path()].into_iter().chain(named) {
        // The folders come and go with their last device, so this is the nearest that exists.
        let events = WatchFlags::CREATE | WatchFlags::MOVED_TO | WatchFlags::ATTRIB;
        let mut folders = path.ancestors().skip(1);
        folders
            .find_map(|folder| inotify::add_watch(&watch, folder, events).ok())
            .ok_or(io::ErrorKind::NotFound)?;
    }
    Ok(watch)
}
