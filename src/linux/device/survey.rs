//! Looks for displays on the I2C buses, without sending any of them a byte.

use super::i2c::I2cClient;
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
    /// The modules that would answer just so. A backpack or some other chip may too.
    pub fn modules(&self) -> Vec<&'static ModulePreset> {
        let fits = |preset: &&ModulePreset| {
            let lit = preset.module.backlight.map(|chip| self.companions.contains(&chip.address));
            preset.module.address == self.address && lit.unwrap_or(self.companions.is_empty())
        };
        MODULES.iter().filter(fits).collect()
    }

    /// Whether it is most often a graphic OLED.
    #[cfg(feature = "cli")]
    pub fn is_oled_address(&self) -> bool {
        matches!(self.address, 0x3c | 0x3d)
    }

    /// The options that would reach it, if it is a display.
    pub fn options(&self) -> String {
        let place = format!("--i2c {}:{:#04x}", self.bus, self.address);
        let names: Vec<_> = self.modules().iter().map(|preset| preset.name).collect();
        match (names.join("|"), self.companions.is_empty()) {
            (names, _) if names.is_empty() => place,
            (names, true) => format!("{place} (with --wiring {names} if it is no backpack)"),
            (names, false) => format!("{place} --wiring {names}"),
        }
    }
}

/// `write_only` is the address of a controller that is known to be there, and so is never read.
pub fn scan(bus: u32, write_only: Option<u8>) -> Vec<Answer> {
    let answers = |&address: &u8| {
        let Ok(mut client) = I2cClient::open(bus, address, None) else { return false };
        if !MODULE_ADDRESSES.contains(&address) && write_only != Some(address) {
            return client.read_byte().is_ok();
        }
        // A read can lock up a write-only controller until its power is cut.
        let may_read = address == USUAL_PCF8574A && write_only != Some(address);
        client.probe().map_or_else(|| may_read && client.read_byte().is_ok(), |probed| probed.is_ok())
    };
    (0x20..=0x27).chain(0x38..=0x3f).filter(answers).map(|address| identify(bus, address)).collect()
}

/// A [`Hint`](super::i2c::Hint) that names the addresses that do answer.
pub fn suggestion(bus: u32, address: u8) -> String {
    let found = scan(bus, Some(address));
    let options: Vec<_> = found.iter().map(Answer::options).collect();
    match &found[..] {
            [] if address == MODULE_ADDRESS => ", nor from any other display's address; check SDA, SCL and power. \
                An AQM1602 often cannot pull SDA low against a Pi's pull-ups, and needs a repeater such as the PCA9515"
                .into(),
            [] => ", nor from any other display's address; check SDA, SCL and power".into(),
            _ => format!("; something does answer, so try {}", options.join(" or ")),
        }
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
        assert_eq!(names(0x3e, &[0x6b]), "waveshare dfrobot11 dfrobot-rgb11");
        assert_eq!(names(0x3e, &[0x2d]), "dfrobot-rgb2");
        assert_eq!(names(0x3e, &[]), "grove aqm0802 aqm1602 st7032-5v nhd-c0216ciz");
        assert_eq!(names(0x3c, &[]), "nhd-c0220biz");
        assert_eq!(names(0x27, &[]), "");
    }
}
