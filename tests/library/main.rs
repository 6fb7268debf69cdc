//! The library, through its public items alone, on the simulator.

mod warnings;
mod wiring;

use std::fmt::Write;
use std::time::Duration;

use lcdctl::{
    Align, Builder, Controller, Direction, ErrorKind, Frame, Instruction, Lcd, Reason, Result, Simulator,
    Timing, Wiring,
};

fn simulated(cols: usize, rows: usize) -> (Lcd, Simulator) {
    Builder::new().size(cols, rows).refresh(None).open_simulator().unwrap()
}

#[track_caller]
fn assert_shows<const N: usize>(simulator: &Simulator, rows: [&str; N]) {
    assert_eq!(simulator.rows(), rows);
    assert_eq!(simulator.faults(), []);
}

fn cost(simulator: &Simulator, work: impl FnOnce() -> Result<()>) -> Duration {
    let before = simulator.elapsed();
    work().unwrap();
    simulator.elapsed() - before
}

#[test]
fn a_display_opens_blank_and_takes_unicode() -> Result<()> {
    let (mut lcd, simulator) = simulated(8, 2);
    assert_shows(&simulator, ["        ", "        "]);
    lcd.show(&["Жук", "21°C"], Align::Right)?;
    assert_shows(&simulator, ["     Жук", "    21°C"]);
    assert_eq!(simulator.codes()[1][4..], *b"21\xdfC");
    assert_eq!((lcd.cols(), lcd.rows(), lcd.view()?), (8, 2, simulator.rows()));
    Ok(())
}

#[test]
fn no_wiring_is_an_error_and_not_the_simulator() {
    for error in [Builder::new().open().unwrap_err(), Builder::new().open_shared().unwrap_err()] {
        assert_eq!(error.kind(), ErrorKind::Input);
        assert!(error.to_string().starts_with("no wiring is given"), "{error}");
    }
    assert_eq!(Builder::new().i2c(250, 0x27).open().unwrap_err().reason(), Some(Reason::Absent));
    assert_eq!(Builder::new().simulated(true).open().unwrap().cols(), 16);
}

#[test]
fn a_frame_sends_only_its_result() -> Result<()> {
    let (mut lcd, simulator) = simulated(16, 2);
    let mut count = |text| cost(&simulator, || lcd.draw(Frame::new().clear().print("count ").print(text)));
    count("41");
    // An address and one character, at 100 µs each.
    assert!((200..210).contains(&count("42").as_micros()));
    assert_eq!(count("42"), Duration::ZERO);
    assert_shows(&simulator, ["count 42        ", "                "]);
    Ok(())
}

#[test]
fn a_frame_with_one_wrong_change_makes_none() {
    let (mut lcd, simulator) = simulated(8, 1);
    lcd.print("kept").unwrap();
    let both_fonts = Instruction::FunctionSet { two_lines: true, tall_font: true };
    let start = || Frame::new().clear().print("lost").clone();
    for (frame, cause) in [
        (start().line(1, "", Align::Left), "row 1 is off the screen"),
        (start().set_cursor(0, usize::MAX), "off the screen"),
        (start().bar(usize::MAX, "", 1.0), "off the screen"),
        (start().bar(0, "", f64::NAN), "NaN is not a percentage"),
        (start().spark(0, "", &[f64::INFINITY], None), "inf cannot be charted"),
        (start().spark(0, "", &[1.0], Some(2.0..=2.0)), "2 is not above 2"),
        (start().print_icon("hart"), "heart"),
        (start().print_glyph(8), "slots are 0-7"),
        (start().set_glyph(0, &[0; 9]), "has 9 rows"),
        (start().set_glyph(0, &[32]), "more than five dots"),
        (start().set_brightness(101), "101 is not a percentage"),
        (start().set_contrast(50), "pot"),
        (start().execute(Instruction::SetDdramAddress(0x80)), "no DDRAM address"),
        (start().execute(Instruction::SetCgramAddress(0x40)), "no CGRAM address"),
        (start().execute(both_fonts), "only in one-line mode"),
    ] {
        let error = lcd.draw(frame).unwrap_err();
        assert!(error.kind() == ErrorKind::Input && error.to_string().contains(cause), "{cause}: {error}");
    }
    lcd.repair().unwrap();
    assert_shows(&simulator, ["kept    "]);
}

#[test]
fn write_prints_whole_graphemes() -> Result<()> {
    fn generic(out: &mut impl Write) {
        let accent = '\u{301}';
        write!(out, "e{accent}").unwrap();
    }
    let (mut lcd, simulator) = simulated(8, 1);
    let mut frame = Frame::new();
    write!(frame, "{:.1} ", 2.25_f32.sqrt());
    generic(&mut frame);
    lcd.draw(&frame)?;
    generic(&mut lcd);
    write!(lcd, "{}", 7)?;
    assert_shows(&simulator, ["1.5 éé7 "]);
    Ok(())
}

