//! A session at the console: it shows each answer, and keeps the session saved.

use std::io::{self, IsTerminal};
use std::mem::ManuallyDrop;

use crate::answer::{Answer, Question};
use crate::cli::Exit;
use crate::commands::{self, Command};
use crate::screen::Screen;
use crate::session::Session;
use crate::settings::Settings;
use crate::sources::Origin;
use crate::store::Store;
use crate::{console, draw, signals};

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
    store: Option<Store>,
    /// The subject has changed since it was last saved.
    pub unsaved: bool,
    /// The fault of the last save, so that it is reported once.
    save_fault: Option<String>,
    pub screen: Screen,
    /// The prompt of the generator that waits for a reply.
    pub question: Option<Question>,
    /// How many `:load`s are under way.
    pub loading: usize,
}

impl Shell {
    pub fn open(
        settings: Settings,
        keep: Keep,
        json: bool,
        interactive: bool,
    ) -> Result<Shell, String> {
        let mut session = ManuallyDrop::new(Session::new(settings));
        session.indicate = !json && io::stderr().is_terminal();
        session.abridge = interactive;
        if !json {
            session.stream_log();
        }
        let name = match keep {
            Keep::Named(ref name) => Some(name.clone()),
            Keep::Last => Store::last()?,
            Keep::Nothing | Keep::Unnamed => None,
        };
        let (store, entries) = match (name, keep) {
            (Some(name), _) => Store::open(&name).map(|(store, entries)| (Some(store), entries))?,
            (None, Keep::Last) => {
                console::err(draw::note(
                    "there is no session to continue, so this one starts clean",
                ));
                (Some(Store::unnamed()?), Vec::new())
            }
            (None, Keep::Unnamed) => (Store::unnamed().ok(), Vec::new()),
            (None, _) => (None, Vec::new()),
        };
        for entry in &entries {
            let Some(problem) = session.replay(entry).error else {
                continue;
            };
            if signals::interrupted() {
                return Err(
                    "interrupted while opening the session, which is left as it is".to_owned(),
                );
            }
            // An earlier value of the name must not pass for this one.
            session.subject.set(&entry.name, None);
            console::complain(format!(
                "the saved binding `{}` no longer runs; its source stays in the session",
                entry.name
            ));
            console::err(draw::problem(&problem));
        }
        session.journal = (store.is_some() || !json).then_some(entries);
        Ok(Shell {
            session,
            store,
            unsaved: false,
            save_fault: None,
            screen: Screen {
                json,
                interactive,
                ..Screen::default()
            },
            question: None,
            loading: 0,
        })
    }

    /// Answers one input or carries out one command, and shows the result.
    pub fn enter(&mut self, text: &str, origin: Origin) -> Flow {
        match Command::read(text).filter(|_| !self.session.is_waiting()) {
            Some(command) => commands::carry_out(self, command),
            None => {
                let mut answer = self.session.answer_from(text, origin);
                if let Some(problem) = &mut answer.error {
                    problem.hint = commands::suggest(text).or(problem.hint.take());
                }
                self.show(answer)
            }
        }
    }

    pub fn show(&mut self, answer: Answer) -> Flow {
        self.unsaved |= answer.bound.is_some();
        self.question.clone_from(&answer.question);
        let flow = if answer.ok() {
            Flow::Done
        } else {
            Flow::Failed
        };
        self.screen.show(answer);
        flow
    }

    /// Ends a generator's dialog with no result.
    pub fn abandon_question(&mut self) {
        self.question = None;
        self.session.abandon_question();
    }

    /// Saves the session, if it is one that is kept and it has changed.
    pub fn save(&mut self) {
        let (Some(store), Some(journal), true) =
            (&mut self.store, &self.session.journal, self.unsaved)
        else {
            return;
        };
        match store.save(journal) {
            Ok(note) => {
                note.iter().for_each(|note| console::err(draw::note(note)));
                (self.unsaved, self.save_fault) = (false, None);
            }
            Err(fault) if self.save_fault.as_ref() == Some(&fault) => {}
            Err(fault) => console::complain(self.save_fault.insert(fault)),
        }
    }

    pub fn close(mut self) -> Exit {
        self.save();
        if self.save_fault.is_some() && !self.screen.interactive {
            Exit::Usage
        } else {
            Exit::Success
        }
    }
}
