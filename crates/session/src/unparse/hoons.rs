//! How each expression is written.

use engine::Failure;
use noun::limits::descend;
use noun::{Atom, Noun};
use rune::ast::{Base, Chapters, Hint, Hoon, Limb, Rune, Spec, SpecKind, Term, Tool, Wing, Woof};

use super::expansion::{expansion, no_spelling};
use super::layout::{Form, Written, block, core, enclosed, joined, rune, running, text, wide_rows};
use super::literals;
use super::specs::{self, Specs};

type Rows = Result<Vec<Vec<Form>>, Failure>;

/// Structures hold expressions, so `specs` is handed the way to write them.
const SPECS: Specs = Specs { hoon };

/// An expression, in the irregular form that people use if it has one.
fn hoon(hoon: &Hoon) -> Written {
    written(hoon, true)
}

pub(super) fn regular(hoon: &Hoon) -> Written {
    written(hoon, false)
}

fn written(hoon: &Hoon, shorten: bool) -> Written {
    descend(|| match spelling(hoon.kind(), shorten)? {
        Some(form) => Ok(form),
        None => written(expansion(hoon)?.ok_or_else(no_spelling)?, shorten),
    })
}

fn spelling(kind: &Rune, shorten: bool) -> Result<Option<Form>, Failure> {
    match runeless(kind)? {
        Some(form) => Ok(Some(form)),
        None => match with_irregular(kind)? {
            Some((regular, Some(irregular))) if shorten => Ok(Some(regular.or_wide(irregular))),
            Some((regular, _)) => Ok(Some(regular)),
            None => only_regular(kind),
        },
    }
}

fn each(hoons: &[Hoon]) -> Result<Vec<Form>, Failure> {
    hoons.iter().map(hoon).collect()
}

fn spec(spec: &Spec) -> Written {
    SPECS.spec(spec)
}

fn wing(wing: &[Limb]) -> Form {
    text(literals::wing(wing))
}

fn rows(items: &[Form]) -> Vec<Vec<Form>> {
    items.iter().map(|item| vec![item.clone()]).collect()
}

fn changes(changes: &[(Wing, Hoon)]) -> Rows {
    let row = |(place, value): &(Wing, Hoon)| Ok(vec![wing(place), hoon(value)?]);
    changes.iter().map(row).collect()
}

fn cases(cases: &[(Spec, Hoon)]) -> Rows {
    let row = |(case, body): &(Spec, Hoon)| Ok(vec![spec(case)?, hoon(body)?]);
    cases.iter().map(row).collect()
}

/// The forms that no rune spells.
fn runeless(kind: &Rune) -> Result<Option<Form>, Failure> {
    use Rune::*;
    Ok(Some(match kind {
        Axis(axis) => wing(&[self::Limb::Axis(axis.clone())]),
        Limb(name) => text(literals::name(name)),
        Wing(place) => wing(place),
        CenTis(place, changes) if changes.is_empty() => wing(place),
        Rock(aura, _) if *aura == "n".into() => text("~"),
        Rock(aura, value) | Sand(aura, value) if let Some((head, tail)) = value.as_cell() => {
            let half = |half: &Noun| Hoon::from(Rock(aura.clone(), half.clone()));
            hoon(&Pair(half(head), half(tail)).into())?
        }
        Rock(aura, value) => text(literals::constant(aura, &atom(value))),
        Sand(aura, value) => text(literals::atom(aura, &atom(value))),
        Base(base @ (self::Base::Null | self::Base::Void)) => {
            text(format!(",{}", literals::base(base)))
        }
        Base(base) => text(literals::base(base)),
        Leaf(aura, value) => text(format!(",{}", literals::constant(aura, value))),
        Bust(self::Base::Null) => text("~"),
        Bust(base) => text(format!("*{}", literals::base(base))),
        ZapZap | Lost(_) => text("!!"),
        Knit(pieces) => tape(pieces)?,
        Tell(items) => printed("<", items, ">")?,
        Yell(items) => printed(">", items, "<")?,
        Pair(head, tail) => {
            let halves = [hoon(head)?, hoon(tail)?];
            rune(":-", halves.clone()).or_wide(enclosed("[", &halves, "]"))
        }
        CenCol(gate, arguments) if arguments.is_empty() => enclosed("(", &[hoon(gate)?], ")"),
        CenSig(arm, door, arguments) if arguments.len() > 1 => enclosed(
            "~(",
            &[vec![wing(arm), hoon(door)?], each(arguments)?].concat(),
            ")",
        ),
        _ => return Ok(None),
    }))
}

