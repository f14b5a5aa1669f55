//! A session turns an input into an answer, and keeps the subject between inputs.

use std::cell::RefCell;
use std::panic::{self, AssertUnwindSafe};
use std::rc::Rc;

use noun::limits::{self, Stop};
use pretty::Tank;
use rune::{Options, Repaired};

use crate::answer::{Answer, Kind};
use crate::desk::Desk;
use crate::eval::Cage;
use crate::event::{self, Event};
use crate::failure::Failure;
use crate::grammar::{self, Line, Sink, Source, View};
use crate::journal::Entry;
use crate::log::Log;
use crate::settings::Settings;
use crate::source::{Evaluation, Halt};
use crate::sources::{self, Origin};
use crate::subject::{IMMUTABLE, Subject};
use crate::watchdog::Watchdog;
use crate::{help, line, view};

pub(crate) const MAX_INPUT_BYTES: usize = 32 << 20;

const ABRIDGED: &str = "this value is over the size limit for printing, so only its start is shown; bind it with `=name` to look at its parts";

pub(crate) struct Session {
    pub settings: Settings,
    pub subject: Subject,
    pub desk: Desk,
    /// How each binding came to be, where a front end has asked for that by setting this.
    pub journal: Option<Vec<Entry>>,
    /// Whether slow work shows on the terminal that it is running.
    pub indicate: bool,
    /// Whether a value that is too big to print shows its start, instead of failing.
    pub abridge: bool,
    /// The input whose generator waits for a reply. It runs again from the start with each reply.
    waiting: Option<Attempt>,
    log: Rc<RefCell<Log>>,
    watchdog: Watchdog,
}

/// An input, with all that its result depends on besides the subject and the desk.
pub(crate) struct Attempt {
    pub text: String,
    pub origin: Origin,
    pub event: Event,
    /// What was typed in answer to `%ask` generators.
    pub replies: Vec<String>,
}

/// What an input that worked does to the subject, once nothing can fail any more.
type Change = Option<(String, Option<Cage>)>;

impl Session {
    pub fn new(settings: Settings) -> Session {
        Session {
            subject: Subject::new(),
            desk: Desk::new(settings.desk.as_deref()),
            settings,
            journal: None,
            indicate: false,
            abridge: false,
            waiting: None,
            log: Rc::default(),
            watchdog: Watchdog::new(),
        }
    }

    /// Sends log lines to standard error as they come, and leaves them out of answers.
    pub fn stream_log(&mut self) {
        self.log.borrow_mut().live = true;
    }

    /// Drops every binding.
    pub fn reset(&mut self) {
        self.subject.clear();
        self.waiting = None;
        self.journal.iter_mut().for_each(Vec::clear);
    }

    /// Whether the next input will be taken as the reply to a generator's question.
    pub fn is_waiting(&self) -> bool {
        self.waiting.is_some()
    }

    pub fn abandon_question(&mut self) {
        self.waiting = None;
    }

    pub fn answer(&mut self, text: &str) -> Answer {
        self.answer_from(text, Origin::default())
    }

    /// Answers an input that stands somewhere in a file.
    pub fn answer_from(&mut self, text: &str, origin: Origin) -> Answer {
        if text.len() > MAX_INPUT_BYTES {
            return Answer {
                error: Some(Failure::input_too_long().problem()),
                ..Answer::default()
            };
        }
        let attempt = match self.waiting.take() {
            Some(mut attempt) => {
                attempt.replies.push(text.to_owned());
                attempt
            }
            None => Attempt {
                text: text.to_owned(),
                origin,
                event: Event::new(&self.settings),
                replies: Vec::new(),
            },
        };
        self.attempt(attempt)
    }

    /// Runs a binding from a saved session as it first ran, without its log.
    pub fn replay(&mut self, entry: &Entry) -> Answer {
        let journal = self.journal.take();
        let strict = std::mem::replace(&mut self.settings.strict, false);
        let live = std::mem::replace(&mut self.log.borrow_mut().live, false);
        self.desk.pin(Some(entry.files.clone()));
        let answer = self.attempt(entry.attempt());
        self.desk.pin(None);
        (self.journal, self.settings.strict, self.waiting) = (journal, strict, None);
        self.log.borrow_mut().live = live;
        answer
    }

