//! The time of day: its formats, when it next changes, and the night schedule.

use std::str::FromStr;
use std::time::Duration;

use jiff::fmt::strtime::{BrokenDownTime, Config, PosixCustom};
use jiff::tz::TimeZone;
use jiff::{Timestamp, ZonedDateTime};

use super::locale::Locale;
use crate::error::refuse;
use crate::text::printable;
use crate::{Error, Result};

/// How late to wake after a second begins. Waking early would show the old second.
pub const MARGIN: Duration = Duration::from_millis(1);

/// A `strftime` format that is known to work.
#[derive(Clone, Debug, PartialEq)]
pub struct TimeFormat {
    format: String,
    locale: Locale,
    has_seconds: bool,
}

impl TimeFormat {
    pub fn new(format: &str, locale: Locale) -> Result<Self> {
        let sample = |second, nanosecond| {
            strftime(
                format,
                locale,
                &Timestamp::constant(second, nanosecond).to_zoned_datetime(TimeZone::UTC),
            )
        };
        let Some(on_the_minute) = sample(0, 0) else {
            refuse!("'{}' is not a time format; use strftime codes, as in %H:%M", printable(format));
        };
        Ok(Self { format: format.into(), locale, has_seconds: sample(1, 111_111_111) != Some(on_the_minute) })
    }

    pub fn show(&self, time: &ZonedDateTime) -> Option<String> {
        strftime(&self.format, self.locale, time)
    }

    pub fn until_change(&self, time: &ZonedDateTime) -> Duration {
        if self.has_seconds { until_multiple(time, 1) } else { until_minute_may_change(time) }
    }
}

fn strftime(format: &str, locale: Locale, time: &ZonedDateTime) -> Option<String> {
    let format = locale.fill_in_names(format, time);
    BrokenDownTime::from(time).to_string_with_config(&Config::new().custom(PosixCustom::new()), &format).ok()
}

/// When to look at the clock again. That is before the next minute, because a Pi's clock jumps once it is online.
pub fn until_minute_may_change(time: &ZonedDateTime) -> Duration {
    until_multiple(time, 10)
}

fn until_multiple(time: &ZonedDateTime, seconds: u8) -> Duration {
    let past =
        Duration::new((time.second().unsigned_abs() % seconds).into(), time.subsec_nanosecond() as u32);
    Duration::from_secs(seconds.into()) - past + MARGIN
}

/// The hours without backlight, in minutes since midnight.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Night {
    from: u16,
    until: u16,
}

impl Night {
    pub fn contains(&self, time: &ZonedDateTime) -> bool {
        let minute = time.hour() as u16 * 60 + time.minute() as u16;
        if self.from < self.until {
            (self.from..self.until).contains(&minute)
        } else {
            !(self.until..self.from).contains(&minute)
        }
    }
}

impl FromStr for Night {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let ends = text.split_once(['-', '–']).and_then(|(from, until)| minutes(from).zip(minutes(until)));
        match ends {
            None => refuse!("'{}' is not a span of time; write one such as 23:00-07:00", printable(text)),
            Some((from, until)) if from == until => {
                refuse!("'{}' ends when it starts; give two different times", printable(text))
            }
            Some((from, until)) => Ok(Self { from, until }),
        }
    }
}

fn minutes(time: &str) -> Option<u16> {
    let (hour, minute) = time.trim().split_once(':').filter(|(_, minute)| minute.len() == 2)?;
    match (hour.parse().ok()?, minute.parse().ok()?) {
        (24, 0) => Some(0),
        (hour @ 0..24, minute @ 0..60) => Some(hour * 60 + minute),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn at(hour: i64, minute: i64) -> ZonedDateTime {
        Timestamp::constant(hour * 3600 + minute * 60, 0).to_zoned_datetime(TimeZone::UTC)
    }

    #[test]
    fn night_includes_its_start_and_not_its_end() {
        let times = [(22, 59), (23, 0), (0, 0), (6, 59), (7, 0)];
        let dark = |span: &str| times.map(|(h, m)| span.parse::<Night>().unwrap().contains(&at(h, m)));
        assert_eq!(dark("23:00-07:00"), [false, true, true, true, false]);
        assert_eq!(dark("0:00 - 7:00"), [false, false, true, true, false]);
        assert_eq!(dark("23:00-24:00"), [false, true, false, false, false]);
    }

    #[test]
    fn wrong_nights_are_refused() {
        for span in ["", "23-7", "23:00", "25:00-07:00", "23:60-07:00", "23:5-07:00", "07:00-7:00"] {
            assert!(span.parse::<Night>().is_err(), "{span}");
        }
    }

    #[test]
    fn only_formats_with_seconds_wake_every_second() {
        let wait =
            |format| TimeFormat::new(format, Locale::default()).unwrap().until_change(&at(1, 2)).as_millis();
        assert_eq!(
            ["%S", "%T", "%s", "%r", "%H:%M", "%%S"].map(wait),
            [1001, 1001, 1001, 1001, 10_001, 10_001]
        );
    }
}
