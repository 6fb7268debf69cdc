//! The library in this very process: on Linux's devices, and through `embedded-hal`.

use std::convert::Infallible;

use embedded_hal::digital::{ErrorType, OutputPin};
use gpio_cdev::{Chip, LineHandle, LineRequestFlags};
use lcdctl::{Align, Builder, Frame, Pins, Reason};
use linux_embedded_hal::{Delay, I2cdev};

use crate::harness::*;

const GROVE_RGB: Wiring = Wiring::new("bus=aip31068 lamp=pca9633", "--wiring grove-rgb");

fn gpio() -> Builder {
    Builder::new().pins(Pins::four_bit(25, 24, [23, 17, 18, 22]))
}

fn bus() -> I2cdev {
    I2cdev::new("/dev/i2c-1").unwrap()
}

struct Output(LineHandle);

impl Output {
    fn new(line: u32) -> Self {
        let line = Chip::new("/dev/gpiochip0").unwrap().get_line(line).unwrap();
        Self(line.request(LineRequestFlags::OUTPUT, 0, "test").unwrap())
    }
}

impl ErrorType for Output {
    type Error = Infallible;
}

impl OutputPin for Output {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.0.set_value(0).unwrap();
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.0.set_value(1).unwrap();
        Ok(())
    }
}

#[track_caller]
fn assert_shows_and_repairs(board: &Lcd, lcd: &mut lcdctl::Lcd) {
    lcd.draw(Frame::new().print("Hello ").print_icon("heart").line(1, "21°C", Align::Left)).unwrap();
    let before = board.assert_shows(["Hello ¤", "21·C"]).report().appearance();
    board.inject("scramble");
    lcd.repair().unwrap();
    assert_eq!(board.report().appearance(), before);
}

#[test]
fn on_linux_devices_it_needs_no_files() {
    for (wiring, builder) in [
        (GPIO, gpio()),
        (PCF8574, Builder::new().i2c(1, 0x27)),
        (GROVE_RGB, Builder::new().wiring(lcdctl::Wiring::GroveRgb)),
    ] {
        let board = Lcd::new(wiring);
        assert_shows_and_repairs(&board, &mut builder.open().unwrap());
        assert_eq!(std::fs::read_dir("/run/lock").unwrap().count(), 0);
    }
}

#[test]
fn on_embedded_hal_pins() {
    let board = Lcd::new(GPIO);
    let pins = Pins::four_bit(Output::new(25), Output::new(24), [23, 17, 18, 22].map(Output::new));
    assert_shows_and_repairs(&board, &mut Builder::new().open_pins(pins, Delay).unwrap());
}

#[test]
fn on_an_embedded_hal_bus() {
    let board = Lcd::new(PCF8574);
    let mut lcd = Builder::new().open_i2c(bus(), 0x27, Delay).unwrap();
    assert_shows_and_repairs(&board, &mut lcd);
    assert_eq!(lcd.read_ddram(0, 5).unwrap(), b"Hello");
    drop(board);

    let board = Lcd::new(GROVE_RGB);
    let mut lcd = Builder::new().wiring(lcdctl::Wiring::GroveRgb).open_i2c(bus(), 0x3e, Delay).unwrap();
    lcd.draw(Frame::new().set_colour(255, 128, 0)).unwrap();
    assert_shows_and_repairs(&board, &mut lcd);
    assert_eq!(board.report().colour(), [255, 128, 0]);
}

#[test]
fn a_backpack_that_comes_back_is_repainted() {
    let board = Lcd::new(PCF8574);
    let mut lcd = Builder::new().i2c(1, 0x27).open().unwrap();
    lcd.print("kept").unwrap();
    board.inject("unplug");
    assert_eq!(lcd.print(" lost").unwrap_err().reason(), Some(Reason::Absent));
    board.inject("plug");
    lcd.print("!").unwrap();
    board.assert_shows(["kept!", ""]);
}

#[test]
fn lines_are_held_until_the_display_is_dropped() {
    let _board = Lcd::new(GPIO);
    let first = gpio().open().unwrap();
    assert_eq!(gpio().open().unwrap_err().reason(), Some(Reason::Busy));
    drop(first);
    gpio().open().unwrap();
}

#[test]
fn a_shared_display_takes_turns_with_the_command() {
    let board = Lcd::new(GPIO);
    let mut display = gpio().open_shared().unwrap();
    display.print("one ").unwrap();
    board.run("print two");
    display.draw(Frame::new().bar(1, "", 25.0)).unwrap();
    board.assert_shows(["one two", "████"]);
}
