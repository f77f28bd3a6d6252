//! Polynomials in one variable or several.

use super::growth::check_resultant;
use super::{Call, Function, Outcome};
use crate::calculator::value::Item;
use crate::calculator::{CalculatorError, DynElement, DynRing, Property};
use crate::{Error, ExactDivision, Fraction, Limits, MultiPoly, Poly, Result, Ring, modular};

pub(super) const FUNCTIONS: &[Function] = &[
    Function {
        signature: "degree(f[, x])",
        aliases: "deg poldegree",
        summary: "The total degree, or the degree in x.",
        example: ["Q[x]", "degree(x^3+1)"],
        run: degree,
    },
    Function {
        signature: "coefficients(f)",
        aliases: "coeffs",
        summary: "The coefficients, lowest first.",
        example: ["Q[x]", "coefficients(x^2-3)"],
        run: |call| {
            let coefficients = call.polynomial(0)?.into_coefficients().into_iter();
            Ok(Item::list(
                coefficients.map(|value| call.constant(value)).collect::<Result<Vec<_>, _>>()?,
            ))
        },
    },
    Function {
        signature: "derivative(f[, x])",
        aliases: "diff deriv",
        summary: "The formal derivative, by default in the first variable.",
        example: ["Q[x]", "derivative(x^3+x)"],
        run: |call| {
            let by = Variable::of(call, 1)?;
            by.pack(&by.polynomial(0)?.derivative())
        },
    },
    Function {
        signature: "evaluate(f, a, ...)",
        aliases: "eval",
        summary: "The value of f, with one argument for each variable.",
        example: ["Q[x]", "evaluate(x^2+1, 3)"],
        run: |call| evaluate(&own_element(call)?, &call.remaining_elements(1)?, call.limits()),
    },
    Function {
        signature: "roots(f)",
        aliases: "zeros",
        summary: "The distinct roots among the coefficients.",
        example: ["Z/8[x]", "roots(x^2-1)"],
        run: roots,
    },
    Function {
        signature: "interpolate(xs, ys)",
        aliases: "lagrange polinterpolate",
        summary: "The polynomial of least degree with these values at these points.",
        example: ["Q[x]", "interpolate([0, 1, 2], [1, 3, 11])"],
        run: interpolate,
    },
    Function {
        signature: "content(f)",
        aliases: "",
        summary: "The canonical gcd of the coefficients.",
        example: ["Z[x]", "content(6x^2-9)"],
        run: content,
    },
    Function {
        signature: "primitive_part(f)",
        aliases: "primpart",
        summary: "f divided by its content.",
        example: ["Z[x]", "primitive_part(6x^2-9)"],
        run: primitive_part,
    },
    Function {
        signature: "resultant(f, g[, x])",
        aliases: "polresultant",
        summary: "The resultant, by default in the first variable.",
        example: ["Z[x]", "resultant(x^2+1, x-2)"],
        run: |call| {
            let by = Variable::of(over_gcd_domain(call)?, 2)?;
            let (f, g) = (by.polynomial(0)?, by.polynomial(1)?);
            check_resultant(&f, &g, call.limits())?;
            by.constant(f.resultant_with(&g, call.monitor())?)
        },
    },
    Function {
        signature: "discriminant(f[, x])",
        aliases: "disc poldisc",
        summary: "The discriminant, by default in the first variable.",
        example: ["Z[x]", "discriminant(x^3+x+1)"],
        run: |call| {
            let by = Variable::of(over_gcd_domain(call)?, 1)?;
            let f = by.polynomial(0)?;
            check_resultant(&f, &f, call.limits())?;
            by.constant(f.discriminant_with(call.monitor())?)
        },
    },
];

type Checked<T> = Result<T, CalculatorError>;
type Several = MultiPoly<DynElement>;

/// The variables that an element of `ring` is a function of.
pub(crate) fn variable_names(ring: &DynRing) -> Vec<String> {
    match ring.polynomials() {
        Some(view) => vec![view.ring.variable_name()],
        None if ring.holds::<Several>() => ring.typed_context::<Several>().variable_names(),
        None if ring.holds::<Fraction<DynElement>>() => {
            variable_names(ring.typed_context::<Fraction<DynElement>>())
        }
        None => Vec::new(),
    }
}

