//! Each command that ends by itself, but for `status` and `set`.

use super::dice::Dice;
use super::display::Display;
use super::text::{self, quote};
use crate::transcript::Step;

const ALIGN: &[&str] = &["--align left", "--align center", "--align right", "--align=right"];
const LABEL: &[&str] = &["--label CPU", "--label=t", "--label ''", "--label °C"];
const ICONS: &[&str] = &["heart", "bell", "battery3", "signal2", "play", "lock", "Heart_Empty"];
const SIDES: &[&str] = &["left", "right"];
/// Clear, home, the entry modes, display controls, shifts, function sets, and addresses that have a cell.
const INSTRUCTIONS: &[usize] = &[
    0x01, 0x02, 0x03, 0x04, 0x05, 0x06, 0x07, 0x08, 0x0c, 0x0e, 0x0f, 0x10, 0x14, 0x18, 0x1c, 0x20, 0x28,
    0x38, 0x40, 0x48, 0x80, 0x85, 0xa7, 0xc0, 0xc4,
];
/// Every way to shift the display, which a WS0010 may do differently from an HD44780.
const SHIFTS: &[&str] = &[
    "shift display left",
    "shift display right 2",
    "entry --shift on",
    "raw command 0x18",
    "raw command 0x1c",
    "raw command 0x07",
];
const GLYPH_FILES: &[&str] = &[
    "byte up[8] = {B00100, B01110, B10101, B00100, B00100, B00100, B00100, B00000};",
    "up = (0x04, 0x0e, 0x15, 0x04, 0x04, 0x04, 0x04, 0x00)",
    "0, 10, 31, 31, 14, 4, 0, 0\n31, 17, 17, 17, 17, 17, 31, 0",
    "..#..\n.###.\n#.#.#\n..#..\n..#..\n..#..\n..#..",
];

pub fn choose(dice: &mut Dice, display: &Display) -> Step {
    if dice.wants_0_3_0() && dice.one_in(3) {
        return framed_batch(dice, display);
    }
    match dice.below(20) {
        0 | 1 => piped(dice, display),
        2 | 3 => with_input(dice, display),
        4 | 5 => {
            let words = question(dice, display);
            display.ask(dice, &words)
        }
        6 => {
            let words = slow(dice, display);
            display.draw(dice, &words)
        }
        _ => {
            let words = drawing(dice, display);
            display.draw(dice, &words)
        }
    }
}

/// A command that can also be a line of a batch.
fn drawing(dice: &mut Dice, display: &Display) -> String {
    if display.is_oled && dice.one_in(3) {
        return dice.pick(SHIFTS).into();
    }
    match dice.below(8) {
        0..=2 => writing(dice, display),
        3 => chart(dice, display),
        4 => setting(dice),
        _ => instruction(dice, display),
    }
}

fn writing(dice: &mut Dice, display: &Display) -> String {
    let (row, col) = (dice.below(display.rows), dice.below(display.cols));
    match dice.below(4) {
        0 => format!("line {row}{} {}", dice.maybe(ALIGN), text::arguments(dice, 2)),
        1 => format!(
            "show{}{} {}",
            dice.maybe(ALIGN),
            dice.maybe(&["--wrap"]),
            text::arguments(dice, display.rows)
        ),
        _ => {
            let flag = dice.maybe(&["--clear", "--no-wrap", &format!("--at {row},{col}")]);
            format!("print{flag} {}", text::arguments(dice, 2))
        }
    }
}

fn chart(dice: &mut Dice, display: &Display) -> String {
    let row = dice.below(display.rows);
    match dice.below(3) {
        0 => {
            let percent = dice.number(0..=99);
            format!("bar {row} {percent}{}{}", dice.pick(&["", "%", ".5", ",5%"]), dice.maybe(LABEL))
        }
        1 => {
            let values = dice.several(1..=9, |dice| dice.number(0..=100).to_string()).join(" ");
            let range = dice.maybe(&["--min 0 --max 100", "--min -20", "--max 150"]);
            format!("spark {row} {values}{range}{}", dice.maybe(LABEL))
        }
        _ => {
            let number =
                dice.pick_or_added(&["7", "42", "-3", "1.5", "12:34"], &["21°C", "50%", "21,5", "'3d 4h'"]);
            format!("big {number}{}", dice.maybe(ALIGN))
        }
    }
}

fn setting(dice: &mut Dice) -> String {
    let slot = dice.below(8);
    match dice.below(if dice.has_0_2_0 { 7 } else { 6 }) {
        0 => format!("glyph set {slot} {}", dice.pick(ICONS)),
        1 => {
            let row = |dice: &mut Dice| {
                let dots = dice.below(32);
                byte(dice, dots)
            };
            format!("glyph set {slot} {}", dice.several(7..=8, row).join(" "))
        }
        2 => format!("glyph free {slot}"),
        6 => format!("contrast {}", dice.pick(&["0%", "40%", "62", "100%", "default"])),
        _ => {
            let always = ["on", "off", "OFF", "0%", "40%", "100", "red", "cyan", "white"];
            format!(
                "backlight {}",
                dice.pick_or_added(&always, &["orange", "'#f80'", "255,128,0", "'#000000'"])
            )
        }
    }
}

