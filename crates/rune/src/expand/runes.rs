//! What each derived rune stands for.

use noun::{Atom, Noun};

use super::build::*;
use super::{ExpandError, Expanded, KELVIN, hints, sail, skin, text};
use crate::ast::{
    Base, Chapter, Chapters, Hoon, Limb, Rune, Skin, SkinKind, Spec, SpecKind, Term, Tool, Tune,
    Wing,
};

pub(super) fn expand(hoon: &Hoon) -> Result<Option<Hoon>, ExpandError> {
    use Rune::*;
    let mold = Spec::factory;
    let own = Hoon::clone;
    Ok(Some(match hoon.kind() {
        Axis(axis) => CenTis(vec![self::Limb::Axis(axis.clone())], vec![]).into(),
        Limb(name) => CenTis(vec![self::Limb::Name(name.clone())], vec![]).into(),
        Wing(wing) => CenTis(wing.clone(), vec![]).into(),
        Base(which) => mold(&base(which.clone()))?,
        Bust(which) => base(which.clone()).example()?.clone(),
        Leaf(aura, value) => mold(&SpecKind::Leaf(aura.clone(), value.clone()).into())?,
        Debug(_, body) | Note(_, body) => own(body),
        Error(message) => return Err(ExpandError::Message(text::of_tape(message))),
        Malformed(noun) => return Err(ExpandError::Malformed(noun.clone())),
        Knit(pieces) => text::tape(pieces),
        Tell(items) => printed("noah", ColTar(items.clone()).into()),
        Yell(items) => printed("cain", ColTar(items.clone()).into()),
        Xray(element) => sail::element(element),

        BarBuc(parameters, body) => mold_builder(parameters, body),
        BarCab(sample, aliases, arms) => door(sample, aliases, arms),
        BarCol(sample, body) => push(own(sample), BarDot(own(body)).into()),
        BarDot(body) => BarCen(None, sole_arm(own(body))).into(),
        BarHep(body) => within(limb(""), BarDot(own(body)).into()),
        BarKet(body, arms) => within(limb(""), BarCen(None, with_main_arm(arms, body)).into()),
        BarSig(sample, body) => KetBar(BarTis(sample.clone(), own(body)).into()).into(),
        BarTar(sample, body) => push(default_of(sample), BarPat(None, sole_arm(own(body))).into()),
        BarTis(sample, body) => BarCab(sample.clone(), vec![], sole_arm(own(body))).into(),
        BarWut(body) => KetWut(BarDot(own(body)).into()).into(),

        ColCab(tail, head) | ColHep(head, tail) => pair(own(head), own(tail)),
        ColLus(first, second, last) => tuple(&[own(first), own(second)], own(last)),
        ColKet(first, second, third, last) => {
            tuple(&[own(first), own(second), own(third)], own(last))
        }
        ColSig(items) => tuple(items, null()),
        ColTar(items) => items
            .split_last()
            .map_or_else(crash, |(last, items)| tuple(items, own(last))),

        CenCab(target, changes) => cast(
            wing(target.clone()),
            CenTis(target.clone(), changes.clone()).into(),
        ),
        CenDot(argument, gate) | CenHep(gate, argument) => call(own(gate), vec![own(argument)]),
        CenLus(gate, first, second) => call(own(gate), vec![own(first), own(second)]),
        CenKet(gate, first, second, third) => {
            call(own(gate), vec![own(first), own(second), own(third)])
        }
        CenCol(gate, arguments) => CenSig(vec![name("")], own(gate), arguments.clone()).into(),
        CenSig(arm, door, arguments) => {
            CenTar(arm.clone(), own(door), sample_changes(arguments)).into()
        }
        CenTar(arm, core, changes) => pull(arm, core, changes),

        KetCol(spec) => mold(spec)?,
        KetDot(gate, value) => cast(call(own(gate), vec![own(value)]), own(value)),
        KetHep(spec, value) => cast(spec.example()?.clone(), own(value)),
        KetTar(spec) => KetSig(spec.example()?.clone()).into(),
        KetTis(skin, value) => skin::apply(skin, value, &[])?,

        MicCol(gate, arguments) => fold_gate(gate, arguments),
        MicFas(tape) => sail::text_node(tape),
        MicGal(bound, bind, step, body) => {
            let bind = apply(own(bind), KetCol(bound.clone()).into());
            CenLus(bind, own(step), BarTis(bound.clone(), outside(body)).into()).into()
        }
        MicMic(spec, value) => apply(mold(spec)?, own(value)),
        MicSig(glue, gates) => pipeline(glue, gates)?,
        MicTis(nodes) => sail::nodes(nodes),

        TisBar(spec, body) => push(default_of(spec), own(body)),
        TisCol(changes, body) => compose(CenCab(vec![leg(1)], changes.clone()).into(), own(body)),
        TisDot(place, value, body) => compose(
            CenCab(vec![leg(1)], vec![(place.clone(), own(value))]).into(),
            own(body),
        ),
        TisFas(skin, value, body) => push(KetTis(skin.clone(), own(value)).into(), own(body)),
        TisGal(body, subject) => compose(own(subject), own(body)),
        TisHep(body, value) => push(own(value), own(body)),
        TisKet(skin, place, value, body) => thread_state(skin, place, value, body),
        TisLus(value, body) => compose(pair(own(value), axis(1)), own(body)),
        TisMic(skin, body, value) => TisFas(skin.clone(), own(value), own(body)).into(),
        TisSig(steps) => match steps.split_last() {
            Some((last, steps)) => steps
                .iter()
                .rfold(own(last), |rest, step| compose(own(step), rest)),
            None => axis(1),
        },
        TisTar((alias, spec), meaning, body) => {
            let cast = |spec: &Spec| KetHep(spec.clone(), own(meaning)).into();
            let aliases = vec![(
                alias.clone(),
                Some(spec.as_ref().map_or_else(|| own(meaning), cast)),
            )];
            within(
                own(body),
                Tune(Tool::Tune(self::Tune {
                    aliases,
                    bridges: vec![],
                }))
                .into(),
            )
        }
        TisWut(place, test, value, body) => TisDot(
            place.clone(),
            branch(own(test), own(value), wing(place.clone())),
            own(body),
        )
        .into(),

        WutBar(tests) => tests.iter().rfold(flag(false), |rest, test| {
            branch(own(test), flag(true), rest)
        }),
        WutPam(tests) => tests.iter().rfold(flag(true), |rest, test| {
            branch(own(test), rest, flag(false))
        }),
        WutDot(test, no, yes) => branch(own(test), own(yes), own(no)),
        WutGal(test, body) => branch(own(test), crash(), own(body)),
        WutGar(test, body) => branch(own(test), own(body), crash()),
        WutZap(test) => branch(own(test), flag(false), flag(true)),
        WutKet(place, cell, atom) | WutPat(place, atom, cell) => branch(
            is(&base(self::Base::Atom(Term::default())), place),
            own(atom),
            own(cell),
        ),
        WutSig(place, null, other) => {
            branch(is(&base(self::Base::Null), place), own(null), own(other))
        }
        WutHep(place, cases) => cases
            .iter()
            .rfold(Lost(wing(place.clone())).into(), |rest, (spec, body)| {
                branch(is(spec, place), own(body), rest)
            }),
        WutLus(place, default, cases) => {
            let otherwise = (base(self::Base::Noun), own(default));
            WutHep(
                place.clone(),
                cases.iter().cloned().chain([otherwise]).collect(),
            )
            .into()
        }
        WutTis(spec, place) => Fits(spec.example()?.clone(), place.clone()).into(),

        ZapGar(value) => {
            let any_type = default_of(&SpecKind::BucMic(limb("abel")).into());
            call(limb("onan"), vec![ZapMic(any_type, own(value)).into()])
        }
        ZapWut(versions, body) if accepts_this_version(versions) => own(body),
        ZapWut(..) => return Err(ExpandError::Message("hoon-version".into())),

        other => return Ok(hints::expand(other)),
    }))
}

