use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};

use jiff::ZonedDateTime;

use super::*;
use crate::pages::status::draw::field_values::MAX_HISTORY;
use crate::pages::status::read::reading::Outcome;

#[test]
fn a_page_that_stands_still_wakes_rarely() {
    let wakeups_an_hour = |toml| Rig::new(toml, 40, 2).run_to(3_600_000);
    assert_eq!(wakeups_an_hour("pages = [['hello']]\nfarewell = ['{cpu} {time}']"), 0);
    assert_eq!(wakeups_an_hour("pages = [['{hostname}']]"), 300);
    assert_eq!(wakeups_an_hour("pages = [['{cpu} {mem} {temp}', '{disk} {ip} {uptime}']]"), 1801);
}

#[test]
fn a_clock_shows_every_second_on_the_second() {
    let mut panel = Rig::new("pages = [['{time:%S}']]", 8, 1);
    for tick in 0..200 {
        panel.wake();
        assert_eq!(panel.now - panel.start, Duration::from_millis(701 + tick * 1000));
        assert_eq!(panel.shows(), [format!("{:02}", (8 + tick) % 60)]);
    }
}

#[test]
fn elapsed_turns_each_second_on_time_for_a_day_however_late_it_is_woken() {
    let mut panel = Rig::new("pages = [['{value:x|scale:0.001|elapsed}']]", 8, 1);
    assert_eq!(panel.set("x", "83400"), ["83"]);
    for tick in 0..86_400 {
        assert_eq!(
            panel.next.map(|next| (next - panel.start + Duration::from_micros(1)).as_millis()),
            Some(601 + tick * 1000)
        );
        panel.now = panel.next.unwrap() + Duration::from_millis(tick as u64 % 300);
        panel.update();
        assert_eq!(panel.shows(), [(84 + tick).to_string()]);
    }
}

#[test]
fn a_countdown_reaches_0_on_time_then_sleeps_and_starts_again_when_it_is_set() {
    let toml = "pages = ['{value:tea|remaining|duration}', \
                { lines = 'Ready', when = '{value:tea|remaining} == 0', priority = 'alert' }]";
    let mut panel = Rig::new(toml, 8, 1);
    assert_eq!(panel.set("tea", "180"), ["3:00"]);
    assert_eq!(
        [999, 1002, 179_999, 180_002].map(|time| panel.at(time).remove(0)),
        ["3:00", "2:59", "0:01", "Ready"]
    );
    assert_eq!(panel.next, None);
    assert_eq!(panel.set("tea", "180"), ["3:00"]);
}

#[test]
fn a_value_that_is_read_again_unchanged_keeps_running() {
    assert_eq!(Rig::new("pages = [['{file:10|elapsed}']]", 8, 1).at(7500), ["17"]);
}

#[test]
fn only_the_seconds_on_show_cost_wake_ups() {
    let toml = "pages = ['{value:x|date:%T} {value:x|duration}', { lines = '{value:x|elapsed}', when = '{value:y}' }]";
    let mut panel = Rig::new(toml, 20, 1);
    assert_eq!(panel.set("x", "61"), ["00:01:01 1:01"]);
    assert_eq!(panel.run_to(3_600_000), 0);
}

#[test]
fn a_simulated_day_keeps_nothing_but_one_screen_of_history() {
    let mut panel = Rig::new("pages = [['{load|spark}', '{time}'], ['{cpu|bar}', '{ip}']]", 16, 2);
    assert!(panel.run_to(86_400_000) < 86_400 * 6 / 10);
    let expected: Vec<f64> = (0..MAX_HISTORY).rev().map(|age| (86_400 - age * 4) as f64).collect();
    let sparkline = panel.status.config.pages[0].fields().next().unwrap();
    assert_eq!(panel.status.history.of(sparkline), expected);
}

