//! Running a law so that neither a panic nor an endless loop takes the caller with it.

use std::cell::RefCell;
use std::fmt::Display;
use std::panic::{self, AssertUnwindSafe};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, Mutex, MutexGuard, Once, PoisonError};
use std::thread;
use std::time::Duration;

use super::case::{Check, Stop};
use super::{Failure, Verdict};
use crate::Monitor;

/// Time is counted in these, so that a suspended process is not taken for a stuck one.
const TICK: Duration = Duration::from_millis(50);

const STACK_BYTES: usize = 16 << 20;

/// What is known of the case that is running.
#[derive(Clone, Default)]
pub(super) struct Notes {
    /// Counts the cases, as a sign of life.
    case: u64,
    /// The ring of a rerun.
    pub(super) setting: Vec<(String, String)>,
    pub(super) inputs: Vec<(String, String)>,
    /// How many elements the law draws.
    pub(super) arity: usize,
}

/// What the thread that checks a law shares with the one that waits for it.
pub(super) struct Watch {
    pub(super) monitor: Monitor,
    pub(super) seed: u64,
    notes: Mutex<Notes>,
}

impl Watch {
    pub(super) fn notes(&self) -> MutexGuard<'_, Notes> {
        self.notes.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(super) fn expect_elements(&self, count: usize) {
        self.notes().arity = count;
    }

    /// Builds an input and notes it down.
    pub(super) fn input<T: Display>(&self, name: &str, build: impl FnOnce() -> T) -> T {
        self.notes().inputs.push((name.into(), "(the ring failed to build it)".into()));
        let value = build();
        let text = value.to_string();
        if let Some(input) = self.notes().inputs.last_mut() {
            input.1 = text;
        }
        value
    }

    /// Runs one case, with a panic as a broken law.
    pub(super) fn attempt(&self, case: &dyn Fn() -> Check) -> Check {
        let mut notes = self.notes();
        notes.case += 1;
        notes.inputs.clear();
        drop(notes);
        catch(case).unwrap_or_else(|reason| Err(Stop::Broken(reason)))
    }

    /// The case that ran last, as a counterexample.
    pub(super) fn failure(&self, reason: String) -> Failure {
        let Notes { mut setting, inputs, .. } = self.notes().clone();
        setting.extend(inputs);
        Failure { inputs: setting, reason, seed: self.seed }
    }
}

thread_local! {
    /// Where the last panic was; `None` on every thread but the kit's own.
    static PANIC_PLACE: RefCell<Option<String>> = const { RefCell::new(None) };
}

/// The result of `work`, or the place and the message of its panic.
fn catch<T>(work: impl FnOnce() -> T) -> Result<T, String> {
    panic::catch_unwind(AssertUnwindSafe(work)).map_err(|payload| {
        let literal = payload.downcast_ref::<&str>().copied();
        let message = literal.or(payload.downcast_ref::<String>().map(String::as_str));
        let place = PANIC_PLACE.replace(Some(String::new())).unwrap_or_default();
        format!("panicked{place}: {}", message.unwrap_or("no message"))
    })
}

/// Wraps the panic hook, which goes on hearing of every panic but those on the kit's threads.
fn silence_own_threads() {
    static WRAPPED: Once = Once::new();
    WRAPPED.call_once(|| {
        let hook = panic::take_hook();
        panic::set_hook(Box::new(move |panic| {
            let is_own = PANIC_PLACE.try_with(|place| place.borrow().is_some()).unwrap_or(false);
            match panic.location() {
                Some(location) if is_own => PANIC_PLACE.set(Some(format!(" at {location}"))),
                _ => hook(panic),
            }
        }));
    });
}

/// The verdict of `check`, and whether its thread had to be left running.
pub(super) fn supervise(
    seed: u64,
    timeout: Duration,
    check: Box<dyn FnOnce(&Watch) -> Verdict + Send>,
) -> (Verdict, bool) {
    if !thread::panicking() {
        silence_own_threads();
    }
    let watch = Arc::new(Watch { monitor: Monitor::new(), seed, notes: Mutex::default() });
    let (sender, receiver) = mpsc::channel();
    let shared = Arc::clone(&watch);
    let worker = thread::Builder::new().stack_size(STACK_BYTES).spawn(move || {
        PANIC_PLACE.set(Some(String::new()));
        // Cases catch their own panics. This is for those while a ring is set up.
        let verdict = catch(|| check(&shared));
        let _ = sender.send(verdict.unwrap_or_else(|why| Verdict::Failed(shared.failure(why))));
    });
    let failed = |reason| Verdict::Failed(watch.failure(reason));
    if let Err(error) = worker {
        return (failed(format!("no thread could be started to check it: {error}")), false);
    }
    let (mut case, mut waited) = (0, Duration::ZERO);
    loop {
        match receiver.recv_timeout(TICK) {
            Ok(verdict) => return (verdict, false),
            Err(RecvTimeoutError::Disconnected) => {
                return (failed("its thread died".into()), false);
            }
            Err(RecvTimeoutError::Timeout) => {}
        }
        let running = watch.notes().case;
        (case, waited) = (running, if running == case { waited + TICK } else { Duration::ZERO });
        if waited > timeout {
            let verdict = failed(format!("the case did not end within {timeout:?}"));
            watch.monitor.stop();
            return (verdict, receiver.recv_timeout(20 * TICK).is_err());
        }
    }
}
