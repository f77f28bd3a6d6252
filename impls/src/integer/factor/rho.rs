//! Pollard's rho method, with Brent's way of finding the cycle.

use bezout_traits::{Monitor, Result};
use num_bigint::BigUint;

use super::modular::Modular;

/// The steps that share a gcd.
const BATCH: u64 = 128;

/// A proper divisor of the modulus, if about `steps` steps of x -> x^2 + `shift` show one.
pub(super) fn divisor<M: Modular>(
    ring: &M,
    shift: u64,
    steps: u64,
    monitor: &Monitor,
) -> Result<Option<BigUint>> {
    let shift = ring.element(shift);
    let step = |x: &M::Element| ring.add(&ring.multiply(x, x), &shift);
    let (mut x, mut product) = (ring.element(2), ring.element(1));
    let mut length = 16;
    while length <= steps / 2 {
        let anchor = x.clone();
        for _ in 0..length {
            x = step(&x);
        }
        for _ in 0..length.div_ceil(BATCH) {
            monitor.check()?;
            let mut replay = x.clone();
            for _ in 0..length.min(BATCH) {
                x = step(&x);
                product = ring.multiply(&product, &ring.subtract(&x, &anchor));
            }
            let mut gcd = ring.gcd(&product);
            if gcd == *ring.modulus() {
                gcd = BigUint::ONE;
                while gcd == BigUint::ONE {
                    replay = step(&replay);
                    gcd = ring.gcd(&ring.subtract(&replay, &anchor));
                }
            }
            if gcd != BigUint::ONE {
                return Ok((gcd != *ring.modulus()).then_some(gcd));
            }
        }
        length *= 2;
    }
    Ok(None)
}
