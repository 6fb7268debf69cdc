//! `{mem}` and `{disk}`, with their used, free and total sizes.

use procfs_core::{FromRead, Meminfo};

use super::figures;
use super::host::Query;
use super::kind::{Content, Kind, Method, SELDOM, SOMETIMES, no_argument};
use crate::Result;
use crate::pages::status::read::reading::Outcome;

pub const VALUES: &[Kind] = &[
    MEMORY,
    Kind { name: "mem.used", content: Content::Number, read: |query| bytes(memory(query)?.used), ..MEMORY },
    Kind { name: "mem.free", content: Content::Number, read: |query| bytes(memory(query)?.free), ..MEMORY },
    Kind { name: "mem.total", content: Content::Number, read: |query| bytes(memory(query)?.total), ..MEMORY },
    DISK,
    Kind { name: "disk.used", content: Content::Number, read: |query| bytes(disk(query)?.used), ..DISK },
    Kind { name: "disk.free", content: Content::Number, read: |query| bytes(disk(query)?.free), ..DISK },
    Kind { name: "disk.total", content: Content::Number, read: |query| bytes(disk(query)?.total), ..DISK },
];

const MEMORY: Kind = Kind {
    name: "mem",
    argument: no_argument,
    interval: SOMETIMES,
    content: Content::Percent,
    method: Method::Immediate,
    read: |query| memory(query)?.percent(),
};

const DISK: Kind = Kind {
    name: "disk",
    argument: mount_point,
    interval: SELDOM,
    content: Content::Percent,
    method: Method::BLOCKING,
    read: |query| disk(query)?.percent(),
};

/// In bytes.
struct Space {
    used: u64,
    free: u64,
    total: u64,
}

impl Space {
    /// As in `df`, space that is reserved for root counts towards the total alone.
    fn percent(&self) -> Outcome {
        figures::share(self.used, self.used.saturating_add(self.free))
    }
}

fn bytes(count: u64) -> Outcome {
    Ok(figures::bytes(count as f64))
}

/// Caches that the kernel would give up count as free.
fn memory(query: &Query) -> Outcome<Space> {
    let memory = Meminfo::from_file(query.path("proc/meminfo"))?;
    let free = memory.mem_available.unwrap_or(memory.mem_free);
    Ok(Space { used: memory.mem_total.saturating_sub(free), free, total: memory.mem_total })
}

fn mount_point(_: &str, path: Option<&str>) -> Result<Option<String>> {
    Ok(Some(path.unwrap_or("/").into()))
}

fn disk(query: &Query) -> Outcome<Space> {
    let disk = rustix::fs::statvfs(query.argument.unwrap_or("/")).map_err(std::io::Error::from)?;
    let size = |blocks: u64| blocks.saturating_mul(disk.f_frsize);
    let used = size(disk.f_blocks.saturating_sub(disk.f_bfree));
    Ok(Space { used, free: size(disk.f_bavail), total: size(disk.f_blocks) })
}
