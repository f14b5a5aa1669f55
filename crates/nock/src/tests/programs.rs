//! Formulas shaped as Hoon's are, with loops, closures and jets, which mostly run to their end.

use noun::Noun;
use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};

use super::{Judge, OPS_RUN, PASSES_RUN, gates};
use crate::axis::{peg, within};

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Atom,
    Any,
    Gate,
    /// A trap whose payload begins with a count of its turns.
    Loop,
}

/// What a subject holds, by axis.
#[derive(Clone, Default)]
struct Scope(Vec<(u64, Kind)>);

impl Scope {
    /// This subject at `axis` of a new one, with one more thing.
    fn under(&self, axis: u64, new: (u64, Kind)) -> Scope {
        let moved = self
            .0
            .iter()
            .filter_map(|&(old, kind)| Some((peg(axis, old)?, kind)));
        Scope(moved.chain([new]).collect())
    }
}

struct Writer {
    random: TestRng,
    sites: u64,
}

impl Writer {
    fn below(&mut self, limit: usize) -> usize {
        self.random.next_u32() as usize % limit
    }

    fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())]
    }

    fn find(&mut self, scope: &Scope, fits: impl Fn(u64, Kind) -> bool) -> Option<(u64, Kind)> {
        let found: Vec<_> = scope
            .0
            .iter()
            .filter(|(axis, kind)| fits(*axis, *kind))
            .collect();
        (!found.is_empty()).then(|| *self.pick(&found))
    }

    fn marked(&mut self, formula: Noun) -> Noun {
        self.sites += 1;
        crate::mark(&formula, self.sites);
        formula
    }

    fn atom(&mut self) -> Noun {
        match self.below(20) {
            0 => n![self.pick(&[u32::MAX.into(), 1 << 40, (1 << 63) - 1, u64::MAX])],
            _ => n![self.below(7) as u64],
        }
    }

    fn leaf(&mut self, scope: &Scope, kind: Kind) -> Noun {
        match self.find(scope, |_, found| found == kind || kind == Kind::Any) {
            Some((axis, _)) if self.below(5) > 0 => n![0, axis],
            _ if kind == Kind::Gate => self.gate(scope, 0),
            _ if kind == Kind::Any && self.below(2) == 0 => n![1, self.atom(), self.atom()],
            _ => n![1, self.atom()],
        }
    }

    fn gate(&mut self, scope: &Scope, depth: usize) -> Noun {
        let body = self.write(&scope.under(7, (6, Kind::Any)), Kind::Any, depth);
        n![8, n![1, 0], n![1, body], 0, 1]
    }

    fn call(&mut self, gate: Noun, sample: Noun) -> Noun {
        self.marked(n![8, gate, 9, 2, 10, n![6, 7, n![0, 3], sample], 0, 2])
    }

    fn jet(&mut self, names: &[&str], scope: &Scope, depth: usize) -> Noun {
        let (name, first) = (self.pick(names), self.write(scope, Kind::Atom, depth));
        let sample = match name {
            "dec" => first,
            "put" => n![n![self.write(scope, Kind::Any, depth), 1, 0], first],
            _ => n![first, self.write(scope, Kind::Atom, depth)],
        };
        self.call(n![1, gates::gate(name)], sample)
    }

    fn test(&mut self, scope: &Scope, depth: usize) -> Noun {
        let inner = depth.saturating_sub(1);
        let kind = self.pick(&[Kind::Atom, Kind::Any]);
        match self.below(8) {
            0 | 1 => n![3, self.write(scope, Kind::Any, inner)],
            2 | 3 => n![
                5,
                self.write(scope, kind, inner),
                self.write(scope, kind, inner)
            ],
            4 if depth > 0 => {
                let answer = n![1, self.below(2) as u64];
                match (
                    self.test(scope, inner),
                    self.test(scope, inner),
                    self.below(2),
                ) {
                    (first, second, 0) => n![6, first, answer, second],
                    (first, second, _) => n![6, first, second, answer],
                }
            }
            _ => self.jet(&["lth", "lte", "gth", "gte", "neq"], scope, inner),
        }
    }

    /// The next turn of the loop at `trap`, with some of its variables changed.
    fn turn(&mut self, scope: &Scope, trap: u64, depth: usize) -> Noun {
        let mut core = n![0, trap];
        for _ in 0..self.below(4) {
            let is_variable =
                |axis, kind| kind != Kind::Loop && within(trap, axis).is_some_and(|at| at != 6);
            if let Some((axis, kind)) = self.find(scope, is_variable) {
                let axis = within(trap, axis).expect("it was found there");
                core = n![10, n![axis, self.write(scope, kind, depth)], core];
            }
        }
        self.marked(n![9, 2, 10, n![6, 4, 7, n![0, trap], 0, 6], core])
    }

    fn write(&mut self, scope: &Scope, kind: Kind, depth: usize) -> Noun {
        let Some(inner) = depth.checked_sub(1 + self.below(2)) else {
            return self.leaf(scope, kind);
        };
        let other = self.pick(&[Kind::Atom, Kind::Any, Kind::Gate]);
        let trap = self.find(scope, |_, kind| kind == Kind::Loop);
        match (self.below(20), kind) {
            (0..3, _) => n![
                6,
                self.test(scope, inner),
                self.write(scope, kind, inner),
                self.write(scope, kind, inner)
            ],
            (3..5, _) => n![
                8,
                self.write(scope, other, inner),
                self.write(&scope.under(3, (2, other)), kind, inner)
            ],
            (5, _) => {
                let tag = self.pick(&["mean", "slog", "slog", "fast"]);
                n![
                    11,
                    n![tag, n![1, 0], self.leaf(scope, Kind::Any)],
                    self.write(scope, kind, depth)
                ]
            }
            (_, Kind::Gate) => self.gate(scope, inner),
            (6..9, Kind::Atom) => n![4, self.write(scope, kind, inner)],
            (9, Kind::Atom) => self.test(scope, inner),
            (_, Kind::Atom) => self.jet(
                &[
                    "add", "add", "add", "sub", "dec", "mul", "div", "mod", "mix", "rsh",
                ],
                scope,
                inner,
            ),
            (6..9, _) => n![
                self.write(scope, kind, inner),
                self.write(scope, kind, inner)
            ],
            (9, _) => {
                let part = n![0, self.pick(&[2, 3, 2, 3, 6, 7])];
                let part = n![7, n![0, 2], self.marked(part)];
                n![
                    8,
                    self.write(scope, kind, inner),
                    6,
                    n![3, 0, 2],
                    part,
                    0,
                    2
                ]
            }
            (10..12, _) => {
                let (gate, sample) = (
                    self.write(scope, Kind::Gate, inner),
                    self.write(scope, kind, inner),
                );
                self.call(gate, sample)
            }
            (12, _) => self.jet(&["put"], scope, inner),
            (13, _) => self.write(scope, Kind::Atom, depth),
            (14..19, _) if let Some((trap, _)) = trap => self.turn(scope, trap, inner),
            _ => self.trap(scope, inner),
        }
    }

    /// A loop of five turns.
    fn trap(&mut self, scope: &Scope, depth: usize) -> Noun {
        let mut ended = scope.under(7, (6, Kind::Atom));
        ended.0.retain(|&(_, kind)| kind != Kind::Loop);
        let going = ended.under(1, (1, Kind::Loop));
        let body = match self.below(3) {
            0 => self.turn(&going, 1, depth),
            1 => n![
                self.write(&going, Kind::Any, depth),
                self.turn(&going, 1, depth)
            ],
            _ => self.write(&going, Kind::Any, depth + 1),
        };
        let battery = n![
            6,
            n![5, n![1, 5], 0, 6],
            self.write(&ended, Kind::Any, depth),
            body
        ];
        n![9, 2, n![1, battery], n![1, 0], 0, 1]
    }

    /// A gate of some subject that is not this one.
    fn closure(&mut self) -> Noun {
        if self.below(6) == 0 {
            return gates::gate(self.pick(&["add", "dec", "lth"]));
        }
        let gate = self.gate(&Scope(vec![(2, Kind::Atom), (3, Kind::Any)]), 2);
        crate::run(n![self.atom(), self.atom(), 0], &gate).unwrap()
    }
}

