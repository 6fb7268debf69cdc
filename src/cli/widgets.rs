//! `bar`, `spark` and `big`.

use anyhow::Result;

use super::argv::{parse_with, text, whole};
use super::stream::follow_lines;
use super::wrong_input;
use crate::cli::session::Session;
use crate::driver::lcd::draw_chart;
use crate::driver::screen::{Align, Screen};
use crate::text::symbols;
use crate::text::widgets::{Chart, SparkRange, big};
use crate::text::{parse_number, parse_numbers};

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
        #[arg(value_parser = parse_with(parse_number))]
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
        #[arg(value_name = "VALUE", required = true, value_parser = parse_with(parse_numbers))]
        values: Vec<Numbers>,
        /// The value of the lowest column [default: the least shown]
        #[arg(long, value_parser = parse_with(parse_number))]
        min: Option<f64>,
        /// The value of a full column; --min is then 0 unless given [default: the greatest shown]
        #[arg(long, value_parser = parse_with(parse_number))]
        max: Option<f64>,
        #[command(flatten)]
        label: Label,
    },
    /// Show numbers as tall as the panel, with any other text beside them
    Big {
        /// Such as 12:34, -3.5 or 21°C [default: each line of standard input, as it arrives]
        #[arg(value_parser = text)]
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
        draw_chart(screen, row, self.label.as_deref().unwrap_or_default(), chart)
    }
}

pub fn run(session: &mut Session, widget: Widget) -> Result<()> {
    match widget {
        Widget::Bar { percent, .. } if !(0.0..=100.0).contains(&percent) => {
            wrong_input!("{percent} is not a percentage from 0 to 100")
        }
        Widget::Bar { row, percent, label } => session.edit(|screen| label.draw_bar(screen, row, percent)),
        Widget::Spark { row, values, min, max, label } => {
            let (values, range) = (values.concat(), SparkRange::new(min, max)?);
            session.edit(|screen| label.draw(screen, row, Chart::Spark(&values, range)))
        }
        Widget::Big { text, align } if !text.is_empty() => {
            session.edit(|screen| draw_big(screen, &text.join(" "), align))
        }
        Widget::Big { .. } if session.in_batch => {
            wrong_input!("in a batch, big needs TEXT, since no line reads standard input")
        }
        Widget::Big { align, .. } => follow_lines(session, |session, line| {
            session.edit(|screen| {
                // One long line, such as an error message, must not end the stream.
                draw_big(screen, line.trim(), align)
                    .or_else(|_| screen.show(&[symbols(line.trim(), screen.rom())], align, true))
            })
        }),
    }
}

fn draw_big(screen: &mut Screen, text: &str, align: Align) -> crate::Result<()> {
    let digits = |screen: &Screen, slots| big(text, screen.cols(), screen.rows(), screen.rom(), slots);
    screen.set_rows(0..screen.rows(), align, digits)
}