fn instruction(dice: &mut Dice, display: &Display) -> String {
    match dice.below(12) {
        0 => dice.pick(&["init", "clear", "home"]).into(),
        1 => format!("entry --direction {}{}", dice.pick(SIDES), dice.maybe(&["--shift on", "--shift off"])),
        2 => {
            let cursor = dice.maybe(&["--cursor on", "--cursor off"]);
            let blink = dice.maybe(&["--blink on", "--blink off"]);
            format!("display {}{cursor}{blink}", dice.pick(&["on", "on", "on", "off"]))
        }
        3 | 4 => {
            let subject = dice.pick(&["display", "cursor"]);
            format!("shift {subject} {}{}", dice.pick(SIDES), dice.maybe(&["1", "3", "41"]))
        }
        5 => format!(
            "function {}",
            dice.pick(&["--lines 1", "--lines 2", "--lines 1 --font 5x10", "--font 5x8"])
        ),
        6 => format!("cursor {} {}", dice.below(display.rows), dice.below(display.cols)),
        7 => {
            let (ram, address) = (dice.pick(&["ddram", "cgram"]), dice.below(0x28));
            format!("address {ram} {}", byte(dice, address))
        }
        8 | 9 => {
            let command = |dice: &mut Dice| {
                let code = dice.pick(INSTRUCTIONS);
                byte(dice, code)
            };
            format!("raw command {}", dice.several(1..=3, command).join(" "))
        }
        _ => {
            let data = |dice: &mut Dice| {
                let code = dice.below(256);
                byte(dice, code)
            };
            format!("raw data {}", dice.several(1..=5, data).join(" "))
        }
    }
}

fn byte(dice: &mut Dice, value: usize) -> String {
    match dice.below(4) {
        0 => value.to_string(),
        1 => format!("{value:#b}"),
        _ => format!("{value:#04x}"),
    }
}

fn question(dice: &mut Dice, display: &Display) -> String {
    match dice.below(if dice.has_0_2_0 { 7 } else { 5 }) {
        0 => "read status".into(),
        1 => format!("read ddram {} {}", dice.below(display.cols.min(32)), dice.number(1..=8)),
        2 => format!("read cgram {} 8", 8 * dice.below(8)),
        3 => "view --plain".into(),
        4 => format!("glyph show {}", dice.pick(ICONS)),
        5 => {
            format!("glyph show {} --as {}", dice.pick(ICONS), dice.pick(&["c", "python", "hex", "picture"]))
        }
        _ => "contrast".into(),
    }
}

/// A command that waits, here for as short a time as it can.
fn slow(dice: &mut Dice, display: &Display) -> String {
    let (row, phrase) = (dice.below(display.rows), quote(&text::phrase(dice)));
    match dice.below(if dice.has_0_2_0 { 7 } else { 4 }) {
        0 | 1 => format!("notify --for 10ms{} {}", dice.maybe(ALIGN), text::arguments(dice, display.rows)),
        2 => format!(
            "scroll {row} --once --speed 10ms{} Hello",
            if dice.has_0_2_0 { " --pause 0s" } else { "" }
        ),
        3 => dice
            .pick(&["selftest --pause 1ms", "view --png -", "view --dots", "glyph list", "completions bash"])
            .into(),
        4 => format!("show --wrap --page 100ms {phrase}"),
        5 => format!("notify --light --for 10ms {phrase}"),
        _ => format!("press {}", dice.pick(&["up", "enter", "left escape"])),
    }
}

fn piped(dice: &mut Dice, display: &Display) -> Step {
    let words = dice.pick(&["print", "print --clear", "line 0", "show", "show --wrap"]);
    let mut step = display.draw(dice, words);
    step.command = format!("% {} | {}", text::bytes(dice), &step.command[2..]);
    step
}

fn with_input(dice: &mut Dice, display: &Display) -> Step {
    let (words, input) = match dice.below(if dice.has_0_2_0 { 6 } else { 5 }) {
        0 => {
            let words = format!("progress --row {}{}", dice.below(display.rows), dice.maybe(LABEL));
            (words, dice.several(1..=3, |dice| dice.number(0..=110).to_string()))
        }
        1 => {
            let file = dice.pick(GLYPH_FILES).lines().map(String::from).collect();
            (format!("glyph set {} --file -", dice.below(7)), file)
        }
        5 => ("big".into(), dice.several(1..=3, |dice| dice.number(0..=999).to_string())),
        _ => ("batch".into(), dice.several(2..=6, |dice| batch_line(dice, display))),
    };
    Step { input, ..display.draw(dice, &words) }
}

fn batch_line(dice: &mut Dice, display: &Display) -> String {
    if dice.one_in(8) { dice.pick(&["# a remark", "", "sleep 1ms"]).into() } else { drawing(dice, display) }
}

/// A batch with a frame and a line of JSON, and perhaps with answers.
fn framed_batch(dice: &mut Dice, display: &Display) -> Step {
    let mut input = dice.several(1..=3, |dice| drawing(dice, display));
    let words = serde_json::json!(["line", dice.below(display.rows), "--", text::phrase(dice)]);
    input.insert(dice.below(input.len() + 1), words.to_string());
    input.insert(dice.below(input.len()), "begin".into());
    input.push("end".into());
    let step = if dice.one_in(2) { display.ask(dice, "batch --json") } else { display.draw(dice, "batch") };
    Step { input, ..step }
}
