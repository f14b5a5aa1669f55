//! What each of the rarer faults means, and its cure.

use builder::{Error, Fault};

use crate::explanation::Explanation;

const TEST_THE_OUTSIDE: &str =
    "test only the outer shape, with `?~` or `?=(^ a)`, or check all of it with `;;`";

pub(crate) fn explain(error: &Error) -> Explanation {
    let (message, hint) = match error.fault() {
        Some(Fault::RecursivePattern) => (
            "a recursive type, such as a list, cannot be a pattern",
            TEST_THE_OUTSIDE,
        ),
        Some(Fault::RecursiveNarrowing) => (
            "a recursive type cannot be narrowed by this pattern",
            TEST_THE_OUTSIDE,
        ),
        Some(Fault::CorePattern) => (
            "a core, such as a gate, cannot be a pattern",
            "a noun does not show what type its code has; put a tag beside it and test that",
        ),
        Some(Fault::EndlessType) => (
            "this type cannot be worked out, because it depends on itself",
            "cast the product of the recursive arm with `^-`",
        ),
        Some(Fault::NotGold) => (
            "only a gold core can be made iron or zinc",
            "any core can be made lead, with `^?`",
        ),
        Some(Fault::HiddenPayload) => (
            "this core's metal does not let that part of its payload be used",
            "a gold core is open; iron lets its sample be written, zinc lets it be read, and lead hides it",
        ),
        Some(Fault::WetPartMissing) => (
            "a part of the sample that it uses does not exist",
            "an atom may have been given where a cell is needed",
        ),
        Some(Fault::WetCaseMissing) => (
            "a `?-` has no case for this sample",
            "add the case, or a default with `?+`",
        ),
        Some(Fault::WetTestDiffers) => (
            "a test would have to differ for this sample",
            "cast the argument to the sample's type",
        ),
        Some(Fault::WetFaces) => (
            "the faces of the sample cannot be put on this argument",
            "cast the argument to one case of the sample's type",
        ),
        Some(Fault::PatternAura) => (
            "the pattern's aura does not nest with this atom's",
            "use the atom's own aura, or `@`",
        ),
        Some(Fault::TestOfComputed) => (
            "`?#` tests a leg, and this is an arm or an alias",
            "pin it first, with `=/`",
        ),
        Some(Fault::ChangeInComputed) => (
            "an alias of an expression has no parts to change",
            "pin its value first, with `=/`",
        ),
        Some(Fault::ChangeOfComputed) => (
            "what this changes is computed, so it has no place to change",
            "names from `=,`, and aliases of expressions, can only be read; change the leg that they come from",
        ),
        Some(Fault::CoreReplaced) => (
            "the change replaces the core whose arm is called",
            "change only its sample or context",
        ),
        Some(Fault::NotSyntax) => (
            "this noun is not a syntax tree",
            "`ream` and `!,` make syntax trees",
        ),
        Some(Fault::Refused(reason)) => {
            return Explanation::new(format!("this cannot be compiled: {reason}"));
        }
        _ => return Explanation::new(pretty::explain(error).message),
    };
    Explanation::new(message).hint(hint)
}
