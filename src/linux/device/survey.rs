//! Looks for displays on the I2C buses, without sending any of them a byte.

use super::address::{EXPANDERS, MULTIPLEXERS, PCF8574A, usual_chip};
use super::i2c::I2cClient;
use super::{adapter, i2c_bus};
use crate::error::Reason;
use crate::linux::settings::{MODULE_ADDRESS, MODULE_ADDRESSES, MODULES, ModulePreset};

/// Where a PCF8574A usually is, and an ST7036 hardly ever.
pub const USUAL_PCF8574A: u8 = 0x3f;

/// Something that answers at an address which displays use.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Answer {
    pub bus: u32,
    pub address: u8,
    /// The addresses of backlight chips that answer beside it.
    pub companions: Vec<u8>,
}

impl Answer {
    /// The module presets that match these addresses. A backpack or another chip may match too.
    pub fn modules(&self) -> Vec<&'static ModulePreset> {
        let fits = |preset: &&ModulePreset| {
            let lit = preset.module.backlight.map(|chip| self.companions.contains(&chip.address));
            preset.module.address == self.address && lit.unwrap_or(self.companions.is_empty())
        };
        let mut modules: Vec<_> = MODULES.iter().filter(fits).collect();
        // A board that was renamed has two presets in a row, and the later is its name today.
        modules.reverse();
        modules.dedup_by_key(|preset| (preset.module, preset.size));
        modules.reverse();
        modules
    }

    /// Whether it is most often a graphic OLED.
    #[cfg(feature = "cli")]
    pub fn is_oled_address(&self) -> bool {
        matches!(self.address, 0x3c | 0x3d)
    }

    /// The bus and address, in the form that `--i2c` takes.
    pub fn place(&self) -> String {
        format!("{}:{:#04x}", adapter::lasting_name(self.bus), self.address)
    }

    /// The options that would reach it, if it is a display.
    pub fn options(&self) -> String {
        let place = format!("--i2c {}", self.place());
        let names: Vec<_> = self.modules().iter().map(|preset| preset.name).collect();
        match (names.join("|"), self.companions.is_empty()) {
            (names, _) if names.is_empty() => place,
            (names, true) => format!("{place} (with --wiring {names} if it is no backpack)"),
            (names, false) => format!("{place} --wiring {names}"),
        }
    }
}

/// What was found on one bus.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Scan {
    pub bus: u32,
    pub answers: Vec<Answer>,
    /// Addresses that answer where multiplexers are.
    pub multiplexers: Vec<u8>,
    /// Addresses that kernel drivers have.
    pub taken: Vec<u8>,
    /// Whether modules' addresses were left out, since the adapter cannot send an address with no data.
    pub skipped_modules: bool,
}

impl Scan {
    pub fn has(&self, address: u8) -> bool {
        self.answers.iter().any(|answer| answer.address == address)
    }
}

/// Why a scan may have missed a module.
pub const MODULES_SKIPPED: &str = "a module with its own I2C port (at 0x3c-0x3e) cannot be looked for, since this \
    adapter cannot send an address with no data";

/// What to do about a multiplexer that the kernel does not drive.
pub const MULTIPLEXER_ADVICE: &str = "a display behind a multiplexer needs the kernel's driver for it (on a \
    Raspberry Pi, dtoverlay=i2c-mux,pca9548 in config.txt, and a reboot), which makes each channel a bus; then give \
    that bus and the display's own address";

/// `write_only` is the address of a controller that is known to be there, and so is never read.
pub fn scan(bus: u32, write_only: Option<u8>) -> Scan {
    let mut found = Scan { bus, ..Scan::default() };
    for address in EXPANDERS.chain(PCF8574A).chain(MULTIPLEXERS) {
        let Ok(mut client) = I2cClient::open(bus, address, None) else { continue };
        // A read can lock up a write-only controller until its power is cut.
        let answered = match address {
            _ if write_only == Some(address) => client.probe(),
            USUAL_PCF8574A => client.probe().or_else(|| Some(client.read_byte().map(drop))),
            _ if MODULE_ADDRESSES.contains(&address) => client.probe(),
            _ => Some(client.read_byte().map(drop)),
        };
        match answered {
            None => found.skipped_modules |= address == MODULE_ADDRESS,
            Some(Ok(())) if MULTIPLEXERS.contains(&address) => found.multiplexers.push(address),
            Some(Ok(())) => found.answers.push(identify(bus, address)),
            Some(Err(error)) if error.reason() == Some(Reason::Busy) => found.taken.push(address),
            Some(Err(_)) => {}
        }
    }
    // A PCA9633 also answers at 0x70, until it is told not to.
    if found.answers.iter().flat_map(|answer| &answer.companions).any(|chip| matches!(chip, 0x60 | 0x62)) {
        found.multiplexers.retain(|&address| address != 0x70);
    }
    found
}

