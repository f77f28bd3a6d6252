//! The arithmetic of a tree, in any ring.

use bezout_traits::text::brief;
use bezout_traits::{DivisionError, Error, EuclideanDomain, ExactDivision, Result, Ring};
use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::limits::{Limits, approximate};
use super::names::{Generators, whole_square_root};
use super::tree::{Decimal, Expression, Fault, Node, Operation, Span};
use crate::{Integer, Rational};

/// A whole number stays one for as long as it can, since it may yet be used as an exponent.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Scalar<R> {
    /// A whole number that means its image in the ring.
    Whole(Integer),
    /// A degree, order or size, which is an integer in every ring.
    Count(Integer),
    /// An element of the ring.
    Element(R),
}

/// Where the value of a formula goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    /// Into the ring.
    Ring,
    /// Into an exponent or a count, so whole numbers are divided as integers.
    Integer,
}

/// What the evaluator leaves to its caller.
pub trait Host<R> {
    /// The caller's error.
    type Error: From<Fault>;

    /// The value of a call, a list, a comparison, or a name that is no generator.
    fn resolve(&self, expression: &Expression, mode: Mode) -> Result<Scalar<R>, Self::Error>;

    /// Whether the caller has a variable called `name`.
    fn defines(&self, name: &str) -> bool;

    /// The `%` of the ring.
    fn remainder(&self, dividend: &R, divisor: &R) -> Result<R>;

    /// A square root that is neither a whole number nor a multiple of a generator.
    fn square_root(&self, radicand: &R) -> Result<R>;
}

/// Evaluates trees in one ring, within limits.
pub struct Evaluator<'a, R: Ring, H> {
    /// The ring.
    pub context: &'a R::Context,
    /// Its generators.
    pub generators: &'a Generators<R>,
    /// What may not be exceeded.
    pub limits: &'a Limits,
    /// Everything but arithmetic.
    pub host: &'a H,
}

/// In a ring where integers wrap around, a larger power is taken in the ring and not in Z.
const LARGEST_WRAPPING_WHOLE_BITS: f64 = 1e6;

