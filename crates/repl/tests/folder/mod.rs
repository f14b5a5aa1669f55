//! A temporary folder of files, in which to run `dojo`.
#![allow(dead_code, reason = "each test file uses its own part")]

use std::fs;
use std::io::{Seek, Write};
use std::path::Path;
use std::process::Command;
use std::sync::Once;

pub struct Folder(tempfile::TempDir);

#[derive(Debug)]
pub struct Ran {
    pub status: i32,
    pub out: String,
    pub err: String,
}

/// A shell's background job ignores Ctrl-C, and so would each `dojo`. A handler is not inherited.
fn heed_ctrl_c() {
    static ONCE: Once = Once::new();
    ONCE.call_once(|| ctrlc::set_handler(|| std::process::exit(130)).unwrap());
}

impl Folder {
    pub fn with(files: &[(&str, impl AsRef<[u8]>)]) -> Self {
        let folder = Self::empty();
        files
            .iter()
            .for_each(|(name, content)| folder.write(name, content));
        folder
    }

    pub fn empty() -> Self {
        heed_ctrl_c();
        Self(tempfile::tempdir().unwrap())
    }

    pub fn path(&self) -> &Path {
        self.0.path()
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        let file = self.path().join(name);
        fs::create_dir_all(file.parent().unwrap()).unwrap();
        fs::write(file, content).unwrap();
    }

    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_dojo"));
        command
            .args(arguments)
            .current_dir(self.path())
            .env_remove("DOJO_KERNEL")
            .env("NO_COLOR", "1");
        command
            .env("HOME", self.path())
            .env("XDG_DATA_HOME", self.path());
        command
    }

    pub fn dojo(&self, arguments: &[&str]) -> Ran {
        self.piped(arguments, "")
    }

    /// Runs `dojo` with this on its standard input.
    pub fn piped(&self, arguments: &[&str], input: impl AsRef<[u8]>) -> Ran {
        let mut stdin = tempfile::tempfile().unwrap();
        stdin.write_all(input.as_ref()).unwrap();
        stdin.rewind().unwrap();
        let output = self.command(arguments).stdin(stdin).output().unwrap();
        Ran {
            status: output.status.code().unwrap(),
            out: String::from_utf8(output.stdout).unwrap(),
            err: String::from_utf8(output.stderr).unwrap(),
        }
    }
}
