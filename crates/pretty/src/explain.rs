//! A compile error in one sentence, from the error alone. The crate `explain` says more.

use builder::{Cause, Error};
use rune::ast::Span;

use crate::sketch;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Explanation {
    pub message: String,
    pub hint: Option<String>,
    pub span: Option<Span>,
}

pub fn explain(error: &Error) -> Explanation {
    let (message, hint) = match error.cause() {
        Cause::Limit(stop) => (stop.to_string(), None),
        Cause::Mismatch(mismatch) => {
            let (need, have) = (sketch(&mismatch.need_part), sketch(&mismatch.have_part));
            (format!("this must be `{need}`, but it is `{have}`"), None)
        }
        Cause::Missing(missing) => match missing.wing[missing.limb].name() {
            Some(name) if name.is_zero() => ("there is no `$`".to_owned(), None),
            Some(name) => (format!("there is no `{}`", name.text()), None),
            None => ("this value has no such part".to_owned(), None),
        },
        Cause::Lost(left) => (
            format!("this `?-` has no case for `{}`", sketch(left)),
            Some("add a case for each, or use `?+`, which takes a default".to_owned()),
        ),
        Cause::Other => {
            let last_line = error.to_string().lines().next_back().map(str::to_owned);
            let reason = last_line
                .map(|line| format!(": {line}"))
                .unwrap_or_default();
            (format!("this expression cannot be compiled{reason}"), None)
        }
    };
    Explanation {
        message,
        hint,
        span: error.span(),
    }
}
