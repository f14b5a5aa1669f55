//! A sentence and a hint for a crash at run time, from its trace and the code at its place.

mod advice;

use noun::Noun;
use noun::limits::Stop;
use pretty::Tank;
use rune::ast::Span;

use crate::diagnostic::{Diagnostic, Kind};
use crate::place::Place;
use crate::{lexer, texts};
use advice::*;

/// The lines of the crash's trace, in the order in which they print, and its cause.
pub(crate) fn explain(crash: &nock::Crash) -> Result<(Vec<Tank>, Diagnostic), Stop> {
    let mut tanks = prelude::trace_tanks(crash)?;
    tanks.reverse();
    let last_line = tanks
        .last()
        .map(pretty::flat)
        .transpose()?
        .unwrap_or_default();
    let place = crash
        .site
        .and_then(|site| texts::locate(Span::from_site(site)));
    let diagnostic = match place.as_ref().and_then(mold_around) {
        // The mold is seldom at fault. With no caller known, the input itself gets the mark.
        Some(mold) if last_line != "nest-fail" => Diagnostic {
            hint: Some(WRONG_SHAPE.2.to_owned()),
            place: caller(crash),
            ..Diagnostic::new(
                Kind::Crash,
                format!("the mold `{mold}` was given a noun of another shape"),
            )
        },
        _ => {
            let (message, hint) = words(&last_line, place.as_ref());
            Diagnostic {
                hint: Some(hint),
                place,
                ..Diagnostic::new(Kind::Crash, message)
            }
        }
    };
    Ok((tanks, diagnostic))
}

fn words(last_line: &str, place: Option<&Place>) -> (String, String) {
    let (code, text) = place.map_or(("", ""), |place| (place.marked(), &place.text));
    let arm = lexer::words(code).next().unwrap_or_default();
    if let Some(mold) = code.strip_prefix("!<").and_then(first_child) {
        let hint = "`-need` above is that type, and `-have` the type of what the vase holds";
        return (
            format!("what this vase holds does not fit `{mold}`"),
            hint.into(),
        );
    }
    let is_decoder = DECODERS.contains(&arm) && text.contains("dejs");
    let is_mold = MOLD_STARTS.iter().any(|start| code.starts_with(start));
    let advice = (BY_MESSAGE.iter().find(|advice| advice.0 == last_line))
        .or_else(|| BY_RUNE.iter().find(|advice| code.starts_with(advice.0)))
        .or_else(|| is_positional(code).then_some(&NO_SUCH_PART))
        .or_else(|| BY_ARM.iter().find(|advice| advice.0 == arm))
        .or_else(|| is_decoder.then_some(&WRONG_JSON))
        .or_else(|| (is_mold || MOLD_BUILDERS.contains(&arm)).then_some(&WRONG_SHAPE));
    match (
        advice,
        prelude::help(arm).filter(|_| code.starts_with(['(', '%'])),
    ) {
        (Some((_, message, hint)), _) => ((*message).into(), (*hint).into()),
        (None, Some(help)) => ("this call crashed".into(), format!("`{arm}`: {help}")),
        (None, None) => ("this crashed while it ran".into(), TRACE_IT.into()),
    }
}

/// What follows a rune, up to its second child.
fn first_child(code: &str) -> Option<&str> {
    let code = code.strip_prefix('(').unwrap_or(code).trim_start();
    let mut depth = 0;
    let ends = |it: char| {
        depth += i32::from("([".contains(it)) - i32::from(")]".contains(it));
        depth == 0 && it.is_whitespace()
    };
    Some(&code[..code.find(ends)?]).filter(|mold| !mold.contains('\n'))
}

/// The name of the `+$` arm in which a place lies.
fn mold_around(place: &Place) -> Option<&str> {
    let (_, arm) = place.text[..place.start].rsplit_once("+$  ")?;
    let is_open = !["++  ", "\n--", "  --"].iter().any(|end| arm.contains(end));
    arm.split_whitespace().next().filter(|_| is_open)
}

/// The innermost expression of a file's trace that is no part of a mold.
fn caller(crash: &nock::Crash) -> Option<Place> {
    let spots = crash.trace.iter().filter(|(tag, _)| *tag == "spot".into());
    let mut places = spots.filter_map(|(_, spot)| place_of(spot));
    places.find(|place| mold_around(place).is_none())
}

fn place_of(spot: &Noun) -> Option<Place> {
    let [path, start, end] = spot.as_tuple()?;
    let parts: Vec<_> = path
        .items()
        .filter_map(|part| Some(part.as_atom()?.text()))
        .collect();
    let (extension, stem) = parts.split_last()?;
    let whole = texts::newest_of(&format!("{}.{extension}", stem.join("/")))?;
    let offset = |hair: &Noun| {
        let (line, column) = hair.as_cell()?;
        let above = whole
            .text
            .split_inclusive('\n')
            .take(line.as_u64()?.checked_sub(1)? as usize);
        let offset = above.map(str::len).sum::<usize>() + column.as_u64()?.checked_sub(1)? as usize;
        Some(offset).filter(|offset| whole.text.is_char_boundary(*offset))
    };
    let (start, end) = (offset(start)?, offset(end)?);
    (start <= end).then_some(Place {
        start,
        end,
        ..whole
    })
}

/// Whether code is a wing such as `-.a` or `+6`, which calls nothing.
fn is_positional(code: &str) -> bool {
    let wing = code.split(':').next().unwrap_or_default();
    let is_step = |limb: &str| {
        matches!(
            limb.as_bytes(),
            [b'-' | b'+', ..] | [b'&' | b'|', b'0'..=b'9', ..]
        )
    };
    !wing.contains(['(', ' ', '\n', '$']) && wing.split('.').any(is_step)
}
