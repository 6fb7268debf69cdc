use std::error::Error as _;
use std::sync::Arc;
use std::sync::atomic::{AtomicIsize, Ordering};
use std::time::Duration;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{self, OutputPin};
use embedded_hal::i2c::{self, I2c, NoAcknowledgeSource, Operation};

use super::*;
use crate::driver::bus::{self, Clock, Line, Lines, Link, WriteLink};
use crate::driver::lcd::{Frame, Lcd};
use crate::driver::sim::{Backpack, Board, Fault, Memory, Port, Speed};
use crate::linux::settings::Connection;
use crate::{Align, Controller, ErrorKind, Expander, Pins, Reason, Result, Rom, Timing, Wiring};

#[test]
fn every_rom_has_its_variant() {
    let roms = [Rom::A00, Rom::A02, Rom::St0b, Rom::Cyrillic, Rom::St7032];
    let rom_of = |rom| Builder::new().simulated(true).rom(rom).settings().unwrap().0.rom;
    assert_eq!(roms.map(rom_of), crate::text::Rom::ALL);
}

#[test]
fn every_value_reaches_the_settings() {
    for controller in [
        Controller::Hd44780,
        Controller::Ws0010,
        Controller::Aip31068,
        Controller::St7032,
        Controller::St7036,
    ] {
        let settings = Builder::new().i2c(1, 0x3e).controller(controller).settings().unwrap().0;
        assert!(
            settings.controller.to_string().eq_ignore_ascii_case(&format!("{controller:?}")),
            "{controller:?}"
        );
    }
    for expander in [Expander::Pcf8574, Expander::Mcp23008, Expander::Mcp23017] {
        let builder = Builder::new().i2c(3, 0x20).expander(expander).i2c_khz(50).backlight_invert(true);
        let settings = builder.pins(Pins::four_bit(0, 2, [4, 5, 6, 7]).backlight(3)).settings().unwrap().0;
        let Connection::I2c(backpack) = settings.connection else { panic!("not a backpack") };
        assert_eq!(
            (backpack.bus, backpack.address, backpack.khz),
            (crate::linux::settings::I2cBus::Number(3), 0x20, Some(50))
        );
        assert!(backpack.kind.to_string().eq_ignore_ascii_case(&format!("{expander:?}")));
        assert!(backpack.pins.backlight_active_low);
    }
    let pins =
        Pins::eight_bit(1, 2, [10, 11, 12, 13, 14, 15, 16, 17]).rw(9).rw(3).e2(4).rgb_backlight(5, 6, 7);
    let timing = Timing::Custom { exec: Duration::from_micros(41), clear: Duration::from_millis(2) };
    let builder = Builder::new().pins(pins).size(40, 4).timing(timing).allow_read(true).state_dir("/x");
    let settings = builder.refresh(Some(Duration::from_secs(3600))).settings().unwrap().0;
    let list = "rs=1,e=2,rw=3,e2=4,red=5,green=6,blue=7,d0=10,d1=11,d2=12,d3=13,d4=14,d5=15,d6=16,d7=17";
    assert_eq!(settings.connection.pins(), Some(crate::driver::bus::PinMap::parse(list).unwrap()));
    assert_eq!(settings.timing, crate::driver::hd44780::Timing::micros(41, 2000));
    assert_eq!((settings.refresh, settings.state_dir), (Some(Duration::from_secs(3600)), Some("/x".into())));
    assert!(settings.abilities.read);
}

#[test]
fn the_environment_and_config_count_only_when_asked() {
    let home = tempfile::tempdir().unwrap();
    std::fs::create_dir(home.path().join("lcdctl")).unwrap();
    let file = home.path().join("lcdctl/config.toml");
    std::fs::write(&file, "size = '20x4'\n[lcd.desk]\nsize = '24x2'").unwrap();
    let environment = |name: &str| match name {
        "XDG_CONFIG_HOME" => Some(home.path().into()),
        "LCDCTL_SIZE" => Some("8x2".into()),
        _ => None,
    };
    let size = |builder: Builder| builder.settings_in(&environment).unwrap().0.geometry.to_string();
    let wired = || Builder::new().i2c(1, 0x27);
    assert_eq!(size(wired()), "16x2");
    assert_eq!(size(wired().read_environment()), "8x2");
    assert_eq!(size(wired().read_config()), "20x4");
    assert_eq!(size(wired().read_config_file(&file).lcd("desk")), "24x2");
    assert_eq!(size(wired().read_config().read_environment()), "8x2");
    assert_eq!(size(wired().read_config().read_environment().size(40, 2)), "40x2");
}

