//! An LCDproc client, and a server for it to talk to.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::{Ipv4Addr, SocketAddr, TcpListener, TcpStream};
use std::sync::atomic::{AtomicU8, Ordering};
use std::time::Duration;

use crate::harness::{Lcd, Running, eventually};

/// On a loopback address of its own, so that no other test can take the port once it is let go.
pub fn free_socket() -> TcpListener {
    static COUNT: AtomicU8 = AtomicU8::new(2);
    let [.., high, low] = std::process::id().to_be_bytes();
    TcpListener::bind((Ipv4Addr::new(127, high, low, COUNT.fetch_add(1, Ordering::Relaxed)), 0)).unwrap()
}

pub fn free_address() -> SocketAddr {
    free_socket().local_addr().unwrap()
}

pub fn serve(lcd: &Lcd, more: &str) -> (Running, SocketAddr) {
    let address = free_address();
    (lcd.start(&format!("status --listen {address} {more}")), address)
}

pub struct Client(pub BufReader<TcpStream>);

impl Client {
    pub fn silent(address: SocketAddr) -> Self {
        let mut stream = None;
        assert!(eventually(|| TcpStream::connect(address).map(|new| stream = Some(new)).is_ok()));
        let stream = stream.unwrap();
        stream.set_read_timeout(Some(Duration::from_secs(60))).unwrap();
        Self(BufReader::new(stream))
    }

    pub fn new(address: SocketAddr) -> Self {
        let mut client = Self::silent(address);
        client.send("hello");
        assert!(client.line().starts_with("connect LCDproc 0.5.9 protocol 0.3 lcd wid "));
        client
    }

    /// With the screen `s`, which has the string `w`.
    pub fn showing(address: SocketAddr, text: &str) -> Self {
        let mut client = Self::new(address);
        client.send(format!("screen_add s\nwidget_add s w string\nwidget_set s w 1 1 \"{text}\""));
        client
    }

    pub fn send(&mut self, lines: impl AsRef<[u8]>) {
        self.0.get_mut().write_all(&[lines.as_ref(), b"\n"].concat()).unwrap();
    }

    pub fn line(&mut self) -> String {
        let mut line = String::new();
        assert_ne!(self.0.read_line(&mut line).expect("no reply"), 0, "the connection was closed");
        line.trim_end().into()
    }

    /// Reads up to this line, past any other but a refusal.
    #[track_caller]
    pub fn hear(&mut self, wanted: &str) {
        loop {
            match self.line() {
                line if line == wanted => return,
                line => assert!(!line.starts_with("huh?"), "{line}"),
            }
        }
    }

    /// What comes until the server closes the connection.
    pub fn last_words(mut self) -> String {
        let mut text = String::new();
        if let Err(error) = self.0.read_to_string(&mut text) {
            assert_eq!(error.kind(), std::io::ErrorKind::ConnectionReset);
        }
        text
    }
}

#[track_caller]
pub fn await_top(lcd: &Lcd, text: &str) {
    lcd.await_rows(|rows| rows[0].trim_end() == text);
}
