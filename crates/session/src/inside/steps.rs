//! `:expand`: what a rune stands for, in one step or in all.

use engine::Failure;
use noun::limits::{Stop, descend};
use rune::ast::{Chapters, Hint, Hoon, Rune, SkinKind, Tool, Woof};

use crate::{help, unparse};

/// How many steps are shown before the last.
const MAX_STEPS: usize = 24;

/// A mold's expansion can double in size with each level of the mold.
const MAX_VISITS: usize = 2_000_000;

/// Text to print, and what there is to say about it.
pub(super) struct Expansion {
    pub lines: Vec<String>,
    pub note: Option<String>,
}

/// What the outermost rune or irregular form of `hoon`, which was read from `source`, stands for.
pub(super) fn one(hoon: &Hoon, source: &str, width: usize) -> Result<Expansion, Failure> {
    let regular = unparse::lines(hoon, width)?;
    if is_irregular(hoon, source, &regular)? {
        return Ok(Expansion {
            lines: regular,
            note: None,
        });
    }
    Ok(match outer_step(hoon, &regular, width)? {
        Some((_, lines)) => Expansion {
            lines,
            note: remark(hoon),
        },
        None => Expansion {
            lines: regular,
            note: Some(basic_note(hoon)?),
        },
    })
}

/// Each step, under a comment: first those of the outermost rune, and then a level inside at a time.
pub(super) fn all(hoon: &Hoon, source: &str, width: usize) -> Result<Expansion, Failure> {
    let (mut hoon, mut shown) = (hoon.clone(), unparse::lines(hoon, width)?);
    let (mut steps, mut note) = (Vec::new(), None);
    if is_irregular(&hoon, source, &shown)? {
        steps.push(("in regular form".to_owned(), shown.clone()));
    }
    while steps.len() < MAX_STEPS
        && let Some((next, lines)) = outer_step(&hoon, &shown, width)?
    {
        steps.push((format!("from {}", title(&hoon)?), lines.clone()));
        note = note.or(remark(&hoon));
        (hoon, shown) = (next, lines);
    }
    let (mut level, mut skipped) = (Level::default(), 0);
    loop {
        hoon = level.expand(&hoon, false)?;
        let expanded = std::mem::take(&mut level.expanded);
        if expanded.is_empty() {
            break;
        }
        note = note.or(expanded.iter().find_map(remark));
        if steps.len() >= MAX_STEPS {
            skipped += 1;
            continue;
        }
        let lines = unparse::lines(&hoon, width)?;
        if lines != shown {
            steps.push((
                format!("inside, from {}", titles(&expanded)?),
                lines.clone(),
            ));
            shown = lines;
        }
    }
    if skipped > 0 {
        let comment = format!("in basic runes, after {skipped} more steps");
        steps.push((comment, unparse::lines(&hoon, width)?));
    }
    if steps.is_empty() {
        return Ok(Expansion {
            lines: shown,
            note: Some(basic_note(&hoon)?),
        });
    }
    let paragraph =
        |(comment, lines)| [vec![String::new(), format!("::  {comment}")], lines].concat();
    let lines = steps.into_iter().flat_map(paragraph).skip(1).collect();
    Ok(Expansion { lines, note })
}

fn is_irregular(hoon: &Hoon, source: &str, regular: &[String]) -> Result<bool, Failure> {
    let source = source.trim();
    Ok(match (hoon.kind(), unparse::symbol(hoon)?) {
        (Rune::Pair(..), _) => true,
        (_, Some(symbol)) => !source
            .strip_prefix(symbol)
            .is_some_and(|rest| rest.starts_with(['(', ' ', '\n', ':'])),
        // A lark, or a place in a list.
        _ => hoon.to_wing().is_some() && regular != [source],
    })
}

/// The first expansion that is written otherwise than `shown`.
fn outer_step(
    hoon: &Hoon,
    shown: &[String],
    width: usize,
) -> Result<Option<(Hoon, Vec<String>)>, Failure> {
    let mut hoon = hoon;
    while let Some(next) = step(hoon)? {
        let lines = unparse::lines(next, width)?;
        if lines != shown {
            return Ok(Some((next.clone(), lines)));
        }
        hoon = next;
    }
    Ok(None)
}

