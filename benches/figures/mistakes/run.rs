//! Runs a program's `main` in `swipl`, within limits, and remembers how it ended.

use super::plant::hash;
use serde::{Deserialize, Serialize};
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

/// Four seconds of processor time, 2 GB of address space and 256 KB of output. The clock only
/// ends a program that waits.
const LIMITED: &str = "ulimit -t 4; ulimit -v 2000000; ulimit -f 512; ulimit -c 0; \
    exec timeout -s KILL 60 swipl -q -f none --no-packs --no-signals --stack-limit=64m \
    -g \"$0\" -t halt program.pl";

const GOAL: &str = "catch((main -> halt(0) ; halt(3)), error(Error, Context), \
    (print_message(error, error(Error, Context)), halt(2)))";

#[derive(Serialize, Deserialize, PartialEq)]
pub enum Run {
    /// With a hash of what it printed.
    Succeeded(u64),
    Failed,
    /// It passed the limit on time or on output.
    Stopped,
    /// On loading or in `main`, with the message. Running out of stack is such an error.
    Raised(String),
    SyntaxError,
}

/// Runs by the hash of the program, the limits and the version of `swipl`.
pub struct Runs(PathBuf);

impl Runs {
    pub fn new(cache: &Path) -> Runs {
        let version = Command::new("swipl").arg("--version").output().unwrap().stdout;
        let folder = cache.join(format!("runs-{:x}", hash((version, LIMITED, GOAL))));
        fs::create_dir_all(&folder).unwrap();
        Runs(folder)
    }

    pub fn of(&self, text: &str) -> Run {
        let path = self.0.join(format!("{:x}", hash(text)));
        let known = fs::read(&path).ok().and_then(|it| serde_json::from_slice(&it).ok());
        known.unwrap_or_else(|| {
            let run = run(text);
            fs::write(&path, serde_json::to_vec(&run).unwrap()).unwrap();
            run
        })
    }
}

fn run(text: &str) -> Run {
    let scratch = tempfile::TempDir::with_prefix("poterm").unwrap();
    let [program, output, errors] =
        ["program.pl", "output", "errors"].map(|it| scratch.path().join(it));
    fs::write(program, text).unwrap();
    let status = Command::new("sh")
        .args(["-c", LIMITED, GOAL])
        .current_dir(scratch.path())
        .stdin(Stdio::null())
        .stdout(File::create(&output).unwrap())
        .stderr(File::create(&errors).unwrap())
        .status()
        .unwrap();
    let read = |path| String::from_utf8_lossy(&fs::read(path).unwrap()).into_owned();
    let errors = read(errors).replace(&format!("{}/", scratch.path().display()), "");
    let message: Vec<&str> = errors.lines().filter_map(|it| it.strip_prefix("ERROR:")).collect();
    match status.code() {
        _ if errors.contains("Syntax error") && errors.contains("ERROR: program.pl:") => {
            Run::SyntaxError
        }
        Some(0..=3) if !message.is_empty() => {
            let words = message.iter().take(2).flat_map(|it| it.split_whitespace());
            Run::Raised(words.collect::<Vec<_>>().join(" ").chars().take(200).collect())
        }
        Some(0) => Run::Succeeded(hash(read(output))),
        Some(3) => Run::Failed,
        _ => Run::Stopped,
    }
}
