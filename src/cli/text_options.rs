//! The options that the text commands share.

use std::io::IsTerminal;

use anyhow::Result;

use super::session::Session;
use crate::driver::lcd::{Frame, Lines};
use crate::driver::screen::Align;
use crate::text::{characters, number_split_at};

#[derive(clap::Args, Clone, Copy)]
pub struct Escapes {
    /// Understand \n, \\, \0-\7 (a slot), \xNN (a ROM code) and \{heart} (an icon)
    #[arg(short = 'e', long)]
    pub escapes: bool,
}

impl Escapes {
    pub fn lines(self, texts: &[String]) -> Lines {
        Lines::Typed { texts: texts.into(), escapes: self.escapes }
    }

    /// Finds a wrong escape before the display is waited for.
    pub fn check(self, session: &Session, texts: &[String]) -> crate::Result<()> {
        if self.escapes {
            self.lines(texts).symbols(session.settings().rom)?;
        }
        Ok(())
    }

    /// Tells a person at a terminal if the edge of the display cuts a number. Typed text is cut all the same.
    pub fn note_cut_number(self, session: &mut Session, texts: &[String]) -> Result<()> {
        let cols = session.settings().geometry.cols();
        if texts.iter().all(|text| text.len() <= cols) || !std::io::stderr().is_terminal() {
            return Ok(());
        }
        for line in self.lines(texts).symbols(session.settings().rom)? {
            let line = characters(&line);
            if let Some(number) = number_split_at(&line, cols) {
                let number = String::from_iter(&line[number]);
                return session.note(&format!("the display has {cols} columns, so {number} is cut short"));
            }
        }
        Ok(())
    }
}

// How lines fill a screen. As a doc comment, this would become the help of each command that has it.
#[derive(clap::Args)]
pub struct LayoutArgs {
    /// Where short lines go
    #[arg(long, value_enum, default_value_t, ignore_case = true)]
    pub align: Align,
    /// Break long lines at words instead of cutting them
    #[arg(long)]
    wrap: bool,
    #[command(flatten)]
    pub escapes: Escapes,
}

impl LayoutArgs {
    pub fn frame(&self, texts: &[String]) -> Frame {
        let mut frame = Frame::new();
        frame.show_lines(self.escapes.lines(texts), self.align, self.wrap);
        frame
    }

    /// Finds wrong input before the display is waited for.
    pub fn check(&self, session: &mut Session, texts: &[String]) -> Result<()> {
        let geometry = session.settings().geometry;
        if texts.len() > geometry.rows() {
            session.warn(&format!(
                "{} lines do not fit a {geometry} display; quote a line that has spaces, or give --size",
                texts.len()
            ))?;
        }
        self.escapes.check(session, texts)?;
        if self.wrap { Ok(()) } else { self.escapes.note_cut_number(session, texts) }
    }
}
