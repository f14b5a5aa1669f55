//! The subject of an input: the bindings, `help`, `[our now eny]` and the library.

use std::collections::BTreeMap;

use builder::Vase;
use engine::vase::{self, slop, with_face};
use engine::{Cage, Event, lexer, library};
use noun::{Atom, Noun};

pub(crate) const IMMUTABLE: [&str; 4] = ["our", "now", "eny", "help"];

/// Each change to the bindings rebuilds their whole chain, which is quadratic in a script. Once
/// bindings times changes pass this, an input that reaches bindings only by name gets only those.
const MAX_LINKS: usize = 20_000;

const HELP: &str = "For more information please type +start";

/// A ship keeps its bindings in a map, so they stand in the subject by the mug of their names.
type Key = (u32, String);

fn key(name: &str) -> Key {
    (Noun::from(name).mug(), name.to_owned())
}

pub(crate) struct Subject {
    pub library: Vase,
    bindings: BTreeMap<Key, Cage>,
    /// All the bindings and `help` as one value, until a binding changes.
    chain: Option<Vase>,
    changes: usize,
}

impl Subject {
    pub fn new() -> Subject {
        Subject {
            library: library(),
            bindings: BTreeMap::new(),
            chain: None,
            changes: 0,
        }
    }

    pub fn get(&self, name: &str) -> Option<&Cage> {
        self.bindings.get(&key(name))
    }

    /// Binds the name, or with `None` unbinds it.
    pub fn set(&mut self, name: &str, cage: Option<Cage>) {
        self.chain = None;
        self.changes += 1;
        match cage {
            Some(cage) => self.bindings.insert(key(name), cage),
            None => self.bindings.remove(&key(name)),
        };
    }

    pub fn clear(&mut self) {
        *self = Subject::new();
    }

    /// The bindings, by name.
    pub fn bindings(&self) -> BTreeMap<&str, &Vase> {
        self.bindings
            .iter()
            .map(|((_, name), cage)| (name.as_str(), &cage.vase))
            .collect()
    }

    /// The subject for the input `text`.
    pub fn vase(&mut self, text: &str, event: &Event) -> Vase {
        let Subject {
            bindings,
            chain,
            library,
            changes,
        } = self;
        let head = if bindings.len().saturating_mul(*changes) > MAX_LINKS
            && !lexer::may_use_positions(text)
        {
            let named = lexer::words(text).filter_map(|word| bindings.get_key_value(&key(word)));
            link(named.collect::<BTreeMap<_, _>>().into_iter())
        } else {
            chain.get_or_insert_with(|| link(bindings.iter())).clone()
        };
        let field = |name, aura, value| with_face(name, vase::atom(aura, value));
        let clock_and_entropy = slop(
            field("now", "da", &event.now),
            field("eny", "uvJ", &event.eny),
        );
        slop(
            head,
            slop(
                slop(field("our", "p", &event.our), clock_and_entropy),
                library.clone(),
            ),
        )
    }
}

fn link<'a>(bindings: impl DoubleEndedIterator<Item = (&'a Key, &'a Cage)>) -> Vase {
    let help = with_face("help", vase::atom("t", &Atom::from(HELP)));
    bindings.rfold(help, |rest, ((_, name), cage)| {
        slop(with_face(name, cage.vase.clone()), rest)
    })
}