/// The compiler goes further with `^=`, `=*` and `?=`, but to nodes that have no spelling.
fn step(hoon: &Hoon) -> Result<Option<&Hoon>, Failure> {
    match hoon.kind() {
        Rune::KetTis(skin, _) if matches!(skin.kind(), SkinKind::Term(_)) => Ok(None),
        Rune::TisGal(face, _) if matches!(face.kind(), Rune::Tune(Tool::Name(_))) => Ok(None),
        Rune::TisTar(..) | Rune::WutTis(..) => Ok(None),
        _ if hoon.to_wing().is_some() => Ok(None),
        _ => unparse::expansion(hoon),
    }
}

fn title(hoon: &Hoon) -> Result<String, Failure> {
    let symbol = match hoon.kind() {
        Rune::Knit(_) => return Ok("a tape".to_owned()),
        Rune::Tell(_) => return Ok("<…>".to_owned()),
        Rune::Yell(_) => return Ok(">…<".to_owned()),
        Rune::Xray(_) | Rune::MicTis(_) => return Ok("Sail".to_owned()),
        Rune::Base(_) | Rune::Leaf(..) => Some("^:"),
        Rune::Bust(_) => Some("^*"),
        Rune::CenCol(..) => Some("%:"),
        Rune::CenSig(..) => Some("%~"),
        Rune::KetTis(..) => Some("^="),
        _ => unparse::symbol(hoon)?,
    };
    let page = help::runes().find(|rune| Some(rune.symbol) == symbol);
    Ok(page.map_or("a rune".to_owned(), |it| {
        format!("{} {}", it.symbol, it.name)
    }))
}

fn titles(hoons: &[Hoon]) -> Result<String, Failure> {
    const MAX_TITLES: usize = 4;
    let (mut kinds, mut titles) = (Vec::new(), Vec::new());
    for hoon in hoons {
        let kind = std::mem::discriminant(hoon.kind());
        if !kinds.contains(&kind) {
            kinds.push(kind);
            titles.push(title(hoon)?);
        }
    }
    titles.sort();
    titles.dedup();
    if titles.len() > MAX_TITLES {
        titles.splice(MAX_TITLES.., ["others".to_owned()]);
    }
    Ok(titles.join(", "))
}

fn basic_note(hoon: &Hoon) -> Result<String, Failure> {
    Ok(match (hoon.kind(), unparse::symbol(hoon)?) {
        (_, Some(symbol)) => format!("`{symbol}` is a basic rune, which stands for no other"),
        (Rune::ZapZap, _) => "`!!` is a basic rune, which stands for no other".to_owned(),
        _ if hoon.to_wing().is_some() => "this is a wing, which stands for no rune".to_owned(),
        _ => "this is a literal, which stands for no rune".to_owned(),
    })
}

fn remark(hoon: &Hoon) -> Option<String> {
    let remark = "in place of the last `!!`, `?-` has a check that no case is missing";
    matches!(hoon.kind(), Rune::WutHep(..)).then(|| remark.to_owned())
}

/// Expands the derived runes that lie in no other derived rune.
#[derive(Default)]
struct Level {
    expanded: Vec<Hoon>,
    visits: usize,
}

