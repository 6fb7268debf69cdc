//! The changes of several commands, as one frame.

use anyhow::Result;

use super::change::Change;
use super::state::Session;
use crate::driver::hd44780::Registers;
use crate::driver::lcd::{Frame, Instruction, Request};
use crate::driver::screen::Screen;

impl Session {
    /// Runs `command`, and returns its changes instead of making them. The command must reach the display only
    /// through [`Self::draw`], [`Self::execute`] and [`Self::change_screen`].
    pub fn record(&mut self, command: impl FnOnce(&mut Self) -> Result<()>) -> Result<Vec<Change>> {
        self.caller.changes = Some(Vec::new());
        let outcome = command(self);
        let changes = self.caller.changes.take().unwrap_or_default();
        outcome.map(|()| changes)
    }

    /// Makes all of the changes in one frame, or none if one is wrong.
    pub fn commit(&mut self, changes: &[Change]) -> Result<()> {
        let sets_light = changes.iter().any(|change| change.sets_light);
        self.retry(|session| {
            session.try_frame(|session| {
                let settings = session.settings.clone();
                session.opened()?.edit(|saved| {
                    if sets_light {
                        saved.leases.overrule_lights();
                    }
                    saved.screen.edit(|screen| changes.iter().try_for_each(|it| it.apply(screen, &settings)))
                })
            })
        })?;
        if sets_light { self.wake_timer() } else { Ok(()) }
    }

    /// Sends the instructions that `choose` picks, knowing the present modes.
    pub fn execute(
        &mut self,
        choose: impl Fn(Registers) -> crate::Result<Vec<Instruction>> + 'static,
    ) -> Result<()> {
        let Some(changes) = &mut self.caller.changes else {
            return self.perform(|| Request::Execute(&choose));
        };
        changes.push(Change::new(move |screen, checks| {
            let mut frame = Frame::new();
            for instruction in choose(screen.registers())? {
                frame.execute(instruction);
            }
            Change::drawing(frame).apply(screen, checks)
        }));
        Ok(())
    }

    /// For a change that a [`Frame`] cannot express.
    pub fn change_screen(
        &mut self,
        change: impl Fn(&mut Screen) -> crate::Result<()> + 'static,
    ) -> Result<()> {
        let Some(changes) = &mut self.caller.changes else {
            return self.edit(|saved| saved.screen.edit(&change));
        };
        changes.push(Change::new(move |screen, _| change(screen)));
        Ok(())
    }
}
