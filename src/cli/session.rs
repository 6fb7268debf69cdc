//! Former names, for the modules that still use them.

pub use crate::runtime::{Flags, Preview as Drawing, Session};
use crate::settings::{Settings, Sources};

pub fn load(flags: &Flags) -> crate::Result<(Sources, Settings)> {
    crate::runtime::load(flags, &super::output::Terminal)
}

impl Session {
    pub fn set_drawing(&mut self, drawing: Drawing) {
        self.set_preview(drawing);
    }
}
