mod pins;

use std::path::Path;

use super::abilities::Abilities;
use super::*;
use crate::Result;
use crate::driver::hd44780::Timing;
use crate::driver::lcd::Checks;

const GPIO: &str = "rs=25,e=24,d4=23,d5=17,d6=18,d7=22";

/// `given` holds flags as `key=value` and variables as `LCDCTL_KEY=value`. The first file is the user's.
fn resolve(given: &[&str], files: &[&str]) -> Result<Settings> {
    let pairs = given
        .iter()
        .map(|pair| pair.split_once('=').unwrap())
        .map(|(key, text)| (key.to_owned(), text.to_owned()));
    let (variables, flags): (Vec<_>, Vec<_>) = pairs.partition(|(key, _)| key.starts_with("LCDCTL_"));
    let environment = |name: &str| variables.iter().find(|(key, _)| key == name).map(|(_, text)| text.into());
    let mut sources = Sources::without_files(Layer::of_flags(&flags)?, &environment);
    sources.add_files(
        &files.iter().map(|text| ConfigFile::parse(Path::new("c.toml"), text)).collect::<Result<Vec<_>>>()?,
    )?;
    Settings::resolve(&sources)
}

fn connection(given: &[&str], files: &[&str]) -> String {
    match resolve(given, files).unwrap().connection {
        Connection::Simulator { .. } => "sim".into(),
        Connection::Outputs(_) => "outputs".into(),
        Connection::Gpio { pins, .. } => format!("gpio e={}", pins.e[0]),
        Connection::I2c(Backpack { bus: I2cBus::Number(bus), address, kind, pins, .. }) => {
            format!("{kind} {bus}:{address:#x} e={}", pins.e[0])
        }
        Connection::Module(I2cModule { bus: I2cBus::Number(bus), module, .. }) => {
            format!("{} {bus}:{:#x}", module.model, module.address)
        }
        named => format!("{:?}", named.i2c().unwrap()),
    }
}

#[test]
fn flags_beat_the_environment_then_the_users_file_then_the_systems() {
    let size = |given: &[&str], files: &[&str]| resolve(given, files).unwrap().geometry.to_string();
    let files = ["size = '20x2'", "size = '24x2'"];
    assert_eq!(size(&["size=8x2", "LCDCTL_SIZE=16x4"], &files), "8x2");
    assert_eq!(size(&["LCDCTL_SIZE=16x4"], &files), "16x4");
    assert_eq!(size(&["LCDCTL_SIZE="], &files), "20x2");
    assert_eq!(size(&[], &["rom = 'a02'", files[1]]), "24x2");
}

#[test]
fn wiring_of_another_kind_overrides_whole_and_wiring_that_fits_combines() {
    let (pins, in_file) = (format!("pins={GPIO}"), format!("pins = '{GPIO}'"));
    assert_eq!(connection(&[&pins], &["i2c = 0x27\nwiring = 'mjkdz'"]), "gpio e=24");
    assert_eq!(connection(&["wiring=spy"], &["i2c = 0x27"]), "gpio e=8");
    assert_eq!(connection(&["wiring=spy"], &["i2c = 'wrong'"]), "gpio e=8");
    assert_eq!(connection(&["i2c=0x3F"], &[&in_file]), "PCF8574 1:0x3f e=2");
    assert_eq!(connection(&["i2c=3:3f"], &["i2c = 0x27\nwiring = 'mjkdz'"]), "PCF8574 3:0x3f e=4");
    assert_eq!(connection(&["expander=mcp23017", "LCDCTL_I2C=32"], &[]), "MCP23017 1:0x20 e=13");
    assert_eq!(connection(&["sim=true"], &[&in_file]), "sim");
    assert_eq!(connection(&[&pins], &["sim = true"]), "gpio e=24");
}

