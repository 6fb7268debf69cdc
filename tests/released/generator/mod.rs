//! Makes a case from a seed: a display, given by flags, variables and a config, and a few commands on it.
//!
//! No result depends on the clock or the machine. A release may refuse some of the commands.

mod commands;
mod dice;
mod display;
mod status;
mod template;
mod text;

pub use dice::Release;

use self::dice::Dice;
use self::display::Display;
use crate::transcript::{Case, Step};

pub fn generate(release: Release, seed: u64) -> Case {
    let dice = &mut Dice::new(release, seed);
    let display = Display::choose(dice, seed);
    let mut config = display.config.clone();
    let mut steps = Vec::new();
    if dice.below(5) < 2 {
        let status = status::choose(dice, &display);
        config.extend(status.config);
        steps = status.steps;
    } else {
        for _ in 0..dice.number(4..=8) {
            let mut step = commands::choose(dice, &display);
            if dice.one_in(3) {
                step.results.push("|".into());
            }
            steps.push(step);
        }
    }
    if let Some(last) = steps.last_mut() {
        last.results = vec!["|".into(), "~".into()];
    }

    let title = format!("Seed {seed} on {release}");
    let mut preamble = vec![String::new(), format!("## {title}"), format!("= {}", display.viewer())];
    if seed == 0 {
        preamble.insert(0, "Recorded by tests/released/generated.rs. Do not edit: see corrected.txt.".into());
    }
    let command = "$ cat > config.toml".into();
    steps.insert(0, Step { preamble, command, input: config, results: Vec::new() });
    Case { title, steps }
}