fn default_of(spec: &Spec) -> Hoon {
    Rune::KetTar(spec.clone()).into()
}

fn is(spec: &Spec, place: &Wing) -> Hoon {
    Rune::WutTis(spec.clone(), place.clone()).into()
}

fn accepts_this_version(versions: &Noun) -> bool {
    let oldest_first = versions
        .as_cell()
        .unwrap_or((versions, const { &Noun::NULL }));
    let kelvin = |noun: &Noun| noun.as_u64().unwrap_or(u64::MAX);
    (kelvin(oldest_first.1)..=kelvin(oldest_first.0)).contains(&KELVIN)
}

/// `|$`: a wet gate from molds to a mold.
fn mold_builder(parameters: &[Term], body: &Spec) -> Hoon {
    let parameter = |name: &Term| {
        let any_mold = SpecKind::BucHep(base(Base::Noun), base(Base::Noun)).into();
        let defaulted = SpecKind::BucSig(Rune::Base(Base::Noun).into(), any_mold).into();
        SpecKind::BucTis(SkinKind::Term(name.clone()).into(), defaulted).into()
    };
    let (mut body, mut notes) = (body, vec![]);
    while let SpecKind::Gist(note, inner) = body.kind() {
        notes.push(note.clone());
        body = inner;
    }
    let mold = Rune::KetCol(body.clone()).into();
    let mold = notes
        .into_iter()
        .rfold(mold, |mold, note| Rune::Note(note, mold).into());
    Rune::BarTar(
        SpecKind::BucCol(parameters.iter().map(parameter).collect()).into(),
        mold,
    )
    .into()
}

