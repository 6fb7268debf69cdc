//! Words that are short of slots, as they arrive in the controller's RAM.

use crate::harness::*;

#[test]
fn russian_in_capitals_is_drawn_and_gives_way_to_lower_case() {
    let lcd = Lcd::new(GPIO);
    let report = lcd
        .run("show 'Группа крови' 'Звезда по имени'")
        .assert_shows(["¤P¤¤¤A KPOB¤", "¤BE¤¤A ¤O ¤MEH¤"])
        .report();
    assert_eq!(report.glyph_at(0, 0), dots(&["#####", "#....", "#....", "#....", "#....", "#....", "#...."]));
    let report = lcd.run("line 0 Kino").assert_shows(["Kino", "¤¤e¤¤a ¤o ¤¤e¤¤"]).report();
    assert_eq!(report.glyph_at(1, 1), dots(&["", "", "####.", "#...#", "####.", "#...#", "####."]));
}

#[test]
fn letters_come_back_when_slots_come_free() {
    let lcd = Lcd::new(GPIO);
    lcd.run("line 0 ąćęłńśźż").run("line 1 čřž").assert_shows(["¤¤¤¤¤¤¤¤", "crz"]);
    let report = lcd.run("line 0 plain").assert_shows(["plain", "¤¤¤"]).report();
    assert_eq!(report.glyph_at(1, 0), Lcd::new(GPIO).run("line 0 č").report().glyph_at(0, 0));
}

#[test]
fn hebrew_starts_on_the_right() {
    let report = Lcd::new(GPIO).run("line 0 שלום 21").assert_shows(["21 ¤¤¤¤", ""]).report();
    assert_eq!(report.glyph_at(0, 6), dots(&["", "#.#.#", "#.#.#", "#.#.#", "##..#", "#...#", "####."]));
}
