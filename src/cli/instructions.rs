//! The controller's instructions, as commands.

use anyhow::Result;
use clap::ValueEnum;

use super::argv::{parse_with, whole};
use super::wrong_input;
use crate::cli::session::Session;
use crate::driver::controller::Model;
use crate::driver::hd44780::{Byte, Control, Direction, Entry, Function, Instruction};
use crate::driver::lcd;
use crate::driver::screen::Screen;
use crate::error::refuse;
use crate::text::parse_byte;

/// More would hold the display for seconds.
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
    let sends = match &command {
        Command::Shift { count, .. } => *count,
        Command::Raw { bytes, .. } => bytes.len(),
        _ => 1,
    };
    if sends > MAX_BYTES {
        wrong_input!("{sends} is too many; one command takes at most {MAX_BYTES}");
    }
    let repeated = |instruction: Instruction| vec![Byte::from(instruction); sends];
    let model = session.settings.controller;
    session.change(|display| match command {
        Command::Init => display.init(),
        Command::Clear => display.clear(),
        Command::Home => display.send(|_| repeated(Instruction::Home)),
        Command::Entry { direction, shift } => display.send(|now| {
            let direction = direction.map_or(now.entry.direction, Direction::from);
            repeated(Instruction::EntryMode(Entry { direction, shift: or_keep(shift, now.entry.shift) }))
        }),
        Command::Display { state, cursor, blink } => display.send(|now| {
            repeated(Instruction::DisplayControl(Control {
                on: or_keep(state, now.control.on),
                cursor: or_keep(cursor, now.control.cursor),
                blink: or_keep(blink, now.control.blink),
            }))
        }),
        Command::Shift { what: Shifted::Display, direction, .. } => {
            display.send(|_| repeated(Instruction::ShiftDisplay(direction.into())))
        }
        Command::Shift { what: Shifted::Cursor, direction, .. } => {
            display.send(|_| repeated(Instruction::MoveCursor(direction.into())))
        }
        Command::Function { ref lines, ref font } => {
            display.edit(|screen| set_function(screen, model, lines.as_deref(), font.as_deref()))
        }
        Command::Cursor { row, col } => display.set_cursor(row, col),
        Command::Address { ram: RamName::Ddram, address } => {
            display.execute(lcd::Instruction::SetDdramAddress(address))
        }
        Command::Address { ram: RamName::Cgram, address } => {
            display.execute(lcd::Instruction::SetCgramAddress(address))
        }
        Command::Raw { register, ref bytes } => {
            let byte = if matches!(register, Register::Command) { Byte::Command } else { Byte::Data };
            display.send_raw(&bytes.iter().copied().map(byte).collect::<Vec<_>>())
        }
    })
}

fn set_function(
    screen: &mut Screen,
    model: Model,
    lines: Option<&str>,
    font: Option<&str>,
) -> crate::Result<()> {
    let now = screen.registers().function;
    let two_lines = lines.map_or(now.two_lines(), |lines| lines == "2");
    let tall = font.map(|font| font.eq_ignore_ascii_case("5x10"));
    if two_lines && tall == Some(true) {
        refuse!("the 5x10 font exists only in one-line mode; add --lines 1");
    }
    let function = Function::new(two_lines, tall.unwrap_or(now.tall()));
    model.check(Instruction::FunctionSet { eight_bit: true, function }.into())?;
    screen.set_function(function);
    Ok(())
}