#[test]
fn named_displays_share_the_top_keys_but_not_its_wiring() {
    let file =
        "i2c = 0x27\nallow_read = true\nSize = '20x4'\n[lcd.Desk]\nwiring = 'spy'\n[lcd.door]\ni2c = '0x26'";
    assert_eq!(connection(&[], &[file]), "PCF8574 1:0x27 e=2");
    assert_eq!(connection(&["lcd=door"], &[file]), "PCF8574 1:0x26 e=2");
    let desk = resolve(&["lcd=desk"], &[file]).unwrap();
    assert_eq!((desk.geometry.to_string(), desk.abilities.read), ("20x4".into(), false));
    assert_eq!(
        connection(&[], &["[lcd.only]\npins = { rs=25, e=24, d4=23, d5=17, d6=18, d7=22 }"]),
        "gpio e=24"
    );
    assert_eq!(
        connection(&[], &["default-lcd = 'b'\n[lcd.a]\ni2c = 0x27\n[lcd.b]\ni2c = 0x21"]),
        "PCF8574 1:0x21 e=2"
    );
}

const PLATE: &str =
    "i2c = 0x20\nwiring = 'adafruit-plate'\nallow-read = true\nbacklight-led = 'lcd'\nkeys = 'up=5'";

#[test]
fn leave_to_read_never_outlives_its_wiring() {
    let gpio = format!("pins={GPIO},rw=27");
    let gpio_file = format!("pins = '{GPIO},rw=27'\nallow-read = true\ngpiochip = 0");
    let other_pins = format!("pins={GPIO},rw=4");
    let (variable, section) =
        (format!("LCDCTL_PINS={GPIO},rw=27"), format!("[lcd.a]\npins = '{GPIO},rw=27'"));
    let can_read = |given: &[&str], files: &[&str]| resolve(given, files).unwrap().check_readable().is_ok();
    for (given, files) in [
        (&[&*gpio][..], &[PLATE][..]),
        (&[&variable], &[PLATE]),
        (&[&gpio, "LCDCTL_ALLOW_READ=1"], &[PLATE]),
        (&[&gpio], &["allow-read = true", PLATE]),
        (&[&gpio], &["sim = true\nallow-read = true"]),
        (&[], &[&format!("pins = '{GPIO},rw=27'"), PLATE]),
        (&["lcd=a"], &[&section, PLATE]),
        (&[], &[&section, "allow-read = true"]),
        (&["i2c=0x21"], &[PLATE]),
        (&["i2c=3:0x20"], &[PLATE]),
        (&[&other_pins], &[&gpio_file]),
        (&["gpiochip=2"], &[&gpio_file]),
        (&["LCDCTL_ALLOW_READ=0"], &[PLATE]),
    ] {
        assert!(!can_read(given, files), "{given:?} over {files:?}");
    }
    for (given, files) in [
        (&[][..], &[PLATE][..]),
        (&["i2c=1:32", "wiring=Adafruit_Plate", "size=20x2"], &[PLATE]),
        (&[&gpio], &[&gpio_file]),
        (&[&gpio], &["allow-read = true"]),
        (&[&gpio, "allow-read=true"], &[PLATE]),
    ] {
        assert!(can_read(given, files), "{given:?} over {files:?}");
    }
}

#[test]
fn each_detail_goes_with_the_part_of_the_wiring_that_it_describes() {
    let replaced = resolve(&["wiring=overlay"], &[&format!("{PLATE}\nbacklight-invert = true")]).unwrap();
    assert_eq!((replaced.backlight_led, replaced.keypad), (None, KeySettings::default()));
    assert!(!replaced.connection.pins().unwrap().backlight_active_low);
    assert_eq!(resolve(&["sim=true"], &[PLATE]).unwrap().keypad, KeySettings::default());

    let file = "i2c = 0x27\nwiring = 'pcf8574'\nbacklight-invert = true\ni2c-khz = 100";
    let kept = |flag| match resolve(&[flag], &[file]).unwrap().connection {
        Connection::I2c(backpack) => (backpack.pins.backlight_active_low, backpack.khz),
        other => panic!("{other:?}"),
    };
    assert_eq!(kept("i2c=0x26"), (true, Some(100)));
    assert_eq!(kept("i2c=3:0x27"), (true, None));
    assert_eq!(kept("wiring=lcdxio"), (false, Some(100)));
}

