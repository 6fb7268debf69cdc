//! A column chart, one cell for each value.

use super::{FULL_ROW, HEIGHT, drawn, has_block, solid};
use crate::text::{Rom, RomCell, Symbol};

const READS: [char; HEIGHT] = ['▁', '▂', '▃', '▄', '▅', '▆', '▇', '█'];

/// The last `width` values, as columns one to eight dots high. NaN leaves a gap.
///
/// Without a `range`, the columns span the values shown.
pub fn spark(values: &[f64], range: Option<(f64, f64)>, width: usize, rom: Rom, slots: usize) -> Vec<Symbol> {
    let values = &values[values.len().saturating_sub(width)..];
    let (low, high) = range.unwrap_or_else(|| {
        let finite = values.iter().copied().filter(|value| value.is_finite());
        (finite.clone().reduce(f64::min).unwrap_or(0.0), finite.reduce(f64::max).unwrap_or(0.0))
    });
    let heights: Vec<_> = values.iter().map(|&value| height(value, low.min(high), high.max(low))).collect();
    let palette = Palette::best(&heights, rom, slots);
    heights.iter().map(|height| height.map_or(Symbol::SPACE, |height| palette.symbol(height, rom))).collect()
}

fn height(value: f64, low: f64, high: f64) -> Option<usize> {
    if value.is_nan() {
        return None;
    }
    if value == low && value == high {
        // A steady zero is idle; any other steady value is neither low nor high.
        return Some(if value == 0.0 { 1 } else { HEIGHT / 2 });
    }
    // Halved, so that the differences cannot overflow.
    let share = (value / 2.0 - low / 2.0) / (high / 2.0 - low / 2.0);
    Some(1 + (share.clamp(0.0, 1.0) * (HEIGHT - 1) as f64).round() as usize)
}

/// The heights on offer, as sets with bit 0 for a height of one dot.
#[derive(Clone, Copy)]
struct Palette {
    drawn: u8,
    from_rom: u8,
}

impl Palette {
    const LOWEST: u8 = 1;
    const MIDDLE: u8 = 1 << (HEIGHT / 2 - 1);
    const HIGHEST: u8 = 1 << (HEIGHT - 1);

    /// Chooses which column heights get a glyph slot, so that the chart is as accurate as possible.
    fn best(heights: &[Option<usize>], rom: Rom, slots: usize) -> Self {
        let heights = || heights.iter().flatten().copied();
        let block = if has_block(rom) { Self::HIGHEST } else { 0 };
        let wanted = heights().fold(0, |set, height| set | (1 << (height - 1))) & !block;
        if wanted.count_ones() as usize <= slots {
            return Self { drawn: wanted, from_rom: block };
        }
        // Among solid columns, `-` and `#` would look like something else.
        let from_rom = Self::LOWEST | if slots == 0 { Self::MIDDLE | Self::HIGHEST } else { block };
        let mut counts = [0; HEIGHT];
        heights().for_each(|height| counts[height - 1] += 1);
        let error = |palette: &Self| -> usize {
            (1..)
                .zip(counts)
                .map(|(height, count)| count * palette.nearest(height).abs_diff(height).pow(2))
                .sum()
        };
        let choices = (0..=u8::MAX).filter(|set| set & block == 0 && set.count_ones() as usize == slots);
        choices.map(|drawn| Self { drawn, from_rom }).min_by_key(error).unwrap_or(Self { drawn: 0, from_rom })
    }

    fn nearest(self, wanted: usize) -> usize {
        let offered = (1..=HEIGHT).filter(|height| (self.drawn | self.from_rom) & (1 << (height - 1)) != 0);
        offered.min_by_key(|height| height.abs_diff(wanted)).unwrap_or(wanted)
    }

    fn symbol(self, wanted: usize, rom: Rom) -> Symbol {
        let height = self.nearest(wanted);
        let plain = match height {
            ..=2 => RomCell::ascii(b'_'),
            3..=6 => RomCell::ascii(b'-'),
            _ => solid(rom),
        };
        if self.drawn & (1 << (height - 1)) == 0 {
            return Symbol::Rom(plain);
        }
        let rows = std::array::from_fn(|row| if row + height >= HEIGHT { FULL_ROW } else { 0 });
        drawn(rows, READS[height - 1], plain)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::widgets::testing::{dots, read, slots_used};

    const RAMP: [f64; 8] = [-3.0, -2.0, -1.0, 0.0, 1.0, 2.0, 3.0, 4.0];

    fn chart(values: &[f64], range: Option<(f64, f64)>) -> String {
        read(&spark(values, range, 8, Rom::A00, 8))
    }

    #[test]
    fn columns_are_one_to_eight_dots_high() {
        for rom in Rom::ALL {
            let height = |cell| dots(cell, rom).rows()[..8].iter().filter(|&&row| row == 0x1f).count();
            assert!(spark(&RAMP, None, 16, rom, 8).iter().map(height).eq(1..=8));
        }
    }

    #[test]
    fn the_range_is_given_or_that_of_the_values_shown() {
        assert_eq!(read(&spark(&[900.0, 1.0, 2.0, 8.0], None, 3, Rom::A00, 8)), "▁▂█");
        assert_eq!(chart(&[-9.0, 30.0, 900.0], Some((0.0, 70.0))), "▁▄█");
        assert_eq!(chart(&[4.0, 5.0, 6.0], Some((5.0, 5.0))), "▁▄█");
    }

    #[test]
    fn odd_values_make_a_sensible_chart() {
        assert_eq!(chart(&[], None), "");
        assert_eq!(chart(&[0.0, 0.0], None), "▁▁");
        assert_eq!(chart(&[7.0, 7.0], None), "▄▄");
        assert_eq!(chart(&[f64::MIN, 0.0, f64::MAX], None), "▁▅█");
        assert_eq!(chart(&[1.0, f64::NAN, f64::INFINITY, 2.0], None), "▁ ██");
    }

    #[test]
    fn short_of_slots_it_has_fewer_heights() {
        assert_eq!(read(&spark(&RAMP, None, 8, Rom::A00, 2)), "_▂▂▅▅▅██");
        assert_eq!(read(&spark(&RAMP, None, 8, Rom::A00, 0)), "__----██");
        assert_eq!(read(&spark(&RAMP, None, 8, Rom::A02, 0)), "__----##");
    }

    #[test]
    fn it_keeps_to_its_width_and_slots() {
        let mut random = fastrand::Rng::with_seed(4);
        for rom in Rom::ALL.repeat(200) {
            let values: Vec<_> = (0..20).map(|_| random.f64()).collect();
            let (width, slots) = (random.usize(..=20), random.usize(..=8));
            let cells = spark(&values, None, width, rom, slots);
            assert!(cells.len() == width && slots_used(&cells) <= slots);
        }
    }
}
