use std::cell::Cell;
use std::rc::Rc;

use js_sys::{Function, Promise, Reflect};
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::JsFuture;
use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::harness::*;

use super::show;
use crate::support::Log;

/// The document of an `<iframe>`, by its window's `eval`.
struct Frame(Function);

impl Frame {
    async fn showing(markup: &str) -> Result<(Fixture, Self)> {
        let page = show(&format!(r#"<iframe srcdoc="{markup}" onload="this.title = 'loaded'"></iframe>"#)).await?;
        let frame = page.wait_to_get("[title=loaded]").await?.dom_element()?;
        let window = Reflect::get(&frame, &"contentWindow".into()).unwrap();
        Ok((page, Self(wasm_bindgen::JsCast::unchecked_into(Reflect::get(&window, &"eval".into()).unwrap()))))
    }
}

impl Environment for Frame {
    async fn evaluate(&self, expression: &str) -> Result<String> {
        let failed = |error| Error::new(ErrorKind::Browser, format!("{error:?}"));
        let value = self.0.call1(&JsValue::UNDEFINED, &expression.into()).map_err(failed)?;
        Ok(JsFuture::from(Promise::resolve(&value)).await.map_err(failed)?.as_string().unwrap_or_default())
    }
}

/// Takes the keys for itself, and leaves the pointer to be emulated.
struct Keyboard {
    frame: Frame,
    strokes: Log<Stroke>,
    settled: Rc<Cell<usize>>,
}

impl Environment for Keyboard {
    async fn evaluate(&self, expression: &str) -> Result<String> {
        self.frame.evaluate(expression).await
    }

    async fn play(&self, strokes: &[Stroke]) -> Result<bool> {
        strokes.iter().for_each(|stroke| self.strokes.push(*stroke));
        Ok(matches!(strokes, [Stroke::KeyDown(_), ..]))
    }

    async fn settle(&self) -> Result {
        self.settled.set(self.settled.get() + 1);
        Ok(())
    }
}

#[wasm_bindgen_test]
async fn an_environment_that_only_evaluates_is_enough() -> Result {
    let markup = "<input aria-label=City><button onclick='setTimeout(() => this.append(1), 30)'>Saved </button>";
    let (outer, frame) = Frame::showing(markup).await?;
    let page = Loader::in_environment(frame);
    let city = page.get(by_label("City")).await?;
    city.fill("L\"und").await?;
    assert_eq!(city.value().await?, "L\"und");
    page.get(by_role("button")).await?.click().await?;
    page.wait_to_get(by_role("button").name("Saved 1")).await?;
    assert!(!outer.has("input").await?);
    Ok(())
}

#[wasm_bindgen_test]
async fn an_environment_plays_what_it_can_and_is_waited_for() -> Result {
    let (_outer, frame) = Frame::showing("<input type=checkbox>").await?;
    let (strokes, settled) = (Log::new(), Rc::default());
    let page = Loader::in_environment(Keyboard { frame, strokes: strokes.clone(), settled: Rc::clone(&settled) });
    let checkbox = page.get("input").await?;
    checkbox.click().await?;
    let button = PointerButton::Primary;
    assert_eq!(strokes.take()[1..], [Stroke::PointerDown(button), Stroke::PointerUp(button)]);
    page.press(Key::Space).await?;
    assert_eq!(strokes.take(), [Stroke::KeyDown(Key::Space), Stroke::KeyUp(Key::Space)]);
    assert!(checkbox.is_checked().await?, "the click is emulated, and Space is not");
    assert_eq!(settled.get(), 2);
    Ok(())
}

#[wasm_bindgen_test]
async fn an_environment_that_answers_nothing_is_explained() {
    let silent = Loader::in_environment(Frame(Function::new_no_args("")));
    assert!(silent.get("p").await.unwrap_err().to_string().contains("`evaluate` must"));
}

#[wasm_bindgen_test]
async fn in_the_page_a_test_element_gives_its_dom_node() -> Result {
    let page = show("<p>Text</p>").await?;
    let paragraph = page.get("p").await?;
    let node = paragraph.dom_element()?;
    assert_eq!(page.root().query_selector("p").unwrap().as_ref(), Some(&node));
    node.remove();
    assert_eq!(paragraph.dom_element().unwrap_err().kind(), ErrorKind::Detached);
    Ok(())
}
