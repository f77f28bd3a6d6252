//! Distinct-degree splitting by baby steps and giant steps, after Kaltofen and Shoup.
//!
//! A prime of degree d divides x^(q^i) - x^(q^j) when d divides i - j. So the product over the
//! baby steps j below l, for one giant step i, catches every degree from i - l + 1 to i.

use bezout_traits::{Monitor, Result};

use super::distinct_degree::DistinctDegrees;
use super::frobenius::Frobenius;
use super::intervals::Intervals;
use crate::kernel::division::{quotient, remainder};
use crate::kernel::euclid::gcd_with;
use crate::kernel::{FiniteKernel, Modulus, parallel};

const STAGE: &str = "distinct-degree splitting";

/// A gcd costs many products, so up to this many giant steps share one.
const GIANT_STEPS_PER_GCD: usize = 4;

/// The tables for a modulus cost about as much as this many giant steps.
const STEPS_PER_TABLE: usize = 7;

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
    let (mut giant, mut searched) = (stride.clone(), 0);
    let steps_left = |found: &DistinctDegrees<K::Poly>, searched: usize| {
        (kernel.degree(&found.rest) / 2).saturating_sub(searched).div_ceil(width)
    };
    monitor.report(STAGE, "degrees", 0, modulus.degree() as u64 / 2);
    // The first interval usually removes several primes, so no table is built before it.
    let first = Intervals::new(kernel, &babies, &modulus, 1, monitor)?;
    let product = first.product(kernel, &giant, &modulus, monitor)?;
    drop(first);
    let part = gcd_with(kernel, found.rest.clone(), product, monitor)?;
    split_interval(kernel, found, part, &giant, &babies, searched, monitor)?;
    searched += width;
    while let uses @ 1.. = steps_left(found, searched) {
        let degree = kernel.degree(&found.rest);
        if degree < modulus.degree() {
            modulus = Modulus::new(kernel, found.rest.clone());
            for power in babies.iter_mut().chain([&mut stride, &mut giant]) {
                monitor.check()?;
                *power = kernel.reduce(std::mem::take(power), &modulus);
            }
        }
        let frobenius = Frobenius::new(kernel, &stride, width, &modulus, uses, monitor)?;
        let intervals = Intervals::new(kernel, &babies, &modulus, uses, monitor)?;
        while let left @ 1.. = steps_left(found, searched) {
            let rest = kernel.degree(&found.rest);
            // A smaller modulus makes every step cheaper, but needs new tables.
            if left * (degree - rest) > STEPS_PER_TABLE * rest {
                break;
            }
            monitor.report(STAGE, "degrees", searched as u64, rest as u64 / 2);
            let mut giants = Vec::new();
            for _ in 0..left.min(GIANT_STEPS_PER_GCD) {
                giant = frobenius.apply(kernel, &giant, &modulus, monitor)?;
                giants.push(giant.clone());
            }
            let interval =
                |index: usize| intervals.product(kernel, &giants[index], &modulus, monitor);
            let products =
                parallel::map(degree >= kernel.thresholds().parallel, giants.len(), &interval);
            let products = products.into_iter().collect::<Result<Vec<_>>>()?;
            let multiply = |product, next| modulus.multiply(kernel, &product, next);
            let product = products[1..].iter().fold(products[0].clone(), multiply);
            let mut caught = gcd_with(kernel, found.rest.clone(), product, monitor)?;
            for (giant, product) in giants.iter().zip(products) {
                if kernel.degree(&caught) > 0 {
                    let part = gcd_with(kernel, caught.clone(), product, monitor)?;
                    caught = quotient(kernel, &caught, &part);
                    split_interval(kernel, found, part, giant, &babies, searched, monitor)?;
                }
                searched += width;
            }
        }
    }
    Ok(())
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
