//! Gauss's theorem: if `R` has unique factorization, so has `R[x]`.

use bezout_traits::{
    FactorError, Monitor, Result, Ring, Split, Step, UniqueFactorization, factor_with, general,
    squarefree_with,
};

use super::{Poly, squarefree};

/// A coefficient ring that can split its polynomials, which makes `Poly<Self>` factor.
///
/// Factoring in `R` gives no algorithm for `R[x]` by itself, so a ring opts in. For a finite
/// field, [`Poly::split_over_finite_field`] is the whole implementation, and for a ring of
/// quadratic integers, [`Poly::split_over_quadratic`].
#[diagnostic::on_unimplemented(
    message = "polynomials over `{Self}` do not factor",
    note = "write `impl FactorPolynomials for {Self}` with `split_polynomial`",
    note = "for a finite field its body is `polynomial.split_over_finite_field(monitor)`"
)]
pub trait FactorPolynomials: UniqueFactorization {
    /// Splits a primitive, canonical polynomial of degree 2 or more, which need not be square-free.
    ///
    /// The rules are those of [`UniqueFactorization::split`].
    fn split_polynomial(polynomial: &Poly<Self>, monitor: &Monitor) -> Result<Split<Poly<Self>>>;

    /// Whether a primitive, canonical polynomial of degree 2 or more is irreducible.
    ///
    /// Override it where that is quicker to decide than to split.
    fn test_polynomial_irreducible(polynomial: &Poly<Self>, monitor: &Monitor) -> Result<bool> {
        general::is_irreducible_by_splitting(polynomial, monitor)
    }
}

impl<R: FactorPolynomials> UniqueFactorization for Poly<R> {
    fn split(&self, monitor: &Monitor) -> Result<Split<Self>> {
        let content = self.content();
        if !content.is_one() {
            let constant = |value| self.ring.constant(value);
            return split_off_content(&content, self.primitive_part(), constant, monitor);
        }
        match self.degree() {
            Some(1) => Ok(Split::Irreducible),
            _ => R::split_polynomial(self, monitor),
        }
    }

    fn split_squarefree(&self, monitor: &Monitor) -> Result<Vec<(Self, u64)>> {
        let by_factoring = |part: &Self| general::squarefree_by_factoring(part, monitor);
        let mut parts = squarefree::decompose(&self.primitive_part(), &by_factoring, monitor)?;
        let constants = squarefree_with(&self.content(), monitor)?.into_parts().1.into_iter();
        parts.extend(constants.map(|(part, exponent)| (self.ring.constant(part), exponent)));
        Ok(parts)
    }

    fn test_irreducible(&self, monitor: &Monitor) -> Result<bool> {
        match self.coefficients() {
            [constant] => constant.test_irreducible(monitor),
            _ if !self.content().is_one() => Ok(false),
            [_, _] => Ok(true),
            _ => R::test_polynomial_irreducible(self, monitor),
        }
    }
}

/// Splits `content * primitive` into the primes of the constant, and the primitive part.
pub(crate) fn split_off_content<R: UniqueFactorization, P>(
    content: &R,
    primitive: P,
    constant: impl Fn(R) -> P,
    monitor: &Monitor,
) -> Result<Split<P>> {
    monitor.record(|| Step::note(format!("The content is `{content}`.")));
    let ((unit, primes), mut rest) = match factor_with(content, &monitor.without_steps()) {
        Ok(factorization) => (factorization.into_parts(), Vec::new()),
        Err(FactorError::Stopped(partial)) => ((partial.unit, partial.factors), partial.unfactored),
        Err(error) => return Err(error.into()),
    };
    rest.push((unit, 1));
    let constants = |powers: Vec<(R, u64)>| {
        powers.into_iter().map(|(value, exponent)| (constant(value), exponent))
    };
    Ok(Split::Product {
        primes: constants(primes).collect(),
        rest: constants(rest).chain([(primitive, 1)]).collect(),
    })
}

impl<R: Ring> Poly<R> {
    /// The split into `primes`, whose product is an associate of the polynomial.
    pub(crate) fn split_into(&self, primes: Vec<(Self, u64)>) -> Result<Split<Self>> {
        let leading = |it: &Self| it.coefficient(it.degree().unwrap_or(0));
        let mut unit = leading(self);
        for (prime, exponent) in &primes {
            unit = unit.exact_div(&leading(prime).pow(*exponent))?;
        }
        Ok(Split::Product { primes, rest: vec![(self.ring.constant(unit), 1)] })
    }
}
