//! What `doctor` finds, printed as it goes.

use anyhow::Result;

use crate::cli::output;
use crate::text::harmless;
use crate::{Error, ErrorKind};

#[derive(Default)]
pub struct Findings {
    problems: Vec<ErrorKind>,
}

impl Findings {
    pub fn fine(&self, finding: impl AsRef<str>) -> Result<()> {
        print("ok", finding.as_ref())
    }

    pub fn note(&self, finding: impl AsRef<str>) -> Result<()> {
        print("note", finding.as_ref())
    }

    pub fn warn(&self, warnings: &[String]) -> Result<()> {
        warnings.iter().try_for_each(|warning| print("warning", warning))
    }

    pub fn problem(&mut self, error: &Error) -> Result<()> {
        self.problems.push(error.kind());
        print("PROBLEM", &error.to_string())
    }

    pub fn check<T>(&mut self, result: crate::Result<T>) -> Result<Option<T>> {
        match result {
            Ok(value) => Ok(Some(value)),
            Err(error) => self.problem(&error).map(|()| None),
        }
    }

    pub fn count(&self) -> usize {
        self.problems.len()
    }

    /// An error of the first problem's kind, if there was one.
    pub fn verdict(&self) -> crate::Result<()> {
        let summary = format!("found {} problem{}", self.count(), if self.count() == 1 { "" } else { "s" });
        match self.problems.first() {
            None => Ok(()),
            Some(ErrorKind::Input) => Err(Error::input(summary)),
            Some(_) => Err(Error::device(summary)),
        }
    }
}

pub fn print(label: &str, text: &str) -> Result<()> {
    output::line(format_args!("{label:8} {}", harmless(text)))
}
