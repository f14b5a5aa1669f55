//! Reading the process's arguments, where `dojo FILE` stands for `dojo run FILE`.

use std::ffi::OsString;
use std::path::Path;

use clap::Parser;
use clap::error::{ContextKind, ErrorKind};

/// A word that is no command is a file if it looks like one, so a misspelt command still gets
/// its suggestion. A wrong call ends the process.
pub(super) fn parse<T: Parser>() -> T {
    let mut arguments: Vec<OsString> = std::env::args_os().collect();
    T::try_parse_from(&arguments).unwrap_or_else(|error| {
        let word = error.get(ContextKind::InvalidSubcommand);
        let is_file = |word: String| word.contains(['.', '/']) || Path::new(&word).is_file();
        if error.kind() != ErrorKind::InvalidSubcommand
            || !word.is_some_and(|word| is_file(word.to_string()))
        {
            error.exit()
        }
        arguments.insert(1, "run".into());
        T::parse_from(arguments)
    })
}