fn atom(noun: &Noun) -> Atom {
    noun.as_atom().cloned().unwrap_or_default()
}

fn tape(pieces: &[Woof]) -> Written {
    let byte = |piece: &Woof| match piece {
        Woof::Byte(byte) => byte.as_u64().map(|byte| byte as u8),
        Woof::Hoon(_) => None,
    };
    let run = |run: &[Woof]| match run {
        [Woof::Hoon(inner)] => Ok(match inner.kind() {
            Rune::ColTar(items) => enclosed("{", &each(items)?, "}"),
            _ => enclosed("{", &[hoon(inner)?], "}"),
        }),
        _ => {
            let bytes: Vec<u8> = run.iter().filter_map(byte).collect();
            Ok(text(literals::escaped(&bytes, "\"{")))
        }
    };
    let runs = pieces.chunk_by(|a, b| byte(a).is_some() && byte(b).is_some());
    let runs = runs.map(run).collect::<Result<Vec<_>, Failure>>()?;
    Ok(enclosed("\"", &[joined(runs)], "\""))
}

fn printed(open: &str, items: &[Hoon], close: &str) -> Written {
    let mut items = each(items)?;
    // The closing bracket would go on with a lark.
    if let Some(last) = items.last_mut()
        && matches!(last.last_character(), Some('-' | '+'))
    {
        *last = enclosed("[", std::slice::from_ref(last), "]");
    }
    Ok(enclosed(open, &items, close))
}

/// The runes that have an irregular form: the regular one, and that where it is safe.
fn with_irregular(kind: &Rune) -> Result<Option<(Form, Option<Form>)>, Failure> {
    use Rune::*;
    let bracketed = |open, items: &[Form], close| Some(enclosed(open, items, close));
    let list = |symbol, open, close, items: &[Hoon]| {
        let items = each(items)?;
        Ok::<_, Failure>((
            running(symbol, [], rows(&items)),
            bracketed(open, &items, close),
        ))
    };
    let call = |symbol, open, gate, arguments: &[Hoon]| {
        let items = [vec![hoon(gate)?], each(arguments)?].concat();
        let regular = running(symbol, &items[..1], rows(&items[1..]));
        Ok::<_, Failure>((regular, bracketed(open, &items, ")")))
    };
    let fixed = |symbol, open, items: Vec<Form>| {
        (rune(symbol, items.clone()), bracketed(open, &items, ")"))
    };
    let prefixed = |symbol, sign, item: Form| {
        (
            rune(symbol, [item.clone()]),
            Some(joined([text(sign), item])),
        )
    };
    let infixed = |symbol, left: Form, sign, right: Form| {
        (
            rune(symbol, [left.clone(), right.clone()]),
            Some(joined([left, text(sign), right])),
        )
    };
    Ok(Some(match kind {
        ColTar(items) if !items.is_empty() => list(":*", "[", "]", items)?,
        ColSig(items) if !items.is_empty() => {
            let (regular, irregular) = list(":~", "~[", "]", items)?;
            (regular, literals::path(items).map(text).or(irregular))
        }
        WutPam(tests) if !tests.is_empty() => list("?&", "&(", ")", tests)?,
        WutBar(tests) if !tests.is_empty() => list("?|", "|(", ")", tests)?,
        CenCol(gate, arguments) => call("%:", "(", gate, arguments)?,
        MicCol(gate, arguments) if !arguments.is_empty() => call(";:", ":(", gate, arguments)?,
        CenSig(arm, door, arguments) if let [argument] = &arguments[..] => {
            fixed("%~", "~(", vec![wing(arm), hoon(door)?, hoon(argument)?])
        }
        CenTis(place, edits) => {
            let edits = changes(edits)?;
            let irregular = joined([wing(place), enclosed("(", &[wide_rows(&edits)], ")")]);
            (running("%=", [wing(place)], edits), Some(irregular))
        }
        DotLus(atom) => fixed(".+", "+(", vec![hoon(atom)?]),
        DotTis(left, right) => fixed(".=", "=(", vec![hoon(left)?, hoon(right)?]),
        KetCol(mold) => prefixed("^:", ",", spec(mold)?),
        KetTar(mold) => prefixed("^*", "*", spec(mold)?),
        WutZap(test) if is_named(test) || matches!(test.kind(), CenCol(..)) => {
            prefixed("?!", "!", hoon(test)?)
        }
        KetTis(skin, value) if specs::is_plain(skin) => {
            infixed("^=", hoon(&specs::pattern(skin)?)?, "=", hoon(value)?)
        }
        TisGal(face, value) | TisGar(value, face) if let Tune(Tool::Name(name)) = face.kind() => {
            infixed("^=", text(literals::name(name)), "=", hoon(value)?)
        }
        TisGal(body, subject) if is_named(body) => infixed("=<", hoon(body)?, ":", hoon(subject)?),
        KetLus(example, value) if let Some((aura, inner)) = aura_cast(example, value) => {
            let inner = hoon(inner)?;
            let irregular = joined([text(format!("`@{}`", aura.text())), inner.clone()]);
            let through = rune("^+", [hoon(&zero(""))?, inner]);
            (rune("^+", [hoon(example)?, through]), Some(irregular))
        }
        _ => return Ok(None),
    }))
}

