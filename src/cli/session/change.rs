//! A change that is kept for later, to be made together with others.

use crate::Result;
use crate::driver::lcd::{Checks, Frame};
use crate::driver::screen::Screen;

type Apply = Box<dyn Fn(&mut Screen, &dyn Checks) -> Result<()>>;

/// A change is made to the screen, and under the settings, of that later time, so it undoes nobody's work meanwhile.
pub struct Change {
    apply: Apply,
    pub(super) sets_light: bool,
    /// Where the change was asked for, to go in front of its error.
    place: Option<String>,
}

impl Change {
    pub(super) fn new(apply: impl Fn(&mut Screen, &dyn Checks) -> Result<()> + 'static) -> Self {
        Self { apply: Box::new(apply), sets_light: false, place: None }
    }

    pub(super) fn drawing(frame: Frame) -> Self {
        let sets_light = frame.sets_light();
        let draw = Self::new(move |screen, checks| frame.check(checks).and_then(|()| frame.apply(screen)));
        Self { sets_light, ..draw }
    }

    pub fn at(self, place: String) -> Self {
        Self { place: Some(place), ..self }
    }

    pub(super) fn apply(&self, screen: &mut Screen, checks: &dyn Checks) -> Result<()> {
        (self.apply)(screen, checks).map_err(|error| match &self.place {
            Some(place) => error.at(place),
            None => error,
        })
    }
}
