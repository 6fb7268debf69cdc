//! The lock: nothing blocks while it is held, every wait for it ends, and it survives its files.

use std::fs::{self, File};
use std::io::{BufRead, BufReader, Read, Write};
use std::os::unix::fs::PermissionsExt;
use std::process::Command;

use rustix::fs::{FlockOperation, Mode, OFlags, flock, open};
use rustix::pipe::{PipeFlags, fcntl_getpipe_size, pipe_with};
use rustix::process::Signal;
use rustix::pty::{OpenptFlags, openpt, ptsname, unlockpt};

use crate::harness::{Lcd, Running, eventually, hold_lock, is_awaited};

const BLANK: &str = "                ";

/// A command whose simulator keeps the lock between frames, as one on GPIO does.
fn with_lines(lcd: &Lcd, line: &str) -> Command {
    let mut command = lcd.command(line);
    command.env("LCDCTL_SIM_LINES", "1");
    command
}

fn is_locked(lcd: &Lcd) -> bool {
    File::open(lcd.path("state/sim.lock"))
        .is_ok_and(|lock| flock(lock, FlockOperation::NonBlockingLockExclusive).is_err())
}

fn next_message(running: &mut Running) -> String {
    let stderr = running.child().stderr.as_mut().unwrap();
    // A larger buffer would swallow the messages after it.
    BufReader::with_capacity(1, stderr).lines().next().unwrap().unwrap()
}

#[test]
fn kept_lines_are_handed_over_and_taken_back() {
    let lcd = Lcd::with("--refresh off --quiet");
    let mut batch = Running::spawn(&mut with_lines(&lcd, "batch"));
    batch.send("print a\n");
    lcd.await_shows(["a               ", BLANK]);
    assert!(is_locked(&lcd));
    lcd.run("print b");
    assert!(eventually(|| is_locked(&lcd)));
    batch.send("print c\n");
    assert_eq!(batch.finish().status, Some(0));
    lcd.assert_shows(["abc             ", BLANK]);
}

#[test]
fn lines_are_taken_back_from_a_waiter_that_died() {
    let lcd = Lcd::with("--refresh off --quiet");
    let mut batch = Running::spawn(&mut with_lines(&lcd, "batch"));
    batch.send("print a\n");
    lcd.await_shows(["a               ", BLANK]);
    let mut ask = File::options().read(true).write(true).open(lcd.path("state/sim.ask")).unwrap();
    ask.write_all(b"?").unwrap();
    // Only taking the lock empties that FIFO.
    assert!(eventually(|| rustix::io::ioctl_fionread(&ask) == Ok(0)));
    assert!(is_locked(&lcd));
}

#[test]
fn ctrl_z_lets_go_of_the_lines() {
    let lcd = Lcd::with("--quiet");
    let mut scroll = Running::spawn(&mut with_lines(&lcd, "scroll 0 still --speed 1h"));
    lcd.await_shows(["still           ", BLANK]);
    scroll.signal(Signal::TSTP);
    let status = format!("/proc/{}/status", scroll.child().id());
    assert!(eventually(|| fs::read_to_string(&status).unwrap().contains("(stopped)")));
    lcd.run("line 1 free").assert_shows(["still           ", "free            "]);
}

#[test]
fn a_job_that_its_terminal_stops_does_not_hold_the_lock() {
    let lcd = Lcd::with("--quiet");
    let window = File::from(openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY | OpenptFlags::CLOEXEC).unwrap());
    unlockpt(&window).unwrap();
    let terminal = ptsname(&window, []).unwrap().into_string().unwrap();
    let print = with_lines(&lcd, "print");
    // A shell with job control, whose terminal that is, runs it in the background.
    let script = format!("exec 0<>{terminal} 2>&0; set -m; \"$@\" & echo $!; exec sleep 600");
    let mut shell = Command::new("setsid");
    shell.args(["bash", "-c", &script, "-"]).arg(print.get_program()).args(print.get_args());
    shell.envs(print.get_envs().map(|(name, value)| (name, value.unwrap())));
    let mut shell = Running::spawn(shell.stdout(std::process::Stdio::piped()));
    let job = BufReader::new(shell.child().stdout.take().unwrap()).lines().next().unwrap().unwrap();
    (&window).write_all(b"typed\n").unwrap();
    let status = format!("/proc/{job}/status");
    assert!(eventually(|| fs::read_to_string(&status).unwrap().contains("(stopped)")));
    lcd.run("line 1 free").assert_shows([BLANK, "free            "]);
    let job = rustix::process::Pid::from_raw(job.parse().unwrap()).unwrap();
    rustix::process::kill_process(job, Signal::KILL).unwrap();
}

