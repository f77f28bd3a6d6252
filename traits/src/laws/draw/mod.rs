//! Drawing elements of a ring that has no `Arbitrary` impl.

mod number;
mod recipe;
mod scale;
mod source;

use quickcheck::Gen;

pub(super) use number::Number;
pub(super) use recipe::{Plan, Recipe};
pub(super) use scale::{Effort, Shape};
pub(super) use source::{Sampler, Source, World};

/// A number below `bound`, which is from 1 to 2^16.
pub(super) fn below(random: &mut Gen, bound: usize) -> usize {
    // The integers of `Arbitrary` favour their extremes, so they are no fair dice.
    let digits: [usize; 16] = std::array::from_fn(|digit| digit);
    let mut digit = || random.choose(&digits).copied().unwrap_or_default();
    ((0..5).fold(0, |number, _| number << 4 | digit())) % bound
}
