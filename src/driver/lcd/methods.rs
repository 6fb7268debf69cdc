//! The public methods of `Lcd` and `Display`, written once. They are no trait, because programs call them without
//! importing one.

/// Gives a type the methods. It needs `perform`, `checks`, `shown`, `geometry` and a `warnings` field.
macro_rules! display_methods {
    ($display:ty) => {
        // The block keeps these imports out of the caller's module.
        const _: () = {
            use std::fmt;

            use $crate::driver::hd44780::Byte;
            use $crate::driver::lcd::{Frame, Instruction, RamRange, Request, Status, inspection};
            use $crate::driver::paint::Ram;
            use $crate::driver::screen::Align;
            use $crate::error::Result;

            impl $display {
                /// Shows all the changes of `frame` at once, or if one is wrong, none of them.
                pub fn draw(&mut self, frame: &Frame) -> Result<()> {
                    self.perform(Request::Draw(frame))
                }

                /// Writes at the cursor, wrapping and scrolling like a terminal.
                pub fn print(&mut self, text: &str) -> Result<()> {
                    self.draw(Frame::new().print(text))
                }

                /// Lets `write!` print at the cursor, as one frame and with this crate's error.
                pub fn write_fmt(&mut self, text: fmt::Arguments<'_>) -> Result<()> {
                    self.print(&text.to_string())
                }

                /// Replaces one row, counted from 0. Text that is too long is cut, and the cursor stays.
                pub fn line(&mut self, row: usize, text: &str, align: Align) -> Result<()> {
                    self.draw(Frame::new().line(row, text, align))
                }

                /// Replaces the screen, one line to a row. The cursor stays.
                pub fn show(&mut self, lines: &[&str], align: Align) -> Result<()> {
                    self.draw(Frame::new().show(lines, align))
                }

                /// Empties the screen and sends the cursor to the top left.
                pub fn clear(&mut self) -> Result<()> {
                    self.execute(Instruction::Clear)
                }

                /// Moves the cursor. Rows and columns count from 0.
                pub fn set_cursor(&mut self, row: usize, col: usize) -> Result<()> {
                    self.draw(Frame::new().set_cursor(row, col))
                }

                /// Switches the backlight, where the wiring controls it.
                pub fn set_backlight(&mut self, on: bool) -> Result<()> {
                    self.draw(Frame::new().set_backlight(on))
                }

                /// Defines the character in `slot` (0-7): its rows from the top, with bit 4 on the left.
                pub fn set_glyph(&mut self, slot: u8, rows: [u8; 8]) -> Result<()> {
                    self.draw(Frame::new().set_glyph(slot, &rows))
                }

                /// Writes the character in `slot` at the cursor.
                pub fn print_glyph(&mut self, slot: u8) -> Result<()> {
                    self.draw(Frame::new().print_glyph(slot))
                }

                /// Sends one instruction. Function set and Set DDRAM address are left out if they change nothing.
                pub fn execute(&mut self, instruction: Instruction) -> Result<()> {
                    self.perform(Request::Execute(&|_| Ok(vec![instruction])))
                }

                /// Sends exactly these bytes with RS low, for a controller's own instructions. The effect of those that an
                /// HD44780 has is remembered.
                pub fn send_commands(&mut self, bytes: &[u8]) -> Result<()> {
                    self.perform(Request::Raw(&Vec::from_iter(bytes.iter().copied().map(Byte::Command))))
                }

                /// Runs the datasheet's whole initialisation, which resets text, modes and glyph slots. Nothing needs it first.
                pub fn init(&mut self) -> Result<()> {
                    self.perform(Request::Initialise)
                }

                /// Gets the controller in step and paints everything again, without a blank. This fixes what noise or a power
                /// cut did. A program that seldom writes can call it on a timer.
                pub fn repair(&mut self) -> Result<()> {
                    self.perform(Request::Repair)
                }

                /// Reads the busy flag and the address counter. For when a display may be read, see
                /// [`Builder::allow_read`](crate::Builder::allow_read).
                pub fn read_status(&mut self) -> Result<Status> {
                    self.checks().check_readable()?;
                    inspection(Status::read, |request| self.perform(request))
                }

                /// Reads `count` character codes from the controller itself, before any repair.
                pub fn read_ddram(&mut self, address: u8, count: usize) -> Result<Vec<u8>> {
                    self.read_ram(Ram::Ddram, address, count)
                }

                /// Reads `count` glyph rows from the controller itself, before any repair.
                pub fn read_cgram(&mut self, address: u8, count: usize) -> Result<Vec<u8>> {
                    self.read_ram(Ram::Cgram, address, count)
                }

                /// The rows that the display shows now, each as wide as the panel.
                pub fn view(&mut self) -> Result<Vec<String>> {
                    Ok(self.shown()?.panel().text())
                }

                /// How many rows the panel has.
                pub fn rows(&self) -> usize {
                    self.geometry().rows()
                }

                /// How many columns the panel has.
                pub fn cols(&self) -> usize {
                    self.geometry().cols()
                }

                /// What has gone wrong without stopping a frame, such as a missing backlight chip. Each is given once.
                pub fn take_warnings(&mut self) -> Vec<String> {
                    self.warnings.take_new()
                }

                fn read_ram(&mut self, ram: Ram, address: u8, count: usize) -> Result<Vec<u8>> {
                    self.checks().check_readable()?;
                    let range = RamRange::new(&self.shown()?, ram, address, Some(count))?;
                    inspection(|painter, screen| range.read(painter, screen), |request| self.perform(request))
                }
            }

            /// Each `write!` is one frame.
            impl fmt::Write for $display {
                fn write_str(&mut self, text: &str) -> fmt::Result {
                    self.print(text).map_err(|_| fmt::Error)
                }

                fn write_fmt(&mut self, text: fmt::Arguments<'_>) -> fmt::Result {
                    self.write_str(&text.to_string())
                }
            }
        };
    };
}
pub(crate) use display_methods;
