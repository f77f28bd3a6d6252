//! Evaluating a formula: variables, lists, comparisons and calls. The arithmetic is the library's.

use bezout_impls::syntax::{
    Evaluator, Expression, Host, Mode, Names, Node, Role, Scalar, closest, split_name,
};

use super::{Session, Setting, Variable};
use crate::calculator::functions::{self, Call, Outcome};
use crate::calculator::value::Item;
use crate::calculator::{
    CalculatorError, CalculatorErrorKind, DynElement, DynRing, Property, rings,
};
use crate::text::brief;
use crate::{Error, EuclideanDomain, Extent, Integer, Limits, Monitor, Result, Ring, parse_within};

/// Everything that a formula can see.
pub(crate) struct Scope<'a> {
    pub(super) session: &'a Session,
    pub(super) setting: &'a Setting,
    pub(crate) monitor: &'a Monitor,
}

impl Scope<'_> {
    pub(crate) fn ring(&self) -> &DynRing {
        &self.setting.ring
    }

    pub(crate) fn limits(&self) -> &Limits {
        &self.session.calculator.limits
    }

    pub(crate) fn evaluator(&self) -> Evaluator<'_, DynElement, Self> {
        Evaluator {
            context: self.ring(),
            generators: &self.setting.generators,
            limits: self.limits(),
            host: self,
        }
    }

    pub(crate) fn item(&self, expression: &Expression, mode: Mode) -> Outcome {
        let outcome = match &expression.node {
            Node::Name(name)
                if self.setting.generators.names().all(|generator| generator != name) =>
            {
                self.named(name, expression)
            }
            Node::List(items) => self.list(items, mode),
            Node::Call(call) => self.call(&call.0, &call.1, expression, mode),
            Node::Equality(sides) => {
                let [left, right] =
                    [self.item(&sides[0], Mode::Ring)?, self.item(&sides[1], Mode::Ring)?];
                self.are_equal(&left, &right).map(Item::Boolean)
            }
            _ => self.evaluator().scalar(expression, mode).map(Item::from),
        };
        outcome.map_err(|error| error.at(expression.span))
    }

    pub(crate) fn element(&self, expression: &Expression) -> Result<DynElement, CalculatorError> {
        Ok(self.evaluator().element(self.evaluator().scalar(expression, Mode::Ring)?))
    }

    /// `item` as one value of this ring.
    pub(crate) fn scalar(&self, item: Item) -> Result<Scalar<DynElement>, CalculatorError> {
        Ok(match item {
            Item::Whole(n) => Scalar::Whole(n),
            Item::Count(n) => Scalar::Count(n),
            Item::Element(element) if element.ring() == self.ring() => Scalar::Element(element),
            Item::Element(element) => {
                let (value, home, here) = (brief(&element), element.ring(), self.ring());
                return Err(CalculatorError::usage(format!("{value} is in {home}, not in {here}")));
            }
            Item::Powers(powers) => return self.scalar(powers.product().into()),
            other => {
                return Err(CalculatorError::usage(format!(
                    "expected a single value, found {}",
                    other.shape()
                )));
            }
        })
    }

    fn named(&self, name: &str, expression: &Expression) -> Outcome {
        if let Some(variable) = self.session.variable(name) {
            return self.carried_over(&variable.item, &variable.ring);
        }
        match name {
            _ if let Some(generator) = self.setting.generators.get(name) => {
                Ok(generator.clone().into())
            }
            "true" | "false" | "True" | "False" => Ok(name.eq_ignore_ascii_case("true").into()),
            "_" => Err(CalculatorError::usage("`_` is the last value, and there is none yet")),
            _ if let Some(function) = functions::find(name) => Err(CalculatorError::usage(
                format!("`{name}` is a function: write `{}`", function.signature),
            )),
            _ => Err(self.unknown(name, expression)),
        }
    }

    /// A value from a line in the ring `home`, with its elements read again from their printed form.
    fn carried_over(&self, item: &Item, home: &DynRing) -> Outcome {
        let each = |items: &[Item]| {
            items.iter().map(|item| self.carried_over(item, home)).collect::<Result<_, _>>()
        };
        match item {
            _ if home == self.ring() => Ok(item.clone()),
            Item::Element(element) if let Some(n) = element.downcast_ref::<Integer>() => {
                Ok(Item::Whole(n.clone()))
            }
            Item::Element(element) => {
                match parse_within::<DynElement>(&element.to_string(), self.ring(), self.limits()) {
                    Ok(image) => Ok(image.into()),
                    Err(error) => {
                        let (value, home, here) = (brief(element), element.ring(), self.ring());
                        Err(Error::new(
                            error.kind(),
                            format!("{value} is in {home}, and has no image in {here}"),
                        )
                        .into())
                    }
                }
            }
            Item::Powers(powers) => self.carried_over(&powers.product().into(), home),
            Item::List(items) => each(items).map(Item::List),
            Item::Tuple(items) => each(items).map(Item::Tuple),
            _ => Ok(item.clone()),
        }
    }

    fn unknown(&self, name: &str, expression: &Expression) -> CalculatorError {
        if let Some(advice) = functions::advice(name) {
            return CalculatorError::usage(advice);
        }
        let known = self.session.known_names();
        if matches!(expression.node, Node::Call(_))
            && closest(name, known.iter().map(String::as_str)).is_none()
        {
            return CalculatorError::usage(format!(
                "unknown function `{}`: `help` lists them",
                brief(name)
            ));
        } else if let Some(parts) = split_name(
            name,
            known.iter().map(String::as_str).chain(self.setting.generators.names()),
        ) {
            return CalculatorError::usage(format!(
                "unknown name `{}`: did you mean `{}`?",
                brief(name),
                brief(parts.join("*"))
            ));
        }
        self.setting
            .generators
            .unknown(name, known.iter().map(String::as_str), expression.span)
            .into()
    }

    fn list(&self, expressions: &[Expression], mode: Mode) -> Outcome {
        let (mut items, mut total) = (Vec::with_capacity(expressions.len()), 0);
        let mut extent = Extent::number(0);
        for expression in expressions {
            let item = self.item(expression, mode)?;
            item.count_against(&mut extent, self.limits())?;
            let (depth, count) = item.depth_and_count();
            total += count.max(1);
            self.limits().check_nesting(depth + 1)?;
            self.limits().check_list(&total.into())?;
            items.push(item);
        }
        Ok(Item::List(items.into()))
    }

    fn are_equal(&self, left: &Item, right: &Item) -> Result<bool, CalculatorError> {
        if let (Some(left), Some(right)) = (left.items(), right.items()) {
            let mut pairs = left.iter().zip(right.iter());
            return pairs.try_fold(left.len() == right.len(), |same, (a, b)| {
                Ok(same && self.are_equal(a, b)?)
            });
        }
        Ok(match (left, right) {
            (Item::Boolean(left), Item::Boolean(right)) => left == right,
            (Item::Count(left), Item::Count(right) | Item::Whole(right))
            | (Item::Whole(left), Item::Count(right)) => left == right,
            (Item::Element(left), Item::Element(right)) if left.ring() == right.ring() => {
                left == right
            }
            _ => {
                self.evaluator().element(self.scalar(left.clone())?)
                    == self.evaluator().element(self.scalar(right.clone())?)
            }
        })
    }

    fn call(
        &self,
        name: &str,
        arguments: &[Expression],
        whole: &Expression,
        mode: Mode,
    ) -> Outcome {
        self.monitor.check()?;
        if let Some(variable) =
            self.session.variable(name).filter(|variable| self.is_polynomial(variable))
        {
            return self.apply(name, &variable, arguments);
        }
        // In `x^gcd(4, 6)` the gcd is meant in Z, whatever the ring.
        if mode == Mode::Integer && !self.ring().holds::<Integer>() && self.is_whole(whole) {
            let setting = Setting::new(rings::integers());
            let in_integers =
                Scope { setting: &setting, ..*self }.call(name, arguments, whole, mode)?;
            return self.carried_over(&in_integers, &setting.ring);
        }
        Call::new(self, name, arguments).run().unwrap_or_else(|| Err(self.unknown(name, whole)))
    }

    /// Whether `expression` is made of whole numbers and of functions that Z has.
    pub(super) fn is_whole(&self, expression: &Expression) -> bool {
        match &expression.node {
            Node::Integer(_) | Node::Decimal(_) => true,
            Node::Name(name) => {
                self.setting.generators.get(name).is_none()
                    && self.session.variable(name).is_some_and(|variable| {
                        matches!(variable.item, Item::Whole(_) | Item::Count(_))
                    })
            }
            Node::Negation(operand) | Node::Factorial(operand) => self.is_whole(operand),
            Node::Sum(terms) => terms.iter().all(|(_, term)| self.is_whole(term)),
            Node::Product(factors) => factors.iter().all(|(_, factor)| self.is_whole(factor)),
            Node::Power(operands) | Node::Modulo(operands) => {
                operands.iter().all(|operand| self.is_whole(operand))
            }
            Node::Call(call) => {
                functions::is_about_integers(&call.0, call.1.len())
                    && call.1.iter().all(|argument| self.is_whole(argument))
            }
            _ => false,
        }
    }

    fn is_polynomial(&self, variable: &Variable) -> bool {
        matches!(variable.item, Item::Element(_) | Item::Powers(_))
            && !functions::variable_names(self.ring()).is_empty()
    }

    /// `f(3)`, for a variable `f` that holds a polynomial.
    fn apply(&self, name: &str, variable: &Variable, arguments: &[Expression]) -> Outcome {
        let polynomial = self
            .evaluator()
            .element(self.scalar(self.carried_over(&variable.item, &variable.ring)?)?);
        if !variable.is_function && polynomial.extent().degree == 0 {
            return Err(CalculatorError::usage(format!(
                "`{name}` is a constant, so this is ambiguous: write `{name}*(...)` or `evaluate({name}, ...)`"
            )));
        }
        let point = arguments
            .iter()
            .map(|argument| self.element(argument))
            .collect::<Result<Vec<_>, _>>()?;
        functions::evaluate(&polynomial, &point, self.limits())
    }
}

