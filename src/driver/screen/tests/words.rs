//! Words on a screen that is short of slots.

use fastrand::Rng;

use super::super::*;
use crate::driver::hd44780::Entry;
use crate::pages::marquee::marquee;
use crate::text::widgets::{Chart, labelled};
use crate::text::{Alphabet, Isolate, Shape, Symbol, symbols, tokens};

/// A screen that is saved and opened again after each command.
struct Lcd(Screen);

impl Lcd {
    fn new() -> Self {
        Self(Screen::new(Geometry::default(), Rom::A00))
    }

    fn with_slots(free: u8) -> Self {
        let mut lcd = Self::new();
        (free..8).for_each(|slot| _ = lcd.take_slot(slot));
        lcd
    }

    fn run(&mut self, command: impl FnOnce(&mut Screen) -> Result<()>) -> [String; 2] {
        self.0.edit(command).unwrap();
        let saved = serde_json::to_string(&self.0.record()).unwrap();
        let opened = Screen::from_record(&serde_json::from_str(&saved).unwrap(), self.0.geometry, self.0.rom);
        assert_eq!(opened.as_ref(), Some(&self.0));
        let rows = self.0.panel().text();
        [0, 1].map(|row| rows[row].trim_end().into())
    }

    fn aligned(&mut self, row: usize, text: &str, align: Align) -> [String; 2] {
        self.run(|screen| screen.set_row(row, &symbols(text, screen.rom), align))
    }

    fn line(&mut self, row: usize, text: &str) -> [String; 2] {
        self.aligned(row, text, Align::Left)
    }

    fn print(&mut self, text: &str) -> [String; 2] {
        self.run(|screen| screen.print(&tokens(text, screen.rom, false)?, true))
    }

    fn label(&mut self, row: usize, label: &str) -> [String; 2] {
        let bar = |screen: &Screen, slots| {
            Ok(vec![labelled(label, Chart::Bar(100.0), screen.cols(), screen.rom, slots)])
        };
        self.run(|screen| screen.set_rows(row..row + 1, Align::Left, bar))
    }

    fn take_slot(&mut self, slot: u8) -> [String; 2] {
        self.run(|screen| screen.set_glyph(slot, &Shape::new(&[1, slot])))
    }

    fn free_slots(&mut self) -> [String; 2] {
        self.run(|screen| (0..8).try_for_each(|slot| screen.free_glyph(slot)))
    }
}

#[test]
fn capitals_make_room_for_another_row_and_then_give_way() {
    let mut lcd = Lcd::new();
    assert_eq!(lcd.line(0, "Группа крови"), ["Группа крови", ""]);
    assert_eq!(lcd.line(1, "Звезда по имени"), ["ГРУППА КРОВИ", "ЗВЕЗДА ПО ИМЕНИ"]);
    assert_eq!(lcd.line(0, "Kino"), ["Kino", "Звезда по имени"]);
}

#[test]
fn letters_on_show_keep_their_slots_and_others_wait_for_them() {
    let mut lcd = Lcd::new();
    lcd.line(1, "ąćęłńśźż");
    assert_eq!(lcd.line(0, "čřž"), ["crz", "ąćęłńśźż"]);
    assert_eq!(lcd.line(1, "plain"), ["čřž", "plain"]);
}

#[test]
fn a_users_glyph_evicts_a_whole_word() {
    let mut lcd = Lcd::with_slots(3);
    assert_eq!(lcd.line(0, "ЖУК ДА")[0], "ЖУК ДА");
    let slot = lcd.0.panel().rows[0][0].code;
    assert_eq!(lcd.take_slot(slot)[0], "ZHUK ДА");
    assert_eq!(lcd.free_slots()[0], "ЖУК ДА");
}

#[test]
fn a_transliteration_keeps_alignment_and_columns() {
    let mut lcd = Lcd::with_slots(0);
    assert_eq!(lcd.aligned(0, "Щи", Align::Right)[0], "           Shchi");
    assert_eq!(lcd.aligned(0, "Щи", Align::Center)[0], "     Shchi");
    assert_eq!(lcd.line(0, "Щи      21")[0], "Shchi   21");
    assert_eq!(lcd.label(1, "Щи")[1], "Shchi ██████████");
    assert_eq!(lcd.line(0, "Щи да каша - еда")[0], "Shchi da kasha -");
    assert_eq!(lcd.free_slots(), ["Щи да каша - еда", "Щи    ██████████"]);
}

