//! Displays on pins, with something going wrong at every pulse in turn.

use super::*;
use crate::driver::bus::{Found, Lamps, Pulse};

#[test]
fn the_next_run_repairs_a_mishap_at_any_pulse() {
    let mut cases = 0;
    for rig in RIGS {
        let (old, new) = (
            screen(rig.size, &["Old ♥", "", "text"]),
            screen(rig.size, &["Привет", "21°C \\ 0123", "@ABC", "€5"]),
        );
        let bench_showing_old = || {
            let bench = Bench::new(rig);
            bench.run(&old, Finished).unwrap();
            bench.board.plan(None);
            bench
        };
        let clean = bench_showing_old();
        clean.run(&new, Finished).unwrap();
        assert!(clean.shows(&new), "{rig:?}");
        assert_eq!(clean.board.take_faults(), [], "{rig:?}");
        for mishap in
            [Mishap::StrayPulse, Mishap::LostPulse, Mishap::KilledWithEHigh, Mishap::KilledAfterPulse]
        {
            for pulse in 0..clean.board.pulses() {
                let bench = bench_showing_old();
                bench.board.plan(Some((pulse, mishap)));
                let killed = bench.run(&new, Finished).is_err();
                assert_eq!(killed, matches!(mishap, Mishap::KilledWithEHigh | Mishap::KilledAfterPulse));
                // A killed run saved nothing. After the others, misread bytes may still be executing.
                let saved = if killed { &old } else { &new };
                if !killed {
                    bench.board.clone().wait_until(bench.board.now() + Duration::from_millis(7));
                    bench.board.take_faults();
                }
                bench.board.plan(None);
                bench.run(saved, if killed { CutShort } else { Finished }).unwrap();
                assert!(bench.shows(saved), "{mishap:?} at pulse {pulse} on {rig:?}");
                let faults = bench.board.take_faults();
                assert_eq!(faults, [], "{mishap:?} at pulse {pulse} on {rig:?}");
                cases += 1;
            }
        }
    }
    assert!(cases > 9000, "only {cases} cases were tried");
}

#[test]
fn each_profile_suits_the_chips_that_it_is_for() {
    let sluggish = Speed { instruction: 160_000, data: 160_000, clear: 4_100_000, family: Family::Hd44780 };
    let splc780d = Speed { instruction: 100_000, data: 100_000, clear: 4_100_000, family: Family::Hd44780 };
    for (timing, speed) in
        [(Timing::FAST, Speed::HD44780), (Timing::SAFE, splc780d), (Timing::SLOW, sluggish)]
    {
        for rig in
            RIGS.into_iter().filter(|rig| rig.controller != OLED).map(|rig| Rig { timing, speed, ..rig })
        {
            let (bench, hello) = (Bench::new(rig), screen(rig.size, &["Hello ♥"]));
            bench.run(&hello, Finished).unwrap();
            assert!(bench.shows(&hello) && bench.board.take_faults().is_empty(), "{rig:?}");
        }
    }
}

#[test]
fn a_shortened_wait_is_caught() {
    for timing in [Timing::micros(61, 4100), Timing::micros(75, 2170)] {
        let rig = Rig { timing, ..RIGS[0] };
        let (bench, hello) = (Bench::new(rig), screen(rig.size, &["Hello"]));
        bench.run(&hello, Finished).unwrap();
        assert!(bench.board.take_faults().contains(&Fault::Busy), "{timing:?}");
    }
}

/// Sends the low half of each data byte first.
struct SwappedNibbles(Box<dyn Bus>);

impl Bus for SwappedNibbles {
    fn write(&mut self, run: &[Pulse]) -> Result<()> {
        let mut run = run.to_vec();
        for at in (1..run.len()).filter(|&at| run[at].rs && !run[at].wait.is_zero()).collect::<Vec<_>>() {
            (run[at - 1].bits, run[at].bits) = (run[at].bits, run[at - 1].bits);
        }
        self.0.write(&run)
    }
    fn eight_bit(&self) -> bool {
        self.0.eight_bit()
    }
    fn read_cost(&self) -> Option<Duration> {
        None
    }
    fn now(&self) -> Duration {
        self.0.now()
    }
    fn wake(&mut self, lamps: Lamps) -> Result<Found> {
        self.0.wake(lamps)
    }
    fn hold(&mut self, time: Duration) {
        self.0.hold(time);
    }
    fn read(&mut self, chip: usize, rs: bool, wait: Duration) -> Result<u8> {
        self.0.read(chip, rs, wait)
    }
    fn rest(&mut self) -> Result<()> {
        self.0.rest()
    }
}

#[test]
fn swapped_nibbles_are_caught() {
    let (bench, hello) = (Bench::new(RIGS[0]), screen(RIGS[0].size, &["Hello"]));
    bench.run_on(Box::new(SwappedNibbles(bench.bus())), &hello, Finished).unwrap();
    assert!(!bench.shows(&hello));
    assert_eq!(bench.board.memories()[0].ddram[0], 0x84);
}

#[test]
fn every_bus_that_can_read_gets_back_what_was_written() {
    for rig in RIGS.into_iter().filter(|rig| rig.reads) {
        let (bench, hello) = (Bench::new(rig), screen(rig.size, &["Hello"]));
        bench.run(&hello, Finished).unwrap();
        let mut painter = bench.painter(bench.bus(), false);
        painter.begin(&hello, Finished).unwrap();
        assert_eq!(painter.read_ram(&hello, 0, Address::Ddram(1), 5).unwrap(), b"ello ");
        assert_eq!(painter.read_status(&hello).unwrap(), 0);
        [Ram::Ddram, Ram::Cgram].into_iter().try_for_each(|ram| painter.test_ram(&hello, ram)).unwrap();
        painter.paint(&hello, true).and_then(|()| painter.end()).unwrap();
        assert!(bench.shows(&hello) && bench.board.take_faults().is_empty(), "{rig:?}");
    }
}

#[test]
fn the_busy_flag_beats_the_timer_on_gpio() {
    let time = |reads| {
        let rig = Rig { reads, speed: Speed::HD44780, ..RIGS[0] };
        let bench = Bench::new(rig);
        let start = bench.board.now();
        bench.run(&screen(rig.size, &["Hello"]), Finished).unwrap();
        bench.board.now() - start
    };
    // Home takes 1.52 ms where the timer allows 4.1.
    assert!(time(true) + Duration::from_millis(2) < time(false));
}

#[test]
fn a_ws0010_gets_its_font_its_power_on_time_and_no_other_resync() {
    let rig = oled(Wires::I2c("pcf8574", 100));
    let (bench, hello) = (Bench::new(rig), screen(rig.size, &["Hello"]));
    let start = bench.board.now();
    bench.run(&hello, Finished).unwrap();
    assert!(bench.board.now() - start > Duration::from_millis(500));
    assert_eq!(bench.board.memories()[0].font_table, 2);

    let mistaken = Bench { rig: Rig { controller: Model::Hd44780, ..rig }, ..bench };
    let other = screen(rig.size, &["Other"]);
    mistaken.board.plan(Some((0, Mishap::StrayPulse)));
    mistaken.run(&other, Finished).unwrap();
    assert!(!mistaken.shows(&other));
}
