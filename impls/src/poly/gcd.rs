//! Gcds of polynomials over a gcd domain.

use bezout_traits::{GcdDomain, IntegralDomain, Monitor, Result};

use super::{Poly, arithmetic, subresultant};

impl<R: GcdDomain> Poly<R> {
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
        let content = self.content();
        if content.is_one() {
            return self.clone();
        }
        let divide = |coefficient: &R| coefficient.exact_div(&content).expect("a gcd divides");
        self.with(self.coefficients.iter().map(divide).collect())
    }

    /// The canonical gcd by the subresultant sequence. Neither operand is 0.
    pub(crate) fn subresultant_gcd(&self, other: &Self, monitor: &Monitor) -> Result<Self> {
        let (left, right) = (self.primitive_part(), other.primitive_part());
        let last =
            subresultant::last_remainder(left.coefficients(), right.coefficients(), monitor)?;
        let content = self.content().gcd(&other.content());
        Ok(self.with(last).primitive_part().scaled(&content).normalize())
    }
}

impl<R: GcdDomain> GcdDomain for Poly<R> {
    fn gcd(&self, other: &Self) -> Self {
        self.assert_same_ring(other);
        if self.is_zero() || other.is_zero() {
            return (self + other).normalize();
        }
        match R::polynomial_gcd(&self.coefficients, &other.coefficients) {
            Some(gcd) => self.with(gcd),
            None if R::is_field(&self.ring.base) => {
                self.with(arithmetic::gcd_over_field(&self.coefficients, &other.coefficients))
            }
            None => self.subresultant_gcd(other, &Monitor::new()).expect("subresultants divide"),
        }
    }

    fn polynomial_gcd(left: &[Self], right: &[Self]) -> Option<Vec<Self>> {
        crate::multivariate::nested_gcd(left, right)
    }
}
