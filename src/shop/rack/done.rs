//! What comes of an action on the store.

use crate::model::message::Message;

/// The result of an action, and the line that tells the user of it.
pub struct Done<T> {
    pub value: T,
    pub message: Message,
}
