//! All that can be known of a file, whether or not it builds: for `dojo build` and for editors.

use std::rc::Rc;

use builder::Vase;
use engine::{Failure, Kind};

use crate::build::SourceFile;
use crate::desk::Desk;

/// How far a file's build came.
#[derive(Default)]
pub struct Inspection {
    /// None if it does not parse.
    pub tree: Option<Rc<rune::File>>,
    /// The library with the imports in front of it. None if one of them fails.
    pub subject: Option<Vase>,
    pub value: Option<Vase>,
    /// Empty if it builds. Each arm that does not compile has one, in the order of the text.
    pub failures: Vec<Failure>,
}

impl Inspection {
    /// The imported file in which the failure lies, if it is not the inspected file's own.
    pub fn culprit(&self, file: &SourceFile) -> Option<String> {
        let place = self.failures.first()?.diagnostic.place.as_ref()?;
        let is_import = |name: &String| self.subject.is_none() && *name != file.name;
        place.file.clone().filter(is_import)
    }
}

impl Desk {
    pub fn inspect(&self, file: &SourceFile) -> Inspection {
        let mut inspection = Inspection::default();
        let built = self.serving(file.desk.clone(), || {
            let tree = inspection
                .tree
                .insert(self.parse(file).map_err(|it| vec![it])?);
            let subject = self.subject(file, tree).map_err(|it| vec![it])?;
            let subject = inspection.subject.insert(subject);
            self.run(file, tree, subject).map_err(|first| {
                let failures =
                    with_other_arms(first, subject, tree, |it| self.advised(&file.path, it))
                        .into_iter();
                failures.map(|it| self.with_kelvin_hint(it)).collect()
            })
        });
        match built {
            Ok(value) => inspection.value = Some(value),
            Err(failures) => inspection.failures = failures,
        }
        inspection
    }
}

/// The compiler stops at the first arm that fails, so this looks for the rest.
fn with_other_arms(
    first: Failure,
    subject: &Vase,
    tree: &rune::File,
    advise: impl Fn(Failure) -> Failure,
) -> Vec<Failure> {
    if first.diagnostic.kind != Kind::Compile {
        return vec![first];
    }
    let start = |failure: &Failure| {
        let place = failure.diagnostic.place.as_ref();
        place.map(|it| (it.file.clone(), it.start))
    };
    let others = builder::failing_arms(&subject.ty, &tree.body).into_iter();
    let mut failures: Vec<_> = [first]
        .into_iter()
        .chain(others.map(Failure::from).map(advise))
        .collect();
    // A limit has no place, and comes last.
    failures.sort_by_cached_key(|it| (start(it).is_none(), start(it)));
    failures.dedup_by(|a, b| start(a) == start(b) && a.diagnostic.kind == b.diagnostic.kind);
    failures
}
