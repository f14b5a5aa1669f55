//! Errors as one types.

use serde_json::{Value, json};

use crate::project::{Project, SHAPES, error, range};

const TRY: &str = "desk/gen/try.hoon";

/// It takes 2^99 steps, and no more memory as it goes.
const ENDLESS: &str = "=/(n 99 |-(`@`?:(=(0 n) 1 (add $(n (dec n)) $(n (dec n))))))";

fn first_lines(errors: &[String]) -> Vec<&str> {
    errors.iter().filter_map(|it| it.lines().next()).collect()
}

fn is_empty(published: &Value) -> bool {
    published["diagnostics"] == json!([])
}

#[test]
fn an_error_comes_from_unsaved_text_and_its_fix_ends_it() {
    let mut project = Project::new();
    let errors = project.errors(TRY, "|=  text=tape\n(flopp text)\n");
    assert_eq!(
        errors,
        ["1:1-6 there is no `flopp`\nhint: did you mean `flop`?"]
    );
    let actions = project.client.ask("codeAction", TRY, (1, 3));
    let edit = &actions[0]["edit"]["changes"][project.client.uri(TRY)][0];
    project.client.change(
        TRY,
        json!({"range": edit["range"], "text": edit["newText"]}),
    );
    assert!(project.client.errors(TRY).is_empty());
    assert!(!project.folder.path().join(TRY).exists());
}

#[test]
fn each_failing_arm_has_its_error() {
    let text = "|%\n++  one  wrong\n++  two  2\n++  three  astray\n--\n";
    let mut errors = Project::new().errors(TRY, text);
    errors.sort();
    assert_eq!(
        first_lines(&errors),
        ["1:9-14 there is no `wrong`", "3:11-17 there is no `astray`"]
    );
}

#[test]
fn a_syntax_error_has_its_place() {
    let errors = Project::new().errors(TRY, "|=  a=@\n(add a 1000)\n");
    assert_eq!(
        first_lines(&errors),
        ["1:7-11 `1000` is not a valid number"]
    );
}

#[test]
fn an_edit_shows_in_the_open_files_that_import_it() {
    let mut project = Project::new();
    let library = "desk/lib/shapes.hoon";
    assert!(
        project
            .errors(TRY, "/+  shapes\n(slide:shapes [1 2] 3)\n")
            .is_empty()
    );
    project
        .client
        .open(library, &SHAPES.replace("slide", "glide"));
    let errors = project.client.errors_when(TRY, |it| !is_empty(it));
    assert_eq!(range(&errors[0]["range"]), "1:1-13");

    project.client.change(
        library,
        json!({"text": SHAPES.replace("x.start", "z.start")}),
    );
    let is_new = |it: &Value| it["diagnostics"][0]["range"]["start"]["line"] == 0;
    let errors = project.client.errors_when(TRY, is_new);
    assert!(
        error(&errors[0]).starts_with("0:4-10 in lib/shapes.hoon: "),
        "{errors:?}"
    );
    let cause = project.place(&errors[0]["relatedInformation"][0]["location"]);
    assert!(cause.starts_with("desk/lib/shapes.hoon 8:15"), "{cause}");

    let closed = json!({"textDocument": {"uri": project.client.uri(library)}});
    project.client.notify("textDocument/didClose", closed);
    project.client.errors_when(TRY, is_empty);
}

#[test]
fn a_missing_import_is_found_once_it_is_saved_or_laid_under() {
    let text = "/+  shapes, extra\nextra\n";
    let mut project = Project::new();
    assert!(project.errors(TRY, text)[0].starts_with("0:12-17 "));
    project.folder.write("desk/lib/extra.hoon", "7\n");
    project
        .client
        .notify("workspace/didChangeWatchedFiles", json!({"changes": []}));
    project.client.errors_when(TRY, is_empty);

    let files = [("base/lib/extra.hoon", "7\n")];
    let by_flag = Project::with(&files, &["--with", "base"], json!({}));
    let by_option = Project::with(
        &files,
        &[],
        json!({"initializationOptions": {"with": ["base"]}}),
    );
    for mut project in [by_flag, by_option] {
        assert!(project.errors(TRY, text).is_empty());
        let found = project.client.ask("definition", TRY, (1, 0));
        assert_eq!(project.place(&found), "base/lib/extra.hoon 0:0-0");
    }
}

#[test]
fn scripts_and_transcripts_get_errors() {
    let mut project = Project::new();
    let errors = project.errors(
        "desk/a.dojo",
        "=two 2\n(add two 1)\n%+  add\n  two\nthree\n",
    );
    assert_eq!(first_lines(&errors), ["4:0-5 there is no `three`"]);
    let errors = project.errors("desk/b.dojo", "> (add 1 1)\n2\n> (add 2 2)\n5\n");
    assert_eq!(errors, ["2:0-11 Dojo answers otherwise:\n4"]);
}

#[test]
fn an_endless_or_huge_build_meets_a_limit_and_the_server_goes_on() {
    let mut project = Project::with(&[], &["--timeout", "3", "--memory", "200M"], json!({}));
    assert!(project.errors(TRY, ENDLESS)[0].contains("time limit"));
    assert!(project.errors(TRY, "(bex (bex 40))\n")[0].contains("limit"));
    assert!(
        project
            .errors(TRY, "~&  %only-protocol-is-written  1\n")
            .is_empty()
    );
}

#[test]
fn a_newer_edit_stops_older_work() {
    let mut project = Project::with(&[], &["--timeout", "0"], json!({}));
    project.client.open(TRY, &format!("(add 1 {ENDLESS})\n"));
    assert!(!project.client.ask("hover", TRY, (0, 2)).is_null());
    project
        .client
        .change(TRY, json!({"text": "/+  endless\n1\n"}));
    project.client.open("desk/lib/endless.hoon", ENDLESS);
    let params = json!({"textDocument": {"uri": project.client.uri(TRY)}, "position": {"line": 1, "character": 0}});
    let id = project.client.begin("textDocument/hover", params);
    project
        .client
        .change("desk/lib/endless.hoon", json!({"text": "done\n"}));
    assert_eq!(project.client.response(id)["error"]["code"], -32801);
    assert_eq!(project.client.errors("desk/lib/endless.hoon").len(), 1);
}
