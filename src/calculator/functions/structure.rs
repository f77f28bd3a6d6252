//! What there is to say about the current ring.

use super::{Call, Function, Outcome};
use crate::calculator::value::Item;
use crate::calculator::{DynElement, Property};
use crate::{Error, Integer, Ring, finite_field, modular};

pub(super) const FUNCTIONS: &[Function] = &[
    Function {
        signature: "size()",
        aliases: "cardinality",
        summary: "The number of elements.",
        example: ["Z[i]/(3)", "size()"],
        run: |call| {
            DynElement::cardinality(call.ring())
                .map(Item::from)
                .ok_or_else(|| call.needs("a finite ring"))
        },
    },
    Function {
        signature: "characteristic()",
        aliases: "char",
        summary: "The least n > 0 with n = 0, or 0.",
        example: ["Z[i]/(3)", "characteristic()"],
        run: |call| {
            DynElement::characteristic(call.ring())
                .map(Item::from)
                .ok_or_else(|| call.needs("a ring that states its characteristic"))
        },
    },
    Function {
        signature: "is_field()",
        aliases: "",
        summary: "Whether every element but 0 has an inverse.",
        example: ["Z[i]/(5)", "is_field()"],
        run: is_field,
    },
    Function {
        signature: "elements()",
        aliases: "",
        summary: "All elements.",
        example: ["GF(4)", "elements()"],
        run: |call| {
            call.listed(modular::elements::<DynElement>(call.ring())?, |element| Ok(element.into()))
        },
    },
    Function {
        signature: "modulus()",
        aliases: "",
        summary: "What the ring is a quotient by.",
        example: ["GF(2^8)", "modulus()"],
        run: modulus,
    },
    Function {
        signature: "subfields()",
        aliases: "",
        summary: "The orders of the subfields, ascending.",
        example: ["GF(2^6)", "subfields()"],
        run: |call| {
            let subfields =
                finite_field::subfields::<DynElement>(call.require(Property::Field)?.ring())?;
            call.listed(subfields, |subfield| Ok(subfield.cardinality().clone().into()))
        },
    },
];

fn is_field(call: &Call) -> Outcome {
    // A quotient is built as a field whenever its modulus can be shown to be prime.
    match call.ring().cover().map(|cover| &cover.modulus) {
        Some(modulus) if !modulus.ring().has(Property::UniqueFactorization) => {
            let residues = modular::FiniteRing::modulo(modulus).map_err(|_| {
                Error::unsupported(format!(
                    "{} cannot tell whether the modulus is prime (`UniqueFactorization`)",
                    modulus.ring()
                ))
            })?;
            Ok(residues.with_monitor(call.monitor()).is_field()?.into())
        }
        _ => Ok(call.ring().has(Property::Field).into()),
    }
}

fn modulus(call: &Call) -> Outcome {
    let modulus = &call.ring().cover().ok_or_else(|| call.needs("a quotient"))?.modulus;
    Ok(modulus
        .downcast_ref::<Integer>()
        .map_or_else(|| modulus.clone().into(), |n| Item::Count(n.clone())))
}
