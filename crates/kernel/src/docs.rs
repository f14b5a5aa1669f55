//! The help index: each arm's wing, and what the comments around it say.

use std::rc::Rc;

use builder::{Coil, Type, TypeKind};
use noun::{Atom, Noun};
use rune::ast::{Hoon, Rune, Span, Spec};
use rustc_hash::FxHashSet;

use crate::sources::{FILES, Source};

/// How many faces, notes and holds may stand between an arm and the core that it gives.
const MOST_WRAPPERS: usize = 16;

/// One line for each arm: its wing, file, comment, sample and product, with tabs between them.
pub(crate) fn index(library: &Type, sources: &[Source]) -> String {
    let payload = |(_, coil): &(Type, Rc<Coil>)| core_in(&coil.context);
    let layers: Vec<_> = std::iter::successors(core_in(library), payload).collect();
    let mut index = Index {
        sources,
        listed: layers
            .iter()
            .map(|(_, it)| it.arms.noun().clone())
            .collect(),
        table: String::new(),
    };
    for (core, coil) in layers.iter().rev() {
        index.add_arms(core, coil, "");
    }
    index.table
}

pub(crate) fn read(table: &'static str) -> impl DoubleEndedIterator<Item = prelude::Arm> {
    table.lines().filter_map(|line| {
        let (wing, rest) = line.split_once('\t')?;
        let (file, rest) = rest.split_once('\t')?;
        let (help, rest) = rest.split_once('\t')?;
        let (sample, product) = rest.split_once('\t')?;
        Some(prelude::Arm {
            wing,
            layer: file,
            topic: file,
            help,
            sample,
            product,
        })
    })
}

struct Index<'a> {
    sources: &'a [Source<'a>],
    /// The cores that the table has, since an arm may give its own core or another's.
    listed: FxHashSet<Noun>,
    table: String,
}

impl Index<'_> {
    /// `context` is the end of each wing, such as `:dejs:format`.
    fn add_arms(&mut self, core: &Type, coil: &Coil, context: &str) {
        let named = coil.arms.iter().filter(|(name, _)| !name.is_zero());
        let mut arms: Vec<_> = named.map(|(name, arm)| (name.text(), arm)).collect();
        arms.sort_by_key(|(_, arm)| span_of(arm).start);
        for (name, arm) in arms {
            self.add_line(&name, context, arm);
            // An arm that only names a core leaves the listing to the arm that writes it.
            let written_here = |inner: &Coil| {
                let mut spans = inner.arms.iter().map(|(_, body)| span_of(body));
                spans.any(|inner| contains(span_of(arm), inner))
            };
            if let Some((inner, coil)) = core_from(core, arm)
                && written_here(&coil)
                && self.listed.insert(coil.arms.noun().clone())
            {
                self.add_arms(&inner, &coil, &format!(":{name}{context}"));
            }
        }
    }

    fn add_line(&mut self, name: &str, context: &str, arm: &Hoon) {
        let span = span_of(arm);
        let mut files = self.sources.iter().zip(FILES);
        let (text, file) = files
            .find(|(source, _)| source.id == span.source)
            .map_or(("", ""), |(source, file)| (source.text, file));
        let help = comment(text, span.start as usize, name, context.is_empty());
        let one_line = |span: Option<Span>| {
            let written = text.get(span?.start as usize..span?.end as usize);
            written.filter(|written| !written.contains('\n'))
        };
        let [sample, product] = signature(arm).map(one_line);
        let fields = [help, sample, product].map(|it| it.unwrap_or_default().replace('\t', " "));
        self.table += &format!("{name}{context}\t{file}\t{}\n", fields.join("\t"));
    }
}

fn core_in(ty: &Type) -> Option<(Type, Rc<Coil>)> {
    let unwrapped = |ty: &Type| match ty.kind() {
        TypeKind::Face(..) | TypeKind::Hint(..) | TypeKind::Hold(..) => ty.expand().ok(),
        _ => None,
    };
    let steps = std::iter::successors(Some(ty.clone()), unwrapped);
    let ty = steps.take(MOST_WRAPPERS).last()?;
    match ty.kind() {
        TypeKind::Core(_, coil) => Some((ty.clone(), coil.clone())),
        _ => None,
    }
}

