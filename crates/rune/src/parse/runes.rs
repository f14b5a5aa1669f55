//! The regular forms of expressions: for each rune, the children that it takes.

use nom::Parser;
use nom::branch::alt;
use nom::combinator::opt;
use nom::multi::separated_list1;
use nom::sequence::{preceded, terminated};

use super::expression::{hoon_from, spec_from, wide_spec};
use super::input::{Input, Mode, Parsed};
use super::layout::{Body, Child, Children, Form, rune_with};
use super::lexical::{closer, enclosed, gap, name, spaced, token};
use super::{arms, branches, hints, molds, wide_core, wings};
use crate::ast::Rune::{self, *};
use crate::ast::{Hoon, Term};
use crate::error::Expected;

pub(super) fn rune(input: Input, allowed: Form) -> Parsed<Hoon> {
    let (Some(family), second) = (input.peek(), input.peek_at(1).unwrap_or(0)) else {
        return input.miss(Expected::Expression);
    };
    let body = match family {
        b'|' if input.lenient() && wide_core::is_ahead(input) => {
            return wide_core::core(input, allowed);
        }
        b'|' => bar(second),
        b'$' if second != b';'
            && let Some(body) = molds::buc(second) =>
        {
            let (rest, spec) = spec_from(input, rune_with(input, allowed, body))?;
            return hoon_from(input, Ok((rest, KetCol(spec))));
        }
        b'$' => buc(second),
        b'%' => cen(second),
        b':' => col(second),
        b'.' => dot(second),
        b'^' => ket(second),
        b'~' => hints::sig(second),
        b';' => mic(second),
        b'=' => tis(second),
        b'?' => wut(second),
        b'!' if second == b':' => return rune_with(input, allowed, |c| traced(c, true)),
        b'!' if second == b'.' => return rune_with(input, allowed, |c| traced(c, false)),
        b'!' => zap(second),
        _ => return input.miss(Expected::Expression),
    };
    match body {
        Some(body) => hoon_from(input, rune_with(input, allowed, body)),
        None => input.skip(1).miss(Expected::Nothing),
    }
}

fn bar(second: u8) -> Option<Body<Rune>> {
    Some(match second {
        b'$' => |c| Ok(BarBuc(c.in_form(parameters)?, c.spec()?)),
        b'%' => |c| Ok(BarCen(None, c.in_form(arms::chapters)?)),
        b'*' => |c| Ok(BarTar(c.spec()?, c.hoon()?)),
        b'-' => |c| Ok(BarHep(c.hoon()?)),
        b'.' => |c| Ok(BarDot(c.hoon()?)),
        b':' => |c| Ok(BarCol(c.hoon()?, c.hoon()?)),
        b'=' => |c| Ok(BarTis(c.spec()?, c.hoon()?)),
        b'?' => |c| Ok(BarWut(c.hoon()?)),
        b'@' => |c| Ok(BarPat(None, c.in_form(arms::chapters)?)),
        b'^' => |c| Ok(BarKet(c.hoon()?, c.in_form(arms::chapters)?)),
        b'_' => |c| {
            let (sample, (aliases, arms)) = (c.spec()?, c.plain().in_form(arms::door)?);
            Ok(BarCab(sample, aliases, arms))
        },
        b'~' => |c| Ok(BarSig(c.spec()?, c.hoon()?)),
        _ => return None,
    })
}

/// The names after `|$`: `a`, `[a b]`, or in tall form `a  b  ==`.
fn parameters(form: Form, input: Input) -> Parsed<Vec<Term>> {
    let (mut bracketed, one) = (
        enclosed("[", spaced(name), "]"),
        name.map(|name| vec![name]),
    );
    match form {
        _ if input.sees("[") => bracketed(input),
        Form::Tall => alt((terminated(separated_list1(gap, name), closer), one)).parse(input),
        Form::Wide => { one }.parse(input),
    }
}

