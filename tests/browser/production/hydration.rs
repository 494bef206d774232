//! Yew panics on markup that doesn't match.

use wasm_bindgen_test::wasm_bindgen_test;
use web_sys::Element;
use yew::prelude::*;
use yew::{AppHandle, LocalServerRenderer, Renderer};
use yew_form_stepper::FormHandle;
use yew_form_stepper::harness::{Loader, Locate, Result, by_label, by_role};
use yew_form_stepper::prelude::*;

use super::window;

#[derive(Clone)]
struct Guest {
    name: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
enum Arrival {
    Train,
    Car { plate: Option<String>, label: Option<String> },
    Boat(Option<String>),
}

struct Booking {
    name: Option<String>,
    city: Option<String>,
    password: Option<String>,
    notes: Option<String>,
    room: Option<u8>,
    floor: Option<u8>,
    breakfast: bool,
    guests: Vec<Guest>,
    arrival: Arrival,
}

fn booking() -> Form<Booking> {
    form!(Booking {
        Step::new("Stay") => {
            name: Input::text("Name"),
            city: Input::text("City").default("<Lund>"),
            password: Input::password("Password").default("hunter2"),
            notes: Input::text_area("Notes"),
            room: Input::select("Room", options![1 => "Single", 2 => "Double"]),
            floor: Input::radio_group("Floor", options![0 => "Ground", 9 => "Top"]),
            breakfast: Input::checkbox("Breakfast"),
            guests: Input::repeat("Guests", "Guest", fields!(Guest { name: Input::text("Guest’s name") }))
                .default(vec![Guest { name: None }]),
            arrival: Input::variant("Arrival", variants![
                "Train" => Arrival::Train,
                "Car" => Arrival::Car {
                    plate: Input::text("Plate"),
                    label: Input::text("Parking label").follows(move |answers| answers.get(plate)),
                },
                "Boat" => Arrival::Boat(Input::text("Berth"));
                default Arrival::Car
            ]),
        },
        Step::review("Review") => {},
    })
    .title("Book")
    .error_summary()
    .warn_before_unload()
    .success(|_| html! { "Booked" })
}

#[derive(PartialEq, Properties)]
struct Props {
    form: Form<Booking>,
    handle: FormHandle,
}

#[component]
fn App(props: &Props) -> Html {
    html! { <FormStepper<Booking> form={props.form.clone()} handle={props.handle.clone()} /> }
}

/// A server's HTML in the page.
struct Served {
    root: Element,
    page: Loader,
    form: Form<Booking>,
    app: Option<AppHandle<App>>,
}

impl Served {
    async fn new(form: Form<Booking>) -> Result<Self> {
        let props = Props { form: form.clone(), handle: FormHandle::default() };
        let html = LocalServerRenderer::<App>::with_props(props).render().await;
        let document = window().document().unwrap();
        let root = document.create_element("div").unwrap();
        root.set_inner_html(&html);
        document.body().unwrap().append_child(&root).unwrap();
        let page = Loader::in_element(&root)?;
        page.settle().await?;
        Ok(Self { root, page, form, app: None })
    }

    async fn hydrate(&mut self) -> Result<FormHandle> {
        let props = Props { form: self.form.clone(), handle: FormHandle::default() };
        let handle = props.handle.clone();
        self.app = Some(Renderer::<App>::with_root_and_props(self.root.clone(), props).hydrate());
        self.page.settle().await?;
        Ok(handle)
    }

