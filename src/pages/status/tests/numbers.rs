//! The panel never shows a different number from the source's.

use super::*;

/// A text with one number in it, made from parts so that the truth is known without parsing it.
#[derive(Debug)]
struct Sample {
    text: String,
    /// The number as it is written, without its sign.
    digits: String,
    is_negative: bool,
    /// `None` for what is no single quantity, such as an address.
    value: Option<f64>,
    /// A unit that multiplies the number, and by how much a calculation may take it to.
    multiplier: Option<(&'static str, f64)>,
}

const LABELS: [&str; 6] = ["", "", "", "Temp ", "net: ", "t="];
const CURRENCIES: [&str; 9] = ["", "", "", "", "$", "€", "£ ", "R$", "CHF "];
const UNITS: [&str; 10] = ["", "", "", "%", "°C", " °F", " mV", " kWh", "ppm", " new messages"];
const MULTIPLIERS: [(&str, f64); 7] = [
    ("G", 1_073_741_824.0),
    (" MiB", 1_048_576.0),
    ("K", 1024.0),
    (" kB", 1.0),
    (" Mbit/s", 1.0),
    ("k", f64::NAN),
    (" million", f64::NAN),
];
const NO_QUANTITY: [&str; 9] = [
    "192.0.2.20",
    "10.0.0.1:8080",
    "1.2.30",
    "12:34:56",
    "1,234",
    "1 234 567",
    "fe80::1a2b",
    "0x1F40",
    "3/16",
];

fn sample(random: &mut fastrand::Rng) -> Sample {
    let label = *random.choice(&LABELS).unwrap();
    if random.u8(..6) == 0 {
        let digits = random.choice(NO_QUANTITY).unwrap().to_string();
        return Sample {
            text: format!("{label}{digits}"),
            digits,
            is_negative: false,
            value: None,
            multiplier: None,
        };
    }
    let (thousands, small, cents) = (random.u32(1..1000), random.u32(..1000), random.u32(..100));
    let (digits, plain) = match random.u8(..8) {
        0 => (format!("{small}"), format!("{small}")),
        1 => (format!("{thousands}{small:03}"), format!("{thousands}{small:03}")),
        2 => (format!("{small}.{cents:02}"), format!("{small}.{cents:02}")),
        3 => (format!("{small},{cents:02}"), format!("{small}.{cents:02}")),
        4 => (format!("{thousands},{small:03}.{cents:02}"), format!("{thousands}{small:03}.{cents:02}")),
        5 => (format!("{thousands}.{small:03},{cents:02}"), format!("{thousands}{small:03}.{cents:02}")),
        6 => (format!("{thousands}'{small:03}"), format!("{thousands}{small:03}")),
        _ => {
            let written = format!("{}.{cents:02}e{}", random.u8(1..10), random.i8(-4..5));
            (written.clone(), written)
        }
    };
    let (sign, currency) =
        (random.choice(["", "", "+", "-", "−"]).unwrap(), random.choice(CURRENCIES).unwrap());
    let front = if random.bool() { [sign, currency] } else { [currency, sign] }.concat();
    let multiplier = if random.u8(..5) == 0 { random.choice(MULTIPLIERS) } else { None };
    let unit = multiplier.map_or(random.choice(UNITS).unwrap(), |(unit, _)| unit);
    let is_negative = matches!(sign, "-" | "−");
    let value = plain.parse::<f64>().unwrap() * if is_negative { -1.0 } else { 1.0 };
    Sample {
        text: format!("{label}{front}{digits}{unit}"),
        digits,
        is_negative,
        value: Some(value),
        multiplier,
    }
}

/// How a source may wrap a text, and the filters that unwrap it.
fn wrapped(text: &str, random: &mut fastrand::Rng) -> (String, &'static str) {
    match random.u8(..7) {
        0 => (serde_json::json!({ "a.b": [text] }).to_string(), "|json:a.b.0"),
        1 => (format!("j=7\nk = {text}\n"), "|key:k"),
        2 => (format!("7\n{text}\n7"), "|line:2"),
        3 if !text.contains(' ') => (format!("7 {text} 7"), "|word:2"),
        4 => (text.into(), "|map:x=7|default:7"),
        _ => (text.into(), ""),
    }
}

/// The row under `--once`.
fn still_row(template: &str, value: &str, cols: usize) -> String {
    let mut panel = Rig::new(&format!("placeholder = '?'\npages = [['{template}']]"), cols, 1);
    panel.status.set_motion(Motion::Still);
    panel.set("x", value).remove(0)
}

fn has_digit(text: &str) -> bool {
    text.contains(|character: char| character.is_ascii_digit())
}

fn has_minus(text: &str) -> bool {
    text.contains(['-', '−'])
}

/// What comes before the first digit, the digits with what is between them, and the rest.
fn split(shown: &str) -> (&str, &str, &str) {
    let start = shown.find(|character: char| character.is_ascii_digit()).unwrap();
    let end = shown.rfind(|character: char| character.is_ascii_digit()).unwrap() + 1;
    (&shown[..start], &shown[start..end], &shown[end..])
}

#[test]
fn no_width_or_edge_leaves_part_of_a_number() {
    let (mut random, mut shown_count) = (fastrand::Rng::with_seed(17), 0);
    for _ in 0..4000 {
        let sample = sample(&mut random);
        let (value, unwrap) = wrapped(&sample.text, &mut random);
        let change = random.choice(["", "", "|number"]).unwrap();
        let width = format!("|{}{}", random.choice(['<', '^', '>']).unwrap(), random.u8(1..20));
        let look = random
            .choice(["", "|scroll", "|big", &width, &width, &format!("|scroll{width}")])
            .unwrap()
            .to_string();
        let (template, cols) = (format!("{{value:x{unwrap}{change}{look}}}"), random.usize(8..=20));
        let shown = still_row(&template, &value, cols);
        if has_digit(&shown) {
            let context = format!("{value:?} through {template} on {cols} columns shows {shown:?}");
            let (before, after) = shown.split_once(&sample.digits).expect(&context);
            assert!(!has_digit(before) && !has_digit(after), "{context}");
            assert_eq!(has_minus(before), sample.is_negative, "{context}");
            assert!(
                sample.multiplier.is_none_or(|(unit, _)| after.starts_with(unit.trim_end_matches("/s"))),
                "{context}"
            );
            shown_count += 1;
        }
    }
    assert!(shown_count > 2000, "only {shown_count} showed a number");
}

#[test]
fn every_calculation_gives_the_right_number_or_none() {
    let (mut random, mut shown_count) = (fastrand::Rng::with_seed(18), 0);
    for _ in 0..6000 {
        let sample = sample(&mut random);
        let (value, unwrap) = wrapped(&sample.text, &mut random);
        let filter = random.choice([
            "scale:0.5",
            "offset:-40",
            "round",
            "round:1",
            "duration",
            "elapsed",
            "remaining",
        ]);
        let filter = filter.unwrap();
        let template = format!("{{value:x{unwrap}|{filter}|>{}}}", random.u8(1..30));
        let shown = still_row(&template, &value, random.choice([8, 16, 40]).unwrap());
        if !has_digit(&shown) {
            let is_plain = sample.value.is_some() && sample.multiplier.is_none();
            let must_calculate = is_plain && filter.starts_with(['s', 'o']);
            assert!(!(must_calculate && shown.trim() == "?"), "{value:?} through {template} has no value");
            continue;
        }
        let context = format!("{value:?} through {template} shows {shown:?}");
        let (written, (before, digits, after)) = (sample.value.expect(&context), split(&shown));
        let (unit, multiplier) = sample.multiplier.unwrap_or(("", 1.0));
        let amount = written * multiplier;
        let (expected, tolerance) = match filter {
            "scale:0.5" => (amount * 0.5, 0.0),
            "offset:-40" if unit == "K" => (written - 40.0, 0.0),
            "offset:-40" => (amount - 40.0, 0.0),
            "round" => (written, 0.5),
            "round:1" => (written, 0.05),
            "duration" => (amount.trunc(), 0.0),
            "elapsed" => (amount.floor(), 0.0),
            _ => (amount.ceil().max(0.0), 0.0),
        };
        let size = digits.split(':').fold(0.0, |sum, part| sum * 60.0 + part.parse::<f64>().expect(&context));
        let number = if has_minus(before) { -size } else { size };
        assert!(
            (number - expected).abs() <= tolerance + 1e-13 * expected.abs().max(40.0),
            "{context}, not {expected}"
        );
        assert!(!filter.starts_with("round") || after.starts_with(unit.trim_end_matches("/s")), "{context}");
        shown_count += 1;
    }
    assert!(shown_count > 1500, "only {shown_count} showed a number");
}

#[test]
fn a_number_at_the_edge_of_a_frame_that_stays_is_left_out() {
    assert_eq!(still_row("Living room {value:x}", "1612", 15), "Living room");
    assert_eq!(still_row("{value:x}", "192.168.1.20", 8), "########");
    assert_eq!(still_row("{time:%T|<5}", "x", 8), "22:58");
    assert_eq!(Rig::new("farewell = ['Left at 1612']", 10, 1).farewell(), ["Left at"]);
}

#[test]
fn a_date_is_the_right_one_or_none() {
    let mut random = fastrand::Rng::with_seed(24);
    for _ in 0..1000 {
        let (year, month, day) = (random.u16(1990..2110), random.u8(1..=12), random.u8(1..=31));
        let exists = jiff::civil::Date::new(year as i16, month as i8, day as i8).is_ok();
        let (text, is_clear) = match random.u8(..7) {
            0 => (format!("{year}{month:02}{day:02}"), true),
            1 => (format!("{year}{month:02}{day:02}1008"), true),
            2 => (format!("{year}-{month:02}-{day:02}T10:08:00"), true),
            3 => (format!("{month:02}{day:02}{year}"), false),
            4 => (format!("{day:02}{month:02}{year}1008"), false),
            5 => (format!("{month}{day:02}{year}"), false),
            _ => (format!("{:02}{month:02}{day:02}", year % 100), false),
        };
        let expected = if exists && is_clear { format!("{year}-{month:02}-{day:02}") } else { "?".into() };
        assert_eq!(still_row("{value:x|date:%F}", &text, 16), expected, "{text}");
    }
    let hour = |text: &str| still_row("{value:x|date:%H}", text, 16);
    let expected = if std::path::Path::new("/usr/share/zoneinfo/America").exists() {
        hour("2025-01-15T15:00Z")
    } else {
        "?".into()
    };
    assert_eq!(hour("2025-01-15T10:00[America/New_York]"), expected);
    assert_eq!(hour("2025-01-15T10:00[No/Where]"), "?");
}

#[test]
fn map_and_key_read_numbers_as_conditions_do() {
    assert_eq!(still_row("{value:x|map:1=FAIL,0=ok}", "1.000", 16), "FAIL");
    assert_eq!(still_row("{value:x|key:a}", "a = 1  # note", 16), "1");
    assert_eq!(still_row("{value:x|key:a}", "a = \"b # c\" # note", 16), "b # c");
    assert_eq!(still_row("{value:x|key:a}", "a = Waltz # 2", 16), "Waltz # 2");
}

#[test]
fn parts_are_found_and_counted_from_the_end_and_numbers_shortened() {
    let text = "md1 ok\nmd0 : 12 blocks [U_]\nlast\n";
    for (filters, value, expected) in [
        ("find:md0|word:-1", text, "[U_]"),
        ("line:-1", text, "last"),
        ("line:-4", text, "?"),
        ("find:md2", text, "?"),
        ("short", "1234567", "1.2M"),
        ("short", "999500", "1.0M"),
        ("short", "-12500 W", "-13kW"),
        ("short", "2500 kWh", "2500 kWh"),
        ("short", "2500 stars", "2.5k stars"),
        ("short", "999", "999"),
        ("short", "1500 MiB", "1500 MiB"),
        ("short", "1,234", "?"),
    ] {
        assert_eq!(still_row(&format!("{{value:x|{filters}}}"), value, 16), expected, "{filters} of {value}");
    }
}