impl<R: Ring, H: Host<R>> Evaluator<'_, R, H> {
    /// The value of `expression`.
    pub fn scalar(&self, expression: &Expression, mode: Mode) -> Result<Scalar<R>, H::Error> {
        let locate = |error| Fault::at(expression.span, error).into();
        match &expression.node {
            Node::Integer(n) => Ok(Scalar::Whole(n.into())),
            Node::Decimal(decimal) => self.decimal(decimal, expression.span, mode),
            Node::Name(name) if let Some(index) = self.generator_index(name) => {
                Ok(Scalar::Element(self.generators.named[index].1.clone()))
            }
            Node::Negation(operand) => Ok(negated(self.scalar(operand, mode)?)),
            Node::Sum(terms) => self.sum(terms, expression.span, mode),
            Node::Product(factors) => self.product(factors.iter(), mode),
            Node::Power(operands) => {
                let base = self.scalar(&operands[0], mode)?;
                self.power(base, &self.integer(&operands[1], "an exponent")?, mode).map_err(locate)
            }
            Node::Factorial(operand) => {
                self.factorial(&self.integer(operand, "the operand of `!`")?).map_err(locate)
            }
            Node::Root(radicand) => self.root(self.scalar(radicand, mode)?).map_err(locate),
            _ => self.host.resolve(expression, mode),
        }
    }

    /// A variable hides another name for a generator, such as `j`.
    pub(super) fn generator_index(&self, name: &str) -> Option<usize> {
        let index = self.generators.index(name)?;
        (self.generators.named[index].0 == name || !self.host.defines(name)).then_some(index)
    }

    /// The image of `scalar` in the ring.
    pub fn element(&self, scalar: Scalar<R>) -> R {
        match scalar {
            Scalar::Whole(n) | Scalar::Count(n) => R::from_integer(n.as_ref(), self.context),
            Scalar::Element(element) => element,
        }
    }

    fn wraps_around(&self) -> bool {
        R::characteristic(self.context).is_some_and(|characteristic| characteristic.bits() > 0)
    }

    /// The value of `expression`, which is `what` and so must be an integer.
    pub fn integer(&self, expression: &Expression, what: &str) -> Result<Integer, H::Error> {
        let scalar = self.scalar(expression, Mode::Integer)?;
        self.to_integer(scalar, what).map_err(|error| Fault::at(expression.span, error).into())
    }

    /// `scalar`, which is `what` and so must be an integer.
    pub fn to_integer(&self, scalar: Scalar<R>, what: &str) -> Result<Integer> {
        match scalar {
            Scalar::Whole(n) | Scalar::Count(n) => Ok(n),
            Scalar::Element(element) => match element.to_integer() {
                Some(n) if !self.wraps_around() => Ok(n.into()),
                Some(_) => Err(Error::no_answer(format!(
                    "{what} must be a whole number, and this {} is a residue class",
                    brief(element)
                ))),
                None => Err(Error::no_answer(format!(
                    "{what} must be a whole number, not {}",
                    brief(element)
                ))),
            },
        }
    }

    fn decimal(&self, decimal: &Decimal, span: Span, mode: Mode) -> Result<Scalar<R>, H::Error> {
        if let Some(marker) = decimal.marker.map(String::from)
            && (self.generators.get(&marker).is_some() || self.host.defines(&marker))
        {
            let message = format!(
                "`{marker}` is a name here, so this is ambiguous: write `2*{marker}` or `2*10^3`"
            );
            return Err(Fault::syntax(span, message).into());
        }
        let value = || {
            let (ten, digits) = (Integer::from(10), Integer::from(&decimal.digits));
            self.limits.check_bits(approximate(decimal.exponent.magnitude()) * 10_f64.log2())?;
            let scale = ten.pow_big(decimal.exponent.magnitude());
            if !decimal.has_fraction() {
                return Ok(Scalar::Whole(digits * scale));
            }
            let ratio = Rational::new(digits, scale)?;
            let [numerator, denominator] =
                [ratio.numerator(), ratio.denominator()].map(Integer::from);
            self.divide(Scalar::Whole(numerator), Scalar::Whole(denominator), mode)
        };
        value().map_err(|error| Fault::at(span, error).into())
    }

    pub(super) fn product<'e>(
        &self,
        factors: impl Iterator<Item = &'e (Operation, Expression<'e>)>,
        mode: Mode,
    ) -> Result<Scalar<R>, H::Error> {
        let mut product = None;
        for (operation, factor) in factors {
            let right = self.scalar(factor, mode)?;
            let Some((left, start)) = product else {
                product = Some((right, factor.span));
                continue;
            };
            let value = match operation {
                Operation::Multiply => self.multiply(left, right),
                Operation::Divide => self.divide(left, right, mode),
                Operation::Remainder => self.remainder(left, right, mode),
            };
            product =
                Some((value.map_err(|error| Fault::at(start.to(factor.span), error))?, start));
        }
        Ok(product.map_or(Scalar::Whole(1.into()), |(value, _)| value))
    }

    fn multiply(&self, left: Scalar<R>, right: Scalar<R>) -> Result<Scalar<R>> {
        if let Some((a, b, wrap)) = integers(&left, &right) {
            return self.limits.check_product(a, b).map(|()| wrap(a * b));
        }
        let (left, right) = (self.element(left), self.element(right));
        self.limits.check_product(&left, &right)?;
        Ok(Scalar::Element(left.times(&right)))
    }

    fn divide(&self, left: Scalar<R>, right: Scalar<R>, mode: Mode) -> Result<Scalar<R>> {
        let whole =
            integers(&left, &right).and_then(|(a, b, wrap)| Some(wrap(a.exact_div(b).ok()?)));
        match (&whole, integers(&left, &right)) {
            (Some(quotient), _)
                if mode == Mode::Integer || matches!(quotient, Scalar::Count(_)) =>
            {
                return Ok(quotient.clone());
            }
            (None, Some((a, b, _))) if mode == Mode::Integer && !b.is_zero() => {
                return Err(Error::no_answer(format!(
                    "{}/{} is no whole number",
                    brief(a),
                    brief(b)
                )));
            }
            _ => {}
        }
        let (left, right) = (self.element(left), self.element(right));
        let quotient =
            left.exact_div(&right).map_err(|error| division_error(&left, &right, error))?;
        Ok(whole.unwrap_or(Scalar::Element(quotient)))
    }

    fn remainder(&self, left: Scalar<R>, right: Scalar<R>, mode: Mode) -> Result<Scalar<R>> {
        match integers(&left, &right) {
            Some((a, b, wrap)) if mode == Mode::Integer || is_count(&left) || is_count(&right) => {
                Ok(wrap(a.checked_div_rem(b)?.1))
            }
            _ => {
                self.host.remainder(&self.element(left), &self.element(right)).map(Scalar::Element)
            }
        }
    }

    fn power(&self, base: Scalar<R>, exponent: &Integer, mode: Mode) -> Result<Scalar<R>> {
        let magnitude = exponent.magnitude();
        if let Some((n, _, wrap)) = integers(&base, &base) {
            let bits = match n.magnitude().bits() {
                0 | 1 => 0.0,
                _ if exponent.is_zero() => 0.0,
                bits @ 1000.. => bits as f64 * approximate(magnitude),
                _ => approximate(n.magnitude()).log2() * approximate(magnitude),
            };
            let is_integer = mode == Mode::Integer || is_count(&base);
            if exponent.is_negative() && *n.magnitude() != BigUint::ONE {
                if mode == Mode::Integer {
                    return Err(Error::no_answer("this negative power is no whole number"));
                }
            } else if bits == 0.0 {
                let same_parity = (magnitude % 2_u8 + 2_u8).min(magnitude.clone());
                return Ok(wrap(n.pow_big(&same_parity)));
            } else if is_integer || bits <= LARGEST_WRAPPING_WHOLE_BITS || !self.wraps_around() {
                return self.limits.check_bits(bits).map(|()| wrap(n.pow_big(magnitude)));
            }
        }
        let mut base = self.element(base);
        if exponent.is_negative() {
            let one = R::one_in(self.context);
            base = one.exact_div(&base).map_err(|error| division_error(&one, &base, error))?;
        }
        self.limits.check_power(&base, magnitude)?;
        Ok(Scalar::Element(base.pow_big(magnitude)))
    }

    fn factorial(&self, n: &Integer) -> Result<Scalar<R>> {
        if n.is_negative() {
            return Err(Error::no_answer("a negative number has no factorial"));
        }
        let size = approximate(n.magnitude());
        self.limits.check_bits(size * (size / std::f64::consts::E).log2().max(0.0))?;
        let n =
            n.magnitude().to_u32().ok_or_else(|| Error::limit("this factorial is too large"))?;
        Ok(Scalar::Whole(Integer::factorial(n)))
    }

    fn root(&self, radicand: Scalar<R>) -> Result<Scalar<R>> {
        if let Scalar::Whole(n) | Scalar::Count(n) = &radicand {
            if let Some(root) = whole_square_root(n.as_ref()) {
                return Ok(Scalar::Whole(root.into()));
            } else if let Some(root) = self.generators.square_root(n.as_ref()) {
                return Ok(Scalar::Element(root));
            }
        }
        self.host.square_root(&self.element(radicand)).map(Scalar::Element)
    }
}

