//! `status --listen`, over loopback.

use std::io::Write;
use std::net::TcpStream;
use std::os::fd::OwnedFd;
use std::process::Command;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use rustix::process::Signal;
use serde_json::json;

use crate::harness::{Lcd, Running, eventually};
use crate::lcdproc_client::{Client, await_top, free_address, free_socket, serve};

#[test]
fn the_built_in_pages_give_way_to_any_screen_and_come_back() {
    let lcd = Lcd::new();
    let (server, address) = serve(&lcd, "--interval 100ms");
    let mut client = Client::showing(address, "Grüße {time}");
    client.send("screen_set s -priority background -duration 1");
    client.hear("listen s");
    lcd.await_shows(["Grüße {time}    ", "                "]);
    client.send(b"widget_set s w 1 1 21\xb0C");
    await_top(&lcd, "21°C");
    std::thread::sleep(Duration::from_millis(400));
    client.send("bye");
    assert!(!client.last_words().contains("ignore"));
    lcd.await_rows(|rows| !rows[1].trim().is_empty());
    let ended = server.terminate();
    assert_eq!((ended.status, ended.stderr.as_str()), (Some(0), ""));
}

#[test]
fn configured_pages_rotate_with_info_screens_and_yield_to_higher_ones() {
    let lcd = Lcd::new();
    let (_server, address) = serve(&lcd, "--interval 200ms Mine");
    let mut client = Client::showing(address, "Theirs");
    client.send("screen_set s -duration 2");
    ["listen s", "ignore s", "listen s"].into_iter().for_each(|line| client.hear(line));
    client.send("screen_set s -priority background");
    await_top(&lcd, "Mine");
    client.send("screen_set s -priority foreground");
    await_top(&lcd, "Theirs");
    client.send("screen_set s -timeout 2");
    await_top(&lcd, "Mine");
    client.send("screen_add s\nnoop");
    client.hear("noop complete");
}

#[test]
fn cursor_and_backlight_last_as_long_as_their_screen() {
    let lcd = Lcd::new();
    let (_server, address) = serve(&lcd, "Mine");
    await_top(&lcd, "Mine");
    let mut client = Client::showing(address, "Name?");
    client.send("screen_set s -priority input -backlight off -cursor block -cursor_x 3 -cursor_y 2");
    let cursor = json!({"row": 1, "col": 2, "blink": true, "underline": false});
    assert!(eventually(|| lcd.view()["cursor"] == cursor && lcd.view()["backlight"]["on"] == false));
    drop(client);
    assert!(eventually(|| lcd.view()["cursor"]["blink"] == false && lcd.view()["backlight"]["on"] == true));
}

#[test]
fn keys_reach_a_client_and_work_its_menu() {
    let lcd = Lcd::new();
    let (_server, address) = serve(&lcd, "");
    let mut client = Client::showing(address, "Song");
    client.send(
        "client_set -name Player\nclient_add_key Up\nmenu_add_item {} go action Play -menu_result quit",
    );
    client.send("noop");
    client.hear("noop complete");
    await_top(&lcd, "Song");
    lcd.run("press up");
    client.hear("key Up");
    lcd.run("press escape").run("press enter").await_rows(|rows| rows[1].contains("Play "));
    lcd.run("press enter");
    client.hear("menuevent select go");
    await_top(&lcd, "Song");
}

#[test]
fn commands_go_on_working_beside_a_client() {
    let lcd = Lcd::new();
    let (_server, address) = serve(&lcd, "--rows 0");
    let mut client = Client::silent(address);
    client.send("hello\nscreen_add s\nwidget_add s w string\nwidget_set s w 1 1 Song\nclient_add_key Enter");
    assert!(client.line().contains("wid 16 hgt 1 "));
    lcd.run("line 1 Shell").await_shows(["Song            ", "Shell           "]);
    let notice = lcd.start("notify --for 1h Doorbell");
    lcd.await_rows(|rows| rows.concat().contains("Doorbell"));
    client.send("widget_set s w 1 1 Next");
    notice.terminate();
    lcd.await_shows(["Next            ", "Shell           "]);

    let menu = lcd.start("menu Reboot Cancel");
    lcd.await_rows(|rows| rows.concat().contains("Reboot"));
    lcd.run("press enter");
    assert_eq!(menu.finish().stdout, "Reboot\n");
    client.send("bye");
    assert!(!client.last_words().contains("key"));
}

#[test]
fn a_web_page_cannot_send_commands() {
    let lcd = Lcd::new();
    let (_server, address) = serve(&lcd, "");
    let mut browser = Client::silent(address);
    browser.send("POST / HTTP/1.1\r\nHost: localhost\r\n\r\nhello\nscreen_add s");
    assert_eq!(browser.last_words(), "");
}

