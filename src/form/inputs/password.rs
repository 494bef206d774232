//! A password, with or without a button that shows it.

use yew::AttrValue;

use super::cleaned::read_cleaned;
use crate::form::define::Input;
use crate::form::input_type::{Drawing, FieldView, InputContext, InputType, TextBox};
use crate::form::model::RawAnswer;
use crate::form::model::kind::{self, MayBeEmpty, Presence};
use crate::form::view::{MountedField, live, username};
use crate::strings::Phrase;
use crate::util::markup::{On, join, list};

impl Input<kind::Password> {
    /// A password, exactly as typed.
    pub fn password(label: impl Into<AttrValue>) -> Self {
        let mut input = Self::of_type(label, Password::<false>);
        input.field.username = Some(live::content(username::view));
        input
    }
}

impl<P: Presence, Used> Input<kind::Password, P, Used> {
    /// Adds a button that shows the password, until its step is submitted or left.
    pub fn revealable(self) -> Self {
        self.with_type(Password::<true>)
    }
}

struct Password<const REVEALABLE: bool>;

impl<const REVEALABLE: bool> InputType for Password<REVEALABLE> {
    type Value = String;
    type Presence = MayBeEmpty;

    fn read(&self, answer: &RawAnswer, _: &InputContext<'_>) -> Result<Option<String>, AttrValue> {
        Ok(read_cleaned(answer, str::to_owned))
    }

    fn write(&self, value: &String, _: &InputContext<'_>) -> RawAnswer {
        RawAnswer::new(value.clone())
    }

    fn draw(&self, field: &FieldView<'_>) -> Drawing {
        if !REVEALABLE {
            return field.below_label(TextBox::new("password").draw(field));
        }
        let (host, shown) = (field.host.clone(), field.host.secret_is_shown());
        let text = field.context().strings().get(if shown { Phrase::Hide } else { Phrase::Show });
        let name = join(&[&text, " ", field.label()]);
        let button = field.small_button(text, Some(name)).on(On::Click, move |_| host.show_secret(!shown));
        let button = if MountedField::is_plain(field) { button.when_served("hidden", "") } else { button };
        let input = TextBox::new(if shown { "text" } else { "password" }).draw(field);
        field.below_label(field.side_by_side(list(vec![input, button.into()])))
    }

    fn is_sensitive(&self) -> bool {
        true
    }

    fn type_name(&self) -> &'static str {
        "password"
    }
}
