//! A page's text and markup.

mod block;
mod comments;
mod fence;
mod format;
mod html;
mod markdown;
mod site;
mod tags;

pub(crate) use block::{Block, Markup, Page, PageLine, visible};
pub use format::Format;
pub(crate) use site::Site;
