//! Replays what each release did with the generator's cases.
//!
//! To record again, run this with each released binary, which tests/released/run builds:
//! `LCDCTL_RECORD=target/released/lcdctl-0.1.0 cargo test --test released generated`.
//! `LCDCTL_TEST_SEEDS=2000` records more cases, for a wider search than is worth keeping.

use std::path::Path;

use crate::generator::{Release, generate};
use crate::glass::WRONG;
use crate::transcript::{self, Case, Step};

/// A case in this transcript takes the place of the generated one with the same title.
const CORRECTED: &str = "corrected.txt";
const SEEDS: u64 = 110;

fn name_of(release: Release) -> String {
    format!("{release}/generated.txt")
}

/// Whether the release refused the command, or left on the glass what it did not mean to.
fn has_failed(step: &Step) -> bool {
    step.has_result('?') || step.results.iter().any(|line| line.contains(WRONG))
}

/// A release promised nothing by a command that failed, so those are left out.
fn record_successes(case: &mut Case, binary: &Path) {
    let mut steps = case.steps.clone();
    loop {
        case.record(binary);
        let mut failures = case.steps.iter().map(has_failed);
        steps.retain(|_| failures.next() == Some(false));
        if steps.len() == case.steps.len() {
            return;
        }
        case.steps = steps.clone();
    }
}

fn record(release: Release, binary: &Path) {
    let seeds = std::env::var("LCDCTL_TEST_SEEDS").map_or(SEEDS, |seeds| seeds.parse().unwrap());
    let mut cases: Vec<_> = (0..seeds).map(|seed| generate(release, seed)).collect();
    for case in &mut cases {
        record_successes(case, binary);
    }
    cases.retain(|case| case.steps.iter().any(|step| step.command.starts_with('%')));
    transcript::write(&name_of(release), &cases);
}

fn check(release: Release) {
    let name = name_of(release);
    if let Some(binary) = transcript::recorder(&name) {
        return record(release, &binary);
    }
    let corrected = transcript::read(CORRECTED);
    let mut cases = transcript::read(&name);
    cases.retain(|case| corrected.iter().all(|correction| correction.title != case.title));
    transcript::replay(&name, &cases);
}

#[test]
fn what_worked_in_0_1_0_works_alike() {
    check(Release::V0_1_0);
}

#[test]
fn what_worked_in_0_2_0_works_alike() {
    check(Release::V0_2_0);
}

#[test]
fn what_worked_in_0_3_0_works_alike() {
    check(Release::V0_3_0);
}

#[test]
fn the_corrected_results_hold() {
    transcript::check(CORRECTED);
}

#[test]
fn a_correction_gives_its_reason_and_changes_only_results() {
    let commands = |case: &Case| -> Vec<_> {
        case.steps.iter().map(|step| (step.command.clone(), step.input.clone())).collect()
    };
    let releases = [Release::V0_1_0, Release::V0_2_0, Release::V0_3_0];
    let released: Vec<_> =
        releases.into_iter().flat_map(|release| transcript::read(&name_of(release))).collect();
    for correction in transcript::read(CORRECTED) {
        let title = &correction.title;
        let original = released.iter().find(|case| case.title == *title).expect(title);
        assert_eq!(commands(&correction), commands(original), "{title}");
        assert!(correction.steps[0].preamble.iter().any(|line| line.starts_with("Reason: ")), "{title}");
        assert!(!correction.steps.iter().any(has_failed), "{title}");
    }
}
