//! Pins and buses by their names, as far as that needs no hardware.

use super::{GPIO, connection, resolve};
use crate::ErrorKind;
use crate::linux::key::Key;
use crate::linux::settings::{I2cBus, Pin};

const BY_POSITION: &str = "rs=pin22,e=pin18,d4=pin16,d5=pin11,d6=pin12,d7=pin15";

#[test]
fn the_forms_of_a_pin_mix_in_a_flag_a_variable_and_a_table() {
    let list = "rs=pin22,e=24,d4=P8_8,d5=1:4,d6=gpio-64-95:5,d7=gpiochip1:P8_11";
    let spaced = "RS = Pin 22, E = GPIO 24; d4=P8_8 d5=1:4 d6=gpio-64-95:5 d7=gpiochip1:P8_11";
    let table =
        "[pins]\nrs = 'pin22'\ne = 24\nd4 = 'P8_8'\nd5 = '1:4'\nd6 = 'gpio-64-95:5'\nd7 = 'gpiochip1:P8_11'";
    for settings in [
        resolve(&[&format!("pins={list}")], &[]),
        resolve(&[&format!("LCDCTL_PINS={spaced}")], &[]),
        resolve(&[], &[table]),
    ] {
        assert_eq!(settings.unwrap().connection.pins().unwrap().to_string(), list);
    }
}

#[test]
fn buttons_take_the_same_forms() {
    let keypad = resolve(&[], &["keys = { up = 'pin29', down = 'P8_9', enter = '1:5' }"]).unwrap().keypad;
    let pins: Vec<_> = keypad.pins.iter().map(|(key, pin)| format!("{}={pin}", key.name())).collect();
    assert_eq!(pins, ["up=pin29", "down=P8_9", "enter=1:5"]);
    assert_eq!(keypad.pins[0], (Key::Up, Pin::Header { position: 29, bcm: 5 }));
}

#[test]
fn header_positions_for_the_configs_own_pins_keep_what_goes_with_them() {
    let file = format!("pins = '{GPIO},rw=16'\nallow-read = true\nkeys = 'up=5'");
    let kept = |pins: &str, file: &str| {
        let settings = resolve(&[&format!("pins={pins}")], &[file]).unwrap();
        (settings.abilities.read, !settings.keypad.pins.is_empty())
    };
    assert_eq!(kept(&format!("{BY_POSITION},rw=pin36"), &file), (true, true));
    assert_eq!(kept(&format!("{BY_POSITION},rw=pin37"), &file), (false, false));
    // Plain numbers on a named chip may be other lines than the header's.
    assert_eq!(kept(&format!("{BY_POSITION},rw=pin36"), &format!("{file}\ngpiochip = 1")), (false, false));
}

#[test]
fn named_pins_replace_a_backpack() {
    let pins = "pins=rs=1:0,e=1:1,d4=1:2,d5=1:3,d6=1:4,d7=1:5";
    assert_eq!(connection(&[pins], &["i2c = 0x27"]), "gpio e=1:1");
}

#[test]
fn a_bus_is_a_number_a_device_or_an_adapter() {
    let adapter = |name: &str| I2cBus::Adapter(name.into());
    for (text, bus) in [
        ("0x27", I2cBus::Number(1)),
        ("11:0x27", I2cBus::Number(11)),
        ("i2c-11:0x27", I2cBus::Number(11)),
        ("/dev/i2c-11:0x27", I2cBus::Number(11)),
        ("CP2112:0x27", adapter("cp2112")),
        ("i2c-tiny-usb:0x27", adapter("i2c-tiny-usb")),
        ("i2c-1-mux (chan_id 2) : 0x27", adapter("i2c-1-mux (chan_id 2)")),
        ("SMBus I801 adapter at 0000:00:1f.4:0x27", adapter("smbus i801 adapter at 0000:00:1f.4")),
    ] {
        let settings = resolve(&[&format!("i2c={text}")], &[]).unwrap();
        assert_eq!(settings.connection.i2c(), Some((&bus, 0x27)), "{text}");
    }
}

