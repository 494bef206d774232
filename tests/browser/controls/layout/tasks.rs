//! Task lists.

use super::*;
use crate::production::drafts::Memory;

#[derive(Clone, Debug, PartialEq)]
struct Child {
    name: String,
    school: String,
}

#[derive(Clone, Debug, PartialEq)]
struct Claim {
    name: String,
    town: String,
    children: Vec<Child>,
    remark: Option<String>,
}

fn claim() -> Form<Claim> {
    let child = fields!(Child { name: needed("Child’s name"), Step::new("School") => { school: needed("School") } });
    form!(Claim {
        Step::new("About you").note("Name and town") => { name: needed("Name") },
        Step::exit("You cannot apply", move |answers| answers.get(name).as_deref() == Some("Nobody")),
        Step::new("Address").same_task() => { town: needed("Town") },
        Step::new("Children") => { children: Input::repeat("Children", "Child", child) },
        Step::new("Remarks").optional() => { remark: Input::text("Remark") },
        Step::task_list("Your claim"),
        Step::review("Review"),
    })
}

impl<T: 'static> Mounted<T> {
    fn open_step(&self) -> AttrValue {
        self.handle.stepper().label()
    }

    async fn states(&self) -> Result<Vec<String>> {
        let mut states = Vec::new();
        for task in self.form.tasks().await? {
            states.push(task.state().await?);
        }
        Ok(states)
    }

    /// Presses a button, and gives the step that is then open.
    async fn go(&self, button: &str) -> Result<AttrValue> {
        click(&self.page, "button", button).await?;
        Ok(self.open_step())
    }

    async fn do_about_you(&self) -> Result<AttrValue> {
        self.go("About you").await?;
        self.fill("Name", "Ann").await?;
        assert_eq!(self.go("Continue").await?, "Address");
        self.fill("Town", "Ely").await?;
        self.go("Continue").await
    }
}

#[wasm_bindgen_test]
async fn the_form_opens_at_the_list_and_tasks_are_done_in_any_order() -> Result {
    let it = Mounted::of(claim()).await?;
    assert_eq!(it.open_step(), "Your claim");
    assert_eq!(it.states().await?, ["Not started", "Not started", "Optional"]);
    assert!(!it.page.has(by_role("tablist")).await? && !it.page.has(by_role("button").name("Back")).await?);
    assert!(!it.form.host().text().await?.contains("Step "), "tasks have no numbers");
    assert_eq!(
        it.page.get(by_role("button").name("About you")).await?.description().await?,
        "Not started Name and town"
    );

    it.form.task("Children").await?.open().await?;
    assert_eq!(focus(&it.page).await?, "group Children");
    it.form.field("Children").await?.add_row().await?.field("Child’s name").await?.fill("Bo").await?;
    assert_eq!(it.go("Continue").await?, "School");
    assert_eq!((it.go("Continue").await?, it.form.errors().await?), ("School".into(), vec!["Enter School".into()]));
    it.fill("School", "Hill").await?;
    assert_eq!((it.go("Continue").await?, focus(&it.page).await?), ("Your claim".into(), "group Your claim".into()));
    assert_eq!(it.states().await?, ["Not started", "Completed", "Optional"]);
    assert_eq!(it.page.get(".yfs-task-count").await?.text().await?, "Completed: 1 of 2");

    assert_eq!(it.do_about_you().await?, "Your claim");
    assert_eq!(it.go("Continue").await?, "Review");
    let children = vec![Child { name: "Bo".into(), school: "Hill".into() }];
    assert_eq!(it.finish().await?, Claim { name: "Ann".into(), town: "Ely".into(), children, remark: None });
    Ok(())
}

#[wasm_bindgen_test]
async fn back_puts_a_task_aside_and_the_list_leads_to_where_it_was_left() -> Result {
    let it = Mounted::of(claim()).await?;
    it.go("Children").await?;
    assert_eq!(it.go("Back").await?, "Your claim");
    assert_eq!(it.go("Continue").await?, "About you");
    it.fill("Name", "Ann").await?;
    it.go("Continue").await?;
    assert_eq!([it.go("Back").await?, it.go("Back").await?], ["About you", "Your claim"]);
    assert_eq!(it.states().await?, ["In progress", "Not started", "Optional"]);
    assert_eq!(it.go("About you").await?, "Address");
    Ok(())
}

#[wasm_bindgen_test]
async fn a_task_can_be_skipped_and_one_that_is_spoilt_says_so() -> Result {
    let it = Mounted::of(claim()).await?;
    it.do_about_you().await?;
    it.go("Remarks").await?;
    it.fill("Remark", "Left out").await?;
    assert_eq!(it.go("Skip").await?, "Your claim");
    it.go("Remarks").await?;
    it.go("Back").await?;
    assert_eq!(it.go("About you").await?, "About you");
    it.form.field("Name").await?.clear().await?;
    it.go("Back").await?;
    assert_eq!(it.states().await?, ["Has errors", "Not started", "Skipped"]);
    Ok(())
}

