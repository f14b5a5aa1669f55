//! Feeds a shell: one input, a script, a transcript or a source file.

use std::path::{Path, PathBuf};
use std::time::Instant;

use engine::{Failure, Kind, Origin};
use pages::Verdict;
use session::report::safe;
use session::{Reply, Request, input};

use super::save::save;
use super::state::{Flow, Shell};
use crate::machine::{desks, files};
use crate::terminal::{difference, highlight, messages, signals, streams};

/// A script that loads itself stops here.
const MAX_NESTED_LOADS: usize = 16;

/// Answers one input or carries out one command, and shows the result.
pub(crate) fn enter(shell: &mut Shell, text: &str, origin: Origin) -> Flow {
    match shell.session.enter(text, origin) {
        Reply::Answer(answer) => shell.show(answer),
        Reply::Request(request) => {
            carry_out(shell, request).unwrap_or_else(|failure| shell.show(failure.into()))
        }
        Reply::Prose(lines) => {
            let lines: Vec<String> = lines.iter().map(|line| messages::prose(line)).collect();
            shell.writer.say(&lines);
            Flow::Done
        }
        Reply::Nothing => Flow::Done,
    }
}

fn carry_out(shell: &mut Shell, request: Request) -> Result<Flow, Failure> {
    match request {
        Request::Load(file) => load(shell, &expand_home(file)),
        Request::Save(file) => save(&shell.session, &expand_home(file)).map(|()| Flow::Done),
        Request::Time(input) => Ok(time(shell, input)),
        Request::All if shell.writer.cut_output.is_empty() => {
            Err(Failure::new(Kind::Request, "no output has been cut short"))
        }
        Request::All => {
            shell.writer.say(&shell.writer.cut_output);
            Ok(Flow::Done)
        }
        Request::Exit => Ok(Flow::Leave),
    }
}

/// A path as typed, where no shell has replaced `~/` or taken off quotes.
fn expand_home(file: &str) -> PathBuf {
    let file = file.trim_matches(['"', '\'']);
    match (file.strip_prefix("~/"), directories::BaseDirs::new()) {
        (Some(rest), Some(folders)) => folders.home_dir().join(rest),
        _ => PathBuf::from(file),
    }
}

fn load(shell: &mut Shell, path: &Path) -> Result<Flow, Failure> {
    if shell.loading == MAX_NESTED_LOADS {
        let message = format!("scripts load each other past the depth limit of {MAX_NESTED_LOADS}");
        return Err(Failure::new(Kind::Limit, message));
    }
    let text = files::read(path).map_err(|it| Failure::new(Kind::Request, it.to_string()))?;
    shell.loading += 1;
    let flow = file(shell, path, &text, false);
    shell.loading -= 1;
    Ok(flow)
}

fn time(shell: &mut Shell, input: &str) -> Flow {
    let started = Instant::now();
    let answer = shell.session.answer_from(input, Origin::default());
    let elapsed = started.elapsed();
    let flow = shell.show(answer);
    streams::err(format!("took {elapsed:.2?}"));
    flow
}

/// Runs the text of a Hoon source file, a script or a transcript.
pub(crate) fn file(shell: &mut Shell, path: &Path, text: &str, keep_going: bool) -> Flow {
    if desks::is_hoon(path) && !is_script(text) {
        let file = shell.setup.desks.source_file(path, text.to_owned());
        let answer = shell.session.run_source(&file);
        return shell.show(answer);
    }
    let name = if path == Path::new("-") {
        "<stdin>".to_owned()
    } else {
        path.display().to_string()
    };
    script(shell, text, Some(&name), keep_going)
}

/// Runs a script or a transcript, from a file or as pasted.
pub(crate) fn script(shell: &mut Shell, text: &str, file: Option<&str>, keep_going: bool) -> Flow {
    if pages::is_transcript(text) {
        return transcript(shell, text, file, keep_going);
    }
    let strict = shell.session.settings.strict;
    each(input::split(text, strict), keep_going, |(line, input)| {
        let origin = Origin {
            file: file.map(str::to_owned),
            first_line: if file.is_some() { line } else { 1 },
        };
        let flow = enter(shell, input, origin);
        if let (Flow::Failed, Some(file)) = (flow, file) {
            streams::complain(format!("{file}:{line}: this input failed"));
        }
        flow
    })
}

/// Runs the inputs of a transcript, and marks how each compares. An error that the transcript shows
/// is no failure, and another output is.
fn transcript(shell: &mut Shell, text: &str, file: Option<&str>, keep_going: bool) -> Flow {
    let mut flow = Flow::Done;
    let open = |settings| shell.setup.quiet_session(settings);
    pages::run_transcript(&mut shell.session, text, &open, &mut |finding, answer| {
        let input = highlight::source(&safe(finding.input()), None);
        streams::err(format!("> {}", input.replace('\n', "\n  ")));
        if let Some(answer) = answer {
            shell.writer.show(answer.clone());
        }
        difference::mark(finding, answer.is_some())
            .iter()
            .for_each(streams::err);
        let is_wrong = *finding.verdict() == Verdict::Wrong;
        if is_wrong {
            flow = Flow::Failed;
            if let Some(file) = file {
                let line = finding.line();
                streams::complain(format!("{file}:{line}: this input gives another output"));
            }
        }
        keep_going || !is_wrong
    });
    flow
}

/// People name scripts `.hoon` too. A source file cannot begin with a binding.
fn is_script(text: &str) -> bool {
    let first = text.lines().find(|line| !input::is_blank(line));
    first.and_then(input::bound_name).is_some()
}

/// Takes steps until one fails, or with `keep_going` until the last.
pub(crate) fn each<T>(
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
