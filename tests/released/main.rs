//! What release 0.1.0 promised, which every later release keeps.
//!
//! The expected results are those of the released binary: see transcript.rs. Change one only where
//! that release was wrong.

mod api_0_1_0;
#[path = "../cli/glass.rs"]
mod glass;
mod transcript;

#[test]
fn commands() {
    transcript::check("0.1.0/commands.txt");
}

#[test]
fn configs() {
    transcript::check("0.1.0/configs.txt");
}

#[test]
fn saved_screens() {
    transcript::check("0.1.0/screens.txt");
}
