//! Where clients connect: an address that the user named, or the sockets that systemd passed.

use std::fmt;
use std::io::{self, ErrorKind};
use std::net::{IpAddr, Ipv4Addr, SocketAddr, TcpListener};
use std::str::FromStr;

use listenfd::ListenFd;
use rustix::io::Errno;

use crate::error::{Error, Reason, Result, refuse};
use crate::text::printable;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ListenAddress(SocketAddr);

impl ListenAddress {
    /// The address that clients use by default.
    pub const USUAL: Self = Self(SocketAddr::new(IpAddr::V4(Ipv4Addr::LOCALHOST), 13666));

    /// A warning, if other machines can reach this address.
    fn warning(self) -> Option<String> {
        (!self.0.ip().to_canonical().is_loopback()).then(|| {
            format!(
                "{self} is not a loopback address, and LCDproc's protocol has no password: \
                 whoever can reach it can write to the display and read its keys"
            )
        })
    }

    fn bind(self) -> Result<TcpListener> {
        let bound =
            TcpListener::bind(self.0).and_then(|socket| socket.set_nonblocking(true).map(|()| socket));
        bound.map_err(|error| self.explain(error))
    }

    fn explain(self, error: io::Error) -> Error {
        let failed = |cause: &str| format!("cannot listen on {self}: {cause}");
        match error.kind() {
            ErrorKind::AddrInUse => {
                let cause = "the port is in use; stop LCDd, lcdctl-status.socket or whatever else has it";
                Error::device(failed(cause)).because(Reason::Busy)
            }
            ErrorKind::AddrNotAvailable => Error::device(failed("this machine has no such address")),
            _ if Errno::from_io_error(&error) == Some(Errno::AFNOSUPPORT) => Error::input(failed(
                "such sockets are not allowed here; for the service, enable lcdctl-status.socket instead",
            )),
            _ => Error::device(failed(&error.to_string())).with_io(error),
        }
    }
}

impl FromStr for ListenAddress {
    type Err = Error;

    /// Names other than `localhost` are not looked up: that could wait on the network.
    fn from_str(text: &str) -> Result<Self> {
        let usual = Self::USUAL.0;
        let numeric = text.trim().to_ascii_lowercase().replacen("localhost", "127.0.0.1", 1);
        let port = numeric.strip_prefix(':').unwrap_or(&numeric);
        let host = numeric.strip_prefix('[').and_then(|host| host.strip_suffix(']')).unwrap_or(&numeric);
        let address = (numeric.parse().ok())
            .or_else(|| Some(SocketAddr::new(usual.ip(), port.parse().ok()?)))
            .or_else(|| Some(SocketAddr::new(host.parse().ok()?, usual.port())));
        match address {
            Some(address) if address.port() != 0 => Ok(Self(address)),
            _ => refuse!(
                "'{}' is not an address to listen on: give an IP address, a port from 1 to 65535, or both, \
                 such as {usual} or [::1]:13666",
                printable(text)
            ),
        }
    }
}

impl fmt::Display for ListenAddress {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// The config's `listen`: an address, or whether to listen on the usual one.
#[derive(Debug, PartialEq, Eq)]
pub struct Listen(pub Option<ListenAddress>);

impl FromStr for Listen {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Ok(Self(match text.trim().to_ascii_lowercase().as_str() {
            "true" | "yes" | "on" | "1" => Some(ListenAddress::USUAL),
            "false" | "no" | "off" | "0" => None,
            _ => Some(text.parse()?),
        }))
    }
}

/// The listening sockets. They do not block, and programs that we run do not inherit them.
#[derive(Debug)]
pub enum Listeners {
    None,
    Bound(ListenAddress, TcpListener),
    Activated(Vec<TcpListener>),
}

impl Listeners {
    /// Takes the sockets that systemd passed, if any. It changes the environment, so call it before any thread starts.
    pub fn activated() -> Result<Self> {
        let mut passed = ListenFd::from_env();
        let count = passed.len();
        let take = |index| -> io::Result<TcpListener> {
            let socket = passed.take_tcp_listener(index)?.ok_or(ErrorKind::NotFound)?;
            socket.set_nonblocking(true).map(|()| socket)
        };
        match (0..count).map(take).collect::<io::Result<Vec<_>>>() {
            Ok(sockets) if sockets.is_empty() => Ok(Self::None),
            Ok(sockets) => Ok(Self::Activated(sockets)),
            Err(error) => {
                refuse!("socket activation must pass TCP sockets, as ListenStream=PORT does: {error}")
            }
        }
    }

    /// Listens on `address` alone, unless the sockets are systemd's. After an error nothing has changed.
    pub fn move_to(&mut self, address: Option<ListenAddress>) -> Result<()> {
        let old = match *self {
            Self::Activated(_) => return Ok(()),
            Self::Bound(old, _) => Some(old),
            Self::None => None,
        };
        if old == address {
            return Ok(());
        }
        // The old one is closed first, since the new one may have the same port.
        *self = Self::None;
        let bind = |address: Option<ListenAddress>| match address {
            Some(address) => address.bind().map(|socket| Self::Bound(address, socket)),
            None => Ok(Self::None),
        };
        *self = bind(address).inspect_err(|_| *self = bind(old).unwrap_or(Self::None))?;
        Ok(())
    }

    pub fn sockets(&self) -> &[TcpListener] {
        match self {
            Self::None => &[],
            Self::Bound(_, socket) => std::slice::from_ref(socket),
            Self::Activated(sockets) => sockets,
        }
    }

    pub fn warnings(&self) -> impl Iterator<Item = String> {
        self.sockets().iter().filter_map(|socket| ListenAddress(socket.local_addr().ok()?).warning())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_address_may_leave_out_its_host_or_its_port() {
        for (text, address) in [
            ("127.0.0.2:80", "127.0.0.2:80"),
            (" LocalHost ", "127.0.0.1:13666"),
            ("localhost:99", "127.0.0.1:99"),
            ("99", "127.0.0.1:99"),
            (":99", "127.0.0.1:99"),
            ("0.0.0.0", "0.0.0.0:13666"),
            ("::1", "[::1]:13666"),
            ("[::]", "[::]:13666"),
            ("[::1]:99", "[::1]:99"),
        ] {
            assert_eq!(text.parse::<ListenAddress>().unwrap().to_string(), address);
        }
        for text in ["", "0", "65536", "pi.local", "127.0.0.1:", "{time}"] {
            assert!(text.parse::<ListenAddress>().is_err(), "{text}");
        }
    }

    #[test]
    fn the_config_may_just_say_whether_to_listen() {
        let parsed = ["true", " Off", "13666"].map(|text| text.parse::<Listen>().unwrap().0);
        assert_eq!(parsed, [Some(ListenAddress::USUAL), None, Some(ListenAddress::USUAL)]);
    }

    #[test]
    fn only_loopback_goes_without_a_warning() {
        let warns = |text: &str| text.parse::<ListenAddress>().unwrap().warning().is_some();
        assert_eq!(["127.0.0.1", "127.9.9.9", "::1", "::ffff:127.0.0.1"].map(warns), [false; 4]);
        assert_eq!(["0.0.0.0", "::", "192.0.2.1"].map(warns), [true; 3]);
    }
}
