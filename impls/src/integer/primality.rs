//! Primality of integers.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer as _;
use num_traits::ToPrimitive;

use crate::residue::word;

const WITNESSES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];

/// Miller-Rabin; the twelve witnesses leave no exception below 2^64. The compiler runs it too.
pub(crate) const fn is_prime_word(n: u64) -> bool {
    if n < 2 {
        return false;
    }
    let twos = (n - 1).trailing_zeros();
    let mut index = 0;
    while index < WITNESSES.len() {
        let witness = WITNESSES[index];
        if n.is_multiple_of(witness) {
            return n == witness;
        }
        let mut power = word::power(witness, (n - 1) >> twos, n);
        let mut squarings_left = if power == 1 { 0 } else { twos };
        while squarings_left > 0 && power != n - 1 {
            power = word::multiply(power, power, n);
            squarings_left -= 1;
            if squarings_left == 0 {
                return false;
            }
        }
        index += 1;
    }
    true
}

/// The Baillie-PSW test.
pub(crate) fn is_prime(n: &BigUint) -> bool {
    if let Some(word) = n.to_u64() {
        return is_prime_word(word);
    }
    if WITNESSES.iter().any(|&prime| n % prime == BigUint::ZERO) {
        return false;
    }
    let minus_one = n - 1_u8;
    let twos = minus_one.trailing_zeros().unwrap_or(0);
    let first = BigUint::from(2_u8).modpow(&(&minus_one >> twos), n);
    let is_strong = first == BigUint::ONE
        || std::iter::successors(Some(first), |power| Some(power * power % n))
            .take(twos as usize)
            .any(|power| power == minus_one);
    is_strong && n.sqrt().pow(2) != *n && passes_lucas(n)
}

/// The extra strong Lucas test, with Q = 1 and the least P that suits. `n` is no square.
fn passes_lucas(n: &BigUint) -> bool {
    let p = (3_u64..).find(|p| jacobi(&(p * p - 4).into(), n) == -1).expect("n is no square");
    let twos = (n + 1_u8).trailing_zeros().unwrap_or(0);
    let odd = (n + 1_u8) >> twos;
    let step = |a: &BigUint, b: &BigUint, less: u64| (a * b + n - less) % n;
    let (mut v, mut next) = (BigUint::from(2_u8), BigUint::from(p));
    for bit in (0..odd.bits()).rev() {
        let mixed = step(&v, &next, p);
        (v, next) =
            if odd.bit(bit) { (mixed, step(&next, &next, 2)) } else { (step(&v, &v, 2), mixed) };
    }
    (v == 2_u8.into() || v == n - 2_u8) && &v * p % n == next * 2_u8 % n
        || std::iter::successors(Some(v), |v| Some(step(v, v, 2)))
            .take(twos as usize - 1)
            .any(|v| v == BigUint::ZERO)
}

/// The Jacobi symbol of `a` over the odd number `n`.
pub(crate) fn jacobi(a: &BigInt, n: &BigUint) -> i8 {
    let low = |n: &BigUint| n.iter_u32_digits().next().unwrap_or(0);
    let (mut a, mut n, mut sign) = (a.mod_floor(&n.clone().into()).into_parts().1, n.clone(), 1);
    while let Some(twos) = a.trailing_zeros() {
        a >>= twos;
        if (twos % 2 == 1 && matches!(low(&n) % 8, 3 | 5)) != (low(&a) & low(&n) & 2 != 0) {
            sign = -sign;
        }
        (a, n) = (&n % &a, a);
    }
    if n == BigUint::ONE { sign } else { 0 }
}
