//! `dojo eval` and `dojo run`.

use std::path::{Path, PathBuf};

use engine::Origin;

use crate::exit::Exit;
use crate::machine::files::{self, ReadError};
use crate::shell::{Flow, Shell, inputs};
use crate::terminal::{signals, streams};

pub(crate) fn eval(shell: &mut Shell, expr: &str) -> Exit {
    let text = if expr == "-" {
        files::read(Path::new(expr))
    } else {
        Ok(expr.to_owned())
    };
    match text {
        Ok(text) => exit(inputs::enter(
            shell,
            text.trim_end_matches(['\n', '\r']),
            Origin::default(),
        )),
        Err(error) => unreadable(&error),
    }
}

/// Runs files in order. None runs unless all can be read.
pub(crate) fn files(shell: &mut Shell, paths: &[PathBuf], keep_going: bool) -> Exit {
    let texts: Vec<String> = match paths.iter().map(|path| files::read(path)).collect() {
        Ok(texts) => texts,
        Err(error) => return unreadable(&error),
    };
    let steps = paths.iter().zip(&texts);
    exit(inputs::each(steps, keep_going, |(path, text)| {
        inputs::file(shell, path, text, keep_going)
    }))
}

fn exit(flow: Flow) -> Exit {
    match flow {
        _ if signals::interrupted() => Exit::Interrupted,
        Flow::Failed => Exit::Failed,
        Flow::Done | Flow::Leave => Exit::Success,
    }
}

fn unreadable(error: &ReadError) -> Exit {
    streams::complain(error);
    Exit::Usage
}
