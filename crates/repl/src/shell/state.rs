//! The shell itself: it shows each answer, and keeps the session saved.

use std::mem::ManuallyDrop;

use session::saved::Contents;
use session::{Answer, Question, Session, Settings};

use crate::exit::Exit;
use crate::machine::setup::Setup;
use crate::machine::store::{Store, StoreError};
use crate::terminal::answers::AnswerWriter;
use crate::terminal::{messages, signals, streams};

/// Which saved session to work in.
pub(crate) enum Keep {
    Nothing,
    /// A clean one, for `--continue` to find.
    Unnamed,
    Named(String),
    Last,
}

/// What an input means for the inputs after it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Flow {
    Done,
    Failed,
    /// `|exit`
    Leave,
}

pub(crate) struct Shell {
    /// The process ends with the shell, so freeing a large subject would only delay that.
    pub session: ManuallyDrop<Session>,
    pub setup: Setup,
    store: Option<Store>,
    /// The session's revision when it was last saved.
    saved: u64,
    /// The fault of the last save, so that it is reported once.
    save_fault: Option<String>,
    pub writer: AnswerWriter,
    /// The prompt of the generator that waits for a reply.
    pub question: Option<Question>,
    /// How many inputs have been hidden replies.
    pub hidden_replies: u64,
    /// How many `:load`s are under way.
    pub loading: usize,
}

impl Shell {
    pub fn open(
        setup: Setup,
        keep: Keep,
        json: bool,
        interactive: bool,
    ) -> Result<Shell, StoreError> {
        let settings = Settings {
            abridge: interactive,
            ..setup.settings.clone()
        };
        let mut session = ManuallyDrop::new(match json {
            true => setup.quiet_session(settings),
            false => setup.live_session(settings),
        });
        let name = match keep {
            Keep::Named(ref name) => Some(name.clone()),
            Keep::Last => Store::last()?,
            Keep::Nothing | Keep::Unnamed => None,
        };
        let (store, Contents { entries, agents }) = match (name, keep) {
            (Some(name), _) => {
                Store::open(&name).map(|(store, contents)| (Some(store), contents))?
            }
            (None, Keep::Last) => {
                streams::err(messages::note(
                    "there is no session to continue, so this one starts clean",
                ));
                (Some(Store::unnamed()?), Contents::default())
            }
            (None, Keep::Unnamed) => (Store::unnamed().ok(), Contents::default()),
            (None, _) => (None, Contents::default()),
        };
        for entry in &entries {
            let Answer { error, notes, .. } = session.replay(entry);
            if entry.is_withheld() {
                notes.iter().for_each(|it| streams::err(messages::note(it)));
            }
            let Some(diagnostic) = error else {
                continue;
            };
            if signals::interrupted() {
                return Err(StoreError::Interrupted);
            }
            streams::complain(format!(
                "the saved binding `{}` no longer runs; its source stays in the session",
                entry.name
            ));
            streams::err(messages::diagnostic(&diagnostic));
        }
        session.open_agents(agents);
        session.journal = (store.is_some() || !json).then_some(entries);
        Ok(Shell {
            saved: session.revision(),
            session,
            setup,
            store,
            save_fault: None,
            writer: AnswerWriter {
                json,
                interactive,
                ..AnswerWriter::default()
            },
            question: None,
            hidden_replies: 0,
            loading: 0,
        })
    }

    pub fn show(&mut self, answer: Answer) -> Flow {
        self.question.clone_from(&answer.question);
        let flow = if answer.ok() {
            Flow::Done
        } else {
            Flow::Failed
        };
        self.writer.show(answer);
        flow
    }

    pub fn wants_hidden_reply(&self) -> bool {
        self.question.as_ref().is_some_and(|it| !it.visible)
    }

    /// The name that this session is saved under.
    pub fn saved_name(&self) -> Option<&str> {
        self.store.as_ref().and_then(Store::held_name)
    }

    /// Ends a generator's dialog with no result.
    pub fn abandon_question(&mut self) {
        self.question = None;
        self.session.abandon_question();
    }

    /// Saves the session, if it is one that is kept and it has changed.
    pub fn save(&mut self) {
        let revision = self.session.revision();
        let (Some(store), true) = (&mut self.store, self.saved != revision) else {
            return;
        };
        let (agents, failure) = self.session.save_agents();
        let journal = self.session.journal.as_deref().unwrap_or_default();
        let saved = store
            .save(journal, agents.as_ref())
            .map_err(|error| error.to_string());
        let stale = failure.map(|it| {
            format!(
                "the saved session keeps its agents as they were before: {}",
                it.diagnostic.message
            )
        });
        match saved.and_then(|note| stale.map_or(Ok(note), Err)) {
            Ok(note) => {
                note.iter()
                    .for_each(|note| streams::err(messages::note(note)));
                (self.saved, self.save_fault) = (revision, None);
            }
            Err(fault) if self.save_fault.as_ref() == Some(&fault) => {}
            Err(fault) => streams::complain(self.save_fault.insert(fault)),
        }
    }

    pub fn close(mut self) -> Exit {
        self.save();
        if self.save_fault.is_some() && !self.writer.interactive {
            Exit::Usage
        } else {
            Exit::Success
        }
    }
}
