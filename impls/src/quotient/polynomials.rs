//! A quotient as a ring of coefficients.

use bezout_traits::{EuclideanDomain, Field, GcdDomain, Monitor, Result, Split, derive_ring_part};

use super::{IdealKind, Quotient, QuotientField};
use crate::poly::arithmetic;
use crate::{FactorPolynomials, Poly};

/// Multiplies in `R[x]`, so that each coefficient is reduced once.
pub(super) fn product<R: EuclideanDomain, K: IdealKind>(
    left: &[Quotient<R, K>],
    right: &[Quotient<R, K>],
) -> Option<Vec<Quotient<R, K>>> {
    let ring = &left.first()?.ring;
    let lift = |classes: &[Quotient<R, K>]| {
        classes.iter().map(|class| class.value.clone()).collect::<Vec<_>>()
    };
    let product = arithmetic::multiply(&lift(left), &lift(right));
    Some(product.iter().map(|coefficient| ring.element(coefficient)).collect())
}

impl<R: EuclideanDomain> GcdDomain for QuotientField<R> {
    derive_ring_part!(field_gcd);
}

impl<R: EuclideanDomain> Field for QuotientField<R> {
    fn inverse(&self) -> Option<Self> {
        self.checked_inverse()
    }
}

/// This needs a finite quotient. For a number field, use [`Extension`](crate::Extension).
impl<R: EuclideanDomain> FactorPolynomials for QuotientField<R> {
    fn split_polynomial(polynomial: &Poly<Self>, monitor: &Monitor) -> Result<Split<Poly<Self>>> {
        polynomial.split_over_finite_field(monitor)
    }

    fn test_polynomial_irreducible(polynomial: &Poly<Self>, monitor: &Monitor) -> Result<bool> {
        polynomial.is_irreducible_over_finite_field(monitor)
    }
}
