//! Capelli's theorem: for an irreducible g with a root α and a prime q, g(x^q) is reducible only
//! if α is a q-th power in Q(α).
//!
//! A simple root of g modulo p lifts to an embedding of Q(α) in the p-adic numbers. So one that is
//! no q-th power modulo p proves g(x^q) irreducible, with no lifting or recombination.

use bezout_traits::{EuclideanDomain, GcdDomain, IntegralDomain, Monitor, Result};

use crate::zx::modular::image;
use crate::{Integer, Modulus, WordPrime};

/// How many primes are tried before g(x^q) is factored modulo one.
pub(super) const FIRST_PRIMES: usize = 3;

/// After this many primes with roots that are all powers, α is probably one.
const MISSES: usize = 10;

/// A search through the primes that are 1 modulo q.
pub(super) struct RootSearch<'a> {
    base: &'a [Integer],
    step: u64,
    candidate: u64,
    misses: usize,
}

impl<'a> RootSearch<'a> {
    pub(super) fn new(base: &'a [Integer], step: usize) -> Self {
        Self { base, step: step as u64, candidate: 1, misses: 0 }
    }

    /// How many primes cost about as much as recombining that many modular factors.
    pub(super) fn worthwhile(&self, factors: usize) -> usize {
        factors.saturating_pow(3) / (16 * self.base.len().max(32))
    }

    /// Tries up to `count` more primes for one that proves g(x^q) irreducible.
    pub(super) fn run(&mut self, mut count: usize, monitor: &Monitor) -> Result<Option<WordPrime>> {
        while count > 0 && self.misses < MISSES {
            self.candidate += self.step;
            let Ok(prime) = WordPrime::new(self.candidate) else { continue };
            monitor.check()?;
            count -= 1;
            if self.is_witness(prime) {
                return Ok(Some(prime));
            }
        }
        Ok(None)
    }

    fn is_witness(&mut self, prime: WordPrime) -> bool {
        let image = image(self.base, prime).normalize();
        if image.size() == 0 {
            return false;
        }
        let exponent = (prime.get() - 1) / self.step;
        let character = image.ring().variable().power_remainder(&exponent.into(), &image);
        let roots = image.gcd(&(character.power_remainder(&self.step.into(), &image) - 1));
        if roots.size() == 0 {
            return false;
        }
        let simple = roots.div_rem(&roots.gcd(&image.derivative())).0;
        self.misses += usize::from(simple.size() > 0);
        !(character - 1).remainder(&simple).is_zero()
    }
}
