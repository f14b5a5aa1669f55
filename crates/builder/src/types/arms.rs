//! A core's arms, and where each lies in its battery.

use std::cell::{OnceCell, RefCell};
use std::hash::{Hash, Hasher};
use std::rc::{Rc, Weak};

use noun::limits::with_stack;
use noun::{Atom, Noun, order};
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
    layout: OnceCell<Box<Layout>>,
    /// The names that have been sought in arms that came as a noun. A line needs few of a library's.
    sought: OnceCell<Box<Sought>>,
}

type Sought = RefCell<FxHashMap<Term, Option<Arm>>>;

struct Layout {
    chapters: ArmTree<Chapter>,
    count: usize,
    indexes: OnceCell<Box<Indexes>>,
}

/// Most cores have one arm, and need none.
struct Indexes {
    by_name: FxHashMap<Term, Arm>,
    by_axis: OnceCell<FxHashMap<Atom, Arm>>,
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

/// A node of a map of chapters or of arms, with the axis in the battery of each of its parts.
struct MapNode<'a> {
    name: Term,
    value: (&'a Noun, Atom),
    left: (&'a Noun, Atom),
    right: (&'a Noun, Atom),
}

impl<'a> MapNode<'a> {
    fn of(map: &'a Noun, axis: &Atom) -> Option<Self> {
        let [node, left, right] = map.as_tuple()?;
        let ((name, value), below) = (node.as_cell()?, tail_of(axis));
        let (here, at_left, at_right) = match (left.is_cell(), right.is_cell()) {
            (false, false) => (axis.clone(), below.clone(), below),
            (true, true) => (head_of(axis), head_of(&below), tail_of(&below)),
            _ => (head_of(axis), below.clone(), below),
        };
        Some(MapNode {
            name: name.as_atom().cloned().unwrap_or_default(),
            value: (value, here),
            left: (left, at_left),
            right: (right, at_right),
        })
    }
}

/// The arm of this name in the first chapter that has one (`+loot`).
fn seek(chapters: &Noun, name: &Term) -> Option<Arm> {
    let mut waiting = vec![(chapters, Atom::small(1))];
    while let Some((map, axis)) = waiting.pop() {
        let Some(chapter) = MapNode::of(map, &axis) else {
            continue;
        };
        let (tome, axis) = chapter.value;
        let mut next = tome.tail().and_then(|arms| MapNode::of(arms, &axis));
        while let Some(node) = next {
            let (arms, axis) = match () {
                () if node.name == *name => {
                    let (body, axis) = (Hoon::from_noun(node.value.0), node.value.1);
                    return Some(Arm {
                        name: node.name,
                        axis,
                        body,
                    });
                }
                () if order::gor(name.as_noun(), node.name.as_noun()) => node.left,
                () => node.right,
            };
            next = MapNode::of(arms, &axis);
        }
        waiting.extend([chapter.right, chapter.left]);
    }
    None
}

impl<T> ArmTree<T> {
    fn read(map: &Noun, axis: &Atom, entry: &mut impl FnMut(&Term, &Noun, Atom) -> T) -> Self {
        let Some(node) = MapNode::of(map, axis) else {
            return ArmTree(None);
        };
        let ((left, at_left), (right, at_right)) = (node.left, node.right);
        let item = entry(&node.name, node.value.0, node.value.1);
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
            sought: OnceCell::new(),
            layout: OnceCell::new(),
        }))
    }

    pub(super) fn from_noun(noun: &Noun) -> Arms {
        Arms(Rc::new(Inner {
            noun: noun.clone(),
            written: None,
            sought: OnceCell::new(),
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

    pub(crate) fn get(&self, name: &Term) -> Option<Arm> {
        if self.0.written.is_none() {
            let mut sought = self.0.sought.get_or_init(Box::default).borrow_mut();
            let found = sought.entry(name.clone());
            return found.or_insert_with(|| seek(self.noun(), name)).clone();
        }
        match self.only() {
            Some(arm) => Some(arm).filter(|arm| arm.name == *name).cloned(),
            None => self.indexes().by_name.get(name).cloned(),
        }
    }

    pub(crate) fn at(&self, axis: &Atom) -> Option<&Arm> {
        if let Some(arm) = self.only() {
            return Some(arm).filter(|arm| arm.axis == *axis);
        }
        let index = || {
            self.all()
                .map(|arm| (arm.axis.clone(), arm.clone()))
                .collect()
        };
        self.indexes().by_axis.get_or_init(index).get(axis)
    }

    fn only(&self) -> Option<&Arm> {
        let layout = Some(self.layout()).filter(|layout| layout.count == 1)?;
        Some(&layout.chapters.0.as_ref()?.0.arms.0.as_ref()?.0)
    }

    fn indexes(&self) -> &Indexes {
        self.layout().indexes.get_or_init(|| {
            let (mut by_name, by_axis) = (FxHashMap::default(), OnceCell::new());
            for arm in self.all() {
                by_name
                    .entry(arm.name.clone())
                    .or_insert_with(|| arm.clone());
            }
            Box::new(Indexes { by_name, by_axis })
        })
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
            let mut count = 0;
            let chapters =
                ArmTree::read(self.noun(), &Atom::small(1), &mut |chapter, tome, axis| {
                    let arms = tome.tail().cloned().unwrap_or_default();
                    let arms = ArmTree::read(&arms, &axis, &mut |name, body, axis| {
                        let body = written
                            .get(&(chapter, name))
                            .map_or_else(|| Hoon::from_noun(body), |&body| body.clone());
                        count += 1;
                        Arm {
                            name: name.clone(),
                            axis,
                            body,
                        }
                    });
                    Chapter {
                        name: chapter.clone(),
                        arms,
                    }
                });
            Box::new(Layout {
                chapters,
                count,
                indexes: OnceCell::new(),
            })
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
