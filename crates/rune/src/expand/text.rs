//! Tapes, with their interpolations.

use noun::Noun;

use super::build::*;
use crate::ast::{Base, Hoon, Rune, Woof};

/// A tape is cast to a list of `@tD` that is spelled out here, so that it needs no library.
pub(super) fn tape(pieces: &[Woof]) -> Hoon {
    let byte = |value: Noun| Hoon::from(Rune::Sand("tD".into(), value));
    let recur = |body| Hoon::from(Rune::BarHep(body));
    let link = pair(faced("i", byte(Noun::NULL)), faced("t", limb("")));
    let any_tape = recur(branch(bust(Base::Flag), bust(Base::Null), link));
    let prepend = |rest, piece: &Woof| match piece {
        Woof::Byte(value) => pair(byte(value.clone().into()), rest),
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
        any_tape,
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
