//! The machine's GPIO chips.

use std::collections::HashSet;
use std::ffi::OsStr;
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};
use std::sync::Mutex;

use super::access;
use super::gpio_uapi::Uapi;
use super::machine::Machine;
use super::pinmux::{HEADER_LABELS, PI5_LABEL};
use crate::error::{Error, Reason, Result, refuse};
use crate::linux::store::numbers_in;
use crate::text::printable;

pub struct Chip {
    pub path: PathBuf,
    pub name: String,
    pub label: String,
    pub line_count: u32,
    /// Kept for the first request, since the kernel allocates 32 kB at each opening. Later ones open the path
    /// again, which finds a chip that has been unplugged and is back.
    opened: Mutex<Option<Uapi>>,
}

impl Chip {
    /// Every chip once, or why it could not be opened. Raspberry Pi OS links gpiochip4 to gpiochip0.
    pub fn all() -> impl Iterator<Item = Result<Self>> {
        let mut seen = HashSet::new();
        numbers_in("/dev".as_ref(), "gpiochip")
            .into_iter()
            .map(|number| PathBuf::from(format!("/dev/gpiochip{number}")))
            .filter(move |path| path.metadata().is_ok_and(|found| seen.insert(found.rdev())))
            .map(|path| Self::open(&path))
    }

    /// By path, name, number or label; with none, the Pi's header.
    pub fn find(wanted: Option<&OsStr>) -> Result<Self> {
        Self::find_or_advise(wanted, "choose with --gpiochip")
    }

    /// The chip of a `CHIP:LINE`. Expanders of one kind share a label, and driving the first would be a guess.
    pub fn of_pin(wanted: &str) -> Result<Self> {
        let chip = Self::find_or_advise(Some(wanted.as_ref()), "choose")?;
        if chip.label == wanted {
            let twins: Vec<_> =
                Self::all().flatten().filter(|it| it.label == wanted).map(|it| it.name).collect();
            if twins.len() > 1 {
                refuse!("several GPIO chips have that label; choose from {}", twins.join(", "));
            }
        }
        Ok(chip)
    }

    fn find_or_advise(wanted: Option<&OsStr>, choose: &str) -> Result<Self> {
        let path = wanted.map(|wanted| match wanted.to_string_lossy().parse::<u32>() {
            Ok(number) => format!("/dev/gpiochip{number}").into(),
            Err(_) if wanted.as_encoded_bytes().contains(&b'/') => PathBuf::from(wanted),
            Err(_) => Path::new("/dev").join(wanted),
        });
        if let Some(path) = path.filter(|path| path.exists()) {
            return Self::open(&path);
        }
        // The header is nearly always the first chip, and listing /dev is slow.
        let first = wanted.is_none().then(|| Self::open("/dev/gpiochip0".as_ref()).ok()).flatten();
        if let Some(header) = first.filter(Self::is_header) {
            return Ok(header);
        }
        let wanted = wanted.map(OsStr::to_string_lossy);
        let wanted = wanted.as_deref();
        let (mut present, mut closed) = (Vec::new(), None);
        for chip in Self::all() {
            match chip {
                Ok(chip) if wanted.map_or(chip.is_header(), |wanted| wanted == chip.label) => {
                    return Ok(chip);
                }
                Ok(chip) => present.push(format!("{} ({})", chip.name, chip.label)),
                Err(error) => closed = closed.or(Some(error)),
            }
        }
        let missing =
            wanted.map_or("a Raspberry Pi's header".into(), |wanted| format!("'{}'", printable(wanted)));
        let others = if present.is_empty() {
            let hidden = Machine::this().how_to_reveal_gpio();
            hidden.unwrap_or("this machine has none (--sim tries lcdctl without one)".into())
        } else {
            format!("{choose} from {}", present.join(", "))
        };
        Err(closed.unwrap_or_else(|| {
            Error::device(format!("no GPIO chip is {missing}; {others}")).because(Reason::Absent)
        }))
    }

    fn open(path: &Path) -> Result<Self> {
        let opened = Uapi::open(path).and_then(|uapi| Ok((uapi.chip_info()?, uapi)));
        let (info, uapi) = opened.map_err(|error| match error.raw_os_error() {
            Some(number) if number == rustix::io::Errno::NOTTY.raw_os_error() => {
                Error::device(format!("{} is not a GPIO chip; `lcdctl doctor` lists them", path.display()))
                    .with_io(error)
                    .because(Reason::Absent)
            }
            _ => access::failure(path, error),
        })?;
        access::check_writable(path)?;
        Ok(Self {
            path: path.into(),
            name: (&info.name).into(),
            label: (&info.label).into(),
            line_count: info.num_lines,
            opened: Mutex::new(Some(uapi)),
        })
    }

    pub(super) fn uapi(&self) -> Result<Uapi> {
        match self.opened.lock().ok().and_then(|mut opened| opened.take()) {
            Some(uapi) => Ok(uapi),
            None => Uapi::open(&self.path).map_err(|error| access::failure(&self.path, error)),
        }
    }

    pub fn is_header(&self) -> bool {
        HEADER_LABELS.contains(&self.label.as_str())
    }

    /// On a Pi 5, writes cross PCIe and may arrive bunched.
    pub fn has_posted_writes(&self) -> bool {
        self.label == PI5_LABEL
    }

    /// The kernel's name for each line, which may be empty.
    pub fn line_names(&self) -> Result<Vec<String>> {
        let names =
            |mut uapi: Uapi| (0..self.line_count).map(|line| Ok(uapi.line_info(line)?.name)).collect();
        Uapi::open(&self.path).and_then(names).map_err(|error| access::failure(&self.path, error))
    }
}
