use super::*;

#[test]
fn the_example_in_the_manual_works() {
    let manual = include_str!("../../../../docs/reference/status.md");
    let example = manual.split("```toml").nth(1).unwrap().split("```").next().unwrap();
    let document: DocumentMut = example.parse().unwrap();
    let config = StatusConfig::from_toml(&document["status"]).unwrap();
    assert_eq!((config.pages.len(), config.interval), (4, Duration::from_secs(6)));
    StatusPages::new(&config, 16, 2).unwrap();
}

#[test]
fn spellings_of_the_same_config_agree() {
    let long =
        "interval = '2s'\n[[page]]\nlines = ['a', '{command:my-x}']\n[command.my-x]\nrun = ['x', 'a b']";
    let short = "INTERVAL = 2\nPages = [['a', '{command:my-x}']]\ncommand.my_x.Run = \"x 'a b'\"";
    assert_eq!(config(long).unwrap(), config(short).unwrap());
    assert_eq!(config("").unwrap(), StatusConfig::default());
}

#[test]
fn an_error_names_the_place() {
    for (toml, start) in [
        ("intervall = 1", "status: unknown key 'intervall'; did you mean 'interval'?"),
        ("interval = true", "status: interval: 'true' is not a duration; write one such as"),
        ("interval = 0", "status: interval: that is too short"),
        ("interval = 1\nInterval = 2", "status: 'interval' is given twice"),
        ("scroll-speed = '1ms'", "status: scroll-speed: that is too short; use 10ms or more"),
        ("night = 'late'", "status: night: 'late' is not a span"),
        ("locale = 'it_XX'", "status: locale: no locale is called 'it_XX'; did you mean 'it_IT'?"),
        ("farewell = ['a', []]", "status: farewell: number 2: found array; write text in quotes"),
        ("farewell-backlight = 'dark'", "status: farewell-backlight: 'dark' is not"),
        ("pages = [['a'], ['b', 'c {x']]", "status: page 2: row 1: column 2 of 'c {x': this '{'"),
        ("[page]\nlines = []", "status: page: found table; write a list in [brackets], or give its"),
        ("[[page]]\nfor = 1", "status: page 1: 'lines' is missing"),
        ("[[page]]\nlines = []\nfor = 'x'", "status: page: number 1: for: 'x' is not a duration"),
        ("[[page]]\npriority = 'high'", "status: page: number 1: priority: 'high' is not one of"),
        ("[[page]]\nlines = []\nwhen = 'temp > 1'", "status: page 1: when: 'temp > 1' does not start with"),
        ("pages = []\n[[page]]", "status: both 'page' and 'pages'"),
        ("[command.x]\nrun = []", "status: command: x: run: it names no program"),
        ("[command.x]\nrun = 'a | b'", "status: command: x: run: no shell reads this"),
        ("[command.x]\nrun = 'a \"'", "status: command: x: run: 'a \"' ends inside quotes"),
        (
            "[command.x]\nrun = 'a'\nfollow = true\ninterval = 1",
            "status: command: x: a program that is followed",
        ),
    ] {
        let error = config(toml).unwrap_err();
        assert!(error.to_string().starts_with(start), "{error}");
        assert_eq!(error.kind(), crate::ErrorKind::Input);
    }
}

#[test]
fn lines_replace_the_pages_and_keep_the_rest() {
    let before = config("pages = [['a']]\ncommand.x.run = 'x'").unwrap();
    let after = before.clone().with_lines(&["{command:x}".into()]).unwrap().with_interval(Duration::ZERO);
    assert_eq!(after, config("pages = [['{command:x}']]\ncommand.x.run = 'x'\ninterval = 0.1").unwrap());
    assert_eq!(before.clone().with_lines(&[]).unwrap(), before);
}

#[test]
fn the_number_of_values_is_limited() {
    let lines: Vec<String> = (0..33).map(|n| format!("{{file:a{n}}}{{file:b{n}}}")).collect();
    let status = |count| StatusPages::new(&StatusConfig::default().with_lines(&lines[..count])?, 16, 2);
    assert!(status(32).is_ok());
    assert!(status(33).err().unwrap().to_string().contains("more than 64"));
}
