use super::draw::MenuView;
use super::item::{Alpha, Checkbox, Ip, Numeric, Ring, Slider};
use super::*;
use crate::text::{Rom, RomCell, Symbol};

/// An open menu on a display, with a clock that stands still.
struct Bench {
    menu: Menu,
    ids: Vec<ItemId>,
    size: (usize, usize),
    now: Instant,
}

impl Bench {
    fn new(mut menu: Menu, size: (usize, usize), items: impl IntoIterator<Item = Item>) -> Self {
        let ids = items.into_iter().map(|item| menu.add(ROOT, item).unwrap()).collect();
        let now = Instant::now();
        assert_eq!(menu.open(now), [Event::Entered(ROOT)]);
        Self { menu, ids, size, now }
    }

    fn list(title: &str, size: (usize, usize), texts: &[&str]) -> Self {
        Self::new(Menu::new(title), size, texts.iter().map(|&text| Item::new(text, Kind::Action)))
    }

    fn editing(kind: Kind) -> Self {
        let mut bench = Self::new(Menu::new(""), (16, 2), [Item::new("Value", kind)]);
        assert_eq!(bench.press("e"), [Event::Left(ROOT), Event::Entered(bench.ids[0])]);
        bench
    }

    /// Keys by their first letters, and `x` for Escape. Returns what the last one did.
    fn press(&mut self, keys: &str) -> Vec<Event> {
        let mut events = Vec::new();
        for letter in keys.chars().filter(|&letter| letter != ' ') {
            events = self.menu.press(Key::ALL["udlrex".find(letter).unwrap()], self.now);
            self.view();
        }
        events
    }

    fn view(&mut self) -> MenuView {
        self.menu.draw(self.size.0, self.size.1, Rom::A00, self.now)
    }

    fn shows(&mut self) -> Vec<String> {
        let read = |symbol: &Symbol| match symbol {
            Symbol::Rom(RomCell { reads, .. }) | Symbol::Drawn { reads, .. } => *reads,
            Symbol::Slot(_) => unreachable!(),
        };
        let row = |row: &Vec<Symbol>| row.iter().map(read).collect::<String>().trim_end().to_owned();
        self.view().rows.iter().map(row).collect()
    }

    fn kind(&self) -> &Kind {
        &self.menu.item(self.ids[0]).unwrap().kind
    }
}

#[test]
fn a_list_scrolls_only_as_far_as_it_must_and_wraps() {
    let mut bench = Bench::list("Pick", (12, 3), &["one", "two", "three", "four"]);
    assert_eq!(bench.shows(), ["Pick", ">one", " two       ↓"]);
    bench.press("dd");
    assert_eq!(bench.shows(), ["Pick", " two       ↑", ">three     ↓"]);
    bench.press("u");
    assert_eq!(bench.shows(), ["Pick", ">two       ↑", " three     ↓"]);
    bench.press("uu");
    assert_eq!(bench.shows(), ["Pick", " three     ↑", ">four"]);
    assert_eq!(bench.press("r"), []);
    assert_eq!(bench.press("e"), [Event::Selected(bench.ids[3])]);
    assert_eq!(bench.press("l"), [Event::Left(ROOT)]);
    assert_eq!(bench.view(), MenuView::default());
}

#[test]
fn only_a_long_item_that_is_chosen_scrolls_and_asks_to_be_woken() {
    let mut bench = Bench::list("", (8, 2), &["Short", "Shut down now"]);
    assert_eq!(bench.shows(), [">Short", " Shut do"]);
    assert_eq!(bench.view().next, None);
    bench.press("d");
    let mut seen = Vec::new();
    for _ in 0..9 {
        bench.now = bench.view().next.unwrap();
        seen.push(bench.shows().remove(1));
    }
    assert_eq!(seen[2..5], [">Shut do", ">hut dow", ">ut down"]);
    assert_eq!(seen[8], ">own now");
}

#[test]
fn one_row_shows_the_title_first() {
    let mut bench = Bench::list("Sure?", (8, 1), &["No", "Yes"]);
    assert_eq!(bench.shows(), ["Sure?"]);
    bench.now = bench.view().next.unwrap();
    assert_eq!(bench.shows(), [">No"]);
    bench.press("r");
    assert_eq!(bench.shows(), [">No"]);
    bench.press("d");
    assert_eq!(bench.shows(), [">Yes"]);
}

