//! Prepares the README and the manual for rustdoc, where a link to a Markdown file would lead nowhere.
//!
//! Each page becomes a module of `manual`, and each link to a page becomes a link to its module. Only rustdoc reads
//! what this writes.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

pub fn write() -> io::Result<()> {
    println!("cargo::rerun-if-changed=README.md");
    println!("cargo::rerun-if-changed=CONTRIBUTING.md");
    println!("cargo::rerun-if-changed=docs");
    let output = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR"));
    fs::write(output.join("README.md"), for_rustdoc(Path::new("README.md"))?)?;

    let mut pages = vec![PathBuf::from("CONTRIBUTING.md")];
    add_pages(Path::new("docs"), &mut pages)?;
    pages.sort();
    let mut modules = String::new();
    for page in pages {
        modules += &format!("#[doc = {:?}]\npub mod {} {{}}\n", for_rustdoc(&page)?, module_name(&page));
    }
    fs::write(output.join("manual.rs"), modules)
}

fn add_pages(folder: &Path, pages: &mut Vec<PathBuf>) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() {
            add_pages(&path, pages)?;
        } else if path.extension().is_some_and(|extension| extension == "md") {
            pages.push(path);
        }
    }
    Ok(())
}

fn module_name(page: &Path) -> String {
    page.file_stem().unwrap_or_default().to_string_lossy().to_lowercase().replace('-', "_")
}

/// Pictures are left out, since rustdoc copies no files.
fn for_rustdoc(page: &Path) -> io::Result<String> {
    let mut text = String::new();
    let mut in_code = false;
    for line in fs::read_to_string(page)?.lines().filter(|line| !line.starts_with("![")) {
        in_code ^= line.trim_start().starts_with("```");
        let mut rest = line;
        while !in_code
            && let Some((before, link)) = rest.split_once("](")
            && let Some((target, after)) = link.split_once(')')
        {
            text += before;
            match rustdoc_target(target) {
                Some(target) => text += &format!("]({target})"),
                None => _ = text.rfind('[').map(|opening| text.remove(opening)),
            }
            rest = after;
        }
        text += rest;
        text.push('\n');
    }
    Ok(text)
}

/// `None` for a file that is no page, whose link becomes plain text.
fn rustdoc_target(target: &str) -> Option<String> {
    let (file, fragment) = target.split_at(target.find('#').unwrap_or(target.len()));
    if file.is_empty() || file.contains(':') {
        Some(target.to_owned())
    } else if file.ends_with("README.md") {
        Some(format!("crate{fragment}"))
    } else {
        file.ends_with(".md").then(|| format!("crate::manual::{}{fragment}", module_name(Path::new(file))))
    }
}
