//! `R[x]`, `R[x,y]`, `R/(m)` and `Frac(R)` over any ring, with the traits that each inherits.

use super::extensions;
use crate::calculator::dynamic::{Cover, PolynomialView};
use crate::calculator::{DynElement, DynRing, Property, RingBuilder};
use crate::{
    Error, ErrorKind, EuclideanDomain, Fraction, IdealKind, IntegralDomain, MultiPoly,
    MultiPolyRing, Poly, PolyRing, PrimeIdeal, Quotient, QuotientRing, Result, Ring,
};

type Polynomials = fn(&DynRing, &str) -> Result<DynRing>;
type Quotients = fn(&DynElement) -> Result<DynRing>;

/// Constructions that a common ring answers with a type of its own, for speed.
#[derive(Clone, Default)]
pub(crate) struct Specialization {
    pub(super) polynomials: Option<Polynomials>,
    pub(super) quotient: Option<Quotients>,
}

pub(crate) fn polynomials(base: &DynRing, variable: &str) -> Result<DynRing> {
    if let Some(specialized) = base.specialization().polynomials {
        return specialized(base, variable);
    }
    let ring = PolyRing::<DynElement>::named(base.clone(), variable)?;
    let view = PolynomialView {
        ring: ring.clone(),
        unpack: |element, _| element.typed::<Poly<DynElement>>().clone(),
        pack: |polynomial, ring| ring.wrap(polynomial.clone()),
    };
    let builder = RingBuilder::<Poly<DynElement>>::new(format!("{base}[{variable}]"), ring)
        .when(base.has(Property::IntegralDomain), RingBuilder::integral_domain)
        .when(base.has(Property::GcdDomain), RingBuilder::gcd_domain)
        .when(base.has(Property::Field), RingBuilder::euclidean_domain)
        .when(base.has(Property::FactorPolynomials), RingBuilder::unique_factorization);
    let quotient: Quotients = extensions::quotient::<DynElement>;
    let quotient = base.has(Property::FactorPolynomials).then_some(quotient);
    Ok(builder
        .specialization(Specialization { polynomials: None, quotient })
        .polynomials(view)
        .build())
}

/// `Poly<R>` itself, where `base` holds `R`. `traits` names those of `Poly<R>`.
pub(super) fn typed_polynomials<R: Ring>(
    base: &DynRing,
    variable: &str,
    traits: fn(RingBuilder<Poly<R>>) -> RingBuilder<Poly<R>>,
) -> Result<DynRing> {
    let view = PolynomialView {
        ring: PolyRing::named(base.clone(), variable)?,
        unpack: |element, ring| {
            element
                .typed::<Poly<R>>()
                .map(ring, |coefficient| ring.base().wrap(coefficient.clone()))
        },
        pack: |polynomial, ring| {
            let typed_ring = ring.typed_context::<Poly<R>>();
            ring.wrap(polynomial.map(typed_ring, |coefficient| coefficient.typed::<R>().clone()))
        },
    };
    let ring = PolyRing::named(base.typed_context::<R>().clone(), variable)?;
    Ok(traits(RingBuilder::new(format!("{base}[{variable}]"), ring)).polynomials(view).build())
}

pub(super) fn several_variables(base: &DynRing, variables: &[String]) -> Result<DynRing> {
    let ring = MultiPolyRing::new(base.clone(), variables)?;
    let builder =
        RingBuilder::<MultiPoly<DynElement>>::new(format!("{base}[{}]", variables.join(",")), ring)
            .when(base.has(Property::IntegralDomain), RingBuilder::integral_domain)
            .when(base.has(Property::GcdDomain), RingBuilder::gcd_domain)
            .when(base.has(Property::FactorPolynomials), RingBuilder::factor_polynomials);
    Ok(builder.build())
}

pub(crate) fn fractions(base: &DynRing) -> Result<DynRing> {
    if base.has(Property::Field) {
        return Ok(base.clone());
    }
    base.require(Property::IntegralDomain)?;
    base.require(Property::GcdDomain)?;
    let builder = RingBuilder::<Fraction<DynElement>>::new(format!("Frac({base})"), base.clone())
        .field()
        .unique_factorization()
        .when(base.has(Property::FactorPolynomials), RingBuilder::factor_polynomials);
    Ok(builder.build())
}

pub(crate) fn quotient(modulus: &DynElement) -> Result<DynRing> {
    modulus.ring().require(Property::EuclideanDomain)?;
    if modulus.is_zero() {
        return Err(Error::malformed("the modulus is 0"));
    } else if modulus.ring().has(Property::Field) {
        return Err(Error::malformed(format!(
            "{} is a field, where this modulus is a unit",
            modulus.ring()
        )));
    }
    let modulus = modulus.normalize();
    match modulus.ring().specialization().quotient {
        Some(specialized) => specialized(&modulus),
        None if modulus.ring().has(Property::UniqueFactorization) => {
            match if_prime(QuotientRing::field(&modulus))? {
                Some(field) => {
                    let is_finite = modulus.residue_count().is_some();
                    let builder =
                        residues::<PrimeIdeal>(&modulus, field).field().unique_factorization();
                    Ok(builder.when(is_finite, RingBuilder::factor_polynomials).build())
                }
                None => plain_quotient(&modulus),
            }
        }
        None => plain_quotient(&modulus),
    }
}

/// The field, or `None` if its checking constructor found the modulus reducible.
pub(super) fn if_prime<T>(field: Result<T>) -> Result<Option<T>> {
    match field {
        Err(error) if error.kind() == ErrorKind::Malformed => Ok(None),
        other => other.map(Some),
    }
}

pub(super) fn quotient_name(modulus: &DynElement) -> String {
    format!("{}/({modulus})", modulus.ring())
}

/// `R/(m)` as a ring and no more.
pub(crate) fn plain_quotient(modulus: &DynElement) -> Result<DynRing> {
    modulus.ring().require(Property::EuclideanDomain)?;
    Ok(residues(modulus, QuotientRing::new(modulus)?).build())
}

fn residues<K: IdealKind>(
    modulus: &DynElement,
    ring: QuotientRing<DynElement, K>,
) -> RingBuilder<Quotient<DynElement, K>> {
    RingBuilder::new(quotient_name(modulus), ring).cover(Cover {
        modulus: modulus.clone(),
        lift: |class, _| class.typed::<Quotient<DynElement, K>>().value().clone(),
        project: |element, ring| {
            ring.wrap(ring.typed_context::<Quotient<DynElement, K>>().element(element))
        },
    })
}
