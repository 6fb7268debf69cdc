//! The rules for rows, overlays, keys and values. Where they leave a result open, a step has several.

use std::collections::{BTreeMap, BTreeSet};

use super::lights::Lights;
use super::step::{Fault, Id, Keys, Light, Program, ROWS, SCROLL_ROW, Schedule, Status, Step};

pub const ITEMS: [&str; 3] = ["a", "b", "c"];

/// The exit status of each process that has ended, unless it was killed, and what a menu printed.
pub type Endings = BTreeMap<Id, (Option<i32>, String)>;

#[derive(Clone, Default, PartialEq)]
pub struct Model {
    pub refreshes: bool,
    /// The oldest is first.
    pub processes: Vec<Process>,
    pub endings: Endings,
    pub client: Option<(Id, Light)>,
    /// What each row of the display's own screen may hold.
    rows: [BTreeSet<String>; ROWS],
    /// The last is on top.
    overlays: Vec<Id>,
    lights: Lights,
    value: Option<Id>,
}

#[derive(Clone, PartialEq)]
pub struct Process {
    pub id: Id,
    pub program: Program,
    pub suspended: bool,
    /// What it drew last.
    text: String,
    /// The page of a `status`, or the item of a menu.
    place: usize,
    lit_by_key: bool,
    replaced: bool,
    dismissed: bool,
}

impl Model {
    pub fn new(refreshes: bool) -> Self {
        Self { refreshes, rows: std::array::from_fn(|_| [String::new()].into()), ..Self::default() }
    }

    /// What each row may show, and the backlight.
    pub fn shown(&self) -> ([BTreeSet<String>; ROWS], String) {
        let lights = |id: &Id| !matches!(self.get(*id).program, Program::Notify { lights: false, .. });
        let light = self.lights.shown(self.overlays.iter().any(lights));
        let Some(top) = self.overlays.last().map(|id| self.get(*id)) else {
            return (self.rows.clone(), light);
        };
        let text = |row| match top.program {
            Program::Menu if row < ITEMS.len() => {
                format!("{}{}{}", if row == top.place { '>' } else { ' ' }, top.text, ITEMS[row])
            }
            Program::Ask if row == 1 => top.place.to_string(),
            _ if row == 0 => top.text.clone(),
            _ => String::new(),
        };
        (std::array::from_fn(|row| [text(row)].into()), light)
    }

    pub fn get(&self, id: Id) -> &Process {
        self.processes.iter().find(|process| process.id == id).unwrap()
    }

    /// The `keys` that takes these keys, if it is newer than any question.
    fn printer(&self, keys: Keys) -> Option<Id> {
        let top =
            self.processes.iter().rfind(|it| it.program == Program::EscapeKey || it.program.is_question())?;
        (keys == "escape" && top.program == Program::EscapeKey).then_some(top.id)
    }

    /// Who gets the other keys.
    pub fn listener(&self) -> Option<&Process> {
        let menu = self.processes.iter().rfind(|process| process.program.is_question());
        menu.or(self.processes.iter().rfind(|process| matches!(process.program, Program::Status(_))))
    }

    pub fn statuses(&self) -> impl Iterator<Item = (&Process, Status)> {
        self.processes.iter().filter_map(|process| match process.program {
            Program::Status(status) => Some((process, status)),
            _ => None,
        })
    }

    /// Every state that the display may settle in.
    pub fn after(&self, id: Id, step: &Step) -> Vec<Self> {
        let mut next = self.clone();
        next.apply(id, step);
        let mut states = match step {
            Step::During(Fault::Unplugged, inner) if self.is_for_menu(inner) => vec![self.keys_dropped()],
            Step::During(_, inner) if self.is_for_menu(inner) => vec![next, self.keys_dropped()],
            Step::During(_, inner) => return self.after(id, inner),
            Step::Resume(owner, _) if self.is_for_menu(step) => {
                let mut dropped = self.keys_dropped();
                dropped.get_mut(*owner).suspended = false;
                vec![next, dropped]
            }
            Step::DamageScreen | Step::RemoveFolder => next.in_every_order(),
            Step::Set | Step::Feed(_) | Step::BriefNotify | Step::Resume(..) => next.with_activity(),
            Step::Start(Program::Notify { .. } | Program::PipedSet) => next.with_activity(),
            _ => vec![next],
        };
        for state in &mut states {
            state.draw();
        }
        states
    }

