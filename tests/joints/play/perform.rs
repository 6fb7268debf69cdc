//! Each step as real commands.

use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::net::TcpStream;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail};
use rustix::process::Signal;

use super::model::ITEMS;
use super::shell::Shell;
use super::step::{Fault, Id, Lasting, Light, Program, SCROLL_ROW, Schedule, Status, Step};
use super::watch::{LIMIT, eventually};

/// Also longer than the time in which piped lines make one notification.
pub const BRIEF: Duration = Duration::from_millis(120);

pub struct Performer<'a> {
    pub shell: Shell<'a>,
    pub client: Option<TcpStream>,
}

impl Performer<'_> {
    pub fn perform(&mut self, id: Id, step: &Step) -> Result<()> {
        let (shell, brief) = (&mut self.shell, BRIEF.as_millis());
        match *step {
            Step::Start(program) => self.start(id, program),
            Step::StatusOnce(status) => {
                let line = self.status(id, status)?;
                self.shell.run(&format!("{line} --once"))
            }
            Step::BriefNotify => shell.start(id, &format!("notify --for {brief}ms t{id}"), false),
            Step::LateMenu => self.late_menu(id),
            Step::Line(row) => shell.run(&format!("line {row} t{id}")),
            Step::Set => shell.run(&format!("set v t{id}")),
            Step::Feed(owner) => shell.feed(owner, &format!("t{id}")),
            Step::Backlight(light, Lasting::Forever) => shell.run(&format!("backlight {light}")),
            Step::Backlight(light, Lasting::Brief) => {
                shell.run(&format!("backlight {light} --for {brief}ms"))
            }
            Step::Backlight(light, Lasting::Long) => shell.run(&format!("backlight {light} --for 1h")),
            Step::Press(keys) => shell.run(&format!("press {keys}")),
            Step::Connect(light) => self.connect(id, light).context("the LCDproc client has no answer"),
            Step::Disconnect => {
                shell.note("exec 8>&-");
                Ok(self.client.take().unwrap().shutdown(std::net::Shutdown::Both)?)
            }
            Step::Terminate(owner) => shell.signal(owner, Signal::TERM),
            Step::Kill(owner) => shell.signal(owner, Signal::KILL),
            Step::Reload(owner) => shell.signal(owner, Signal::HUP),
            Step::Suspend(owner) => shell.signal(owner, Signal::TSTP),
            Step::Resume(owner, keys) => {
                if !keys.is_empty() {
                    shell.run(&format!("press {keys}"))?;
                }
                shell.signal(owner, Signal::CONT)
            }
            Step::DamageScreen => {
                let lock = shell.lock()?;
                shell.note(format!("echo junk >{}", shell.state_file("screen")));
                fs::write(shell.state_file("screen"), "junk\n")?;
                shell.unlock(lock)
            }
            Step::RemoveFolder => {
                shell.note("rm -r disk/state");
                // A running command may make a file just before the folder itself is removed.
                eventually(|| Ok(fs::remove_dir_all(shell.path("disk/state"))?))
            }
            Step::During(fault, ref inner) => self.during(fault, id, inner),
        }
    }

    fn during(&mut self, fault: Fault, id: Id, step: &Step) -> Result<()> {
        let rig = self.shell.rig;
        // A short command would fail, so only the end of its timer meets the fault.
        let is_timer = matches!(step, Step::Backlight(..));
        if is_timer {
            self.perform(id, step)?;
        }
        let mut lock = None;
        if fault == Fault::HeldLock {
            lock = Some(self.shell.lock()?);
        } else {
            self.shell.note(rig.inject(fault, true));
        }
        if fault == Fault::Unplugged {
            // By its next refresh, every running command knows.
            self.shell.sleep(rig.refresh());
            self.rest_during_fault()?;
        }
        if is_timer {
            self.shell.sleep(BRIEF);
        } else {
            self.perform(id, step)?;
        }
        self.rest_during_fault()?;
        if matches!(step, Step::Start(program) if program.is_question()) {
            self.shell.run("press enter")?;
        }
        match lock {
            Some(lock) => self.shell.unlock(lock)?,
            None => self.shell.note(rig.inject(fault, false)),
        }
        Ok(())
    }

    fn rest_during_fault(&mut self) -> Result<()> {
        self.shell.note("sleep 0.3");
        self.shell.family.rest(self.shell.rig.window(), true)
    }

    fn start(&mut self, id: Id, program: Program) -> Result<()> {
        let (line, piped) = match program {
            Program::Status(status) => (self.status(id, status)?, false),
            Program::Notify { piped, lights } => {
                let text = if piped { String::new() } else { format!(" t{id}") };
                (format!("notify --for 1h{}{text}", if lights { " --light" } else { "" }), piped)
            }
            Program::Menu => (menu(id), false),
            Program::Ask => (format!("ask t{id} --number 0..2"), false),
            Program::EscapeKey => ("keys --only escape --count 1".into(), false),
            Program::Scroll => (format!("scroll {SCROLL_ROW} --speed 1h --pause 1h t{id}"), false),
            Program::PipedSet => ("set v".into(), true),
        };
        self.shell.start(id, &line, piped)?;
        if piped {
            self.shell.feed(id, &format!("t{id}"))?;
        }
        Ok(())
    }

    /// Writes the config, and returns the command.
    fn status(&mut self, id: Id, status: Status) -> Result<String> {
        let mut config = String::from("[status]\ninterval = '1h'\nplaceholder = '-'\nfarewell = ['bye']\n");
        match status.schedule {
            Schedule::None => {}
            Schedule::Day => config += "night = '18:00-23:00'\n",
            Schedule::Night => config += "night = '00:00-12:00'\n",
            Schedule::Idle => config += &format!("idle-off = '{}ms'\n", BRIEF.as_millis()),
            Schedule::NotYetIdle => config += "idle-off = '1h'\n",
        }
        if status.dark_farewell {
            config += "farewell-backlight = 'off'\n";
        }
        if status.listens {
            config += &format!("listen = '127.0.0.1:{}'\n", self.shell.rig.port().unwrap());
        }
        let mut fields = String::from("{value:v}");
        if status.follows_program {
            let fifo = self.shell.path("silent");
            config += &format!("command.c = {{ run = ['sh', '-c', ': <{fifo}'], follow = true }}\n");
            fields += " {command:c}";
        }
        for (page, light) in status.page_lights.into_iter().enumerate() {
            config += &format!("[[status.page]]\nlines = ['s{id}p{page} {fields}']\n");
            config.extend((status.alerts && page == 0).then_some("priority = 'alert'\n"));
            config.extend(light.map(|light| format!("backlight = '{light}'\n")));
        }
        self.shell.note(format!("cat >{id}.toml <<END\n{config}END"));
        fs::write(self.shell.path(&format!("{id}.toml")), config)?;
        Ok(format!("status --config {id}.toml --rows {0}-{0}", status.row))
    }

    fn late_menu(&mut self, id: Id) -> Result<()> {
        let (shell, started) = (&mut self.shell, Instant::now());
        let timeout = shell.rig.refresh();
        shell.start(id, &format!("{} --timeout {}ms", menu(id), timeout.as_millis()), false)?;
        shell.note("sleep 0.1");
        shell.family.rest(shell.rig.window(), false)?;
        shell.signal(id, Signal::TSTP)?;
        // On a slow machine the menu may have given up already, and another command would get the key.
        if started.elapsed() < timeout {
            shell.sleep(timeout);
            shell.run("press enter")?;
        }
        shell.signal(id, Signal::CONT)?;
        eventually(|| shell.endings()?.remove(&id).map(drop).context("the menu outlasts its time"))
    }

    fn connect(&mut self, id: Id, light: Light) -> Result<()> {
        let port = self.shell.rig.port().unwrap();
        let lines = format!(
            "hello\nscreen_add s\nwidget_add s w string\nwidget_set s w 1 1 t{id}\n\
             screen_set s -backlight {light} -priority foreground\nnoop\n"
        );
        self.shell.note(format!("exec 8<>/dev/tcp/127.0.0.1/{port}; printf {lines:?} >&8"));
        let client = self.client.insert(TcpStream::connect(("127.0.0.1", port))?);
        client.set_read_timeout(Some(LIMIT))?;
        client.write_all(lines.as_bytes())?;
        for reply in BufReader::new(client).lines() {
            if reply? == "noop complete" {
                return Ok(());
            }
        }
        bail!("the server hung up")
    }
}

fn menu(id: Id) -> String {
    format!("menu {}", ITEMS.map(|item| format!("t{id}{item}")).join(" "))
}
