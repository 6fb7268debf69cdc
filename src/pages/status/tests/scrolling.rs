use super::*;

#[test]
fn a_long_row_scrolls_to_its_end_before_the_page_turns() {
    let mut panel = Rig::new("interval = 1\npages = [['0123456789', 'still     '], ['next']]", 8, 2);
    assert_eq!(panel.at(1599), ["01234567", "still"]);
    assert_eq!(panel.at(1600), ["12345678", "still"]);
    assert_eq!(panel.at(2000), ["23456789", "still"]);
    assert_eq!(panel.at(3200), ["next", ""]);
    assert_eq!(panel.at(4200), ["01234567", "still"]);
}

#[test]
fn a_marquee_pauses_at_the_start_of_every_lap() {
    let mut panel = Rig::new("pages = [['0123456789']]", 8, 1);
    let shown = [5600, 6000, 7599, 7600].map(|time| panel.at(time).remove(0));
    assert_eq!(shown, ["  012345", " 0123456", "01234567", "01234567"]);
    assert_eq!(panel.at(8000), ["12345678"]);
}

#[test]
fn a_field_scrolls_alone_in_the_room_that_is_left() {
    let mut panel = Rig::new("scroll-speed = '200ms'\npages = [['> {value:a|scroll}{fill}!']]", 8, 1);
    assert_eq!(panel.set("a", "abc"), ["> abc  !"]);
    assert_eq!(panel.set("a", "abcdefg"), ["> abcde!"]);
    assert_eq!([1599, 1600, 1800].map(|time| panel.at(time).remove(0)), ["> abcde!", "> bcdef!", "> cdefg!"]);
}

#[test]
fn scrolling_fields_share_the_room_or_keep_their_width() {
    let row = |template| Rig::new(&format!("pages = [['{template}']]"), 9, 1).at(1600).remove(0);
    assert_eq!(row("{file:abcdefgh|scroll} {file:ijklmnop|scroll}"), "bcde jklm");
    assert_eq!(row("{file:abcdefgh|scroll} {file:ij|scroll}"), "bcdefg ij");
    assert_eq!(row("{file:abcdefgh|scroll|<3}|{file:a|scroll|>3}|"), "bcd|  a|");
    assert_eq!(row("No room at {file:all|scroll}"), "o room at");
}

#[test]
fn new_text_begins_at_its_start_and_rests_there() {
    for template in ["{value:a}", "{value:a|scroll}"] {
        let mut panel = Rig::new(&format!("pages = [['{template}']]"), 8, 1);
        panel.set("a", "1 is the first title");
        assert_eq!(panel.at(2300), ["is the f"]);
        assert_eq!(panel.set("a", "1 is the first title"), ["is the f"]);
        assert_eq!(panel.set("a", "2 is the first title"), ["2 is the"]);
        assert_eq!([3999, 4000].map(|time| panel.at(time).remove(0)), ["2 is the", " is the"]);
    }
}

#[test]
fn a_clock_or_a_figure_does_not_send_its_row_back() {
    let mut panel = Rig::new("pages = [['abcdefgh {time:%S} {load} {value:a}']]", 8, 1);
    panel.run_to(3000);
    panel.set("a", "21.5 °C");
    assert_eq!(panel.at(4000), ["h 11 4 2"]);
}

#[test]
fn text_that_keeps_changing_does_not_keep_its_page() {
    let mut panel = Rig::new("interval = 1\npages = [['{value:a}'], ['next']]", 8, 1);
    let turned = (0..10).find(|second| {
        panel.run_to(second * 1000);
        panel.set("a", &format!("message {second}")) == ["next"]
    });
    assert_eq!(turned, Some(7));
}
