//! The random choice of steps.

use fastrand::Rng;

use super::Rig;
use super::model::Model;
use super::step::{Fault, Lasting, Light, Program, ROWS, Schedule, Status, Step};

/// How often each kind of step in [`Chooser::candidate`] is tried.
const WEIGHTS: [usize; 20] = [1, 5, 1, 4, 6, 2, 1, 1, 1, 1, 4, 3, 4, 8, 3, 3, 3, 4, 1, 1];
const BURSTS: [&str; 7] = ["up", "down", "enter", "escape", "down enter", "down down", "up up enter"];
const MOST_PROCESSES: usize = 5;

pub struct Chooser<'a> {
    rng: Rng,
    rig: &'a dyn Rig,
    kinds: Vec<usize>,
}

impl<'a> Chooser<'a> {
    /// Each seed leaves out some kinds of step, so that the rest meet more often.
    pub fn new(seed: u64, rig: &'a dyn Rig) -> Self {
        let (mut rng, mut kinds) = (Rng::with_seed(seed), Vec::new());
        for (kind, weight) in WEIGHTS.into_iter().enumerate() {
            if kind < 2 || rng.u8(..5) < 3 {
                kinds.extend(vec![kind; weight]);
            }
        }
        Self { rng, rig, kinds }
    }

    pub fn next(&mut self, model: &Model) -> Step {
        loop {
            let Some(step) = self.candidate(model).filter(|step| is_possible(model, step)) else { continue };
            let nack = Fault::Nack(self.rng.u8(1..20));
            let fault = self.pick(&[Fault::HeldLock, Fault::FullFolder, nack, Fault::Unplugged]);
            if self.rng.u8(..3) < 2 && self.rig.has(fault) && is_ruled(model, fault, &step) {
                return Step::During(fault, step.into());
            }
            return step;
        }
    }

    fn candidate(&mut self, model: &Model) -> Option<Step> {
        let process = self.rng.choice(&model.processes);
        let awake = process.filter(|process| !process.suspended).map(|process| process.id);
        Some(match self.rng.choice(&self.kinds)? {
            0 => Step::Line(self.rng.usize(..ROWS)),
            1 => Step::Start(Program::Status(self.status())),
            2 => {
                let Status { row, schedule, page_lights, .. } = self.status();
                Step::StatusOnce(Status { row, schedule, page_lights, ..Status::default() })
            }
            3 => Step::Start(Program::Notify { piped: self.rng.bool(), lights: self.rng.bool() }),
            4 => Step::Start(self.pick(&[Program::Menu, Program::Ask, Program::EscapeKey])),
            5 => Step::Start(Program::Scroll),
            6 => Step::Start(Program::PipedSet),
            7 => Step::BriefNotify,
            8 => Step::LateMenu,
            9 => Step::Set,
            10 => Step::Feed(awake?),
            11 => Step::Backlight(self.light(), Lasting::Forever),
            12 => Step::Backlight(self.light(), self.pick(&[Lasting::Brief, Lasting::Long])),
            13 => Step::Press(self.pick(&BURSTS)),
            14 if model.client.is_some() => Step::Disconnect,
            14 => Step::Connect(self.pick(&["on", "off"])),
            15 => Step::Terminate(awake?),
            16 => self.pick(&[Step::Kill(process?.id), Step::Reload(process?.id)]),
            17 => match model.processes.iter().find(|process| process.suspended) {
                Some(process) if model.listener() == Some(process) => {
                    Step::Resume(process.id, self.pick(&BURSTS))
                }
                Some(process) if self.rng.bool() => Step::Resume(process.id, ""),
                _ => Step::Suspend(awake?),
            },
            18 => Step::DamageScreen,
            _ => Step::RemoveFolder,
        })
    }

    fn status(&mut self) -> Status {
        use Schedule::{Day, Idle, Night, NotYetIdle};
        let (row, alerts) = (self.rng.usize(..2), self.rng.u8(..4) == 0);
        Status {
            row,
            alerts,
            schedule: if alerts {
                Schedule::None
            } else {
                self.pick(&[Schedule::None, Day, Night, Night, Idle, NotYetIdle])
            },
            page_lights: [(); 2].map(|()| (self.rng.u8(..3) == 0).then(|| self.light())),
            dark_farewell: self.rng.u8(..4) == 0,
            follows_program: self.rng.u8(..4) == 0,
            listens: row == 0 && !alerts && self.rig.port().is_some(),
        }
    }

    fn light(&mut self) -> Light {
        self.pick(self.rig.lights())
    }

    fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.rng.usize(..choices.len())].clone()
    }
}

fn is_possible(model: &Model, step: &Step) -> bool {
    let all_awake = model.processes.iter().all(|process| !process.suspended);
    match *step {
        Step::Start(_) if model.processes.len() >= MOST_PROCESSES => false,
        Step::Start(Program::Status(new)) => model.statuses().all(|(_, old)| old.row != new.row),
        Step::Feed(id) => {
            matches!(model.get(id).program, Program::PipedSet | Program::Notify { piped: true, .. })
        }
        Step::Press(_) => model.listener().is_some_and(|process| !process.suspended),
        Step::Connect(_) | Step::Disconnect => {
            model.statuses().any(|(process, status)| status.listens && !process.suspended)
        }
        // A suspended `keys` would hold up the keys that it passes on, which the model does not follow.
        Step::Suspend(id) => model.get(id).program != Program::EscapeKey,
        Step::Reload(id) => !model.get(id).suspended,
        Step::DamageScreen => all_awake && is_repaired(model),
        Step::RemoveFolder => all_awake,
        _ => true,
    }
}

/// Whether the rules say what comes of this step during this fault.
fn is_ruled(model: &Model, fault: Fault, step: &Step) -> bool {
    let will_recover = match fault {
        Fault::HeldLock => true,
        Fault::FullFolder | Fault::Nack(_) => model.refreshes && !model.is_for_menu(step),
        Fault::Unplugged => is_repaired(model) && model.after(usize::MAX, step).iter().all(is_repaired),
    };
    let waits = match step {
        Step::Start(Program::Status(_) | Program::Scroll | Program::Notify { piped: false, .. }) => true,
        Step::Start(_) | Step::Set | Step::Connect(_) | Step::Disconnect => fault == Fault::HeldLock,
        Step::Feed(_) | Step::Press(_) | Step::Kill(_) | Step::Reload(_) => true,
        Step::Backlight(_, lasting) => *lasting == Lasting::Brief,
        _ => false,
    };
    will_recover && waits
}

/// Whether some process is there to repair the display.
fn is_repaired(model: &Model) -> bool {
    let mut awake = model.processes.iter().filter(|process| !process.suspended);
    model.refreshes
        && awake.any(|process| {
            !matches!(process.program, Program::Scroll | Program::PipedSet | Program::EscapeKey)
        })
}
