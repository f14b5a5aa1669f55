//! Text that has the right form but that the grammar turns down.

/// Why a piece that parsed was turned down.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Refusal {
    /// An expression stands where a pattern of names belongs.
    Skin,
    /// Changes in parentheses follow what is not a wing.
    NotWing,
    /// `+value` follows a wing of several limbs.
    NotTag,
    /// `=mold` has no name to take from its mold.
    NamelessMold,
    /// A path copies more of the current path than there is.
    ShortPath,
    ImportOrder,
    /// A line of Udon is out of line with its block.
    Alignment,
    /// A literal has no value, for this reason.
    Literal(&'static str),
}

impl Refusal {
    /// The message and the hint.
    pub fn words(self) -> (&'static str, String) {
        let (message, hint) = match self {
            Refusal::Skin => (
                "This cannot name a value.",
                "A value is named by a name, a cell of names or a name with a mold, such as `a`, `[a b]` or `a=@ud`. To compare, write `=(a b)`.",
            ),
            Refusal::NotWing => (
                "Only a wing can be followed by changes in parentheses.",
                "Give the value a name first, then write `name(wing value)`.",
            ),
            Refusal::NotTag => (
                "Only a single name can be the tag in `tag+value` or `tag/value`.",
                "To add or divide, write `(add a b)` or `(div a b)`.",
            ),
            Refusal::NamelessMold => (
                "This mold has no name for `=` to take.",
                "Give it one: `name=mold`.",
            ),
            Refusal::ShortPath => (
                "The current path is too short to fill in this one.",
                "Each `=` in a path copies the segment in the same place of the current path.",
            ),
            Refusal::ImportOrder => (
                "This import is out of order.",
                "Imports come first in a file, in the order `/-`, `/+`, `/=`, `/~`, `/%`, `/$`, `/*`.",
            ),
            Refusal::Alignment => (
                "This line is out of line with the block above.",
                "In Udon the lines of a paragraph share a column, list items and quotes indent by two and verse by eight, and a blank line follows a heading or verse.",
            ),
            Refusal::Literal(reason) => {
                return (
                    "This literal has no value.",
                    format!("Its form is right, but {reason}."),
                );
            }
        };
        (message, hint.to_owned())
    }
}
