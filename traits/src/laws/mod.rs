//! The part of the law kit that needs no particular ring. Use it through `bezout::laws`.
//!
//! Each law is a generic function of a case, which draws the law's inputs from shrinkable
//! recipes. The search for a counterexample, and the watchdog over it, know no ring.

mod case;
mod draw;
mod list;
mod outcome;
mod search;
mod set;
mod statements;
mod suite;
mod watchdog;

pub use outcome::{Failure, Outcome, Verdict};
pub use quickcheck::{Arbitrary, Gen};
#[doc(hidden)]
pub use set::LawSet;
pub use suite::Suite;
