//! `run`: a Python program with its own driver, on the simulator.

use std::io::{BufRead, BufReader};
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::Command;

use rustix::process::{Pid, Signal, kill_process_group};

use crate::harness::*;

const BLANK: &str = "                ";
const HELLO: [&str; 2] = ["Hello           ", BLANK];
const SPY_BCM: &str = "Gpio('BCM', 7, 8, 25, 24, 23, 18)";
const SPY_BOARD: &str = "Gpio('BOARD', 26, 24, 22, 18, 16, 12)";

/// `-S` hides whatever real modules this machine has.
fn python(lcd: &Lcd, options: &str, program: &str) -> Command {
    lcd.write("pasted.py", include_str!("../python/run/pasted.py"));
    lcd.write("program.py", format!("import os, signal, sys, time\nfrom pasted import *\n{program}\n"));
    lcd.command(&format!("run {options} -- python3 -S -u -B program.py"))
}

fn start(lcd: &Lcd, program: &str) -> Running {
    Running::spawn(&mut python(lcd, "", program))
}

fn attempt(lcd: &Lcd, options: &str, program: &str) -> Ran {
    Running::spawn(&mut python(lcd, options, program)).finish()
}

#[track_caller]
fn run(lcd: &Lcd, options: &str, program: &str) -> String {
    let ran = attempt(lcd, options, program);
    assert_eq!((ran.status, ran.stderr.as_str()), (Some(0), ""), "{program}");
    ran.stdout
}

fn next_line(running: &mut Running) -> String {
    let mut line = String::new();
    BufReader::with_capacity(1, running.child().stdout.as_mut().unwrap()).read_line(&mut line).unwrap();
    line.trim_end().into()
}

#[test]
fn each_wiring_that_a_program_may_be_written_for() {
    let module = "import smbus2\nbus = smbus2.SMBus(1)\nbus.write_byte_data(0x3e, 0x80, 1)\n\
        bus.i2c_rdwr(smbus2.i2c_msg.write(0x3e, b'@Hello'))";
    let hello = |driver: &str| format!("{driver}.line(0, 'Hello')");
    for (configured, given, program) in [
        ("", "", hello("Backpack()")),
        ("", "", hello("Backpack(0x3f, bus=0)")),
        ("--i2c 3:0x26", "", hello("Backpack(0x26, bus=3)")),
        ("--wiring spy", "", hello(SPY_BCM)),
        ("--wiring spy", "", hello("Backpack()")),
        ("--wiring grove", "", module.into()),
        ("", "--as 0x26", hello("Backpack(0x26)")),
        ("", "--as 4:0x21", hello("Backpack(0x21, bus=4)")),
        ("", "--as 0x21,rs=0,e=2,d4=4,d5=5,d6=6,d7=7", hello("Backpack(0x21)")),
        ("", "--as spy", hello(SPY_BOARD)),
        ("", "--as rs=pin26,e=pin24,d4=25,d5=24,d6=23,d7=18", hello(SPY_BCM)),
        ("", "--as aqm1602", module.into()),
    ] {
        let lcd = Lcd::with(configured);
        assert_eq!(run(&lcd, given, &program), "", "standard output is the program's");
        assert_eq!(lcd.view()["lines"][0], HELLO[0], "{configured} {given}");
    }
}

#[test]
fn a_wrong_wiring_is_refused_before_the_program_starts() {
    let lcd = Lcd::new();
    for (given, cause) in [
        ("''", "give an address"),
        ("27", "write 0x27"),
        ("sppy", "not a wiring preset"),
        ("spy,0x27", "has no address"),
        ("spy,mjkdz", "second preset"),
        ("rs=1,e=2", "d4 is missing"),
        ("0x27,rs=9,e=2,d4=4,d5=5,d6=6,d7=7", "rs=9 is not on a PCF8574"),
        ("rs=P8_8,e=2,d4=4,d5=5,d6=6,d7=7", "BCM number or header position"),
    ] {
        lcd.assert_refuses(&format!("run --as {given} -- touch started"), cause);
    }
    assert!(!lcd.path("started").exists());
    assert!(lcd.attempt("batch", "run true\n").stderr.contains("cannot run in a batch"));
}

