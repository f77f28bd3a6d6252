//! A 64-bit literal as a typenum number, without a procedural macro.

pub use typenum::UTerm;
use typenum::{B0, B1, UInt};

/// One binary digit.
pub struct Bit<const SET: bool>;

/// Appends a digit at the low end. Leading zeros are dropped, so each number has one type.
pub trait Append<Digit> {
    /// The longer number.
    type Output;
}

impl Append<Bit<false>> for UTerm {
    type Output = Self;
}

impl Append<Bit<true>> for UTerm {
    type Output = UInt<Self, B1>;
}

impl<High, Low> Append<Bit<false>> for UInt<High, Low> {
    type Output = UInt<Self, B0>;
}

impl<High, Low> Append<Bit<true>> for UInt<High, Low> {
    type Output = UInt<Self, B1>;
}

/// Digit `place` of `n`.
pub const fn bit(n: u64, place: u32) -> bool {
    n >> place & 1 == 1
}

/// The typenum type of any constant `u64`: `Fp<uint!(998244353)>`.
///
/// Where typenum has a name for the number, it is the same type: `uint!(7)` is `U7`.
#[macro_export]
macro_rules! uint {
    (@digits $n:expr, $high:ty;) => { $high };
    (@digits $n:expr, $high:ty; $place:literal $($lower:literal)*) => {
        $crate::uint!(
            @digits $n,
            <$high as $crate::literal::Append<$crate::literal::Bit<{ $crate::literal::bit($n, $place) }>>>::Output;
            $($lower)*
        )
    };
    ($n:expr) => {
        $crate::uint!(@digits $n, $crate::literal::UTerm;
            63 62 61 60 59 58 57 56 55 54 53 52 51 50 49 48 47 46 45 44 43 42 41 40 39 38 37 36 35 34 33 32
            31 30 29 28 27 26 25 24 23 22 21 20 19 18 17 16 15 14 13 12 11 10 9 8 7 6 5 4 3 2 1 0)
    };
}
