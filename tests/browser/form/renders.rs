use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::Indicator;

use super::*;

#[wasm_bindgen_test]
async fn a_keystroke_renders_its_own_field_and_those_that_depend_on_it() -> Result {
    let renders = Log::new();
    let counted = |label: &'static str| {
        let renders = renders.clone();
        needed(label).control(move |control| {
            renders.push(label);
            let oninput = control
                .on_input
                .reform(|event: InputEvent| event.target_unchecked_into::<web_sys::HtmlInputElement>().value());
            html! { <input id={control.id} value={control.text} {oninput} /> }
        })
    };
    let mut builder = FormBuilder::new();
    builder.step(Step::new("One")).field("a", counted("A")).field("b", counted("B")).field("plain", needed("Plain"));
    builder.field("c", counted("C").when(|answers| answers.get::<String>("a").is_some_and(|a| a.len() > 1)));
    builder.step(Step::new("Two")).field("d", counted("D"));
    let headers = renders.clone();
    let options = StepperOptions::new().indicator(Indicator::Number, move |_| {
        headers.push("header");
        Html::default()
    });
    let form = builder.build().unwrap();
    let it = Mounted::<Record>::with(|_, _| html! { <FormStepper<Record> {form} {options} /> }).await?;
    renders.take();
    it.fill("A", "x").await?;
    assert_eq!(renders.take(), ["A"], "a first change to the step is no news to the headers");

    it.page.press("y").await?;
    assert_eq!(renders.take().iter().copied().collect::<std::collections::BTreeSet<_>>(), ["A", "C"].into());
    it.page.press("z").await?;
    assert_eq!(renders.take(), ["A"]);
    it.fill("Plain", "typed").await?;
    assert_eq!(renders.take(), [""; 0]);

    it.fill("B", "x").await?;
    it.form.field("C").await?.control().await?.focus().await?;
    renders.take();
    it.page.press("x").await?;
    let fields: Vec<_> = renders.take().into_iter().filter(|part| *part != "header").collect();
    assert_eq!(fields, ["C"], "the step becoming valid renders the headers and no other field");
    it.form.next().await?;
    it.form.previous().await?;
    assert_eq!(renders.take().into_iter().filter(|part| *part != "header").collect::<Vec<_>>(), ["D"]);
    Ok(())
}