impl Level {
    /// In a test, `?&` and `?|` stay: what they teach the branches about types is their own doing.
    fn expand(&mut self, hoon: &Hoon, is_test: bool) -> Result<Hoon, Failure> {
        self.visits += 1;
        if self.visits > MAX_VISITS {
            return Err(Stop::Size.into());
        }
        let is_text = |piece: &Woof| matches!(piece, Woof::Byte(_));
        descend(|| {
            Ok(match hoon.kind() {
                Rune::Knit(pieces) if pieces.iter().all(is_text) => hoon.clone(),
                Rune::Bust(rune::ast::Base::Null) => hoon.clone(),
                Rune::Note(_, body) | Rune::Debug(_, body) => self.expand(body, is_test)?,
                Rune::WutPam(tests) if is_test => Rune::WutPam(self.each(tests, true)?).into(),
                Rune::WutBar(tests) if is_test => Rune::WutBar(self.each(tests, true)?).into(),
                Rune::ColTar(items) if items.len() > 1 => {
                    Rune::ColTar(self.each(items, false)?).into()
                }
                _ if let Some(next) = step(hoon)? => {
                    self.expanded.push(hoon.clone());
                    next.clone()
                }
                basic => self.inside(basic)?.map_or_else(|| hoon.clone(), Hoon::from),
            })
        })
    }

    fn each(&mut self, hoons: &[Hoon], is_test: bool) -> Result<Vec<Hoon>, Failure> {
        hoons.iter().map(|it| self.expand(it, is_test)).collect()
    }

    /// None where there is nothing inside, or only what is quoted.
    fn inside(&mut self, basic: &Rune) -> Result<Option<Rune>, Failure> {
        use Rune::*;
        if let WutCol(test, yes, no) = basic {
            let test = self.expand(test, true)?;
            return Ok(Some(WutCol(
                test,
                self.expand(yes, false)?,
                self.expand(no, false)?,
            )));
        }
        let mut on = |hoon: &Hoon| self.expand(hoon, false);
        Ok(Some(match basic {
            Pair(a, b) => Pair(on(a)?, on(b)?),
            BarCen(name, arms) => BarCen(name.clone(), in_arms(arms, on)?),
            BarPat(name, arms) => BarPat(name.clone(), in_arms(arms, on)?),
            CenTis(wing, changes) => {
                let changes = changes
                    .iter()
                    .map(|(place, it)| Ok((place.clone(), on(it)?)));
                CenTis(wing.clone(), changes.collect::<Result<_, Failure>>()?)
            }
            DotKet(mold, a) => DotKet(mold.clone(), on(a)?),
            DotLus(a) => DotLus(on(a)?),
            DotTar(a, b) => DotTar(on(a)?, on(b)?),
            DotTis(a, b) => DotTis(on(a)?, on(b)?),
            DotWut(a) => DotWut(on(a)?),
            Fits(a, wing) => Fits(on(a)?, wing.clone()),
            KetBar(a) => KetBar(on(a)?),
            KetLus(a, b) => KetLus(on(a)?, on(b)?),
            KetPam(a) => KetPam(on(a)?),
            KetSig(a) => KetSig(on(a)?),
            KetTis(skin, a) => KetTis(skin.clone(), on(a)?),
            KetWut(a) => KetWut(on(a)?),
            SigGar(Hint { tag, clue }, a) => {
                let (tag, clue) = (tag.clone(), clue.as_ref().map(&mut on).transpose()?);
                SigGar(Hint { tag, clue }, on(a)?)
            }
            SigZap(a, b) => SigZap(on(a)?, on(b)?),
            TisCom(a, b) => TisCom(on(a)?, on(b)?),
            TisGal(face, a) => TisGal(face.clone(), on(a)?),
            TisGar(a, b) => TisGar(on(a)?, on(b)?),
            TisTar(alias, a, b) => TisTar(alias.clone(), on(a)?, on(b)?),
            ZapCom(a, quoted) => ZapCom(on(a)?, quoted.clone()),
            ZapGal(mold, a) => ZapGal(mold.clone(), on(a)?),
            ZapMic(a, b) => ZapMic(on(a)?, on(b)?),
            ZapPat(wings, a, b) => ZapPat(wings.clone(), on(a)?, on(b)?),
            _ => return Ok(None),
        }))
    }
}

fn in_arms(
    chapters: &Chapters,
    mut on: impl FnMut(&Hoon) -> Result<Hoon, Failure>,
) -> Result<Chapters, Failure> {
    let mut chapters = chapters.clone();
    for (_, body) in chapters.0.iter_mut().flat_map(|it| &mut it.arms) {
        *body = on(body)?;
    }
    Ok(chapters)
}