#[test]
fn icons_glyphs_and_widgets_are_drawn() -> Result<()> {
    const ARROW: [u8; 8] = [4, 14, 21, 4, 4, 4, 4, 0];
    let (mut lcd, simulator) = simulated(10, 4);
    let mut frame = Frame::new();
    frame.set_glyph(0, &ARROW).print_glyph(0).print_icon("heart").bar(1, "A", 50.0);
    lcd.draw(frame.spark(2, "B", &[0.0, 4.0, 7.0], Some(0.0..=7.0)))?;
    assert_shows(&simulator, ["⓪♥        ", "A ████    ", "B ▁▅█     ", "          "]);
    assert_eq!((simulator.dots(0, 0), simulator.dots(4, 0)), (Some(ARROW.into()), None));

    lcd.draw(Frame::new().free_glyph(0).big("1", Align::Right))?;
    assert!(simulator.rows().iter().all(|row| row.starts_with("      ") && !row.trim().is_empty()));
    lcd.draw(Frame::new().set_colour(255, 128, 0).set_brightness(50))?;
    assert_eq!(simulator.backlight(), [128, 64, 0]);
    Ok(())
}

#[test]
fn instructions_last_through_a_repair_and_can_be_read_back() -> Result<()> {
    let (mut lcd, simulator) = simulated(8, 2);
    lcd.execute(Instruction::SetDdramAddress(0x43))?;
    lcd.execute(Instruction::EntryMode { direction: Direction::Left, shift: false })?;
    b"ab".iter().try_for_each(|&code| lcd.execute(Instruction::Write(code)))?;
    lcd.execute(Instruction::ShiftDisplay(Direction::Right))?;
    lcd.repair()?;
    assert_shows(&simulator, ["        ", "   ba   "]);
    assert_eq!((lcd.read_status()?.address, lcd.read_ddram(0x42, 2)?), (0x41, b"ba".into()));
    assert_eq!(lcd.read_ddram(0x67, 2).unwrap_err().kind(), ErrorKind::Input);

    lcd.send_commands(&[0x08])?;
    assert_shows(&simulator, ["        ", "        "]);
    lcd.init()?;
    lcd.execute(Instruction::FunctionSet { two_lines: false, tall_font: true })?;
    lcd.draw(Frame::new().set_glyph(0, &[1; 10]).print("one"))?;
    assert_eq!(lcd.read_cgram(8, 3)?, [1, 1, 0]);
    assert_shows(&simulator, ["one     ", "        "]);
    Ok(())
}

#[test]
fn the_simulator_finds_timing_that_is_too_short() {
    let timing = Timing::Custom { exec: Duration::from_micros(5), clear: Duration::from_millis(2) };
    let (mut lcd, simulator) = Builder::new().timing(timing).open_simulator().unwrap();
    lcd.print("Hello").unwrap();
    assert!(simulator.faults()[0].to_string().contains("while it was busy"));
    assert_ne!(simulator.rows()[0], lcd.view().unwrap()[0]);
}

#[test]
fn a_frame_repairs_once_in_each_refresh_period() {
    let period = Duration::from_millis(50);
    let (mut lcd, simulator) = Builder::new().refresh(Some(period)).open_simulator().unwrap();
    std::thread::sleep(period);
    // No repair is quicker than the 4.1 ms of its first reset.
    assert!(cost(&simulator, || lcd.draw(&Frame::new())) > Duration::from_micros(4100));
}

#[test]
fn a_module_brings_its_size_and_controller() -> Result<()> {
    let (mut lcd, simulator) = Builder::new().wiring(Wiring::Aqm0802).open_simulator()?;
    lcd.draw(Frame::new().print("21°C").set_contrast(60))?;
    assert_shows(&simulator, ["21°C    ", "        "]);
    assert!(lcd.read_status().unwrap_err().to_string().contains("write-only"));
    Ok(())
}

#[test]
fn a_ws0010_can_be_shifted() -> Result<()> {
    let (mut oled, simulator) = Builder::new().controller(Controller::Ws0010).size(8, 2).open_simulator()?;
    let shift = Instruction::ShiftDisplay(Direction::Left);
    oled.draw(Frame::new().print("abcd").execute(shift))?;
    oled.execute(shift)?;
    assert_eq!(simulator.rows(), ["cd      ", "        "]);
    Ok(())
}

#[test]
fn a_rom_table_is_read_from_a_file() -> Result<()> {
    let table = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&table, "0x80\tU+0416\n").unwrap();
    let (mut lcd, simulator) = Builder::new().rom_file(&table).open_simulator()?;
    lcd.print("Ж")?;
    assert_eq!(simulator.codes()[0][0], 0x80);
    Ok(())
}

#[test]
fn shared_displays_take_the_same_frames() -> Result<()> {
    let folder = tempfile::tempdir().unwrap();
    let builder = Builder::new().simulated(true).size(8, 2).state_dir(&folder);
    let (mut one, mut other) = (builder.open_shared()?, builder.open_shared()?);
    one.draw(Frame::new().print_icon("heart").bar(1, "", 50.0))?;
    write!(other, "{}", 42)?;
    assert_eq!(one.view()?, ["♥42     ", "████    "]);
    assert_eq!(one.read_ddram(1, 2)?, b"42");
    std::fs::remove_file(folder.path().join("sim.hd44780")).unwrap();
    one.repair()?;
    assert_eq!(one.read_ddram(1, 2)?, b"42");
    other.init()?;
    assert_eq!(one.read_ddram(1, 2)?, b"  ");
    Ok(())
}

#[test]
fn the_types_can_go_to_another_thread() {
    fn send<T: Send + std::fmt::Debug>() {}
    fn share<T: Send + Sync + Clone + std::fmt::Debug>() {}
    send::<Lcd>();
    share::<(Builder, Frame, Simulator)>();
}