#[test]
fn a_submenu_is_left_by_its_back_row() {
    let items = [Item::new("First", Kind::Action), Item::new("More", Kind::Menu)];
    let mut bench = Bench::new(Menu::new("").with_back_rows(), (10, 3), items);
    let more = bench.ids[1];
    bench.menu.add(more, Item { hidden: true, ..Item::new("Hidden", Kind::Action) });
    bench.menu.add(more, Item::new("Inner", Kind::Action));
    assert_eq!(bench.press("de"), [Event::Left(ROOT), Event::Entered(more)]);
    assert_eq!(bench.shows(), ["More", ">Inner", " Back"]);
    assert_eq!(bench.press("de"), [Event::Left(more), Event::Entered(ROOT)]);
    assert_eq!(bench.shows(), [" First", ">More    >", " Back"]);
    bench.menu.set_main(more);
    assert_eq!(bench.press("ex"), [Event::Left(more)]);
}

#[test]
fn checkboxes_and_rings_turn_in_the_list() {
    let ring = Ring { value: 0, choices: vec!["slow".into(), "fast".into(), "off".into()] };
    let checkbox = Checkbox { allow_gray: true, ..Checkbox::default() };
    let items = [Item::new("Fan", Kind::Ring(ring)), Item::new("Night light", Kind::Checkbox(checkbox))];
    let mut bench = Bench::new(Menu::new(""), (12, 2), items);
    assert_eq!(bench.press("e"), [Event::Updated(bench.ids[0])]);
    assert_eq!(bench.shows(), [">Fan    fast", " Night l [ ]"]);
    bench.press("ll de");
    assert_eq!(bench.shows(), [" Fan     off", ">Night l [x]"]);
    bench.press("e");
    assert_eq!(bench.shows()[1], ">Night l [-]");
}

#[test]
fn a_slider_stops_at_its_ends() {
    let slider =
        Slider { value: 90, step: 7, min_text: "-".into(), max_text: "+".into(), ..Slider::default() };
    let mut bench = Bench::editing(Kind::Slider(slider));
    assert_eq!(bench.press("uu"), [Event::Increased(bench.ids[0])]);
    assert_eq!(bench.shows(), ["Value", "-██████████+ 100"]);
    assert_eq!(bench.press("d"), [Event::Decreased(bench.ids[0])]);
    bench.press("e");
    assert_eq!(bench.shows(), [">Value        93"]);
}

#[test]
fn a_number_out_of_range_is_refused_and_can_be_put_right() {
    let mut bench = Bench::editing(Kind::Numeric(Numeric { value: 7, min: -20, max: 50 }));
    assert_eq!(bench.press("e uu e e"), []);
    assert_eq!(bench.shows(), ["Use -20 to 50", "71"]);
    assert_eq!(bench.press("uuu e e e")[0], Event::Updated(bench.ids[0]));
    assert_eq!(*bench.kind(), Kind::Numeric(Numeric { value: -1, min: -20, max: 50 }));
}

#[test]
fn a_text_is_masked_ends_at_a_blank_and_is_kept_on_escape() {
    let alpha = Alpha { value: "ABC".into(), password_char: Some('*'), min_length: 2, ..Alpha::default() };
    let mut bench = Bench::editing(Kind::Alpha(alpha.clone()));
    bench.press("u e");
    assert_eq!((bench.shows().remove(1), bench.view().cursor), ("*B*".into(), Some((1, 1))));
    bench.press("dd e");
    assert_eq!(bench.shows()[0], "Too short");
    bench.press("x");
    assert_eq!(*bench.kind(), Kind::Alpha(alpha.clone()));
    bench.press("e u e e ddd e");
    assert_eq!(*bench.kind(), Kind::Alpha(Alpha { value: "BB".into(), ..alpha }));
}

#[test]
fn addresses_are_entered_digit_by_digit() {
    let mut bench = Bench::editing(Kind::Ip(Ip { value: "192.168.1.10".into(), v6: false }));
    assert_eq!(bench.shows()[1], "192.168.001.010");
    bench.press("ueee eee eee eee");
    assert_eq!(bench.shows(), ["Use 0 to 255", "292.168.001.010"]);
    bench.press("deee eee eee eeue");
    assert_eq!(*bench.kind(), Kind::Ip(Ip { value: "192.168.1.11".into(), v6: false }));

    let mut bench = Bench::editing(Kind::Ip(Ip { value: "fe80::1".into(), v6: true }));
    bench.press(&"e".repeat(31));
    assert_eq!((bench.shows().remove(1), bench.view().cursor), ("0:0000:0000:0001".into(), Some((1, 15))));
    bench.press("dde");
    assert_eq!(*bench.kind(), Kind::Ip(Ip { value: "fe80::f".into(), v6: true }));
}

