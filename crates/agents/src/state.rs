//! All that a ship remembers. Its parts are shared, so a copy costs little.

use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use noun::{Atom, Noun, treap};
use rune::ast::Shape;

use crate::card::Dock;
use crate::duct::{Duct, Move};

pub(crate) const HOOD: &str = "hood";
pub(crate) const SPIDER: &str = "spider";
pub(crate) const DOJO: &str = "dojo";

#[derive(Clone)]
pub(crate) struct State {
    pub agents: BTreeMap<Atom, Rc<Agent>>,
    /// What has come for each agent that does not run.
    pub queues: Rc<BTreeMap<Atom, Vec<Move>>>,
    /// What each nuked agent had published, reduced to its numbers.
    pub retired: Rc<BTreeMap<Atom, Noun>>,
    pub plan: Rc<Plan>,
    /// By date, and then in the order in which they were set.
    pub timers: Rc<BTreeMap<(Atom, u64), Move>>,
    pub file_watches: Rc<Vec<FileWatch>>,
    /// The desk's revision, as Clay counts them.
    pub commits: u64,
    /// The `$server` of eyre.hoon.
    pub server: Noun,
    /// How far threads have moved the clock.
    pub waited: Atom,
    /// Gives each life, timer and draw of entropy a number of its own.
    pub counter: u64,
}

/// Which agents should run.
#[derive(Clone)]
pub(crate) struct Plan {
    /// The name under which the desk was last told to run something.
    pub desk: Atom,
    /// Whether the desk was last installed or suspended, if either.
    pub live: Option<bool>,
    /// The agents that were turned on or off by name.
    pub reins: BTreeMap<Atom, bool>,
}

#[derive(Clone)]
pub(crate) struct Agent {
    pub body: Body,
    pub desk: Atom,
    /// When its code was loaded.
    pub loaded: Atom,
    pub life: u64,
    pub events: u64,
    /// The number of its last subscription.
    pub last_number: u64,
    pub subscribers: Rc<Table<Subscriber>>,
    pub subscriptions: Rc<Table<Subscription>>,
    /// The `$shelf` of published.hoon.
    pub published: Noun,
}

#[derive(Clone)]
pub(crate) enum Body {
    /// The core as it is now, and as it was built.
    Running(Noun, Noun),
    /// The vase from `on-save`.
    Suspended(Noun),
    /// The same, from a saved session. Nothing that comes for it is dropped.
    Reopened(Noun),
    Spider(Rc<Threads>),
    Hood,
    Dojo,
}

#[derive(Clone)]
pub(crate) struct Subscriber {
    pub duct: Duct,
    pub ship: Atom,
    pub path: Noun,
    /// The mark of a `%watch-as`.
    pub mark: Option<Atom>,
}

#[derive(Clone)]
pub(crate) struct Subscription {
    pub wire: Noun,
    pub dock: Dock,
    pub path: Noun,
    pub acked: bool,
    pub number: u64,
}

pub(crate) type Threads = BTreeMap<Atom, Thread>;

#[derive(Clone)]
pub(crate) struct Thread {
    pub parent: Option<Atom>,
    /// The name of its file, if it has one.
    pub file: Option<Atom>,
    pub desk: Atom,
    pub stage: Stage,
}

#[derive(Clone)]
pub(crate) enum Stage {
    /// It waits for its file, with its arguments.
    Building(Noun),
    /// The gate that takes its next input.
    Running(Noun),
}

/// A request to be told when files change.
#[derive(Clone)]
pub(crate) struct FileWatch {
    pub duct: Duct,
    pub desk: Atom,
    /// `next`, `mult` or `many`.
    pub kind: Atom,
    /// Each `[care path]`, with what it was.
    pub seen: Vec<(Noun, Noun)>,
}

/// Rows in the order of their coming, which the bowl shows as a map.
#[derive(Clone)]
pub(crate) struct Table<T> {
    rows: Vec<T>,
    map: OnceCell<Noun>,
}

pub(crate) trait Row: Clone {
    fn entry(&self) -> (Noun, Noun);
}

impl Row for Subscriber {
    fn entry(&self) -> (Noun, Noun) {
        (self.duct.wires(), Noun::cell(&self.ship, &self.path))
    }
}

impl Row for Subscription {
    fn entry(&self) -> (Noun, Noun) {
        let key = Noun::cell(&self.wire, self.dock.encode());
        (key, Noun::cell(self.acked, &self.path))
    }
}

