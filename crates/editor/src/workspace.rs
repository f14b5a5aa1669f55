//! The open files of one desk, and every question that can be asked about them.

use std::collections::{BTreeMap, HashMap};
use std::path::Path;
use std::rc::Rc;

use builder::Type;
use desk::{ClayPath, Files, Inspection, SourceFile};
use engine::{Failure, Kind, library};
use noun::limits::{self, Stop};
use session::{Session, Settings};

use crate::complete::{Completions, complete};
use crate::context::Context;
use crate::definition::{definition, origin};
use crate::document::Document;
use crate::hover::{Hover, hover};
use crate::imports::{self, Header};
use crate::location::{Home, Location};
use crate::mention::Mention;
use crate::overlay::Overlay;
use crate::problems::{self, Problem};
use crate::references::references;
use crate::signature::{Signature, signature};

/// Freeing types takes longer than an answer should, so while edits come it is left to their builds.
const QUESTIONS_WITHOUT_TIDYING: usize = 20;

type Open = Box<dyn Fn(Settings, Rc<dyn Files>) -> Session>;

/// Files go by their names in the desk. A question fails only if it is stopped or meets a limit.
pub struct Workspace {
    session: Session,
    open: Open,
    files: Rc<Overlay>,
    kernel: Option<Rc<dyn Files>>,
    documents: BTreeMap<String, Document>,
    /// The subject that each list of imports makes, until a file may have changed.
    subjects: HashMap<Vec<String>, Type>,
    /// How many have been asked since errors were last looked for.
    questions: usize,
}

impl Workspace {
    /// `kernel` holds the sources of a kernel that is the library. `open` starts a session.
    pub fn new(
        settings: Settings,
        saved: Option<Rc<dyn Files>>,
        kernel: Option<Rc<dyn Files>>,
        open: impl Fn(Settings, Rc<dyn Files>) -> Session + 'static,
    ) -> Workspace {
        let files = Rc::new(Overlay {
            unsaved: Default::default(),
            saved,
        });
        Workspace {
            session: open(settings, files.clone()),
            open: Box::new(open),
            files,
            kernel,
            documents: BTreeMap::new(),
            subjects: HashMap::new(),
            questions: 0,
        }
    }

    /// Opens a file, or gives it new text.
    pub fn edit(&mut self, name: &str, text: &str) {
        // As many spaces as the byte-order mark has bytes, so that every offset stands.
        let text = match text.strip_prefix('\u{feff}') {
            Some(rest) => &format!("   {rest}"),
            None => text,
        };
        let new = || Document::new(name, text);
        let document = self.documents.entry(name.to_owned()).or_insert_with(new);
        document.replace(text);
        self.files
            .unsaved
            .borrow_mut()
            .insert(name.to_owned(), document.text.clone());
        // No file imports itself, so its own subject stands.
        let own = Header::of(text).lines();
        self.subjects.retain(|imports, _| *imports == own);
    }

    pub fn close(&mut self, name: &str) {
        self.documents.remove(name);
        self.files.unsaved.borrow_mut().remove(name);
        self.subjects.clear();
    }

    /// Says that saved files may have changed.
    pub fn refresh(&mut self) {
        self.subjects.clear();
    }

    pub fn problems(&mut self, name: &str) -> Result<Vec<Problem>, Failure> {
        builder::tidy();
        self.questions = 0;
        let document = self.documents.get(name).ok_or_else(|| not_open(name))?;
        if document.is_script() {
            let open = |settings| (self.open)(settings, self.files.clone());
            let found = problems::in_script(document, &self.session.settings, &open);
            return unless_interrupted(&self.session, found);
        }
        let file = source_file(name, &document.text);
        let failures = match self.session.guarded(|it| Ok(it.desk.inspect(&file))).0 {
            Ok(Inspection { tree, failures, .. }) => {
                tree.iter().for_each(|tree| document.adopt(&tree.body));
                failures
            }
            Err(failure) => vec![failure],
        };
        let is_here = |failure: &Failure| {
            let place = failure.diagnostic.place.as_ref();
            place.is_some_and(|place| problems::range_in(document, place).is_some())
        };
        let (header, mut failed) = (Header::of(&document.text), Vec::new());
        if !unless_interrupted(&self.session, &failures)?
            .iter()
            .all(is_here)
        {
            failed = header
                .subject(&mut |text| type_of(&mut self.session, text))?
                .1;
        }
        let problem =
            |failure: Failure, range| Problem::new(document, failure.into_diagnostic(), range);
        Ok(match failed.is_empty() {
            true => failures
                .into_iter()
                .map(|it| problem(it, problems::first_code(document)))
                .collect(),
            false => failed
                .into_iter()
                .map(|(import, it)| problem(it, imports::range(import)))
                .collect(),
        })
    }

