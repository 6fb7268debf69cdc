//! `read`.

use anyhow::Result;

use crate::cli::argv::parse_with;
use crate::cli::exit::wrong_input;
use crate::cli::session::{Preview, Session};
use crate::driver::lcd::{Checks, RamRange, Status};
use crate::driver::paint::Ram;
use crate::text::parse_byte;

#[derive(clap::Args)]
pub struct Args {
    /// The busy flag and address counter, text memory, or glyph memory
    #[arg(ignore_case = true)]
    what: What,
    /// Where to start [default: 0]
    #[arg(value_parser = parse_with(parse_byte))]
    address: Option<u8>,
    /// How many bytes [default: up to the end]
    #[arg(value_parser = parse_with(parse_count))]
    count: Option<u8>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum What {
    Status,
    Ddram,
    Cgram,
}

pub fn run(session: &mut Session, args: Args) -> Result<()> {
    session.settings().check_readable()?;
    session.set_preview(Preview::Never);
    let ram = match args.what {
        What::Ddram => Ram::Ddram,
        What::Cgram => Ram::Cgram,
        What::Status if args.address.is_some() => wrong_input!("`read status` takes no address"),
        What::Status => {
            let Status { busy, address } = session.inspect(Status::read)?;
            return session.print_line(format_args!("busy {} address {address:#04x}", u8::from(busy)));
        }
    };
    let (address, count) = (args.address.unwrap_or(0), args.count.map(usize::from));
    let range = RamRange::new(&session.peek()?.shown(), ram, address, count)?;
    let bytes = session.inspect(|painter, screen| range.read(painter, screen))?;
    session.print_line(bytes.iter().map(|byte| format!("{byte:02x}")).collect::<Vec<_>>().join(" "))
}

/// Too large a count gets the same answer however large it is.
fn parse_count(text: &str) -> crate::Result<u8> {
    parse_byte(text).or_else(|error| text.parse::<u64>().map(|_| u8::MAX).or(Err(error)))
}
