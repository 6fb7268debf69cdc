//! Addresses, traffic and Wi-Fi signal.

use std::fs;
use std::net::IpAddr;
use std::path::Path;

use procfs_core::FromRead;
use procfs_core::net::RouteEntries;

use super::{figures, read_trimmed};
use crate::pages::status::reading::Reading;
use crate::pages::status::source::IpVersion;

struct InterfaceAddress {
    interface: String,
    ip: IpAddr,
    is_up: bool,
}

pub fn address(root: &Path, family: IpVersion, interface: Option<&str>) -> Option<Reading> {
    let all = addresses(family);
    let chosen = match interface {
        Some(name) => best(all.iter().filter(|address| address.interface == name), None),
        None => main_address(&all, routed_interface(root).as_deref()),
    };
    Some(Reading::text(chosen?.ip.to_string()))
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

/// The interface's name and its counter called `file`.
pub fn byte_count(root: &Path, interface: Option<&str>, file: &str) -> Option<(String, u64)> {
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
pub fn wifi(root: &Path, interface: Option<&str>) -> Option<Reading> {
    let table = fs::read_to_string(root.join("proc/net/wireless")).ok()?;
    table.lines().skip(2).find_map(|line| {
        let (_, columns) =
            line.split_once(':').filter(|(name, _)| interface.is_none_or(|i| i == name.trim()))?;
        let level: i16 = columns.split_whitespace().nth(2)?.trim_end_matches('.').parse().ok()?;
        match level {
            -255..=-1 => Some(figures::percent(2.0 * (f64::from(level) + 100.0))),
            // Some drivers give a percentage.
            1..=100 => Some(figures::percent(level.into())),
            // Not associated.
            _ => None,
        }
    })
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
