//! `bar`, `spark` and `big`.

use anyhow::Result;

use super::argv::{shielded, text, whole};
use super::session::Session;
use super::wrong_input;
use crate::input::{parse_number, parse_numbers};
use crate::screen::{Align, Screen};
use crate::widgets::{Chart, SparkRange, big, labelled};

/// The numbers in one argument. To clap, `Vec<Vec<_>>` would mean something else.
type Numbers = Vec<f64>;

#[derive(clap::Subcommand)]
#[command(defer = true)]
pub enum Widget {
    /// Fill a row with a bar, exact to one dot column
    Bar {
        /// The row, from 0
        #[arg(value_parser = whole::<usize>)]
        row: usize,
        /// From 0 to 100, as 42, 42%, 42.5 or 42,5
        #[arg(value_parser = shielded(parse_number))]
        percent: f64,
        #[command(flatten)]
        label: Label,
    },
    /// Fill a row with a small column chart of the latest values
    Spark {
        /// The row, from 0
        #[arg(value_parser = whole::<usize>)]
        row: usize,
        /// One for each column, oldest first: 3 1 4, or 3,1,4
        #[arg(value_name = "VALUE", required = true, value_parser = shielded(parse_numbers))]
        values: Vec<Numbers>,
        /// The value of the lowest column [default: the least shown]
        #[arg(long, value_parser = shielded(parse_number))]
        min: Option<f64>,
        /// The value of a full column; --min is then 0 unless given [default: the greatest shown]
        #[arg(long, value_parser = shielded(parse_number))]
        max: Option<f64>,
        #[command(flatten)]
        label: Label,
    },
    /// Show numbers as tall as the panel, with any other text beside them
    Big {
        /// Such as 12:34, -3.5 or 21°C
        #[arg(required = true, value_parser = text)]
        text: Vec<String>,
        /// Where the digits go
        #[arg(long, value_enum, default_value_t = Align::Center, ignore_case = true)]
        align: Align,
    },
}

#[derive(clap::Args)]
pub struct Label {
    /// Text in front of it
    #[arg(long, value_name = "TEXT", value_parser = text)]
    pub label: Option<String>,
}

impl Label {
    pub fn draw_bar(&self, screen: &mut Screen, row: usize, percent: f64) -> crate::Result<()> {
        self.draw(screen, row, Chart::Bar(percent))
    }

    fn draw(&self, screen: &mut Screen, row: usize, chart: Chart) -> crate::Result<()> {
        screen.check_row(row)?;
        let label = self.label.as_deref().unwrap_or_default();
        screen.set_rows(row..row + 1, Align::Left, |screen, slots| {
            Ok(vec![labelled(label, chart, screen.cols(), screen.rom(), slots)])
        })
    }
}

pub fn run(session: &mut Session, widget: Widget) -> Result<()> {
    let rom = session.settings.rom;
    match widget {
        Widget::Bar { percent, .. } if !(0.0..=100.0).contains(&percent) => {
            wrong_input!("{percent} is not a percentage from 0 to 100")
        }
        Widget::Bar { row, percent, label } => {
            session.display()?.edit(|screen| label.draw_bar(screen, row, percent))?
        }
        Widget::Spark { row, values, min, max, label } => {
            let (values, range) = (values.concat(), SparkRange::new(min, max)?);
            session.display()?.edit(|screen| label.draw(screen, row, Chart::Spark(&values, range)))?;
        }
        Widget::Big { text, align } => {
            let digits =
                |screen: &Screen, slots| big(&text.join(" "), screen.cols(), screen.rows(), rom, slots);
            session.display()?.edit(|screen| screen.set_rows(0..screen.rows(), align, digits))?;
        }
    }
    Ok(())
}
