//! Buttons from GPIO lines to ground. The kernel debounces them, and wakes us only at an edge.

use std::ffi::OsString;
use std::fs::File;
use std::os::fd::{AsFd, BorrowedFd};
use std::time::{Duration, Instant};

use gpiocdev_uapi::v2::{
    self, LineConfig, LineEdgeEvent, LineEdgeEventKind, LineFlags, LineRequest, Offsets,
};

use super::buttons::Buttons;
use super::hold::Edge;
use crate::error::{Error, Reason, Result, refuse};
use crate::linux::device::access;
use crate::linux::device::gpio_line::{GpioLine, LineFinder, by_chip};
use crate::linux::key::Key;
use crate::linux::settings::{KeySettings, Pin};
use crate::text::printable;

/// The consumer name that the kernel shows for the lines. The display's name is added to it.
pub const CONSUMER: &str = "lcdctl keys";
const MAX_CONSUMER_BYTES: usize = 31;
/// The debounce time. Switches bounce for a few milliseconds, and a quick tap lasts 40.
const DEBOUNCE: Duration = Duration::from_millis(10);
/// The size of the kernel's event queue for six lines.
const MAX_EDGES: usize = 96;
/// How long a pull-up is given to raise a line that was pulled down.
const RISE_TIME: Duration = Duration::from_millis(1);
const PULLED_UP: LineFlags = LineFlags::INPUT.union(LineFlags::BIAS_PULL_UP);

/// Where the buttons are wired.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ButtonPins {
    chip: Option<OsString>,
    /// In the keys' own order, however they were listed.
    pins: Vec<(Key, Pin)>,
    taken: Vec<(&'static str, Pin)>,
}

impl ButtonPins {
    pub fn of(keypad: &KeySettings) -> Self {
        let mut pins = keypad.pins.clone();
        pins.sort_by_key(|&(key, _)| key);
        Self { chip: keypad.chip.clone(), pins, taken: keypad.taken.clone() }
    }

    pub fn has(&self, wanted: Key) -> bool {
        self.pins.iter().any(|&(key, _)| key == wanted)
    }

    /// The lock's name has each key with its line number, to match older releases. Plain numbers need no access to the
    /// chip.
    pub fn lock_name(&self) -> Result<String> {
        let numbers = match self.pins.iter().map(|(_, pin)| pin.number()).collect::<Option<Vec<_>>>() {
            Some(numbers) => numbers,
            None => self.find()?.iter().map(|(_, line)| line.offset).collect(),
        };
        Ok(self
            .pins
            .iter()
            .zip(numbers)
            .fold("keys".into(), |name, ((key, _), pin)| format!("{name}-{key}{pin}")))
    }

    /// Each button's line, with the name of its key.
    pub fn find(&self) -> Result<Vec<(&'static str, GpioLine)>> {
        let mut finder = LineFinder::new(self.chip.as_deref());
        let named: Vec<_> = self.pins.iter().map(|(key, pin)| (key.name(), pin.clone())).collect();
        let lines = finder.find_all(&named)?;
        for (role, pin) in &self.taken {
            // A display pin that this machine lacks cannot clash with a button.
            let Ok(taken) = finder.find(role, pin) else { continue };
            if let Some(index) = lines.iter().position(|(_, line)| *line == taken) {
                refuse!("pin {} is the display's {role}; give the key a pin of its own", named[index].1);
            }
        }
        Ok(lines)
    }
}

pub struct GpioButtons {
    /// One for each chip, with the key on each of its lines.
    requests: Vec<(File, Vec<(Key, u32)>)>,
}

impl GpioButtons {
    pub fn open(buttons: &ButtonPins, display: &str) -> Result<Self> {
        let lines = buttons.find()?;
        let mut consumer = format!("{CONSUMER} {display}");
        while consumer.len() > MAX_CONSUMER_BYTES {
            consumer.pop();
        }
        match lines.iter().find_map(|(key, line)| line.busy(key)) {
            Some((holder, _)) if holder == CONSUMER || holder == consumer => {
                let message =
                    "the keys' pins are held by an lcdctl that has other --keys; give both the same";
                return Err(Error::device(message).because(Reason::Busy));
            }
            Some((holder, _)) if holder.starts_with(CONSUMER) => {
                let other = printable(holder[CONSUMER.len()..].trim());
                let message = format!(
                    "the keys' pins belong to the display {other}; use that display, or give each its own keys"
                );
                return Err(Error::device(message).because(Reason::Busy));
            }
            Some((_, busy)) => return Err(busy),
            None => {}
        }
        let mut requests = Vec::new();
        for (chip, places) in by_chip(lines.iter().map(|(_, line)| line)) {
            let keys: Vec<_> =
                places.iter().map(|&place| (buttons.pins[place].0, lines[place].1.offset)).collect();
            let offsets: Vec<_> = keys.iter().map(|&(_, offset)| offset).collect();
            let request = LineRequest {
                offsets: Offsets::from_slice(&offsets),
                num_lines: offsets.len() as u32,
                consumer: consumer.as_str().into(),
                config: LineConfig { flags: PULLED_UP, ..LineConfig::default() },
                ..LineRequest::default()
            };
            let chip = File::open(&chip.path).map_err(|error| access::failure(&chip.path, error))?;
            requests.push((v2::get_line(&chip, request).map_err(failure)?, keys));
        }
        // Let the pull-ups raise the lines before debouncing starts. If the kernel saw a line low at first, it would
        // miss the first press.
        std::thread::sleep(RISE_TIME);
        for (request, keys) in &requests {
            let flags = PULLED_UP | LineFlags::EDGE_RISING | LineFlags::EDGE_FALLING;
            let mut config = LineConfig { flags, ..LineConfig::default() };
            config.add_debounce(DEBOUNCE.as_micros() as u32, (1 << keys.len()) - 1);
            v2::set_line_config(request, config).map_err(failure)?;
        }
        Ok(Self { requests })
    }
}

impl Buttons for GpioButtons {
    fn descriptors(&self) -> Vec<BorrowedFd<'_>> {
        self.requests.iter().map(|(request, _)| request.as_fd()).collect()
    }

    fn read(&mut self, _now: Instant) -> Result<Vec<Edge>> {
        let mut edges = Vec::new();
        for (request, keys) in &self.requests {
            while edges.len() < MAX_EDGES && v2::has_event(request).map_err(failure)? {
                let mut words = [0; size_of::<LineEdgeEvent>() / 8];
                v2::read_event(request, &mut words).map_err(failure)?;
                let event = LineEdgeEvent::from_slice(&words).map_err(failure)?;
                let edge =
                    if event.kind == LineEdgeEventKind::FallingEdge as u32 { Edge::Down } else { Edge::Up };
                let key = keys.iter().find(|(_, offset)| *offset == event.offset);
                edges.extend(key.map(|&(key, _)| (event.timestamp_ns, edge(key))));
            }
        }
        edges.sort_by_key(|&(time, _)| time);
        Ok(edges.into_iter().map(|(_, edge)| edge).collect())
    }
}

fn failure(error: gpiocdev_uapi::Error) -> Error {
    Error::device(format!("cannot read the keys on GPIO, which needs Linux 5.10: {error}")).with_source(error)
}
