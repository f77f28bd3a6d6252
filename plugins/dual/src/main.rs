//! `dual --ring 'Dual(Q)' '(3 + e)^4'`

fn main() -> std::process::ExitCode {
    dual::calculator().run()
}
