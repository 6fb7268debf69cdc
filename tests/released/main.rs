//! What releases 0.1.0, 0.2.0 and 0.3.0 promised, which every later release keeps.
//!
//! The expected results are those of the released binaries: see transcript.rs. Change one only where
//! that release was wrong. `LCDCTL_BINARY` names another build to hold to them.

mod api_0_1_0;
mod api_0_2_0;
mod api_0_3_0;
mod generated;
mod generator;
#[path = "../cli/glass.rs"]
mod glass;
mod shell;
mod transcript;
mod upgrade;

#[test]
fn commands_of_0_1_0() {
    transcript::check("0.1.0/commands.txt");
}

#[test]
fn configs_of_0_1_0() {
    transcript::check("0.1.0/configs.txt");
}

#[test]
fn saved_screens_of_0_1_0() {
    transcript::check("0.1.0/screens.txt");
}

#[test]
fn commands_of_0_2_0() {
    transcript::check("0.2.0/commands.txt");
}

#[test]
fn configs_of_0_2_0() {
    transcript::check("0.2.0/configs.txt");
}

#[test]
fn pushed_values_of_0_2_0() {
    transcript::check("0.2.0/values.txt");
}

#[test]
fn saved_screens_of_0_2_0() {
    transcript::check("0.2.0/screens.txt");
}

#[test]
fn commands_of_0_3_0() {
    transcript::check("0.3.0/commands.txt");
}

#[test]
fn batches_of_0_3_0() {
    transcript::check("0.3.0/batch.txt");
}

#[test]
fn configs_of_0_3_0() {
    transcript::check("0.3.0/configs.txt");
}

#[test]
fn pushed_values_of_0_3_0() {
    transcript::check("0.3.0/values.txt");
}

#[test]
fn saved_screens_of_0_3_0() {
    transcript::check("0.3.0/screens.txt");
}

#[test]
fn run_of_0_3_0() {
    transcript::check("0.3.0/run.txt");
}

#[test]
fn python_package_of_0_3_0() {
    transcript::check("0.3.0/python.txt");
}
