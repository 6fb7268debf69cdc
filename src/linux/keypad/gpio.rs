//! Buttons from GPIO lines to ground. The kernel debounces them, and wakes us only at an edge.

use std::ffi::OsStr;
use std::os::fd::{AsFd, BorrowedFd};
use std::time::{Duration, Instant};

use gpiocdev::Request;
use gpiocdev::line::{Bias, EdgeDetection, EdgeKind};

use super::buttons::Buttons;
use super::hold::Edge;
use crate::error::{Error, Reason, Result};
use crate::linux::device::gpio::Chip;
use crate::linux::key::Key;
use crate::text::printable;

/// What the kernel is told holds the lines. The name of their display follows.
pub const CONSUMER: &str = "lcdctl keys";
const MAX_CONSUMER_BYTES: usize = 31;
/// How long a line must be still. Switches bounce for a few milliseconds; a quick tap lasts 40.
const DEBOUNCE: Duration = Duration::from_millis(10);
/// The kernel queues no more for six lines.
const MAX_EDGES: usize = 96;

pub struct GpioButtons {
    request: Request,
    pins: Vec<(Key, u32)>,
}

impl GpioButtons {
    pub fn open(chip: Option<&OsStr>, pins: &[(Key, u32)], display: &str) -> Result<Self> {
        let named: Vec<_> = pins.iter().map(|&(key, pin)| (key.name(), pin)).collect();
        let chip = Chip::find(chip)?.having(&named)?;
        let mut consumer = format!("{CONSUMER} {display}");
        while consumer.len() > MAX_CONSUMER_BYTES {
            consumer.pop();
        }
        match chip.busy_lines(&named).into_iter().next() {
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
        let request = Request::builder()
            .on_chip(&chip.path)
            .with_consumer(consumer)
            .with_lines(&pins.iter().map(|&(_, pin)| pin).collect::<Vec<_>>())
            .as_input()
            .with_bias(Bias::PullUp)
            .with_edge_detection(EdgeDetection::BothEdges)
            .with_debounce_period(DEBOUNCE)
            .request();
        Ok(Self { request: request.map_err(failure)?, pins: pins.into() })
    }
}

impl Buttons for GpioButtons {
    fn descriptor(&self) -> Option<BorrowedFd<'_>> {
        Some(self.request.as_fd())
    }

    fn read(&mut self, _now: Instant) -> Result<Vec<Edge>> {
        let mut edges = Vec::new();
        while edges.len() < MAX_EDGES && self.request.has_edge_event().map_err(failure)? {
            let event = self.request.read_edge_event().map_err(failure)?;
            let edge = if event.kind == EdgeKind::Falling { Edge::Down } else { Edge::Up };
            edges.extend(self.pins.iter().find(|(_, pin)| *pin == event.offset).map(|&(key, _)| edge(key)));
        }
        Ok(edges)
    }
}

fn failure(error: gpiocdev::Error) -> Error {
    Error::device(format!("cannot read the keys on GPIO, which needs Linux 5.10: {error}")).with_source(error)
}
