//! How an ST7032 or ST7036 makes the panel's voltage. Pure.

use std::time::Duration;

/// How long the voltage takes to settle once the follower is switched on.
pub(super) const SETTLING_TIME: Duration = Duration::from_millis(200);
const MAX_CONTRAST: u16 = 63;

/// The settings that suit one panel on one supply.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Drive {
    bias: u8,
    /// The icon and booster bits.
    power: u8,
    follower: u8,
    /// From 0 to 63.
    contrast: u8,
}

impl Drive {
    /// The AQM0802 and AQM1602 on 3.3 V, and the best guess for any other panel there.
    pub const AT_3V3: Self = Self::from_instructions([0x14, 0x70, 0x56, 0x6c]);
    /// The booster must be off on 5 V.
    pub const AT_5V: Self = Self::from_instructions([0x14, 0x79, 0x50, 0x6c]);
    pub const NHD_C0216CIZ: Self = Self::from_instructions([0x14, 0x78, 0x5d, 0x6d]);
    pub const NHD_C0220BIZ: Self = Self::from_instructions([0x14, 0x78, 0x5e, 0x6d]);

    /// From the four bytes that a module's datasheet gives, in the order in which they are sent.
    const fn from_instructions([bias, contrast, power, follower]: [u8; 4]) -> Self {
        Self { bias, power: power & 0x0c, follower, contrast: (power & 0x03) << 4 | contrast & 0x0f }
    }

    pub fn with_contrast(self, percent: u8) -> Self {
        Self { contrast: ((u16::from(percent.min(100)) * MAX_CONTRAST + 50) / 100) as u8, ..self }
    }

    pub fn contrast_percent(self) -> u8 {
        ((u16::from(self.contrast) * 100 + MAX_CONTRAST / 2) / MAX_CONTRAST) as u8
    }

    /// The bytes of instruction table 1 that set it all, with their names.
    pub(super) fn instructions(self) -> [(u8, &'static str); 4] {
        [
            (self.bias, "Bias and oscillator"),
            (0x70 | self.contrast & 0x0f, "Contrast, low bits"),
            (0x50 | self.power | self.contrast >> 4, "Power, icons and contrast, high bits"),
            (self.follower, "Follower control"),
        ]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn bytes(drive: Drive) -> [u8; 4] {
        drive.instructions().map(|(byte, _)| byte)
    }

    #[test]
    fn contrast_is_split_over_two_instructions_and_leaves_the_booster_alone() {
        assert_eq!(bytes(Drive::NHD_C0216CIZ), [0x14, 0x78, 0x5d, 0x6d]);
        assert_eq!(bytes(Drive::AT_3V3.with_contrast(0)), [0x14, 0x70, 0x54, 0x6c]);
        assert_eq!(bytes(Drive::AT_3V3.with_contrast(100)), [0x14, 0x7f, 0x57, 0x6c]);
        assert_eq!(bytes(Drive::AT_5V.with_contrast(50)), [0x14, 0x70, 0x52, 0x6c]);
    }

    #[test]
    fn every_step_has_a_percentage_that_gives_it_back() {
        for contrast in 0..=63 {
            let drive = Drive { contrast, ..Drive::AT_3V3 };
            assert_eq!(Drive::AT_3V3.with_contrast(drive.contrast_percent()), drive);
        }
    }
}