#[test]
fn a_trace_that_nobody_reads_holds_neither_the_lock_nor_a_signal_off() {
    let lcd = Lcd::with("--quiet");
    let (_unread, full) = pipe_with(PipeFlags::CLOEXEC).unwrap();
    let size = fcntl_getpipe_size(&full).unwrap();
    assert_eq!(rustix::io::write(&full, &vec![b'.'; size]), Ok(size));
    let mut scroll = Running::spawn(with_lines(&lcd, "--trace scroll 0 stuck").stderr(full));
    lcd.await_shows(["stuck           ", BLANK]);
    assert_eq!(lcd.run("line 1 free").rows()[1], "free            ");
    scroll.signal(Signal::TERM);
    assert!(eventually(|| scroll.has_exited()));
}

#[test]
fn every_long_running_command_outlasts_a_stuck_lock() {
    let commands =
        [("print", "late"), ("line 0", "late\n"), ("batch", "print late\n"), ("scroll 0", "late\n")];
    let stuck = commands.map(|(command, input)| {
        let lcd = Lcd::new();
        let lock = hold_lock(lcd.run("clear"));
        let mut running = lcd.start(command);
        running.send(input);
        (lcd, lock, running)
    });
    for (lcd, lock, mut running) in stuck {
        assert!(next_message(&mut running).ends_with("waiting for the display"));
        drop(lock);
        lcd.await_shows(["late            ", BLANK]);
        assert_eq!(next_message(&mut running), "lcdctl: the display is back");
        assert_eq!(running.finish().status, Some(0));
    }
}

#[test]
fn a_signal_ends_the_wait_for_the_lock() {
    for command in ["status up", "scroll 0 up", "notify up --for 1h", "progress"] {
        let lcd = Lcd::new();
        let _lock = hold_lock(lcd.run("clear"));
        let running = lcd.start(command);
        assert!(eventually(|| is_awaited(&lcd)));
        // Waiting out the lock's own time-out would have left a message.
        let ran = running.terminate();
        assert_eq!((ran.status, ran.stderr.as_str()), (Some(0), ""), "{command}");
    }
}

#[test]
fn status_comes_back_after_its_folder_is_deleted() {
    let lcd = Lcd::with("--refresh 50ms --quiet");
    let status = lcd.start("status up");
    lcd.await_shows(["up              ", BLANK]);
    fs::rename(lcd.path("state"), lcd.path("gone")).unwrap();
    assert!(eventually(|| fs::remove_dir_all(lcd.path("gone")).is_ok()));
    lcd.await_shows(["up              ", BLANK]);
    assert_eq!(status.terminate().status, Some(0));
}

#[test]
fn a_lock_that_has_been_deleted_is_not_trusted() {
    for kept in [false, true] {
        let lcd = Lcd::with("--refresh off --quiet");
        let mut batch =
            Running::spawn(&mut if kept { with_lines(&lcd, "batch") } else { lcd.command("batch") });
        batch.send("print a\n");
        lcd.await_shows(["a               ", BLANK]);
        ["lock", "ask", "free"]
            .iter()
            .for_each(|end| fs::remove_file(lcd.path(&format!("state/sim.{end}"))).unwrap());
        let lock = hold_lock(lcd.run("print b"));
        batch.send("print c\n");
        assert!(eventually(|| is_awaited(&lcd)));
        lcd.assert_shows(["ab              ", BLANK]);
        drop(lock);
        assert_eq!(batch.finish().status, Some(0));
        lcd.assert_shows(["abc             ", BLANK]);
    }
}

#[test]
fn a_screen_that_cannot_be_saved_is_not_shown_and_is_logged_once() {
    let lcd = Lcd::with("--refresh 50ms");
    let before = lcd.run("print old").ram("ddram");
    fs::remove_file(lcd.path("state/sim.screen")).unwrap();
    fs::create_dir_all(lcd.path("state/sim.screen/full")).unwrap();
    let ran = lcd.attempt("print new", "");
    assert!(ran.status == Some(1) && ran.stderr.contains("sim.screen"), "{}", ran.stderr);
    assert_eq!(lcd.ram("ddram"), before);

    let mut status = lcd.start("status up");
    while !next_message(&mut status).ends_with("waiting for the display") {}
    fs::remove_dir(lcd.path("state/sim.screen/full")).unwrap();
    assert_eq!(next_message(&mut status), "lcdctl: the display is back");
    lcd.assert_shows(["up              ", BLANK]);
    assert_eq!(status.terminate().stderr, "");
}

