//! The `~` runes, which all come down to `~>`.

use super::build::*;
use crate::ast::{Base, Hint, Hoon, Rune};

pub(super) fn expand(rune: &Rune) -> Option<Hoon> {
    let trap = |body| Hoon::from(Rune::BarDot(body));
    Some(match rune {
        Rune::SigBar(trace, body) => {
            let clue =
                constant_term(trace).unwrap_or_else(|| trap(printed("cain", outside(trace))));
            hinted("mean", clue, body)
        }
        Rune::SigCab(trace, body) => hinted("mean", trap(trace.clone()), body),
        Rune::SigCen(chum, parent, hooks, body) => {
            let formula = |hoon: &Hoon| Hoon::from(Rune::ZapTis(hoon.clone()));
            let hooks = hooks
                .iter()
                .map(|(name, hook)| pair(rock("", name.clone()), formula(hook)));
            let hooks = Rune::ColSig(hooks.collect()).into();
            let clue = Rune::ColLus(rock("", chum.clone()), formula(parent), hooks).into();
            Rune::SigGal(
                Hint {
                    tag: "fast".into(),
                    clue: Some(clue),
                },
                body.clone(),
            )
            .into()
        }
        Rune::SigFas(chum, body) => {
            Rune::SigCen(chum.clone(), axis(7), vec![], body.clone()).into()
        }
        Rune::SigGal(hint, body) => {
            within(Rune::SigGar(hint.clone(), axis(1)).into(), body.clone())
        }
        Rune::SigBuc(label, body) => hinted("live", rock("", label.clone()), body),
        Rune::SigLus(clue, body) => hinted("memo", rock("", clue.clone()), body),
        Rune::SigTis(twin, body) => hinted("germ", twin.clone(), body),
        Rune::SigPam(priority, message, body) => {
            let priority = Rune::Sand("".into(), priority.clone().into()).into();
            hinted(
                "slog",
                pair(priority, printed("cain", message.clone())),
                body,
            )
        }
        Rune::SigWut(priority, test, message, body) => {
            let print = Rune::SigPam(priority.clone(), message.clone(), bust(Base::Null)).into();
            push(branch(test.clone(), print, bust(Base::Null)), outside(body))
        }
        _ => return None,
    })
}

/// A literal term needs no printer (`+feck`).
fn constant_term(mut trace: &Hoon) -> Option<Hoon> {
    while let Rune::Debug(_, inner) = trace.kind() {
        trace = inner;
    }
    match trace.kind() {
        Rune::Sand(aura, value) if *aura == "tas".into() && !value.is_cell() => {
            Some(rock("tas", value.clone()))
        }
        _ => None,
    }
}
