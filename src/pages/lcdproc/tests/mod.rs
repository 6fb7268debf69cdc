//! Conversations with the pure core. Those over sockets are in tests/cli/lcdproc.rs.

mod commands;
mod drawing;
mod menus;

use std::time::Instant;

use super::client::ClientId;
use super::clients::Clients;
use super::screen::TICK;
use crate::linux::key::Key;
use crate::pages::{Canvas, Drawing};
use crate::text::{Rom, Symbol};

/// A display that shows the first page of the highest priority, with a clock that the test moves.
struct Bench {
    clients: Clients,
    canvas: Canvas,
    now: Instant,
    /// The first client, which has said hello.
    me: ClientId,
}

impl Bench {
    fn new(cols: usize, rows: usize) -> Self {
        let mut clients = Clients::new(cols, rows);
        let (me, canvas) = (clients.connect(), Canvas { cols, rows, rom: Rom::A00, slots: 8 });
        let mut bench = Self { clients, canvas, now: Instant::now(), me };
        bench.say("hello");
        bench
    }

    /// With the screen `s`, which has a widget for each of "TYPE ARGUMENTS", called w0, w1 and so on.
    fn showing(cols: usize, rows: usize, widgets: &[&str]) -> Self {
        let mut bench = Self::new(cols, rows);
        bench.say("screen_add s");
        for (index, widget) in widgets.iter().enumerate() {
            let (kind, arguments) = widget.split_once(' ').unwrap();
            bench.ok(&format!("widget_add s w{index} {}", kind.replace('@', " -in ")));
            bench.ok(&format!("widget_set s w{index} {arguments}"));
        }
        bench
    }

    fn join(&mut self) -> ClientId {
        let id = self.clients.connect();
        self.say_as(id, b"hello");
        id
    }

    fn say_as(&mut self, id: ClientId, lines: &[u8]) -> String {
        self.clients.receive(id, &[lines, b"\n"].concat(), self.now);
        self.heard(id)
    }

    fn say(&mut self, lines: &str) -> String {
        self.say_as(self.me, lines.as_bytes())
    }

    #[track_caller]
    fn ok(&mut self, lines: &str) {
        let replies = self.say(lines);
        assert!(replies.contains("success") && !replies.contains("huh?"), "{lines}: {replies}");
    }

    /// The lines that it has been sent since the last call, with `|` between them.
    fn heard(&mut self, id: ClientId) -> String {
        self.draw();
        let replies = self.clients.replies(id).unwrap();
        replies.release_notices();
        let text = String::from_utf8_lossy(replies.unsent()).trim_end().replace('\n', "|");
        replies.mark_sent(replies.unsent().len());
        text
    }

    fn press(&mut self, keys: &[Key]) -> String {
        for &key in keys {
            self.clients.press(key, self.now);
        }
        self.heard(self.me)
    }

    fn wait(&mut self, ticks: u32) {
        self.now += TICK * ticks;
    }

    fn draw(&mut self) -> Drawing {
        self.clients.expire(self.now);
        let page =
            self.clients.pages().into_iter().rev().max_by_key(|page| page.priority).map(|page| page.id);
        self.clients.show(page, self.now);
        page.map(|page| self.clients.draw(page, self.canvas, self.now)).unwrap_or_default()
    }

    fn rows(&mut self) -> Vec<String> {
        self.draw().rows.iter().map(|row| row.iter().filter_map(Symbol::reads).collect()).collect()
    }

    /// The screen at each of the next ticks, with `/` between its rows.
    fn film(&mut self, ticks: usize) -> Vec<String> {
        let mut frame = |_| {
            let rows = self.rows().join("/");
            self.wait(1);
            rows
        };
        (0..ticks).map(&mut frame).collect()
    }
}
