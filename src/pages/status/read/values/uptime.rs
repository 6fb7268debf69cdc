//! `{uptime}`.

use procfs_core::{FromRead, Uptime};

use super::host::Query;
use super::kind::{Content, Kind, Method, SELDOM, no_argument};
use crate::pages::status::read::reading::{Outcome, Reading};

pub const VALUES: &[Kind] = &[Kind {
    name: "uptime",
    argument: no_argument,
    interval: SELDOM,
    content: Content::Age,
    method: Method::Immediate,
    read: uptime,
}];

fn uptime(query: &Query) -> Outcome {
    Ok(shown(Uptime::from_file(query.path("proc/uptime"))?.uptime as u64))
}

fn shown(seconds: u64) -> Reading {
    Reading::text(match (seconds / 86_400, seconds / 3600 % 24, seconds / 60 % 60) {
        (0, 0, minutes) => format!("{minutes}m"),
        (0, hours, minutes) => format!("{hours}h {minutes}m"),
        (days, hours, _) => format!("{days}d {hours}h"),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn uptime_shows_its_two_largest_units() {
        assert_eq!(
            [59, 3600, 86_399, 31_550_400].map(|s| shown(s).text),
            ["0m", "1h 0m", "23h 59m", "365d 4h"]
        );
    }
}
