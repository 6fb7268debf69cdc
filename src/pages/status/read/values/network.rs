//! The machine's name, addresses, traffic and Wi-Fi signal.

use std::fs;
use std::net::IpAddr;
use std::path::Path;

use procfs_core::FromRead;
use procfs_core::net::RouteEntries;

use super::figures;
use super::host::{Counter, Query, read_trimmed};
use super::kind::{Content, Kind, Method, OFTEN, SELDOM, SOMETIMES, no_argument};
use crate::error::{Result, refuse};
use crate::pages::status::read::no_value::NoValue;
use crate::pages::status::read::reading::{Outcome, Reading};
use crate::text::printable;

pub const VALUES: &[Kind] = &[
    Kind {
        name: "hostname",
        argument: no_argument,
        interval: SELDOM,
        content: Content::Words,
        method: Method::Immediate,
        read: hostname,
    },
    ADDRESS,
    Kind { name: "ip6", read: |query| address(query, IpVersion::V6), ..ADDRESS },
    RECEIVED,
    Kind { name: "tx", read: |query| traffic(query, "tx_bytes"), ..RECEIVED },
    // A Wi-Fi chip answers over a bus of its own.
    Kind {
        name: "wifi",
        argument: interface_name,
        interval: SOMETIMES,
        content: Content::Percent,
        method: Method::BLOCKING,
        read: wifi,
    },
];

/// The interface list waits for the kernel's network lock, which a stuck driver can hold.
const ADDRESS: Kind = Kind {
    name: "ip",
    argument: interface_name,
    interval: SOMETIMES,
    content: Content::Words,
    method: Method::BLOCKING,
    read: |query| address(query, IpVersion::V4),
};

const RECEIVED: Kind = Kind {
    name: "rx",
    argument: interface_name,
    interval: OFTEN,
    content: Content::Number,
    method: Method::Rate,
    read: |query| traffic(query, "rx_bytes"),
};

#[derive(Clone, Copy, PartialEq, Eq)]
enum IpVersion {
    V4,
    V6,
}

struct InterfaceAddress {
    interface: String,
    ip: IpAddr,
    is_up: bool,
}

/// The kernel's rules for a name, which also keep it from leading elsewhere in sysfs.
fn interface_name(_: &str, name: Option<&str>) -> Result<Option<String>> {
    let Some(name) = name else { return Ok(None) };
    if name.len() > 15 || matches!(name, "." | "..") || name.contains(|c: char| c == '/' || c.is_whitespace())
    {
        refuse!("'{}' is not an interface name; use one that 'ip link' lists, such as eth0", printable(name));
    }
    Ok(Some(name.into()))
}

fn hostname(_: &Query) -> Outcome {
    Ok(Reading::text(rustix::system::uname().nodename().to_string_lossy()))
}

fn address(query: &Query, family: IpVersion) -> Outcome {
    let all = addresses(family);
    let chosen = match query.argument {
        Some(name) => best(all.iter().filter(|address| address.interface == name), None),
        None => main_address(&all, routed_interface(&query.host.root).as_deref()),
    };
    Ok(Reading::text(chosen.ok_or("no such interface has an address")?.ip.to_string()))
}

fn addresses(family: IpVersion) -> Vec<InterfaceAddress> {
    let all = if_addrs::get_if_addrs().unwrap_or_default().into_iter();
    all.filter(|found| found.ip().is_ipv4() == (family == IpVersion::V4))
        .map(|found| InterfaceAddress { ip: found.ip(), is_up: found.is_oper_up(), interface: found.name })
        .collect()
}

/// The one by which the machine is most likely reached.
fn main_address<'a>(all: &'a [InterfaceAddress], routed: Option<&str>) -> Option<&'a InterfaceAddress> {
    best(all.iter().filter(|address| address.is_up && !address.ip.is_loopback()), routed)
}

fn best<'a>(
    candidates: impl Iterator<Item = &'a InterfaceAddress>,
    routed: Option<&str>,
) -> Option<&'a InterfaceAddress> {
    candidates.min_by_key(|address| {
        let is_link_local = match address.ip {
            IpAddr::V4(ip) => ip.is_link_local(),
            IpAddr::V6(ip) => ip.is_unicast_link_local(),
        };
        (is_link_local, Some(address.interface.as_str()) != routed)
    })
}

/// The interface of the preferred default route.
fn routed_interface(root: &Path) -> Option<String> {
    let routes = RouteEntries::from_file(root.join("proc/net/route")).ok()?.0.into_iter();
    // An unreachable or blackhole route has no interface.
    let defaults = routes.filter(|route| route.mask.is_unspecified() && route.iface != "*");
    defaults.min_by_key(|route| route.metrics).map(|route| route.iface)
}

/// Reads an interface's traffic, in bytes a second.
fn traffic(query: &Query, file: &str) -> Outcome {
    let (of, count) = byte_count(&query.host.root, query.argument, file).ok_or("no such interface is up")?;
    let before = query.swap_counter(Counter { of, count, ticks: 0, at: query.now })?;
    let span = query.now.checked_duration_since(before.at).filter(|span| !span.is_zero());
    Ok(figures::bytes((count - before.count) as f64 / span.ok_or(NoValue::NOT_READ)?.as_secs_f64()))
}

/// The interface's name and its counter called `file`.
fn byte_count(root: &Path, interface: Option<&str>, file: &str) -> Option<(String, u64)> {
    let interfaces = root.join("sys/class/net");
    let first_up = || {
        let names =
            fs::read_dir(&interfaces).ok()?.filter_map(|entry| entry.ok()?.file_name().into_string().ok());
        names
            .filter(|name| read_trimmed(&interfaces.join(name).join("operstate")).as_deref() == Some("up"))
            .min()
    };
    let name = interface.map(String::from).or_else(|| routed_interface(root)).or_else(first_up)?;
    let count = read_trimmed(&interfaces.join(&name).join("statistics").join(file))?.parse().ok()?;
    Some((name, count))
}

/// From -100 dBm (0%) to -50 dBm (100%).
fn wifi(query: &Query) -> Outcome {
    let table = fs::read_to_string(query.path("proc/net/wireless")).unwrap_or_default();
    let signal = table.lines().skip(2).find_map(|line| {
        let (_, columns) = line
            .split_once(':')
            .filter(|(name, _)| query.argument.is_none_or(|wanted| wanted == name.trim()))?;
        let level: i16 = columns.split_whitespace().nth(2)?.trim_end_matches('.').parse().ok()?;
        match level {
            -255..=-1 => Some(figures::percent(2.0 * (f64::from(level) + 100.0))),
            // Some drivers give a percentage.
            1..=100 => Some(figures::percent(level.into())),
            // The interface is not connected to a network.
            _ => None,
        }
    });
    signal.ok_or("no such Wi-Fi interface is connected".into())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_main_address_is_routed_up_and_not_link_local() {
        let all = [
            ("lo", "127.0.0.1", true),
            ("docker0", "172.17.0.1", false),
            ("eth0", "169.254.3.4", true),
            ("usb0", "10.0.0.2", true),
            ("wlan0", "192.168.1.20", true),
        ]
        .map(|(name, ip, is_up)| InterfaceAddress {
            interface: name.into(),
            ip: ip.parse().unwrap(),
            is_up,
        });
        let main =
            |count, routed| main_address(&all[..count], routed).map(|address| address.interface.as_str());
        assert_eq!(main(5, Some("wlan0")), Some("wlan0"));
        assert_eq!(main(5, None), Some("usb0"));
        assert_eq!(main(3, None), Some("eth0"));
        assert_eq!(main(2, None), None);
    }
}
