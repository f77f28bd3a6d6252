//! Looking for a counterexample, and shrinking it.

use num_traits::ToPrimitive;

use super::case::{Check, Stop};
use super::draw::{Effort, Plan, Recipe, Shape};
use super::watchdog::Watch;
use super::{Failure, Verdict};

/// The most choices of elements that are all tried: for a law of sums and products, for any other
/// law, and in a rerun.
const EXHAUSTIVE: u64 = 4096;
const EXHAUSTIVE_WITH_DIVISION: u64 = 1024;
const EXHAUSTIVE_IN_A_RERUN: u64 = 256;

/// The most cases that shrinking runs.
const SHRINK_ATTEMPTS: usize = 4000;

/// The search for a counterexample to one law in one ring.
pub(super) struct Search<'a> {
    pub(super) law: &'a dyn Fn(&Plan) -> Check,
    pub(super) effort: Effort,
    pub(super) shape: &'a Shape,
    /// Whether `element_at` lists the ring.
    pub(super) is_numbered: bool,
    pub(super) watch: &'a Watch,
}

/// What the cases so far have shown, in all the rings of a rerun together.
#[derive(Default)]
pub(super) struct Tally {
    confirmed: u64,
    was_sampled: bool,
    vacuous: Option<&'static str>,
    declined: Option<String>,
}

impl Tally {
    pub(super) fn verdict(self) -> Verdict {
        match (self.declined, self.confirmed) {
            (Some(reason), _) => Verdict::Skipped(reason),
            (None, 0) => Verdict::Skipped(self.vacuous.unwrap_or("there is no such ring").into()),
            (None, cases) => Verdict::Passed { cases, is_exhaustive: !self.was_sampled },
        }
    }
}

/// FNV-1a, which unlike the standard hasher stays the same from one release of Rust to the next.
pub(super) fn mix(seed: u64, bytes: &[u8]) -> u64 {
    let step = |hash: u64, byte: &u8| (hash ^ u64::from(*byte)).wrapping_mul(0x100_0000_01b3);
    seed.to_le_bytes().iter().chain(bytes).fold(0xcbf2_9ce4_8422_2325, step)
}

impl Search<'_> {
    pub(super) fn run(&self, cases: u64, seed: u64, tally: &mut Tally) -> Result<(), Failure> {
        let cases = cases.div_ceil(self.shape.bulk().min(8));
        let cases = match self.effort {
            Effort::Arithmetic | Effort::Division => cases,
            Effort::Factoring => cases.div_ceil(2),
            Effort::Polynomials => cases.div_ceil(8),
        };
        let plan = |index: u64| {
            self.shape.plan(self.effort, index, cases, mix(seed, &index.to_le_bytes()))
        };
        self.try_plan(&plan(0), tally)?;
        let notes = self.watch.notes().clone();
        if notes.inputs.is_empty() {
            return Ok(());
        }
        let arity = notes.arity as u32;
        let fits = |radix: u64, most: u64| radix.checked_pow(arity).is_some_and(|n| n <= most);
        let size = self.shape.cardinality.as_ref().and_then(ToPrimitive::to_u64);
        let most = match self.effort {
            _ if self.shape.depth > 0 => EXHAUSTIVE_IN_A_RERUN,
            Effort::Arithmetic => EXHAUSTIVE,
            _ => EXHAUSTIVE_WITH_DIVISION,
        };
        let size = size.filter(|&size| self.is_numbered && arity > 0 && fits(size, most));
        tally.was_sampled |= size.is_none();
        // Every choice of elements, or else every choice of a few small ones.
        let (radix, recipe): (u64, fn(u64) -> Recipe) = match size {
            Some(size) => (size, Recipe::numbered),
            None => {
                let radix = (1..=Recipe::SMALL).rfind(|&radix| fits(radix, 3 * cases / 2));
                (radix.unwrap_or(1), Recipe::small)
            }
        };
        let mut listed = plan(0);
        for choice in 0..if arity > 0 { radix.pow(arity) } else { 0 } {
            let digit = |place| recipe(choice / radix.pow(place) % radix);
            listed.elements = (0..arity).map(digit).collect();
            self.try_plan(&listed, tally)?;
        }
        (1..cases).try_for_each(|index| self.try_plan(&plan(index), tally))
    }

    fn try_plan(&self, plan: &Plan, tally: &mut Tally) -> Result<(), Failure> {
        match self.attempt(plan) {
            Ok(()) => tally.confirmed += 1,
            Err(Stop::Vacuous(reason)) => tally.vacuous = Some(reason),
            Err(Stop::Declined(reason)) => tally.declined = Some(reason),
            Err(Stop::Broken(reason)) => return Err(self.shrink(plan.clone(), reason)),
        }
        Ok(())
    }

    fn attempt(&self, plan: &Plan) -> Check {
        self.watch.attempt(&|| {
            self.watch.monitor.check()?;
            (self.law)(plan)
        })
    }

    fn shrink(&self, mut plan: Plan, reason: String) -> Failure {
        let length = |failure: &Failure| -> usize {
            failure.inputs.iter().map(|(_, value)| value.len()).sum()
        };
        let mut smallest = self.watch.failure(reason);
        let arity = self.watch.notes().arity;
        let mut candidates = plan.simpler(arity);
        for _ in 0..SHRINK_ATTEMPTS {
            let Some(candidate) = candidates.next() else { break };
            if self.watch.monitor.is_stopped() {
                break;
            }
            if let Err(Stop::Broken(reason)) = self.attempt(&candidate) {
                // A simpler recipe can make a longer element, on the way to a shorter one.
                let failure = self.watch.failure(reason);
                if length(&failure) <= length(&smallest) {
                    smallest = failure;
                }
                plan = candidate;
                candidates = plan.simpler(arity);
            }
        }
        smallest
    }
}
