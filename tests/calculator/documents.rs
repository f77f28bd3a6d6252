//! Every `$ bezout ...` in the documents prints what they show.
//!
//! With `BEZOUT_REWRITE_DOCS=1`, the documents are rewritten to what is printed.

use std::fs;
use std::path::Path;

use crate::program::bezout;

/// The document with the output under each command replaced by today's.
fn rerun(document: &str) -> String {
    let (mut rewritten, mut is_console) = (String::new(), false);
    for line in document.lines() {
        if line.starts_with("```") {
            is_console = line == "```console";
        } else if is_console && !line.starts_with("$ ") {
            continue;
        }
        rewritten += &format!("{line}\n");
        if let Some(command) = line.strip_prefix("$ ").filter(|_| is_console) {
            let words = shlex::split(command).unwrap();
            assert_eq!(words[0], "bezout", "{line}");
            let run = bezout(&words[1..].iter().map(String::as_str).collect::<Vec<_>>());
            rewritten += &(run.output + &run.errors);
        }
    }
    rewritten
}

#[test]
fn the_commands_print_what_the_documents_show() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    for name in ["README.md", "docs/tour.md", "docs/calculator.md", "docs/limits.md"] {
        let document = fs::read_to_string(root.join(name)).unwrap();
        assert!(document.contains("$ bezout"), "{name}");
        let rewritten = rerun(&document);
        if std::env::var_os("BEZOUT_REWRITE_DOCS").is_some() {
            fs::write(root.join(name), rewritten).unwrap();
            continue;
        }
        let difference =
            document.lines().zip(rewritten.lines()).find(|(shown, printed)| shown != printed);
        assert_eq!(difference, None, "{name}");
    }
}

#[test]
fn the_stated_limits_are_the_defaults() {
    let bezout::Limits { nesting, degree, digits, list, tower, .. } = bezout::Limits::default();
    let page = include_str!("../../docs/limits.md").replace(',', "");
    for (name, value) in [
        ("nesting", nesting),
        ("degree", degree),
        ("digits", digits),
        ("list", list),
        ("tower", tower),
    ] {
        assert!(page.contains(&format!("| `{name}` | {value} |")), "{name}");
    }
}
