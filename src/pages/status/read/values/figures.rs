//! Numbers as short text with a unit.

use crate::pages::status::read::reading::{Outcome, Reading};

pub fn percent(percent: f64) -> Reading {
    let percent = percent.clamp(0.0, 100.0);
    Reading::figure(format!("{}%", percent.round()), percent)
}

pub fn share(part: u64, whole: u64) -> Outcome {
    if whole == 0 {
        return Err("its total is 0".into());
    }
    Ok(percent(part as f64 / whole as f64 * 100.0))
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sizes_fit_four_cells() {
        let counts = [0.0, 999.0, 1000.0, 1536.0, 10_200.0, 1_023_487.0, 1_023_488.0, 32e9, u64::MAX as f64];
        let texts = ["0B", "999B", "1.0K", "1.5K", "10K", "999K", "1.0M", "30G", "16E"];
        assert_eq!(counts.map(|count| bytes(count).text), texts);
    }
}