/// The `$` runes that are not structures.
fn buc(second: u8) -> Option<Body<Rune>> {
    Some(match second {
        b',' => |c| Ok(KetCol(c.spec()?)),
        b'.' => |c| Ok(KetTar(c.spec()?)),
        _ => return None,
    })
}

fn cen(second: u8) -> Option<Body<Rune>> {
    Some(match second {
        b'*' => |c| Ok(CenTar(c.plain().wing()?, c.hoon()?, c.changes()?)),
        b'+' => |c| Ok(CenLus(c.hoon()?, c.hoon()?, c.hoon()?)),
        b'-' => |c| Ok(CenHep(c.hoon()?, c.hoon()?)),
        b'.' => |c| Ok(CenDot(c.hoon()?, c.hoon()?)),
        b':' => |c| Ok(CenCol(c.hoon()?, c.hoons()?)),
        b'=' => |c| Ok(CenTis(c.plain().wing()?, c.changes()?)),
        b'^' => |c| Ok(CenKet(c.hoon()?, c.hoon()?, c.hoon()?, c.hoon()?)),
        b'_' => |c| Ok(CenCab(c.plain().wing()?, c.changes()?)),
        b'~' => |c| Ok(CenSig(c.plain().wing()?, c.hoon()?, vec![c.hoon()?])),
        _ => return None,
    })
}

fn col(second: u8) -> Option<Body<Rune>> {
    Some(match second {
        b'*' => |c| Ok(ColTar(c.hoons()?)),
        b'+' => |c| Ok(ColLus(c.hoon()?, c.hoon()?, c.hoon()?)),
        b'-' => |c| Ok(ColHep(c.hoon()?, c.hoon()?)),
        b'^' => |c| Ok(ColKet(c.hoon()?, c.hoon()?, c.hoon()?, c.hoon()?)),
        b'_' => |c| Ok(ColCab(c.hoon()?, c.hoon()?)),
        b'~' => |c| Ok(ColSig(c.hoons()?)),
        _ => return None,
    })
}

fn dot(second: u8) -> Option<Body<Rune>> {
    Some(match second {
        b'*' => |c| Ok(DotTar(c.hoon()?, c.hoon()?)),
        b'+' => |c| Ok(DotLus(c.hoon()?)),
        b'=' => |c| Ok(DotTis(c.hoon()?, c.hoon()?)),
        b'?' => |c| Ok(DotWut(c.hoon()?)),
        b'^' => |c| Ok(DotKet(c.plain().spec()?, ColTar(c.hoons()?).into())),
        _ => return None,
    })
}

fn ket(second: u8) -> Option<Body<Rune>> {
    Some(match second {
        b'&' => |c| Ok(KetPam(c.hoon()?)),
        b'*' => |c| Ok(KetTar(c.spec()?)),
        b'+' => |c| Ok(KetLus(c.hoon()?, c.hoon()?)),
        b'-' => |c| Ok(KetHep(c.spec()?, c.hoon()?)),
        b'.' => |c| Ok(KetDot(c.hoon()?, c.hoon()?)),
        b':' => |c| Ok(KetCol(c.spec()?)),
        b'=' => |c| Ok(KetTis(c.skin()?, c.hoon()?)),
        b'?' => |c| Ok(KetWut(c.hoon()?)),
        b'|' => |c| Ok(KetBar(c.hoon()?)),
        b'~' => |c| Ok(KetSig(c.hoon()?)),
        _ => return None,
    })
}

fn mic(second: u8) -> Option<Body<Rune>> {
    Some(match second {
        b'/' => |c| Ok(MicFas(c.hoon()?)),
        b':' => |c| Ok(MicCol(c.hoon()?, c.hoons()?)),
        b';' => |c| Ok(MicMic(c.spec()?, c.hoon()?)),
        b'<' => |c| Ok(MicGal(c.spec()?, c.hoon()?, c.hoon()?, c.hoon()?)),
        b'~' => |c| Ok(MicSig(c.hoon()?, c.hoons()?)),
        _ => return None,
    })
}