fn over_gcd_domain<'a>(call: &'a Call<'a>) -> Checked<&'a Call<'a>> {
    call.require(Property::GcdDomain)
}

/// The first argument, which may be a polynomial from another ring, as `minpoly` returns.
fn own_element(call: &Call) -> Checked<DynElement> {
    match call.item(0)? {
        Item::Element(element) => Ok(element),
        other => call.to_element(other, 0),
    }
}

fn unpacked(element: &DynElement) -> Option<Poly<DynElement>> {
    element.ring().polynomials().map(|view| (view.unpack)(element, &view.ring))
}

/// The elements of the current ring as polynomials in one of its variables.
struct Variable<'a> {
    call: &'a Call<'a>,
    index: usize,
}

impl<'a> Variable<'a> {
    /// The one that the argument at `place` names, or else the first.
    fn of(call: &'a Call<'a>, place: usize) -> Checked<Self> {
        if !call.ring().holds::<Several>() {
            call.view()?;
        }
        if place >= call.count() {
            return Ok(Self { call, index: 0 });
        }
        let (named, names) = (call.element(place)?.to_string(), variable_names(call.ring()));
        let index = names.iter().position(|name| *name == named);
        let index = index.ok_or_else(|| {
            call.misused(place, format!("expected a variable: {}", names.join(" or ")))
        })?;
        Ok(Self { call, index })
    }

    /// With several variables, its coefficients are polynomials in the others.
    fn polynomial(&self, place: usize) -> Checked<Poly<DynElement>> {
        let element = self.call.element(place)?;
        let Some(several) = element.downcast_ref::<Several>() else {
            return unpacked(&element).ok_or_else(|| self.call.needs("polynomials"));
        };
        let ring = crate::PolyRing::new(self.call.ring().clone());
        Ok(several
            .to_univariate(self.index)?
            .map(&ring, |coefficient| element.sibling(coefficient.clone())))
    }

    fn pack(&self, polynomial: &Poly<DynElement>) -> Outcome {
        if !self.call.ring().holds::<Several>() {
            return Ok(self.call.pack(polynomial)?.into());
        }
        let variable = self.call.ring().typed_context::<Several>().variable(self.index);
        Ok(polynomial.evaluate(&self.call.ring().wrap(variable)).into())
    }

    fn constant(&self, value: DynElement) -> Outcome {
        Ok(if value.ring() == self.call.ring() { value } else { self.call.constant(value)? }.into())
    }
}

fn degree(call: &Call) -> Outcome {
    let degree = match call.count() {
        1 => match &own_element(call)? {
            element if let Some(several) = element.downcast_ref::<Several>() => {
                several.total_degree()
            }
            element => unpacked(element)
                .ok_or_else(|| call.needs("a ring of polynomials"))?
                .degree()
                .map(|degree| degree as u64),
        },
        _ => Variable::of(call, 1)?.polynomial(0)?.degree().map(|degree| degree as u64),
    };
    Ok(Item::count(degree.ok_or_else(|| Error::no_answer("the polynomial 0 has no degree"))?))
}

fn coefficient_of(element: &DynElement) -> Checked<DynElement> {
    let constant = match element.downcast_ref::<Several>() {
        Some(several) => several.to_constant(),
        None => unpacked(element)
            .filter(|polynomial| polynomial.degree() < Some(1))
            .map(|polynomial| polynomial.coefficient(0)),
    };
    constant.ok_or_else(|| {
        CalculatorError::usage(format!(
            "expected a constant, found {}",
            crate::text::brief(element)
        ))
    })
}

pub(crate) fn evaluate(function: &DynElement, point: &[DynElement], limits: &Limits) -> Outcome {
    value_at(function, point, limits).map(Item::from)
}