/// `|_`: each alias of `+*` is declared again inside each arm.
fn door(sample: &Spec, aliases: &[(Term, Hoon)], arms: &Chapters) -> Hoon {
    let mut arms = arms.clone();
    for (_, body) in arms.0.iter_mut().flat_map(|chapter| &mut chapter.arms) {
        for (alias, meaning) in aliases.iter().rev() {
            *body = Rune::TisTar((alias.clone(), None), meaning.clone(), body.clone()).into();
        }
    }
    push(default_of(sample), Rune::BarCen(None, arms).into())
}

fn with_main_arm(arms: &Chapters, body: &Hoon) -> Chapters {
    let mut arms = arms.clone();
    match arms.0.iter_mut().find(|chapter| chapter.name.is_zero()) {
        Some(Chapter { arms, .. }) => {
            arms.retain(|(name, _)| !name.is_zero());
            arms.push((Term::default(), body.clone()));
        }
        None => arms.0.extend(sole_arm(body.clone()).0),
    }
    arms
}

/// Puts each argument at its own place in the sample, so that the sample's faces stay.
fn sample_changes(arguments: &[Hoon]) -> Vec<(Wing, Hoon)> {
    let mut rest = Atom::small(6);
    let place = |(at, argument): (usize, &Hoon)| {
        let here = if at + 1 == arguments.len() {
            rest.clone()
        } else {
            rest.peg(&Atom::small(2))
        };
        rest = rest.peg(&Atom::small(3));
        (vec![UNFACED, Limb::Axis(here)], argument.clone())
    };
    arguments.iter().enumerate().map(place).collect()
}

/// `%*`
fn pull(arm: &Wing, core: &Hoon, changes: &[(Wing, Hoon)]) -> Hoon {
    if changes.is_empty() {
        return compose(core.clone(), wing(arm.clone()));
    }
    let arm = arm.iter().cloned().chain([leg(2)]).collect();
    let changes = changes
        .iter()
        .map(|(place, value)| (place.clone(), outside(value)));
    push(core.clone(), Rune::CenTis(arm, changes.collect()).into())
}

/// `;:`
fn fold_gate(gate: &Hoon, arguments: &[Hoon]) -> Hoon {
    match arguments {
        [] => crash(),
        [only] => only.clone(),
        [arguments @ .., last] => {
            let step = |rest, argument| call(axis(2), vec![outside(argument), rest]);
            push(gate.clone(), arguments.iter().rfold(outside(last), step))
        }
    }
}

/// `;~`: a gate with the first gate's sample, which gives `glue` that gate's product and the rest.
fn pipeline(glue: &Hoon, gates: &[Hoon]) -> Expanded {
    let (last, gates) = gates
        .split_last()
        .ok_or_else(|| ExpandError::Message("open-mcsg".into()))?;
    let sample = || vec![UNFACED, leg(6)];
    let link = |rest, gate| {
        let first = call(limb("b"), vec![limb("c")]);
        let glued = Rune::CenLus(
            users(glue),
            first,
            change(vec![name("a")], sample(), limb("c")),
        );
        let pinned = [
            ("a", rest),
            ("b", users(gate)),
            ("c", within(wing(sample()), limb("b"))),
        ];
        let gate = Rune::BarDot(glued.into()).into();
        pinned
            .into_iter()
            .rfold(gate, |body, (face, value)| push(faced(face, value), body))
    };
    Ok(hygienic(gates.iter().rfold(users(last), link)))
}

/// `=^`
fn thread_state(skin: &Skin, place: &Wing, value: &Hoon, body: &Hoon) -> Hoon {
    let part = |which| within(axis(which), limb("a"));
    let skin = SkinKind::Over(vec![name("v")], skin.clone()).into();
    let body = compose(
        pair(Rune::KetTis(skin, part(2)).into(), limb("v")),
        body.clone(),
    );
    let place = place.iter().cloned().chain([name("v")]).collect();
    hygienic(push(
        faced("a", users(value)),
        Rune::TisDot(place, part(3), body).into(),
    ))
}