#[test]
fn a_switch_that_is_off_is_as_if_not_given() {
    let front = "[lcd.front]\ni2c = 0x27";
    for (given, file) in [
        ("LCDCTL_SIM=0", front.to_owned()),
        ("LCDCTL_SIM=off", format!("default-lcd = 'front'\n{front}\n[lcd.back]\ni2c = 0x26")),
        ("LCDCTL_SIM=0", format!("sim = true\n{front}")),
        ("LCDCTL_SIM=0", "sim = true\ni2c = 0x27".into()),
        ("quiet=true", format!("sim = false\n{front}")),
        ("lcd=a", "i2c = 0x27\n[lcd.a]\nsim = false".into()),
    ] {
        assert_eq!(connection(&[given], &[&file]), "PCF8574 1:0x27 e=2", "{given} over {file}");
    }
}

#[test]
fn paths_pass_untouched() {
    use std::os::unix::ffi::OsStrExt;
    let path = std::ffi::OsStr::from_bytes(b"/tmp/caf\xe9 ");
    let variables = |name: &str| (name == "LCDCTL_STATE_DIR").then(|| path.to_owned());
    let sources = Sources::without_files(
        Layer::of_flags(&[("input", path), ("input", "knob".as_ref())]).unwrap(),
        &variables,
    );
    let settings = Settings::resolve(&sources).unwrap();
    assert_eq!(settings.state_dir.unwrap(), path);
    assert_eq!(settings.keypad.inputs, [path, "knob".as_ref()]);
}

#[test]
fn keys_come_from_pins_the_plate_and_input_devices() {
    use crate::linux::key::Key;
    let keypad =
        resolve(&[], &["keys = { Up = 5, enter = 'GPIO 13' }\ninput = ['a, b', 'c']"]).unwrap().keypad;
    assert_eq!(keypad.pins, [(Key::Up, Pin::Number(5)), (Key::Enter, Pin::Number(13))]);
    assert_eq!((keypad.inputs, keypad.on_expander), (vec!["a, b".into(), "c".into()], vec![]));
    assert_eq!(resolve(&["i2c=0x20", "wiring=adafruit-plate"], &[]).unwrap().keypad.on_expander.len(), 5);
}

#[test]
fn sizes_are_read_as_modules_are_sold() {
    for (typed, size) in [("1602", "16x2"), ("2004A", "20x4"), ("LCD0802", "8x2"), ("1601", "16x1")] {
        assert_eq!(resolve(&[&format!("size={typed}")], &[]).unwrap().geometry.to_string(), size);
    }
    assert_eq!(resolve(&[], &["size = 2004"]).unwrap().geometry.to_string(), "20x4");
    assert_eq!(connection(&[], &["i2c = 39"]), "PCF8574 1:0x27 e=2");
}

#[test]
fn a_ws0010_font_that_needs_eight_bits_is_warned_of() {
    let warnings = |given: &[&str]| resolve(given, &["controller = 'ws0010'"]).unwrap().warnings();
    assert!(warnings(&["wiring=spy", "rom=0b"])[0].contains("4-bit mode"));
    assert!(warnings(&["wiring=spy", "rom=cyrillic"]).is_empty());
    assert!(warnings(&[&format!("pins={GPIO},d0=4,d1=5,d2=6,d3=7"), "rom=0b"]).is_empty());
}

