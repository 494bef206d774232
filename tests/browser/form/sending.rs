use wasm_bindgen_test::wasm_bindgen_test;

use super::*;

#[derive(Debug, PartialEq)]
struct Order {
    name: String,
    business: bool,
    company: Option<String>,
    voucher: Option<String>,
    pin: Option<String>,
}

type Shop = Server<Order, std::result::Result<(), FormErrors>>;

/// An order form that is filled in and stands on its review.
async fn at_review() -> Result<(Mounted<Order>, Shop)> {
    let form = form!(Order {
        Step::new("Customer") => { name: needed("Name"), business: Input::checkbox("Business") },
        Step::new("Company").when(move |answers| answers.get(business) == Some(true)) => { company: needed("Company") },
        Step::new("Payment") => { voucher: Input::text("Voucher"), pin: Input::password("PIN") },
        Step::review("Review") => {},
    });
    let shop = Shop::new();
    let asked = shop.clone();
    let on_submit = Submit::new(move |order| asked.ask(order));
    let it =
        Mounted::with(|handle, on_complete| html! { <FormStepper<Order> {form} {handle} {on_submit} {on_complete} /> })
            .await?;
    it.fill("Name", "<i>Ada</i>").await?;
    it.form.next().await?;
    it.fill("PIN", "4711").await?;
    it.form.next().await?;
    Ok((it, shop))
}

async fn listed(it: &Mounted<Order>) -> Result<Vec<String>> {
    let cells = it.page.get_all(".yfs-review-label, .yfs-review-value").await?;
    it.page.batch(cells.iter().map(|cell| cell.text_excluding("[aria-hidden]"))).await
}

#[wasm_bindgen_test]
async fn a_form_is_busy_while_it_is_sent_and_is_sent_once() -> Result {
    let (it, shop) = at_review().await?;
    it.form.next().await?;
    it.form.next().await?;
    it.form.previous().await?;
    assert_eq!((shop.waiting(), it.step().await?, it.results.take()), (1, "Review".into(), vec![]));
    assert!(it.form.stepper().await?.is_busy().await?);
    let sent = shop.reply(&it.page, Ok(())).await?;
    assert_eq!(it.results.take(), [sent]);
    assert!(it.form.stepper().await?.is_finished().await?);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_servers_field_error_opens_its_step_and_holds_until_the_answer_changes() -> Result {
    let (it, shop) = at_review().await?;
    it.form.next().await?;
    shop.reply(&it.page, Err(FormErrors::new().field("voucher", "Expired").field("name", "Unknown"))).await?;
    assert_eq!((focus(&it.page).await?, it.form.errors().await?), ("textbox Name".into(), vec!["Unknown".into()]));
    assert_eq!(it.form.stepper().await?.step("Payment").await?.state().await?, "error");
    it.form.next().await?;
    assert_eq!(it.step().await?, "Customer");
    it.fill("Name", "Ada").await?;
    it.form.next().await?;
    assert_eq!((it.form.errors().await?, it.value("PIN").await?), (vec!["Expired".into()], "4711".into()));

    it.fill("PIN", "4712").await?;
    it.form.next().await?;
    assert_eq!(it.step().await?, "Review", "another answer may have been the cause, so the server is asked again");
    Ok(())
}

#[wasm_bindgen_test]
async fn an_error_that_no_field_can_show_is_an_alert_and_the_form_can_be_sent_again() -> Result {
    let (it, shop) = at_review().await?;
    it.form.next().await?;
    let errors = FormErrors::new().form("Shop closed.").field("company", "Hidden.").field("nobody", "Unknown.");
    let first = shop.reply(&it.page, Err(errors)).await?;
    assert_eq!(it.page.get(by_role("alert")).await?.text().await?, "Shop closed. Hidden. Unknown.");
    it.form.next().await?;
    assert_eq!(shop.reply(&it.page, Ok(())).await?, first);
    assert!(!it.page.has(by_role("alert")).await?);
    Ok(())
}

#[wasm_bindgen_test]
async fn the_review_masks_secrets_and_change_returns_to_it_by_way_of_any_new_step() -> Result {
    let (it, _) = at_review().await?;
    assert_eq!(
        listed(&it).await?,
        ["Name", "<i>Ada</i>", "Business", "No", "Voucher", "Not answered", "PIN", "Hidden"]
    );
    click(&it.page, "button", "Change Name").await?;
    assert_eq!(focus(&it.page).await?, "textbox Name");
    it.form.field("Name").await?.clear().await?;
    it.form.next().await?;
    assert_eq!(it.form.errors().await?, ["Enter Name"]);
    it.fill("Name", "Bo").await?;
    it.form.next().await?;
    assert_eq!((focus(&it.page).await?, listed(&it).await?[1].clone()), ("tabpanel Review".into(), "Bo".into()));

    click(&it.page, "button", "Change Business").await?;
    it.page.press([Key::Space, Key::Enter]).await?;
    it.fill("Company", "Acme").await?;
    it.form.next().await?;
    assert_eq!(listed(&it).await?[3..6], ["Yes", "Company", "Acme"]);
    click(&it.page, "tab", "Customer").await?;
    it.form.next().await?;
    assert_eq!(it.step().await?, "Company", "without Change, Next goes one step");
    Ok(())
}

#[wasm_bindgen_test]
async fn an_objection_to_an_answer_that_has_changed_since_is_dropped() -> Result {
    let mut builder = FormBuilder::new();
    builder.step(Step::new("")).field("user", needed("User")).field("city", needed("City"));
    let (form, server) = (builder.build().unwrap(), Server::new());
    let asked = server.clone();
    let on_submit = Submit::new(move |_: Record| asked.ask(()));
    let it = Mounted::<Record>::with(|_, _| html! { <FormStepper<Record> {form} {on_submit} /> }).await?;
    it.fill("User", "taken").await?;
    it.fill("City", "Atlantis").await?;
    it.form.next().await?;
    it.fill("User", "fresh").await?;
    server.reply(&it.page, Err(FormErrors::new().field("user", "Taken").field("city", "Unknown"))).await?;
    assert_eq!(it.form.errors().await?, ["Unknown"]);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_double_click_that_opens_the_review_neither_sends_nor_leaves_it() -> Result {
    for second in ["[type=submit]", ".yfs-review button"] {
        let (it, shop) = at_review().await?;
        it.form.previous().await?;
        crate::support::double_click(&it.page, "[type=submit]", second).await?;
        assert_eq!((it.step().await?, shop.waiting()), ("Review".into(), 0), "{second}");
    }
    Ok(())
}
