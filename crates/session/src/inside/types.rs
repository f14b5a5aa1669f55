//! `:type`: an expression's type as a mold, and where a name is found.

use builder::Type;
use engine::Failure;
use noun::{Atom, Noun};
use rune::ast::{Hoon, Limb, Rune, Term};

use crate::help::{self, names};
use crate::subject::{IMMUTABLE, Subject};

/// How many hidden meanings of a name are listed.
const MAX_HIDDEN: u64 = 5;

/// The mold, and then comments. `source` is the text that `hoon` was read from.
pub(super) fn lines(
    hoon: &Hoon,
    source: &str,
    whole: &Type,
    subject: &Subject,
) -> Result<Vec<String>, Failure> {
    // A rehearsal checks all that a compilation does, but folds no constants, which runs code.
    let mut steps = usize::MAX;
    let ty = builder::rehearse(whole, &Type::noun(), hoon, &mut steps)
        .map_err(|error| Failure::from(error).at(hoon.span()))?;
    let mut comments = Vec::new();
    if let Some(arms) = help::arms_of(&ty).filter(|arms| !arms.is_empty()) {
        comments.push(format!("arms: {}", arms.join(" ")));
    } else if names::coil(&ty).is_some_and(|coil| coil.wet) {
        comments.push("wet: the product's type follows from each call's argument".to_owned());
    }
    let name = Name::of(hoon, source, whole);
    if let Some(name) = &name {
        comments.extend(name.whereabouts(subject));
    }
    let comments = comments.into_iter().map(|comment| format!("::  {comment}"));
    // Only an example can spell the type of most cores.
    let mold = match help::mold_of(&ty) {
        mold if mold == "core" && name.is_some() => format!("_{}", source.trim()),
        mold => mold,
    };
    Ok([mold].into_iter().chain(comments).collect())
}

/// A name, and what it is looked up in.
struct Name<'a> {
    term: Term,
    skips: u64,
    holder: Type,
    /// The text after the name, such as `.point` or `:by`.
    suffix: &'a str,
}

impl<'a> Name<'a> {
    fn of(hoon: &Hoon, source: &'a str, whole: &Type) -> Option<Name<'a>> {
        let (wing, within) = match hoon.kind() {
            Rune::TisGal(body, holder) => (body.to_wing()?, builder::infer(whole, holder).ok()?),
            _ => (hoon.to_wing()?, whole.clone()),
        };
        let (first, rest) = wing.split_first()?;
        let term = first.name()?.clone();
        let skips = if let Limb::Skip(count, _) = first {
            *count
        } else {
            0
        };
        // After a dot, an arm stands for its core.
        let rest = [&[Limb::Axis(Atom::small(1))], rest].concat();
        let holder = builder::infer(&within, &Rune::Wing(rest).into()).ok()?;
        let spelled = if term.is_zero() {
            "$".to_owned()
        } else {
            term.text()
        };
        let suffix = source
            .trim()
            .trim_start_matches('^')
            .strip_prefix(&spelled)?;
        Some(Name {
            term,
            skips,
            holder,
            suffix,
        })
    }

    fn whereabouts(&self, subject: &Subject) -> Vec<String> {
        let meaning = |skips: u64| {
            let wing = Rune::Wing(vec![Limb::Skip(skips, Some(self.term.clone()))]).into();
            let (ty, formula) = builder::compile(&self.holder, &Type::noun(), &wing).ok()?;
            let place = self.place(&formula, skips, subject);
            let name = if self.term.is_zero() {
                "$".to_owned()
            } else {
                self.term.text()
            };
            let spelled = format!("{}{name}{}", "^".repeat(skips as usize), self.suffix);
            Some(match skips == self.skips {
                true => format!("found as {place}"),
                false => format!("hides {spelled}, {place}: {}", help::mold_of(&ty)),
            })
        };
        (self.skips..=self.skips + MAX_HIDDEN)
            .map_while(meaning)
            .collect()
    }

    /// Reads a place off the formula that reaches it: `[0 axis]`, or `[9 arm 0 axis]`.
    fn place(&self, formula: &Noun, skips: u64, subject: &Subject) -> String {
        let number = |axis| formula.at(axis).and_then(Noun::as_atom).map(Atom::to_ubig);
        let name = self.term.text();
        let holder = match self.suffix.get(1..) {
            Some(holder) => format!("`{holder}`"),
            None => "the subject".to_owned(),
        };
        let is_bare = self.suffix.is_empty();
        match (formula.at(2).and_then(Noun::as_u64), number(3), number(15)) {
            (Some(0), Some(axis), _) if is_bare && skips == 0 && subject.get(&name).is_some() => {
                format!("your binding, at +{axis} of the subject")
            }
            (Some(0), Some(axis), _)
                if is_bare && skips == 0 && IMMUTABLE.contains(&name.as_str()) =>
            {
                format!("a value that Dojo sets, at +{axis} of the subject")
            }
            (Some(0), Some(axis), _) => format!("a leg, at +{axis} of {holder}"),
            (Some(9), _, Some(_)) if is_bare => "an arm of the library".to_owned(),
            (Some(9), _, Some(axis)) if axis == 1u8.into() => format!("an arm of {holder}"),
            (Some(9), _, Some(axis)) => format!("an arm of the core at +{axis} of {holder}"),
            _ => format!("an alias in {holder}"),
        }
    }
}