#[test]
fn next_and_previous_make_a_wizard() {
    let items = [Item::new("Ask", Kind::Checkbox(Checkbox::default())), Item::new("Go", Kind::Action)];
    let mut bench = Bench::new(Menu::new(""), (16, 2), items);
    let [ask, go] = bench.ids[..] else { unreachable!() };
    bench.menu.change(ask, |item| (item.next, item.previous) = (Some(Step::To(go)), Some(Step::Stay)));
    bench.menu.change(go, |item| item.next = Some(Step::Quit));
    assert_eq!(bench.press("e x u"), [Event::Updated(ask)]);
    assert_eq!(bench.shows(), ["Ask", "[x]"]);
    assert_eq!(bench.press("e e"), [Event::Selected(go), Event::Left(ROOT)]);
}

#[test]
fn removing_what_is_on_show_falls_back_to_its_list() {
    let mut bench = Bench::new(Menu::new("Top"), (16, 2), [Item::new("Outer", Kind::Menu)]);
    let inner = bench.menu.add(bench.ids[0], Item::new("Inner", Kind::Numeric(Numeric::default()))).unwrap();
    assert_eq!(bench.menu.add(inner, Item::new("Not in a list", Kind::Action)), None);
    bench.press("ee");
    assert_eq!(bench.menu.remove(bench.ids[0]), [bench.ids[0], inner]);
    assert_eq!(bench.shows(), ["Top"]);
    assert_eq!(bench.menu.remove(ROOT), []);
}

fn random_item(random: &mut fastrand::Rng, ids: &[ItemId]) -> Item {
    let [value, min, max] = [(); 3].map(|()| random.choice([i32::MIN, -5, 0, 7, 100, i32::MAX]).unwrap());
    let texts = ["", "a", "Жук 漢字 e\u{301}\n", "a text that is longer than the widest display there is"];
    let [text, other] = [(); 2].map(|()| random.choice(texts).unwrap().to_owned());
    let (min_length, max_length) = (random.usize(..4), random.usize(..4));
    let kind = match random.u8(..9) {
        0 => Kind::Action,
        1 => Kind::Checkbox(Checkbox { value: Check::Gray, allow_gray: random.bool() }),
        2 => Kind::Ring(Ring { value: usize::MAX, choices: vec![other; min_length] }),
        3 => Kind::Slider(Slider { value, min, max, step: value, min_text: other, ..Slider::default() }),
        4 => Kind::Numeric(Numeric { value, min, max }),
        5 => Kind::Alpha(Alpha { value: other, min_length, max_length, ..Alpha::default() }),
        6 => Kind::Ip(Ip { value: other, v6: random.bool() }),
        _ => Kind::Menu,
    };
    let steps = [None, None, Some(Step::Close), Some(Step::To(ids[random.usize(..ids.len())]))];
    let [next, previous] = [(); 2].map(|()| random.choice(steps).unwrap());
    Item { text, hidden: random.u8(..8) == 0, next, previous, kind }
}

#[test]
fn any_menu_under_any_keys_stays_on_the_display() {
    for seed in 0..100 {
        let mut random = fastrand::Rng::with_seed(seed);
        let size = (random.choice([1, 2, 8, 16, 40]).unwrap(), random.usize(1..=4));
        let mut bench = Bench::new(Menu::new("Menu").with_back_rows(), size, []);
        let mut ids = vec![ROOT];
        for _ in 0..200 {
            let (id, item) = (ids[random.usize(..ids.len())], random_item(&mut random, &ids));
            match random.u8(..20) {
                0..4 => ids.extend(bench.menu.add(id, item)),
                4 if id != ROOT => drop(bench.menu.change(id, |old| *old = item)),
                5 => drop(bench.menu.remove(id)),
                6 | 7 => drop(bench.menu.go_to(id, bench.now)),
                _ => drop(bench.menu.press(random.choice(Key::ALL).unwrap(), bench.now)),
            }
            bench.now += Duration::from_millis(random.u64(..2000));
            let MenuView { rows, cursor, next } = bench.view();
            assert!(rows.len() <= size.1 && rows.iter().all(|row| row.len() <= size.0), "seed {seed}");
            assert!(cursor.is_none_or(|(row, col)| row < size.1 && col < size.0), "seed {seed}");
            assert!(next.is_none_or(|next| next > bench.now), "seed {seed}");
        }
    }
}

#[test]
fn a_held_key_speeds_up() {
    use crate::linux::keypad::Stroke;

    let after = |repeats| {
        let (editor, now) = (NumberEditor::new("0..10000", "1", None, 16).unwrap(), Instant::now());
        let mut prompt = Prompt::new(String::new(), Editor::Number(editor), now);
        prompt.draw(16, 2, crate::text::Rom::A00, now);
        (0..repeats).for_each(|_| _ = prompt.press(Stroke::Repeat(Key::Up), now));
        prompt.press(Stroke::Key(Key::Enter), now)
    };
    assert_eq!([5, 11, 100].map(after), ["5", "17", "10000"].map(|it| Reply::Answered(it.into())));
}
