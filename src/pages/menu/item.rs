//! What a menu is made of. Any value is allowed in any field: one out of range is never a panic.

/// Names an item. It is never used again once the item is removed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ItemId(pub(super) u64);

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Item {
    /// Its row in the list, and its title once it is open. Shown as it is.
    pub text: String,
    /// Left out of the list. It can still be reached by [`Step::To`].
    pub hidden: bool,
    /// Where Enter leads. Unless this says otherwise, an action stays and an editor closes.
    pub next: Option<Step>,
    /// Where Escape leads, in place of the list that holds this item.
    pub previous: Option<Step>,
    pub kind: Kind,
}

impl Item {
    pub fn new(text: impl Into<String>, kind: Kind) -> Self {
        Self { text: text.into(), hidden: false, next: None, previous: None, kind }
    }

    /// Whether Enter opens it as a list or an editor.
    pub(super) fn opens(&self) -> bool {
        match self.kind {
            Kind::Action => false,
            // Enter cannot both change it and move on, so Up and Down change it in an editor.
            Kind::Checkbox(_) | Kind::Ring(_) => self.next.is_some_and(|step| step != Step::Stay),
            _ => true,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    Stay,
    /// Closes the list or editor being shown.
    Close,
    /// Closes the whole menu.
    Quit,
    To(ItemId),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Kind {
    Action,
    Checkbox(Checkbox),
    Ring(Ring),
    Slider(Slider),
    Numeric(Numeric),
    Alpha(Alpha),
    Ip(Ip),
    Menu,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Direction {
    Forward,
    Backward,
}

impl Direction {
    /// The neighbour of `index` in a circle of `count`, which is not 0.
    pub(super) fn around(self, index: usize, count: usize) -> usize {
        match self {
            Self::Forward => (index % count + 1) % count,
            Self::Backward => (index % count + count - 1) % count,
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Check {
    #[default]
    Off,
    On,
    Gray,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Checkbox {
    pub value: Check,
    pub allow_gray: bool,
}

impl Checkbox {
    pub(super) fn turn(&mut self, direction: Direction) {
        let count = if self.allow_gray { 3 } else { 2 };
        self.value = [Check::Off, Check::On, Check::Gray][direction.around(self.value as usize, count)];
    }
}

/// One of several texts.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Ring {
    /// An index into `choices`.
    pub value: usize,
    pub choices: Vec<String>,
}

impl Ring {
    pub(super) fn turn(&mut self, direction: Direction) {
        self.value = direction.around(self.value, self.choices.len().max(1));
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Slider {
    pub value: i32,
    pub min: i32,
    pub max: i32,
    /// With 0 the value stays, and whoever hears of the key may set it.
    pub step: i32,
    pub min_text: String,
    pub max_text: String,
}

impl Default for Slider {
    fn default() -> Self {
        Self { value: 0, min: 0, max: 100, step: 1, min_text: String::new(), max_text: String::new() }
    }
}

impl Slider {
    pub(super) fn turn(&mut self, direction: Direction) {
        let moved = match direction {
            Direction::Forward => self.value.saturating_add(self.step),
            Direction::Backward => self.value.saturating_sub(self.step),
        };
        // `clamp` would panic on limits that are the wrong way round.
        self.value = moved.min(self.max).max(self.min);
    }

    pub(super) fn percent(&self) -> f64 {
        let [value, min, max] = [self.value, self.min, self.max].map(f64::from);
        if max > min { (100.0 * (value - min) / (max - min)).clamp(0.0, 100.0) } else { 0.0 }
    }
}

/// A whole number, entered a digit at a time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Numeric {
    pub value: i32,
    pub min: i32,
    pub max: i32,
}

impl Default for Numeric {
    fn default() -> Self {
        Self { value: 0, min: 0, max: 100 }
    }
}

/// Text, entered a character at a time.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Alpha {
    pub value: String,
    /// Shown in place of every character but the one being chosen.
    pub password_char: Option<char>,
    pub min_length: usize,
    pub max_length: usize,
    pub allow_upper: bool,
    pub allow_lower: bool,
    pub allow_digits: bool,
    pub allow_extra: String,
}

impl Default for Alpha {
    fn default() -> Self {
        Self {
            value: String::new(),
            password_char: None,
            min_length: 0,
            max_length: 10,
            allow_upper: true,
            allow_lower: false,
            allow_digits: true,
            allow_extra: String::new(),
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Ip {
    /// Editing starts from zeros if this is no address.
    pub value: String,
    pub v6: bool,
}
