//! Second processes, which finish a command's work after it has gone.

use std::ffi::OsString;
use std::io;
use std::os::unix::process::CommandExt;
use std::process::{Child, Command, Stdio};

use crate::cli::session::Session;
use crate::linux::settings::OptionSpec;

/// lcdctl takes one of these on when it is started under that name.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// Removes an overlay whose owner is killed.
    Guard,
    /// Switches the backlight when its time is up.
    Timer,
}

impl Role {
    pub fn named(name: &str) -> Option<Self> {
        [Self::Guard, Self::Timer].into_iter().find(|role| role.name() == name)
    }

    /// Starts it on the session's display, with a pipe from us as its standard input.
    pub fn start(self, session: &mut Session) -> io::Result<Child> {
        session.unlock();
        let option = |(name, value): &(String, OsString)| {
            let mut option = OsString::from(format!("--{name}"));
            if OptionSpec::find(name).is_some_and(|key| key.value.is_some()) {
                option.push("=");
                option.push(value);
            }
            option
        };
        let mut command = Command::new(std::env::current_exe()?);
        command.arg0(self.name()).args(session.flags.iter().map(option)).arg("view").process_group(0);
        // It is not the service, and must not speak for it.
        command.env_remove("NOTIFY_SOCKET");
        command.stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::null()).spawn()
    }

    fn name(self) -> &'static str {
        match self {
            Self::Guard => "lcdctl-guard",
            Self::Timer => "lcdctl-timer",
        }
    }
}
