//! `wiring` and `pins` say the same thing in two ways, so the later one replaces the earlier.

use lcdctl::{Builder, Pins, Reason, Result, Wiring};

fn pins() -> Pins<u32> {
    Pins::four_bit(0, 2, [4, 5, 6, 7])
}

#[test]
fn pins_replace_an_earlier_preset() -> Result<()> {
    // The module would have brought its 8 columns.
    assert_eq!(Builder::new().wiring(Wiring::Aqm0802).pins(pins()).open_simulator()?.0.cols(), 16);
    let on_no_bus = Builder::new().i2c(250, 0x27).wiring(Wiring::Mjkdz).pins(pins()).open().unwrap_err();
    assert_eq!(on_no_bus.reason(), Some(Reason::Absent), "{on_no_bus}");
    Ok(())
}

#[test]
fn a_preset_replaces_earlier_pins() -> Result<()> {
    assert_eq!(Builder::new().pins(pins()).wiring(Wiring::Aqm0802).open_simulator()?.0.cols(), 8);
    Ok(())
}
