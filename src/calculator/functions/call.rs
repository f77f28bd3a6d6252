//! A call and its arguments, which are evaluated as what the function needs them to be.

use bezout_impls::syntax::{Expression, Mode, Scalar};

use super::{Outcome, find, key};
use crate::calculator::dynamic::{PolynomialView, RingFunction};
use crate::calculator::session::Scope;
use crate::calculator::value::Item;
use crate::calculator::{CalculatorError, DynElement, DynRing, Property, rings};
use crate::text::brief;
use crate::worked::Worked;
use crate::{Error, Extent, Integer, Limits, Listing, Matrix, Monitor, Poly, PolyRing, Result};

pub(crate) struct Call<'a> {
    scope: &'a Scope<'a>,
    name: &'a str,
    arguments: &'a [Expression<'a>],
}

type Checked<T> = Result<T, CalculatorError>;

impl<'a> Call<'a> {
    pub(crate) fn new(
        scope: &'a Scope<'a>,
        name: &'a str,
        arguments: &'a [Expression<'a>],
    ) -> Self {
        Self { scope, name, arguments }
    }

    fn of_the_ring(&self) -> Option<&RingFunction> {
        let functions = Some(self.ring().functions()).filter(|functions| !functions.is_empty())?;
        let wanted = key(find(self.name).map_or(self.name, |function| function.name()));
        let typed = key(self.name);
        functions.iter().find(|function| [&wanted, &typed].contains(&&key(&function.name)))
    }

    pub(crate) fn exists(&self) -> bool {
        find(self.name).is_some() || self.of_the_ring().is_some()
    }

    /// `None` if there is no such function.
    pub(crate) fn run(&self) -> Option<Outcome> {
        if let Some(function) = self.of_the_ring() {
            return Some((function.run)(self));
        }
        let function = find(self.name)?;
        Some(match function.accepts(self.count()) {
            true => (function.run)(self),
            false => {
                Err(self.miscounted(&format!("takes the arguments of `{}`", function.signature)))
            }
        })
    }

    fn miscounted(&self, rule: &str) -> CalculatorError {
        let (name, count) = (self.name, self.count());
        CalculatorError::usage(format!("`{name}` {rule}, and here it has {count}"))
    }

    pub(crate) fn ring(&self) -> &DynRing {
        self.scope.ring()
    }

    pub(crate) fn monitor(&self) -> &Monitor {
        self.scope.monitor
    }

    pub(super) fn limits(&self) -> &Limits {
        self.scope.limits()
    }

    pub(super) fn count(&self) -> usize {
        self.arguments.len()
    }

    /// The error for a ring that is not `what` the function needs.
    pub(super) fn needs(&self, what: &str) -> CalculatorError {
        Error::unsupported(format!(
            "`{}` needs {what}, and {} is none",
            self.name,
            brief(self.ring())
        ))
        .into()
    }

    pub(super) fn require(&self, property: Property) -> Checked<&Self> {
        self.ring().require(property).map_err(|error| {
            Error::unsupported(format!("`{}` is not available: {error}", self.name))
        })?;
        Ok(self)
    }

    pub(super) fn misused(&self, index: usize, message: impl Into<String>) -> CalculatorError {
        CalculatorError::usage(message).at(self.arguments[index].span)
    }

    pub(super) fn item(&self, index: usize) -> Outcome {
        self.scope.item(&self.arguments[index], Mode::Ring)
    }

    pub(super) fn element(&self, index: usize) -> Checked<DynElement> {
        self.scope.element(&self.arguments[index])
    }

    pub(crate) fn all_elements<const N: usize>(&self) -> Checked<[DynElement; N]> {
        let wrong_count =
            || self.miscounted(&format!("takes {N} argument{}", if N == 1 { "" } else { "s" }));
        if self.count() != N {
            return Err(wrong_count());
        }
        let elements = (0..N).map(|index| self.element(index)).collect::<Checked<Vec<_>>>()?;
        elements.try_into().map_err(|_| wrong_count())
    }

    pub(super) fn integer(&self, index: usize) -> Checked<Integer> {
        self.scope.evaluator().integer(&self.arguments[index], "this argument")
    }

    pub(super) fn factorial(&self, index: usize) -> Checked<Scalar<DynElement>> {
        Ok(self.scope.evaluator().factorial(&self.integer(index)?)?)
    }

    /// A degree or another count that is not negative and sizes the work.
    pub(super) fn degree(&self, index: usize) -> Checked<usize> {
        let n = self.integer(index)?;
        if n.is_negative() {
            return Err(CalculatorError::from(Error::no_answer("this may not be negative"))
                .at(self.arguments[index].span));
        }
        let degree = usize::try_from(n.magnitude()).unwrap_or(usize::MAX);
        self.limits().check_degree(degree as f64)?;
        Ok(degree)
    }

    pub(super) fn to_element(&self, item: Item, index: usize) -> Checked<DynElement> {
        let scalar =
            self.scope.scalar(item).map_err(|error| error.at(self.arguments[index].span))?;
        Ok(self.scope.evaluator().element(scalar))
    }

    fn to_elements(&self, item: &Item, index: usize) -> Checked<Vec<DynElement>> {
        let items = item.items().ok_or_else(|| {
            self.misused(index, format!("expected a list, found {}", item.shape()))
        })?;
        items.iter().map(|item| self.to_element(item.clone(), index)).collect()
    }

    pub(super) fn elements(&self, index: usize) -> Checked<Vec<DynElement>> {
        self.to_elements(&self.item(index)?, index)
    }

    /// The arguments from `first` on, or the items of the one list that stands for them.
    pub(crate) fn remaining_elements(&self, first: usize) -> Checked<Vec<DynElement>> {
        if self.count() != first + 1 {
            return (first..self.count()).map(|index| self.element(index)).collect();
        }
        match self.item(first)? {
            list @ (Item::List(_) | Item::Tuple(_)) => self.to_elements(&list, first),
            single => Ok(vec![self.to_element(single, first)?]),
        }
    }

    pub(super) fn matrix(&self, index: usize) -> Checked<Matrix<DynElement>> {
        let rows = self
            .item(index)?
            .items()
            .ok_or_else(|| self.misused(index, "a matrix is a list of rows"))?;
        let rows = rows.iter().map(|row| self.to_elements(row, index)).collect::<Checked<_>>()?;
        Matrix::from_rows(self.ring(), rows).map_err(|error| self.misused(index, error.to_string()))
    }

    pub(super) fn view(&self) -> Checked<&PolynomialView> {
        self.ring().polynomials().ok_or_else(|| self.needs("a ring of polynomials in one variable"))
    }

    pub(super) fn polynomial(&self, index: usize) -> Checked<Poly<DynElement>> {
        let view = self.view()?;
        Ok((view.unpack)(&self.element(index)?, &view.ring))
    }

    /// `polynomial` as an element of the current ring.
    pub(super) fn pack(&self, polynomial: &Poly<DynElement>) -> Checked<DynElement> {
        Ok((self.view()?.pack)(polynomial, self.ring()))
    }

    /// A coefficient as an element of the current ring.
    pub(super) fn constant(&self, value: DynElement) -> Checked<DynElement> {
        self.pack(&self.view()?.ring.constant(value))
    }

    /// A polynomial over the current ring, in its first free letter.
    pub(crate) fn polynomial_over_ring(
        &self,
        coefficients: impl IntoIterator<Item = DynElement>,
    ) -> Outcome {
        let plain = PolyRing::<DynElement>::new(self.ring().clone());
        let ring = rings::polynomials(self.ring(), &plain.variable_name())?;
        let view = ring.polynomials().expect("it was built as a ring of polynomials");
        Ok((view.pack)(&plain.element(coefficients), &ring).into())
    }

    /// Builds a list, unless it would be past a limit.
    pub(crate) fn listed<T>(
        &self,
        listing: Listing<T>,
        mut convert: impl FnMut(T) -> Outcome,
    ) -> Outcome {
        self.limits().check_list(listing.length())?;
        let (mut items, mut total) = (Vec::new(), Extent::number(0));
        for entry in listing {
            self.monitor().check()?;
            let item = convert(entry)?;
            item.count_against(&mut total, self.limits())?;
            items.push(item);
        }
        self.monitor().check()?;
        Ok(Item::List(items.into()))
    }

    /// Passes the steps on to the monitor.
    pub(super) fn shown<T>(&self, worked: Worked<T>) -> T {
        worked.steps.into_iter().for_each(|step| self.monitor().record(|| step));
        worked.result
    }
}
