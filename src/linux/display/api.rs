//! The methods that programs outside this crate use.

use super::Display;
use crate::driver::controller::Model;
use crate::driver::lcd::{Checks, Frame, display_methods};
use crate::driver::screen::{Light, Screen};
use crate::error::Result;
use crate::linux::settings::{Settings, Sources, environment};

display_methods!(Display);

impl Display {
    /// Finds a display. `options` are the command line's, without their dashes: `("i2c", "0x27")`,
    /// `("size", "20x4")`, `("allow-read", "true")`. The environment and config files give the rest, as
    /// they do for the command. With no wiring anywhere, this is the simulator.
    ///
    /// [`Builder::open_shared`](crate::Builder::open_shared) takes typed options, and assumes nothing.
    pub fn open(options: &[(&str, &str)]) -> Result<Self> {
        Self::new(&Settings::resolve(&Sources::gather(options, &environment)?)?)
    }

    /// How many rows the panel has.
    pub fn rows(&self) -> usize {
        self.settings.geometry.rows()
    }

    /// How many columns the panel has.
    pub fn cols(&self) -> usize {
        self.settings.geometry.cols()
    }

    /// Gets the controller in step and paints everything again, without a blank.
    pub fn repair(&mut self) -> Result<()> {
        self.inspect(|painter, _| {
            painter.forget();
            Ok(())
        })
    }

    fn checks(&self) -> &dyn Checks {
        &self.settings
    }

    fn check_readable(&self) -> Result<()> {
        self.settings.check_readable()
    }

    fn shown(&mut self) -> Result<Screen> {
        Ok(self.peek()?.shown())
    }

    fn apply(&mut self, frame: &Frame) -> Result<()> {
        self.edit_saved(|saved| {
            saved.screen.edit(|screen| frame.apply(screen))?;
            if frame.sets_light() {
                saved.free_backlight();
            }
            Ok(())
        })
    }
}

impl Checks for Settings {
    fn model(&self) -> Model {
        self.controller
    }

    fn check_light(&self, light: Light) -> Result<()> {
        Settings::check_light(self, light)
    }

    fn check_contrast(&self) -> Result<()> {
        Settings::check_contrast(self)
    }
}

impl std::fmt::Debug for Display {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Display").field("settings", &self.settings).finish_non_exhaustive()
    }
}
