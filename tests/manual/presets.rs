//! The tables of presets, where a wrong supply can destroy a display.

use crate::binary::{accepts_options, run_in};
use crate::pages::read;

/// Each preset in the tables, with its supply.
fn supplies() -> Vec<(String, String)> {
    let text = read("docs/guide/wiring.md") + &read("docs/reference/modules.md");
    let mut found = Vec::new();
    for table in text.split("\n\n").filter(|table| table.starts_with("| `--wiring` |")) {
        let column =
            table.lines().next().unwrap().split('|').position(|heading| heading == " Supply ").expect(table);
        for row in table.lines().skip(2) {
            found.push((
                row.split('`').nth(1).unwrap().into(),
                row.split('|').nth(column).unwrap().trim().into(),
            ));
        }
    }
    found
}

#[test]
fn every_preset_has_a_row_with_its_supply() {
    let home = tempfile::tempdir().unwrap();
    let refusal = run_in(home.path(), &["--config", "/dev/null", "--wiring", "?", "view"]).stderr;
    let refusal = String::from_utf8(refusal).unwrap();
    let presets: Vec<_> = refusal.split_once("one of ").expect(&refusal).1.trim().split(", ").collect();
    let supplies = supplies();
    assert_eq!(supplies.iter().map(|(name, _)| name).collect::<Vec<_>>(), presets);
    assert!(supplies.iter().all(|(_, supply)| !supply.is_empty()));
}

/// A Sitronix chip's booster multiplies the supply, and must be off on 5 V.
#[test]
fn the_presets_that_start_a_booster_are_for_3v3_only() {
    for (name, supply) in supplies() {
        let home = tempfile::tempdir().unwrap();
        let output =
            run_in(home.path(), &["--config", "/dev/null", "--sim", "--wiring", &name, "print", "a"]);
        assert!(output.status.success(), "{output:?}");
        let chips = ["st7032", "st7036"]
            .map(|chip| std::fs::read_to_string(home.path().join(format!("state/sim.{chip}"))));
        let boosts = chips.iter().flatten().any(|memory| memory.contains("\"booster\":true"));
        assert_eq!(boosts, supply == "**3.3 V only**", "{name}: {supply}");
    }
}

/// The binary refuses to take a module's backlight chip for its controller, and so tells where that chip is.
#[test]
fn each_backlight_chip_is_where_the_table_says() {
    let page = read("docs/reference/modules.md");
    let rows: Vec<_> = page.lines().filter_map(|row| row.split_once("| AIP31068 |")).collect();
    let chips: Vec<_> =
        rows.iter().filter_map(|(preset, light)| Some((preset, light.split_once(" at ")?.1))).collect();
    assert!(!chips.is_empty());
    for (preset, address) in chips {
        let options = ["--wiring", preset.split('`').nth(1).unwrap(), "--i2c", &address[..4]];
        assert!(
            accepts_options("", &options).is_err_and(|why| why.contains("backlight chip")),
            "{options:?}"
        );
    }
}

#[test]
fn setup_states_each_modules_supply_as_the_table_does() {
    let modules = read("docs/reference/modules.md");
    for (name, supply) in
        supplies().into_iter().filter(|(name, _)| modules.contains(&format!("| `{name}` |")))
    {
        let home = tempfile::tempdir().unwrap();
        let output =
            run_in(home.path(), &["--config", "new.toml", "--sim", "--wiring", &name, "setup", "--yes"]);
        let said = String::from_utf8(output.stdout).unwrap();
        let stated =
            said.split_once(&format!("The supply of {name} is ")).expect(&said).1.lines().next().unwrap();
        assert_eq!(stated.trim_end_matches('.').split(';').next(), Some(supply.trim_matches('*')), "{name}");
    }
}
