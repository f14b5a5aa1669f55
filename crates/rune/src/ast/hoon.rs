//! Expressions (`$hoon`): one row for each rune.

use std::rc::Rc;

use noun::{Atom, Noun};

use super::shape::tagged_union;
use super::tree::Content;
use super::{
    Base, Chapters, Hint, Manx, Note, Shape, Skin, Span, Spec, Term, Tool, Tree, Tuna, Wing, Woof,
};

/// The syntax of an expression.
pub type Hoon = Tree<Rune>;

tagged_union! {
    /// The cases of an expression. Runes go by their spoken names: `|=` is `BarTis`.
    Rune
    untagged {
        /// A cell of two expressions.
        Pair(Hoon, Hoon),
    }
    Axis "" (axis: Atom);
    Wing "wing" (wing: Wing);
    Limb "limb" (name: Term);
    /// A constant: `%5`.
    Rock "rock" (aura: Term, value: Noun);
    /// A literal of its aura's whole type: `5`.
    Sand "sand" (aura: Term, value: Noun);
    Base "base" (base: Base);
    /// The default value of a base.
    Bust "bust" (base: Base);
    Debug "dbug" (spot: Noun, body: Hoon);
    /// A fault found by the parser and reported by the builder; the message is a tape.
    Error "eror" (message: Noun);
    /// An expression already compiled.
    Hand "hand" (ty: Noun, formula: Noun);
    Note "note" (note: Note, body: Hoon);
    /// Whether the wing's value is of the example's type.
    Fits "fits" (example: Hoon, wing: Wing);
    /// A tape.
    Knit "knit" (pieces: Vec<Woof>);
    Leaf "leaf" (aura: Term, value: Atom);
    /// What is left after the last case of `?-`.
    Lost "lost" (rest: Hoon);
    /// `<a b>`
    Tell "tell" (items: Vec<Hoon>);
    /// The subject, under a face.
    Tune "tune" (face: Tool);
    /// `>a b<`
    Yell "yell" (items: Vec<Hoon>);
    Xray "xray" (element: Rc<Manx>);

    BarBuc "brbc" (parameters: Vec<Term>, body: Spec);
    BarCab "brcb" (sample: Spec, aliases: Vec<(Term, Hoon)>, arms: Chapters);
    BarCen "brcn" (name: Option<Term>, arms: Chapters);
    BarCol "brcl" (sample: Hoon, body: Hoon);
    BarDot "brdt" (body: Hoon);
    BarHep "brhp" (body: Hoon);
    BarKet "brkt" (body: Hoon, arms: Chapters);
    BarPat "brpt" (name: Option<Term>, arms: Chapters);
    BarSig "brsg" (sample: Spec, body: Hoon);
    BarTar "brtr" (sample: Spec, body: Hoon);
    BarTis "brts" (sample: Spec, body: Hoon);
    BarWut "brwt" (body: Hoon);

    ColCab "clcb" (tail: Hoon, head: Hoon);
    ColHep "clhp" (head: Hoon, tail: Hoon);
    ColKet "clkt" (first: Hoon, second: Hoon, third: Hoon, fourth: Hoon);
    ColLus "clls" (first: Hoon, second: Hoon, third: Hoon);
    ColSig "clsg" (items: Vec<Hoon>);
    ColTar "cltr" (items: Vec<Hoon>);

    CenCab "cncb" (wing: Wing, changes: Vec<(Wing, Hoon)>);
    CenCol "cncl" (gate: Hoon, arguments: Vec<Hoon>);
    CenDot "cndt" (argument: Hoon, gate: Hoon);
    CenHep "cnhp" (gate: Hoon, argument: Hoon);
    CenKet "cnkt" (gate: Hoon, first: Hoon, second: Hoon, third: Hoon);
    CenLus "cnls" (gate: Hoon, first: Hoon, second: Hoon);
    CenSig "cnsg" (arm: Wing, door: Hoon, arguments: Vec<Hoon>);
    CenTar "cntr" (arm: Wing, core: Hoon, changes: Vec<(Wing, Hoon)>);
    CenTis "cnts" (wing: Wing, changes: Vec<(Wing, Hoon)>);

    DotKet "dtkt" (product: Spec, path: Hoon);
    DotLus "dtls" (atom: Hoon);
    DotTar "dttr" (subject: Hoon, formula: Hoon);
    DotTis "dtts" (left: Hoon, right: Hoon);
    DotWut "dtwt" (value: Hoon);

    KetBar "ktbr" (core: Hoon);
    KetCol "ktcl" (spec: Spec);
    KetDot "ktdt" (gate: Hoon, value: Hoon);
    KetHep "kthp" (spec: Spec, value: Hoon);
    KetLus "ktls" (example: Hoon, value: Hoon);
    KetPam "ktpm" (core: Hoon);
    KetSig "ktsg" (value: Hoon);
    KetTar "kttr" (spec: Spec);
    KetTis "ktts" (skin: Skin, value: Hoon);
    KetWut "ktwt" (core: Hoon);

    SigBar "sgbr" (trace: Hoon, body: Hoon);
    SigBuc "sgbc" (label: Term, body: Hoon);
    SigCab "sgcb" (trace: Hoon, body: Hoon);
    SigCen "sgcn" (chum: Noun, parent: Hoon, hooks: Vec<(Term, Hoon)>, body: Hoon);
    SigFas "sgfs" (chum: Noun, body: Hoon);
    SigGal "sggl" (hint: Hint, body: Hoon);
    SigGar "sggr" (hint: Hint, body: Hoon);
    SigLus "sgls" (clue: Atom, body: Hoon);
    SigPam "sgpm" (priority: Atom, message: Hoon, body: Hoon);
    SigTis "sgts" (twin: Hoon, body: Hoon);
    SigWut "sgwt" (priority: Atom, test: Hoon, message: Hoon, body: Hoon);
    SigZap "sgzp" (shown: Hoon, body: Hoon);

    MicCol "mccl" (gate: Hoon, arguments: Vec<Hoon>);
    MicFas "mcfs" (tape: Hoon);
    MicGal "mcgl" (bound: Spec, bind: Hoon, step: Hoon, body: Hoon);
    MicMic "mcmc" (spec: Spec, value: Hoon);
    MicSig "mcsg" (glue: Hoon, gates: Vec<Hoon>);
    MicTis "mcts" (nodes: Vec<Tuna>);

    TisBar "tsbr" (spec: Spec, body: Hoon);
    TisCol "tscl" (changes: Vec<(Wing, Hoon)>, body: Hoon);
    TisCom "tscm" (namespace: Hoon, body: Hoon);
    TisDot "tsdt" (wing: Wing, value: Hoon, body: Hoon);
    TisFas "tsfs" (skin: Skin, value: Hoon, body: Hoon);
    TisGal "tsgl" (body: Hoon, subject: Hoon);
    TisGar "tsgr" (subject: Hoon, body: Hoon);
    TisHep "tshp" (body: Hoon, value: Hoon);
    TisKet "tskt" (skin: Skin, wing: Wing, value: Hoon, body: Hoon);
    TisLus "tsls" (value: Hoon, body: Hoon);
    TisMic "tsmc" (skin: Skin, body: Hoon, value: Hoon);
    TisSig "tssg" (steps: Vec<Hoon>);
    TisTar "tstr" (alias: (Term, Option<Spec>), meaning: Hoon, body: Hoon);
    TisWut "tswt" (wing: Wing, test: Hoon, value: Hoon, body: Hoon);

    WutBar "wtbr" (tests: Vec<Hoon>);
    WutCol "wtcl" (test: Hoon, yes: Hoon, no: Hoon);
    WutDot "wtdt" (test: Hoon, no: Hoon, yes: Hoon);
    WutGal "wtgl" (test: Hoon, body: Hoon);
    WutGar "wtgr" (test: Hoon, body: Hoon);
    WutHax "wthx" (skin: Skin, wing: Wing);
    WutHep "wthp" (wing: Wing, cases: Vec<(Spec, Hoon)>);
    WutKet "wtkt" (wing: Wing, cell: Hoon, atom: Hoon);
    WutLus "wtls" (wing: Wing, default: Hoon, cases: Vec<(Spec, Hoon)>);
    WutPam "wtpm" (tests: Vec<Hoon>);
    WutPat "wtpt" (wing: Wing, atom: Hoon, cell: Hoon);
    WutSig "wtsg" (wing: Wing, null: Hoon, other: Hoon);
    WutTis "wtts" (spec: Spec, wing: Wing);
    WutZap "wtzp" (test: Hoon);

    ZapCom "zpcm" (example: Hoon, quoted: Hoon);
    ZapGal "zpgl" (spec: Spec, vase: Hoon);
    ZapGar "zpgr" (value: Hoon);
    ZapMic "zpmc" (example: Hoon, value: Hoon);
    ZapPat "zppt" (wings: Vec<Wing>, missing: Hoon, found: Hoon);
    ZapTis "zpts" (quoted: Hoon);
    /// The versions are one kelvin, or a pair of them.
    ZapWut "zpwt" (versions: Noun, body: Hoon);
    ZapZap "zpzp";
}

impl Content for Rune {
    fn list_spans(&self, spans: &mut Vec<Span>) {
        match self {
            Rune::Pair(head, tail) => {
                head.list_spans(spans);
                tail.list_spans(spans);
            }
            tagged => tagged.list_tagged_spans(spans),
        }
    }

    fn encode(&self) -> Noun {
        match self {
            Rune::Pair(head, tail) => Noun::cell(head.to_noun(), tail.to_noun()),
            tagged => tagged.encode_tagged(),
        }
    }

    fn decode(noun: &Noun) -> Self {
        match noun.as_cell() {
            Some((head, tail)) if head.is_cell() => {
                Rune::Pair(Hoon::from_noun(head), Hoon::from_noun(tail))
            }
            _ => Rune::decode_tagged(noun),
        }
    }
}
