//! Options and searchable selects, on a server.

use std::cell::Cell;
use std::rc::Rc;

use futures::executor::block_on;
use yew::prelude::*;
use yew_form_stepper::kind::{Kind, Presence};
use yew_form_stepper::prelude::*;
use yew_form_stepper::{Combobox, FormBuilder, OptionLabel, OptionSearch, Options, OptionsError, Record, Submission};

const NOT_AN_OPTION: &str = "Choose one of the options.";

fn form_of<K: Kind, P: Presence, Used>(input: Input<K, P, Used>) -> Form<Record> {
    let mut builder = FormBuilder::new();
    builder.step(Step::new("")).field("it", input);
    builder.build().unwrap()
}

/// The value that a form takes from a posted body, or its error.
fn posted<V: Clone + 'static>(form: &Form<Record>, body: &str) -> Result<V, String> {
    match block_on(form.validate(&Submission::from_form_encoded(body))) {
        Ok(record) => Ok(record.get::<V>("it").unwrap().clone()),
        Err(errors) => Err(errors.get("it").unwrap().to_owned()),
    }
}

fn support() -> Options<&'static str> {
    options![
        "ramp" => OptionLabel::new("Ramp").group("<Access>"),
        "signer" => "Signer",
        "lift" => OptionLabel::new("Lift").group("<Access>").disabled(true),
        "none" => OptionLabel::new("None").exclusive(),
    ]
}

#[test]
fn a_disabled_option_is_refused_by_every_control() {
    let unavailable = "“Lift” is not available.".to_owned();
    let select = Input::select("", support());
    for input in [select.clone(), select.clone().cards(), select.searchable(), Input::radio_group("", support())] {
        let form = form_of(input);
        assert_eq!(posted(&form, "it=ramp"), Ok("ramp"));
        assert_eq!(posted::<&str>(&form, "it=lift"), Err(unavailable.clone()));
        assert_eq!(posted::<&str>(&form, "it=ramp%0Asigner"), Err(NOT_AN_OPTION.into()));
    }

    #[derive(Clone, Debug, PartialEq)]
    enum Way {
        Lift,
    }
    let form = form_of(Input::variant("", variants![OptionLabel::new("Lift").disabled(true) => Way::Lift]));
    assert_eq!(posted::<Way>(&form, "it=Lift"), Err(unavailable));
}

#[test]
fn an_exclusive_option_is_refused_among_others() {
    let group = Input::checkbox_group("", support());
    for form in [form_of(group.clone()), form_of(group.searchable())] {
        let posted = |body| posted::<Vec<&str>>(&form, body);
        assert_eq!(posted("it=signer&it=ramp&it=ramp"), Ok(vec!["ramp", "signer"]));
        assert_eq!(posted("it=none&it=none"), Ok(vec!["none"]));
        assert_eq!(posted("it=none&it=ramp"), Err("“None” can’t be chosen with other options.".into()));
        assert_eq!(posted("it=ramp&it=lift"), Err("“Lift” is not available.".into()));
    }
}

#[test]
fn free_text_is_cleaned_and_is_no_way_round_an_options_rules() {
    let form = form_of(Input::tags(""));
    assert_eq!(posted(&form, "it=+a+&it=&it=a&it=b"), Ok(vec!["a".to_owned(), "b".to_owned()]));

    let seats = options![0_u8 => OptionLabel::new("None").exclusive(), 2 => OptionLabel::new("Two").disabled(true)];
    let form = form_of(Input::checkbox_group("", seats).free_text());
    assert_eq!(posted(&form, "it=7&it=07"), Ok(vec![7_u8]));
    assert_eq!(posted::<Vec<u8>>(&form, "it=02"), Err("“Two” is not available.".into()));
    assert_eq!(posted::<Vec<u8>>(&form, "it=0&it=7"), Err("“None” can’t be chosen with other options.".into()));
}

#[test]
fn a_server_looks_up_each_fetched_value_every_time() {
    let highest = Rc::new(Cell::new(5));
    let limit = highest.clone();
    let find = move |id: u8| {
        let label = (id <= limit.get()).then(|| OptionLabel::new("Lund").disabled(id == 1));
        async move { if id == 0 { Err(()) } else { Ok(label) } }
    };
    let search = OptionSearch::new(async |_| Ok::<Vec<(u8, String)>, ()>(Vec::new()), find);
    let (one, several) =
        (form_of(Input::fetched_select("", search.clone())), form_of(Input::fetched_multi_select("", search)));
    assert_eq!(posted(&one, "it=5"), Ok(5_u8));
    assert_eq!(posted(&several, "it=5&it=2"), Ok(vec![5_u8, 2]));
    assert_eq!(posted::<u8>(&one, "it=1"), Err("“Lund” is not available.".into()));
    assert!(posted::<u8>(&one, "it=0").is_err());
    highest.set(4);
    for body in ["it=5", "it=Lund"] {
        assert_eq!(posted::<u8>(&one, body), Err(NOT_AN_OPTION.into()));
    }
    assert_eq!(posted::<Vec<u8>>(&several, "it=2&it=5"), Err(NOT_AN_OPTION.into()));
}

#[test]
fn free_text_is_composed_but_a_fetched_key_keeps_its_spelling() {
    assert_eq!(posted(&form_of(Input::tags("")), "it=e%CC%81&it=%C3%A9"), Ok(vec!["é".to_owned()]));

    let find = async |file: String| Ok::<_, ()>((file == "e\u{301}").then_some("A file"));
    let search = OptionSearch::new(async |_| Ok::<Vec<(String, String)>, ()>(Vec::new()), find);
    assert_eq!(posted(&form_of(Input::fetched_select("", search)), "it=e%CC%81"), Ok("e\u{301}".to_owned()));
}

#[test]
fn detailed_options_are_checked_as_plain_ones_are() {
    let twice = [(1, OptionLabel::new("One")), (1, OptionLabel::new("Uno").hint("Again"))];
    assert_eq!(Options::detailed(twice).err(), Some(OptionsError::DuplicateKey("1".into())));
}

#[component]
fn App() -> Html {
    let form = use_form(|| form_of(Input::checkbox_group("Support", support()).searchable().default(vec!["signer"])));
    html! {
        <>
            <FormStepper<Record> {form} />
            <Combobox<&'static str> label="Outside" name="outside" options={support()} />
        </>
    }
}

#[tokio::test]
async fn a_server_renders_plain_selects() {
    let page = yew::ServerRenderer::<App>::new().hydratable(false).render().await;
    for part in [r#"name="it" multiple"#, r#"name="outside""#, r#"value="signer" selected"#, r#"value="lift" disabled"#]
    {
        assert!(page.contains(part), "{part} is not in {page}");
    }
    assert_eq!((page.matches("<select").count(), page.matches("<optgroup").count()), (2, 2));
    assert!(!page.contains("<input") && !page.contains("<Access>"), "{page}");
}
