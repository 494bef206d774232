use wasm_bindgen::JsCast;
use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::answer::Locale;
use yew_form_stepper::{Limits, Upload};

use super::*;

#[derive(Clone, Debug, PartialEq)]
enum Plan {
    Free,
    Team,
}

#[derive(Debug, PartialEq)]
struct Everything {
    text: Option<String>,
    password: Option<String>,
    email: Option<String>,
    count: Option<i64>,
    ratio: Option<f32>,
    phone: Option<String>,
    news: bool,
    day: Option<NaiveDate>,
    plan: Option<Plan>,
    size: u8,
    story: Option<String>,
    site: Option<String>,
    seat: Option<&'static str>,
    extras: Vec<Plan>,
}

fn everything() -> Form<Everything, yew_form_stepper::kind::SingleStep> {
    let plans = || options![Plan::Free => "Free", Plan::Team => "Team"];
    form!(Everything {
        Step::new("") => {
            text: Input::text("Text").placeholder("Type").autocomplete("name"),
            password: Input::password("Password"),
            email: Input::email("Email"),
            count: Input::number("Count").default(7),
            ratio: Input::number("Ratio").keypad(),
            phone: Input::tel("Phone"),
            news: Input::checkbox("News").default(true),
            day: Input::date("Day"),
            plan: Input::select("Plan", plans()),
            size: Input::select("Size", options![1 => "Small", 2 => "Medium", 3 => "Large"; default 2]),
            story: Input::text_area("Story"),
            site: Input::url("Site"),
            seat: Input::radio_group("Seat", options!["aisle" => "Aisle", "window" => "Window"]),
            extras: Input::checkbox_group("Extras", plans()),
        },
    })
}

fn untouched() -> Everything {
    Everything {
        text: None,
        password: None,
        email: None,
        count: Some(7),
        ratio: None,
        phone: None,
        news: true,
        day: None,
        plan: None,
        size: 2,
        story: None,
        site: None,
        seat: None,
        extras: vec![],
    }
}

fn filled() -> Everything {
    Everything {
        text: Some("<b>Zoë</b>".into()),
        password: Some(" pass ".into()),
        email: Some("ada@example.com".into()),
        count: Some(-9_007_199_254_740_993),
        ratio: Some(0.25),
        phone: Some("+12025550143".into()),
        news: false,
        day: NaiveDate::from_ymd_opt(2024, 2, 29),
        plan: Some(Plan::Team),
        size: 3,
        story: Some("one\ntwo".into()),
        site: Some("https://example.com".into()),
        seat: Some("window"),
        extras: vec![Plan::Free, Plan::Team],
    }
}

#[wasm_bindgen_test]
async fn every_kind_of_input_gives_its_default_then_its_typed_value_and_resets() -> Result {
    let it = Mounted::of(everything()).await?;
    assert_eq!(it.finish().await?, untouched());
    let text = it.page.get(by_label("Text")).await?;
    assert_eq!(
        (text.attribute("placeholder").await?, text.attribute("autocomplete").await?),
        (Some("Type".into()), Some("name".into()))
    );
    assert_eq!(it.page.get(by_label("Count")).await?.attribute("type").await?.as_deref(), Some("text"));

    for (label, mode) in [("Count", "text"), ("Ratio", "decimal"), ("Email", "email")] {
        assert_eq!(it.page.get(by_label(label)).await?.attribute("inputmode").await?.as_deref(), Some(mode));
    }

    for (label, typed) in [
        ("Text", " <b>Zoë</b> "),
        ("Password", " pass "),
        ("Email", "Ada <ada@example.com>"),
        ("Count", "-9,007,199,254,740,993"),
        ("Ratio", ".25"),
        ("Phone", "+1 (202) 555-0143"),
        ("Day", "2024-02-29"),
        ("Story", "one\ntwo "),
        ("Site", "example.com"),
    ] {
        it.form.field(label).await?.control().await?.set_value(typed).await?;
    }
    it.form.field("News").await?.set_checked(false).await?;
    for (label, option) in
        [("Plan", "Team"), ("Size", "Large"), ("Seat", "Window"), ("Extras", "Team"), ("Extras", "Free")]
    {
        it.form.field(label).await?.choose(option).await?;
    }
    assert_eq!(it.finish().await?, filled());
    assert_eq!(it.value("Text").await?, " <b>Zoë</b> ", "what was typed is never rewritten");

    it.handle.stepper().reset();
    it.page.settle().await?;
    assert_eq!(it.form.field("Size").await?.chosen().await?, ["Medium"]);
    assert_eq!(it.finish().await?, untouched());
    Ok(())
}