#[test]
fn leave_to_read_stays_with_the_wiring_that_had_it() {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, "i2c = 0x20\nwiring = 'adafruit-plate'\nallow-read = true").unwrap();
    let builder = Builder::new().read_config_file(&file);
    assert!(builder.settings().unwrap().0.abilities.read);
    let on_header = builder.pins(Pins::four_bit(25, 24, [23, 17, 18, 22]).rw(27));
    assert!(!on_header.settings().unwrap().0.abilities.read);
}

struct Delay(Board);

impl DelayNs for Delay {
    fn delay_ns(&mut self, nanos: u32) {
        self.0.wait_until(self.0.now() + Duration::from_nanos(nanos.into()));
    }
}

/// Sets one of a board's wires, and fails once when `until_failure` has counted down to 0.
struct Pin {
    set: Box<dyn FnMut(bool) + Send>,
    until_failure: Arc<AtomicIsize>,
}

impl digital::ErrorType for Pin {
    type Error = digital::ErrorKind;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), Self::Error> {
        self.set_state(false.into())
    }

    fn set_high(&mut self) -> Result<(), Self::Error> {
        self.set_state(true.into())
    }

    fn set_state(&mut self, state: digital::PinState) -> Result<(), Self::Error> {
        if self.until_failure.fetch_sub(1, Ordering::Relaxed) == 1 {
            return Err(digital::ErrorKind::Other);
        }
        (self.set)(state.into());
        Ok(())
    }
}

#[derive(Default)]
struct Wires {
    data: Arc<std::sync::Mutex<u8>>,
    until_failure: Arc<AtomicIsize>,
}

impl Wires {
    fn control(&self, board: &Board, line: Line) -> Pin {
        let mut board = board.clone();
        Pin {
            set: Box::new(move |high| board.set(line, high).unwrap()),
            until_failure: self.until_failure.clone(),
        }
    }

    fn data<const WIDTH: usize>(&self, board: &Board) -> [Pin; WIDTH] {
        std::array::from_fn(|bit| {
            let (mut board, data) = (board.clone(), self.data.clone());
            let set = move |high| {
                let mut data = data.lock().unwrap();
                *data = *data & !(1 << bit) | u8::from(high) << bit;
                board.set_data(Some(*data)).unwrap();
            };
            Pin { set: Box::new(set), until_failure: self.until_failure.clone() }
        })
    }
}

fn on_pins(builder: Builder, controllers: usize, eight_bit: bool) -> (Lcd, Board, Wires) {
    let board = Board::new(vec![Memory::cold(); controllers], Speed::HD44780, eight_bit);
    let wires = Wires::default();
    let [rs, rw, e, e2] = [Line::Rs, Line::Rw, Line::E(0), Line::E(1)].map(|it| wires.control(&board, it));
    let pins = if eight_bit {
        Pins::eight_bit(rs, e, wires.data(&board)).rw(rw)
    } else {
        Pins::four_bit(rs, e, wires.data(&board))
    };
    let pins = if controllers == 2 { pins.e2(e2) } else { pins };
    (builder.open_pins(pins, Delay(board.clone())).unwrap(), board, wires)
}

#[track_caller]
fn assert_holds(board: &Board, controller: usize, codes: &[u8]) {
    assert_eq!(board.memories()[controller].ddram[..codes.len()], *codes);
    assert_eq!(board.take_faults(), []);
}

#[test]
fn embedded_hal_pins_keep_the_bus_timing() {
    for eight_bit in [false, true] {
        let (mut lcd, board, _) = on_pins(Builder::new().timing(Timing::Fast), 1, eight_bit);
        lcd.clear().and_then(|()| lcd.print("21°C Ж")).unwrap();
        assert_holds(&board, 0, b"21\xdfC \x07  ");
        board.damage(|memory| (memory.ddram[0], memory.eight_bit) = (b'#', !memory.eight_bit));
        lcd.repair().unwrap();
        assert_holds(&board, 0, b"21\xdfC \x07  ");

        let (mut lcd, board, _) = on_pins(Builder::new().size(40, 4), 2, eight_bit);
        lcd.show(&["top", "", "low"], Align::Left).unwrap();
        assert_holds(&board, 0, b"top ");
        assert_holds(&board, 1, b"low ");
    }
}

#[test]
fn embedded_hal_pins_are_never_read() {
    let (mut lcd, board, _) = on_pins(Builder::new().allow_read(true), 1, true);
    assert_eq!(lcd.read_status().unwrap_err().to_string(), "embedded-hal's output pins cannot be read");
    assert!(lcd.set_backlight(false).unwrap_err().to_string().contains("no backlight control"));
    assert_holds(&board, 0, b"  ");
}

