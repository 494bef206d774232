//! Between an answer as given and its typed value, for each kind of field.

use std::any::Any;
use std::marker::PhantomData;
use std::rc::Rc;

use chrono::NaiveDate;
use yew::AttrValue;

use super::{Choices, Env, FieldSpec, Raw, Store, Upload, Value};
use crate::answer::{self, Number, ReadError};
use crate::strings::Phrase;

pub(crate) struct Reading<'a> {
    pub spec: &'a FieldSpec,
    pub raw: &'a Raw,
    pub env: &'a Env,
    /// What the field's load job gave.
    pub loaded: Option<&'a dyn Any>,
    pub rows: &'a [Rc<Store>],
}

pub(super) type Read = Result<Option<Value>, AttrValue>;

impl Reading<'_> {
    fn parse<T: 'static>(&self, parse: impl FnOnce(&str) -> Result<T, ReadError>) -> Read {
        if self.raw.is_blank() {
            return Ok(None);
        }
        parse(self.raw.text()).map_or_else(|error| Err(self.explain(error)), some)
    }

    fn explain(&self, error: ReadError) -> AttrValue {
        let own = self.spec.fraction_message.clone().filter(|_| error == ReadError::NotWhole);
        own.unwrap_or_else(|| self.env.strings.unreadable(error, self.env.locale))
    }

    fn refuse(&self, phrase: Phrase) -> Read {
        Err(self.env.strings.get(phrase))
    }
}

pub(super) fn some<T: 'static>(value: T) -> Read {
    Ok(Some(Rc::new(value)))
}

fn text(text: impl Into<AttrValue>) -> Option<Raw> {
    Some(Raw::Text(text.into()))
}

pub(crate) trait Codec {
    /// The value, `None` for an empty answer, or a message.
    fn read(&self, reading: &Reading<'_>) -> Read;

    /// The answer that reads as `value`, if the field can hold it.
    fn write(&self, value: &dyn Any, env: &Env) -> Option<Raw>;

    /// The answer at `index` of an earlier store, as it is written under `env`.
    fn translate(&self, old: &Store, index: usize, _env: &Env) -> Raw {
        old.raw(index)
    }

    /// Brings a repeated group's rows up to date before it is read.
    fn tend_rows(&self, _store: &Store, _index: usize, _rebuild: bool, _reevaluate: bool) {}

    /// Gives a repeated group's rows what was shown about those of an earlier store.
    fn carry_rows(&self, _store: &Store, _index: usize, _old: &Store, _old_rows: &[Rc<Store>]) {}
}

/// `1,234` is another number in another locale, and `1/2/2024` another day.
fn rewrite(codec: &dyn Codec, old: &Store, index: usize, env: &Env) -> Raw {
    let (spec, raw) = (old.spec(index), old.raw(index));
    let value = spec.codec.read(&Reading { spec, raw: &raw, env: &old.env, loaded: None, rows: &[] }).ok().flatten();
    value.filter(|_| env.locale != old.env.locale).and_then(|value| codec.write(&*value, env)).unwrap_or(raw)
}

/// Text that is cleaned by a function, and is empty if nothing is left.
pub(crate) struct Text(pub fn(&str) -> String);

impl Codec for Text {
    fn read(&self, reading: &Reading<'_>) -> Read {
        let cleaned = self.0(reading.raw.text());
        match (cleaned.is_empty(), reading.raw.is_blank()) {
            (true, true) => Ok(None),
            // Cleaning must not turn something that was typed into no answer.
            (true, false) => some(answer::clean_text(reading.raw.text())),
            (false, _) => some(cleaned),
        }
    }

    fn write(&self, value: &dyn Any, _: &Env) -> Option<Raw> {
        text(value.downcast_ref::<String>()?.clone())
    }
}

pub(crate) struct Url;

impl Codec for Url {
    fn read(&self, reading: &Reading<'_>) -> Read {
        reading.parse(answer::read_url)
    }

    fn write(&self, value: &dyn Any, _: &Env) -> Option<Raw> {
        text(value.downcast_ref::<String>()?.clone())
    }
}

pub(crate) struct Numeric<T>(pub PhantomData<T>);

impl<T: Number> Codec for Numeric<T> {
    fn read(&self, reading: &Reading<'_>) -> Read {
        reading.parse(|typed| T::read(typed, reading.env.locale))
    }

