use super::*;

const ON: Option<Light> = Some(Light::On);
const OFF: Option<Light> = Some(Light::Off);

impl Rig {
    fn light_at(&mut self, milliseconds: u64) -> Option<Light> {
        self.run_to(milliseconds);
        self.light
    }
}

#[test]
fn the_backlight_follows_the_night() {
    assert_eq!(Rig::new("", 16, 2).light, None);
    let mut panel = Rig::new("night = '23:00-23:01'\npages = [['a']]", 16, 2);
    assert_eq!([112_699, 112_701, 172_699, 172_701].map(|time| panel.light_at(time)), [ON, OFF, OFF, ON]);
}

#[test]
fn a_value_or_a_key_ends_idleness() {
    let mut panel = Rig::new("idle-off = '10s'", 16, 2);
    assert_eq!([9999, 10_000].map(|time| panel.light_at(time)), [ON, OFF]);
    panel.set("unused", "1");
    assert_eq!([19_999, 20_000].map(|time| panel.light_at(time)), [ON, OFF]);
    panel.press(Key::Escape);
    assert_eq!([29_999, 30_000].map(|time| panel.light_at(time)), [ON, OFF]);
}

#[test]
fn idleness_counts_from_the_end_of_an_alert() {
    let toml = "idle-off = 5\npages = ['a', { lines = 'b', when = '{time} == 22:58', priority = 'alert' }]";
    let mut panel = Rig::new(toml, 16, 2);
    assert_eq!([52_000, 57_700, 57_702].map(|time| panel.light_at(time)), [ON, ON, OFF]);
}

#[test]
fn only_a_key_or_an_alert_with_its_own_light_breaks_the_night() {
    let toml = "night = '22:00-07:00'\npages = [{ lines = 'a', backlight = 'green' }, \
                { lines = 'b', when = '{value:x}', priority = 'alert', backlight = 'red' }]";
    let (mut panel, colour) = (Rig::new(toml, 16, 2), |name: &str| name.parse().ok());
    panel.set("other", "1");
    assert_eq!(panel.light, OFF);
    panel.press(Key::Right);
    assert_eq!([29_999, 30_000].map(|time| panel.light_at(time)), [colour("green"), OFF]);
    panel.set("x", "1");
    assert_eq!(panel.light, colour("red"));
}
