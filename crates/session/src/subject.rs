//! The subject of an input: the bindings, `help`, `[our now eny]` and the library.

use std::collections::BTreeMap;
use std::ops::Bound;

use builder::Vase;
use engine::vase::{self, slop, with_face};
use engine::{Cage, Event, library};
use noun::{Atom, Noun};

pub(crate) const IMMUTABLE: [&str; 4] = ["our", "now", "eny", "help"];

const HELP: &str = "For more information please type +start";

/// A ship keeps its bindings in a map, so they stand in the subject by the mug of their names.
type Key = (u32, String);

fn key(name: &str) -> Key {
    (Noun::from(name).mug(), name.to_owned())
}

struct Binding {
    cage: Cage,
    /// This binding and all that follow it, as one value.
    chain: Option<Vase>,
}

pub(crate) struct Subject {
    pub library: Vase,
    bindings: BTreeMap<Key, Binding>,
    /// The last place that has changed. The chains after it still stand, and are shared.
    changed: Option<Key>,
}

impl Subject {
    pub fn new() -> Subject {
        Subject {
            library: library(),
            bindings: BTreeMap::new(),
            changed: None,
        }
    }

    pub fn get(&self, name: &str) -> Option<&Cage> {
        self.bindings.get(&key(name)).map(|binding| &binding.cage)
    }

    /// Binds the name, or with `None` unbinds it.
    pub fn set(&mut self, name: &str, cage: Option<Cage>) {
        let key = key(name);
        match cage {
            Some(cage) => self
                .bindings
                .insert(key.clone(), Binding { cage, chain: None }),
            None => self.bindings.remove(&key),
        };
        self.changed = self.changed.take().max(Some(key));
    }

    pub fn clear(&mut self) {
        *self = Subject::new();
    }

    /// The bindings, by name.
    pub fn bindings(&self) -> BTreeMap<&str, &Vase> {
        self.bindings
            .iter()
            .map(|((_, name), binding)| (name.as_str(), &binding.cage.vase))
            .collect()
    }

    /// The subject for an input.
    pub fn vase(&mut self, event: &Event) -> Vase {
        let head = self.chain();
        let field = |name, aura, value| with_face(name, vase::atom(aura, value));
        let clock_and_entropy = slop(
            field("now", "da", &event.now),
            field("eny", "uvJ", &event.eny),
        );
        slop(
            head,
            slop(
                slop(field("our", "p", &event.our), clock_and_entropy),
                self.library.clone(),
            ),
        )
    }

    /// All the bindings and `help` as one value.
    fn chain(&mut self) -> Vase {
        let from = |start: Bound<&Key>, bindings: &BTreeMap<Key, Binding>| {
            let first = bindings.range((start, Bound::Unbounded)).next();
            let chain = first.and_then(|(_, binding)| binding.chain.clone());
            chain.unwrap_or_else(|| with_face("help", vase::atom("t", &Atom::from(HELP))))
        };
        if let Some(changed) = self.changed.take() {
            let mut rest = from(Bound::Excluded(&changed), &self.bindings);
            for ((_, name), binding) in self.bindings.range_mut(..=changed).rev() {
                rest = slop(with_face(name, binding.cage.vase.clone()), rest);
                binding.chain = Some(rest.clone());
            }
        }
        from(Bound::Unbounded, &self.bindings)
    }
}
