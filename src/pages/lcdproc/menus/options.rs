//! The protocol's words for the types, options and values of menu items.

use crate::error::{Result, refuse};
use crate::pages::lcdproc::limits;
use crate::pages::lcdproc::line::Word;
use crate::pages::menu::{Check, Item, Kind, Step};
use crate::text::printable;

const CHECKS: [(&str, Check); 3] = [("off", Check::Off), ("on", Check::On), ("gray", Check::Gray)];

pub fn kind(word: &Word) -> Result<Kind> {
    Ok(match word.keyword() {
        "action" => Kind::Action,
        "checkbox" => Kind::Checkbox(Default::default()),
        "ring" => Kind::Ring(Default::default()),
        "slider" => Kind::Slider(Default::default()),
        "numeric" => Kind::Numeric(Default::default()),
        "alpha" => Kind::Alpha(Default::default()),
        "ip" => Kind::Ip(Default::default()),
        "menu" => Kind::Menu,
        _ => refuse!("no menu item has the type {}", word.quoted()),
    })
}

pub fn set(item: &mut Item, option: &str, value: &Word) -> Result<()> {
    let flag = || value.one_of(&[("true", true), ("false", false)]);
    let length = || match usize::try_from(value.exact_number()?) {
        Ok(length) => Ok(length.min(limits::ENTRY_LENGTH)),
        Err(_) => refuse!("a length cannot be {}", value.quoted()),
    };
    match (&mut item.kind, option) {
        (_, "text") => item.text = value.text(),
        (_, "is_hidden") => item.hidden = flag()?,
        (Kind::Action, "menu_result") => {
            let steps = [("none", Step::Stay), ("close", Step::Close), ("quit", Step::Quit)];
            item.next = Some(value.one_of(&steps)?);
        }
        (Kind::Checkbox(checkbox), "value") => checkbox.value = value.one_of(&CHECKS)?,
        (Kind::Checkbox(checkbox), "allow_gray") => checkbox.allow_gray = flag()?,
        (Kind::Ring(ring), "value") => ring.value = usize::try_from(value.exact_number()?).unwrap_or(0),
        (Kind::Ring(ring), "strings") => ring.choices = value.text().split('\t').map(String::from).collect(),
        (Kind::Slider(slider), "value") => slider.value = value.exact_number()?,
        (Kind::Slider(slider), "minvalue") => slider.min = value.exact_number()?,
        (Kind::Slider(slider), "maxvalue") => slider.max = value.exact_number()?,
        (Kind::Slider(slider), "stepsize") => slider.step = value.exact_number()?,
        (Kind::Slider(slider), "mintext") => slider.min_text = value.text(),
        (Kind::Slider(slider), "maxtext") => slider.max_text = value.text(),
        (Kind::Numeric(numeric), "value") => numeric.value = value.exact_number()?,
        (Kind::Numeric(numeric), "minvalue") => numeric.min = value.exact_number()?,
        (Kind::Numeric(numeric), "maxvalue") => numeric.max = value.exact_number()?,
        (Kind::Alpha(alpha), "value") => alpha.value = value.text(),
        (Kind::Alpha(alpha), "password_char") => alpha.password_char = value.text().chars().next(),
        (Kind::Alpha(alpha), "minlength") => alpha.min_length = length()?,
        (Kind::Alpha(alpha), "maxlength") => alpha.max_length = length()?,
        (Kind::Alpha(alpha), "allow_caps") => alpha.allow_upper = flag()?,
        (Kind::Alpha(alpha), "allow_noncaps") => alpha.allow_lower = flag()?,
        (Kind::Alpha(alpha), "allow_numbers") => alpha.allow_digits = flag()?,
        (Kind::Alpha(alpha), "allowed_extra") => alpha.allow_extra = value.text(),
        (Kind::Ip(ip), "value") => ip.value = value.text(),
        (Kind::Ip(ip), "v6") => ip.v6 = flag()?,
        _ => refuse!("this type of item has no option \"-{}\"", printable(option)),
    }
    Ok(())
}

/// An item's value, as it is written in an event.
pub fn value(item: &Item) -> String {
    match &item.kind {
        Kind::Checkbox(checkbox) => {
            CHECKS.iter().filter(|(_, check)| *check == checkbox.value).map(|(name, _)| *name).collect()
        }
        Kind::Ring(ring) => ring.value.to_string(),
        Kind::Slider(slider) => slider.value.to_string(),
        Kind::Numeric(numeric) => numeric.value.to_string(),
        Kind::Alpha(alpha) => alpha.value.clone(),
        Kind::Ip(ip) => ip.value.clone(),
        Kind::Action | Kind::Menu => String::new(),
    }
}

pub fn stored_bytes(item: &Item) -> usize {
    let texts = match &item.kind {
        Kind::Ring(ring) => ring.choices.iter().map(|choice| size_of::<String>() + choice.len()).sum(),
        Kind::Slider(slider) => slider.min_text.len() + slider.max_text.len(),
        Kind::Alpha(alpha) => alpha.value.len() + alpha.allow_extra.len(),
        Kind::Ip(ip) => ip.value.len(),
        Kind::Action | Kind::Checkbox(_) | Kind::Numeric(_) | Kind::Menu => 0,
    };
    size_of::<Item>() + item.text.len() + texts
}
