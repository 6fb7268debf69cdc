use std::os::unix::ffi::OsStrExt;

use crate::harness::{Lcd, Ran};

fn utf16(text: &str) -> Vec<u8> {
    format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect()
}

#[test]
fn piped_text_and_config_work_however_they_were_saved() {
    for encode in [|text: &str| format!("\u{feff}{text}").into_bytes(), utf16] {
        for command in ["print", "show"] {
            let lcd = Lcd::new();
            lcd.write("config.toml", encode("# °\r\nSIZE = \"8X2\"\r\n"));
            lcd.pipe(encode("21°C\r\nok\r\n"), command).assert_shows(["21°C    ", "ok      "]);
        }
    }
}

#[test]
fn other_bytes_are_windows_1252_with_one_warning() {
    let lcd = Lcd::new();
    let piped = lcd.attempt("line 0", b"21\xb0C\n22\xb0C");
    let typed: Ran =
        lcd.command("line 1").arg(std::ffi::OsStr::from_bytes(b"5\x80")).output().unwrap().into();
    for ran in [piped, typed] {
        assert_eq!((ran.status, ran.stderr.matches("Windows-1252").count()), (Some(0), 1));
    }
    lcd.assert_shows(["22°C            ", "5€              "]);
}

#[test]
fn a_character_split_across_reads_is_one_character() {
    let lcd = Lcd::new();
    let mut print = lcd.start("print");
    print.send(b"1\xc2");
    lcd.await_shows(["1               ", "                "]);
    print.send(b"\xb0a");
    lcd.await_shows(["1°a             ", "                "]);
    print.send("\u{308}!");
    assert_eq!(print.finish().status, Some(0));
    assert_eq!(lcd.ram("ddram")[..5], [b'1', 0xdf, 0xe1, b'!', b' ']);
}

#[test]
fn a_flood_ends_on_its_last_lines_in_far_fewer_frames() {
    let lcd = Lcd::new();
    let lines: String = (1..=50_000).map(|number| format!("{number}\n")).collect();
    for (command, picture) in [("print", ["49999", "50000"]), ("line 0", ["50000", ""])] {
        lcd.run("clear").write("flood", &lines);
        let flood = std::fs::File::open(lcd.path("flood")).unwrap();
        let ran: Ran = lcd.command(&format!("--trace {command}")).stdin(flood).output().unwrap().into();
        assert_eq!(lcd.rows().iter().map(|row| row.trim_end()).collect::<Vec<_>>(), picture);
        assert!(ran.stderr.lines().count() < 5000);
    }
}

#[test]
fn line_shows_each_piped_line_and_empty_input_empties_the_row() {
    let lcd = Lcd::new();
    let mut line = lcd.start("line 1");
    line.send("first song\n");
    lcd.await_shows(["                ", "first song      "]);
    line.send("second\n");
    lcd.await_shows(["                ", "second          "]);
    assert_eq!(line.finish().status, Some(0));
    lcd.run("line 1").assert_shows(["                ", "                "]);
}

#[test]
fn files_over_a_mebibyte_are_refused() {
    let lcd = Lcd::new();
    lcd.write("big", vec![b'#'; (1 << 20) + 1]);
    for line in ["glyph set 0 --file big", "glyph show --file /dev/zero", "--config big print x", "batch big"]
    {
        lcd.assert_refuses(line, "larger than 1 MiB");
    }
}

#[test]
fn a_stream_is_never_taken_for_utf16_but_a_file_may_be() {
    let lcd = Lcd::with("--quiet");
    let mut line = lcd.start("line 0");
    line.send("\0\n\0\n");
    lcd.await_shows(["                ", "                "]);
    line.send("Temp 21.5 C\n");
    lcd.await_shows(["Temp 21.5 C     ", "                "]);

    lcd.write("commands", &utf16("line 1 Küche\r\n")[2..]);
    lcd.run("batch commands").assert_shows(["Temp 21.5 C     ", "K\u{fc}che           "]);
}

#[test]
fn only_the_quiet_option_silences_the_warning_about_an_argument() {
    use std::os::unix::ffi::OsStrExt;
    let lcd = Lcd::new();
    let warns = |command: &mut std::process::Command| {
        let said = command.arg(std::ffi::OsStr::from_bytes(b"caf\xe9")).output().unwrap().stderr;
        String::from_utf8_lossy(&said).contains("not UTF-8")
    };
    assert!(
        !warns(lcd.command("print").env("LCDCTL_QUIET", "1")) && !warns(&mut lcd.command("print --quiet"))
    );
    assert!(warns(&mut lcd.command("print -- --quiet")) && warns(&mut lcd.command("menu --timeout 1ms")));
}

#[test]
fn a_glyph_file_may_end_as_tput_sgr0_does() {
    let lcd = Lcd::new();
    lcd.write("heart.c", "\x1b[1mbyte heart[] = {0, 10, 31, 31, 14, 4, 0, 0};\x1b(B\x1b[m\n");
    assert_eq!(lcd.output("glyph show heart.c --as hex"), "0x00 0x0a 0x1f 0x1f 0x0e 0x04 0x00 0x00\n");
}

#[test]
fn the_kernel_drivers_escape_codes_are_dropped_whole() {
    let codes = "\x1b[2J\x1b[HPump\x1b[Lx3y1;on\x1b[L+\x1b[LG0000a1f1f0e040000;!";
    assert_eq!(Lcd::new().pipe(codes, "print").rows()[0].trim_end(), "Pumpon!");
}

#[test]
fn progress_takes_the_one_percentage_in_a_line() {
    let (lcd, expected) = (Lcd::new(), Lcd::new().pipe("42", "progress").rows());
    for line in [" 1,238,099  42%  110.5MB/s\r", "42% done\n", "Copying (42 %)\n", "[42%] Building\n"] {
        assert_eq!(lcd.run("clear").pipe(line, "progress").rows(), expected, "{line}");
    }
    assert_eq!(lcd.attempt("progress", "3% of disk, 42% done\n").status, Some(2));
}
