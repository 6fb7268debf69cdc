use std::time::{Duration, Instant};

use super::message::{Message, Serial};
use super::source::KeySource;
use super::*;
use crate::linux::key::Key;
use crate::linux::store::{Mailbox, Permissions, Store};

struct Listening(Keypad, Mailbox);

impl Listening {
    fn take_keys(&mut self) -> Vec<Key> {
        self.take_at(Instant::now()).into_iter().filter_map(Stroke::key).collect()
    }

    fn take_at(&mut self, now: Instant) -> Vec<Stroke> {
        self.0.interpret(&self.1.receive(), &self.1, now)
    }
}

fn store_in(home: &tempfile::TempDir) -> Store {
    Store::open(Some(&home.path().join("state")), Permissions::this_user(), "sim".into()).unwrap()
}

fn listen(store: &Store, listener: Listener) -> Listening {
    let keypad = Keypad::with_sources(Vec::new(), store, listener.clone()).unwrap();
    Listening(keypad, store.listen(KEYS_TOPIC, listener.rank()).unwrap())
}

fn post(store: &Store, messages: &[Message]) {
    messages.iter().for_each(|message| assert!(store.post_to_top(KEYS_TOPIC, &[message.to_byte()])));
}

#[test]
fn a_menu_is_on_top_even_of_a_service_that_starts_later() {
    let home = tempfile::tempdir().unwrap();
    let store = store_in(&home);
    assert!(!press(&store, &[Stroke::Key(Key::Up)]));
    let (mut menu, mut pages) = (listen(&store, Listener::Menu), listen(&store, Listener::Pages));
    press(&store, &[Stroke::Key(Key::Down)]);
    assert_eq!((menu.take_keys(), pages.take_keys()), (vec![Key::Down], vec![]));
    drop(menu);
    press(&store, &[Stroke::Key(Key::Right)]);
    assert_eq!(pages.take_keys(), [Key::Right]);
}

#[test]
fn each_listener_hears_a_held_key_in_its_own_way() {
    let home = tempfile::tempdir().unwrap();
    let store = store_in(&home);
    let serial = Serial::default();
    let held = [Message::Repeat(Key::Up), Message::EnterDown(serial), Message::EnterLong(serial)];
    for (listener, heard) in [
        (Listener::Printer(KeyFilter::default()), &[Key::Enter][..]),
        (Listener::Menu, &[Key::Up, Key::Enter]),
        (Listener::PagesWithMenu, &[Key::Up, Key::Escape]),
    ] {
        let mut keypad = listen(&store, listener.clone());
        post(&store, &held);
        assert_eq!(keypad.take_keys(), heard, "{listener:?}");
    }
}

#[test]
fn the_end_of_an_enter_that_began_elsewhere_is_ignored() {
    let home = tempfile::tempdir().unwrap();
    let store = store_in(&home);
    let mut pages = listen(&store, Listener::PagesWithMenu);
    let (first, second) = (Serial::default(), Serial::default().next());
    post(&store, &[Message::EnterLong(first), Message::EnterDown(first), Message::EnterShort(second)]);
    assert_eq!(pages.take_keys(), []);
    post(&store, &[Message::EnterDown(second), Message::EnterShort(second)]);
    assert_eq!(pages.take_keys(), [Key::Enter]);
}

#[test]
fn only_a_service_starts_without_any_of_its_keys() {
    let home = tempfile::tempdir().unwrap();
    let open = |listener| {
        Keypad::with_sources(
            vec![KeySource::Input(home.path().join("pad").into())],
            &store_in(&home),
            listener,
        )
    };
    assert_eq!(open(Listener::Menu).err().unwrap().reason(), Some(crate::Reason::Absent));
    let notices = open(Listener::Pages).unwrap().take_notices();
    assert!(matches!(&notices[..], [notice] if notice.starts_with("warning: there is no input device")));
}

#[test]
fn a_keypads_8_is_a_character_only_to_ask() {
    let home = tempfile::tempdir().unwrap();
    let store = store_in(&home);
    let eight = [Message::Typed(b'8'), Message::SameKey, Message::Press(Key::Up), Message::Repeat(Key::Up)];
    let heard = [Listener::Menu, Listener::Typist].map(|listener| {
        let mut keypad = listen(&store, listener);
        post(&store, &[&eight[..], &[Message::Press(Key::Down)]].concat());
        keypad.take_at(Instant::now())
    });
    assert_eq!(heard[0], [Stroke::Key(Key::Up), Stroke::Repeat(Key::Up), Stroke::Key(Key::Down)]);
    assert_eq!(heard[1], [Stroke::Typed(b'8'), Stroke::Key(Key::Down)]);
}

#[test]
fn only_a_key_that_is_known_to_be_down_all_the_time_counts_as_held() {
    let home = tempfile::tempdir().unwrap();
    let (store, start) = (store_in(&home), Instant::now());
    let filter = KeyFilter { only: vec![Key::Escape], hold: Some(Duration::from_secs(1)) };
    let [press, down, release] =
        [Message::Press, Message::StillDown, Message::Release].map(|kind| kind(Key::Escape));
    for (messages, taken, passed_on) in [
        (
            &[(0, press), (400, down), (800, down), (1000, down), (1050, down), (1100, release)][..],
            1,
            &[][..],
        ),
        (&[(0, press), (400, down), (800, down), (900, release)], 0, &[Key::Escape]),
        (&[(0, press), (2000, down), (2050, release), (2100, Message::Press(Key::Up))], 0, &[Key::Up]),
    ] {
        let (mut pages, mut keys) =
            (listen(&store, Listener::Pages), listen(&store, Listener::Printer(filter.clone())));
        let heard = messages.iter().flat_map(|&(time, message)| {
            post(&store, &[message]);
            keys.take_at(start + Duration::from_millis(time))
        });
        assert_eq!((heard.count(), &pages.take_keys()[..]), (taken, passed_on));
    }
}
