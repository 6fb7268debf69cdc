//! Draws the module: a circuit board, a black bezel, the glass and its dots.

use super::Picture;

// Lengths in pixels.
const DOT: usize = 5;
const DOT_PITCH: usize = DOT + 1;
const BOARD_MARGIN: usize = 26;
const BEZEL_WIDTH: usize = 20;
const GLASS_MARGIN: usize = 16;
const HOLE_INSET: usize = 14;

/// Indices into the palette.
#[derive(Clone, Copy)]
enum Ink {
    Board,
    Copper,
    Hole,
    BezelEdge,
    Bezel,
    Shadow,
    Glass,
    UnlitDot,
    LitDot,
}

pub fn draw(picture: &Picture) -> Bitmap {
    let (across, down) = picture.size();
    let glass = BOARD_MARGIN + BEZEL_WIDTH;
    let dots = glass + GLASS_MARGIN;
    let [width, height] = [across, down].map(|count| count * DOT_PITCH + 2 * dots - 1);
    let mut canvas = Bitmap { width, height, pixels: vec![Ink::Board as u8; width * height] };

    for x in [HOLE_INSET, width - 1 - HOLE_INSET] {
        for y in [HOLE_INSET, height - 1 - HOLE_INSET] {
            canvas.disc(x, y, 10, Ink::Copper);
            canvas.disc(x, y, 6, Ink::Hole);
        }
    }
    canvas.panel(BOARD_MARGIN, 6, Ink::BezelEdge);
    canvas.panel(BOARD_MARGIN + 2, 5, Ink::Bezel);
    canvas.panel(glass, 8, Ink::Shadow);
    canvas.panel(glass + 2, 6, Ink::Glass);
    for y in 0..down {
        for x in 0..across {
            if let Some(is_lit) = picture.dot(x, y) {
                let ink = if is_lit { Ink::LitDot } else { Ink::UnlitDot };
                canvas.fill(dots + x * DOT_PITCH, dots + y * DOT_PITCH, DOT, DOT, 0, ink);
            }
        }
    }
    canvas
}

/// In the order of [`Ink`].
pub fn palette(light: [u8; 3]) -> Vec<[u8; 3]> {
    let glass = glass(light);
    let shade = |percent: u32| glass.map(|channel| (u32::from(channel) * percent / 100) as u8);
    let (board, copper, hole) = ([22, 98, 58], [205, 172, 92], [250, 250, 250]);
    vec![board, copper, hole, [62, 64, 68], [22, 23, 25], shade(68), glass, shade(92), shade(16)]
}

/// The glass reflects some daylight, so it can be read with the backlight off.
fn glass(light: [u8; 3]) -> [u8; 3] {
    const UNLIT: [u8; 3] = [92, 108, 66];
    const YELLOW_GREEN: [u8; 3] = [166, 208, 44];
    let brightness = u32::from(light.into_iter().max().unwrap_or(0));
    let is_white = light[0] == light[1] && light[1] == light[2];
    std::array::from_fn(|channel| {
        // Make the colour paler, because a real panel is less saturated than its LED.
        let lit = match is_white {
            true => u32::from(YELLOW_GREEN[channel]),
            false => 85 + u32::from(light[channel]) * 165 / brightness,
        };
        ((lit * brightness + u32::from(UNLIT[channel]) * (255 - brightness)) / 255) as u8
    })
}

pub struct Bitmap {
    pub width: usize,
    pub height: usize,
    /// Indices into the palette, row by row.
    pub pixels: Vec<u8>,
}

impl Bitmap {
    /// A rectangle `inset` from every edge.
    fn panel(&mut self, inset: usize, radius: usize, ink: Ink) {
        self.fill(inset, inset, self.width - 2 * inset, self.height - 2 * inset, radius, ink);
    }

    fn disc(&mut self, x: usize, y: usize, radius: usize, ink: Ink) {
        self.fill(x - radius, y - radius, 2 * radius + 1, 2 * radius + 1, radius, ink);
    }

    /// A rectangle with corners rounded to `radius`.
    fn fill(&mut self, left: usize, top: usize, width: usize, height: usize, radius: usize, ink: Ink) {
        for y in 0..height {
            let into_corner = radius.saturating_sub(y.min(height - 1 - y));
            let cut = radius - (radius * (radius + 1) - into_corner.pow(2)).isqrt();
            let start = (top + y) * self.width + left;
            self.pixels[start + cut..start + width - cut].fill(ink as u8);
        }
    }
}
