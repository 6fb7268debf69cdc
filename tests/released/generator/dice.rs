//! Seeded choices, among what one release has.

use std::fmt;
use std::ops::RangeInclusive;

#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Release {
    V0_1_0,
    V0_2_0,
    V0_3_0,
}

impl fmt::Display for Release {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::V0_1_0 => "0.1.0",
            Self::V0_2_0 => "0.2.0",
            Self::V0_3_0 => "0.3.0",
        })
    }
}

pub struct Dice {
    random: fastrand::Rng,
    /// Whether the features that came with 0.2.0 may be chosen.
    pub has_0_2_0: bool,
    has_0_3_0: bool,
}

impl Dice {
    pub fn new(release: Release, seed: u64) -> Self {
        Self {
            random: fastrand::Rng::with_seed(seed << 8 | release as u64),
            has_0_2_0: release >= Release::V0_2_0,
            has_0_3_0: release >= Release::V0_3_0,
        }
    }

    pub fn number(&mut self, range: RangeInclusive<usize>) -> usize {
        // A fixed width gives the same numbers on 32-bit machines.
        self.random.u32(*range.start() as u32..=*range.end() as u32) as usize
    }

    pub fn below(&mut self, limit: usize) -> usize {
        self.number(0..=limit - 1)
    }

    pub fn one_in(&mut self, count: usize) -> bool {
        self.below(count) == 0
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    /// Picks from `always`, and since 0.2.0 also from `added`.
    pub fn pick_or_added<T: Copy>(&mut self, always: &[T], added: &[T]) -> T {
        if self.has_0_2_0 { self.pick(&[always, added].concat()) } else { self.pick(always) }
    }

    /// Half of the time since 0.3.0. For an earlier release no number is drawn, so its cases stay the same.
    pub fn wants_0_3_0(&mut self) -> bool {
        self.has_0_3_0 && self.one_in(2)
    }

    /// One of the choices after a space or, half of the time, nothing.
    pub fn maybe(&mut self, choices: &[&str]) -> String {
        if self.one_in(2) { format!(" {}", self.pick(choices)) } else { String::new() }
    }

    pub fn several<T>(
        &mut self,
        count: RangeInclusive<usize>,
        mut make: impl FnMut(&mut Self) -> T,
    ) -> Vec<T> {
        (0..self.number(count)).map(|_| make(self)).collect()
    }

    /// A key of the config, in one of its spellings.
    pub fn key(&mut self, name: &str) -> String {
        match self.below(8) {
            0 => name.to_uppercase(),
            1 => name.replace('-', "_"),
            2 => format!("\"{name}\""),
            _ => name.into(),
        }
    }
}
