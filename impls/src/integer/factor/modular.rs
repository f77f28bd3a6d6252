//! Arithmetic modulo the odd number being factored, in Montgomery's form on a fixed width.

use bezout_traits::Monitor;
use num_bigint::BigUint;

use super::natural;
use crate::integer::arithmetic;

/// Arithmetic modulo an odd number, on [`LANES`](Self::LANES) residues side by side.
///
/// A sum or a difference may be left unreduced, so it must be multiplied before it is added again.
pub(super) trait Modular: Sync {
    type Element: Clone;
    const LANES: u64 = 1;

    fn modulus(&self) -> &BigUint;
    /// The element with `value(lane)` in each lane.
    fn element(&self, value: impl Fn(u64) -> u64) -> Self::Element;
    fn add(&self, left: &Self::Element, right: &Self::Element) -> Self::Element;
    fn subtract(&self, left: &Self::Element, right: &Self::Element) -> Self::Element;
    fn multiply(&self, left: &Self::Element, right: &Self::Element) -> Self::Element;
    /// The gcds of the lanes with the modulus, but for those that are 1.
    fn common_divisors(&self, element: &Self::Element) -> Vec<BigUint>;

    fn square(&self, element: &Self::Element) -> Self::Element {
        self.multiply(element, element)
    }
}

/// Evaluates `$body` with `$ring` the narrowest arithmetic of one lane that holds `$n`.
macro_rules! with_modular {
    ($n:expr, $monitor:expr, |$ring:ident| $body:expr) => {
        with_modular!($n, $monitor, $ring, $body, 2 4 6 8)
    };
    ($n:expr, $monitor:expr, $ring:ident, $body:expr, $($limbs:literal)*) => {{
        use $crate::integer::factor::modular::{AnyWidth, Fixed};
        match $n.bits().div_ceil(64) {
            $(limbs if limbs <= $limbs => {
                let $ring = &Fixed::<$limbs>::new($n);
                $body
            })*
            _ => {
                let $ring = &AnyWidth { modulus: $n, monitor: $monitor };
                $body
            }
        }
    }};
}
pub(super) use with_modular;

fn unless_one(gcd: BigUint) -> Vec<BigUint> {
    Vec::from_iter((gcd != BigUint::ONE).then_some(gcd))
}

/// A modulus of at most `N` words. An element is its value times 2^(64 N), reduced.
pub(super) struct Fixed<const N: usize> {
    modulus: BigUint,
    limbs: [u64; N],
    /// The inverse of the modulus, modulo 2^64.
    inverse: u64,
    radix_squared: [u64; N],
}

impl<const N: usize> Fixed<N> {
    pub(super) fn new(modulus: &BigUint) -> Self {
        let limbs = to_limbs(modulus);
        Self {
            modulus: modulus.clone(),
            limbs,
            inverse: natural::wrapping_inverse(limbs[0]),
            radix_squared: to_limbs(&((BigUint::ONE << (128 * N)) % modulus)),
        }
    }

    #[inline(never)]
    fn multiply_wide(&self, left: &[u64; N], right: &[u64; N]) -> [u64; N] {
        let (mut sum, mut overflow) = ([0; N], false);
        for &limb in right {
            let (low, mut carry) = left[0].carrying_mul(limb, sum[0]);
            let multiple = low.wrapping_mul(self.inverse.wrapping_neg());
            let mut reduction_carry = multiple.carrying_mul(self.limbs[0], low).1;
            for i in 1..N {
                let low;
                (low, carry) = left[i].carrying_mul_add(limb, sum[i], carry);
                (sum[i - 1], reduction_carry) =
                    multiple.carrying_mul_add(self.limbs[i], low, reduction_carry);
            }
            (sum[N - 1], overflow) = carry.carrying_add(reduction_carry, overflow);
        }
        self.reduce_once(sum, overflow)
    }

    /// Reduces `value`, with `overflow` as its next bit, from below twice the modulus.
    #[inline(always)]
    fn reduce_once(&self, value: [u64; N], overflow: bool) -> [u64; N] {
        let (difference, borrow) = subtract_limbs(&value, &self.limbs);
        let keep = borrow & !overflow;
        std::array::from_fn(|i| std::hint::select_unpredictable(keep, value[i], difference[i]))
    }
}

