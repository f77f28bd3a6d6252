//! Fast algorithms for polynomials over Z and Q.

use bezout_traits::{Error, Monitor, Result, Split};

use crate::{FactorPolynomials, Integer, Poly, Rational};

pub(crate) fn product(_left: &[Integer], _right: &[Integer]) -> Option<Vec<Integer>> {
    None
}

impl FactorPolynomials for Integer {
    fn split_polynomial(_: &Poly<Self>, _: &Monitor) -> Result<Split<Poly<Self>>> {
        Err(Error::unsupported("polynomials over Z do not factor"))
    }
}

impl FactorPolynomials for Rational {
    fn split_polynomial(_: &Poly<Self>, _: &Monitor) -> Result<Split<Poly<Self>>> {
        Err(Error::unsupported("polynomials over Q do not factor"))
    }
}
