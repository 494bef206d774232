//! A form whose owner sets `selected` only when the test says so.

use wasm_bindgen_test::wasm_bindgen_test;

use super::*;

fn view(form: &Form<Record>, handle: &FormHandle, selected: &'static str) -> Html {
    html! { <FormStepper<Record> form={form.clone()} handle={handle.clone()} {selected} /> }
}

async fn at_review() -> Result<(Mounted<Record>, Form<Record>)> {
    let mut builder = FormBuilder::new();
    builder.step(Step::new("One")).field("a", Input::text("A"));
    builder.step(Step::new("Two")).field("b", Input::text("B")).step(Step::review("Review"));
    let form = builder.build().unwrap();
    let mut it = Mounted::<Record>::with(|handle, _| view(&form, &handle, "a")).await?;
    for step in ["b", "review"] {
        it.form.next().await?;
        it.page.update(view(&form, &it.handle, step)).await?;
    }
    Ok((it, form))
}

#[wasm_bindgen_test]
async fn change_focuses_its_field_and_next_proposes_the_review() -> Result {
    let (mut it, form) = at_review().await?;
    click(&it.page, "button", "Change A").await?;
    it.page.update(view(&form, &it.handle, "a")).await?;
    assert_eq!(focus(&it.page).await?, "textbox A");
    it.form.next().await?;
    it.page.update(view(&form, &it.handle, "review")).await?;
    assert_eq!(focus(&it.page).await?, "tabpanel Review");
    assert_eq!(it.handle.stepper().label(), "Review");
    Ok(())
}

#[wasm_bindgen_test]
async fn a_servers_error_takes_focus_once_its_step_is_selected() -> Result {
    let (mut it, form) = at_review().await?;
    it.handle.show_errors(&FormErrors::new().field("b", "Unknown"));
    it.page.settle().await?;
    it.page.update(view(&form, &it.handle, "b")).await?;
    assert_eq!((focus(&it.page).await?, it.form.errors().await?), ("textbox B".into(), vec!["Unknown".into()]));
    Ok(())
}
