//! `{cpu}` and `{load}`.

use procfs_core::{ExplicitSystemInfo, FromRead, FromReadSI, KernelStats, LoadAverage};

use super::figures;
use super::host::{Counter, Query};
use super::kind::{Content, Kind, Method, OFTEN, SOMETIMES, no_argument};
use crate::error::{Result, refuse};
use crate::pages::status::read::reading::{Outcome, Reading};

pub const VALUES: &[Kind] = &[
    Kind {
        name: "cpu",
        argument: no_argument,
        interval: OFTEN,
        content: Content::Percent,
        method: Method::Rate,
        read: cpu,
    },
    Kind {
        name: "load",
        argument: minutes,
        interval: SOMETIMES,
        content: Content::Number,
        method: Method::Immediate,
        read: load,
    },
];

/// The share of all processors' ticks that were busy since the last look.
fn cpu(query: &Query) -> Outcome {
    // Only ratios of ticks are used, so none of this matters.
    let info = ExplicitSystemInfo {
        boot_time_secs: 0,
        ticks_per_second: 100,
        page_size: 4096,
        is_little_endian: true,
    };
    let cpu = KernelStats::from_file(query.path("proc/stat"), &info)?.total;
    let busy = [Some(cpu.user), Some(cpu.nice), Some(cpu.system), cpu.irq, cpu.softirq, cpu.steal];
    let busy = busy.into_iter().flatten().fold(0, u64::saturating_add);
    let ticks = busy.saturating_add(cpu.idle).saturating_add(cpu.iowait.unwrap_or(0));
    let before = query.swap_counter(Counter { of: String::new(), count: busy, ticks, at: query.now })?;
    figures::share(busy.saturating_sub(before.count), ticks.saturating_sub(before.ticks))
}

fn minutes(_: &str, argument: Option<&str>) -> Result<Option<String>> {
    match argument.unwrap_or("1").parse::<u8>() {
        Ok(minutes @ (1 | 5 | 15)) => Ok(Some(minutes.to_string())),
        _ => refuse!("load is averaged over 1, 5 or 15 minutes; write one of these, as in {{load:5}}"),
    }
}

fn load(query: &Query) -> Outcome {
    let averages = LoadAverage::from_file(query.path("proc/loadavg"))?;
    let load = f64::from(match query.argument.unwrap_or("1") {
        "1" => averages.one,
        "5" => averages.five,
        _ => averages.fifteen,
    });
    Ok(Reading::figure(format!("{load:.2}"), load))
}
