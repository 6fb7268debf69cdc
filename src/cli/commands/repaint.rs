//! `repaint`: the helper process. It waits for the command that started it to exit, and then cleans up.
//!
//! An expired lease stays visible until a repaint, and no other command may come to do one.

use std::collections::BTreeSet;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::{Duration, Instant};

use anyhow::Result;
use rustix::process::{Pid, Signal, kill_process_group};

use crate::cli::session::{Event, FirstFrame, Session, TIMER_TOPIC, Work};
use crate::driver::screen::Backlight;

/// When a process is killed, the kernel may close its pipe to us before the file that shows that it is alive.
const EXIT_TIME: Duration = Duration::from_millis(50);
/// How long a command is given to remove its own expired overlay.
const OVERDUE: Duration = Duration::from_millis(100);

#[derive(clap::Args)]
pub struct Args {
    /// The display's name in the config
    #[arg(long)]
    pub name: Option<String>,
}

pub fn run(session: &mut Session) -> Result<()> {
    // Started as /proc/self/exe, it would be listed as `exe`.
    let _ = rustix::thread::set_name(c"lcdctl");
    for group in await_command(session)? {
        let _ = kill_process_group(group, Signal::KILL);
    }
    std::thread::sleep(EXIT_TIME);
    session.run_long(Work::Finite, FirstFrame::WaitedFor)?;
    session.with_store(|store| {
        store.remove_dead_owners();
        store.remove_dead_listeners();
        Ok(())
    })?;
    // A command may leave a new timer to us just before the mailbox closes, so this looks again after closing it.
    while repaint_if_due(session)?.is_some() {
        session.listen(&[TIMER_TOPIC])?;
        while let Some((left, light_after)) = repaint_if_due(session)? {
            if !session.is_newest_listener(TIMER_TOPIC) {
                return Ok(());
            }
            await_timer(session, Instant::now() + left, light_after)?;
        }
        session.listen(&[])?;
    }
    Ok(())
}

/// Waits until the timer ends or changes. If the saved screen is removed meanwhile, this switches the light itself.
fn await_timer(session: &mut Session, end: Instant, light_after: Backlight) -> Result<()> {
    let mut is_lost = false;
    loop {
        let event = session.wait(&[], Some(end))?;
        is_lost |= event.needs_redraw();
        if !session.take_messages(TIMER_TOPIC).is_empty() || !is_lost {
            return Ok(());
        }
        if event == Event::Elapsed {
            return session.edit(|saved| {
                saved.screen.backlight = light_after;
                Ok(())
            });
        }
    }
}

/// Reads standard input to its end, and returns the process groups that are left.
///
/// The command writes `+N` when it starts group N, and `-N` when that ends. `@N` says that its overlay expires in N
/// milliseconds, so that the overlay is removed on time even if the command is suspended.
fn await_command(session: &mut Session) -> Result<Vec<Pid>> {
    let (sender, lines) = mpsc::channel();
    let read = move || std::io::stdin().lines().map_while(Result::ok).try_for_each(|line| sender.send(line));
    std::thread::Builder::new().spawn(read)?;
    let (mut groups, mut expiry) = (BTreeSet::new(), None);
    loop {
        let left =
            expiry.map_or(Duration::MAX, |time: Instant| time.saturating_duration_since(Instant::now()));
        match lines.recv_timeout(left) {
            Ok(line) => match (line.strip_prefix('@').map(str::parse), line.parse::<i32>()) {
                (Some(Ok(millis)), _) => {
                    expiry = Instant::now().checked_add(Duration::from_millis(millis) + OVERDUE)
                }
                (_, Ok(started @ 2..)) => _ = groups.insert(started),
                (_, Ok(ended)) => _ = groups.remove(&ended.saturating_neg()),
                _ => {}
            },
            Err(RecvTimeoutError::Timeout) => {
                expiry = None;
                // A failure is ignored, because the command's programs must still be killed later.
                let _ = repaint_if_due(session);
            }
            Err(RecvTimeoutError::Disconnected) => {
                return Ok(groups.into_iter().filter_map(Pid::from_raw).collect());
            }
        }
    }
}

/// Returns how long the backlight's timer has left, if there is one, and the backlight that follows it.
fn repaint_if_due(session: &mut Session) -> Result<Option<(Duration, Backlight)>> {
    let saved = session.peek()?;
    let mut leases = saved.leases.clone();
    let was_cut_short = session.with_store(|store| {
        leases.remove_ended(|owner| store.is_alive(owner));
        Ok(store.was_cut_short())
    })?;
    if leases != saved.leases || was_cut_short {
        session.edit(|_| Ok(()))?;
    }
    Ok(leases
        .timer()
        .and_then(|timer| timer.until.as_ref())
        .map(|end| (end.time_left(), saved.screen.backlight)))
}
