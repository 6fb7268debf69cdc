//! A display's pins, as numbers or as a program's own objects.

/// Which pin goes to which of the display's. `P` is a number for [`Builder::pins`](crate::Builder::pins),
/// or an `embedded-hal` output for [`Builder::open_pins`](crate::Builder::open_pins).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pins<P> {
    /// Each with its name in a pin list.
    pub(crate) named: Vec<(&'static str, P)>,
}

const DATA: [&str; 8] = ["d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7"];

impl<P> Pins<P> {
    /// The usual wiring: `data` is D4 to D7.
    pub fn four_bit(rs: P, e: P, data: [P; 4]) -> Self {
        Self::new(rs, e, data)
    }

    /// `data` is D0 to D7.
    pub fn eight_bit(rs: P, e: P, data: [P; 8]) -> Self {
        Self::new(rs, e, data)
    }

    fn new<const WIDTH: usize>(rs: P, e: P, data: [P; WIDTH]) -> Self {
        let data = DATA[8 - WIDTH..].iter().copied().zip(data);
        Self { named: [("rs", rs), ("e", e)].into_iter().chain(data).collect() }
    }

    /// R/W, if it is not tied to ground. It is held low unless reading is allowed.
    #[must_use]
    pub fn rw(self, pin: P) -> Self {
        self.with("rw", pin)
    }

    /// The second enable pin of a 40x4.
    #[must_use]
    pub fn e2(self, pin: P) -> Self {
        self.with("e2", pin)
    }

    /// The pin that switches the backlight.
    #[must_use]
    pub fn backlight(self, pin: P) -> Self {
        self.with("bl", pin)
    }

    /// The pins of a backlight that has three colours.
    #[must_use]
    pub fn rgb_backlight(self, red: P, green: P, blue: P) -> Self {
        self.with("red", red).with("green", green).with("blue", blue)
    }

    fn with(mut self, name: &'static str, pin: P) -> Self {
        self.named.retain(|(other, _)| *other != name);
        self.named.push((name, pin));
        self
    }
}
