//! Montgomery's form modulo an odd word, for the compiler as well as at run time.

/// A residue x is held as x*2^64, reduced.
#[derive(Clone, Copy)]
pub(crate) struct WordMontgomery {
    modulus: u64,
    /// The inverse of the modulus, modulo 2^64.
    pub(super) inverse: u64,
}

impl WordMontgomery {
    pub(crate) const fn new(modulus: u64) -> Self {
        // Right to five bits, and each of Newton's steps doubles them.
        let mut inverse = modulus.wrapping_mul(3) ^ 2;
        while modulus.wrapping_mul(inverse) != 1 {
            inverse = inverse.wrapping_mul(2_u64.wrapping_sub(modulus.wrapping_mul(inverse)));
        }
        Self { modulus, inverse }
    }

    pub(crate) const fn enter(self, n: u64) -> u64 {
        (((n as u128) << 64) % self.modulus as u128) as u64
    }

    #[inline]
    pub(crate) const fn multiply(self, left: u64, right: u64) -> u64 {
        let product = left as u128 * right as u128;
        let multiple = (product as u64).wrapping_mul(self.inverse) as u128 * self.modulus as u128;
        let (result, borrows) = ((product >> 64) as u64).overflowing_sub((multiple >> 64) as u64);
        if borrows { result.wrapping_add(self.modulus) } else { result }
    }
}
