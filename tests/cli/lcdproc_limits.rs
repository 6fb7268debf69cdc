//! The LCDproc server when memory, descriptors or the display's lock are hard to come by.

use std::io::{BufRead, ErrorKind, Write};

use crate::harness::{Lcd, Running, eventually, hold_lock, is_awaited};
use crate::lcdproc_client::{Client, await_top, free_address, serve};

/// Sends a line, or several, and returns false if any is refused or the server hangs up.
fn is_accepted(client: &mut Client, lines: &str) -> bool {
    client.0.get_mut().write_all(lines.as_bytes()).is_ok()
        && lines.lines().all(|_| {
            let mut reply = String::new();
            match client.0.read_line(&mut reply) {
                Ok(length) => length > 0 && !reply.starts_with("huh?"),
                Err(error) if error.kind() == ErrorKind::ConnectionReset => false,
                Err(error) => panic!("no reply: {error}"),
            }
        })
}

fn resident_kib(server: &mut Running) -> u64 {
    let status = std::fs::read_to_string(format!("/proc/{}/status", server.child().id())).unwrap();
    let line = status.lines().find(|line| line.starts_with("RssAnon:")).unwrap();
    line.split_whitespace().nth(1).unwrap().parse().unwrap()
}

#[test]
fn deleted_widgets_do_not_take_a_client_past_its_memory() {
    let lcd = Lcd::with("--quiet");
    let (mut server, address) = serve(&lcd, "Mine");
    let mut client = Client::new(address);
    assert!(is_accepted(&mut client, "screen_add s\n"));
    client.send("screen_set s -priority hidden\nnoop");
    client.hear("noop complete");
    let mut fill_and_empty = |frame: u32| {
        let add: String = (0..250).map(|id| format!("widget_add s w{id} string -in f{frame}\n")).collect();
        let delete: String = (0..250).map(|id| format!("widget_del s w{id}\n")).collect();
        is_accepted(&mut client, &format!("widget_add s f{frame} frame\n{add}{delete}"))
    };
    assert!(fill_and_empty(0));
    let before = resident_kib(&mut server);
    // The server may give the room back, or count it and so come to refuse the client.
    if (1..=150).all(&mut fill_and_empty) {
        let growth = resident_kib(&mut server).saturating_sub(before);
        assert!(growth < 3 << 10, "a client that may have 512 KiB took {growth} KiB");
    }
    Client::new(address);
}

#[test]
fn clients_are_answered_while_a_frame_waits_for_the_lock() {
    let lcd = Lcd::with("--quiet");
    let (_server, address) = serve(&lcd, "");
    let mut client = Client::showing(address, "One");
    await_top(&lcd, "One");
    let lock = hold_lock(&lcd);
    client.send("widget_set s w 1 1 Two");
    assert!(eventually(|| is_awaited(&lcd)));
    client.send("widget_set s w 1 1 Three\nnoop");
    client.hear("noop complete");
    Client::new(address);
    drop(lock);
    await_top(&lcd, "Three");
}

/// A server that may have 48 descriptors, and a client whose screen is on show.
fn short_of_descriptors(lcd: &Lcd) -> (Running, std::net::SocketAddr, Client) {
    let address = free_address();
    let line = format!("status --listen {address}");
    let server = Running::spawn(&mut lcd.script(r#"ulimit -n 48; exec "$@""#, &line));
    let client = Client::showing(address, "Before");
    await_top(lcd, "Before");
    (server, address, client)
}

#[test]
fn silent_connections_give_way_when_descriptors_run_short() {
    let lcd = Lcd::with("--quiet");
    let (_server, address, mut client) = short_of_descriptors(&lcd);
    let _silent: Vec<_> = (0..60).map(|_| Client::silent(address)).collect();
    let _newcomer = Client::new(address);
    client.send("widget_set s w 1 1 After");
    await_top(&lcd, "After");
}

#[test]
fn new_clients_are_refused_when_descriptors_run_short() {
    let lcd = Lcd::with("--quiet");
    let (_server, address, mut client) = short_of_descriptors(&lcd);
    let greet = |_| {
        let mut idle = Client::silent(address);
        is_accepted(&mut idle, "hello\n").then_some(idle)
    };
    let idle: Vec<_> = (0..60).filter_map(greet).collect();
    assert!(idle.len() < 48);
    client.send("widget_set s w 1 1 After");
    await_top(&lcd, "After");
}
