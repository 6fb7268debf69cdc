//! What processes that share a display keep in its folder: the saved screen, the lock, mailboxes and values.

mod files;
mod folder;
mod format;
mod leases;
mod lock;
#[cfg(feature = "cli")]
mod mailbox;
mod moment;
#[cfg(feature = "cli")]
mod owner;
mod permissions;
mod saved;
#[cfg(feature = "cli")]
mod values;

pub use files::Store;
pub use folder::numbers_in;
pub use lock::{Attempt, Locks};
pub use moment::Moment;
pub use permissions::{Permissions, group_name};
pub use saved::{Repair, Saved};

#[cfg(feature = "cli")]
pub use self::{
    leases::{Lease, Rank},
    mailbox::Mailbox,
    owner::Owner,
    values::{VALUES_TOPIC, ValueChange, ValueName, check_value},
};
