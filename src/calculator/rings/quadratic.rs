//! `Z[sqrt(D)]`: Euclidean for a few D, and an integral domain with its own answers for the rest.

use std::sync::Arc;

use crate::calculator::functions::{Call, Outcome};
use crate::calculator::value::{Item, Powers};
use crate::calculator::{CalculatorError, DynRing, Reply, RingBuilder};
use crate::quadratic::{self, Quadratic};
use crate::{EuclideanQuadraticRing, Integer, Monitor, QuadraticRing, Radicand, Result, Ring};

pub(super) fn integers(radicand: &Integer) -> Result<DynRing> {
    let (name, ring) = (format!("Z[sqrt({radicand})]"), QuadraticRing::new(radicand.clone())?);
    if let Ok(euclidean) = EuclideanQuadraticRing::new(radicand.clone()) {
        return Ok(with_conjugates(crate::describe_ring!(
            name,
            Quadratic<EuclideanQuadraticRing>,
            euclidean
        ))
        .build());
    }
    let builder = with_conjugates(RingBuilder::<Quadratic>::new(name, ring).integral_domain())
        .function("is_prime", "", |[element]| Ok(Reply::Boolean(quadratic::is_prime(&element))))
        .raw_function("is_irreducible", "", |call| {
            Ok(quadratic::is_irreducible_with(&operand(call)?, call.monitor())?.into())
        })
        .raw_function("gcd", "", |call| fold(call, 0, quadratic::gcd_with))
        .raw_function("lcm", "", |call| fold(call, 1, quadratic::lcm_with))
        .raw_function("divisors", "", |call| {
            call.listed(quadratic::divisors_with(&operand(call)?, call.monitor())?, |divisor| {
                Ok(call.ring().wrap(divisor).into())
            })
        })
        .raw_function("factorizations", "", factorizations);
    Ok(builder.build())
}

fn with_conjugates<D: Radicand>(builder: RingBuilder<Quadratic<D>>) -> RingBuilder<Quadratic<D>> {
    builder
        .function("norm", "", |[element]| Ok(Reply::Integer(element.norm())))
        .function("trace", "", |[element]| Ok(Reply::Integer(element.trace())))
        .function("conj", "", |[element]| Ok(Reply::Element(element.conjugate())))
        .raw_function("fundamental_unit", "", |call| {
            call.all_elements::<0>()?;
            let unit = quadratic::fundamental_unit_with(
                call.ring().typed_context::<Quadratic<D>>(),
                call.monitor(),
            )?;
            Ok(call.ring().wrap(unit).into())
        })
}

fn operand(call: &Call) -> Result<Quadratic, CalculatorError> {
    let [element] = call.all_elements()?;
    Ok(element.typed::<Quadratic>().clone())
}

fn fold(
    call: &Call,
    identity: i64,
    combine: fn(&Quadratic, &Quadratic, &Monitor) -> Result<Quadratic>,
) -> Outcome {
    let identity =
        Quadratic::from_integer(&identity.into(), call.ring().typed_context::<Quadratic>());
    let operands = call.remaining_elements(0)?;
    let result = operands
        .iter()
        .try_fold(identity, |so_far, next| combine(&so_far, next.typed(), call.monitor()))?;
    Ok(call.ring().wrap(result).into())
}

fn factorizations(call: &Call) -> Outcome {
    call.listed(quadratic::factorizations_with(&operand(call)?, call.monitor())?, |factorization| {
        let (unit, factors) = factorization.into_parts();
        let factors = factors
            .into_iter()
            .map(|(factor, exponent)| (call.ring().wrap(factor), exponent))
            .collect();
        Ok(Item::Powers(Arc::new(Powers { unit: call.ring().wrap(unit), factors })))
    })
}
