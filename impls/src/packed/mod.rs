//! Kernels for the finite fields that are not the integers modulo an odd word.

mod binary;
mod carryless;
mod extension;
mod flat;
mod limbs;
mod odd;

#[cfg(test)]
mod tests;

pub(crate) use self::binary::Binary;
pub(crate) use self::extension::{PackedExtension, once};
pub(crate) use self::limbs::Limbs;

fn trim(words: &mut Vec<u64>) {
    words.truncate(words.iter().rposition(|&word| word != 0).map_or(0, |top| top + 1));
}

fn trimmed(mut words: Vec<u64>) -> Vec<u64> {
    trim(&mut words);
    words
}
