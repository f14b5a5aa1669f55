//! A compile error in plain words: one sentence, a hint where there is a likely cause, and a place.

mod call;
mod facts;
mod foreign;
mod mismatch;
mod missing;
mod nearest;
mod others;
mod sketch;
mod wet;

use builder::{Cause, Error};
use rune::ast::Span;

pub use sketch::sketch;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Explanation {
    pub message: String,
    pub hint: Option<String>,
    pub span: Option<Span>,
}

impl Explanation {
    fn new(message: impl Into<String>) -> Explanation {
        Explanation {
            message: message.into(),
            hint: None,
            span: None,
        }
    }

    fn hint(self, hint: impl Into<String>) -> Explanation {
        self.maybe_hint(Some(hint.into()))
    }

    /// The first hint given stays.
    fn maybe_hint(self, hint: Option<String>) -> Explanation {
        Explanation {
            hint: self.hint.or(hint),
            ..self
        }
    }

    fn at(self, span: Span) -> Explanation {
        Explanation {
            span: Some(span).filter(|span| !span.is_none()),
            ..self
        }
    }
}

pub fn explain(error: &Error) -> Explanation {
    let explanation = match error.cause() {
        Cause::Limit(stop) => Explanation::new(stop.to_string()),
        _ if error.is_in_wet_arm() => wet::explain(error),
        Cause::Mismatch(mismatch) => mismatch::explain(error, mismatch),
        Cause::Missing(missing) => missing::explain(error, missing),
        Cause::Lost(left) => others::lost(left),
        Cause::Other => others::by_name(error),
    };
    Explanation {
        span: explanation.span.or(error.span()),
        ..explanation
    }
}