#[test]
fn a_module_needs_no_other_option_whatever_the_config_has() {
    let backpack =
        "i2c = 0x3f\nsize = '20x4'\nrow-offsets = '0,64,20,84'\nrom = 'a02'\ncontroller = 'hd44780'";
    let found = |given: &[&str], file| {
        let settings = resolve(given, &[file]).unwrap();
        format!("{} {} {}", connection(given, &[file]), settings.geometry, settings.rom)
    };
    for (given, file, expected) in [
        ("wiring=Grove_RGB", "", "AIP31068 1:0x3e 16x2 a00"),
        ("wiring=aqm0802", backpack, "ST7032 1:0x3e 8x2 st7032"),
        ("wiring=nhd-c0220biz", backpack, "ST7036 1:0x3c 20x2 st7032"),
        ("wiring=nhd-c0220biz", "wiring = 'grove'\ni2c = 0x3e", "ST7036 1:0x3c 20x2 st7032"),
        ("wiring=grove", "i2c = '3:0x3e'", "AIP31068 3:0x3e 16x2 a00"),
        ("wiring=grove", "wiring = 'grove'\nrom = 'a02'", "AIP31068 1:0x3e 16x2 a02"),
        ("i2c=0x3d", "wiring = 'nhd-c0220biz'", "ST7036 1:0x3d 20x2 st7032"),
        ("i2c=0x27", "wiring = 'aqm0802'", "PCF8574 1:0x27 e=2 16x2 a00"),
        ("wiring=spy", "controller = 'st7032'\ni2c = 0x3e", "gpio e=8 16x2 a00"),
        ("controller=st7036", "i2c = 0x3d", "ST7036 1:0x3d 16x2 st7032"),
        ("controller=aip31068", "wiring = 'spy'\nsize = '20x4'", "AIP31068 1:0x3e 20x4 a00"),
        ("sim=true", "wiring = 'aqm0802'", "sim 8x2 st7032"),
        ("controller=st7032", "sim = true", "sim 16x2 st7032"),
    ] {
        assert_eq!(found(&[given], file), expected, "{given} over {file}");
    }
}

#[test]
fn each_display_says_what_it_can_do() {
    for (given, expected) in [
        ("wiring=spy", ""),
        ("i2c=0x27", "read light"),
        ("i2c=0x20 wiring=adafruit-plate", "light colour"),
        ("wiring=spy backlight-led=lcd", "light dim"),
        ("wiring=grove allow-read=true", ""),
        ("wiring=waveshare", "light dim"),
        ("wiring=grove-rgb5", "light dim colour mix"),
        ("wiring=aqm1602", "contrast"),
        ("sim=true controller=st7036", "light dim colour mix contrast"),
    ] {
        let Abilities { read, light, dim, colour, mix, contrast } =
            resolve(&given.split(' ').collect::<Vec<_>>(), &[]).unwrap().abilities;
        let all = ["read", "light", "dim", "colour", "mix", "contrast"].into_iter();
        let able =
            all.zip([read, light, dim, colour, mix, contrast]).filter_map(|(name, can)| can.then_some(name));
        assert_eq!(able.collect::<Vec<_>>().join(" "), expected, "{given}");
    }
    let drive = resolve(&[], &["wiring = 'aqm0802'\ncontrast = '40%'"]).unwrap().controller.drive();
    assert_eq!(drive.unwrap().contrast_percent(), 40);
}

#[test]
fn timing_takes_profiles_and_custom_values() {
    let timing = |given: &[&str]| resolve(given, &[]).unwrap().timing;
    assert_eq!(timing(&[]), Timing::micros(100, 4100));
    assert_eq!(timing(&["timing=FAST"]), Timing::micros(38, 1600));
    assert_eq!(timing(&["timing=slow"]), Timing::micros(200, 6200));
    assert_eq!(timing(&["timing=50us, 2.5ms"]), Timing::micros(50, 2500));
    assert_eq!(timing(&["timing=50,2500"]), Timing::micros(50, 2500));
    assert_eq!(timing(&["timing=fast", "controller=ws0010"]), Timing::micros(38, 6200));
}

