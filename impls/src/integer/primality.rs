//! Primality of integers.

use num_bigint::BigUint;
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

pub(crate) fn is_prime(n: &BigUint) -> bool {
    if let Some(word) = n.to_u64() {
        return is_prime_word(word);
    }
    let minus_one = n - 1_u8;
    let twos = minus_one.trailing_zeros().unwrap_or(0);
    WITNESSES.iter().all(|&witness| {
        let first = BigUint::from(witness).modpow(&(&minus_one >> twos), n);
        first == BigUint::ONE
            || std::iter::successors(Some(first), |power| Some(power * power % n))
                .take(twos as usize)
                .any(|power| power == minus_one)
    })
}