    /// Runs work under the limits, and gives its result and its log. A panic is only a failure.
    pub fn guarded<T>(
        &mut self,
        work: impl FnOnce(&mut Session) -> Result<T, Failure>,
    ) -> (Result<T, Failure>, Vec<String>) {
        limits::set_memory_limit(self.settings.memory);
        self.log.borrow_mut().width = self.settings.width;
        let log = Rc::clone(&self.log);
        nock::set_log_sink(Some(Rc::new(move |priority, tank| {
            log.borrow_mut().write(priority, tank)
        })));
        let watch = self.watchdog.watch(self.settings.timeout, self.indicate);
        let result = panic::catch_unwind(AssertUnwindSafe(|| work(self)));
        drop(watch);
        let result = result.unwrap_or_else(|payload| Err(Failure::internal(payload.as_ref())));
        (result, self.log.borrow_mut().take())
    }

    /// Runs work under the limits, and prints its value or its failure.
    pub fn conclude(&mut self, work: impl FnOnce(&mut Session) -> Result<Cage, Failure>) -> Answer {
        self.respond(|session, _| Ok((view::show(&work(session)?, View::Value)?, ())))
            .0
    }

    /// Runs work that gives tanks. Printing them is under the same limits, and may fail too.
    fn respond<T>(
        &mut self,
        work: impl FnOnce(&mut Session, &mut Answer) -> Result<(Vec<Tank>, T), Failure>,
    ) -> (Answer, Option<T>) {
        // Before the work and not after it, so that a last input does not pay for the sweep.
        builder::tidy();
        let mut answer = Answer::default();
        let (result, log) = self.guarded(|session| {
            let (tanks, result) = match work(session, &mut answer) {
                Ok((tanks, result)) => (tanks, Ok(result)),
                Err(mut failure) => (std::mem::take(&mut failure.tanks), Err(failure)),
            };
            if session.log.borrow().is_full() {
                answer
                    .notes
                    .push("the log is over its size limit, and the rest is left out".to_owned());
            }
            for line in view::lines(&tanks, session.settings.width)? {
                answer
                    .output
                    .push(String::from_utf8_lossy(&line.bytes).into_owned());
                answer.styles.push(line.styles);
            }
            result
        });
        answer.log = log;
        let result = result
            .map_err(|failure| answer.error = Some(failure.problem()))
            .ok();
        (answer, result)
    }

    fn attempt(&mut self, mut attempt: Attempt) -> Answer {
        let source = sources::next_id();
        let (mut answer, change) =
            self.respond(|session, answer| session.run(&attempt, source, answer));
        self.log.borrow_mut().muted = false;
        let files = self.desk.take_reads();
        let change = change.flatten();
        let bound = change.as_ref().filter(|(_, cage)| cage.is_some());
        sources::retire(source, bound.map(|(name, _)| name.as_str()));
        if let Some(repaired) = &answer.repaired {
            attempt.text.clone_from(repaired);
        }
        if let Some((name, cage)) = change {
            if let Some(journal) = &mut self.journal {
                journal.push(Entry::new(&name, cage.as_ref(), attempt, files));
            }
            self.subject.set(&name, cage);
            answer.bound = Some(name);
        } else if answer.question.is_some() {
            if !answer.ok() {
                attempt.replies.pop();
            }
            self.waiting = Some(attempt);
        }
        answer
    }

