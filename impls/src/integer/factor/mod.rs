//! Factoring integers.

mod modular;
mod natural;
mod power;
mod primes;
mod rho;
mod trial;
mod word;

use bezout_traits::{Monitor, Result, Split};
use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::{Integer, primality};
use modular::with_modular;
pub(crate) use power::perfect_power;
pub(crate) use primes::primes_in;
pub(crate) use word::factor_word;

/// Splits `n`, which is at least 2.
pub(crate) fn split(n: &BigUint, monitor: &Monitor) -> Result<Split<Integer>> {
    if let Some(n) = n.to_u64() {
        let primes = factor_word(n).into_iter().map(|(p, e)| (p.into(), e.into())).collect();
        return Ok(Split::Product { primes, rest: Vec::new() });
    }
    let divisors = trial::prime_divisors(n, 2..n.bits().clamp(1 << 10, 1 << 20), monitor)?;
    if !divisors.is_empty() {
        let (rest, exponents) = trial::divide_out(n, &divisors, monitor)?;
        let primes = divisors.into_iter().map(Integer::from).zip(exponents).collect();
        return Ok(Split::Product { primes, rest: vec![(rest.into(), 1)] });
    }
    if let (base, exponent @ 2..) = perfect_power(n) {
        return Ok(Split::Product { primes: Vec::new(), rest: vec![(base.into(), exponent)] });
    }
    if primality::is_prime(n) {
        return Ok(Split::Irreducible);
    }
    let mut shift = 0;
    loop {
        shift += 1;
        if let Some(divisor) =
            with_modular!(n, |ring| rho::divisor(ring, shift, u64::MAX, monitor))?
        {
            return Ok(Split::Divisor(divisor.into()));
        }
    }
}
