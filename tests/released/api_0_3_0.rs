//! What 0.3.0 added to the Rust API. The rest is in api_0_1_0.rs and api_0_2_0.rs.

use lcdctl::{Builder, ErrorKind, Pins, Reason, Result};

#[test]
fn the_builder_keeps_its_methods() {
    let _: fn(Builder, &str, u8) -> Builder = Builder::i2c_adapter;

    // This compiles only while the names need no further bound.
    fn named(builder: Builder, pins: Pins<impl AsRef<str>>) -> Builder {
        builder.named_pins(pins)
    }
    let _: fn(Builder, Pins<String>) -> Builder = named;
}

#[test]
fn pins_keep_their_names() -> Result<()> {
    let with_rs = |rs| Builder::new().named_pins(Pins::four_bit(rs, "24", ["23", "17", "18", "22"]));
    for name in ["25", "pin22", "P8_8", "gpiochip2:3"] {
        assert_eq!(with_rs(name).open_simulator()?.0.cols(), 16, "{name}");
    }
    for name in ["", "pin41"] {
        assert_eq!(with_rs(name).open_simulator().unwrap_err().kind(), ErrorKind::Input, "{name}");
    }
    Ok(())
}

#[test]
fn an_adapter_that_is_not_there_is_absent() {
    let absent = Builder::new().i2c_adapter("No such adapter", 0x27).open().unwrap_err();
    assert_eq!((absent.kind(), absent.reason()), (ErrorKind::Device, Some(Reason::Absent)));
}
