//! Gcds of polynomials over a gcd domain.

use bezout_traits::{GcdDomain, IntegralDomain};

use super::{Poly, arithmetic};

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

    fn primitive_remainder_gcd(&self, other: &Self) -> Self {
        let (mut dividend, mut divisor) = (self.primitive_part(), other.primitive_part());
        while let Some(leading) = divisor.leading_coefficient() {
            let steps =
                (dividend.coefficients.len() + 1).saturating_sub(divisor.coefficients.len());
            let scaled = dividend.scaled(&leading.pow(steps as u64));
            let (_, remainder) =
                arithmetic::long_division(&scaled.coefficients, &divisor.coefficients)
                    .expect("the scaling makes each step exact");
            (dividend, divisor) = (divisor, self.with(remainder).primitive_part().normalize());
        }
        dividend.scaled(&self.content().gcd(&other.content())).normalize()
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
            None => self.primitive_remainder_gcd(other),
        }
    }
}
