//! A kernel's image, from the cache or else built now, and what is said when it does not build.

use std::io::{self, IsTerminal};
use std::thread;

use engine::{Failure, Text};
use kernel::{FILES, Fault, Image, Source};

use super::cache::Entry;
use super::folder::Texts;
use crate::exit::Exit;
use crate::terminal::{messages, streams};

/// The version of Hoon that the parser and the builder follow.
const OUR_HOON: u64 = 136;

/// As much as a main thread has.
const STACK_BYTES: usize = 8 << 20;

pub(super) fn image(texts: &Texts) -> Result<Image, Exit> {
    let other_version = kernel::hoon_version(&texts.bytes[0]).filter(|&it| it != OUR_HOON);
    if let Some(version) = other_version {
        note(&format!(
            "this kernel is Hoon {version}, but the grammar and the compiler are {OUR_HOON}'s"
        ));
    }
    let entry = Entry::of(&texts.digest);
    if let Some(image) = entry.as_ref().and_then(Entry::read) {
        return Ok(image);
    }
    if io::stderr().is_terminal() {
        note("compiling the kernel, which takes a few seconds the first time");
    }
    let work = || build(texts, entry.as_ref(), other_version.is_some());
    // What a build leaves on its thread would make this start differ from a later one.
    thread::scope(|scope| {
        let thread = thread::Builder::new().stack_size(STACK_BYTES);
        match thread.spawn_scoped(scope, work) {
            Ok(thread) => thread.join().unwrap_or(None),
            Err(error) => {
                streams::complain(format!("cannot start to compile the kernel: {error}"));
                None
            }
        }
    })
    .ok_or(Exit::Usage)
}

pub(super) fn note(text: &str) {
    streams::err(messages::note(text));
}

/// With `take_part`, the files before a faulty one are better than nothing.
fn build(texts: &Texts, entry: Option<&Entry>, take_part: bool) -> Option<Image> {
    let paths = FILES.map(|file| texts.folder.join(file).display().to_string());
    let mut decoded = Vec::new();
    for (path, bytes) in paths.iter().zip(&texts.bytes) {
        let unreadable = |why| streams::complain(format!("cannot read {path}: {why}"));
        decoded.push(desk::text::decode(bytes).map_err(unreadable).ok()?);
    }
    let records: [_; 4] = std::array::from_fn(|at| Text::of_file(&paths[at], &decoded[at]));
    let sources = std::array::from_fn(|at| Source {
        text: &decoded[at],
        id: records[at].id(),
    });
    let error = match kernel::build(&sources) {
        Ok(image) => {
            entry.inspect(|entry| entry.write(&image));
            return Some(image);
        }
        Err(error) => error,
    };
    let failure = match error.fault {
        Fault::Syntax(error) => Failure::from(*error),
        Fault::Compile(error) => error.into(),
        Fault::Crash(error) => error.into(),
    };
    streams::complain(format!("the kernel's {} does not build", paths[error.file]));
    streams::err(messages::diagnostic(&failure.into_diagnostic()));
    let partial = error.partial.filter(|_| take_part)?;
    let built = FILES[..error.file].join(", ");
    note(&format!("the library is only {built}"));
    Some(partial)
}
