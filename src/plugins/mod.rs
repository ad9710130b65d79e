//! Other programs as solver modules. They are taken from the user's own folder and nowhere else.

mod child;
mod group;
mod manifest;
mod module;
pub mod protocol;

pub use group::end_all;

use crate::files::disk;
use crate::model::message::{Message, msg};
use crate::solver::{self, Method};
use std::path::{Path, PathBuf};

/// Adds the plug-ins under `home` to the registry, and says what is wrong with any that it cannot.
pub fn install(home: &Path) -> Vec<Message> {
    let entries = std::fs::read_dir(home.join("plugins")).into_iter().flatten().flatten();
    let mut manifests: Vec<PathBuf> =
        entries.map(|entry| entry.path().join("plugin.json")).filter(|path| path.is_file()).collect();
    manifests.sort();
    let (mut plugins, mut warnings): (Vec<&'static dyn Method>, Vec<Message>) = Default::default();
    for path in manifests {
        match disk::load(&path, |bytes| manifest::parse(bytes, path.parent().unwrap_or(home))) {
            Ok(loaded) => {
                let id = loaded.value.description.id;
                warnings.extend(loaded.warnings);
                if solver::methods().iter().chain(&plugins).any(|method| method.description().id == id) {
                    warnings.push(msg!("plugin-id-taken", id = id).at(path.as_path()));
                } else {
                    plugins.push(Box::leak(Box::new(loaded.value)));
                }
            }
            Err(cause) => warnings.push(msg!("plugin-left-out", cause = cause)),
        }
    }
    solver::add_methods(plugins);
    warnings
}
