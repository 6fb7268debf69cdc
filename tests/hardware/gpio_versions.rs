//! A kernel with only one version of the GPIO interface, as `refuse_gpio.c` makes it seem.

use rustix::io::Errno;

use crate::harness::*;

/// The version that is missing, and what the kernel answers to it.
type Kernel = (u8, Errno);

const KERNELS: [Kernel; 4] = [(1, Errno::INVAL), (1, Errno::NOTTY), (2, Errno::INVAL), (2, Errno::NOTTY)];

#[track_caller]
fn run_on((version, errno): Kernel, lcd: &Lcd, line: &str) -> Outcome {
    let lcdctl = lcd.command(User::Root, line);
    let mut command = User::Root.command("refuse_gpio");
    command.args([version.to_string(), errno.raw_os_error().to_string()]);
    Running::start(command.arg(lcdctl.get_program()).args(lcdctl.get_args())).finish()
}

#[test]
fn hello_appears_unasked() {
    let by_name =
        GPIO.with("chips=2 rs=35 data=23,32,18,33", "--pins rs=P8_8,e=24,d4=23,d5=1:0,d6=18,d7=P8_6");
    for kernel in KERNELS {
        for wiring in [GPIO, GPIO_8BIT, SPY.with("floats=1", ""), by_name] {
            let lcd = Lcd::new(wiring);
            run_on(kernel, &lcd, "print Hel").succeeded_silently();
            run_on(kernel, &lcd, "print lo").succeeded_silently();
            lcd.assert_shows(["Hello", ""]);
        }
    }
}

#[test]
fn reading_and_the_backlight_work() {
    for kernel in KERNELS {
        let lcd = Lcd::new(GPIO_FULL.with("", "--allow-read"));
        run_on(kernel, &lcd, "print Hi").succeeded_silently();
        assert_eq!(run_on(kernel, &lcd, "read ddram 0 2").succeeded(), "48 69\n");
        lcd.assert_has("backlight_pin 1");
    }
}

#[test]
fn a_busy_line_is_still_named() {
    let lcd = Lcd::new(GPIO);
    let _holder = hold_line(17);
    for kernel in KERNELS {
        run_on(kernel, &lcd, "print x").exited(1, &["line 17", "gpioset"]);
        assert_mentions(&run_on(kernel, &lcd, "doctor").exited(1, &[]).stdout, &["line 17", "gpioset"]);
    }
}
