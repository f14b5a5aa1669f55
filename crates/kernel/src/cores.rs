//! Ways into a library: by a wing, and down its layers.

use builder::Type;
use noun::Noun;

/// The type and formula of a short text of our own, if it builds on `subject`.
pub(crate) fn compile_text(subject: &Type, text: &str) -> Option<(Type, Noun)> {
    let hoon = rune::parse(text, &rune::Options::default()).ok()?;
    builder::compile(subject, &Type::noun(), &hoon).ok()
}

/// What a wing gives in the built-in library.
pub(crate) fn built_in(wing: &str) -> Option<Noun> {
    let library = prelude::load();
    let (_, formula) = compile_text(&library.ty, wing)?;
    nock::run(library.value, &formula).ok()
}

/// A core, then each core in its context, and last the atom that they all stand on.
pub(crate) fn layers(core: &Noun) -> impl Iterator<Item = &Noun> {
    std::iter::successors(Some(core), |core| core.tail())
}

/// The outermost layer under which no arm prints. The evaluator runs such a layer's arms only once.
pub(crate) fn quiet_layer(library: &Noun) -> Option<&Noun> {
    let layers: Vec<_> = layers(library).collect();
    let is_quiet = |layer: &&Noun| !layer.head().is_some_and(prints);
    layers.into_iter().rev().take_while(is_quiet).last()
}

/// Whether code has a `%slog` hint outside its constants, which are where its gates' bodies lie.
fn prints(code: &Noun) -> bool {
    let (slog, mut waiting) = (Noun::from("slog"), vec![code]);
    while let Some(code) = waiting.pop() {
        match code.as_cell() {
            Some((head, _)) if *head == slog => return true,
            Some((head, tail)) if head.as_u64() != Some(1) => waiting.extend([head, tail]),
            _ => {}
        }
    }
    false
}
