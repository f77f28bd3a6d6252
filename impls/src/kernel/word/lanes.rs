//! Eight words at a time, with the instructions that the processor has.

use pulp::Scalar;

pub(super) const LANES: usize = 8;

pub(super) type Words = [u64; LANES];

/// The one operation that compilers do not vectorize reliably.
pub(super) trait Lanes: Copy {
    /// `sums + words * factor`, for words and a factor below 2^32 and sums that do not overflow.
    fn multiply_add(self, sums: Words, words: Words, factor: u64) -> Words;
}

impl Lanes for Scalar {
    #[inline(always)]
    fn multiply_add(self, sums: Words, words: Words, factor: u64) -> Words {
        std::array::from_fn(|lane| sums[lane] + words[lane] * factor)
    }
}

#[cfg(target_arch = "x86_64")]
mod x86 {
    use std::arch::x86_64::__m256i;

    use pulp::cast;
    use pulp::x86::{V3, V4};

    use super::{Lanes, Words};

    impl Lanes for V3 {
        #[inline(always)]
        fn multiply_add(self, sums: Words, words: Words, factor: u64) -> Words {
            let (avx, factor) = (self.avx2, self.avx._mm256_set1_epi64x(factor as i64));
            let (sums, words): ([__m256i; 2], [__m256i; 2]) = (cast(sums), cast(words));
            cast([
                avx._mm256_add_epi64(sums[0], avx._mm256_mul_epu32(words[0], factor)),
                avx._mm256_add_epi64(sums[1], avx._mm256_mul_epu32(words[1], factor)),
            ])
        }
    }

    impl Lanes for V4 {
        #[inline(always)]
        fn multiply_add(self, sums: Words, words: Words, factor: u64) -> Words {
            let avx = self.avx512f;
            let products = avx._mm512_mul_epu32(cast(words), avx._mm512_set1_epi64(factor as i64));
            cast(avx._mm512_add_epi64(cast(sums), products))
        }
    }
}