#[wasm_bindgen_test]
async fn an_exit_ends_the_task_and_a_reset_returns_to_the_list() -> Result {
    let it = Mounted::of(claim()).await?;
    it.go("About you").await?;
    it.fill("Name", "Nobody").await?;
    assert_eq!([it.go("Continue").await?, it.go("Back").await?], ["You cannot apply", "About you"]);
    it.handle.stepper().reset();
    it.page.settle().await?;
    assert_eq!((it.open_step(), it.states().await?[0].as_str()), ("Your claim".into(), "Not started"));
    Ok(())
}

#[wasm_bindgen_test]
async fn a_draft_brings_back_each_state_and_change_returns_to_the_review() -> Result {
    let memory = Memory::default();
    let it = Mounted::of(claim().draft(memory.draft())).await?;
    it.go("Children").await?;
    it.go("Continue").await?;
    it.go("About you").await?;
    it.fill("Name", "Ann").await?;
    it.go("Back").await?;
    it.page.unmount().await?;
    let it = Mounted::of(claim().draft(memory.draft())).await?;
    assert_eq!(it.open_step(), "Your claim");
    assert_eq!(it.states().await?, ["In progress", "Completed", "Optional"]);
    it.do_about_you().await?;
    it.go("Continue").await?;
    assert_eq!(it.go("Change Name").await?, "About you");
    it.form.field("Name").await?.clear().await?;
    assert_eq!(it.go("Continue").await?, "About you");
    it.fill("Name", "Anne").await?;
    assert_eq!(it.go("Continue").await?, "Review");
    Ok(())
}

#[wasm_bindgen_test]
async fn a_prefilled_form_is_complete_and_in_an_empty_one_later_steps_are_shut() -> Result {
    let done = Claim { name: "Ann".into(), town: "Ely".into(), children: vec![], remark: None };
    let it = Mounted::of(claim().prefill(&done)).await?;
    assert_eq!(
        (it.open_step(), it.states().await?),
        ("Your claim".into(), ["Completed", "Completed", "Skipped"].map(String::from).into())
    );
    it.page.unmount().await?;
    let it = Mounted::of(claim()).await?;
    for shut in ["review", "town"] {
        it.handle.stepper().go_to(shut);
        it.page.settle().await?;
        assert_eq!(it.open_step(), "Your claim");
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn continue_waits_for_a_check_and_the_list_sends_the_form_when_nothing_follows_it() -> Result {
    let server = Server::<String, Verdict>::new();
    let asked = server.clone();
    let mut builder = FormBuilder::new();
    builder
        .step(Step::new("User"))
        .field("user", Input::text("User").validate(background(move |name: String, _| asked.ask(name))));
    builder.step(Step::task_list("Tasks"));
    let it = mount_record(builder).await?;
    it.go("Continue").await?;
    it.fill("User", "ann").await?;
    assert_eq!(it.go("Continue").await?, "User");
    server.wait_for_questions(&it.page, 1).await?;
    server.reply(&it.page, Verdict::Valid).await?;
    assert_eq!(it.open_step(), "Tasks");
    it.go("Submit").await?;
    assert_eq!(it.results.take().len(), 1);
    Ok(())
}

#[wasm_bindgen_test]
async fn back_from_a_change_ends_the_way_back_to_the_review() -> Result {
    let done = Claim { name: "Ann".into(), town: "Ely".into(), children: vec![], remark: None };
    let it = Mounted::of(claim().prefill(&done)).await?;
    it.go("Continue").await?;
    it.go("Change Name").await?;
    assert_eq!(it.go("Back").await?, "Your claim");
    it.go("About you").await?;
    assert_eq!(it.go("Continue").await?, "Address");
    Ok(())
}

#[wasm_bindgen_test]
async fn the_review_leaves_out_a_task_that_was_never_begun_and_a_draft_reopens_at_a_lost_secret() -> Result {
    let (memory, mut builder) = (Memory::default(), FormBuilder::new());
    builder.step(Step::new("Bank")).field("account", needed("Account").sensitive());
    builder.step(Step::new("Extras").optional()).field("news", Input::checkbox("News"));
    builder.step(Step::task_list("Tasks")).step(Step::review("Review"));
    let form = builder.build().unwrap().draft(memory.draft());
    let it = Mounted::of(form.clone()).await?;
    it.go("Bank").await?;
    it.fill("Account", "1234").await?;
    assert_eq!([it.go("Continue").await?, it.go("Continue").await?], ["Tasks", "Review"]);
    assert_eq!(it.review().await?[1], "News = Not answered");
    it.go("Change News").await?;
    it.go("Continue").await?;
    assert_eq!(it.review().await?[1], "News = No");
    it.page.unmount().await?;
    assert_eq!(Mounted::of(form).await?.open_step(), "Bank");
    Ok(())
}