#[test]
fn glyphs_shifts_the_cursor_and_the_backlight_are_the_programs() {
    let lcd = Lcd::new();
    let program = "lcd = Backpack()\nlcd.command(0x48)\nlcd.write('\\1\\2\\3')\nlcd.line(0, '..21\\xdf\\1')\n\
        lcd.command(0xa8)\nlcd.write('..two')\nfor byte in 0x18, 0x18, 0x0f: lcd.command(byte)\nlcd.backlight(False)";
    run(&lcd, "", program);
    lcd.assert_shows(["21°①            ", "two             "]);
    assert_eq!(lcd.ram("cgram")[8..11], [1, 2, 3]);
    let chip = &lcd.chips()[0];
    assert_eq!((&chip["shift"], &chip["address"], &chip["blink"]), (&2.into(), &0x45.into(), &true.into()));
    assert_eq!(lcd.view()["backlight"]["on"], false);
}

#[test]
fn a_backlight_is_dimmed_and_coloured() {
    let lcd = Lcd::new();
    let dim =
        format!("gpio = {SPY_BCM}.gpio\ngpio.setup(4, gpio.OUT)\ngpio.PWM(4, 100).start(75)\ngpio.cleanup()");
    run(&lcd, "--as rs=7,e=8,d4=25,d5=24,d6=23,d7=18,bl=4,backlight-invert", &dim);
    assert_eq!(lcd.view()["backlight"]["percent"], 25);
    let orange =
        "import smbus\nfor pair in (4, 255), (3, 128), (2, 0): smbus.SMBus(1).write_byte_data(0x62, *pair)";
    run(&lcd, "--as grove-rgb", orange);
    assert_eq!(lcd.view()["backlight"]["colour"], "orange");
}

#[test]
fn the_busy_flag_and_the_port_can_be_read() {
    let program = "lcd = Backpack()\nlcd.line(1, 'abc')\nfor byte in 0xfa, 0xfe: lcd.bus.write_byte(0x27, byte)\n\
        print(hex(lcd.bus.read_byte(0x27)))";
    assert_eq!(run(&Lcd::new(), "", program), "0x4e\n");
}

#[test]
fn a_program_that_never_pauses_is_shown_whole() {
    let lcd = Lcd::new();
    let program = "lcd = Backpack(pause=0)\nfor n in range(10**9):\n lcd.clear()\n for row in 0, 1: lcd.line(row, '%016d' % n)";
    let _running = start(&lcd, program);
    let mut seen = std::collections::BTreeSet::new();
    assert!(eventually(|| {
        let lines = lcd.view()["lines"].take();
        // A busy machine may hold the program up for as long as a pause, so a torn screen proves nothing here.
        seen.extend((lines[0] == lines[1]).then(|| lines[0].to_string()));
        seen.len() > 3
    }));
}

#[test]
fn it_shares_the_display() {
    let lcd = Lcd::with("--refresh 100ms");
    let mut running = start(&lcd, "lcd = Backpack()\nfor line in sys.stdin: lcd.line(0, line.strip())");
    running.send("Hello\n");
    lcd.await_shows(HELLO);
    lcd.run("--quiet backlight off").run("--quiet show Wiped Other");
    lcd.await_shows([HELLO[0], "Other           "]);

    let notice = lcd.start("notify Door --for 1h");
    lcd.await_shows(["Door            ", BLANK]);
    running.send("Later\n");
    notice.terminate();
    lcd.await_shows(["Later           ", "Other           "]);
    assert_eq!(lcd.view()["backlight"]["on"], false);

    std::fs::rename(lcd.path("state"), lcd.path("removed")).unwrap();
    lcd.await_shows(["Later           ", BLANK]);
}

