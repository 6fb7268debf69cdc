//! The configs in "Moving from LCDd" must drive the pins that LCDd did.

use std::convert::Infallible;
use std::sync::{Arc, Mutex};

use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::{ErrorType, I2c, Operation};
use lcdctl::{Builder, Frame};

use crate::pages::{Page, read};

/// The values of LCDd's `i2c_line_*` keys, and of `BacklightInvert`.
struct Masks {
    rs: u8,
    rw: u8,
    en: u8,
    bl: u8,
    d4: u8,
    backlight_invert: bool,
}

const DEFAULTS: Masks = Masks { rs: 0x10, rw: 0x20, en: 0x40, bl: 0x80, d4: 0x01, backlight_invert: false };
const COMMON: Masks = Masks { rs: 0x01, rw: 0x02, en: 0x04, bl: 0x08, d4: 0x10, backlight_invert: true };

/// Keeps each state of its pins.
#[derive(Clone, Default)]
struct Pcf8574(Arc<Mutex<Vec<u8>>>);

impl ErrorType for Pcf8574 {
    type Error = Infallible;
}

impl I2c for Pcf8574 {
    fn transaction(&mut self, _: u8, operations: &mut [Operation]) -> Result<(), Infallible> {
        let mut states = self.0.lock().unwrap();
        for operation in operations {
            match operation {
                Operation::Write(bytes) => states.extend(*bytes),
                Operation::Read(bytes) => bytes.fill(states.last().copied().unwrap_or(0xff)),
            }
        }
        Ok(())
    }
}

struct NoWait;

impl DelayNs for NoWait {
    fn delay_ns(&mut self, _: u32) {}
}

#[test]
fn the_pages_configs_send_text_and_light_by_lcdds_pins() {
    let page = Page::of_markdown("from-lcdd.md", &read("docs/guide/from-lcdd.md"));
    let configs: Vec<_> = page.blocks.iter().filter(|block| block.language == "toml").collect();
    assert_eq!(configs.len(), 2);
    for (config, masks) in configs.into_iter().zip([DEFAULTS, COMMON]) {
        let (file, chip) = (tempfile::NamedTempFile::new().unwrap(), Pcf8574::default());
        std::fs::write(&file, &config.code).unwrap();
        let builder = Builder::new().read_config_file(&file).refresh(None);
        let mut lcd = builder.open_i2c(chip.clone(), 0x27, NoWait).unwrap();
        assert_eq!((lcd.cols(), lcd.rows()), (20, 4));

        let start = chip.0.lock().unwrap().len();
        lcd.draw(Frame::new().print("Hello")).unwrap();
        let states = chip.0.lock().unwrap().split_off(start);
        let taken = states.windows(2).filter(|pair| pair[0] & !pair[1] & masks.en != 0).map(|pair| pair[0]);
        let nibbles: Vec<_> =
            taken.filter(|pins| pins & masks.rs != 0).map(|pins| (pins / masks.d4) & 0x0f).collect();
        assert_eq!(nibbles.chunks(2).map(|pair| pair[0] << 4 | pair[1]).collect::<Vec<_>>(), b"Hello");
        let is_lit = |pins: &u8| (pins & masks.bl != 0) == masks.backlight_invert;
        assert!(states.iter().all(|pins| is_lit(pins) && pins & masks.rw == 0), "{states:02x?}");
    }
}