#[test]
fn what_is_wrong_is_named_with_its_place() {
    for (given, file, message) in [
        ("", "\nsise = '20x4'", "c.toml, line 2: unknown key 'sise'; did you mean 'size'?"),
        ("", "[lcd.a]\nrom = 'a01'", "c.toml, line 2: rom: "),
        ("", "size = 20x4", "c.toml, line 1: "),
        ("", "i2c-khz = 100\nI2C_KHZ = 400", "c.toml, line 2: 'i2c-khz' is given twice"),
        ("", "[status]\nsize = '20x4'", "c.toml, line 2: 'size' is under [status]"),
        ("", "[[lcd.a.status.page]]\nlines = []\nROM = 'a02'", "c.toml, line 3: 'ROM' is under [status]"),
        ("", "[status.command.size]\nrun = 'df'\ni2c = 0x27", "c.toml, line 3: 'i2c' is under [status]"),
        ("", "state-dir = '~/lcd'", "c.toml, line 1: 'state-dir' must be a full path"),
        ("", "state-dir = 'lcd'", "c.toml, line 1: 'state-dir' must be a full path"),
        ("LCDCTL_STATE_DIR=~/lcd", "", "LCDCTL_STATE_DIR: only a shell expands the ~"),
        ("", "[lcd.'../x']", "c.toml: the display name '../x'"),
        ("", "[lcd.a]\n[lcd.b]", "the config has several displays; choose with --lcd from a, b"),
        ("lcd=c", "[lcd.a]", "there is no [lcd.c] in the config; it has a"),
        ("LCDCTL_QUIET=maybe", "", "LCDCTL_QUIET: 'maybe' is neither on nor off"),
        ("i2c=27", "", "--i2c: '27' could be hex or decimal"),
        ("i2c=0x80", "", "--i2c: '0x80' is not [BUS:]ADDRESS"),
        ("wiring=mjkdz", "", "--wiring: mjkdz is a backpack"),
        ("size=40x4", "wiring = 'spy'", "a 40x4 panel has two controllers"),
        ("timing=0,0", "", "--timing: EXEC must be above 0"),
        ("refresh=1ms", "", "--refresh: the shortest refresh is 50ms"),
        (
            "",
            "i2c = 27",
            "c.toml, line 1: i2c: '27' could be hex or decimal; if i2cdetect shows it so, write 0x27",
        ),
        ("", "size = “20x4”", "c.toml, line 1: TOML needs a straight quote"),
        ("", "size = \"20x4”", "c.toml, line 1: a straight quote is closed by a curly quote"),
        ("", "\nsize\u{a0}= '20x4'", "c.toml, line 2: type a plain space for the non-breaking space"),
        ("", "rom = 0b # Western", "c.toml, line 1: write rom = \"0b\": text needs quotes"),
        ("", "```toml\nsim = true", "c.toml, line 1: delete the Markdown fence"),
        ("size=1609", "", "--size: '1609' is not a panel size"),
        ("keys=up=8", "wiring = 'spy'", "--keys: pin 8 is the display's e"),
        ("keys=up=5,down=5", "", "--keys: pin 5 is used for two keys"),
        ("keys=top=5", "", "--keys: 'top' is not a key"),
        ("contrast=101%", "", "--contrast: '101%' is not a contrast"),
        ("repair-after=soon", "", "--repair-after: 'soon' is not a duration"),
        ("controller=US2066", "", "--controller: the US2066 is not supported"),
        ("wiring=ssd1306", "", "--wiring: the SSD1306 is not supported"),
        ("size=128x64", "", "--size: 128x64 counts dots: a graphic OLED or LCD is not supported"),
        ("size=20x4 row-offsets=0,0x20,0x40,0x60", "", "--row-offsets: the KS0073's four-line layout"),
        ("controller=st7032", "wiring = 'grove'", "--controller: the grove wiring has an AIP31068"),
        ("controller=st7032 wiring=spy", "", "--wiring: an ST7032 is driven through its own I2C port"),
        ("wiring=aqm1602 size=16x4", "", "a 16x4 panel on an ST7032 is not supported"),
        ("wiring=grove keys=up=3", "", "--keys: pin 3 is the display's SCL"),
        ("no-sim=true", "", "no display is configured"),
    ] {
        let given: Vec<_> = given.split_terminator(' ').collect();
        let error = resolve(&given, &[file]).unwrap_err();
        assert!(error.to_string().starts_with(message), "{error}");
        assert_eq!(error.kind(), crate::ErrorKind::Input);
    }
}
