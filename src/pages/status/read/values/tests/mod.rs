use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use rustix::fs::Mode;
use tempfile::TempDir;

use super::host::{Host, Query};
use super::*;
use crate::pages::status::read::reading::{Outcome, Reading};

/// A system whose `proc` and `sys` are in a temporary folder.
struct Rig {
    host: Host,
    folder: TempDir,
    now: Instant,
}

impl Rig {
    fn new() -> Self {
        let folder = tempfile::tempdir().unwrap();
        let units = ["ssh".into(), "backup.timer".into()].into();
        let mut host = Host::new(units);
        host.root = folder.path().into();
        Self { host, folder, now: Instant::now() }
    }

    fn write(&self, path: &str, content: impl AsRef<[u8]>) -> PathBuf {
        let path = self.folder.path().join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(&path, content).unwrap();
        path
    }

    fn read(&mut self, value: &str) -> String {
        self.attempt(value).map_or("none".into(), |reading| reading.text)
    }

    /// Reads `NAME` or `NAME:ARGUMENT`, two seconds after the last time.
    fn attempt(&mut self, value: &str) -> Outcome {
        self.now += Duration::from_secs(2);
        let (name, argument) = value.split_once(':').map_or((value, None), |(name, rest)| (name, Some(rest)));
        let kind = if name == "unit" { &units::STATES } else { named(name).unwrap() };
        let argument = (kind.argument)(name, argument).unwrap();
        let query = Query { host: &self.host, name: kind.name, argument: argument.as_deref(), now: self.now };
        (kind.read)(&query)
    }
}

#[test]
fn cpu_is_the_busy_share_since_the_last_look() {
    let mut rig = Rig::new();
    let stat = |ticks: &str| format!("cpu  {ticks}\nctxt 1\nbtime 1\nprocesses 1\n");
    rig.write("proc/stat", stat("100 0 100 5000 10 0 0 0 0 0"));
    assert_eq!(rig.read("cpu"), "none");
    rig.write("proc/stat", stat("130 5 110 5140 20 2 3 0 0 0"));
    assert_eq!(rig.read("cpu"), "25%");
}

#[test]
fn load_uptime_and_memory() {
    let mut rig = Rig::new();
    rig.write("proc/loadavg", "0.42 1.50 12.00 1/123 4567\n");
    rig.write("proc/uptime", "273600.55 1000.00\n");
    let others = "MemFree Buffers Cached SwapCached Active Inactive SwapTotal SwapFree Dirty Writeback Mapped \
                  Slab Committed_AS VmallocTotal VmallocUsed VmallocChunk";
    let others: String = others.split(' ').map(|name| format!("{name}: 1 kB\n")).collect();
    rig.write("proc/meminfo", format!("MemTotal: 8388608 kB\nMemAvailable: 6291456 kB\n{others}"));
    assert_eq!([1, 5, 15].map(|minutes| rig.read(&format!("load:{minutes}"))), ["0.42", "1.50", "12.00"]);
    assert_eq!(rig.read("uptime"), "3d 4h");
    let shares = ["mem", "mem.used", "mem.free", "mem.total"];
    assert_eq!(shares.map(|share| rig.read(share)), ["25%", "2.0G", "6.0G", "8.0G"]);
}

#[test]
fn sensors_are_found_by_name() {
    let mut rig = Rig::new();
    assert_eq!([rig.read("temp"), rig.read("power")], ["none", "none"]);
    for (file, content) in [
        ("thermal/thermal_zone0/type", "acpitz"),
        ("thermal/thermal_zone0/temp", "27800"),
        ("thermal/thermal_zone1/type", "cpu-thermal"),
        ("thermal/thermal_zone1/temp", "48312"),
        ("hwmon/hwmon0/name", "nvme"),
        ("hwmon/hwmon0/temp1_input", "35850"),
        ("hwmon/hwmon1/name", "rpi_volt"),
        ("hwmon/hwmon1/in0_lcrit_alarm", "0"),
    ] {
        rig.write(&format!("sys/class/{file}"), format!("{content}\n"));
    }
    assert_eq!(["temp", "temp:nvme", "temp:gpu"].map(|name| rig.read(name)), ["48°C", "36°C", "none"]);
    assert_eq!(rig.read("power"), "ok");
    rig.write("sys/class/hwmon/hwmon1/in0_lcrit_alarm", "1\n");
    assert_eq!(rig.read("power"), "LOW");
}

