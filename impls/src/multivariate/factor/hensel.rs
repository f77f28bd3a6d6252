//! Factoring by way of a random line.
//!
//! With the other variables on a line, two variables are left, and by Bertini's theorem the primes
//! mostly stay prime. Their images tell the number of factors, their degrees and, as Kaltofen
//! saw, their leading coefficients, with which the lifting to all the variables is direct.

use std::collections::HashMap;

use bezout_traits::{ExactDivision, GcdDomain, Monitor, Result, Ring};

use super::bivariate::{self, Bivariate, degree_in_t, image_at_zero};
use super::primes_of;
use crate::multivariate::lifting::AtPoint;
use crate::multivariate::search::at_some_point;
use crate::poly::squarefree::Powers;
use crate::{FactorPolynomials, MultiPoly, Poly, PolyRing};

/// The primes of a polynomial that is primitive and separable in the first variable, and has
/// others; `None` if no good line turned up.
pub(super) fn irreducibles<R: FactorPolynomials>(
    polynomial: &MultiPoly<R>,
    monitor: &Monitor,
) -> Result<Option<Vec<MultiPoly<R>>>> {
    let (ring, mut initial_primes) = (&polynomial.ring, None);
    at_some_point(&ring.base, monitor, |points| {
        let point = points.draw_many(ring.variable_count() - 1);
        let mut direction = points.draw_many(point.len());
        direction[0] = R::one_in(&ring.base);
        let line = Line { point, direction };
        let image = polynomial.image(&line.point).primitive_part();
        if image.degree().map(|degree| degree as u32) != polynomial.degree_in(0)
            || image.gcd(&image.derivative()).degree() != Some(0)
        {
            return Ok(None);
        }
        let images: Vec<_> =
            bezout_traits::factor_with(&image, monitor)?.primes().cloned().collect();
        if images.len() == 1 {
            return Ok(Some(vec![polynomial.clone()]));
        }
        let section = line.restrict(polynomial, monitor)?;
        if degree_in_t(&section) != polynomial.degree_in_others() {
            return Ok(None);
        }
        match bivariate::irreducibles(&section, images, monitor)? {
            None => Ok(None),
            Some(factors) if factors.len() == 1 => Ok(Some(vec![polynomial.clone()])),
            Some(factors) if line.point.len() == 1 => {
                Ok(Some(factors.iter().map(|factor| line.undo(factor, polynomial)).collect()))
            }
            Some(factors) => {
                let primes = match &initial_primes {
                    Some(primes) => primes,
                    None => initial_primes
                        .insert(primes_of(&polynomial.initial().primitive_part(), monitor)?),
                };
                lift(polynomial, &line, &factors, primes, monitor)
            }
        }
    })
}

/// The values `point + t*direction` for all the variables but the first.
struct Line<R> {
    point: Vec<R>,
    direction: Vec<R>,
}

impl<R: GcdDomain> Line<R> {
    fn restrict(&self, polynomial: &MultiPoly<R>, monitor: &Monitor) -> Result<Bivariate<R>> {
        let ring = polynomial.ring.line(1);
        let coordinates = self.point.iter().zip(&self.direction);
        let coordinates: Vec<_> = coordinates
            .map(|(start, slope)| ring.trusted(vec![start.clone(), slope.clone()]))
            .collect();
        let (mut powers, one) =
            (crate::multivariate::PowersOf::new(&coordinates), Poly::one_in(&ring));
        let mut monomials = HashMap::new();
        let length = polynomial.degree_in(0).unwrap_or(0) as usize + 1;
        let mut coefficients = vec![Poly::zero_in(&ring); length];
        for (exponents, value) in polynomial.terms() {
            monitor.check()?;
            let monomial =
                monomials.entry(&exponents[1..]).or_insert_with_key(|key| powers.times(key, &one));
            coefficients[exponents[0] as usize] += monomial.scaled(value);
        }
        Ok(PolyRing { base: ring, name: polynomial.ring.names[0].clone() }.trusted(coefficients))
    }

    /// With one other variable, a line is a mere shift. This shifts back into the ring of `like`.
    fn undo(&self, factor: &Bivariate<R>, like: &MultiPoly<R>) -> MultiPoly<R> {
        let ring = factor.ring().base();
        let back = ring.variable() - ring.constant(self.point[0].clone());
        let terms = (0..).zip(factor.coefficients()).flat_map(|(first, coefficient)| {
            let values = coefficient.compose(&back).into_coefficients();
            (0..).zip(values).map(move |(second, value)| ([first, second], value))
        });
        like.ring.collect(terms)
    }
}

/// Lifts the `factors` on a line. They are irreducible, so any true factors that they lift to are.
fn lift<R: GcdDomain>(
    polynomial: &MultiPoly<R>,
    line: &Line<R>,
    factors: &[Bivariate<R>],
    initial_primes: &Powers<MultiPoly<R>>,
    monitor: &Monitor,
) -> Result<Option<Vec<MultiPoly<R>>>> {
    let Some(leads) = distribute(initial_primes, line, factors, polynomial, monitor)? else {
        return Ok(None);
    };
    // Sharing out the constant would mean factoring it, so each factor gets all of it.
    let product = leads.iter().fold(MultiPoly::one_in(&polynomial.ring), |all, lead| all * lead);
    let constant = polynomial.initial().exact_div(&product)?;
    let leads: Vec<_> = leads.into_iter().map(|lead| lead * &constant).collect();
    let target = constant.pow(factors.len() as u64 - 1) * polynomial;
    let images: Vec<_> = factors.iter().map(image_at_zero).collect();
    let Some(mut lifted) = AtPoint::new(target, &leads, &images, &line.point, monitor)? else {
        return Ok(None);
    };
    let degree = factors.iter().map(degree_in_t).max().unwrap_or(0);
    lifted.prepare(degree + 1, monitor)?;
    for _ in 0..degree {
        if !lifted.advance(monitor)? {
            return Ok(None);
        }
    }
    let (mut rest, mut primes) = (polynomial.clone(), Vec::new());
    for index in 0..factors.len() {
        let prime = lifted.factor(index, monitor)?.primitive_part();
        let Ok(quotient) = rest.exact_div(&prime) else { return Ok(None) };
        rest = quotient;
        primes.push(prime);
    }
    Ok(Some(primes))
}

/// Shares the primes of the leading coefficient out among the factors, as their images on the
/// line are. It is `None` if the line confuses them.
fn distribute<R: GcdDomain>(
    primes: &Powers<MultiPoly<R>>,
    line: &Line<R>,
    factors: &[Bivariate<R>],
    polynomial: &MultiPoly<R>,
    monitor: &Monitor,
) -> Result<Option<Vec<MultiPoly<R>>>> {
    let mut leads = vec![MultiPoly::one_in(&polynomial.ring); factors.len()];
    let mut images: Vec<_> =
        factors.iter().filter_map(Poly::leading_coefficient).cloned().collect();
    for (prime, exponent) in primes {
        let prime = prime.cleared();
        let (divisor, mut count) =
            (line.restrict(&prime, monitor)?.coefficient(0).primitive_part(), 0);
        if divisor.degree().unwrap_or(0) == 0 {
            return Ok(None);
        }
        for (lead, image) in leads.iter_mut().zip(&mut images) {
            while let Ok(quotient) = image.exact_div(&divisor) {
                (*image, count) = (quotient, count + 1);
                *lead *= &prime;
            }
        }
        if count != *exponent {
            return Ok(None);
        }
    }
    Ok(Some(leads))
}
