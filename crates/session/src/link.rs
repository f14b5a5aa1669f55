//! The ship behind a session, and a record of what it tells an input.
//!
//! A saved binding runs again when its session opens, but the agents have moved on since. So it is
//! given the answers that it had, and a thread in it does not run a second time.

use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::rc::Rc;

use agents::Ship;
use builder::{Type, Vase};
use desk::{Desk, Namespace, Request};
use engine::{Cage, Event, Failure, Kind};
use noun::Noun;

use crate::log::Logbook;
use crate::packed::Packed;

#[derive(Clone)]
pub(crate) struct Link {
    pub ship: Ship,
    record: Rc<RefCell<Record>>,
    /// An agent has been given a hidden reply, so no later state may be saved.
    pub holds_secret: Rc<Cell<bool>>,
}

#[derive(Default)]
enum Record {
    #[default]
    Off,
    Taking(Vec<Noun>),
    Giving(VecDeque<Noun>),
}

impl Link {
    pub fn new(desk: &Desk, log: &Rc<RefCell<Logbook>>) -> Link {
        let log = log.clone();
        let terminal = Rc::new(move |tank: &Noun| log.borrow_mut().write_terminal(tank));
        Link {
            ship: Ship::new(desk.clone(), terminal),
            record: Rc::default(),
            holds_secret: Rc::default(),
        }
    }

    /// Keeps the ship's answers from here on, unless they are being given from a record.
    pub fn start_record(&self) {
        let record = &mut *self.record.borrow_mut();
        if !matches!(record, Record::Giving(_)) {
            *record = Record::Taking(Vec::new());
        }
    }

    /// Gives these answers in place of the ship's.
    pub fn play_record(&self, answers: Option<&Packed>) {
        let answers = answers.iter().flat_map(|packed| packed.0.items());
        self.record
            .replace(Record::Giving(answers.cloned().collect()));
    }

    /// The answers that were kept, if there were any.
    pub fn end_record(&self) -> Option<Packed> {
        match self.record.take() {
            Record::Taking(answers) if !answers.is_empty() => Some(Packed(Noun::list(answers))),
            _ => None,
        }
    }

    /// Asks the ship or the record. `kept` gives what to record of an answer.
    pub fn ask(
        &self,
        ask: impl FnOnce() -> Result<Cage, Failure>,
        kept: impl FnOnce(&Cage) -> Cage,
    ) -> Result<Cage, Failure> {
        if let Record::Giving(answers) = &mut *self.record.borrow_mut() {
            let mut read = || {
                let answer = answers.pop_front()?;
                let mark = answer.head()?.as_atom()?.clone();
                Vase::from_noun(answer.tail()?).map(|vase| Cage { mark, vase })
            };
            let missing = "the session does not hold what the ship told this input";
            return read().ok_or_else(|| Failure::new(Kind::Crash, missing));
        }
        let answer = ask()?;
        if let Record::Taking(answers) = &mut *self.record.borrow_mut() {
            let Cage { mark, vase } = kept(&answer);
            answers.push(Noun::cell(mark, vase.to_noun()));
        }
        Ok(answer)
    }

    /// What `.^` reads during an input.
    pub fn namespace(&self, desk: &Desk, event: &Event) -> Namespace {
        let link = self.clone();
        let vanes = move |request: &Request| {
            let ask = || link.ship.answer(request).map(Cage::noun);
            // The `.^` has its own type, so the saved answer needs none.
            let untyped = |cage: &Cage| {
                Cage::noun(Vase {
                    ty: Type::void(),
                    value: cage.vase.value.clone(),
                })
            };
            Ok(link.ask(ask, untyped)?.vase)
        };
        Namespace {
            desk: desk.clone(),
            our: event.our.clone(),
            now: event.now.clone(),
            vanes: Some(Rc::new(vanes)),
        }
    }
}
