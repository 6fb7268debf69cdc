//! `{mem}` and `{disk}`, with their used, free and total sizes.

use std::fs;
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};

use procfs_core::{FromRead, Meminfo};

use super::figures;
use super::host::Query;
use super::kind::{Content, Kind, Method, SELDOM, SOMETIMES, no_argument};
use crate::Result;
use crate::pages::status::read::no_value::NoValue;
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
    let path = fs::canonicalize(query.argument.unwrap_or("/"))?;
    let found = fs::metadata(&path)?;
    let path = if found.is_dir() || found.is_file() { path } else { mount_of(query, &path, found.rdev())? };
    let disk = rustix::fs::statvfs(&path).map_err(std::io::Error::from)?;
    check_mounted(query, &path)?;
    let size = |blocks: u64| blocks.saturating_mul(disk.f_frsize);
    let used = size(disk.f_blocks.saturating_sub(disk.f_bfree));
    Ok(Space { used, free: size(disk.f_bavail), total: size(disk.f_blocks) })
}

/// The device and the mount point on each line of a file in the format of /etc/fstab.
fn mounts(query: &Query, file: &str) -> Vec<(PathBuf, PathBuf)> {
    let text = String::from_utf8_lossy(&fs::read(query.path(file)).unwrap_or_default()).into_owned();
    let entry = |line: &str| match line.split_whitespace().collect::<Vec<_>>()[..] {
        [device, point, kind, ..] if !device.starts_with('#') && kind != "autofs" => {
            Some((device.into(), point.replace("\\040", " ").into()))
        }
        _ => None,
    };
    text.lines().filter_map(entry).collect()
}

/// Where a device is mounted. Its number is compared too, because the root may be listed as `/dev/root`.
fn mount_of(query: &Query, device: &Path, number: u64) -> Outcome<PathBuf> {
    let mounted =
        mounts(query, "proc/self/mounts").into_iter().filter(|(source, _)| source.starts_with("/dev"));
    let mut own = mounted.filter(|(source, point)| {
        fs::canonicalize(source).is_ok_and(|it| it == device)
            || fs::metadata(point).is_ok_and(|it| it.dev() == number)
    });
    own.next().map(|(_, point)| point).ok_or_else(|| "the device is not mounted".into())
}

/// An empty mount point is part of the disk above it, whose figures would make a lost disk look well.
fn check_mounted(query: &Query, path: &Path) -> Outcome<()> {
    let given = Path::new(query.argument.unwrap_or("/"));
    for (_, point) in mounts(query, "etc/fstab") {
        if point.parent().is_some() && (path.starts_with(&point) || given.starts_with(&point)) {
            let real = fs::canonicalize(&point)?;
            if mounts(query, "proc/self/mounts").iter().all(|(_, mounted)| *mounted != real) {
                return Err(NoValue::quoting(
                    "/etc/fstab names a disk that is not mounted",
                    &point.to_string_lossy(),
                ));
            }
        }
    }
    Ok(())
}
