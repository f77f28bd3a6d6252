//! Any line, in a ring that its first byte picks, has a value that prints or an error with its place.
#![no_main]

use std::time::Duration;

use bezout::Monitor;
use bezout::calculator::Calculator;
use bezout_fuzz::small_limits;

const RINGS: &str = "auto Z Q Z[i] Q[x] Z[x] GF(2)[x] GF(7)[x] GF(9) GF(4)[x] Z/12 Z/8[x] Z/1[x] Z[i]/(3) \
    Z[i]/(4)[x] Z[sqrt(2)] Z[sqrt(-5)] Z[sqrt(10)] Z[x,y] GF(2)[x,y] Q(i)[x] Q(x) Q[x]/(x^2) Z[x][y] GF(5)";

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some((&choice, Ok(line))) =
        data.split_first().map(|(first, rest)| (first, str::from_utf8(rest)))
    else {
        return;
    };
    let rings: Vec<_> = RINGS.split_whitespace().collect();
    let mut session = Calculator::new().with_limits(small_limits()).session();
    session.set_ring(rings[usize::from(choice & 127) % rings.len()]).unwrap();
    let monitor = Monitor::new().with_timeout(Duration::from_millis(100));
    let monitor = if choice < 128 { monitor } else { monitor.with_steps() };
    match session.evaluate_with(line, &monitor) {
        Ok(answer) => {
            answer
                .value
                .iter()
                .for_each(|value| _ = (value.to_string(), value.to_json(), value.to_latex()));
            answer.steps.iter().for_each(|step| _ = (step.to_string(), step.to_latex()));
        }
        Err(error) => {
            assert!(error.span().is_none_or(|span| line.get(span).is_some()), "{error:?}")
        }
    }
});
