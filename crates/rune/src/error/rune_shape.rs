//! What each rune takes, in words, for hints about too few or too many children.

use crate::parse::Context;

/// A rune whose children have not all been read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct OpenRune {
    pub offset: usize,
    /// Its children in words: "two children: a sample and a body".
    pub takes: &'static str,
    /// The `==` or `--` that ends its tall form.
    pub closer: Option<&'static str>,
}

impl OpenRune {
    pub(crate) fn new(context: &Context) -> Option<OpenRune> {
        let offset = context.frontier.borrow().likeliest().open?;
        let Shape { takes, ending } = shape_of(context.text.get(offset..)?)?;
        let closer = match ending {
            Ending::Counted => None,
            Ending::Closer => Some("=="),
            Ending::Core => Some("--"),
        };
        Some(OpenRune {
            offset,
            takes,
            closer,
        })
    }
}

/// How a rune's children end in tall form.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Ending {
    /// The rune takes a fixed number.
    Counted,
    /// With `==`.
    Closer,
    /// With arms and `--`.
    Core,
}

pub(super) struct Shape {
    pub takes: &'static str,
    pub ending: Ending,
}

const COUNTED: &[(&str, &str)] = &[
    (
        "|. |- |? .+ .? ^| ^& ^~ ^? ~+ ;/ ?! !: !. !> != $_ $;",
        "one child",
    ),
    ("^* ^: $. $,", "one child: a mold"),
    ("|= |* |~ |:", "two children: a sample and a body"),
    ("|$", "two children: the names of its parameters and a mold"),
    ("%-", "two children: a gate and its argument"),
    ("%.", "two children: an argument and a gate"),
    (
        ":- :_ .* .= ^. ^+ ~| ~$ ~_ ~/ ~< ~> ~& ~= ~! =< => =- =+ =, !, !; !? $~ $| $&",
        "two children",
    ),
    ("$< $> $^ $@ $-", "two children, both molds"),
    ("$= $+", "two children: a name and a mold"),
    ("^- ;; !<", "two children: a mold and a value"),
    (
        "=|",
        "two children: a mold and the code that uses its default",
    ),
    ("^= ?#", "two children: names and a value"),
    ("?< ?>", "two children: a test and the code that follows it"),
    ("?=", "two children: a mold and a wing"),
    ("%+", "three children: a gate and two arguments"),
    ("%~", "three children: an arm, a door and its sample"),
    (":+ ~? !@", "three children"),
    (
        "=/ =*",
        "three children: a name, a value and the code that uses it",
    ),
    (
        "=;",
        "three children: a name, the code that uses it and a value",
    ),
    (
        "=.",
        "three children: a wing, its new value and the code that follows",
    ),
    ("?: ?.", "three children: a test and two branches"),
    ("?~ ?@ ?^", "three children: a wing and two branches"),
    ("%^", "four children: a gate and three arguments"),
    (":^ ~% ;<", "four children"),
    (
        "=?",
        "four children: a wing, a test, a new value and the code that follows",
    ),
    (
        "=^",
        "four children: a name, a wing, a pair of values for them and the code that follows",
    ),
];

const CLOSED: &[(&str, &str)] = &[
    (":~ :* ?| ?& $: $% $?", "one or more children"),
    ("=~", "two or more children"),
    ("%: ;: ;~", "a gate and one or more further children"),
    (".^", "a mold and a path"),
    ("%= %_", "a wing, then pairs of a wing and a value"),
    (
        "%*",
        "a wing and a subject, then pairs of a wing and a value",
    ),
    (
        "=:",
        "pairs of a wing and a value, then the code that follows",
    ),
    ("?-", "a wing, then pairs of a mold and a branch"),
    (
        "?+",
        "a wing and a default, then pairs of a mold and a branch",
    ),
];

const CORES: &[(&str, &str)] = &[
    ("|% |@", "arms"),
    ("|_", "a sample, then arms"),
    ("|^", "a body, then arms"),
];

/// The shape of the rune that `text` begins with.
pub(super) fn shape_of(text: &[u8]) -> Option<Shape> {
    // The parser asks this of most expressions, and few begin with two signs.
    let rune = text.get(..2)?;
    rune.iter().all(u8::is_ascii_punctuation).then_some(())?;
    [
        (COUNTED, Ending::Counted),
        (CLOSED, Ending::Closer),
        (CORES, Ending::Core),
    ]
    .into_iter()
    .find_map(|(table, ending)| {
        let listed = |runes: &str| runes.split(' ').any(|listed| listed.as_bytes() == rune);
        table
            .iter()
            .find(|(runes, _)| listed(runes))
            .map(|(_, takes)| Shape { takes, ending })
    })
}

pub(crate) fn starts_with_rune(text: &[u8]) -> bool {
    shape_of(text).is_some()
}
