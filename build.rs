//! Lists the declaration files under `prelude/`, so that each is built into the binary.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn collect(folder: &Path, found: &mut Vec<PathBuf>) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() {
            collect(&path, found)?;
        } else if path.to_string_lossy().ends_with(".types.pl") {
            found.push(path);
        }
    }
    Ok(())
}

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=prelude");
    let mut files = Vec::new();
    collect(Path::new("prelude"), &mut files)?;
    files.sort();
    let entry = |path: &PathBuf| {
        let path = path.to_string_lossy().replace('\\', "/");
        let name = &path["prelude/".len()..];
        format!("({name:?}, include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/{path}\"))),\n")
    };
    let list: String = files.iter().map(entry).collect();
    let out = PathBuf::from(env::var_os("OUT_DIR").unwrap_or_default());
    fs::write(out.join("prelude.rs"), format!("&[\n{list}]"))
}
