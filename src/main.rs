//! The `bezout` calculator.

use std::process::ExitCode;

use bezout::calculator::Calculator;

fn main() -> ExitCode {
    Calculator::new().run()
}
