//! What may be typed at the cursor: names, wings, imports and runes.

use std::collections::HashSet;
use std::ops::Range;

use builder::Type;
use engine::lexer::{self, Class};
use session::help;

use crate::context::Context;
use crate::mention::{Mention, line_around};
use crate::names;

/// With more than this, the editor asks again as more is typed.
const MOST_OFFERS: usize = 200;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Offer {
    Arm,
    Face,
    File,
    Rune,
}

#[non_exhaustive]
pub struct Completion {
    pub offer: Offer,
    pub text: String,
    /// What the typed text must match, where that is not the text: `point.x` gives `x.point`.
    pub typed_as: Option<String>,
    pub detail: String,
}

/// The best first.
#[derive(Default)]
#[non_exhaustive]
pub struct Completions {
    /// What each replaces.
    pub range: Range<usize>,
    pub items: Vec<Completion>,
}

impl Completion {
    fn new(offer: Offer, text: impl Into<String>) -> Completion {
        Completion {
            offer,
            text: text.into(),
            typed_as: None,
            detail: String::new(),
        }
    }
}

pub(crate) fn complete(context: &Context, offset: usize) -> Completions {
    let text = context.text();
    let line = line_around(text, offset);
    let before = &text[line.start..offset];
    let last = lexer::tokens(before).last();
    let in_prose = last.is_some_and(|token| match token.class {
        Class::Comment => true,
        Class::Text => !token
            .text
            .rsplit('}')
            .next()
            .is_some_and(|rest| rest.contains('{')),
        _ => false,
    });
    let start_of = |more: &str| {
        let within = |c: char| u8::try_from(c).is_ok_and(lexer::is_name_byte) || more.contains(c);
        line.start + before.trim_end_matches(within).len()
    };
    let word = before.rsplit([' ', '(', '[']).next().unwrap_or_default();
    let is_rune = matches!(word.len(), 1 | 2) && word.bytes().all(|it| it.is_ascii_punctuation());
    let (start, mut items) = if in_prose {
        return Completions::default();
    } else if let Some(found) = imported(context, offset, start_of("/")) {
        found
    } else if is_rune {
        (offset - word.len(), runes())
    } else {
        let wing = &text[start_of(".:")..offset];
        let start = offset
            - wing
                .trim_start_matches(|c: char| !c.is_ascii_lowercase())
                .len();
        (start, wings(context, start..offset).unwrap_or_default())
    };
    let (typed, mut seen) = (&text[start..offset], HashSet::new());
    items.retain(|it| {
        it.typed_as.as_ref().unwrap_or(&it.text).starts_with(typed) && seen.insert(it.text.clone())
    });
    items.truncate(MOST_OFFERS);
    Completions {
        range: start..offset,
        items,
    }
}

fn runes() -> Vec<Completion> {
    let offer = |rune: help::Rune| Completion {
        detail: format!("{}: {}", rune.name, rune.summary),
        ..Completion::new(Offer::Rune, rune.symbol)
    };
    help::runes().map(offer).collect()
}

/// The files that an import at the cursor can name.
fn imported(context: &Context, offset: usize, start: usize) -> Option<(usize, Vec<Completion>)> {
    let mut lines = context.text()[..offset].rsplit('\n');
    // A list of imports goes on after a comma.
    let (mut first, mut above) = (lines.next()?, lines);
    while first.starts_with(' ') {
        first = above.next().filter(|line| line.trim_end().ends_with(','))?;
    }
    let hyphenated = |folder: &str| {
        let files = context.desk.hoon_under(folder).into_iter();
        files.map(|name| name.replace('/', "-")).collect::<Vec<_>>()
    };
    let names = match first.get(..4)? {
        "/+  " => hyphenated("lib"),
        "/-  " => hyphenated("sur"),
        "/%  " | "/$  " | "/*  " if context.text()[..start].ends_with('%') => hyphenated("mar"),
        "/=  " if context.text()[start..offset].starts_with('/') => context
            .desk
            .hoon_under("")
            .iter()
            .map(|name| format!("/{name}"))
            .collect(),
        _ => return None,
    };
    let items = names
        .into_iter()
        .map(|name| Completion::new(Offer::File, name));
    Some((start, items.collect()))
}

