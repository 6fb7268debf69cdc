//! A display's panel, drawn in a terminal.

use std::io::IsTerminal;

use crate::driver::screen::{Backlight, Light, Panel, PanelCell};
use crate::text::is_kanji;

/// On a terminal, in the backlight's colour and with the cursor.
pub fn framed(panel: &Panel) -> String {
    let colour =
        std::io::stdout().is_terminal() && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
    let glass = glass(panel.backlight);
    let edge = "─".repeat(panel.rows[0].len());
    let mut drawing = format!("┌{edge}┐\n");
    for (row, cells) in panel.rows.iter().enumerate() {
        let cell = |(col, reads): (usize, char)| match panel.cursor {
            Some(at) if colour && at == (row, col) && panel.control.shows_cursor() => {
                format!("\x1b[{}m{reads}\x1b[24;27m", if panel.control.blink { 7 } else { 4 })
            }
            _ => reads.into(),
        };
        let text: String = within_frame(cells).into_iter().enumerate().map(cell).collect();
        drawing += &if colour { format!("│{glass}{text}\x1b[0m│\n") } else { format!("│{text}│\n") };
    }
    // An empty panel would not say why nothing shows.
    drawing + &format!("└{:─^1$}┘\n", if panel.control.on { "" } else { " off " }, panel.rows[0].len())
}

/// The escape for the glass and its text. A colour that is none of the terminal's own is given exactly.
fn glass(backlight: Backlight) -> String {
    match backlight.lit() {
        [false, false, false] => "\x1b[97;100m".into(),
        _ if Light::Colour(backlight.colour).needs_mixing() => {
            let [red, green, blue] = backlight.colour.map(u16::from);
            let ink = if 3 * red + 6 * green + blue > 1000 { 30 } else { 97 };
            format!("\x1b[{ink};48;2;{red};{green};{blue}m")
        }
        [true, true, true] => "\x1b[30;102m".into(),
        [red, green, blue] => {
            format!("\x1b[30;10{}m", u8::from(red) + 2 * u8::from(green) + 4 * u8::from(blue))
        }
    }
}

/// A kanji takes two columns of a terminal, for which the row gives up a blank at its end.
fn within_frame(cells: &[PanelCell]) -> Vec<char> {
    let mut row: Vec<char> = cells.iter().map(|cell| cell.reads).collect();
    let wide = row.iter().filter(|&&reads| is_kanji(reads)).count();
    let blank = row.iter().rev().take_while(|&&reads| reads == ' ').count();
    row.truncate(row.len() - wide.min(blank));
    row
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_glass_has_the_backlights_colour_and_ink_that_can_be_read_on_it() {
        for (light, escape) in [
            ("red", "30;101"),
            ("#ff8000", "30;48;2;255;128;0"),
            ("#102080", "97;48;2;16;32;128"),
            ("off", "97;100"),
        ] {
            let mut backlight = Backlight::default();
            backlight.set(light.parse().unwrap());
            assert_eq!(glass(backlight), format!("\x1b[{escape}m"));
        }
    }
}
