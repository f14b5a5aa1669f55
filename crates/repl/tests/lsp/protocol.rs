//! Positions, names of files, and messages that are wrong.

use serde_json::{Value, json};

use crate::client::Client;
use crate::folder::Folder;
use crate::project::{Project, range};

#[test]
fn positions_are_in_utf_16_unless_the_client_offers_utf_8() {
    let utf_8 = json!({"capabilities": {"general": {"positionEncodings": ["utf-16", "utf-8"]}}});
    for (initialize, place) in [(json!({}), "1:7-11"), (utf_8, "1:10-14")] {
        let errors =
            Project::with(&[], &[], initialize).errors("desk/a.hoon", "::\r\n['é🦀' nope]\r\n");
        assert!(errors[0].starts_with(place), "{errors:?}");
    }
}

#[test]
fn edits_apply_across_any_line_end() {
    let mut project = Project::new();
    project.client.open("desk/a.hoon", ":+  '🦀'\r\n  1\r  2\n");
    let range_of = |line, character| json!({"start": {"line": line, "character": character}, "end": {"line": line, "character": 99}});
    project.client.change(
        "desk/a.hoon",
        json!({"range": range_of(0, 8), "text": "\r\n::"}),
    );
    project.client.change(
        "desk/a.hoon",
        json!({"range": range_of(3, 2), "text": "nope"}),
    );
    assert_eq!(
        range(&project.client.errors("desk/a.hoon")[0]["range"]),
        "3:2-6"
    );
}

#[test]
fn each_file_finds_its_own_desk_whatever_its_path() {
    let files = [
        ("mon bureau é/sys.kelvin", "[%zuse 409]"),
        ("mon bureau é/lib/shapes.hoon", "|%\n++  round  1\n--\n"),
    ];
    let mut project = Project::with(&files, &[], json!({}));
    let found = project.ask_in(
        "mon bureau é/gen/a.hoon",
        "definition",
        "/+  shapes\n‸round:shapes",
    );
    assert_eq!(
        found["uri"],
        project.client.uri("mon bureau é/lib/shapes.hoon")
    );
    assert!(
        project
            .errors("desk/gen/a.hoon", "/+  shapes\nslide:shapes\n")
            .is_empty()
    );
    assert!(project.errors("loose.hoon", "(add 1 2)\n").is_empty());
}

#[test]
fn a_malformed_message_gets_its_error_and_the_server_goes_on() {
    let mut project = Project::new();
    let client = &mut project.client;
    let code = |response: Value| response["error"]["code"].as_i64().unwrap();
    client.send("{not json");
    assert_eq!(code(client.response(Value::Null)), -32700);
    client.send_bytes(b"Content-Length: 99999999999999\r\n\r\n");
    assert_eq!(code(client.response(Value::Null)), -32700);
    client.send(r#"{"id": 900, "method": 7}"#);
    assert_eq!(code(client.response(900)), -32600);
    assert_eq!(
        code(client.request("textDocument/nothing", json!({}))),
        -32601
    );
    assert_eq!(
        code(client.request("textDocument/hover", json!({}))),
        -32602
    );
    client.notify("textDocument/didChange", json!({"textDocument": 1}));
    client.wait_for(|it| it["method"] == "window/logMessage");
    assert!(!project.ask("hover", "‸add").is_null());
}

#[test]
fn the_exit_status_says_whether_it_was_shut_down() {
    let folder = Folder::empty();
    for (shuts_down, status) in [(true, 0), (false, 1)] {
        let mut client = Client::spawn(folder.command(&["lsp", "--stdio"]), folder.path());
        assert_eq!(
            client.request("shutdown", Value::Null)["error"]["code"],
            -32002
        );
        client.initialize(json!({}));
        if shuts_down {
            assert!(client.request("shutdown", Value::Null)["error"].is_null());
        }
        client.notify("exit", Value::Null);
        assert_eq!(client.server.wait().unwrap().code(), Some(status));
    }
}

#[test]
fn a_kernel_that_is_not_there_is_refused() {
    let folder = Folder::empty();
    let mut client = Client::spawn(folder.command(&["lsp"]), folder.path());
    let answer = client.initialize(json!({"initializationOptions": {"kernel": "nowhere"}}));
    assert!(
        answer["error"]["message"]
            .as_str()
            .unwrap()
            .contains("kernel"),
        "{answer}"
    );
}
