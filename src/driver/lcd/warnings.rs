//! What has gone wrong without stopping a frame.

/// The same trouble is met at every frame, so each warning is given only once.
#[derive(Default)]
pub struct Warnings {
    all: Vec<String>,
    given: usize,
}

impl Warnings {
    pub fn add(&mut self, warnings: impl IntoIterator<Item = String>) {
        for warning in warnings {
            if !self.all.contains(&warning) {
                self.all.push(warning);
            }
        }
    }

    pub fn take_new(&mut self) -> Vec<String> {
        let new = self.all[self.given..].to_vec();
        self.given = self.all.len();
        new
    }
}
