//! Mends among cards, the state and the agent.

use builder::Type;
use rune::ast::Rune;

use super::Offers;
use crate::code::peeled;
use crate::explanation::Mend;
use crate::molds::mold;
use crate::shapes::misfit::Role;
use crate::source::is_name;
use crate::types::*;

impl Offers<'_> {
    pub(super) fn agents(&mut self, need: &Type, have: &Type) {
        let are_cards = |ty: &Type| {
            is_list(ty)
                && (is_step(need)
                    || mold(&unfaced(ty)) == "(list card)"
                    || mold(&unfaced(need)).starts_with("(quip "))
        };
        const THE_AGENT: &str = "an arm gives back the agent, which holds the state";
        const THE_STATE: &str = "the state belongs here, and not the agent";
        if is_agent(need) && self.text.starts_with("state(") {
            self.replace(self.text.replacen("state", "this", 1), THE_AGENT);
        } else if is_agent(need) && !is_core(have) && is_name(self.text) {
            self.replace("this", THE_AGENT);
        } else if is_vase(need) && self.text.trim_start_matches('`') == "this" {
            self.replace("!>(state)", "it is the state that is saved, in a vase");
        } else if is_agent(have)
            && !is_core(need)
            && !is_step(need)
            && self.text.starts_with("this")
        {
            self.replace(self.text.replacen("this", "state", 1), THE_STATE);
        }
        if let Some((cards, rest)) =
            halves(need).filter(|(cards, _)| are_cards(cards) && !is_list(need))
        {
            // An agent with a wrong arm does not nest as an agent yet.
            if fits(&rest, have) || is_step(need) && is_agent(have) {
                let rest = if is_step(need) { "agent" } else { "state" };
                let reason =
                    format!("a list of cards comes before the {rest}, even if it is empty");
                self.wrap("[~ _]", ":-  ~", &reason);
            } else if is_step(need) && fits(&cards, have) {
                self.wrap("[_ this]", ":_  this", "the agent must follow the cards");
            }
        }
        if let Role::Pair(wing) = &self.misfit.role {
            self.other_leg(wing);
            self.wrap(
                "[~ _]",
                ":-  ~",
                "this is only the new value, so use `=.`, or give a result too",
            );
        }
    }

    /// `=^` with a wing that could hold what the pair ends in.
    fn other_leg(&mut self, wing: &str) {
        let source = self.scene.source;
        let rune = self
            .scene
            .surroundings()
            .find_map(|place| match peeled(&place.hoon).kind() {
                Rune::TisKet(skin, ..) => Some(source.range(skin.span())?.end..self.range.start),
                _ => None,
            });
        let rune = rune.filter(|it| it.start < it.end);
        let Some(at) = rune.and_then(|it| source.uses_of(wing, it).pop()) else {
            return;
        };
        let head = source.text[source.line_at(at.start).start..at.start].trim_start();
        for other in ["state", "this"].into_iter().filter(|other| *other != wing) {
            let reason = format!("the pair ends in a new `{other}`, so store it there");
            let shown = format!("{head}{other}");
            self.mends
                .push(Mend::showing(at.clone(), other.into(), &reason, &shown));
        }
    }
}
