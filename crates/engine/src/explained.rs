//! Compile and syntax errors as failures, explained with the help of their texts.

use std::ops::Range;
use std::rc::Rc;

use builder::{Cause, Type};
use explain::{Explanation, Source, UnknownName};
use noun::Atom;
use noun::limits::Stop;
use rune::ast::{Limb, Span};
use rune::{Parser, SyntaxError};

use crate::diagnostic::{Diagnostic, Fix, Kind};
use crate::failure::Failure;
use crate::library::has_kernel;
use crate::texts::{self, Parsed};

/// Stands in for a text that is not on record.
const NO_SOURCE: Source = Source {
    id: 0,
    text: "",
    is_file: false,
};

fn source(text: Option<&Parsed>) -> Source<'_> {
    text.map_or(NO_SOURCE, |text| Source {
        id: text.id,
        text: &text.text,
        is_file: text.is_file,
    })
}

fn span_in(source: Source, range: Range<usize>) -> Span {
    Span {
        source: source.id,
        start: range.start as u32,
        end: range.end as u32,
    }
}

fn fix_in(source: Source, edit: explain::Fix) -> Option<Fix> {
    Some(Fix {
        place: texts::locate(span_in(source, edit.range))?,
        replacement: edit.text,
    })
}

fn diagnostic(kind: Kind, source: Source, explanation: Explanation) -> Box<Diagnostic> {
    let place = |range| texts::locate(span_in(source, range));
    Box::new(Diagnostic {
        hint: explanation.hint,
        place: explanation.range.and_then(place),
        fix: explanation.fix.and_then(|edit| fix_in(source, edit)),
        ..Diagnostic::new(kind, explanation.message)
    })
}

impl From<builder::Error> for Failure {
    fn from(error: builder::Error) -> Failure {
        if let Some(stop) = error.stop() {
            return stop.into();
        }
        let tanks = match pretty::error_tanks(&error) {
            Ok(tanks) => tanks,
            Err(stop) => return stop.into(),
        };
        let text = error.span().and_then(|span| texts::parsed(span.source));
        let source = source(text.as_ref());
        let mut explanation = explain::compile_error(&error, source);
        let unknown = explanation.unknown.take();
        let mut diagnostic = diagnostic(Kind::Compile, source, explanation);
        if let Some(name) =
            missing_name(&error).filter(|name| prelude::needs_ship(name) && !has_kernel())
        {
            let hint = format!("`{name}` belongs to a ship's kernel; `--kernel DIR` loads one");
            (diagnostic.hint, diagnostic.fix) = (Some(hint), None);
            diagnostic.needs_ship = true;
        }
        Failure {
            tanks,
            diagnostic,
            stop: None,
            unknown: unknown.map(|name| Rc::new((name, error))),
        }
    }
}

fn missing_name(error: &builder::Error) -> Option<String> {
    let Cause::Missing(missing) = error.cause() else {
        return None;
    };
    let limb = missing.wing.get(missing.limb);
    limb.and_then(Limb::name).map(Atom::text)
}

impl Failure {
    /// As `from`, with the cures tried that `grammar`, which reads the whole text, can confirm.
    pub fn from_syntax(error: SyntaxError, grammar: &dyn Fn(&Parser) -> bool) -> Failure {
        let text = texts::parsed(error.span.source).filter(|_| error.stop.is_none());
        let Some(text) = &text else {
            return error.into();
        };
        let source = source(Some(text));
        let explanation = explain::syntax_error(&error, source, grammar);
        Failure {
            diagnostic: diagnostic(Kind::Syntax, source, explanation),
            ..error.into()
        }
    }

    /// Blames a mold whose default never ends, if this went too deep and the code's text has one.
    pub(crate) fn or_endless_default(mut self, code: Span) -> Failure {
        let text = texts::parsed(code.source).filter(|_| self.stop == Some(Stop::Depth));
        let source = source(text.as_ref());
        if let Some(explanation) = text.as_ref().and_then(|_| explain::endless_default(source)) {
            self.diagnostic = diagnostic(Kind::Limit, source, explanation);
        }
        self
    }

    /// A run that went too deep can only have recursed, and the code that ran is all the place it has.
    pub(crate) fn or_endless_recursion(mut self, code: Span) -> Failure {
        if self.stop == Some(Stop::Depth) {
            self.diagnostic.place = texts::locate(code);
            self = self.hint(
                "check that each recursion has a base case that ends it, and moves toward it",
            );
        }
        self
    }

    /// The name that was not found, where nothing in its subject shows why. Whoever knows the desk
    /// or the bindings may know better.
    pub fn unknown_name(&self) -> Option<&str> {
        self.unknown.as_deref().map(|(name, _)| name.as_str())
    }

    /// Gives the reason why the unknown name is not found, in place of any guess.
    pub fn explain_unknown(&mut self, hint: String) {
        self.unknown = None;
        (self.diagnostic.hint, self.diagnostic.fix) = (Some(hint), None);
    }

    /// Offers an import line such as `/+  *test`, if the file compiles with the type that it brings.
    pub fn try_import(&mut self, line: &str, brings: &Type, hint: String) -> bool {
        let Some((name, error)) = self.unknown.as_deref() else {
            return false;
        };
        let text = error.span().and_then(|span| texts::parsed(span.source));
        let source = source(text.as_ref());
        let Some(edit) = UnknownName::new(error, source).import(name, line, brings) else {
            return false;
        };
        self.explain_unknown(hint);
        self.diagnostic.fix = fix_in(source, edit);
        true
    }
}
