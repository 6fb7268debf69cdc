//! `take_warnings` gives each warning once, however the display was opened.

use std::path::Path;
use std::process::Command;

use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::{ErrorKind, ErrorType, I2c, NoAcknowledgeSource, Operation};
use lcdctl::{Builder, Controller, Frame, Result, Rom, Wiring};

const MODULE: u8 = 0x3e;

/// A bus on which a module's controller answers, and its backlight chip does not.
struct BusWithoutBacklight;

impl ErrorType for BusWithoutBacklight {
    type Error = ErrorKind;
}

impl I2c for BusWithoutBacklight {
    fn transaction(&mut self, address: u8, _: &mut [Operation]) -> std::result::Result<(), ErrorKind> {
        if address == MODULE { Ok(()) } else { Err(ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address)) }
    }
}

struct NoDelay;

impl DelayNs for NoDelay {
    fn delay_ns(&mut self, _: u32) {}
}

#[test]
fn a_shared_display_has_the_warnings_of_one_that_is_not() -> Result<()> {
    let folder = tempfile::tempdir().unwrap();
    let builder =
        Builder::new().simulated(true).controller(Controller::Ws0010).rom(Rom::St0b).state_dir(&folder);
    let warnings = builder.open()?.take_warnings();
    assert!(warnings.len() == 1 && warnings[0].contains("font table"), "{warnings:?}");
    let mut shared = builder.open_shared()?;
    assert_eq!(shared.take_warnings(), warnings);
    shared.print("x")?;
    assert_eq!(shared.take_warnings(), [""; 0]);
    Ok(())
}

#[test]
fn a_warning_whose_cause_lasts_is_given_once() -> Result<()> {
    let mut lcd = Builder::new().wiring(Wiring::GroveRgb).open_i2c(BusWithoutBacklight, MODULE, NoDelay)?;
    let warnings = lcd.take_warnings();
    assert!(warnings.len() == 1 && warnings[0].contains("backlight"), "{warnings:?}");
    lcd.draw(Frame::new().set_colour(255, 0, 0))?;
    lcd.repair()?;
    assert_eq!(lcd.take_warnings(), [""; 0]);
    Ok(())
}

#[test]
fn a_display_named_in_the_environment_is_a_warning_without_a_config() -> Result<()> {
    if std::env::var_os("LCDCTL_LCD").is_none() {
        run_with_named_display("warnings::a_display_named_in_the_environment_is_a_warning_without_a_config");
        return Ok(());
    }
    let folder = tempfile::tempdir().unwrap();
    let builder = Builder::new().simulated(true).state_dir(&folder).read_environment();
    for warnings in [builder.open()?.take_warnings(), builder.open_shared()?.take_warnings()] {
        assert!(warnings.len() == 1 && warnings[0].contains("LCDCTL_LCD"), "{warnings:?}");
    }
    Ok(())
}

/// Runs a test in a process of its own, since one with threads cannot safely set a variable.
fn run_with_named_display(test: &str) {
    let (runner, tests) =
        (std::env::var("LCDCTL_TEST_RUNNER").unwrap_or_default(), std::env::current_exe().unwrap());
    let mut program = runner.split_whitespace().map(Path::new).chain([tests.as_path()]);
    let mut command = Command::new(program.next().unwrap());
    command.args(program).args(["--exact", test]);
    let output = command.env("LCDCTL_LCD", "desk").output().unwrap();
    let report = String::from_utf8_lossy(&output.stdout);
    assert!(output.status.success() && report.contains("1 passed"), "{report}");
}
