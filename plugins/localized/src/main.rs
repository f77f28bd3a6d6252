//! `localized --ring 'Z_(5)' 'factor(50/3)'`

fn main() -> std::process::ExitCode {
    localized::calculator().run()
}
