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
                "this cannot name a value",
                "a value is named by a name, a cell of names or a name with a mold, such as `a`, `[a b]` or `a=@ud`; to compare, write `=(a b)`",
            ),
            Refusal::NotWing => (
                "only a wing can be followed by changes in parentheses",
                "give the value a name first, then write `name(wing value)`",
            ),
            Refusal::NotTag => (
                "only a single name can be the tag in `tag+value` or `tag/value`",
                "to add or divide, write `(add a b)` or `(div a b)`",
            ),
            Refusal::NamelessMold => (
                "this mold has no name for `=` to take",
                "give it one: `name=mold`",
            ),
            Refusal::ShortPath => (
                "the current path is too short to fill in this one",
                "each `=` in a path copies the segment in the same place of the current path",
            ),
            Refusal::ImportOrder => (
                "this import is out of order",
                "imports come first in a file, in the order `/-`, `/+`, `/=`, `/~`, `/%`, `/$`, `/*`",
            ),
            Refusal::Alignment => (
                "this line is out of line with the block above",
                "in Udon the lines of a paragraph share a column, list items and quotes indent by two and verse by eight, and a blank line follows a heading or verse",
            ),
            Refusal::Literal(reason) => {
                return (
                    "this literal has no value",
                    format!("its form is right, but {reason}"),
                );
            }
        };
        (message, hint.to_owned())
    }
}
