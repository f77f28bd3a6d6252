//! Any text names a ring or is refused, and a ring's own name finds it again.
#![no_main]

use bezout::calculator::{Calculator, CalculatorErrorKind};
use bezout_fuzz::small_limits;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let calculator = Calculator::new().with_limits(small_limits());
    if let Ok(ring) = calculator.find_ring(text) {
        match calculator.find_ring(ring.name()) {
            Ok(again) => assert_eq!(again.name(), ring.name()),
            Err(error) => assert_eq!(error.kind(), CalculatorErrorKind::Limit, "{ring}: {error}"),
        }
    }
});
