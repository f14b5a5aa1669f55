//! Names, paths and traces, between nouns and text.

use engine::{Failure, Kind, literal};
use noun::limits::Stop;
use noun::{Atom, Noun, UBig};
use pretty::Tank;

/// The head of a cell as text, and its tail.
pub(crate) fn tagged(noun: &Noun) -> Option<(String, &Noun)> {
    let (tag, rest) = noun.as_cell()?;
    Some((tag.as_atom()?.text(), rest))
}

/// The head of a cell as text, or nothing.
pub(crate) fn tag_of(noun: &Noun) -> String {
    tagged(noun).map(|(tag, _)| tag).unwrap_or_default()
}

/// `%name`
pub(crate) fn term(name: &Atom) -> String {
    format!("%{}", name.text())
}

pub(crate) fn ship(name: &Atom) -> String {
    literal::spell("p", name)
}

/// The time from now to a date, rounded up to a second.
pub(crate) fn span(now: &Atom, date: &Atom) -> String {
    let left = date.to_ubig() - date.min(now).to_ubig();
    literal::spell("dr", &(((left + UBig::from(u64::MAX)) >> 64) << 64).into())
}

pub(crate) fn parts(path: &Noun) -> Vec<String> {
    let text = |part: &Noun| part.as_atom().map(Atom::text).unwrap_or_default();
    path.items().map(text).collect()
}

/// `/a/b`
pub(crate) fn path_text(path: &Noun) -> String {
    format!("/{}", parts(path).join("/"))
}

/// The path of some parts followed by another path.
pub(crate) fn path_onto(parts: &[&str], rest: Noun) -> Noun {
    Noun::list_onto(parts.iter().map(|&part| part.into()), rest)
}

pub(crate) fn path(parts: &[&str]) -> Noun {
    path_onto(parts, Noun::NULL)
}

pub(crate) fn leaf(text: &str) -> Result<Noun, Stop> {
    Tank::leaf(text).to_noun()
}

/// A failure's lines as a `$tang`, which has the last line first.
pub(crate) fn tang(failure: &Failure) -> Result<Noun, Stop> {
    let tanks = failure.tanks.iter().rev().map(Tank::to_noun);
    Ok(Noun::list(tanks.collect::<Result<Vec<_>, _>>()?))
}

/// The tanks of a `$tang`, as they stand in it.
pub(crate) fn tanks(tang: &Noun) -> Result<Vec<Tank>, Failure> {
    Ok(tang
        .items()
        .map(Tank::from_noun)
        .collect::<Result<_, _>>()?)
}

/// A failure in one line, with its place.
pub(crate) fn summary(failure: &Failure) -> String {
    let diagnostic = &failure.diagnostic;
    let place = diagnostic.place.as_ref().and_then(|place| {
        let name = place.source_name()?;
        Some(format!("{name}:{}:{}: ", place.line(), place.column()))
    });
    place.unwrap_or_default() + &diagnostic.message
}

/// For a noun that is not of the mold that its type promised, which takes a cast around the types.
pub(crate) fn malformed(what: &str) -> Failure {
    Failure::new(Kind::Crash, format!("{what} is not of its mold"))
}

/// Separates a failure that an agent's caller is told of from a limit, which ends the input.
pub(crate) fn caught<T>(result: Result<T, Failure>) -> Result<Result<T, Failure>, Failure> {
    match result {
        Err(failure) if failure.diagnostic.kind == Kind::Limit => Err(failure),
        other => Ok(other),
    }
}
