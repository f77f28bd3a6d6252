//! What came of checking a law.

use std::fmt::{self, Display};

/// A law's name and its verdict. `Display` prints a line, or for a failure a few.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Outcome {
    /// Such as `gcd_is_greatest`, or in a rerun `polynomials::gcd_is_greatest`.
    pub law: String,
    /// Whether it held.
    pub verdict: Verdict,
}

/// Whether a law held.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Verdict {
    /// No case broke it.
    #[non_exhaustive]
    Passed {
        /// How many cases met its conditions.
        cases: u64,
        /// Whether every choice of elements was among them.
        is_exhaustive: bool,
    },
    /// It could not be checked, for this reason: the ring does not state the fact, for instance.
    Skipped(String),
    /// A case broke it, panicked or did not end.
    Failed(Failure),
}

/// A counterexample.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Failure {
    /// The inputs after shrinking, each a name and a printed value.
    pub inputs: Vec<(String, String)>,
    /// What went wrong with them.
    pub reason: String,
    /// The seed that finds it again.
    pub seed: u64,
}

impl Outcome {
    /// The counterexample, if there is one.
    pub fn failure(&self) -> Option<&Failure> {
        match &self.verdict {
            Verdict::Failed(failure) => Some(failure),
            _ => None,
        }
    }
}

impl Display for Outcome {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}: {}", self.law, self.verdict)
    }
}

impl Display for Verdict {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Passed { cases: 1, .. } => write!(formatter, "passed"),
            Self::Passed { cases, is_exhaustive } => {
                let manner = if *is_exhaustive { ", exhaustive" } else { "" };
                write!(formatter, "passed ({cases} cases{manner})")
            }
            Self::Skipped(reason) => write!(formatter, "skipped ({reason})"),
            Self::Failed(failure) => write!(formatter, "FAILED\n{failure}"),
        }
    }
}

impl Display for Failure {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (name, value) in &self.inputs {
            writeln!(formatter, "  {name} = {value}")?;
        }
        write!(formatter, "  {}\n  seed: {}", self.reason, self.seed)
    }
}
