//! Compiles the Hoon under `hoon/` into the snapshot and the help index that the crate embeds.

// A build script's job is to read sources and write Cargo's output folder.
#![allow(clippy::disallowed_methods, clippy::disallowed_macros)]

mod assemble;
mod compile;
mod index;
mod sources;

use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::{env, fs};

use noun::Noun;

use crate::sources::Sources;

const LIBRARY_FOLDER: &str = "hoon";

fn main() -> ExitCode {
    println!("cargo::rerun-if-changed={LIBRARY_FOLDER}");
    match build() {
        Ok(()) => ExitCode::SUCCESS,
        Err(report) => {
            eprintln!("{report}");
            ExitCode::FAILURE
        }
    }
}

fn build() -> Result<(), String> {
    let mut sources = Sources::default();
    let layers = assemble::layers(Path::new(LIBRARY_FOLDER), &mut sources)?;
    let mut library = compile::root();
    let (mut entries, mut examples) = (Vec::new(), Vec::new());
    for layer in &layers {
        library = compile::layer(&library, layer, &sources)?;
        let found = index::entries(layer, &sources);
        for entry in found.iter().filter(|entry| entry.jetted) {
            let gate = compile::example(&library, &entry.wing)?;
            examples.push(Noun::cell(entry.wing.as_str(), gate));
        }
        entries.extend(found);
    }
    let snapshot = Noun::tuple([library.ty.to_noun(), library.value, Noun::list(examples)]);
    // An image loads sooner, but a browser has to download it, and a jam is half its size.
    let packed = match env::var("CARGO_CFG_TARGET_ARCH").as_deref() {
        Ok("wasm32") => noun::jam(&snapshot).to_bytes(),
        _ => noun::image::write(&snapshot),
    };
    write("library.image", &packed)?;
    write(
        "sources.txt",
        sources.archive(Path::new(LIBRARY_FOLDER)).as_bytes(),
    )?;
    write("help.tsv", index::table(&entries).as_bytes())
}

fn write(name: &str, contents: &[u8]) -> Result<(), String> {
    let folder = env::var_os("OUT_DIR").ok_or("OUT_DIR is not set: run this through Cargo")?;
    let path = PathBuf::from(folder).join(name);
    fs::write(&path, contents).map_err(|error| format!("{}: {error}", path.display()))
}
