//! Starts the helper process, `lcdctl repaint`, which finishes a command's work after the command has exited.

use std::ffi::OsString;
use std::fs::File;
use std::io;
use std::os::fd::AsFd;
use std::os::unix::process::CommandExt;
use std::path::Path;
use std::process::{Child, Command, Stdio};

use rustix::fs::{OFlags, fcntl_setfl};

use crate::linux::settings::{OPTIONS, Scope, Sources, is_rom_file};

/// A message on this topic makes the helper that times the backlight read the saved time again.
pub const TIMER_TOPIC: &str = "timer";

/// A running helper. It starts work when its standard input closes: when this is dropped, or this process is killed.
pub struct Helper(Option<Child>);

impl Helper {
    /// The helper gets the options as flags, and inherits no descriptor, variable or working folder. So it works even
    /// if the config or the binary has since been removed.
    pub fn start(sources: &Sources) -> io::Result<Self> {
        let mut command = Command::new("/proc/self/exe");
        command.arg0("lcdctl").arg("repaint").arg("--config=/dev/null");
        command.args(display_flags(sources));
        command.args(sources.name.iter().map(|name| format!("--name={name}")));
        command.env_clear().current_dir("/").process_group(0);
        // Do not pass on descriptors that we inherited, such as the lock of `flock`.
        close_fds::set_fds_cloexec_threadsafe(3, &[]);
        let child = command.stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::null()).spawn()?;
        Ok(Self(Some(child)))
    }

    /// A second handle to the helper's standard input. Writing to it never blocks.
    pub fn pipe(&self) -> Option<File> {
        let pipe = self.0.as_ref()?.stdin.as_ref()?.as_fd().try_clone_to_owned().ok()?;
        fcntl_setfl(&pipe, OFlags::NONBLOCK).ok()?;
        Some(pipe.into())
    }

    /// Ends a helper that has nothing to do.
    pub fn dismiss(mut self) {
        if let Some(mut child) = self.0.take() {
            let _ = child.kill().and_then(|()| child.wait());
        }
    }
}

impl Drop for Helper {
    fn drop(&mut self) {
        if let Some(mut child) = self.0.take() {
            child.stdin = None;
            // Wait for the helper in a thread, so that it does not become a zombie under a long-running command.
            let _ = std::thread::Builder::new().spawn(move || child.wait());
        }
    }
}

/// The flags that tell the helper how to reach and paint the display. Paths are absolute.
fn display_flags(sources: &Sources) -> Vec<OsString> {
    let (in_force, mut flags) = (sources.options(), Vec::new());
    for option in OPTIONS {
        let is_needed = !matches!(option.scope, Scope::Run | Scope::Buttons) || option.name == "state-dir";
        let (Some(given), true) = (in_force.get(option.name), is_needed) else { continue };
        let is_path = match option.name {
            "state-dir" => true,
            "rom" => is_rom_file(given.raw(), Path::new("")),
            "gpiochip" => given.text().contains('/'),
            _ => false,
        };
        let mut flag = OsString::from(format!("--{}", option.name));
        if option.value.is_some() {
            flag.push("=");
            match std::path::absolute(given.raw()) {
                Ok(full) if is_path => flag.push(full),
                _ => flag.push(given.raw()),
            }
        }
        flags.push(flag);
    }
    flags
}
