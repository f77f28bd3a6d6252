//! The progress bar, on a terminal.

use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

use crate::Progress;

/// Quicker work shows no bar.
const DELAY: Duration = Duration::from_millis(500);

pub(super) struct Bar {
    started: Instant,
    latest: Arc<Mutex<Option<Progress>>>,
    shown: Option<(ProgressBar, Progress)>,
}

impl Bar {
    pub(super) fn new() -> Self {
        Self { started: Instant::now(), latest: Arc::default(), shown: None }
    }

    pub(super) fn listener(&self) -> impl Fn(&Progress) + Send + Sync + use<> {
        let latest = self.latest.clone();
        move |progress| {
            *latest.lock().unwrap_or_else(PoisonError::into_inner) = Some(progress.clone())
        }
    }

    pub(super) fn draw(&mut self) {
        let latest = self.latest.lock().unwrap_or_else(PoisonError::into_inner).clone();
        let Some(progress) = latest.filter(|_| self.started.elapsed() >= DELAY) else { return };
        let same_stage = self.shown.take().and_then(|(bar, earlier)| {
            if earlier.stage == progress.stage && earlier.done <= progress.done {
                return Some(bar);
            }
            bar.finish_and_clear();
            None
        });
        let bar = same_stage.unwrap_or_else(|| {
            let style =
                ProgressStyle::with_template("{prefix} [{bar:24}] {pos}/{len} {msg}, {eta} left");
            let bar = ProgressBar::new(progress.total)
                .with_style(style.expect("the template is valid").progress_chars("=> "));
            let bar = bar
                .with_prefix(progress.stage)
                .with_message(progress.unit)
                .with_position(progress.done);
            bar.reset_eta();
            bar
        });
        bar.set_length(progress.total);
        bar.set_position(progress.done);
        self.shown = Some((bar, progress));
    }
}

impl Drop for Bar {
    fn drop(&mut self) {
        self.shown.iter().for_each(|(bar, _)| bar.finish_and_clear());
    }
}
