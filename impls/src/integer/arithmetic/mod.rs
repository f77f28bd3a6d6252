//! Arithmetic on big integers: each function picks the algorithm for its operands' size.
//!
//! Small operands go to num-bigint. Its limbs are private, so the algorithms here copy them in and
//! out, which costs little beside the work that is worth taking over.

mod decimal;
mod division;
mod gcd;
mod limbs;
pub(super) mod modular;
mod product;
mod square_root;

#[cfg(test)]
mod tests;

pub(crate) use decimal::{from_decimal, to_decimal};
pub(crate) use division::{Divisor, div_rem, div_rem_euclid, exact_div};
pub(crate) use gcd::{gcd, gcd_word, xgcd};
pub(crate) use limbs::from_limbs;
pub(crate) use modular::power_mod;
pub(crate) use product::{factorial, multiply, multiply_limbs, multiply_unsigned};
pub(crate) use square_root::sqrt_rem;