    pub fn is_for_menu(&self, step: &Step) -> bool {
        let has_keys = matches!(step, Step::Press(keys) | Step::Resume(_, keys) if !keys.is_empty() && self.printer(keys).is_none());
        has_keys && self.listener().is_some_and(|process| process.program.is_question())
    }

    fn apply(&mut self, id: Id, step: &Step) {
        match *step {
            Step::Start(program) => self.start(id, program),
            Step::StatusOnce(status) => {
                self.rows[status.row] = [self.page_text(id, 0, status)].into();
                if let Some(light) = scheduled(status.schedule, status.page_lights[0], false) {
                    self.lights.own.set(light);
                }
            }
            Step::BriefNotify => self.end(id, Some(0), ""),
            Step::LateMenu => self.end(id, Some(3), ""),
            Step::Line(row) => self.rows[row] = [format!("t{id}")].into(),
            Step::Set => self.value = Some(id),
            Step::Feed(owner) if self.get(owner).program == Program::PipedSet => self.value = Some(id),
            Step::Feed(owner) => {
                self.get_mut(owner).text = format!("t{id}");
                self.raise(owner);
            }
            Step::Backlight(light, lasting) => self.lights.command(light, lasting),
            Step::Press(keys) => self.press(keys),
            Step::Connect(light) => self.client = Some((id, light)),
            Step::Disconnect => self.client = None,
            Step::Terminate(owner) => self.terminate(owner),
            Step::Kill(owner) => self.end(owner, None, ""),
            Step::Reload(_) => {}
            Step::Suspend(owner) => self.get_mut(owner).suspended = true,
            Step::Resume(owner, _) if self.get(owner).replaced => self.end(owner, Some(0), ""),
            Step::Resume(owner, keys) => {
                self.get_mut(owner).suspended = false;
                if !keys.is_empty() {
                    self.press(keys);
                }
            }
            Step::DamageScreen => self.lose_screen(),
            Step::RemoveFolder => {
                self.value = None;
                self.lose_screen();
            }
            Step::During(_, ref inner) => self.apply(id, inner),
        }
    }

    fn start(&mut self, id: Id, program: Program) {
        let text = format!("t{id}");
        match program {
            Program::Status(status) if status.dark_farewell => self.lights.own.set("on"),
            Program::Status(_) | Program::EscapeKey => {}
            Program::Notify { .. } | Program::Menu | Program::Ask => self.raise(id),
            Program::PipedSet => self.value = Some(id),
            Program::Scroll => {
                self.rows[SCROLL_ROW] = [text.clone()].into();
                for older in self.processes.clone() {
                    match older.program {
                        Program::Scroll if older.suspended => self.get_mut(older.id).replaced = true,
                        Program::Scroll => self.end(older.id, Some(0), ""),
                        _ => {}
                    }
                }
            }
        }
        let (suspended, lit_by_key, replaced) = (false, false, false);
        self.processes.push(Process {
            id,
            program,
            suspended,
            text,
            place: 0,
            lit_by_key,
            replaced,
            dismissed: false,
        });
    }

    fn terminate(&mut self, id: Id) {
        let program = self.get(id).program;
        if let Program::Status(status) = program {
            self.rows[status.row] = ["bye".into()].into();
            if status.dark_farewell {
                self.lights.own.set("off");
            }
        }
        self.end(id, Some(if program.is_question() || program == Program::EscapeKey { 3 } else { 0 }), "");
    }

    fn end(&mut self, id: Id, status: Option<i32>, printed: &str) {
        if self.statuses().any(|(process, status)| process.id == id && status.listens) {
            self.client = None;
        }
        self.processes.retain(|process| process.id != id);
        self.overlays.retain(|owner| *owner != id);
        self.lights.release(id);
        self.endings.insert(id, (status, printed.into()));
    }

