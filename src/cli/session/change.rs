//! Changes to the display. Inside `begin` and `end` of a batch they are recorded, and later made as one frame.

use std::time::Duration;

use anyhow::Result;

use super::helper::TIMER_TOPIC;
use super::state::Session;
use crate::Error;
use crate::driver::hd44780::{Byte, Registers};
use crate::driver::lcd::{Checks, Frame, Instruction, Request};
use crate::driver::screen::{Light, Screen};

type ChooseInstructions = Box<dyn Fn(Registers) -> crate::Result<Vec<Instruction>>>;
type EditScreen = Box<dyn Fn(&mut Screen) -> crate::Result<()>>;

/// Only `Draw`, `Execute` and `Edit` can be recorded.
pub enum Change {
    Draw(Frame),
    /// Sends the instructions that the function picks, given the present modes.
    Execute(ChooseInstructions),
    /// For a change that a [`Frame`] cannot express.
    Edit(EditScreen),
    /// Recorded changes, each with its line's number. They are made in one frame, or not at all.
    Together(Vec<(usize, Change)>),
    Raw(Vec<Byte>),
    Initialise,
    Repair,
    /// Shows a light for a time.
    Timer(Light, Duration),
}

impl Change {
    /// A recorded change is applied to the screen as it is by then, so it undoes no other command's work.
    fn apply(&self, screen: &mut Screen, checks: &dyn Checks) -> crate::Result<()> {
        match self {
            Self::Draw(frame) => frame.check(checks).and_then(|()| frame.apply(screen)),
            Self::Execute(choose) => {
                let mut frame = Frame::new();
                for instruction in choose(screen.registers())? {
                    frame.execute(instruction);
                }
                Self::Draw(frame).apply(screen, checks)
            }
            Self::Edit(edit) => edit(screen),
            _ => Err(not_in_frame()),
        }
    }
}

impl Session {
    /// The short way to make a [`Change::Draw`].
    pub fn draw(&mut self, frame: &Frame) -> Result<()> {
        // Checking first reports what the display cannot do without waiting for its lock.
        frame.check(&self.settings)?;
        if let Some(recorded) = &mut self.recorded {
            recorded.push(Change::Draw(frame.clone()));
            return Ok(());
        }
        self.perform(|| Request::Draw(frame))?;
        if frame.sets_light() { self.wake_timer() } else { Ok(()) }
    }

    /// Returns once the change has been made, or recorded.
    pub fn change(&mut self, change: Change) -> Result<()> {
        match (change, &mut self.recorded) {
            (Change::Draw(frame), _) => self.draw(&frame),
            (change @ (Change::Execute(_) | Change::Edit(_)), Some(recorded)) => {
                recorded.push(change);
                Ok(())
            }
            (Change::Execute(choose), None) => self.perform(|| Request::Execute(&choose)),
            (Change::Edit(edit), None) => self.edit(|saved| saved.screen.edit(&edit)),
            (Change::Together(changes), _) => self.apply_together(&changes),
            (Change::Raw(bytes), _) => self.perform(|| Request::Raw(&bytes)),
            (Change::Initialise, _) => self.perform(|| Request::Initialise),
            (Change::Repair, _) => self.perform(|| Request::Repair),
            (Change::Timer(light, lasting), _) => self.start_timer(light, lasting),
        }
    }

    /// Runs `command`, and returns its changes instead of making them. It fails if the command prints, waits, or
    /// reaches the display in any other way.
    pub fn record(&mut self, command: impl FnOnce(&mut Self) -> Result<()>) -> Result<Vec<Change>> {
        self.recorded = Some(Vec::new());
        let outcome = command(self);
        let changes = self.recorded.take().unwrap_or_default();
        outcome.map(|()| changes)
    }

    pub(super) fn refuse_if_recording(&self) -> Result<()> {
        if self.recorded.is_some() { Err(not_in_frame().into()) } else { Ok(()) }
    }

    /// `request` is called again at each retry.
    fn perform<'a>(&mut self, request: impl Fn() -> Request<'a>) -> Result<()> {
        self.retry(|session| session.try_frame(|session| session.opened()?.perform(request())))
    }

    fn apply_together(&mut self, changes: &[(usize, Change)]) -> Result<()> {
        let sets_light =
            changes.iter().any(|(_, change)| matches!(change, Change::Draw(frame) if frame.sets_light()));
        let settings = self.settings.clone();
        self.edit(|saved| {
            if sets_light {
                saved.leases.overrule_lights();
            }
            saved.screen.edit(|screen| {
                changes.iter().try_for_each(|(line, change)| {
                    change.apply(screen, &settings).map_err(|error| error.at(format_args!("line {line}")))
                })
            })
        })?;
        if sets_light { self.wake_timer() } else { Ok(()) }
    }

    /// Setting the light cancels any timer, so the timer's helper process can exit.
    fn wake_timer(&mut self) -> Result<()> {
        self.with_store(|store| {
            store.post(TIMER_TOPIC, b"!");
            Ok(())
        })
    }
}

pub fn not_in_frame() -> Error {
    Error::input(
        "this cannot be in a frame, which takes only print, line, show (without --page), bar, spark, big, \
         glyph set, glyph free, backlight (without --for), contrast N%, clear, home, cursor, address, entry, \
         display, shift and function",
    )
}
