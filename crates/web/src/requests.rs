//! What the page can ask: `Requests` in `site/src/protocol.ts`.

use std::cell::RefCell;
use std::rc::Rc;
use std::time::Duration;

use desk::MemoryFiles;
use serde::Deserialize;
use serde_json::{Value, json};
use session::Settings;

use crate::console::Console;
use crate::desk_pane::{DeskPane, units};

/// A module cannot give memory back, and a phone's browser ends a page that takes much more.
const MEMORY: usize = 768 << 20;

/// The builder's steps that fit in the stack of Chromium's workers. The parser's are larger, and may
/// end the worker before this; a count that was safe for those would refuse a tape of 100 bytes.
const DEPTH: usize = 2200;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Request {
    Open {
        saved: Option<String>,
        options: Options,
    },
    Files(MemoryFiles),
    /// Runs the text, unless it needs more lines.
    Submit {
        text: String,
        width: usize,
    },
    Run {
        text: String,
        width: usize,
    },
    /// One input, however it ends.
    Enter {
        text: String,
    },
    Abandon,
    Complete {
        before: String,
    },
    Problems {
        name: String,
        text: String,
    },
    CompleteFile {
        name: String,
        before: String,
        after: String,
    },
}

/// As the command line's flags of these names.
#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Options {
    strict: bool,
    timeout: Option<u64>,
    now: Option<String>,
    eny: Option<String>,
}

#[derive(Default)]
pub struct Page {
    files: Rc<RefCell<MemoryFiles>>,
    console: Option<Console>,
    pane: Option<DeskPane>,
}

impl Page {
    pub fn handle(&mut self, request: Request) -> Value {
        match request {
            Request::Files(files) => *self.files.borrow_mut() = files,
            Request::Open { saved, options } => {
                noun::limits::set_depth_limit(DEPTH);
                let console = self
                    .console
                    .insert(Console::new(options.settings(), self.files.clone()));
                if let Some(Err(why)) = saved.map(|saved| console.restore(&saved)) {
                    return json!({"unreadable": why.to_string()});
                }
            }
            Request::Submit { text, .. } if self.console().is_unfinished(&text) => {
                return json!({"unfinished": true});
            }
            Request::Submit { text, width } | Request::Run { text, width } => {
                self.console().session.settings.width = width;
                self.console().run(&text);
            }
            Request::Enter { text } => self.console().enter(&text),
            Request::Abandon => self.console().abandon_question(),
            Request::Complete { before } => {
                let (start, found) = self.console().session.complete(&before);
                let options = found
                    .iter()
                    .map(|it| json!({"label": it.label, "apply": it.text}));
                return json!({"from": units(&before, start), "options": options.collect::<Value>()});
            }
            Request::Problems { name, text } => return self.pane().problems(&name, &text),
            Request::CompleteFile {
                name,
                before,
                after,
            } => {
                return self.pane().complete(&name, &before, &after);
            }
        }
        self.console.as_ref().map_or(json!({}), Console::state)
    }

    fn console(&mut self) -> &mut Console {
        self.console
            .as_mut()
            .expect("the page opens a session first")
    }

    fn pane(&mut self) -> &mut DeskPane {
        let new = || DeskPane::new(&Options::default().settings(), self.files.clone());
        self.pane.get_or_insert_with(new)
    }
}

impl Options {
    fn settings(self) -> Settings {
        let Options {
            strict,
            timeout,
            now,
            eny,
        } = self;
        let timeout = timeout.map(Duration::from_secs);
        Settings {
            strict,
            timeout,
            now,
            eny,
            memory: MEMORY,
            abridge: true,
            ..Settings::default()
        }
    }
}
