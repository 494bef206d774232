//! A count of the characters that are left.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use crate::a11y::{focused_element, use_announcer};
use crate::answer::clean_multiline;
use crate::class_names::Part;
use crate::form::define::Input;
use crate::form::input_type::{AnyInputType, FieldView, LIMIT};
use crate::form::model::char_count;
use crate::form::model::kind::{self, Presence};
use crate::form::schema::Rule;
use crate::strings::Phrase;
use crate::util::listener::DirectListener;
use crate::util::markup::{el, flag, list, use_after_render};
use crate::util::timeout::{self, Timeout};

/// How long the keys must rest before the count is spoken.
const PAUSE_MS: u32 = 1000;

impl<P: Presence, Used> Input<kind::Text, P, Used> {
    /// Shows how many of `limit` characters are left, and refuses a longer answer with `message`.
    ///
    /// It counts as [`max_length`](crate::rules::max_length) does, and never cuts text off. A screen reader hears the
    /// count when typing pauses.
    ///
    /// ```
    /// use yew_form_stepper::Input;
    ///
    /// Input::text_area("Tell us more").counted(200, "Use 200 characters or fewer");
    /// ```
    pub fn counted(mut self, limit: usize, message: impl Into<AttrValue>) -> Self {
        self.field.spec.rules.push(Rule::on_value(message, move |text: &String| char_count(text) <= limit));
        let input_type = self.field.spec.input_type.clone();
        // A field with a drawing of its own is drawn again at each change of its answer.
        let drawn = input_type.clone();
        self.field.presentation.own_drawing.get_or_insert_with(|| Rc::new(move |field| drawn.draw(field)));
        let count = move |field: &FieldView<'_>| draw(field, length(&*input_type, field), limit);
        self.with_extras(|extras| extras.count = Some(Rc::new(count)))
    }
}

/// The length of the value, which has lost the space around it.
fn length(input_type: &dyn AnyInputType, field: &FieldView<'_>) -> usize {
    let value = input_type.read(field.answer(), field.context()).ok().flatten();
    match value.as_ref().and_then(|value| value.downcast_ref::<String>()) {
        Some(text) => char_count(text),
        None => char_count(&clean_multiline(field.answer().text())),
    }
}

fn draw(field: &FieldView<'_>, length: usize, limit: usize) -> Html {
    let (strings, distance) = (field.context().strings(), length.abs_diff(limit).to_string());
    let is_over = length > limit;
    let count = if is_over {
        strings.fill(Phrase::CharactersOver, &[&distance])
    } else {
        strings.fill(Phrase::CharactersLeft, &[&distance])
    };
    let limit = strings.fill(Phrase::CharacterLimit, &[&limit.to_string()]);
    let class = field.host.classes().of_all(&[Some(Part::InputCount), is_over.then_some(Part::InputCountOver)]);
    // The limit describes the control, and not the count, since Orca speaks a description whenever it changes.
    let description = el!("span", "id" => field.part_id(LIMIT), "hidden" => flag(true)).text(limit.clone());
    list(vec![description.into(), html! { <Count control={field.node_ref()} {class} {count} {limit} /> }])
}

#[derive(PartialEq, Properties)]
struct Props {
    control: NodeRef,
    class: AttrValue,
    count: AttrValue,
    limit: AttrValue,
}

#[derive(Default)]
struct Speech {
    count: RefCell<AttrValue>,
    keys: DirectListener,
    pause: Cell<Option<Timeout>>,
}

#[component]
fn Count(Props { control, class, count, limit }: &Props) -> Html {
    // A server's page can't count, so it gives the limit.
    let is_live = use_state_eq(|| false);
    let (speech, announcer) = (use_ref(Speech::default), use_announcer());
    speech.count.replace(count.clone());
    let text = if *is_live { count } else { limit };

    let control = control.clone();
    use_after_render(Box::new(move || {
        is_live.set(true);
        let (this, typed_in) = (Rc::downgrade(&speech), control.cast::<Element>());
        let wait_for_pause = move |_| {
            let Some(speech) = this.upgrade() else { return };
            let (this, typed_in, announcer) = (this.clone(), typed_in.clone(), announcer.clone());
            speech.pause.set(Some(timeout::after(PAUSE_MS, move || {
                if let Some(speech) = this.upgrade().filter(|_| focused_element() == typed_in) {
                    announcer.announce(speech.count.borrow().clone());
                }
            })));
        };
        speech.keys.follow(&control, &["input"], Rc::new(wait_for_pause));
    }));
    el!("p", "class" => class).text(text.clone()).into()
}
