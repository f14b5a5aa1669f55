//! Hints for runes, brackets and gaps that do not add up.

use super::{Advice, Scene, say, text};
use crate::error::Expected;
use crate::error::rune_shape::{Ending, shape_of};

impl Scene<'_> {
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

    /// The two characters before the failure, if they stand alone as a rune does.
    fn last_pair(&self) -> Option<&[u8]> {
        let (earlier, pair) = self.before.split_at(self.before.len().checked_sub(2)?);
        earlier
            .last()
            .is_none_or(|byte| b" \n([{`=".contains(byte))
            .then_some(pair)
    }

    pub(super) fn misplaced_rune(&self) -> Option<String> {
        if self.in_wide_rune() && shape_of(self.open)?.ending == Ending::Core {
            return say(
                "a core has no wide form: use gaps, write each arm as `++  name  body`, and end with `--`",
            );
        }
        let pair = self.last_pair()?;
        let rune = text(pair);
        let instead = if shape_of(pair)?.ending == Ending::Core {
            "a core has no wide form, so".to_owned()
        } else {
            format!("write `{rune}(…)` here, or")
        };
        let tall = self.at_line_end() || self.next() == Some(b' ');
        (tall && !self.expects(Expected::Gap) && self.next().is_some()).then(|| {
            format!("tall form cannot stand inside wide form; {instead} make what encloses it tall")
        })
    }

    /// `==`, `--` or `++` where it does not belong.
    pub(super) fn terminator(&self) -> Option<Advice> {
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
        let hint = match (word.as_str(), shape) {
            ("==", _) if !apart => "the `==` needs a gap before it".to_owned(),
            _ if !apart => return None,
            (_, _) if self.expects(Expected::SecondSpace) => return None,
            ("+*", _) => "aliases (`+*`) belong to a door (`|_`), straight after its sample".to_owned(),
            ("==", None) if self.awaited_bracket().is_some() => "wide form ends with its bracket, not with `==`; to compare, write `=(a b)`".to_owned(),
            ("==", None) => "nothing is open for this `==` to close: a rune with a fixed number of children takes none; to compare, write `=(a b)`".to_owned(),
            ("--", None) => "no core is open for this `--` to close".to_owned(),
            (_, None) => "an arm belongs inside a core: put `|%` before the arms, or `|^` before the code that uses them, and `--` after".to_owned(),
            (_, Some(shape)) => match shape.ending {
                Ending::Counted => format!("the {} is not complete yet; it takes {}", self.opener(2), shape.takes),
                Ending::Closer if word == "==" => format!("the {} takes {}", self.opener(2), shape.takes),
                Ending::Closer => format!("the {} needs a `==` before this", self.opener(2)),
                Ending::Core if word == "==" => "a core ends with `--`, and a rune with a fixed number of children takes no `==`".to_owned(),
                Ending::Core => "an arm is `++`, a name and a body, with gaps between them".to_owned(),
            },
        };
        Some(Advice {
            hint,
            message: Some(format!("this `{word}` is out of place")),
            range: Some(start..start + 2),
        })
    }

    pub(super) fn children(&self) -> Option<String> {
        let prefix = self.frontier.open.and_then(|at| self.before[..at].last());
        let surplus =
            self.next() == Some(b' ') && self.expects_token(")") && !self.expects(Expected::Space);
        let short = self.next() == Some(b')') && self.expects(Expected::Space);
        match (self.open.first(), prefix) {
            (Some(b'('), Some(b'=')) if surplus || short => {
                return say("`=(a b)` compares exactly two values");
            }
            (Some(b'('), Some(b'+')) if surplus => {
                return say("`+(a)` adds one to one value; to add two, write `(add a b)`");
            }
            (Some(b'('), Some(b'~')) if short => {
                return say("`~(arm door sample)` has three parts");
            }
            (Some(b'('), Some(b'$')) if short => {
                return say("`$(…)` takes pairs of a wing and its new value, as in `$(a 1, b 2)`");
            }
            (Some(b'('), _) if surplus && self.expects_token(",") => {
                return say("changes are separated by a comma and a space, as in `$(a 1, b 2)`");
            }
            _ => {}
        }
        let shape = shape_of(self.open)?;
        let takes = format!("the {} takes {}", self.opener(2), shape.takes);
        if self.in_wide_rune() {
            let commas = if self.expects_token(",") {
                ", with a comma and a space between pairs"
            } else {
                ""
            };
            return (short || surplus && !self.after.starts_with(b" )"))
                .then(|| format!("{takes}{commas}"));
        }
        match shape.ending {
            Ending::Counted if self.after.is_empty() => Some(takes.to_string()),
            Ending::Closer if self.after.is_empty() => Some(format!("{takes}, and ends with `==`")),
            Ending::Core if self.after.is_empty() => Some(format!("{takes}, and ends with `--`")),
            Ending::Core if self.expects_token("++") => say(
                "a core goes on with an arm (`++` or `+$`) or ends with `--`; the arm above may have a child too many",
            ),
            _ => None,
        }
    }

    pub(super) fn brackets(&self) -> Option<String> {
        let found = self
            .next()
            .map(char::from)
            .filter(|found| ")]}".contains(*found));
        match (self.awaited_bracket(), found) {
            (Some((bracket, length)), None) if self.after.is_empty() => Some(format!(
                "the {} is never closed: it needs a `{bracket}`",
                self.opener(length)
            )),
            (Some((bracket, length)), None) if self.at_line_end() => Some(format!(
                "the {} needs its `{bracket}` on the same line; only tall form spans lines",
                self.opener(length)
            )),
            (Some((bracket, length)), Some(found)) if found != bracket => Some(format!(
                "the {} is closed by `{bracket}`, not by `{found}`",
                self.opener(length)
            )),
            (Some(_), Some(found)) if self.last() == Some(b' ') => {
                Some(format!("remove the space before the `{found}`"))
            }
            (None, Some(found)) => Some(format!("nothing is open for this `{found}` to close")),
            _ if self.expects_token("`") => {
                say("a cast is a mold between two backticks, then the value, with no spaces")
            }
            _ => None,
        }
    }

    pub(super) fn spacing(&self) -> Option<String> {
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
                    say("remove the space after the `[`: a cell is written `[a b]`")
                }
                Some(b'(') if rune.is_some() => say(
                    "in wide form the `(` touches the rune; in tall form two spaces follow the rune",
                ),
                _ if self.open.is_empty() => say("remove the extra space"),
                _ => say(
                    "in tall form a rune and its children are separated by two spaces or a line break, not by one space",
                ),
            };
        }
        match (self.last()?, self.next()?) {
            (b' ', b' ') => say(
                "wide form takes exactly one space between items; two spaces belong to tall form",
            ),
            (b'`', b' ') => say("remove the space after the backtick"),
            (b'=', b' ') if self.before.ends_with(b" =") => say(
                "a value follows its name without a `=`, as in `=/  a=@ud  5`; to compare, write `=(a b)`",
            ),
            (last @ (b'(' | b'[' | b'.' | b':' | b'='), b' ') if !self.expects(Expected::Gap) => {
                Some(format!("remove the space after the `{}`", char::from(last)))
            }
            (_, b' ') if self.expects_token(")") || self.expects_token("]") => {
                say("the closing bracket must follow here, with no space before it")
            }
            _ => None,
        }
    }

    pub(super) fn surplus(&self) -> Option<String> {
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
            return Some(format!("there is no rune `{}`", text(&[*first, *second])));
        }
        match self.last() {
            _ if self.after.is_empty() && self.open.starts_with(b";") => {
                say("a Sail tag with children ends with `==`, and one with none ends with `;`")
            }
            _ if self.after.is_empty() && self.expects(Expected::SecondSpace) => {
                say("remove the space at the end")
            }
            Some(b'.') if self.expects(Expected::Wing) => {
                say("a dot joins the limbs of a wing, as in `a.b`")
            }
            Some(b' ' | b'\n') if self.expects(Expected::End) => say(
                "the expression before this is already complete; a cell is written `[a b]` and a call `(gate a)`; a rune may have a child too many",
            ),
            _ if self.expects(Expected::Mold) && !self.expects(Expected::Expression) => say(
                "a mold describes a type, such as `@ud`, `[a=@ b=@]`, `%constant` or `(list @)`",
            ),
            _ => None,
        }
    }
}
