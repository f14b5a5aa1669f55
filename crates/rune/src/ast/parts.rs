//! The small pieces that expressions and structures share: wings, arms, notes and hints.

use noun::{Atom, Noun, treap};

use super::shape::tag;
use super::{Hoon, Shape, Span};

/// A name. The empty one is `$`.
pub type Term = Atom;

/// A search path, written `a.b.c`: the last limb is resolved first.
pub type Wing = Vec<Limb>;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Limb {
    /// `name`
    Name(Term),
    /// `+6`, `-<`, `&2` or `.`
    Axis(Atom),
    /// `^^name` passes over that many matches. With no name it is `,`, which strips a face.
    Skip(u64, Option<Term>),
}

impl Limb {
    pub fn name(&self) -> Option<&Term> {
        match self {
            Limb::Name(name) => Some(name),
            Limb::Skip(_, name) => name.as_ref(),
            Limb::Axis(_) => None,
        }
    }
}

impl Shape for Limb {
    fn encode(&self) -> Noun {
        match self {
            Limb::Name(name) => name.encode(),
            Limb::Axis(axis) => Noun::cell(true, axis.encode()),
            Limb::Skip(count, name) => Noun::cell(false, Noun::cell(*count, name.encode())),
        }
    }

    fn decode(noun: &Noun) -> Option<Self> {
        let Some((which, rest)) = noun.as_cell() else {
            return Term::decode(noun).map(Limb::Name);
        };
        match which.as_u64()? {
            0 => Atom::decode(rest).map(Limb::Axis),
            1 => Shape::decode(rest).map(|(count, name)| Limb::Skip(count, name)),
            _ => None,
        }
    }
}

/// A primitive mold: `*`, `^`, `?`, `~`, `!!` or `@aura`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Base {
    Noun,
    Cell,
    Flag,
    Null,
    Void,
    Atom(Term),
}

impl Shape for Base {
    fn encode(&self) -> Noun {
        match self {
            Base::Noun => "noun".into(),
            Base::Cell => "cell".into(),
            Base::Flag => "flag".into(),
            Base::Null => "null".into(),
            Base::Void => "void".into(),
            Base::Atom(aura) => Noun::cell("atom", aura.encode()),
        }
    }

    fn decode(noun: &Noun) -> Option<Self> {
        if let Some((head, aura)) = noun.as_cell() {
            return Term::decode(aura)
                .filter(|_| head.as_u64() == Some(tag("atom")))
                .map(Base::Atom);
        }
        [Base::Noun, Base::Cell, Base::Flag, Base::Null, Base::Void]
            .into_iter()
            .find(|base| base.encode() == *noun)
    }
}

/// A piece of a tape: a byte, or an interpolation.
#[derive(Clone, Debug)]
pub enum Woof {
    Byte(Atom),
    Hoon(Hoon),
}

impl Shape for Woof {
    fn list_spans(&self, spans: &mut Vec<Span>) {
        if let Woof::Hoon(hoon) = self {
            hoon.list_spans(spans);
        }
    }

    fn encode(&self) -> Noun {
        match self {
            Woof::Byte(byte) => byte.encode(),
            Woof::Hoon(hoon) => Noun::cell(Noun::NULL, hoon.encode()),
        }
    }

    fn decode(noun: &Noun) -> Option<Self> {
        match noun.as_cell() {
            Some((_, hoon)) => Some(Woof::Hoon(Hoon::from_noun(hoon))),
            None => Atom::decode(noun).map(Woof::Byte),
        }
    }
}

/// What `~>` and `~<` tell the evaluator: `%tag`, or `%tag.clue`.
#[derive(Clone, Debug)]
pub struct Hint {
    pub tag: Term,
    pub clue: Option<Hoon>,
}

impl Shape for Hint {
    fn list_spans(&self, spans: &mut Vec<Span>) {
        self.clue.list_spans(spans);
    }

    fn encode(&self) -> Noun {
        match &self.clue {
            Some(clue) => Noun::cell(self.tag.encode(), clue.encode()),
            None => self.tag.encode(),
        }
    }

    fn decode(noun: &Noun) -> Option<Self> {
        let (tag, clue) = noun
            .as_cell()
            .map_or((noun, None), |(tag, clue)| (tag, Some(clue)));
        Some(Hint {
            tag: Term::decode(tag)?,
            clue: clue.map(Hoon::from_noun),
        })
    }
}

