use crate::harness::{Lcd, Ran};

#[test]
fn wrong_input_is_named_and_changes_nothing() {
    let lcd = Lcd::new();
    lcd.run("print kept");
    for (line, cause) in [
        ("cursor 5 1", "the row comes first and is 0-1, then the column, 0-15"),
        ("print --clear --at 0,16 x", "position 0,16 is off the screen"),
        ("print --at 3 x", "such as 1,0"),
        ("line 2 x", "rows are 0-1"),
        ("line -1 x", "'-1' is not a row"),
        ("bar 4294967295 5", "off the screen"),
        ("bar 0 101", "not a percentage"),
        ("bar 0 NaN", "NaN"),
        ("spark 0 1 2 --max 0", "--max must be above --min"),
        ("big 12345678901234567", "17 columns wide"),
        (r"print -e 'ok\{hart}'", "heart"),
        ("raw command 0x01 256", "256"),
        ("shift display left 5000", "at most 1024"),
        ("address ddram 0x28", "0x00-0x27 and 0x40-0x67"),
        ("address cgram 64", "0x00-0x3f"),
        ("read ddram 0x60 9", "1 to 8"),
        ("function --font 5x10", "add --lines 1"),
        ("glyph set 0 00 10 11 04 04 11 10 00", "decimal or hexadecimal"),
        ("glyph set 0 nope.txt", "no such file"),
        ("status '{temp:.1f}'", "not a sensor"),
        ("glyph set 8 heart", "slots are 0-7"),
        ("glyph set 0 1 2 3 4 5 6 7 32", "32"),
        ("glyph set 0 1 2 3 4 5 6 7 8 9 10", "10 rows tall"),
        ("backlight 101%", "0% to 100%"),
        ("scroll 2 x", "rows are 0-1"),
        ("progress --row 2", "rows are 0-1"),
        ("status --rows 1-2", "rows are 0-1"),
        ("status '{hostnme}'", "hostname"),
        ("print --colour x", "--colour"),
    ] {
        lcd.assert_refuses(line, cause);
    }
}

#[test]
fn a_configured_display_that_fails_is_never_the_simulator() {
    let lcd = Lcd::unconfigured();
    // qemu-user answers a GPIO ioctl itself, with another error than the kernel's.
    let no_chip = std::env::var_os("LCDCTL_TEST_RUNNER").map_or("not a GPIO chip", |_| "/dev/null");
    for (options, cause) in
        [("--i2c 987:0x27", "no /dev/i2c-987"), ("--wiring spy --gpiochip /dev/null", no_chip)]
    {
        let ran = lcd.attempt(&format!("{options} print x"), "");
        assert_eq!((ran.status, ran.stdout.as_str()), (Some(1), ""));
        assert!(ran.stderr.contains(cause), "{}", ran.stderr);
        assert_eq!(lcd.attempt(&format!("{options} doctor"), "").status, Some(1));
    }
    lcd.assert_refuses("--no-sim status", "no display is configured");
    lcd.assert_refuses("--wiring spy read ddram", "5 V");
}

#[test]
fn users_text_never_reaches_the_terminal_as_an_escape() {
    let lcd = Lcd::new();
    for line in [
        "'\x1b[2J'",
        "--rom '\x1b[2J' view",
        "line '\x1b[2J' x",
        "batch '\x1b[2J'",
        "view --png '/none/\x1b[2J'",
        "show '\x1b]0;x\x07'",
    ] {
        let ran = lcd.attempt(line, "");
        assert!(!(ran.stdout + &ran.stderr).contains(['\x1b', '\0', '\x07']), "{line:?}");
    }
}

#[test]
fn too_short_a_timing_is_a_fault_in_the_simulator() {
    let ran = Lcd::new().attempt("--timing 36us,2ms print Hello", "");
    assert_eq!(ran.status, Some(1));
    assert!(ran.stderr.contains("--timing is too short"));
}

#[test]
fn a_closed_output_pipe_is_a_quiet_end_and_a_full_one_an_error() {
    let lcd = Lcd::new();
    for line in [
        "--trace print x",
        "view --follow",
        "glyph list",
        "completions bash",
        "scroll 1 x --speed 1ms",
        "--help",
    ] {
        let (reader, writer) = std::os::unix::net::UnixStream::pair().unwrap();
        drop(reader);
        let closed = || std::os::fd::OwnedFd::from(writer.try_clone().unwrap());
        assert_eq!(
            lcd.command(line).stdout(closed()).stderr(closed()).status().unwrap().code(),
            Some(0),
            "{line}"
        );
    }
    assert_eq!(lcd.rows()[0], "x               ");
    let full = std::fs::File::create("/dev/full").unwrap();
    let ran: Ran = lcd.command("view").stdout(full).output().unwrap().into();
    assert_eq!(ran.status, Some(1));
    assert!(ran.stderr.contains("standard output"));
}
