//! What an icon pack leaves to its own style sheet, and so is missing from its files.

use web_sys::Element;

#[derive(Clone, Default, PartialEq)]
pub(super) struct Adjustments {
    /// The width of the strokes, as an attribute has it, if shapes are drawn as lines.
    pub stroke_width: Option<String>,
    pub uncropped: bool,
}

impl Adjustments {
    /// Paint goes on the root and is inherited, so that whatever the file says itself wins.
    pub fn apply(&self, svg: &Element) {
        if let Some(width) = &self.stroke_width {
            let paint = [
                ("fill", "none"),
                ("stroke", "currentColor"),
                ("stroke-width", width),
                ("stroke-linecap", "round"),
                ("stroke-linejoin", "round"),
            ];
            for (name, value) in paint.into_iter().filter(|(name, _)| !svg.has_attribute(name)) {
                _ = svg.set_attribute(name, value);
            }
        }
        if self.uncropped {
            // The style sheet reads this. The allow-list keeps a file from having it of itself.
            _ = svg.set_attribute("data-uncropped", "");
        }
    }
}