#[test]
fn a_printed_word_is_whole_across_commands_and_rows() {
    let mut lcd = Lcd::with_slots(1);
    assert_eq!(lcd.print("0123456789ab Жар"), ["0123456789ab Жар", ""]);
    assert_eq!(lcd.print("ища"), ["0123456789ab Zha", "rishcha"]);
    assert_eq!(lcd.free_slots(), ["0123456789ab Жар", "ища"]);
}

#[test]
fn printed_text_is_shortened_rather_than_cut() {
    assert_eq!(Lcd::with_slots(0).print("Жара сегодня: 31")[0], "Zara segodni: 31");
}

#[test]
fn a_marquee_stays_in_capitals() {
    let (mut lcd, text) = (Lcd::new(), symbols("Звезда по имени Солнце, Kino 1989, side one", Rom::A00));
    lcd.line(0, "Группа крови");
    for step in 0..100 {
        let rows = lcd.run(|screen| screen.set_row(1, &marquee(&text, 16, step), Align::Left));
        assert_eq!(rows[0], "ГРУППА КРОВИ", "step {step}");
    }
    assert_eq!(lcd.line(1, "")[0], "Группа крови");
}

#[test]
fn hebrew_runs_from_right_to_left() {
    let reversed = |text: &str| text.chars().rev().collect::<String>();
    let (peace, mut lcd) = (reversed("שלום"), Lcd::new());
    assert_eq!(lcd.line(0, "שָׁלוֹם (21)!")[0], format!("!(21) {peace}"));
    assert_eq!(lcd.line(0, "Hi שלום!")[0], format!("Hi {peace}!"));
    assert_eq!(lcd.label(0, "שלום")[0], format!("{peace} ███████████"));
    // What is cut is the end of the text.
    assert_eq!(lcd.line(0, "שלום שלום שלום אבג")[0], reversed("שלום שלום שלום א"));
    assert_eq!(Lcd::with_slots(0).line(0, "שלום 21")[0], "shlvm 21");

    let mut lcd = Lcd::new();
    lcd.0.execute(Instruction::EntryMode(Entry { direction: Direction::Left, shift: false }));
    lcd.0.set_cursor(0, 3).unwrap();
    assert_eq!(lcd.print("שלום")[0], peace);
}

/// A, B and C are Hebrew letters, and ‹ and › enclose an isolate.
fn hebrew(text: &str) -> String {
    let swaps = [("A", "א"), ("B", "ב"), ("C", "ג"), ("°ג", "°C"), ("‹", "\u{2068}"), ("›", "\u{2069}")];
    swaps.iter().fold(text.into(), |text: String, (from, to)| text.replace(from, to))
}

#[test]
fn a_number_among_hebrew_keeps_its_sign_and_unit() {
    for (typed, shown) in [
        ("ABC -5°C", "-5°C CBA"),
        ("ABC +5% (−.5)", "(−.5) +5% CBA"),
        ("-5 ABC", "CBA -5"),
        ("ABC:-$5", "-$5:CBA"),
        ("ABC -5 °C", "°C -5 CBA"),
        ("ABC 5-7", "5-7 CBA"),
        ("AB-5", "5-BA"),
        ("ABC - 5.", ".5 - CBA"),
    ] {
        assert_eq!(Lcd::new().line(0, &hebrew(typed))[0], hebrew(shown), "{typed}");
    }
}

#[test]
fn an_isolate_takes_no_cell_and_does_not_turn_its_row() {
    for (typed, shown) in [
        ("‹ABC› 3:05", "CBA 3:05"),
        ("‹ABC›.........3:05", "CBA.........3:05"),
        ("‹AB› ‹BC›‹CA›", "BA CBAC"),
        ("‹AB ♥ 1!› 2", "!1 ♥ BA 2"),
        ("‹ok!› ABC", "CBA ok!"),
        ("ABC‹-5›", "-5CBA"),
        ("‹A ‹B› C› 1", "C B A 1"),
        ("›1 ‹AB 2", "1 2 BA"),
        ("‹plain› text", "plain text"),
    ] {
        let mut lcd = Lcd::new();
        assert_eq!(lcd.line(0, &hebrew(typed))[0], hebrew(shown), "{typed}");
        assert_eq!(lcd.line(1, "later")[0], hebrew(shown), "{typed}");
        assert_eq!(Lcd::new().print(&hebrew(typed))[0], hebrew(shown), "{typed}");
    }
    assert_eq!(Lcd::new().print(&hebrew("‹AB\nAB 1")), ["BA", "1 BA"].map(hebrew));
}

