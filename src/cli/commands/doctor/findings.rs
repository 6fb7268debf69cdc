//! What `doctor` finds, printed as it goes.

use anyhow::Result;

use crate::cli::output;
use crate::text::harmless;
use crate::{Error, ErrorKind};

#[derive(Default)]
pub struct Findings {
    problems: Vec<ErrorKind>,
    warnings: usize,
    unknowns: usize,
    /// Whether the output is for a bug report, which quotes nothing of `[status]`.
    is_report: bool,
}

impl Findings {
    pub fn new(is_report: bool) -> Self {
        Self { is_report, ..Self::default() }
    }

    pub fn warn_quoting_status(&mut self, start: &str, quotation: &str) -> Result<()> {
        let end =
            if self.is_report { "a field, which `lcdctl doctor` without --report names" } else { quotation };
        self.warn(&[format!("{start} {end}")])
    }

    pub fn fine(&self, finding: impl AsRef<str>) -> Result<()> {
        print("ok", finding.as_ref())
    }

    pub fn note(&self, finding: impl AsRef<str>) -> Result<()> {
        print("note", finding.as_ref())
    }

    pub fn warn(&mut self, warnings: &[String]) -> Result<()> {
        self.warnings += warnings.len();
        warnings.iter().try_for_each(|warning| print("warning", warning))
    }

    /// Something about the configured display that could not be checked.
    pub fn unknown(&mut self, finding: impl AsRef<str>) -> Result<()> {
        self.unknowns += 1;
        print("unknown", finding.as_ref())
    }

    /// Names the warnings and unknowns, if there are any, for the summary.
    pub fn reservations(&self) -> Option<String> {
        let lines = |count, label| match count {
            0 => None,
            1 => Some(format!("the line marked '{label}'")),
            _ => Some(format!("the {count} lines marked '{label}'")),
        };
        let parts: Vec<_> =
            lines(self.warnings, "warning").into_iter().chain(lines(self.unknowns, "unknown")).collect();
        (!parts.is_empty()).then(|| parts.join(" and "))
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
