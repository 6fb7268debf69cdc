//! A label with a bar or a column chart after it.

use super::{bar, spark};
use crate::error::{Result, refuse};
use crate::text::{Rom, Symbol, cut, spell_within, symbols};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Chart<'a> {
    /// In percent.
    Bar(f64),
    Spark(&'a [f64], SparkRange),
}

/// The values of the lowest and the highest column. What is not given comes from the values shown.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct SparkRange {
    min: Option<f64>,
    max: Option<f64>,
}

impl SparkRange {
    /// With only `max`, the range starts at 0.
    pub fn new(min: Option<f64>, max: Option<f64>) -> Result<Self> {
        let min = min.or(max.map(|_| 0.0));
        if let Some((min, max)) = min.zip(max).filter(|(min, max)| min >= max) {
            refuse!("--max must be above --min, and {max} is not above {min}");
        }
        Ok(Self { min, max })
    }

    fn around(self, shown: &[f64]) -> Option<(f64, f64)> {
        let min = self.min?;
        let greatest = shown.iter().copied().filter(|&value| value > min).reduce(f64::max);
        Some((min, self.max.or(greatest).unwrap_or(f64::MAX)))
    }
}

/// The most cells that a label takes.
pub fn label_room(cols: usize) -> usize {
    (cols * 3 / 4).saturating_sub(1)
}

/// A row of at most `cols` cells. The label is served first, and takes up to three quarters of them. It is
/// never cut inside a number.
pub fn labelled(label: &str, chart: Chart, cols: usize, rom: Rom, slots: usize) -> Vec<Symbol> {
    let room = label_room(cols);
    let mut row = symbols(label, rom);
    cut(&mut row, room);
    let mut spelling = spell_within(&row, rom, slots);
    while spelling.width() > room {
        let shorter = row.len() - 1;
        cut(&mut row, shorter);
        spelling = spell_within(&row, rom, slots);
    }
    let gap = row.last().is_some_and(|last| *last != Symbol::SPACE);
    let width = spelling.width() + usize::from(gap);
    row = spelling.with_room_for_letters(&row);
    row.resize(width, Symbol::SPACE);
    let (width, slots) = (cols.saturating_sub(width), spelling.left.free);
    row.extend(match chart {
        Chart::Bar(percent) => bar(percent, width, rom, slots),
        Chart::Spark(values, range) => {
            let shown = &values[values.len().saturating_sub(width)..];
            spark(shown, range.around(shown), width, rom, slots)
        }
    });
    row
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::widgets::testing::read;

    #[test]
    fn a_label_is_never_cut_inside_a_number() {
        assert_eq!(read(&labelled("Download 1234", Chart::Bar(100.0), 16, Rom::A00, 0)), "Download ███████");
    }

    #[test]
    fn a_long_label_leaves_a_quarter_to_the_chart() {
        let row = |label| read(&labelled(label, Chart::Bar(100.0), 8, Rom::A00, 0));
        assert_eq!(
            ["", "CPU", "CPU ", "Processor", "€"].map(row),
            ["████████", "CPU ████", "CPU ████", "Proce ██", "EUR ████"]
        );
    }

    #[test]
    fn a_range_is_completed_from_the_values_shown() {
        let row = |min, max| {
            let chart = Chart::Spark(&[99.0, 7.0, 14.0], SparkRange::new(min, max).unwrap());
            read(&labelled("", chart, 2, Rom::A00, 8))
        };
        assert_eq!([row(None, None), row(Some(0.0), None), row(None, Some(49.0))], ["▁█", "▅█", "▂▃"]);
        assert!(SparkRange::new(None, Some(0.0)).is_err());
    }
}
