use super::Priority::*;
use super::*;

/// Its pages last a second each.
#[derive(Default)]
struct Listed {
    pages: Vec<(u64, Priority)>,
    told: Vec<Option<u64>>,
    wanted_key: Option<Key>,
}

impl PageSource for Listed {
    fn descriptors(&self) -> Vec<PollFd<'_>> {
        Vec::new()
    }

    fn update(&mut self, _: Instant) -> Option<Instant> {
        None
    }

    fn pages(&self) -> Vec<Page> {
        let page = |&(id, priority)| Page { id: PageId(id), priority, duration: Duration::from_secs(1) };
        self.pages.iter().map(page).collect()
    }

    fn show(&mut self, page: Option<PageId>, _: Instant) {
        self.told.push(page.map(|page| page.0));
    }

    fn draw(&mut self, page: PageId, _: Canvas, _: Instant) -> Drawing {
        Drawing { rows: vec![vec![Symbol::Slot(page.0 as u8)]], ..Drawing::default() }
    }

    fn press(&mut self, key: Key, _: Instant) -> KeyUse {
        if self.wanted_key == Some(key) { KeyUse::Taken } else { KeyUse::Ignored }
    }
}

struct Rig {
    rotation: Rotation,
    first: Listed,
    second: Listed,
    start: Instant,
}

impl Rig {
    fn new(first: &[(u64, Priority)], second: &[(u64, Priority)]) -> Self {
        let listed = |pages: &[_]| Listed { pages: pages.to_vec(), ..Listed::default() };
        let start = Instant::now();
        Self { rotation: Rotation::default(), first: listed(first), second: listed(second), start }
    }

    /// The page being shown or 0, and when it is next due to turn.
    fn at(&mut self, milliseconds: u64) -> (u8, Option<u128>) {
        let canvas = Canvas { cols: 16, rows: 2, rom: Rom::A00, slots: 8 };
        let now = self.start + Duration::from_millis(milliseconds);
        let drawing = self.rotation.update(&mut [&mut self.first, &mut self.second], canvas, now).drawing;
        let page = if let [Symbol::Slot(id)] = drawing.rows.concat()[..] { id } else { 0 };
        (page, drawing.next.map(|next| (next - self.start).as_millis()))
    }

    fn press(&mut self, key: Key, milliseconds: u64) -> (u8, Option<u128>) {
        let now = self.start + Duration::from_millis(milliseconds);
        if self.second.press(key, now) == KeyUse::Ignored {
            self.rotation.press(&mut [&mut self.first, &mut self.second], key, now);
        }
        self.at(milliseconds)
    }
}

#[test]
fn the_highest_priority_rotates_across_sources() {
    let mut rig = Rig::new(&[(1, Info), (2, Fallback), (3, Info)], &[(4, Background), (5, Info)]);
    assert_eq!([0, 999, 1000, 2000, 3000].map(|time| rig.at(time).0), [1, 1, 3, 5, 1]);
    assert_eq!(rig.first.told, [Some(1), Some(3), None, Some(1)]);
    assert_eq!(rig.second.told, [Some(5), None]);
}

#[test]
fn a_late_turn_keeps_the_beat_and_a_stall_skips_nothing() {
    let mut rig = Rig::new(&[(1, Info), (2, Info), (3, Info)], &[]);
    assert_eq!(
        [0, 1030, 9500].map(|time| rig.at(time)),
        [(1, Some(1000)), (2, Some(2000)), (3, Some(10_500))]
    );
}

#[test]
fn a_higher_page_interrupts_and_the_rotation_resumes() {
    let mut rig = Rig::new(&[(1, Info), (2, Info), (3, Info)], &[]);
    assert_eq!([0, 1000].map(|time| rig.at(time).0), [1, 2]);
    rig.second.pages = vec![(8, Alert), (9, Alert)];
    assert_eq!([1100, 60_000].map(|time| rig.at(time)), [(8, None), (8, None)]);
    rig.second.pages.clear();
    assert_eq!(rig.at(61_000), (2, Some(62_000)));
}

#[test]
fn a_page_that_goes_away_gives_its_place_to_the_next() {
    let mut rig = Rig::new(&[(1, Info), (2, Info), (3, Info)], &[]);
    assert_eq!([0, 1000].map(|time| rig.at(time).0), [1, 2]);
    rig.first.pages.remove(1);
    assert_eq!(rig.at(1100), (3, Some(2100)));
    rig.first.pages.pop();
    assert_eq!(rig.at(1200), (1, None));
    rig.first.pages.clear();
    assert_eq!(rig.press(Key::Left, 1300), (0, None));
    assert_eq!(rig.first.told.last(), Some(&None));
}

#[test]
fn keys_turn_and_hold() {
    let mut rig = Rig::new(&[(1, Info), (2, Info)], &[(3, Info)]);
    rig.at(0);
    assert_eq!(rig.press(Key::Left, 100), (3, Some(1100)));
    assert_eq!(rig.press(Key::Right, 200), (1, Some(1200)));
    assert_eq!(rig.press(Key::Enter, 300), (1, None));
    assert_eq!(rig.press(Key::Enter, 9000), (1, Some(10_000)));
    rig.press(Key::Enter, 9100);
    assert_eq!(rig.press(Key::Right, 9200), (2, Some(10_200)));
    rig.second.wanted_key = Some(Key::Right);
    assert_eq!(rig.press(Key::Right, 9300), (2, Some(10_200)));
}

#[test]
fn a_held_page_is_held_again_after_an_alert() {
    let mut rig = Rig::new(&[(1, Info), (2, Info)], &[]);
    rig.at(0);
    rig.press(Key::Enter, 0);
    rig.second.pages.push((9, Alert));
    assert_eq!(rig.at(100).0, 9);
    rig.second.pages.clear();
    assert_eq!(rig.at(200), (1, None));
}
