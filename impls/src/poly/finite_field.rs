//! Factoring polynomials over a finite field.

use bezout_traits::{Error, Field, Monitor, Result, Split};

use super::Poly;

impl<F: Field> Poly<F> {
    /// Splits a monic polynomial of positive degree over a finite field: the body of
    /// [`FactorPolynomials::split_polynomial`](crate::FactorPolynomials::split_polynomial) for one.
    pub fn split_over_finite_field(&self, _monitor: &Monitor) -> Result<Split<Self>> {
        Err(Error::unsupported("no kernel factors over this field"))
    }

    /// Whether a monic polynomial of positive degree over a finite field is irreducible.
    pub fn is_irreducible_over_finite_field(&self, _monitor: &Monitor) -> Result<bool> {
        Err(Error::unsupported("no kernel factors over this field"))
    }
}
