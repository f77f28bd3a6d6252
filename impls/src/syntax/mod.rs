//! Reading formulas.

/// Whether `text` is a letter followed by letters, digits or `_`.
pub(crate) fn is_name(text: &str) -> bool {
    text.starts_with(char::is_alphabetic)
        && text.chars().all(|next| next.is_alphanumeric() || next == '_')
}
