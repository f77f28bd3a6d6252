//! A field of fractions as a ring of coefficients: by Gauss's lemma, the work is done in `R[x]`.

use bezout_traits::{GcdDomain, Monitor, Result, Ring, Split, derive_ring_part, factor_with, lcm};

use super::{Fraction, cancel};
use crate::{FactorPolynomials, Poly, PolyRing};

/// A polynomial over `R` and a denominator, for coefficients of which there is one at least.
fn cleared<R: GcdDomain>(coefficients: &[Fraction<R>]) -> (Poly<R>, R) {
    let context = coefficients[0].context();
    let denominators = coefficients.iter().map(Fraction::denominator).filter(|it| !it.is_one());
    let common = denominators.fold(R::one_in(&context), |common, next| lcm(&common, next));
    let whole = |value: &Fraction<R>| cancel(&common, &value.denominator) * &value.numerator;
    (PolyRing::new(context).trusted(coefficients.iter().map(whole).collect()), common)
}

fn monic<R: GcdDomain>(polynomial: &Poly<R>) -> Vec<Fraction<R>> {
    let leading = Fraction::whole(polynomial.coefficient(polynomial.degree().unwrap_or(0)));
    polynomial
        .coefficients()
        .iter()
        .map(|value| Fraction::whole(value.clone()) / &leading)
        .collect()
}

impl<R: GcdDomain> GcdDomain for Fraction<R> {
    derive_ring_part!(field_gcd);

    fn polynomial_gcd(left: &[Self], right: &[Self]) -> Option<Vec<Self>> {
        Some(monic(&cleared(left).0.gcd(&cleared(right).0)))
    }

    fn polynomial_resultant(left: &[Self], right: &[Self]) -> Option<Self> {
        let ((first, first_scale), (second, second_scale)) = (cleared(left), cleared(right));
        let scale =
            first_scale.pow(right.len() as u64 - 1) * second_scale.pow(left.len() as u64 - 1);
        Self::new(first.resultant(&second), scale).ok()
    }
}

impl<R: FactorPolynomials> FactorPolynomials for Fraction<R> {
    fn split_polynomial(polynomial: &Poly<Self>, monitor: &Monitor) -> Result<Split<Poly<Self>>> {
        let primitive = cleared(polynomial.coefficients()).0.primitive_part();
        let factorization = factor_with(&primitive, &monitor.without_steps())?;
        let raise = |(prime, count): &(_, u64)| (polynomial.with(monic(prime)), *count);
        polynomial.split_into(factorization.factors().iter().map(raise).collect())
    }
}
