//! A server for LCDproc's client protocol, as a source of pages.
//!
//! Only `server` and `listen` touch sockets. The rest is pure: bytes and keys in, bytes and cells out.

mod charset;
mod client;
mod clients;
mod draw;
mod limits;
mod line;
mod linger;
mod listen;
mod menus;
mod replies;
mod screen;
mod server;
#[cfg(test)]
mod tests;
mod widget;

pub use charset::Charset;
#[cfg(fuzzing)]
pub use clients::Clients;
pub use listen::{Listen, ListenAddress};
pub use server::Server;
