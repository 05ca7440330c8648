//! A temporary folder of files, and `poterm` run in it.

use serde_json::Value;
use std::io::Write;
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};
use std::time::Duration;

pub const CLEAN: &str = ":- pred p(integer).\np(1).\n";
/// `type-mismatch` on line 2.
pub const ERROR: &str = ":- pred p(integer).\np(oops).\n";
/// `never-succeeds` on line 1.
pub const WARNING: &str = "p(X) :- X = 1, X = hmm.\n";

/// How long to wait for a running `poterm` before calling it hung.
pub const PATIENCE: Duration = Duration::from_secs(60);

pub struct Sandbox(tempfile::TempDir);

#[derive(Debug)]
pub struct Run {
    pub status: i32,
    pub out: String,
    pub err: String,
}

/// A process that does not outlive a failed test.
pub struct Running(pub Child);

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

impl Sandbox {
    pub fn new(files: &[(&str, &str)]) -> Self {
        let sandbox = Sandbox(tempfile::TempDir::with_prefix("poterm").unwrap());
        files.iter().for_each(|(name, text)| sandbox.write(name, text));
        sandbox
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().canonicalize().unwrap().join(name)
    }

    pub fn write(&self, name: &str, text: &str) {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), text).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn command(&self, words: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_poterm"));
        command.args(words.split_whitespace()).current_dir(self.path(""));
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    pub fn run(&self, words: &str) -> Run {
        self.pipe(words, "")
    }

    pub fn pipe(&self, words: &str, input: &str) -> Run {
        Run::of(&mut self.command(words), input)
    }

    /// What `poterm check WORDS` finds.
    pub fn check(&self, words: &str) -> Vec<String> {
        self.run(&format!("check --format json {words}")).findings()
    }
}

impl Run {
    pub fn of(command: &mut Command, input: &str) -> Run {
        let mut child = command.spawn().unwrap();
        child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
        let output = child.wait_with_output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Run {
            status: output.status.code().unwrap(),
            out: text(output.stdout),
            err: text(output.stderr),
        }
    }

    pub fn json(&self) -> Value {
        serde_json::from_str(&self.out).unwrap_or_else(|error| panic!("{error}: {self:?}"))
    }

    /// Each as `FILE:LINE SEVERITY CODE`. The exit status must agree with them.
    pub fn findings(&self) -> Vec<String> {
        let found = findings(&self.json());
        assert_eq!(
            self.status,
            i32::from(found.iter().any(|it| it.contains(" error "))),
            "{self:?}"
        );
        found
    }

    /// The one line of a run that could not do its work.
    pub fn refusal(&self) -> &str {
        assert_eq!((self.status, &*self.out, self.err.lines().count()), (2, "", 1), "{self:?}");
        self.err.trim_end().strip_prefix("error: ").unwrap()
    }
}

pub fn findings(report: &Value) -> Vec<String> {
    let line = |found: &Value| {
        let [file, level, code] =
            ["file", "severity", "code"].map(|key| found[key].as_str().unwrap());
        format!("{}:{} {level} {code}", file.replace('\\', "/"), found["line"])
    };
    report["diagnostics"].as_array().unwrap().iter().map(line).collect()
}
