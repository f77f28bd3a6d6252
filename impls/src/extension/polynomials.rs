//! An extension as a ring of coefficients.

use bezout_traits::{Field, GcdDomain, Monitor, Result, Split, derive_ring_part};

use super::{Extension, IrreducibleModulus, PolyModulus};
use crate::poly::arithmetic;
use crate::{FactorPolynomials, Poly, number_field};

/// Kronecker substitution: one long product over `F`, with room for each product of coefficients.
pub(super) fn product<F: Field, M: PolyModulus<F>>(
    left: &[Extension<F, M>],
    right: &[Extension<F, M>],
) -> Option<Vec<Extension<F, M>>> {
    let modulus = &left.first()?.modulus;
    let (stride, zero) = (2 * modulus.degree() - 1, F::zero_in(&modulus.base()));
    let spread = |elements: &[Extension<F, M>]| {
        let mut long = Vec::with_capacity(elements.len() * stride);
        for (index, element) in elements.iter().enumerate() {
            long.resize(index * stride, zero.clone());
            long.extend_from_slice(&element.coefficients);
        }
        long
    };
    let long = arithmetic::multiply(&spread(left), &spread(right));
    let gather = |block: &[F]| Extension::reducing(&arithmetic::trimmed(block.to_vec()), modulus);
    Some(long.chunks(stride).map(gather).collect())
}

impl<F: Field, M: IrreducibleModulus<F>> GcdDomain for Extension<F, M> {
    derive_ring_part!(field_gcd);

    fn polynomial_gcd(left: &[Self], right: &[Self]) -> Option<Vec<Self>> {
        number_field::gcd(left, right)
    }
}

impl<F: Field, M: IrreducibleModulus<F>> Field for Extension<F, M> {
    fn inverse(&self) -> Option<Self> {
        self.checked_inverse()
    }
}

impl<F: Field + FactorPolynomials, M: IrreducibleModulus<F>> FactorPolynomials for Extension<F, M> {
    fn split_polynomial(polynomial: &Poly<Self>, monitor: &Monitor) -> Result<Split<Poly<Self>>> {
        match F::cardinality(&polynomial.ring().base().base()) {
            Some(_) => polynomial.split_over_finite_field(monitor),
            None => number_field::split(polynomial, monitor),
        }
    }
}