fn to_limbs<const N: usize>(n: &BigUint) -> [u64; N] {
    let mut limbs = n.iter_u64_digits();
    std::array::from_fn(|_| limbs.next().unwrap_or(0))
}

#[inline(always)]
fn add_limbs<const N: usize>(left: &[u64; N], right: &[u64; N]) -> ([u64; N], bool) {
    let (mut sum, mut carry) = ([0; N], false);
    for i in 0..N {
        (sum[i], carry) = left[i].carrying_add(right[i], carry);
    }
    (sum, carry)
}

#[inline(always)]
fn subtract_limbs<const N: usize>(left: &[u64; N], right: &[u64; N]) -> ([u64; N], bool) {
    let (mut difference, mut borrow) = ([0; N], false);
    for i in 0..N {
        (difference[i], borrow) = left[i].borrowing_sub(right[i], borrow);
    }
    (difference, borrow)
}

impl<const N: usize> Modular for Fixed<N> {
    type Element = [u64; N];

    fn modulus(&self) -> &BigUint {
        &self.modulus
    }

    fn element(&self, value: impl Fn(u64) -> u64) -> [u64; N] {
        let limbs = std::array::from_fn(|i| if i == 0 { value(0) } else { 0 });
        self.multiply(&self.radix_squared, &limbs)
    }

    #[inline(always)]
    fn add(&self, left: &[u64; N], right: &[u64; N]) -> [u64; N] {
        let (sum, carry) = add_limbs(left, right);
        self.reduce_once(sum, carry)
    }

    #[inline(always)]
    fn subtract(&self, left: &[u64; N], right: &[u64; N]) -> [u64; N] {
        let (difference, borrow) = subtract_limbs(left, right);
        let correction = self.limbs.map(|limb| std::hint::select_unpredictable(borrow, limb, 0));
        add_limbs(&difference, &correction).0
    }

    #[inline]
    fn multiply(&self, left: &[u64; N], right: &[u64; N]) -> [u64; N] {
        if N == 1 {
            let (low, high) = left[0].carrying_mul(right[0], 0);
            let excess = low.wrapping_mul(self.inverse).carrying_mul(self.limbs[0], 0).1;
            return self.subtract(&[high; N], &[excess; N]);
        }
        self.multiply_wide(left, right)
    }

    fn common_divisors(&self, element: &[u64; N]) -> Vec<BigUint> {
        if N == 1 {
            return unless_one(num_integer::gcd(element[0], self.limbs[0]).into());
        }
        unless_one(arithmetic::gcd(&arithmetic::from_limbs(element), &self.modulus))
    }
}

/// A modulus of any size. An element is its remainder.
///
/// One product can take milliseconds, so once the monitor is stopped every product is 1, and the
/// caller runs on to its next check at no cost. A gcd with the modulus is a divisor all the same.
pub(super) struct AnyWidth<'a> {
    pub(super) modulus: &'a BigUint,
    pub(super) monitor: &'a Monitor,
}

impl Modular for AnyWidth<'_> {
    type Element = BigUint;

    fn modulus(&self) -> &BigUint {
        self.modulus
    }

    fn element(&self, value: impl Fn(u64) -> u64) -> BigUint {
        BigUint::from(value(0)) % self.modulus
    }

    fn add(&self, left: &BigUint, right: &BigUint) -> BigUint {
        let sum = left + right;
        if sum >= *self.modulus { sum - self.modulus } else { sum }
    }

    fn subtract(&self, left: &BigUint, right: &BigUint) -> BigUint {
        if left < right { self.modulus - right + left } else { left - right }
    }

    fn multiply(&self, left: &BigUint, right: &BigUint) -> BigUint {
        if self.monitor.is_stopped() {
            return BigUint::ONE;
        }
        arithmetic::div_rem(&arithmetic::multiply_unsigned(left, right), self.modulus).1
    }

    fn common_divisors(&self, element: &BigUint) -> Vec<BigUint> {
        unless_one(arithmetic::gcd(element, self.modulus))
    }
}
