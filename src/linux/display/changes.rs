//! The kinds of change that commands make. Each is one transaction.

use std::time::Duration;

use super::{Display, Mode};
use crate::driver::hd44780::{Byte, Registers};
use crate::driver::lcd::{self, Sending};
use crate::driver::paint::{self, Painter};
use crate::driver::screen::{Light, Screen};
use crate::error::Result;
use crate::linux::store::Saved;

impl Display {
    pub(crate) fn edit(&mut self, change: impl FnOnce(&mut Screen) -> Result<()>) -> Result<()> {
        self.edit_saved(|saved| {
            let backlight = saved.screen.backlight;
            saved.screen.edit(change)?;
            if saved.screen.backlight != backlight {
                saved.free_backlight();
            }
            Ok(())
        })
    }

    /// As [`Self::edit`], with the overlays and the backlight's stand-ins too.
    pub(crate) fn edit_saved(&mut self, change: impl FnOnce(&mut Saved) -> Result<()>) -> Result<()> {
        self.transact(|saved| change(saved).map(|()| Sending::Changes))
    }

    /// Paints whatever is due: a repair, or what was under an overlay that has gone.
    pub(crate) fn repaint(&mut self) -> Result<()> {
        self.edit_saved(|_| Ok(()))
    }

    /// Sends the instructions that `choose` picks, knowing the present modes. Under an overlay, they only
    /// change the screen below it.
    pub(crate) fn send(&mut self, choose: impl FnOnce(Registers) -> Vec<Byte>) -> Result<()> {
        let model = self.settings.controller;
        self.transact(|saved| {
            let bytes = choose(saved.screen.registers());
            paint::follow_bytes(&mut saved.screen, model, &bytes)?;
            Ok(if saved.has_overlay() { Sending::Changes } else { Sending::Exactly(bytes) })
        })
    }

    /// Sends these bytes even under an overlay, since they may do things that a screen does not record.
    pub(crate) fn send_raw(&mut self, bytes: &[Byte]) -> Result<()> {
        let model = self.settings.controller;
        self.transact(|saved| {
            paint::follow_bytes(&mut saved.screen, model, bytes).map(|()| Sending::Exactly(bytes.into()))
        })
    }

    /// Runs the datasheet's whole initialisation, which resets text, modes and glyph slots. Nothing needs
    /// it first.
    pub fn init(&mut self) -> Result<()> {
        self.transact(|saved| {
            saved.screen = lcd::initialised(&saved.screen);
            Ok(Sending::Initialisation)
        })
    }

    /// Lends out the controller, and repaints afterwards whether or not `look` succeeds.
    pub(crate) fn inspect<T>(&mut self, look: impl FnOnce(&mut Painter, &Screen) -> Result<T>) -> Result<T> {
        lcd::inspection(look, |sending| self.transact(|_| Ok(sending)))
    }

    pub(crate) fn set_light(&mut self, light: Light) -> Result<()> {
        self.settings.check_light(light)?;
        self.edit_saved(|saved| {
            saved.screen.backlight.set(light);
            saved.free_backlight();
            Ok(())
        })
    }

    /// The first frame after `lasting` switches the backlight the other way.
    pub(crate) fn set_light_for(&mut self, light: Light, lasting: Duration) -> Result<()> {
        self.settings.check_light(light)?;
        self.edit_saved(|saved| {
            saved.screen.backlight.set(light);
            saved.start_backlight_timer(saved.screen.backlight.on, lasting);
            Ok(())
        })
    }

    /// Whether long-running frames may have left the address counter away from the cursor.
    pub(crate) fn needs_last_frame(&mut self) -> bool {
        self.mode != Mode::OneShot
            && self.timer.repaired.is_some()
            && self.peek().is_ok_and(|saved| saved.painted)
    }

    /// Leaves the address counter where the next program expects it, and lets go.
    pub(crate) fn send_last_frame(&mut self) -> Result<()> {
        self.mode = Mode::OneShot;
        self.inspect(|_, _| Ok(()))
    }
}
