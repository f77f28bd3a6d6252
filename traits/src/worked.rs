//! Computations together with their working, as a textbook would show it.
//!
//! Each function here returns what its namesake at the crate's root returns.

use std::fmt::{self, Display};

use crate::engine::{congruence, crt::merge_in_turn, working};
use crate::{
    Congruence, CrtError, EuclideanDomain, FactorError, Factorization, Monitor, NotInvertible,
    Result, Step, UniqueFactorization, Xgcd, factor_with,
};

/// A result and the steps that led to it. `Display` prints the steps, a line each.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Worked<T> {
    /// The result.
    pub result: T,
    /// The working.
    pub steps: Vec<Step>,
}

impl<T> Worked<T> {
    /// Runs any computation that takes a [`Monitor`], and keeps the steps that it records.
    pub fn record(compute: impl FnOnce(&Monitor) -> T) -> Self {
        let monitor = Monitor::new().with_steps();
        let result = compute(&monitor);
        Self { result, steps: monitor.take_steps() }
    }

    /// The steps as LaTeX, which needs the `amsmath` package.
    pub fn to_latex(&self) -> String {
        self.steps.iter().map(|step| step.to_latex() + "\n").collect()
    }
}

impl<T> Display for Worked<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.steps.iter().try_for_each(|step| writeln!(formatter, "{step}"))
    }
}

/// The gcd, with the division rows.
pub fn gcd<R: EuclideanDomain>(a: &R, b: &R) -> Worked<R> {
    Worked::record(|monitor| working::gcd(a, b, monitor))
}

/// The extended gcd, with the division rows and the back-substitution.
///
/// ```
/// # use bezout_impls::*;
/// # use bezout_traits::*;
/// let worked = worked::xgcd(&Gaussian::new(11, 18), &Gaussian::new(8, -3));
/// assert_eq!(worked.steps[1], Step::equation("11 + 18*i", "2*i*(8 - 3*i) + (5 + 2*i)"));
/// println!("{}", worked.to_latex());
/// ```
pub fn xgcd<R: EuclideanDomain>(a: &R, b: &R) -> Worked<Xgcd<R>> {
    Worked::record(|monitor| working::xgcd(a, b, Some(monitor)))
}

/// The inverse, with the extended gcd that finds it.
pub fn inverse_mod<R: EuclideanDomain>(
    element: &R,
    modulus: &R,
) -> Worked<Result<R, NotInvertible<R>>> {
    Worked::record(|monitor| congruence::inverse_mod_with(element, modulus, Some(monitor)))
}

/// The solutions of `a*x ≡ b`, with the extended gcd that finds them.
pub fn solve_congruence<R: EuclideanDomain>(
    a: &R,
    b: &R,
    modulus: &R,
) -> Worked<Result<Congruence<R>>> {
    Worked::record(|monitor| congruence::solve_congruence_with(a, b, modulus, Some(monitor)))
}

/// The solutions of a system, with each merge of two congruences.
pub fn crt<R: EuclideanDomain>(
    system: &[Congruence<R>],
) -> Worked<Result<Congruence<R>, CrtError<R>>> {
    Worked::record(|monitor| merge_in_turn(system, Some(monitor)))
}

/// The factorization, with its stages.
pub fn factor<R: UniqueFactorization>(
    element: &R,
) -> Worked<Result<Factorization<R>, FactorError<R>>> {
    Worked::record(|monitor| factor_with(element, monitor))
}
