//! Running the statements of a line.

use std::sync::Arc;

use bezout_impls::syntax::{Lexer, Mode, Parser, Span, Statement, Symbol, Token};

use super::inference::Features;
use super::{Answer, Scope, Session, Variable};
use crate::calculator::value::Item;
use crate::calculator::{CalculatorError, CalculatorErrorKind, Value, functions};
use crate::{Monitor, Result};

impl Session {
    pub(super) fn statements(
        &self,
        line: &str,
        monitor: &Monitor,
    ) -> Result<Answer, CalculatorError> {
        if Lexer::new(line).next_token()?.0 == Token::Symbol(Symbol::End) {
            return Ok(Answer::new(None, None));
        }
        let chosen = self.state().chosen.clone();
        let (setting, features) = match chosen {
            Some(setting) => (setting, Features::default()),
            None => self.infer(line)?,
        };
        let scope = Scope { session: self, setting: &setting, monitor };
        let mut parser = Parser::new(line, &self.calculator.limits)?;
        let mut last = None;
        while let Some(statement) = parser.statement(&scope)? {
            last = scope.run(statement, &features)?;
        }
        let value = last.as_ref().map(|item| Value(item.settled(&setting.ring)));
        if let Some(item) = last {
            scope.store("_", item, &features, false)?;
        }
        Ok(Answer {
            warning: features.warning(&setting.ring),
            ..Answer::new(Some(setting.ring.clone()), value)
        })
    }
}

impl Scope<'_> {
    fn run(
        &self,
        statement: Statement,
        features: &Features,
    ) -> Result<Option<Item>, CalculatorError> {
        match statement {
            Statement::Show(expression) => return self.item(&expression, Mode::Ring).map(Some),
            Statement::Assign(targets, expression) => {
                targets.iter().try_for_each(|(name, span)| self.check_assignable(name, *span))?;
                // `m = n/2` has no value in characteristic 2, but it may be meant as an exponent.
                let item = self.item(&expression, Mode::Ring).or_else(|error| {
                    let may_be_whole =
                        error.kind() == CalculatorErrorKind::Domain && self.is_whole(&expression);
                    may_be_whole
                        .then(|| self.item(&expression, Mode::Integer).ok())
                        .flatten()
                        .ok_or(error)
                })?;
                let items = match item.items() {
                    _ if targets.len() == 1 => Arc::from([item]),
                    Some(items) if items.len() == targets.len() => items,
                    items => {
                        let found = items.map_or(item.shape().to_owned(), |items| {
                            format!("{} values", items.len())
                        });
                        let message = format!("{} names cannot take {found}", targets.len());
                        return Err(CalculatorError::usage(message).at(expression.span));
                    }
                };
                for ((name, _), item) in targets.iter().zip(items.iter()) {
                    self.store(name, item.clone(), features, false)?;
                }
            }
            Statement::Define((name, span), parameters, expression) => {
                self.check_assignable(&name, span)?;
                let variables = functions::variable_names(self.ring());
                if !parameters.iter().map(|(parameter, _)| parameter).eq(&variables) {
                    let message = match variables.as_slice() {
                        [] => format!(
                            "only polynomials can be defined, and {} has no variable",
                            self.ring()
                        ),
                        _ => format!(
                            "a polynomial of {} is defined as `{name}({}) = ...`",
                            self.ring(),
                            variables.join(", ")
                        ),
                    };
                    return Err(CalculatorError::usage(message).at(span));
                }
                self.store(&name, self.element(&expression)?.into(), features, true)?;
            }
        }
        Ok(None)
    }

    fn check_assignable(&self, name: &str, span: Span) -> Result<(), CalculatorError> {
        let role = match name {
            _ if self.setting.generators.names().any(|generator| generator == name) => {
                format!("a generator of {}", self.ring())
            }
            "true" | "false" => "a constant".to_owned(),
            _ => return Ok(()),
        };
        Err(CalculatorError::usage(format!("`{name}` is {role}, so it cannot be assigned to"))
            .at(span))
    }

    fn store(&self, name: &str, item: Item, features: &Features, is_function: bool) -> Result<()> {
        let features = if matches!(item, Item::Whole(_) | Item::Count(_)) {
            Features::default()
        } else {
            features.clone()
        };
        let mut state = self.session.state();
        // A line that was stopped must not change a variable after the next one has begun.
        self.monitor.check()?;
        state.variables.insert(
            name.to_owned(),
            Arc::new(Variable { item, ring: self.ring().clone(), features, is_function }),
        );
        Ok(())
    }
}
