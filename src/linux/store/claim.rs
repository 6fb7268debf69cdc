//! Marks for the parts of a saved screen that last only while their owner runs.

use std::fs::File;

use rustix::fs::{FlockOperation, OFlags, flock};

use super::{Store, unique_id};
use crate::Result;

/// A locked file, which the kernel unlocks however its owner ends.
pub struct Claim {
    id: u64,
    store: Store,
    _locked: File,
}

impl Claim {
    pub fn id(&self) -> u64 {
        self.id
    }
}

impl Drop for Claim {
    fn drop(&mut self) {
        self.store.remove_claim(self.id);
    }
}

impl Store {
    pub fn claim(&self) -> Result<Claim> {
        let (store, id) = (self.reopened()?, unique_id());
        let name = store.claim_name(id);
        let file = store.folder.create(&name)?;
        flock(&file, FlockOperation::NonBlockingLockExclusive)
            .map_err(|error| store.folder.failure("lock", &name, error.into()))?;
        Ok(Claim { id, store, _locked: file })
    }

    /// Whether the claim's owner still has it. One that was killed leaves a file, which this removes.
    pub fn is_claimed(&self, id: u64) -> bool {
        let Ok(file) = self.folder.open_plain(&self.claim_name(id), OFlags::RDONLY) else { return false };
        let is_locked = flock(file, FlockOperation::NonBlockingLockShared).is_err();
        if !is_locked {
            self.remove_claim(id);
        }
        is_locked
    }

    fn remove_claim(&self, id: u64) {
        self.folder.remove(&self.claim_name(id));
    }

    fn claim_name(&self, id: u64) -> String {
        self.name(&format!("cover-{id}"))
    }
}
