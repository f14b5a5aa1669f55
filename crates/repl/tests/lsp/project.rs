//! A desk with a server on it. In a test's text, `‸` is the cursor.

use serde_json::{Value, json};

use crate::client::Client;
use crate::folder::Folder;

pub const SHAPES: &str = "\
::  Points and what can be done with them.
|%
::  A place on the plane.
+$  point  [x=@ud y=@ud]
::  Moves a point to the right.
++  slide
  |=  [start=point by=@ud]
  ^-  point
  start(x (add x.start by))
--
";

pub struct Project {
    pub client: Client,
    pub folder: Folder,
}

impl Project {
    pub fn new() -> Project {
        Project::with(&[], &[], json!({}))
    }

    pub fn with(files: &[(&str, &str)], flags: &[&str], initialize: Value) -> Project {
        let folder = Folder::with(files);
        folder.write("desk/sys.kelvin", "[%zuse 409]\n");
        folder.write("desk/lib/shapes.hoon", SHAPES);
        let mut client = Client::spawn(folder.command(&[&["lsp"], flags].concat()), folder.path());
        assert!(client.initialize(initialize)["error"].is_null());
        Project { client, folder }
    }

    /// Opens a text as desk/gen/try.hoon, and asks at its cursor.
    pub fn ask(&mut self, question: &str, marked: &str) -> Value {
        self.ask_in("desk/gen/try.hoon", question, marked)
    }

    pub fn ask_in(&mut self, name: &str, question: &str, marked: &str) -> Value {
        let (before, after) = marked.split_once('‸').unwrap();
        self.client.open(name, &format!("{before}{after}"));
        let column = before.rsplit('\n').next().unwrap().encode_utf16().count();
        self.client
            .ask(question, name, (before.matches('\n').count(), column))
    }

    /// Each error of a text, as `line:from-to message`.
    pub fn errors(&mut self, name: &str, text: &str) -> Vec<String> {
        self.client.open(name, text);
        self.client.errors(name).iter().map(error).collect()
    }

    /// A location as `file line:from-to`.
    pub fn place(&self, location: &Value) -> String {
        let uri = location["uri"].as_str().unwrap_or("nowhere");
        let name = uri.strip_prefix(&self.client.uri("")).unwrap_or(uri);
        format!("{name} {}", range(&location["range"]))
    }
}

pub fn error(diagnostic: &Value) -> String {
    format!(
        "{} {}",
        range(&diagnostic["range"]),
        diagnostic["message"].as_str().unwrap()
    )
}

pub fn range(range: &Value) -> String {
    let (start, end) = (&range["start"], &range["end"]);
    format!(
        "{}:{}-{}",
        start["line"], start["character"], end["character"]
    )
}
