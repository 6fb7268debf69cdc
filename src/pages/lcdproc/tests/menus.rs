use super::Bench;
use crate::linux::key::Key::{Down, Enter, Escape, Up};
use crate::pages::KeyUse;

/// With the client's own list open. Each item is "ID TYPE...".
fn in_menu(items: &[&str]) -> Bench {
    let mut bench = Bench::new(16, 2);
    bench.ok("client_set -name Player");
    items.iter().for_each(|item| bench.ok(&format!("menu_add_item {{}} {item}")));
    assert_eq!(bench.press(&[Escape, Enter]), "menuevent enter _client_menu_");
    bench
}

#[test]
fn escape_opens_the_menu_over_any_screen_once_there_is_one() {
    let mut bench = Bench::showing(16, 2, &[]);
    assert_eq!(bench.clients.press(Escape, bench.now), KeyUse::Ignored);
    bench.ok("screen_set s -priority input\nclient_add_key -exclusively Down");
    bench.ok("client_set -name Player\nmenu_add_item {} a action");
    assert_eq!(bench.press(&[Escape, Down, Up]), "ignore s");
    assert!(bench.rows()[1].contains("Player"));
    assert_eq!(bench.press(&[Escape]), "listen s");
}

#[test]
fn each_type_of_item_sends_its_events() {
    let events = |item, keys: &[_]| {
        let events = in_menu(&[item]).press(keys).replace("menuevent ", "");
        events.replace("leave _client_menu_|", "").replace("|enter _client_menu_", "")
    };
    assert_eq!(events("a action Go", &[Enter, Enter]), "select a|select a");
    assert_eq!(events("a action -menu_result quit", &[Enter]), "select a|leave _client_menu_");
    assert_eq!(events("c checkbox -allow_gray true", &[Enter; 3]), "update c on|update c gray|update c off");
    assert_eq!(events(r"r ring -strings a\tb\tc -value 1", &[Enter; 2]), "update r 2|update r 0");
    assert_eq!(
        events("s slider -value 5 -stepsize 3 -maxvalue 9", &[Enter, Up, Up, Down, Escape]),
        "enter s|plus s 8|plus s 9|minus s 6|leave s"
    );
    assert_eq!(events("m menu", &[Enter, Escape]), "enter m|leave m");
    for (item, update) in [
        ("n numeric -value 5 -maxvalue 9", "update n 6"),
        ("t alpha -value A -maxlength 1", "update t B"),
        ("i ip -value 10.0.0.1", "update i 110.0.0.1"),
    ] {
        let mut bench = in_menu(&[item]);
        bench.press(&[Enter, Up]);
        assert!(bench.draw().cursor.is_some());
        let events = (0..16).map(|_| bench.press(&[Enter])).find(|events| !events.is_empty()).unwrap();
        assert!(events.starts_with(&format!("menuevent {update}|")), "{events}");
    }
}

#[test]
fn a_client_leads_the_way_through_a_wizard() {
    let mut bench = in_menu(&["two slider -next _quit_ -is_hidden true", "one slider -next two"]);
    assert_eq!(bench.say("menu_goto one"), "success|menuevent leave _client_menu_|menuevent enter one");
    assert_eq!(bench.press(&[Enter]), "menuevent leave one|menuevent enter two");
    assert_eq!(bench.press(&[Enter]), "menuevent leave two");
    bench.ok("menu_goto two one");
    assert_eq!(bench.press(&[Escape]), "menuevent leave two|menuevent enter one");
}

#[test]
fn a_client_can_make_its_menu_the_main_one() {
    let mut bench = in_menu(&["m menu"]);
    bench.press(&[Escape, Escape]);
    bench.ok("menu_set_main m");
    assert_eq!(bench.press(&[Escape, Escape]), "menuevent enter m|menuevent leave m");
    bench.ok("menu_set_main _main_");
    assert_eq!(bench.press(&[Escape]), "");
}

#[test]
fn a_bad_option_is_reported_and_the_others_count() {
    let mut bench = in_menu(&["a action Old"]);
    assert_eq!(
        bench.say("menu_set_item {} a -value 3 -text New"),
        "huh? this type of item has no option \"-value\"|success"
    );
    assert!(bench.rows()[1].contains("New"));
}

#[test]
fn clients_see_only_their_own_items_and_take_them_away() {
    let mut bench = in_menu(&["a action"]);
    let other = bench.join();
    assert!(bench.say_as(other, b"menu_del_item {} a").starts_with("huh?"));
    bench.say_as(other, b"client_set -name Other\nmenu_add_item {} a action");
    assert_eq!((bench.press(&[Enter]), bench.heard(other)), ("menuevent select a".into(), String::new()));
    bench.ok("menu_del_item {} a");
    assert_eq!(bench.clients.pages(), []);
    bench.press(&[Escape]);
    assert!(bench.rows()[1].contains("Other"));
    bench.clients.disconnect(other);
    assert_eq!(bench.clients.pages(), []);
}
