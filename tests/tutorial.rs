//! The tutorial's excerpts are code that the plugins compile and test, and the page on the law kit
//! lists the laws. The complete programs of both pages run as doctests.

use std::fs;
use std::path::Path;

fn read(path: &str) -> String {
    fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join(path)).unwrap()
}

fn unindented(text: &str) -> String {
    text.lines().map(str::trim_start).collect::<Vec<_>>().join("\n")
}

#[test]
fn every_excerpt_is_in_a_plugin() {
    let sources = [
        "eisenstein/src/lib.rs",
        "eisenstein/src/factoring.rs",
        "eisenstein/src/calculator.rs",
        "eisenstein/src/main.rs",
        "eisenstein/tests/plugin.rs",
        "localized/src/lib.rs",
        "dual/src/lib.rs",
    ];
    let sources = sources.map(|path| unindented(&read(&format!("plugins/{path}"))));
    let tutorial = unindented(&read("docs/writing-a-ring.md"));
    let blocks = tutorial.split("```rs\n").skip(1);
    let excerpts: Vec<_> = blocks.map(|rest| rest.split_once("\n```").unwrap().0).collect();
    assert!(!excerpts.is_empty());
    for excerpt in excerpts {
        assert!(sources.iter().any(|source| source.contains(excerpt)), "{excerpt}");
    }
}

#[test]
fn every_law_is_listed() {
    let page = read("docs/testing-laws.md");
    let laws = bezout::laws::Laws::<bezout::Rational>::ring().field().unique_factorization();
    for law in laws.on(()).names() {
        assert!(page.contains(&format!("`{law}`")), "{law}");
    }
}
