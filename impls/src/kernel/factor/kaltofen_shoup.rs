//! Distinct-degree splitting by baby steps and giant steps, after Kaltofen and Shoup.
//!
//! A prime of degree d divides x^(q^i) - x^(q^j) when d divides i - j. So the product over the
//! baby steps j below l, for one giant step i, catches every degree from i - l + 1 to i.

use bezout_traits::{Monitor, Result};

use super::distinct_degree::DistinctDegrees;
use super::frobenius::Frobenius;
use crate::kernel::division::{quotient, remainder};
use crate::kernel::euclid::gcd_with;
use crate::kernel::{FiniteKernel, Modulus, parallel};

/// A gcd costs many products, so up to this many giant steps share one.
const GIANT_STEPS_PER_GCD: usize = 4;

/// Leaves a rest that is 1 or prime.
pub(super) fn split<K: FiniteKernel>(
    kernel: &K,
    found: &mut DistinctDegrees<K::Poly>,
    mut modulus: Modulus<K>,
    monitor: &Monitor,
) -> Result<()> {
    let width = (modulus.degree() / 2).isqrt();
    let mut babies = vec![kernel.monomial(1)];
    let mut stride = found.image.clone();
    let frobenius = Frobenius::new(kernel, &stride, 1, &modulus, width - 1, monitor)?;
    while babies.len() < width {
        let next = frobenius.apply(kernel, &stride, &modulus, monitor)?;
        babies.push(std::mem::replace(&mut stride, next));
    }
    drop(frobenius);
    let (mut giant, mut frobenius, mut searched) = (stride.clone(), None, 0);
    loop {
        let degree = kernel.degree(&found.rest);
        monitor.report("distinct-degree splitting", "degrees", searched as u64, degree as u64 / 2);
        let steps_left = (degree / 2).saturating_sub(searched).div_ceil(width);
        if steps_left == 0 {
            return Ok(());
        }
        // A smaller modulus makes every step cheaper, but needs a new table.
        if degree < modulus.degree() && (frobenius.is_none() || 5 * degree < 4 * modulus.degree()) {
            (modulus, frobenius) = (Modulus::new(kernel, found.rest.clone()), None);
            for power in babies.iter_mut().chain([&mut stride, &mut giant]) {
                *power = kernel.reduce(std::mem::take(power), &modulus);
            }
        }
        let mut giants = Vec::new();
        if searched == 0 {
            giants.push(giant.clone());
        } else {
            let frobenius = match &mut frobenius {
                Some(frobenius) => frobenius,
                empty => empty
                    .insert(Frobenius::new(kernel, &stride, width, &modulus, steps_left, monitor)?),
            };
            for _ in 0..steps_left.min(GIANT_STEPS_PER_GCD) {
                giant = frobenius.apply(kernel, &giant, &modulus, monitor)?;
                giants.push(giant.clone());
            }
        }
        let interval = |index: usize| {
            babies[1..].iter().try_fold(
                kernel.difference(&giants[index], &babies[0]),
                |product, baby| {
                    monitor.check()?;
                    Ok(modulus.multiply(kernel, &product, &kernel.difference(&giants[index], baby)))
                },
            )
        };
        let is_large = degree >= kernel.thresholds().parallel;
        let intervals = parallel::map(is_large, giants.len(), &interval);
        let intervals = intervals.into_iter().collect::<Result<Vec<_>>>()?;
        let product = intervals[1..]
            .iter()
            .fold(intervals[0].clone(), |product, next| modulus.multiply(kernel, &product, next));
        let mut caught = gcd_with(kernel, found.rest.clone(), product, monitor)?;
        for (giant, interval) in giants.iter().zip(intervals) {
            if kernel.degree(&caught) > 0 {
                let part = gcd_with(kernel, caught.clone(), interval, monitor)?;
                caught = quotient(kernel, &caught, &part);
                split_interval(kernel, found, part, giant, &babies, searched, monitor)?;
            }
            searched += width;
        }
    }
}

/// Splits `part`, whose primes have degrees above `searched` by at most the number of baby steps.
fn split_interval<K: FiniteKernel>(
    kernel: &K,
    found: &mut DistinctDegrees<K::Poly>,
    mut part: K::Poly,
    giant: &K::Poly,
    babies: &[K::Poly],
    searched: usize,
    monitor: &Monitor,
) -> Result<()> {
    for (baby, degree) in babies.iter().rev().zip(searched + 1..) {
        let left = kernel.degree(&part);
        if left < 2 * degree {
            found.take(kernel, part, left);
            break;
        }
        monitor.check()?;
        let vanishing = remainder(kernel, &kernel.difference(giant, baby), &part);
        let primes = gcd_with(kernel, part.clone(), vanishing, monitor)?;
        if kernel.degree(&primes) > 0 {
            part = quotient(kernel, &part, &primes);
            found.take(kernel, primes, degree);
        }
    }
    Ok(())
}
