//! What the kit promises besides finding faults: replay, reruns, samplers and honest outcomes.

use std::panic::{self, AssertUnwindSafe};
use std::process::Command;

use bezout::QuotientRing;
use bezout::laws::Arbitrary;

use super::*;

fn verdict<R: Ring>(suite: Suite<R>, law: &str) -> Verdict {
    only(suite, law).outcomes().next().expect("there is such a law").verdict
}

#[test]
fn the_seed_decides_the_counterexample() {
    let inputs = |seed| match verdict(
        quadratic(Flaw::SaturatesAt64Bits).seed(seed),
        "addition_is_associative",
    ) {
        Verdict::Failed(failure) if failure.seed == seed => failure.inputs,
        other => panic!("{other}"),
    };
    assert_eq!(inputs(5), inputs(5));
    assert!((6..12).any(|seed| inputs(seed) != inputs(5)));
}

#[test]
#[should_panic(expected = "remainder_is_smaller: FAILED\n  a = ")]
fn assert_panics_with_the_report() {
    only(quadratic(Flaw::RootOfMinusFive), "remainder_is_smaller").assert();
}

/// What another test of this binary prints, with a variable set.
fn output_of(test: &str, seed: &str) -> String {
    let mut command = Command::new(std::env::current_exe().unwrap());
    command.args([test, "--exact", "--nocapture"]).env("BEZOUT_SEED", seed);
    String::from_utf8(command.env_remove("BEZOUT_CASES").output().unwrap().stderr).unwrap()
}

#[test]
fn the_environment_replays_a_seed() {
    let suite = only(quadratic(Flaw::RootOfMinusFive), "remainder_is_smaller").seed(41);
    let expected = format!("{}\nreplay with BEZOUT_SEED=41", suite.outcomes().next().unwrap());
    let printed = output_of("kit::assert_panics_with_the_report", "41");
    assert!(printed.contains(&expected), "{printed}");
    let printed = output_of("kit::assert_panics_with_the_report", "forty");
    assert!(printed.contains("BEZOUT_SEED must be a u64, not `forty`"), "{printed}");
}

#[test]
fn caught_panics_print_nothing() {
    assert_eq!(output_of("an_overflow_panic_is_a_failure_that_names_its_place", "0"), "");
}

#[test]
fn a_suite_without_laws_does_not_pass() {
    let suite = only(quadratic(Flaw::None), "misspelt");
    assert!(panic::catch_unwind(AssertUnwindSafe(|| suite.assert())).is_err());
}

#[test]
fn small_rings_are_checked_exhaustively() {
    let passed = |n| match verdict(modular(n, Slip::None).cases(1), "addition_is_associative") {
        Verdict::Passed { cases, is_exhaustive, .. } => (cases, is_exhaustive),
        other => panic!("{other}"),
    };
    assert_eq!(passed(13), (13 * 13 * 13 + 1, true));
    assert_eq!(passed(17), (2, false));
}

#[test]
fn what_a_ring_does_not_state_is_skipped() {
    let skipped = verdict(quadratic(Flaw::None), "elements_are_numbered_once");
    assert_eq!(skipped, Verdict::Skipped("the ring does not state it".into()));
}

#[test]
fn no_law_comes_twice() {
    let laws = Laws::<Quadratic>::ring().gcd_domain().euclidean_domain().integral_domain();
    let suite = laws.on(Flaw::None);
    let distinct: std::collections::HashSet<_> = suite.names().collect();
    assert_eq!(distinct.len(), suite.names().count());
    assert!(distinct.contains("euclid_ends"));
}

#[test]
fn a_sampler_reaches_what_recipes_miss() {
    // One wrong sum in 10^18, where only the sampler looks.
    let suite = only(modular(PRIME, Slip::HasOneWrongSum), "addition_is_commutative").cases(1000);
    let suite = suite.sampler(|random, ring| {
        Modular::from_integer(&if bool::arbitrary(random) { 17 } else { 40 }.into(), ring)
    });
    fails(suite, "addition_is_commutative", 2);
}

#[test]
fn a_rerun_names_its_ring() {
    let suite = Laws::<Quadratic>::ring().quotients(Laws::ring()).on(Flaw::ClaimsUniqueRemainders);
    let outcome = suite.outcomes().find(|outcome| outcome.failure().is_some()).unwrap();
    assert!(outcome.law.starts_with("quotients::"), "{outcome}");
    assert_eq!(outcome.failure().unwrap().inputs[0], ("ring".into(), "(modulo 2)".into()));
}

#[test]
fn one_class_with_two_remainders_is_one_element() {
    let flaw = Flaw::HalvesTowardZero;
    let ring = QuotientRing::new(&flaw.element(2, 0)).unwrap();
    let [one, minus_one] = [1, -1].map(|n| ring.element(&flaw.element(n, 0)));
    assert_ne!(one.value(), minus_one.value());
    assert_eq!(std::collections::HashSet::from([one, minus_one]).len(), 1);
}
