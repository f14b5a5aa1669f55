//! Mends that rearrange the items of a cell, or pick one.

use builder::Type;

use super::Offers;
use crate::call::swaps;
use crate::code::name_of;
use crate::explanation::Mend;
use crate::shapes::alignment::{Flaw, align};
use crate::source::{is_name, is_wide};
use crate::types::*;

impl Offers<'_> {
    pub(super) fn cells(&mut self, need: &Type) {
        let Some((items, types)) = self.misfit.items(self.scene) else {
            return;
        };
        let source = self.scene.source;
        let range = |index: usize| source.range_of(items.get(index)?);
        let inside = self
            .text
            .strip_prefix('[')
            .and_then(|it| it.strip_suffix(']'));
        match (align(need, &types), inside.filter(|it| is_wide(it))) {
            (Some(Flaw::Item(index, rest)), Some(inside))
                if index + 1 == items.len() && is_list(&rest) =>
            {
                self.replace(format!("[{inside} ~]"), "a list ends in `~`");
            }
            (Some(Flaw::Item(index, part)), Some(_))
                if index + 2 < items.len() && fits(&part, &tuple_of(&types[index..index + 2])) =>
            {
                if let (Some(first), Some(second)) = (range(index), range(index + 1)) {
                    let both = first.start..second.end;
                    let text = format!("[{}]", &source.text[both.clone()]);
                    self.mends.push(Mend::new(
                        both,
                        text,
                        "these two are one item, with brackets of its own",
                    ));
                }
            }
            (Some(Flaw::Item(..)), Some(inside))
                if is_list(need) && types.len() == 2 && types.iter().all(is_list) =>
            {
                self.replace(format!("(weld {inside})"), "`weld` joins two lists");
            }
            (Some(Flaw::Skipped(index, field)), Some(_)) => {
                if let (Some(tag), Some(at)) = (tag(&field), range(index)) {
                    let text = format!("%{tag} {}", &source.text[at.clone()]);
                    self.mends
                        .push(Mend::new(at, text, &format!("the tag `%{tag}` is missing")));
                }
            }
            _ => {}
        }
        let reason = match is_list(need) {
            true => "an item goes before the rest of its list (`snoc` puts one after it)",
            false if is_step(need) => "the cards come first, and then the agent",
            false => "these are in the wrong order",
        };
        self.mends
            .extend(swaps(source, &self.misfit.hoon, &items, reason));
        if let Some(bracketed) = self.text.strip_prefix('~').filter(|it| it.starts_with('[')) {
            match &types[..] {
                [_, _] if is_list(need) => {
                    self.replace(
                        &bracketed[1..bracketed.len() - 1],
                        "what is in the brackets is a list already",
                    );
                }
                _ if !is_list(need) => {
                    self.replace(bracketed, "`~[` makes a list, which ends in `~`")
                }
                _ => {}
            }
        }
        if let Some(tag) = inside
            .and_then(|it| it.strip_prefix('%')?.strip_suffix(" ~"))
            .filter(|it| is_name(it))
        {
            self.replace(format!("%{tag}"), "this case is a term by itself");
        }
    }

    /// The one face inside a named cell whose value is what is needed.
    pub(super) fn part_that_fits(&mut self, need: &Type, have: &Type) {
        let Some(whole) = name_of(&self.misfit.hoon).filter(|name| !name.contains(':')) else {
            return;
        };
        let is_telling = !is_noun(need) && aura(need).as_deref() != Some("");
        let parts = tuple_items(&bare(have));
        let fitting: Vec<_> = parts
            .iter()
            .filter(|part| fits(need, part))
            .filter_map(face)
            .collect();
        if let [face] = &fitting[..]
            && is_telling
            && parts.len() > 1
        {
            self.replace(
                format!("{face}.{whole}"),
                &format!("only one part of `{whole}` fits here"),
            );
        }
    }
}
