//! The layout of `--help`: examples first, commands in groups, and the display options only once.

use std::fmt::Write;

use clap::{Arg, Command};

const EXAMPLES: &str = "  lcdctl setup                      find the display and save its wiring
  lcdctl show \"Hello\"               with no display set up, this draws a simulated one
  lcdctl line 1 \"21°C\" --align right
  lcdctl status                     host name, address, temperature and a clock
  lcdctl print --help               a command's own flags, and an example";

const FOOTER: &str = "\
Rows and columns count from 0, row first. Each display option also works as LCDCTL_NAME in the environment, \
and (but for --config and --lcd) as a key in ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml.

Exit status: 0 done, 1 the device or system failed, 2 the input was wrong, 3 no answer came from the keys.";

/// What `-h` lists: the commands and options that most people use.
const COMMON_COMMANDS: [&str; 12] = [
    "setup",
    "show",
    "line",
    "print",
    "clear",
    "backlight",
    "scroll",
    "notify",
    "status",
    "menu",
    "run",
    "doctor",
];
const COMMON_OPTIONS: [(&str, &str); 4] = [
    ("--i2c 0x27", "The address of an I2C backpack or module"),
    ("--pins LIST", "GPIO pins, such as rs=25,e=24,d4=23,d5=17,d6=27,d7=22"),
    ("--size 20x4", "Columns and rows [default: 16x2]"),
    ("--sim", "Draw a display in the terminal instead"),
];

const OPTIONS_HINT: &str =
    "Display options such as --i2c and --size work here too: `lcdctl --help` lists them.";

/// Every command under its heading, with an example.
const GROUPS: [(&str, &[(&str, &str)]); 6] = [
    (
        "Text",
        &[
            ("print", "lcdctl print --at 1,0 'Hello'"),
            ("line", "lcdctl line 1 '21°C' --align right"),
            ("show", "lcdctl show 'Backup done' '12 GB' --align center"),
            ("clear", "lcdctl clear"),
            ("bar", "lcdctl bar 0 42 --label CPU"),
            ("spark", "lcdctl spark 1 3 5 4 8 6 --label Net"),
            ("big", "lcdctl big 12:34"),
            ("glyph", "lcdctl glyph set 0 heart"),
            ("view", "lcdctl view --png panel.png"),
        ],
    ),
    (
        "Live",
        &[
            ("status", "lcdctl status '{hostname}' '{temp} {value:door}'"),
            ("set", "lcdctl set door open --for 10m"),
            ("scroll", "mpc idleloop player | while read -r _; do mpc current; done | lcdctl scroll 0"),
            ("progress", "pv -n backup.tar 2>&1 >/mnt/backup.tar | lcdctl progress --label Backup"),
            ("notify", "lcdctl notify 'Door open' --for 10s --light"),
            ("run", "lcdctl run -- python3 clock.py"),
            ("batch", "printf 'line 0 Ready\\nsleep 2s\\nline 0 Go\\n' | lcdctl batch"),
        ],
    ),
    (
        "Keys",
        &[
            ("menu", "lcdctl menu --title Power Reboot Cancel"),
            ("ask", "lcdctl ask Target --number 5..30 --step 0.5 --default 21"),
            ("keys", "lcdctl keys --only escape --hold 3s --count 1"),
            ("press", "lcdctl press enter"),
        ],
    ),
    ("Light", &[("backlight", "lcdctl backlight on --for 30s"), ("contrast", "lcdctl contrast 60%")]),
    (
        "Setting up",
        &[
            ("setup", "lcdctl setup"),
            ("doctor", "lcdctl doctor --report"),
            ("selftest", "lcdctl selftest --pause 3s"),
            ("completions", "lcdctl completions bash"),
        ],
    ),
    (
        "The controller's instructions",
        &[
            ("init", "lcdctl init"),
            ("home", "lcdctl home"),
            ("entry", "lcdctl entry --direction left"),
            ("display", "lcdctl display on --cursor on"),
            ("shift", "lcdctl shift display left 3"),
            ("function", "lcdctl function --lines 1 --font 5x10"),
            ("cursor", "lcdctl cursor 1 4"),
            ("address", "lcdctl address ddram 0x40"),
            ("raw", "lcdctl raw command 0x0E"),
            ("read", "lcdctl read ddram 0x40 16"),
        ],
    ),
];

const GLYPH_EXAMPLES: [(&str, &str); 5] = [
    ("set", "lcdctl glyph set 0 0x04 0x0e 0x15 0x04 0x04 0x04 0x04 0x00"),
    ("edit", "lcdctl glyph edit 0"),
    ("show", "lcdctl glyph show heart --as python"),
    ("list", "lcdctl glyph list"),
    ("free", "lcdctl glyph free 0"),
];

