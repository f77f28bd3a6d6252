//! Any text is read or refused, and what is read prints as something that reads back.
#![no_main]

use bezout::prelude::*;
use bezout::{MultiPoly, MultiPolyRing, parse_within};
use bezout_fuzz::small_limits;

fn round_trip<R: Ring>(text: &str, context: &R::Context) {
    if let Ok(element) = parse_within::<R>(text, context, &small_limits()) {
        assert_eq!(parse(&element.to_string(), context), Ok(element));
    }
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    round_trip::<Poly<Rational>>(text, &PolyRing::default());
    round_trip::<Poly<Zn<uint!(12)>>>(text, &PolyRing::default());
    round_trip::<MultiPoly<Gaussian>>(text, &MultiPolyRing::new((), &["x", "y"]).unwrap());
});