fn value_at(function: &DynElement, point: &[DynElement], limits: &Limits) -> Checked<DynElement> {
    let (ring, names) = (function.ring(), variable_names(function.ring()));
    if names.is_empty() {
        return Err(Error::unsupported(format!(
            "only polynomials can be evaluated, and {ring} has no variable"
        ))
        .into());
    } else if point.len() != names.len() {
        return Err(CalculatorError::usage(format!(
            "expected one value for each variable: {}",
            names.join(", ")
        )));
    }
    let degree = function.extent().degree;
    point.iter().try_for_each(|value| limits.check_power(value, &degree.into()))?;
    if let Some(fraction) = function.downcast_ref::<Fraction<DynElement>>() {
        return value_of_fraction(fraction, point, limits).map(|value| function.sibling(value));
    } else if let Some(several) = function.downcast_ref::<Several>() {
        let value =
            several.evaluate(&point.iter().map(coefficient_of).collect::<Checked<Vec<_>>>()?)?;
        return Ok(function.sibling(several.ring().constant(value)));
    }
    let view = ring.polynomials().expect("only polynomials and their fractions have variables");
    let polynomial = (view.unpack)(function, &view.ring);
    match &point[0] {
        value if value.ring() == view.ring.base() => Ok(polynomial.evaluate(value)),
        value if value.ring() == ring => {
            let inner = (view.unpack)(value, &view.ring);
            let composed = match inner.degree() {
                None | Some(0) => view.ring.constant(polynomial.evaluate(&inner.coefficient(0))),
                _ => polynomial.compose(&inner),
            };
            Ok((view.pack)(&composed, ring))
        }
        value => Err(CalculatorError::usage(format!(
            "a polynomial of {ring} has no value in {}",
            value.ring()
        ))),
    }
}

fn value_of_fraction(
    fraction: &Fraction<DynElement>,
    point: &[DynElement],
    limits: &Limits,
) -> Checked<Fraction<DynElement>> {
    let whole = |value: &DynElement| {
        let value = value.typed::<Fraction<DynElement>>();
        value
            .numerator()
            .exact_div(value.denominator())
            .map_err(|_| CalculatorError::usage("a fraction is evaluated at polynomials only"))
    };
    let point = point.iter().map(whole).collect::<Checked<Vec<_>>>()?;
    Ok(Fraction::new(
        value_at(fraction.numerator(), &point, limits)?,
        value_at(fraction.denominator(), &point, limits)?,
    )?)
}

fn roots(call: &Call) -> Outcome {
    let polynomial = call.polynomial(0)?;
    let base = polynomial.ring().base();
    match base.cover() {
        Some(cover) if !base.has(Property::FactorPolynomials) => {
            let above = cover.modulus.ring();
            let lifted = polynomial.map(&crate::PolyRing::new(above.clone()), |coefficient| {
                (cover.lift)(coefficient, above)
            });
            let roots =
                modular::roots_with(&lifted, &cover.modulus, &call.monitor().without_steps())?;
            call.listed(roots, |root| Ok(call.constant((cover.project)(&root, base))?.into()))
        }
        _ if polynomial.is_zero() && DynElement::cardinality(base).is_some() => call
            .listed(modular::elements::<DynElement>(base)?, |root| Ok(call.constant(root)?.into())),
        _ => {
            base.require(Property::FactorPolynomials)?;
            let roots = polynomial.roots_with(call.monitor())?.into_iter();
            Ok(Item::list(roots.map(|root| call.constant(root)).collect::<Checked<Vec<_>>>()?))
        }
    }
}

fn interpolate(call: &Call) -> Outcome {
    let ring = &call.view()?.ring;
    ring.base().require(Property::Field)?;
    let constants =
        |place| call.elements(place)?.iter().map(coefficient_of).collect::<Checked<Vec<_>>>();
    Ok(call.pack(&Poly::interpolate(ring, &constants(0)?, &constants(1)?)?)?.into())
}

fn content(call: &Call) -> Outcome {
    if !over_gcd_domain(call)?.ring().holds::<Several>() {
        return Ok(call.constant(call.polynomial(0)?.content())?.into());
    }
    let element = call.element(0)?;
    let several = element.typed::<Several>();
    Ok(element.sibling(several.ring().constant(several.content())).into())
}

fn primitive_part(call: &Call) -> Outcome {
    if !over_gcd_domain(call)?.ring().holds::<Several>() {
        return Ok(call.pack(&call.polynomial(0)?.primitive_part())?.into());
    }
    let element = call.element(0)?;
    Ok(element.sibling(element.typed::<Several>().primitive_part()).into())
}
