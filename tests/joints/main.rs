//! Random sequences of commands side by side on the simulator, held to a model of the documented rules.
//!
//! `LCDCTL_JOINTS_SEEDS` is a seed or a range such as `0..3000`, `LCDCTL_JOINTS_JOBS` is how many run at once,
//! and `LCDCTL_BINARY` is a program to test in place of this build.

#[path = "../cli/glass.rs"]
mod glass;
mod play;
mod simulator;

use std::ops::Range;
use std::sync::Mutex;

use self::simulator::Simulator;

const STEPS: usize = 14;

fn seeds() -> Range<u64> {
    let seeds = std::env::var("LCDCTL_JOINTS_SEEDS").unwrap_or("0..6".into());
    let number = |text: &str| text.parse().expect("LCDCTL_JOINTS_SEEDS is N or N..M");
    match seeds.split_once("..") {
        Some((first, end)) => number(first)..number(end),
        None => number(&seeds)..number(&seeds) + 1,
    }
}

fn passes(seed: u64) -> bool {
    let simulator = Simulator::new(seed % 2 == 1).unwrap();
    let Err(script) = play::play(&simulator, seed, STEPS) else { return true };
    let mut script = script.to_string();
    if script.contains("disk/filler") {
        script = script.replacen("mkdir disk", &format!("mkdir disk; {}", Simulator::mount_line()), 1);
    }
    println!("{script}");
    false
}

#[test]
fn commands_side_by_side_follow_the_model() {
    let jobs = std::env::var("LCDCTL_JOINTS_JOBS").map_or(16, |jobs| jobs.parse().unwrap());
    let (seeds, failed) = (Mutex::new(seeds()), Mutex::new(Vec::new()));
    let next = || seeds.lock().unwrap().next();
    std::thread::scope(|scope| {
        for _ in 0..jobs {
            scope.spawn(|| {
                while let Some(seed) = next() {
                    if !passes(seed) {
                        failed.lock().unwrap().push(seed);
                    }
                }
            });
        }
    });
    let failed = failed.into_inner().unwrap();
    assert!(failed.is_empty(), "these seeds failed, each with its script above: {failed:?}");
}
