//! The members of a JSON object, asked for by name.

use super::field::{Context, Field, QUOTED_CHARS};
use super::text;
use crate::files::Loaded;
use crate::model::message::{Message, msg};
use serde_json::value::RawValue;
use std::cell::{Cell, RefCell};

/// The newest version of the job and plan formats.
const FORMAT: u32 = 2;

const MOST_WARNINGS: usize = 20;

/// An object's members. Those that nobody asks for become warnings.
pub struct Object<'a> {
    pub field: Field<'a>,
    members: Vec<(String, &'a RawValue)>,
    asked: RefCell<Vec<&'static str>>,
    inner_paths: Cell<&'static [&'static str]>,
}

impl<'a> Object<'a> {
    pub(super) fn new(field: Field<'a>, members: Vec<(String, &'a RawValue)>) -> Object<'a> {
        Object { field, members, asked: RefCell::default(), inner_paths: Cell::default() }
    }

    /// A member that is `null` counts as absent.
    pub fn optional<T>(
        &self,
        name: &'static str,
        read: impl FnOnce(Field<'_>) -> Result<T, Message>,
    ) -> Result<Option<T>, Message> {
        self.asked.borrow_mut().push(name);
        let mut found = self
            .members
            .iter()
            .filter(|(member, _)| member == name)
            .map(|&(_, raw)| self.field.member(name, raw));
        match (found.next(), found.next()) {
            (_, Some(second)) => Err(second.locate(msg!("json-given-twice"))),
            (first, None) => first.filter(|field| !field.is_null()).map(read).transpose(),
        }
    }

    /// For a member that other programs may have used in their own way: what cannot be read is only a warning.
    pub fn tolerated<T>(
        &self,
        name: &'static str,
        read: impl FnOnce(Field<'_>) -> Result<T, Message>,
    ) -> Option<T> {
        self.optional(name, read).unwrap_or_else(|fault| {
            let mut warnings = self.field.context.warnings.borrow_mut();
            let has_room = warnings.len() < MOST_WARNINGS;
            warnings.extend(has_room.then_some(fault));
            None
        })
    }

    pub fn or_default<T: Default>(
        &self,
        name: &'static str,
        read: impl FnOnce(Field<'_>) -> Result<T, Message>,
    ) -> Result<T, Message> {
        self.optional(name, read).map(Option::unwrap_or_default)
    }

    pub fn required<T>(
        &self,
        name: &'static str,
        read: impl FnOnce(Field<'_>) -> Result<T, Message>,
    ) -> Result<T, Message> {
        self.optional(name, read)?.ok_or_else(|| self.field.locate(msg!("json-missing", name = name)))
    }

    pub fn has(&self, name: &str) -> bool {
        self.members.iter().any(|(member, _)| member == name)
    }

    /// Members that are written for other programs, and worked out afresh here.
    pub fn pass_over(&self, names: &[&'static str]) {
        self.asked.borrow_mut().extend(names);
    }

    /// Members of inner objects, as `outer.inner`, that are easily written here instead.
    pub fn suggest(&self, inner_paths: &'static [&'static str]) {
        self.inner_paths.set(inner_paths);
    }

    /// Refuses a file from a later version of the program.
    pub fn check_format(&self) -> Result<(), Message> {
        self.check_format_up_to(FORMAT)
    }

    pub fn check_format_up_to(&self, newest: u32) -> Result<(), Message> {
        match self.optional("format", |format| format.whole::<u32>(1, u32::MAX.into()))? {
            Some(format) if format > newest => Err(msg!("format-too-new", format = format, newest = newest)),
            _ => Ok(()),
        }
    }

    pub(super) fn warn_of_unknown_members(&self) {
        let asked = self.asked.borrow();
        let mut warnings = self.field.context.warnings.borrow_mut();
        let unknown = self.members.iter().filter(|(name, _)| !asked.contains(&name.as_str()));
        for (name, raw) in unknown.take(MOST_WARNINGS - warnings.len()) {
            let name: String = name.chars().take(QUOTED_CHARS).collect();
            let nearest = asked.iter().chain(self.inner_paths.get()).min_by_key(|known| {
                strsim::damerau_levenshtein(known.rsplit('.').next().unwrap_or(known), &name.to_lowercase())
            });
            warnings.push(
                self.field
                    .member(&name, raw)
                    .locate(msg!("json-unknown-field", nearest = nearest.copied().unwrap_or_default())),
            );
        }
    }
}

impl<'a> Field<'a> {
    pub fn object<T>(self, read: impl FnOnce(&Object<'_>) -> Result<T, Message>) -> Result<T, Message> {
        let members = self.members()?;
        let object = Object::new(self, members);
        let value = read(&object)?;
        object.warn_of_unknown_members();
        Ok(value)
    }

    pub fn objects<T>(
        self,
        most: usize,
        mut read: impl FnMut(&Object<'_>) -> Result<T, Message>,
    ) -> Result<Vec<T>, Message> {
        self.list(most, |element| element.object(&mut read))
    }
}

/// Reads a file whose root is an object.
pub fn read<T>(
    bytes: &[u8],
    read: impl FnOnce(&Object<'_>) -> Result<T, Message>,
) -> Result<Loaded<T>, Message> {
    let text = text::decode(bytes)?;
    let context = Context::new(&text);
    let value = context.root(text::root(&text)?).object(read)?;
    Ok(Loaded { value, warnings: context.warnings.take() })
}
