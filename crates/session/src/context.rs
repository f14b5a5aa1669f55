//! Putting more than the library behind the bindings.

use builder::Vase;

use crate::session::Session;

impl Session {
    /// From now on, inputs find this in the library's place: a file's arms before the library, say.
    pub fn set_context(&mut self, context: Vase) {
        self.subject.library = context;
    }
}
