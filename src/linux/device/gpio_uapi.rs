//! Requests for GPIO lines, through whichever version of the kernel's interface is there.
//!
//! gpio-cdev, which speaks version 1, finds the lines' names and holders. Lines are driven through version 2, since
//! that can set only those that change. Each stands in for the other: before Linux 5.10 there is only version 1, and
//! a newer kernel may be built without it.

use std::error::Error as _;
use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};

use gpio_cdev::{LineRequestFlags, MultiLineHandle};
use gpiocdev_uapi::v2::{self, ChipInfo, LineFlags, LineRequest, LineValues, Offsets};
use rustix::io::Errno;

pub const CONSUMER: &str = "lcdctl";

#[derive(Clone, Copy)]
pub enum Mode {
    AsIs,
    Input,
    /// An input with a pull resistor, which only version 2 can ask for.
    #[cfg(feature = "cli")]
    Pulled(Pull),
    /// The first line's level is bit 0.
    Output(u8),
}

#[cfg(feature = "cli")]
#[derive(Clone, Copy)]
pub enum Pull {
    Up,
    Down,
}

/// Up to eight lines, held until this is dropped.
pub enum LineHandle {
    V1(MultiLineHandle),
    /// A request of the second interface, and a mask with a bit for each of its lines.
    V2(File, u64),
}

pub struct LineInfo {
    /// The kernel's name for the line, which may be empty.
    pub name: String,
    /// The name that its holder gave, which may be empty too; `None` if it is free.
    pub consumer: Option<String>,
    #[cfg(feature = "cli")]
    pub is_output: bool,
}

/// An open chip.
pub struct Uapi {
    path: PathBuf,
    file: File,
    /// Opened when it is first needed.
    v1: Option<gpio_cdev::Chip>,
    may_have_v2: bool,
}

impl Uapi {
    pub fn open(path: &Path) -> io::Result<Self> {
        Ok(Self { path: path.into(), file: File::open(path)?, v1: None, may_have_v2: true })
    }

    /// This is the same call in both versions.
    pub fn chip_info(&self) -> io::Result<ChipInfo> {
        v2::get_chip_info(&self.file).map_err(v2_error)
    }

    pub fn line_info(&mut self, line: u32) -> io::Result<LineInfo> {
        match self.v1()?.get_line(line).and_then(|line| line.info()).map_err(v1_error) {
            Err(error) if is_refusal(&error) => {
                let info = v2::get_line_info(&self.file, line).map_err(v2_error)?;
                let consumer = info.flags.contains(LineFlags::USED).then(|| (&info.consumer).into());
                Ok(LineInfo {
                    name: (&info.name).into(),
                    consumer,
                    #[cfg(feature = "cli")]
                    is_output: info.flags.contains(LineFlags::OUTPUT),
                })
            }
            info => info.map(|info| LineInfo {
                name: info.name().unwrap_or_default().into(),
                consumer: info.is_kernel().then(|| info.consumer().unwrap_or_default().into()),
                #[cfg(feature = "cli")]
                is_output: info.direction() == gpio_cdev::LineDirection::Out,
            }),
        }
    }

    pub fn request(&mut self, lines: &[u32], mode: Mode) -> io::Result<LineHandle> {
        if self.may_have_v2 {
            match request_v2(&self.file, lines, mode).map_err(v2_error) {
                Err(error) if is_refusal(&error) => self.may_have_v2 = false,
                answer => return answer,
            }
        }
        request_v1(self.v1()?, lines, mode).map_err(v1_error)
    }

    fn v1(&mut self) -> io::Result<&mut gpio_cdev::Chip> {
        match &mut self.v1 {
            Some(chip) => Ok(chip),
            none => Ok(none.insert(gpio_cdev::Chip::new(&self.path).map_err(v1_error)?)),
        }
    }
}

/// Whether the kernel lacks the version that was tried.
fn is_refusal(error: &io::Error) -> bool {
    matches!(Errno::from_io_error(error), Some(Errno::INVAL | Errno::NOTTY))
}

