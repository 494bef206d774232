//! A searchable select outside a form.

use std::rc::Rc;

use yew::prelude::*;

use super::fetching::OptionSearch;
use super::free_text::FreeText;
use super::picked::Picked;
use super::picker::Picker;
use super::widget::{Setup, draw_widget};
use crate::class_names::{Part, SingleStepClassNames};
use crate::form::model::{Choices, Options};
use crate::stepper::Identity;
use crate::strings::Strings;
use crate::util::hash::hash;
use crate::util::markup::{On, el, join};

/// The properties of a [`Combobox`].
#[derive(PartialEq, Properties)]
#[non_exhaustive]
pub struct ComboboxProps<T: PartialEq> {
    /// The label, which names it.
    pub label: AttrValue,
    /// The options. Keep them from render to render, as with `use_memo`, since new ones are indexed anew.
    #[prop_or_default]
    pub options: Option<Options<T>>,
    /// Fetches the options as one types, in place of `options`. Keep it from render to render.
    #[prop_or_default]
    pub search: Option<OptionSearch<T>>,
    /// Takes text that is no option.
    #[prop_or_default]
    pub free_text: Option<FreeText<T>>,
    /// Whether several values can be chosen.
    #[prop_or_default]
    pub multiple: bool,
    /// What is chosen. Without it, the combobox keeps that itself.
    #[prop_or_default]
    pub value: Option<Vec<T>>,
    /// Takes what is chosen whenever the person changes it. Without `multiple` that is one value or none.
    #[prop_or_default]
    pub on_change: Callback<Vec<T>>,
    /// Text under the label, which also describes it.
    #[prop_or_default]
    pub hint: Option<AttrValue>,
    /// An error of your own, which is shown under it.
    #[prop_or_default]
    pub error: Option<AttrValue>,
    /// Text in the box while it is empty.
    #[prop_or_default]
    pub placeholder: Option<AttrValue>,
    /// What the list says when nothing matches.
    #[prop_or_default]
    pub no_results: Option<AttrValue>,
    /// The id of the text box. Two with one label on a server-rendered page each need one.
    #[prop_or_default]
    pub id: Option<AttrValue>,
    /// The name under which a `<form>` around it posts the chosen keys.
    #[prop_or_default]
    pub name: Option<AttrValue>,
    /// The HTML `autocomplete` token, such as `country`.
    #[prop_or_default]
    pub autocomplete: Option<AttrValue>,
    /// Marks it as required. Checking that is left to you.
    #[prop_or_default]
    pub required: bool,
    /// Shows it, but takes no input.
    #[prop_or_default]
    pub disabled: bool,
    /// The built-in texts.
    #[prop_or_default]
    pub strings: Strings,
    /// Your classes. It has the parts of a searchable field in a form.
    #[prop_or_default]
    pub class_names: SingleStepClassNames,
}

#[derive(Clone, Default)]
struct State {
    picked: Picked,
    /// Focus has left it since the last input.
    was_left: bool,
    /// What is chosen holds a tag that can't be parsed, so the app has not been told of it.
    is_unreadable: bool,
}

