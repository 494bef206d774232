//! A text input that is read and written through a mask.

use std::marker::PhantomData;
use std::rc::Rc;

use web_sys::Element;
use yew::{AttrValue, html};

use super::shapes::Mask;
use super::typing::Typing;
use crate::form::define::Input;
use crate::form::input_type::{AnyInputType, Drawing, FieldView, InputContext, InputType, Sent};
use crate::form::model::RawAnswer;
use crate::form::model::kind::{self, Kind, MayBeEmpty, Presence};
use crate::util::sheets::Sheet;

/// The kinds of input that can have a mask.
#[diagnostic::on_unimplemented(
    message = "a `{Self}` input can't have a mask",
    note = "`mask` is for `Input::text`, `tel` and `parsed`, before `map` or `into_field`"
)]
pub trait Maskable: Kind {
    /// Whether a phone shows a number pad for it anyway.
    const HAS_KEYPAD: bool = false;
}

impl Maskable for kind::Text {}
impl Maskable for kind::Tel {
    const HAS_KEYPAD: bool = true;
}
impl<T: Clone + 'static> Maskable for kind::Parsed<T> {}

impl<K: Maskable, P: Presence, Used> Input<K, P, Used> {
    /// Puts separators into the text as it is typed, and refuses an answer that does not fit the [`Mask`].
    ///
    /// What doesn't fit stays as it was typed. A parsed input's parser gets it all the same, so its own error is shown,
    /// and it may take another spelling of a value that fits.
    ///
    /// ```
    /// use yew_form_stepper::{Input, Mask};
    ///
    /// Input::text("Sort code").mask("##-##-##");
    /// Input::text("Card number").mask(Mask::new("#### #### #### #### ###").at_least(12).bare());
    /// ```
    pub fn mask(mut self, mask: impl Into<Mask>) -> Self {
        let mask = Rc::new(mask.into());
        let inner = self.field.spec.input_type.clone();
        let masked = Masked::<K::Value> { inner, mask: mask.clone(), value: PhantomData };
        self.field.spec.input_type = <dyn AnyInputType>::erase(masked);

        let keyboard = match mask.takes_only_digits() {
            true => ("inputmode", if K::HAS_KEYPAD { "tel" } else { "numeric" }),
            false => ("autocapitalize", "characters"),
        };
        // On a page that runs from right to left, the groups would be shown last first.
        Sheet::Text.require();
        let attributes = [keyboard, ("dir", "ltr"), ("spellcheck", "false")];
        let typing = move |field: &FieldView<'_>| html! { <Typing control={field.node_ref()} mask={mask.clone()} /> };
        self.with_extras(|extras| {
            extras.attributes.splice(..0, attributes.map(|(name, value)| (name.into(), value.into())));
            extras.mask = Some(Rc::new(typing));
        })
    }
}

struct Masked<V> {
    inner: Rc<dyn AnyInputType>,
    mask: Rc<Mask>,
    value: PhantomData<V>,
}

impl<V> Masked<V> {
    fn laid_out(&self, answer: &RawAnswer) -> RawAnswer {
        RawAnswer::new(self.mask.lay_out(answer.text()))
    }
}

impl<V: Clone + 'static> InputType for Masked<V> {
    type Value = V;
    type Presence = MayBeEmpty;

    fn read(&self, answer: &RawAnswer, context: &InputContext<'_>) -> Result<Option<V>, AttrValue> {
        let fitted = self.mask.to_read(answer.text());
        let text = fitted.as_ref().map_or_else(|| answer.clone(), |fit| RawAnswer::new(fit.text.clone()));
        let Some(value) = self.inner.read(&text, context)? else { return Ok(None) };
        // Text of another shape may still spell a value that fits, as `4/2031` does `04/31`.
        let written = || self.mask.to_read(self.inner.write(&*value, context)?.text());
        if fitted.or_else(written).is_some_and(|fit| fit.is_complete) {
            Ok(value.downcast_ref().cloned())
        } else {
            Err(self.mask.objection(context.strings()))
        }
    }

    fn write(&self, value: &V, context: &InputContext<'_>) -> RawAnswer {
        self.inner.write(value, context).map_or(RawAnswer::BLANK, |answer| self.laid_out(&answer))
    }

    fn draw(&self, field: &FieldView<'_>) -> Drawing {
        self.inner.draw(field)
    }

    fn type_name(&self) -> &'static str {
        self.inner.type_name()
    }

    fn send(&self, value: &V, context: &InputContext<'_>) -> Sent {
        self.inner.send(value, context).unwrap_or(Sent::Empty)
    }

    fn receive(&self, sent: &[Sent], start: &RawAnswer) -> Option<RawAnswer> {
        Some(self.laid_out(&self.inner.receive(sent, start)?))
    }

    fn write_control(&self, control: &Element, answer: &RawAnswer) {
        self.inner.write_control(control, &self.laid_out(answer));
    }
}
