//! Plays one seed: takes random steps, and after each holds the display to the model.

mod choose;
mod lights;
mod model;
mod perform;
mod shell;
mod step;
mod watch;

use std::fs;
use std::process::Command;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, anyhow, ensure};

use self::choose::Chooser;
use self::model::Model;
use self::perform::{BRIEF, Performer};
use self::shell::Shell;
pub use self::step::{Fault, Light};
use self::step::{Id, Lasting, Program, Schedule, Status, Step};
use self::watch::{arguments, eventually};

/// The model does not know that a key's light ends after 30 s, so a slow run stops choosing steps in time.
const LONGEST: Duration = Duration::from_secs(15);
const KEPT_FILES: [&str; 5] = ["screen", "lock", "ask", "free", "hd44780"];

/// A 20x4 display, simulated or on the testbed.
pub trait Rig {
    /// An empty folder. The state folder is made in its `disk`.
    fn home(&self) -> &str;
    /// lcdctl and its wiring, quoted as in a shell.
    fn program(&self) -> String;
    /// How the names of the display's files begin.
    fn key(&self) -> &str;
    fn keeps_lines(&self) -> bool;
    /// A loopback port that is the test's own.
    fn port(&self) -> Option<u16>;
    fn lights(&self) -> &'static [Light];
    fn refresh(&self) -> Duration;
    /// Longer than any sleep of a command that is painting or waiting for its turn.
    fn window(&self) -> Duration;
    fn has(&self, fault: Fault) -> bool;
    /// Begins or ends any fault but the held lock, and returns the shell command for that.
    fn inject(&self, fault: Fault, begins: bool) -> String;
    /// The rows, and the backlight as the model words it. `view` runs `lcdctl view --json`.
    fn look(&self, view: Command) -> Result<(Vec<String>, String)>;
}

struct Game<'a> {
    performer: Performer<'a>,
    /// Every state that the rules allow by now. All have the same processes.
    states: Vec<Model>,
    id: Id,
}

/// The error is a script that repeats the failure.
pub fn play(rig: &dyn Rig, seed: u64, steps: usize) -> Result<()> {
    let refreshes = seed % 3 != 2;
    let refresh = if refreshes { format!("{}ms", rig.refresh().as_millis()) } else { "off".into() };
    let performer = Performer { shell: Shell::new(rig, &refresh)?, client: None };
    let mut game = Game { performer, states: vec![Model::new(refreshes)], id: 0 };
    let Err(error) = game.play(Chooser::new(seed, rig), steps) else { return Ok(()) };

    let shell = &game.performer.shell;
    let log = fs::read_to_string(shell.path("log")).unwrap_or_default();
    let story = format!("seed {seed}, step {}: {error:#}\n{log}", game.id);
    let comments: String = story.lines().map(|line| format!("# {line}\n")).collect();
    let end = "sleep 1; (L view --json); grep -s . out*; ls disk/state; kill -9 $(jobs -p); (L backlight on)";
    Err(anyhow!("{}{comments}{end} >/dev/null\n", shell.script.replace(rig.home(), "$PWD")))
}