#[test]
fn programs_agree_as_their_subjects_change_and_leak_nothing() {
    gates::register();
    let random = TestRng::deterministic_rng(RngAlgorithm::XorShift);
    let (mut writer, mut judge) = (
        Writer { random, sites: 0 },
        Judge {
            compares_sites: true,
            ..Judge::default()
        },
    );
    let kinds = [
        Kind::Atom,
        Kind::Atom,
        Kind::Any,
        Kind::Any,
        Kind::Gate,
        Kind::Gate,
    ];
    let scope = Scope([2, 6, 14, 30, 62, 63].into_iter().zip(kinds).collect());
    for round in 0..2000 {
        let formula = writer.trap(&scope, 1 + round % 5);
        let witness = n![7, 8, 9];
        let mut subject = n![
            writer.atom(),
            3,
            &witness,
            0,
            writer.closure(),
            writer.closure()
        ];
        for _ in 0..10 {
            judge.compare(&subject, &formula);
            // A value, a gate, or only a gate's battery or context.
            let (axis, new) = match writer.pick(&[2, 6, 30, 62, 63, 124, 254, 255]) {
                axis @ (2 | 6) => (axis, writer.atom()),
                30 => (30, n![writer.atom(), &witness]),
                124 if subject
                    .at(251)
                    .is_some_and(|context| context.at(7).is_some()) =>
                {
                    (251, n![writer.atom(), &witness, 0])
                }
                254 => (126, writer.closure().head().unwrap().clone()),
                255 => (255, n![writer.atom(), &witness, 0]),
                axis => (62 + axis % 2, writer.closure()),
            };
            subject = crate::axis::edit(subject, &axis.into(), new).unwrap();
        }
        drop(subject);
        crate::cache::clear();
        noun::forget_comparisons();
        assert!(!witness.is_shared(), "{formula:?} leaks");
    }
    let Judge {
        products,
        crashes,
        interrupts,
        ..
    } = judge;
    assert!(
        products > 8000 && crashes > 2000 && interrupts > 200,
        "{products}, {crashes}, {interrupts}"
    );
    // All but `Land` and `Mark`.
    assert_eq!(OPS_RUN.take().len(), 42);
    assert_eq!(PASSES_RUN.take().len(), 8);
}
