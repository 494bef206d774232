//! Hides the styles in SVG source from the browser's parser, by giving them another name.
//!
//! A Content Security Policy that forbids inline styles applies even in a document that is never shown: the parser
//! reports each one, and may drop it. Under another name they are plain data, which is later applied through the CSSOM.

use super::tags::{Tag, tags};

/// What `style` attributes and elements are called once they are renamed.
pub(super) const INERT_STYLE: &str = "inert-style";
const STYLE: &str = "style";

pub(super) fn rename_style_attributes(source: &str) -> String {
    rename(source, tags(source).flat_map(attribute_offsets))
}

pub(super) fn rename_style_attributes_and_elements(source: &str) -> String {
    rename(source, tags(source).flat_map(|tag| element_offset(&tag).into_iter().chain(attribute_offsets(tag))))
}

fn rename(source: &str, offsets: impl Iterator<Item = usize>) -> String {
    let (mut renamed, mut copied) = (String::with_capacity(source.len()), 0);
    for offset in offsets {
        renamed.extend([&source[copied..offset], INERT_STYLE]);
        copied = offset + STYLE.len();
    }
    renamed + &source[copied..]
}

/// Where `style` is in the source, if it is the tag's name after any namespace prefix.
fn element_offset(tag: &Tag) -> Option<usize> {
    let name = tag.text.split_ascii_whitespace().next().filter(|name| tag.text.starts_with(name))?;
    let before = name.trim_end_matches('/').strip_suffix(STYLE)?;
    (matches!(before, "" | "/") || before.ends_with(':')).then_some(tag.offset + before.len())
}

/// Where `style` is in the source as a word of the tag, outside quotes. That covers a default in a doctype too.
fn attribute_offsets(tag: Tag<'_>) -> impl Iterator<Item = usize> {
    let mut quote = None;
    tag.text.bytes().enumerate().filter_map(move |(index, byte)| {
        match quote {
            Some(open) if open == byte => quote = None,
            None if matches!(byte, b'"' | b'\'') => quote = Some(byte),
            None if byte.is_ascii_whitespace() => {
                let after = tag.text[index + 1..].strip_prefix(STYLE)?;
                let ends_word = after.starts_with(|next: char| next == '=' || next.is_ascii_whitespace());
                return ends_word.then_some(tag.offset + index + 1);
            }
            _ => {}
        }
        None
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_names_are_changed() {
        for (source, expected) in [
            ("<g style='a'\n\tstyle = 'é'/>", "<g inert-style='a'\n\tinert-style = 'é'/>"),
            ("<style a='b'>c</style ><s:style/>", "<inert-style a='b'>c</inert-style ><s:inert-style/>"),
            ("<!DOCTYPE a [<!ATTLIST g style CDATA 'b'>]>", "<!DOCTYPE a [<!ATTLIST g inert-style CDATA 'b'>]>"),
        ] {
            assert_eq!(rename_style_attributes_and_elements(source), expected);
        }
        for source in [
            "<g font-style='a' xmlns:style='b' style:c='d' e=' style=f'> style=g</g><hairstyle/>",
            "<!-- <g style='a'> --><![CDATA[<style>]]><?b <style> ?>",
            "< style",
        ] {
            assert_eq!(rename_style_attributes_and_elements(source), source);
        }
        assert_eq!(rename_style_attributes("<style style='a'/>"), "<style inert-style='a'/>");
    }
}
