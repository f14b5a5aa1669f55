//! A session turns an input into an answer, and keeps the subject between inputs.

use std::cell::RefCell;
use std::collections::HashMap;
use std::panic::{self, AssertUnwindSafe};
use std::rc::Rc;

use desk::{Desk, Files, Namespace, Reads, SourceFile};
use engine::{Cage, Event, Failure, Host, Kind, Origin, Text, literal, output};
use noun::Atom;
use noun::limits::{self, Stop};
use pretty::Tank;
use rune::{Options, Repaired};

use crate::answer::Answer;
use crate::attempt::Attempt;
use crate::evaluation::{Evaluation, NoValue, directory};
use crate::input::grammar::{Input, Sink, Source, View};
use crate::input::reading;
use crate::journal::Entry;
use crate::link::Link;
use crate::log::Logbook;
use crate::packed::Packed;
use crate::settings::Settings;
use crate::subject::{IMMUTABLE, Subject};
use crate::{help, views};

const ABRIDGED: &str = "this value is over the size limit for printing, so only its start is shown; bind it with `=name` to look at its parts";

pub struct Session {
    pub settings: Settings,
    pub(crate) subject: Subject,
    pub desk: Desk,
    /// How each binding came to be, where a front end has asked for that by setting this.
    pub journal: Option<Vec<Entry>>,
    pub(crate) link: Link,
    /// The agents as they were last saved.
    pub(crate) saved_agents: Option<Packed>,
    host: Host,
    /// The input whose generator waits for a reply. It runs again from the start with each reply.
    waiting: Option<Attempt>,
    log: Rc<RefCell<Logbook>>,
    /// The inputs and files that bindings were made from, into which a later crash may point.
    texts: HashMap<u32, Text>,
    pub(crate) revision: u64,
}

/// What an input that worked does to the subject, once nothing can fail any more.
type Change = Option<(String, Option<Cage>)>;

impl Session {
    /// `files` are those of the user's desk, if there is one.
    pub fn new(settings: Settings, host: Host, files: Option<Rc<dyn Files>>) -> Session {
        let mut log = Logbook::default();
        log.live.clone_from(&host.log);
        let (desk, log) = (Desk::new(files), Rc::new(log.into()));
        Session {
            settings,
            subject: Subject::new(),
            link: Link::new(&desk, &log),
            saved_agents: None,
            desk,
            journal: None,
            host,
            waiting: None,
            log,
            texts: HashMap::new(),
            revision: 0,
        }
    }

    /// `our`, `now` and `eny` for an input that came now.
    pub fn event(&self) -> Event {
        let Settings { our, now, eny, .. } = &self.settings;
        let given = |text: &Option<String>| Some(literal::read(text.as_ref()?)?.1);
        let clock = given(now).unwrap_or_else(|| Event::date(self.host.clock.since_1970()));
        Event {
            our: given(our).unwrap_or_default(),
            now: self.link.ship.time(clock),
            eny: given(eny).unwrap_or_else(|| Atom::from_bytes(&self.host.entropy.draw())),
        }
    }

    /// What `.^` reads during an input.
    pub fn namespace(&self, event: &Event) -> Namespace {
        self.link.namespace(&self.desk, event)
    }

    /// Whether the person has asked to stop.
    pub fn interrupted(&self) -> bool {
        self.host.guard.interrupted()
    }

    /// A number that grows whenever there is something new to save.
    pub fn revision(&self) -> u64 {
        self.revision
    }

    /// The type that an input is compiled against.
    pub fn subject_type(&mut self) -> builder::Type {
        self.subject.vase(&self.event()).ty
    }

    pub fn count_bindings(&self) -> usize {
        self.subject.bindings().len()
    }

    /// Drops every binding and agent.
    pub(crate) fn reset(&mut self) {
        self.revision += 1;
        self.texts.clear();
        self.subject.clear();
        self.link.ship.reset();
        self.link.holds_secret.set(false);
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
        let watched = self
            .command(text)
            .and_then(|it| self.watch_agents(&it, origin.clone()));
        watched.unwrap_or_else(|| self.answer_input(text, origin))
    }

    pub(crate) fn answer_input(&mut self, text: &str, origin: Origin) -> Answer {
        if text.len() > reading::MAX_BYTES {
            return reading::too_long().into();
        }
        let attempt = match self.waiting.take() {
            Some(mut attempt) => {
                attempt.replies.push(text.to_owned());
                attempt
            }
            None => Attempt {
                text: text.to_owned(),
                origin,
                event: self.event(),
                replies: Vec::new(),
                is_secret: false,
                is_replay: false,
            },
        };
        self.attempt(attempt)
    }

    /// The value of a source file, as an answer.
    pub fn run_source(&mut self, file: &SourceFile) -> Answer {
        self.conclude(|session| session.desk.build_source(file).map(Cage::noun))
    }

