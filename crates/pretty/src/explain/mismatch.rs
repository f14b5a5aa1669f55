//! Explains `nest-fail`: which part of the two types differs, and why that usually happens.

use builder::{Error, Mismatch, Step, Type, TypeKind};
use rune::ast::{Hoon, Rune, Wing};

use super::Explanation;
use super::call::Call;
use super::facts::*;
use super::nearest::nearest;

pub(super) fn explain(error: &Error, mismatch: &Mismatch) -> Explanation {
    let call = error
        .place()
        .and_then(Call::at)
        .filter(|_| mismatch.in_call);
    if let Some(explanation) = call.and_then(|call| call.mismatched(mismatch)) {
        return explanation;
    }
    let mut around = surroundings(error).map(|place| &place.hoon);
    let (here, parent) = (around.next(), around.next());
    let (need, have) = parts_shown(mismatch);
    if let Some((wing, value)) = here.and_then(|hoon| changed_leg(hoon, mismatch)) {
        return Explanation::new(format!("`{}` cannot change its type here: {need} is needed, but this gives {have}", wing_text(wing)))
            .maybe_hint(by_types(mismatch))
            .hint("a leg keeps the type that it started with; start it with a wider one, as in `=/  a=*  0`")
            .at(value.span());
    }
    let message = match part_named(&mismatch.path).filter(|_| !mismatch.in_call) {
        Some(part) => format!("{part} of this must be {need}, but it is {have}"),
        None if mismatch.in_call => {
            format!("the core's payload was changed: {need} is needed, but it has {have}")
        }
        None => format!(
            "this must be {need}, but it is {}",
            if mismatch.need == mismatch.need_part && !is_core(&mismatch.have) {
                shown(&mismatch.have)
            } else {
                have
            }
        ),
    };
    let in_tape = parent.is_some_and(|parent| matches!(parent.kind(), Rune::Knit(_)))
        && is_tape(&mismatch.need);
    let interpolation =
        "`{}` takes a tape: write `{<value>}` to print any value, or `{(trip cord)}` for a cord";
    Explanation::new(message)
        .maybe_hint(in_tape.then(|| interpolation.into()))
        .maybe_hint(by_whole(&mismatch.need, &mismatch.have))
        .maybe_hint(by_types(mismatch))
}

pub(super) fn parts_shown(mismatch: &Mismatch) -> (String, String) {
    let (need, have) = (shown(&mismatch.need_part), shown(&mismatch.have_part));
    if need == have {
        (need, format!("{have} of another type"))
    } else {
        (need, have)
    }
}

/// The change that the mismatch is about, in a rune that changes legs.
fn changed_leg<'a>(hoon: &'a Hoon, mismatch: &Mismatch) -> Option<(&'a Wing, &'a Hoon)> {
    let changes: Vec<(&Wing, &Hoon)> = match hoon.kind() {
        Rune::TisDot(wing, value, _)
        | Rune::TisWut(wing, _, value, _)
        | Rune::TisKet(_, wing, value, _) => vec![(wing, value)],
        Rune::CenTis(_, changes) if mismatch.in_call => {
            changes.iter().map(|(wing, value)| (wing, value)).collect()
        }
        Rune::CenCab(_, changes) | Rune::TisCol(changes, _) => {
            changes.iter().map(|(wing, value)| (wing, value)).collect()
        }
        _ => return None,
    };
    let is_on_path = |wing: &Wing| {
        wing.iter()
            .filter_map(|limb| limb.name())
            .all(|name| mismatch.path.contains(&Step::Face(name.clone())))
    };
    changes.into_iter().find(|(wing, _)| is_on_path(wing))
}

/// The faces on a path, as a wing.
pub(super) fn faces_along(path: &[Step]) -> Option<String> {
    let face = |step: &Step| match step {
        Step::Face(name) => Some(spelled(name)),
        _ => None,
    };
    let faces: Vec<_> = path.iter().rev().filter_map(face).collect();
    (!faces.is_empty()).then(|| format!("`{}`", faces.join(".")))
}

fn part_named(path: &[Step]) -> Option<String> {
    let tails = path.iter().take_while(|step| **step == Step::Tail).count();
    Some(match (&path[tails..], faces_along(path)) {
        _ if path.contains(&Step::Core) => "part of the sample or product".into(),
        _ if !path.contains(&Step::Head) && !path.contains(&Step::Tail) => return None,
        (_, Some(faces)) => format!("the part {faces}"),
        ([Step::Head], _) if tails == 0 => "the head".into(),
        ([], _) if tails == 1 => "the tail".into(),
        ([Step::Head], _) => format!("item {}", tails + 1),
        ([], _) => format!("what follows item {tails}"),
        _ => format!("the part at `{}`", lark(path)),
    })
}

fn lark(path: &[Step]) -> String {
    let turns = path
        .iter()
        .filter(|step| matches!(step, Step::Head | Step::Tail))
        .take(40);
    turns
        .zip([['-', '+'], ['<', '>']].iter().cycle())
        .map(|(step, signs)| signs[usize::from(*step == Step::Tail)])
        .collect()
}

/// A hint that needs the whole of what was given, where Dojo names only one of its branches.
pub(super) fn by_whole(need: &Type, have: &Type) -> Option<String> {
    let hint = if is_unit(have) && !is_unit(need) {
        "this is a unit, which may be empty: take its value with `need` or `fall`, or test it with `?~`"
    } else if is_tape(have) && aura(need).is_some() {
        "\"text\" in double quotes is a tape, a list of bytes; `crip` makes a cord of it, and 'text' is one"
    } else if is_tree(need)
        && !is_tree(have)
        && (list_item(have).is_some() || is_literal_list(have) && !is_leaf(have))
    {
        "a list is not a set or a map; `silt` makes a set of a list, and `malt` a map of a list of pairs"
    } else if is_built_mold(need) && !is_core(have) {
        "a mold builder needs its molds, as in `(list @ud)`; by itself it stands for the mold that it builds"
    } else if list_item(need).is_some()
        && branches(need).len() == 1
        && branches(have).iter().any(is_null)
    {
        "this list may be empty; test it with `?~` first"
    } else {
        return None;
    };
    Some(hint.into())
}

