//! Whether the environment asks for colour.

use std::io::{self, IsTerminal};

/// `NO_COLOR` comes first, then `CLICOLOR_FORCE`, then `CLICOLOR`, and then the terminal.
pub(crate) fn is_wanted() -> bool {
    let value = |name| std::env::var_os(name).filter(|value| !value.is_empty());
    let is = |name, text: &str| value(name).is_some_and(|value| value == text);
    let forced = value("CLICOLOR_FORCE").is_some_and(|value| value != "0");
    let fits = io::stdout().is_terminal() && io::stderr().is_terminal() && !is("TERM", "dumb");
    value("NO_COLOR").is_none() && (forced || fits && !is("CLICOLOR", "0"))
}
