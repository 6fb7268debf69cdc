//! What an input device's events mean. Pure.

use evdev::{EventSummary, InputEvent, KeyCode, RelativeAxisCode, SynchronizationCode};

use super::hold::Edge;
use super::typing::Typing;
use crate::linux::key::Key;

pub const CODES: [(Key, &[KeyCode]); 6] = [
    (Key::Up, &[KeyCode::KEY_UP, KeyCode::KEY_KP8, KeyCode::BTN_DPAD_UP]),
    (Key::Down, &[KeyCode::KEY_DOWN, KeyCode::KEY_KP2, KeyCode::BTN_DPAD_DOWN]),
    (Key::Left, &[KeyCode::KEY_LEFT, KeyCode::KEY_KP4, KeyCode::BTN_DPAD_LEFT]),
    (Key::Right, &[KeyCode::KEY_RIGHT, KeyCode::KEY_KP6, KeyCode::BTN_DPAD_RIGHT]),
    (Key::Enter, &[KeyCode::KEY_ENTER, KeyCode::KEY_KPENTER, KeyCode::KEY_OK, KeyCode::KEY_SELECT]),
    (
        Key::Escape,
        &[KeyCode::KEY_ESC, KeyCode::KEY_BACK, KeyCode::KEY_EXIT, KeyCode::KEY_MENU, KeyCode::KEY_BACKSPACE],
    ),
];

/// One event moves a list no further than this.
const MAX_STEPS: u64 = 16;

/// A knob or a wheel, which presses Down as its value rises and Up as it falls.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    Relative(u16),
    /// A mouse wheel: rolling up raises the value.
    Wheel,
    Absolute(u16),
}

impl Axis {
    /// An encoder has one axis, which may be any. On a device with more, only a dial or a wheel counts.
    pub fn choose(relative: &[u16], absolute: &[u16]) -> Option<Self> {
        let (dial, wheel) = (RelativeAxisCode::REL_DIAL.0, RelativeAxisCode::REL_WHEEL.0);
        match (relative, absolute) {
            (&[code], _) => Some(Self::Relative(code)),
            (&[], &[code]) => Some(Self::Absolute(code)),
            _ if relative.contains(&dial) => Some(Self::Relative(dial)),
            _ => relative.contains(&wheel).then_some(Self::Wheel),
        }
    }
}

#[derive(Debug, Default)]
pub struct EventDecoder {
    pub axis: Option<Axis>,
    /// Where an absolute axis stands, and how far it is from end to end.
    pub position: i64,
    pub range: i64,
    pub typing: Typing,
}

impl EventDecoder {
    pub fn decode(&mut self, event: InputEvent) -> Vec<Edge> {
        match (event.destructure(), self.axis) {
            // A value of 2 is the kernel's repeat. We time our own, so that all keys repeat alike.
            (EventSummary::Key(_, code, value @ (0 | 1)), _) => {
                let key = CODES.iter().find(|(_, codes)| codes.contains(&code)).map(|&(key, _)| key);
                match self.typing.note(code, value == 1) {
                    Some(character) => vec![Edge::Typed(character, key)],
                    None => key.map(if value == 1 { Edge::Down } else { Edge::Up }).into_iter().collect(),
                }
            }
            (EventSummary::RelativeAxis(_, code, value), Some(Axis::Relative(axis))) if code.0 == axis => {
                turn(value.into())
            }
            (EventSummary::RelativeAxis(_, RelativeAxisCode::REL_WHEEL, value), Some(Axis::Wheel)) => {
                turn(-i64::from(value))
            }
            (EventSummary::AbsoluteAxis(_, code, value), Some(Axis::Absolute(axis))) if code.0 == axis => {
                let moved = i64::from(value) - std::mem::replace(&mut self.position, value.into());
                let rolled_over = moved.abs() > 1 && 2 * moved.abs() > self.range;
                turn(if rolled_over { -moved.signum() } else { moved })
            }
            // A release may be among the events that were lost.
            (EventSummary::Synchronization(_, SynchronizationCode::SYN_DROPPED, _), _) => {
                Key::ALL.map(Edge::Up).into()
            }
            _ => Vec::new(),
        }
    }
}

fn turn(steps: i64) -> Vec<Edge> {
    let key = if steps > 0 { Key::Down } else { Key::Up };
    [Edge::Down(key), Edge::Up(key)].repeat(steps.unsigned_abs().min(MAX_STEPS) as usize)
}

#[cfg(test)]
mod tests {
    use evdev::EventType;

    use super::*;

    fn presses(mut decoder: EventDecoder, kind: EventType, events: &[(u16, i32)]) -> String {
        let edges =
            events.iter().flat_map(|&(code, value)| decoder.decode(InputEvent::new(kind.0, code, value)));
        let names: Vec<_> = edges
            .filter_map(|edge| if let Edge::Down(key) = edge { Some(key.name()) } else { None })
            .collect();
        names.join(" ")
    }

    #[test]
    fn only_known_keys_count_and_the_kernels_repeats_do_not() {
        let events = [(103, 1), (103, 2), (103, 0), (116, 1), (30, 1), (352, 1), (158, 1)];
        assert_eq!(presses(EventDecoder::default(), EventType::KEY, &events), "up enter escape");
    }

    #[test]
    fn an_absolute_encoder_may_roll_over() {
        let decoder =
            EventDecoder { axis: Axis::choose(&[], &[0]), position: 22, range: 24, ..Default::default() };
        let events = [23, 0, 2, 1, 0, 23].map(|value| (0, value));
        assert_eq!(presses(decoder, EventType::ABSOLUTE, &events), "down down down down up up up");
    }

    #[test]
    fn of_a_mouse_only_the_wheel_counts() {
        let on =
            |relative: &[u16]| EventDecoder { axis: Axis::choose(relative, &[]), ..EventDecoder::default() };
        let events = [(0, 2), (8, 1), (0, -1)];
        assert_eq!(presses(on(&[0]), EventType::RELATIVE, &events), "down down up");
        assert_eq!(presses(on(&[0, 1, 8]), EventType::RELATIVE, &events), "up");
        assert_eq!(presses(on(&[0]), EventType::RELATIVE, &[(0, i32::MIN)]).split(' ').count(), 16);
    }
}
