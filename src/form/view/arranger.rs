//! Draws what the app has arranged within one field: its marks, its links, its width and its follow-ups.

use std::cell::RefCell;
use std::rc::Rc;

use wasm_bindgen::JsCast;
use yew::virtual_dom::VList;
use yew::{AttrValue, Html};

use super::instance::FormInstance;
use super::layout::{FieldLayout, Link};
use super::rich_text::route;
use crate::class_names::Part;
use crate::form::input_type::{Arranger, FieldView};
use crate::form::model::RawAnswer;
use crate::form::schema::Nesting;
use crate::form::state::{FieldId, FieldRef};
use crate::strings::Phrase;
use crate::util::links::runs_code;
use crate::util::markup::{El, On, el, join, list, numbered, text};

/// Makes the part for a field.
pub(super) type PlaceField = fn(&Rc<FormInstance>, FieldRef<'_>) -> Html;

/// Lasts for one render of one field.
pub(super) struct FieldArranger<'a> {
    form: &'a Rc<FormInstance>,
    field: FieldRef<'a>,
    place: PlaceField,
    /// The follow-ups that have no place yet, each with the key of its option.
    waiting: RefCell<Vec<(RawAnswer, FieldRef<'a>)>>,
}

impl<'a> FieldArranger<'a> {
    pub fn new(form: &'a Rc<FormInstance>, field: FieldRef<'a>, place: PlaceField) -> Self {
        let with_key = |sibling: FieldRef<'a>| {
            let value = &form.presentation.layout(sibling)?.under.as_ref()?.value;
            if followed_field(form, sibling)? != field.id() {
                return None;
            }
            Some((field.spec().input_type.write(&**value, &field.context())?, sibling))
        };
        let waiting = field.group().fields_of(field.spec().step).filter_map(with_key).collect();
        Self { form, field, place, waiting: RefCell::new(waiting) }
    }

    /// Gives the field's container its errors, its classes and its width.
    pub fn dress(&self, container: El, errors: Option<El>) -> El {
        let container = if self.form.presentation.errors_above {
            container
                .before_last(errors.map(|errors| errors.more_classes("yfs-errors-above").into()).unwrap_or_default())
        } else {
            container.maybe(errors)
        };
        let Some(layout) = self.layout() else { return container };
        let container = container.more_classes(layout.fraction.unwrap_or("")).more_classes(&layout.class);
        match layout.characters {
            Some(count) => {
                container.more_classes("yfs-width-chars").style(Some(&numbered("--yfs-chars", ":", count.into())))
            }
            None => container,
        }
    }

    /// The follow-ups that found no room under their options, as in a select. They stand after the field.
    pub fn remaining_follow_ups(&self) -> Html {
        let fields: Vec<_> = self.waiting.take().into_iter().map(|(_, field)| field).collect();
        list(in_rows(self.form, &fields, self.place))
    }

    fn layout(&self) -> Option<&FieldLayout> {
        self.form.presentation.layout(self.field)
    }

    /// Whether leaving the field empty is a choice that a person always has.
    fn is_optional(&self) -> bool {
        let (field, spec) = (self.field, self.field.spec());
        if spec.required || spec.may_need_answer || field.is_read_only() || field.is_disabled() {
            return false;
        }
        if spec.inner.is_some() {
            return spec.nesting != Nesting::Group && !spec.always_answered;
        }
        // A checkbox has a value even when it is left alone.
        let untouched = spec.input_type.read(&RawAnswer::BLANK, &field.context());
        untouched.is_ok_and(|value| value.is_none_or(|value| spec.input_type.is_empty(&*value)))
    }

    /// Adds `words` to an element, with a link at the first place where each link's words stand.
    fn fill(&self, element: El, words: &AttrValue, links: &[Link]) -> El {
        if links.is_empty() {
            return element.text(words.clone());
        }
        let found: Vec<_> = links.iter().filter_map(|link| Some((start_of(link, words)?, link))).collect();
        let (mut pieces, mut done) = (Vec::new(), 0);
        let plain = |part: Option<&str>| text(join(&[part.unwrap_or_default()]));
        // Of two links that overlap, the first counts.
        while let Some((start, link)) = found.iter().filter(|(start, _)| *start >= done).min_by_key(|(start, _)| *start)
        {
            pieces.extend([plain(words.get(done..*start)), self.anchor(link).into()]);
            done = start + link.words.len();
        }
        pieces.push(plain(words.get(done..)));
        element.html(list(pieces))
    }

    /// It opens a new tab, since leaving the page could lose the answers.
    fn anchor(&self, Link { words, url }: &Link) -> El {
        let class = self.form.classes().of(Part::InputLink);
        let anchor = el!("a", "class" => class, "href" => url, "target" => "_blank", "rel" => "noopener");
        let (form, url) = (self.form.clone(), url.clone());
        anchor.text(words.clone()).on(On::Click, move |click| route(&form, &url, click.unchecked_ref()))
    }
}