/// Ends each command's help with its example, and the first page's with what holds for all.
pub fn with_examples(lcdctl: Command) -> Command {
    let examples = GROUPS.iter().flat_map(|(_, commands)| commands.iter());
    // Commands are built only when needed, and `glyph` has no subcommands until then.
    let mut lcdctl = examples.fold(lcdctl.after_help(FOOTER), add_example);
    lcdctl.build();
    lcdctl.mut_subcommand("glyph", |glyph| GLYPH_EXAMPLES.iter().fold(glyph, add_example))
}

fn add_example(parent: Command, (name, example): &(&str, &str)) -> Command {
    let text = format!("{}\n  {example}\n\n{OPTIONS_HINT}", heading(&parent, "Example"));
    parent.mut_subcommand(name, |command| command.after_help(text))
}

/// Lays out `lcdctl -h`.
pub fn with_brief_page(lcdctl: Command) -> Command {
    let mut page = page_start(&lcdctl) + &command_list(&lcdctl, "Common commands", COMMON_COMMANDS);
    let bold = *lcdctl.get_styles().get_literal();
    let _ = writeln!(page, "\n{}", heading(&lcdctl, "Common options, which `lcdctl setup` saves for you"));
    for (option, help) in COMMON_OPTIONS {
        let _ = writeln!(page, "  {bold}{option:<12}{bold:#} {help}");
    }
    lcdctl.help_template(
        page + "\nRows and columns count from 0. `lcdctl --help` lists every command and option.",
    )
}

fn page_start(lcdctl: &Command) -> String {
    format!("{{about}}\n\n{}\n{EXAMPLES}\n\n{{usage-heading}} {{usage}}\n", heading(lcdctl, "Examples"))
}

fn command_list<'a>(lcdctl: &Command, title: &str, names: impl IntoIterator<Item = &'a str>) -> String {
    let (mut list, bold) = (format!("\n{}\n", heading(lcdctl, title)), lcdctl.get_styles().get_literal());
    for name in names {
        let about = lcdctl.find_subcommand(name).and_then(Command::get_about).cloned().unwrap_or_default();
        let _ = writeln!(list, "  {bold}{name:<12}{bold:#} {about}");
    }
    list
}

/// Lays out `lcdctl --help`. The display options are hidden from every other page, so it lists `options` itself.
pub fn with_full_page(lcdctl: Command, options: impl Iterator<Item = Arg>) -> Command {
    let mut page = page_start(&lcdctl);
    for (group, commands) in GROUPS {
        page += &command_list(&lcdctl, group, commands.iter().map(|&(name, _)| name));
    }
    let mut listing =
        Command::new("lcdctl").args(options).disable_help_flag(true).help_template("{all-args}");
    let _ = write!(
        page,
        "\n{}\n{}\n{{options}}{{after-help}}",
        listing.render_help().ansi(),
        heading(&lcdctl, "Options")
    );
    lcdctl.help_template(page)
}

fn heading(command: &Command, text: &str) -> String {
    let style = command.get_styles().get_header();
    format!("{style}{text}:{style:#}")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cli::{args, argv};

    fn help(line: &str) -> String {
        let error = args::parse(&shlex::split(line).unwrap()).err().unwrap();
        assert!(!error.use_stderr(), "{error}");
        error.to_string()
    }

    #[test]
    fn every_command_is_in_one_group() {
        let mut listed: Vec<&str> =
            GROUPS.iter().flat_map(|(_, commands)| *commands).map(|(name, _)| *name).collect();
        let lcdctl = args::commands();
        let mut known: Vec<&str> = lcdctl.get_subcommands().map(Command::get_name).collect();
        listed.sort_unstable();
        known.sort_unstable();
        assert_eq!(listed, known);
    }

    #[test]
    fn every_example_parses_and_ends_its_own_short_help() {
        let commands =
            GROUPS.iter().flat_map(|(_, commands)| *commands).map(|&(name, example)| (name.into(), example));
        let glyphs = GLYPH_EXAMPLES.map(|(name, example)| (format!("glyph {name}"), example));
        for (name, example) in commands.chain(glyphs) {
            let line = &example[example.find(&format!("lcdctl {name}")).unwrap()..];
            assert!(args::parse(&argv::mark_text(shlex::split(line).unwrap())).is_ok(), "{line}");
            let help = help(&format!("lcdctl --size 20x4 {name} -h"));
            assert!(help.contains(line) && !help.contains("--pins") && !help.contains("--size <"), "{help}");
        }
    }

    #[test]
    fn the_brief_page_fits_40_lines_of_80_columns() {
        let help = help("lcdctl -h");
        assert!(
            help.lines().map(|line| line.chars().count().div_ceil(80).max(1)).sum::<usize>() <= 40,
            "{help}"
        );
        assert!(
            help.contains("  show         Replace the screen") && help.contains("`lcdctl --help`"),
            "{help}"
        );
    }

    #[test]
    fn the_first_page_starts_with_examples_and_lists_every_display_option() {
        let help = help("lcdctl --help");
        assert_eq!(help.lines().nth(2), Some("Examples:"));
        assert!(
            crate::linux::settings::OPTIONS.iter().all(|key| help.contains(&format!("--{}", key.name))),
            "{help}"
        );
    }
}