/// The names in scope, and the wings of two limbs that start as `typed` does.
fn wings(context: &Context, typed: Range<usize>) -> Option<Vec<Completion>> {
    let text = context.text();
    let end = typed.end
        + text[typed.end..]
            .bytes()
            .take_while(|it| lexer::is_name_byte(*it))
            .count();
    let mention = Mention::unfinished(text, typed.start..end);
    let (_, holder) = context.holder(&mention)?;
    let (typed, near) = (&text[typed], visible(&holder));
    let mut items: Vec<Completion> = near
        .iter()
        .map(|(name, offer)| Completion::new(*offer, name))
        .collect();
    // The line may bind names that no tree has yet.
    let line = &text[line_around(text, mention.range.start).start..mention.range.start];
    let on_line = Mention::all(line).filter(Mention::binds);
    items.splice(
        ..0,
        on_line.map(|it| Completion::new(Offer::Face, it.name())),
    );
    if typed.is_empty() || !mention.rest().is_empty() {
        return Some(with_help(items));
    }
    let faces = near.iter().filter(|(_, offer)| *offer == Offer::Face);
    for (face, _) in faces {
        items.extend(inside(&holder, face, typed));
    }
    let in_library = engine::library_arms().filter(|arm| arm.wing.contains(':'));
    items.extend(
        in_library
            .filter(|arm| arm.wing.starts_with(typed))
            .map(|arm| Completion::new(Offer::Arm, arm.wing)),
    );
    let mut items = with_help(items);
    if mention.before().ends_with("~(") {
        items.retain(|item| item.text.contains(':') || item.offer == Offer::Arm);
        items
            .iter_mut()
            .for_each(|item| item.text = item.text.replacen(':', " ", 1));
    }
    Some(items)
}

/// `arm:face` for a core, and `name.face` for anything else.
fn inside(holder: &Type, face: &str, typed: &str) -> Vec<Completion> {
    let Some(meaning) = names::meaning(holder, face, 0) else {
        return Vec::new();
    };
    let is_reversed = typed
        .strip_prefix(face)
        .is_some_and(|rest| rest.starts_with('.'));
    let (names, offer, joint) = match help::arms_of(&meaning.ty) {
        Some(arms) => (arms, Offer::Arm, ':'),
        None => (
            visible(&meaning.ty)
                .into_iter()
                .map(|(name, _)| name)
                .collect(),
            Offer::Face,
            '.',
        ),
    };
    let wing = |name: String| Completion {
        typed_as: is_reversed.then(|| format!("{face}.{name}")),
        ..Completion::new(offer, format!("{name}{joint}{face}"))
    };
    names.into_iter().map(wing).collect()
}

/// Nearest first.
fn visible(ty: &Type) -> Vec<(String, Offer)> {
    let names = builder::names_in(ty).into_iter();
    let names = names.filter(|name| name.hidden_by.is_none() && !name.name.is_zero());
    names
        .map(|it| {
            (
                it.name.text(),
                if it.is_arm { Offer::Arm } else { Offer::Face },
            )
        })
        .collect()
}

/// Adds the library's comment to each arm whose name nothing nearer has.
fn with_help(mut items: Vec<Completion>) -> Vec<Completion> {
    let mut help: std::collections::HashMap<_, _> = engine::library_arms()
        .map(|arm| (arm.wing, arm.help))
        .collect();
    for item in items
        .iter_mut()
        .rev()
        .filter(|item| item.offer == Offer::Arm)
    {
        item.detail = help
            .remove(item.text.as_str())
            .unwrap_or_default()
            .to_owned();
    }
    items
}
