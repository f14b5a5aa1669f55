//! Tapes, with their interpolations.

use std::cell::OnceCell;
use std::mem::ManuallyDrop;

use noun::{Atom, Noun};

use super::build::*;
use crate::ast::{Base, Hoon, Rune, Woof};

thread_local! {
    static BYTES: ManuallyDrop<[OnceCell<Hoon>; 256]> = const { ManuallyDrop::new([const { OnceCell::new() }; 256]) };
}

fn byte(value: &Atom) -> Hoon {
    let node = || Hoon::from(Rune::Sand("tD".into(), value.into()));
    match value.as_u64().and_then(|value| u8::try_from(value).ok()) {
        Some(at) => BYTES.with(|bytes| bytes[usize::from(at)].get_or_init(node).clone()),
        None => node(),
    }
}

fn recur(body: Hoon) -> Hoon {
    Rune::BarHep(body).into()
}

fn any_tape() -> Hoon {
    let link = pair(faced("i", byte(&Atom::default())), faced("t", limb("")));
    recur(branch(bust(Base::Flag), bust(Base::Null), link))
}

/// A tape is cast to a list of `@tD` that is spelled out here, so that it needs no library.
pub(super) fn tape(pieces: &[Woof]) -> Hoon {
    let prepend = |rest, piece: &Woof| match piece {
        Woof::Byte(value) => pair(byte(value), rest),
        Woof::Hoon(inner) => {
            let part = |which| within(axis(which), limb("a"));
            let more = pair(part(2), change(vec![name("")], vec![name("a")], part(3)));
            let weld = recur(Rune::WutPat(vec![name("a")], limb("b"), more).into());
            push(
                pair(faced("a", cast(limb(""), users(inner))), faced("b", rest)),
                weld,
            )
        }
    };
    hygienic(recur(cast(
        shared!(any_tape()),
        pieces.iter().rfold(bust(Base::Null), prepend),
    )))
}

pub(super) fn of_tape(tape: &Noun) -> String {
    let bytes: Vec<u8> = tape
        .items()
        .filter_map(Noun::as_u64)
        .map(|byte| byte as u8)
        .collect();
    String::from_utf8_lossy(&bytes).into_owned()
}
