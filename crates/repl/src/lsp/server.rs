//! The server's life: starting, following edits, looking for errors in idle time, and ending.

use std::collections::VecDeque;
use std::io;
use std::path::PathBuf;
use std::sync::atomic::Ordering::Relaxed;
use std::time::Duration;

use lsp_server::{ErrorCode, Message, Notification, Request, Response};
use serde::Deserialize;
use serde_json::{Value, json};

use super::documents::{BUILT_IN, Documents};
use super::inbox::{Inbox, Next};
use super::position::{Lines, Span, Unit, with_plain_line_ends};
use super::requests::{self, Refusal};
use super::transport::send;
use super::uri;
use crate::exit::Exit;
use crate::kernel;
use crate::machine::setup::Setup;
use crate::terminal::streams;
use crate::version::VERSION;

/// How long one build or one answer may take, unless `--timeout` says otherwise.
const TIME_LIMIT: Duration = Duration::from_secs(10);

#[derive(PartialEq)]
enum Stage {
    Starting,
    Serving,
    ShutDown,
}

struct Server<'a> {
    inbox: &'a Inbox,
    stage: Stage,
    documents: Documents,
    /// The files whose errors are out of date, the most urgent first.
    unchecked: VecDeque<String>,
    can_watch: bool,
    /// The client may name a kernel too, so it is installed when the client starts the server.
    kernel: kernel::Flags,
}

/// The client's `initializationOptions`. Relative paths start at its workspace.
#[derive(Default, Deserialize)]
#[serde(default)]
struct Options {
    with: Vec<PathBuf>,
    kernel: Option<PathBuf>,
}

#[derive(Deserialize)]
struct Change {
    range: Option<Span>,
    text: String,
}

pub(crate) fn run(mut setup: Setup, kernel: kernel::Flags) -> Exit {
    setup.settings.timeout.get_or_insert(TIME_LIMIT);
    let served = Inbox::open().and_then(|inbox| {
        Server {
            inbox: &inbox,
            stage: Stage::Starting,
            documents: Documents::new(setup, inbox.cancel.clone()),
            unchecked: VecDeque::new(),
            can_watch: false,
            kernel,
        }
        .serve()
    });
    served.unwrap_or_else(|error| {
        streams::complain(format!("the language server cannot go on: {error}"));
        Exit::Usage
    })
}

