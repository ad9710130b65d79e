//! What is checked of a whole text before any of its values is read.

use crate::model::limits;
use crate::model::message::{Message, msg};
use serde_json::error::Category;
use serde_json::value::RawValue;
use std::borrow::Cow;

pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, Message> {
    let (text, _, damaged) = encoding_rs::UTF_8.decode(bytes);
    if damaged {
        let offset = text.find(char::REPLACEMENT_CHARACTER).unwrap_or_default();
        Err(msg!("json-not-unicode", line = line_at(&text, offset)))
    } else if text.trim().is_empty() {
        Err(msg!("file-empty"))
    } else {
        Ok(text)
    }
}

pub fn root(text: &str) -> Result<&RawValue, Message> {
    if let Some(offset) = too_deep(text) {
        return Err(msg!("json-too-deep", line = line_at(text, offset), most = limits::JSON_DEPTH));
    }
    serde_json::from_str(text).map_err(|error| match error.classify() {
        Category::Eof => msg!("json-truncated", line = error.line()),
        _ => msg!("json-malformed", line = error.line(), column = error.column()),
    })
}

pub fn line_at(text: &str, offset: usize) -> usize {
    1 + text.as_bytes()[..offset].iter().filter(|&&byte| byte == b'\n').count()
}

/// The offset of the first bracket that opens one level too many.
fn too_deep(text: &str) -> Option<usize> {
    let mut bytes = text.bytes().enumerate();
    let mut depth = 0_usize;
    loop {
        match bytes.next()? {
            (offset, b'[' | b'{') if depth == limits::JSON_DEPTH => return Some(offset),
            (_, b'[' | b'{') => depth += 1,
            (_, b']' | b'}') => depth = depth.saturating_sub(1),
            (_, b'"') => {
                while bytes.find(|(_, byte)| matches!(byte, b'"' | b'\\'))?.1 == b'\\' {
                    bytes.next();
                }
            }
            _ => {}
        }
    }
}
