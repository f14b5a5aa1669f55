//! Compiles and runs the four files, each on the core that the one before it gives.

use builder::{Type, Vase};
use noun::{Atom, Noun};
use rune::{Options, SyntaxError};

use crate::cores::compile_text;
use crate::docs;
use crate::image::Image;
use crate::labels::Labels;
use crate::sources::Source;

/// For each file: the path that a ship's traces give it, and the core that it hands on.
const STEPS: [(&[&str], &str); 4] = [
    (&[], "..ride"),
    (&[], "..part"),
    (&["sys", "lull", "hoon"], "..lull"),
    (&["sys", "zuse", "hoon"], "..zuse"),
];

/// Why a kernel does not build.
#[non_exhaustive]
pub struct Error {
    /// An index in [`FILES`](crate::FILES).
    pub file: usize,
    pub fault: Fault,
    /// The files before that one, if there are any.
    pub partial: Option<Image>,
}

#[derive(Debug)]
pub enum Fault {
    Syntax(Box<SyntaxError>),
    Compile(builder::Error),
    Crash(nock::Error),
}

/// Builds the texts of [`FILES`](crate::FILES). This leaves jets and types behind, so give it a thread of its own.
pub fn build(sources: &[Source; 4]) -> Result<Image, Error> {
    let mut labels = Labels::default();
    let mut library = Vase {
        ty: Type::noun(),
        value: Noun::NULL,
    };
    let image = |library: &Vase, labels: Labels| {
        let help = docs::index(&library.ty, sources);
        Image::new(library, labels.into_examples(), &help)
    };
    for (file, source) in sources.iter().enumerate() {
        match build_file(&library, source, STEPS[file], &mut labels) {
            Ok(built) => library = built,
            Err(fault) => {
                let partial = (file > 0).then(|| image(&library, labels));
                return Err(Error {
                    file,
                    fault,
                    partial,
                });
            }
        }
    }
    Ok(image(&library, labels))
}

fn build_file(
    below: &Vase,
    source: &Source,
    (path, core): (&[&str], &str),
    labels: &mut Labels,
) -> Result<Vase, Fault> {
    let options = Options {
        source: source.id,
        path: path.iter().map(|&knot| Atom::from(knot)).collect(),
        ..Options::default()
    };
    let hoon = rune::parse(source.text, &options).map_err(|error| Fault::Syntax(error.into()))?;
    let (ty, formula) =
        builder::compile(&below.ty, &Type::noun(), &hoon).map_err(Fault::Compile)?;
    let value = (labels.run(below.value.clone(), &formula)).map_err(Fault::Crash)?;
    let library = match compile_text(&ty, core) {
        Some((ty, formula)) => Vase {
            ty,
            value: nock::run(value, &formula).map_err(Fault::Crash)?,
        },
        None => Vase { ty, value },
    };
    // The next file's constants need these jets.
    (labels.search(&library)).map_err(|stop| Fault::Crash(stop.into()))?;
    Ok(library)
}
