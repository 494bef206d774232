//! A `viewBox` for an image that has none, without which it would be cropped instead of scaled.

use wasm_bindgen::JsCast;
use web_sys::Element;

use super::bindings::Graphic;
use super::dom::{create, page, style_of, with_descendants};
use crate::answer::{Locale, Number};

const PIXELS_PER_UNIT: [(&str, f64); 7] =
    [("", 1.0), ("px", 1.0), ("pt", 96.0 / 72.0), ("pc", 16.0), ("in", 96.0), ("cm", 96.0 / 2.54), ("mm", 96.0 / 25.4)];

/// The part of an image's plane that is shown. It is finite and has an area.
#[derive(Clone, Copy)]
pub(super) struct ViewBox {
    pub x: f64,
    pub y: f64,
    pub width: f64,
    pub height: f64,
}

impl ViewBox {
    fn new(x: f64, y: f64, width: f64, height: f64) -> Option<Self> {
        let is_finite = [x, y, width, height].iter().all(|number| number.is_finite());
        (is_finite && width > 0.0 && height > 0.0).then_some(Self { x, y, width, height })
    }

    fn attribute(self) -> String {
        [self.x, self.y, self.width, self.height].map(|number| number.write(Locale::EN_US)).join(" ")
    }
}

/// The image's `viewBox`: its own, or else one that is set from its width and height, or else from what it draws.
pub(super) fn ensure(svg: &Element) -> Option<ViewBox> {
    declared(svg).or_else(|| {
        let view_box = sized(svg).or_else(|| measured(svg))?;
        _ = svg.set_attribute("viewBox", &view_box.attribute());
        Some(view_box)
    })
}

fn declared(svg: &Element) -> Option<ViewBox> {
    let text = svg.get_attribute("viewBox")?;
    let numbers = text.split([' ', ',', '\t', '\r', '\n']).filter(|part| !part.is_empty()).map(js_sys::parse_float);
    let [x, y, width, height] = numbers.collect::<Vec<_>>().try_into().ok()?;
    ViewBox::new(x, y, width, height)
}

fn sized(svg: &Element) -> Option<ViewBox> {
    ViewBox::new(0.0, 0.0, pixels(svg, "width")?, pixels(svg, "height")?)
}

fn pixels(svg: &Element, side: &str) -> Option<f64> {
    let length = svg.get_attribute(side)?;
    let unit = length.trim_ascii().rsplit(|c: char| c.is_ascii_digit()).next()?;
    let (_, scale) = PIXELS_PER_UNIT.iter().find(|(name, _)| name.eq_ignore_ascii_case(unit))?;
    Some(js_sys::parse_float(&length) * scale)
}

/// Only what is laid out has a size, and the icon may be in a hidden step, so a copy is put in the page for a moment.
fn measured(svg: &Element) -> Option<ViewBox> {
    let (window, stage) = (web_sys::window()?, create("svg").ok()?);
    let copy: Element = svg.clone_node_with_deep(true).ok()?.unchecked_into();
    _ = copy.remove_attribute("viewBox");
    style_of(&stage).set_css_text("position:fixed;opacity:0;width:300px;height:300px");
    stage.append_child(&copy).ok()?;
    page().ok()?.body()?.append_child(&stage).ok()?;

    let bounds = copy.unchecked_ref::<Graphic>().bounding_box();
    let stroke_width = |element: Element| {
        let style = window.get_computed_style(&element).ok()??;
        let is_stroked = style.get_property_value("stroke").ok()? != "none";
        is_stroked.then_some(js_sys::parse_float(&style.get_property_value("stroke-width").ok()?))
    };
    // The bounding box runs along the middle of each stroke.
    let margin = with_descendants(&copy).filter_map(stroke_width).fold(0.0, f64::max);
    stage.remove();

    let bounds = bounds.ok()?;
    ViewBox::new(
        bounds.x() - margin / 2.0,
        bounds.y() - margin / 2.0,
        bounds.width() + margin,
        bounds.height() + margin,
    )
}
