//! Residues of N limbs in Montgomery's form, with sums of products that are reduced once.
//!
//! The residue x is held as xR mod m, with R = 2^(64(N + 1)). The extra limb lets one reduction
//! take a sum of up to 2^64 products.

use std::hint::select_unpredictable;

use num_bigint::{BigInt, BigUint};
use num_integer::Integer as _;

use crate::integer::arithmetic::{from_limbs, xgcd};
use crate::ntt::Digits;
use crate::packed::flat::{Column, Elements, diagonal};

/// The most limbs in a sum of products, for a modulus of eight.
const MOST_COLUMNS: usize = 17;

/// A digit of a transform is above minus this, and below it.
pub(super) const DIGIT_OFFSET: u64 = 1 << 49;

/// What the kernel needs of residues besides [`Elements`].
pub(super) trait Residues: Elements {
    /// Takes each number below the modulus into Montgomery's form.
    fn enter(&self, numbers: &mut [u64]);

    /// Undoes [`enter`](Self::enter).
    fn leave(&self, residues: &mut [u64]);

    /// For each coefficient: `start` plus its digits, each raised by [`DIGIT_OFFSET`], times
    /// `weights`, all over 2^64.
    fn combine_digits(&self, digits: &Digits, weights: &[u64], start: &[u64]) -> Vec<u64>;
}

/// The residues modulo an odd `modulus` of two to eight limbs.
pub(super) fn residues(modulus: &BigUint) -> Option<Box<dyn Residues>> {
    macro_rules! by_width {
        ($($width:literal)*) => {
            match modulus.bits().div_ceil(64) {
                _ if modulus.is_even() => None,
                $($width => Some(Box::new(Montgomery::<$width>::new(modulus))),)*
                _ => None,
            }
        };
    }
    by_width!(2 3 4 5 6 7 8)
}

/// The limbs of `n`, followed by zeros.
pub(super) fn limbs_of(n: &BigUint, width: usize) -> impl Iterator<Item = u64> {
    n.iter_u64_digits().chain(std::iter::repeat(0)).take(width)
}

fn array<const N: usize>(n: &BigUint) -> [u64; N] {
    let mut limbs = [0; N];
    limbs.iter_mut().zip(n.iter_u64_digits()).for_each(|(limb, digit)| *limb = digit);
    limbs
}

struct Montgomery<const N: usize> {
    modulus: [u64; N],
    /// -1/m modulo 2^64.
    negated_inverse: u64,
    /// R^2 mod m.
    square: [u64; N],
}

impl<const N: usize> Montgomery<N> {
    fn new(modulus: &BigUint) -> Self {
        let limbs: [u64; N] = array(modulus);
        // Each of Newton's steps doubles the correct bits, of which an odd number starts with three.
        let step = |x: u64, _| x.wrapping_mul(2_u64.wrapping_sub(limbs[0].wrapping_mul(x)));
        Self {
            modulus: limbs,
            negated_inverse: (0..5).fold(limbs[0], step).wrapping_neg(),
            square: array(&((BigUint::ONE << (128 * (N + 1))) % modulus)),
        }
    }

    /// The remainder of a number below 2m, whose limb above the others is `top`.
    #[inline(always)]
    fn lowered(&self, value: [u64; N], top: bool) -> [u64; N] {
        let (mut lower, borrow) = difference(&value, &self.modulus);
        for (lower, value) in lower.iter_mut().zip(value) {
            *lower = select_unpredictable(borrow & !top, value, *lower);
        }
        lower
    }

    /// The sum of the products of `left` and the reverse of `right`, over R.
    ///
    /// It goes through the limbs of the sum from the bottom, adding to each of the first N + 1 the
    /// multiple of m that clears it.
    #[inline(always)]
    fn dot(&self, left: &[[u64; N]], right: &[[u64; N]]) -> [u64; N] {
        let (mut sum, mut multiples, mut result) = (Column::default(), [0; MOST_COLUMNS], [0; N]);
        // A loop would not be unrolled, and the bounds of the inner ones would not be constants.
        macro_rules! columns {
            ($($column:literal)*) => {$(
                let column: usize = $column;
                if column < 2 * N - 1 {
                    for (left, right) in left.iter().zip(right.iter().rev()) {
                        for index in (column + 1).saturating_sub(N)..N.min(column + 1) {
                            sum.add(left[index], right[column - index]);
                        }
                    }
                }
                if column <= 2 * N {
                    for index in (column + 1).saturating_sub(N)..column.min(N + 1) {
                        sum.add(multiples[index], self.modulus[column - index]);
                    }
                    if let Some(place) = column.checked_sub(N + 1) {
                        result[place] = sum.low;
                    } else {
                        multiples[column] = sum.low.wrapping_mul(self.negated_inverse);
                        sum.add(multiples[column], self.modulus[0]);
                    }
                    sum = Column { low: sum.high as u64, high: sum.high >> 64 };
                }
            )*};
        }
        columns!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16);
        self.lowered(result, sum.low != 0)
    }

    #[inline(never)]
    fn product(&self, left: &[u64; N], right: &[u64; N]) -> [u64; N] {
        self.dot(&[*left], &[*right])
    }

    fn scale(&self, values: &mut [u64], factor: &[u64; N]) {
        for value in values.as_chunks_mut().0 {
            *value = self.product(value, factor);
        }
    }
}

