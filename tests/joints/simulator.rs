//! The simulator as a rig, with a small file system and a port of its own.

use std::fs::{self, File};
use std::net::{Ipv4Addr, SocketAddrV4};
use std::os::fd::OwnedFd;
use std::process::Command;
use std::time::Duration;

use anyhow::Result;
use rustix::net::{self, AddressFamily, SocketFlags, SocketType};
use serde_json::Value;

use crate::glass::Glass;
use crate::play::{Fault, Light, Rig};

const DISK_BYTES: usize = 256 << 10;

pub struct Simulator {
    home: tempfile::TempDir,
    keeps_lines: bool,
    /// Bound but not listening, so that `status` can have the port and nobody else is given it.
    reservation: OwnedFd,
    is_mounted: bool,
}

impl Simulator {
    pub fn new(keeps_lines: bool) -> Result<Self> {
        let reservation =
            net::socket_with(AddressFamily::INET, SocketType::STREAM, SocketFlags::CLOEXEC, None)?;
        net::bind(&reservation, &SocketAddrV4::new(Ipv4Addr::LOCALHOST, 0))?;
        net::sockopt::set_socket_reuseaddr(&reservation, true)?;
        let home = tempfile::tempdir()?;
        let disk = home.path().join("disk");
        fs::create_dir(&disk)?;
        let options = format!("size={DISK_BYTES},mode=700");
        let mount = Command::new("mount").args(["-t", "tmpfs", "-o", &options, "tmpfs"]).arg(disk).output();
        Ok(Self { home, keeps_lines, reservation, is_mounted: mount.is_ok_and(|ran| ran.status.success()) })
    }

    /// What a script has to do first to fill the folder.
    pub fn mount_line() -> String {
        format!("mount -t tmpfs -o size={DISK_BYTES},mode=700 tmpfs disk; trap 'umount -l disk' EXIT")
    }
}

impl Rig for Simulator {
    fn home(&self) -> &str {
        self.home.path().to_str().unwrap()
    }

    /// `LCDCTL_TEST_RUNNER` names an emulator for a cross-built binary.
    fn program(&self) -> String {
        let binary = std::env::var("LCDCTL_BINARY").unwrap_or(env!("CARGO_BIN_EXE_lcdctl").into());
        let binary = fs::canonicalize(binary).expect("LCDCTL_BINARY names no file");
        let runner = std::env::var("LCDCTL_TEST_RUNNER").unwrap_or_default();
        format!("{runner} {} --sim", shlex::try_quote(binary.to_str().unwrap()).unwrap()).trim().into()
    }

    fn key(&self) -> &str {
        "sim"
    }

    fn keeps_lines(&self) -> bool {
        self.keeps_lines
    }

    fn port(&self) -> Option<u16> {
        Some(SocketAddrV4::try_from(net::getsockname(&self.reservation).unwrap()).unwrap().port())
    }

    fn lights(&self) -> &'static [Light] {
        &["on", "off", "off", "red", "blue", "40%"]
    }

    fn refresh(&self) -> Duration {
        Duration::from_millis(300)
    }

    fn window(&self) -> Duration {
        Duration::from_millis(25)
    }

    fn has(&self, fault: Fault) -> bool {
        fault == Fault::HeldLock || (fault == Fault::FullFolder && self.is_mounted)
    }

    fn inject(&self, _: Fault, begins: bool) -> String {
        let filler = self.home.path().join("disk/filler");
        if begins {
            assert!(fs::write(filler, vec![0; DISK_BYTES + 1]).is_err());
            return format!("head -c {DISK_BYTES} /dev/zero >disk/filler 2>/dev/null");
        }
        // A child of another thread may have the file open for a moment, and would keep its space.
        File::create(&filler).and_then(|_| fs::remove_file(&filler)).unwrap();
        "rm disk/filler".into()
    }

    /// The simulator has no lamp, so the backlight is the saved one. A display that is not painted is blank.
    fn look(&self, mut view: Command) -> Result<(Vec<String>, String)> {
        let view: Value = serde_json::from_slice(&view.output()?.stdout)?;
        let backlight = &view["backlight"];
        let light = match backlight["colour"].as_str() {
            Some(colour) if backlight["on"] == true => format!("{colour} {}%", backlight["percent"]),
            _ => "dark".into(),
        };
        let glass = Glass::read(&self.home.path().join("disk/state"), self.key());
        let mut rows = glass.rows(&serde_json::from_value(view)?);
        rows.resize(4, String::new());
        Ok((rows, light))
    }
}

impl Drop for Simulator {
    fn drop(&mut self) {
        if self.is_mounted {
            let _ = Command::new("umount").arg("--lazy").arg(self.home.path().join("disk")).status();
        }
    }
}
