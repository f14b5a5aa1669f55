//! The layers of a desk: what Hoon has written, over the user's files, over those built in.

use std::cell::{Cell, RefCell};
use std::collections::{BTreeMap, HashMap};
use std::rc::Rc;

use builder::Type;
use noun::Noun;

use super::access::{FileError, Files, Item, Store, items_in};
use super::built_in;

/// A question about the files, by a name such as `lib/a.hoon` or `lib`.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) enum Probe {
    File(String),
    Folder(String),
}

/// The answer to a probe.
#[derive(Clone, PartialEq)]
pub(crate) enum Found {
    Nothing,
    Bytes(Rc<[u8]>),
    BuiltIn(&'static str),
    /// A value of the file's mark that Hoon wrote. A saved session does not keep its type.
    Page(Option<Type>, Noun),
    /// In order, without what is hidden or built in.
    Items(Rc<[Item]>),
    Refused {
        message: String,
        is_link_out: bool,
    },
}

/// One file as Hoon wrote or removed it.
pub(crate) struct Written {
    pub content: Found,
    /// The user's file at the time. Once that changes, it wins.
    under: RefCell<Found>,
    is_superseded: Cell<bool>,
}

/// Cheap to copy, so that writes can be undone.
pub(crate) type Writes = Rc<BTreeMap<String, Rc<Written>>>;

/// The last answer from the user's files.
struct Look {
    found: Found,
    stamp: Option<u64>,
    pass: u64,
}

#[derive(Default)]
pub(crate) struct Stack {
    /// None where there is no desk.
    pub own: Option<Rc<dyn Files>>,
    /// Where writes are carried out, if anywhere.
    pub store: Option<Rc<dyn Store>>,
    pub writes: Writes,
    /// The writes as the last input that worked left them.
    pub settled: Writes,
    /// How often a probe of the user's files has had a new answer.
    pub edits: u64,
    looks: HashMap<Probe, Look>,
    /// Within one pass, the user's files are taken to stand still.
    pass: u64,
}

impl Stack {
    pub fn over(own: Option<Rc<dyn Files>>) -> Self {
        let writes = Writes::default();
        Self {
            own,
            settled: writes.clone(),
            writes,
            ..Self::default()
        }
    }

    pub fn next_pass(&mut self) {
        self.pass += 1;
    }

    /// Takes other files in place of the user's, and gives those back.
    pub fn replace(&mut self, own: Option<Rc<dyn Files>>) -> Option<Rc<dyn Files>> {
        self.looks.values_mut().for_each(|look| look.stamp = None);
        self.next_pass();
        std::mem::replace(&mut self.own, own)
    }

    pub fn look(&mut self, probe: &Probe) -> Found {
        let own = self.look_outside(probe);
        match probe {
            Probe::File(name) => match self.written(name).unwrap_or(own) {
                Found::Nothing => built_in::text(name).map_or(Found::Nothing, Found::BuiltIn),
                found => found,
            },
            Probe::Folder(folder) => match own {
                Found::Items(items) if !self.writes.is_empty() => self.with_writes(folder, &items),
                found => found,
            },
        }
    }

    /// Asks again all that was ever asked, so that `edits` is up to date.
    pub fn look_again(&mut self) {
        let own = self.own.as_deref();
        for (probe, look) in &mut self.looks {
            self.edits += u64::from(look.renew(own, probe, self.pass));
        }
    }

    pub fn write(&mut self, name: &str, content: Found) {
        let written = Written {
            content,
            under: self.look_outside(&Probe::File(name.to_owned())).into(),
            is_superseded: false.into(),
        };
        Rc::make_mut(&mut self.writes).insert(name.to_owned(), written.into());
    }

    /// Says that the user's file has changed only because a write was carried out.
    pub fn note_stored(&mut self, name: &str) {
        let under = self.look_outside(&Probe::File(name.to_owned()));
        if let Some(written) = self.writes.get(name) {
            written.under.replace(under);
        }
    }

    fn written(&mut self, name: &str) -> Option<Found> {
        let written = self.writes.get(name)?.clone();
        if *written.under.borrow() != self.look_outside(&Probe::File(name.to_owned())) {
            written.is_superseded.set(true);
        }
        (!written.is_superseded.get()).then(|| written.content.clone())
    }

    fn with_writes(&mut self, folder: &str, own: &[Item]) -> Found {
        let mut items = own.to_vec();
        for name in self.writes.clone().keys() {
            let Some(item) = items_in(folder, std::iter::once(name.as_str())).pop() else {
                continue;
            };
            match self.written(name) {
                Some(Found::Nothing) => items.retain(|it| it.is_folder || *it != item),
                Some(_) => items.push(item),
                None => {}
            }
        }
        items.sort();
        items.dedup();
        Found::Items(items.into())
    }

    fn look_outside(&mut self, probe: &Probe) -> Found {
        let own = self.own.as_deref();
        if let Some(look) = self.looks.get_mut(probe) {
            self.edits += u64::from(look.renew(own, probe, self.pass));
            return look.found.clone();
        }
        let look = Look {
            stamp: stamp(own, probe),
            found: ask(own, probe),
            pass: self.pass,
        };
        self.looks
            .entry(probe.clone())
            .or_insert(look)
            .found
            .clone()
    }
}

impl Look {
    /// Brings the answer up to date, and says whether it has changed.
    fn renew(&mut self, own: Option<&dyn Files>, probe: &Probe, pass: u64) -> bool {
        if std::mem::replace(&mut self.pass, pass) == pass {
            return false;
        }
        let before = std::mem::replace(&mut self.stamp, stamp(own, probe));
        if before.is_some() && before == self.stamp {
            return false;
        }
        let found = ask(own, probe);
        let has_changed = found != self.found;
        if has_changed {
            self.found = found;
        }
        has_changed
    }
}

fn stamp(own: Option<&dyn Files>, probe: &Probe) -> Option<u64> {
    let (Probe::File(name) | Probe::Folder(name)) = probe;
    own?.stamp(name)
}

fn ask(own: Option<&dyn Files>, probe: &Probe) -> Found {
    let found = match probe {
        Probe::File(name) => (own.map_or(Ok(None), |own| own.read(name)))
            .map(|bytes| bytes.map_or(Found::Nothing, |bytes| Found::Bytes(bytes.into()))),
        Probe::Folder(name) => own
            .map_or(Ok(Vec::new()), |own| own.list(name))
            .map(|mut items| {
                items.retain(|item| !item.name.starts_with('.'));
                items.sort();
                Found::Items(items.into())
            }),
    };
    found.unwrap_or_else(|error| Found::Refused {
        message: error.to_string(),
        is_link_out: matches!(error, FileError::LinkOut(_)),
    })
}