/// Scans the buses, and removes from a parent bus the chips that are really behind its multiplexer. The kernel leaves
/// the last channel connected, so its chips answer on the parent too. A chip that is really on the parent answers on
/// every channel.
pub fn scan_all(buses: &[u32], write_only: Option<u8>) -> Vec<Scan> {
    let seen: Vec<Scan> = buses.iter().map(|&bus| scan(bus, write_only)).collect();
    let without_echoes = |mut found: Scan| {
        let channels = adapter::channels_of(found.bus);
        let channels = || seen.iter().filter(|other| channels.contains(&other.bus));
        found.answers.retain(|answer| channels().all(|channel| channel.has(answer.address)));
        found
    };
    seen.iter().cloned().map(without_echoes).collect()
}

/// A [`Hint`](super::i2c::Hint) that looks at the bus again.
pub fn explain_silence(bus: u32, address: u8, place: &str) -> String {
    let read = || I2cClient::open(bus, address, None).and_then(|mut client| client.read_byte()).map(drop);
    // A read can lock up a write-only controller.
    let answer = probe(bus, address).or_else(|| (!MODULE_ADDRESSES.contains(&address)).then(read));
    if answer == Some(Ok(())) {
        return format!(
            "{place} answers, but lost a byte; check for loose or long wires, missing pull-up resistors, and a bus \
             clock above 100 kHz"
        );
    }
    format!("no answer from {place}{}", suggestion(bus, address))
}

/// Names the addresses that do answer, here or on a multiplexer's channels.
fn suggestion(bus: u32, address: u8) -> String {
    let parent = adapter::channel(bus).map_or(bus, |channel| channel.parent);
    let mut buses = adapter::channels_of(parent);
    buses.retain(|&other| other != bus);
    buses.insert(0, bus);
    let scans = scan_all(&buses, Some(address));
    let here = &scans[0];
    let nearest = if here.answers.is_empty() { &scans[1..] } else { &scans[..1] };
    let options: Vec<_> = nearest.iter().flat_map(|found| &found.answers).map(Answer::options).collect();
    if !options.is_empty() {
        return format!(
            "; something does answer, so try {}; `lcdctl setup` saves the choice",
            options.join(" or ")
        );
    }
    if let Some((other, chip)) = here.multiplexers.iter().find_map(|&it| Some((it, usual_chip(it)?))) {
        return format!("; {other:#04x} answers, and is {chip}; {MULTIPLEXER_ADVICE}");
    }
    let has_other_bus =
        i2c_bus::display_buses().iter().any(|other| *other != parent && !buses.contains(other));
    let other_bus = if has_other_bus {
        "it may be on another of the buses that `lcdctl doctor` lists, or else "
    } else {
        ""
    };
    let mut hint = format!(", nor from any other display's address; {other_bus}check SDA, SCL and power");
    if here.skipped_modules && !MODULE_ADDRESSES.contains(&address) {
        hint = format!(
            ", nor from any other backpack's address; check SDA, SCL and power. But {MODULES_SKIPPED}"
        );
    } else if address == MODULE_ADDRESS {
        hint += ". An AQM1602 often cannot pull SDA low against a Pi's pull-ups, and needs a repeater such as the \
            PCA9515";
    }
    hint
}

/// Looks for a module's backlight chip beside something that answers.
pub fn identify(bus: u32, address: u8) -> Answer {
    let mut companions: Vec<u8> = Vec::new();
    if address == MODULE_ADDRESS {
        companions.extend(MODULES.iter().filter_map(|preset| Some(preset.module.backlight?.address)));
        companions.sort_unstable();
        companions.dedup();
        companions.retain(|&chip| probe(bus, chip) == Some(Ok(())));
    }
    Answer { bus, address, companions }
}

/// As [`I2cClient::probe`].
pub fn probe(bus: u32, address: u8) -> Option<crate::Result<()>> {
    I2cClient::open(bus, address, None).map_or_else(|error| Some(Err(error)), |mut client| client.probe())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn modules_are_told_apart_by_their_backlight_chips() {
        let names = |address, companions: &[u8]| {
            let answer = Answer { bus: 1, address, companions: companions.into() };
            answer.modules().iter().map(|preset| preset.name).collect::<Vec<_>>().join(" ")
        };
        assert_eq!(names(0x3e, &[0x62]), "grove-rgb");
        assert_eq!(names(0x3e, &[0x30]), "grove-rgb5");
        assert_eq!(names(0x3e, &[0x60]), "waveshare-rgb dfrobot dfrobot-rgb");
        assert_eq!(names(0x3e, &[0x6b]), "waveshare dfrobot11");
        assert_eq!(names(0x3e, &[0x2d]), "dfrobot-rgb2");
        assert_eq!(names(0x3e, &[]), "grove aqm0802 aqm1602 st7032-5v nhd-c0216ciz");
        assert_eq!(names(0x3c, &[]), "nhd-c0220biz");
        assert_eq!(names(0x27, &[]), "");
    }
}