/// A formal comment wraps an arm in a note that has no span.
fn span_of(arm: &Hoon) -> Span {
    match arm.kind() {
        Rune::Note(_, body) | Rune::Debug(_, body) if arm.span().is_none() => span_of(body),
        _ => arm.span(),
    }
}

fn contains(outer: Span, inner: Span) -> bool {
    outer.source == inner.source && outer.start <= inner.start && inner.end <= outer.end
}

/// An expression without its notes, its hints and what it puts in the subject.
fn bare(mut hoon: &Hoon) -> &Hoon {
    while let Rune::Note(_, inner)
    | Rune::Debug(_, inner)
    | Rune::SigFas(_, inner)
    | Rune::SigCen(.., inner)
    | Rune::TisGar(_, inner) = hoon.kind()
    {
        hoon = inner;
    }
    hoon
}

fn gate_in(hoon: &Hoon) -> Option<(&Spec, &Hoon)> {
    match bare(hoon).kind() {
        Rune::BarTis(sample, body) | Rune::BarTar(sample, body) => Some((sample, body)),
        _ => None,
    }
}

/// Where a gate or a door writes its sample, and where it writes its product.
fn signature(arm: &Hoon) -> [Option<Span>; 2] {
    let (sample, body) = match (bare(arm).kind(), gate_in(arm)) {
        (Rune::BarCab(sample, ..), _) => (Some(sample), arm),
        (_, Some((sample, body))) => (Some(sample), body),
        _ => (None, arm),
    };
    let product = match bare(body).kind() {
        Rune::KetHep(product, _) => Some(product),
        _ => None,
    };
    [sample, product].map(|spec| spec.map(Spec::span))
}

/// The core that an arm gives, at once or, as `+on` does, after some calls.
fn core_from(holder: &Type, arm: &Hoon) -> Option<(Type, Rc<Coil>)> {
    let mut bodies = std::iter::successors(Some(arm), |&hoon| Some(gate_in(hoon)?.1));
    let is_core = |hoon| matches!(bare(hoon).kind(), Rune::BarCen(..) | Rune::BarCab(..));
    let calls = bodies.position(is_core).unwrap_or(0);
    let call = Hoon::from(Rune::Limb(Atom::default()));
    let made = builder::infer(holder, arm);
    core_in(&(0..calls).try_fold(made.ok()?, |gate, _| builder::infer(&gate, &call).ok())?)
}

/// What is said of the arm whose body starts at `start`. A kernel says it in one of four places.
fn comment<'a>(text: &'a str, start: usize, name: &str, in_layer: bool) -> Option<&'a str> {
    let before = text.get(..start)?;
    let header = before.rmatch_indices(name).map(|(at, _)| at).find(|&at| {
        let rune = before[..at].trim_end();
        rune.ends_with("++") || rune.ends_with("+$")
    })?;
    let above = before[..header].lines().rev().skip(1);
    let mut below = text[header..].lines();
    let beside = below.next()?.split_once("  ::").map(|(_, it)| it.trim());
    let inside = below
        .skip_while(|line| line.trim_start().starts_with("~/"))
        .map_while(comment_text)
        .find(|line| !line.is_empty())
        .filter(|_| opens_on_a_later_line(&text[header + name.len()..]));
    let titled = |line| after_title(line, name);
    (above.clone().map_while(comment_text).find_map(titled))
        .or(beside.filter(|line| !line.is_empty()))
        .or(inside)
        // A list at the top of a core may describe all its molds.
        .or_else(|| (above.filter(|_| in_layer).filter_map(comment_text)).find_map(titled))
}

/// Comments after an arm that fits on its first line belong to the next arm.
fn opens_on_a_later_line(after_name: &str) -> bool {
    let rest = after_name.lines().next().unwrap_or_default().trim();
    rest.is_empty() || rest.starts_with("::")
}

fn comment_text(line: &str) -> Option<&str> {
    Some(line.trim().strip_prefix("::")?.trim_matches([' ', ':']))
}

/// The text of a comment such as `+add: a sum` or `+put:by: store a pair`.
fn after_title<'a>(line: &'a str, name: &str) -> Option<&'a str> {
    let (title, text) = line.strip_prefix(['+', '$', '|'])?.split_once(": ")?;
    (title.split(':').next() == Some(name)).then(|| text.trim())
}