#[inline(always)]
fn total<const N: usize>(left: &[u64; N], right: &[u64; N]) -> ([u64; N], bool) {
    let (mut sum, mut carry) = ([0; N], false);
    for index in 0..N {
        (sum[index], carry) = left[index].carrying_add(right[index], carry);
    }
    (sum, carry)
}

#[inline(always)]
fn difference<const N: usize>(left: &[u64; N], right: &[u64; N]) -> ([u64; N], bool) {
    let (mut difference, mut borrow) = ([0; N], false);
    for index in 0..N {
        (difference[index], borrow) = left[index].borrowing_sub(right[index], borrow);
    }
    (difference, borrow)
}

impl<const N: usize> Elements for Montgomery<N> {
    fn width(&self) -> usize {
        N
    }

    fn one(&self) -> Vec<u64> {
        self.product(&self.square, &array(&BigUint::ONE)).to_vec()
    }

    fn add(&self, sum: &mut [u64], other: &[u64]) {
        for (sum, other) in sum.as_chunks_mut().0.iter_mut().zip(other.as_chunks().0) {
            let (value, carry) = total(sum, other);
            *sum = self.lowered(value, carry);
        }
    }

    fn subtract(&self, target: &mut [u64], other: &[u64]) {
        for (target, other) in target.as_chunks_mut().0.iter_mut().zip(other.as_chunks().0) {
            let (value, borrow) = difference::<N>(target, other);
            let correction = self.modulus.map(|limb| select_unpredictable(borrow, limb, 0));
            *target = total(&value, &correction).0;
        }
    }

    fn convolve(&self, part: &mut [u64], left: &[u64], right: &[u64], start: usize) {
        for (index, coefficient) in (start..).zip(part.as_chunks_mut().0) {
            *coefficient = match diagonal(left.as_chunks().0, right.as_chunks().0, index) {
                ([left], [right]) => self.product(left, right),
                // Most quotients in Euclid's algorithm have two terms.
                (left @ [_, _], right @ [_, _]) => self.dot(left, right),
                (left, right) => self.dot(left, right),
            };
        }
    }

    fn invert(&self, unit: &[u64]) -> Vec<u64> {
        let modulus = BigInt::from(from_limbs(&self.modulus));
        let inverse = xgcd(&from_limbs(unit).into(), &modulus).s.mod_floor(&modulus);
        let mut inverse = array::<N>(inverse.magnitude());
        self.enter(&mut inverse);
        self.enter(&mut inverse);
        inverse.to_vec()
    }
}

impl<const N: usize> Residues for Montgomery<N> {
    fn enter(&self, numbers: &mut [u64]) {
        self.scale(numbers, &self.square);
    }

    fn leave(&self, residues: &mut [u64]) {
        self.scale(residues, &array(&BigUint::ONE));
    }

    /// The sum is below 2^56 m, so that clearing one limb leaves less than 2m.
    fn combine_digits(&self, digits: &Digits, weights: &[u64], start: &[u64]) -> Vec<u64> {
        let weights = weights.as_chunks::<N>().0.iter().enumerate();
        let places: Vec<_> = weights.map(|(place, weight)| (digits.plane(place), weight)).collect();
        let mut residues = vec![0; N * digits.plane(0).len()];
        for (index, residue) in residues.as_chunks_mut().0.iter_mut().enumerate() {
            let mut sums: [u128; N] = std::array::from_fn(|limb| start[limb].into());
            for (plane, weight) in &places {
                // The sum has the raised digit for its mantissa.
                let raised = plane[index] + ((1 << 52) + DIGIT_OFFSET) as f64;
                let digit = u128::from(raised.to_bits() % (1 << 52));
                for limb in 0..N {
                    sums[limb] += digit * u128::from(weight[limb]);
                }
            }
            let multiple = u128::from((sums[0] as u64).wrapping_mul(self.negated_inverse));
            let (mut value, mut carry) = ([0; N], 0);
            for limb in 0..N {
                let low = multiple * u128::from(self.modulus[limb]) + u128::from(sums[limb] as u64);
                carry += u128::from(low as u64);
                if limb > 0 {
                    value[limb - 1] = carry as u64;
                }
                carry = (carry >> 64) + (low >> 64) + (sums[limb] >> 64);
            }
            value[N - 1] = carry as u64;
            *residue = self.lowered(value, carry >> 64 != 0);
        }
        residues
    }
}