/// An annotation that a type carries along.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Note {
    /// A `$help`.
    Help(Noun),
    /// The `$stud` that `$+` gives.
    Know(Noun),
    /// The arm that made a structure, and its parameters.
    Made(Term, Option<Vec<Wing>>),
}

impl Shape for Note {
    fn encode(&self) -> Noun {
        match self {
            Note::Help(help) => Noun::cell("help", help.clone()),
            Note::Know(stud) => Noun::cell("know", stud.clone()),
            Note::Made(name, parameters) => {
                Noun::cell("made", Noun::cell(name.encode(), parameters.encode()))
            }
        }
    }

    fn decode(noun: &Noun) -> Option<Self> {
        const HELP: u64 = tag("help");
        const KNOW: u64 = tag("know");
        const MADE: u64 = tag("made");
        let (head, rest) = noun.as_cell()?;
        match head.as_u64()? {
            HELP => Some(Note::Help(rest.clone())),
            KNOW => Some(Note::Know(rest.clone())),
            MADE => Shape::decode(rest).map(|(name, parameters)| Note::Made(name, parameters)),
            _ => None,
        }
    }
}

/// A face (`$tool`): a plain name, or names that are computed.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Tool {
    Name(Term),
    Tune(Tune),
}

/// The aliases of `=*` and the bridges of `=,`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Tune {
    pub aliases: Vec<(Term, Option<Hoon>)>,
    pub bridges: Vec<Hoon>,
}

impl Shape for Tool {
    fn encode(&self) -> Noun {
        match self {
            Tool::Name(name) => name.encode(),
            Tool::Tune(tune) => Noun::cell(encode_map(&tune.aliases), tune.bridges.encode()),
        }
    }

    fn decode(noun: &Noun) -> Option<Self> {
        let Some((aliases, bridges)) = noun.as_cell() else {
            return Term::decode(noun).map(Tool::Name);
        };
        Some(Tool::Tune(Tune {
            aliases: decode_map(aliases)?,
            bridges: Shape::decode(bridges)?,
        }))
    }
}

/// A core's arms, by chapter. Order is free here: the noun form is a map of maps.
#[derive(Clone, Debug, Default)]
pub struct Chapters(pub Vec<Chapter>);

#[derive(Clone, Debug)]
pub struct Chapter {
    pub name: Term,
    /// A `$what`: null, or the chapter's documentation.
    pub about: Noun,
    pub arms: Vec<(Term, Hoon)>,
}

impl Chapters {
    /// One unnamed chapter.
    pub fn plain(arms: Vec<(Term, Hoon)>) -> Chapters {
        Chapters(vec![Chapter {
            name: Term::default(),
            about: Noun::NULL,
            arms,
        }])
    }
}

impl Shape for Chapters {
    fn list_spans(&self, spans: &mut Vec<Span>) {
        let mut chapters: Vec<_> = self.0.iter().collect();
        chapters.sort_by_key(|chapter| &chapter.name);
        for chapter in chapters {
            list_map_spans(&chapter.arms, spans);
        }
    }

    fn encode(&self) -> Noun {
        treap::map_from(self.0.iter().map(|chapter| {
            (
                chapter.name.encode(),
                Noun::cell(chapter.about.clone(), encode_map(&chapter.arms)),
            )
        }))
    }

    fn decode(noun: &Noun) -> Option<Self> {
        let chapter = |(name, (about, arms)): (Term, (Noun, Noun))| {
            Some(Chapter {
                name,
                about,
                arms: decode_map(&arms)?,
            })
        };
        decode_map(noun)?
            .into_iter()
            .map(chapter)
            .collect::<Option<_>>()
            .map(Chapters)
    }
}

pub(super) fn encode_map<V: Shape>(entries: &[(Term, V)]) -> Noun {
    treap::map_from(
        entries
            .iter()
            .map(|(key, value)| (key.encode(), value.encode())),
    )
}

pub(super) fn decode_map<V: Shape>(map: &Noun) -> Option<Vec<(Term, V)>> {
    treap::nodes(map).into_iter().map(Shape::decode).collect()
}

pub(super) fn list_map_spans<V: Shape>(entries: &[(Term, V)], spans: &mut Vec<Span>) {
    let mut entries: Vec<_> = entries.iter().collect();
    entries.sort_by_key(|(key, _)| key);
    for (_, value) in entries {
        value.list_spans(spans);
    }
}
