//! Lists the files under `hoon/`, so that the binary holds them.
#![allow(
    clippy::disallowed_methods,
    clippy::disallowed_macros,
    reason = "a build script does I/O"
)]

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=hoon");
    let mut rows = Vec::new();
    list(Path::new("hoon"), "", &mut rows)?;
    rows.sort();
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo sets it"));
    fs::write(out.join("built_in.rs"), format!("[{}]", rows.join(",\n")))
}

fn list(folder: &Path, prefix: &str, rows: &mut Vec<String>) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let name = format!("{prefix}{}", entry.file_name().to_string_lossy());
        if entry.file_type()?.is_dir() {
            list(&entry.path(), &format!("{name}/"), rows)?;
        } else if name.ends_with(".hoon") {
            let file = format!("concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/hoon/\", {name:?})");
            rows.push(format!("({name:?}, include_str!({file}))"));
        }
    }
    Ok(())
}
