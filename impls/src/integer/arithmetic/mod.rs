//! Arithmetic on big integers: each function picks the algorithm for its operands' size.

use bezout_traits::{Xgcd, euclid};
use num_bigint::{BigInt, BigUint};
use num_traits::Euclid;

use crate::Integer;

pub(crate) fn multiply(left: &BigInt, right: &BigInt) -> BigInt {
    left * right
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
