//! An editor, as far as `dojo lsp` can tell.
#![allow(
    dead_code,
    reason = "the tests and the benchmark each use their own part"
)]

use std::collections::VecDeque;
use std::io::{BufRead, BufReader, Read, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, ChildStdin, Command, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use serde_json::{Value, json};

/// Only so that a server that hangs fails its test.
const PATIENCE: Duration = Duration::from_secs(180);

pub struct Client {
    pub server: Child,
    input: ChildStdin,
    output: Receiver<Value>,
    /// What came while something else was awaited.
    unread: VecDeque<Value>,
    root: PathBuf,
    counter: i64,
}

impl Client {
    /// Starts a server, and does not initialize it.
    pub fn spawn(mut command: Command, root: &Path) -> Client {
        let mut server = command
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let mut stream = BufReader::new(server.stdout.take().unwrap());
        let (sender, output) = channel();
        std::thread::spawn(move || {
            while let Some(message) = read(&mut stream)
                && sender.send(message).is_ok()
            {}
        });
        let input = server.stdin.take().unwrap();
        let root = root.canonicalize().unwrap();
        Client {
            server,
            input,
            output,
            unread: VecDeque::new(),
            root,
            counter: 0,
        }
    }

    pub fn initialize(&mut self, mut params: Value) -> Value {
        params["rootUri"] = self.uri("").into();
        let answer = self.request("initialize", params);
        self.notify("initialized", json!({}));
        answer
    }

    pub fn uri(&self, name: &str) -> String {
        let path = self.root.join(name).to_string_lossy().into_owned();
        format!("file://{}", path.replace(' ', "%20").replace('é', "%C3%A9"))
    }

    pub fn send_bytes(&mut self, bytes: &[u8]) {
        self.input.write_all(bytes).unwrap();
    }

    pub fn send(&mut self, body: &str) {
        self.send_bytes(format!("Content-Length: {}\r\n\r\n{body}", body.len()).as_bytes());
    }

    pub fn notify(&mut self, method: &str, params: Value) {
        self.send(&json!({"jsonrpc": "2.0", "method": method, "params": params}).to_string());
    }

    /// Sends a request, and gives its id.
    pub fn begin(&mut self, method: &str, params: Value) -> i64 {
        self.counter += 1;
        let request =
            json!({"jsonrpc": "2.0", "id": self.counter, "method": method, "params": params});
        self.send(&request.to_string());
        self.counter
    }

    pub fn response(&mut self, id: impl Into<Value>) -> Value {
        let id = id.into();
        self.wait_for(|it| it["id"] == id && it["method"].is_null())
    }

    pub fn request(&mut self, method: &str, params: Value) -> Value {
        let id = self.begin(method, params);
        self.response(id)
    }

    /// The result of a request about a place in a file, which must not be an error.
    pub fn ask(&mut self, question: &str, name: &str, (line, character): (usize, usize)) -> Value {
        let position = json!({"line": line, "character": character});
        let params = json!({
            "textDocument": {"uri": self.uri(name)},
            "position": position,
            "range": {"start": position, "end": position},
            "context": {"includeDeclaration": true},
        });
        let mut response = self.request(&format!("textDocument/{question}"), params);
        assert!(
            response["error"].is_null(),
            "{question} at {name}:{line}:{character}: {response}"
        );
        response["result"].take()
    }

    pub fn open(&mut self, name: &str, text: &str) {
        self.counter += 1;
        let file = json!({"uri": self.uri(name), "languageId": "hoon", "version": self.counter, "text": text});
        self.notify("textDocument/didOpen", json!({"textDocument": file}));
    }

    pub fn change(&mut self, name: &str, change: Value) {
        self.counter += 1;
        let file = json!({"uri": self.uri(name), "version": self.counter});
        self.notify(
            "textDocument/didChange",
            json!({"textDocument": file, "contentChanges": [change]}),
        );
    }

    /// The errors of the file that was last opened or changed.
    pub fn errors(&mut self, name: &str) -> Vec<Value> {
        let version = self.counter;
        self.errors_when(name, |published| published["version"] == version)
    }

    pub fn errors_when(&mut self, name: &str, is_due: impl Fn(&Value) -> bool) -> Vec<Value> {
        let uri = self.uri(name);
        let is_it = |it: &Value| {
            it["method"] == "textDocument/publishDiagnostics" && it["params"]["uri"] == uri
        };
        let published = self.wait_for(|it| is_it(it) && is_due(&it["params"]));
        self.unread.retain(|it| !is_it(it));
        published["params"]["diagnostics"]
            .as_array()
            .unwrap()
            .clone()
    }

    pub fn wait_for(&mut self, is_it: impl Fn(&Value) -> bool) -> Value {
        loop {
            if let Some(at) = self.unread.iter().position(&is_it) {
                return self.unread.remove(at).unwrap();
            }
            let next = self.output.recv_timeout(PATIENCE);
            self.unread
                .push_back(next.unwrap_or_else(|why| panic!("{why} after {:?}", self.unread)));
        }
    }
}

impl Drop for Client {
    fn drop(&mut self) {
        let _ = self.server.kill();
        let _ = self.server.wait();
    }
}

/// Anything on the stream but a frame ends the reading, and so fails the test.
fn read(stream: &mut impl BufRead) -> Option<Value> {
    let mut header = String::new();
    stream.read_line(&mut header).ok()?;
    stream.read_line(&mut header).ok()?;
    let length = header
        .strip_prefix("Content-Length: ")?
        .strip_suffix("\r\n\r\n")?;
    serde_json::from_reader(stream.take(length.parse().ok()?)).ok()
}