/// Whether it is a wing that starts with a letter, which no sign before or after it can change.
fn is_named(hoon: &Hoon) -> bool {
    matches!(hoon.to_wing().as_deref(), Some([Limb::Name(name), ..]) if !name.is_zero())
}

fn zero(aura: impl Into<Term>) -> Hoon {
    Rune::Sand(aura.into(), Noun::NULL).into()
}

/// The aura and the value of `` `@aura`value ``.
fn aura_cast<'a>(example: &'a Hoon, value: &'a Hoon) -> Option<(&'a Term, &'a Hoon)> {
    match (example.kind(), value.kind()) {
        (Rune::Sand(aura, atom), Rune::KetLus(any, inner))
            if atom.is_null() && *any == zero("") =>
        {
            Some((aura, inner))
        }
        _ => None,
    }
}

fn only_regular(kind: &Rune) -> Result<Option<Form>, Failure> {
    use Rune::*;
    let plain = |symbol, children: &[&Hoon]| {
        let children = children.iter().map(|child| hoon(child));
        Ok::<_, Failure>(rune(symbol, children.collect::<Result<Vec<_>, _>>()?))
    };
    let after = |symbol, first: Vec<Form>, children: &[&Hoon]| {
        let children = first
            .into_iter()
            .map(Ok)
            .chain(children.iter().map(|it| hoon(it)));
        Ok::<_, Failure>(rune(symbol, children.collect::<Result<Vec<_>, _>>()?))
    };
    let molded = |symbol, mold, children: &[&Hoon]| after(symbol, vec![spec(mold)?], children);
    let marks = |mark: &str, count: &Atom| match count.as_u64() {
        Some(count @ 1..) => vec![text(mark.repeat(count as usize))],
        _ => Vec::new(),
    };
    Ok(Some(match kind {
        BarBuc(names, body) => {
            let names: Vec<Form> = names.iter().map(|it| text(it.text())).collect();
            rune("|$", [enclosed("[", &names, "]"), spec(body)?])
        }
        BarCab(sample, aliases, chapters) => {
            let alias = |(at, (name, meaning)): (usize, &(Term, Hoon))| {
                let lead = if at == 0 { "+*  " } else { "    " };
                Ok(vec![text(format!("{lead}{}", name.text())), hoon(meaning)?])
            };
            let aliases: Rows = aliases.iter().enumerate().map(alias).collect();
            core(
                "|_",
                vec![spec(sample)?],
                [aliases?, arms(chapters)?].concat(),
            )
        }
        BarCen(_, chapters) => core("|%", Vec::new(), arms(chapters)?),
        BarPat(_, chapters) => core("|@", Vec::new(), arms(chapters)?),
        BarKet(body, chapters) => core("|^", vec![hoon(body)?], arms(chapters)?),
        BarCol(a, b) => plain("|:", &[a, b])?,
        BarDot(a) => plain("|.", &[a])?,
        BarHep(a) => plain("|-", &[a])?,
        BarWut(a) => plain("|?", &[a])?,
        BarSig(mold, a) => molded("|~", mold, &[a])?,
        BarTar(mold, a) => molded("|*", mold, &[a])?,
        BarTis(mold, a) => molded("|=", mold, &[a])?,

        ColCab(a, b) => plain(":_", &[a, b])?,
        ColHep(a, b) => plain(":-", &[a, b])?,
        ColLus(a, b, c) => plain(":+", &[a, b, c])?,
        ColKet(a, b, c, d) => plain(":^", &[a, b, c, d])?,

        CenCab(place, edits) if !edits.is_empty() => running("%_", [wing(place)], changes(edits)?),
        CenTar(arm, core, edits) if !edits.is_empty() => {
            running("%*", [wing(arm), hoon(core)?], changes(edits)?)
        }
        CenDot(a, b) => plain("%.", &[a, b])?,
        CenHep(a, b) => plain("%-", &[a, b])?,
        CenLus(a, b, c) => plain("%+", &[a, b, c])?,
        CenKet(a, b, c, d) => plain("%^", &[a, b, c, d])?,

        DotKet(mold, path) => match path.kind() {
            ColTar(items) => running(".^", [spec(mold)?], rows(&each(items)?)),
            _ => running(".^", [spec(mold)?], vec![vec![hoon(path)?]]),
        },
        DotTar(a, b) => plain(".*", &[a, b])?,
        DotWut(a) => plain(".?", &[a])?,

        // The default flag is a constant of no aura, and `%0` would be a `@ud`.
        KetLus(a, b)
            if matches!(a.kind(), DotTis(..)) && *b == Rock("".into(), Noun::NULL).into() =>
        {
            rune("^+", [hoon(a)?, text("%.y")])
        }
        KetLus(a, b) => plain("^+", &[a, b])?,
        KetBar(a) => plain("^|", &[a])?,
        KetDot(a, b) => plain("^.", &[a, b])?,
        KetHep(mold, a) => molded("^-", mold, &[a])?,
        KetPam(a) => plain("^&", &[a])?,
        KetSig(a) => plain("^~", &[a])?,
        KetWut(a) => plain("^?", &[a])?,

        SigBar(a, b) => plain("~|", &[a, b])?,
        SigCab(a, b) => plain("~_", &[a, b])?,
        SigTis(a, b) => plain("~=", &[a, b])?,
        SigZap(a, b) => plain("~!", &[a, b])?,
        SigBuc(label, a) => after("~$", vec![text(format!("%{}", label.text()))], &[a])?,
        SigFas(chum, a) => after("~/", vec![text(literals::jet_name(chum))], &[a])?,
        SigCen(chum, parent, named, a) => {
            let first = vec![text(literals::jet_name(chum)), hoon(parent)?, hooks(named)?];
            after("~%", first, &[a])?
        }
        SigGal(tag, a) => after("~<", vec![hint(tag)?], &[a])?,
        SigGar(tag, a) => after("~>", vec![hint(tag)?], &[a])?,
        SigLus(count, a) => after("~+", marks("=", count), &[a])?,
        SigPam(count, a, b) => after("~&", marks(">", count), &[a, b])?,
        SigWut(count, a, b, c) => after("~?", marks(">", count), &[a, b, c])?,

        MicFas(a) => plain(";/", &[a])?,
        MicGal(mold, a, b, c) => molded(";<", mold, &[a, b, c])?,
        MicMic(mold, a) => molded(";;", mold, &[a])?,
        MicSig(glue, gates) => running(";~", [hoon(glue)?], rows(&each(gates)?)),

        TisBar(mold, a) => molded("=|", mold, &[a])?,
        TisCol(edits, a) => {
            let edits = changes(edits)?;
            after("=:", vec![block(wide_rows(&edits), "", edits)], &[a])?
        }
        TisCom(a, b) => plain("=,", &[a, b])?,
        TisGal(a, b) => plain("=<", &[a, b])?,
        TisGar(a, b) => plain("=>", &[a, b])?,
        TisHep(a, b) => plain("=-", &[a, b])?,
        TisLus(a, b) => plain("=+", &[a, b])?,
        TisDot(place, a, b) => after("=.", vec![wing(place)], &[a, b])?,
        TisWut(place, a, b, c) => after("=?", vec![wing(place)], &[a, b, c])?,
        TisFas(skin, a, b) => after("=/", vec![SPECS.variable(skin)?], &[a, b])?,
        TisMic(skin, a, b) => after("=;", vec![SPECS.variable(skin)?], &[a, b])?,
        TisKet(skin, place, a, b) => {
            after("=^", vec![SPECS.variable(skin)?, wing(place)], &[a, b])?
        }
        TisSig(steps) if steps.len() > 1 => running("=~", [], rows(&each(steps)?)),
        TisTar((name, mold), a, b) => {
            let alias = match mold {
                Some(mold) => joined([text(name.text() + "="), spec(mold)?]),
                None => text(name.text()),
            };
            after("=*", vec![alias], &[a, b])?
        }

        WutCol(a, b, c) => plain("?:", &[a, b, c])?,
        WutDot(a, b, c) => plain("?.", &[a, b, c])?,
        WutGal(a, b) => plain("?<", &[a, b])?,
        WutGar(a, b) => plain("?>", &[a, b])?,
        WutZap(a) => plain("?!", &[a])?,
        WutKet(place, a, b) => after("?^", vec![wing(place)], &[a, b])?,
        WutPat(place, a, b) => after("?@", vec![wing(place)], &[a, b])?,
        WutSig(place, a, b) => after("?~", vec![wing(place)], &[a, b])?,
        WutHep(place, all) if !all.is_empty() => running("?-", [wing(place)], cases(all)?),
        WutLus(place, a, all) if !all.is_empty() => {
            running("?+", [wing(place), hoon(a)?], cases(all)?)
        }
        WutHax(skin, place) => rune("?#", [hoon(&specs::pattern(skin)?)?, wing(place)]),
        WutTis(mold, place) => rune("?=", [spec(mold)?, wing(place)]),
        // This is `?=` less what it teaches the branches about the type, which `=>` keeps from them.
        Fits(example, place) => {
            let test = WutTis(SpecKind::BucCab(example.clone()).into(), place.clone());
            after("=>", vec![text(".")], &[&test.into()])?
        }

        ZapCom(a, b) => plain("!,", &[a, b])?,
        ZapGal(mold, a) => molded("!<", mold, &[a])?,
        ZapGar(a) => plain("!>", &[a])?,
        ZapMic(a, b) => plain("!;", &[a, b])?,
        ZapTis(a) => plain("!=", &[a])?,
        ZapPat(wings, a, b) => {
            let wings: Vec<String> = wings.iter().map(|it| literals::wing(it)).collect();
            after("!@", vec![text(wings.join(":"))], &[a, b])?
        }
        ZapWut(versions, a) => {
            let number = |noun| atom(noun).to_ubig();
            let versions = match versions.as_cell() {
                Some((first, last)) => format!("[{} {}]", number(first), number(last)),
                None => number(versions).to_string(),
            };
            after("!?", vec![text(versions)], &[a])?
        }
        _ => return Ok(None),
    }))
}

