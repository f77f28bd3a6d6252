//! Textbook algorithms on coefficient lists, lowest first, that call no polynomial hook.

use std::mem::replace;

use num_bigint::BigUint;

use crate::{DivisionError, Field, GcdDomain, IntegralDomain, Ring, Xgcd, general};

pub(super) fn trimmed<R: Ring>(mut coefficients: Vec<R>) -> Vec<R> {
    while coefficients.last().is_some_and(R::is_zero) {
        coefficients.pop();
    }
    coefficients
}

pub(super) fn scaled<R: Ring>(coefficients: &[R], factor: &R) -> Vec<R> {
    coefficients.iter().map(|coefficient| coefficient.times(factor)).collect()
}

/// One coefficient of the product of two lists that are not empty.
pub(super) fn product_coefficient<R: Ring>(left: &[R], right: &[R], degree: usize) -> R {
    let indices = degree.saturating_sub(right.len() - 1)..left.len().min(degree + 1);
    let terms = indices.map(|index| left[index].times(&right[degree - index]));
    terms.fold(R::zero_in(&left[0].context()), |sum, term| sum + term)
}

pub(super) fn product<R: Ring>(left: &[R], right: &[R]) -> Vec<R> {
    if left.is_empty() || right.is_empty() {
        return Vec::new();
    }
    let degrees = 0..left.len() + right.len() - 1;
    trimmed(degrees.map(|degree| product_coefficient(left, right, degree)).collect())
}

fn difference<R: Ring>(mut left: Vec<R>, right: &[R]) -> Vec<R> {
    left.iter_mut().zip(right).for_each(|(left, right)| *left -= right);
    left.extend(right.iter().skip(left.len()).map(R::negated));
    trimmed(left)
}

/// Long division, where `digit` divides by the leading coefficient of `divisor`.
fn divide<R: Ring>(
    mut rest: Vec<R>,
    divisor: &[R],
    digit: &dyn Fn(&R) -> Result<R, DivisionError>,
) -> (Vec<R>, Vec<R>) {
    let mut quotient = Vec::new();
    for offset in (0..(rest.len() + 1).saturating_sub(divisor.len())).rev() {
        let digit = digit(&rest[offset + divisor.len() - 1]).expect("the division is exact");
        rest[offset..].iter_mut().zip(divisor).for_each(|(rest, term)| *rest -= digit.times(term));
        quotient.push(digit);
    }
    quotient.reverse();
    rest.truncate(divisor.len() - 1);
    (quotient, trimmed(rest))
}

pub(super) fn div_rem<F: Field>(dividend: &[F], divisor: &[F]) -> (Vec<F>, Vec<F>) {
    let inverse = divisor[divisor.len() - 1].inverse().expect("a leading coefficient is not 0");
    divide(dividend.to_vec(), divisor, &|top| Ok(top.times(&inverse)))
}

/// The remainder, after a scaling that makes every step of the division exact.
fn pseudo_remainder<R: Ring>(dividend: &[R], divisor: &[R]) -> Vec<R> {
    let leading = &divisor[divisor.len() - 1];
    let steps = (dividend.len() + 1).saturating_sub(divisor.len());
    divide(scaled(dividend, &leading.pow(steps as u64)), divisor, &|top| top.exact_div(leading)).1
}

pub(super) fn normalized<R: IntegralDomain>(coefficients: &[R]) -> Vec<R> {
    coefficients.last().map_or(Vec::new(), |last| scaled(coefficients, &last.normalizing_unit()))
}

fn divided<R: Ring>(coefficients: &[R], divisor: &R) -> Vec<R> {
    let divide = |coefficient: &R| coefficient.exact_div(divisor).expect("the division is exact");
    if divisor.is_one() { coefficients.to_vec() } else { coefficients.iter().map(divide).collect() }
}

/// The primitive remainder sequence.
pub(super) fn gcd<R: GcdDomain>(left: &[R], right: &[R]) -> Vec<R> {
    let zero = R::zero_in(&left[0].context());
    let content = |list: &[R]| {
        list.iter().fold(zero.clone(), |gcd, next| if gcd.is_one() { gcd } else { gcd.gcd(next) })
    };
    let primitive = |list: &[R]| normalized(&divided(list, &content(list)));
    let (mut dividend, mut divisor) = (primitive(left), primitive(right));
    while !divisor.is_empty() {
        let remainder = primitive(&pseudo_remainder(&dividend, &divisor));
        dividend = replace(&mut divisor, remainder);
    }
    normalized(&scaled(&dividend, &content(left).gcd(&content(right))))
}

/// The subresultant remainder sequence.
pub(super) fn resultant<R: GcdDomain>(left: &[R], right: &[R]) -> R {
    let flips = |left: &[R], right: &[R]| (left.len() - 1) * (right.len() - 1) % 2 == 1;
    if left.len() < right.len() {
        let swapped = resultant(right, left);
        return if flips(left, right) { -swapped } else { swapped };
    }
    // x^n/y^(n - 1), which is y for n = 0.
    let ratio = |x: &R, y: &R, n: usize| {
        (x.pow(n as u64) * y).exact_div(&y.pow(n as u64)).expect("subresultants divide exactly")
    };
    let one = R::one_in(&left[0].context());
    let (mut sign, mut leading, mut scale) = (one.clone(), one.clone(), one);
    let (mut dividend, mut divisor) = (left.to_vec(), right.to_vec());
    while divisor.len() > 1 {
        let gap = dividend.len() - divisor.len();
        sign = if flips(&dividend, &divisor) { -sign } else { sign };
        let remainder = pseudo_remainder(&dividend, &divisor);
        let remainder = divided(&remainder, &(scale.pow(gap as u64) * leading));
        dividend = replace(&mut divisor, remainder);
        leading = dividend[dividend.len() - 1].clone();
        scale = ratio(&leading, &scale, gap);
    }
    match divisor.first() {
        Some(constant) => sign * ratio(constant, &scale, dividend.len() - 1),
        None => R::zero_in(&sign.context()),
    }
}

pub(super) fn xgcd<F: Field>(left: &[F], right: &[F]) -> Xgcd<Vec<F>> {
    let one = vec![F::one_in(&left[0].context())];
    let mut earlier = Xgcd { gcd: left.to_vec(), s: one.clone(), t: Vec::new() };
    let mut later = Xgcd { gcd: right.to_vec(), s: Vec::new(), t: one };
    while !later.gcd.is_empty() {
        let (quotient, gcd) = div_rem(&earlier.gcd, &later.gcd);
        let s = difference(earlier.s, &product(&quotient, &later.s));
        let t = difference(earlier.t, &product(&quotient, &later.t));
        earlier = replace(&mut later, Xgcd { gcd, s, t });
    }
    let unit = earlier.gcd[earlier.gcd.len() - 1].normalizing_unit();
    earlier.map(|list| scaled(&list, &unit))
}

/// For a `modulus` of higher degree than `base`.
pub(super) fn power_remainder<F: Field>(base: &[F], exponent: &BigUint, modulus: &[F]) -> Vec<F> {
    let multiply = |left: &Vec<F>, right: &Vec<F>| div_rem(&product(left, right), modulus).1;
    general::power_by(&base.to_vec(), exponent, multiply)
        .unwrap_or_else(|| vec![F::one_in(&base[0].context())])
}