#[test]
fn a_frame_that_fails_at_any_pin_is_forgotten_and_the_next_repairs() {
    for eight_bit in [false, true] {
        for changes in 1.. {
            let (mut lcd, board, wires) = on_pins(Builder::new(), 1, eight_bit);
            lcd.print("kept").unwrap();
            wires.until_failure.store(changes, Ordering::Relaxed);
            // A repair starts with 3 or 0x38, which must not be taken for what is on the pins already.
            let Err(error) = lcd.print("3<8AЖ") else {
                assert!(changes > 50);
                break;
            };
            assert_eq!(
                (error.kind(), error.source().unwrap().to_string()),
                (ErrorKind::Device, "Other".into())
            );
            board.damage(|memory| memory.ddram.fill(b'#'));
            lcd.draw(&Frame::new()).unwrap();
            assert_eq!(board.memories()[0].ddram[..8], *b"kept    ", "failing at change {changes}");
            // Lowering an E that was left high is a stray pulse, but nothing after it may be lost.
            assert!(!board.take_faults().contains(&Fault::Busy), "failing at change {changes}");
        }
    }
}

/// A bus with one device on it.
enum Bus {
    Expander(Backpack, bus::ExpanderKind),
    Module(Port),
}

impl i2c::ErrorType for Bus {
    type Error = i2c::ErrorKind;
}

impl I2c for Bus {
    fn transaction(&mut self, address: u8, operations: &mut [Operation]) -> Result<(), Self::Error> {
        use Operation::{Read, Write};
        let no_answer = i2c::ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address);
        let done = match (self, operations) {
            (Self::Module(port), [Write(bytes)]) => port.write(address, bytes[0], &bytes[1..]),
            (Self::Module(_), _) => panic!("a module was read"),
            _ if address != 0x27 => return Err(no_answer),
            (Self::Expander(chip, bus::ExpanderKind::Pcf8574), [Write(bytes)]) => chip.send(&[], bytes),
            (Self::Expander(chip, _), [Write(bytes)]) => chip.send(&bytes[..1], &bytes[1..]),
            (Self::Expander(chip, _), [Read(byte)]) => chip.fetch(None).map(|it| byte[0] = it),
            (Self::Expander(chip, _), [Write(at), Read(byte)]) => {
                chip.fetch(Some(at[0])).map(|it| byte[0] = it)
            }
            _ => panic!("an unexpected transaction"),
        };
        done.map_err(|_| no_answer)
    }
}

fn backpack(wiring: Wiring, khz: u32) -> (Bus, Board) {
    let preset = wiring.pin_preset().unwrap();
    let (board, kind) = (Board::new(vec![Memory::cold()], Speed::HD44780, false), preset.expander.unwrap());
    let backpack = Backpack::new(board.clone(), Speed::HD44780, kind, preset.pins().unwrap(), khz);
    (Bus::Expander(backpack, kind), board)
}

#[test]
fn backpacks_work_on_an_embedded_hal_bus() {
    for wiring in [Wiring::Pcf8574, Wiring::Mjkdz, Wiring::Mcp23008, Wiring::AdafruitPlate] {
        for khz in [100, 400] {
            let (bus, board) = backpack(wiring, khz);
            let mut lcd = Builder::new().wiring(wiring).open_i2c(bus, 0x27, Delay(board.clone())).unwrap();
            // An expander's own power-on is not the driver's doing.
            board.take_faults();
            lcd.clear().and_then(|()| lcd.print("21°C")).unwrap();
            assert_holds(&board, 0, b"21\xdfC ");
            if wiring == Wiring::Pcf8574 {
                assert_eq!(lcd.read_ddram(1, 2).unwrap(), b"1\xdf");
            }
        }
    }
}

#[test]
fn modules_work_on_an_embedded_hal_bus() {
    for (wiring, speed) in [(Wiring::GroveRgb, Speed::AIP31068), (Wiring::Aqm1602, Speed::ST7032)] {
        let board = Board::new(vec![Memory::cold()], speed, true);
        let bus = Bus::Module(Port::new(board.clone(), 0x3e, 400));
        let mut lcd = Builder::new().wiring(wiring).open_i2c(bus, 0x3e, Delay(board.clone())).unwrap();
        lcd.print("Hello").and_then(|()| lcd.repair()).unwrap();
        assert_holds(&board, 0, b"Hello ");
        // This bus has no backlight chip.
        assert_eq!(lcd.take_warnings().len(), usize::from(wiring == Wiring::GroveRgb));
    }
}

#[test]
fn an_address_that_does_not_answer_is_absent() {
    let (bus, board) = backpack(Wiring::Pcf8574, 100);
    let error = Builder::new().open_i2c(bus, 0x3f, Delay(board)).unwrap_err();
    assert_eq!((error.kind(), error.reason()), (ErrorKind::Device, Some(Reason::Absent)));
    assert_eq!(error.to_string(), "cannot reach 0x3f on the I2C bus: no answer");
}
