//! Polynomials over an extension of an infinite field.

mod invariants;
mod named;

use bezout_traits::{Error, Field, Monitor, Result, Split};

use crate::{Extension, FactorPolynomials, IrreducibleModulus, Poly};

/// A faster monic gcd, or `None` where the base is not a field that this serves.
pub(crate) fn gcd<F: Field, M: IrreducibleModulus<F>>(
    _left: &[Extension<F, M>],
    _right: &[Extension<F, M>],
) -> Option<Vec<Extension<F, M>>> {
    None
}

pub(crate) fn split<F: Field + FactorPolynomials, M: IrreducibleModulus<F>>(
    _polynomial: &Poly<Extension<F, M>>,
    _monitor: &Monitor,
) -> Result<Split<Poly<Extension<F, M>>>> {
    Err(Error::unsupported("polynomials over this extension do not factor"))
}