    /// Runs a binding from a saved session as it first ran, without its log.
    pub fn replay(&mut self, entry: &Entry) -> Answer {
        if entry.is_withheld() {
            self.subject.set(&entry.name, None);
            let notes = vec![entry.withheld_note()];
            return Answer {
                notes,
                ..Answer::default()
            };
        }
        let journal = self.journal.take();
        let strict = std::mem::replace(&mut self.settings.strict, false);
        let live = self.log.borrow_mut().live.take();
        let desk = self.desk.clone();
        self.link.play_record(entry.answers.as_ref());
        let answer = desk.on_copies(&entry.files, || self.attempt(entry.attempt()));
        (self.journal, self.settings.strict, self.waiting) = (journal, strict, None);
        self.log.borrow_mut().live = live;
        if !answer.ok() {
            // An earlier value of the name must not pass for this one.
            self.subject.set(&entry.name, None);
        }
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
        let outer_sink = nock::set_log_sink(Some(Rc::new(move |priority, tank| {
            log.borrow_mut().write(priority, tank)
        })));
        let clock = Rc::clone(&self.host.clock);
        let outer_stopwatch = nock::set_stopwatch(Some(Rc::new(move || clock.since_1970())));
        self.host.guard.begin(self.settings.timeout);
        self.desk.refresh();
        let result = panic::catch_unwind(AssertUnwindSafe(|| {
            let product = work(self)?;
            self.desk.settle().map(|()| product)
        }));
        // Only work that failed has left anything to undo.
        self.desk.revert();
        self.host.guard.end();
        nock::set_log_sink(outer_sink);
        nock::set_stopwatch(outer_stopwatch);
        let result = result.unwrap_or_else(|payload| Err(Failure::internal(payload.as_ref())));
        (result, self.log.borrow_mut().take())
    }

    /// Runs work under the limits, with nothing logged.
    pub(crate) fn silently<T>(
        &mut self,
        work: impl FnOnce() -> Result<T, Failure>,
    ) -> Result<T, Failure> {
        self.log.borrow_mut().muted = true;
        let result = self.guarded(|_| work()).0;
        self.log.borrow_mut().muted = false;
        result
    }

    /// Runs work under the limits, and prints its value or its failure.
    pub fn conclude(&mut self, work: impl FnOnce(&mut Session) -> Result<Cage, Failure>) -> Answer {
        self.respond(|session, _| Ok((views::show(&work(session)?, View::Value)?, ())))
            .0
    }

