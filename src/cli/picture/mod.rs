//! The panel dot by dot, for a terminal or as an image.

mod module;

use crate::text::Shape;

/// What a panel shows.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Picture {
    pub rows: Vec<Vec<Shape>>,
    /// Dot rows to a cell: 8, or 11 with the 5x10 font.
    pub cell_height: usize,
    /// The backlight. White gives the classic yellow-green look, and black is off.
    pub light: [u8; 3],
}

impl Picture {
    /// Framed lines of half blocks, two dots to a character, with no escape sequences.
    pub fn to_dots(&self) -> String {
        let (width, height) = self.size();
        let edge = "─".repeat(width + 2);
        let mut text = format!("┌{edge}┐\n");
        for y in (0..height).step_by(2) {
            text.push_str("│ ");
            text.extend((0..width).map(|x| match (self.dot(x, y), self.dot(x, y + 1)) {
                (Some(true), Some(true)) => '█',
                (Some(true), _) => '▀',
                (_, Some(true)) => '▄',
                _ => ' ',
            }));
            text.push_str(" │\n");
        }
        text + "└" + &edge + "┘\n"
    }

    /// A PNG file that looks like the module.
    pub fn to_png(&self) -> Result<Vec<u8>, png::EncodingError> {
        let (bitmap, mut bytes) = (module::draw(self), Vec::new());
        let mut encoder = png::Encoder::new(&mut bytes, bitmap.width as u32, bitmap.height as u32);
        encoder.set_color(png::ColorType::Indexed);
        encoder.set_palette(module::palette(self.light).concat());
        encoder.write_header()?.write_image_data(&bitmap.pixels)?;
        Ok(bytes)
    }

    /// Width and height in dots, counting the gap between cells as one.
    fn size(&self) -> (usize, usize) {
        let cols = self.rows.iter().map(Vec::len).max().unwrap_or(0);
        let span = |cells: usize, dots: usize| (cells * (dots + 1)).saturating_sub(1);
        (span(cols, Shape::WIDTH), span(self.rows.len(), self.dot_rows()))
    }

    /// Whether a dot is lit. `None` between the cells and outside them.
    fn dot(&self, x: usize, y: usize) -> Option<bool> {
        let (across, down) = (Shape::WIDTH + 1, self.dot_rows() + 1);
        let shape = self.rows.get(y / down)?.get(x / across)?;
        let row = shape.rows()[..self.dot_rows()].get(y % down)?;
        (x % across < Shape::WIDTH).then(|| row & (0x10 >> (x % across)) != 0)
    }

    fn dot_rows(&self) -> usize {
        self.cell_height.min(Shape::MAX_ROWS)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::Rom;

    fn hi(light: [u8; 3]) -> Picture {
        Picture { rows: vec![b"Hi".map(|code| Rom::A00.dots(code)).to_vec()], cell_height: 8, light }
    }

    /// Reads back the colour of a pixel.
    fn pixel(png: &[u8], x: usize, y: usize) -> [u8; 3] {
        let mut decoder = png::Decoder::new(std::io::Cursor::new(png));
        decoder.set_transformations(png::Transformations::EXPAND);
        let mut reader = decoder.read_info().unwrap();
        let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
        let width = reader.next_frame(&mut pixels).unwrap().width as usize;
        *pixels[3 * (y * width + x)..].first_chunk().unwrap()
    }

    #[test]
    #[rustfmt::skip]
    fn dots_are_half_blocks() {
        assert_eq!(hi([255; 3]).to_dots().lines().collect::<Vec<_>>(), [
            "┌─────────────┐",
            "│ █   █   ▀   │",
            "│ █▄▄▄█  ▀█   │",
            "│ █   █   █   │",
            "│ ▀   ▀  ▀▀▀  │",
            "└─────────────┘",
        ]);
    }

    #[test]
    fn the_png_shows_lit_dots_unlit_dots_and_gaps() {
        let png = hi([255; 3]).to_png().unwrap();
        assert!(png.starts_with(b"\x89PNG\r\n\x1a\n") && png.ends_with(b"IEND\xae\x42\x60\x82"));
        assert_eq!([62, 67, 68].map(|x| pixel(&png, x, 62)), [[26, 33, 7], [166, 208, 44], [152, 191, 40]]);
    }

    #[test]
    fn the_glass_takes_the_backlights_colour() {
        let glass = |light| pixel(&hi(light).to_png().unwrap(), 67, 62);
        assert_eq!([glass([0; 3]), glass([255, 0, 0])], [[92, 108, 66], [250, 85, 85]]);
    }

    #[test]
    fn odd_sizes_are_drawn() {
        for (rows, cell_height) in [(vec![], 8), (vec![vec![], vec![Shape::default()]], 99)] {
            let picture = Picture { rows, cell_height, light: [1, 2, 3] };
            assert!(picture.to_dots().ends_with("┘\n") && picture.to_png().unwrap().len() > 100);
        }
    }
}
