//! `Owner` shows that the process which holds a lease is still running.

use std::fs::File;

use rustix::fs::{FlockOperation, flock};

use super::files::{OWNER, Store, unique_id};
use crate::Result;

/// A locked file, which the kernel unlocks however its process ends.
pub struct Owner {
    id: u64,
    store: Store,
    file: File,
}

impl Owner {
    pub fn new(store: &Store) -> Result<Self> {
        let store = store.reopened()?;
        store.remove_dead_owners();
        // Retry, because until the file is locked another process may think its owner dead and remove it.
        let mut tries = 0;
        loop {
            let id = unique_id();
            let name = store.owner_name(id);
            let owner = Self { id, file: store.folder.create(&name)?, store: store.clone() };
            tries += 1;
            match flock(&owner.file, FlockOperation::NonBlockingLockExclusive) {
                Ok(()) if owner.is_in_place() => return Ok(owner),
                _ if tries < 5 => {}
                Ok(()) => {
                    return Err(store.folder.failure("keep", &name, std::io::ErrorKind::NotFound.into()));
                }
                Err(error) => return Err(store.folder.failure("lock", &name, error.into())),
            }
        }
    }

    pub fn id(&self) -> u64 {
        self.id
    }

    /// False once the file or its folder has been removed. Other processes then think that the owner has exited.
    pub fn is_in_place(&self) -> bool {
        self.store.is_in_place() && self.store.folder.has_as(&self.store.owner_name(self.id), &self.file)
    }
}

impl Drop for Owner {
    fn drop(&mut self) {
        self.store.folder.remove(&self.store.owner_name(self.id));
    }
}

impl Store {
    /// Removes the files of owners that were killed.
    pub fn remove_dead_owners(&self) {
        let prefix = self.name(OWNER);
        for name in self.folder.list(&prefix) {
            if let Ok(id) = name[prefix.len()..].parse() {
                self.is_alive(id);
            }
        }
    }
}