    /// Runs work that gives tanks. Printing them is under the same limits, and may fail too.
    pub(crate) fn respond<T>(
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
            if result.is_err() {
                answer.folded = output::folded_lines(&tanks, session.settings.width)?;
            }
            for line in output::lines(&tanks, session.settings.width)? {
                answer
                    .output
                    .push(String::from_utf8_lossy(&line.bytes).into_owned());
                answer.styles.push(line.styles);
            }
            result
        });
        answer.log = log;
        answer.terminal = std::mem::take(&mut self.log.borrow_mut().terminal);
        answer.notes.extend(self.link.ship.take_notes());
        answer.notes.extend(self.desk.take_notes());
        let result = result
            .map_err(|failure| answer.error = Some(failure.into_diagnostic()))
            .ok();
        (answer, result)
    }

    fn attempt(&mut self, mut attempt: Attempt) -> Answer {
        let record = Text::new(attempt.origin.clone(), &attempt.text);
        let mut before = None;
        let (mut answer, change) = self.respond(|session, answer| {
            if attempt.replies.is_empty() && !attempt.is_replay {
                session.catch_up(&attempt.event)?;
            }
            let before = before.insert(session.link.ship.checkpoint());
            let result = session.run(&attempt, &record, answer);
            // As on a ship, what agents and threads did before an input failed stands.
            let stands = result
                .as_ref()
                .is_err_and(|it| it.diagnostic.kind != Kind::Limit);
            if stands && session.link.ship.has_changed(before) {
                session.desk.settle()?;
            }
            result
        });
        let answers = self.link.end_record();
        let ship_changed =
            before.is_some_and(|before| self.settle_ship(before, &attempt, &mut answer));
        self.log.borrow_mut().muted = false;
        let change = change.flatten();
        let reads = match change.is_some() || ship_changed {
            true => self.desk.take_reads(),
            false => Reads::default(),
        };
        if ship_changed {
            self.keep_texts(reads.texts.iter().cloned());
        }
        if let Some((name, Some(_))) = &change {
            record.set_binding(name);
            self.keep_texts(reads.texts.into_iter().chain([record.clone()]));
        }
        record.linger();
        if let Some(repaired) = &answer.repaired {
            attempt.text.clone_from(repaired);
        }
        if let Some((name, cage)) = change {
            if let Some(journal) = &mut self.journal {
                journal.push(Entry::new(
                    &name,
                    cage.as_ref(),
                    attempt,
                    reads.files,
                    answers,
                ));
            }
            self.subject.set(&name, cage);
            self.revision += 1;
            answer.bound = Some(name);
        } else if let Some(question) = &answer.question {
            attempt.is_secret |= !question.visible;
            if !answer.ok() {
                attempt.replies.pop();
            }
            self.waiting = Some(attempt);
        }
        answer
    }

    pub(crate) fn keep_texts(&mut self, texts: impl Iterator<Item = Text>) {
        self.texts.extend(texts.map(|text| (text.id(), text)));
    }

    fn run(
        &mut self,
        attempt: &Attempt,
        record: &Text,
        answer: &mut Answer,
    ) -> Result<(Vec<Tank>, Change), Failure> {
        let (sink, source) = match self.read(&attempt.text, &attempt.event, record, answer)? {
            Input::Route(sink, source) => (sink, source),
            Input::Blank => return Ok((Vec::new(), None)),
            Input::Unbind(name) => return Ok((Vec::new(), Some((mutable(name)?, None)))),
            Input::Ship(what) => return Err(Failure::needs_ship(&what)),
            Input::Help(topic) => {
                let page = self.help(&topic)?;
                return Ok((
                    page.iter().map(|line| Tank::leaf(line.as_str())).collect(),
                    None,
                ));
            }
        };
        if matches!(sink, Sink::Show(View::Syntax)) {
            return Ok((vec![views::syntax(&source)?], None));
        }
        let (mut tanks, result) = self.evaluate(&sink, &source, attempt);
        let cage = match result {
            Ok(Some(cage)) => cage,
            Err(NoValue::Asked(question)) => {
                answer.question = Some(question);
                return Ok((tanks, None));
            }
            Err(NoValue::Refused(failure, question)) => {
                answer.question = Some(question);
                return Err(failure);
            }
            Ok(None) | Err(NoValue::Abandoned) => return Ok((tanks, None)),
            Err(NoValue::Failed(mut failure)) => {
                failure.tanks.splice(..0, tanks);
                let is_call = matches!(source, Source::Generator(_) | Source::Thread(..));
                return Err(if is_call {
                    failure.at(record.span())
                } else {
                    failure
                });
            }
        };
        match sink {
            Sink::Bind(name) => Ok((tanks, Some((mutable(name)?, Some(cage))))),
            Sink::Show(view) => {
                match views::show(&cage, view) {
                    Err(failure) if self.settings.abridge && failure.stop == Some(Stop::Size) => {
                        tanks.push(views::start_of(&cage)?);
                        answer.notes.push(ABRIDGED.to_owned());
                    }
                    shown => tanks.extend(shown?),
                }
                Ok((tanks, None))
            }
            _ => Ok((tanks, None)),
        }
    }

    /// Parses the text of `record`, and puts any repair in the answer.
    pub(crate) fn read(
        &self,
        text: &str,
        event: &Event,
        record: &Text,
        answer: &mut Answer,
    ) -> Result<Input, Failure> {
        let path = directory::current(&self.subject, event).whole();
        let path = path.parts().iter().map(|it| it.as_str().into()).collect();
        let read = reading::read(
            text,
            &Options {
                source: record.id(),
                path,
                ..Options::default()
            },
            self.settings.strict,
        );
        let repaired = read
            .as_ref()
            .ok()
            .and_then(|(_, repaired)| repaired.as_ref());
        if let Some(repaired) = repaired {
            record.set_repaired(repaired);
            answer.notes.push(repair_note(repaired));
            answer.repaired = Some(repaired.text.clone());
        }
        Ok(read?.0)
    }

    /// The page of `:help` or `#` on a topic.
    pub(crate) fn help(&mut self, topic: &str) -> Result<Vec<String>, Failure> {
        help::page(topic, &self.subject_type(), &self.subject, &mut self.desk)
    }

    /// What was said on the way, and the value if it is to be bound or shown.
    fn evaluate(
        &mut self,
        sink: &Sink,
        source: &Source,
        attempt: &Attempt,
    ) -> (Vec<Tank>, Result<Option<Cage>, NoValue>) {
        let namespace = &self.namespace(&attempt.event);
        self.log.borrow_mut().muted = !attempt.replies.is_empty();
        if matches!(sink, Sink::Bind(_)) {
            self.link.start_record();
        }
        let mut evaluation = Evaluation {
            subject: &mut self.subject,
            namespace,
            link: &self.link,
            log: &self.log,
            event: &attempt.event,
            is_replay: attempt.is_replay,
            replies: &attempt.replies,
            said: Vec::new(),
        };
        let result = namespace.run(|| match evaluation.route(sink, source) {
            Err(NoValue::Failed(failure)) => Err(failure),
            other => Ok(other),
        });
        let result = result.unwrap_or_else(|it| Err(it.line("dojo: failed to process input")));
        (evaluation.said, result.unwrap_or_else(|it| Err(it.into())))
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
        let mut session = Session::new(Settings::default(), Host::default(), None);
        session.answer("=kept 7");
        let answer = session.conclude(|_| panic!("a fault"));
        assert!(answer.error.unwrap().message.ends_with("a fault"));
        assert_eq!(session.answer("+(kept)").output, ["8"]);
    }
}