fn request_v2(chip: &File, lines: &[u32], mode: Mode) -> gpiocdev_uapi::Result<LineHandle> {
    let mask = (1 << lines.len()) - 1;
    let mut request = LineRequest {
        offsets: Offsets::from_slice(lines),
        consumer: CONSUMER.into(),
        num_lines: lines.len() as u32,
        ..LineRequest::default()
    };
    match mode {
        Mode::AsIs => {}
        Mode::Input => request.config.flags = LineFlags::INPUT,
        #[cfg(feature = "cli")]
        Mode::Pulled(Pull::Up) => request.config.flags = LineFlags::INPUT | LineFlags::BIAS_PULL_UP,
        #[cfg(feature = "cli")]
        Mode::Pulled(Pull::Down) => request.config.flags = LineFlags::INPUT | LineFlags::BIAS_PULL_DOWN,
        Mode::Output(bits) => {
            request.config.flags = LineFlags::OUTPUT;
            request.config.add_values(&LineValues { bits: bits.into(), mask });
        }
    }
    Ok(LineHandle::V2(v2::get_line(chip, request)?, mask))
}

fn request_v1(chip: &mut gpio_cdev::Chip, lines: &[u32], mode: Mode) -> Result<LineHandle, gpio_cdev::Error> {
    let (flags, bits) = match mode {
        Mode::AsIs => (LineRequestFlags::empty(), 0),
        Mode::Input => (LineRequestFlags::INPUT, 0),
        #[cfg(feature = "cli")]
        Mode::Pulled(_) => return Err(io::Error::other("buttons need Linux 5.10").into()),
        Mode::Output(bits) => (LineRequestFlags::OUTPUT, bits),
    };
    chip.get_lines(lines)?.request(flags, &levels(bits)[..lines.len()], CONSUMER).map(LineHandle::V1)
}

impl LineHandle {
    /// `changed` has a bit for each line that is not at its level yet, and is not 0.
    pub fn set(&self, bits: u8, changed: u8) -> io::Result<()> {
        match self {
            Self::V1(handle) => handle.set_values(&levels(bits)[..handle.num_lines()]).map_err(v1_error),
            Self::V2(file, _) => {
                v2::set_line_values(file, &LineValues { bits: bits.into(), mask: changed.into() })
                    .map_err(v2_error)
            }
        }
    }

    pub fn get(&self) -> io::Result<u8> {
        match self {
            Self::V1(handle) => Ok(handle
                .get_values()
                .map_err(v1_error)?
                .iter()
                .rev()
                .fold(0, |bits, level| bits << 1 | level)),
            &Self::V2(ref file, mask) => {
                let mut values = LineValues { bits: 0, mask };
                v2::get_line_values(file, &mut values).map_err(v2_error)?;
                Ok((values.bits & mask) as u8)
            }
        }
    }
}

fn levels(bits: u8) -> [u8; 8] {
    std::array::from_fn(|line| bits >> line & 1)
}

/// gpio-cdev keeps the error number to itself, except by name in its source's message.
fn v1_error(error: gpio_cdev::Error) -> io::Error {
    let source = error.source();
    let message = source.map(ToString::to_string).unwrap_or_default();
    let named = [("EBUSY:", Errno::BUSY), ("EINVAL:", Errno::INVAL), ("ENOTTY:", Errno::NOTTY)];
    let number = source.and_then(|source| source.downcast_ref::<io::Error>()?.raw_os_error());
    let number =
        number.or_else(|| Some(named.iter().find(|(name, _)| message.starts_with(name))?.1.raw_os_error()));
    number.map_or_else(|| io::Error::other(error), io::Error::from_raw_os_error)
}

fn v2_error(error: gpiocdev_uapi::Error) -> io::Error {
    match error {
        gpiocdev_uapi::Error::Os(number) => io::Error::from_raw_os_error(number.0),
        error => io::Error::other(error),
    }
}
