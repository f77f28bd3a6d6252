//! Reading formulas: text becomes tokens, tokens a tree, and the tree an element.
//!
//! `FromStr` and the calculator share all of it. Only [`parse`] and [`Limits`] are public API.

mod characters;
mod evaluate;
mod lexer;
mod limits;
mod names;
mod number;
mod parser;
mod product;
mod read;
mod statement;
mod sum;
mod tree;

pub use characters::{fold, is_name};
pub use evaluate::{Evaluator, Host, Mode, Scalar};
pub use lexer::{Lexer, Symbol, Token};
pub use limits::Limits;
pub use names::{Generators, Names, Role, closest, split_name};
pub use parser::Parser;
pub use read::{parse, parse_within};
pub use statement::Statement;
pub use tree::{Expression, Fault, FaultKind, Node, Operation, Span};
