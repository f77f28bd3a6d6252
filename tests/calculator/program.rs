//! Running the binary.

use std::io::Write;
use std::process::{Child, Command, Stdio};

pub(crate) struct Finished {
    pub(crate) status: Option<i32>,
    pub(crate) output: String,
    pub(crate) errors: String,
}

impl Finished {
    pub(crate) fn json(&self) -> Vec<serde_json::Value> {
        self.output.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }
}

pub(crate) fn start(arguments: &[&str]) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_bezout"));
    command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command.env_remove("CLICOLOR_FORCE").spawn().unwrap()
}

pub(crate) fn finish(child: Child) -> Finished {
    let finished = child.wait_with_output().unwrap();
    let [output, errors] =
        [finished.stdout, finished.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Finished { status: finished.status.code(), output, errors }
}

pub(crate) fn piped(arguments: &[&str], input: &[u8]) -> Finished {
    let mut child = start(arguments);
    let (mut pipe, input) = (child.stdin.take().unwrap(), input.to_vec());
    std::thread::spawn(move || pipe.write_all(&input));
    finish(child)
}

pub(crate) fn bezout(arguments: &[&str]) -> Finished {
    piped(arguments, b"")
}
