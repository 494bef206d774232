use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::{AnswerError, use_answer};

use super::*;

#[derive(Debug, PartialEq)]
struct Firm {
    staff: Option<u16>,
    managers: Option<u16>,
    boss: Option<String>,
    company: Option<String>,
    vat: Option<String>,
    note: Option<String>,
}

fn firm() -> Form<Firm> {
    form!(Firm {
        Step::new("Size") => {
            staff: Input::number("Staff"),
            managers: Input::number("Managers")
                .validate(across(move |managers: &u16, answers| Some(*managers) <= answers.get(staff), "Too many")),
            boss: needed("Boss").when(move |answers| answers.get(managers).is_some()),
        },
        Step::new("Company").when(move |answers| answers.get(staff) > Some(1)) => {
            company: needed("Company"),
            vat: Input::text("VAT"),
        },
        Step::new("End").content_with(move |answers| html! { <q>{ answers.get(company) }</q> }) => {
            note: Input::text("Note").validate(required_when(move |answers| answers.get(vat).is_some(), "Explain")),
        },
    })
}

#[wasm_bindgen_test]
async fn a_hidden_step_is_neither_validated_nor_submitted_and_comes_back() -> Result {
    let it = Mounted::of(firm()).await?;
    let stepper = it.form.stepper().await?;
    assert_eq!(stepper.step_labels().await?, ["Size", "End"]);
    it.fill("Staff", "2").await?;
    it.form.next().await?;
    it.fill("Company", "Acme").await?;
    it.fill("VAT", "X1").await?;
    it.form.next().await?;
    it.form.next().await?;
    assert_eq!(
        (it.page.get("q").await?.text().await?, it.form.errors().await?),
        ("Acme".into(), vec!["Explain".into()])
    );

    click(&it.page, "tab", "Size").await?;
    it.fill("Staff", "1").await?;
    it.form.next().await?;
    assert_eq!(it.page.get("q").await?.text().await?, "");
    let firm = it.finish().await?;
    assert_eq!((firm.staff, firm.company, firm.vat), (Some(1), None, None));

    it.form.previous().await?;
    it.fill("Staff", "3").await?;
    it.form.next().await?;
    assert_eq!(it.value("Company").await?, "Acme");
    Ok(())
}

#[wasm_bindgen_test]
async fn a_field_follows_the_answers_that_it_reads() -> Result {
    let it = Mounted::of(firm()).await?;
    assert_eq!(it.form.field_labels().await?, ["Staff", "Managers"]);
    it.fill("Managers", "1").await?;
    it.fill("Boss", "Ada").await?;
    assert_eq!(it.form.errors().await?, ["Too many"]);
    it.fill("Staff", "1").await?;
    assert!(it.form.errors().await?.is_empty());

    it.form.field("Managers").await?.clear().await?;
    assert_eq!((it.form.field_labels().await?.len(), it.handle.get::<String>("boss")), (2, None));
    it.fill("Managers", "1").await?;
    assert_eq!(it.value("Boss").await?, "Ada");
    Ok(())
}

#[wasm_bindgen_test]
async fn the_app_sets_and_watches_answers_through_the_handle() -> Result {
    #[derive(PartialEq, Properties)]
    struct Props {
        handle: FormHandle,
    }
    #[component]
    fn Echo(props: &Props) -> Html {
        let staff = use_answer::<u16>(&props.handle, "staff");
        html! { <output>{ staff.map(|staff| staff.to_string()) }</output> }
    }
    let view = |handle: FormHandle, _| html! { <><Echo handle={handle.clone()} /><FormStepper<Firm> form={firm()} {handle} /></> };
    let it = Mounted::<Firm>::with(view).await?;
    it.fill("Staff", "12").await?;
    assert_eq!(it.page.get("output").await?.text().await?, "12");
    it.handle.set("staff", 5_u16).unwrap();
    it.handle.set_text("company", "Acme").unwrap();
    it.page.settle().await?;
    assert_eq!((it.value("Staff").await?, it.page.get("output").await?.text().await?), ("5".into(), "5".into()));
    assert_eq!(it.handle.set("staff", "five"), Err(AnswerError::WrongValue("staff".into())));
    assert_eq!(it.handle.clear("nobody"), Err(AnswerError::NoSuchField("nobody".into())));
    it.form.next().await?;
    assert_eq!(it.value("Company").await?, "Acme");
    it.page.unmount().await?;
    assert_eq!(it.handle.clear("staff"), Err(AnswerError::NotMounted));
    Ok(())
}
