//! The subject at a place in a file, found by following the expansions that the builder would.

use std::ops::Range;

use builder::Type;
use noun::Atom;
use noun::limits::{self, Stop};
use rune::ast::{Base, Hoon, Rune, Span, Tool};

/// A written expression around the place, and the subject that it is built on.
pub(crate) struct Level {
    pub node: Hoon,
    pub range: Range<usize>,
    pub subject: Type,
}

enum Mark {
    /// The product of this becomes the subject.
    Step(Hoon),
    Written(Hoon, Range<usize>),
}

/// The expressions of `body` that cover `place`, outermost first.
pub(crate) fn levels(
    subject: &Type,
    body: &Hoon,
    place: &Range<usize>,
) -> Result<Vec<Level>, Stop> {
    let mut trail = Vec::new();
    find(body, place, &mut trail)?;
    let mut levels: Vec<Level> = Vec::new();
    let mut inner = Some(subject.clone());
    for mark in trail {
        limits::check()?;
        match mark {
            Mark::Step(step) => inner = inner.and_then(|subject| after(&subject, &step)),
            Mark::Written(node, range) => {
                // Past a mistake, the names around it are still worth knowing.
                let around = || {
                    levels
                        .last()
                        .map_or(subject, |level| &level.subject)
                        .clone()
                };
                let subject = inner.get_or_insert_with(around).clone();
                levels.push(Level {
                    node,
                    range,
                    subject,
                });
            }
        }
    }
    Ok(levels)
}

fn after(subject: &Type, step: &Hoon) -> Option<Type> {
    let infer = |step: &Hoon| {
        builder::infer(subject, step)
            .ok()
            .filter(|ty| !ty.is_void())
    };
    infer(step).or_else(|| {
        // A name whose value does not build is still a name.
        let Rune::Pair(pinned, rest) = step.kind() else {
            return None;
        };
        let Rune::KetTis(skin, _) = pinned.kind() else {
            return None;
        };
        let unknown = Rune::KetTis(skin.clone(), Rune::Bust(Base::Noun).into());
        infer(&Rune::Pair(unknown.into(), rest.clone()).into())
    })
}

/// Adds the way to the place, if it lies in this expression.
fn find(hoon: &Hoon, place: &Range<usize>, trail: &mut Vec<Mark>) -> Result<bool, Stop> {
    let span = written_at(hoon);
    if !span.is_none() {
        let range = span.start as usize..span.end as usize;
        if place.start < range.start || place.end > range.end {
            return Ok(false);
        }
        trail.push(Mark::Written(hoon.clone(), range));
    }
    let length = trail.len();
    for (step, part) in parts(hoon) {
        trail.extend(step.map(Mark::Step));
        if limits::descend(|| find(part, place, trail))? {
            return Ok(true);
        }
        trail.truncate(length);
    }
    Ok(!span.is_none())
}

fn written_at(hoon: &Hoon) -> Span {
    match hoon.kind() {
        Rune::KetCol(spec) | Rune::KetTar(spec) if hoon.span().is_none() => spec.span(),
        _ => hoon.span(),
    }
}

/// The expressions inside one, each with what changes the subject on the way to it. A structure is
/// not entered: its expansion is large, and all of it has one subject.
fn parts(hoon: &Hoon) -> Vec<(Option<Hoon>, &Hoon)> {
    use Rune::*;
    let subject = || Hoon::from(Axis(Atom::small(1)));
    let plain = |part| (None, part);
    match hoon.kind() {
        TisGar(first, body) => vec![plain(first), (Some(first.clone()), body)],
        TisCom(namespace, body) => {
            let bridged = TisCom(namespace.clone(), subject());
            vec![plain(namespace), (Some(bridged.into()), body)]
        }
        WutCol(test, yes, no) => {
            let narrowed = |yes, no| Some(WutCol(test.clone(), yes, no).into());
            vec![
                plain(test),
                (narrowed(subject(), ZapZap.into()), yes),
                (narrowed(ZapZap.into(), subject()), no),
            ]
        }
        BarCen(_, chapters) | BarPat(_, chapters) => {
            let arms = chapters.0.iter().flat_map(|chapter| &chapter.arms);
            arms.map(|(_, body)| (Some(hoon.clone()), body)).collect()
        }
        Tune(Tool::Tune(tune)) => {
            let meanings = tune.aliases.iter().filter_map(|(_, it)| it.as_ref());
            meanings.map(plain).collect()
        }
        CenTis(_, changes) => changes.iter().map(|(_, value)| plain(value)).collect(),
        SigGar(hint, body) => hint.clue.iter().chain([body]).map(plain).collect(),
        Pair(a, b)
        | DotTar(a, b)
        | DotTis(a, b)
        | KetLus(a, b)
        | SigZap(a, b)
        | ZapCom(a, b)
        | ZapMic(a, b)
        | ZapPat(_, a, b) => vec![plain(a), plain(b)],
        DotKet(_, a)
        | DotLus(a)
        | DotWut(a)
        | KetBar(a)
        | KetHep(_, a)
        | KetPam(a)
        | KetSig(a)
        | KetTis(_, a)
        | KetWut(a)
        | MicMic(_, a)
        | ZapGal(_, a)
        | ZapTis(a) => vec![plain(a)],
        Base(_) | Bust(_) | KetCol(_) | KetTar(_) | Leaf(..) | WutTis(..) => Vec::new(),
        _ => hoon
            .expand()
            .ok()
            .flatten()
            .map(plain)
            .into_iter()
            .collect(),
    }
}