#[test]
fn the_program_does_not_wait_for_a_held_lock() {
    let lcd = Lcd::new();
    let lock = hold_lock(lcd.run("--quiet clear"));
    let program =
        "lcd = Backpack(pause=0)\nfor _ in range(500): lcd.line(0, 'Hello')\nprint('sent')\ninput()";
    let mut running = start(&lcd, program);
    assert_eq!(next_line(&mut running), "sent");
    drop(lock);
    lcd.await_shows(HELLO);
}

#[test]
fn a_short_programs_screen_waits_for_the_lock_or_is_reported_lost() {
    let lcd = Lcd::new();
    for is_stopped in [true, false] {
        let lock = hold_lock(lcd.run("--quiet clear"));
        let mut running = start(&lcd, "Backpack().line(0, 'Hello')\nprint(os.getpid())\nsys.exit(7)");
        let program = next_line(&mut running).parse().unwrap();
        assert!(eventually(|| process_state(program).is_none()));
        // This is longer than a stopped command waits for the lock.
        std::thread::sleep(std::time::Duration::from_millis(1500));
        if is_stopped {
            running.signal(Signal::TERM);
            assert!(eventually(|| running.has_exited()));
        }
        drop(lock);
        let ran = running.finish();
        assert_eq!(
            (ran.status, ran.stderr.contains("was not shown")),
            (Some(7), is_stopped),
            "{}",
            ran.stderr
        );
        lcd.assert_shows(if is_stopped { [BLANK; 2] } else { HELLO });
    }
}

#[test]
fn arguments_streams_and_the_exit_status_are_the_programs() {
    let lcd = Lcd::new();
    let script = r#"'cat; printf "[%s]" "$@"; echo oops >&2; exit 42'"#;
    let ran = lcd.attempt(&format!("--quiet run sh -c {script} - --size -x '' --help"), "in\n");
    assert_eq!((ran.status, &*ran.stdout, &*ran.stderr), (Some(42), "in\n[--size][-x][][--help]", "oops\n"));

    let killed =
        python(&lcd, "", "Backpack().line(0, 'Hello')\nos.kill(os.getpid(), signal.SIGUSR1)").status();
    assert_eq!(killed.unwrap().signal(), Some(Signal::USR1.as_raw()));
    lcd.assert_shows(HELLO);

    let missing = lcd.attempt("run -- clock.py", "");
    assert!(missing.status == Some(127) && missing.stderr.contains("python3"), "{}", missing.stderr);
    assert_eq!(lcd.attempt("run -- ./program.py", "").status, Some(126));
}

#[test]
fn each_signal_reaches_the_program_once() {
    let lcd = Lcd::new();
    let program = "lcd = Backpack()\nfor name in 'HUP', 'INT', 'TERM', 'USR1':\n \
        signal.signal(getattr(signal, 'SIG' + name), lambda *_, name=name: os.write(1, name.encode() + b'\\n'))\n\
        print('ready')\ninput()\nlcd.line(0, 'Hello')";
    let mut running = Running::spawn(python(&lcd, "", program).process_group(0));
    assert_eq!(next_line(&mut running), "ready");
    for (signal, name) in [(Signal::HUP, "HUP"), (Signal::INT, "INT"), (Signal::USR1, "USR1")] {
        running.signal(signal);
        assert_eq!(next_line(&mut running), name);
    }
    // On a terminal we are both in the group, and cannot tell that the program has had it.
    if std::fs::File::open("/dev/tty").is_err() {
        kill_process_group(Pid::from_child(running.child()), Signal::TERM).unwrap();
        assert_eq!(next_line(&mut running), "TERM");
    }
    running.send("\n");
    let ran = running.finish();
    assert_eq!((ran.status, &*ran.stdout), (Some(0), ""));
    lcd.assert_shows(HELLO);
}

#[test]
fn both_are_suspended_and_the_display_is_left_free() {
    let lcd = Lcd::new();
    let program = "lcd = Backpack()\nprint(os.getpid())\nwhile True: lcd.line(0, 'Hello')";
    let mut running = Running::spawn(python(&lcd, "", program).env("LCDCTL_SIM_LINES", "1"));
    let program = next_line(&mut running).parse().unwrap();
    lcd.await_shows(HELLO);
    for _ in 0..3 {
        assert!(running.suspend() && process_state(program) == Some('T'));
        lcd.run("--quiet show Wiped");
        running.signal(Signal::CONT);
        lcd.await_shows(HELLO);
    }
}

