//! The rings of Bezout, and the fast algorithms behind them.
//!
//! Use them through the `bezout` crate.

mod conveniences;

mod extension;

pub mod finite_field;

mod fraction;

mod gaussian;

mod integer;

mod kernel;

mod ntt;

mod listing;

pub mod laws;

mod matrix;

pub mod modular;

mod multivariate;

mod number_field;

pub mod pictures;

mod packed;

mod poly;

pub mod quadratic;

mod quotient;

mod random;

mod rational;

mod residue;

#[cfg(feature = "rand")]
mod sampling;

pub mod squares;

#[cfg(feature = "serde")]
mod storage;

#[doc(hidden)]
pub mod syntax;

mod zx;

pub use extension::{
    Extension, ExtensionField, FpQuotient, Fq, IrreducibleModulus, PolyModulus, TypeCoefficients,
    TypeIrreducible, TypePolynomial,
};

pub use fraction::Fraction;

pub use gaussian::Gaussian;

pub use integer::Integer;

pub use listing::Listing;

pub use matrix::{Hermite, Matrix, Smith};

pub use multivariate::{MultiPoly, MultiPolyRing};

pub use poly::{FactorPolynomials, Poly, PolyRing};

pub use quadratic::{
    EuclideanQuadraticRing, EuclideanRadicand, Quadratic, QuadraticRing, Radicand, TypeRadicand,
    ZSqrt,
};

pub use quotient::{AnyIdeal, IdealKind, PrimeIdeal, Quotient, QuotientField, QuotientRing};

pub use rational::Rational;

pub use residue::{
    Fp, Modulus, PrimeModulus, Residue, TypeModulus, TypeNumber, TypePrime, WordModulus, WordPrime,
    Zn,
};

#[doc(hidden)]
pub use residue::literal;

#[cfg(feature = "rand")]
pub use sampling::UniformElements;

pub use syntax::{Limits, parse, parse_within};

pub use typenum;
