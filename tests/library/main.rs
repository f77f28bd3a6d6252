//! The library through its facade.

#[path = "../../examples/gaussian_integers.rs"]
mod gaussian_integers;
#[path = "../../examples/rational_polynomials.rs"]
mod rational_polynomials;
mod reading;
#[cfg(feature = "rand")]
mod sampling;
#[cfg(feature = "serde")]
mod storage;

#[test]
fn the_examples_reach_the_textbook_s_answers() {
    gaussian_integers::main().unwrap();
    rational_polynomials::main().unwrap();
}