#[test]
fn each_probe_is_named_by_its_address_and_read_to_a_tenth() {
    let mut rig = Rig::new();
    rig.write("sys/bus/w1/devices/28-0316a2794fff/temperature", "21562\n");
    rig.write("sys/bus/w1/devices/28-000005e2fdc3/hwmon/hwmon3/name", "w1_slave_temp\n");
    rig.write("sys/bus/w1/devices/28-000005e2fdc3/hwmon/hwmon3/temp1_input", "-3250\n");
    let probes = ["28-0316A2794FFF", "28-000005e2fdc3", "28-000000000000"];
    let shown = probes.map(|id| rig.read(&format!("temp:{id}")));
    assert_eq!(shown, ["21.6°C", "-3.3°C", "none"]);
}

#[test]
fn what_a_probe_gives_when_it_has_measured_nothing_is_no_reading() {
    let mut rig = Rig::new();
    let mut read = |id: &str, millidegrees: i32| {
        rig.write(&format!("sys/bus/w1/devices/{id}/temperature"), millidegrees.to_string());
        rig.read(&format!("temp:{id}"))
    };
    let readings = [85_000, 21_000, 85_000, 85_000, 127_937, 84_500, 85_000, 85_000];
    let shown = ["none", "21.0°C", "none", "none", "none", "84.5°C", "85.0°C", "85.0°C"];
    assert_eq!(readings.map(|reading| read("28-01", reading)), shown);
    assert_eq!(read("3b-01", 400_000), "400.0°C");
}

#[test]
fn a_value_that_cannot_be_read_says_why() {
    let mut rig = Rig::new();
    rig.host.systemctl = "/no/systemctl".into();
    rig.write("sys/bus/w1/devices/28-01/temperature", "85000");
    rig.write("sys/bus/w1/devices/28-02/temperature", "");
    for (value, reason) in [
        ("temp", "no such sensor"),
        ("temp:28-01", "power-up"),
        ("temp:28-02", "gave no number"),
        ("ip:nonesuch0", "no such interface"),
        ("rx", "no such interface"),
        ("wifi", "no such Wi-Fi interface"),
        ("mem", "/proc cannot be read"),
        ("disk:/no/such/mount", "no such file"),
        ("file:/no/such/file", "no such file"),
        ("file:/dev/null", "not a regular file"),
        ("failed", "there is no program '/no/systemctl'"),
    ] {
        let said = rig.attempt(value).unwrap_err().to_string();
        assert!(said.contains(reason), "{value}: {said}");
    }
}

#[test]
fn traffic_follows_the_default_route() {
    let mut rig = Rig::new();
    let route = |name, metric| format!("{name} 00000000 0101A8C0 0003 0 0 {metric} 00000000 0 0 0\n");
    rig.write("proc/net/route", format!("Iface\n{}{}", route("wlan0", 600), route("eth0", 100)));
    for (count, rate) in [("5000", "none"), ("8072", "1.5K"), ("10", "none"), ("10", "0B")] {
        rig.write("sys/class/net/eth0/statistics/rx_bytes", count);
        assert_eq!(rig.read("rx"), rate);
    }
    rig.write("proc/net/route", format!("Iface\n{}", route("wlan0", 600)));
    rig.write("sys/class/net/wlan0/statistics/rx_bytes", "9000000000");
    assert_eq!([(); 2].map(|()| rig.read("rx")), ["none", "0B"]);
}

#[test]
fn wifi_skips_an_interface_with_no_network() {
    let mut rig = Rig::new();
    rig.write("proc/net/wireless", "Inter-|\n face |\n wlan0: 0000 0 0 0 0\n wlan1: 0000 46. -64. -256 0\n");
    let names = ["wifi", "wifi:wlan1", "wifi:wlan0"];
    assert_eq!(names.map(|name| rig.read(name)), ["72%", "72%", "none"]);
}