impl<T: Row> Table<T> {
    pub fn of(rows: Vec<T>) -> Rc<Table<T>> {
        let map = OnceCell::new();
        Rc::new(Table { rows, map })
    }

    pub fn rows(&self) -> &[T] {
        &self.rows
    }

    pub fn map(&self) -> Noun {
        let build = || treap::map_from(self.rows.iter().map(Row::entry));
        self.map.get_or_init(build).clone()
    }

    pub fn edit(self: &mut Rc<Self>) -> &mut Vec<T> {
        let table = Rc::make_mut(self);
        table.map.take();
        &mut table.rows
    }

    /// Removes the first row that matches.
    pub fn take(self: &mut Rc<Self>, matches: impl Fn(&T) -> bool) -> Option<T> {
        let at = self.rows.iter().position(matches)?;
        Some(self.edit().remove(at))
    }
}

impl Subscription {
    pub fn is_on(&self, wire: &Noun, dock: &Dock) -> bool {
        self.wire == *wire && self.dock == *dock
    }
}

impl Agent {
    pub fn new(body: Body, desk: Atom, life: u64) -> Agent {
        Agent {
            body,
            desk,
            loaded: Atom::default(),
            life,
            events: 0,
            last_number: 0,
            subscribers: Table::of(Vec::new()),
            subscriptions: Table::of(Vec::new()),
            published: Noun::cell(0, 0),
        }
    }

    pub fn runs(&self) -> bool {
        !matches!(self.body, Body::Suspended(_) | Body::Reopened(_))
    }

    pub fn is_built_in(&self) -> bool {
        matches!(self.body, Body::Spider(_) | Body::Hood | Body::Dojo)
    }

    pub fn subscription(&self, wire: &Noun, dock: &Dock) -> Option<&Subscription> {
        let mut rows = self.subscriptions.rows().iter();
        rows.find(|row| row.is_on(wire, dock))
    }

    /// Its subscriptions in the order of their map, in which a ship leaves them.
    pub fn subscriptions_as_mapped(&self) -> Vec<(Noun, Dock)> {
        let map = self.subscriptions.map();
        let keys = treap::nodes(&map).into_iter().filter_map(Noun::head);
        keys.filter_map(Shape::decode).collect()
    }
}

impl Default for State {
    fn default() -> State {
        let built_in =
            |(name, body): (&str, Body)| (name.into(), Rc::new(Agent::new(body, "base".into(), 0)));
        let agents = [
            (DOJO, Body::Dojo),
            (HOOD, Body::Hood),
            (SPIDER, Body::Spider(Rc::default())),
        ];
        State {
            agents: agents.map(built_in).into(),
            queues: Rc::default(),
            retired: Rc::default(),
            plan: Rc::new(Plan {
                desk: "base".into(),
                live: None,
                reins: BTreeMap::new(),
            }),
            timers: Rc::default(),
            file_watches: Rc::default(),
            commits: 1,
            server: Noun::cell(0, 0),
            waited: Atom::default(),
            counter: 0,
        }
    }
}

impl State {
    pub fn runs(&self, name: &Atom) -> bool {
        self.agents.get(name).is_some_and(|agent| agent.runs())
    }

    pub fn threads(&self) -> Rc<Threads> {
        match self.agents.get(&SPIDER.into()).map(|agent| &agent.body) {
            Some(Body::Spider(threads)) => threads.clone(),
            _ => Rc::default(),
        }
    }

    /// Whether anything here depends on the desk's files.
    pub fn follows_desk(&self) -> bool {
        self.plan.live.is_some() || !self.plan.reins.is_empty() || !self.file_watches.is_empty()
    }

    pub fn count(&mut self) -> u64 {
        self.counter += 1;
        self.counter
    }

    pub fn set_timer(&mut self, date: Atom, then: Move) {
        let order = self.count();
        Rc::make_mut(&mut self.timers).insert((date, order), then);
    }

    pub fn next_timer(&self) -> Option<&Atom> {
        self.timers.first_key_value().map(|((date, _), _)| date)
    }
}

/// A thread's name after those of its ancestors.
pub(crate) fn lineage(threads: &Threads, name: &Atom) -> Vec<Atom> {
    let parent = |name: &Atom| threads.get(name)?.parent.clone();
    // A name may be used again while its old children run, which could close a ring.
    let line = std::iter::successors(Some(name.clone()), parent).take(threads.len() + 1);
    let mut line: Vec<Atom> = line.collect();
    line.reverse();
    line
}
