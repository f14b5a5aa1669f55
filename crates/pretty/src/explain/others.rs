//! Explains the faults that Dojo names with one word, such as `mint-vain` and `fish-loop`.

use builder::{Error, Frame, Type, TypeKind};
use rune::ast::Rune;

use super::Explanation;
use super::facts::*;

/// The start of Dojo's line, what it means, and what to do.
const KNOWN: &[(&str, &str, &str)] = &[
    (
        "fish-loop",
        "a recursive type, such as a list, cannot be a pattern",
        "test only the outer shape, with `?~` or `?=(^ a)`, or check all of it with `;;`",
    ),
    (
        "fish-core",
        "a core, such as a gate, cannot be a pattern",
        "a noun does not show what type its code has; put a tag beside it and test that",
    ),
    (
        "rest-loop",
        "this type cannot be worked out, because it depends on itself",
        "cast the product of the recursive arm with `^-`",
    ),
    (
        "fuse-loop",
        "two recursive types cannot be narrowed by each other",
        "test only the outer shape, with `?~` or `?=(^ a)`",
    ),
    (
        "crop",
        "a recursive type cannot be narrowed by this pattern",
        "test only the outer shape, with `?~` or `?=(^ a)`",
    ),
    (
        "wrap",
        "only a gold core can be made iron or zinc",
        "any core can be made lead, with `^?`",
    ),
    (
        "core-number-of",
        "this core has other arms than the one that it is cast to",
        "it needs the same arms, in the same chapters",
    ),
    (
        "unexp",
        "this core has an arm or chapter that the one it is cast to lacks",
        "it needs the same arms, in the same chapters",
    ),
    (
        "core-nice",
        "this is a core, where the cast needs something else",
        "a gate gives its product only when it is called, as in `(gate 1)`",
    ),
    (
        "mull-none",
        "a part of the sample that it uses does not exist",
        "an atom may have been given where a cell is needed",
    ),
    (
        "mull-skip",
        "a `?-` has no case for this sample",
        "add the case, or a default with `?+`",
    ),
    (
        "mull-bonk",
        "a test would have to differ for this sample",
        "cast the argument to the sample's type",
    ),
    (
        "%redo-match",
        "the faces of the sample cannot be put on this argument",
        "cast the argument to one case of the sample's type",
    ),
    (
        "atom-mismatch",
        "the pattern's aura does not nest with this atom's",
        "use the atom's own aura, or `@`",
    ),
    (
        "fend-fragment",
        "`?#` tests a leg, and this is an arm or an alias",
        "pin it first, with `=/`",
    ),
    (
        "hoon-version",
        "this code asks for another version of Hoon",
        "this is Hoon 136",
    ),
    (
        "hoon",
        "an alias of an expression has no parts to change",
        "pin its value first, with `=/`",
    ),
    (
        "fire-core",
        "the change replaces the core whose arm is called",
        "change only its sample or context",
    ),
    (
        "duplicate",
        "a core has two arms or chapters of one name",
        "rename one of them",
    ),
    (
        "mint-open",
        "this noun is not a syntax tree",
        "`ream` and `!,` make syntax trees",
    ),
];

pub(super) fn by_name(error: &Error) -> Explanation {
    if has_line(error, "mint-vain") {
        return unreachable(error);
    }
    let lines = || {
        error.frames().filter_map(|frame| match frame {
            Frame::Text(line) => Some(line),
            _ => None,
        })
    };
    if let Some((_, message, hint)) = KNOWN
        .iter()
        .find(|(start, ..)| lines().any(|line| line.starts_with(start)))
    {
        return Explanation::new(*message).hint(*hint);
    }
    match error.frames().next_back() {
        Some(Frame::Wing("tack", wing)) => Explanation::new(format!("`{}` is computed, so it has no place to change", wing_text(wing)))
            .hint("names from `=,`, and aliases of expressions, can only be read; change the leg that they come from"),
        _ => Explanation::new(lines().next_back().map_or("this expression cannot be compiled", String::as_str)),
    }
}

pub(super) fn lost(left: &Type) -> Explanation {
    let case = |branch: &Type| match branch.kind() {
        TypeKind::Cell(tag, _) if matches!(bare(tag).kind(), TypeKind::Atom(_, Some(_))) => {
            format!("[{} *]", written(&bare(tag)))
        }
        _ => written(branch),
    };
    let mut cases: Vec<_> = branches(left).iter().map(case).collect();
    cases.sort();
    Explanation::new(format!("this `?-` has no case for {}", listed(cases, "or")))
        .hint("add a case for each, or use `?+`, which takes a default")
}

/// `mint-vain`
fn unreachable(error: &Error) -> Explanation {
    let explanation = Explanation::new("this can never run: by the types, no value gets here");
    let tested = surroundings(error).take(2).find_map(|place| {
        let wing = match place.hoon.kind() {
            Rune::WutSig(wing, ..) | Rune::WutPat(wing, ..) | Rune::WutKet(wing, ..) => wing,
            Rune::WutHep(wing, _) | Rune::WutLus(wing, ..) => wing,
            Rune::WutCol(test, ..)
            | Rune::WutDot(test, ..)
            | Rune::WutGar(test, _)
            | Rune::WutGal(test, _) => match test.kind() {
                Rune::WutTis(_, wing) => wing,
                _ => return None,
            },
            _ => return None,
        };
        let ty = builder::infer(&place.subject, &Rune::Wing(wing.clone()).into()).ok()?;
        Some(format!(
            "what is tested is `{}`; remove this branch, or cast that value to a wider type",
            written(&ty)
        ))
    });
    explanation
        .maybe_hint(tested)
        .hint("what comes before always crashes, or takes apart an atom as if it were a cell")
}
