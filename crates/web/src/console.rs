//! A session at the page's prompt: it sends an entry for each input, and a save after each change.

use std::rc::Rc;

use desk::Files;
use engine::{Failure, Kind, Origin};
use serde_json::{Value, json};
use session::input::{self, Command, Status};
use session::saved::{self, Contents};
use session::{Answer, Question, Reply, Request, Session, Settings};

use crate::entry::Entry;
use crate::host::{host, now};
use crate::imports::send;

pub struct Console {
    pub session: Session,
    files: Rc<dyn Files>,
    question: Option<Question>,
    /// The session's revision when it was last sent to be saved.
    saved: u64,
}

impl Console {
    pub fn new(settings: Settings, files: Rc<dyn Files>) -> Console {
        let mut session = Session::new(settings, host(), Some(files.clone()));
        session.journal = Some(Vec::new());
        Console {
            saved: session.revision(),
            session,
            files,
            question: None,
        }
    }

    pub fn restore(&mut self, text: &str) -> Result<(), saved::Unreadable> {
        let Contents { entries, agents } = saved::decode(text.as_bytes())?;
        for entry in &entries {
            let answer = self.session.replay(entry);
            if !answer.ok() {
                let note = format!("the saved binding `{}` no longer runs", entry.name);
                show(self.entry(&answer).note(note));
            } else if entry.is_withheld() {
                show(self.entry(&answer));
            }
        }
        self.session.open_agents(agents);
        self.session.journal = Some(entries);
        self.saved = self.session.revision();
        Ok(())
    }

    /// What the next input is asked with.
    pub fn state(&self) -> Value {
        json!({"prompt": self.prompt(), "asks": self.question.is_some(), "hidden": self.is_hidden()})
    }

    /// Whether more lines are needed before the text can run.
    pub fn is_unfinished(&self, text: &str) -> bool {
        let strict = self.session.settings.strict;
        let last = input::split(text, strict)
            .last()
            .map_or("", |(_, input)| input);
        self.question.is_none()
            && !pages::is_transcript(text)
            && input::status(Command::hoon_in(last), strict) == Status::Unfinished
    }

    /// Runs a transcript, or any number of inputs.
    pub fn run(&mut self, text: &str) {
        if self.question.is_none() && pages::is_transcript(text) {
            return self.transcript(text);
        }
        if self.question.is_some() && text.is_empty() {
            return self.enter(text);
        }
        let mut inputs = input::split(text, self.session.settings.strict);
        while !self.session.interrupted() {
            let next = if self.question.is_some() {
                inputs.next_line()
            } else {
                inputs.next()
            };
            let Some((_, input)) = next else { break };
            self.enter(input);
        }
    }

    pub fn enter(&mut self, text: &str) {
        let (prompt, input) = (self.prompt(), (!self.is_hidden()).then(|| text.to_owned()));
        let command = Command::read(text).filter(|_| self.question.is_none());
        let mut entry = match command.filter(|it| it.name == ":tree" && !it.argument.is_empty()) {
            Some(command) => self.tree(command.argument),
            None => match self.session.enter(text, Origin::default()) {
                Reply::Answer(answer) => self.answered(&answer),
                Reply::Prose(lines) => Entry::of_prose(&lines),
                Reply::Request(request) => self.carry_out(request),
                Reply::Nothing => Entry::default(),
            },
        };
        (entry.prompt, entry.input) = (prompt, input);
        self.save();
        show(entry);
    }

    pub fn abandon_question(&mut self) {
        self.question = None;
        self.session.abandon_question();
    }

    fn tree(&mut self, text: &str) -> Entry {
        let mut entry = Entry::default();
        match self.session.tree(text) {
            Ok(tree) => entry.tree = Some(tree),
            Err(failure) => entry = self.entry(&failure.into()),
        }
        entry
    }

    fn carry_out(&mut self, request: Request) -> Entry {
        let why = match request {
            Request::Time(input) => {
                let began = now();
                let answer = self.session.answer(input);
                return self
                    .answered(&answer)
                    .note(format!("took {:.1?}", now().saturating_sub(began)));
            }
            Request::All => "long output has a button that shows the rest",
            Request::Exit => "there is nothing to leave here; the session stays in this browser",
            Request::Load(_) => "a page cannot read your files; paste the script at the prompt",
            Request::Save(_) | Request::Sessions => {
                "this browser keeps one session by itself; Share makes a link that holds a copy"
            }
        };
        self.entry(&Failure::new(Kind::Request, why).into())
    }

    fn transcript(&mut self, text: &str) {
        let open = |settings| Session::new(settings, host(), Some(self.files.clone()));
        let (usual, width) = (self.session.prompt(), self.session.settings.width);
        pages::run_transcript(&mut self.session, text, &open, &mut |finding, answer| {
            let asked = std::mem::replace(
                &mut self.question,
                answer.and_then(|it| it.question.clone()),
            );
            let mut entry = answer
                .map(|it| Entry::of_answer(it, width))
                .unwrap_or_default();
            entry.input = asked
                .as_ref()
                .is_none_or(|it| it.visible)
                .then(|| finding.input().into());
            entry.prompt = asked.map_or(usual.clone(), |it| it.prompt);
            show(entry.judged(finding));
            true
        });
        self.question.take_if(|_| !self.session.is_waiting());
        self.save();
    }

    fn answered(&mut self, answer: &Answer) -> Entry {
        self.question.clone_from(&answer.question);
        self.entry(answer)
    }

    fn entry(&self, answer: &Answer) -> Entry {
        Entry::of_answer(answer, self.session.settings.width)
    }

    fn prompt(&self) -> String {
        let asked = self
            .question
            .as_ref()
            .map(|it| session::report::safe(&it.prompt).into());
        asked.unwrap_or_else(|| self.session.prompt())
    }

    fn is_hidden(&self) -> bool {
        self.question.as_ref().is_some_and(|it| !it.visible)
    }

    fn save(&mut self) {
        let revision = self.session.revision();
        if std::mem::replace(&mut self.saved, revision) == revision {
            return;
        }
        let (agents, failure) = self.session.save_agents();
        let journal = self.session.journal.as_deref().unwrap_or_default();
        let bytes = saved::encode_on(None, journal, agents.as_ref());
        send(&json!({"saved": String::from_utf8_lossy(&bytes)}));
        if let Some(failure) = failure {
            let why = failure.diagnostic.message;
            show(Entry::default().note(format!(
                "a reload will find the agents as they were before: {why}"
            )));
        }
    }
}

fn show(entry: Entry) {
    send(&json!({"entry": entry}));
}
