//! Diagnostics and notes as a person reads them: the source with the place marked, a sentence, a hint.

use std::borrow::Cow;
use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use engine::{Diagnostic, Place};

/// How much of a long line is kept on either side of the start of the mark, in bytes.
const MARGIN: usize = 200;

/// A narrower terminal is left to wrap lines itself.
const MIN_COLUMNS: usize = 40;

/// The columns that the renderer puts before a sentence and before a hint, with room to spare.
const TITLE_INDENT: usize = 8;
const HINT_INDENT: usize = 14;

/// Where a report is shown.
#[derive(Clone, Copy, Default)]
pub struct Medium {
    /// The width of the terminal, if it is one.
    pub columns: Option<usize>,
    /// Whether it takes a terminal's escapes for colour.
    pub coloured: bool,
}

/// The text with each control character but the newline spelled as in a cord: `\1b`.
pub fn safe(text: &str) -> Cow<'_, str> {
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

/// Whether a terminal obeys the character instead of showing it: a control, or one of those that
/// reorder text or break its line.
pub fn is_command(c: char) -> bool {
    let reorders = matches!(
        c,
        '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{206f}'
    );
    reorders || c.is_control() && c != '\n'
}

/// Safe prose, broken between words if it is for a terminal.
pub fn wrap(text: &str, indent: usize, medium: Medium) -> String {
    let text = safe(text);
    let Some(columns) = medium.columns else {
        return text.into_owned();
    };
    let margin = " ".repeat(if text.starts_with(' ') { 4 } else { 0 });
    let options = textwrap::Options::new(columns.max(MIN_COLUMNS) - indent)
        .subsequent_indent(&margin)
        .word_splitter(textwrap::WordSplitter::NoHyphenation);
    textwrap::fill(&text, options)
}

pub fn note(text: &str, medium: Medium) -> String {
    match medium.coloured {
        true => format!("\x1b[1;36mnote:\x1b[0m {}", safe(text)),
        false => format!("note: {}", safe(text)),
    }
}

pub fn diagnostic(diagnostic: &Diagnostic, medium: Medium) -> String {
    let mut group = Group::with_title(Level::ERROR.primary_title(wrap(
        &diagnostic.message,
        TITLE_INDENT,
        medium,
    )));
    if let Some(place) = &diagnostic.place {
        let (text, mark) = excerpt(place);
        let name = place.source_name().map(|name| safe(&name).into_owned());
        let snippet = Snippet::source(text).line_start(place.line()).path(name);
        group = group.element(snippet.annotation(AnnotationKind::Primary.span(mark)));
    }
    if let Some(hint) = &diagnostic.hint {
        group = group.element(Level::HELP.with_name("hint").message(wrap(
            hint,
            HINT_INDENT,
            medium,
        )));
    }
    let renderer = if medium.coloured {
        Renderer::styled()
    } else {
        Renderer::plain()
    };
    let width = medium
        .columns
        .map_or(140, |columns| columns.max(MIN_COLUMNS));
    renderer.term_width(width).render(&[group])
}

/// The first line of a place, and the mark within it. A tall form is marked to the end of that
/// line only: its rune is what the reader looks for.
fn excerpt(place: &Place) -> (String, Range<usize>) {
    let (before, rest) = place.text.split_at(place.start);
    let before = before.rsplit('\n').next().unwrap_or_default();
    let (cut, before) =
        before.split_at(before.ceil_char_boundary(before.len().saturating_sub(MARGIN)));
    let rest = rest.lines().next().unwrap_or_default();
    let rest = &rest[..rest.floor_char_boundary(MARGIN)];
    let (marked, after) = rest.split_at(place.marked().len().min(rest.len()));
    // One visible character for each control character keeps the column right.
    let visible = |part: &str| part.replace('\t', "→").replace(is_command, "\u{fffd}");
    // The renderer counts the column, and leaves out a long blank margin.
    let before = " ".repeat(cut.chars().count()) + &visible(before);
    let marked = visible(marked);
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