impl Server<'_> {
    fn serve(mut self) -> io::Result<Exit> {
        loop {
            match self.inbox.next(!self.unchecked.is_empty()) {
                Next::Message(Message::Notification(note)) if note.method == "exit" => break,
                Next::Closed => break,
                Next::Message(Message::Notification(note)) => self.hear(&note)?,
                Next::Message(Message::Request(request)) => send(self.answer(request))?,
                Next::Message(Message::Response(_)) => {}
                Next::Malformed(malformed) => malformed.answer()?,
                Next::Idle => self.check()?,
            }
        }
        let exit = if self.stage == Stage::ShutDown {
            Exit::Success
        } else {
            Exit::Failed
        };
        // The process ends here, so freeing every build would only delay that.
        std::mem::forget(self);
        Ok(exit)
    }

    fn answer(&mut self, Request { id, method, params }: Request) -> Response {
        let refuse =
            |code: ErrorCode, why: &str| Response::new_err(id.clone(), code as i32, why.to_owned());
        let cancelled = || self.inbox.cancel.load(Relaxed);
        let answer = match (&self.stage, method.as_str()) {
            (Stage::Starting, "initialize") => self.start(&params),
            (Stage::Starting, _) => {
                return refuse(ErrorCode::ServerNotInitialized, "`initialize` comes first");
            }
            (Stage::ShutDown, _) => {
                return refuse(ErrorCode::InvalidRequest, "the server has shut down");
            }
            (_, "initialize") => {
                return refuse(ErrorCode::InvalidRequest, "the server has started");
            }
            (_, "shutdown") => {
                self.stage = Stage::ShutDown;
                self.unchecked.clear();
                Ok(Value::Null)
            }
            _ => requests::answer(&mut self.documents, &method, &params),
        };
        match answer {
            Ok(result) => Response::new_ok(id, result),
            Err(Refusal::Failed(_)) if cancelled() => {
                refuse(ErrorCode::ContentModified, "a newer message came")
            }
            Err(why @ Refusal::Method(_)) => refuse(ErrorCode::MethodNotFound, &why.to_string()),
            Err(why @ Refusal::Failed(_)) => refuse(ErrorCode::RequestFailed, &why.to_string()),
            Err(why) => refuse(ErrorCode::InvalidParams, &why.to_string()),
        }
    }

    fn start(&mut self, params: &Value) -> Result<Value, Refusal> {
        let client = &params["capabilities"];
        let offered = client["general"]["positionEncodings"].as_array();
        if offered.is_some_and(|units| units.contains(&Unit::Utf8.name().into())) {
            self.documents.unit = Unit::Utf8;
        }
        self.can_watch =
            client["workspace"]["didChangeWatchedFiles"]["dynamicRegistration"] == true;
        let options = match &params["initializationOptions"] {
            // Lua writes an empty table as a list.
            given if given.is_object() => Options::deserialize(given)?,
            _ => Options::default(),
        };
        let root = params["rootUri"]
            .as_str()
            .and_then(uri::to_path)
            .unwrap_or_default();
        let kernel = self
            .kernel
            .clone()
            .or(options.kernel.map(|folder| root.join(folder)));
        kernel.install(None).map_err(|_| Refusal::Kernel)?;
        let with: Vec<_> = options
            .with
            .iter()
            .map(|folder| root.join(folder))
            .collect();
        self.documents.setup.desks.lay_over(&with);
        self.stage = Stage::Serving;
        Ok(json!({
            "capabilities": requests::capabilities(self.documents.unit),
            "serverInfo": {"name": "dojo", "version": VERSION},
        }))
    }

    /// A notification has no reply, so one that cannot be read is logged and changes nothing.
    fn hear(&mut self, Notification { method, params }: &Notification) -> io::Result<()> {
        if self.stage != Stage::Serving {
            return Ok(());
        }
        let uri = params["textDocument"]["uri"].as_str().unwrap_or_default();
        match method.as_str() {
            "initialized" if self.can_watch => return watch_files(),
            "textDocument/didOpen" | "textDocument/didChange" => {
                if let Err(why) = self.edit(params) {
                    const ERROR: u8 = 1;
                    let log = json!({"type": ERROR, "message": format!("{method}: {why}")});
                    return send(Notification::new("window/logMessage".into(), log));
                }
            }
            "textDocument/didClose" => {
                self.documents.close(uri);
                publish(json!({"uri": uri, "diagnostics": []}))?;
            }
            "textDocument/didSave" | "workspace/didChangeWatchedFiles" => self.documents.refresh(),
            _ => return Ok(()),
        }
        // Any other file may import this one. If none does, its last build stands and costs little.
        let open = self
            .documents
            .open
            .keys()
            .filter(|it| !it.starts_with(BUILT_IN));
        self.unchecked = open.cloned().collect();
        self.unchecked.make_contiguous().sort_by_key(|it| it != uri);
        Ok(())
    }

    fn edit(&mut self, params: &Value) -> Result<(), Refusal> {
        let file = &params["textDocument"];
        let uri = String::deserialize(&file["uri"])?;
        let (mut text, changes) = match params.get("contentChanges") {
            Some(changes) => {
                let open = self.documents.open.get(&uri);
                (
                    open.ok_or(Refusal::NotOpen(uri.clone()))?.text.clone(),
                    Vec::deserialize(changes)?,
                )
            }
            None => (String::new(), vec![Change::deserialize(file)?]),
        };
        for Change { range, text: new } in changes {
            let range = range.map(|range| Lines::of(&text, self.documents.unit).offsets(range));
            text.replace_range(range.unwrap_or(0..text.len()), &with_plain_line_ends(&new));
        }
        self.documents
            .set(&uri, file["version"].as_i64().unwrap_or_default(), text);
        Ok(())
    }

    /// Publishes the errors of one file. If a message stops that, the file keeps its turn.
    fn check(&mut self) -> io::Result<()> {
        let (uri, unit) = (self.unchecked[0].clone(), self.documents.unit);
        let found = self
            .documents
            .get(&uri)
            .map(|(it, workspace)| workspace.problems(&it.name));
        if matches!(found, Some(Err(_))) && self.inbox.cancel.load(Relaxed) {
            return Ok(());
        }
        self.unchecked.pop_front();
        let Some(Ok(problems)) = found else {
            return Ok(());
        };
        let text = self.documents.open[&uri].text.clone();
        let lines = Lines::of(&text, unit);
        let mut diagnostics = Vec::new();
        for problem in &problems {
            let mut diagnostic = requests::diagnostic(problem, &lines);
            if let Some(cause) = &problem.cause {
                let location = self.documents.locate(&uri, cause);
                diagnostic["relatedInformation"] =
                    json!([{"location": location, "message": "the error is here"}]);
            }
            diagnostics.push(diagnostic);
        }
        let Some((document, _)) = self.documents.get(&uri) else {
            return Ok(());
        };
        document.problems = problems;
        publish(json!({"uri": uri, "version": document.version, "diagnostics": diagnostics}))
    }
}

fn publish(params: Value) -> io::Result<()> {
    send(Notification::new(
        "textDocument/publishDiagnostics".into(),
        params,
    ))
}

/// Asks to hear of files that other programs change.
fn watch_files() -> io::Result<()> {
    let registration = json!({
        "id": "hoon-files",
        "method": "workspace/didChangeWatchedFiles",
        "registerOptions": {"watchers": [{"globPattern": "**/*.hoon"}]},
    });
    let params = json!({"registrations": [registration]});
    send(Request::new(
        0.into(),
        "client/registerCapability".into(),
        params,
    ))
}
