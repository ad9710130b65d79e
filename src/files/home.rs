//! The user's own folder: settings, database, languages and plug-ins.

use directories::ProjectDirs;
use std::path::PathBuf;

/// `CUTMAP_HOME`, or the platform's usual place. It may not exist yet.
pub fn folder() -> PathBuf {
    let named = std::env::var_os("CUTMAP_HOME").filter(|path| !path.is_empty()).map(PathBuf::from);
    let usual = || ProjectDirs::from("", "", "Cutmap").map(|folders| folders.data_dir().to_owned());
    named.or_else(usual).unwrap_or_else(|| PathBuf::from(".cutmap"))
}
