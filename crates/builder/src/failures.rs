//! A build that goes on past an arm that fails, so as to find the faults of the others.

use noun::Noun;
use rune::ast::Span;

use crate::formula::crash;
use crate::{Builder, Error, Result, memo};

impl Builder {
    /// Keeps the failure of an arm, if this build gathers them, and gives the arm a crash for code.
    pub(crate) fn excusing(&mut self, error: Error) -> Result<Noun> {
        // An arm that is only being inferred, or checked for one call, fails for its user.
        let is_own = !self.lenient && self.rechecking.is_empty() && error.stop().is_none();
        let Some(failures) = self.failures.as_mut().filter(|_| is_own) else {
            return Err(error);
        };
        failures.push(error);
        memo::forget_rechecks();
        Ok(crash())
    }

    pub(crate) fn failure_count(&self) -> usize {
        self.failures.as_ref().map_or(0, Vec::len)
    }

    /// Gives the failures after the first `count` what they would have got on their way out.
    pub(crate) fn surround_failures(&mut self, count: usize, surround: impl Fn(Error) -> Error) {
        if let Some(failures) = self.failures.as_mut().filter(|all| all.len() > count) {
            let inner = failures.split_off(count);
            failures.extend(inner.into_iter().map(surround));
        }
    }
}

fn origin(error: &Error) -> Span {
    error
        .places()
        .first()
        .map_or(Span::NONE, |place| place.hoon.span())
}

/// Drops the errors that follow from another, and puts the rest in the order of the text.
///
/// An arm that uses a faulty one meets the same fault by a longer way, and an expression around a
/// faulty arm may fail for it. Only a wet arm can fail in one place for several reasons.
pub(crate) fn one_for_each_cause(mut errors: Vec<Error>) -> Vec<Error> {
    errors.sort_by_key(|error| {
        let span = origin(error);
        (
            span.end - span.start,
            error.is_in_wet_arm(),
            error.places().len(),
        )
    });
    let mut causes: Vec<Error> = Vec::new();
    for error in errors {
        let span = origin(&error);
        let follows_from = |cause: &Error| match origin(cause) {
            nowhere if nowhere.is_none() => false,
            same if same == span => !cause.is_in_wet_arm(),
            inner => span.contains(inner),
        };
        if !causes.iter().any(follows_from) {
            causes.push(error);
        }
    }
    causes.sort_by_key(|error| error.span().map_or(u32::MAX, |span| span.start));
    causes
}
