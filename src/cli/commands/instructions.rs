//! The controller's instructions, as commands.

use anyhow::Result;
use clap::ValueEnum;

use crate::cli::argv::{parse_with, whole};
use crate::cli::exit::wrong_input;
use crate::cli::session::{Change, Session};
use crate::driver::hd44780::{Byte, Direction, Registers};
use crate::driver::lcd::{Frame, Instruction};
use crate::error::refuse;
use crate::text::parse_byte;

/// The most bytes for one command. More would hold the display for seconds.
const MAX_BYTES: usize = 1024;

#[derive(clap::Subcommand)]
#[command(defer = true)]
pub enum Command {
    /// Run the datasheet's initialisation, resetting text, modes and glyph slots; never required
    Init,
    /// Clear display
    Clear,
    /// Return home: the cursor to the top left, and no shift
    Home,
    /// Entry mode set; what is not named stays
    Entry {
        /// Which way the cursor moves after a character
        #[arg(long, ignore_case = true)]
        direction: Option<Side>,
        /// Whether the display shifts instead
        #[arg(long, ignore_case = true)]
        shift: Option<Switch>,
    },
    /// Display control; what is not named stays
    Display {
        /// Show or hide the text, which is kept
        #[arg(ignore_case = true)]
        state: Option<Switch>,
        /// The underline cursor
        #[arg(long, ignore_case = true)]
        cursor: Option<Switch>,
        /// The blinking block
        #[arg(long, ignore_case = true)]
        blink: Option<Switch>,
    },
    /// Cursor or display shift
    Shift {
        /// What moves
        #[arg(ignore_case = true)]
        what: Shifted,
        /// Which way
        #[arg(ignore_case = true)]
        direction: Side,
        /// How many cells
        #[arg(value_name = "N", default_value = "1", value_parser = whole::<usize>)]
        count: usize,
    },
    /// Function set; what is not named stays
    Function {
        /// The controller's line count; one line leaves half of a two-line panel dark
        #[arg(long, value_parser = ["1", "2"])]
        lines: Option<String>,
        /// 5x10 needs one line, and has four glyph slots
        #[arg(long, value_parser = ["5x8", "5x10"], ignore_case = true)]
        font: Option<String>,
    },
    /// Move the cursor
    Cursor {
        /// From 0
        #[arg(value_parser = whole::<usize>)]
        row: usize,
        /// From 0
        #[arg(value_parser = whole::<usize>)]
        col: usize,
    },
    /// Set DDRAM or CGRAM address
    Address {
        /// Text or glyph memory
        #[arg(ignore_case = true)]
        ram: RamName,
        /// Such as 0x40; a 40x4's second controller starts at 0x80
        #[arg(value_name = "N", value_parser = parse_with(parse_byte))]
        address: u8,
    },
    /// Send exactly these bytes; later commands know their effect
    Raw {
        /// With RS low or high
        #[arg(ignore_case = true)]
        register: Register,
        /// Such as 0x0E, 14 or 0b1110
        #[arg(value_name = "BYTE", required = true, value_parser = parse_with(parse_byte))]
        bytes: Vec<u8>,
    },
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Switch {
    On,
    Off,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Side {
    Left,
    Right,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Shifted {
    Display,
    Cursor,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum RamName {
    Ddram,
    Cgram,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Register {
    Command,
    Data,
}

impl From<Side> for Direction {
    fn from(side: Side) -> Self {
        if matches!(side, Side::Left) { Self::Left } else { Self::Right }
    }
}

fn or_keep(switch: Option<Switch>, now: bool) -> bool {
    switch.map_or(now, |switch| switch == Switch::On)
}

pub fn run(session: &mut Session, command: Command) -> Result<()> {
    match command {
        Command::Init => session.change(Change::Initialise),
        Command::Clear => execute(session, 1, |_| Ok(Instruction::Clear)),
        Command::Home => execute(session, 1, |_| Ok(Instruction::Home)),
        Command::Entry { direction, shift } => execute(session, 1, move |now| {
            let direction = direction.map_or(now.entry.direction, Direction::from);
            Ok(Instruction::EntryMode { direction, shift: or_keep(shift, now.entry.shift) })
        }),
        Command::Display { state, cursor, blink } => execute(session, 1, move |now| {
            Ok(Instruction::DisplayControl {
                on: or_keep(state, now.control.on),
                cursor: or_keep(cursor, now.control.cursor),
                blink: or_keep(blink, now.control.blink),
            })
        }),
        Command::Shift { what, direction, count } => execute(session, count, move |_| {
            Ok(match what {
                Shifted::Display => Instruction::ShiftDisplay(direction.into()),
                Shifted::Cursor => Instruction::MoveCursor(direction.into()),
            })
        }),
        Command::Function { lines, font } => {
            execute(session, 1, move |now| function_set(now, lines.as_deref(), font.as_deref()))
        }
        Command::Cursor { row, col } => session.draw(Frame::new().set_cursor(row, col)),
        Command::Address { ram, address } => execute(session, 1, move |_| {
            Ok(match ram {
                RamName::Ddram => Instruction::SetDdramAddress(address),
                RamName::Cgram => Instruction::SetCgramAddress(address),
            })
        }),
        Command::Raw { register, bytes } => {
            check_count(bytes.len())?;
            let byte = if matches!(register, Register::Command) { Byte::Command } else { Byte::Data };
            session.change(Change::Raw(bytes.into_iter().map(byte).collect()))
        }
    }
}

/// Sends `count` times the instruction that `choose` picks, knowing the present modes.
fn execute(
    session: &mut Session,
    count: usize,
    choose: impl Fn(Registers) -> crate::Result<Instruction> + 'static,
) -> Result<()> {
    check_count(count)?;
    session.change(Change::Execute(Box::new(move |now| Ok(vec![choose(now)?; count]))))
}

fn check_count(count: usize) -> Result<()> {
    if count > MAX_BYTES {
        wrong_input!("{count} is too many; one command takes at most {MAX_BYTES}");
    }
    Ok(())
}

fn function_set(now: Registers, lines: Option<&str>, font: Option<&str>) -> crate::Result<Instruction> {
    let two_lines = lines.map_or(now.function.two_lines(), |lines| lines == "2");
    let tall_font = match font {
        Some(font) => font.eq_ignore_ascii_case("5x10"),
        None => now.function.tall() && !two_lines,
    };
    if two_lines && tall_font {
        refuse!("the 5x10 font exists only in one-line mode; add --lines 1");
    }
    Ok(Instruction::FunctionSet { two_lines, tall_font })
}
