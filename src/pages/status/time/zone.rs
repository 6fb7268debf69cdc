//! Local time, following changes to the clock and to the time zone.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant, SystemTime};

use jiff::tz::TimeZone;
use jiff::{Timestamp, ZonedDateTime};

const ZONES: &str = "/usr/share/zoneinfo";
const RELOAD: Duration = Duration::from_secs(9);
const MAX_ZONE_BYTES: u64 = 1 << 16;

/// Reads the one zone file itself: jiff's own look-up indexes the whole database, and notices a new zone
/// only after five minutes.
pub struct LocalClock {
    file: PathBuf,
    /// For when `TZ` is a rule, such as `CET-1CEST,M3.5.0,M10.5.0/3`, and not a file.
    rule: Option<TimeZone>,
    zone: TimeZone,
    loaded: Option<Instant>,
}

impl LocalClock {
    pub fn new(tz_variable: Option<&str>) -> Self {
        let name = tz_variable.map_or("/etc/localtime", |name| name.trim_start_matches(':'));
        // A rule without dates, such as `CET-1CEST`, gets the C library's default ones, so that it agrees with `date`.
        let rule = TimeZone::posix(name).or_else(|_| TimeZone::posix(&format!("{name},M3.2.0,M11.1.0"))).ok();
        Self { file: Path::new(ZONES).join(name), rule, zone: TimeZone::UTC, loaded: None }
    }

    pub fn at(&mut self, now: Instant) -> ZonedDateTime {
        if self.loaded.is_none_or(|loaded| now >= loaded + RELOAD) {
            self.zone = load(&self.file).or_else(|| self.rule.clone()).unwrap_or(TimeZone::UTC);
            self.loaded = Some(now);
        }
        // Read the two clocks in this order. A delay between them then makes the next tick early, which is harmless,
        // and not late.
        let (present, wall) = (Instant::now(), SystemTime::now());
        let wall = match now.checked_duration_since(present) {
            Some(ahead) => wall.checked_add(ahead),
            None => wall.checked_sub(present - now),
        };
        let timestamp = wall.and_then(|wall| Timestamp::try_from(wall).ok()).unwrap_or_default();
        timestamp.to_zoned_datetime(self.zone.clone())
    }
}

/// A zone of the system's database. The name may come from a value, so it cannot lead to any other file.
pub fn zone_named(name: &str) -> Option<TimeZone> {
    load(&Path::new(ZONES).join(Some(name).filter(|name| !name.starts_with('/') && !name.contains('.'))?))
}

fn load(file: &Path) -> Option<TimeZone> {
    let mut bytes = Vec::new();
    File::open(file).ok()?.take(MAX_ZONE_BYTES).read_to_end(&mut bytes).ok()?;
    TimeZone::tzif("Local", &bytes).ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A version 1 zone file with one offset and no transitions.
    fn zone_file(offset: i32) -> Vec<u8> {
        let counts = [0_u32, 0, 0, 0, 1, 4].map(u32::to_be_bytes).concat();
        [&b"TZif"[..], &[0; 16], &counts, &offset.to_be_bytes(), b"\0\0ABC\0"].concat()
    }

    #[test]
    fn a_new_zone_is_noticed() {
        let file = tempfile::NamedTempFile::new().unwrap();
        let (mut clock, start) = (LocalClock::new(file.path().to_str()), Instant::now());
        std::fs::write(&file, zone_file(3600)).unwrap();
        assert_eq!(clock.at(start).offset().seconds(), 3600);
        std::fs::write(&file, zone_file(-18_000)).unwrap();
        assert_eq!(clock.at(start + Duration::from_secs(10)).offset().seconds(), -18_000);
    }

    #[test]
    fn tz_may_be_a_rule_and_nonsense_is_utc() {
        let offset = |tz| LocalClock::new(Some(tz)).at(Instant::now()).offset().seconds();
        assert_eq!(["ABC-5:30", "", "No/Where"].map(offset), [19_800, 0, 0]);
        assert!([3600, 7200].contains(&offset("CET-1CEST")));
    }
}
