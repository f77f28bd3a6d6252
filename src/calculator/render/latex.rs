//! LaTeX, which needs the `amsmath` package.

use crate::calculator::Answer;
use crate::calculator::value::Item;
use crate::text::{latex, latex_matrix, latex_text};

/// The rows of a list of equally long lists of single values.
fn matrix(items: &[Item]) -> Option<Vec<Vec<String>>> {
    let row = |row: &Item| match row {
        Item::List(entries)
            if !entries.is_empty()
                && entries.iter().all(|entry| matches!(entry, Item::Element(_))) =>
        {
            Some(entries.iter().map(super::text::item).collect::<Vec<_>>())
        }
        _ => None,
    };
    let rows: Vec<_> = items.iter().map(row).collect::<Option<_>>()?;
    let width = rows.first()?.len();
    rows.iter().all(|row| row.len() == width).then_some(rows)
}

pub(crate) fn item(value: &Item) -> String {
    let joined = |items: &[Item]| items.iter().map(item).collect::<Vec<_>>().join(",\\ ");
    match value {
        Item::List(items) if let Some(rows) = matrix(items) => latex_matrix(&rows),
        Item::List(items) => format!("\\left[{}\\right]", joined(items)),
        Item::Tuple(items) => format!("\\left({}\\right)", joined(items)),
        Item::Table(table) => table.to_latex(),
        Item::Boolean(_) | Item::Text(_) => {
            format!("\\text{{{}}}", latex_text(&super::text::item(value).replace('\n', " ")))
        }
        _ => latex(super::text::item(value)),
    }
}

pub(crate) fn answer(answer: &Answer) -> String {
    let value = answer.value.iter().map(|value| match &value.0 {
        Item::Text(text) => {
            text.lines().map(|line| latex_text(line) + "\\par").collect::<Vec<_>>().join("\n")
        }
        other => format!("\\[ {} \\]", item(other)),
    });
    answer.steps.iter().map(|step| step.to_latex()).chain(value).map(|line| line + "\n").collect()
}
