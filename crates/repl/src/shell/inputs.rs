//! Feeds a shell: one input, a script, a transcript or a source file.

use std::cell::Cell;
use std::path::{Path, PathBuf};
use std::time::Instant;

use engine::{Failure, Kind, Origin};
use pages::Verdict;
use session::report::safe;
use session::{Reply, Request, input};

use super::save::save;
use super::sessions;
use super::state::{Flow, Shell};
use crate::machine::{desks, files};
use crate::terminal::{difference, highlight, messages, signals, streams};

/// A script that loads itself stops here.
const MAX_NESTED_LOADS: usize = 16;

/// Answers one input or carries out one command, and shows the result.
pub(crate) fn enter(shell: &mut Shell, text: &str, origin: Origin) -> Flow {
    shell.hidden_replies += u64::from(shell.wants_hidden_reply());
    match shell.session.enter(text, origin) {
        Reply::Answer(answer) => shell.show(answer),
        Reply::Request(request) => {
            carry_out(shell, request).unwrap_or_else(|failure| shell.show(failure.into()))
        }
        Reply::Prose(lines) => say(shell, &lines),
        Reply::Nothing => Flow::Done,
    }
}

/// Gives the first line, even an empty one, to the generator that waits, and runs the rest.
pub(crate) fn reply(shell: &mut Shell, text: &str) -> Flow {
    let (reply, rest) = text.split_once('\n').unwrap_or((text, ""));
    let flow = enter(shell, reply, Origin::default());
    match rest.is_empty() || signals::interrupted() {
        true => flow,
        false => script(shell, rest, None, true),
    }
}

fn say(shell: &Shell, lines: &[String]) -> Flow {
    let lines: Vec<String> = lines.iter().map(|line| messages::prose(line)).collect();
    shell.writer.say(&lines);
    Flow::Done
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
        Request::Sessions => Ok(say(shell, &sessions::list(shell.saved_name())?)),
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
    // As a comment, the line that names the interpreter keeps the others their numbers.
    let commented = text.strip_prefix("#!").map(|rest| format!("::{rest}"));
    let text = commented.as_deref().unwrap_or(text);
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
    let mut inputs = input::split(text, shell.session.settings.strict);
    let is_reply = Cell::new(shell.question.is_some());
    let steps = std::iter::from_fn(|| match is_reply.get() {
        true => inputs.next_line(),
        false => inputs.next(),
    });
    each(steps, keep_going, |(line, input)| {
        let origin = Origin {
            file: file.map(str::to_owned),
            first_line: if file.is_some() { line } else { 1 },
        };
        let flow = enter(shell, input, origin);
        is_reply.set(shell.question.is_some());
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
        let is_hidden = shell.question.as_ref().is_some_and(|it| !it.visible);
        shell.hidden_replies += u64::from(is_hidden);
        let input = match is_hidden {
            true => "(a hidden reply)".to_owned(),
            false => highlight::source(&safe(finding.input()), None),
        };
        streams::err(format!("> {}", input.replace('\n', "\n  ")));
        if let Some(answer) = answer {
            shell.question.clone_from(&answer.question);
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
    if !shell.session.is_waiting() {
        shell.question = None;
    }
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