#[test]
fn no_client_can_stall_another() {
    let lcd = Lcd::new();
    let (_server, address) = serve(&lcd, "");
    let mut unfinished = Client::new(address);
    unfinished.0.get_mut().write_all(b"screen_ad").unwrap();
    let mut deaf = Client::new(address).0.into_inner();
    let mut endless = Client::new(address).0.into_inner();
    let done = AtomicBool::new(false);
    std::thread::scope(|scope| {
        scope.spawn(|| {
            while !done.load(Ordering::Relaxed) {
                endless.write_all(&[b'x'; 4096]).unwrap();
            }
        });
        let is_dropped = scope.spawn(|| eventually(|| deaf.write_all(&b"hello\n".repeat(9999)).is_err()));
        let served = scope.spawn(|| {
            let mut client = Client::showing(address, "One");
            await_top(&lcd, "One");
            client.send("widget_set s w 1 1 Two");
            await_top(&lcd, "Two");
        });
        let outcomes = (served.join().is_ok(), is_dropped.join().ok());
        done.store(true, Ordering::Relaxed);
        assert_eq!(outcomes, (true, Some(true)));
    });
    unfinished.send("d s");
    assert_eq!(unfinished.line(), "success");
}

#[test]
fn a_full_house_drops_the_silent_and_then_refuses() {
    let lcd = Lcd::new();
    let (_server, address) = serve(&lcd, "");
    let silent = Client::silent(address);
    let mut clients: Vec<_> = (0..256).map(|_| Client::new(address)).collect();
    assert_eq!(silent.last_words(), "");
    assert_eq!(Client::silent(address).last_words(), "huh? there may be 256 clients\n");
    clients.iter_mut().for_each(|client| client.send("noop"));
    clients.iter_mut().for_each(|client| client.hear("noop complete"));
}

#[test]
fn a_reload_moves_the_listener_and_keeps_the_clients() {
    let (lcd, first, second, taken) = (Lcd::new(), free_address(), free_address(), free_socket());
    let configure = |listen: String, text: &str| {
        lcd.write(
            "config.toml",
            format!("[status]\nlisten = {listen}\n[[status.page]]\nlines = ['{text}']\n"),
        );
    };
    configure("false".into(), "Off");
    let mut server = lcd.start("status");
    await_top(&lcd, "Off");
    let descriptors = std::fs::read_dir(format!("/proc/{}/fd", server.child().id())).unwrap();
    let targets: Vec<_> = descriptors.filter_map(|entry| entry.ok()?.path().read_link().ok()).collect();
    let tables = ["tcp", "tcp6"].map(|name| std::fs::read_to_string(format!("/proc/net/{name}")));
    for socket in tables.iter().flatten().flat_map(|table| table.lines()) {
        let inode = socket.split_whitespace().nth(9).unwrap();
        assert!(!targets.contains(&format!("socket:[{inode}]").into()), "it listens unasked");
    }

    let mut reload = |listen, text| {
        configure(listen, text);
        server.signal(Signal::HUP);
    };
    reload(format!("'{first}'"), "First");
    let mut client = Client::new(first);
    reload(format!("'{second}'"), "Second");
    await_top(&lcd, "Second");
    Client::new(second);
    assert!(TcpStream::connect(first).is_err());
    client.send("noop");
    client.hear("noop complete");

    reload(format!("'{}'", taken.local_addr().unwrap()), "Taken");
    await_top(&lcd, "Taken");
    Client::new(second);

    reload("false".into(), "Off");
    assert_eq!(client.last_words(), "");
    assert!(TcpStream::connect(second).is_err());
    let said = server.terminate().stderr;
    assert!(said.contains("the port is in use") && said.contains("stays as it was"), "{said}");
}

#[test]
fn a_bad_or_busy_address_is_explained() {
    let (lcd, taken) = (Lcd::new(), free_socket());
    lcd.assert_refuses("status --listen pi.local", "'pi.local' is not an address to listen on");
    lcd.assert_refuses("status --listen --once", "--once");
    let busy = lcd.attempt(&format!("status --listen {}", taken.local_addr().unwrap()), "");
    assert!(busy.status == Some(1) && busy.stderr.contains("the port is in use"), "{}", busy.stderr);
    lcd.write("config.toml", "[status]\nlisten = 'nowhere'\n");
    lcd.assert_refuses("status", "'nowhere' is not an address to listen on");
}

#[test]
fn an_activated_socket_is_served_and_no_socket_reaches_a_program() {
    let (lcd, socket) = (Lcd::new(), free_socket());
    let address = socket.local_addr().unwrap();
    lcd.write(
        "count",
        "test -e connected && echo sockets $(ls -l /proc/$$/fd | grep -c socket:) $LISTEN_FDS",
    );
    lcd.write("config.toml", "[status.command.count]\nrun = ['sh', 'count']\ninterval = '1s'\n");
    let status = lcd.command("--quiet status {command:count}");
    // As systemd passes it: descriptor 3, to a process that knows its own id.
    let mut shell = Command::new("sh");
    shell.args(["-c", r#"LISTEN_PID=$$ LISTEN_FDS=1 exec "$@" 3<&0 </dev/null"#, "sh"]);
    shell.arg(status.get_program()).args(status.get_args()).current_dir(lcd.path(""));
    shell.env_clear().envs(status.get_envs().filter_map(|(name, value)| Some((name, value?))));
    let _server = Running::from(shell.stdin(OwnedFd::from(socket)).spawn().unwrap());

    let mut client = Client::new(address);
    lcd.write("connected", "");
    await_top(&lcd, "sockets 0");
    client.send("screen_add s\nscreen_set s -priority alert\nwidget_add s t title\nwidget_set s t Hi");
    await_top(&lcd, "██ Hi ██████████");
}