#[test]
fn an_ignored_signal_stays_ignored_unless_the_program_catches_it() {
    let line = "--quiet run -- sh -c 'kill -HUP $$ $PPID; echo alive'";
    let lcd = Lcd::new();
    let ran = Running::spawn(&mut lcd.script(r#"trap '' HUP; exec "$@""#, line)).finish();
    assert_eq!((ran.status, &*ran.stdout), (Some(0), "alive\n"));

    lcd.write(
        "catch.py",
        "import signal, time\nsignal.signal(1, lambda *_: exit(9))\nprint('ready')\ntime.sleep(30)",
    );
    let mut running =
        Running::spawn(&mut lcd.script(r#"trap '' HUP; exec "$@""#, "run -- python3 -u catch.py"));
    assert_eq!(next_line(&mut running), "ready");
    running.signal(Signal::HUP);
    assert_eq!(running.finish().status, Some(9));
}

#[test]
fn a_kill_ends_the_program_too() {
    let lcd = Lcd::new();
    let mut running = start(&lcd, "lcd = Backpack()\nprint(os.getpid())\nwhile True: lcd.line(0, 'Hello')");
    let program = next_line(&mut running).parse().unwrap();
    lcd.await_shows(HELLO);
    running.signal(Signal::KILL);
    assert!(eventually(|| matches!(process_state(program), None | Some('Z'))));
    lcd.assert_shows(HELLO);
}

#[test]
fn a_kill_just_after_the_start_ends_the_program_too() {
    let lcd = Lcd::new();
    for _ in 0..20 {
        let mut running = lcd.start("run -- sleep 60");
        let children = format!("/proc/{0}/task/{0}/children", running.child().id());
        let first_child = || std::fs::read_to_string(&children).unwrap().split(' ').next()?.parse().ok();
        let program = std::iter::repeat_with(first_child).flatten().next().unwrap();
        running.signal(Signal::KILL);
        assert!(eventually(|| matches!(process_state(program), None | Some('Z'))));
    }
}

#[test]
fn the_bytes_of_all_its_processes_act_in_the_order_sent() {
    let lcd = Lcd::new();
    let program = "import multiprocessing\nforked = multiprocessing.get_context('fork')\n\
        lcd, lock = Backpack(pause=0), forked.Lock()\n\
        def count(row):\n for n in range(300):\n  with lock: lcd.line(row, f'row{row} {n:4}')\n\
        idle, done = os.pipe()\nfor _ in range(70):\n if os.fork() == 0: os.close(done); os.read(idle, 1); os._exit(0)\n\
        if os.getuid() == 0: import multiprocessing.popen_fork; os.setuid(4321)\n\
        workers = [forked.Process(target=count, args=(row,)) for row in (0, 1)]\n\
        for worker in workers: worker.start()\nfor worker in workers: worker.join()";
    run(&lcd, "", program);
    lcd.assert_shows(["row0  299       ", "row1  299       "]);
}

#[test]
fn its_children_and_threads_reach_the_display() {
    let lcd = Lcd::new();
    let program = "import subprocess, threading\nlcd = Backpack()\n\
        subprocess.run([sys.executable, '-S', '-c', 'from pasted import *; Backpack().write(\"He\")'])\n\
        if os.fork() == 0:\n lcd.write('ll')\n sys.exit()\nos.wait()\nlcd.bus.read_byte(0x27)\ntime.sleep(0.1)\n\
        threading.Thread(target=lcd.write, args='o').start()";
    run(&lcd, "", program);
    lcd.assert_shows(HELLO);
}

#[test]
fn other_addresses_and_pins_reach_the_real_modules() {
    let lcd = Lcd::new();
    let echo = "def __getattr__(name): return lambda *args, **more: print(name, *args, *more.items())\n";
    std::fs::create_dir_all(lcd.path("real/RPi")).unwrap();
    lcd.write("real/RPi/GPIO.py", format!("{echo}def getmode(): return 10\n__path__ = []"));
    lcd.write("real/smbus2.py", format!("{echo}class SMBus:\n __init__ = lambda *_: None\n def __getattr__(_, name): return globals()['__getattr__'](name)"));
    let program = format!(
        "lcd = {SPY_BOARD}\nlcd.line(0, 'Hello')\ngpio = lcd.gpio\ngpio.setup(11, gpio.IN, pull_up_down=gpio.PUD_UP)\n\
        gpio.output([26, 13], [0, 1])\ngpio.add_event_detect(11, gpio.FALLING)\ngpio.cleanup()\n\
        import smbus\nsmbus.SMBus(1).write_byte_data(0x27, 1, 2)"
    );
    let ran = Running::spawn(python(&lcd, "--as spy", &program).env("PYTHONPATH", lcd.path("real"))).finish();
    let calls = "setup 11 1 ('pull_up_down', 22)\noutput 13 1\nadd_event_detect 11 32\ncleanup\nwrite_byte_data 39 1 2\n";
    assert_eq!((&*ran.stdout, &*ran.stderr), (calls, ""));
    lcd.assert_shows(HELLO);
}

#[test]
fn a_program_that_wrote_nothing_is_told_what_to_try() {
    let lcd = Lcd::new();
    lcd.run("--quiet print Hello");
    let grove =
        "import smbus\nfor at in 0x3e, 0x62:\n try: smbus.SMBus(1).write_byte(at, 0)\n except OSError: pass";
    for (program, words) in [
        (
            "Backpack(0x26)",
            &["0x26 on bus 1 is not the display's", "no real smbus", "used I2C 0x26; try --as 0x26\n"][..],
        ),
        ("Backpack(bus=2)", &["try --as 2:0x27\n"]),
        (
            SPY_BOARD,
            &["pin 26 of the header", "no real RPi.GPIO", "GPIO 7, 8, 18, 23, 24, 25 (BCM); try --as spy or"],
        ),
        (grove, &["I2C 0x3e, 0x62; try --as grove-rgb\n"]),
        (&grove.replace("0x62", "0x60"), &["try --as waveshare-rgb\n"]),
        (&grove.replace("0x62", ""), &["try --as PRESET, with your module's"]),
        ("pass", &["does not cover pigpio"]),
    ] {
        let said = attempt(&lcd, "", program).stderr;
        assert!(words.iter().all(|words| said.contains(words)), "{said}");
    }
    lcd.assert_shows(HELLO);
}

fn next_message(running: &mut Running) -> String {
    let mut line = String::new();
    BufReader::with_capacity(1, running.child().stderr.as_mut().unwrap()).read_line(&mut line).unwrap();
    line
}

#[test]
fn advice_comes_once_while_the_program_runs() {
    let lcd = Lcd::new();
    let _status = lcd.start("status --rows 1-1 Pages");
    lcd.await_shows([BLANK, "Pages           "]);
    let cases = [
        ("try: Backpack(0x26)\nexcept OSError: pass", "try --as 0x26"),
        ("lcd = Backpack()\nfor row in 0, 2: lcd.line(row, 'Text')", "try --size 20x4"),
        ("Backpack().line(1, 'Mine')", "`lcdctl status` also draws on row 1"),
    ];
    for (program, advice) in cases {
        let mut running = start(&lcd, &format!("{program}\nsys.stdin.read()"));
        let said = next_message(&mut running);
        assert!(said.contains(advice), "{said}");
        assert_eq!(running.finish().stderr, "");
    }
    assert_eq!(run(&lcd, "", "Backpack().line(0, 'A line that is far too long for it')"), "");
}

#[test]
fn the_same_text_shows_again_after_another_command_has_written() {
    let lcd = Lcd::with("--refresh off");
    let mut running = start(&lcd, "lcd = Backpack()\nfor line in sys.stdin: lcd.line(0, 'Hello')");
    for _ in 0..2 {
        running.send("\n");
        lcd.await_shows(HELLO);
        lcd.run("--quiet show Other");
    }
}

#[test]
fn i2cdetect_finds_only_the_display() {
    let lcd = Lcd::new();
    let program = r#"import subprocess as s
os.system("i2cdetect -y 1 >table 2>&1; echo i2cdetect -y 1")
for table in (open("table").read(), s.getoutput("sudo i2cdetect -y -r 1 | cat"), os.popen("i2cdetect -y 0").read(),
        s.getoutput("LANG=C sh -c 'i2cdetect -y 1'"), s.check_output("timeout 2 env A=b i2cdetect -y 1".split(), text=True),
        s.check_output(["/usr/sbin/i2cdetect", "-y", "1"], text=True), s.check_output(["sh", "-c", "i2cdetect -y 1"], text=True)):
    print(*[cell for row in table.splitlines()[1:] for cell in row.split()[1:] if cell != "--"])"#;
    lcd.write("scan.py", format!("import os\n{program}"));
    for (options, address) in
        [("run", "27"), ("--wiring grove run", "27"), ("run --as 0x26", "26"), ("run --as grove-rgb5", "3e")]
    {
        let ran = lcd.attempt(&format!("--quiet {options} -- python3 -u -B scan.py"), "");
        assert_eq!(
            ran.stdout,
            format!("i2cdetect -y 1\n{}", format!("{address}\n").repeat(7)),
            "{}",
            ran.stderr
        );
    }
}

#[test]
fn the_stand_ins_behave_as_the_real_modules() {
    let lcd = Lcd::new();
    let optional = "try: import RPi.GPIO\nexcept ImportError: print('none')\nfrom RPi.GPIO import RPI_REVISION\n\
        from smbus2.smbus2 import SMBus\nfrom smbus2 import *\nlcd = Backpack()\nlcd.bus = SMBus(1)\nlcd.line(0, 'Hello')";
    assert_eq!(run(&lcd, "", optional), "none\n");
    lcd.assert_shows(HELLO);

    let iterables = format!(
        "lcd = {SPY_BCM}\ngpio, output = lcd.gpio, lcd.gpio.output\ngpio.setup({{'light': 4}}.values(), gpio.OUT)\n\
        gpio.output = lambda pins, levels: output(pins, iter(levels) if type(levels) is list else levels)\n\
        lcd.line(0, 'Again')\ngpio.PWM(4, 100).start(dc=50)"
    );
    run(&lcd, "--as rs=7,e=8,d4=25,d5=24,d6=23,d7=18,bl=4", &iterables);
    assert_eq!(lcd.assert_shows(["Again           ", BLANK]).view()["backlight"]["percent"], 50);

    for (preset, address, writes) in [
        ("waveshare-rgb", 0x60, "(8, 255), (4, 9), (3, 9), (2, 9), (8, 0)"),
        ("grove-rgb5", 0x30, "(6, 9), (7, 9), (8, 9), (4, 0)"),
        ("waveshare", 0x6b, "(4, 9), (0x1d, 0)"),
    ] {
        let program =
            format!("import smbus\nfor pair in {writes}: smbus.SMBus(1).write_byte_data({address}, *pair)");
        run(lcd.run("--quiet backlight on"), &format!("--as {preset}"), &program);
        assert_eq!(lcd.view()["backlight"]["on"], false, "{preset}");
    }
}

#[test]
fn an_interrupted_read_leaves_no_stale_answer() {
    let program = "bus = Backpack().bus\ndef fail(*_): raise TimeoutError\nsignal.signal(signal.SIGALRM, fail)\n\
        for n in range(200):\n try:\n  signal.setitimer(signal.ITIMER_REAL, 1e-4)\n  while True: bus.read_byte(0x27)\n \
        except TimeoutError: bus.write_byte(0x27, n & 0xf0)\n assert bus.read_byte(0x27) == n & 0xf0";
    run(&Lcd::new(), "", program);
}
