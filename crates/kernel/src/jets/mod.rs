//! Gives a labelled gate of the kernel the built-in library's Rust.

pub(crate) mod argon2;
mod table;
mod twin;

use nock::jets::{Jet, Shortcut};
use noun::Noun;

use table::{Entry, GROUPS};

/// Every label that can have a jet, such as `one/two/by/put`.
pub fn jet_labels() -> impl Iterator<Item = String> {
    let in_table = GROUPS.iter().flat_map(|(parent, entries)| {
        let label = move |entry: &Entry| format!("{parent}/{}", entry.name);
        entries.iter().map(label)
    });
    in_table.chain([argon2::LABEL.to_owned()])
}

/// Whether `name` is the end of the label or of its parent's: `put`, `by/put` and `by` all name
/// `one/two/by/put`.
pub fn is_named(label: &str, name: &str) -> bool {
    let parent = label.rsplit_once('/').map_or("", |(parent, _)| parent);
    [label, parent].iter().any(|label| {
        let before = label.strip_suffix(name);
        before.is_some_and(|before| before.is_empty() || before.ends_with('/'))
    })
}

/// Makes this thread run the label's jet for gates like `example`, and says whether there is one.
pub(crate) fn attach(label: &str, example: &Noun) -> bool {
    match label {
        argon2::LABEL => argon2::attach(example),
        _ => jet_for(label).is_some_and(|jet| nock::jets::register(example, jet)),
    }
}

fn jet_for(label: &str) -> Option<Jet> {
    let (parent, name) = label.rsplit_once('/')?;
    let groups = GROUPS.iter().filter(|(known, _)| *known == parent);
    let entry = (groups.flat_map(|(_, entries)| *entries)).find(|entry| entry.name == name)?;
    Some(Jet {
        arguments: entry.twin.axes(),
        run: entry.run,
        shortcut: entry.twin.jet().map_or(Shortcut::None, |jet| jet.shortcut),
    })
}

#[cfg(test)]
mod tests {
    use nock::jets::DOOR_SAMPLE;

    use super::*;
    use crate::cores;

    #[test]
    fn every_twin_is_a_gate_of_the_built_in_library() {
        for Entry { twin, .. } in GROUPS.iter().flat_map(|(_, entries)| *entries) {
            let gate = cores::built_in(twin.wing).unwrap_or_default();
            let has_arguments = twin.axes().iter().all(|&axis| gate.at(axis).is_some());
            assert!(has_arguments, "{}", twin.wing);
            // Only a gate that stands directly on its door sees a new sample of the door's.
            if twin.axes().contains(&DOOR_SAMPLE) {
                let door = cores::built_in(twin.wing.split_once(':').unwrap().1);
                assert!(gate.at(7) == door.as_ref(), "{}", twin.wing);
            }
        }
    }

    #[test]
    fn a_name_is_whole_segments_at_the_end_of_a_label_or_of_its_parent() {
        let names = ["put", "by/put", "by", "one/two/by/put", "ut", "two", ""];
        let named = names.map(|name| is_named("one/two/by/put", name));
        assert_eq!(named, [true, true, true, true, false, false, false]);
    }
}
