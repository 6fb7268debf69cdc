//! An input device of the kernel's own, made through uinput.

use std::fs;

use super::{Running, User, wait_until};

/// The device goes when this is dropped. Make it after the [`Lcd`](super::Lcd), which empties the scratch folder.
pub struct InputDevice {
    maker: Running,
    /// Such as `/dev/input/event2`.
    pub path: String,
}

impl InputDevice {
    /// Takes the events that it offers, by the kernel's numbers: `"key:103 key:28 rel:0 abs:0"`.
    #[track_caller]
    pub fn new(name: &str, events: &str) -> Self {
        let maker = Running::start(User::Root.command("uinput").arg(name).args(events.split(' ')));
        assert!(wait_until(|| maker.stdout().ends_with('\n')), "no device: {}", maker.stderr());
        Self { path: maker.stdout().trim_end().into(), maker }
    }

    /// Takes `KIND CODE VALUE`, such as `"rel 0 -1"`, and starts the board's `first_change_ns`.
    pub fn send(&mut self, event: &str) -> &mut Self {
        println!("{}: {event}", self.path);
        fs::write("/proc/lcd", "mark").unwrap();
        self.maker.feed(format!("{event}\n"));
        self
    }

    /// Presses a key and lets it go.
    pub fn tap(&mut self, code: u16) -> &mut Self {
        self.send(&format!("key {code} 1\nkey {code} 0"))
    }
}
