//! What Hoon has in place of the words of other languages, and names that lack their sign.

use super::sought::Sought;
use crate::explanation::{Explanation, Mend};
use crate::spelling::is_stumble;

/// Words, the Hoon that can stand in their place, and what that is.
const REPLACED: &[(&[&str], &str, &str)] = &[
    (&["true", "yes"], "&", "yes is `%.y` or `&`"),
    (&["false"], "|", "no is `%.n` or `|`"),
    (
        &["null", "nil", "none"],
        "~",
        "nothing, and the empty list, is `~`",
    ),
];

const MOLDS: &[(&[&str], &str, &str)] = &[
    (
        &["int", "integer", "number", "nat"],
        "@ud",
        "a whole number's type is `@ud`, and a signed one's `@sd`",
    ),
    (&["float"], "@rs", "a float's type is `@rs`"),
    (
        &["string", "str"],
        "tape",
        "text is a `tape`, or a cord, `@t`",
    ),
    (&["bool", "boolean"], "?", "a flag's type is `?`"),
];

const GATES: &[(&[&str], &str, &str)] = &[
    (
        &["len", "length", "size"],
        "lent",
        "`lent` gives a list's length",
    ),
    (
        &["filter"],
        "skim",
        "`skim` keeps the items that pass a test",
    ),
    (
        &["fold", "reduce", "foldl"],
        "roll",
        "`roll` folds a list from the left",
    ),
    (
        &["range"],
        "gulf",
        "`gulf` lists the numbers from one to another",
    ),
    (&["reverse"], "flop", "`flop` reverses a list"),
    (&["concat", "append"], "weld", "`weld` joins two lists"),
    (
        &["append", "push"],
        "snoc",
        "`snoc` adds an item at the end",
    ),
    (&["nth"], "snag", "`snag` takes an item by its index"),
    (&["take"], "scag", "`scag` takes the first items"),
    (&["flatten"], "zing", "`zing` joins a list of lists"),
    (
        &["sqrt"],
        "sqt",
        "`sqt` gives a square root and its remainder",
    ),
    (&["subtract", "minus"], "sub", "`sub` subtracts"),
    (&["multiply", "times"], "mul", "`mul` multiplies"),
    (&["divide"], "div", "`div` divides"),
    (&["lt"], "lth", "less than is `lth`"),
    (&["gt"], "gth", "greater than is `gth`"),
    (&["xor"], "mix", "`mix` is the exclusive or of bits"),
];

/// Words that are called, for which Hoon has a rune.
const RUNES: &[(&[&str], &str)] = &[
    (&["if", "cond"], "a choice is written `?:(test yes no)`"),
    (&["let"], "`=/  name  value` names a value"),
    (
        &["def", "defn", "lambda", "function"],
        "a function is a gate, as in `|=(a=@ +(a))`",
    ),
    (
        &["for", "while"],
        "a loop starts with `|-` and repeats with `$(n +(n))`; `turn` and `roll` go over a list",
    ),
    (&["and", "or"], "tests combine as `&(a b)` and `|(a b)`"),
    (
        &["eq", "equal", "equals"],
        "two values are compared with `=(a b)`",
    ),
    (
        &["print", "println"],
        "`~&  value` prints a value on the way to the next expression",
    ),
];

const AURAS: [&str; 19] = [
    "ud", "ux", "ub", "uv", "uw", "ui", "sd", "rs", "rd", "rh", "rq", "da", "dr", "p", "q", "t",
    "ta", "tas", "if",
];

/// The arms of `si` for the usual names of arithmetic.
const SIGNED: [(&str, &str); 5] = [
    ("add", "sum"),
    ("sub", "dif"),
    ("mul", "pro"),
    ("div", "fra"),
    ("mod", "rem"),
];

pub(super) fn word(sought: &Sought, explanation: Explanation) -> Explanation {
    if let Some((_, arm)) = SIGNED
        .iter()
        .find(|it| it.0 == sought.name && sought.holder == "si")
    {
        return explanation.or_mend(|| {
            sought
                .scene
                .first_that_works([sought.renamed(arm, "signed numbers have other names")])
        });
    }
    if !sought.is_plain() {
        return explanation;
    }
    let is_it = |words: &[&str]| {
        words
            .iter()
            .any(|word| *word == sought.name || word.len() > 4 && is_stumble(sought.name, word))
    };
    let table = match sought.is_called() {
        true => GATES,
        false if stands_for_mold(sought) => MOLDS,
        false => REPLACED,
    };
    let known = table.iter().filter(|(words, ..)| is_it(words));
    let mends = known.map(|(_, text, what)| {
        Mend::saying(sought.range.clone(), *text, format!("in Hoon, {what}"))
    });
    explanation
        .or_mend(|| sought.scene.first_that_works(mends))
        .or_hint(|| {
            let (_, what) = RUNES
                .iter()
                .find(|(words, _)| is_it(words) && sought.is_called())?;
            Some(format!("in Hoon, {what}"))
        })
}

fn stands_for_mold(sought: &Sought) -> bool {
    let before = sought.before();
    let starts = [
        "=", "`", "^-  ", "^-(", "*", "(list ", "(unit ", "(set ", "(map ",
    ];
    starts.iter().any(|start| before.ends_with(start))
}

/// An aura without its `@`, or a term without its `%`.
pub(super) fn signs(sought: &Sought) -> Vec<Mend> {
    let (name, scene) = (sought.name, sought.scene);
    if !sought.is_plain() || sought.is_called() || sought.reference != sought.range {
        return vec![];
    }
    let term = sought.renamed(&format!("%{name}"), "a term is written with `%`");
    if name == "zod" || name.len() == "sampel-palnet".len() && name.find('-') == Some(6) {
        return vec![sought.renamed(&format!("~{name}"), "a ship's name starts with `~`")];
    }
    if AURAS.contains(&name) {
        let takes_aura = ["scot ", "scow ", "slav ", "slaw "]
            .iter()
            .any(|it| sought.before().ends_with(it));
        return match takes_aura {
            true => vec![term],
            false if stands_for_mold(sought) => {
                vec![sought.renamed(&format!("@{name}"), "an aura is written with `@`")]
            }
            false => vec![],
        };
    }
    // It is meant as a term only where not every term would do.
    let other = sought.renamed(&format!("%{name}-other"), "");
    match scene.works(&term.edit) && !scene.works(&other.edit) {
        true => vec![term],
        false => vec![],
    }
}
