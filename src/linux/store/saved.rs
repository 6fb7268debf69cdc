//! What is kept between runs.

use serde::{Deserialize, Serialize};

use super::leases::Leases;
use super::moment::Moment;
use crate::driver::screen::Screen;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Saved {
    pub screen: Screen,
    pub leases: Leases,
    /// Whether the display was left in step and showing this.
    pub painted: bool,
    /// The last repair that finished.
    pub repair: Option<Repair>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Repair {
    pub at: Moment,
    /// A hash of the wiring that the repair was made through.
    pub wiring: u32,
}

impl Saved {
    pub fn new(screen: Screen) -> Self {
        Self { screen, leases: Leases::default(), painted: false, repair: None }
    }

    /// What the display should show.
    pub fn shown(&self) -> Screen {
        self.leases.over(&self.screen)
    }
}
