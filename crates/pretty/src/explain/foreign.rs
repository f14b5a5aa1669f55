//! What Hoon has in place of the words of other languages.

const WORDS: &[(&[&str], &str)] = &[
    (
        &["true", "false"],
        "yes is `%.y` or `&`, and no is `%.n` or `|`",
    ),
    (
        &["null", "nil", "none"],
        "nothing, and the empty list, is `~`",
    ),
    (&["if", "cond"], "a choice is written `?:(test yes no)`"),
    (
        &["let", "var", "const"],
        "`=/  name  value` names a value in an expression, and `=name value` at the prompt",
    ),
    (
        &["fn", "def", "lambda", "function"],
        "a function is a gate, as in `|=(a=@ +(a))`",
    ),
    (
        &["for", "while"],
        "a loop starts with `|-` and repeats with `$(n +(n))`; `turn` and `roll` go over a list",
    ),
    (
        &["and", "or", "xor"],
        "tests combine as `&(a b)`, `|(a b)` and `!a`; bits, with `dis`, `con` and `mix`",
    ),
    (
        &["print", "println", "log"],
        "`~&  value` prints a value on the way to the next expression",
    ),
    (
        &["int", "integer", "number", "nat"],
        "a whole number's type is `@ud`, and a signed one's `@sd`",
    ),
    (
        &["float", "double"],
        "a float's type is `@rs`, and a double's `@rd`",
    ),
    (&["string", "str"], "text is a cord, `@t`, or a `tape`"),
    (&["bool", "boolean"], "a flag's type is `?`"),
    (&["len", "length"], "`lent` gives a list's length"),
    (
        &["filter"],
        "`skim` keeps the items that pass a test, and `skip` drops them",
    ),
    (
        &["fold", "reduce"],
        "`roll` folds a list from the left, and `reel` from the right",
    ),
    (&["range"], "`gulf` lists the numbers from one to another"),
    (&["reverse"], "`flop` reverses a list"),
    (
        &["concat", "append"],
        "`weld` joins two lists, and `snoc` adds an item at the end",
    ),
];

pub(super) fn in_hoon(word: &str) -> Option<String> {
    let (_, hint) = WORDS.iter().find(|(words, _)| words.contains(&word))?;
    Some(format!("in Hoon, {hint}"))
}
