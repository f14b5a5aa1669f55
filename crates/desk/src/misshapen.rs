//! Words and places for a generator that is not of the shape that Dojo calls.

use builder::{Type, TypeKind, Vase};
use engine::{Failure, described, mold};
use pretty::facts::{bare, head_of, is_gate, is_null, tuple_items, unfaced};
use rune::ast::{Hoon, Rune};

/// The gate of a generator that is one, or that is a cell with one as its tail.
fn gate(generator: &Type) -> Option<Type> {
    match bare(generator).kind() {
        TypeKind::Cell(_, tail) => Some(bare(tail)),
        _ => Some(bare(generator)),
    }
    .filter(is_gate)
}

/// Whether the fault of a failed call lies in the generator's value as a whole.
pub fn is_no_generator(generator: &Vase) -> bool {
    let tag = head_of(&generator.ty).and(generator.value.head());
    gate(&generator.ty).is_none()
        || tag.is_some_and(|it| *it != "say".into() && *it != "ask".into())
}

fn body(generator: &Type) -> Option<Hoon> {
    match gate(generator)?.kind() {
        TypeKind::Core(_, coil) => Some(coil.arms.iter().next()?.1.clone()),
        _ => None,
    }
}

pub(crate) fn at_sample(generator: &Type, failure: Failure) -> Failure {
    let is_unplaced = failure.diagnostic.place.is_none();
    let Some(body) = body(generator).filter(|_| is_unplaced) else {
        return failure;
    };
    let mut failure = failure.at(body.span());
    // A gate's type keeps the syntax of its body only.
    if let Some(place) = &mut failure.diagnostic.place
        && let Some(rune) = place.text[..place.start].rfind("|=")
    {
        (place.start, place.end) = (rune, place.text[..place.start].trim_end().len());
    }
    failure
}

pub(crate) fn at_product(generator: &Type, failure: Failure) -> Failure {
    let Some(body) = body(generator) else {
        return failure;
    };
    let mut hoon = &body;
    loop {
        hoon = match hoon.kind() {
            Rune::Debug(_, rest) | Rune::Note(_, rest) | Rune::TisLus(_, rest) => rest,
            Rune::TisFas(.., rest) | Rune::TisDot(.., rest) | Rune::TisTar(.., rest) => rest,
            Rune::WutGar(_, rest) | Rune::SigPam(.., rest) | Rune::TisBar(_, rest) => rest,
            _ => return failure.at(hoon.span()),
        };
    }
}

/// Rewords the failure of a bare gate to take its argument, or of what is no gate to be called.
pub(crate) fn naked(generator: &Type, argument: &Type, mut failure: Failure) -> Failure {
    let Some(TypeKind::Core(_, coil)) = gate(generator).map(|gate| gate.kind().clone()) else {
        let what = described(generator);
        failure.diagnostic.message =
            format!("the value of this generator is {what}, and not a gate");
        return failure
            .hint("a generator is a gate, as in `|=  a=@ud`, or a cell of %say and a gate");
    };
    let Some(sample) = head_of(&coil.context).filter(|_| failure.diagnostic.place.is_none()) else {
        return failure;
    };
    let (takes, given) = (mold(&sample), described(argument));
    failure.diagnostic.message = format!("this generator takes `{takes}`, but is given {given}");
    without_say(generator, failure)
}

/// Blames a bare gate whose sample is that of a `%say`.
pub(crate) fn without_say(generator: &Type, failure: Failure) -> Failure {
    let Some(TypeKind::Core(_, coil)) = gate(generator).map(|gate| gate.kind().clone()) else {
        return failure;
    };
    let ends_in_null = |ty: &Type| tuple_items(&bare(ty)).last().is_some_and(is_null);
    match &head_of(&coil.context)
        .map(|it| tuple_items(&it))
        .unwrap_or_default()[..]
    {
        [_, arguments, .., last] if ends_in_null(arguments) && is_null(last) => {
            let hint = "this sample is that of a %say generator: put `:-  %say` above the gate";
            at_sample(generator, failure.hint(hint))
        }
        _ => failure,
    }
}

/// Why a list of arguments is not the one that a `%say` takes.
pub(crate) fn wrong_arguments(takes: &Type, given: &Type) -> String {
    let items = |list: &Type| {
        let mut items = tuple_items(&bare(list));
        items.pop().filter(is_null).map(|_| items)
    };
    let Some((takes, given)) = items(takes).zip(items(given)) else {
        return "the arguments do not fit the generator".into();
    };
    let mut pairs = takes.iter().zip(&given).enumerate();
    let misfit = pairs.find(|(_, (need, have))| !builder::nests(need, have).unwrap_or(true));
    match misfit.filter(|_| takes.len() == given.len()) {
        Some((index, (need, have))) => {
            let (need, have) = (described(&unfaced(need)), described(have));
            format!(
                "the generator needs {need} as argument {}, but is given {have}",
                index + 1
            )
        }
        None => {
            let plural = if takes.len() == 1 { "" } else { "s" };
            format!(
                "the generator takes {} argument{plural}, but is given {}",
                takes.len(),
                given.len()
            )
        }
    }
}
