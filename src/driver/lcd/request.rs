//! What one call asks of a display: a change to its screen, and the way to send that change.

use super::checks::Checks;
use super::frame::Frame;
use super::instruction::Instruction;
use crate::driver::hd44780::{Byte, Registers};
use crate::driver::paint::{self, Painter};
use crate::driver::screen::Screen;
use crate::error::{Error, Result};

pub enum Request<'a> {
    Draw(&'a Frame),
    /// The instructions that this chooses, knowing the present modes.
    Execute(&'a dyn Fn(Registers) -> Result<Vec<Instruction>>),
    /// Exactly these bytes, which may do things that a screen does not record.
    Raw(&'a [Byte]),
    Initialise,
    Repair,
    Inspect(Inspector<'a>),
}

/// What a frame sends.
pub enum Sending<'a> {
    /// Whatever makes the display show the new screen.
    Changes,
    /// The same, and the cursor's address even if the cursor is hidden, for whoever writes next.
    ChangesAndAddress,
    /// Everything, whatever the display is believed to show.
    Repair,
    /// These bytes, to a display that is first made to show this screen.
    Exactly(Box<Screen>, Vec<Byte>),
    /// These bytes, and then whatever makes the display show the new screen.
    Aside(Vec<Byte>),
    Initialisation,
    /// Whatever the inspector does, and then whatever puts the screen back.
    Inspection(Inspector<'a>),
}

type Inspector<'a> = Box<dyn FnOnce(&mut Painter, &Screen) + 'a>;

/// Whether the screen that a request changes is the one on the panel.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Visibility {
    Shown,
    UnderOverlay,
}

impl<'a> Request<'a> {
    /// Changes `screen`, and says how to bring the display there.
    pub fn apply(
        self,
        screen: &mut Screen,
        checks: &dyn Checks,
        visibility: Visibility,
    ) -> Result<Sending<'a>> {
        match self {
            Self::Draw(frame) => {
                frame.check(checks)?;
                screen.edit(|screen| frame.apply(screen))?;
                Ok(Sending::Changes)
            }
            Self::Execute(choose) => {
                let instructions = choose(screen.registers())?;
                if instructions.iter().any(|instruction| instruction.needs_painter()) {
                    let mut frame = Frame::new();
                    for instruction in instructions {
                        frame.execute(instruction);
                    }
                    Request::Draw(&frame).apply(screen, checks, visibility)?;
                    return Ok(Sending::Changes);
                }
                let bytes = instructions.into_iter().map(Instruction::byte).collect::<Result<_>>()?;
                match follow(bytes, screen, checks, visibility)? {
                    Sending::Aside(_) => Ok(Sending::Changes),
                    sending => Ok(sending),
                }
            }
            Self::Raw(bytes) => follow(bytes.into(), screen, checks, visibility),
            Self::Initialise => {
                let mut fresh = Screen::new(screen.geometry(), screen.rom());
                fresh.backlight = screen.backlight;
                fresh.contrast = screen.contrast;
                *screen = fresh;
                Ok(Sending::Initialisation)
            }
            Self::Repair => Ok(Sending::Repair),
            Self::Inspect(inspector) => Ok(Sending::Inspection(inspector)),
        }
    }
}

fn follow<'a>(
    bytes: Vec<Byte>,
    screen: &mut Screen,
    checks: &dyn Checks,
    visibility: Visibility,
) -> Result<Sending<'a>> {
    let before = Box::new(screen.clone());
    paint::follow_bytes(screen, checks.model(), &bytes)?;
    Ok(match visibility {
        Visibility::Shown => Sending::Exactly(before, bytes),
        Visibility::UnderOverlay => Sending::Aside(bytes),
    })
}

/// Has `perform` run `look` in a frame, which repaints whether or not `look` succeeds.
pub fn inspection<T>(
    look: impl FnOnce(&mut Painter, &Screen) -> Result<T>,
    perform: impl FnOnce(Request) -> Result<()>,
) -> Result<T> {
    let mut seen = Err(Error::device("the display is not there to be read"));
    perform(Request::Inspect(Box::new(|painter, screen| seen = look(painter, screen))))?;
    seen
}
