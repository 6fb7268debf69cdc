//! The names of days and months in other languages, whether or not the system has their locale.

mod table;

use std::str::FromStr;

use jiff::ZonedDateTime;

use crate::error::refuse;
use crate::text::printable;
use crate::{Error, Result};

/// Where each list starts among a locale's fields, after its own name.
const SHORT_DAYS: usize = 1;
const DAYS: usize = SHORT_DAYS + 7;
const SHORT_MONTHS: usize = DAYS + 7;
const MONTHS: usize = SHORT_MONTHS + 12;
/// Months as they are named without a day. Only the languages that have such forms list them.
const LONE_MONTHS: usize = MONTHS + 12;
const LONE_SHORT_MONTHS: usize = LONE_MONTHS + 12;

/// A language whose first country in the alphabet is not the one that people mean.
const USUAL_COUNTRIES: [&str; 6] = ["en_US", "el_GR", "sv_SE", "ca_ES", "sr_RS", "zh_CN"];

/// A locale, as its line of the table.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Locale(&'static str);

impl Default for Locale {
    fn default() -> Self {
        Self(table::TEXT.lines().next().unwrap_or_default())
    }
}

impl Locale {
    /// Replaces the codes for days and months in a `strftime` format by the names at `time`.
    pub fn fill_in_names(self, format: &str, time: &ZonedDateTime) -> String {
        let (mut filled, mut rest) = (String::new(), format);
        while let Some((before, code)) = rest.split_once('%') {
            filled.push_str(before);
            let letters = code.trim_start_matches(|c: char| "_-^#".contains(c) || c.is_ascii_digit());
            let flags = &code[..code.len() - letters.len()];
            let length = letters.chars().take(1 + usize::from(letters.starts_with('O'))).map(char::len_utf8);
            let (letters, after) = letters.split_at(length.sum());
            match self.name(letters, time) {
                Some(name) if flags.contains('^') => filled.push_str(&name.to_uppercase().replace('%', "%%")),
                Some(name) => filled.push_str(&name.replace('%', "%%")),
                None if letters == "c" => filled.push_str(&self.fill_in_names("%a %b %e %T %Y", time)),
                None => filled.extend(["%", flags, letters]),
            }
            rest = after;
        }
        filled + rest
    }

    fn name(self, code: &str, time: &ZonedDateTime) -> Option<&'static str> {
        let day = time.weekday().to_sunday_zero_offset() as usize;
        let month = time.month() as usize - 1;
        // Some locales pad their short names to one width.
        let field = |index| self.0.split(table::SEPARATOR).nth(index).map(str::trim);
        match code {
            "a" => field(SHORT_DAYS + day),
            "A" => field(DAYS + day),
            "b" | "h" => field(SHORT_MONTHS + month),
            "B" => field(MONTHS + month),
            "Ob" | "Oh" => field(LONE_SHORT_MONTHS + month).or(field(SHORT_MONTHS + month)),
            "OB" => field(LONE_MONTHS + month).or(field(MONTHS + month)),
            _ => None,
        }
    }

    fn id(self) -> &'static str {
        self.0.split(table::SEPARATOR).next().unwrap_or_default()
    }
}

impl FromStr for Locale {
    type Err = Error;

    /// Takes `it_IT`, `it-it`, `it_IT.UTF-8`, `sr_RS@latin` or `it`.
    fn from_str(text: &str) -> Result<Self> {
        let lower_case = text.trim().to_lowercase().replace('-', "_");
        let (id, variant) = lower_case.split_once('@').unwrap_or((&lower_case, ""));
        let id = id.split('.').next().unwrap_or_default();
        let all = || table::TEXT.lines().map(Self);
        let find = |id: &str| all().find(|locale| locale.id().eq_ignore_ascii_case(id));
        let code = id.split('_').next().unwrap_or_default();
        let language = format!("{code}_");
        let of_language = || {
            let usual = USUAL_COUNTRIES.iter().find(|usual| usual.starts_with(&language));
            let first = || all().find(|locale| locale.id().starts_with(&language));
            usual.and_then(|usual| find(usual)).or_else(|| find(&format!("{language}{code}"))).or_else(first)
        };
        match find(&format!("{id}_{variant}")).or_else(|| find(id)).ok_or_else(of_language) {
            Ok(locale) => Ok(locale),
            Err(_) if id == "c" => Ok(Self::default()),
            Err(Some(locale)) if !id.contains('_') => Ok(locale),
            Err(Some(like)) => {
                refuse!("no locale is called '{}'; did you mean '{}'?", printable(text), like.id())
            }
            Err(None) => refuse!("no locale is called '{}'; write one such as it_IT", printable(text)),
        }
    }
}

#[cfg(test)]
mod tests {
    use jiff::Timestamp;
    use jiff::tz::TimeZone;

    use super::*;

    /// Formats Monday 2025-05-05.
    fn filled(locale: &str, format: &str) -> String {
        let time = Timestamp::constant(1_746_403_200, 0).to_zoned_datetime(TimeZone::UTC);
        locale.parse::<Locale>().unwrap().fill_in_names(format, &time)
    }

    #[test]
    fn only_the_names_are_filled_in() {
        assert_eq!(filled("it_IT", "%a %A %-d %b %^B %%A %é%"), "lun lunedì %-d mag MAGGIO %%A %é%");
        assert_eq!(filled("C", "%c %OB"), "Mon May %e %T %Y May");
        assert_eq!(filled("pl_PL", "%B %OB %Ob"), "maja maj maj");
        assert_eq!(filled("ru_RU", "%b %Ob"), "мая май");
    }

    #[test]
    fn a_locale_is_known_in_any_spelling() {
        let id = |text: &str| text.parse::<Locale>().map(Locale::id).unwrap();
        assert_eq!(["it-it", "it_IT.UTF-8", "it_IT@euro", " IT "].map(id), ["it_IT"; 4]);
        assert_eq!(
            ["sr_RS.UTF-8@latin", "sv", "uk", "C.UTF-8"].map(id),
            ["sr_RS_latin", "sv_SE", "uk_UA", "POSIX"]
        );
        for text in ["", "it_XX", "italiano", "_", "@"] {
            assert!(text.parse::<Locale>().is_err(), "{text}");
        }
    }

    #[test]
    fn every_locale_has_all_its_names() {
        for line in table::TEXT.lines() {
            let fields = line.split(table::SEPARATOR).count();
            assert!([LONE_MONTHS, LONE_SHORT_MONTHS, LONE_SHORT_MONTHS + 12].contains(&fields), "{line}");
        }
    }
}
