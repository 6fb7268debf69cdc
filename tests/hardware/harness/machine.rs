//! The guest around the display: its files, users and clock.

use std::fs::{self, Permissions};
use std::os::unix::fs::{PermissionsExt, chown};
use std::path::Path;
use std::process::Command;
use std::time::Duration;

use super::Running;

/// The working folder and home of every process. Each test finds it empty.
pub const SCRATCH: &str = "/run/test";
const DEVICES: [&str; 2] = ["/dev/gpiochip0", "/dev/i2c-1"];
const GROUP_ID: u32 = 4242;
pub const STRANGER_ID: u32 = 4002;
const POLL: Duration = Duration::from_millis(20);

#[derive(Clone, Copy, Debug)]
pub enum User {
    Root,
    /// Root with no environment, as under `env -i`.
    Cron,
    /// In the devices' group, once [`open_devices_to_group`] has made one.
    Member,
    Stranger,
}

impl User {
    /// With a umask that would keep everyone else out, for all but root.
    pub fn command(self, program: &str) -> Command {
        let program = format!("/run/bin/{program}");
        let switch = |id: &str, groups: &str| {
            let mut command = Command::new("setpriv");
            command.args(["--reuid", id, "--regid", id, groups]);
            command.args(["sh", "-c", r#"umask 077; exec "$0" "$@""#, &program]);
            command
        };
        let mut command = match self {
            Self::Root | Self::Cron => Command::new(&program),
            Self::Member => switch("4001", &format!("--groups={GROUP_ID}")),
            Self::Stranger => switch(&STRANGER_ID.to_string(), "--clear-groups"),
        };
        command.env_clear().current_dir(SCRATCH);
        if !matches!(self, Self::Cron) {
            command.envs([("PATH", "/run/bin"), ("HOME", SCRATCH), ("LANG", "C.UTF-8")]);
        }
        command
    }

    /// Returns whether the script succeeded.
    pub fn shell(self, script: &str) -> bool {
        let outcome = Running::start(self.command("sh").args(["-ec", script])).finish();
        println!("{self:?}$ {script}\n{}", outcome.stderr);
        outcome.status.success()
    }
}

/// Undoes whatever an earlier test did to the machine.
pub(super) fn reset() {
    assert!(Path::new("/proc/lcd").exists(), "these tests need the testbed: start tests/hardware/run");
    let states = ["/run/lock", "/dev/shm"].into_iter().flat_map(|base| fs::read_dir(base).unwrap());
    for path in states.map(|entry| entry.unwrap().path()).chain([SCRATCH.into(), "/etc/lcdctl".into()]) {
        if path.symlink_metadata().is_ok() {
            fs::remove_dir_all(&path).or_else(|_| fs::remove_file(&path)).unwrap();
        }
    }
    fs::create_dir(SCRATCH).unwrap();
    give_devices(0, 0o600);
}

/// As udev does on a Pi. The group is called `displays`.
pub fn open_devices_to_group() {
    let (groups, entry) = (fs::read_to_string("/etc/group").unwrap(), format!("displays:x:{GROUP_ID}:\n"));
    if !groups.starts_with(&entry) {
        fs::write("/etc/group", entry + &groups).unwrap();
    }
    give_devices(GROUP_ID, 0o660);
}

pub fn give_to_group(path: impl AsRef<Path>, mode: u32) {
    give(path.as_ref(), GROUP_ID, mode);
}

fn give_devices(group: u32, mode: u32) {
    DEVICES.iter().for_each(|device| give(device.as_ref(), group, mode));
}

fn give(path: &Path, group: u32, mode: u32) {
    chown(path, Some(0), Some(group)).unwrap();
    fs::set_permissions(path, Permissions::from_mode(mode)).unwrap();
}

/// A relative path is in [`SCRATCH`].
pub fn write_file(path: &str, contents: impl AsRef<[u8]>) {
    let path = Path::new(SCRATCH).join(path);
    fs::create_dir_all(path.parent().unwrap()).unwrap();
    // Replaced in one step, since a running command may be reading it.
    fs::write(path.with_extension("draft"), contents).unwrap();
    fs::rename(path.with_extension("draft"), path).unwrap();
}

pub fn read_file(path: &str) -> String {
    fs::read_to_string(Path::new(SCRATCH).join(path)).unwrap()
}

/// A change to the machine that is undone when this is dropped, even by a failing test.
pub struct Arrangement(String);

impl Arrangement {
    #[track_caller]
    pub fn new(change: &str, undo: &str) -> Self {
        assert!(User::Root.shell(change));
        Self(undo.into())
    }

    pub fn hide_device(name: &str) -> Self {
        Self::new(&format!("mv /dev/{name} /dev/hidden"), &format!("mv /dev/hidden /dev/{name}"))
    }
}

impl Drop for Arrangement {
    fn drop(&mut self) {
        assert!(User::Root.shell(&self.0) || std::thread::panicking());
    }
}

/// Has another program take a GPIO line, until the result is dropped.
pub fn hold_line(line: u32) -> Running {
    let mut gpioset = User::Root.command("gpioset");
    let holder = Running::start(gpioset.args(["--mode=signal", "gpiochip0", &format!("{line}=0")]));
    let open_files = || fs::read_dir(format!("/proc/{}/fd", holder.id())).unwrap().flatten();
    let is_line = |target: &Path| target.to_string_lossy().contains("gpio-line");
    assert!(wait_until(|| open_files().any(|file| file.path().read_link().is_ok_and(|it| is_line(&it)))));
    holder
}

/// Counts its own sleeps instead of reading the clock, so that a jump of the clock cannot cut it short.
#[must_use]
pub fn holds_within(limit: Duration, mut condition: impl FnMut() -> bool) -> bool {
    (0..limit.as_millis() / POLL.as_millis()).any(|_| {
        std::thread::sleep(POLL);
        condition()
    })
}

#[must_use]
pub fn wait_until(mut condition: impl FnMut() -> bool) -> bool {
    condition() || holds_within(Duration::from_secs(30), condition)
}