#[test]
fn a_pushed_value_goes_when_its_time_is_up() {
    let mut panel = Rig::new("pages = [['{value:x}']]", 8, 1);
    let (reading, time_left) = (Ok(Reading::text("brief")), Some(Duration::from_secs(5)));
    let value = Pushed { reading, age: Duration::ZERO, time_left };
    panel.status.sampler.push(&Source::Pushed("x".parse().unwrap()), value, panel.start);
    panel.update();
    assert_eq!([4999, 5000].map(|time| panel.at(time).remove(0)), ["brief", "--"]);
    assert_eq!(panel.next, None);
}

/// Reads everything in the background, and hangs on disks while `mount` is locked.
struct Hanging {
    fixed: FakeMachine,
    mount: Mutex<()>,
    disk_reads: AtomicUsize,
}

impl Machine for Hanging {
    fn read(&self, source: &Source, now: Instant) -> Outcome {
        if matches!(source, Source::Builtin(kind, _) if kind.name == "disk") {
            self.disk_reads.fetch_add(1, SeqCst);
            drop(self.mount.lock());
        }
        self.fixed.read(source, now)
    }

    fn programs(&self) -> &crate::pages::status::read::programs::Programs {
        self.fixed.programs()
    }

    fn time_limit(&self, _: &Source) -> Option<Duration> {
        Some(Duration::from_secs(600))
    }

    fn local_time(&self, now: Instant) -> ZonedDateTime {
        self.fixed.local_time(now)
    }
}

impl Hanging {
    fn new(start: Instant) -> Arc<Self> {
        Arc::new(Self { fixed: FakeMachine::new(start), mount: Mutex::new(()), disk_reads: 0.into() })
    }
}

impl Rig {
    /// Waits as the event loop does, but with the clock stopped.
    fn await_answer(&mut self) {
        let timeout = Duration::from_secs(60).try_into().unwrap();
        assert_eq!(rustix::event::poll(&mut self.status.descriptors(), Some(&timeout)), Ok(1));
        self.update();
    }
}

#[test]
fn a_hung_mount_holds_one_thread_and_nothing_else() {
    let start = Instant::now();
    let machine = Hanging::new(start);
    let load = || Rig::on(machine.clone(), start, "pages = [['{file:ok} {disk:/hung}']]", 16, 1);
    let run_until = |panel: &mut Rig, shown: &str, disk_reads: usize| {
        let give_up = Instant::now() + Duration::from_secs(60);
        while panel.shows() != [shown] || machine.disk_reads.load(SeqCst) < disk_reads {
            assert!(Instant::now() < give_up, "never showed {shown}");
            std::thread::sleep(Duration::from_millis(1));
            panel.now += Duration::from_secs(100);
            panel.update();
        }
    };
    let mut panel = load();
    while !panel.status.is_settled() {
        panel.await_answer();
    }
    assert_eq!(panel.shows(), ["ok 0%"]);

    let hang = machine.mount.lock().unwrap();
    run_until(&mut panel, "ok --", 2);
    for _reload in 0..5 {
        drop(panel);
        panel = load();
        run_until(&mut panel, "ok --", 2);
    }
    assert_eq!(machine.disk_reads.load(SeqCst), 2);

    drop(hang);
    run_until(&mut panel, "ok 0%", 3);
}

#[test]
fn a_read_that_outlasts_its_interval_is_repeated_as_soon_as_it_ends() {
    let start = Instant::now();
    let machine = Hanging::new(start);
    let hang = machine.mount.lock().unwrap();
    let mut panel = Rig::on(machine.clone(), start, "pages = [['{disk:/slow}']]", 16, 1);
    assert_eq!(panel.run_to(12_500), 1, "it looked for the answer");
    drop(hang);
    while machine.disk_reads.load(SeqCst) < 2 {
        panel.await_answer();
    }
    assert_eq!(panel.shows(), ["0%"]);
}

#[test]
fn the_built_in_page_reads_nothing_while_it_is_covered() {
    let mut panel = Rig::new("", 20, 4);
    panel.status.show(None, panel.now);
    assert_eq!(panel.status.update(panel.now), None);

    panel.rotation = Rotation::default();
    panel.update();
    assert_eq!(panel.next, Rig::on(panel.status.machine.clone(), panel.start, "", 20, 4).next);
    assert!(panel.status.update(panel.now).is_some());
}
