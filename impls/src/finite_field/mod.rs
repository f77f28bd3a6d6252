//! Finite fields: building them, their Galois theory, and their irreducible polynomials.
//!
//! A finite field is any [`Field`] that states its `cardinality`, `characteristic` and `element_at`.
//! For any other field, these functions fail as unsupported. Orders, logarithms, primitive elements
//! and their powers belong to [`FiniteRing::field`](crate::modular::FiniteRing::field).

mod berlekamp;
mod construction;
mod conway;
mod embedding;
mod irreducibles;
mod roots;
mod subfield;
mod trial;

use bezout_traits::{Error, Field, Result};
use num_bigint::BigUint;

pub use self::berlekamp::{berlekamp, berlekamp_matrix, berlekamp_matrix_with, berlekamp_with};
pub use self::construction::{
    default_modulus, default_modulus_with, extension, extension_with, of_order, prime_power,
};
pub use self::embedding::{
    Embedding, embeddings, embeddings_over, embeddings_over_with, embeddings_with, isomorphisms,
    isomorphisms_with,
};
pub use self::irreducibles::{
    count_irreducibles, irreducibles, is_primitive, is_primitive_with, primitive_polynomials,
    primitive_polynomials_with,
};
pub(crate) use self::roots::roots_in_field;
pub use self::roots::{
    SplittingField, splitting_degree, splitting_degree_with, splitting_field, splitting_field_with,
    square_roots, square_roots_with,
};
pub use self::subfield::{Subfield, subfields};
pub use self::trial::{factor_by_trial, factor_by_trial_with};
use crate::Integer;
use crate::modular::remove_powers;

/// `order = characteristic^degree`.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Size {
    order: BigUint,
    characteristic: BigUint,
    degree: u64,
}

impl Size {
    fn of<F: Field>(context: &F::Context) -> Result<Self> {
        let missing = |fact| {
            Error::unsupported(format!(
                "this needs a finite field, and the field is infinite or does not state its `{fact}`"
            ))
        };
        let order = F::cardinality(context).ok_or_else(|| missing("cardinality"))?;
        let characteristic = F::characteristic(context).filter(|prime| prime.bits() > 1);
        let characteristic = characteristic.ok_or_else(|| missing("characteristic"))?;
        F::element_at(&BigUint::ZERO, context).ok_or_else(|| missing("element_at"))?;
        let degree = remove_powers(
            &mut Integer::from(order.clone()),
            &Integer::from(characteristic.clone()),
        );
        Ok(Self { order, characteristic, degree })
    }
}

/// For an index below the order of a field whose [`Size`] is known.
fn element_at<F: Field>(index: &BigUint, context: &F::Context) -> F {
    F::element_at(index, context).expect("the field breaks a law: it counts more than it numbers")
}
