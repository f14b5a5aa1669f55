//! All that can be known of a file, whether or not it builds: for `dojo build` and for editors.

use std::rc::Rc;

use builder::Vase;
use engine::Failure;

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
    /// Empty if it builds. The first is the one that a ship would report.
    pub failures: Vec<Failure>,
}

impl Desk {
    pub fn inspect(&self, file: &SourceFile) -> Inspection {
        let mut inspection = Inspection::default();
        let built = self.serving(file.desk.clone(), || {
            let tree = inspection.tree.insert(self.parse(file)?);
            let subject = inspection.subject.insert(self.subject(file, tree)?);
            self.run(file, tree, subject)
        });
        match built {
            Ok(value) => inspection.value = Some(value),
            Err(failure) => inspection.failures.push(failure),
        }
        inspection
    }
}
