//! Arithmetic on big integers: each function picks the algorithm for its operands' size.

use bezout_traits::{Xgcd, euclid};
use num_bigint::{BigInt, BigUint};
use num_traits::Euclid;

use crate::Integer;

pub(crate) fn multiply(left: &BigInt, right: &BigInt) -> BigInt {
    left * right
}

/// The product of two numbers in limbs, lowest first, with as many limbs as both together.
pub(crate) fn multiply_limbs(left: &[u64], right: &[u64]) -> Vec<u64> {
    let length = left.len() + right.len();
    let shorter = left.len().min(right.len());
    if shorter < 64 {
        let mut product = (from_limbs(left) * from_limbs(right)).to_u64_digits();
        product.resize(length, 0);
        return product;
    }
    let basis = crate::ntt::Basis::for_bits(128 + u64::from(shorter.next_power_of_two().ilog2()));
    let mut product = vec![0; length];
    basis.multiply(left, right, length).write_carried(&mut product);
    product
}

/// The number with these limbs, lowest first.
pub(crate) fn from_limbs(limbs: &[u64]) -> BigUint {
    BigUint::new(limbs.iter().flat_map(|&limb| [limb as u32, (limb >> 32) as u32]).collect())
}

pub(crate) fn multiply_unsigned(left: &BigUint, right: &BigUint) -> BigUint {
    left * right
}

pub(crate) fn div_rem(dividend: &BigUint, divisor: &BigUint) -> (BigUint, BigUint) {
    dividend.div_rem_euclid(divisor)
}

/// The quotient, if the division leaves no remainder. The divisor is not 0.
pub(crate) fn exact_div(dividend: &BigInt, divisor: &BigInt) -> Option<BigInt> {
    let (quotient, remainder) = div_rem(dividend.magnitude(), divisor.magnitude());
    (remainder == BigUint::ZERO)
        .then(|| BigInt::from_biguint(dividend.sign() * divisor.sign(), quotient))
}

/// The quotient, and the remainder in `0..abs(divisor)`.
pub(crate) fn div_rem_euclid(dividend: &BigInt, divisor: &BigInt) -> (BigInt, BigInt) {
    dividend.div_rem_euclid(divisor)
}

pub(crate) fn gcd(left: &BigUint, right: &BigUint) -> BigUint {
    let [left, right] = [left, right].map(|n| Integer::from(n.clone()));
    euclid::gcd(&left, &right).0.into_parts().1
}

/// The cofactors are those of the classical algorithm.
pub(crate) fn xgcd(left: &BigInt, right: &BigInt) -> Xgcd<BigInt> {
    euclid::xgcd(&Integer::from(left), &Integer::from(right)).map(Into::into)
}

pub(crate) fn power_mod(base: &BigUint, exponent: &BigUint, modulus: &BigUint) -> BigUint {
    base.modpow(exponent, modulus)
}

pub(crate) fn to_decimal(n: &BigUint) -> String {
    n.to_string()
}

/// Reads ASCII decimal digits; there is at least one.
pub(crate) fn from_decimal(digits: &[u8]) -> BigUint {
    BigUint::parse_bytes(digits, 10).expect("the caller passes digits only")
}
