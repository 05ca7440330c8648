//! The declarations of SWI-Prolog's application libraries are true of calls that really run. The
//! Prolog driver in `applications/` does the work.

#![cfg(test)]

use std::process::{Command, Stdio};

#[test]
fn application_libraries_run_as_declared() {
    let output = Command::new("swipl")
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .args(["-f", "none", "--no-packs", "tests/external/applications/driver.pl", "prelude"])
        .stdin(Stdio::null())
        .output()
        .expect("swipl must be installed");
    assert!(
        output.status.success(),
        "{}{}",
        String::from_utf8_lossy(&output.stdout),
        String::from_utf8_lossy(&output.stderr)
    );
}