/// Either all arms are in chapters or none is, so a `$` beside chapters costs them their names.
fn arms(Chapters(chapters): &Chapters) -> Rows {
    let is_titled = chapters.iter().all(|chapter| !chapter.name.is_zero());
    let mut rows = Vec::new();
    for chapter in chapters {
        if is_titled {
            rows.push(vec![text(format!("+|  %{}", chapter.name.text()))]);
        }
        for (name, body) in &chapter.arms {
            let head = |sign| text(format!("{sign}  {}", literals::name(name)));
            rows.push(match body.kind() {
                Rune::KetCol(mold) if matches!(mold.kind(), SpecKind::Name(..)) => {
                    vec![head("+$"), spec(mold)?]
                }
                _ => vec![head("++"), hoon(body)?],
            });
        }
    }
    Ok(rows)
}

fn hint(Hint { tag, clue }: &Hint) -> Written {
    let tag = text(format!("%{}", tag.text()));
    Ok(match clue {
        Some(clue) => joined([tag, text("."), hoon(clue)?]),
        None => tag,
    })
}

fn hooks(hooks: &[(Term, Hoon)]) -> Written {
    let row =
        |(name, hook): &(Term, Hoon)| Ok(vec![text(format!("%{}", name.text())), hoon(hook)?]);
    let rows = hooks.iter().map(row).collect::<Rows>()?;
    Ok(match rows.is_empty() {
        true => text("~"),
        false => block(enclosed("(", &[wide_rows(&rows)], ")"), "==", rows),
    })
}
