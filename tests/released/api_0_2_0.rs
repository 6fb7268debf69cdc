//! A program written against the Rust API of 0.2.0. What 0.1.0 already had is in api_0_1_0.rs.

use std::convert::Infallible;
use std::fmt::{self, Arguments, Debug};
use std::hash::Hash;
use std::ops::RangeInclusive;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use embedded_hal::{delay, digital, i2c};
use lcdctl::{
    Align, Builder, Controller, Direction, Display, Error, ErrorKind, Expander, Fault, Frame, Instruction,
    Lcd, Pins, Reason, Result, Rom, Simulator, Status, Timing, Wiring,
};

/// A pin, a bus and a delay that do nothing but note the addresses that are written to.
#[derive(Clone, Default)]
struct Hardware {
    addresses: Arc<Mutex<Vec<u8>>>,
}

impl digital::ErrorType for Hardware {
    type Error = Infallible;
}

impl digital::OutputPin for Hardware {
    fn set_low(&mut self) -> Result<(), Infallible> {
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}

impl i2c::ErrorType for Hardware {
    type Error = Infallible;
}

impl i2c::I2c for Hardware {
    fn transaction(&mut self, address: u8, _: &mut [i2c::Operation<'_>]) -> Result<(), Infallible> {
        self.addresses.lock().unwrap().push(address);
        Ok(())
    }
}

impl delay::DelayNs for Hardware {
    fn delay_ns(&mut self, _: u32) {}
}

#[test]
fn the_builder_keeps_its_methods() {
    let _: [fn() -> Builder; 2] = [Builder::new, Builder::default];
    let _: [fn(Builder) -> Builder; 3] =
        [Builder::size_16x1_linear, Builder::read_environment, Builder::read_config];
    let _: [fn(Builder, bool) -> Builder; 4] =
        [Builder::plain_letters, Builder::backlight_invert, Builder::allow_read, Builder::simulated];
    let _: [fn(Builder, &str) -> Builder; 2] = [Builder::backlight_led, Builder::lcd];
    let _: [fn(Builder, PathBuf) -> Builder; 4] =
        [Builder::rom_file, Builder::gpiochip, Builder::state_dir, Builder::read_config_file];
    let _: fn(Builder, usize, usize) -> Builder = Builder::size;
    let _: fn(Builder, &[u8]) -> Builder = Builder::row_offsets;
    let _: fn(Builder, Rom) -> Builder = Builder::rom;
    let _: fn(Builder, Controller) -> Builder = Builder::controller;
    let _: fn(Builder, Timing) -> Builder = Builder::timing;
    let _: fn(Builder, u8) -> Builder = Builder::contrast;
    let _: fn(Builder, Option<Duration>) -> Builder = Builder::refresh;
    let _: fn(Builder, Wiring) -> Builder = Builder::wiring;
    let _: fn(Builder, Pins<u32>) -> Builder = Builder::pins;
    let _: fn(Builder, u32, u8) -> Builder = Builder::i2c;
    let _: fn(Builder, Expander) -> Builder = Builder::expander;
    let _: fn(Builder, u32) -> Builder = Builder::i2c_khz;
    let _: fn(&Builder) -> Result<Lcd> = Builder::open;
    let _: fn(&Builder) -> Result<Display> = Builder::open_shared;
    let _: fn(&Builder) -> Result<(Lcd, Simulator)> = Builder::open_simulator;

    // These compile only while the arguments need no further bound.
    fn paths(builder: Builder, path: &(impl AsRef<Path> + ?Sized)) -> Builder {
        builder.rom_file(path).gpiochip(path).state_dir(path).read_config_file(path)
    }
    fn on_bus(
        bus: impl i2c::I2c + Send + 'static,
        delay: impl delay::DelayNs + Send + 'static,
    ) -> Result<Lcd> {
        Builder::open_i2c(&Builder::new(), bus, 0x27_u8, delay)
    }
    fn on_pins(
        pins: Pins<impl digital::OutputPin + Send + 'static>,
        delay: impl delay::DelayNs + Send + 'static,
    ) -> Result<Lcd> {
        Builder::open_pins(&Builder::new(), pins, delay)
    }
    let _: fn(Builder, &str) -> Builder = paths;
    let _: fn(Hardware, Hardware) -> Result<Lcd> = on_bus;
    let _: fn(Pins<Hardware>, Hardware) -> Result<Lcd> = on_pins;
}

#[test]
fn pins_keep_their_methods() {
    struct Pin;
    type Wired = Pins<Pin>;
    let _: fn(Pin, Pin, [Pin; 4]) -> Wired = Pins::four_bit;
    let _: fn(Pin, Pin, [Pin; 8]) -> Wired = Pins::eight_bit;
    let _: [fn(Wired, Pin) -> Wired; 3] = [Pins::rw, Pins::e2, Pins::backlight];
    let _: fn(Wired, Pin, Pin, Pin) -> Wired = Pins::rgb_backlight;
    assert_ne!(Pins::four_bit(1, 2, [3, 4, 5, 6]), Pins::four_bit(1, 2, [3, 4, 5, 6]).rw(7));
}

#[test]
#[expect(clippy::type_complexity, reason = "the signatures are written out")]
fn a_frame_keeps_its_methods() {
    let _: [fn() -> Frame; 2] = [Frame::new, Frame::default];
    let _: fn(&mut Frame) -> &mut Frame = Frame::clear;
    let _: [for<'a> fn(&'a mut Frame, &str) -> &'a mut Frame; 2] = [Frame::print, Frame::print_icon];
    let _: for<'a> fn(&'a mut Frame, Arguments<'_>) -> &'a mut Frame = Frame::write_fmt;
    let _: [fn(&mut Frame, u8) -> &mut Frame; 4] =
        [Frame::print_glyph, Frame::free_glyph, Frame::set_brightness, Frame::set_contrast];
    let _: for<'a> fn(&'a mut Frame, usize, &str, Align) -> &'a mut Frame = Frame::line;
    let _: for<'a> fn(&'a mut Frame, &[&str], Align) -> &'a mut Frame = Frame::show;
    let _: fn(&mut Frame, usize, usize) -> &mut Frame = Frame::set_cursor;
    let _: for<'a> fn(&'a mut Frame, u8, &[u8]) -> &'a mut Frame = Frame::set_glyph;
    let _: for<'a> fn(&'a mut Frame, usize, &str, f64) -> &'a mut Frame = Frame::bar;
    let _: for<'a> fn(&'a mut Frame, usize, &str, &[f64], Option<RangeInclusive<f64>>) -> &'a mut Frame =
        Frame::spark;
    let _: for<'a> fn(&'a mut Frame, &str, Align) -> &'a mut Frame = Frame::big;
    let _: fn(&mut Frame, bool) -> &mut Frame = Frame::set_backlight;
    let _: fn(&mut Frame, u8, u8, u8) -> &mut Frame = Frame::set_colour;
    let _: fn(&mut Frame, Instruction) -> &mut Frame = Frame::execute;
}

