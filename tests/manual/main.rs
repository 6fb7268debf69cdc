//! Checks what the README, docs, man pages and `--help` say to type against the binary. New pages are found by
//! themselves. No display is written to, and no program that a page names is run.

mod binary;
mod commands;
mod configs;
mod lcdd;
mod names;
mod pages;
mod presets;
mod shell;

use std::collections::BTreeSet;
use std::sync::LazyLock;

use self::pages::Page;

const PROJECT: &str = env!("CARGO_MANIFEST_DIR");

/// What is wrong on a page, each with the text that is wrong.
type Check = fn(&Page) -> Vec<String>;

static MANUAL: LazyLock<Vec<Page>> = LazyLock::new(pages::all);

#[track_caller]
fn assert_right(check: Check) {
    let on_page =
        |page: &'static Page| check(page).into_iter().map(|error| format!("{}: {error}", page.name));
    let errors: Vec<_> = MANUAL.iter().flat_map(on_page).collect();
    assert!(errors.is_empty(), "\n{}\n", errors.join("\n"));
}

#[test]
fn every_config_is_accepted() {
    assert_right(configs::check);
}

#[test]
fn every_command_and_flag_is_accepted() {
    assert_right(commands::check);
}

#[test]
fn every_path_variable_unit_and_link_exists() {
    assert_right(names::check);
}

#[test]
fn the_python_package_has_the_crates_version_and_licences() {
    let version = format!("__version__ = \"{}\"", env!("CARGO_PKG_VERSION"));
    assert!(pages::read("python/lcdctl/__init__.py").contains(&version), "the package needs {version}");
    // A wheel takes no file from outside its folder, so these are copies.
    for name in ["LICENSE-APACHE", "LICENSE-MIT"] {
        assert_eq!(pages::read(&format!("python/{name}")), pages::read(name));
    }
}

/// The .deb depends on no other program, not even on procps for `kill`.
#[test]
fn the_units_start_only_lcdctl_and_the_shell() {
    let units: String = pages::files_in("systemd").iter().map(|name| pages::read(name)).collect();
    let commands = units.lines().filter(|line| line.starts_with("Exec"));
    let programs: BTreeSet<_> = commands.filter_map(|line| line.split(['=', ' ']).nth(1)).collect();
    assert_eq!(programs, BTreeSet::from(["lcdctl", "sh"]));
}

#[test]
fn each_kind_of_mistake_is_caught_and_its_correction_passes() {
    let (config, command, name): (Check, Check, Check) = (configs::check, commands::check, names::check);
    for (check, text, wrong, right) in [
        (config, "Set `wiring = \"@\"`.", "mcp23008", "grove"),
        (config, "| `i2c = \"0x20\"` @ `wiring = \"mcp23008\"` |", "|\n|", "|"),
        (config, "Set `@ = \"off\"`.", "farewell-light", "farewell-backlight"),
        (config, "Set `rom = @`.", "a02", "\"a02\""),
        (config, "```toml\n[lcd.a]\ni2c = \"0x27\"\n[lcd.b]\ni2c = \"@\"\n```", "0x99", "0x3f"),
        (config, "  ```toml\n  [[status.page]]\n  lines = [\"{@}\"]\n  ```", "heat", "temp"),
        (command, "```sh\nyes | sudo lcdctl line 1 \\\n  @ right # a comment\n```", "--at", "--align"),
        (command, "```sh\nx=$(lcdctl menu --timeout @ a)\n```", "soon", "5s"),
        (command, "```console\n$ lcdctl status '{time|@}'\n```", "huge", "big"),
        (command, "Run `lcdctl @`.", "diagnose", "doctor"),
        (command, "Run `lcdctl --wiring @ print x`.", "mjkdz", "spy"),
        (command, "`scroll ROW [@ DURATION]`", "--for", "--pause"),
        (command, "Give `--size @`.", "2x16", "16x2"),
        (command, "Give @, as in `apt-get --yes`.", "--invert", "--backlight-invert"),
        (name, "Write `@`.", "/etc/lcdctl.toml", "/etc/lcdctl/config.toml"),
        (name, "Write @.", "~/.config/lcdctl.toml", "~/.config/lcdctl/config.toml"),
        (name, "Set `@=1`.", concat!("LCDCTL_", "SIMULATE"), "LCDCTL_NO_SIM"),
        (name, "Start `@`.", "lcdctl-server.socket", "lcdctl-status.socket"),
        (name, "Run `packaging/@`.", "rpm", "deb"),
        (name, "See [this](docs/guide/wiring.md#@).", "dimming", "backlight"),
    ] {
        let errors = |word| check(&Page::of_markdown("README.md", &text.replace('@', word)));
        assert_eq!(errors(wrong).len(), 1, "{text} with {wrong}: {:?}", errors(wrong));
        assert_eq!(errors(right), [""; 0], "{text} with {right}");
    }
}
