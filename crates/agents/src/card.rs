//! What an agent is told, and what it asks for in return.

use builder::Vase;
use engine::{Cage, Failure};
use noun::{Atom, Noun};
use rune::ast::Shape;

use crate::words::{self, tagged};

#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Dock {
    pub ship: Atom,
    pub agent: Atom,
}

/// A request to an agent (`$task:agent:gall`). Cages stay nouns until a mark needs their types.
#[derive(Clone)]
pub(crate) enum Deal {
    Poke { cage: Noun, mark: Option<Atom> },
    Watch { path: Noun, mark: Option<Atom> },
    Leave,
}

/// An agent's response. An ack holds a trace if it is a refusal.
#[derive(Clone)]
pub(crate) enum Sign {
    PokeAck(Option<Noun>),
    WatchAck(Option<Noun>),
    Fact(Noun),
    Kick,
}

pub(crate) enum Note {
    Deal(Dock, Deal),
    /// A `$note-arvo`.
    Task(Noun),
    /// Undo the whole event, with this trace.
    Pyre(Noun),
    /// `%grow`, `%tomb`, `%cull` and their private kin.
    Publish(Noun),
}

pub(crate) enum Card {
    Pass(Noun, Note),
    Fact(Vec<Noun>, Noun),
    Kick(Vec<Noun>, Option<Atom>),
    Ack(Sign),
}

/// One of an agent's arms that makes cards, with its sample.
pub(crate) enum Input {
    Init,
    Load(Noun),
    Poke(Noun),
    Watch(Noun),
    Leave(Noun),
    Agent(Noun, Sign),
    Arvo(Noun, Noun),
    Fail(&'static str, Noun),
}

impl Input {
    pub fn arm(&self) -> (&'static str, Option<Noun>) {
        match self {
            Input::Init => ("on-init", None),
            Input::Load(state) => ("on-load", Some(state.clone())),
            Input::Poke(cage) => ("on-poke", Some(cage.clone())),
            Input::Watch(path) => ("on-watch", Some(path.clone())),
            Input::Leave(path) => ("on-leave", Some(path.clone())),
            Input::Agent(wire, sign) => ("on-agent", Some(Noun::cell(wire, sign.encode()))),
            Input::Arvo(wire, sign) => ("on-arvo", Some(Noun::cell(wire, sign))),
            Input::Fail(term, tang) => ("on-fail", Some(Noun::cell(*term, tang))),
        }
    }
}

impl Deal {
    pub fn poke(mark: &str, vase: &Vase) -> Deal {
        Deal::Poke {
            cage: Noun::cell(mark, vase.to_noun()),
            mark: None,
        }
    }

    pub fn name(&self) -> &'static str {
        match self {
            Deal::Poke { mark: None, .. } => "poke",
            Deal::Poke { .. } => "poke-as",
            Deal::Watch { mark: None, .. } => "watch",
            Deal::Watch { .. } => "watch-as",
            Deal::Leave => "leave",
        }
    }
}

impl Shape for Deal {
    fn encode(&self) -> Noun {
        let rest = match self {
            Deal::Poke { cage: what, mark } | Deal::Watch { path: what, mark } => match mark {
                Some(mark) => Noun::cell(mark, what),
                None => what.clone(),
            },
            Deal::Leave => Noun::NULL,
        };
        Noun::cell(self.name(), rest)
    }

    fn decode(noun: &Noun) -> Option<Deal> {
        let (tag, rest) = tagged(noun)?;
        let (name, mark, what) = match tag.strip_suffix("-as") {
            Some(name) => (
                name,
                Some(Atom::decode(rest.head()?)?),
                rest.tail()?.clone(),
            ),
            None => (tag.as_str(), None, rest.clone()),
        };
        match name {
            "poke" => Some(Deal::Poke { cage: what, mark }),
            "watch" => Some(Deal::Watch { path: what, mark }),
            "leave" => Some(Deal::Leave),
            _ => None,
        }
    }
}

impl Sign {
    pub fn name(&self) -> &'static str {
        match self {
            Sign::PokeAck(_) => "poke-ack",
            Sign::WatchAck(_) => "watch-ack",
            Sign::Fact(_) => "fact",
            Sign::Kick => "kick",
        }
    }
}

impl Shape for Sign {
    fn encode(&self) -> Noun {
        let rest = match self {
            Sign::PokeAck(refusal) | Sign::WatchAck(refusal) => refusal.encode(),
            Sign::Fact(cage) => cage.clone(),
            Sign::Kick => Noun::NULL,
        };
        Noun::cell(self.name(), rest)
    }

    fn decode(noun: &Noun) -> Option<Sign> {
        let (tag, rest) = tagged(noun)?;
        match tag.as_str() {
            "poke-ack" => Shape::decode(rest).map(Sign::PokeAck),
            "watch-ack" => Shape::decode(rest).map(Sign::WatchAck),
            "fact" => Some(Sign::Fact(rest.clone())),
            "kick" => Some(Sign::Kick),
            _ => None,
        }
    }
}

impl Shape for Dock {
    fn encode(&self) -> Noun {
        Noun::cell(&self.ship, &self.agent)
    }

    fn decode(noun: &Noun) -> Option<Dock> {
        Shape::decode(noun).map(|(ship, agent)| Dock { ship, agent })
    }
}

impl Card {
    /// A task for the vane with this initial.
    pub fn task(wire: Noun, vane: &str, task: Noun) -> Card {
        Card::Pass(wire, Note::Task(Noun::cell(vane, task)))
    }

    pub fn read_all(cards: &Noun) -> Result<Vec<Card>, Failure> {
        let read = |card| {
            Card::read(card).ok_or_else(|| match words::tag_of(card).as_str() {
                "slip" => words::malformed("a %slip, which Gall does not take,"),
                _ => words::malformed("a card"),
            })
        };
        cards.items().map(read).collect()
    }

    fn read(card: &Noun) -> Option<Card> {
        let (way, rest) = tagged(card)?;
        if way == "pass" {
            let (wire, note) = rest.as_cell()?;
            return Some(Card::Pass(wire.clone(), read_note(note)?));
        }
        let (gift, fields) = tagged(rest).filter(|_| way == "give")?;
        match gift.as_str() {
            "fact" => Shape::decode(fields).map(|(paths, cage)| Card::Fact(paths, cage)),
            "kick" => Shape::decode(fields).map(|(paths, ship)| Card::Kick(paths, ship)),
            _ => Sign::decode(rest).map(Card::Ack),
        }
    }
}

fn read_note(note: &Noun) -> Option<Note> {
    let (tag, rest) = tagged(note)?;
    Some(match tag.as_str() {
        "agent" => Shape::decode(rest).map(|(dock, deal)| Note::Deal(dock, deal))?,
        "arvo" => Note::Task(rest.clone()),
        "pyre" => Note::Pyre(rest.clone()),
        "keen" => Note::Task(Noun::tuple([
            "a".into(),
            "keen".into(),
            Noun::NULL,
            rest.tail()?.clone(),
        ])),
        _ => Note::Publish(note.clone()),
    })
}

pub(crate) fn read_cage(cage: &Noun) -> Result<Cage, Failure> {
    let read = || {
        Some(Cage {
            mark: Atom::decode(cage.head()?)?,
            vase: Vase::from_noun(cage.tail()?)?,
        })
    };
    read().ok_or_else(|| words::malformed("a cage"))
}

pub(crate) fn write_cage(cage: &Cage) -> Noun {
    Noun::cell(&cage.mark, cage.vase.to_noun())
}
