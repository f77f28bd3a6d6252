//! The laws. Each draws its inputs from a case and says what must hold of them.

pub(super) mod domain;
pub(super) mod euclidean;
pub(super) mod factoring;
pub(super) mod facts;
pub(super) mod hooks;
mod integers;
mod plain;
pub(super) mod residues;
pub(super) mod ring;
