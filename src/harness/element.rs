use std::fmt;

use serde_json::{Value, json};

use super::{
    Error, ErrorKind, Key, Keys, Modifiers, PointerButton, Result, Stroke,
    agent::{items, number, text},
    connection::Connection,
    input::{Point, with_modifiers},
};

/// One element of the page. Every action on it returns once Yew has rendered the outcome.
///
/// Two are equal when they stand for the same DOM node.
#[derive(Clone)]
pub struct TestElement {
    pub(super) connection: Connection,
    pub(super) id: String,
}

/// An element's border box in CSS pixels, from the top left corner of the viewport.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Dimensions {
    /// The left edge.
    pub left: f64,
    /// The top edge.
    pub top: f64,
    /// The width.
    pub width: f64,
    /// The height.
    pub height: f64,
}

/// Actions.
impl TestElement {
    /// Clicks the centre, after scrolling it into view. Fails if the element is hidden or covered.
    pub async fn click(&self) -> Result {
        self.click_with(Modifiers::NONE).await
    }

    /// Clicks the centre with modifier keys held.
    pub async fn click_with(&self, modifiers: Modifiers) -> Result {
        self.press_button(PointerButton::Primary, None, modifiers).await
    }

    /// Clicks at an offset from the top left corner.
    pub async fn click_at(&self, x: f64, y: f64) -> Result {
        self.click_at_with(Modifiers::NONE, x, y).await
    }

    /// Clicks at an offset from the top left corner with modifier keys held.
    pub async fn click_at_with(&self, modifiers: Modifiers, x: f64, y: f64) -> Result {
        self.press_button(PointerButton::Primary, Some(Point { x, y }), modifiers).await
    }

    /// Clicks the centre with the secondary button. In WebKitGTK, whose driver cannot, the events are synthetic.
    pub async fn right_click(&self) -> Result {
        self.right_click_with(Modifiers::NONE).await
    }

    /// Clicks the centre with the secondary button and with modifier keys held.
    pub async fn right_click_with(&self, modifiers: Modifiers) -> Result {
        self.press_button(PointerButton::Secondary, None, modifiers).await
    }

    /// Clicks with the secondary button at an offset from the top left corner.
    pub async fn right_click_at(&self, x: f64, y: f64) -> Result {
        self.right_click_at_with(Modifiers::NONE, x, y).await
    }

    /// Clicks with the secondary button at an offset from the top left corner, with modifier keys held.
    pub async fn right_click_at_with(&self, modifiers: Modifiers, x: f64, y: f64) -> Result {
        self.press_button(PointerButton::Secondary, Some(Point { x, y }), modifiers).await
    }

    /// Clicks the centre with the middle button. In WebKitGTK, whose driver cannot, the events are synthetic.
    pub async fn middle_click(&self) -> Result {
        self.press_button(PointerButton::Middle, None, Modifiers::NONE).await
    }

    /// Moves the pointer to the centre.
    pub async fn hover(&self) -> Result {
        self.connection.play(&[self.aim("aimAt", None).await?]).await
    }

    /// Moves the pointer to an offset from the top left corner.
    pub async fn hover_at(&self, x: f64, y: f64) -> Result {
        self.connection.play(&[self.aim("aimAt", Some(Point { x, y })).await?]).await
    }

    /// Moves the pointer off the element, to a corner of the viewport.
    pub async fn mouse_away(&self) -> Result {
        self.connection.play(&[self.aim("aimAwayFrom", None).await?]).await
    }

    /// Gives the element focus, as a script would. Fails if it cannot take it.
    pub async fn focus(&self) -> Result {
        self.act("focus", json!([])).await.map(drop)
    }

    /// Takes focus away from the element, if it has it.
    pub async fn blur(&self) -> Result {
        self.act("blur", json!([])).await.map(drop)
    }

    /// Presses keys. Unless focus is already on or in the element, it goes there first, with the caret at the end.
    pub async fn send_keys(&self, keys: impl Into<Keys>) -> Result {
        self.send_keys_with(Modifiers::NONE, keys).await
    }

