//! Laws together with a ring to check them in.

use std::env::{self, VarError};
use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use quickcheck::Gen;

use super::draw::World;
use super::search::Tally;
use super::set::{Law, LawSet};
use super::watchdog::{Watch, supervise};
use super::{Outcome, Verdict};
use crate::{Error, Result, Ring};

const SEED_VARIABLE: &str = "BEZOUT_SEED";
const CASES_VARIABLE: &str = "BEZOUT_CASES";

/// Laws, a ring to check them in, and the settings of the search.
///
/// Each law runs on a thread of its own. A panic there fails the law and prints nothing: the
/// panic hook is wrapped, once, and still hears of the panics of all other threads.
#[derive(Clone)]
#[must_use = "a suite checks nothing until `outcomes` or `assert` is called"]
pub struct Suite<R: Ring> {
    laws: Vec<Law<R>>,
    world: World<R>,
    seed: u64,
    cases: u32,
    timeout: Duration,
}

impl<R: Ring> Suite<R> {
    pub(super) fn new(laws: LawSet<R>, context: R::Context) -> Self {
        let world = World { context, sampler: None, depth: 0 };
        Self { laws: laws.0, world, seed: 0, cases: 100, timeout: Duration::from_secs(20) }
    }

    /// Sets the seed, which decides every case. The default is 0.
    pub fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// Sets the number of random cases of a law, at least 1. The default is 100.
    ///
    /// Reruns and the laws of factoring and of long polynomials take a share of it.
    pub fn cases(self, cases: u32) -> Self {
        Self { cases: cases.max(1), ..self }
    }

    /// Sets how long one case may run before it fails its law. The default is 20 seconds.
    pub fn timeout(self, timeout: Duration) -> Self {
        Self { timeout, ..self }
    }

    /// Draws elements from `sampler` too, for those that small expressions in the generators miss.
    ///
    /// The integers in a sample should have at most `Gen::size` bits, which is few for factoring.
    pub fn sampler(
        mut self,
        sampler: impl Fn(&mut Gen, &R::Context) -> R + Send + Sync + 'static,
    ) -> Self {
        let context = self.world.context.clone();
        self.world.sampler = Some(Arc::new(move |random| sampler(random, &context)));
        self
    }

    /// Keeps the laws whose names `keep` accepts.
    pub fn filter(mut self, mut keep: impl FnMut(&str) -> bool) -> Self {
        self.laws.retain(|law| keep(&law.name));
        self
    }

    /// Takes the seed from `BEZOUT_SEED` and the cases from `BEZOUT_CASES`, where they are set.
    pub fn with_environment(self) -> Result<Self> {
        let seed = variable(SEED_VARIABLE)?.unwrap_or(self.seed);
        let cases = variable(CASES_VARIABLE)?.unwrap_or(self.cases);
        Ok(self.seed(seed).cases(cases))
    }

    /// The names of the laws, in the order in which they are checked.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.laws.iter().map(|law| law.name.as_str())
    }

    /// Checks the laws one by one, as the iterator is advanced.
    ///
    /// A case that neither ends nor heeds its monitor leaves its thread running until the process
    /// exits. The laws after it are then skipped.
    pub fn outcomes(&self) -> impl Iterator<Item = Outcome> {
        let mut stuck = None;
        self.laws.iter().map(move |law| {
            if let Some(stuck) = stuck {
                let verdict = Verdict::Skipped(format!("{stuck} is still running"));
                return Outcome { law: law.name.clone(), verdict };
            }
            let (run, world, cases) = (Arc::clone(&law.run), self.world.clone(), self.cases);
            let check = move |watch: &Watch| {
                let mut tally = Tally::default();
                let result = run(&world, cases.into(), watch, &mut tally);
                result.map_or_else(Verdict::Failed, |()| tally.verdict())
            };
            let (verdict, is_running) = supervise(self.seed, self.timeout, Box::new(check));
            stuck = is_running.then_some(&law.name);
            Outcome { law: law.name.clone(), verdict }
        })
    }

    /// Checks the laws for a test, [`with_environment`](Self::with_environment).
    ///
    /// It panics with every counterexample and the way to replay them, or if there is no law.
    #[track_caller]
    pub fn assert(self) {
        let suite = match self.with_environment() {
            Ok(suite) => suite,
            Err(error) => panic!("{error}"),
        };
        assert!(!suite.laws.is_empty(), "the suite has no law to check");
        let failed = suite.outcomes().filter(|outcome| outcome.failure().is_some());
        let report: String = failed.map(|outcome| format!("{outcome}\n")).collect();
        let Self { seed, cases, .. } = suite;
        assert!(
            report.is_empty(),
            "{report}replay with {SEED_VARIABLE}={seed} {CASES_VARIABLE}={cases}"
        );
    }
}

fn variable<T: std::str::FromStr>(name: &str) -> Result<Option<T>> {
    let text = match env::var(name) {
        Ok(text) => text,
        Err(VarError::NotPresent) => return Ok(None),
        Err(VarError::NotUnicode(text)) => text.to_string_lossy().into_owned(),
    };
    let kind = std::any::type_name::<T>();
    let malformed = |_| Error::malformed(format!("{name} must be a {kind}, not `{text}`"));
    text.parse().map(Some).map_err(malformed)
}

impl<R: Ring> fmt::Debug for Suite<R> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Suite")
            .field("context", &self.world.context)
            .field("laws", &self.laws.len())
            .field("seed", &self.seed)
            .field("cases", &self.cases)
            .finish_non_exhaustive()
    }
}