impl Names for Scope<'_> {
    fn role(&self, name: &str) -> Role {
        let among_generators = self.setting.generators.role(name);
        if self.setting.generators.names().any(|generator| generator == name) {
            return Role::Value;
        }
        match self.session.variable(name) {
            Some(variable) if self.is_polynomial(&variable) => Role::Callable,
            // A variable called `order` or `size` leaves the function within reach.
            _ if Call::new(self, name, &[]).exists() => Role::Callable,
            Some(_) => Role::Value,
            None => among_generators,
        }
    }
}

impl Host<DynElement> for Scope<'_> {
    type Error = CalculatorError;

    fn resolve(
        &self,
        expression: &Expression,
        mode: Mode,
    ) -> Result<Scalar<DynElement>, CalculatorError> {
        self.scalar(self.item(expression, mode)?).map_err(|error| error.at(expression.span))
    }

    fn defines(&self, name: &str) -> bool {
        self.session.variable(name).is_some()
    }

    fn remainder(&self, dividend: &DynElement, divisor: &DynElement) -> Result<DynElement> {
        self.ring().require(Property::EuclideanDomain)?;
        self.check_division(dividend, divisor)?;
        Ok(dividend.checked_div_rem(divisor)?.1)
    }

    fn check_division(&self, dividend: &DynElement, divisor: &DynElement) -> Result<()> {
        functions::check_division(dividend, divisor, self.limits())
    }

    fn among_residues(
        &self,
        value: &Expression,
        modulus: &DynElement,
        error: CalculatorError,
    ) -> Result<DynElement, CalculatorError> {
        let may_exist =
            matches!(error.kind(), CalculatorErrorKind::Domain | CalculatorErrorKind::Limit);
        let Some(residues) = may_exist
            .then(|| rings::plain_quotient(modulus).ok())
            .flatten()
            .filter(|_| is_arithmetic(value))
        else {
            return Err(error);
        };
        let setting = Setting::new(residues);
        let residue = Scope { setting: &setting, ..*self }.element(value)?;
        let cover = setting.ring.cover().expect("a quotient has a cover");
        Ok((cover.lift)(&residue, self.ring()))
    }

    fn square_root(&self, radicand: &DynElement) -> Result<DynElement> {
        functions::square_root(radicand, self.monitor)
    }
}

/// Whether the value of `expression` modulo m depends only on the residues of what is in it.
fn is_arithmetic(expression: &Expression) -> bool {
    match &expression.node {
        Node::Integer(_) | Node::Decimal(_) | Node::Name(_) | Node::Factorial(_) => true,
        Node::Negation(operand) => is_arithmetic(operand),
        Node::Power(operands) => is_arithmetic(&operands[0]),
        Node::Sum(terms) => terms.iter().all(|(_, term)| is_arithmetic(term)),
        Node::Product(factors) => factors.iter().all(|(_, factor)| is_arithmetic(factor)),
        _ => false,
    }
}
