//! Builds in the Fluent files under `locales/` and, for Windows, the icon and the manifest.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn sorted_entries(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut paths =
        fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<PathBuf>>>()?;
    paths.sort();
    Ok(paths)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    if env::var("CARGO_CFG_TARGET_OS")? == "windows" {
        add_windows_resources();
    }
    list_locales()
}

fn add_windows_resources() {
    println!("cargo::rerun-if-changed=packaging/windows");
    let mut resources = winresource::WindowsResource::new();
    resources.set("ProductName", "Cutmap").set("FileDescription", "Cutmap");
    resources.set_icon("packaging/windows/cutmap.ico").set_manifest_file("packaging/windows/cutmap.manifest");
    // The program works without them, and building must need only Rust and a C compiler.
    if let Err(error) = resources.compile() {
        println!("cargo::warning=built without the icon, as no resource compiler ran: {error}");
    }
}

fn list_locales() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed=locales");
    let mut list = String::from("&[\n");
    for folder in sorted_entries(Path::new("locales"))?.iter().filter(|path| path.is_dir()) {
        let code = folder.file_name().unwrap_or_default().to_string_lossy();
        for file in
            sorted_entries(folder)?.iter().filter(|path| path.extension().is_some_and(|end| end == "ftl"))
        {
            writeln!(
                list,
                r#"({code:?}, include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/", {file:?}))),"#
            )?;
        }
    }
    fs::write(Path::new(&env::var("OUT_DIR")?).join("locales.rs"), list + "]")?;
    Ok(())
}
