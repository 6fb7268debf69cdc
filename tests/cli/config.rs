//! Config files, and what `doctor` says of them.

use crate::harness::Lcd;

#[test]
fn the_simulator_alone_says_how_to_preview_a_named_display() {
    let lcd = Lcd::unconfigured();
    lcd.write("config.toml", "default-lcd = 'front'\n[lcd.front]\ni2c = 0x27\nsize = '8x1'");
    assert!(lcd.attempt("--sim view", "").stderr.contains("--lcd front --sim"));
    let ran = lcd.attempt("--lcd front --sim view --plain", "");
    assert_eq!((&*ran.stdout, &*ran.stderr), ("        \n", ""));
}

#[test]
fn a_rom_table_is_found_beside_its_config() {
    let lcd = Lcd::unconfigured();
    lcd.write("mine.tsv", "0xb0\tЖ\n");
    lcd.write("config.toml", "sim = true\nrom = 'mine.tsv'");
    assert!(lcd.command("--quiet print Ж").current_dir("/").status().unwrap().success());
    assert_eq!(lcd.ram("ddram")[0], 0xb0);
}

#[test]
fn a_long_list_of_displays_is_cut_short_in_messages() {
    let lcd = Lcd::unconfigured();
    lcd.write(
        "config.toml",
        (0..4000).map(|number| format!("[lcd.n{number}]\nsim = true\n")).collect::<String>(),
    );
    lcd.assert_refuses("view", "and 3988 more");
}

#[test]
fn a_report_has_the_options_and_none_of_the_status_table() {
    let lcd = Lcd::unconfigured();
    for run in ["'PASS=hunter2 sub'", "\"sub -P 'hunter2\"", "sub -P hunter2", "['sh', '-c', 'echo hunter2']"]
    {
        lcd.write("config.toml", format!("sim = true\n[status.command.a]\nrun = {run}\n"));
        let ran = lcd.attempt("doctor --report --size 20x4", "");
        assert!(!ran.stdout.contains("hunter2") && !ran.stderr.contains("hunter2"), "{}", ran.stdout);
    }
    let report = lcd.output("doctor --report --size 20x4");
    for wanted in [env!("CARGO_PKG_VERSION"), "kernel", "size = 20x4 (from --size)", "config.toml, line 1)"] {
        assert!(report.contains(wanted), "{report}");
    }
}
