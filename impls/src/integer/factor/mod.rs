//! Factoring integers.

use bezout_traits::{Monitor, Result, Split};
use num_bigint::BigUint;

use super::{Integer, arithmetic, primality};

/// Splits `n`, which is at least 2.
pub(crate) fn split(n: &BigUint, monitor: &Monitor) -> Result<Split<Integer>> {
    if primality::is_prime(n) {
        return Ok(Split::Irreducible);
    }
    if let Some(divisor) = (2..1000_u32).find(|divisor| n % divisor == BigUint::ZERO) {
        return Ok(Split::Divisor(divisor.into()));
    }
    let mut shift = 0_u32;
    loop {
        shift += 1;
        let step = |x: &BigUint| (x * x + shift) % n;
        let (mut slow, mut fast, mut divisor) = (BigUint::ONE, BigUint::ONE, BigUint::ONE);
        while divisor == BigUint::ONE {
            monitor.check()?;
            (slow, fast) = (step(&slow), step(&step(&fast)));
            divisor = arithmetic::gcd(&(&slow + n - &fast), n);
        }
        if divisor != *n {
            return Ok(Split::Divisor(divisor.into()));
        }
    }
}
