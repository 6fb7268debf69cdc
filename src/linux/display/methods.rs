//! The methods that programs call on a [`Display`].

use super::transaction::Display;
use crate::driver::hd44780::Geometry;
use crate::driver::lcd::{Checks, display_methods};
use crate::driver::screen::Screen;
use crate::error::Result;
use crate::linux::settings::{Settings, Sources, environment};

impl Display {
    /// Finds a display. `options` are the command line's, without their dashes: `("i2c", "0x27")`,
    /// `("size", "20x4")`, `("allow-read", "true")`. The environment and config files give the rest, as
    /// they do for the command. With no wiring anywhere, this is the simulator.
    ///
    /// [`Builder::open_shared`](crate::Builder::open_shared) takes typed options, and assumes nothing.
    pub fn open(options: &[(&str, &str)]) -> Result<Self> {
        Self::new(&Settings::resolve(&Sources::gather(options, &environment)?)?)
    }

    fn checks(&self) -> &dyn Checks {
        &*self.settings
    }

    fn shown(&mut self) -> Result<Screen> {
        Ok(self.peek()?.shown())
    }

    fn geometry(&self) -> Geometry {
        self.settings.geometry
    }
}

display_methods!(Display);
