//! `repaint`: the helper process. It waits for the command that started it to exit, and then cleans up.
//!
//! An expired lease stays visible until a repaint, and no other command may come to do one.

use std::collections::BTreeSet;
use std::io::BufRead;
use std::time::{Duration, Instant};

use anyhow::Result;
use rustix::process::{Pid, Signal, kill_process_group};

use crate::cli::session::{FirstFrame, Session, TIMER_TOPIC, Work};
use crate::linux::store::Moment;

/// When a process is killed, the kernel may close its pipe to us before the file that shows that it is alive.
const EXIT_TIME: Duration = Duration::from_millis(50);

#[derive(clap::Args)]
pub struct Args {
    /// The display's name in the config
    #[arg(long)]
    pub name: Option<String>,
}

pub fn run(session: &mut Session) -> Result<()> {
    // Started as /proc/self/exe, it would be listed as `exe`.
    let _ = rustix::thread::set_name(c"lcdctl");
    for group in groups_left_running() {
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
        while let Some(left) = repaint_if_due(session)? {
            if !session.is_newest_listener(TIMER_TOPIC) {
                return Ok(());
            }
            session.wait(&[], Some(Instant::now() + left))?;
            session.take_messages(TIMER_TOPIC);
        }
        session.listen(&[])?;
    }
    Ok(())
}

/// Reads standard input to its end. The command writes `+N` when it starts process group N, and `-N` when that ends.
fn groups_left_running() -> impl Iterator<Item = Pid> {
    let mut groups = BTreeSet::new();
    for line in std::io::stdin().lock().lines().map_while(Result::ok) {
        match line.parse::<i32>() {
            Ok(started @ 2..) => groups.insert(started),
            Ok(ended) => groups.remove(&ended.saturating_neg()),
            Err(_) => continue,
        };
    }
    groups.into_iter().filter_map(Pid::from_raw)
}

/// Returns how long the backlight's timer has left, if there is one.
fn repaint_if_due(session: &mut Session) -> Result<Option<Duration>> {
    let saved = session.peek()?;
    let mut leases = saved.leases.clone();
    let was_cut_short = session.with_store(|store| {
        leases.remove_ended(|owner| store.is_alive(owner));
        Ok(store.was_cut_short())
    })?;
    if leases != saved.leases || was_cut_short {
        session.edit(|_| Ok(()))?;
    }
    Ok(leases.timer().and_then(|timer| timer.until.as_ref()).map(Moment::time_left))
}
