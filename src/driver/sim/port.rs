//! The I2C port of a controller that has its own, in front of a [`Board`]. Each byte takes nine clocks.

use super::board::Board;
use crate::driver::bus::WriteLink;
use crate::error::{Error, Reason, Result};

// The bits of a control byte.
const ONE_BYTE_ONLY: u8 = 0x80;
const DATA: u8 = 0x40;

#[derive(Clone)]
pub struct Port {
    board: Board,
    address: u8,
    byte_time: u64,
}

impl Port {
    pub fn new(board: Board, address: u8, khz: u32) -> Self {
        Self { board, address, byte_time: 9_000_000 / u64::from(khz.max(1)) }
    }
}

impl WriteLink for Port {
    fn write(&mut self, address: u8, first: u8, bytes: &[u8]) -> Result<()> {
        let mut state = self.board.state();
        state.now += self.byte_time;
        if address != self.address {
            return Err(Error::device(format!("no answer from {address:#04x}")).because(Reason::Absent));
        }
        state.now += self.byte_time;
        let mut control = Some(first);
        for &byte in bytes {
            state.now += self.byte_time;
            control = match control {
                None => Some(byte),
                Some(control) => {
                    state.deliver(control & DATA != 0, byte)?;
                    (control & ONE_BYTE_ONLY == 0).then_some(control)
                }
            };
        }
        Ok(())
    }
}
