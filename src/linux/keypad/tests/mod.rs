use super::message::{Message, Serial};
use super::source::KeySource;
use super::*;
use crate::linux::key::Key;
use crate::linux::store::{Mailbox, Permissions, Store};

struct Listening(Keypad, Mailbox);

impl Listening {
    fn take_keys(&mut self) -> Vec<Key> {
        self.0.interpret(&self.1.receive())
    }
}

fn store_in(home: &tempfile::TempDir) -> Store {
    Store::open(Some(&home.path().join("state")), Permissions::this_user(), "sim".into()).unwrap()
}

fn listen(store: &Store, listener: Listener) -> Listening {
    let keypad = Keypad::with_sources(Vec::new(), store, listener).unwrap();
    Listening(keypad, store.listen(KEYS_TOPIC, listener.rank()).unwrap())
}

fn post(store: &Store, messages: &[Message]) {
    messages.iter().for_each(|message| assert!(store.post_to_top(KEYS_TOPIC, &[message.to_byte()])));
}

#[test]
fn a_menu_is_on_top_even_of_a_service_that_starts_later() {
    let home = tempfile::tempdir().unwrap();
    let store = store_in(&home);
    assert!(!press(&store, &[Key::Up]));
    let (mut menu, mut pages) = (listen(&store, Listener::Menu), listen(&store, Listener::Pages));
    press(&store, &[Key::Down]);
    assert_eq!((menu.take_keys(), pages.take_keys()), (vec![Key::Down], vec![]));
    drop(menu);
    press(&store, &[Key::Right]);
    assert_eq!(pages.take_keys(), [Key::Right]);
}

#[test]
fn each_listener_hears_a_held_key_in_its_own_way() {
    let home = tempfile::tempdir().unwrap();
    let store = store_in(&home);
    let serial = Serial::default();
    let held = [Message::Repeat(Key::Up), Message::EnterDown(serial), Message::EnterLong(serial)];
    for (listener, heard) in [
        (Listener::Printer, &[Key::Enter][..]),
        (Listener::Menu, &[Key::Up, Key::Enter]),
        (Listener::PagesWithMenu, &[Key::Up, Key::Escape]),
    ] {
        let mut keypad = listen(&store, listener);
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
