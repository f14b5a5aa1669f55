//! What stays the same through an input: the desk, the ship's name, and the means to call Hoon.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::rc::Rc;

use builder::{Type, Vase};
use desk::Desk;
use engine::vase::{self, library_type};
use engine::{Event, Failure};
use noun::{Atom, Noun};

use crate::state::Agent;
use crate::words;

/// An endless loop must not fill the memory with its notes.
const MAX_NOTES: usize = 12;

/// The parts of vanes that are written in Hoon.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Script {
    Eyre,
    Jael,
    Published,
}

pub(crate) struct World {
    pub desk: Desk,
    /// `our`, `now` and `eny` of the present input.
    pub input: RefCell<Event>,
    /// Takes what Dill prints, a line at a time.
    pub terminal: Rc<dyn Fn(&Noun)>,
    pub tracing: Cell<bool>,
    pub notes: RefCell<Vec<String>>,
    molds: RefCell<HashMap<&'static str, Type>>,
    arms: RefCell<HashMap<&'static str, Noun>>,
    scripts: RefCell<HashMap<Script, Vase>>,
    gates: RefCell<HashMap<(Script, &'static str), Noun>>,
    /// The formula that logs its subject.
    slog: Noun,
}

impl World {
    pub fn new(desk: Desk, terminal: Rc<dyn Fn(&Noun)>) -> World {
        let whole = Noun::cell(0, 1);
        World {
            desk,
            input: RefCell::new(Event {
                our: Atom::default(),
                now: Atom::default(),
                eny: Atom::default(),
            }),
            terminal,
            tracing: Cell::new(false),
            notes: RefCell::default(),
            molds: RefCell::default(),
            arms: RefCell::default(),
            scripts: RefCell::default(),
            gates: RefCell::default(),
            slog: Noun::tuple([11.into(), Noun::cell("slog", &whole), whole]),
        }
    }

    pub fn our(&self) -> Atom {
        self.input.borrow().our.clone()
    }

    /// Something that a ship would not say, for the end of the answer.
    pub fn note(&self, text: String) {
        let mut notes = self.notes.borrow_mut();
        if notes.len() < MAX_NOTES && !notes.contains(&text) {
            notes.push(text);
        }
    }

    /// Prints tanks beside those of `~&`.
    pub fn log_all(&self, tang: &Noun) -> Result<(), Failure> {
        for tank in tang.items() {
            nock::run(Noun::cell(0, tank), &self.slog)?;
        }
        Ok(())
    }

    pub fn log(&self, line: &str) -> Result<(), Failure> {
        self.log_all(&Noun::list([words::leaf(line)?]))
    }

    /// Prints a trace on the terminal, as a ship does for a failure that has no asker.
    pub fn print_failure(&self, heading: &str, failure: &Failure) -> Result<(), Failure> {
        (self.terminal)(&words::leaf(heading)?);
        for tank in &failure.tanks {
            (self.terminal)(&tank.to_noun()?);
        }
        Ok(())
    }

    /// The type of a structure of the library.
    pub fn mold(&self, spec: &'static str) -> Result<Type, Failure> {
        remember(&self.molds, spec, || library_type(spec))
    }

    pub fn typed(&self, spec: &'static str, value: Noun) -> Result<Vase, Failure> {
        let ty = self.mold(spec)?;
        Ok(Vase { ty, value })
    }

    /// A vase's value, if its type fits a structure (`!<`).
    pub fn open(&self, spec: &'static str, vase: &Vase) -> Result<Noun, Failure> {
        builder::require_nest(&self.mold(spec)?, &vase.ty)?;
        Ok(vase.value.clone())
    }

    /// The formula that pulls an arm from any agent.
    pub fn arm(&self, name: &'static str) -> Result<Noun, Failure> {
        remember(&self.arms, name, || {
            let agent = self.mold("agent:gall")?;
            Ok(builder::compile(&agent, &Type::noun(), &vase::parse(name)?)?.1)
        })
    }

    pub fn run(&self, script: Script, arm: &'static str, sample: Noun) -> Result<Noun, Failure> {
        let source = match script {
            Script::Eyre => include_str!("../hoon/eyre.hoon"),
            Script::Jael => include_str!("../hoon/jael.hoon"),
            Script::Published => include_str!("../hoon/published.hoon"),
        };
        let build = || vase::evaluate(&engine::library(), source);
        let gate = remember(&self.gates, (script, arm), || {
            Ok(vase::evaluate(&remember(&self.scripts, script, build)?, arm)?.value)
        })?;
        Ok(nock::call(&gate, sample)?)
    }

    /// 512 bits that follow from the input's entropy and a number, by SplitMix64.
    pub fn entropy(&self, number: u64) -> Atom {
        let mut mixed = number;
        let mut stir = |word: u64| {
            let mut z = (mixed ^ word).wrapping_add(0x9e37_79b9_7f4a_7c15);
            z = (z ^ z >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
            z = (z ^ z >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
            mixed = z ^ z >> 31;
            mixed
        };
        let input = self.input.borrow();
        let seed = input.eny.words();
        let words = (0..8).map(|at| stir(seed.get(at).copied().unwrap_or(0)));
        Atom::from_words(words.collect())
    }

    pub fn bowl(&self, name: &Atom, agent: &Agent, moment: &Moment) -> Noun {
        let our = Noun::from(self.our());
        let sky = agent.published.head().cloned().unwrap_or_default();
        let Moment { src, sap, now, eny } = moment;
        Noun::tuple([
            Noun::tuple([our.clone(), src.into(), name.into(), sap.clone()]),
            Noun::tuple([agent.subscriptions.map(), agent.subscribers.map(), sky]),
            agent.events.into(),
            eny.into(),
            now.into(),
            self.beak(&agent.desk, &agent.loaded),
        ])
    }

    pub fn beak(&self, desk: &Atom, date: &Atom) -> Noun {
        Noun::tuple([self.our().into(), desk.into(), "da".into(), date.into()])
    }
}

/// The parts of a bowl that differ from one event to the next.
pub(crate) struct Moment {
    pub src: Atom,
    pub sap: Noun,
    pub now: Atom,
    pub eny: Atom,
}

fn remember<K: Eq + std::hash::Hash, V: Clone>(
    cache: &RefCell<HashMap<K, V>>,
    key: K,
    make: impl FnOnce() -> Result<V, Failure>,
) -> Result<V, Failure> {
    if let Some(known) = cache.borrow().get(&key) {
        return Ok(known.clone());
    }
    let made = make()?;
    cache.borrow_mut().insert(key, made.clone());
    Ok(made)
}