#[wasm_bindgen_test]
async fn a_prefilled_form_shows_the_value_and_gives_it_back() -> Result {
    let it = Mounted::of(everything().locale(Locale::DE_DE).prefill(&filled())).await?;
    assert_eq!((it.value("Ratio").await?, it.value("Password").await?), ("0,25".into(), " pass ".into()));
    assert_eq!(it.form.field("Extras").await?.chosen().await?, ["Free", "Team"]);
    assert!(!it.page.root().inner_html().contains(" pass "), "a password is never in the markup");
    assert_eq!(it.finish().await?, filled());
    Ok(())
}

#[wasm_bindgen_test]
async fn a_typed_date_shows_how_it_was_read() -> Result {
    let it = lone(Input::typed_date("It")).await?;
    it.fill("It", "05/03/2024").await?;
    assert_eq!(it.page.get(by_label("It")).await?.description().await?, "Read as 3 May 2024");
    assert_eq!(it.finish().await?.get("it"), NaiveDate::from_ymd_opt(2024, 5, 3).as_ref());
    Ok(())
}

#[wasm_bindgen_test]
async fn required_groups_say_so_and_take_focus_when_refused() -> Result {
    let options = || options![1 => "First", 2 => "Second"];
    let radios = lone(Input::radio_group("It", options()).validate(required("Pick"))).await?;
    radios.form.next().await?;
    let group = radios.page.get(by_role("radiogroup").name("It")).await?;
    assert_eq!((group.description().await?, focus(&radios.page).await?), ("Pick".into(), "radio First".into()));
    assert_eq!(group.attribute("aria-required").await?.as_deref(), Some("true"));
    drop(radios);

    let boxes = lone(Input::checkbox_group("It", options()).validate(required("Pick"))).await?;
    boxes.form.next().await?;
    assert_eq!(boxes.page.get(by_role("group").name("It (Required)")).await?.description().await?, "Pick");
    boxes.page.press(Key::Space).await?;
    assert_eq!(boxes.finish().await?.get("it"), Some(&vec![1]));
    Ok(())
}

#[wasm_bindgen_test]
async fn a_password_can_be_shown_without_losing_it() -> Result {
    let it = lone(Input::password("It").revealable()).await?;
    it.fill("It", "secret").await?;
    let input = it.form.field("It").await?.control().await?;
    click(&it.page, "button", "Show It").await?;
    assert_eq!((input.attribute("type").await?, input.value().await?), (Some("text".into()), "secret".into()));
    click(&it.page, "button", "Hide It").await?;
    assert_eq!(input.attribute("type").await?.as_deref(), Some("password"));
    Ok(())
}

