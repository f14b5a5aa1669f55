//! Hints for stray characters, strings, and what other languages allow.

use super::{Scene, say};
use crate::error::rune_shape::shape_of;
use crate::error::{Expected, first_char};

impl Scene<'_> {
    fn in_quotes(&self) -> bool {
        matches!(self.open.first(), Some(b'\'' | b'"'))
    }

    pub(super) fn odd_character(&self) -> Option<String> {
        match first_char(self.after)? {
            '\t' if self.in_quotes() => say("a tab in a string is written `\\09`"),
            '\t' => say("Hoon has no tabs, not even in comments: use spaces"),
            '\r' => say("lines of Hoon end in a line feed alone, without a carriage return"),
            '\u{a0}' => say("this is a no-break space, as web pages use: type an ordinary one"),
            '‘' | '’' | '“' | '”' => {
                say("this is a curly quote, as word processors use: type `'` or `\"`")
            }
            '–' | '—' | '−' => {
                say("this is a typographic dash: type `-`, or `--` to end a core")
            }
            other if !other.is_ascii() => say("outside strings and comments, Hoon is plain ASCII"),
            _ => None,
        }
    }

    pub(super) fn quotes(&self) -> Option<String> {
        let after_brace = self
            .frontier
            .open
            .is_some_and(|at| self.before[..at].ends_with(b"{"));
        if (self.open.starts_with(b"{") || after_brace && self.in_quotes() && self.at_line_end())
            && !self.before.ends_with(b"  ")
        {
            return say(
                "in a tape, `{` begins an expression that runs to `}`; for the brace itself, write `\\{`",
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
                "every line of a block string, and its closing quotes, must begin at or after the column of the opening quotes".to_owned()
            }
            None if block => format!("the {} needs its match, first on a line and in the same column", self.opener(3)),
            _ if block && !escaped => format!("a block string begins on the line after its {}", self.opener(3)),
            None | Some(b'\n') if !self.expects(Expected::Escape) => {
                format!("the string is never closed: it needs a `{quote}` on the same line; a line break in a string is written `\\0a`")
            }
            _ if quote == '"' => "the escapes in a tape are `\\\\`, `\\\"`, `\\{` and two lower-case hex digits, such as `\\0a` for a line break".to_owned(),
            _ => "the escapes in a cord are `\\\\`, `\\'` and two hex digits, such as `\\0a` for a line break".to_owned(),
        })
    }

    /// What other languages allow.
    pub(super) fn foreign_habit(&self) -> Option<String> {
        let word = self
            .before
            .rsplit(|byte| b" \n([".contains(byte))
            .next()
            .unwrap_or_default();
        let path = word.starts_with(b"/");
        let after_bracket = self.open.starts_with(b"(")
            && self
                .frontier
                .open
                .is_some_and(|at| matches!(self.before[..at].last(), Some(b')' | b']')));
        let infix = matches!(
            self.after.trim_ascii_start(),
            [b'+' | b'-' | b'*' | b'/' | b'<' | b'>', b' ', ..]
        );
        match (self.last(), self.next()) {
            (Some(b','), Some(_)) if self.expects(Expected::Space) => {
                say("a comma here is followed by one space")
            }
            (Some(b'0'..=b'9'), Some(b','))
                if self
                    .after
                    .get(1..4)
                    .is_some_and(|d| d.iter().all(u8::is_ascii_digit)) =>
            {
                say("groups of digits are separated by dots, as in `1.000`, and items by one space")
            }
            (_, Some(b',')) => say("items are separated by one space, without a comma"),
            (Some(b'['), Some(b']')) => say("there is no empty cell; the empty list is `~`"),
            (Some(b'('), Some(b')')) => {
                say("a call puts the gate inside the parentheses: `(gate argument)`, or `(gate)`")
            }
            _ if self.before.ends_with(b"//")
                || self.after.trim_ascii_start().starts_with(b"//") =>
            {
                say("a comment begins with `::`")
            }
            (Some(b'/'), _) if path => say(
                "a path does not end in `/`, and its segments are lower-case names, numbers, `'text'` or `[expression]`",
            ),
            (_, Some(b'.')) if path => {
                say("a segment of a path that holds a dot is written in quotes: `/'a.b'`")
            }
            (Some(b'\''), Some(b'.')) => {
                say("only tapes join with a dot; join cords with `(cat 3 a b)`")
            }
            (last, next)
                if after_bracket || matches!((last, next), (Some(b')' | b']'), Some(b'('))) =>
            {
                say(
                    "only a wing can be followed by changes in parentheses; to call a result, write `((f a) b)`",
                )
            }
            (Some(b'+'), Some(b'a'..=b'z')) => say(
                "a generator runs at the start of a line, not inside an expression; bind its result to a name first",
            ),
            (Some(b'a'..=b'z'), Some(b'+' | b'/')) if word.starts_with(b"%") => {
                say("the tag of `tag+value` is written without its `%`")
            }
            (Some(b'<' | b'>'), Some(b'<' | b'>')) | (Some(b'+' | b'-'), Some(b'+' | b'-'))
                if matches!(word.first(), Some(b'+' | b'-')) =>
            {
                say("the steps of an address alternate: `-` or `+`, then `<` or `>`, as in `+>-`")
            }
            _ if self.before.ends_with(b">>>>") => say("a priority is `>`, `>>` or `>>>`"),
            _ if self.open.starts_with(b";")
                && shape_of(self.open).is_none()
                && !self.at_line_end()
                && self.next() != Some(b' ')
                && !self.expects(Expected::SecondSpace) =>
            {
                say(
                    "a Sail tag is its name, then any `#id`, `.class` and `(attributes)` in that order, then `;`, `: text`, or children and `==`",
                )
            }
            (Some(b' '), Some(b'"')) if self.before.ends_with(b"\". ") => {
                say("joined tapes have nothing after the dot, or a whole gap")
            }
            (Some(b'\''), Some(b'a'..=b'z')) => say("a quote inside a cord is written `\\'`"),
            (Some(b'"'), Some(b'a'..=b'z')) => say("a quote inside a tape is written `\\\"`"),
            (Some(b':'), Some(b':')) => say("a comment cannot stand inside wide form"),
            (Some(b':'), Some(b'@')) | (Some(b'a'..=b'z'), Some(b'/'))
                if self.after.starts_with(b"@") || self.after.starts_with(b"/@") =>
            {
                say("a name gets its mold with `=`, as in `a=@ud`")
            }
            (Some(b' '), Some(b'#')) if self.after.starts_with(b"# ") => {
                say("a comment begins with `::`")
            }
            (Some(b' '), Some(b'=')) if self.after.starts_with(b"= ") => say(
                "bind a name with `=name value` at the prompt, or `=/  name  value` in code; to compare, write `=(a b)`",
            ),
            (Some(b' '), Some(_))
                if self.expects(Expected::End)
                    && self.before.starts_with(b"`@")
                    && !self.before[1..].contains(&b'`') =>
            {
                say("a cast is a mold between two backticks, then the value, with no spaces")
            }
            (_, Some(b'{')) => say("braces appear only inside tapes; a cell is written `[a b]`"),
            (Some(b'a'..=b'z' | b']' | b')' | b'"'), Some(b'['))
                if self.after.get(1).is_some_and(u8::is_ascii_digit)
                    && self.after.get(2) == Some(&b']') =>
            {
                say("`(snag 0 items)` takes an item from a list, counting from 0")
            }
            (Some(b'0'..=b'9' | b'a'..=b'z' | b')' | b']'), Some(b';')) => {
                say("an expression does not end with a semicolon")
            }
            _ if infix && self.expects(Expected::End) => {
                say("Hoon has no infix operators: write `(add 1 2)` or `(lth a b)`")
            }
            _ if self.is_call_by_habit() => say(
                "a call is written `(gate a b)`; after a name, parentheses hold changes: `name(wing value)`",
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
}
