//! Arithmetic on coefficient slices, lowest first and not ending in 0.
//!
//! Each function asks the coefficient ring for a faster way before it uses the general one.

use bezout_traits::{DivisionError, Field, Ring};

pub(crate) fn trim<R: Ring>(coefficients: &mut Vec<R>) {
    while coefficients.last().is_some_and(R::is_zero) {
        coefficients.pop();
    }
}

pub(crate) fn trimmed<R: Ring>(mut coefficients: Vec<R>) -> Vec<R> {
    trim(&mut coefficients);
    coefficients
}

pub(crate) fn add_in_place<R: Ring>(sum: &mut Vec<R>, other: &[R]) {
    sum.iter_mut().zip(other).for_each(|(left, right)| left.add_in_place(right));
    sum.extend(other.iter().skip(sum.len()).cloned());
    trim(sum);
}

pub(crate) fn subtract_in_place<R: Ring>(difference: &mut Vec<R>, other: &[R]) {
    difference.iter_mut().zip(other).for_each(|(left, right)| left.subtract_in_place(right));
    difference.extend(other.iter().skip(difference.len()).map(R::negated));
    trim(difference);
}

pub(crate) fn scale<R: Ring>(coefficients: &[R], factor: &R) -> Vec<R> {
    if factor.is_one() {
        return coefficients.to_vec();
    }
    trimmed(coefficients.iter().map(|coefficient| coefficient.times(factor)).collect())
}

pub(crate) fn shift<R: Ring>(coefficients: Vec<R>, places: usize) -> Vec<R> {
    let Some(zero) = coefficients.first().map(|first| R::zero_in(&first.context())) else {
        return coefficients;
    };
    std::iter::repeat_n(zero, places).chain(coefficients).collect()
}

pub(crate) fn multiply<R: Ring>(left: &[R], right: &[R]) -> Vec<R> {
    if left.is_empty() || right.is_empty() {
        return Vec::new();
    }
    // Reading a typed polynomial multiplies by monomials all the time.
    for (monomial, other) in [(left, right), (right, left)] {
        if let Some((leading, lower)) = monomial.split_last()
            && lower.iter().all(R::is_zero)
        {
            return shift(scale(other, leading), lower.len());
        }
    }
    trimmed(R::polynomial_product(left, right).unwrap_or_else(|| schoolbook_product(left, right)))
}

pub(crate) fn schoolbook_product<R: Ring>(left: &[R], right: &[R]) -> Vec<R> {
    let mut product = vec![R::zero_in(&left[0].context()); left.len() + right.len() - 1];
    for (offset, factor) in left.iter().enumerate().filter(|(_, factor)| !factor.is_zero()) {
        for (sum, other) in product[offset..].iter_mut().zip(right) {
            sum.add_in_place(&factor.times(other));
        }
    }
    product
}

/// For a `divisor` that is not 0.
pub(crate) fn div_rem<F: Field>(dividend: &[F], divisor: &[F]) -> (Vec<F>, Vec<F>) {
    let leading = divisor.last().expect("division by zero");
    if dividend.len() < divisor.len() {
        return (Vec::new(), dividend.to_vec());
    }
    let (quotient, remainder) = F::polynomial_div_rem(dividend, divisor).unwrap_or_else(|| {
        long_division(dividend, divisor).unwrap_or_else(|_| panic!("{leading} has no inverse"))
    });
    (trimmed(quotient), trimmed(remainder))
}

/// The monic gcd, where `R` is known at run time to be a field. Neither operand is 0.
pub(crate) fn gcd_over_field<R: Ring>(left: &[R], right: &[R]) -> Vec<R> {
    let divide = |a: &[R], b: &[R]| long_division(a, b).expect("a field divides");
    let (mut dividend, mut divisor) = (left.to_vec(), right.to_vec());
    while !divisor.is_empty() {
        let remainder = divide(&dividend, &divisor).1;
        (dividend, divisor) = (divisor, remainder);
    }
    divide(&dividend, &dividend[dividend.len() - 1..]).0
}

/// Long division over any ring. It fails where a leading coefficient cannot be divided.
pub(crate) fn long_division<R: Ring>(
    dividend: &[R],
    divisor: &[R],
) -> Result<(Vec<R>, Vec<R>), DivisionError> {
    let (leading, lower) = divisor.split_last().ok_or(DivisionError::ByZero)?;
    let inverse = match leading.is_one() {
        true => Some(leading.clone()),
        false => R::one_in(&leading.context()).exact_div(leading).ok(),
    };
    let (mut quotient, mut remainder) = (Vec::new(), dividend.to_vec());
    while remainder.len() > lower.len() {
        let Some(top) = remainder.pop() else { break };
        if top.is_zero() {
            quotient.push(top);
            continue;
        }
        let digit = match &inverse {
            Some(inverse) => top * inverse,
            None => top.exact_div(leading)?,
        };
        let offset = remainder.len() - lower.len();
        for (target, coefficient) in remainder[offset..].iter_mut().zip(lower) {
            if !coefficient.is_zero() {
                target.subtract_in_place(&digit.times(coefficient));
            }
        }
        quotient.push(digit);
    }
    quotient.reverse();
    Ok((quotient, trimmed(remainder)))
}
