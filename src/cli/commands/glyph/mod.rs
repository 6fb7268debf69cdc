//! `glyph`.

mod edit;
mod editor;
pub mod file;

use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::builder::PossibleValue;

use self::file::{Glyph, Notation, parse_glyph_rows, parse_glyphs, write_glyphs};
use crate::cli::argv::{text, whole};
use crate::cli::exit::wrong_input;
use crate::cli::output;
use crate::cli::session::{Change, Preview, Session};
use crate::driver::lcd::Frame;
use crate::driver::screen::SlotUse;
use crate::error::refuse;
use crate::text;
use crate::text::{icon, icons};

const MAX_WARNINGS: usize = 8;

#[derive(clap::Subcommand)]
#[command(defer = true)]
pub enum Command {
    /// Define a slot, which is then yours until it is freed; `print -e '\0'` shows slot 0
    Set {
        /// 0-7; a file with several glyphs fills the slots from here on
        #[arg(value_parser = whole::<u8>)]
        slot: u8,
        /// The rows from the top, as numbers or pictures such as .#.#.; or an icon's name
        #[arg(value_name = "ROW", required_unless_present = "file", value_parser = text)]
        rows: Vec<String>,
        /// Arduino, C, Python, assembler or BASCOM source, or a picture in text; - is standard input
        #[arg(long, conflicts_with = "rows")]
        file: Option<PathBuf>,
    },
    /// Draw a slot's glyph with the keys or the mouse, and see each change on the display
    Edit {
        /// 0-7
        #[arg(default_value = "0", value_parser = whole::<u8>)]
        slot: u8,
    },
    /// List the slots and the built-in icons
    List,
    /// Preview an icon, a slot, rows or a file
    Show {
        /// An icon's name, a slot, a file, or rows as for `glyph set`
        #[arg(value_name = "GLYPH", required_unless_present = "file", value_parser = text)]
        words: Vec<String>,
        /// A file, as for `glyph set`
        #[arg(long, conflicts_with = "words")]
        file: Option<PathBuf>,
        /// The form to print it in; `glyph set --file` reads each of them back
        #[arg(long = "as", value_name = "FORM", default_value = "picture", ignore_case = true)]
        notation: Notation,
    },
    /// Give a slot back, so that text can borrow it
    Free {
        /// 0-7
        #[arg(value_parser = whole::<u8>)]
        slot: u8,
    },
}

impl clap::ValueEnum for Notation {
    fn value_variants<'a>() -> &'a [Self] {
        &[Self::C, Self::Python, Self::Hex, Self::Picture]
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(PossibleValue::new(match self {
            Self::C => "c",
            Self::Python => "python",
            Self::Hex => "hex",
            Self::Picture => "picture",
        }))
    }
}

pub fn run(session: &mut Session, command: Command) -> Result<()> {
    match command {
        Command::Set { slot, rows, file } => {
            let tall = session.peek()?.screen.registers().function.tall();
            let glyphs = glyphs(session, &rows, file, tall)?;
            session.change(Change::Edit(Box::new(move |screen| {
                screen.check_slot(slot)?;
                let room = screen.slot_count() - slot;
                if glyphs.len() > room.into() {
                    refuse!(
                        "the file has {} glyphs, and from slot {slot} there is room for {room}",
                        glyphs.len()
                    );
                }
                (slot..).zip(&glyphs).try_for_each(|(slot, glyph)| screen.set_glyph(slot, &glyph.shape))
            })))
        }
        Command::Free { slot } => session.draw(Frame::new().free_glyph(slot)),
        Command::Edit { slot } => edit::run(session, slot),
        Command::List => list(session),
        Command::Show { words, file, notation } => show(session, &words, file, notation),
    }
}

/// A lone word is an icon or, failing that, a file.
fn glyphs(session: &mut Session, words: &[String], file: Option<PathBuf>, tall: bool) -> Result<Vec<Glyph>> {
    let is_file = |word: &str| {
        word == "-"
            || Path::new(word).exists()
            || word.contains('/')
            || word.contains('.') && word.starts_with(char::is_alphabetic) && !word.contains([' ', ','])
    };
    match (file, words) {
        (Some(file), _) => from_file(session, &file, tall),
        (None, [word]) if icon(word).is_err() && is_file(word) => from_file(session, word.as_ref(), tall),
        (None, _) => Ok(vec![from_words(words)?]),
    }
}

fn from_file(session: &mut Session, path: &Path, tall: bool) -> Result<Vec<Glyph>> {
    if session.caller().is_batch() && path == Path::new("-") {
        wrong_input!("a line of a batch cannot read standard input");
    }
    let (file, name) = (text::read_file(path)?, text::printable_path(path));
    if let Some(warning) = file.legacy.then(|| output::legacy_warning(&name)).flatten() {
        session.warn(&warning)?;
    }
    let found = parse_glyphs(&file.text, tall).map_err(|error| error.at(&name))?;
    for warning in found.warnings.iter().take(MAX_WARNINGS) {
        session.warn(&format!("{name}: {warning}"))?;
    }
    Ok(found.glyphs)
}

fn from_words(words: &[String]) -> crate::Result<Glyph> {
    let (shape, name) = match words {
        [name] if name.starts_with(char::is_alphabetic) && !name.contains([',', ' ']) => {
            icon(name).map(|icon| (icon.shape, Some(icon.name.into())))?
        }
        rows => (parse_glyph_rows(rows)?, None),
    };
    Ok(Glyph { shape, name, line: 0 })
}

fn list(session: &mut Session) -> Result<()> {
    session.set_preview(Preview::Never);
    let screen = session.peek()?.screen;
    for slot in 0..screen.slot_count() {
        let rows: Vec<_> = screen.slot_shape(slot).rows()[..screen.cell_height()]
            .iter()
            .map(|row| format!("{row:#04x}"))
            .collect();
        let rows = rows.join(" ");
        session.print_line(match screen.slot_use(slot) {
            SlotUse::Free => format!("slot {slot}  free"),
            SlotUse::User => format!("slot {slot}  user  {rows}"),
            SlotUse::Lent(None) => format!("slot {slot}  lent  {rows}"),
            SlotUse::Lent(Some(reads)) => format!("slot {slot}  lent  {rows}  {reads}"),
        })?;
    }
    session.print_line("\nicons, as in print -e '\\{heart}':")?;
    let names: Vec<_> = icons().map(|icon| format!("{:13}", icon.name)).collect();
    names.chunks(6).try_for_each(|names| session.print_line(format_args!("  {}", names.concat().trim_end())))
}

fn show(session: &mut Session, words: &[String], file: Option<PathBuf>, notation: Notation) -> Result<()> {
    session.set_preview(Preview::Never);
    let glyphs = match words {
        [word] if word.len() == 1 && word.starts_with(|c: char| c.is_ascii_digit()) => {
            let (screen, slot) = (session.peek()?.screen, whole(word)?);
            screen.check_slot(slot)?;
            vec![Glyph { shape: screen.slot_shape(slot), name: None, line: 0 }]
        }
        _ => glyphs(session, words, file, false)?,
    };
    session.print(write_glyphs(&glyphs, notation).as_bytes())
}
