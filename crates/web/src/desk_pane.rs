//! Errors and completions for the file in the page's editor, which counts in UTF-16.

use std::rc::Rc;
use std::time::Duration;

use desk::Files;
use editor::Workspace;
use serde_json::{Value, json};
use session::{Session, Settings};

use crate::host::host;

/// Building a file runs it, and the prompt waits meanwhile.
const TIME_LIMIT: Duration = Duration::from_secs(3);

pub struct DeskPane(Workspace);

impl DeskPane {
    pub fn new(settings: &Settings, files: Rc<dyn Files>) -> DeskPane {
        let settings = Settings {
            timeout: Some(TIME_LIMIT),
            ..settings.clone()
        };
        let open = |settings, files| Session::new(settings, host(), Some(files));
        DeskPane(Workspace::new(settings, Some(files), None, open))
    }

    pub fn problems(&mut self, name: &str, text: &str) -> Value {
        let problems = self.with(name, text, |workspace| workspace.problems(name));
        let problem = |it: &editor::Problem| {
            let fix = it.fix.as_ref().map(|(range, insert)| {
                json!({"from": units(text, range.start), "to": units(text, range.end), "insert": insert})
            });
            let (from, to) = (units(text, it.range.start), units(text, it.range.end));
            json!({"from": from, "to": to, "message": it.message, "hint": it.hint, "fix": fix})
        };
        problems.unwrap_or_default().iter().map(problem).collect()
    }

    pub fn complete(&mut self, name: &str, before: &str, after: &str) -> Value {
        let text = [before, after].concat();
        let found = self.with(name, &text, |workspace| {
            workspace.complete(name, before.len())
        });
        let found = found.unwrap_or_default();
        let option = |it: &editor::Completion| json!({"label": it.text, "detail": it.detail});
        json!({"from": units(&text, found.range.start), "options": found.items.iter().map(option).collect::<Value>()})
    }

    /// The page saves each edit, so a file is open only while it is asked about.
    fn with<T>(&mut self, name: &str, text: &str, ask: impl FnOnce(&mut Workspace) -> T) -> T {
        self.0.edit(name, text);
        let answer = ask(&mut self.0);
        self.0.close(name);
        answer
    }
}

pub fn units(text: &str, offset: usize) -> usize {
    text[..text.floor_char_boundary(offset)]
        .encode_utf16()
        .count()
}
