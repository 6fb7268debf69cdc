//! Processor, memory, disks and uptime.

use std::path::Path;

use procfs_core::{ExplicitSystemInfo, FromRead, FromReadSI, KernelStats, LoadAverage, Meminfo, Uptime};

use super::figures;
use crate::pages::status::reading::Reading;
use crate::pages::status::source::Share;

/// Busy ticks and all ticks since boot, over all processors.
pub fn cpu_ticks(root: &Path) -> Option<(u64, u64)> {
    // Only ratios of ticks are used, so none of this matters.
    let info = ExplicitSystemInfo {
        boot_time_secs: 0,
        ticks_per_second: 100,
        page_size: 4096,
        is_little_endian: true,
    };
    let cpu = KernelStats::from_file(root.join("proc/stat"), &info).ok()?.total;
    let busy = [Some(cpu.user), Some(cpu.nice), Some(cpu.system), cpu.irq, cpu.softirq, cpu.steal];
    let busy = busy.into_iter().flatten().fold(0, u64::saturating_add);
    Some((busy, busy.saturating_add(cpu.idle).saturating_add(cpu.iowait.unwrap_or(0))))
}

pub fn load(root: &Path, minutes: u8) -> Option<Reading> {
    let averages = LoadAverage::from_file(root.join("proc/loadavg")).ok()?;
    let load = f64::from(match minutes {
        1 => averages.one,
        5 => averages.five,
        _ => averages.fifteen,
    });
    Some(Reading::figure(format!("{load:.2}"), load))
}

/// Caches that the kernel would give up count as free.
pub fn memory(root: &Path, share: Share) -> Option<Reading> {
    let memory = Meminfo::from_file(root.join("proc/meminfo")).ok()?;
    let free = memory.mem_available.unwrap_or(memory.mem_free);
    figures::space(share, memory.mem_total.saturating_sub(free), free, memory.mem_total)
}

pub fn disk(path: &Path, share: Share) -> Option<Reading> {
    let disk = rustix::fs::statvfs(path).ok()?;
    let bytes = |blocks: u64| blocks.saturating_mul(disk.f_frsize);
    let used = disk.f_blocks.saturating_sub(disk.f_bfree);
    figures::space(share, bytes(used), bytes(disk.f_bavail), bytes(disk.f_blocks))
}

pub fn uptime(root: &Path) -> Option<Reading> {
    Some(figures::uptime(Uptime::from_file(root.join("proc/uptime")).ok()?.uptime as u64))
}
