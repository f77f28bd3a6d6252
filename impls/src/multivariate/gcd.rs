//! Gcds of polynomials in several variables.

use bezout_traits::{GcdDomain, IntegralDomain, Monitor, Result, Ring, same_ring};

use super::MultiPoly;

impl<R: GcdDomain> MultiPoly<R> {
    /// The canonical gcd of the coefficients.
    pub fn content(&self) -> R {
        let mut content = R::zero_in(&self.ring.base);
        for coefficient in &self.coefficients {
            content = content.gcd(coefficient);
            if content.is_one() {
                break;
            }
        }
        content
    }

    /// The polynomial divided by its content; 0 for 0.
    pub fn primitive_part(&self) -> Self {
        match self.content() {
            content if content.is_one() => self.clone(),
            content => self.map(&self.ring, |c| c.exact_div(&content).expect("a gcd divides")),
        }
    }

    /// The [`gcd`](GcdDomain::gcd) under a monitor.
    pub fn gcd_with(&self, other: &Self, monitor: &Monitor) -> Result<Self> {
        same_ring(self, other)?;
        if self.is_zero() || other.is_zero() {
            return Ok((self + other).normalize());
        }
        if self.is_constant() || other.is_constant() {
            return Ok(self.ring.constant(self.content().gcd(&other.content())));
        }
        let main = self.monomial(0).iter().position(|&exponent| exponent > 0).unwrap_or(0);
        let gcd =
            self.to_univariate(main)?.subresultant_gcd(&other.to_univariate(main)?, monitor)?;
        Ok(Self::from_univariate(&gcd, main)?.normalize())
    }
}

impl<R: GcdDomain> GcdDomain for MultiPoly<R> {
    fn gcd(&self, other: &Self) -> Self {
        self.gcd_with(other, &Monitor::new()).unwrap_or_else(|error| panic!("{error}"))
    }
}
