//! Requests for GPIO lines, through whichever version of the kernel's interface is there.

use std::error::Error as _;
use std::io;
use std::path::{Path, PathBuf};

use gpio_cdev::{LineRequestFlags, MultiLineHandle};
use gpiocdev::line::{Value, Values};

pub const CONSUMER: &str = "lcdctl";

#[derive(Clone, Copy)]
pub enum Mode {
    AsIs,
    Input,
    /// The first line's level is bit 0.
    Output(u8),
}

/// Up to eight lines, held until this is dropped.
pub enum Request {
    V1(MultiLineHandle),
    V2(Box<gpiocdev::Request>, Vec<u32>),
}

pub struct Uapi {
    path: PathBuf,
    /// `None` once the kernel has refused v1.
    v1: Option<gpio_cdev::Chip>,
}

impl Uapi {
    pub fn open(path: &Path) -> io::Result<Self> {
        Ok(Self::of(path, open_chip(path)?))
    }

    pub fn of(path: &Path, chip: gpio_cdev::Chip) -> Self {
        Self { path: path.into(), v1: Some(chip) }
    }

    pub fn request(&mut self, lines: &[u32], mode: Mode) -> io::Result<Request> {
        if let Some(chip) = &mut self.v1 {
            let (flags, bits) = match mode {
                Mode::AsIs => (LineRequestFlags::empty(), 0),
                Mode::Input => (LineRequestFlags::INPUT, 0),
                Mode::Output(bits) => (LineRequestFlags::OUTPUT, bits),
            };
            let handle = chip
                .get_lines(lines)
                .and_then(|group| group.request(flags, &levels(bits)[..lines.len()], CONSUMER));
            match handle.map_err(v1_error) {
                Err(error) if lacks_v1(&error) => self.v1 = None,
                handle => return handle.map(Request::V1),
            }
        }
        let mut builder = gpiocdev::Request::builder();
        builder.on_chip(&self.path).with_consumer(CONSUMER);
        match mode {
            Mode::AsIs => builder.with_lines(lines).as_is(),
            Mode::Input => builder.with_lines(lines).as_input(),
            Mode::Output(bits) => builder.with_output_lines(&values(lines, bits)),
        };
        Ok(Request::V2(Box::new(builder.request().map_err(v2_error)?), lines.into()))
    }

    /// Who has the line, if anyone.
    pub fn holder(&mut self, line: u32) -> Option<String> {
        let (used, consumer) = match self.v1.as_mut().map(|chip| chip.get_line(line)?.info()) {
            Some(Ok(info)) => (info.is_kernel(), info.consumer().unwrap_or_default().to_owned()),
            _ => gpiocdev::Chip::from_path(&self.path)
                .and_then(|chip| chip.line_info(line))
                .map(|info| (info.used, info.consumer))
                .ok()?,
        };
        used.then(|| if consumer.is_empty() { "the kernel".into() } else { consumer })
    }
}

impl Request {
    pub fn set(&self, bits: u8) -> io::Result<()> {
        match self {
            Self::V1(handle) => handle.set_values(&levels(bits)[..handle.num_lines()]).map_err(v1_error),
            Self::V2(request, lines) => request.set_values(&values(lines, bits)).map_err(v2_error),
        }
    }

    pub fn get(&self) -> io::Result<u8> {
        let levels: Vec<u8> = match self {
            Self::V1(handle) => handle.get_values().map_err(v1_error)?,
            Self::V2(request, lines) => {
                let mut values = Values::from_offsets(lines);
                request.values(&mut values).map_err(v2_error)?;
                lines.iter().map(|&line| u8::from(values.get(line) == Some(Value::Active))).collect()
            }
        };
        Ok(levels.iter().rev().fold(0, |bits, level| bits << 1 | level))
    }
}

/// Asking for a chip's name and label is the same call in both versions.
pub fn open_chip(path: &Path) -> io::Result<gpio_cdev::Chip> {
    gpio_cdev::Chip::new(path).map_err(v1_error)
}

pub fn line_names(path: &Path, count: u32) -> io::Result<Vec<String>> {
    let name = |line: gpio_cdev::Line| Ok(line.info()?.name().unwrap_or_default().to_owned());
    match open_chip(path)?.lines().map(name).collect::<Result<_, _>>().map_err(v1_error) {
        Err(error) if lacks_v1(&error) => {
            let chip = gpiocdev::Chip::from_path(path).map_err(v2_error)?;
            (0..count).map(|line| Ok(chip.line_info(line).map_err(v2_error)?.name)).collect()
        }
        names => names,
    }
}

/// A byte for each bit. A loop would cost a slow processor a microsecond or more for each byte that is sent.
fn levels(bits: u8) -> [u8; 8] {
    // The product has copies of the nibble seven bits apart, so that its bit N starts byte N.
    let spread = |nibble: u8| u64::from((u32::from(nibble) * 0x0020_4081) & 0x0101_0101);
    (spread(bits & 0xf) | spread(bits >> 4) << 32).to_le_bytes()
}

fn values(lines: &[u32], bits: u8) -> Values {
    lines.iter().zip(levels(bits)).map(|(&line, level)| (line, Value::from(level))).collect()
}

fn lacks_v1(error: &io::Error) -> bool {
    use rustix::io::Errno;
    matches!(Errno::from_io_error(error), Some(Errno::INVAL | Errno::NOTTY))
}

/// gpio-cdev keeps the error number to itself, except by name in its source's message.
fn v1_error(error: gpio_cdev::Error) -> io::Error {
    use rustix::io::Errno;
    let source = error.source();
    let message = source.map(ToString::to_string).unwrap_or_default();
    let named = [("EBUSY:", Errno::BUSY), ("EINVAL:", Errno::INVAL), ("ENOTTY:", Errno::NOTTY)];
    let number = source.and_then(|source| source.downcast_ref::<io::Error>()?.raw_os_error());
    let number =
        number.or_else(|| Some(named.iter().find(|(name, _)| message.starts_with(name))?.1.raw_os_error()));
    number.map_or_else(|| io::Error::other(error), io::Error::from_raw_os_error)
}

pub fn v2_error(error: gpiocdev::Error) -> io::Error {
    io::Error::other(error)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_bit_becomes_a_level() {
        for bits in 0..=u8::MAX {
            assert_eq!(levels(bits), std::array::from_fn(|line| bits >> line & 1));
        }
    }
}
