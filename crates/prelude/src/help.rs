//! What the library's comments say about each arm.

/// A line for each arm, written by `build/index.rs`.
const INDEX: &str = include_str!(concat!(env!("OUT_DIR"), "/help.tsv"));

/// Each file's name and text, written by `build/sources.rs`.
const SOURCES: &str = include_str!(concat!(env!("OUT_DIR"), "/sources.txt"));

/// One arm of the library, as its source describes it.
#[derive(Clone, Copy, Debug)]
pub struct Arm {
    /// How to reach the arm: `turn`, or `put:by`.
    pub wing: &'static str,
    /// The folder of its layer, such as `2-data`.
    pub layer: &'static str,
    /// The first line of its file.
    pub topic: &'static str,
    /// The comment above it.
    pub help: &'static str,
    /// Its sample as written; empty if it has none.
    pub sample: &'static str,
    /// Its product as written; empty if that is inferred.
    pub product: &'static str,
}

/// Every arm, in source order, innermost layer first.
pub fn arms() -> impl DoubleEndedIterator<Item = Arm> {
    INDEX.lines().map(|line| {
        let mut fields = line.split('\t');
        let [wing, layer, topic, help, sample, product] =
            std::array::from_fn(|_| fields.next().unwrap_or_default());
        Arm {
            wing,
            layer,
            topic,
            help,
            sample,
            product,
        }
    })
}

/// The one-line help for a wing such as `turn` or `put:by`. An outer layer's arm hides an inner one.
pub fn help(wing: &str) -> Option<&'static str> {
    arms().rfind(|arm| arm.wing == wing).map(|arm| arm.help)
}

/// The wing of every arm.
pub fn names() -> impl Iterator<Item = &'static str> {
    arms().map(|arm| arm.wing)
}

/// Where an arm is written.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Source {
    /// Such as `2-data/list.hoon`.
    pub file: &'static str,
    /// All of that file.
    pub text: &'static str,
    /// Where the arm's body starts in it.
    pub offset: usize,
}

/// The source of a wing such as `turn` or `put:by`. A core that is a whole folder has none.
pub fn source(wing: &str) -> Option<Source> {
    let line = INDEX
        .lines()
        .rfind(|line| line.split('\t').next() == Some(wing))?;
    let mut numbers = line.rsplit('\t').map_while(|field| field.parse().ok());
    let (offset, number) = (numbers.next()?, numbers.next()?);
    let (file, text) = SOURCES.split('\0').nth(number)?.split_once('\n')?;
    Some(Source { file, text, offset })
}
