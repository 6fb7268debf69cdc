//! The public methods that [`Lcd`](super::Lcd) and `Display` have in common.

/// Gives `$display` those methods. They are inherent, so that a program needs to import no trait.
///
/// They are built on its own `checks`, `check_readable`, `shown`, `apply`, `send`, `send_raw` and `inspect`.
macro_rules! display_methods {
    ($display:ty) => {
        impl $display {
            /// Shows all the changes of `frame` at once, or if one is wrong, none of them.
            pub fn draw(&mut self, frame: &$crate::driver::lcd::Frame) -> $crate::Result<()> {
                frame.check(self.checks())?;
                self.apply(frame)
            }

            /// Writes at the cursor, wrapping and scrolling like a terminal.
            pub fn print(&mut self, text: &str) -> $crate::Result<()> {
                self.draw($crate::driver::lcd::Frame::new().print(text))
            }

            /// Lets `write!` print at the cursor, as one frame and with this crate's error.
            pub fn write_fmt(&mut self, text: std::fmt::Arguments<'_>) -> $crate::Result<()> {
                self.print(&text.to_string())
            }

            /// Replaces one row, counted from 0. Text that is too long is cut, and the cursor stays.
            pub fn line(&mut self, row: usize, text: &str, align: $crate::Align) -> $crate::Result<()> {
                self.draw($crate::driver::lcd::Frame::new().line(row, text, align))
            }

            /// Replaces the screen, one line to a row. The cursor stays.
            pub fn show(&mut self, lines: &[&str], align: $crate::Align) -> $crate::Result<()> {
                self.draw($crate::driver::lcd::Frame::new().show(lines, align))
            }

            /// Empties the screen and sends the cursor to the top left.
            pub fn clear(&mut self) -> $crate::Result<()> {
                self.execute($crate::driver::lcd::Instruction::Clear)
            }

            /// Moves the cursor. Rows and columns count from 0.
            pub fn set_cursor(&mut self, row: usize, col: usize) -> $crate::Result<()> {
                self.draw($crate::driver::lcd::Frame::new().set_cursor(row, col))
            }

            /// Switches the backlight, where the wiring controls it.
            pub fn set_backlight(&mut self, on: bool) -> $crate::Result<()> {
                self.draw($crate::driver::lcd::Frame::new().set_backlight(on))
            }

            /// Defines the character in `slot` (0-7): its rows from the top, with bit 4 on the left.
            pub fn set_glyph(&mut self, slot: u8, rows: [u8; 8]) -> $crate::Result<()> {
                self.draw($crate::driver::lcd::Frame::new().set_glyph(slot, &rows))
            }

            /// Writes the character in `slot` at the cursor.
            pub fn print_glyph(&mut self, slot: u8) -> $crate::Result<()> {
                self.draw($crate::driver::lcd::Frame::new().print_glyph(slot))
            }

            /// Sends one instruction. Function set and Set DDRAM address are left out if they change nothing.
            pub fn execute(&mut self, instruction: $crate::driver::lcd::Instruction) -> $crate::Result<()> {
                if instruction.needs_painter() {
                    return self.draw($crate::driver::lcd::Frame::new().execute(instruction));
                }
                let byte = instruction.byte()?;
                self.send(|_| vec![byte])
            }

            /// Sends exactly these bytes with RS low, for a controller's own instructions. The effect of
            /// those that an HD44780 has is remembered.
            pub fn send_commands(&mut self, bytes: &[u8]) -> $crate::Result<()> {
                self.send_raw(&Vec::from_iter(
                    bytes.iter().copied().map($crate::driver::hd44780::Byte::Command),
                ))
            }

            /// Reads the busy flag and the address counter. For when a display may be read, see
            /// [`Builder::allow_read`](crate::Builder::allow_read).
            pub fn read_status(&mut self) -> $crate::Result<$crate::driver::lcd::Status> {
                self.check_readable()?;
                self.inspect($crate::driver::lcd::Status::read)
            }

            /// Reads `count` character codes from the controller itself, before any repair.
            pub fn read_ddram(&mut self, address: u8, count: usize) -> $crate::Result<Vec<u8>> {
                self.read_ram($crate::driver::paint::Ram::Ddram, address, Some(count))
            }

            /// Reads `count` glyph rows from the controller itself, before any repair.
            pub fn read_cgram(&mut self, address: u8, count: usize) -> $crate::Result<Vec<u8>> {
                self.read_ram($crate::driver::paint::Ram::Cgram, address, Some(count))
            }

            /// With no `count`, it reads to the end.
            pub(crate) fn read_ram(
                &mut self,
                ram: $crate::driver::paint::Ram,
                address: u8,
                count: Option<usize>,
            ) -> $crate::Result<Vec<u8>> {
                self.check_readable()?;
                let range = $crate::driver::lcd::RamRange::new(&self.shown()?, ram, address, count)?;
                self.inspect(|painter, screen| range.read(painter, screen))
            }

            /// The rows that the display shows now, each as wide as the panel.
            pub fn view(&mut self) -> $crate::Result<Vec<String>> {
                Ok(self.shown()?.panel().text())
            }
        }

        /// Each `write!` is one frame.
        impl std::fmt::Write for $display {
            fn write_str(&mut self, text: &str) -> std::fmt::Result {
                self.print(text).map_err(|_| std::fmt::Error)
            }

            fn write_fmt(&mut self, text: std::fmt::Arguments<'_>) -> std::fmt::Result {
                self.write_str(&text.to_string())
            }
        }
    };
}
pub(crate) use display_methods;