#[wasm_bindgen_test]
async fn a_read_only_field_is_submitted_unchanged_and_a_disabled_one_not_at_all() -> Result {
    let mut builder = FormBuilder::new();
    builder.step(Step::new("")).field("tick", Input::checkbox("Tick").read_only(true));
    builder.field("plan", Input::select("Plan", options![1 => "One", 2 => "Two"; default 1]).read_only(true));
    builder.field("off", needed("Off").default("x").disabled(true).followed_by(html! { <p>{ "Between" }</p> }));
    builder.field("name", Input::text("Name").default("Ada").read_only(true));
    let it = mount_record(builder).await?;
    it.form.field("Tick").await?.set_checked(true).await?;
    it.form.field("Plan").await?.choose("Two").await?;
    assert_eq!(
        (it.form.field("Tick").await?.is_checked().await?, it.form.field("Plan").await?.chosen().await?),
        (false, vec!["One".into()])
    );
    assert!(it.form.field("Off").await?.is_disabled().await? && it.page.has(".yfs-field + p + .yfs-field").await?);
    let record = it.finish().await?;
    assert_eq!((record.keys().collect::<Vec<_>>(), record.get("plan")), (vec!["tick", "plan", "name"], Some(&1)));
    Ok(())
}

#[wasm_bindgen_test]
async fn a_file_is_judged_by_type_and_size() -> Result {
    let it = lone(Input::file("It").validate((
        required("none"),
        file_types("image/*, .PDF", "type"),
        max_file_size(3, "size"),
    )))
    .await?;
    let input = it.page.root().query_selector("input").unwrap().unwrap();
    assert_eq!(input.get_attribute("accept").unwrap(), "image/*, .PDF");
    let choose = js_sys::Function::new_with_args(
        "input, file",
        "const [name, type, content] = file.split(' '), transfer = new DataTransfer();
         transfer.items.add(new File([content], name, { type }));
         input.files = transfer.files;
         input.dispatchEvent(new Event('change', { bubbles: true }));",
    );
    it.form.next().await?;
    for (file, errors) in
        [("a.txt text/plain a", &["type"][..]), ("a.png image/png abcd", &["size"]), ("b.pdf  abc", &[])]
    {
        choose.call2(&input, &input, &file.into()).unwrap();
        it.page.settle().await?;
        assert_eq!(it.form.errors().await?, errors);
    }
    let upload: Upload = it.finish().await?.get::<Upload>("it").unwrap().clone();
    assert_eq!((upload.name(), upload.size(), upload.file().is_some()), ("b.pdf", 3, true));

    let shown = || input.unchecked_ref::<web_sys::HtmlInputElement>().files().unwrap().length();
    it.handle.clear("it").unwrap();
    it.page.settle().await?;
    assert_eq!(shown(), 0);
    it.handle.set("it", upload).unwrap();
    it.page.settle().await?;
    assert_eq!(shown(), 1);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_control_of_the_apps_own_has_the_same_label_errors_and_validation() -> Result {
    let stars = Input::number::<u8>("Stars").validate((required("Rate it"), max(2, "Too many"))).control(|control| {
        let more = (control.text.parse().unwrap_or(0) + 2).to_string();
        let onclick = control.on_input.reform(move |_| more.clone());
        html! { <button type="button" id={control.id} aria-describedby={control.described_by} {onclick}>{ control.text }</button> }
    });
    let it = lone(stars).await?;
    it.form.next().await?;
    assert_eq!(
        (focus(&it.page).await?, it.page.focused().await?.description().await?),
        ("button Stars".into(), "Rate it".into())
    );
    it.page.press(Key::Space).await?;
    assert_eq!(it.finish().await?.get("it"), Some(&2_u8));
    Ok(())
}

#[wasm_bindgen_test]
async fn an_answer_over_the_limit_is_refused_and_kept() -> Result {
    let mut builder = FormBuilder::new();
    builder.step(Step::new("")).field("it", Input::text("It"));
    let it = Mounted::of(builder.build().unwrap().limits(Limits::default().answer_chars(3))).await?;
    it.fill("It", "éééé").await?;
    it.form.next().await?;
    assert_eq!(
        (it.form.errors().await?, it.value("It").await?),
        (vec!["Use 3 characters or fewer.".into()], "éééé".into())
    );
    it.page.press(Key::Backspace).await?;
    it.finish().await.map(drop)
}
