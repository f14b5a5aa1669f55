//! The primitives that are written in Rust behind a Hoon signature.

pub(crate) mod atoms;
pub(crate) mod kernel;
pub(crate) mod zuse;

/// Every native, under the name in its arm's `%native` hint.
pub(crate) const TABLES: [&[(&str, nock::Native)]; 3] =
    [kernel::NATIVES, atoms::NATIVES, zuse::NATIVES];

#[cfg(test)]
mod tests {
    use std::collections::{BTreeSet, HashSet};

    use noun::Noun;

    /// The name in each `[11 [%native 1 name] ...]` of the compiled library.
    fn declared() -> BTreeSet<String> {
        let library = crate::load().value;
        let (mut names, mut seen, mut pending) = (BTreeSet::new(), HashSet::new(), vec![&library]);
        while let Some(noun) = pending.pop() {
            if let Some([rule, hint, _]) = noun.as_tuple()
                && let Some([tag, _, name]) = hint.as_tuple()
                && (rule, tag) == (&Noun::from(11), &Noun::from("native"))
            {
                names.extend(name.as_atom().map(|name| name.text()));
            }
            if let Some((head, tail)) = noun.as_cell()
                && seen.insert(noun.id())
            {
                pending.extend([head, tail]);
            }
        }
        names
    }

    #[test]
    fn the_hoon_and_the_rust_name_the_same_natives() {
        let mut supplied: Vec<_> = super::TABLES
            .concat()
            .iter()
            .map(|(name, _)| *name)
            .collect();
        supplied.sort_unstable();
        assert_eq!(Vec::from_iter(declared()), supplied);
    }
}
