//! What a repair sends, and how it recovers an expander.

use super::*;
use crate::driver::bus::{ExpanderKind, Link};

const PLATE: Rig = rig(Wires::I2c("adafruit-plate", 400), "16x2", true);
const CURSOR: Instruction = Instruction::DisplayControl(Control { on: true, cursor: true, blink: true });

/// The meanings in a trace, with a run of writes as one.
fn outline(trace: &[String]) -> Vec<&str> {
    let meanings = trace.iter().filter(|line| !line.starts_with("nibble")).map(|line| &line[14..]);
    let mut outline: Vec<&str> =
        meanings.map(|it| if it.starts_with("Write") { "Write" } else { it }).collect();
    outline.dedup_by(|a, b| a == b && *a == "Write");
    outline
}

#[test]
fn the_cursor_is_hidden_and_the_shift_is_back_before_any_cell_is_written() {
    let mut shifted = screen("20x4", &["Hello"]);
    shifted.execute(CURSOR);
    (0..3).for_each(|_| shifted.execute(Instruction::ShiftDisplay(Direction::Left)));
    let trace = Bench::new(rig(Wires::I2c("pcf8574", 100), "20x4", false)).trace(&shifted, Finished);
    let outline = outline(&trace);
    let left = "Display shift: left";
    assert_eq!(
        outline[1..6],
        ["Display control: on, cursor off, blink off", "Return home", left, left, left]
    );
    assert_eq!(outline.iter().filter(|line| line.starts_with("Display")).count(), 5);
    assert_eq!(outline.last(), Some(&"Display control: on, cursor on, blink on"));
}

#[test]
fn a_cold_display_is_switched_on_only_once_it_is_painted() {
    let (bench, hello) = (Bench::new(RIGS[0]), screen("16x2", &["Hello"]));
    for (last, before_the_text) in [(Unknown, false), (Finished, true)] {
        let trace = bench.trace(&hello, last);
        let first = |word| trace.iter().position(|line| line.contains(word)).unwrap();
        assert_eq!(first("Display control") < first("Write"), before_the_text, "{last:?}");
    }
}

#[test]
fn a_large_change_hides_the_cursor_and_a_small_one_does_not() {
    let bench = Bench::new(RIGS[0]);
    for (text, controls) in [("Hellp", 0), ("Something else", 2)] {
        let [mut old, mut new] = ["Hello", text].map(|text| screen("16x2", &[text]));
        old.execute(CURSOR);
        new.execute(CURSOR);
        let mut painter = bench.painter(bench.bus(), true);
        painter.assume(&old);
        frame(&mut painter, &new, Finished).unwrap();
        assert_eq!(painter.take_trace().iter().filter(|line| line.contains("control")).count(), controls);
    }
}

#[test]
fn the_reset_on_eight_bit_wiring_names_two_lines() {
    let trace = Bench::new(rig(Wires::Gpio8, "16x2", false)).trace(&screen("16x2", &["Hello"]), Finished);
    assert_eq!(trace[..4], ["command 0x38  Function set: 8-bit, 2 lines, 5x8"; 4]);
}

#[test]
fn a_ws0010_is_given_each_lines_address() {
    let trace =
        Bench::new(Rig { size: "20x4", ..oled(Wires::Gpio4) }).trace(&screen("20x4", &["a"]), Finished);
    assert!(outline(&trace).windows(3).any(|it| it == ["Write", "Set DDRAM address 0x40", "Write"]));
}

#[test]
fn a_plate_that_was_driven_as_a_pcf8574_is_recovered() {
    let (bench, hello) = (Bench::new(PLATE), screen("16x2", &["Hello"]));
    let mut plate = bench.backpack.clone().unwrap();
    let pins = preset("pcf8574").pins().unwrap();
    let mistaken =
        Expander::new(plate.clone(), bench.board.clone(), ExpanderKind::Pcf8574, pins, None, false);
    bench.run_on(Box::new(mistaken), &hello, Finished).unwrap();
    // Whatever that left, the plate now has BANK set.
    plate.send(&[0x0a], &[0x80]).and_then(|()| plate.send(&[0x05], &[0x80])).unwrap();
    bench.run(&hello, Finished).unwrap();
    assert!(bench.shows(&hello));
}

#[test]
fn an_mcp_is_recovered_from_any_registers() {
    let hello = screen("16x2", &["Hello"]);
    for seed in 0..200 {
        let rig = if seed % 4 == 0 { rig(Wires::I2c("mcp23008", 400), "16x2", false) } else { PLATE };
        let bench = Bench::new(rig);
        bench.backpack.as_ref().unwrap().scramble(&mut fastrand::Rng::with_seed(seed)).unwrap();
        let mut painter = bench.painter(bench.bus(), false);
        frame(&mut painter, &hello, Finished).unwrap();
        assert!(bench.shows(&hello), "seed {seed}");
        if rig.reads {
            assert_eq!(painter.read_ram(&hello, 0, Address::Ddram(0), 5).unwrap(), b"Hello", "seed {seed}");
        }
    }
}

/// Fails a transfer as the Pi's driver would, though sooner.
struct Impatient(Backpack, Board);

impl Link for Impatient {
    fn send(&mut self, registers: &[u8], bytes: &[u8]) -> Result<()> {
        let start = self.1.now();
        self.0.send(registers, bytes)?;
        let took = self.1.now() - start;
        assert!(took < Duration::from_millis(205), "a transfer took {took:?}");
        Ok(())
    }

    fn fetch(&mut self, register: Option<u8>) -> Result<u8> {
        self.0.fetch(register)
    }
}

#[test]
fn no_transfer_holds_a_slow_bus_for_long() {
    for (name, stated) in [("pcf8574", Some(10)), ("pcf8574", None), ("adafruit-plate", Some(10))] {
        let (bench, text) =
            (Bench::new(rig(Wires::I2c(name, 10), "20x4", false)), screen("20x4", &["Привет"]));
        let (link, preset) = (Impatient(bench.backpack.clone().unwrap(), bench.board.clone()), preset(name));
        let bus = Expander::new(
            link,
            bench.board.clone(),
            preset.expander.unwrap(),
            preset.pins().unwrap(),
            stated,
            false,
        );
        bench.run_on(Box::new(bus), &text, Finished).unwrap();
        assert!(bench.shows(&text) && bench.board.take_faults().is_empty(), "{name}");
    }
}