impl Game<'_> {
    fn play(&mut self, mut chooser: Chooser, steps: usize) -> Result<()> {
        let start = Instant::now();
        self.take(Step::Line(0))?;
        while self.id <= steps && start.elapsed() < LONGEST {
            self.take(chooser.next(&self.states[0]))?;
        }
        // Each `status` goes first, and takes its key's light with it.
        let mut running = self.states[0].processes.clone();
        running.sort_by_key(|process| !matches!(process.program, Program::Status(_)));
        for process in running {
            if process.suspended {
                self.take(Step::Resume(process.id, ""))?;
            }
            if !self.states[0].endings.contains_key(&process.id) {
                self.take(Step::Terminate(process.id))?;
            }
        }
        self.take(Step::Backlight("on", Lasting::Forever))?;
        self.take(Step::Start(Program::Status(Status::default())))?;
        self.take(Step::Terminate(self.id))?;
        eventually(|| self.check_nothing_is_left())
    }

    fn take(&mut self, step: Step) -> Result<()> {
        self.id += 1;
        let mut states = Vec::new();
        for state in self.states.iter().flat_map(|state| state.after(self.id, &step)) {
            if !states.contains(&state) {
                states.push(state);
            }
        }
        self.states = states;
        self.performer.shell.note(format!("# {}: {step:?}", self.id));
        self.performer.perform(self.id, &step)?;
        self.settle(&step)?;
        let endings = eventually(|| {
            let endings = self.performer.shell.endings()?;
            self.check_glass(&endings).map(|()| endings)
        })?;
        let expected = self.states[0].endings.clone();
        self.states.retain(|state| state.endings == endings);
        ensure!(!self.states.is_empty(), "the endings are {endings:?}, not {expected:?}");
        Ok(())
    }

    /// Lets the times pass that the step has set going, whether or not their end would show.
    fn settle(&mut self, step: &Step) -> Result<()> {
        let shell = &mut self.performer.shell;
        let (window, refresh) = (shell.rig.window(), shell.rig.refresh());
        let mut times = vec![match step {
            Step::RemoveFolder if !self.states[0].processes.is_empty() => Duration::from_secs(1),
            Step::DamageScreen => refresh * 2,
            Step::During(fault, _) if *fault != Fault::HeldLock => refresh,
            Step::During(..) | Step::BriefNotify | Step::Backlight(_, Lasting::Brief) => BRIEF,
            Step::Feed(_) | Step::Start(Program::Notify { piped: true, .. }) => BRIEF,
            _ => Duration::ZERO,
        }];
        if self.states[0].statuses().any(|(_, status)| status.schedule == Schedule::Idle) {
            times.push(BRIEF);
        }
        shell.note("sleep 0.3");
        shell.family.rest(window, false)?;
        for time in times.into_iter().filter(|time| !time.is_zero()) {
            shell.sleep(time);
            shell.family.rest(window, false)?;
        }
        Ok(())
    }

    /// A wrong ending is final, so it passes here at once, for the caller to report.
    fn check_glass(&self, endings: &model::Endings) -> Result<()> {
        let allows = |state: &Model| endings.iter().all(|(id, ending)| state.endings.get(id) == Some(ending));
        if !self.states.iter().any(allows) {
            return Ok(());
        }
        let states: Vec<_> = self.states.iter().filter(|state| state.endings == *endings).collect();
        let wanted = &self.states[0].endings;
        let first = states.first().with_context(|| format!("the endings are {endings:?}, not {wanted:?}"))?;
        let shell = &self.performer.shell;
        let (rows, light) = shell.rig.look(shell.command("view --json")?)?;
        let rows: Vec<_> = rows.iter().map(|row| row.trim_end()).collect();
        let is_shown = |state: &&Model| {
            let (texts, wanted_light) = state.shown();
            wanted_light == light && texts.iter().zip(&rows).all(|(texts, row)| texts.contains(*row))
        };
        ensure!(states.iter().any(is_shown), "it shows {:?},\nnot {:?}", (rows, light), first.shown());
        Ok(())
    }

    fn check_nothing_is_left(&mut self) -> Result<()> {
        let shell = &mut self.performer.shell;
        let mut left: Vec<_> = shell.family.members().into_iter().map(arguments).collect();
        left.retain(|arguments| !arguments.is_empty());
        for entry in fs::read_dir(shell.path("disk/state"))? {
            let path = entry?.path().display().to_string();
            let is_kept = KEPT_FILES.iter().any(|suffix| path == shell.state_file(suffix));
            if !is_kept && !path.starts_with(&shell.state_file("value-")) {
                left.push(path);
            }
        }
        ensure!(left.is_empty(), "left over: {left:?}");
        Ok(())
    }
}
