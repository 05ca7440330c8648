//! The language server, driven by headless Neovim through `neovim.lua`.

use std::process::{Command, Stdio};

const LIBRARY: &str =
    ":- module(lib, [twice/2]).\n:- pred twice(integer, integer).\ntwice(N, N).\n";
const MAIN: &str = "\
:- module(main, []).
:- use_module(lib).
four(N) :- write('😀é'), twice(2, N).
size(N) :- write('😀é'), lenght([], N).
";

#[test]
fn neovim_shows_findings_follows_edits_and_applies_fixes() {
    let folder = tempfile::TempDir::with_prefix("poterm é ").unwrap();
    for (name, text) in
        [("lib.pl", LIBRARY), ("main.pl", MAIN), ("t.lua", include_str!("neovim.lua"))]
    {
        std::fs::write(folder.path().join(name), text).unwrap();
    }
    let output = Command::new("nvim")
        .args(["--headless", "--clean", "-n", "-c", "luafile t.lua", "-c", "cquit"])
        .env("POTERM", env!("CARGO_BIN_EXE_poterm"))
        .envs(
            ["XDG_CACHE_HOME", "XDG_STATE_HOME", "XDG_DATA_HOME"].map(|name| (name, folder.path())),
        )
        .current_dir(folder.path())
        .stdin(Stdio::null())
        .output()
        .expect("this test needs Neovim, as `nvim`");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    assert_eq!(std::fs::read_to_string(folder.path().join("lib.pl")).unwrap(), LIBRARY);
}
