//! One try of a law: its inputs, and the ways in which it can end.

use std::fmt::Display;

use num_bigint::BigInt;
use quickcheck::Gen;

use super::draw::{Plan, Recipe, Shape, Source, below};
use super::watchdog::Watch;
use crate::text::brief;
use crate::{Error, ErrorKind, FactorError, Monitor, Ring};

/// Why a case did not confirm its law.
pub(super) enum Stop {
    /// The law says nothing of it, for this reason.
    Vacuous(&'static str),
    /// The ring said that it cannot do the work.
    Declined(String),
    Broken(String),
}

pub(super) type Check<T = ()> = Result<T, Stop>;

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        match error.kind() {
            ErrorKind::Unsupported | ErrorKind::Limit => Self::Declined(error.to_string()),
            _ => Self::Broken(format!("an error came back: {error}")),
        }
    }
}

impl<R: Display> From<FactorError<R>> for Stop {
    fn from(error: FactorError<R>) -> Self {
        Error::from(error).into()
    }
}

/// Breaks the law, with a formatted reason, unless the condition holds.
macro_rules! require {
    ($condition:expr, $($reason:tt)+) => {
        if !$condition {
            return Err($crate::laws::case::Stop::Broken(format!($($reason)+)));
        }
    };
}

pub(super) use require;

/// Breaks the law unless two values, each given after its formula, are equal.
pub(super) fn equal<T: PartialEq + Display>(
    first: &str,
    left: &T,
    second: &str,
    right: &T,
) -> Check {
    if left == right { Ok(()) } else { Err(unequal(first, left, second, right)) }
}

fn unequal(first: &str, left: &dyn Display, second: &str, right: &dyn Display) -> Stop {
    let describe = |formula: &str, value: String| {
        if formula == value {
            format!("it should be {value}")
        } else {
            format!("{formula} = {value}")
        }
    };
    Stop::Broken(format!("{first} = {}, but {}", brief(left), describe(second, brief(right))))
}

/// Passes over a case that does not meet the law's condition.
pub(super) fn assume(condition: bool) -> Check {
    if condition { Ok(()) } else { Err(Stop::Vacuous("no case meets its conditions")) }
}

/// Passes over a fact that the ring does not state.
pub(super) fn stated<T>(fact: Option<T>) -> Check<T> {
    fact.ok_or(Stop::Vacuous("the ring does not state it"))
}

/// Hands a law its inputs, and notes them down for the report.
pub(super) struct Case<'a, R: Ring> {
    pub(super) source: &'a Source<R>,
    pub(super) plan: &'a Plan,
    pub(super) watch: &'a Watch,
}

impl<R: Ring> Case<'_, R> {
    pub(super) fn context(&self) -> &R::Context {
        &self.source.world.context
    }

    pub(super) fn shape(&self) -> &Shape {
        &self.source.shape
    }

    /// The watchdog stops it when the case runs out of time.
    pub(super) fn monitor(&self) -> &Monitor {
        &self.watch.monitor
    }

    pub(super) fn constant(&self, n: i64) -> R {
        self.source.integer(n)
    }

    pub(super) fn image(&self, n: &BigInt) -> R {
        R::from_integer(n, self.context())
    }

    /// Elements named a, b, c and d.
    pub(super) fn elements<const N: usize>(&self) -> [R; N] {
        let mut elements = self.element_list(N).into_iter();
        std::array::from_fn(|_| elements.next().expect("a plan has recipes for every law"))
    }

    fn element_list(&self, count: usize) -> Vec<R> {
        self.watch.expect_elements(count);
        let mut elements = Vec::new();
        for (recipe, name) in self.plan.elements[..count].iter().zip(["a", "b", "c", "d"]) {
            let element = self.watch.input(name, || self.build(recipe, &elements));
            elements.push(element);
        }
        elements
    }

    fn build(&self, recipe: &Recipe, earlier: &[R]) -> R {
        self.source.build(recipe, earlier, &self.plan.shared, self.plan.bits)
    }

    /// Integers named n and m.
    pub(super) fn integers<const N: usize>(&self) -> [BigInt; N] {
        let integer = |index: usize| self.plan.integers[index].0.clone();
        std::array::from_fn(|index| self.watch.input(["n", "m"][index], || integer(index)))
    }

    /// An exponent named n, of up to 70 bits if `may_be_large` and otherwise below 6.
    pub(super) fn exponent(&self, may_be_large: bool) -> crate::BigUint {
        let bound = if may_be_large { 1 << 70 } else { 6_u128 };
        self.watch.input("n", || self.plan.integers[0].0.magnitude() % bound)
    }

    /// A unit named u.
    pub(super) fn unit(&self) -> R {
        self.watch.input("u", || self.source.unit(self.plan.integers[2].low_word() as usize))
    }

    /// Coefficient lists named f, g and h, which do not end in 0, of lengths from 1 to `longest`.
    pub(super) fn polynomials<const N: usize>(&self, longest: [usize; N]) -> [Vec<R>; N] {
        let mut palette: Vec<R> =
            self.plan.palette.iter().map(|recipe| self.build(recipe, &[])).collect();
        // All coefficients -1 is the worst case for a sum that is reduced late.
        match palette.len() {
            0 | 1 => palette.push(self.constant(-1)),
            _ => palette.extend([0, 1].map(|n| self.constant(n))),
        }
        if self.plan.palette.len() == 1 && self.plan.integers[2].low_word() % 2 == 1 {
            palette.remove(0);
        }
        std::array::from_fn(|index| self.polynomial(&palette, index, longest[index]))
    }

    fn polynomial(&self, palette: &[R], index: usize, longest: usize) -> Vec<R> {
        let seed = self.plan.integers[1].low_word() ^ index as u64;
        let random = &mut Gen::from_size_and_seed(1, seed);
        let length = 1 + ((longest * usize::from(self.plan.lengths[index])) >> 16);
        let mut coefficients: Vec<R> =
            (0..length).map(|_| palette[below(random, palette.len())].clone()).collect();
        if coefficients[length - 1].is_zero() {
            coefficients[length - 1] = self.constant(1);
        }
        self.watch.input(["f", "g", "h"][index], || {
            const SHOWN: usize = 8;
            let head: Vec<_> = coefficients.iter().take(SHOWN).map(brief).collect();
            let tail =
                if length > SHOWN { format!(", ... {length} in all") } else { String::new() };
            format!("[{}{tail}]", head.join(", "))
        });
        coefficients
    }
}
