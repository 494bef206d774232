//! A rebuilt SVG, from which each icon takes its own copy.

use std::collections::{HashMap, HashSet};

use wasm_bindgen::JsCast;
use web_sys::Element;

use super::decode::decode;
use super::dom::{children, create, style_of, with_descendants};
use super::limits::{MOST_BYTES, MOST_LEVELS};
use super::parse::parse;
use super::rebuild::rebuild;
use super::view_box::ViewBox;
use super::{ids, view_box};
use crate::answer::{Locale, Number};
use crate::icon::error::{IconErrorKind, Result};

/// How many elements the browser may have to draw once every reference is followed.
const MOST_INSTANCES: usize = 1_000_000;
/// Levels of nesting and of references together. A loop of references ends here.
const MOST_STEPS: usize = 4 * MOST_LEVELS;

const VIEWPORT_ATTRIBUTES: [&str; 4] = ["viewBox", "preserveAspectRatio", "width", "height"];
/// Elements that draw nothing where they stand.
const DEFINITIONS: &str = "defs, symbol, linearGradient, radialGradient, pattern, clipPath, mask, marker, filter";

/// An SVG that holds only what the allow-list has, and whose references neither loop nor multiply too far. It is never
/// in the page. An `Svg` owns it, or the cache of fetched files does.
pub(super) struct Drawing {
    root: Element,
    by_id: HashMap<String, Element>,
}

impl Drawing {
    pub fn from_text(text: &str) -> Result<Self> {
        refuse_large(text.len())?;
        Self::read(text)
    }

    pub fn from_bytes(bytes: &[u8], content_type: &str) -> Result<Self> {
        refuse_large(bytes.len())?;
        let drawing = Self::read(&decode(bytes, content_type))?;
        let garbled = drawing.root.text_content().is_some_and(|text| text.contains(char::REPLACEMENT_CHARACTER));
        if garbled { Err(IconErrorKind::Encoding) } else { Ok(drawing) }
    }

    fn read(text: &str) -> Result<Self> {
        let root = rebuild(&parse(text)?)?;
        let mut by_id = HashMap::new();
        for element in with_descendants(&root) {
            if let Some(id) = element.get_attribute("id") {
                by_id.entry(id).or_insert(element);
            }
        }
        let drawing = Self { root, by_id };
        drawing.count_instances(&drawing.root, 0, &mut HashMap::new())?;
        Ok(drawing)
    }

    fn count_instances(&self, element: &Element, steps: usize, known: &mut HashMap<String, usize>) -> Result<usize> {
        if steps > MOST_STEPS {
            return Err(IconErrorKind::TooComplex);
        }
        let mut count = 1_usize;
        for child in children(element) {
            count = count.saturating_add(self.count_instances(&child, steps + 1, known)?);
        }
        for id in ids::references(element) {
            let Some(target) = self.by_id.get(&id) else { continue };
            let instances = match known.get(&id) {
                Some(instances) => *instances,
                None => self.count_instances(target, steps + 1, known)?,
            };
            known.insert(id, instances);
            count = count.saturating_add(instances);
        }
        if count > MOST_INSTANCES { Err(IconErrorKind::TooComplex) } else { Ok(count) }
    }

    pub fn has(&self, id: &str) -> bool {
        self.by_id.contains_key(id)
    }

    /// A new `<svg>` for the element with this id, or for the whole image. A file of symbols alone shows its first.
    pub fn picture(&self, id: Option<&str>) -> Result<Element> {
        let part = match id {
            Some(id) => Some(self.by_id.get(id).cloned().ok_or(IconErrorKind::NotFound)?),
            None if children(&self.root).all(|child| child.matches(DEFINITIONS).unwrap_or(false)) => {
                self.root.query_selector("symbol, defs > svg").ok().flatten()
            }
            None => None,
        };
        let svg = match part.filter(|part| *part != self.root) {
            Some(part) => self.cut_out(&part)?,
            None => duplicate(&self.root, true)?,
        };
        ids::make_unique(&svg);
        frame(&svg)?;
        Ok(svg)
    }

