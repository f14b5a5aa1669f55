//! The requests about a file, from the protocol's form to `editor`'s and back.

use editor::{Heading, Offer, Problem, Section};
use engine::Failure;
use serde::Deserialize;
use serde_json::{Value, json};

use super::documents::Documents;
use super::position::{Lines, Position, Span, Unit};

#[derive(Debug, thiserror::Error)]
pub(super) enum Refusal {
    #[error("there is no method {0}")]
    Method(String),
    #[error("{0}")]
    Parameters(#[from] serde_json::Error),
    #[error("{0} is not open")]
    NotOpen(String),
    #[error("the kernel cannot be used; the server's log says why")]
    Kernel,
    #[error("{}", .0.message)]
    Failed(Box<engine::Diagnostic>),
}

impl From<Failure> for Refusal {
    fn from(failure: Failure) -> Refusal {
        Refusal::Failed(failure.diagnostic)
    }
}

pub(super) fn capabilities(unit: Unit) -> Value {
    const INCREMENTAL: u8 = 2;
    let glyphs = ["|", "$", "%", ":", ".", "^", ";", "~", "=", "?", "!", "/"];
    json!({
        "positionEncoding": unit.name(),
        "textDocumentSync": {"openClose": true, "change": INCREMENTAL, "save": true},
        "hoverProvider": true,
        "definitionProvider": true,
        "referencesProvider": true,
        "documentSymbolProvider": true,
        "codeActionProvider": {"codeActionKinds": ["quickfix"]},
        "completionProvider": {"triggerCharacters": glyphs},
        "signatureHelpProvider": {"triggerCharacters": [" "]},
        "workspace": {"textDocumentContent": {"schemes": ["dojo"]}},
    })
}

pub(super) fn answer(
    documents: &mut Documents,
    method: &str,
    params: &Value,
) -> Result<Value, Refusal> {
    const METHODS: [&str; 7] = [
        "hover",
        "definition",
        "references",
        "completion",
        "signatureHelp",
        "documentSymbol",
        "codeAction",
    ];
    if method == "workspace/textDocumentContent" {
        let uri = String::deserialize(&params["uri"])?;
        // An editor may write `dojo:///a` as `dojo:/a`.
        let path = |uri: &str| {
            uri.split_once(':')
                .map(|(_, it)| it.trim_start_matches('/').to_owned())
        };
        let found = documents
            .built_in
            .iter()
            .find(|(known, _)| path(known) == path(&uri));
        return Ok(json!({"text": **found.ok_or(Refusal::NotOpen(uri))?.1}));
    }
    let question = method
        .strip_prefix("textDocument/")
        .filter(|it| METHODS.contains(it));
    let question = question.ok_or_else(|| Refusal::Method(method.to_owned()))?;
    let (uri, unit) = (
        String::deserialize(&params["textDocument"]["uri"])?,
        documents.unit,
    );
    let (document, workspace) = documents
        .get(&uri)
        .ok_or_else(|| Refusal::NotOpen(uri.clone()))?;
    let (name, lines) = (&document.name, Lines::of(&document.text, unit));
    let offset = || Position::deserialize(&params["position"]).map(|it| lines.offset(it));
    Ok(match question {
        "hover" => json!(workspace.hover(name, offset()?)?.map(|hover| json!({
            "contents": {"kind": "markdown", "value": hover.markdown},
            "range": lines.span(&hover.range),
        }))),
        "definition" => {
            let found = workspace.definition(name, offset()?)?;
            json!(found.map(|location| documents.locate(&uri, &location)))
        }
        "references" => {
            let with_definition = params["context"]["includeDeclaration"] == true;
            let found = workspace.references(name, offset()?, with_definition)?;
            found
                .iter()
                .map(|location| documents.locate(&uri, location))
                .collect()
        }
        "completion" => completions(&workspace.complete(name, offset()?)?, &lines),
        "signatureHelp" => json!(
            workspace
                .signature(name, offset()?)?
                .map(|it| signature(&it, unit))
        ),
        "documentSymbol" => {
            let sections = editor::outline(&document.text);
            json!(symbols(&sections, &document.text, &lines))
        }
        _ => {
            let asked = lines.offsets(Span::deserialize(&params["range"])?);
            let is_asked =
                |it: &&Problem| it.range.start <= asked.end && asked.start <= it.range.end;
            let problems = document.problems.iter().filter(is_asked);
            problems
                .filter_map(|problem| quick_fix(problem, &uri, &lines))
                .collect()
        }
    })
}

pub(super) fn diagnostic(problem: &Problem, lines: &Lines) -> Value {
    const ERROR: u8 = 1;
    let message = match &problem.hint {
        Some(hint) => format!("{}\nhint: {hint}", problem.message),
        None => problem.message.clone(),
    };
    json!({"range": lines.span(&problem.range), "severity": ERROR, "source": "dojo", "message": message})
}

fn quick_fix(problem: &Problem, uri: &str, lines: &Lines) -> Option<Value> {
    let (range, text) = problem.fix.as_ref()?;
    let shown = text.trim().lines().next().unwrap_or_default();
    let title = match (range.is_empty(), shown) {
        (_, "") if text.is_empty() => "Remove it".to_owned(),
        (_, "") => "Mend the spacing".to_owned(),
        (true, _) => format!("Add `{shown}`"),
        (false, _) => format!("Change to `{shown}`"),
    };
    Some(json!({
        "title": title,
        "kind": "quickfix",
        "isPreferred": true,
        "diagnostics": [diagnostic(problem, lines)],
        "edit": {"changes": {uri: [{"range": lines.span(range), "newText": text}]}},
    }))
}

fn completions(found: &editor::Completions, lines: &Lines) -> Value {
    let range = lines.span(&found.range);
    let item = |(rank, item): (usize, &editor::Completion)| {
        let kind = match item.offer {
            Offer::Arm => 3,
            Offer::Face => 6,
            Offer::File => 17,
            Offer::Rune => 24,
        };
        json!({
            "label": item.text,
            "kind": kind,
            "detail": item.detail,
            "sortText": format!("{rank:04}"),
            "filterText": item.typed_as.as_ref().unwrap_or(&item.text),
            "textEdit": {"range": range, "newText": item.text},
        })
    };
    // The next character may bring wings that this one does not.
    json!({"isIncomplete": true, "items": found.items.iter().enumerate().map(item).collect::<Value>()})
}

fn signature(signature: &editor::Signature, unit: Unit) -> Value {
    let counted = |offset: usize| unit.count(&signature.label[..offset]);
    let parameters = signature.parameters.iter();
    let parameters = parameters.map(|it| json!({"label": [counted(it.start), counted(it.end)]}));
    json!({
        "signatures": [{
            "label": signature.label,
            "documentation": signature.help,
            "parameters": parameters.collect::<Value>(),
        }],
        "activeSignature": 0,
        "activeParameter": signature.active,
    })
}

fn symbols(mut sections: &[Section], text: &str, lines: &Lines) -> Vec<Value> {
    let mut found = Vec::new();
    while let [section, rest @ ..] = sections {
        let inner = rest
            .iter()
            .take_while(|it| it.depth > section.depth)
            .count();
        let kind = match section.heading {
            Heading::Chapter => 3,
            Heading::Arm => 12,
            Heading::Mold => 23,
        };
        found.push(json!({
            "name": text[section.name.clone()],
            "kind": kind,
            "range": lines.span(&section.whole),
            "selectionRange": lines.span(&section.name),
            "children": symbols(&rest[..inner], text, lines),
        }));
        sections = &rest[inner..];
    }
    found
}
