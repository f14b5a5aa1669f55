//! Puts the arms of a source file in reach of the examples in its comments.

use std::collections::{HashMap, HashSet};

use builder::Vase;
use desk::SourceFile;
use engine::vase::{self, slop, with_face};
use engine::{Diagnostic, Failure};
use session::Session;

use crate::pattern::pattern;
use crate::syntax::Syntax;

pub(crate) struct OwnFile {
    /// The name that `/+` would give it.
    face: String,
    arms: Vec<Arm>,
    /// Its value, or why it has none.
    built: Result<Vase, Diagnostic>,
    /// The core that an arm gives, by the arm's line.
    cores: HashMap<usize, Option<Vase>>,
}

#[derive(Clone)]
struct Arm {
    line: usize,
    indent: usize,
    name: String,
}

impl OwnFile {
    pub(crate) fn build(file: &SourceFile, session: &mut Session) -> Self {
        let arm = |(at, line): (usize, &str)| {
            let found = pattern!(r"\A( *)\+[+$]  +([a-z][a-z0-9-]*)").captures(line)?;
            let (indent, name) = (found[1].len(), found[2].to_string());
            Some(Arm {
                line: at + 1,
                indent,
                name,
            })
        };
        let stem = file.name.rsplit(['/', '\\']).next().unwrap_or_default();
        let (built, _) = session.guarded(|session| session.desk.build_source(file));
        Self {
            face: stem.trim_end_matches(".hoon").to_string(),
            arms: file.text.lines().enumerate().filter_map(arm).collect(),
            built: built.map_err(Failure::into_diagnostic),
            cores: HashMap::new(),
        }
    }

    /// Why the file does not build, if that bears on this input.
    pub(crate) fn failure_for(&self, syntax: &Syntax, lacks_name: bool) -> Option<&str> {
        let why = &self.built.as_ref().err()?.message;
        let own: HashSet<&String> = self
            .arms
            .iter()
            .map(|arm| &arm.name)
            .chain([&self.face])
            .collect();
        (lacks_name || syntax.names.iter().any(|name| own.contains(&name.text))).then_some(why)
    }

    /// What an example sees after its bindings: the cores around its comment, innermost first, and
    /// then the file, its name and the library. `indent` is that of the comment.
    pub(crate) fn context(
        &mut self,
        line: usize,
        indent: usize,
        syntax: &Syntax,
        session: &mut Session,
    ) -> Option<Vase> {
        let file = self.built.as_ref().ok()?.clone();
        let named = with_face(&self.face, file.clone());
        let mut context = slop(file, slop(named.clone(), engine::library()));
        for arm in self.arms_around(line, indent) {
            let core = self
                .cores
                .entry(arm.line)
                .or_insert_with(|| core_of(&arm.name, &context, session));
            if let Some(core) = core {
                context = slop(core.clone(), context);
            }
        }
        // `map` in a file of that name is still the library's, but in `put:map` it is the file.
        let means_file = syntax
            .names
            .iter()
            .any(|it| it.is_holder && it.holder.is_none() && it.text == self.face);
        Some(if means_file {
            slop(named, context)
        } else {
            context
        })
    }

    /// The arms whose bodies hold a line, outermost first, as their indentation shows.
    fn arms_around(&self, line: usize, mut indent: usize) -> Vec<Arm> {
        let mut around = Vec::new();
        for arm in self.arms.iter().rev().filter(|arm| arm.line < line) {
            if arm.indent < indent {
                indent = arm.indent;
                around.insert(0, arm.clone());
            }
        }
        around
    }
}

/// The value of an arm, if it is a core of further arms. A gate would only bring in its sample.
fn core_of(arm: &str, context: &Vase, session: &mut Session) -> Option<Vase> {
    let (value, _) = session.guarded(|_| {
        let value = vase::evaluate(context, arm)?;
        let first = builder::names_in(&value.ty).into_iter().next();
        Ok(first
            .filter(|it| it.is_arm && !it.name.text().is_empty())
            .map(|_| value))
    });
    value.ok()?
}
