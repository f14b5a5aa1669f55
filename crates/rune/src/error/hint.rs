//! Guesses the cause of a syntax error from the text around it and what was expected there.

use std::ops::Range;

use super::rune_shape::{Ending, shape_of};
use super::{Expected, Frontier, first_char, literal_hint};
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
            hint: hint.to_owned(),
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
        .or_else(|| literal_hint::advise(context.text, frontier.offset))
        .or_else(|| {
            let guesses = [
                Scene::misplaced_rune,
                Scene::terminator,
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

    fn in_wide_rune(&self) -> bool {
        shape_of(self.open).is_some() && self.open.get(2) == Some(&b'(')
    }

    /// The bracket that would close what is open, and the length of the opener.
    fn awaited_bracket(&self) -> Option<(char, usize)> {
        match self.open.first()? {
            _ if self.in_wide_rune() => Some((')', 3)),
            b'(' => Some((')', 1)),
            b'[' => Some((']', 1)),
            b'{' => Some(('}', 1)),
            b'<' => Some(('>', 1)),
            b'>' => Some(('<', 1)),
            _ => None,
        }
    }

    fn in_quotes(&self) -> bool {
        matches!(self.open.first(), Some(b'\'' | b'"'))
    }

    fn odd_character(&self) -> Option<String> {
        match first_char(self.after)? {
            '\t' if self.in_quotes() => say("A tab in a string is written `\\09`."),
            '\t' => say("Hoon has no tabs, not even in comments: use spaces."),
            '\r' => say("Lines of Hoon end in a line feed alone, without a carriage return."),
            '\u{a0}' => say("This is a no-break space, as web pages use: type an ordinary one."),
            '‘' | '’' | '“' | '”' => {
                say("This is a curly quote, as word processors use: type `'` or `\"`.")
            }
            '–' | '—' | '−' => {
                say("This is a typographic dash: type `-`, or `--` to end a core.")
            }
            other if !other.is_ascii() => say("Outside strings and comments, Hoon is plain ASCII."),
            _ => None,
        }
    }

    fn quotes(&self) -> Option<String> {
        if self.open.starts_with(b"{") && !self.before.ends_with(b"  ") {
            return say(
                "In a tape, `{` begins an expression that runs to `}`. For the brace itself, write `\\{`.",
            );
        }
        if !self.in_quotes() {
            return None;
        }
        let quote = char::from(self.open[0]);
        let block = self.open.len() >= 3 && self.open[..3] == [self.open[0]; 3];
        let escaped = self.before.iter().rev().take(2).any(|byte| *byte == b'\\');
        Some(match self.next() {
            _ if self.expects(Expected::Indentation) => {
                "Every line of a block string, and its closing quotes, must begin at or after the column of the opening quotes.".to_owned()
            }
            None if block => format!("The {} needs its match, first on a line and in the same column.", self.opener(3)),
            _ if block && !escaped => format!("A block string begins on the line after its {}.", self.opener(3)),
            None | Some(b'\n') if !self.expects(Expected::Escape) => {
                format!("The string is never closed: it needs a `{quote}` on the same line. A line break in a string is written `\\0a`.")
            }
            _ if quote == '"' => "The escapes in a tape are `\\\\`, `\\\"`, `\\{` and two lower-case hex digits, such as `\\0a` for a line break.".to_owned(),
            _ => "The escapes in a cord are `\\\\`, `\\'` and two hex digits, such as `\\0a` for a line break.".to_owned(),
        })
    }

    /// The two characters before the failure, if they stand alone as a rune does.
    fn last_pair(&self) -> Option<&[u8]> {
        let (earlier, pair) = self.before.split_at(self.before.len().checked_sub(2)?);
        earlier
            .last()
            .is_none_or(|byte| b" \n([{`=".contains(byte))
            .then_some(pair)
    }

    fn misplaced_rune(&self) -> Option<String> {
        if self.in_wide_rune() && shape_of(self.open)?.ending == Ending::Core {
            return say(
                "A core has no wide form: use gaps, write each arm as `++  name  body`, and end with `--`.",
            );
        }
        let rune = text(self.last_pair().filter(|pair| shape_of(pair).is_some())?);
        let tall = self.at_line_end() || self.next() == Some(b' ');
        (tall && !self.expects(Expected::Gap) && self.next().is_some()).then(|| {
            format!("Tall form cannot stand inside wide form. Write `{rune}(…)` here, or make what encloses it tall.")
        })
    }

    /// `==`, `--` or `++` where it does not belong.
    fn terminator(&self) -> Option<String> {
        let start = self
            .before
            .iter()
            .rposition(|byte| !b"=-+$*".contains(byte))
            .map_or(0, |at| at + 1);
        let word = self.context.text.get(start..start + 2)?;
        if !matches!(word, b"==" | b"--" | b"++" | b"+$" | b"+*") {
            return None;
        }
        let apart = start == 0 || matches!(self.before[start - 1], b' ' | b'\n');
        let (word, shape) = (text(word), shape_of(self.open));
        Some(match (word.as_str(), shape) {
            ("==", _) if !apart => "The `==` needs a gap before it.".to_owned(),
            _ if !apart => return None,
            (_, _) if self.expects(Expected::SecondSpace) => return None,
            ("+*", _) => "Aliases (`+*`) belong to a door (`|_`), straight after its sample.".to_owned(),
            ("==", None) if self.awaited_bracket().is_some() => "Wide form ends with its bracket, not with `==`. To compare, write `=(a b)`.".to_owned(),
            ("==", None) => "Nothing is open for this `==` to close: a rune with a fixed number of children takes none.".to_owned(),
            ("--", None) => "No core is open for this `--` to close.".to_owned(),
            (_, None) => "An arm belongs inside a core: put `|%` before it and `--` after it.".to_owned(),
            (_, Some(shape)) => match shape.ending {
                Ending::Counted => format!("The {} is still short of a child: it takes {}.", self.opener(2), shape.takes),
                Ending::Closer if word == "==" => format!("The {} takes {}.", self.opener(2), shape.takes),
                Ending::Closer => format!("The {} needs a `==` before this.", self.opener(2)),
                Ending::Core if word == "==" => "A core ends with `--`, and a rune with a fixed number of children takes no `==`.".to_owned(),
                Ending::Core => "An arm is `++`, a name and a body, with gaps between them.".to_owned(),
            },
        })
    }

    /// What other languages allow.
    fn foreign_habit(&self) -> Option<String> {
        let path = self
            .before
            .iter()
            .rev()
            .take_while(|byte| !b" \n([".contains(byte))
            .last()
            == Some(&b'/');
        let infix = matches!(
            self.after.trim_ascii_start(),
            [b'+' | b'-' | b'*' | b'/' | b'<' | b'>', b' ', ..]
        );
        match (self.last(), self.next()) {
            (Some(b','), Some(_)) if self.expects(Expected::Space) => {
                say("A comma here is followed by one space.")
            }
            (Some(b'0'..=b'9'), Some(b','))
                if self
                    .after
                    .get(1..4)
                    .is_some_and(|d| d.iter().all(u8::is_ascii_digit)) =>
            {
                say(
                    "Groups of digits are separated by dots, as in `1.000`, and items by one space.",
                )
            }
            (_, Some(b',')) => say("Items are separated by one space, without a comma."),
            (Some(b'['), Some(b']')) => say("There is no empty cell. The empty list is `~`."),
            (Some(b'('), Some(b')')) => {
                say("A call puts the gate inside the parentheses: `(gate argument)`, or `(gate)`.")
            }
            _ if self.before.ends_with(b"//")
                || self.after.trim_ascii_start().starts_with(b"//") =>
            {
                say("A comment begins with `::`.")
            }
            (Some(b'/'), _) if path => say(
                "A path does not end in `/`, and its segments are lower-case names, numbers, `'text'` or `[expression]`.",
            ),
            (_, Some(b'.')) if path => {
                say("A segment of a path that holds a dot is written in quotes: `/'a.b'`.")
            }
            (Some(b'\''), Some(b'.')) => {
                say("Only tapes join with a dot. Join cords with `(cat 3 a b)`.")
            }
            (Some(b')' | b']'), Some(b'(')) => say(
                "Only a wing can be followed by changes in parentheses. To call a result, write `((f a) b)`.",
            ),
            (_, Some(b'{')) => say("Braces appear only inside tapes. A cell is written `[a b]`."),
            (Some(b'0'..=b'9' | b'a'..=b'z'), Some(b';')) => {
                say("An expression does not end with a semicolon.")
            }
            _ if infix && self.expects(Expected::End) => {
                say("Hoon has no infix operators: write `(add 1 2)` or `(lth a b)`.")
            }
            _ if self.is_call_by_habit() => say(
                "A call is written `(gate a b)`. After a name, parentheses hold changes: `name(wing value)`.",
            ),
            _ => None,
        }
    }

    /// Whether what is open is `name(`.
    fn is_call_by_habit(&self) -> bool {
        let named = |at: usize| self.before[..at].last().is_some_and(u8::is_ascii_lowercase);
        self.open.starts_with(b"(")
            && self.frontier.open.is_some_and(named)
            && !self.at_line_end()
            && self.next() != Some(b' ')
    }

    fn children(&self) -> Option<String> {
        let prefix = self.frontier.open.and_then(|at| self.before[..at].last());
        let surplus =
            self.next() == Some(b' ') && self.expects_token(")") && !self.expects(Expected::Space);
        let short = self.next() == Some(b')') && self.expects(Expected::Space);
        match (self.open.first(), prefix) {
            (Some(b'('), Some(b'=')) if surplus || short => {
                return say("`=(a b)` compares exactly two values.");
            }
            (Some(b'('), Some(b'+')) if surplus => {
                return say("`+(a)` adds one to one value. To add two, write `(add a b)`.");
            }
            (Some(b'('), Some(b'~')) if short => {
                return say("`~(arm door sample)` has three parts.");
            }
            (Some(b'('), Some(b'$')) if short => {
                return say("`$(…)` takes pairs of a wing and its new value, as in `$(a 1, b 2)`.");
            }
            (Some(b'('), _) if surplus && self.expects_token(",") => {
                return say("Changes are separated by a comma and a space, as in `$(a 1, b 2)`.");
            }
            _ => {}
        }
        let shape = shape_of(self.open)?;
        let takes = format!("The {} takes {}", self.opener(2), shape.takes);
        if self.in_wide_rune() {
            let commas = if self.expects_token(",") {
                ", with a comma and a space between pairs"
            } else {
                ""
            };
            return (short || surplus && !self.after.starts_with(b" )"))
                .then(|| format!("{takes}{commas}."));
        }
        match shape.ending {
            Ending::Counted if self.after.is_empty() => Some(format!("{takes}.")),
            Ending::Closer if self.after.is_empty() => {
                Some(format!("{takes}, and ends with `==`."))
            }
            Ending::Core if self.after.is_empty() => Some(format!("{takes}, and ends with `--`.")),
            Ending::Core if self.expects_token("++") => say(
                "A core goes on with an arm (`++` or `+$`) or ends with `--`. The arm above may have a child too many.",
            ),
            _ => None,
        }
    }

    fn brackets(&self) -> Option<String> {
        let found = self
            .next()
            .map(char::from)
            .filter(|found| ")]}".contains(*found));
        match (self.awaited_bracket(), found) {
            (Some((bracket, length)), None) if self.after.is_empty() => Some(format!(
                "The {} is never closed: it needs a `{bracket}`.",
                self.opener(length)
            )),
            (Some((bracket, length)), None) if self.at_line_end() => Some(format!(
                "The {} needs its `{bracket}` on the same line. Only tall form spans lines.",
                self.opener(length)
            )),
            (Some((bracket, length)), Some(found)) if found != bracket => Some(format!(
                "The {} is closed by `{bracket}`, not by `{found}`.",
                self.opener(length)
            )),
            (Some(_), Some(found)) if self.last() == Some(b' ') => {
                Some(format!("Remove the space before the `{found}`."))
            }
            (None, Some(found)) => Some(format!("Nothing is open for this `{found}` to close.")),
            _ if self.expects_token("`") => {
                say("A cast is a mold between two backticks, then the value, with no spaces.")
            }
            _ => None,
        }
    }

    fn spacing(&self) -> Option<String> {
        if self.expects(Expected::SecondSpace)
            && !self.expects(Expected::End)
            && !self.after.is_empty()
        {
            let rune = self
                .before
                .len()
                .checked_sub(3)
                .filter(|at| Some(*at) == self.frontier.open);
            return match self.next() {
                _ if self.open.starts_with(b"[") => {
                    say("Remove the space after the `[`: a cell is written `[a b]`.")
                }
                Some(b'(') if rune.is_some() => say(
                    "In wide form the `(` touches the rune. In tall form two spaces follow the rune.",
                ),
                _ if self.before == b" " => say("Remove the space at the start."),
                _ => say(
                    "In tall form a rune and its children are separated by two spaces or a line break, not by one space.",
                ),
            };
        }
        match (self.last()?, self.next()?) {
            (b' ', b' ') => say(
                "Wide form takes exactly one space between items. Two spaces belong to tall form.",
            ),
            (last @ (b'(' | b'[' | b'`' | b'.' | b':' | b'='), b' ')
                if !self.expects(Expected::Gap) =>
            {
                Some(format!(
                    "Remove the space after the {}.",
                    super::quote(&text(&[last]))
                ))
            }
            (_, b' ') if self.expects_token(")") || self.expects_token("]") => {
                say("The closing bracket must follow here, with no space before it.")
            }
            _ => None,
        }
    }

    fn surplus(&self) -> Option<String> {
        let start = self
            .before
            .iter()
            .rposition(|byte| !byte.is_ascii_punctuation())
            .map_or(0, |at| at + 1);
        if let [first, second, b' ', b' ', ..] | [first, second, b'(' | b'\n', ..] =
            &self.context.text[start..]
            && b"|$%:.^~;=?!".contains(first)
            && second.is_ascii_punctuation()
            && self.before.len() <= start + 2
            && shape_of(&[*first, *second]).is_none()
        {
            return Some(format!("There is no rune `{}`.", text(&[*first, *second])));
        }
        match self.last() {
            None if self.after.is_empty() => None,
            Some(b' ' | b'\n') if self.expects(Expected::End) => say(
                "The expression before this is already complete. A cell is written `[a b]` and a call `(gate a)`; a rune may have a child too many.",
            ),
            _ if self.expects(Expected::Mold) && !self.expects(Expected::Expression) => say(
                "A mold describes a type, such as `@ud`, `[a=@ b=@]`, `%constant` or `(list @)`.",
            ),
            _ => None,
        }
    }
}
