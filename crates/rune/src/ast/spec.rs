//! Structures (`$spec`) and patterns (`$skin`).

use noun::{Atom, Noun};

use super::parts::{decode_map, encode_map, list_map_spans};
use super::shape::tagged_union;
use super::tree::Content;
use super::{Base, Hoon, Shape, Span, Term, Tree, Wing};

/// The syntax of a structure.
pub type Spec = Tree<SpecKind>;

/// The syntax of a pattern that names, casts or tests a value.
pub type Skin = Tree<SkinKind>;

/// Structures by name: a map in the noun form.
#[derive(Clone, Debug)]
pub struct SpecMap(pub Vec<(Term, Spec)>);

impl Shape for SpecMap {
    fn list_spans(&self, spans: &mut Vec<Span>) {
        list_map_spans(&self.0, spans);
    }

    fn encode(&self) -> Noun {
        encode_map(&self.0)
    }

    fn decode(noun: &Noun) -> Option<Self> {
        decode_map(noun).map(SpecMap)
    }
}

tagged_union! {
    /// The cases of a structure.
    SpecKind
    untagged {}
    Base "base" (base: Base);
    Debug "dbug" (spot: Noun, spec: Spec);
    /// The note is `[%help help]`.
    Gist "gist" (note: super::Note, spec: Spec);
    Leaf "leaf" (aura: Term, value: Atom);
    /// A mold by name: `a:b:c`.
    Like "like" (first: Wing, rest: Vec<Wing>);
    Loop "loop" (name: Term);
    Made "made" (maker: (Term, Vec<Term>), spec: Spec);
    /// A mold builder's call: `(list @)`.
    Make "make" (builder: Hoon, arguments: Vec<Spec>);
    Name "name" (name: Term, spec: Spec);
    Over "over" (wing: Wing, spec: Spec);
    BucBar "bcbr" (spec: Spec, test: Hoon);
    BucBuc "bcbc" (spec: Spec, named: SpecMap);
    BucCab "bccb" (example: Hoon);
    BucCen "bccn" (cases: Vec<Spec>);
    BucCol "bccl" (items: Vec<Spec>);
    BucDot "bcdt" (payload: Spec, arms: SpecMap);
    BucFas "bcfs" (payload: Spec, arms: SpecMap);
    BucGal "bcgl" (excluded: Spec, spec: Spec);
    BucGar "bcgr" (required: Spec, spec: Spec);
    BucHep "bchp" (sample: Spec, product: Spec);
    BucKet "bckt" (cell_headed: Spec, atom_headed: Spec);
    BucLus "bcls" (stud: Noun, spec: Spec);
    BucMic "bcmc" (mold: Hoon);
    BucPam "bcpm" (spec: Spec, repair: Hoon);
    BucPat "bcpt" (atom: Spec, cell: Spec);
    BucSig "bcsg" (default: Hoon, spec: Spec);
    BucTic "bctc" (payload: Spec, arms: SpecMap);
    BucTis "bcts" (skin: Skin, spec: Spec);
    BucWut "bcwt" (cases: Vec<Spec>);
    BucZap "bczp" (payload: Spec, arms: SpecMap);
}

impl Content for SpecKind {
    fn list_spans(&self, spans: &mut Vec<Span>) {
        self.list_tagged_spans(spans);
    }

    fn encode(&self) -> Noun {
        self.encode_tagged()
    }

    fn decode(noun: &Noun) -> Self {
        SpecKind::decode_tagged(noun)
    }
}

tagged_union! {
    /// The cases of a pattern.
    SkinKind
    untagged {
        /// A bare name.
        Term(Term),
    }
    Base "base" (base: Base);
    Cell "cell" (head: Skin, tail: Skin);
    Debug "dbug" (spot: Noun, skin: Skin);
    Leaf "leaf" (aura: Term, value: Atom);
    Help "help" (help: Noun, skin: Skin);
    Name "name" (name: Term, skin: Skin);
    Over "over" (wing: Wing, skin: Skin);
    Spec "spec" (spec: Spec, skin: Skin);
    Wash "wash" (depth: u64);
}

impl Content for SkinKind {
    fn list_spans(&self, spans: &mut Vec<Span>) {
        self.list_tagged_spans(spans);
    }

    fn encode(&self) -> Noun {
        match self {
            SkinKind::Term(name) => name.encode(),
            tagged => tagged.encode_tagged(),
        }
    }

    fn decode(noun: &Noun) -> Self {
        Term::decode(noun).map_or_else(|| SkinKind::decode_tagged(noun), SkinKind::Term)
    }
}
