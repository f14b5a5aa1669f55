//! A page's text and markup.

mod block;
mod format;
mod html;
mod markdown;
mod site;

pub(crate) use block::{Block, PageLine, visible};
pub use format::Format;
pub(crate) use site::Site;
