//! What the glass does during a repair, and the limits of the chips and the Pi's bus.

use crate::harness::*;

const MILLISECOND: i64 = 1_000_000;

/// The guest's clock counts instructions, so this time does not depend on the host.
#[test]
fn a_shifted_display_is_back_in_place_within_one_frame_of_the_glass() {
    for options in ["--i2c-khz 100", ""] {
        let lcd = Lcd::new(PCF8574.sized("20x4").with("stated=1", options));
        lcd.run("show ...one ...two ...three ...four").run("shift display left 3").run("display --cursor on");
        lcd.zero_counters().run("line 1 Привет").assert_has("shift 3, cursor 1");
        lcd.assert_has("cursor_writes 0, cursor_glyph_writes 0");
        let unshifted = lcd.get("unshifted_ns");
        assert!((1..9 * MILLISECOND).contains(&unshifted), "unshifted for {unshifted} ns");
    }
}

#[test]
fn no_repair_writes_a_cell_with_the_cursor_showing() {
    for wiring in EVERY_BUS.into_iter().chain([GPIO_40X4]) {
        let lcd = Lcd::new(wiring);
        for line in ["display --blink on", "print text", "notify hello --for 50ms", "display --blink off"] {
            lcd.run(line).assert_has("cursor_writes 0");
        }
    }
}

#[test]
fn eight_bit_wiring_never_enters_one_line_mode() {
    let lcd = Lcd::new(GPIO_8BIT);
    lcd.run("print one").zero_counters().run("print two").run("init").run("print three");
    lcd.assert_shows(["three", ""]).assert_has("one_line_entries 0, two_line 1");
}

#[test]
fn a_plate_is_recovered_after_it_was_driven_as_a_pcf8574() {
    let lcd = Lcd::new(PLATE.untold());
    lcd.attempt("--i2c 0x20 print Hello").succeeded_silently();
    // Which registers that hits depends on the text. This is the worst of them.
    lcd.inject("poke 0x0a 0x80").assert_has("bank 1");
    lcd.attempt("--i2c 0x20 --wiring adafruit-plate show Hello").succeeded_silently();
    lcd.forgive_faults().assert_shows(["Hello", ""]).assert_has("bank 0");
}

#[test]
fn an_mcp_is_recovered_from_any_registers() {
    for wiring in [PLATE, MCP23008] {
        let lcd = Lcd::new(wiring.with("khz=400", ""));
        for seed in 1..=8 {
            // The junk has already moved the pins in any order.
            lcd.inject(&format!("junk {seed}")).attempt(&format!("show {seed}")).succeeded_silently();
            lcd.forgive_faults().assert_shows([&seed.to_string(), ""]);
        }
    }
}

#[test]
fn no_transfer_comes_near_the_time_out_of_the_pis_driver() {
    for board in ["khz=10 stated=1", "khz=10"] {
        let lcd = Lcd::new(PCF8574.sized("20x4").with(board, ""));
        lcd.run("show one two three four").assert_shows(["one", "two", "three", "four"]);
        let longest = lcd.get("longest_transfer_ns");
        assert!(longest < 210 * MILLISECOND, "a transfer took {longest} ns");
    }
}
