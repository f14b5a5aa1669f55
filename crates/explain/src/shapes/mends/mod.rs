//! The edits that could turn what is given into what is needed. None is offered untried.

mod agents;
mod atoms;
mod cells;
mod wrappers;

use std::ops::Range;

use super::misfit::Misfit;
use crate::explanation::Mend;
use crate::source::is_wide;
use crate::trial::Scene;
use crate::words::brief;

/// The mends for one expression, likeliest first.
struct Offers<'a> {
    scene: &'a Scene<'a>,
    misfit: &'a Misfit,
    /// The misfit that this one is part of.
    outer: Option<&'a Misfit>,
    range: Range<usize>,
    text: &'a str,
    mends: Vec<Mend>,
}

/// For the last misfit of a chain.
pub(super) fn for_misfit(scene: &Scene, chain: &[Misfit]) -> Vec<Mend> {
    let [outer @ .., misfit] = chain else {
        return vec![];
    };
    let Some(range) = scene.source.range_of(&misfit.hoon) else {
        return vec![];
    };
    if misfit.is_cast() {
        return vec![];
    }
    let mut offers = Offers {
        scene,
        misfit,
        outer: outer.last(),
        text: &scene.source.text[range.clone()],
        range,
        mends: vec![],
    };
    let (need, have) = (&misfit.need, &misfit.have);
    offers.tags(need, have);
    offers.literals(need, have);
    offers.agents(need, have);
    offers.cells(need);
    offers.vases(need, have);
    offers.texts(need, have);
    offers.tagged(need, have);
    offers.units(need, have);
    offers.containers(need, have);
    offers.cores(need, have);
    offers.part_that_fits(need, have);
    offers.mends
}

impl Offers<'_> {
    fn replace(&mut self, text: impl Into<String>, reason: &str) {
        self.mends.push(Mend::new(self.range.clone(), text, reason));
    }

    /// `wide` has `_` for the expression. `tall` goes before one that is in tall form.
    fn wrap(&mut self, wide: &str, tall: &str, reason: &str) {
        let (before, after) = wide.rsplit_once('_').unwrap_or((wide, ""));
        let is_quoted = self.text.starts_with(['"', '\'']) && !self.text.contains('\n');
        let (text, shown) = match is_wide(self.text) || is_quoted {
            true => (
                [before, self.text, after].concat(),
                [before, &brief(self.text), after].concat(),
            ),
            false if tall.is_empty() => return,
            false => (format!("{tall}  {}", self.text), format!("{tall}  ...")),
        };
        self.mends
            .push(Mend::showing(self.range.clone(), text, reason, &shown));
    }

    fn call(&mut self, gate: &str, reason: &str) {
        self.wrap(&format!("({gate} _)"), &format!("%-  {gate}"), reason);
    }
}
