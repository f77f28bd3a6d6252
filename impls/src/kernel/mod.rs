//! Fast polynomial algorithms, written once over a private interface to packed coefficients.
//!
//! A [`Kernel`] stores polynomials in whatever form suits its ring and does the base cases. The
//! algorithms here add the asymptotics. [`entry`] packs, runs one of them and unpacks, and
//! [`dispatch`] picks the kernel for a ring.

mod algorithms;
pub(crate) mod composition;
pub(crate) mod dispatch;
pub(crate) mod division;
pub(crate) mod entry;
pub(crate) mod euclid;
pub(crate) mod factor;
pub(crate) mod half_gcd;
mod interface;
pub(crate) mod karatsuba;
pub(crate) mod modulus;
pub(crate) mod parallel;
pub(crate) mod plain;
pub(crate) mod word;

pub(crate) use self::algorithms::{Algorithms, algorithms};
pub(crate) use self::interface::{FiniteKernel, Kernel, Packs, Shape, Thresholds};
pub(crate) use self::modulus::Modulus;
pub(crate) use self::plain::Plain;
