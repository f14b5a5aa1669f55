//! Hoon's standard library, compiled ahead of time, with its jets and native primitives.

mod help;
mod jets;
mod natives;
mod trace;

use builder::{Type, Vase};
use noun::Noun;

pub use help::{Arm, Source, arms, help, names, source};
pub use natives::zuse::needs_ship;
pub use trace::trace_tanks;

/// The library's type, its value, and the example gate of each jetted arm; see `build/main.rs`.
const SNAPSHOT: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/library.image"));

thread_local! {
    static LIBRARY: Vase = install();
}

/// The library. The first call on a thread also gives that thread's evaluator its jets and natives.
pub fn load() -> Vase {
    LIBRARY.with(Vase::clone)
}

/// The jet of the gate at `wing`, for another library to put behind a gate that does the same.
pub fn jet(wing: &str) -> Option<nock::jets::Jet> {
    jets::entries().find_map(|&(known, jet)| (known == wing).then_some(jet))
}

/// The native of this name, for the same use as [`jet`].
pub fn native(name: &str) -> Option<nock::Native> {
    let mut natives = natives::TABLES.into_iter().flatten();
    natives.find_map(|&(known, native)| (known == name).then_some(native))
}

fn install() -> Vase {
    let snapshot = match cfg!(target_arch = "wasm32") {
        true => noun::cue(&noun::Atom::from_bytes(SNAPSHOT)).expect("the build wrote a jam"),
        false => noun::image::read(SNAPSHOT),
    };
    let [ty, value, examples] = snapshot.as_tuple().expect("the build wrote a triple");
    for table in natives::TABLES {
        nock::register_natives(table);
    }
    jets::install(value, |wing| {
        let wing = Noun::from(wing);
        let mut examples = examples.items().filter_map(Noun::as_cell);
        examples
            .find(|(name, _)| **name == wing)
            .map(|(_, gate)| gate.clone())
    });
    pretty::set_type_mold(type_of_types);
    let ty = Type::from_noun(ty).expect("the build wrote a type");
    Vase {
        ty,
        value: value.clone(),
    }
}

/// The type of `*type`, by which the printer knows a type when it meets one as a value.
fn type_of_types() -> Option<Type> {
    let example = rune::parse("*type", &rune::Options::default()).ok()?;
    builder::infer(&load().ty, &example).ok()
}