#[test]
fn a_file_gives_its_first_line() {
    let mut rig = Rig::new();
    let long = "é".repeat(5000);
    for (content, line) in [
        (&b"\xef\xbb\xbf 21\xc2\xb0C\t{cpu} \r\nmore"[..], "21°C {cpu}"),
        (b"caf\xe9", "café"),
        (b"", ""),
        (long.as_bytes(), &long[..512]),
    ] {
        let path = rig.write("message", content);
        assert_eq!(rig.read(&format!("file:{}", path.display())), line);
    }
    assert_eq!(Reading::decoded(b"42,5%\n").number, Some(42.5));
}

#[test]
fn what_is_not_a_regular_file_gives_nothing() {
    let mut rig = Rig::new();
    rustix::fs::mkfifoat(rustix::fs::CWD, rig.folder.path().join("fifo"), Mode::RWXU).unwrap();
    for name in ["fifo", ".", "absent"] {
        assert_eq!(rig.read(&format!("file:{}/{name}", rig.folder.path().display())), "none");
    }
    assert_eq!(rig.read(&format!("disk:{}/absent", rig.folder.path().display())), "none");
}

#[test]
fn a_disk_shows_its_own_figure_or_none() {
    let total = |path: &str| Rig::new().read(&format!("disk.total:{path}"));
    let mut random = fastrand::Rng::with_seed(24);
    for _ in 0..40 {
        let mut rig = Rig::new();
        let point = rig.write("my disk/folder/file", "").ancestors().nth(2).unwrap().display().to_string();
        let (is_listed, kind) = (random.bool(), random.choice(["ext4", "autofs", ""]).unwrap());
        let line = format!("/dev/null {}", point.replace(' ', "\\040"));
        rig.write("etc/fstab", format!("a / ext4\n{}{line} ext4 nofail\n", if is_listed { "" } else { "#" }));
        rig.write("proc/self/mounts", format!("{line} {kind}\n"));
        let expected = |has_value| if has_value { total(&point) } else { "none".into() };
        for path in [point.clone(), format!("{point}/"), format!("{point}/folder/file")] {
            assert_eq!(
                rig.read(&format!("disk.total:{path}")),
                expected(kind == "ext4" || !is_listed),
                "{kind}"
            );
        }
        assert_eq!(rig.read("disk.total:/dev/null"), expected(kind == "ext4"));
        assert_eq!(rig.read("disk.total"), total("/"));
    }
}

#[test]
fn one_systemctl_answers_for_all_units() {
    let mut rig = Rig::new();
    let script = r#"#!/bin/sh
        case "$*" in
            "is-active -- backup.timer ssh") echo failed; echo active; exit 3;;
            "show --property=NFailedUnits --value") echo 2;;
        esac"#;
    // Written by another process: a child of a parallel test could inherit it open, and make it busy.
    let (source, program) = (rig.write("source", script), rig.folder.path().join("systemctl"));
    assert!(std::process::Command::new("cp").args([&source, &program]).status().unwrap().success());
    fs::set_permissions(&program, fs::Permissions::from_mode(0o755)).unwrap();
    rig.host.systemctl = program.to_str().unwrap().into();
    assert_eq!(rig.read("unit"), "backup.timer failed\nssh active\n");
    assert_eq!(rig.read("failed"), "2");
}

#[test]
fn each_value_has_a_name_of_its_own_and_is_in_the_manual() {
    let manual = include_str!("../../../../../../docs/reference/status.md");
    let man_page = include_str!("../../../../../../man/lcdctl.toml.5");
    let intervals: String = manual.lines().filter(|line| line.contains(" s | `")).collect();
    for kind in all() {
        let stem = kind.name.split('.').next().unwrap();
        assert!(
            man_page.split([' ', ',', '\n', ':', '.']).any(|word| word == stem),
            "add {stem} to man/lcdctl.toml.5"
        );
        assert!(
            intervals.contains(&format!("`{stem}`")),
            "add {stem} to the intervals in docs/reference/status.md"
        );
        assert_eq!(all().filter(|other| other.name == kind.name).count(), 1, "{kind:?}");
        assert!(manual.contains(&format!("{{{}", kind.name)), "add {{{kind:?}}} to docs/reference/status.md");
    }
}