    fn elements_with_ids(&self) -> Vec<(String, Element)> {
        let found = self.root.query_selector_all("[id]").unwrap();
        let elements = (0..found.length()).map(|index| Element::from(wasm_bindgen::JsValue::from(found.get(index))));
        elements.map(|element| (element.id(), element)).collect()
    }
}

impl Drop for Served {
    fn drop(&mut self) {
        if let Some(app) = self.app.take() {
            app.destroy();
        }
        self.root.remove();
    }
}

#[wasm_bindgen_test]
async fn hydration_keeps_every_element_and_id_and_brings_the_form_to_life() -> Result {
    let mut served = Served::new(booking()).await?;
    let before = served.elements_with_ids();
    assert_eq!(served.page.get(by_label("Password")).await?.value().await?, "");
    let handle = served.hydrate().await?;
    assert!(before.len() > 10);
    assert_eq!(served.elements_with_ids(), before);
    assert_eq!(served.page.get(by_label("Password")).await?.value().await?, "hunter2");
    assert_eq!(handle.get::<String>("city").as_deref(), Some("<Lund>"));
    served.page.get(by_role("button").name("Next")).await?.click().await?;
    assert_eq!(handle.stepper().label(), "Review");
    Ok(())
}

#[wasm_bindgen_test]
async fn what_was_entered_before_hydration_is_kept_with_focus() -> Result {
    let mut served = Served::new(booking()).await?;
    let page = served.page.clone();
    page.get(by_label("Room")).await?.select_options(&["Double"]).await?;
    for label in ["Top", "Breakfast"] {
        page.get(by_label(label)).await?.click().await?;
    }
    let typed = [("City", ""), ("Password", "mine"), ("Notes", "Late"), ("Guest’s name", "Bo"), ("Name", "Ada")];
    for (label, text) in typed {
        page.get(by_label(label)).await?.fill(text).await?;
    }
    let handle = served.hydrate().await?;

    for (label, text) in typed {
        assert_eq!(page.get(by_label(label)).await?.value().await?, text, "{label}");
    }
    let texts = ["city", "password", "notes", "guests.0.name", "name"].map(|key| handle.get::<String>(key));
    assert_eq!(texts.map(Option::unwrap_or_default), typed.map(|(_, text)| text));
    assert_eq!(
        (handle.get("room"), handle.get("floor"), handle.get("breakfast")),
        (Some(2_u8), Some(9_u8), Some(true))
    );
    assert!(page.get(by_label("Name")).await?.is_focused().await?);
    Ok(())
}

#[cfg(feature = "json")]
#[wasm_bindgen_test]
async fn a_draft_comes_after_hydration_and_gives_way_to_what_was_typed() -> Result {
    let store = super::drafts::Memory::holding(
        r#"{"version":1,"saved":1,"step":"review","answers":{"name":{"text":"Old"},"notes":{"text":"Saved"}}}"#,
    );
    let mut served = Served::new(booking().draft(store.draft())).await?;
    assert!(!served.root.inner_html().contains("Saved"));
    served.page.get(by_label("Name")).await?.fill("New").await?;
    let handle = served.hydrate().await?;
    for (label, text) in [("Name", "New"), ("Notes", "Saved")] {
        assert_eq!(served.page.get(by_label(label)).await?.value().await?, text);
    }
    assert_eq!(handle.stepper().label(), "Stay");
    assert_eq!(store.json()["answers"]["name"]["text"], "New");
    Ok(())
}

#[wasm_bindgen_test]
async fn a_variants_fields_and_a_choice_from_before_hydration_are_kept() -> Result {
    let mut served = Served::new(booking()).await?;
    served.page.get(by_label("Plate")).await?.set_value("ABC 123").await?;
    let handle = served.hydrate().await?;
    let plate = Some("ABC 123".to_owned());
    assert_eq!(handle.get("arrival"), Some(Arrival::Car { plate: plate.clone(), label: plate }));
    assert_eq!(served.page.get(by_label("Parking label")).await?.value().await?, "ABC 123");
    drop(served);

    let mut served = Served::new(booking()).await?;
    served.page.get(by_label("Plate")).await?.set_value("ABC 123").await?;
    served.page.get(by_label("Boat")).await?.click().await?;
    let handle = served.hydrate().await?;
    assert!(served.page.has(by_label("Berth")).await? && !served.page.has(by_label("Plate")).await?);
    served.page.get(by_label("Car")).await?.click().await?;
    assert_eq!(handle.get("arrival.Car.plate"), Some("ABC 123".to_owned()));
    Ok(())
}
