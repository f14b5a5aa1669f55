//! The mentions in one file that lead to a definition.

use noun::limits::{self, Stop};

use crate::context::Context;
use crate::definition::origin;
use crate::location::Location;
use crate::mention::Mention;

pub(crate) fn references(
    context: &Context,
    name: &str,
    target: &Location,
) -> Result<Vec<Location>, Stop> {
    let mut found = Vec::new();
    for mention in Mention::all(context.text()).filter(|it| it.name() == name) {
        limits::check()?;
        if origin(context, &mention).is_some_and(|origin| origin.is(target)) {
            found.push(context.here(mention.range));
        }
    }
    Ok(found)
}
