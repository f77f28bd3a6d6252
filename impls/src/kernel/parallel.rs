//! Threads for large jobs only: a small one, or any on a single thread, never enters the pool.

use std::sync::Mutex;

use rayon::prelude::*;

/// Whether a job that is `large` should be shared out.
pub(crate) fn is_worthwhile(large: bool) -> bool {
    large && rayon::current_num_threads() > 1
}

/// Runs a job of many parallel parts inside the pool, where handing over a part wakes no thread.
pub(crate) fn within<T: Send>(large: bool, job: impl FnOnce() -> T + Send) -> T {
    if !is_worthwhile(large) {
        return job();
    }
    let (mut job, mut value) = (Some(job), None);
    join(&mut || value = job.take().map(|job| job()), &mut || ());
    value.expect("the job has run")
}

/// The values of `task` at 0 and 1.
pub(crate) fn pair<T: Send>(large: bool, task: &(dyn Fn(usize) -> T + Sync)) -> [T; 2] {
    if !is_worthwhile(large) {
        return [task(0), task(1)];
    }
    let mut values = [None, None];
    let [first, second] = &mut values;
    join(&mut || *first = Some(task(0)), &mut || *second = Some(task(1)));
    values.map(|value| value.expect("both tasks have run"))
}

/// The values of `task` at `0..count`, in order.
pub(crate) fn map<T: Send>(
    large: bool,
    count: usize,
    task: &(dyn Fn(usize) -> T + Sync),
) -> Vec<T> {
    if count < 2 || !is_worthwhile(large) {
        return (0..count).map(task).collect();
    }
    let slots: Vec<_> = (0..count).map(|_| Mutex::new(None)).collect();
    for_each(count, &|index| {
        *slots[index].lock().expect("one task has the slot") = Some(task(index))
    });
    let value = |slot: Mutex<Option<T>>| slot.into_inner().ok().flatten();
    slots.into_iter().map(|slot| value(slot).expect("every task has run")).collect()
}

// These two are not generic, so that rayon is compiled once and not for every ring.
fn join(left: &mut (dyn FnMut() + Send), right: &mut (dyn FnMut() + Send)) {
    rayon::join(left, right);
}

fn for_each(count: usize, task: &(dyn Fn(usize) + Sync)) {
    (0..count).into_par_iter().for_each(task);
}