/// `[item ~ ~]`, which is meant as a tree.
fn is_leaf(ty: &Type) -> bool {
    matches!(&tuple_items(&bare(ty))[..], [_, left, _] if is_null(left))
}

/// The type that a bare `list` or `unit` declares: the mold that it would build.
fn is_built_mold(ty: &Type) -> bool {
    let context = outer_scope(ty).and_then(|payload| outer_scope(&payload));
    is_gate(ty) && context.is_some_and(|context| builder_parameters(&context).is_some())
}

pub(super) fn by_types(mismatch: &Mismatch) -> Option<String> {
    let is_list_end = |inner: &Mismatch| inner.path.last() == Some(&Step::Face("t".into()));
    let Some(inner) = nearest(mismatch).filter(|inner| !is_list_end(inner)) else {
        return by_parts(mismatch);
    };
    let (need, have) = parts_shown(&inner);
    let part = part_named(&inner.path)?;
    Some(format!("{part} is {have}, where {need} is needed"))
}

pub(super) fn by_parts(mismatch: &Mismatch) -> Option<String> {
    use TypeKind::*;
    let (need, have) = (bare(&mismatch.need_part), bare(&mismatch.have_part));
    let is_cord = aura(&have).is_some_and(|aura| aura.starts_with('t'));
    let hint: String = match (need.kind(), have.kind()) {
        _ if need == Type::flag() => "a test must give `%.y` or `%.n`: compare with `=(a b)`, or test for `~` with `?~`".into(),
        (_, Noun) => "nothing is known of this noun; check it as it runs, as in `;;(@ud noun)`, or test it with `?=`".into(),
        _ if is_null(&need) && mismatch.in_call => "a leg that starts as `~` can only be `~`; give it a type, as in `=|  all=(list @)`".into(),
        _ if is_null(&need) && mismatch.need != mismatch.need_part => "a list ends in `~`: write `[1 2 ~]` or `~[1 2]`".into(),
        (Atom(_, Some(_)), Atom(_, Some(_))) => "a constant's type holds that one value; allow more with a union, as in `?(%on %off)`".into(),
        (Atom(_, Some(_)), Atom(_, None)) => format!("only the constant `{}` will do, and `%` is what makes a literal constant", written(&need)),
        (Atom(need, _), Atom(have, _)) => between_auras(&need.text(), &have.text()),
        (Fork(_), Atom(..)) if list_item(&need).is_some() && is_cord => {
            "'text' in single quotes is a cord, one atom; `trip` makes a tape of it, and \"text\" is one".into()
        }
        (Fork(_), Atom(..)) if is_tape(&need) => "`<value>` prints any value as a tape, and `(scow %ud n)` a number".into(),
        (Fork(_), Atom(..)) if is_tree(&need) => "a set is made with `silt`, and a map with `malt`; `~` is an empty one".into(),
        (Fork(_), Atom(..)) if list_item(&need).is_some() => "a list is `~`, or a cell that ends in `~`, as in `~[1 2]`".into(),
        (Fork(_), Cell(..)) if list_item(&need).is_some() => "each item must be of the list's type, and the last must be followed by `~`".into(),
        (Fork(_), _) if is_unit(&need) => "a unit is `~`, or a value of its type under `some`".into(),
        (Fork(_), Atom(_, None)) => "any atom of this aura could be here; `;;` checks as it runs that it is one of those allowed".into(),
        (Fork(all), _) => format!("it fits none of the {} cases that the type allows", all.len()),
        (Core(..), Core(..)) => "a core must have the same arms, products that nest, and a sample that its metal allows".into(),
        (_, Core(..)) => "a gate gives its product only when it is called, as in `(gate 1)`".into(),
        (Core(..), _) => "a gate is needed here: name one, or write one with `|=`".into(),
        (Atom(..), Cell(..)) if is_unit(&have) || is_tape(&have) => return by_whole(&need, &have),
        (Atom(..), Cell(..)) => "a cell is not an atom; take one part of it, by its face or with `-` or `+`".into(),
        (Cell(..), Atom(..)) => format!("a cell of {} items is needed here, not one atom", tuple_items(&need).len()),
        _ => return None,
    };
    Some(hint)
}

/// A cast keeps the bits, which is rarely what is meant between numbers and text.
fn between_auras(need: &str, have: &str) -> String {
    let is_float = |aura| matches!(aura, "rh" | "rs" | "rd" | "rq");
    let conversion = match (need.get(..1), have.get(..1)) {
        (_, Some("u")) if is_float(need) => format!("`(sun:{need} n)` converts a number"),
        (Some("s"), Some("u")) => "`(sun:si n)` converts a number".into(),
        (Some("u"), Some("s")) => "`(abs:si n)` drops the sign".into(),
        (Some("t"), Some(kind)) if kind != "t" && kind != "n" => {
            format!("`(scot %{have} value)` spells it as text")
        }
        (Some("u" | "s" | "p" | "d"), Some("t")) if have != "tD" => {
            format!("`(slav %{need} text)` parses it")
        }
        _ => {
            return format!(
                "`@{have}` does not turn into `@{need}` by itself; to read the same bits that way, cast with `@{need}`value"
            );
        }
    };
    format!("{conversion}; the cast `@{need}`value would only read the same bits another way")
}
