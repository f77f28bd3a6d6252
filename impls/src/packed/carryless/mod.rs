//! Products of words without carries, which are those of polynomials over GF(2).
//!
//! Words come lowest first, and may end in zeros.

mod karatsuba;
mod lanes;
mod lehmer;
mod schoenhage;
#[cfg(target_arch = "x86_64")]
mod x86;

#[cfg(test)]
mod tests;

use std::ops::Range;
use std::sync::LazyLock;

use self::lanes::{Lanes, Portable};

/// Schönhage's transform takes over where the shorter operand has this many times the words of
/// the longest schoolbook product.
const TRANSFORM_RATIO: usize = 48;

/// The instructions that multiply.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Multiplier {
    Portable,
    #[cfg(target_arch = "x86_64")]
    Sse(x86::Sse),
    #[cfg(target_arch = "x86_64")]
    Avx2(x86::Avx2),
    #[cfg(target_arch = "x86_64")]
    Avx512(x86::Avx512),
}

/// Compiles `$body` once for each multiplier. What it calls should be `#[inline(always)]`.
macro_rules! with_lanes {
    ($multiplier:expr, |$lanes:ident| $body:expr) => {
        with_lanes!($multiplier, $lanes, $body, Sse, Avx2, Avx512)
    };
    ($multiplier:expr, $lanes:ident, $body:expr, $($x86:ident),*) => {
        match $multiplier {
            Multiplier::Portable => {
                let $lanes = Portable;
                $body
            }
            $(
                #[cfg(target_arch = "x86_64")]
                Multiplier::$x86($lanes) => $lanes.run(#[inline(always)] || $body),
            )*
        }
    };
}

impl Multiplier {
    /// Those that this processor has, the fastest last.
    pub(crate) fn available() -> impl Iterator<Item = Self> {
        let multipliers = [
            Some(Self::Portable),
            #[cfg(target_arch = "x86_64")]
            x86::Sse::detect().map(Self::Sse),
            #[cfg(target_arch = "x86_64")]
            x86::Avx2::detect().map(Self::Avx2),
            #[cfg(target_arch = "x86_64")]
            x86::Avx512::detect().map(Self::Avx512),
        ];
        multipliers.into_iter().flatten()
    }

    pub(crate) fn fastest() -> Self {
        static FASTEST: LazyLock<Multiplier> =
            LazyLock::new(|| Multiplier::available().last().unwrap_or(Multiplier::Portable));
        *FASTEST
    }

    /// The longest operands, in words, of a schoolbook product. Other thresholds scale with it.
    pub(crate) fn schoolbook_words(self) -> usize {
        fn of<L: Lanes>(_: L) -> usize {
            L::SCHOOLBOOK_WORDS
        }
        with_lanes!(self, |lanes| of(lanes))
    }

    pub(crate) fn multiply_words(self, left: u64, right: u64) -> u128 {
        with_lanes!(self, |lanes| lanes.multiply(left, right))
    }

    /// The product, which is as long as both operands together.
    pub(crate) fn multiply(self, left: &[u64], right: &[u64]) -> Vec<u64> {
        let mut product = vec![0; left.len() + right.len()];
        self.multiply_into(&mut product, left, right);
        product
    }

    fn multiply_into(self, product: &mut [u64], left: &[u64], right: &[u64]) {
        if self.transforms(left, right) {
            return schoenhage::multiply(self, product, left, right);
        }
        with_lanes!(self, |lanes| karatsuba::multiply(lanes, product, left, right));
    }

    fn transforms(self, left: &[u64], right: &[u64]) -> bool {
        left.len().min(right.len()) >= TRANSFORM_RATIO * self.schoolbook_words()
    }

    /// [`add_product`](Self::add_product), except that only the words in `range` come out right.
    pub(crate) fn add_range(
        self,
        sum: &mut [u64],
        left: &[u64],
        right: &[u64],
        range: Range<usize>,
    ) {
        if self.transforms(left, right) {
            self.add_product(sum, left, right);
        } else if !range.is_empty() {
            with_lanes!(self, |lanes| karatsuba::add_range(lanes, sum, left, right, range));
        }
    }

    /// `sum += other * factor`, where `sum` is at least as long as both together.
    pub(crate) fn add_product(self, sum: &mut [u64], other: &[u64], factor: &[u64]) {
        if factor.len() > karatsuba::WORD_BY_WORD {
            return add_into(sum, &self.multiply(other, factor));
        }
        with_lanes!(self, |lanes| karatsuba::add_word_by_word(lanes, sum, other, factor));
    }

    /// The square, in which each bit moves to twice its place.
    pub(crate) fn square(self, words: &[u64]) -> Vec<u64> {
        let mut square = vec![0; 2 * words.len()];
        with_lanes!(self, |lanes| {
            for (pair, &word) in square.as_chunks_mut().0.iter_mut().zip(words) {
                let wide = lanes.multiply(word, word);
                *pair = [wide as u64, (wide >> 64) as u64];
            }
        });
        square
    }

    /// Takes Euclid's steps on `pair`, the longer first, until the second has at most `length`
    /// bits, for a `length` of 64 or more. Returns their matrix.
    pub(crate) fn euclid_matrix(self, pair: [u128; 2], length: u32) -> [[u64; 2]; 2] {
        with_lanes!(self, |_lanes| lehmer::matrix(pair, length))
    }

    /// Replaces a column with its product by `matrix`.
    pub(crate) fn apply_matrix(self, matrix: &[[u64; 2]; 2], column: [&mut Vec<u64>; 2]) {
        with_lanes!(self, |lanes| lehmer::apply(lanes, matrix, column));
    }
}

/// `sum += other`, as far as both reach.
#[inline(always)]
pub(crate) fn add_into(sum: &mut [u64], other: &[u64]) {
    for (sum, other) in sum.iter_mut().zip(other) {
        *sum ^= other;
    }
}
