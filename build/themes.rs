//! Scopes and minifies the files in `themes/` for `Themed`, so that a page needs no CSS parser.
//!
//! It reads only the plain CSS that those files hold. A browser test compares every rule with its source.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

/// Stands for the selector of the element that `Themed` renders, as in `src/theme/definition.rs`.
const SCOPE: &str = "\0";

pub fn write() -> io::Result<()> {
    println!("cargo::rerun-if-changed=themes");
    let output = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR"));
    for folder in ["themes", "themes/controls"] {
        for entry in fs::read_dir(folder)? {
            let path = entry?.path();
            if path.extension().is_some_and(|extension| extension == "css") {
                let name = Path::new(path.file_name().expect("a file has a name"));
                fs::write(output.join(name), scoped(&without_comments(&fs::read_to_string(&path)?)))?;
            }
        }
    }
    Ok(())
}

/// The CSS on one line, with single spaces.
fn without_comments(css: &str) -> String {
    let mut pieces = css.split("/*");
    let first = pieces.next().into_iter();
    let kept = first.chain(pieces.map(|piece| piece.split_once("*/").expect("a comment ends").1));
    kept.flat_map(str::split_whitespace).collect::<Vec<_>>().join(" ")
}

fn scoped(css: &str) -> String {
    let mut output = String::new();
    // The text before each brace that is still open.
    let mut open: Vec<&str> = Vec::new();
    for piece in css.split_inclusive(['{', '}', ';']) {
        let (text, end) = piece.split_at(piece.len() - 1);
        let text = text.trim();
        match end {
            "{" => {
                let is_selector = !text.starts_with('@') && !open.iter().any(|outer| outer.starts_with("@keyframes"));
                output += &if is_selector { scoped_selectors(text) } else { text.to_owned() };
                output.push('{');
                open.push(text);
            }
            ";" if text.starts_with("@import") => {}
            ";" => output += &format!("{};", text.replacen(": ", ":", 1).replace(", ", ",")),
            _ => {
                assert!(text.is_empty() && open.pop().is_some(), "a semicolon or a brace is missing near “{piece}”");
                output.truncate(output.trim_end_matches(';').len());
                output.push('}');
            }
        }
    }
    output
}

fn scoped_selectors(list: &str) -> String {
    let tight = [",", ">", "+", "~"]
        .iter()
        .fold(list.to_owned(), |list, mark| list.replace(&format!(" {mark}"), mark).replace(&format!("{mark} "), mark));
    let mut depth = 0;
    let selectors = tight.split(|character: char| {
        depth += i32::from(character == '(') - i32::from(character == ')');
        depth == 0 && character == ','
    });
    let scope = |selector: &str| if selector == ":root" { SCOPE.to_owned() } else { format!("{SCOPE} {selector}") };
    selectors.map(scope).collect::<Vec<_>>().join(",")
}
