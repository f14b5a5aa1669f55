//! Mends that put a value into a vase, a unit, a container or a core, or take it out of one.

use builder::Type;
use rune::ast::Rune;

use super::Offers;
use crate::code::peeled;
use crate::explanation::Mend;
use crate::molds::{is_called, mold};
use crate::source::{is_name, is_wide};
use crate::types::*;
use crate::words::brief;

impl Offers<'_> {
    pub(super) fn vases(&mut self, need: &Type, have: &Type) {
        let is_marked = is_cord(&head_of(have).unwrap_or_else(|| have.clone()));
        if is_vase(need) && is_cage(have) {
            self.wrap(
                "q._",
                "",
                "a cage is a mark and a vase, and its vase is `q`",
            );
        } else if is_vase(need) && !is_mold(have) && !self.misfit.is_opened() {
            self.wrap(
                "!>(_)",
                "!>",
                "a vase is a value with its type, which `!>` makes",
            );
        } else if is_cage(need) && is_vase(have) {
            self.wrap("noun+_", ":-  %noun", "a cage is a mark and a vase");
        } else if is_cage(need) && !is_marked && !is_core(have) {
            self.wrap(
                "noun+!>(_)",
                ":-  %noun  !>",
                "a cage is a mark and a vase, which `!>` makes",
            );
        } else if is_vase(have) {
            self.opened_vase(need);
        }
    }

    fn opened_vase(&mut self, need: &Type) {
        const REASON: &str = "a vase is opened with `!<`, which checks its type as it runs";
        let source = self.scene.source;
        let cast = self
            .scene
            .surroundings()
            .find_map(|place| match peeled(&place.hoon).kind() {
                Rune::KetHep(spec, value) if value.span() == self.misfit.hoon.span() => Some((
                    source.range_of(&place.hoon)?,
                    &source.text[source.range(spec.span())?],
                )),
                _ => None,
            });
        match cast.filter(|(whole, _)| is_wide(&source.text[whole.clone()])) {
            _ if self.text.starts_with("!>") => {}
            Some((whole, spec)) => self.mends.push(Mend::new(
                whole,
                format!("!<({spec} {})", self.text),
                REASON,
            )),
            None => {
                let mold = mold(&unfaced(need));
                self.wrap(&format!("!<({mold} _)"), &format!("!<  {mold}"), REASON);
            }
        }
    }

    pub(super) fn units(&mut self, need: &Type, have: &Type) {
        const TWO: &str = "a unit of a unit takes two backticks";
        if unit_item(have).is_some_and(|item| fits(need, &item) || is_list(need) && is_list(&item))
        {
            if halves(have).is_some() {
                self.wrap(
                    "u._",
                    "",
                    "this is a unit that is known not to be empty, and its value is `u`",
                );
            }
            self.call("need", "this is a unit, which may be empty; test it with `?~`, give a default with `fall`, or open it");
        }
        let Some(item) = unit_item(need).filter(|_| !is_core(have)) else {
            return;
        };
        let is_double = |ty: &Type| unit_item(ty).is_some_and(|it| unit_item(&it).is_some());
        if self.outer.is_some_and(|outer| is_double(&outer.need)) {
            let (text, shown) = (format!("`{}", self.text), format!("``{}", brief(self.text)));
            self.mends
                .push(Mend::showing(self.range.clone(), text, TWO, &shown));
        } else if unit_item(&item).is_some() && !head_of(have).is_some_and(|it| is_null(&it)) {
            self.wrap("``_", ":+  ~  ~", TWO);
            if head_of(have).is_none_or(|it| tag(&it).is_none()) {
                self.wrap(
                    "``noun+!>(_)",
                    "",
                    &format!("{TWO}, and a cage a mark and a vase"),
                );
            }
        }
        self.wrap(
            "(some _)",
            "%-  some",
            "a unit is `~`, or a value under `some` or a backtick",
        );
    }

    pub(super) fn containers(&mut self, need: &Type, have: &Type) {
        let is_listlike = is_list(have) || is_literal_list(have);
        if is_list(need) && tree_item(have).is_some() {
            let (kind, door) = if is_map(have) {
                ("map", "by")
            } else {
                ("set", "in")
            };
            self.wrap(
                &format!("~(tap {door} _)"),
                "",
                &format!("this is a {kind}, and `tap` lists what it holds"),
            );
        } else if is_listlike && is_map(need) {
            self.call("malt", "`malt` makes a map of a list of pairs");
        } else if is_listlike && tree_item(need).is_some() {
            self.call("silt", "`silt` makes a set of a list");
        } else if is_list(need) && (is_listlike || !is_tape(need)) {
            self.as_list(need, have);
        }
        let is_tagged = |case: &Type| {
            halves(case).is_some_and(|(head, tail)| fits(&head, have) && is_null(&tail))
        };
        if tag(have).is_some() && cases(need).iter().any(is_tagged) {
            self.wrap(
                "[_ ~]",
                "",
                "this case is a cell, even with nothing to carry",
            );
        }
    }

    fn as_list(&mut self, need: &Type, have: &Type) {
        if let Some(list) = self.text.strip_prefix("i.") {
            self.replace(
                format!("t.{list}"),
                "`i` is the first item of a list, and `t` the rest",
            );
        }
        let item = cell_branch(need).map(|(item, _)| unfaced(&item));
        let Some(item) = item.filter(|it| !is_noun(it) && !bare(it).is_void()) else {
            return;
        };
        let reason = match mold(&item) {
            name if is_name(&name) => {
                format!("this is one {name}, where a list of {name}s is needed")
            }
            _ => "this is one item, where a list is needed".into(),
        };
        self.wrap("~[_]", ":_  ~", &reason);
        if list_item(have).is_some_and(|it| is_list(&it)) {
            self.call("zing", "`zing` joins a list of lists into one");
        }
    }

    pub(super) fn cores(&mut self, need: &Type, have: &Type) {
        const PURE: &str = "a thread gives its result with `pure`";
        if is_trap(need) && !is_core(have) {
            self.wrap("|.(_)", "|.", "a trap holds code that has not run yet");
        } else if !is_core(have) && thread_result(need).is_some() {
            self.call("pure:m", PURE);
            self.wrap("(pure:m !>(_))", "", PURE);
        } else if is_cord(have) && sample(need).is_some_and(|it| is_called(&it, "nail")) {
            self.wrap("(jest _)", "", "`jest` makes a rule that matches a cord");
        }
    }
}
