//! Mends between constants, numbers and the kinds of text.

use builder::Type;

use super::Offers;
use crate::explanation::Mend;
use crate::molds::{is_called, mold};
use crate::shapes::misfit::Role;
use crate::source::{is_name, is_wide};
use crate::spelling::is_near;
use crate::types::*;
use crate::words::brief;

/// The gates for which digits in quotes were meant as a number.
const ARITHMETIC: [&str; 9] = [
    "add", "sub", "mul", "div", "mod", "dec", "pow", "gth", "lth",
];

impl Offers<'_> {
    /// Another of the constants that are allowed.
    pub(super) fn tags(&mut self, need: &Type, have: &Type) {
        let Some(typed) = tag(have).filter(|typed| self.text.trim_start_matches('%') == typed)
        else {
            return;
        };
        let sign = &self.text[..self.text.len() - typed.len()];
        let (near, others): (Vec<_>, _) = cases(need)
            .iter()
            .filter_map(tag)
            .partition(|it| is_near(&typed, it));
        let mend =
            |tag: &String, hint| Mend::saying(self.range.clone(), format!("{sign}{tag}"), hint);
        let near = near
            .iter()
            .map(|it| mend(it, format!("did you mean `%{it}`?")));
        // The rest of a cell can tell which tag it is meant to have.
        let is_head =
            self.outer.is_some() && !self.scene.source.text[self.range.end..].starts_with(']');
        let others = others
            .iter()
            .filter(|it| is_head && !it.is_empty() && typed.starts_with(*it));
        let others = others.map(|it| mend(it, format!("what follows fits `%{it}`")));
        self.mends.extend(near.chain(others).collect::<Vec<_>>());
    }

    /// What stands between the quotes, where the expression is a plain cord or tape.
    fn quoted(&self) -> Option<String> {
        let inside = |quote| self.text.strip_prefix(quote)?.strip_suffix(quote);
        let text = inside('\'').or_else(|| inside('"'))?;
        (!text.contains(['\'', '"', '{', '\\'])).then(|| text.to_owned())
    }

    /// The same literal, in the notation of the type that is needed.
    pub(super) fn literals(&mut self, need: &Type, have: &Type) {
        let has_constants =
            cases(need).iter().any(|it| is_constant(it) && !is_null(it)) && !is_flag(need);
        let is_number = self.text.starts_with(|it: char| it.is_ascii_digit()) && is_wide(self.text);
        let word = self
            .quoted()
            .or_else(|| Some(self.text.strip_prefix('%')?.to_owned()));
        match (aura(need).unwrap_or_default().as_str(), word) {
            (_, Some(word)) if mold(&unfaced(need)) == "path" && !is_tape(have) => {
                self.replace(
                    format!("/{}", word.trim_start_matches('/')),
                    "a path starts with `/`",
                );
            }
            (aura, Some(word)) if is_name(&word) && (has_constants || aura == "tas") => {
                self.replace(format!("%{word}"), "a term is written with `%`");
            }
            ("ta", _) if self.text.starts_with('@') => {
                self.replace(
                    self.text.replace('@', "%"),
                    "an aura is named by a term here",
                );
            }
            ("da", _) if aura(have).as_deref() == Some("dr") => {
                for now in ["now.bowl", "now"] {
                    self.wrap(
                        &format!("(add {now} _)"),
                        "",
                        "a span of time is added to a date",
                    );
                }
            }
            _ if !is_number => {}
            _ if self.text == "0" && cases(need).iter().any(is_null) => {
                self.replace("~", "nothing, and the empty list, is `~`");
            }
            _ if has_constants => self.wrap("%_", "", "`%` makes a literal a constant"),
            ("s" | "sd", _) => self.wrap(
                "--_",
                "",
                "a signed number is `--1` if positive and `-1` if negative",
            ),
            ("rs", _) => self.wrap("._", "", "a float begins with a dot"),
            ("rd", _) => self.wrap(".~_", "", "a double begins with `.~`"),
            ("dr", _) => self.wrap(
                "~s_",
                "",
                "a span of time has a unit, such as `s` for seconds",
            ),
            _ => {}
        }
    }

    pub(super) fn texts(&mut self, need: &Type, have: &Type) {
        let wanted = self.misfit.cast_to(self.scene).or_else(|| aura(need));
        let is_any_list = list_item(need).is_some_and(|it| is_noun(&it));
        match (wanted.as_deref(), aura(have)) {
            (Some(aura), _) if is_tape(have) => self.atom_of_tape(aura),
            (Some("t" | "ta"), Some(aura)) if !aura.is_empty() && !aura.starts_with(['t', 'n']) => {
                self.call_with_aura("scot", &aura, "`scot` spells an atom as text");
            }
            _ if is_tape(need) || is_any_list && is_cord(have) => self.tape_of(have),
            _ => {}
        }
    }

    fn call_with_aura(&mut self, gate: &str, aura: &str, reason: &str) {
        self.wrap(
            &format!("({gate} %{aura} _)"),
            &format!("%+  {gate}  %{aura}"),
            reason,
        );
    }

    fn atom_of_tape(&mut self, aura: &str) {
        let is_sum = |gate: &String| ARITHMETIC.contains(&gate.trim_matches('`'));
        let is_operand = matches!(&self.misfit.role, Role::Argument(gate, _) if is_sum(gate));
        let is_digits = |text: String| text.bytes().all(|it| it.is_ascii_digit());
        if aura == "ud" || is_operand {
            if self.quoted().is_none_or(is_digits) {
                self.wrap("(scan _ dem)", "", "text becomes a number by parsing it");
            }
        } else if aura.is_empty() || aura.starts_with('t') {
            if let Some(rest) = self.text.strip_prefix("(scow ") {
                self.replace(
                    format!("(scot {rest}"),
                    "`scow` makes a tape, and `scot` a cord",
                );
            } else if let Some(text) = self.quoted() {
                self.replace(
                    format!("'{text}'"),
                    "double quotes make a tape, and single quotes a cord",
                );
            }
            self.call("crip", "`crip` makes a cord of a tape");
        }
    }

    fn tape_of(&mut self, have: &Type) {
        let is_interpolated = self.scene.source.text[..self.range.start].ends_with('{');
        match aura(have).as_deref() {
            Some(aura) if aura.starts_with('t') && aura != "tD" => {
                if let Some(rest) = self.text.strip_prefix("(scot ") {
                    self.replace(
                        format!("(scow {rest}"),
                        "`scot` makes a cord, and `scow` a tape",
                    );
                } else if let Some(text) = self.quoted() {
                    self.replace(
                        format!("\"{text}\""),
                        "single quotes make a cord, and double quotes a tape",
                    );
                }
                self.call("trip", "`trip` makes a tape of a cord");
            }
            _ if is_interpolated => {
                let reason = "`{}` takes a tape, and `<>` prints any value as one";
                let (text, shown) = (
                    format!("<{}>", self.text),
                    format!("{{<{}>}}", brief(self.text)),
                );
                self.mends
                    .push(Mend::showing(self.range.clone(), text, reason, &shown));
            }
            Some("") => self.call_with_aura("scow", "ud", "`scow` spells an atom as a tape"),
            Some(aura) if !aura.starts_with(['t', 'n', 'f']) => {
                self.call_with_aura("scow", aura, "`scow` spells an atom as a tape");
            }
            _ => {}
        }
    }

    /// Text and numbers as tanks and JSON.
    pub(super) fn tagged(&mut self, need: &Type, have: &Type) {
        if is_called(need, "tank") && is_tape(have) {
            self.wrap("leaf+_", ":-  %leaf", "a line of text is a `%leaf`");
        } else if is_tape(have) && mold(&unfaced(need)) == "tang" {
            self.wrap(
                "~[leaf+_]",
                "",
                "a tang is a list of tanks, and a line of text is a `%leaf`",
            );
        } else if is_called(need, "json") {
            match aura(have).as_deref() {
                _ if self.text.starts_with("'{") || self.text.starts_with("'[") => {
                    self.wrap(
                        "(need (de:json:html _))",
                        "",
                        "the text of JSON is parsed first",
                    );
                }
                _ if is_cord(have) => {
                    self.wrap("s+_", ":-  %s", "a JSON string is a cord tagged `%s`")
                }
                _ if is_tape(have) => self.call("tape:enjs:format", "a tape is not JSON yet"),
                _ if is_flag(have) => {
                    self.wrap("b+_", ":-  %b", "a JSON boolean is a flag tagged `%b`")
                }
                Some("" | "ud") => self.call("numb:enjs:format", "a number is not JSON yet"),
                Some("p") => self.wrap("s+(scot %p _)", "", "a JSON string is a cord tagged `%s`"),
                _ => {}
            }
        }
    }
}