#[test]
fn the_adafruit_plate_needs_no_address() {
    let plate = "wiring = 'adafruit-plate'";
    assert_eq!(connection(&[], &[plate]), "MCP23017 1:0x20 e=13");
    assert_eq!(connection(&["i2c=3:0x20"], &[plate]), "MCP23017 3:0x20 e=13");
    assert_eq!(
        connection(&["wiring=adafruit-plate"], &[&format!("pins = '{GPIO}'")]),
        "MCP23017 1:0x20 e=13"
    );
    assert_eq!(connection(&["wiring=plate-clone"], &[]), "MCP23017 1:0x20 e=13");
}

#[test]
fn a_port_pin_is_the_expanders_only_beside_an_mcp23017() {
    let own = "i2c = 0x20\nexpander = 'mcp23017'\npins = 'rs=a1,e=a2,d4=b0,d5=b1,d6=b2,d7=b3'";
    let keypad = resolve(&["keys=enter=A0,up=b7,down=0"], &[own]).unwrap().keypad;
    assert_eq!(keypad.on_expander, [(Key::Enter, 0), (Key::Up, 15)]);
    assert_eq!(keypad.pins, [(Key::Down, Pin::Number(0))]);
    assert!(resolve(&["keys=enter=a2"], &[own]).unwrap_err().to_string().contains("is the display's e"));

    let keypad = resolve(&["keys=escape=a4"], &["wiring = 'plate-clone'"]).unwrap().keypad;
    assert_eq!(keypad.on_expander[3..], [(Key::Up, 3), (Key::Escape, 4)]);
    let keypad = resolve(&["keys=enter=a5", "i2c=0x27"], &[]).unwrap().keypad;
    assert_eq!((keypad.on_expander, keypad.pins), (vec![], vec![(Key::Enter, Pin::Number(5))]));
}

#[test]
fn a_wrong_pin_or_bus_is_named() {
    let with = |more: &str| format!("pins={GPIO},{more}");
    for (given, message) in [
        (with("bl=pin6"), "--pins: pin6 of a Raspberry Pi's header is ground, not a GPIO pin"),
        (with("bl=pin2"), "--pins: pin2 of a Raspberry Pi's header is 5 V, not a GPIO pin"),
        (with("bl=pin0"), "--pins: there is no pin0"),
        (with("bl=pin41"), "--pins: there is no pin41"),
        (with("bl=1:"), "--pins: 'bl=1:' is not NAME=PIN"),
        (with("bl=P8_8,rw=P8_8"), "--pins: pin P8_8 is used twice"),
        (with("bl=0x0c"), "--pins: 'bl=0x0c' is not NAME=PIN"),
        (format!("pins={BY_POSITION} i2c=0x27"), "--pins: rs=pin22 is not on a PCF8574"),
        (format!("pins={GPIO} keys=up=pin22"), "--keys: pin pin22 is the display's rs"),
        (format!("pins={BY_POSITION} keys=up=24"), "--keys: pin 24 is the display's e"),
        ("i2c=0x27 keys=up=pin3".into(), "--keys: pin pin3 is the display's SDA"),
        ("keys=up=pin9".into(), "--keys: pin9 of a Raspberry Pi's header is ground"),
        ("i2c=:0x27".into(), "--i2c: '' is neither a bus's number nor an adapter's name"),
        ("i2c=-1:0x27".into(), "--i2c: '-1' is neither a bus's number nor an adapter's name"),
        ("i2c=/dev/ttyS0:0x27".into(), "--i2c: '/dev/ttys0' is neither a bus's number"),
        ("i2c=CP2112".into(), "--i2c: 'CP2112' is not [BUS:]ADDRESS"),
        (
            "wiring=mcp23008".into(),
            "--wiring: mcp23008 is a backpack, so give its address too, such as --i2c 0x20",
        ),
    ] {
        let error = resolve(&given.split(' ').collect::<Vec<_>>(), &[]).unwrap_err();
        assert!(error.to_string().starts_with(message), "{given}: {error}");
        assert_eq!(error.kind(), ErrorKind::Input);
    }
}
