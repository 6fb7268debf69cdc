//! A machine whose readings are known, for tests and fuzzing.

use std::sync::Arc;
use std::time::{Duration, Instant};

use jiff::tz::TimeZone;
use jiff::{Timestamp, ZonedDateTime};

use super::programs::Programs;
use super::reading::{Outcome, Reading};
use super::sampler::Pushed;
use super::source::{Machine, Source};
use crate::pages::status::{StatusConfig, StatusPages};
use crate::pages::{Canvas, Rotation};
use crate::text::Rom;

/// At `start`, its clock says Saturday 2025-03-15 22:58:07.3.
pub struct FakeMachine {
    start: Instant,
    programs: Programs,
}

impl FakeMachine {
    /// A fake machine that starts no programs.
    pub fn new(start: Instant) -> Self {
        let programs = Programs::default();
        programs.stop();
        Self { start, programs }
    }
}

impl Machine for FakeMachine {
    fn read(&self, source: &Source, now: Instant) -> Outcome {
        let figure = |text: &str, number| Reading::figure(text.into(), number);
        let Source::Builtin(kind, argument) = source else { return Err("no program is run".into()) };
        Ok(match (kind.name, argument) {
            ("hostname", _) => Reading::text("pi4"),
            ("ip" | "ip6", None) => Reading::text("192.168.1.20"),
            ("cpu", _) => figure("100%", 100.0),
            ("temp" | "temp.f", _) => figure("48°C", 48.0),
            ("mem", _) => figure("50%", 50.0),
            ("disk", _) => figure("0%", 0.0),
            ("uptime", _) => Reading::text("3d 4h"),
            ("unit", _) => Reading::text("ssh.socket failed\nssh active\n"),
            // A file holds its own name, which lets a template choose what it reads.
            ("file", Some(path)) => Reading::first_line(&path.replace('(', "{").replace(')', "}")),
            ("load", _) => {
                let seconds = (now - self.start).as_secs();
                figure(&seconds.to_string(), seconds as f64)
            }
            _ => return Err("there is none here".into()),
        })
    }

    fn programs(&self) -> &Programs {
        &self.programs
    }

    fn time_limit(&self, _: &Source) -> Option<Duration> {
        None
    }

    fn local_time(&self, now: Instant) -> ZonedDateTime {
        (Timestamp::constant(1_742_079_487, 300_000_000) + (now - self.start))
            .to_zoned_datetime(TimeZone::UTC)
    }
}

/// Parses each line of `text` as a template, and draws them on several displays with `value` for every pushed value.
pub fn fuzz_template(text: &str, value: &str) -> crate::Result<()> {
    let lines: Vec<String> = text.lines().map(String::from).collect();
    fuzz_config(&StatusConfig::default().with_lines(&lines)?, value)
}

/// Runs the pages for a few frames on several displays, with `value` for every pushed value.
pub fn fuzz_config(config: &StatusConfig, value: &str) -> crate::Result<()> {
    for (cols, rows, slots) in [(8, 1, 0), (16, 2, 3), (40, 4, 8)] {
        let (mut now, mut rotation) = (Instant::now(), Rotation::default());
        let mut status = StatusPages::on(Arc::new(FakeMachine::new(now)), config, cols, rows)?;
        for name in status.pushed.keys() {
            let value =
                Pushed { reading: Ok(Reading::first_line(value)), age: Duration::ZERO, time_left: None };
            status.sampler.push(&Source::Pushed(name.clone()), value, now);
        }
        let canvas = Canvas { cols, rows, rom: Rom::A00, slots };
        for _ in 0..6 {
            let view = rotation.update(&mut [&mut status], canvas, now);
            for drawing in [&view.drawing, &status.farewell(canvas, now)] {
                assert!(drawing.rows.len() == rows && drawing.rows.iter().all(|row| row.len() <= cols));
            }
            let said = status.explain(now).into_iter().chain(status.take_new_failures());
            assert!(!said.collect::<String>().contains(char::is_control), "a value could steer the terminal");
            let Some(next) = view.drawing.next else { break };
            assert!(next > now, "it would never sleep");
            now = next;
        }
    }
    Ok(())
}

/// `None` if it is not TOML.
#[cfg(fuzzing)]
pub fn parse_status(table: &str) -> Option<crate::Result<StatusConfig>> {
    Some(StatusConfig::from_toml(table.parse::<toml_edit::DocumentMut>().ok()?.as_item()))
}
