//! A request on its way, and the address to which its responses go.

use std::rc::Rc;

use engine::literal;
use noun::{Atom, Noun};

use crate::card::{Deal, Dock, Sign};
use crate::words::{self, path, path_onto};

/// An agent's card, as far as a response needs it.
#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Sender {
    pub agent: Atom,
    /// Which start of the agent this is. What comes for one that was nuked is dropped.
    pub life: u64,
    pub wire: Noun,
}

#[derive(Clone, PartialEq, Eq)]
pub(crate) enum Duct {
    /// The prompt, which asked this agent.
    Prompt(Atom),
    /// Nobody listens.
    Lost,
    /// An agent that asked another. Each subscription has a number, and a poke has 0.
    Dock(Sender, Dock, u64),
    /// An agent that asked a vane, while it served this ship.
    Vane(Sender, Atom),
    /// Khan: who asked it, the mark in which they want the result if any, and the thread's name.
    Khan(Rc<Duct>, Option<Atom>, Atom),
}

#[derive(Clone)]
pub(crate) enum Move {
    /// A request to an agent, with the `sap` of its bowl.
    Deal(Duct, Dock, Noun, Deal),
    /// A `$note-arvo`.
    Task(Duct, Noun),
    Sign(Duct, Sign),
    /// A `$sign-arvo`.
    Gift(Duct, Noun),
}

impl Move {
    pub fn duct(&self) -> &Duct {
        match self {
            Move::Deal(duct, ..) | Move::Task(duct, _) => duct,
            Move::Sign(duct, _) | Move::Gift(duct, _) => duct,
        }
    }
}

impl Duct {
    pub fn sender(&self) -> Option<&Sender> {
        match self {
            Duct::Dock(sender, ..) | Duct::Vane(sender, _) => Some(sender),
            Duct::Khan(asker, ..) => asker.sender(),
            Duct::Prompt(_) | Duct::Lost => None,
        }
    }

    /// Who hears the responses, in words.
    pub fn owner(&self) -> String {
        match self {
            Duct::Prompt(_) => "%dojo".to_owned(),
            Duct::Lost => "nobody".to_owned(),
            Duct::Khan(..) => "khan".to_owned(),
            Duct::Dock(sender, ..) | Duct::Vane(sender, _) => words::term(&sender.agent),
        }
    }

    /// The list of wires that a ship would have.
    pub fn wires(&self) -> Noun {
        let base = Noun::list([path(&["dill"]), path(&["", "term", "1"])]);
        let through_gall = |sender: &Sender, way: &[&str]| {
            let life = literal::spell("uw", &sender.life.into());
            let start = ["gall", "use", &sender.agent.text(), &life];
            path_onto(&start, path_onto(way, sender.wire.clone()))
        };
        let wire = match self {
            Duct::Lost => return base,
            Duct::Khan(asker, _, thread) => {
                return Noun::cell(path(&["khan", "", "g", &thread.text()]), asker.wires());
            }
            Duct::Prompt(_) => path(&["gall", "use", "dojo"]),
            Duct::Vane(sender, ship) => through_gall(sender, &[&words::ship(ship)]),
            Duct::Dock(sender, dock, number) => {
                let (ship, number) = (words::ship(&dock.ship), (*number).into());
                let number = literal::spell("ud", &number);
                through_gall(sender, &["out", &ship, &dock.agent.text(), &number])
            }
        };
        Noun::cell(wire, base)
    }
}
