//! One send at a time, of exactly the struct, whatever happens to the form meanwhile.

use gloo::timers::future::TimeoutFuture;
use serde_json::json;
use wasm_bindgen_test::wasm_bindgen_test;
use yew::prelude::*;
use yew_form_stepper::harness::*;
use yew_form_stepper::prelude::*;
use yew_form_stepper::{Draft, FormHandle};

use super::drafts::Memory;
use crate::support::{Log, Server, click};

#[derive(Debug, PartialEq)]
struct Order {
    name: Option<String>,
    coupon: Option<String>,
}

fn for_ada() -> Order {
    Order { name: Some("Ada".into()), coupon: None }
}

/// A form whose send has begun with Skip, from an invalid coupon.
struct Shop {
    page: Fixture,
    handle: FormHandle,
    store: Memory,
    server: Server<(Order, String), Result<(), FormErrors>>,
    completed: Log<Order>,
}

impl Shop {
    async fn sending() -> Result<Self> {
        let (page, store) = (Fixture::mount(Html::default()).await?, Memory::default());
        let mut shop =
            Self { page, handle: FormHandle::default(), store, server: Server::new(), completed: Log::new() };
        shop.show(shop.store.draft()).await?;
        shop.order("Ada").await?;
        shop.server.wait_for_questions(&shop.page, 1).await?;
        assert_eq!(shop.store.json()["answers"]["name"], json!({ "text": "Ada" }));
        Ok(shop)
    }

    async fn show(&mut self, draft: Draft) -> Result {
        let form = form!(Order {
            Step::new("Name") => { name: Input::text("Name") },
            Step::new("Coupon").optional() => { coupon: Input::text("Coupon").validate(min_length(4, "Too short")) },
        })
        .draft(draft);
        let (handle, server) = (self.handle.clone(), self.server.clone());
        let on_submit = Submit::new(move |order: Order| {
            let (handle, server) = (handle.clone(), server.clone());
            async move {
                let at_once = handle.submission().to_json();
                TimeoutFuture::new(0).await;
                assert_eq!(handle.submission().to_json(), at_once);
                server.ask((order, at_once)).await
            }
        });
        let (handle, on_complete) = (self.handle.clone(), self.completed.listener());
        self.page.update(html! { <FormStepper<Order> {form} {handle} {on_submit} {on_complete} /> }).await
    }

    async fn order(&self, name: &str) -> Result {
        self.page.get(by_role("textbox").name("Name")).await?.fill(name).await?;
        click(&self.page, "button", "Next").await?;
        self.page.get(by_role("textbox").name("Coupon")).await?.fill("x").await?;
        click(&self.page, "button", "Skip").await
    }

    async fn interrupt(&mut self, how: &str, other: &Memory) -> Result {
        match how {
            "reset" => self.handle.stepper().reset(),
            "remade" => self.show(self.store.draft()).await?,
            "another key" => self.show(Draft::new(other.clone(), "other")).await?,
            "nothing" => {}
            _ => self.page.update(Html::default()).await?,
        }
        if how == "another handle" {
            self.handle = FormHandle::default();
        }
        if matches!(how, "remounted" | "another handle") {
            self.show(self.store.draft()).await?;
        }
        self.page.settle().await
    }

    async fn reply(&self, succeeds: bool) -> Result {
        let reply = if succeeds { Ok(()) } else { Err(FormErrors::new().field("name", "Unknown")) };
        assert_eq!(self.server.reply(&self.page, reply).await?, (for_ada(), r#"{"name":"Ada"}"#.into()));
        assert_eq!(self.completed.take(), Vec::from_iter(succeeds.then(for_ada)));
        Ok(())
    }
}

#[wasm_bindgen_test]
async fn a_success_is_always_recorded_and_a_failure_loses_nothing() -> Result {
    // After each come the name that the form holds after a success and after a failure.
    let cases = [
        ("nothing", Some("Ada"), Some("Ada")),
        ("remade", Some("Ada"), Some("Ada")),
        ("reset", None, None),
        ("unmounted", None, None),
        ("remounted", None, Some("Ada")),
        ("another handle", None, Some("Ada")),
        ("another key", None, None),
    ];
    for (how, after_success, after_failure) in cases {
        for (succeeds, name) in [(true, after_success), (false, after_failure)] {
            let (mut shop, other, case) = (Shop::sending().await?, Memory::default(), format!("{how}, {succeeds}"));
            shop.interrupt(how, &other).await?;
            shop.reply(succeeds).await?;
            assert_eq!(shop.handle.get::<String>("name").as_deref(), name, "{case}");
            let is_same_form = matches!(how, "nothing" | "remade");
            assert_eq!(shop.page.has("[aria-invalid=true][name=name]").await?, is_same_form && !succeeds, "{case}");
            assert_eq!(shop.handle.stepper().is_finished(), is_same_form && succeeds, "{case}");
            shop.page.unmount().await?;
            assert_eq!(shop.store.json().is_null(), succeeds || how == "reset", "{case}");
            assert!(other.json().is_null(), "{case}");
        }
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn a_second_order_waits_for_the_reply_and_keeps_its_own_draft() -> Result {
    for how in ["reset", "remounted", "another handle", "another key"] {
        for succeeds in [true, false] {
            let (mut shop, other, case) = (Shop::sending().await?, Memory::default(), format!("{how}, {succeeds}"));
            shop.interrupt(how, &other).await?;
            shop.order("Bo").await?;
            TimeoutFuture::new(5).await;
            assert_eq!(
                (shop.server.waiting(), shop.handle.stepper().error()),
                (1, Some("Please wait…".into())),
                "{case}"
            );
            shop.reply(succeeds).await?;
            let store = if how == "another key" { &other } else { &shop.store };
            assert_eq!(store.json()["answers"]["name"], json!({ "text": "Bo" }), "{case}");

            click(&shop.page, "button", "Skip").await?;
            assert_eq!(shop.server.reply(&shop.page, Ok(())).await?.1, r#"{"name":"Bo"}"#, "{case}");
            assert_eq!((shop.completed.take().len(), store.json().is_null()), (1, true), "{case}");
        }
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn a_change_on_the_way_is_not_sent_and_keeps_its_draft() -> Result {
    for unmounts in [false, true] {
        let mut shop = Shop::sending().await?;
        shop.handle.set_text("name", "Bo").unwrap();
        assert_eq!(shop.handle.submission().to_form_encoded(), "name=Ada");
        shop.interrupt(if unmounts { "unmounted" } else { "nothing" }, &Memory::default()).await?;
        shop.reply(true).await?;
        assert_eq!(shop.store.json()["answers"]["name"], json!({ "text": "Bo" }));
    }
    Ok(())
}
