//! Aligned memory that is recycled, since fresh pages cost as much as transforming them.

use std::cell::RefCell;
use std::ops::{Deref, DerefMut};

/// What each thread keeps for later: at most so many buffers, and so many doubles in all.
const SPARE_BUFFERS: usize = 24;
const SPARE_DOUBLES: usize = 8 << 20;

/// The doubles in a cache line.
const LINE: usize = 8;

thread_local! {
    static SPARE: RefCell<Vec<Vec<f64>>> = const { RefCell::new(Vec::new()) };
}

/// Doubles that start on a cache line.
pub(super) struct Buffer {
    storage: Vec<f64>,
    start: usize,
    length: usize,
}

impl Buffer {
    /// A buffer with any contents.
    pub(super) fn new(length: usize) -> Self {
        let needed = length + LINE;
        let recycled = SPARE.try_with(|spare| {
            let mut spare = spare.borrow_mut();
            let fits = |storage: &Vec<f64>| (needed..=needed + length / 2).contains(&storage.len());
            spare.iter().rposition(fits).map(|index| spare.remove(index))
        });
        let storage = recycled.ok().flatten().unwrap_or_else(|| vec![0.0; needed]);
        let start = (storage.as_ptr().addr() / size_of::<f64>()).wrapping_neg() % LINE;
        Self { storage, start, length }
    }
}

impl Drop for Buffer {
    fn drop(&mut self) {
        if self.storage.len() > SPARE_DOUBLES {
            return;
        }
        // A thread that is ending has no use for the buffer.
        let _ = SPARE.try_with(|spare| {
            let mut spare = spare.borrow_mut();
            spare.push(std::mem::take(&mut self.storage));
            while spare.len() > SPARE_BUFFERS
                || spare.iter().map(Vec::len).sum::<usize>() > SPARE_DOUBLES
            {
                spare.remove(0);
            }
        });
    }
}

impl Deref for Buffer {
    type Target = [f64];

    #[inline]
    fn deref(&self) -> &[f64] {
        &self.storage[self.start..][..self.length]
    }
}

impl DerefMut for Buffer {
    #[inline]
    fn deref_mut(&mut self) -> &mut [f64] {
        &mut self.storage[self.start..][..self.length]
    }
}