#[test]
fn both_displays_keep_their_methods() {
    macro_rules! has_the_methods {
        ($display:ty) => {
            let _: [fn(&$display) -> usize; 2] = [<$display>::rows, <$display>::cols];
            let _: [fn(&mut $display) -> Result<()>; 3] =
                [<$display>::clear, <$display>::repair, <$display>::init];
            let _: fn(&mut $display, &Frame) -> Result<()> = <$display>::draw;
            let _: fn(&mut $display, &str) -> Result<()> = <$display>::print;
            let _: fn(&mut $display, Arguments<'_>) -> Result<()> = <$display>::write_fmt;
            let _: fn(&mut $display, usize, &str, Align) -> Result<()> = <$display>::line;
            let _: fn(&mut $display, &[&str], Align) -> Result<()> = <$display>::show;
            let _: fn(&mut $display, usize, usize) -> Result<()> = <$display>::set_cursor;
            let _: fn(&mut $display, bool) -> Result<()> = <$display>::set_backlight;
            let _: fn(&mut $display, u8, [u8; 8]) -> Result<()> = <$display>::set_glyph;
            let _: fn(&mut $display, u8) -> Result<()> = <$display>::print_glyph;
            let _: fn(&mut $display, Instruction) -> Result<()> = <$display>::execute;
            let _: fn(&mut $display, &[u8]) -> Result<()> = <$display>::send_commands;
            let _: fn(&mut $display) -> Result<Status> = <$display>::read_status;
            let _: [fn(&mut $display, u8, usize) -> Result<Vec<u8>>; 2] =
                [<$display>::read_ddram, <$display>::read_cgram];
            let _: fn(&mut $display) -> Result<Vec<String>> = <$display>::view;
            let _: fn(&mut $display) -> Vec<String> = <$display>::take_warnings;
        };
    }
    has_the_methods!(Lcd);
    has_the_methods!(Display);
}

#[test]
fn the_answers_keep_their_types() {
    let _: fn(&Simulator) -> Vec<String> = Simulator::rows;
    let _: fn(&Simulator) -> Vec<Vec<u8>> = Simulator::codes;
    let _: fn(&Simulator, usize, usize) -> Option<Vec<u8>> = Simulator::dots;
    let _: fn(&Simulator) -> [u8; 3] = Simulator::backlight;
    let _: fn(&Simulator) -> Duration = Simulator::elapsed;
    let _: fn(&Simulator) -> Vec<Fault> = Simulator::faults;
    let _: fn(&Error) -> Option<Reason> = Error::reason;
    let _: fn(Status) -> (bool, u8) = |Status { busy, address, .. }| (busy, address);
    let _: [Reason; 3] = [Reason::Busy, Reason::Absent, Reason::NotPermitted];
    // A new variant would break a match like this one.
    let _: fn(Direction) = |(Direction::Left | Direction::Right)| ();
}

#[test]
fn the_types_keep_their_traits() {
    fn handle<T: Debug + Send + Unpin + 'static>() {}
    fn shared<T: Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static>() {}
    fn equal<T: Eq>() {}
    fn copy<T: Copy + Eq>() {}
    fn hash<T: Hash>() {}
    fn shown<T: fmt::Display>() {}
    fn writer<T: fmt::Write>() {}
    handle::<(Lcd, Display)>();
    shared::<(Builder, Frame, Simulator, Pins<u32>, Fault, Instruction, Status, Direction, Reason)>();
    shared::<(Wiring, Expander, Controller, Rom, Timing)>();
    equal::<(Pins<u32>, Fault)>();
    copy::<(Instruction, Status, Direction, Reason, Wiring, Expander, Controller, Rom, Timing)>();
    hash::<(Wiring, Expander, Controller, Rom, Timing)>();
    shown::<Fault>();
    writer::<Lcd>();
    writer::<Display>();
    writer::<Frame>();
}

#[test]
fn each_wiring_keeps_its_size() -> Result<()> {
    use Wiring::*;
    let on_pins = [Spy, Adafruit, Overlay];
    let on_backpacks = [Pcf8574, Lcm1602, Mjkdz, Lcdxio, Mcp23008, AdafruitPlate];
    let modules = [
        Grove,
        GroveRgb,
        GroveRgb5,
        Waveshare,
        WaveshareRgb,
        Dfrobot,
        Dfrobot11,
        DfrobotRgb,
        DfrobotRgb11,
        DfrobotRgb2,
        Aqm0802,
        Aqm1602,
        St7032On5v,
        NhdC0216ciz,
        NhdC0220biz,
    ];
    for wiring in on_pins {
        assert_eq!(Builder::new().wiring(wiring).open_simulator()?.0.cols(), 16, "{wiring:?}");
    }
    for wiring in on_backpacks.into_iter().chain(modules) {
        let bus = Hardware::default();
        let lcd = Builder::new().wiring(wiring).open_i2c(bus.clone(), 0x21, bus.clone())?;
        let cols = match wiring {
            Aqm0802 => 8,
            NhdC0220biz => 20,
            _ => 16,
        };
        assert_eq!((lcd.cols(), lcd.rows()), (cols, 2), "{wiring:?}");
        assert!(bus.addresses.lock().unwrap().contains(&0x21), "{wiring:?}");
    }
    Ok(())
}

#[test]
fn each_expander_and_plain_pins_can_be_driven() -> Result<()> {
    let pin = Hardware::default;
    let mut displays =
        vec![Builder::new().open_pins(Pins::four_bit(pin(), pin(), [(); 4].map(|()| pin())), pin())?];
    for expander in [Expander::Pcf8574, Expander::Mcp23008, Expander::Mcp23017] {
        let builder = Builder::new().expander(expander).pins(Pins::four_bit(0, 2, [4, 5, 6, 7])).i2c_khz(100);
        displays.push(builder.open_i2c(Hardware::default(), 0x20, Hardware::default())?);
    }
    for mut lcd in displays {
        write!(lcd, "{:.1}°C", 21.04)?;
        assert_eq!(lcd.view()?[0], "21.0°C          ");
    }
    Ok(())
}

#[test]
fn each_controller_rom_and_timing_keeps_its_meaning() -> Result<()> {
    let code = |builder: Builder, text| -> Result<u8> {
        let (mut lcd, simulator) = builder.open_simulator()?;
        lcd.print(text)?;
        assert_eq!(simulator.faults(), [], "{builder:?}");
        Ok(simulator.codes()[0][0])
    };
    for (rom, text, expected) in [
        (Rom::A00, "ä", 0xe1),
        (Rom::A02, "ä", 0xe4),
        (Rom::St0b, "ä", 0x84),
        (Rom::Cyrillic, "Ж", 0xa3),
        (Rom::St7032, "ä", 0x84),
    ] {
        assert_eq!(code(Builder::new().rom(rom), text)?, expected, "{rom:?}");
    }
    for controller in [Controller::Hd44780, Controller::Ws0010, Controller::Aip31068] {
        assert_eq!(code(Builder::new().controller(controller), "ä")?, 0xe1, "{controller:?}");
    }
    for controller in [Controller::St7032, Controller::St7036] {
        assert_eq!(code(Builder::new().controller(controller).contrast(40), "ä")?, 0x84, "{controller:?}");
    }
    let custom = Timing::Custom { exec: Duration::from_micros(90), clear: Duration::from_millis(5) };
    for timing in [Timing::Safe, Timing::Fast, Timing::Slow, custom] {
        assert_eq!(code(Builder::new().timing(timing), "a")?, b'a', "{timing:?}");
    }
    assert_eq!(code(Builder::new().plain_letters(true), "é")?, b'e');
    Ok(())
}

#[test]
fn a_frame_draws_what_it_did() -> Result<()> {
    const ARROW: [u8; 8] = [4, 14, 21, 4, 4, 4, 4, 0];
    let (mut lcd, simulator) = Builder::new().size(10, 4).open_simulator()?;
    let mut frame = Frame::new();
    frame.set_glyph(0, &ARROW).print_glyph(0).print_icon("heart");
    write!(frame, " {}", 72).bar(1, "A", 50.0).spark(2, "B", &[0.0, 4.0, 7.0], Some(0.0..=7.0));
    lcd.draw(frame.line(3, "21°C", Align::Right).set_colour(255, 128, 0).set_brightness(50))?;
    assert_eq!(simulator.rows(), ["⓪♥ 72     ", "A ████    ", "B ▁▅█     ", "      21°C"]);
    assert_eq!((simulator.dots(0, 0), simulator.backlight()), (Some(ARROW.into()), [128, 64, 0]));

    let refused = lcd.draw(Frame::new().clear().set_cursor(4, 0)).unwrap_err();
    assert_eq!((refused.kind(), refused.reason()), (ErrorKind::Input, None));
    assert_eq!(lcd.view()?, simulator.rows());
    assert_eq!(lcd.take_warnings(), [""; 0]);
    Ok(())
}

#[test]
fn each_instruction_does_what_it_did() -> Result<()> {
    let (mut lcd, simulator) = Builder::new().size(8, 2).open_simulator()?;
    for instruction in [
        Instruction::Write(b'x'),
        Instruction::Clear,
        Instruction::FunctionSet { two_lines: true, tall_font: false },
        Instruction::DisplayControl { on: true, cursor: true, blink: false },
        Instruction::SetCgramAddress(8),
        Instruction::Write(0x15),
        Instruction::Home,
        Instruction::SetDdramAddress(0x42),
        Instruction::MoveCursor(Direction::Right),
        Instruction::EntryMode { direction: Direction::Left, shift: false },
        Instruction::Write(b'a'),
        Instruction::Write(b'b'),
        Instruction::ShiftDisplay(Direction::Right),
    ] {
        lcd.execute(instruction)?;
    }
    lcd.repair()?;
    assert_eq!(simulator.rows(), ["        ", "   ba   "]);
    let status = lcd.read_status()?;
    assert_eq!((status.busy, status.address), (false, 0x41));
    assert_eq!((lcd.read_ddram(0x42, 2)?, lcd.read_cgram(8, 1)?), (b"ba".into(), vec![0x15]));
    lcd.send_commands(&[0x02])?;
    assert_eq!(simulator.rows(), ["        ", "  ba    "]);
    Ok(())
}

#[test]
fn a_shared_display_takes_its_config_and_its_builder_wins() -> Result<()> {
    let folder = tempfile::tempdir().unwrap();
    let config = folder.path().join("config.toml");
    std::fs::write(&config, "[lcd.a]\nsim = true\n[lcd.b]\nsim = true\nsize = '8x2'").unwrap();
    let builder = Builder::new().read_config_file(&config).lcd("b").state_dir(folder.path().join("state"));
    builder.open_shared()?.draw(Frame::new().show(&["one", "two"], Align::Right))?;
    assert_eq!(builder.open_shared()?.view()?, ["     one", "     two"]);
    assert_eq!(builder.size(12, 2).open_shared()?.cols(), 12);
    Ok(())
}

#[test]
fn opening_fails_as_it_did() {
    for builder in [Builder::new(), Builder::new().simulated(true).size(41, 2)] {
        assert_eq!(builder.open().unwrap_err().kind(), ErrorKind::Input);
    }
    let absent = Builder::new().i2c(250, 0x27).open().unwrap_err();
    assert_eq!((absent.kind(), absent.reason()), (ErrorKind::Device, Some(Reason::Absent)));
}