    fn press(&mut self, keys: Keys) {
        if let Some(id) = self.printer(keys) {
            return self.end(id, Some(0), "escape\n");
        }
        let Process { id, program, .. } = *self.listener().unwrap();
        if let Program::Status(status) = program {
            let has_client = status.listens && self.client.is_some();
            let arrows = keys.split(' ').filter(|key| ["up", "down"].contains(key)).count();
            let (is_covered, is_dark) = (!self.overlays.is_empty(), self.shown().1 == "dark");
            let process = self.get_mut(id);
            process.lit_by_key = status.schedule != Schedule::Idle;
            if status.alerts {
                for (index, key) in keys.split(' ').enumerate() {
                    let is_seen = !is_covered && (index > 0 || !is_dark);
                    process.dismissed |= key == "enter" && process.place == 0 && is_seen;
                    process.place = match key {
                        _ if process.dismissed => 1,
                        "up" | "down" => 1 - process.place,
                        "escape" => 0,
                        _ => process.place,
                    };
                }
            } else if !has_client {
                process.place = (process.place + arrows) % 2;
            }
            return self.lights.release(id);
        }
        if self.overlays.last() != Some(&id) {
            return self.raise(id);
        }
        for key in keys.split(' ') {
            let place = self.get(id).place;
            match key {
                "down" if program == Program::Ask => self.get_mut(id).place = place.saturating_sub(1),
                "up" if program == Program::Ask => self.get_mut(id).place = (place + 1).min(2),
                "enter" if program == Program::Ask => self.end(id, Some(0), &format!("{place}\n")),
                "down" => self.get_mut(id).place = (place + 1) % ITEMS.len(),
                "up" => self.get_mut(id).place = (place + ITEMS.len() - 1) % ITEMS.len(),
                "enter" => self.end(id, Some(0), &format!("t{id}{}\n", ITEMS[place])),
                _ => self.end(id, Some(3), ""),
            }
        }
    }

    /// The keys only bring the menu back.
    fn keys_dropped(&self) -> Self {
        let mut next = self.clone();
        next.raise(self.listener().unwrap().id);
        next
    }

    fn lose_screen(&mut self) {
        (self.rows, self.lights) = (Self::new(false).rows, Lights::default());
        for process in &mut self.processes {
            if matches!(process.program, Program::Status(_)) {
                process.text.clear();
            }
        }
        self.draw();
    }

    fn in_every_order(self) -> Vec<Self> {
        let mut states = vec![self.clone(), self];
        states[1].lights.leases.reverse();
        for last in 1..states[0].overlays.len() {
            for state in states.clone() {
                for other in 0..last {
                    let mut swapped = state.clone();
                    swapped.overlays.swap(other, last);
                    states.push(swapped);
                }
            }
        }
        states
    }

    /// An idle `status` lights the panel and darkens it afresh, unless the time is up before it gets to run.
    fn with_activity(self) -> Vec<Self> {
        let mut states = vec![self.clone()];
        for (process, status) in self.statuses() {
            if status.schedule == Schedule::Idle && !process.suspended {
                for mut state in states.clone() {
                    state.lights.release(process.id);
                    states.push(state);
                }
            }
        }
        states
    }

    /// What `status` and `scroll` do by themselves.
    fn draw(&mut self) {
        for process in self.processes.clone() {
            match process.program {
                _ if process.suspended => {}
                Program::Scroll => drop(self.rows[SCROLL_ROW].insert(process.text)),
                Program::Status(status) => self.draw_status(&process, status),
                _ => {}
            }
        }
    }

    fn draw_status(&mut self, process: &Process, status: Status) {
        let (text, page_light) = match self.client {
            Some((id, light)) if status.listens => (format!("t{id}"), Some(light)),
            _ => (self.page_text(process.id, process.place, status), status.page_lights[process.place]),
        };
        // Under an overlay, nobody can see whether the refresh has come yet.
        if text != process.text || (self.refreshes && self.overlays.is_empty()) {
            self.rows[status.row].clear();
        }
        self.rows[status.row].insert(text.clone());
        self.get_mut(process.id).text = text;
        let light = match page_light {
            None | Some("off") if process.lit_by_key => Some("on"),
            _ if process.lit_by_key => page_light,
            _ => scheduled(status.schedule, page_light, true),
        };
        self.lights.want(process.id, light, process.lit_by_key);
    }

    fn page_text(&self, id: Id, page: usize, status: Status) -> String {
        let value = self.value.map_or("-".into(), |id| format!("t{id}"));
        format!("s{id}p{page} {value}{}", if status.follows_program { " -" } else { "" })
    }

    fn raise(&mut self, id: Id) {
        self.overlays.retain(|owner| *owner != id);
        self.overlays.push(id);
    }

    fn get_mut(&mut self, id: Id) -> &mut Process {
        self.processes.iter_mut().find(|process| process.id == id).unwrap()
    }
}

/// The light that a `status` wants when no key has been pressed.
fn scheduled(schedule: Schedule, page_light: Option<Light>, has_waited: bool) -> Option<Light> {
    match schedule {
        Schedule::None => page_light,
        Schedule::Night => Some("off"),
        Schedule::Idle if has_waited => Some("off"),
        _ => page_light.or(Some("on")),
    }
}
