//! A name that was not found, and how it stands in the text.

use std::ops::Range;

use builder::{Frame, Missing, Name, Type, names_in};
use rune::ast::{Limb, Rune};

use crate::call::Call;
use crate::code::{self, name_of, peeled};
use crate::explanation::Mend;
use crate::source::is_name_char;
use crate::trial::Scene;
use crate::types::*;

pub(super) struct Sought<'a> {
    pub scene: &'a Scene<'a>,
    pub name: &'a str,
    pub limb: &'a Limb,
    pub range: Range<usize>,
    /// The names around it that dots and colons join it to: `a.b:c`.
    pub reference: Range<usize>,
    /// What the text says to look in, if anything: the rest of the reference, or a door.
    pub holder: String,
    pub searched: Type,
    /// Every name that could be reached there, nearest first.
    pub names: Vec<Name>,
    /// Whether it is a leg to be changed.
    pub is_change: bool,
}

impl<'a> Sought<'a> {
    /// None if the name is not written at the place of the fault.
    pub fn new(scene: &'a Scene<'a>, missing: &'a Missing, name: &'a str) -> Option<Sought<'a>> {
        let (source, place) = (scene.source, scene.places().next()?);
        let is_change = scene
            .error
            .frames()
            .any(|it| matches!(it, Frame::Wing("tack", _)));
        let is_change = is_change && !matches!(peeled(&place.hoon).kind(), Rune::CenSig(..));
        let within = source.range_of(&place.hoon)?;
        let values = code::changes(&place.hoon);
        let values: Vec<_> = values
            .iter()
            .filter_map(|(_, it)| source.range_of(it))
            .collect();
        let is_candidate = |at: &Range<usize>| {
            let is_rune = name == "$"
                && source.text[at.end..].starts_with(|it: char| "%:?@^_-~=<>|&+;".contains(it));
            let is_face = source.text[at.end..].starts_with('=');
            !is_rune && !is_face && !values.iter().any(|value| value.contains(&at.start))
        };
        let uses = source.uses_of(name, within.clone());
        let mut uses: Vec<_> = uses
            .into_iter()
            .filter(|at| name != "$" || is_candidate(at))
            .collect();
        let wing = code::wing_text(&missing.wing[missing.limb..]);
        uses.sort_by_key(|at| {
            (
                !is_candidate(at),
                !source.text[at.start..].starts_with(&wing),
            )
        });
        let range = uses
            .into_iter()
            .next()
            .filter(|at| name != "$" || at.start < within.start + 5)?;
        let reference = reference_around(source.text, &range);
        let holder = match (
            &source.text[range.end..reference.end],
            peeled(&place.hoon).kind(),
        ) {
            ("", Rune::CenSig(_, door, _)) => name_of(door).unwrap_or_default(),
            ("", Rune::CenTis(wing, _) | Rune::CenCab(wing, _)) if is_change => {
                Some(code::wing_text(wing))
                    .filter(|it| it != "$")
                    .unwrap_or_default()
            }
            (rest, _) => rest.get(1..).unwrap_or_default().to_owned(),
        };
        Some(Sought {
            scene,
            name,
            limb: &missing.wing[missing.limb],
            range,
            reference,
            holder,
            searched: missing.searched.clone(),
            names: names_in(&missing.searched),
            is_change,
        })
    }

    /// With its `^`s.
    pub fn written(&self) -> String {
        code::wing_text(std::slice::from_ref(self.limb))
    }

    /// Whether it is looked up in the subject itself, to be read.
    pub fn is_plain(&self) -> bool {
        self.holder.is_empty() && !self.is_change && self.name != "$"
    }

    /// The text before the reference, on its line.
    pub fn before(&self) -> &'a str {
        let source = self.scene.source;
        &source.text[source.line_at(self.reference.start).start..self.reference.start]
    }

    pub fn is_called(&self) -> bool {
        let is_it = |call: Call| {
            self.scene
                .source
                .range_of(call.gate)
                .is_some_and(|it| it.start == self.reference.start)
        };
        self.scene
            .surroundings()
            .take(8)
            .filter_map(Call::at)
            .any(is_it)
    }

    /// The arms of a core, or the faces of a value, without those of any context.
    pub fn own_names(&self) -> Vec<String> {
        let mut names = match is_core(&self.searched) && !self.is_change {
            true => arm_names(&self.searched),
            false => self
                .visible()
                .filter(|it| !it.is_arm)
                .map(|it| it.name.text())
                .collect(),
        };
        let mut seen = std::collections::HashSet::new();
        names.retain(|name| !name.is_empty() && seen.insert(name.clone()));
        names
    }

    pub fn visible(&self) -> impl Iterator<Item = &Name> {
        self.names.iter().filter(|known| known.hidden_by.is_none())
    }

    /// Puts other text for the name, and shows the whole reference as it would be.
    pub fn renamed(&self, text: &str, reason: &str) -> Mend {
        Mend::showing(
            self.range.clone(),
            text.into(),
            reason,
            &self.reference_with(text),
        )
    }

    pub fn reference_with(&self, text: &str) -> String {
        let whole = self.scene.source.text;
        let before = &whole[self.reference.start..self.range.start];
        [before, text, &whole[self.range.end..self.reference.end]].concat()
    }
}

fn reference_around(text: &str, name: &Range<usize>) -> Range<usize> {
    let (mut start, mut end) = (name.start, name.end);
    while let Some(before) = text[..start].strip_suffix(['.', ':'])
        && before.ends_with(|it: char| it.is_ascii_alphanumeric())
    {
        start = before.trim_end_matches(is_name_char).len();
    }
    while let Some(after) = text[end..].strip_prefix(['.', ':'])
        && after.starts_with(|it: char| it.is_ascii_lowercase())
    {
        end = text.len() - after.trim_start_matches(is_name_char).len();
    }
    if end == name.end && text[end..].starts_with([':', '.']) && !text[end..].starts_with("::") {
        // What follows is an expression or an axis, which is a holder all the same.
        let rest = &text[end..];
        let mut depth = 0;
        let is_end = |it: char| {
            depth += i32::from("([".contains(it)) - i32::from(")]".contains(it));
            depth < 0 || it == '\n' || it == ' ' && depth == 0
        };
        end += rest.find(is_end).unwrap_or(rest.len());
    }
    start..end
}
