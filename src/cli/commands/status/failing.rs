//! Fields that have no value in a running `status`. A service is sandboxed, so only it can say which those are.

use std::time::Duration;

use rustix::event::poll;
use rustix::io::Errno;
use rustix::net::{AddressFamily, SocketType, socket};

use super::plan::rows_topic;
use crate::Result;
use crate::cli::session::readable;
use crate::linux::device::machine::{Machine, Sandbox};
use crate::linux::store::Store;

const ANSWER_TOPIC: &str = "failing";
/// A `status` that is suspended, or older than 0.4.0, never answers.
const ANSWER_TIMEOUT: Duration = Duration::from_secs(1);

/// Adds the cure to a command's reason for failing, in a service that may not use the network.
pub fn with_advice(reason: String) -> String {
    let is_offline =
        || socket(AddressFamily::INET, SocketType::DGRAM, None).err() == Some(Errno::AFNOSUPPORT);
    if !reason.to_lowercase().contains("command:") || !is_offline() {
        return reason;
    }
    let Some(Sandbox::Unit(unit)) = Machine::this().sandbox else { return reason };
    format!(
        "{reason}; if it needs the network, copy network.conf or internet.conf from /usr/share/doc/lcdctl/examples to \
         /etc/systemd/system/{unit}.d/"
    )
}

/// Asks the `status` on these rows for a line about each field that fails.
pub fn ask_for_failing_fields(store: &Store, (first, last): (usize, usize)) -> Result<Vec<String>> {
    let mut mailbox = store.listen(ANSWER_TOPIC, 0)?;
    store.post_to_top(&rows_topic(first, last), b"?");
    let _ = poll(&mut [readable(&mailbox)], ANSWER_TIMEOUT.try_into().ok().as_ref());
    let answer = String::from_utf8_lossy(&mailbox.receive()).into_owned();
    Ok(answer.lines().filter(|line| !line.is_empty()).map(String::from).collect())
}

pub fn answer(store: &Store, reasons: Vec<String>) {
    let lines: Vec<_> = reasons.into_iter().map(with_advice).collect();
    store.post(ANSWER_TOPIC, (lines.join("\n") + "\n").as_bytes());
}
