//! A page translator swaps each text node for a `<font>` element of its own.

use std::time::Duration;

use wasm_bindgen::JsValue;
use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::{Strings, Upload};

use super::*;

/// Swaps every node, even under `translate="no"`, which not every translator respects.
fn translate(page: &Fixture) {
    let swap = "for (const element of root.querySelectorAll(':not(font, textarea)')) {
        for (const node of [...element.childNodes].filter((node) => node.nodeType === Node.TEXT_NODE))
            node.replaceWith(Object.assign(document.createElement('font'), { textContent: node.data }));
    }";
    js_sys::Function::new_with_args("root", swap).call1(&JsValue::NULL, page.root()).unwrap();
}

#[derive(Clone)]
struct Guest {
    guest: Option<String>,
}

fn booking(german: bool) -> Form<Record> {
    let word = move |english: &'static str| if german { format!("{english} (de)") } else { english.to_owned() };
    let options = || options![1_u8 => word("One"), 2_u8 => word("Two")];
    let free = background(|name: String, _| async move {
        match name.as_str() {
            "Taken" => Verdict::Invalid("Taken".into()),
            "Offline" => Verdict::Failed,
            _ => Verdict::Valid,
        }
    });
    let rules = (required(word("Enter one")), min_length(3, word("Too short")), free.debounce(Duration::ZERO));
    let towns = Input::loaded_select(word("Town"), |answers| {
        let town = answers.get::<String>("company").map(|company| (1_u8, format!("{company} town")));
        async move { Ok::<_, ()>(Vec::from_iter(town)) }
    });
    let mut builder = FormBuilder::new();
    builder.step(Step::new(word("Details")));
    builder.field("company", Input::text(word("Company")).hint(word("In full")).validate(rules));
    builder.field("day", Input::typed_date(word("Day"))).field("pin", Input::password(word("PIN")).revealable());
    builder.field("size", Input::select(word("Size"), options())).field("town", towns);
    builder.field("floor", Input::radio_group(word("Floor"), options())).field("news", Input::checkbox(word("News")));
    builder.field("extras", Input::checkbox_group(word("Extras"), options())).field("plan", Input::file(word("Plan")));
    builder.field("notes", Input::text_area(word("Notes"))).field("mail", Input::email(word("Mail")));
    builder
        .field("guests", Input::repeat(word("Guests"), word("Guest"), fields!(Guest { guest: Input::text("Name") })));
    builder.step(Step::review(word("Review")));
    let form = builder.build().unwrap().title(word("Booking")).error_summary().action_text(word("Welcome"));
    form.footer_text(RichText::new().link(word("Help"), "#help")).strings(if german {
        Strings::german()
    } else {
        Strings::english()
    })
}

/// All the text of the page after each of a series of changes.
async fn texts_along_the_way(translated: bool) -> Result<Vec<String>> {
    let handle = FormHandle::default();
    let view = |german| html! { <FormStepper<Record> form={booking(german)} handle={handle.clone()} /> };
    let (mut page, mut texts) = (Fixture::mount(view(false)).await?, Vec::new());
    let script = "press Next; company A; company Taken; company Offline; company Acme; day 2024-03-05; day 2024-04-06;
        day x; press Next; day 2024-03-05; press Show PIN; press Hide PIN; press Add Guest; press Add Guest;
        guests.0.guest Bo; guests.1.guest Cy; press Remove Guest 1; file a.pdf; file b.pdf; language de; language en;
        press Next; press Change Company; company Bolt; press Next; size 1; size 2; floor 2; news on; extras 1; pin 1;
        guests.0.guest Di; file c.pdf; notes Late; language de; error Down; error Still down; reset all";
    for action in script.split(';').map(str::trim) {
        if translated {
            translate(&page);
        }
        match action.split_once(' ').unwrap() {
            ("press", button) => click(&page, "button", button).await?,
            ("language", language) => page.update(view(language == "de")).await?,
            ("file", name) => handle.set("plan", Upload::new(name, "application/pdf", 1)).unwrap(),
            ("error", message) => handle.show_errors(&FormErrors::new().form(message)),
            ("reset", _) => handle.stepper().reset(),
            (key, text) => handle.set_text(key, text).unwrap(),
        }
        page.settle().await?;
        let text = || page.root().text_content().unwrap();
        let waiting = [Strings::english(), Strings::german()].into_iter().flat_map(|strings| {
            [yew_form_stepper::Phrase::Checking, yew_form_stepper::Phrase::Loading].map(|phrase| strings.get(phrase))
        });
        let waiting: Vec<_> = waiting.collect();
        let is_done = async || Ok(!waiting.iter().any(|words| text().contains(words.as_str())));
        page.wait_for(&format!("the tasks after {action}"), is_done).await?;
        texts.push(format!("{action}: {}", text()));
    }
    Ok(texts)
}

#[wasm_bindgen_test]
async fn every_text_follows_the_state_as_it_does_with_no_translator() -> Result {
    let expected = texts_along_the_way(false).await?;
    for words in ["Too short", "There is a problem", "Try again", "Read as", "Bolt town", "b.pdf", "Still down"] {
        assert!(expected.iter().any(|text| text.split_once(": ").unwrap().1.contains(words)), "{words} never showed");
    }
    for (seen, expected) in texts_along_the_way(true).await?.into_iter().zip(expected) {
        assert_eq!(seen, expected);
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn what_a_person_wrote_is_not_offered_for_translation_but_the_forms_own_words_are() -> Result {
    let mounted = Mounted::of(booking(false)).await?;
    mounted.handle.set("guests", vec![Guest { guest: Some("Rose".into()) }]).unwrap();
    mounted.handle.set("plan", Upload::new("garden.pdf", "application/pdf", 1)).unwrap();
    for (key, text) in [("company", "Acme"), ("notes", "Late"), ("mail", "a@b.se"), ("size", "2"), ("news", "on")] {
        mounted.handle.set_text(key, text).unwrap();
    }
    mounted.form.next().await?;
    mounted.form.stepper().await?.wait_until_idle().await?;
    assert_eq!(mounted.step().await?, "Review");
    let own = ["Acme", "Late", "a@b.se", "Rose", "garden.pdf"].map(|text| (text, false));
    for (text, is_translated) in own.into_iter().chain(["Two", "Yes", "Company"].map(|text| (text, true))) {
        let holders = mounted.page.get_all(by_selector(":not(:has(*))").text(text)).await?;
        assert!(!holders.is_empty(), "{text}");
        for holder in holders {
            assert_eq!(holder.property("translate").await?, is_translated, "{text}");
        }
    }
    Ok(())
}
