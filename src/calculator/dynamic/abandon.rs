//! Ending a computation that nobody waits for any more.

use std::cell::OnceCell;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

thread_local! {
    static ABANDONED: OnceCell<Arc<AtomicBool>> = const { OnceCell::new() };
}

/// Once `flag` is set, the next ring operation on this thread unwinds it.
pub(crate) fn watch(flag: Arc<AtomicBool>) {
    ABANDONED.with(|cell| _ = cell.set(flag));
}

#[inline]
pub(super) fn check() {
    if ABANDONED.with(|cell| cell.get().is_some_and(|flag| flag.load(Ordering::Relaxed))) {
        std::panic::resume_unwind(Box::new(()));
    }
}
