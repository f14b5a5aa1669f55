//! `dojo eval` and `dojo run`, and any other text of several inputs.

use std::path::{Path, PathBuf};

use crate::cli::Exit;
use crate::shell::{Flow, Shell};
use crate::sources::Origin;
use crate::{check, console, desk, draw, paint, script, signals, text_file};

pub(crate) fn eval(shell: &mut Shell, expr: &str) -> Exit {
    let text = if expr == "-" {
        text_file::read(Path::new(expr))
    } else {
        Ok(expr.to_owned())
    };
    match text {
        Ok(text) => exit(shell.enter(text.trim_end_matches(['\n', '\r']), Origin::default())),
        Err(message) => unreadable(&message),
    }
}

/// Runs files in order. None runs unless all can be read.
pub(crate) fn files(shell: &mut Shell, paths: &[PathBuf], keep_going: bool) -> Exit {
    let texts: Vec<String> = match paths.iter().map(|path| text_file::read(path)).collect() {
        Ok(texts) => texts,
        Err(message) => return unreadable(&message),
    };
    let steps = paths.iter().zip(&texts);
    exit(each(steps, keep_going, |(path, text)| {
        file(shell, path, text, keep_going)
    }))
}

/// Runs the text of a Hoon source file, a script or a transcript.
pub(crate) fn file(shell: &mut Shell, path: &Path, text: &str, keep_going: bool) -> Flow {
    if path
        .extension()
        .is_some_and(|extension| extension == "hoon")
        && !is_script(text)
    {
        let answer = desk::run_file(&mut shell.session, path, text);
        return shell.show(answer);
    }
    let name = if path == Path::new("-") {
        "<stdin>".to_owned()
    } else {
        path.display().to_string()
    };
    inputs(shell, text, Some(&name), keep_going)
}

/// Runs a script or a transcript, from a file or as pasted.
pub(crate) fn inputs(shell: &mut Shell, text: &str, file: Option<&str>, keep_going: bool) -> Flow {
    if check::is_transcript(text) {
        return transcript(shell, text, file, keep_going);
    }
    let strict = shell.session.settings.strict;
    each(script::inputs(text, strict), keep_going, |(line, input)| {
        let origin = Origin {
            file: file.map(str::to_owned),
            first_line: if file.is_some() { line } else { 1 },
        };
        let flow = shell.enter(input, origin);
        if let (Flow::Failed, Some(file)) = (flow, file) {
            console::complain(format!("{file}:{line}: this input failed"));
        }
        flow
    })
}

/// Runs the inputs of a transcript, and marks how each compares. An error that the transcript shows
/// is no failure, and another output is.
fn transcript(shell: &mut Shell, text: &str, file: Option<&str>, keep_going: bool) -> Flow {
    let mut flow = Flow::Done;
    let Shell {
        session,
        screen,
        unsaved,
        ..
    } = shell;
    check::run_transcript(session, text, &mut |replayed| {
        console::err(format!(
            "> {}",
            paint::source(&draw::safe(replayed.input), None).replace('\n', "\n  ")
        ));
        if let Some(answer) = replayed.answer {
            *unsaved |= answer.bound.is_some();
            screen.show(answer.clone());
        }
        replayed.mark.iter().for_each(console::err);
        if replayed.is_wrong {
            flow = Flow::Failed;
            if let Some(file) = file {
                console::complain(format!(
                    "{file}:{}: this input gives another output",
                    replayed.line
                ));
            }
        }
        keep_going || !replayed.is_wrong
    });
    flow
}

/// People name scripts `.hoon` too. A source file cannot begin with a binding.
fn is_script(text: &str) -> bool {
    let first = text.lines().find(|line| !crate::line::is_blank(line));
    first.and_then(crate::line::bound_name).is_some()
}

fn each<T>(
    steps: impl Iterator<Item = T>,
    keep_going: bool,
    mut take: impl FnMut(T) -> Flow,
) -> Flow {
    let mut outcome = Flow::Done;
    for step in steps {
        match take(step) {
            _ if signals::interrupted() => return Flow::Failed,
            Flow::Done => {}
            Flow::Failed if keep_going => outcome = Flow::Failed,
            Flow::Leave if outcome == Flow::Failed => break,
            end => return end,
        }
    }
    outcome
}

fn exit(flow: Flow) -> Exit {
    match flow {
        _ if signals::interrupted() => Exit::Interrupted,
        Flow::Failed => Exit::Failed,
        Flow::Done | Flow::Leave => Exit::Success,
    }
}

fn unreadable(message: &str) -> Exit {
    console::complain(message);
    Exit::Usage
}
