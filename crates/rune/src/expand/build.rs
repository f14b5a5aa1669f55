//! Short constructors for the forms that expansions are made of.

use std::cell::OnceCell;
use std::mem::ManuallyDrop;

use noun::{Atom, Noun};

use crate::ast::{Base, Chapters, Hint, Hoon, Limb, Rune, SkinKind, Spec, SpecKind, Term, Wing};

/// The one node that this thread makes of `$make`, for a part that many expansions have. It is then
/// expanded, and turned into a noun, only once.
macro_rules! shared {
    ($kind:ident = $make:expr) => {{
        thread_local!(static NODE: std::mem::ManuallyDrop<$kind> = std::mem::ManuallyDrop::new($make.into()));
        NODE.with(|node| $kind::clone(node))
    }};
    ($make:expr) => { shared!(Hoon = $make) };
}
pub(super) use shared;

/// Nearly every axis that an expansion names is below this.
const SHARED_AXES: usize = 256;

pub(super) fn axis(axis: u32) -> Hoon {
    fetch(&Atom::small(axis))
}

pub(super) fn fetch(axis: &Atom) -> Hoon {
    let node = || Hoon::from(Rune::Axis(axis.clone()));
    thread_local! {
        static SHARED: ManuallyDrop<[OnceCell<Hoon>; SHARED_AXES]> =
            const { ManuallyDrop::new([const { OnceCell::new() }; SHARED_AXES]) };
    }
    let place = axis.as_u64().and_then(|axis| usize::try_from(axis).ok());
    SHARED.with(|shared| match place.and_then(|place| shared.get(place)) {
        Some(known) => known.get_or_init(node).clone(),
        None => node(),
    })
}

pub(super) fn leg(axis: u32) -> Limb {
    Limb::Axis(Atom::small(axis))
}

pub(super) fn limb(name: &str) -> Hoon {
    match name {
        "" => shared!(Rune::Limb(Term::default())),
        "a" => shared!(Rune::Limb("a".into())),
        "v" => shared!(Rune::Limb("v".into())),
        "ruth" => shared!(Rune::Limb("ruth".into())),
        _ => Rune::Limb(name.into()).into(),
    }
}

pub(super) fn name(name: &str) -> Limb {
    Limb::Name(name.into())
}

pub(super) fn wing(wing: Wing) -> Hoon {
    Rune::Wing(wing).into()
}

/// `,`: the same place, less one face.
pub(super) const UNFACED: Limb = Limb::Skip(0, None);

pub(super) fn rock(aura: &str, value: impl Into<Noun>) -> Hoon {
    Rune::Rock(aura.into(), value.into()).into()
}

pub(super) fn null() -> Hoon {
    shared!(rock("n", Noun::NULL))
}

pub(super) fn flag(value: bool) -> Hoon {
    match value {
        true => shared!(rock("f", true)),
        false => shared!(rock("f", false)),
    }
}

pub(super) fn bust(base: Base) -> Hoon {
    match base {
        Base::Noun => shared!(Rune::Bust(Base::Noun)),
        Base::Null => shared!(Rune::Bust(Base::Null)),
        _ => Rune::Bust(base).into(),
    }
}

pub(super) fn base(base: Base) -> Spec {
    match base {
        Base::Noun => shared!(Spec = SpecKind::Base(Base::Noun)),
        Base::Null => shared!(Spec = SpecKind::Base(Base::Null)),
        Base::Atom(aura) if aura.is_zero() => {
            shared!(Spec = SpecKind::Base(Base::Atom(Term::default())))
        }
        _ => SpecKind::Base(base).into(),
    }
}

pub(super) fn crash() -> Hoon {
    shared!(Rune::ZapZap)
}

pub(super) fn pair(head: Hoon, tail: Hoon) -> Hoon {
    Rune::Pair(head, tail).into()
}

/// The items as nested pairs that end in `last`.
pub(super) fn tuple(items: &[Hoon], last: Hoon) -> Hoon {
    items
        .iter()
        .rfold(last, |rest, item| pair(item.clone(), rest))
}

/// `=>`
pub(super) fn compose(subject: Hoon, body: Hoon) -> Hoon {
    Rune::TisGar(subject, body).into()
}

/// `=<`
pub(super) fn within(body: Hoon, subject: Hoon) -> Hoon {
    Rune::TisGal(body, subject).into()
}

/// `=+`
pub(super) fn push(value: Hoon, body: Hoon) -> Hoon {
    Rune::TisLus(value, body).into()
}

/// An expression of the subject as it was before one `=+`.
pub(super) fn outside(body: &Hoon) -> Hoon {
    compose(axis(3), body.clone())
}

/// `name=value`
pub(super) fn faced(name: &str, value: Hoon) -> Hoon {
    Rune::KetTis(SkinKind::Term(name.into()).into(), value).into()
}

/// Runs `body` with the whole subject under the face `v`, out of the way of an expansion's names.
pub(super) fn hygienic(body: Hoon) -> Hoon {
    compose(shared!(faced("v", axis(1))), body)
}

/// The user's expression, inside `hygienic`.
pub(super) fn users(body: &Hoon) -> Hoon {
    compose(limb("v"), body.clone())
}

/// `^+`
pub(super) fn cast(example: Hoon, value: Hoon) -> Hoon {
    Rune::KetLus(example, value).into()
}

/// `?:`
pub(super) fn branch(test: Hoon, yes: Hoon, no: Hoon) -> Hoon {
    Rune::WutCol(test, yes, no).into()
}

/// `?>`
pub(super) fn assert(test: Hoon, body: Hoon) -> Hoon {
    Rune::WutGar(test, body).into()
}

pub(super) fn equal(left: Hoon, right: Hoon) -> Hoon {
    Rune::DotTis(left, right).into()
}

/// `%:`
pub(super) fn call(gate: Hoon, arguments: Vec<Hoon>) -> Hoon {
    Rune::CenCol(gate, arguments).into()
}

/// `%-`
pub(super) fn apply(gate: Hoon, argument: Hoon) -> Hoon {
    Rune::CenHep(gate, argument).into()
}

/// `%=` with one change.
pub(super) fn change(target: Wing, place: Wing, value: Hoon) -> Hoon {
    Rune::CenTis(target, vec![(place, value)]).into()
}

/// A battery whose one arm is `$`.
pub(super) fn sole_arm(body: Hoon) -> Chapters {
    Chapters::plain(vec![(Term::default(), body)])
}

pub(super) fn hinted(tag: &str, clue: Hoon, body: &Hoon) -> Hoon {
    Rune::SigGar(
        Hint {
            tag: tag.into(),
            clue: Some(clue),
        },
        body.clone(),
    )
    .into()
}

/// Calls a printer of the library on the vase of `value`.
pub(super) fn printed(printer: &str, value: Hoon) -> Hoon {
    call(limb(printer), vec![Rune::ZapGar(value).into()])
}