#[test]
fn enclosed_symbols_keep_their_place_when_cut_or_transliterated() {
    let mut row = symbols("שלום", Rom::A00);
    row.iter_mut().for_each(|symbol| Isolate::numbered(0).enclose(symbol));
    row.extend(symbols("        3:05", Rom::A00));
    let mut lcd = Lcd::with_slots(0);
    assert_eq!(lcd.run(|screen| screen.set_row(0, &row, Align::Left))[0], "shlvm       3:05");
    assert_eq!(lcd.free_slots()[0], "םולש        3:05");
    assert_eq!(lcd.run(|screen| screen.set_row(0, &row[2..], Align::Left))[0], "םו        3:05");
}

#[test]
fn pages_hold_every_word_however_it_is_spelled() {
    let pages = |mut lcd: Lcd, text: &str| -> Vec<[String; 2]> {
        let pages = lcd.0.pages(&[symbols(text, Rom::A00)]);
        pages.iter().map(|page| lcd.run(|screen| screen.show(page, Align::Left, true))).collect()
    };
    assert_eq!(pages(Lcd::new(), ""), [["", ""]]);
    assert_eq!(
        pages(Lcd::new(), "The quick brown fox jumps over 0123456789abcdefXYZ"),
        [["The quick brown", "fox jumps over"], ["0123456789abcdef", "XYZ"]]
    );
    assert_eq!(pages(Lcd::with_slots(0), "Щи да каша пища наша"), [["Shchi da kasha", "pishcha nasha"]]);
}

#[test]
fn no_word_is_in_two_alphabets() {
    const WORDS: &str = "Звезда по имени Солнце щука ЖЁЛТЫЙ м'ясо кто-то Қала достопримечательность ору \
                         Καλημέρα κόσμε ψυχή שלום עולם żółć čřž plain 21 € ♥";
    let words: Vec<&str> = WORDS.split_whitespace().collect();
    let mut forms = std::collections::BTreeSet::new();
    for seed in 0..30 {
        let mut rng = Rng::with_seed(seed);
        let rom = Rom::ALL[rng.usize(..Rom::ALL.len())].with_plain_letters(rng.u8(..8) == 0);
        let mut lcd = Lcd(Screen::new(["16x2", "20x4", "40x4"][rng.usize(..3)].parse().unwrap(), rom));
        for step in 0..30 {
            let text: String =
                (0..rng.usize(1..5)).map(|_| format!("{} ", words[rng.usize(..words.len())])).collect();
            let (row, line) = (rng.usize(..lcd.0.rows()), symbols(&text, rom));
            match rng.u8(..8) {
                0 => lcd.aligned(row, &text, [Align::Left, Align::Center, Align::Right][rng.usize(..3)]),
                1 => lcd.run(|screen| screen.show(&[line.clone(), line], Align::Center, rng.bool())),
                2 => lcd.run(|screen| screen.set_row(row, &marquee(&line, screen.cols(), step), Align::Left)),
                3 => lcd.label(row, &text),
                4 => lcd.take_slot(rng.u8(..8)),
                5 => lcd.run(|screen| screen.free_glyph(rng.u8(..8))),
                _ => {
                    // On fresh rows, so that it is not the test that joins two words; a letter at a time.
                    lcd.print(&"\n".repeat(lcd.0.rows() + 1));
                    text.chars().fold(Default::default(), |_, letter| lcd.print(&letter.to_string()))
                }
            };
            for cell in lcd.0.panel().rows.concat().into_iter().filter(|cell| cell.code < SLOT_CODES) {
                let symbol = symbols(&cell.reads.to_string(), Rom::A00).remove(0);
                assert!(symbol.shape().is_none_or(|shape| shape == cell.dots) || symbol.letter().is_none());
                assert!(!rom.has_plain_letters() || Symbol::letter(&symbol).is_none());
            }
            for word in lcd.0.panel().text().join(" ").split(' ') {
                let alphabets: Vec<_> = word.chars().filter_map(Alphabet::of).collect();
                assert!(
                    alphabets.windows(2).all(|pair| pair[0] == pair[1]),
                    "{word}: seed {seed}, step {step}"
                );
                forms.insert(word.to_owned());
            }
        }
    }
    assert!(["Солнце", "СОЛНЦЕ", "Solntse", "ΨΥΧΗ"].iter().all(|form| forms.contains(*form)));
}
