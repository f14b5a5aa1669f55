//! Where a name was made: an arm, a face, or an import.

use std::rc::Rc;

use builder::{Type, TypeKind};
use desk::ClayPath;
use engine::library;
use noun::Noun;
use rune::Import;
use rune::ast::{Hoon, Rune, SpecKind};

use crate::context::{Context, Scope};
use crate::imports::{self, Header};
use crate::location::{Home, Location};
use crate::mention::Mention;
use crate::names;
use crate::outline::{Heading, Section, outline};

pub(crate) fn definition(context: &Context, offset: usize) -> Option<Location> {
    match Header::of(context.text()).at(offset) {
        Some(import) => imported_file(context, import),
        None => origin(context, &Mention::at(context.text(), offset)?),
    }
}

pub(crate) fn origin(context: &Context, mention: &Mention) -> Option<Location> {
    if mention.binds() {
        return Some(context.here(mention.range.clone()));
    }
    let name = mention.name();
    let (scope, holder) = context.holder(mention)?;
    let meaning = names::meaning(&holder, name, mention.skips())?;
    let face = meaning
        .may_be_face
        .then(|| face(context, &scope, &holder, mention));
    let arm = || arm(context, name, meaning.arm.as_ref()?);
    let field = || field(context, &holder, name);
    face.flatten().or_else(arm).or_else(field)
}

/// The innermost expression within which the subject comes to hold a name is what binds it.
fn face(context: &Context, scope: &Scope, holder: &Type, mention: &Mention) -> Option<Location> {
    let name = mention.name();
    let (bound, skips) = match mention.rest() {
        "" if *holder == scope.subject || is_same_face(holder, &scope.subject, name) => {
            (name, mention.skips())
        }
        // The `a` of `a.b` is bound where `b` is, if it is written out there.
        rest if rest.starts_with('.') && !rest.contains(':') => (rest.rsplit('.').next()?, 0),
        _ => return None,
    };
    let in_subject = names::count(&scope.subject, bound).saturating_sub(skips);
    for pair in scope.levels.windows(2).rev() {
        let (outer, inner) = (&pair[0], &pair[1]);
        if outer.subject == inner.subject || names::count(&outer.subject, bound) >= in_subject {
            continue;
        }
        let head = Mention::all(&scope.text[outer.range.clone()]).take_while(|it| !it.names_arm());
        let shift =
            |it: &Mention| outer.range.start + it.range.start..outer.range.start + it.range.end;
        let named = head.filter(|it| it.name() == name && !inner.range.contains(&shift(it).start));
        let is_written = |it: &Mention| {
            bound == name || it.after().starts_with('=') || it.before().ends_with('=')
        };
        let range = shift(&binder(named.filter(is_written).collect())?);
        return Some(Location {
            text: scope.text.clone(),
            ..context.here(range)
        });
    }
    mention.rest().is_empty().then_some(())?;
    let header = Header::of(context.text());
    let import = header
        .imports
        .iter()
        .rfind(|it| imports::face(it) == Some(name))?;
    imported_file(context, import).or(Some(context.here(imports::range(import))))
}

/// Whether a name that is changed in a core, as in `$(name value)`, is the one in the subject.
fn is_same_face(core: &Type, subject: &Type, name: &str) -> bool {
    matches!(core.kind(), TypeKind::Core(..))
        && names::count(core, name) == names::count(subject, name)
}

/// Of the mentions of a name in what binds it, the one that does.
fn binder(named: Vec<Mention>) -> Option<Mention> {
    let takes_molds_name = |it: &&Mention| it.before().ends_with('=');
    let stands_alone = |it: &&Mention| it.rest().is_empty() && it.before().ends_with([' ', '[']);
    let found = named.iter().find(|it| it.binds());
    let found = found.or_else(|| named.iter().find(takes_molds_name));
    found.or_else(|| named.iter().find(stands_alone)).cloned()
}

/// A face as the mold that gave it is written.
fn field(context: &Context, holder: &Type, name: &str) -> Option<Location> {
    names::molds_around(holder, name)
        .iter()
        .find_map(|(subject, mold)| {
            let mold = arm(context, mold, &names::meaning(subject, mold, 0)?.arm?)?;
            let section = outline(&mold.text)
                .into_iter()
                .find(|it| it.name == mold.range)?;
            let body = Mention::all(&mold.text[mold.range.end..section.whole.end]);
            let found = binder(body.filter(|it| it.name() == name).collect())?.range;
            let range = mold.range.end + found.start..mold.range.end + found.end;
            Some(Location { range, ..mold })
        })
}