#[test]
fn a_fifo_that_is_linked_into_the_folder_is_left_alone() {
    let lcd = Lcd::new();
    let (victim, ask) = (lcd.run("clear").path("victim"), lcd.path("state/sim.ask"));
    fs::rename(&ask, &victim).and_then(|()| fs::hard_link(&victim, &ask)).unwrap();
    let mut fifo = File::from(open(&victim, OFlags::RDWR | OFlags::NONBLOCK, Mode::empty()).unwrap());
    fifo.write_all(b"mine").unwrap();
    lcd.run("print x");
    let mut left = [0; 4];
    fifo.read_exact(&mut left).unwrap();
    assert_eq!(&left, b"mine");
}

#[test]
fn an_open_folder_without_the_sticky_bit_gets_a_warning() {
    let lcd = Lcd::new();
    fs::create_dir(lcd.path("state")).unwrap();
    fs::set_permissions(lcd.path("state"), fs::Permissions::from_mode(0o777)).unwrap();
    let ran = lcd.attempt("print x", "");
    assert!(ran.status == Some(0) && ran.stderr.contains("chmod +t"), "{}", ran.stderr);
}

#[test]
fn another_size_keeps_the_glyphs_and_the_backlight() {
    let lcd = Lcd::new();
    let glyph = lcd.run("glyph set 0 heart").run("backlight off").run("show keep").output("glyph show 0");
    let ran = lcd.attempt("--size 8x1 line 0 x", "");
    assert!(ran.status == Some(0) && ran.stderr.contains("another size (16x2"), "{}", ran.stderr);
    assert_eq!(lcd.output("--size 8x1 glyph show 0"), glyph);
    assert!(lcd.output("--size 8x1 view --json").contains(r#""on":false,"percent""#));
}

#[test]
fn a_reload_changes_the_rom_of_piped_text() {
    for (command, input) in [("print", "\rä"), ("line 0", "ä\n"), ("scroll 0", "ä\n")] {
        let lcd = Lcd::new();
        let mut running = lcd.start(command);
        running.send(input);
        assert!(eventually(|| lcd.view()["codes"][0][0] == 0xe1), "{command}");
        lcd.write("config.toml", "rom = 'a02'");
        running.signal(Signal::HUP);
        assert_eq!(next_message(&mut running), "lcdctl: reloaded the config");
        running.send(input);
        assert!(eventually(|| lcd.ram("ddram")[0] == 0xe4), "{command}");
    }
}

#[test]
fn paths_are_passed_untouched() {
    use std::os::unix::ffi::OsStrExt;
    let lcd = Lcd::new();
    lcd.write("-f.txt", "print dash");
    lcd.run("batch -- -f.txt");
    let odd = |name: &[u8]| std::ffi::OsStr::from_bytes(name).to_owned();
    fs::write(lcd.path("").join(odd(b"caf\xe9")), "print ed").unwrap();
    fs::write(lcd.path("").join(odd(b"caf\xe9.toml")), "quiet = true").unwrap();
    let ran = lcd.command("batch").args([odd(b"caf\xe9"), odd(b"--config=caf\xe9.toml")]).output().unwrap();
    assert_eq!((ran.status.code(), ran.stdout, ran.stderr), (Some(0), vec![], vec![]));
    lcd.assert_shows(["dashed          ", BLANK]);
    assert!(lcd.command("view --png").arg(odd(b"-\xe9.png")).status().unwrap().success());
    assert!(lcd.path("").join(odd(b"-\xe9.png")).exists());
}

#[test]
fn raw_bytes_are_sent_under_a_notification() {
    let lcd = Lcd::new();
    let _notify = lcd.start("notify over --for 1h");
    lcd.await_shows(["over            ", BLANK]);
    let trace = lcd.attempt("--trace raw command 0x39 0x14", "").stderr;
    assert!(trace.contains("command 0x39") && trace.contains("command 0x14"), "{trace}");
    lcd.run("raw data 0x41").assert_shows(["over            ", BLANK]);
}

#[test]
fn repair_after_skips_the_repair_only_while_all_is_well() {
    let lcd = Lcd::new();
    let repairs = |line: &str| lcd.attempt(&format!("--trace {line}"), "").stderr.contains("Get in step");
    assert!(repairs("--repair-after 1h line 0 a"));
    assert!(!repairs("--repair-after 1h line 0 b"));
    lcd.assert_shows(["b               ", BLANK]);
    assert!(repairs("line 0 c"));
    assert!(repairs("--repair-after 1us line 0 d"));
    lcd.write("state/sim.new", "the last run was cut short");
    assert!(repairs("--repair-after 1h line 0 e"));
    assert!(repairs("--repair-after 1h --timing slow line 0 f"));
}
