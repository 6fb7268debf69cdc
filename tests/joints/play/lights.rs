//! The rules of the backlight.

use super::step::{Id, Lasting, Light};

#[derive(Clone, Default, PartialEq)]
pub struct Lights {
    pub own: Backlight,
    timer: Option<Light>,
    /// The light of each `status`. The last one changed last.
    pub leases: Vec<Lease>,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Backlight {
    dark: bool,
    percent: Option<Light>,
    colour: Option<Light>,
}

#[derive(Clone, PartialEq)]
pub struct Lease {
    owner: Id,
    light: Light,
    by_key: bool,
    overruled: bool,
}

impl Backlight {
    pub fn set(&mut self, light: Light) {
        self.dark = light == "off";
        if light.ends_with('%') {
            self.percent = Some(light);
        } else if light != "on" && light != "off" {
            self.colour = Some(light);
        }
    }
}

impl Lights {
    /// `lcdctl backlight`.
    pub fn command(&mut self, light: Light, lasting: Lasting) {
        self.own.set(light);
        if lasting != Lasting::Forever {
            self.own.dark = !self.own.dark;
        }
        self.timer = (lasting == Lasting::Long).then_some(light);
        for lease in &mut self.leases {
            let both_lit = light != "off" && lease.light != "off";
            lease.overruled |= lasting == Lasting::Forever || lease.by_key || both_lit;
        }
    }

    /// A light that a `status` wanted before keeps its place, and stays overruled.
    pub fn want(&mut self, owner: Id, light: Option<Light>, by_key: bool) {
        if self.leases.iter().any(|lease| lease.owner == owner && Some(lease.light) == light) {
            return;
        }
        self.release(owner);
        if let Some(light) = light {
            self.leases.push(Lease { owner, light, by_key, overruled: false });
        }
    }

    pub fn release(&mut self, owner: Id) {
        self.leases.retain(|lease| lease.owner != owner);
    }

    /// `dark`, or a colour and a percentage.
    pub fn shown(&self, overlay_lights: bool) -> String {
        let of_rank = |by_key| {
            let leases = self.leases.iter().filter(move |lease| lease.by_key == by_key && !lease.overruled);
            leases.map(|lease| lease.light)
        };
        let mut shown = self.own;
        for light in of_rank(false).chain(self.timer).chain(of_rank(true)) {
            shown.set(light);
        }
        if shown.dark && !overlay_lights {
            return "dark".into();
        }
        format!("{} {}", shown.colour.unwrap_or("white"), shown.percent.unwrap_or("100%"))
    }
}
