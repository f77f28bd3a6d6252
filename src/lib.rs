//! Exact algebra: describe a ring once, and get Euclid, CRT and unique factorization.

pub use bezout_impls::*;
pub use bezout_traits::*;