fn tis(second: u8) -> Option<Body<Rune>> {
    Some(match second {
        b'*' => |c| {
            let alias = c
                .plain()
                .take(|input| (name, opt(preceded(token("="), wide_spec))).parse(input))?;
            Ok(TisTar(
                alias,
                c.in_form(Form::undocumented_hoon)?,
                c.hoon()?,
            ))
        },
        b'+' => |c| Ok(TisLus(c.hoon()?, c.hoon()?)),
        b',' => |c| Ok(TisCom(c.hoon()?, c.hoon()?)),
        b'-' => |c| Ok(TisHep(c.hoon()?, c.hoon()?)),
        b'.' => |c| Ok(TisDot(c.wing()?, c.hoon()?, c.hoon()?)),
        b'/' => |c| Ok(TisFas(c.variable()?, c.hoon()?, c.hoon()?)),
        b':' => |c| Ok(TisCol(c.changes()?, c.hoon()?)),
        b';' => |c| Ok(TisMic(c.variable()?, c.hoon()?, c.hoon()?)),
        b'<' => |c| Ok(TisGal(c.hoon()?, c.hoon()?)),
        b'>' => |c| Ok(TisGar(c.hoon()?, c.hoon()?)),
        b'?' => |c| Ok(TisWut(c.wing()?, c.hoon()?, c.hoon()?, c.hoon()?)),
        b'^' => |c| {
            Ok(TisKet(
                c.plain().variable()?,
                c.wing()?,
                c.hoon()?,
                c.hoon()?,
            ))
        },
        b'|' => |c| Ok(TisBar(c.spec()?, c.hoon()?)),
        b'~' => |c| Ok(TisSig([vec![c.hoon()?], c.hoons()?].concat())),
        _ => return None,
    })
}

fn wut(second: u8) -> Option<Body<Rune>> {
    Some(match second {
        b'!' => |c| Ok(WutZap(c.hoon()?)),
        b'#' => branches::fits_skin,
        b'&' => |c| Ok(WutPam(c.hoons()?)),
        b'+' => branches::switch_with_default,
        b'-' => branches::switch,
        b'.' => |c| Ok(WutDot(c.hoon()?, c.hoon()?, c.hoon()?)),
        b':' => |c| Ok(WutCol(c.hoon()?, c.hoon()?, c.hoon()?)),
        b'<' => |c| Ok(WutGal(c.hoon()?, c.hoon()?)),
        b'=' => branches::fits_spec,
        b'>' => |c| Ok(WutGar(c.hoon()?, c.hoon()?)),
        b'@' => |c| branches::fork(c, WutPat),
        b'^' => |c| branches::fork(c, WutKet),
        b'|' => |c| Ok(WutBar(c.hoons()?)),
        b'~' => |c| branches::fork(c, WutSig),
        _ => return None,
    })
}

fn zap(second: u8) -> Option<Body<Rune>> {
    Some(match second {
        b',' => |c| Ok(ZapCom(c.hoon()?, c.hoon()?)),
        b';' => |c| Ok(ZapMic(c.hoon()?, c.hoon()?)),
        b'<' => |c| Ok(ZapGal(c.spec()?, c.hoon()?)),
        b'=' => |c| Ok(ZapTis(c.hoon()?)),
        b'>' => |c| Ok(ZapGar(c.hoon()?)),
        b'?' => |c| Ok(ZapWut(c.take(hints::versions)?, c.hoon()?)),
        b'@' => |c| Ok(ZapPat(c.take(wings::chain)?, c.hoon()?, c.hoon()?)),
        _ => return None,
    })
}

/// `!:` and `!.` leave no node: they turn spots on or off for their child.
fn traced(children: &mut Children, debug: bool) -> Child<Hoon> {
    children.in_form(|form, input| {
        input.in_mode(
            Mode {
                debug,
                ..input.mode
            },
            |input| form.hoon(input),
        )
    })
}
