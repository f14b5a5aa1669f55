//! Problems and notes as a person reads them: the source with the place marked, a sentence, a hint.

use std::borrow::Cow;
use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use colored::Colorize;

use crate::answer::Problem;
use crate::sources::Place;

/// How much of a long line is kept on either side of the start of the mark, in bytes.
const MARGIN: usize = 200;

/// The text with each control character but the newline spelled as in a cord: `\1b`.
pub(crate) fn safe(text: &str) -> Cow<'_, str> {
    if !text.contains(is_command) {
        return Cow::Borrowed(text);
    }
    let mut spelled = String::with_capacity(text.len());
    for c in text.chars() {
        if is_command(c) {
            spelled.extend(
                c.encode_utf8(&mut [0; 4])
                    .bytes()
                    .map(|byte| format!("\\{byte:02x}")),
            );
        } else {
            spelled.push(c);
        }
    }
    Cow::Owned(spelled)
}

fn is_command(c: char) -> bool {
    c.is_control() && c != '\n'
}

pub(crate) fn note(text: &str) -> String {
    format!("{} {}", "note:".cyan().bold(), safe(text))
}

pub(crate) fn problem(problem: &Problem) -> String {
    let mut group = Group::with_title(Level::ERROR.primary_title(safe(&problem.message)));
    if let Some(place) = &problem.place {
        let (text, mark) = excerpt(place);
        let name = place.source_name().map(|name| safe(&name).into_owned());
        let snippet = Snippet::source(text).line_start(place.line()).path(name);
        group = group.element(snippet.annotation(AnnotationKind::Primary.span(mark)));
    }
    if let Some(hint) = &problem.hint {
        group = group.element(Level::HELP.with_name("hint").message(safe(hint)));
    }
    let coloured = colored::control::SHOULD_COLORIZE.should_colorize();
    let renderer = if coloured {
        Renderer::styled()
    } else {
        Renderer::plain()
    };
    let width = crate::settings::terminal_size().map_or(140, |(columns, _)| columns.max(40));
    renderer.term_width(width).render(&[group])
}

/// The first line of a place, and the mark within it. A tall form is marked to the end of that
/// line only: its rune is what the reader looks for.
fn excerpt(place: &Place) -> (String, Range<usize>) {
    let (before, rest) = place.text.split_at(place.start);
    let before = before.rsplit('\n').next().unwrap_or_default();
    let before = &before[before.ceil_char_boundary(before.len().saturating_sub(MARGIN))..];
    let rest = rest.lines().next().unwrap_or_default();
    let rest = &rest[..rest.floor_char_boundary(MARGIN)];
    let (marked, after) = rest.split_at(place.marked().len().min(rest.len()));
    // One visible character for each control character keeps the column right.
    let visible = |part: &str| part.replace('\t', "→").replace(is_command, "\u{fffd}");
    let (before, marked) = (visible(before), visible(marked));
    let mark = before.len()..before.len() + marked.len();
    ([before, marked, visible(after)].concat(), mark)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn control_characters_are_spelled_out() {
        assert_eq!(safe("a\x1b[2J\u{9b}\r\nb"), "a\\1b[2J\\c2\\9b\\0d\nb");
    }
}
