//! Compiles and runs the layers, and says where a faulty one goes wrong.

use builder::{Type, Vase};
use noun::Noun;
use rune::ast::Hoon;
use rune::expand::KELVIN;

use crate::assemble::Folder;
use crate::sources::Sources;

/// What the innermost layer stands on: the language's version, as a constant.
pub(crate) fn root() -> Vase {
    Vase {
        ty: Type::constant("ud", KELVIN),
        value: KELVIN.into(),
    }
}

/// The core of a layer, with `below` as its context.
pub(crate) fn layer(below: &Vase, layer: &Folder, sources: &Sources) -> Result<Vase, String> {
    let (ty, formula) = compile(&below.ty, &layer.core()).map_err(|error| {
        let mut faults = faulty_arms(&below.ty, layer, sources);
        if faults.is_empty() {
            faults.push(report(&layer.name, &error, sources));
        }
        faults.join("\n\n")
    })?;
    let value = run(below, &formula, &layer.name)?;
    Ok(Vase { ty, value })
}

/// The gate that a wing gives, by which the evaluator knows where to run a jet.
pub(crate) fn example(library: &Vase, wing: &str) -> Result<Noun, String> {
    let hoon = rune::parse(wing, &rune::Options::default())
        .map_err(|error| format!("{wing}: {}", error.message))?;
    let (_, formula) = compile(&library.ty, &hoon).map_err(|error| format!("{wing}: {error}"))?;
    run(library, &formula, wing)
}

fn compile(subject: &Type, hoon: &Hoon) -> Result<(Type, Noun), builder::Error> {
    builder::compile(subject, &Type::noun(), hoon)
}

fn run(subject: &Vase, formula: &Noun, name: &str) -> Result<Noun, String> {
    nock::run(subject.value.clone(), formula).map_err(|error| format!("{name}: {error:?}"))
}

/// The builder stops at its first error. Compiling each arm apart finds them all in one run.
fn faulty_arms(context: &Type, folder: &Folder, sources: &Sources) -> Vec<String> {
    let Ok(core) = builder::infer(context, &folder.core()) else {
        return Vec::new();
    };
    let mut faults = Vec::new();
    for (name, arm) in &folder.arms {
        if let Err(error) = compile(&core, arm) {
            faults.push(report(name, &error, sources));
        }
    }
    for inner in &folder.folders {
        faults.extend(faulty_arms(&core, inner, sources));
    }
    faults
}

fn report(name: &str, error: &builder::Error, sources: &Sources) -> String {
    let innermost = error.places().first().map(|place| place.hoon.span());
    let mut spans = Vec::from_iter(error.span().into_iter().chain(innermost));
    spans.dedup();
    let places: Vec<_> = spans
        .into_iter()
        .map(|span| sources.describe(span))
        .collect();
    format!("in {name}: {}\n{error}", places.join("\nwithin "))
}
