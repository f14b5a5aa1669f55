//! Guesses the cause of a syntax error from the text around it and what was expected there.

mod habits;
mod literals;
mod structure;

use std::ops::Range;

use super::{Expected, Frontier};
use crate::parse::Context;

pub(super) struct Advice {
    pub hint: String,
    /// A better sentence than "expected this, found that".
    pub message: Option<String>,
    /// A better place to mark than the byte that failed.
    pub range: Option<Range<usize>>,
}

/// The place of a failure.
struct Scene<'a> {
    context: &'a Context<'a>,
    frontier: &'a Frontier,
    before: &'a [u8],
    after: &'a [u8],
    /// The text from the innermost open rune, bracket or quote; empty if there is none.
    open: &'a [u8],
}

pub(super) fn advise(context: &Context, frontier: &Frontier) -> Option<Advice> {
    if let Some((range, refusal)) = frontier.refused.clone() {
        let (message, hint) = refusal.words();
        return Some(Advice {
            hint,
            message: Some(message.to_owned()),
            range: Some(range),
        });
    }
    let (before, after) = context.text.split_at(frontier.offset);
    let open = frontier.open.map_or(&[][..], |at| &context.text[at..]);
    let scene = Scene {
        context,
        frontier,
        before,
        after,
        open,
    };
    let plain = |hint| Advice {
        hint,
        message: None,
        range: None,
    };
    let first = scene.odd_character().or_else(|| scene.quotes());
    first
        .map(plain)
        .or_else(|| {
            literals::advise(
                context.text,
                frontier.offset,
                frontier.expects(Expected::MoreLiteral),
            )
        })
        .or_else(|| scene.terminator())
        .or_else(|| {
            let guesses = [
                Scene::misplaced_rune,
                Scene::foreign_habit,
                Scene::children,
                Scene::brackets,
                Scene::spacing,
                Scene::surplus,
            ];
            guesses.iter().find_map(|guess| guess(&scene)).map(plain)
        })
}

fn text(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).into_owned()
}

fn say(hint: &str) -> Option<String> {
    Some(hint.to_owned())
}

impl Scene<'_> {
    fn expects(&self, expected: Expected) -> bool {
        self.frontier.expects(expected)
    }

    fn expects_token(&self, token: &'static str) -> bool {
        self.expects(Expected::Token(token)) || self.expects(Expected::RestOf(token))
    }

    fn next(&self) -> Option<u8> {
        self.after.first().copied()
    }

    fn last(&self) -> Option<u8> {
        self.before.last().copied()
    }

    fn at_line_end(&self) -> bool {
        matches!(self.next(), None | Some(b'\n'))
    }

    /// The first bytes of what is open, and its line if that is not the line of the failure.
    fn opener(&self, length: usize) -> String {
        let line = |offset| self.context.position(offset).0;
        let name = format!("`{}`", text(&self.open[..length]));
        match self.frontier.open.map(line) {
            Some(opened) if opened != line(self.frontier.offset) => {
                format!("{name} on line {opened}")
            }
            _ => name,
        }
    }
}
