//! Shows a temperature on a backpack at 0x27, through `linux-embedded-hal`'s own bus and delay.
//!
//! In this folder: `cargo run --example thermometer 21.3`, or `cargo test`, which needs no display.

use std::error::Error;

use lcdctl::{Align, Builder, Frame, Lcd};
use linux_embedded_hal::{Delay, I2cdev};

/// The temperature that fills the bar.
const HOTTEST: f64 = 42.0;

fn panel() -> Builder {
    Builder::new().size(16, 2).i2c_khz(100)
}

fn show(lcd: &mut Lcd, celsius: f64) -> lcdctl::Result<()> {
    let percent = (celsius / HOTTEST * 100.0).clamp(0.0, 100.0);
    lcd.draw(Frame::new().line(0, &format!("{celsius:.0}°C"), Align::Center).bar(1, "", percent))
}

fn main() -> Result<(), Box<dyn Error>> {
    let celsius = std::env::args().nth(1).ok_or("give a temperature, such as 21.3")?.parse()?;
    let mut lcd = panel().open_i2c(I2cdev::new("/dev/i2c-1")?, 0x27, Delay)?;
    Ok(show(&mut lcd, celsius)?)
}

#[test]
fn a_warm_room_fills_half_the_bar() -> lcdctl::Result<()> {
    let (mut lcd, simulator) = panel().open_simulator()?;
    show(&mut lcd, 21.0)?;
    assert_eq!(simulator.rows(), ["      21°C      ", "████████        "]);
    assert_eq!(simulator.faults(), []);
    Ok(())
}
