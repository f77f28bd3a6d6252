//! Exact algebra: describe a ring once, and get Euclid, CRT and unique factorization.

#[cfg(feature = "calculator")]
pub mod calculator;

pub use bezout_impls::*;
pub use bezout_traits::*;

pub use bezout_impls::laws;

/// The traits, the engine and the everyday rings: `use bezout::prelude::*;`.
pub mod prelude {
    pub use crate::{
        BigInt, BigUint, Congruence, EuclideanDomain, ExactDivision, Extension, ExtensionField,
        FactorPolynomials, Factorization, Field, Fp, Fq, Fraction, Gaussian, GcdDomain, Integer,
        IntegralDomain, Matrix, Modulus, Monitor, Poly, PolyModulus, PolyRing, Quotient,
        QuotientField, QuotientRing, Radicand, Rational, Residue, Ring, Split, UniqueFactorization,
        WordModulus, WordPrime, Xgcd, Zn, are_associates, crt, derive_ring, divides, factor, gcd,
        inverse_mod, is_irreducible, lcm, parse, power_mod, solve_congruence, uint, xgcd,
    };
}
