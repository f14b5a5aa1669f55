//! The help index: each arm's wing, comment, sample and product, as its source has them.

use rune::ast::{Chapters, Hoon, Rune, Span, Spec, SpecKind};

use crate::assemble::{Folder, arms_in_source_order};
use crate::sources::Sources;

#[derive(Default)]
pub(crate) struct Entry {
    pub(crate) wing: String,
    pub(crate) jetted: bool,
    layer: String,
    topic: String,
    help: String,
    sample: String,
    product: String,
    /// Where its body is; a folder has none.
    span: Span,
}

/// One line for each entry, with tabs between its fields; `src/help.rs` reads it.
pub(crate) fn table(entries: &[Entry]) -> String {
    let line = |entry: &Entry| {
        let Entry {
            wing,
            layer,
            topic,
            help,
            sample,
            product,
            span,
            ..
        } = entry;
        let (source, start) = (span.source, span.start);
        format!("{wing}\t{layer}\t{topic}\t{help}\t{sample}\t{product}\t{source}\t{start}\n")
    };
    entries.iter().map(line).collect()
}

/// The entries of a layer, each core before its own arms.
pub(crate) fn entries(layer: &Folder, sources: &Sources) -> Vec<Entry> {
    let mut index = Index {
        sources,
        layer: &layer.name,
        entries: Vec::new(),
    };
    index.add_folder(layer, "");
    index.entries
}

struct Index<'a> {
    sources: &'a Sources,
    layer: &'a str,
    entries: Vec<Entry>,
}

impl Index<'_> {
    /// `context` is the end of each wing, such as `:dejs:format`.
    fn add_folder(&mut self, folder: &Folder, context: &str) {
        for (name, arm) in &folder.arms {
            self.add_arm(format!("{name}{context}"), arm);
        }
        for inner in &folder.folders {
            let wing = format!("{}{context}", inner.name);
            self.entries.push(Entry {
                wing: wing.clone(),
                layer: self.layer.into(),
                topic: inner.about.clone(),
                help: inner.about.clone(),
                ..Entry::default()
            });
            self.add_folder(inner, &format!(":{wing}"));
        }
    }

    fn add_arm(&mut self, wing: String, arm: &Hoon) {
        let before = self.sources.before(arm.span());
        let (sample, product) = signature(arm);
        self.entries.push(Entry {
            wing: wing.clone(),
            jetted: matches!(arm.kind(), Rune::SigFas(..)),
            layer: self.layer.into(),
            topic: comment_text(before.lines().next().unwrap_or_default()).into(),
            help: comment_above_arm(before).into(),
            sample: self.one_line(sample),
            product: self.one_line(product),
            span: arm.span(),
        });
        for (name, inner) in cores_in(arm, true)
            .into_iter()
            .flat_map(arms_in_source_order)
        {
            if !name.is_empty() {
                self.add_arm(format!("{name}:{wing}"), &inner);
            }
        }
    }

    /// A span's text, if it is written on one line.
    fn one_line(&self, span: Span) -> String {
        let text = self.sources.text(span);
        if text.contains('\n') { "" } else { text }.into()
    }
}

fn comment_text(line: &str) -> &str {
    line.trim().strip_prefix("::").unwrap_or_default().trim()
}

/// `before` ends where the arm's body starts.
fn comment_above_arm(before: &str) -> &str {
    let opens_arm = |line: &str| {
        ["++ ", "+$ "]
            .iter()
            .any(|rune| line.trim_start().starts_with(rune))
    };
    let mut lines = before.lines().rev().skip_while(|line| !opens_arm(line));
    let comment = comment_text(lines.nth(1).unwrap_or_default());
    // A formal comment starts with the name of its arm, as in `$tank: `.
    match comment.split_once(": ") {
        Some((name, help)) if name.starts_with(['$', '+']) && !name.contains(' ') => help,
        _ => comment,
    }
}

/// What an expression comes to, past any hints and additions to the subject.
fn outcome(hoon: &Hoon) -> &Hoon {
    body_of(hoon).map_or(hoon, outcome)
}

fn body_of(hoon: &Hoon) -> Option<&Hoon> {
    match hoon.kind() {
        Rune::SigFas(_, body)
        | Rune::Note(_, body)
        | Rune::KetBar(body)
        | Rune::KetWut(body)
        | Rune::TisBar(_, body)
        | Rune::TisCom(_, body)
        | Rune::TisFas(_, _, body)
        | Rune::TisGar(_, body)
        | Rune::TisLus(_, body)
        | Rune::TisTar(_, _, body) => Some(body),
        _ => None,
    }
}

/// The cores whose arms an expression offers, innermost first: its own, those that it gives when
/// called, and with `context` those that it stands on, which only a gold core shows.
fn cores_in(hoon: &Hoon, context: bool) -> Vec<&Chapters> {
    match hoon.kind() {
        Rune::BarCab(_, _, arms) | Rune::BarCen(_, arms) | Rune::BarPat(_, arms) => vec![arms],
        Rune::KetBar(core) | Rune::KetWut(core) => cores_in(core, false),
        Rune::TisGar(below, above) | Rune::TisGal(above, below) => {
            let mut cores = match (context, hoon.kind()) {
                (true, _) | (_, Rune::TisGal(..)) => cores_in(below, context),
                _ => Vec::new(),
            };
            cores.extend(cores_in(above, context));
            cores
        }
        Rune::BarTis(_, body) | Rune::BarTar(_, body) => match outcome(body).kind() {
            Rune::TisGal(..) => Vec::new(),
            _ => cores_in(body, context),
        },
        Rune::KetCol(spec) | Rune::BarBuc(_, spec) => cores_in_mold(spec),
        _ => body_of(hoon).map_or_else(Vec::new, |body| cores_in(body, context)),
    }
}

/// The core that a mold such as `$_(^|(…))` describes.
fn cores_in_mold(spec: &Spec) -> Vec<&Chapters> {
    match spec.kind() {
        SpecKind::BucCab(example) => cores_in(example, false),
        SpecKind::Gist(_, inner) | SpecKind::Name(_, inner) => cores_in_mold(inner),
        _ => Vec::new(),
    }
}

/// Where an arm states its sample and its product.
fn signature(arm: &Hoon) -> (Span, Span) {
    match outcome(arm).kind() {
        Rune::BarTis(sample, body) | Rune::BarTar(sample, body) => (sample.span(), cast(body)),
        Rune::BarCol(sample, body) => (sample.span(), cast(body)),
        Rune::BarCab(sample, ..) => (sample.span(), Span::NONE),
        _ => (Span::NONE, cast(arm)),
    }
}

fn cast(body: &Hoon) -> Span {
    match outcome(body).kind() {
        Rune::KetHep(product, _) => product.span(),
        Rune::BarHep(body) => cast(body),
        _ => Span::NONE,
    }
}