    /// Like [`send_keys`](Self::send_keys), with modifier keys held throughout.
    pub async fn send_keys_with(&self, modifiers: Modifiers, keys: impl Into<Keys>) -> Result {
        self.call("focusForKeys", json!([])).await?;
        self.connection.play(&keys.into().strokes(modifiers)).await
    }

    /// Focuses a text control and types over what it holds. A native date or time control is set to the ISO text
    /// instead, since its keys depend on the browser's locale.
    pub async fn fill(&self, text: &str) -> Result {
        let keys = match self.call("selectForTyping", json!([])).await?.as_bool() {
            None => return self.set_value(text).await,
            Some(true) if text.is_empty() => Keys::from(Key::Backspace),
            Some(_) => Keys::from(text),
        };
        self.connection.play(&keys.strokes(Modifiers::NONE)).await
    }

    /// Focuses a text control and deletes what it holds.
    pub async fn clear(&self) -> Result {
        self.fill("").await
    }

    /// Sets an input's value and fires `input` and `change`, with no keys and no focus, as autofill does.
    pub async fn set_value(&self, value: &str) -> Result {
        self.act("setValue", json!([value])).await.map(drop)
    }

    /// Replaces the content of a `contenteditable` element with text, and fires `input`.
    pub async fn set_contenteditable_value(&self, text: &str) -> Result {
        self.act("setEditableText", json!([text])).await.map(drop)
    }

    /// Selects the options of a `<select>` that have these labels, and no others, and fires `input` and `change`.
    pub async fn select_options(&self, labels: &[&str]) -> Result {
        self.act("selectOptions", json!([labels])).await.map(drop)
    }

    /// Like [`select_options`](Self::select_options), by each option's index from 0. The count runs through groups.
    pub async fn select_options_at(&self, indexes: &[usize]) -> Result {
        self.act("selectOptions", json!([indexes])).await.map(drop)
    }

    /// Dispatches a synthetic event of the class that its name implies. Returns `false` if a listener cancelled it.
    pub async fn dispatch_event(&self, name: &str) -> Result<bool> {
        self.dispatch_event_with(name, json!({})).await
    }

    /// Like [`dispatch_event`](Self::dispatch_event), with fields such as `json!({ "key": "Enter", "keyCode": 229 })`.
    pub async fn dispatch_event_with(&self, name: &str, fields: Value) -> Result<bool> {
        Ok(self.act("dispatch", json!([name, fields])).await? == true)
    }
}

/// Reads.
impl TestElement {
    /// The DOM node itself, for what the harness has no method for. Only a test that runs in the page can have it.
    pub fn dom_element(&self) -> Result<web_sys::Element> {
        self.connection.dom_element(&self.id)
    }

    /// The text content, trimmed, with each run of white space as one space.
    pub async fn text(&self) -> Result<String> {
        self.read("text", json!([null])).await
    }

    /// The [`text`](Self::text) without that of descendants that match a selector.
    pub async fn text_excluding(&self, selector: &str) -> Result<String> {
        self.read("text", json!([selector])).await
    }

    /// The `value` of an input, a text area or a select.
    pub async fn value(&self) -> Result<String> {
        match self.property("value").await? {
            Value::String(value) => Ok(value),
            _ => Err(Error::new(ErrorKind::NotInteractable, format!("{} has no value", self.summary().await?))),
        }
    }

    /// The ARIA role, explicit or implied by the tag.
    pub async fn role(&self) -> Result<Option<String>> {
        Ok(self.call("role", json!([])).await?.as_str().map(Into::into))
    }

    /// The accessible name.
    pub async fn name(&self) -> Result<String> {
        self.read("name", json!([])).await
    }

    /// The accessible description: the text of what `aria-describedby` names.
    pub async fn description(&self) -> Result<String> {
        self.read("description", json!([])).await
    }

    /// The role and name in one line, such as `button "Next"`.
    pub async fn summary(&self) -> Result<String> {
        self.read("summary", json!([])).await
    }

    /// An attribute's value.
    pub async fn attribute(&self, name: &str) -> Result<Option<String>> {
        Ok(self.call("attribute", json!([name])).await?.as_str().map(Into::into))
    }