/// The name of the arm that has this body.
pub(crate) fn arm(context: &Context, name: &str, body: &Hoon) -> Option<Location> {
    if let Some(arm) = library_arm(name, body) {
        return in_library(context, name, arm);
    }
    let (file, line, column) = spot(body)?;
    let text = text_of(context, &file)?;
    let above: usize = text
        .split_inclusive('\n')
        .take(line.checked_sub(1)?)
        .map(str::len)
        .sum();
    named_before(Home::Desk(file), text, name, above + column)
}

pub(crate) fn library_arm(name: &str, body: &Hoon) -> Option<prelude::Arm> {
    let named = engine::library_arms().filter(|arm| arm.wing.split(':').next() == Some(name));
    let mut unreachable = Vec::new();
    for arm in named.rev() {
        match names::infer(&library().ty, arm.wing)
            .as_ref()
            .map(Type::kind)
        {
            Some(TypeKind::Hold(_, its)) if its == body => return Some(arm),
            Some(_) => {}
            None => unreachable.push(arm),
        }
    }
    // No wing leads into a core that a gate makes, as `put:on` would.
    let is_in_desk = spot(body).is_some_and(|(file, ..)| !file.starts_with("sys/"));
    unreachable
        .pop()
        .filter(|_| unreachable.is_empty() && !is_in_desk)
}

fn in_library(context: &Context, name: &str, arm: prelude::Arm) -> Option<Location> {
    let Some(kernel) = context.kernel else {
        let source = prelude::source(arm.wing)?;
        let home = Home::Library(source.file.to_owned());
        return named_before(home, source.text.into(), name, source.offset);
    };
    let text: Rc<str> = desk::text::decode(&kernel.read(arm.topic).ok()??)
        .ok()?
        .into();
    let (mut around, sections) = (Vec::<&Section>::new(), outline(&text));
    let mut arms = sections.iter().filter(|it| it.heading != Heading::Chapter);
    let found = arms.find(|section| {
        around.retain(|outer| outer.depth < section.depth);
        around.insert(0, section);
        around
            .iter()
            .map(|it| &text[it.name.clone()])
            .eq(arm.wing.split(':'))
    });
    let (home, range) = (Home::Library(arm.topic.to_owned()), found?.name.clone());
    Some(Location { home, text, range })
}

fn named_before(home: Home, text: Rc<str>, name: &str, offset: usize) -> Option<Location> {
    let names = outline(&text).into_iter().map(|section| section.name);
    let range = names
        .filter(|it| it.start <= offset)
        .rfind(|it| text[it.clone()] == *name)?;
    Some(Location { home, text, range })
}

/// The file, line and column of an arm's body. They are part of its syntax in a desk's files, so
/// they are right whichever build of the file a type came from.
fn spot(mut body: &Hoon) -> Option<(String, usize, usize)> {
    let spot = loop {
        body = match body.kind() {
            Rune::Debug(spot, _) => break spot,
            Rune::Note(_, inner) | Rune::TisTar(_, _, inner) => inner,
            Rune::KetCol(spec) => match spec.kind() {
                SpecKind::Name(_, spec) if let SpecKind::Debug(spot, _) = spec.kind() => {
                    break spot;
                }
                _ => return None,
            },
            _ => return None,
        };
    };
    let mut path: Vec<String> = spot
        .at(2)?
        .items()
        .filter_map(|part| Some(part.as_atom()?.text()))
        .collect();
    let extension = path.pop()?;
    let number = |axis| usize::try_from(spot.at(axis).and_then(Noun::as_u64)?).ok();
    Some((
        format!("{}.{extension}", path.join("/")),
        number(12)?,
        number(13)?,
    ))
}

pub(crate) fn imported_file(context: &Context, import: &Import) -> Option<Location> {
    let file = context.desk.resolve(import).ok()??.file();
    let text = text_of(context, &file)?;
    Some(Location {
        home: Home::Desk(file),
        text,
        range: 0..0,
    })
}

fn text_of(context: &Context, file: &str) -> Option<Rc<str>> {
    match file == context.document.name {
        true => Some(context.document.text.clone()),
        false => Some(
            context
                .desk
                .source(&ClayPath::of_file(file.as_ref()))
                .ok()?
                .text
                .into(),
        ),
    }
}
