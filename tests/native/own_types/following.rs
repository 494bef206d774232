//! Answers and states that follow earlier answers.

use super::*;

#[derive(Debug, PartialEq)]
struct Post {
    title: Option<String>,
    published: bool,
    slug: Option<String>,
    length: Option<usize>,
    note: Option<String>,
}

fn post() -> Form<Post> {
    form!(Post {
        Step::new("Post") => {
            title: Input::text("Title"),
            published: Input::checkbox("Published"),
            slug: Input::text("Slug")
                .follows(move |answers| Some(answers.get(title)?.to_lowercase()))
                .read_only_when(move |answers| answers.get(published) == Some(true)),
            length: Input::number("Length").follows(move |answers| Some(answers.get(slug)?.len())).read_only(true),
            note: Input::text("Note").disabled_when(move |answers| answers.get(published) == Some(true)),
        },
        Step::review("Review"),
    })
}

fn slug(state: &FormState<Post>) -> Option<String> {
    let value = finish(&post(), state);
    assert_eq!(finish(&post(), &reopened(&post(), state)), value);
    assert_eq!(value.length, value.slug.as_ref().map(String::len));
    value.slug
}

#[test]
fn a_value_follows_until_it_is_edited_even_to_nothing() {
    let mut state = FormState::new(&post());
    enter(&mut state, &[("title", "One")]);
    assert_eq!(slug(&state).as_deref(), Some("one"));
    let mut state = reopened(&post(), &state);
    enter(&mut state, &[("title", "Two")]);
    assert_eq!(slug(&state).as_deref(), Some("two"));
    enter(&mut state, &[("slug", "mine"), ("title", "Three")]);
    assert_eq!(slug(&state).as_deref(), Some("mine"));
    enter(&mut state, &[("slug", "")]);
    assert_eq!(slug(&state), None);
}

#[test]
fn a_prefilled_answer_follows_nothing() {
    let value = Post { title: Some("A".into()), published: false, slug: Some("old".into()), length: None, note: None };
    let mut state = FormState::new(&post().prefill(&value));
    enter(&mut state, &[("title", "B")]);
    assert_eq!(state.get("slug"), Some("old".to_owned()));
}

#[test]
fn a_locked_field_has_its_starting_answer_and_what_was_typed_comes_back() {
    let mut state = FormState::new(&post());
    enter(&mut state, &[("title", "One"), ("slug", "mine"), ("note", "n"), ("published", "on"), ("slug", "forced")]);
    assert_eq!((slug(&state).as_deref(), state.get::<String>("note")), (Some("one"), None));
    enter(&mut state, &[("published", "")]);
    assert_eq!((slug(&state).as_deref(), state.get("note")), (Some("mine"), Some("n".to_owned())));
}

#[test]
fn a_server_works_out_what_is_unsent_or_locked() {
    assert_eq!(posted(&post(), "title=Abc").unwrap().slug.as_deref(), Some("abc"));
    let forced = posted(&post(), "title=Abc&published=on&slug=forced&length=99&note=n").unwrap();
    assert_eq!((forced.slug.as_deref(), forced.length, forced.note), (Some("abc"), Some(3), None));
}