    /// A DOM property as JSON; null if there is none.
    pub async fn property(&self, name: &str) -> Result<Value> {
        self.call("property", json!([name])).await
    }

    /// The elements in the page that an attribute such as `aria-controls` or `aria-activedescendant` names.
    pub async fn referenced_by(&self, attribute: &str) -> Result<Vec<TestElement>> {
        self.relatives("referenced", attribute).await
    }

    /// The element itself, or else its nearest ancestor, that matches a selector.
    pub async fn closest(&self, selector: &str) -> Result<Option<TestElement>> {
        Ok(self.relatives("closest", selector).await?.pop())
    }

    /// The computed value of a CSS property.
    pub async fn css_value(&self, property: &str) -> Result<String> {
        self.read("cssValue", json!([property])).await
    }

    /// Where the element is and how large.
    pub async fn dimensions(&self) -> Result<Dimensions> {
        let rect = self.call("dimensions", json!([])).await?;
        let [left, top, width, height] = ["left", "top", "width", "height"].map(|side| number(&rect[side]));
        Ok(Dimensions { left, top, width, height })
    }

    /// Whether the element has a class.
    pub async fn has_class(&self, class: &str) -> Result<bool> {
        Ok(self.call("hasClass", json!([class])).await? == true)
    }

    /// Whether the element matches a selector.
    pub async fn matches_selector(&self, selector: &str) -> Result<bool> {
        Ok(self.call("matches", json!([selector])).await? == true)
    }

    /// Whether the element is checked, natively or by `aria-checked`.
    pub async fn is_checked(&self) -> Result<bool> {
        self.matches_selector(":checked, [aria-checked=true]").await
    }

    /// Whether the element is disabled, natively or by `aria-disabled`.
    pub async fn is_disabled(&self) -> Result<bool> {
        self.matches_selector(":disabled, [aria-disabled=true]").await
    }

    /// Whether the element has focus. One that has left the page does not.
    pub async fn is_focused(&self) -> Result<bool> {
        self.holds_while_attached("isFocused").await
    }

    /// Whether the element is in the page and not hidden by `display`, `visibility` or a closed `<details>`.
    pub async fn is_visible(&self) -> Result<bool> {
        self.holds_while_attached("isVisible").await
    }
}

impl TestElement {
    async fn call(&self, command: &str, args: Value) -> Result<Value> {
        self.connection.call(command, Some(&self.id), args).await
    }

    async fn read(&self, command: &str, args: Value) -> Result<String> {
        Ok(text(&self.call(command, args).await?))
    }

    async fn relatives(&self, command: &str, argument: &str) -> Result<Vec<TestElement>> {
        let ids = self.call(command, json!([argument])).await?;
        Ok(items(&ids).iter().map(|id| Self { connection: self.connection.clone(), id: text(id) }).collect())
    }

    async fn holds_while_attached(&self, command: &str) -> Result<bool> {
        match self.call(command, json!([])).await {
            Err(error) if error.kind() == ErrorKind::Detached => Ok(false),
            answer => Ok(answer? == true),
        }
    }

    pub(super) async fn act(&self, command: &str, args: Value) -> Result<Value> {
        let outcome = self.call(command, args).await?;
        self.connection.settle_unless_paused().await?;
        Ok(outcome)
    }

    async fn aim(&self, command: &str, offset: Option<Point>) -> Result<Stroke> {
        let point = self.call(command, json!([offset.map(Point::to_json)])).await?;
        Ok(Stroke::PointerMove { x: number(&point["x"]), y: number(&point["y"]) })
    }

    async fn press_button(&self, button: PointerButton, offset: Option<Point>, modifiers: Modifiers) -> Result {
        let click = [self.aim("aimAt", offset).await?, Stroke::PointerDown(button), Stroke::PointerUp(button)];
        self.connection.play(&with_modifiers(modifiers, click)).await
    }
}

impl PartialEq for TestElement {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl Eq for TestElement {}

impl fmt::Debug for TestElement {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("TestElement").field(&self.id).finish()
    }
}
