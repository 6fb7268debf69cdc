//! A simulated display, whose options are spread over flags, variables and the config.

use super::dice::Dice;
use super::text::quote;
use crate::transcript::Step;

/// A spelling, the columns and the rows.
type Size = (&'static str, usize, usize);

const SIZES: &[Size] = &[
    ("8x1", 8, 1),
    ("8x2", 8, 2),
    ("12x2", 12, 2),
    ("16x1", 16, 1),
    ("16x1-linear", 16, 1),
    ("16x2", 16, 2),
    ("16X2", 16, 2),
    ("16x4", 16, 4),
    ("20x1", 20, 1),
    ("20x2", 20, 2),
    ("20x4", 20, 4),
    ("20×4", 20, 4),
    ("24x2", 24, 2),
    ("40x2", 40, 2),
    ("40x4", 40, 4),
];
const SIZES_AS_SOLD: &[Size] = &[("1602", 16, 2), ("2004", 20, 4), ("0802", 8, 2)];

/// Controllers and ROMs. The seeds take them in turn, so that none is missed.
const CHIPS: &[(&str, &str)] = &[
    ("", ""),
    ("ws0010", "0b"),
    ("hd44780", "a00"),
    ("", "a02"),
    ("ws0010", ""),
    ("", "0b"),
    ("", "cyrillic"),
    ("WS0010", "cyrillic"),
    ("HD44780", "A02"),
];
const CHIPS_OF_0_2_0: &[(&str, &str)] =
    &[("aip31068", ""), ("st7032", ""), ("st7036", ""), ("", "st7032"), ("st7032", "a00")];

/// Keys and their values, which change nothing that is seen.
const OTHER_OPTIONS: &[(&str, &str)] = &[
    ("timing", "safe"),
    ("timing", "slow"),
    ("timing", "80us,4.5ms"),
    ("refresh", "off"),
    ("refresh", "1m30s"),
    ("refresh", "2"),
];
const OTHER_OPTIONS_OF_0_2_0: &[(&str, &str)] =
    &[("repair-after", "1h"), ("repair-after", "off"), ("contrast", "55%")];

pub struct Display {
    pub cols: usize,
    pub rows: usize,
    pub is_oled: bool,
    pub config: Vec<String>,
    /// The config's table of status pages for this display.
    pub status_table: &'static str,
    variables: String,
    flags: String,
}

impl Display {
    pub fn choose(dice: &mut Dice, seed: u64) -> Self {
        let chips = if dice.has_0_2_0 { [CHIPS, CHIPS_OF_0_2_0].concat() } else { CHIPS.to_vec() };
        let (controller, rom) = chips[seed as usize % chips.len()];
        let (size, cols, rows) = dice.pick_or_added(SIZES, SIZES_AS_SOLD);
        let mut display = Self {
            cols,
            rows,
            is_oled: controller.eq_ignore_ascii_case("ws0010"),
            config: Vec::new(),
            status_table: "status",
            variables: String::new(),
            flags: String::new(),
        };
        display.choose_the_simulator(dice);
        display.give(dice, "size", size);
        display.give(dice, "controller", controller);
        display.give(dice, "rom", rom);
        if dice.one_in(2) {
            let (name, value) = dice.pick_or_added(OTHER_OPTIONS, OTHER_OPTIONS_OF_0_2_0);
            display.give(dice, name, value);
        }
        if dice.has_0_2_0 && dice.one_in(8) {
            display.flags += " --plain-letters";
        }
        display
    }

    fn choose_the_simulator(&mut self, dice: &mut Dice) {
        match dice.below(8) {
            0 => self.variables += dice.pick(&["LCDCTL_SIM=1 ", "LCDCTL_SIM=true "]),
            1 => self.flags += " --sim",
            2 => {
                self.config.push("i2c = '250:0x27'".into());
                self.flags += " --sim";
            }
            3 => {
                self.config.extend(["default-lcd = 'desk'", "[lcd.desk]", "sim = true"].map(String::from));
                self.status_table = dice.pick(&["status", "lcd.desk.status"]);
            }
            _ => {
                let line = format!("{} = {}", dice.key("sim"), dice.pick(&["true", "true", "'yes'", "1"]));
                self.config.push(line);
            }
        }
    }

    /// An empty value leaves the option at its default.
    fn give(&mut self, dice: &mut Dice, name: &str, value: &str) {
        if value.is_empty() {
            return;
        }
        let variable = name.to_uppercase().replace('-', "_");
        match dice.below(8) {
            0 => self.variables += &format!("LCDCTL_{variable}={} ", quote(value)),
            1 => self.flags += &format!(" --{name} {}", quote(value)),
            2 => self.flags += &format!(" --{name}={}", quote(value)),
            _ => self.config.push(format!("{} = \"{value}\"", dice.key(name))),
        }
    }

    pub fn viewer(&self) -> String {
        format!("{}lcdctl{}", self.variables, self.flags)
    }

    /// A command whose output is its answer. The flags go before it or after it.
    pub fn ask(&self, dice: &mut Dice, words: &str) -> Step {
        let command = if dice.one_in(3) && !words.contains(" -- ") {
            format!("% {}lcdctl {words}{}", self.variables, self.flags)
        } else {
            format!("% {} {words}", self.viewer())
        };
        Step { command, ..Step::default() }
    }

    /// A command whose output is the simulator's drawing, which would only repeat the glass.
    pub fn draw(&self, dice: &mut Dice, words: &str) -> Step {
        let mut step = self.ask(dice, words);
        step.command += " >/dev/null";
        step
    }
}
