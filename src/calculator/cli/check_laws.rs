//! `--check-laws`: the law kit on a ring of the calculator.

use serde_json::json;

use super::options::Format;
use crate::calculator::{DynElement, DynRing, Property, rings};
use crate::laws::{Laws, Outcome, Suite, Verdict};
use crate::text::latex_text;
use crate::{EuclideanDomain, IntegralDomain, PolyRing, Result, Ring};

const MOST_QUOTIENTS: usize = 3;

/// The laws are rerun with fewer cases on the rings built over the one that was named.
const RERUN_CASES: u32 = 25;

/// A suite for `ring`, and one for each of `R[x]`, `Frac(R)` and a few `R/(m)` that it has.
pub(super) fn suites(
    ring: &DynRing,
    seed: Option<u64>,
) -> Result<Vec<(DynRing, Suite<DynElement>)>> {
    let variable = PolyRing::<DynElement>::new(ring.clone()).variable_name();
    let mut built = vec![rings::polynomials(ring, &variable)?];
    if ring.has(Property::GcdDomain) && !ring.has(Property::Field) {
        built.push(rings::fractions(ring)?);
    }
    if ring.has(Property::EuclideanDomain) {
        built.extend(moduli(ring).iter().map(rings::quotient).collect::<Result<Vec<_>>>()?);
    }
    let reruns = built.into_iter().map(|ring| (laws(&ring).cases(RERUN_CASES), ring));
    let seeded = |(suite, ring): (Suite<_>, _)| {
        Ok((ring, seed.into_iter().fold(suite.with_environment()?, Suite::seed)))
    };
    std::iter::once((laws(ring), ring.clone())).chain(reruns).map(seeded).collect()
}

/// The first small elements that are neither 0 nor units, and the square of one, for its nilpotents.
fn moduli(ring: &DynRing) -> Vec<DynElement> {
    let zero = DynElement::zero_in(ring);
    let generator =
        DynElement::generators(ring).pop().map_or(zero.clone(), |(_, generator)| generator);
    let candidates = (2..1000).flat_map(|n| [&zero + n, &generator + (n + 1)]);
    let proper = candidates.filter(|modulus| !modulus.is_zero() && !modulus.is_unit());
    let mut moduli: Vec<_> = proper.take(MOST_QUOTIENTS - 1).collect();
    moduli.extend(moduli.last().map(|last| last * last));
    moduli
}

/// The laws of the traits that `ring` has.
fn laws(ring: &DynRing) -> Suite<DynElement> {
    type Add = fn(Laws<DynElement>) -> Laws<DynElement>;
    let levels: [(Property, Add); 5] = [
        (Property::IntegralDomain, Laws::integral_domain),
        (Property::GcdDomain, Laws::gcd_domain),
        (Property::EuclideanDomain, Laws::euclidean_domain),
        (Property::Field, Laws::field),
        (Property::UniqueFactorization, Laws::unique_factorization),
    ];
    let present = levels.into_iter().filter(|(property, _)| ring.has(*property));
    // Where a class has several remainders, its place in the order depends on the one it holds.
    let is_ordered =
        ring.cover().is_none_or(|cover| DynElement::has_unique_remainders(cover.modulus.ring()));
    let suite = present.fold(Laws::ring(), |laws, (_, add)| add(laws)).on(ring.clone());
    suite.filter(|law| is_ordered || law != "equal_elements_compare_alike")
}

pub(super) fn render(ring: &DynRing, outcome: &Outcome, format: Format) -> String {
    match format {
        Format::Text => format!("{ring}: {outcome}\n"),
        Format::Latex => format!("{}\\par\n", latex_text(&format!("{ring}: {outcome}"))),
        Format::Json => {
            let mut object = json!({ "ring": ring.name(), "law": outcome.law });
            match &outcome.verdict {
                Verdict::Failed(failure) => {
                    object["verdict"] = "failed".into();
                    object["inputs"] = json!(failure.inputs);
                    object["reason"] = json!(failure.reason);
                    object["seed"] = json!(failure.seed.to_string());
                }
                Verdict::Skipped(reason) => {
                    object["verdict"] = "skipped".into();
                    object["reason"] = json!(reason);
                }
                _ => object["verdict"] = "passed".into(),
            }
            format!("{object}\n")
        }
    }
}
