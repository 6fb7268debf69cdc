//! `bar`, `spark` and `big`.

use anyhow::Result;

use crate::ErrorKind;
use crate::cli::argv::{parse_with, text, whole};
use crate::cli::exit::{kind, wrong_input};
use crate::cli::follow::follow_latest_line;
use crate::cli::session::Session;
use crate::driver::lcd::{Frame, Lines};
use crate::driver::screen::Align;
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
    label: Option<String>,
}

impl Label {
    pub fn text(&self) -> &str {
        self.label.as_deref().unwrap_or_default()
    }
}

pub fn run(session: &mut Session, widget: Widget) -> Result<()> {
    match widget {
        Widget::Bar { row, percent, label } => session.draw(Frame::new().bar(row, label.text(), percent)),
        Widget::Spark { row, values, min, max, label } => {
            session.draw(Frame::new().spark_between(row, label.text(), &values.concat(), min, max))
        }
        Widget::Big { text, align } if !text.is_empty() => {
            session.draw(Frame::new().big(&text.join(" "), align))
        }
        Widget::Big { .. } if session.caller().is_batch() => {
            wrong_input!("in a batch, big needs TEXT, since no line reads standard input")
        }
        Widget::Big { align, .. } => {
            follow_latest_line(session, |session, line| big_or_plain(session, line.trim(), align))
        }
    }
}

/// One long line, such as an error message, must not end the stream.
fn big_or_plain(session: &mut Session, line: &str, align: Align) -> Result<()> {
    match session.draw(Frame::new().big(line, align)) {
        Err(error) if kind(&error) == ErrorKind::Input => {
            session.draw(Frame::new().show_lines(Lines::Literal(vec![line.into()]), align, true))
        }
        drawn => drawn,
    }
}
