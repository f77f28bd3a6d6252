//! Sets of laws, by level, and their reruns on rings built over a ring.

use std::sync::Arc;

use num_bigint::BigUint;
use quickcheck::Gen;

use super::case::{Case, Check, Stop, equal};
use super::draw::{Effort, Number, Plan, Sampler, Source, World};
use super::search::{Search, Tally, mix};
use super::watchdog::Watch;
use super::{Failure, Suite, statements};
use crate::{
    EuclideanDomain, Field, GcdDomain, IntegralDomain, Result, Ring, UniqueFactorization,
    for_each_law,
};

/// Checks a law in one ring, with about so many cases.
type Run<R> = dyn Fn(&World<R>, u64, &Watch, &mut Tally) -> Result<(), Failure> + Send + Sync;

#[derive(Clone)]
pub(super) struct Law<R: Ring> {
    pub(super) name: String,
    pub(super) run: Arc<Run<R>>,
}

/// What `bezout::laws::Laws` is made of.
#[derive(Clone)]
pub struct LawSet<R: Ring>(pub(super) Vec<Law<R>>);

/// Finds contexts from the name of a law, the context of `R` and some small elements.
type Contexts<R, C> = fn(&str, &<R as Ring>::Context, &[R]) -> Vec<C>;

type Statement<R> = fn(&Case<R>) -> Check;

macro_rules! add {
    ($set:ident, $unit:expr; $($module:ident::$law:ident: $effort:ident,)*) => {
        $($set.add(stringify!($law), Effort::$effort, $unit, statements::$module::$law);)*
    };
}

macro_rules! level {
    ($level:ident: $bound:ident $(, after $below:ident)? $(, before $later:ident)?) => {
        /// Adds the laws of this level and of those below it.
        #[must_use]
        pub fn $level(self) -> Self
        where
            R: $bound,
        {
            let mut set = self$(.$below())?;
            for_each_law!($level, [add] set, Some(R::normalizing_unit););
            set$(.$later())?
        }
    };
}

impl<R: Ring> LawSet<R> {
    /// No laws.
    pub fn empty() -> Self {
        Self(Vec::new())
    }

    /// The laws of every ring. `read` is the parser, which this crate does not have.
    pub fn ring(read: fn(&str, &R::Context) -> Result<R>) -> Self {
        let mut set = Self::empty();
        for_each_law!(ring, [add] set, None;);
        let reads_back = move |case: &Case<R>| {
            let [a] = case.elements();
            let unreadable = |error| {
                Stop::Broken(format!("{error} (`generators` must list each name that is printed)"))
            };
            let read = read(&a.to_string(), case.context()).map_err(unreadable)?;
            equal("its printed form, read back,", &read, "a", &a)
        };
        set.add_boxed("printed_form_reads_back", Effort::Arithmetic, None, Box::new(reads_back));
        set
    }

    level!(integral_domain: IntegralDomain);
    level!(gcd_domain: GcdDomain, after integral_domain);
    // A faulty division breaks the gcds too, and the cause should be reported first.
    level!(euclidean_domain: EuclideanDomain, after integral_domain, before gcd_domain);
    level!(field: Field, after euclidean_domain);
    level!(unique_factorization: UniqueFactorization, after gcd_domain);

    /// Adds `laws`, for rings built over this one, into which `embed` takes an element.
    #[must_use]
    pub fn rerun<S: Ring>(
        mut self,
        prefix: &str,
        laws: LawSet<S>,
        contexts: Contexts<R, S::Context>,
        embed: fn(R, &S::Context) -> S,
    ) -> Self {
        for Law { name, run } in laws.0 {
            let full_name = format!("{prefix}::{name}");
            let rerun = move |world: &World<R>, cases: u64, watch: &Watch, tally: &mut Tally| {
                let source = Source::new(world.clone(), None);
                let contexts = contexts(&name, &world.context, &samples(&source, watch.seed));
                let cases = cases.div_ceil(3 * contexts.len().max(1) as u64).max(cases.min(12));
                let is_choice = contexts.len() > 1;
                for context in contexts {
                    let outer = watch.notes().setting.len();
                    let setting = is_choice.then(|| ("ring".into(), format!("{context:?}")));
                    watch.notes().setting.extend(setting);
                    let sampler = inherited_sampler(&source, context.clone(), embed);
                    run(&World { context, sampler, depth: world.depth + 1 }, cases, watch, tally)?;
                    watch.notes().setting.truncate(outer);
                }
                Ok(())
            };
            self.insert(full_name, Arc::new(rerun));
        }
        self
    }

    /// The laws, to be checked in the ring with this context.
    pub fn on(self, context: R::Context) -> Suite<R> {
        Suite::new(self, context)
    }

    fn insert(&mut self, name: String, run: Arc<Run<R>>) {
        if self.0.iter().all(|law| law.name != name) {
            self.0.push(Law { name, run });
        }
    }

    fn add(
        &mut self,
        name: &'static str,
        effort: Effort,
        unit: Option<fn(&R) -> R>,
        law: Statement<R>,
    ) {
        self.add_boxed(name, effort, unit, Box::new(law));
    }

    fn add_boxed(
        &mut self,
        name: &'static str,
        effort: Effort,
        normalizing_unit: Option<fn(&R) -> R>,
        law: Box<BoxedStatement<R>>,
    ) {
        let run = move |world: &World<R>, cases: u64, watch: &Watch, tally: &mut Tally| {
            let source = &Source::new(world.clone(), normalizing_unit);
            let law = &|plan: &Plan| law(&Case { source, plan, watch });
            let is_numbered = R::element_at(&BigUint::ZERO, &world.context).is_some();
            let search = Search { law, effort, shape: &source.shape, is_numbered, watch };
            search.run(cases, mix(watch.seed, name.as_bytes()), tally)
        };
        self.insert(name.into(), Arc::new(run));
    }
}

type BoxedStatement<R> = dyn Fn(&Case<R>) -> Check + Send + Sync;

/// A few small elements, for moduli.
fn samples<R: Ring>(source: &Source<R>, seed: u64) -> Vec<R> {
    let random = &mut Gen::from_size_and_seed(2, seed);
    (0..12).map(|index| source.unrelated(random, 2 + index / 4)).collect()
}

/// Carries over the elements that generators may not reach: the sampled and the numbered ones.
fn inherited_sampler<R: Ring, S: Ring>(
    source: &Source<R>,
    context: S::Context,
    embed: fn(R, &S::Context) -> S,
) -> Option<Sampler<S>> {
    let World { context: base, sampler, .. } = source.world.clone();
    if let Some(sampler) = sampler {
        return Some(Arc::new(move |random| embed(sampler(random), &context)));
    }
    let count = source.shape.cardinality.clone()?;
    Some(Arc::new(move |random| {
        let index = Number::wide(random).0.magnitude() % &count;
        embed(R::element_at(&index, &base).unwrap_or_else(|| R::one_in(&base)), &context)
    }))
}
