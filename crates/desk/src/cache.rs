//! What has been built, and what each build saw of the files.

use std::cell::Cell;
use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use builder::Vase;
use engine::{Failure, Text};
use noun::limits::with_stack;

use crate::files::{Found, Probe, Stack};
use crate::path::ClayPath;

/// Something that Clay builds.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) enum Product {
    File(ClayPath),
    /// A file's value, as its mark makes it of the bytes.
    Content(ClayPath),
    /// The same, once its mark has validated it.
    Validated(ClayPath),
    Nave(String),
    Validator(String),
    Dais(String),
    Cast(String, String),
    Tube(String, String),
}

impl Product {
    pub fn describe(&self) -> String {
        match self {
            Self::File(path) | Self::Content(path) | Self::Validated(path) => path.file(),
            Self::Nave(mark) | Self::Validator(mark) | Self::Dais(mark) => format!("%{mark}"),
            Self::Cast(from, to) | Self::Tube(from, to) => format!("%{from} to %{to}"),
        }
    }
}

/// All that some work depended on.
#[derive(Default)]
pub(crate) struct Trace {
    pub seen: HashMap<Probe, Found>,
    pub texts: HashMap<u32, Text>,
    /// Those of the products that it used, by address.
    parts: HashMap<*const Trace, Rc<Trace>>,
    /// The last epoch in which the files were known to be as it saw them.
    verified: Cell<u64>,
}

impl Trace {
    fn holds(&self, files: &mut Stack, epoch: u64) -> bool {
        if self.verified.get() == epoch {
            return true;
        }
        let holds = (self.seen.iter()).all(|(probe, found)| files.look(probe) == *found)
            && with_stack(|| self.parts.values().all(|part| part.holds(files, epoch)));
        if holds {
            self.verified.set(epoch);
        }
        holds
    }

    /// This trace and those of its parts at any depth, each once.
    pub fn flattened(&self) -> Vec<&Trace> {
        let (mut all, mut known) = (vec![self], HashSet::new());
        let mut next = 0;
        while let Some(trace) = all.get(next).copied() {
            let parts = trace.parts.iter().filter(|(at, _)| known.insert(**at));
            all.extend(parts.map(|(_, part)| &**part));
            next += 1;
        }
        all
    }
}

/// The last build of a text. It stands while the text and the imports' values do.
pub(crate) struct Compiled {
    pub text: String,
    pub record: Text,
    pub tree: Rc<rune::File>,
    pub subject_and_value: Option<(Vase, Result<Vase, Failure>)>,
}

#[derive(Default)]
pub(crate) struct Cache {
    /// By the name that errors call the text.
    pub compiled: HashMap<String, Compiled>,
    products: HashMap<Product, (Vase, Rc<Trace>)>,
    /// The builds under way, outermost first.
    open: Vec<(Product, Trace)>,
    /// What the present input has depended on.
    input: Trace,
    /// Grows whenever the files may have changed.
    epoch: u64,
}

impl Cache {
    pub fn next_epoch(&mut self) {
        self.epoch += 1;
    }

    /// Gives what the last input depended on, and starts afresh.
    pub fn next_input(&mut self) -> Trace {
        // A panic may have left some open.
        self.open.clear();
        std::mem::take(&mut self.input)
    }

    /// The trace of the innermost work.
    pub fn trace(&mut self) -> &mut Trace {
        self.open
            .last_mut()
            .map_or(&mut self.input, |open| &mut open.1)
    }

    pub fn recall(&mut self, product: &Product, files: &mut Stack) -> Option<Vase> {
        let (vase, trace) = self.products.get(product)?.clone();
        trace.holds(files, self.epoch).then(|| {
            self.trace().parts.insert(Rc::as_ptr(&trace), trace);
            vase
        })
    }

    /// Drops the build of a text, unless some import has asked for the file at its path.
    pub fn release(&mut self, name: &str, path: &ClayPath) {
        if !self.products.contains_key(&Product::File(path.clone())) {
            self.compiled.remove(name);
        }
    }

    /// Drops the build of one of the desk's files, and gives the length of its text.
    pub fn evict(&mut self, name: &str) -> usize {
        (self.products).remove(&Product::File(ClayPath::of_file(name.as_ref())));
        (self.compiled.remove(name)).map_or(0, |built| built.text.len())
    }

    /// Drops marks, conversions and contents, which may hold files that are no longer wanted.
    pub fn keep_only_files(&mut self) {
        (self.products).retain(|product, _| matches!(product, Product::File(_)));
    }

    /// Starts a build, or gives the circle of builds that this one would close.
    pub fn open(&mut self, product: &Product) -> Result<(), Vec<String>> {
        if let Some(at) = self.open.iter().position(|(open, _)| open == product) {
            let ring = self.open[at..].iter().map(|(open, _)| open);
            return Err(ring.chain([product]).map(Product::describe).collect());
        }
        self.open.push((product.clone(), Trace::default()));
        Ok(())
    }

    /// Ends the innermost build, with its value if it has one.
    pub fn close(&mut self, value: Option<&Vase>) {
        let Some((product, trace)) = self.open.pop() else {
            return;
        };
        trace.verified.set(self.epoch);
        let trace = Rc::new(trace);
        match value {
            Some(vase) => self.products.insert(product, (vase.clone(), trace.clone())),
            None => self.products.remove(&product),
        };
        self.trace().parts.insert(Rc::as_ptr(&trace), trace);
    }
}
