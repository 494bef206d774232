//! A step for each row.

use wasm_bindgen_test::wasm_bindgen_test;

use super::*;

#[derive(Clone, Debug, PartialEq)]
struct Child {
    name: String,
    bus: Option<bool>,
    school: String,
}

#[derive(Debug, PartialEq)]
struct Family {
    children: Vec<Child>,
}

fn family() -> Form<Family> {
    form!(Family {
        Step::new("Children") => {
            children: Input::repeat("Children", "Child", fields!(Child {
                name: needed("Name"),
                Step::new("School").title_with(move |answers| answers.get(name)) => {
                    school: needed("School").label_with(move |answers| Some(format!("School for {}", answers.get(name)?))),
                    bus: Input::radio_group("Bus", options![true => "Yes", false => "No"]),
                },
            }))
            .reorderable(),
        },
        Step::review("Review"),
    })
}

fn child(name: &str, bus: bool) -> Child {
    Child { name: name.into(), bus: Some(bus), school: format!("{name} High") }
}

async fn steps(it: &Mounted<Family>) -> Result<Vec<String>> {
    it.form.stepper().await?.step_labels().await
}

async fn add(it: &Mounted<Family>, name: &str) -> Result {
    it.form.field("Children").await?.add_row().await?.field("Name").await?.fill(name).await
}

#[wasm_bindgen_test]
async fn each_row_has_a_step_with_its_name_whose_answers_join_the_row() -> Result {
    let it = Mounted::of(family()).await?;
    add(&it, "Ann").await?;
    add(&it, "").await?;
    assert_eq!(steps(&it).await?, ["Children", "Ann", "School", "Review"]);
    it.page.press("Bo").await?;
    for name in ["Ann", "Bo"] {
        it.form.next().await?;
        it.form.next().await?;
        assert_eq!((it.step().await?, focus(&it.page).await?), (name.into(), format!("textbox School for {name}")));
        it.page.press(&*format!("{name} High")).await?;
        it.form.field("Bus").await?.choose("Yes").await?;
    }
    it.form.next().await?;
    assert_eq!(it.review().await?[1..4], ["Child 2, Name = Bo", "School for Ann = Ann High", "Bus = Yes"]);
    click(&it.page, "button", "Change Child 1, School for Ann").await?;
    assert_eq!((it.step().await?, focus(&it.page).await?), ("Ann".into(), "textbox School for Ann".into()));
    it.form.next().await?;
    assert_eq!(it.finish().await?.children, [child("Ann", true), child("Bo", true)]);
    Ok(())
}

#[wasm_bindgen_test]
async fn steps_move_and_go_with_their_rows_and_a_new_one_must_be_visited() -> Result {
    let value = Family { children: vec![child("Ann", true), child("Bo", false), child("Cy", true)] };
    let it = Mounted::of(family().prefill(&value)).await?;
    let stepper = it.form.stepper().await?;
    for step in ["Ann", "Bo", "Children"] {
        stepper.step(step).await?.select().await?;
    }
    let rows = it.form.field("Children").await?.rows().await?;
    rows[2].remove().await?;
    rows[1].move_up().await?;
    add(&it, "Di").await?;
    assert_eq!(steps(&it).await?, ["Children", "Bo", "Ann", "Di", "Review"]);
    assert!(stepper.step("Review").await?.is_locked().await?);
    for (step, path, bus) in [("Bo", "children.0.school", "No"), ("Ann", "children.1.school", "Yes")] {
        stepper.step(step).await?.select().await?;
        let school = it.form.fields().await?[0].control().await?;
        assert_eq!(
            (school.attribute("name").await?.unwrap(), school.value().await?),
            (path.into(), format!("{step} High"))
        );
        assert_eq!(it.form.field("Bus").await?.chosen().await?, [bus]);
    }

    it.handle.show_errors(&FormErrors::new().field("children.0.school", "Closed"));
    it.page.settle().await?;
    assert_eq!(focus(&it.page).await?, "textbox School for Bo");
    it.handle.stepper().reset();
    it.page.settle().await?;
    stepper.step("Review").await?.select().await?;
    assert_eq!(it.finish().await?, value);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_row_that_goes_while_its_step_is_open_leaves_the_form_on_another_step() -> Result {
    let it = Mounted::of(family().prefill(&Family { children: vec![child("Ann", true)] })).await?;
    it.form.next().await?;
    it.form.fields().await?[0].control().await?.focus().await?;
    it.handle.clear("children").unwrap();
    it.page.settle().await?;
    assert_eq!(
        (steps(&it).await?, focus(&it.page).await?),
        (vec!["Children".into(), "Review".into()], "tabpanel Review".into())
    );
    Ok(())
}

#[cfg(feature = "json")]
#[wasm_bindgen_test]
async fn a_draft_opens_on_the_same_rows_step_after_a_row_before_it_was_removed() -> Result {
    let store = crate::production::drafts::Memory::default();
    let it = Mounted::of(family().draft(store.draft())).await?;
    for name in ["Ann", "Bo", "Cy"] {
        add(&it, name).await?;
    }
    click(&it.page, "button", "Remove Child 1").await?;
    it.form.next().await?;
    it.fill("School for Bo", "Bo High").await?;
    it.form.next().await?;
    it.fill("School for Cy", "Cy H").await?;
    drop(it);
    assert_eq!(store.json()["step"], "children.2.school");

    let it = Mounted::of(family().draft(store.draft())).await?;
    it.page.wait_for("the draft's step", async || Ok(it.step().await? == "Cy")).await?;
    assert_eq!(it.value("School for Cy").await?, "Cy H");
    Ok(())
}

#[wasm_bindgen_test]
async fn the_summary_says_which_row_an_error_is_in() -> Result {
    let it = Mounted::of(family().error_summary()).await?;
    add(&it, "").await?;
    add(&it, "").await?;
    it.form.next().await?;
    click(&it.page, "link", "Child 2, Name: Enter Name").await?;
    assert_eq!(it.page.focused().await?.attribute("name").await?.unwrap(), "children.1.name");
    Ok(())
}
