//! Arithmetic on natural numbers that the methods share.

use num_bigint::BigUint;
use num_traits::Zero;

use crate::integer::arithmetic::{self, div_rem, multiply_unsigned as multiply};

pub(super) fn power(base: &BigUint, exponent: u64) -> BigUint {
    (0..u64::BITS - exponent.leading_zeros()).rev().fold(BigUint::ONE, |power, bit| {
        let square = multiply(&power, &power);
        if exponent >> bit & 1 == 1 { multiply(&square, base) } else { square }
    })
}

pub(super) fn product(factors: &[BigUint]) -> BigUint {
    match factors {
        [] => BigUint::ONE,
        [factor] => factor.clone(),
        _ => {
            let (left, right) = factors.split_at(factors.len() / 2);
            multiply(&product(left), &product(right))
        }
    }
}

pub(super) fn remainder_word(n: &BigUint, modulus: u64) -> u64 {
    n.iter_u64_digits().rev().fold(0, |remainder, limb| {
        ((u128::from(remainder) << 64 | u128::from(limb)) % u128::from(modulus)) as u64
    })
}

pub(super) fn low_word(n: &BigUint) -> u64 {
    n.iter_u64_digits().next().unwrap_or(0)
}

/// The logarithm to base 2 of `n`, which is not 0.
pub(super) fn log2(n: &BigUint) -> f64 {
    let shift = n.bits().saturating_sub(64);
    (low_word(&(n >> shift)) as f64).log2() + shift as f64
}

/// The inverse of an odd number modulo 2^64.
pub(super) const fn wrapping_inverse(odd: u64) -> u64 {
    // Right to 5 bits, and each step of Newton's doubles that.
    let mut inverse = odd.wrapping_mul(3) ^ 2;
    let mut bits = 5;
    while bits < 64 {
        inverse = inverse.wrapping_mul(2_u64.wrapping_sub(odd.wrapping_mul(inverse)));
        bits *= 2;
    }
    inverse
}

/// Whether `divisor` divides `n`.
pub(super) fn divides(divisor: &BigUint, n: &BigUint) -> bool {
    div_rem(n, divisor).1.is_zero()
}

/// The places of the ones in `word`, the lowest first.
#[inline(always)]
pub(super) fn set_bits(mut word: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let place = (word != 0).then_some(word.trailing_zeros() as usize);
        word &= word.wrapping_sub(1);
        place
    })
}

/// Splits each of `pieces` that has a proper factor in common with `divisor`. Their product stays.
pub(super) fn refine(pieces: &mut Vec<BigUint>, divisor: &BigUint) {
    for index in 0..pieces.len() {
        let gcd = arithmetic::gcd(&pieces[index], divisor);
        if gcd != BigUint::ONE && gcd != pieces[index] {
            pieces[index] = div_rem(&pieces[index], &gcd).0;
            pieces.push(gcd);
        }
    }
}
