//! Units of measure, so that `900 mV` is less than `3V`.

use crate::pages::status::read::no_value::NoValue;
use crate::pages::status::read::reading::{Outcome, Reading, as_decimal, multiplier};
use crate::text::{Figure, printable};

const PREFIXES: [(char, f64); 12] = [
    ('n', 1e-9),
    ('µ', 1e-6),
    ('μ', 1e-6),
    ('u', 1e-6),
    ('m', 1e-3),
    ('c', 1e-2),
    ('h', 1e2),
    ('k', 1e3),
    ('K', 1e3),
    ('M', 1e6),
    ('G', 1e9),
    ('T', 1e12),
];

/// The spellings of a unit, what it measures, and its size in the first unit of that.
const UNITS: [(&[&str], &str, f64); 27] = [
    (&["V", "v", "Volts", "volts"], "voltage", 1.0),
    (&["A", "Amps", "amps"], "current", 1.0),
    (&["W", "w", "Watts", "watts"], "power", 1.0),
    (&["Wh"], "energy", 1.0),
    (&["Ah"], "charge", 1.0),
    (&["Ω", "ohm"], "resistance", 1.0),
    (&["Hz"], "frequency", 1.0),
    (&["Pa"], "pressure", 1.0),
    (&["bar"], "pressure", 1e5),
    (&["g"], "mass", 1.0),
    (&["g/m3", "g/m³"], "density", 1.0),
    (&["l", "L"], "volume", 1.0),
    (&["m"], "length", 1.0),
    (&["m/s"], "speed", 1.0),
    (&["m/h"], "speed", 1.0 / 3600.0),
    (&["mph"], "speed", 0.447_04),
    (&["ppm"], "concentration", 1.0),
    (&["ppb"], "concentration", 1e-3),
    (&["s", "sec", "seconds", "Seconds"], "time", 1.0),
    (&["m", "min", "minutes", "Minutes"], "time", 60.0),
    (&["h", "hours", "Hours"], "time", 3600.0),
    (&["d", "days", "Days"], "time", 86_400.0),
    (&["bit", "b", "bit/s", "bits/sec", "b/s", "bps"], "bits", 1.0),
    (&["B", "B/s"], BYTES, 1.0),
    (&["kB", "kiB", "kB/s"], BYTES, 1024.0),
    (&["°C", "℃", "C"], TEMPERATURE, 1.0),
    (&["°F", "℉", "F"], TEMPERATURE, FAHRENHEIT),
];

const BYTES: &str = "bytes";
const TEMPERATURE: &str = "temperature";
const FAHRENHEIT: f64 = 5.0 / 9.0;

#[derive(Clone, Copy)]
struct Unit {
    measures: &'static str,
    size: f64,
}

impl Unit {
    /// This unit's value at the zero of its kind's first unit, such as 32 for °F.
    fn zero(self) -> f64 {
        if self.measures == TEMPERATURE && self.size == FAHRENHEIT { 32.0 } else { 0.0 }
    }
}

/// Whether the two are the same text, or the same number with at most a unit.
pub fn is_equal(left: &Reading, right: &Reading) -> bool {
    let are_figures = left.is_figure() && right.is_figure();
    left.text == right.text
        || (are_figures && in_unit_of(left, right).is_ok_and(|right| left.number == Some(right)))
}

/// Converts the number of `reading` to the unit of `model`. It is unchanged unless both units are known.
pub fn in_unit_of(model: &Reading, reading: &Reading) -> Outcome<f64> {
    let number = reading.needed_number()?;
    let (wanted, given) = (meanings(model), meanings(reading));
    if wanted.is_empty() || given.is_empty() {
        return Ok(number);
    }
    let alike = |to: &Unit| Some((*given.iter().find(|from| from.measures == to.measures)?, *to));
    match wanted.iter().find_map(alike) {
        Some((from, to)) if from.size == to.size => Ok(number),
        Some((from, to)) => Ok(as_decimal((number - from.zero()) * from.size / to.size + to.zero())),
        None => {
            let both = format!("'{}' and '{}'", printable(&model.text), printable(&reading.text));
            Err(NoValue::new("the units do not measure the same thing", both))
        }
    }
}

/// What the reading's unit may be, the likeliest first: `m` is metres or minutes.
fn meanings(reading: &Reading) -> Vec<Unit> {
    let Some(figure) = Figure::find(&reading.text) else { return Vec::new() };
    if multiplier(&figure).is_some_and(|multiplier| multiplier > 1.0) {
        return vec![Unit { measures: BYTES, size: 1.0 }];
    }
    let written = figure.after.trim();
    let prefixed =
        PREFIXES.iter().filter_map(|&(prefix, factor)| Some((written.strip_prefix(prefix)?, factor)));
    let mut meanings = Vec::new();
    for (name, factor) in std::iter::once((written, 1.0)).chain(prefixed) {
        let named = UNITS.iter().filter(|(spellings, ..)| spellings.contains(&name));
        meanings.extend(named.map(|&(_, measures, size)| Unit { measures, size: size * factor }));
    }
    meanings
}
