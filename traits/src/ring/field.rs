//! Rings in which everything but 0 is a unit.

use num_bigint::BigUint;

use crate::{EuclideanDomain, Xgcd};

/// A ring in which every element but 0 has an inverse.
///
/// Write `inverse`, then `derive_ring!(MyField: Field)` for every trait between this and
/// [`Ring`](crate::Ring). The slices of the `polynomial_` methods are as in
/// [`Ring::polynomial_product`](crate::Ring::polynomial_product).
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a field",
    note = "write `impl Field for {Self}` with `inverse`, and `bezout::derive_ring!({Self}: Field);`",
    note = "`Fraction<R>` is a field for any gcd domain, and `QuotientField<R>` for an irreducible modulus"
)]
pub trait Field: EuclideanDomain {
    /// The inverse, or `None` for 0. Law: `a * a.inverse() = 1`.
    fn inverse(&self) -> Option<Self>;

    /// A faster quotient and remainder of polynomials over this field, or `None` to decline.
    fn polynomial_div_rem(_dividend: &[Self], _divisor: &[Self]) -> Option<(Vec<Self>, Vec<Self>)> {
        None
    }

    /// A faster extended gcd of polynomials over this field, or `None` to decline.
    fn polynomial_xgcd(_left: &[Self], _right: &[Self]) -> Option<Xgcd<Vec<Self>>> {
        None
    }

    /// A faster power modulo a monic polynomial of higher degree than `base`, or `None` to decline.
    fn polynomial_power_remainder(
        _base: &[Self],
        _exponent: &BigUint,
        _modulus: &[Self],
    ) -> Option<Vec<Self>> {
        None
    }
}
