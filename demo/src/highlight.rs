//! Colours Rust code. It makes elements with classes, so it needs no inline style and no markup from a string.

use rustc_lexer::{TokenKind, tokenize};
use yew::prelude::*;

const KEYWORDS: &str = "as async await break const continue crate dyn else enum false fn for if impl in let loop match \
                        mod move mut pub ref return self static struct super trait true type use where while";

pub fn highlight(code: &'static str) -> Html {
    let mut pieces = Vec::new();
    let (mut drawn, mut end) = (0, 0);
    for token in tokenize(code) {
        let start = end;
        end += token.len;
        if let Some(class) = class_of(token.kind, &code[start..end], &code[end..]) {
            pieces.push(Html::from(&code[drawn..start]));
            pieces.push(html! { <span {class}>{ &code[start..end] }</span> });
            drawn = end;
        }
    }
    pieces.push(Html::from(&code[drawn..]));
    pieces.into_iter().collect()
}

fn class_of(kind: TokenKind, text: &str, following: &str) -> Option<&'static str> {
    match kind {
        TokenKind::LineComment | TokenKind::BlockComment { .. } => Some("code-comment"),
        TokenKind::Literal { .. } => Some("code-literal"),
        TokenKind::Lifetime { .. } => Some("code-keyword"),
        TokenKind::Ident if KEYWORDS.split(' ').any(|keyword| keyword == text) => Some("code-keyword"),
        TokenKind::Ident if following.starts_with('!') => Some("code-macro"),
        TokenKind::Ident if text.starts_with(char::is_uppercase) => Some("code-type"),
        _ => None,
    }
}