/// A labelled text box that narrows a list of options as one types, as [`Input::searchable`](crate::Input::searchable)
/// draws in a form. Text that is left in it and names no option stays there, with an error.
///
/// ```
/// use yew::prelude::*;
/// use yew_form_stepper::{Combobox, options};
///
/// #[component]
/// fn Filter() -> Html {
///     let fruit = use_memo((), |_| options![1 => "Apple", 2 => "Banana"]);
///     let chosen = use_state(Vec::new);
///     let (value, on_change) = ((*chosen).clone(), move |values| chosen.set(values));
///     html! { <Combobox<u8> label="Fruit" options={(*fruit).clone()} multiple=true {value} {on_change} /> }
/// }
/// ```
///
/// # Styling
///
/// The root is `yfs-field`. It holds a `yfs-combobox`, whose `yfs-combobox-popup` has a `yfs-combobox-option` for each
/// option. The `class_names` prop adds your classes, and the manual lists [every part](crate::manual::options#parts).
#[component]
pub fn Combobox<T: Clone + PartialEq + 'static>(props: &ComboboxProps<T>) -> Html {
    let identity = use_memo(props.id.clone(), |own| Identity::new(own.as_ref(), hash(2, &props.label)));
    let made_from = (props.options.clone(), props.search.clone(), props.free_text.clone(), props.no_results.clone());
    let picker = use_memo((made_from, props.multiple), |_| picker_for(props));
    let (state, last_value, redraw) = (use_mut_ref(State::default), use_mut_ref(|| None), use_force_update());
    let choices = use_memo(props.options.clone(), |it| it.as_ref().map(|it| it.choices.clone()).unwrap_or_default());

    let is_new_value = last_value.replace(props.value.clone()) != props.value;
    if let Some(value) = &props.value {
        state.borrow_mut().follow(picker.picked(value), props.multiple, is_new_value);
    }
    let State { picked, was_left, is_unreadable } = state.borrow().clone();
    let own_error =
        (was_left || is_unreadable).then(|| picker.values(picked.clone(), &choices, &props.strings).err()).flatten();
    let error = own_error.or_else(|| props.error.clone());

    let on_input = {
        let (state, picker, choices, redraw) = (state.clone(), picker.clone(), choices.clone(), redraw.clone());
        let (strings, on_change) = (props.strings.clone(), props.on_change.clone());
        Callback::from(move |picked: Picked| {
            let chosen = Picked { keys: picked.keys.clone(), typed: String::new() };
            let values = picker.values(chosen, &choices, &strings);
            let next = State { picked, was_left: false, is_unreadable: values.is_err() };
            let has_changed = state.replace(next).picked.keys != state.borrow().picked.keys;
            if let (true, Ok(values)) = (has_changed, values) {
                on_change.emit(values);
            }
            redraw.force_update();
        })
    };

    let (id, classes) = (identity.base(), &props.class_names.0);
    let (hint_id, error_id) = (join(&[id, "-hint"]), join(&[id, "-errors"]));
    let describers = [error.is_some().then(|| error_id.clone()), props.hint.is_some().then(|| hint_id.clone())];
    let widget = draw_widget(Setup {
        post_button: None,
        id: id.clone(),
        name: props.name.clone(),
        label: props.label.clone(),
        described_by: describers.into_iter().flatten().reduce(|all, id| join(&[&all, " ", &id])),
        placeholder: props.placeholder.clone(),
        autocomplete: props.autocomplete.clone(),
        classes: classes.clone(),
        strings: props.strings.clone(),
        required: props.required,
        invalid: error.is_some(),
        disabled: props.disabled,
        read_only: false,
        pending: false,
        may_be_blank: true,
        choices: Some(Choices::clone(&choices)),
        settings: picker.settings.clone(),
        picked,
        on_input,
        after_press: Box::new(|work| work()),
    });
    let mark = el!("span", "class" => classes.of(Part::InputRequired), "aria-hidden" => "true").text("*".into());
    let label = el!("label", "class" => classes.of(Part::InputLabel), "for" => id).text(props.label.clone());
    let hint = |hint| el!("p", "id" => hint_id, "class" => classes.of(Part::InputHint)).text(hint);
    let errors = |error| {
        el!("div", "id" => error_id, "class" => classes.of(Part::InputErrorContainer), "role" => "alert")
            .child(el!("p", "class" => classes.of(Part::InputError)).text(error))
    };
    let state_name = if error.is_some() { "invalid" } else { "idle" };
    el!("div", "class" => classes.of(Part::InputContainer), "data-state" => state_name)
        .on(On::FocusOut, move |_| {
            state.borrow_mut().was_left = true;
            redraw.force_update();
        })
        .child(label.maybe(props.required.then_some(mark)))
        .maybe(props.hint.clone().map(hint))
        .html(widget)
        .maybe(error.map(errors))
        .into()
}

impl State {
    /// Takes the app's value, unless that would take away what the person is typing.
    fn follow(&mut self, given: Picked, takes_several: bool, is_new: bool) {
        let own = &self.picked;
        let is_same = given.keys.len() == own.keys.len() && given.keys.iter().all(|key| own.has(key));
        let is_editing = !takes_several && own.keys.is_empty() && (own.has_text() || !self.was_left);
        if !is_same && (is_new || !(is_editing || self.is_unreadable)) {
            (self.picked.keys, self.is_unreadable) = (given.keys, false);
            if !takes_several {
                self.picked.typed.clear();
            }
        }
    }
}

fn picker_for<T: Clone + PartialEq + 'static>(props: &ComboboxProps<T>) -> Picker<T> {
    let choices = props.options.as_ref().map_or_else(Choices::default, |options| Rc::clone(&options.choices));
    let mut picker = Picker::of_fixed(choices, props.multiple);
    picker.settings_mut().no_results = props.no_results.clone();
    if let Some(search) = props.search.clone() {
        picker.fetch_with(search);
    }
    if let Some(free_text) = props.free_text.clone() {
        picker.take_free_text(free_text);
    }
    picker
}
