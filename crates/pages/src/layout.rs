//! Compares printed output, layout aside: the same value breaks into other lines at other widths.

use crate::pattern::pattern;
use crate::shape::Nesting;

/// A line at least this long may have been broken anywhere, by a terminal or an editor.
const WRAPPED_LINE: usize = 60;

/// How many of the page's lines show `printed`, if the page starts with it.
pub(crate) fn lines_showing(page: &[String], printed: &[String]) -> Option<usize> {
    let (mut shown, mut wanted) = (marks(page).peekable(), marks(printed).peekable());
    let mut last: Option<Mark> = None;
    while let Some(want) = wanted.peek().copied() {
        let show = *shown.peek()?;
        if show.character == want.character {
            if last.is_some_and(|last| !same_space(last.character, show, want)) {
                return None;
            }
            last = shown.next();
            wanted.next();
        } else if want.follows_break() && is_joint(show.character) {
            last = shown.next();
        } else if show.follows_break() && is_joint(want.character) {
            last = last.map(|last| Mark {
                character: want.character,
                ..last
            });
            wanted.next();
        } else {
            return None;
        }
    }
    match (last, shown.peek()) {
        (Some(last), Some(next)) if last.line == next.line => None,
        _ => Some(last.map_or(0, |last| last.line + 1)),
    }
}

/// The text as it would print on one line, so that equal output has an equal outline.
pub(crate) fn outline(text: &str) -> String {
    let tall_face = pattern!(r"(?m)^([ \[]*  [a-z][a-z0-9-]*) *\n\s*([^\sa-z|]|[a-z]+[=(])");
    let text = tall_face.replace_all(text, "$1=$2");
    let mut result = String::new();
    let mut nesting = Nesting::default();
    let mut spaced = false;
    for character in text.chars() {
        let quoted = nesting.in_quotes() && character != '\n';
        nesting.read(character);
        if !quoted && character.is_whitespace() {
            spaced = true;
            continue;
        }
        let last = result.chars().next_back();
        if std::mem::take(&mut spaced) && last.is_some_and(|it| !is_snug(it, character)) {
            result.push(' ');
        }
        result.push(character);
    }
    result
}

/// What joins a face or a label to its value on one line, and is left out over several.
fn is_joint(character: char) -> bool {
    matches!(character, '=' | '.' | '/')
}

/// Whether space between these two characters means nothing.
fn is_snug(before: char, after: char) -> bool {
    matches!(before, '[' | '(' | '{' | '<' | '|') || matches!(after, ']' | ')' | '}' | '>' | '|')
}

fn same_space(before: char, show: Mark, want: Mark) -> bool {
    match (show.space, want.space) {
        (Space::Width(shown), Space::Width(wanted)) if want.quoted => shown == wanted,
        (Space::Break { wrapped: true }, _) => true,
        (Space::Width(0), Space::Width(0)) => true,
        (Space::Width(0), _) | (_, Space::Width(0)) => {
            let breaks = show.follows_break() || want.follows_break();
            is_snug(before, want.character) || (breaks && is_joint(before))
        }
        _ => true,
    }
}

/// A visible character and the space before it.
#[derive(Clone, Copy)]
struct Mark {
    character: char,
    space: Space,
    quoted: bool,
    line: usize,
}

#[derive(Clone, Copy)]
enum Space {
    Width(usize),
    Break { wrapped: bool },
}

impl Mark {
    fn follows_break(self) -> bool {
        matches!(self.space, Space::Break { .. })
    }
}

fn marks(lines: &[String]) -> impl Iterator<Item = Mark> {
    lines.iter().enumerate().flat_map(|(line, text)| {
        let above = line.checked_sub(1).map_or(0, |it| lines[it].len());
        let mut space = Space::Break {
            wrapped: above >= WRAPPED_LINE,
        };
        let mut nesting = Nesting::default();
        text.chars().filter_map(move |character| {
            let quoted = nesting.in_quotes();
            nesting.read(character);
            if character.is_whitespace() {
                if let Space::Width(width) = &mut space {
                    *width += 1;
                }
                return None;
            }
            Some(Mark {
                character,
                space: std::mem::replace(&mut space, Space::Width(0)),
                quoted,
                line,
            })
        })
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check(page: &str, printed: &str) -> Option<usize> {
        let lines = |text: &str| text.lines().map(String::from).collect::<Vec<_>>();
        lines_showing(&lines(page), &lines(printed))
    }

    #[test]
    fn other_line_breaks_are_the_same_output() {
        let (wide, tall) = ("[a=1 b=~[2 3]]", "[ a=1\n    b\n  ~[\n    2\n    3\n  ]\n]");
        assert_eq!(check(wide, tall), Some(1));
        assert_eq!(check(tall, wide), Some(7));
        assert_eq!(check("-need\n  [@ @]", "-need.[@ @]"), Some(2));
        assert_eq!(check("4\nProse", "4"), Some(1));
        let long = "1".repeat(90);
        let wrapped = format!("{}\n{}", &long[..80], &long[80..]);
        assert_eq!(check(&wrapped, &long), Some(2));
    }

    #[test]
    fn space_that_means_something_counts() {
        for (page, printed) in [
            ("[12 3]", "[1 23]"),
            ("[1\n2]", "[12]"),
            ("'a b'", "'a  b'"),
            ("\"[ a]\"", "\"[a]\""),
            ("[a 1]", "[a=1]"),
            ("[1 .2]", "[1.2]"),
            ("42", "4"),
            ("4", "42"),
        ] {
            assert_eq!(check(page, printed), None, "{page}");
        }
    }
}
