//! The shapes of characters: drawn into a slot where the ROM lacks them, and used to picture the ROMs.

use super::Shape;
use super::sheet::{Sheet, take_char};

const SHEETS: &str = concat!(
    include_str!("sheets/ascii.txt"),
    "\n",
    include_str!("sheets/latin.txt"),
    "\n",
    include_str!("sheets/greek.txt"),
    "\n",
    include_str!("sheets/cyrillic.txt"),
    "\n",
    include_str!("sheets/hebrew.txt"),
    "\n",
    include_str!("sheets/symbols.txt"),
    "\n",
    include_str!("sheets/blocks.txt"),
);

const COUNT: usize = Sheet::new(SHEETS).count();

/// Sorted by character.
static FONT: [(char, Shape); COUNT] = {
    let mut font = [('\0', Shape::new(&[])); COUNT];
    let mut sheet = Sheet::new(SHEETS);
    let mut count = 0;
    while let Some((mut label, shape)) = sheet.next_picture() {
        let character = take_char(&mut label);
        assert!(label.is_empty(), "a label is one character");
        let mut place = count;
        while place > 0 && font[place - 1].0 >= character {
            assert!(font[place - 1].0 != character, "a character is drawn twice");
            font[place] = font[place - 1];
            place -= 1;
        }
        font[place] = (character, shape);
        count += 1;
    }
    font
};

/// The shape of `character`, or of one that looks the same.
pub fn shape(character: char) -> Option<Shape> {
    let find = |wanted| FONT.binary_search_by_key(&wanted, |entry| entry.0).ok().map(|index| FONT[index].1);
    find(character).or_else(|| super::look_alike::of(character).find_map(find))
}