    /// The part under the root's own paint, with whatever it refers to elsewhere in the file.
    fn cut_out(&self, part: &Element) -> Result<Element> {
        let svg = duplicate(&self.root, false)?;
        let mut content = duplicate(part, true)?;
        if matches!(part.local_name().as_str(), "symbol" | "svg") {
            content = into_group(&content)?;
            let sized = part.has_attribute("viewBox") || part.has_attribute("width");
            for name in VIEWPORT_ATTRIBUTES.into_iter().filter(|_| sized) {
                _ = svg.remove_attribute(name);
                move_attribute(name, &content, &svg);
            }
        }
        // A set hides itself, and often each of its icons.
        for element in [&svg, &content] {
            unset(element, "display");
            unset(element, "visibility");
        }
        _ = svg.append_child(&content);

        let mut pending: Vec<_> = with_descendants(part).flat_map(|element| ids::references(&element)).collect();
        let mut present: HashSet<_> = with_descendants(part).map(|element| element.id()).collect();
        pending.extend(ids::references(&self.root));
        let definitions = create("defs")?;
        while let Some(id) = pending.pop() {
            let Some(target) = self.by_id.get(&id).filter(|_| !present.contains(&id)) else { continue };
            for element in with_descendants(target) {
                pending.extend(ids::references(&element));
                present.insert(element.id());
            }
            _ = definitions.append_child(&duplicate(target, true)?.into());
        }
        if definitions.has_child_nodes() {
            _ = svg.append_child(&definitions);
        }
        Ok(svg)
    }
}

/// Makes the image fill the icon's box and stay inside it.
fn frame(svg: &Element) -> Result<()> {
    for property in ["display", "overflow", "overflow-x", "overflow-y"] {
        unset(svg, property);
    }
    // On the root, these would move or spread the box itself over the page.
    let style = style_of(svg);
    let is_set = |name: &&str| svg.has_attribute(name) || style.get_property_value(name).is_ok_and(|it| !it.is_empty());
    let effects: Vec<_> = ["transform", "filter"].into_iter().filter(is_set).collect();
    let group = create("g")?;
    for name in &effects {
        move_attribute(name, svg, &group);
        _ = style_of(&group).set_property(name, &style.remove_property(name).unwrap_or_default());
    }
    let view_box = view_box::ensure(svg);
    if !effects.is_empty() {
        if let Some(ViewBox { x, y, width, height }) = view_box {
            let centre = [x + width / 2.0, y + height / 2.0].map(|number| number.write(Locale::EN_US) + "px");
            _ = style_of(&group).set_property("transform-origin", &centre.join(" "));
        }
        move_children(svg, &group);
        _ = svg.append_child(&group);
    }
    // The size to have until the stylesheet arrives.
    for side in ["width", "height"] {
        _ = svg.set_attribute(side, "1em");
    }
    Ok(())
}

fn refuse_large(bytes: usize) -> Result<()> {
    if bytes > MOST_BYTES { Err(IconErrorKind::TooLarge) } else { Ok(()) }
}

fn duplicate(element: &Element, deep: bool) -> Result<Element> {
    element.clone_node_with_deep(deep).map(JsCast::unchecked_into).map_err(|_| IconErrorKind::NotSvg)
}

fn into_group(element: &Element) -> Result<Element> {
    let group = create("g")?;
    style_of(&group).set_css_text(&style_of(element).css_text());
    for name in element.get_attribute_names().iter().filter_map(|name| name.as_string()).filter(|name| name != "style")
    {
        move_attribute(&name, element, &group);
    }
    move_children(element, &group);
    Ok(group)
}

fn move_attribute(name: &str, from: &Element, to: &Element) {
    if let Some(value) = from.get_attribute(name) {
        _ = to.set_attribute(name, &value);
        _ = from.remove_attribute(name);
    }
}

fn move_children(from: &Element, to: &Element) {
    while let Some(child) = from.first_child() {
        _ = to.append_child(&child);
    }
}

fn unset(element: &Element, property: &str) {
    _ = element.remove_attribute(property);
    _ = style_of(element).remove_property(property);
}