fn is_count<R>(scalar: &Scalar<R>) -> bool {
    matches!(scalar, Scalar::Count(_))
}

type Wrap<R> = fn(Integer) -> Scalar<R>;

/// Both operands if they are integers, and how to wrap a result: arithmetic on a count gives a count.
pub(super) fn integers<'a, R>(
    left: &'a Scalar<R>,
    right: &'a Scalar<R>,
) -> Option<(&'a Integer, &'a Integer, Wrap<R>)> {
    match (left, right) {
        (Scalar::Whole(a), Scalar::Whole(b)) => Some((a, b, Scalar::Whole)),
        (Scalar::Whole(a) | Scalar::Count(a), Scalar::Whole(b) | Scalar::Count(b)) => {
            Some((a, b, Scalar::Count))
        }
        _ => None,
    }
}

pub(super) fn negated<R: Ring>(scalar: Scalar<R>) -> Scalar<R> {
    match scalar {
        Scalar::Whole(n) => Scalar::Whole(-n),
        Scalar::Count(n) => Scalar::Count(-n),
        Scalar::Element(element) => Scalar::Element(-element),
    }
}

fn division_error<R: Ring>(dividend: &R, divisor: &R, error: DivisionError) -> Error {
    let (dividend, divisor) = (brief(dividend), brief(divisor));
    match error {
        DivisionError::Inexact => Error::no_answer(format!(
            "{divisor} does not divide {dividend} in this ring, and `/` is exact"
        )),
        DivisionError::ZeroDivisor => {
            Error::no_answer(format!("cannot divide by {divisor}, which is a zero divisor"))
        }
        _ => error.into(),
    }
}
