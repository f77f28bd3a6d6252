//! `eisenstein --ring 'Z[w]' 'factor(21)'`

fn main() -> std::process::ExitCode {
    eisenstein::calculator().run()
}
