//! The LED drivers that light modules with their own I2C port, as register writes. Pure.

use std::fmt;
use std::time::Duration;

/// A register and its value.
pub(super) type Write = (u8, u8);

/// The PCA9633's oscillator takes this long to start, and the SGM31323's reset less.
pub(super) const WAKING_TIME: Duration = Duration::from_micros(500);
/// The SGM31323's step for 24 mA, which is its top current.
const SGM_TOP: u16 = 191;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Kind {
    Pca9633,
    Sgm31323,
    /// An SN3193, with the value for its LED current register.
    Sn3193(u8),
    /// DFRobot does not name it.
    Dfrobot,
}

/// A backlight chip, as one module wires it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BacklightChip {
    kind: Kind,
    pub address: u8,
    /// The register of a single lamp, or those of red, green and blue.
    lamps: &'static [u8],
}

impl BacklightChip {
    /// The Grove RGB's backlight, up to version 4.
    pub const GROVE_RGB: Self = Self { kind: Kind::Pca9633, address: 0x62, lamps: &[4, 3, 2] };
    pub const GROVE_RGB5: Self = Self { kind: Kind::Sgm31323, address: 0x30, lamps: &[6, 7, 8] };
    /// Waveshare's one-colour backlight, at 42 mA.
    pub const WAVESHARE: Self = Self { kind: Kind::Sn3193(0x00), address: 0x6b, lamps: &[4] };
    pub const WAVESHARE_RGB: Self = Self { address: 0x60, ..Self::GROVE_RGB };
    /// DFRobot's one-colour backlight, version 1.0.
    pub const DFROBOT: Self = Self { lamps: &[2], ..Self::WAVESHARE_RGB };
    /// DFRobot's one-colour backlight, version 1.1, at 10 mA.
    pub const DFROBOT_11: Self = Self { kind: Kind::Sn3193(0x04), ..Self::WAVESHARE };
    /// DFRobot's colour backlight, version 1.0.
    pub const DFROBOT_RGB: Self = Self::WAVESHARE_RGB;
    /// DFRobot's colour backlight, version 2.0, which was first sold as 1.1.
    pub const DFROBOT_RGB2: Self = Self { kind: Kind::Dfrobot, address: 0x2d, lamps: &[1, 2, 3] };

    /// Every one of them can dim.
    pub fn has_colours(self) -> bool {
        self.lamps.len() == 3
    }

    /// Each lamp's level, given the registers that another program has written. `None` until all are known.
    #[cfg(feature = "cli")]
    pub fn levels(self, registers: &std::collections::BTreeMap<u8, u8>) -> Option<Vec<u8>> {
        let bits =
            |register: u8, shift: u8, mask: u8| registers.get(&register).map(|value| value >> shift & mask);
        let level = |&lamp: &u8| match self.kind {
            // LEDOUT has two bits for each lamp: off, fully on, or dimmed.
            Kind::Pca9633 if bits(0x08, 2 * (lamp - 2), 3) == Some(0) => Some(0),
            Kind::Pca9633 if bits(0x08, 2 * (lamp - 2), 3) == Some(1) => Some(u8::MAX),
            Kind::Sgm31323 if bits(0x04, 2 * (lamp - 6), 3) == Some(0) => Some(0),
            // The chip is shut down, or its output is disabled.
            Kind::Sn3193(_) if bits(0x00, 0, 1) == Some(1) || bits(0x1d, 0, 1) == Some(0) => Some(0),
            _ => registers.get(&lamp).copied(),
        };
        self.lamps.iter().map(level).collect()
    }

    /// A reset puts the light out, so it is only for a module that may have lost power. The chip need not
    /// acknowledge it.
    pub(super) fn reset(self) -> Option<Write> {
        match self.kind {
            Kind::Sgm31323 => Some((0x00, 0x07)),
            Kind::Sn3193(_) => Some((0x2f, 0x00)),
            Kind::Pca9633 | Kind::Dfrobot => None,
        }
    }

    /// Brings it out of sleep, which takes [`WAKING_TIME`].
    pub(super) fn wake(self) -> Option<Write> {
        match self.kind {
            Kind::Pca9633 => Some((0x00, 0x00)),
            Kind::Sn3193(_) => Some((0x00, 0x20)),
            Kind::Sgm31323 | Kind::Dfrobot => None,
        }
    }

    /// Sets its modes, with no flicker if they are set already.
    pub(super) fn modes(self) -> Vec<Write> {
        match self.kind {
            // Open drain, each lamp by its own PWM alone, and the spare outputs off.
            Kind::Pca9633 => vec![(0x01, 0x20), (0x08, if self.has_colours() { 0x2a } else { 0x02 })],
            // No breathing, PWM mode, the current, and the first output on.
            Kind::Sn3193(current) => vec![(0x01, 0x00), (0x02, 0x00), (0x03, current), (0x1d, 0x01)],
            Kind::Sgm31323 | Kind::Dfrobot => Vec::new(),
        }
    }

    pub(super) fn light(self, rgb: [u8; 3]) -> Vec<Write> {
        let levels = if self.has_colours() { rgb } else { [rgb.into_iter().fold(0, u8::max); 3] };
        let mut writes: Vec<Write> = self.lamps.iter().copied().zip(levels).collect();
        match self.kind {
            Kind::Sgm31323 => {
                for (_, level) in &mut writes {
                    *level = (u16::from(*level) * SGM_TOP / 255) as u8;
                }
                // Its lowest current still glows, so a dark lamp is switched off.
                let lit = [0x01, 0x04, 0x10].into_iter().zip(levels).filter(|&(_, level)| level > 0);
                writes.push((0x04, lit.map(|(bit, _)| bit).sum()));
            }
            // An SN3193 applies its new levels only when this register is written.
            Kind::Sn3193(_) => writes.push((0x07, 0x00)),
            Kind::Pca9633 | Kind::Dfrobot => {}
        }
        writes
    }
}

impl fmt::Display for BacklightChip {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = match self.kind {
            Kind::Pca9633 => "PCA9633",
            Kind::Sgm31323 => "SGM31323",
            Kind::Sn3193(_) => "SN3193",
            Kind::Dfrobot => "DFRobot's",
        };
        write!(f, "{name} at {:#04x}", self.address)
    }
}