    pub fn hover(&mut self, name: &str, offset: usize) -> Result<Option<Hover>, Failure> {
        self.ask(name, |context| Ok(hover(context, offset)))
    }

    pub fn definition(&mut self, name: &str, offset: usize) -> Result<Option<Location>, Failure> {
        self.ask(name, |context| Ok(definition(context, offset)))
    }

    pub fn complete(&mut self, name: &str, offset: usize) -> Result<Completions, Failure> {
        self.ask(name, |context| Ok(complete(context, offset)))
    }

    pub fn signature(&mut self, name: &str, offset: usize) -> Result<Option<Signature>, Failure> {
        self.ask(name, |context| Ok(signature(context, offset)))
    }

    /// The mentions in the desk of what the name at this place means.
    pub fn references(
        &mut self,
        name: &str,
        offset: usize,
        with_definition: bool,
    ) -> Result<Vec<Location>, Failure> {
        let sought = self.ask(name, |context| {
            let mention = Mention::at(context.text(), offset);
            Ok(mention.and_then(|it| Some((it.name().to_owned(), origin(context, &it)?))))
        })?;
        let Some((word, target)) = sought else {
            return Ok(Vec::new());
        };
        let mut found = Vec::new();
        for file in self.session.desk.hoon_under("") {
            let file = file + ".hoon";
            let bytes = self.files.read(&file).ok().flatten();
            let text = bytes.and_then(|bytes| desk::text::decode(&bytes).ok());
            let Some(text) = text.filter(|text| Mention::all(text).any(|it| it.name() == word))
            else {
                continue;
            };
            let was_open = self.documents.contains_key(&file);
            self.documents
                .entry(file.clone())
                .or_insert_with(|| Document::new(&file, &text));
            let more = self.ask(&file, |context| references(context, &word, &target));
            if !was_open {
                self.documents.remove(&file);
            }
            found.extend(more?);
        }
        found.retain(|it| with_definition || !it.is(&target));
        found.sort_by_key(|it| it.home != Home::Desk(name.to_owned()));
        Ok(found)
    }

    fn ask<T>(
        &mut self,
        name: &str,
        question: impl FnOnce(&Context) -> Result<T, Stop>,
    ) -> Result<T, Failure> {
        self.questions += 1;
        if self.questions > QUESTIONS_WITHOUT_TIDYING {
            builder::tidy();
        }
        let document = self.documents.get(name).ok_or_else(|| not_open(name))?;
        let header = Header::of(if document.is_script() {
            ""
        } else {
            &document.text
        });
        let subject = match self.subjects.get(&header.lines()) {
            _ if header.imports.is_empty() => library().ty,
            Some(subject) => subject.clone(),
            None => {
                let built = header.subject(&mut |text| type_of(&mut self.session, text))?;
                self.subjects
                    .entry(header.lines())
                    .or_insert(built.0)
                    .clone()
            }
        };
        let answer = self.session.guarded(|session| {
            let answer = question(&Context {
                desk: &session.desk,
                kernel: self.kernel.as_deref(),
                document,
                subject,
            })?;
            // Inside, a limit looks like a name that cannot be found.
            limits::check()?;
            Ok(answer)
        });
        answer.0
    }
}

fn source_file(name: &str, text: &str) -> SourceFile {
    SourceFile {
        name: name.to_owned(),
        path: ClayPath::of_file(Path::new(name)),
        text: text.to_owned(),
        desk: None,
    }
}

/// The type of a text that is no file of the desk.
fn type_of(session: &mut Session, text: &str) -> Result<Type, Failure> {
    const NAME: &str = "imports.hoon";
    let file = source_file(NAME, text);
    let built = session
        .guarded(|session| Ok(session.desk.build_source(&file)?.ty))
        .0;
    built.map_err(|mut failure| {
        failure
            .diagnostic
            .place
            .take_if(|place| place.file.as_deref() == Some(NAME));
        failure
    })
}

fn unless_interrupted<T>(session: &Session, result: T) -> Result<T, Failure> {
    match session.interrupted() {
        true => Err(Stop::Interrupted.into()),
        false => Ok(result),
    }
}

fn not_open(name: &str) -> Failure {
    Failure::new(Kind::Request, format!("{name} is not open"))
}
