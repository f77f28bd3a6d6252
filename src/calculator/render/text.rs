//! Plain text.

use anstyle::{AnsiColor, Style};
use unicode_width::UnicodeWidthStr;

use super::{Place, Source};
use crate::calculator::value::Item;
use crate::calculator::{Answer, CalculatorError};
use crate::text::{brief, power_product};

pub(crate) fn item(value: &Item) -> String {
    let joined = |items: &[Item]| items.iter().map(item).collect::<Vec<_>>().join(", ");
    match value {
        Item::Whole(n) | Item::Count(n) => n.to_string(),
        Item::Element(element) => element.to_string(),
        Item::Boolean(truth) => truth.to_string(),
        Item::List(items) => format!("[{}]", joined(items)),
        Item::Tuple(items) => format!("({})", joined(items)),
        Item::Powers(powers) => power_product(&powers.unit, &powers.factors),
        Item::Table(table) => table.to_string().trim_end().to_owned(),
        Item::Text(text) => text.trim_end().to_owned(),
    }
}

pub(crate) fn answer(answer: &Answer) -> String {
    let steps = answer.steps.iter().map(ToString::to_string);
    steps.chain(answer.value.iter().map(ToString::to_string)).map(|line| line + "\n").collect()
}

/// How much of a long line is shown on either side of an error.
const CONTEXT: usize = 40;

fn printable(text: &str) -> String {
    text.chars().map(|character| if character.is_control() { ' ' } else { character }).collect()
}

/// The message in colour, and the line with the place marked.
pub(crate) fn error(error: &CalculatorError, source: &Source) -> String {
    const ALERT: Style = AnsiColor::Red.on_default().bold();
    let place = source.place(error);
    let number = place.as_ref().map_or(source.number, |place| place.number);
    let line = number.map(|number| format!(" in line {number}")).unwrap_or_default();
    let mut text = format!("{ALERT}error{ALERT:#}{line}: {}\n", printable(&error.to_string()));
    if let Some(Place { before, at, after, .. }) = place {
        let before = match before.char_indices().nth_back(CONTEXT) {
            Some((cut, _)) => format!("... {}", &before[cut..]),
            None => before.to_owned(),
        };
        let after = match after.char_indices().nth(CONTEXT) {
            Some((cut, _)) => format!("{} ...", &after[..cut]),
            None => after.to_owned(),
        };
        let [before, at, after] = [before, brief(at), after].map(|part| printable(&part));
        let (indent, marks) = (" ".repeat(before.width()), "^".repeat(at.width().max(1)));
        text += &format!("  {before}{at}{after}\n  {indent}{ALERT}{marks}{ALERT:#}\n");
    }
    if let Some(partial) = error.partial_factorization() {
        let found = match partial.factors.is_empty() {
            true => "none".to_owned(),
            false => power_product(1, &partial.factors),
        };
        text += &format!(
            "primes found: {found}\nunfactored:   {}\n",
            power_product(&partial.unit, &partial.unfactored)
        );
    }
    text
}
