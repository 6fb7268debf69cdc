//! Runs commands on one display, and writes down the shell script that would do the same.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::Write;
use std::os::unix::process::CommandExt;
use std::process::{Child, Command, Stdio};
use std::time::{Duration, SystemTime};

use anyhow::{Context, Result, ensure};
use rustix::fs::{CWD, FileType, FlockOperation, Mode, flock, mknodat};
use rustix::process::{Pid, Signal, kill_process};

use super::Rig;
use super::model::Endings;
use super::step::Id;
use super::watch::{Family, eventually, status};

pub struct Shell<'a> {
    pub rig: &'a dyn Rig,
    pub family: Family,
    pub script: String,
    /// The program and its display options.
    program: String,
    children: BTreeMap<Id, Child>,
}

impl<'a> Shell<'a> {
    pub fn new(rig: &'a dyn Rig, refresh: &str) -> Result<Self> {
        let home = rig.home();
        let program =
            format!("{} --size 20x4 --refresh {refresh} --state-dir={home}/disk/state", rig.program());
        fs::create_dir_all(format!("{home}/disk"))?;
        mknodat(CWD, format!("{home}/silent"), FileType::Fifo, Mode::RWXU, 0)?;
        let lines = if rig.keeps_lines() { " LCDCTL_SIM_LINES=1" } else { "" };
        let script = format!(
            "#!/bin/bash\nset -m; cd \"$(mktemp -d)\"; mkdir disk; mkfifo silent\n\
             export LCDCTL_CONFIG=/dev/null TZ=UTC$(($(date -u +%-H) - 6)){lines}\n\
             L() {{ exec {program} \"$@\" 8>&- 9>&-; }}\n"
        );
        Ok(Self { rig, family: Family::new(home), script, program, children: BTreeMap::new() })
    }

    pub fn note(&mut self, line: impl AsRef<str>) {
        self.script += line.as_ref();
        self.script.push('\n');
    }

    pub fn path(&self, name: &str) -> String {
        format!("{}/{name}", self.rig.home())
    }

    /// Its local time is between six and seven in the morning.
    pub fn command(&self, line: &str) -> Result<Command> {
        let hour = SystemTime::UNIX_EPOCH.elapsed()?.as_secs() / 3600 % 24;
        let words = shlex::split(&format!("{} {line}", self.program)).unwrap();
        let mut command = Command::new(&words[0]);
        command.args(&words[1..]).current_dir(self.rig.home()).process_group(0).env_clear();
        command.envs(std::env::vars_os().filter(|(name, _)| name == "PATH" || name == "QEMU_LD_PREFIX"));
        command.env("LCDCTL_CONFIG", "/dev/null").env("TZ", format!("UTC{}", hour as i64 - 6));
        if self.rig.keeps_lines() {
            command.env("LCDCTL_SIM_LINES", "1");
        }
        command
            .stdin(Stdio::null())
            .stderr(File::options().create(true).append(true).open(self.path("log"))?);
        Ok(command)
    }

    pub fn run(&mut self, line: &str) -> Result<()> {
        self.note(format!("(L {line}) >/dev/null"));
        let mut child = self.command(line)?.stdout(Stdio::null()).spawn()?;
        let status = eventually(|| child.try_wait()?.with_context(|| format!("`{line}` does not end")))?;
        ensure!(status.success(), "`{line}` failed: {status}");
        Ok(())
    }

    /// Only answers are kept, since other commands draw the simulator on standard output.
    pub fn start(&mut self, id: Id, line: &str, piped: bool) -> Result<()> {
        let mut command = self.command(line)?;
        let mut redirections = String::new();
        if ["menu", "ask", "keys"].iter().any(|name| line.starts_with(name)) {
            command.stdout(File::create(self.path(&format!("out{id}")))?);
            redirections += &format!(" >out{id}");
        } else {
            command.stdout(Stdio::null());
            redirections += " >/dev/null";
        }
        if piped {
            command.stdin(Stdio::piped());
            self.note(format!("mkfifo in{id}; exec {{in{id}}}<>in{id}"));
            redirections += &format!(" <in{id}");
        }
        self.note(format!("L {line}{redirections} & p{id}=$!"));
        let child = command.spawn()?;
        self.family.adopt(child.id());
        self.children.insert(id, child);
        Ok(())
    }

    pub fn feed(&mut self, id: Id, text: &str) -> Result<()> {
        self.note(format!("echo {text} >in{id}"));
        Ok(self.child(id).stdin.as_mut().unwrap().write_all(format!("{text}\n").as_bytes())?)
    }

    /// Waits for the process to stop or die, if the signal asks for that.
    pub fn signal(&mut self, id: Id, signal: Signal) -> Result<()> {
        self.note(format!("kill -{} $p{id}", signal.as_raw()));
        let pid = Pid::from_child(self.child(id));
        kill_process(pid, signal)?;
        eventually(|| {
            let status = status(pid.as_raw_pid());
            let is_done = status.contains("State:\tZ") || status.contains("State:\tT");
            ensure!(is_done || ![Signal::TSTP, Signal::KILL].contains(&signal), "process {id} runs on");
            Ok(())
        })
    }

    pub fn endings(&mut self) -> Result<Endings> {
        let mut endings = Endings::new();
        for (id, child) in &mut self.children {
            if let Some(status) = child.try_wait()? {
                let printed = fs::read_to_string(format!("{}/out{id}", self.rig.home())).unwrap_or_default();
                endings.insert(*id, (status.code(), printed));
            }
        }
        Ok(endings)
    }

    pub fn sleep(&mut self, time: Duration) {
        self.note(format!("sleep {}", time.as_secs_f32()));
        std::thread::sleep(time);
    }

    /// Asks for the lock as a command does, since its holder may keep it between frames.
    pub fn lock(&mut self) -> Result<File> {
        let path = self.state_file("lock");
        self.note(format!("echo 1<>{}; exec 9<>{path}; flock 9", self.state_file("ask")));
        let file = File::options().append(true).create(true).open(path)?;
        eventually(|| {
            self.wake("ask");
            flock(&file, FlockOperation::NonBlockingLockExclusive).context("the lock is not handed over")
        })?;
        Ok(file)
    }

    pub fn unlock(&mut self, lock: File) -> Result<()> {
        self.note(format!("flock -u 9; echo 1<>{}", self.state_file("free")));
        flock(lock, FlockOperation::Unlock)?;
        self.wake("free");
        Ok(())
    }

    pub fn state_file(&self, suffix: &str) -> String {
        self.path(&format!("disk/state/{}.{suffix}", self.rig.key()))
    }

    fn wake(&self, suffix: &str) {
        if let Ok(mut fifo) = File::options().read(true).write(true).open(self.state_file(suffix)) {
            let _ = fifo.write(&[0]);
        }
    }

    fn child(&mut self, id: Id) -> &mut Child {
        self.children.get_mut(&id).unwrap()
    }
}

impl Drop for Shell<'_> {
    fn drop(&mut self) {
        // The second round is for a helper that was just being started.
        for _ in 0..2 {
            for pid in self.family.members().into_iter().filter_map(Pid::from_raw) {
                let _ = kill_process(pid, Signal::KILL);
            }
            for child in self.children.values_mut() {
                let _ = child.kill().and_then(|()| child.wait());
            }
        }
    }
}
