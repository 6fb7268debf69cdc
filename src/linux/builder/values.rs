//! The builder's choices. Each `name` is the value of the option that it stands for.

use std::time::Duration;

/// Declares an enum of choices, with the name of each.
macro_rules! choices {
    ($(#[$about:meta])* $choice:ident { $($(#[$doc:meta])* $variant:ident = $name:literal,)* }) => {
        $(#[$about])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum $choice {
            $($(#[$doc])* $variant,)*
        }

        impl $choice {
            #[cfg(test)]
            pub(super) const ALL: &[Self] = &[$(Self::$variant),*];

            pub(super) fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }
        }
    };
}

choices! {
    /// A known way of wiring a display, or a module that has its own I2C port.
    Wiring {
        /// On GPIO, as raspberrypi-spy and LCDproc wire it.
        Spy = "spy",
        /// On GPIO, as Adafruit's Pi guide wires it.
        Adafruit = "adafruit",
        /// On GPIO, as the `hd44780-lcd` overlay has it.
        Overlay = "overlay",
        /// Nearly all I2C backpacks. This is the default on I2C.
        Pcf8574 = "pcf8574",
        /// The same, with the backlight inverted.
        Lcm1602 = "lcm1602",
        /// The mjkdz and GY-LCD backpacks.
        Mjkdz = "mjkdz",
        /// Electrofun's LCDXIO.
        Lcdxio = "lcdxio",
        /// Adafruit's backpack, product 292.
        Mcp23008 = "mcp23008",
        /// Adafruit's RGB plate.
        AdafruitPlate = "adafruit-plate",
        /// Grove's 16x2 with a plain backlight.
        Grove = "grove",
        /// Grove's RGB 16x2, before version 5.
        GroveRgb = "grove-rgb",
        /// Grove's RGB 16x2, version 5.
        GroveRgb5 = "grove-rgb5",
        /// Waveshare's LCD1602 I2C.
        Waveshare = "waveshare",
        /// Waveshare's LCD1602 RGB.
        WaveshareRgb = "waveshare-rgb",
        /// DFRobot's 16x2 of one colour, with its backlight chip at 0x60.
        Dfrobot = "dfrobot",
        /// The same, version 1.1: at 0x6b.
        Dfrobot11 = "dfrobot11",
        /// DFRobot's RGB 16x2, with its backlight chip at 0x60.
        DfrobotRgb = "dfrobot-rgb",
        /// The same, version 1.1: at 0x6b.
        DfrobotRgb11 = "dfrobot-rgb11",
        /// The same, version 2: at 0x2d.
        DfrobotRgb2 = "dfrobot-rgb2",
        /// The AQM0802, an 8x2.
        Aqm0802 = "aqm0802",
        /// The AQM1602.
        Aqm1602 = "aqm1602",
        /// Any ST7032i on 5 V.
        St7032On5v = "st7032-5v",
        /// Newhaven's NHD-C0216CiZ.
        NhdC0216ciz = "nhd-c0216ciz",
        /// Newhaven's NHD-C0220BiZ, a 20x2.
        NhdC0220biz = "nhd-c0220biz",
    }
}

choices! {
    /// The chip of a backpack whose pins are given one by one.
    Expander {
        /// Also the PCF8574A.
        Pcf8574 = "pcf8574",
        /// Pins 0-7.
        Mcp23008 = "mcp23008",
        /// Port A is pins 0-7, and port B 8-15.
        Mcp23017 = "mcp23017",
    }
}

choices! {
    /// The display's controller.
    Controller {
        /// Also its clones, such as the ST7066 and KS0066.
        Hd44780 = "hd44780",
        /// The controller of character OLEDs.
        Ws0010 = "ws0010",
        /// On I2C, with no backpack.
        Aip31068 = "aip31068",
        /// On I2C, with no backpack. Its contrast is set by command.
        St7032 = "st7032",
        /// Like the ST7032.
        St7036 = "st7036",
    }
}

choices! {
    /// The set of characters that the controller was made with.
    Rom {
        /// Japanese; by far the most common.
        A00 = "a00",
        /// European, with Cyrillic capitals.
        A02 = "a02",
        /// The ST7066's 0B: Western European and Greek.
        St0b = "0b",
        /// English and Russian.
        Cyrillic = "cyrillic",
        /// The ST7032's: Japanese and Western European.
        St7032 = "st7032",
    }
}

/// How long the controller is given for each instruction.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Timing {
    /// Enough for a slow oscillator, and for a 5 V module run at 3 V.
    Safe,
    /// Enough for a typical controller, and no more.
    Fast,
    /// For the slowest clones.
    Slow,
    /// Exactly these waits.
    Custom {
        /// After most instructions; at most 10 ms.
        exec: Duration,
        /// After Clear display and Return home; from `exec` to 100 ms.
        clear: Duration,
    },
}

impl Timing {
    pub(super) fn name(self) -> String {
        match self {
            Self::Safe => "safe".into(),
            Self::Fast => "fast".into(),
            Self::Slow => "slow".into(),
            Self::Custom { exec, clear } => format!("{},{}", micros(exec), micros(clear)),
        }
    }
}

/// Rounded up, so that no wait is cut short.
pub(super) fn micros(time: Duration) -> String {
    format!("{}us", time.as_nanos().div_ceil(1000))
}
