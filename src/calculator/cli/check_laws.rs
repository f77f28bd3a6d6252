//! `--check-laws`: the law kit on a ring of the calculator.

use serde_json::json;

use super::options::Format;
use crate::Result;
use crate::calculator::{DynElement, DynRing, Property};
use crate::laws::{Laws, Outcome, Suite, Verdict};
use crate::text::latex_text;

/// The laws of the traits that `ring` has, and those of the rings built on it.
pub(super) fn suite(ring: &DynRing, seed: Option<u64>) -> Result<Suite<DynElement>> {
    let laws = Laws::<DynElement>::ring();
    let laws = match () {
        () if ring.has(Property::Field) => {
            laws.field().polynomials(Laws::ring().euclidean_domain())
        }
        () if ring.has(Property::GcdDomain) => {
            laws.gcd_domain().polynomials(Laws::ring().gcd_domain()).fractions(Laws::ring().field())
        }
        () if ring.has(Property::IntegralDomain) => {
            laws.integral_domain().polynomials(Laws::ring().integral_domain())
        }
        () => laws.polynomials(Laws::ring()),
    };
    let has_quotients = ring.has(Property::EuclideanDomain) && !ring.has(Property::Field);
    let factors = ring.has(Property::UniqueFactorization);
    let laws = if has_quotients { laws.euclidean_domain().quotients(Laws::ring()) } else { laws };
    let laws = if factors { laws.unique_factorization() } else { laws };
    let laws =
        if has_quotients && factors { laws.quotient_fields(Laws::ring().field()) } else { laws };
    let laws = if ring.has(Property::FactorPolynomials) { laws.factor_polynomials() } else { laws };
    Ok(seed.into_iter().fold(laws.on(ring.clone()).with_environment()?, Suite::seed))
}

pub(super) fn render(outcome: &Outcome, format: Format) -> String {
    match format {
        Format::Text => format!("{outcome}\n"),
        Format::Latex => format!("{}\\par\n", latex_text(&outcome.to_string())),
        Format::Json => {
            let mut object = json!({ "law": outcome.law });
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
