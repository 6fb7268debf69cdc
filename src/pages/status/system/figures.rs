//! Numbers as short text with a unit.

use crate::pages::status::reading::{Reading, round};
use crate::pages::status::source::{Scale, Share};

pub fn percent(percent: f64) -> Reading {
    let percent = percent.clamp(0.0, 100.0);
    Reading::figure(format!("{}%", percent.round()), percent)
}

pub fn share(part: u64, whole: u64) -> Option<Reading> {
    (whole > 0).then(|| percent(part as f64 / whole as f64 * 100.0))
}

/// As in `df`, space that is reserved for root counts towards the total alone.
pub fn space(wanted: Share, used: u64, free: u64, total: u64) -> Option<Reading> {
    match wanted {
        Share::Percent => share(used, used.saturating_add(free)),
        Share::Used => Some(bytes(used as f64)),
        Share::Free => Some(bytes(free as f64)),
        Share::Total => Some(bytes(total as f64)),
    }
}

/// In powers of 1024, and at most four characters.
pub fn bytes(count: f64) -> Reading {
    let (mut scaled, mut unit) = (count, 'B');
    for larger in "KMGTPE".chars() {
        if scaled >= 999.5 {
            (scaled, unit) = (scaled / 1024.0, larger);
        }
    }
    let decimals = usize::from(scaled < 9.95 && unit != 'B');
    Reading::figure(format!("{scaled:.decimals$}{unit}"), count)
}

pub fn temperature(millidegrees: i64, scale: Scale, decimals: u8) -> Reading {
    let celsius = millidegrees as f64 / 1000.0;
    let (degrees, letter) = match scale {
        Scale::Celsius => (celsius, 'C'),
        Scale::Fahrenheit => (celsius * 1.8 + 32.0, 'F'),
    };
    let shown = round(degrees, decimals);
    Reading::figure(format!("{shown:.0$}°{letter}", usize::from(decimals)), degrees)
}

pub fn uptime(seconds: u64) -> Reading {
    Reading::text(match (seconds / 86_400, seconds / 3600 % 24, seconds / 60 % 60) {
        (0, 0, minutes) => format!("{minutes}m"),
        (0, hours, minutes) => format!("{hours}h {minutes}m"),
        (days, hours, _) => format!("{days}d {hours}h"),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sizes_fit_four_cells() {
        let counts = [0.0, 999.0, 1000.0, 1536.0, 10_200.0, 1_023_487.0, 1_023_488.0, 32e9, u64::MAX as f64];
        let texts = ["0B", "999B", "1.0K", "1.5K", "10K", "999K", "1.0M", "30G", "16E"];
        assert_eq!(counts.map(|count| bytes(count).text), texts);
    }

    #[test]
    fn temperatures_are_rounded() {
        assert_eq!(
            [48_700, -300, -5500].map(|t| temperature(t, Scale::Celsius, 0).text),
            ["49°C", "0°C", "-6°C"]
        );
        assert_eq!(temperature(100_000, Scale::Fahrenheit, 0).text, "212°F");
    }

    #[test]
    fn uptime_shows_its_two_largest_units() {
        assert_eq!(
            [59, 3600, 86_399, 31_550_400].map(|s| uptime(s).text),
            ["0m", "1h 0m", "23h 59m", "365d 4h"]
        );
    }
}