    fn run(
        &mut self,
        attempt: &Attempt,
        source: u32,
        answer: &mut Answer,
    ) -> Result<(Vec<Tank>, Change), Failure> {
        let Attempt {
            text,
            origin,
            event,
            replies,
        } = attempt;
        let path = grammar::working_path(
            event::spell("p", &event.our),
            event::spell("da", &event.now),
        );
        let read = line::read(
            text,
            &Options {
                source,
                path,
                ..Options::default()
            },
            self.settings.strict,
        );
        let repaired = read
            .as_ref()
            .ok()
            .and_then(|(_, repaired)| repaired.as_ref());
        sources::record(source, origin.clone(), text, repaired);
        if let Some(repaired) = repaired {
            answer.notes.push(repair_note(repaired));
            answer.repaired = Some(repaired.text.clone());
        }
        let text = answer.repaired.as_ref().unwrap_or(text);
        let (sink, source) = match read?.0 {
            Line::Route(sink, source) => (sink, source),
            Line::Blank => return Ok((Vec::new(), None)),
            Line::Unbind(name) => return Ok((Vec::new(), Some((mutable(name)?, None)))),
            Line::Ship(what) => return Err(Failure::needs_ship(&what)),
            Line::Help(topic) => {
                let page = help::page(&topic, &mut self.subject)?;
                return Ok((
                    page.iter().map(|line| Tank::leaf(line.as_str())).collect(),
                    None,
                ));
            }
        };
        if matches!(sink, Sink::Show(View::Syntax)) {
            return Ok((vec![view::syntax(&source)?], None));
        }
        let (mut tanks, result) = self.evaluate(&source, text, event, replies);
        let cage = match result {
            Ok(cage) => cage,
            Err(Halt::Asked(question)) => {
                answer.question = Some(question);
                return Ok((tanks, None));
            }
            Err(Halt::Refused(failure, question)) => {
                answer.question = Some(question);
                return Err(failure);
            }
            Err(Halt::Abandoned) => return Ok((tanks, None)),
            Err(Halt::Failed(mut failure)) => {
                failure.tanks.splice(..0, tanks);
                return Err(failure);
            }
        };
        match sink {
            Sink::Bind(name) => Ok((tanks, Some((mutable(name)?, Some(cage))))),
            Sink::Show(view) => {
                match view::show(&cage, view) {
                    Err(failure) if self.abridge && failure.stop == Some(Stop::Size) => {
                        tanks.push(view::start_of(&cage)?);
                        answer.notes.push(ABRIDGED.to_owned());
                    }
                    shown => tanks.extend(shown?),
                }
                Ok((tanks, None))
            }
        }
    }

    /// What generators said on the way, and the value.
    fn evaluate(
        &mut self,
        source: &Source,
        text: &str,
        event: &Event,
        replies: &[String],
    ) -> (Vec<Tank>, Result<Cage, Halt>) {
        let Session {
            subject, desk, log, ..
        } = self;
        log.borrow_mut().muted = !replies.is_empty();
        let mut evaluation = Evaluation {
            subject,
            desk,
            log,
            text,
            event,
            replies,
            said: Vec::new(),
        };
        let result = evaluation.cage(source);
        (evaluation.said, result)
    }
}

impl Drop for Session {
    fn drop(&mut self) {
        self.watchdog.dismiss();
    }
}

fn mutable(name: String) -> Result<String, Failure> {
    if !IMMUTABLE.contains(&name.as_str()) {
        return Ok(name);
    }
    let failure = Failure::new(
        Kind::Compile,
        format!("Dojo sets `{name}` itself, so it cannot be bound or unbound"),
    );
    let hint =
        format!("pick another name, or shadow it inside one expression with `=/  {name}  value`");
    Err(failure.hint(hint).line(format!("{name} is immutable")))
}

fn repair_note(Repaired { text, repairs, .. }: &Repaired) -> String {
    let repairs: Vec<String> = repairs.iter().map(ToString::to_string).collect();
    let separator = if text.contains('\n') { "\n" } else { " " };
    format!(
        "repaired ({}); a ship needs:{separator}{text}",
        repairs.join(", ")
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_is_only_a_failed_input() {
        let mut session = Session::new(Settings::default());
        session.answer("=kept 7");
        let answer = session.conclude(|_| panic!("a fault"));
        assert!(answer.error.unwrap().message.ends_with("a fault"));
        assert_eq!(session.answer("+(kept)").output, ["8"]);
    }
}