impl Arranger for FieldArranger<'_> {
    fn caption(&self, view: &FieldView<'_>, element: El) -> El {
        let marks_optional = self.form.presentation.marks_optional;
        let optional = (marks_optional && self.is_optional()).then(|| {
            let mark = view.context().strings().get(Phrase::OptionalMark);
            el!("span", "class" => view.class_of(Part::InputOptional)).text(join(&[" ", &mark]))
        });
        let element = self.fill(element, view.label(), self.layout().map_or(&[], |layout| &layout.label_links));
        let element = element.maybe(optional.or(view.asterisk(!marks_optional)));
        if self.layout().is_some_and(|layout| layout.hides_label) { element.visually_hidden(true) } else { element }
    }

    fn hint(&self, _: &FieldView<'_>, element: El, hint: &AttrValue) -> El {
        self.fill(element, hint, self.layout().map_or(&[], |layout| &layout.hint_links))
    }

    fn follow_ups(&self, key: &str) -> Html {
        let mut waiting = self.waiting.borrow_mut();
        let fields: Vec<_> =
            waiting.extract_if(.., |(option, _)| option.text() == key).map(|(_, field)| field).collect();
        // Its siblings are keyed, and so it must be too, even when it is nothing.
        let key = join(&[key, "\nfollow-ups"]);
        if fields.is_empty() {
            return VList::with_children(Vec::new(), Some(key.as_str().into())).into();
        }
        el!("div", "class" => self.form.classes().of(Part::FollowUp))
            .key(&key)
            .html(list(in_rows(self.form, &fields, self.place)))
            .into()
    }
}

/// Neighbours that each take a fraction of a row are put in one element.
pub(super) fn in_rows(form: &Rc<FormInstance>, fields: &[FieldRef<'_>], place: PlaceField) -> Vec<Html> {
    let shares = |field: &FieldRef<'_>| form.presentation.layout(*field).is_some_and(|it| it.fraction.is_some());
    let draw = |run: &[FieldRef<'_>]| {
        if !shares(&run[0]) {
            return place(form, run[0]);
        }
        el!("div", "class" => form.classes().of(Part::FieldRow))
            .key(&join(&[&run[0].spec().key, ".row"]))
            .html(list(run.iter().map(|field| place(form, *field)).collect()))
            .into()
    };
    fields.chunk_by(|one, next| shares(one) && shares(next)).map(draw).collect()
}

/// The earlier field in the same step that draws this one as a follow-up.
pub(super) fn followed_field(form: &FormInstance, field: FieldRef<'_>) -> Option<FieldId> {
    let find = &form.presentation.layout(field)?.under.as_ref()?.field;
    let followed = field.group().field(find(field.group().schema())?);
    let is_drawn_before = followed.id() < field.id() && !followed.spec().is_constant;
    (is_drawn_before && followed.spec().step == field.spec().step).then(|| followed.id())
}

fn start_of(link: &Link, words: &str) -> Option<usize> {
    let start = words.find(link.words.as_str()).filter(|_| !link.words.is_empty());
    #[cfg(debug_assertions)]
    if start.is_none() {
        crate::util::mistakes::report(&format!("“{words}” has no words “{}” to make a link of", link.words));
    }
    start.filter(|_| !runs_code(&link.url))
}