    fn write(&self, value: &dyn Any, env: &Env) -> Option<Raw> {
        text(value.downcast_ref::<T>()?.write(env.locale))
    }

    fn translate(&self, old: &Store, index: usize, env: &Env) -> Raw {
        rewrite(self, old, index, env)
    }
}

pub(crate) struct Tick;

impl Codec for Tick {
    fn read(&self, reading: &Reading<'_>) -> Read {
        match reading.raw.text() {
            "" => some(false),
            Raw::TICKED => some(true),
            _ => reading.refuse(Phrase::WrongShape),
        }
    }

    fn write(&self, value: &dyn Any, _: &Env) -> Option<Raw> {
        text(if *value.downcast_ref()? { Raw::TICKED } else { "" })
    }
}

fn write_date(value: &dyn Any) -> Option<Raw> {
    text(answer::write_iso_date(*value.downcast_ref::<NaiveDate>()?))
}

pub(crate) struct NativeDate;

impl Codec for NativeDate {
    fn read(&self, reading: &Reading<'_>) -> Read {
        if reading.raw.is_blank() {
            return Ok(None);
        }
        answer::read_iso_date(reading.raw.text()).map_or_else(|_| reading.refuse(Phrase::IncompleteDate), some)
    }

    fn write(&self, value: &dyn Any, _: &Env) -> Option<Raw> {
        write_date(value)
    }
}

pub(crate) struct TypedDate;

impl Codec for TypedDate {
    fn read(&self, reading: &Reading<'_>) -> Read {
        reading.parse(|typed| answer::read_date(typed, reading.env.locale))
    }

    fn translate(&self, old: &Store, index: usize, env: &Env) -> Raw {
        rewrite(self, old, index, env)
    }

    fn write(&self, value: &dyn Any, _: &Env) -> Option<Raw> {
        write_date(value)
    }
}

/// One of some options, which are fixed or else loaded.
pub(crate) struct OneOf {
    pub fixed: Choices,
    pub key_of: Box<dyn Fn(&dyn Any) -> Option<AttrValue>>,
}

impl Codec for OneOf {
    fn read(&self, reading: &Reading<'_>) -> Read {
        let choices = reading.loaded.and_then(|loaded| loaded.downcast_ref()).unwrap_or(&self.fixed);
        match choices.iter().find(|choice| choice.key == reading.raw.text()) {
            Some(choice) => Ok(Some(choice.value.clone())),
            None if reading.raw.is_blank() && !reading.spec.always_answered => Ok(None),
            None => reading.refuse(Phrase::NotAnOption),
        }
    }

    fn write(&self, value: &dyn Any, _: &Env) -> Option<Raw> {
        text((self.key_of)(value)?)
    }
}

/// Any of some options, in the options' order.
pub(crate) struct SomeOf<T>(pub Choices, pub PhantomData<T>);

impl<T: Clone + PartialEq + 'static> Codec for SomeOf<T> {
    fn read(&self, reading: &Reading<'_>) -> Read {
        let mut ticked = vec![false; self.0.len()];
        for key in reading.raw.text().split('\n').filter(|key| !key.is_empty()) {
            match self.0.iter().position(|choice| choice.key == key) {
                Some(index) => ticked[index] = true,
                None => return reading.refuse(Phrase::NotAnOption),
            }
        }
        let chosen = self.0.iter().zip(ticked).filter(|(_, ticked)| *ticked);
        some(chosen.filter_map(|(choice, _)| choice.value.downcast_ref().cloned()).collect::<Vec<T>>())
    }

    fn write(&self, value: &dyn Any, _: &Env) -> Option<Raw> {
        let key_of =
            |value| Some(self.0.iter().find(|choice| choice.value.downcast_ref() == Some(value))?.key.as_str());
        text(value.downcast_ref::<Vec<T>>()?.iter().map(key_of).collect::<Option<Vec<_>>>()?.join("\n"))
    }
}

pub(crate) struct File;

impl Codec for File {
    fn read(&self, reading: &Reading<'_>) -> Read {
        match reading.raw {
            Raw::File(upload) => Ok(Some(upload.clone())),
            raw if raw.is_blank() => Ok(None),
            _ => reading.refuse(Phrase::WrongShape),
        }
    }

    fn write(&self, value: &dyn Any, _: &Env) -> Option<Raw> {
        Some(Raw::File(Rc::new(value.downcast_ref::<Upload>()?.clone())))
    }
}
