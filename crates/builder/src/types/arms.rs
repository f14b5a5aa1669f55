//! A core's arms, and where each lies in its battery.

use std::cell::OnceCell;
use std::hash::{Hash, Hasher};
use std::rc::{Rc, Weak};

use noun::limits::with_stack;
use noun::{Atom, Noun};
use rune::ast::{Chapters, Hoon, Rune, Term};
use rustc_hash::FxHashMap;

use crate::formula::{head_of, tail_of};

/// The syntax of a core's arms: the `(map term tome)` of its type.
#[derive(Clone)]
pub struct Arms(Rc<Inner>);

pub(crate) struct WeakArms(Weak<Inner>);

impl WeakArms {
    pub(crate) fn upgrade(&self) -> Option<Arms> {
        self.0.upgrade().map(Arms)
    }
}

struct Inner {
    noun: Noun,
    /// The `|%` or `|@` that they were written in, whose arms have spans.
    written: Option<Hoon>,
    layout: OnceCell<Layout>,
}

struct Layout {
    chapters: ArmTree<Chapter>,
    by_name: FxHashMap<Term, Arm>,
    by_axis: OnceCell<FxHashMap<Atom, Arm>>,
    count: usize,
}

pub(crate) struct Chapter {
    pub(crate) name: Term,
    pub(crate) arms: ArmTree<Arm>,
}

#[derive(Clone)]
pub(crate) struct Arm {
    pub(crate) name: Term,
    /// Its axis in the battery.
    pub(crate) axis: Atom,
    pub(crate) body: Hoon,
}

/// A map in the shape that it has as a noun, which is also the shape of the battery.
pub(crate) struct ArmTree<T>(pub(crate) Option<Box<Branches<T>>>);

type Branches<T> = (T, ArmTree<T>, ArmTree<T>);

impl<T> ArmTree<T> {
    fn read(map: &Noun, axis: &Atom, entry: &mut impl FnMut(&Term, &Noun, Atom) -> T) -> Self {
        let parts = map
            .as_tuple()
            .and_then(|[node, left, right]| Some((node.as_cell()?, left, right)));
        let Some(((name, value), left, right)) = parts else {
            return ArmTree(None);
        };
        let below = tail_of(axis);
        let (here, at_left, at_right) = match (left.is_cell(), right.is_cell()) {
            (false, false) => (axis.clone(), below.clone(), below),
            (true, true) => (head_of(axis), head_of(&below), tail_of(&below)),
            _ => (head_of(axis), below.clone(), below),
        };
        let item = entry(&name.as_atom().cloned().unwrap_or_default(), value, here);
        with_stack(|| {
            let left = ArmTree::read(left, &at_left, entry);
            ArmTree(Some(Box::new((
                item,
                left,
                ArmTree::read(right, &at_right, entry),
            ))))
        })
    }

    /// Each node before its left branch, and that before its right.
    pub(crate) fn items(&self) -> impl Iterator<Item = &T> {
        let mut waiting = vec![self];
        std::iter::from_fn(move || {
            loop {
                if let Some((item, left, right)) = waiting.pop()?.0.as_deref() {
                    waiting.extend([right, left]);
                    return Some(item);
                }
            }
        })
    }
}

impl<T> Drop for ArmTree<T> {
    fn drop(&mut self) {
        with_stack(|| drop(self.0.take()));
    }
}

impl Arms {
    /// The arms of a `|%` or `|@`.
    pub(crate) fn written_in(core: &Hoon) -> Arms {
        let noun = core.noun().at(7).cloned().unwrap_or_default();
        Arms(Rc::new(Inner {
            noun,
            written: Some(core.clone()),
            layout: OnceCell::new(),
        }))
    }

    pub(super) fn from_noun(noun: &Noun) -> Arms {
        Arms(Rc::new(Inner {
            noun: noun.clone(),
            written: None,
            layout: OnceCell::new(),
        }))
    }

    pub(crate) fn written(&self) -> Option<&Hoon> {
        self.0.written.as_ref()
    }

    pub(crate) fn downgrade(&self) -> WeakArms {
        WeakArms(Rc::downgrade(&self.0))
    }

    /// Its mug gives a core's three letters.
    pub fn noun(&self) -> &Noun {
        &self.0.noun
    }

    pub fn count(&self) -> usize {
        self.layout().count
    }

    /// Each arm's name and body.
    pub fn iter(&self) -> impl Iterator<Item = (&Term, &Hoon)> {
        self.all().map(|arm| (&arm.name, &arm.body))
    }

    pub(crate) fn all(&self) -> impl Iterator<Item = &Arm> {
        self.chapters()
            .items()
            .flat_map(|chapter| chapter.arms.items())
    }

    pub(crate) fn get(&self, name: &Term) -> Option<&Arm> {
        self.layout().by_name.get(name)
    }

    pub(crate) fn at(&self, axis: &Atom) -> Option<&Arm> {
        let index = || {
            self.all()
                .map(|arm| (arm.axis.clone(), arm.clone()))
                .collect()
        };
        self.layout().by_axis.get_or_init(index).get(axis)
    }

    pub(crate) fn chapters(&self) -> &ArmTree<Chapter> {
        &self.layout().chapters
    }

    fn layout(&self) -> &Layout {
        self.0.layout.get_or_init(|| {
            let mut written = FxHashMap::default();
            if let Some(Rune::BarCen(_, Chapters(all)) | Rune::BarPat(_, Chapters(all))) =
                self.0.written.as_ref().map(Hoon::kind)
            {
                for chapter in all {
                    written.extend(
                        chapter
                            .arms
                            .iter()
                            .map(|(name, body)| ((&chapter.name, name), body)),
                    );
                }
            }
            let (mut by_name, mut count) = (FxHashMap::default(), 0);
            let chapters =
                ArmTree::read(self.noun(), &Atom::small(1), &mut |chapter, tome, axis| {
                    let arms = tome.tail().cloned().unwrap_or_default();
                    let arms = ArmTree::read(&arms, &axis, &mut |name, body, axis| {
                        let body = written
                            .get(&(chapter, name))
                            .map_or_else(|| Hoon::from_noun(body), |&body| body.clone());
                        let arm = Arm {
                            name: name.clone(),
                            axis,
                            body,
                        };
                        by_name.entry(name.clone()).or_insert_with(|| arm.clone());
                        count += 1;
                        arm
                    });
                    Chapter {
                        name: chapter.clone(),
                        arms,
                    }
                });
            Layout {
                chapters,
                by_name,
                by_axis: OnceCell::new(),
                count,
            }
        })
    }
}

impl PartialEq for Arms {
    fn eq(&self, other: &Arms) -> bool {
        self.noun() == other.noun()
    }
}

impl Eq for Arms {}

impl Hash for Arms {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.noun().hash(state);
    }
}
