use regex::Regex;

use super::*;

const CARDS: &str = r#"
    <section id="today">
        <div class="card urgent"><h2>Pay rent</h2><button>Done</button></div>
        <p>Later</p>
        <div class="card"><h2>Buy 12 eggs</h2><button disabled>Done</button>
            <div class="card"><h2>Find basket</h2></div>
        </div>
    </section>
    <section id="archive" hidden><div class="card"><h2>Old</h2><button>Restore</button></div></section>"#;

struct Card(TestElement);

impl Harness for Card {
    const HOST: &str = ".card";

    fn from_host(host: TestElement) -> Self {
        Self(host)
    }

    fn host(&self) -> &TestElement {
        &self.0
    }
}

impl Card {
    async fn title(&self) -> Result<String> {
        self.get(by_selector("h2").outside(Self::HOST)).await?.text().await
    }
}

async fn titles(page: &impl Locate, filter: Filter<Card>) -> Result<Vec<String>> {
    page.batch(page.get_all(filter).await?.iter().map(Card::title)).await
}

#[contract_test]
async fn filters_compose() -> Result {
    let page = show(CARDS).await?;
    assert_eq!(titles(&page, Card::filter()).await?, ["Pay rent", "Buy 12 eggs", "Find basket", "Old"]);
    assert_eq!(titles(&page, Card::filter().selector(".urgent")).await?, ["Pay rent"]);
    assert_eq!(titles(&page, Card::filter().ancestor("#archive")).await?, ["Old"]);
    assert_eq!(titles(&page, Card::filter().ancestor(".card")).await?, ["Find basket"]);
    assert_eq!(titles(&page, Card::filter().exclude_hidden().outside(".card")).await?, ["Pay rent", "Buy 12 eggs"]);
    assert_eq!(titles(&page, Card::filter().text("Find basket")).await?, ["Find basket"]);
    assert_eq!(titles(&page, Card::filter().text(Regex::new(r"\d+ eggs").unwrap())).await?, ["Buy 12 eggs"]);
    assert_eq!(titles(&page, Card::filter().text(containing("basket"))).await?, ["Buy 12 eggs", "Find basket"]);
    let open = Card::filter().matching("that is open", async |card: &Card| card.has("button:enabled").await);
    assert_eq!(titles(&page, open.clone()).await?, ["Pay rent", "Old"]);
    assert_eq!(titles(&page, open.ancestor("#today")).await?, ["Pay rent"]);
    Ok(())
}

#[contract_test]
async fn loaders_search_below_their_root() -> Result {
    let page = show(CARDS).await?;
    let archive = page.child_loader("#archive").await?;
    assert_eq!(archive.get(Card::filter()).await?.title().await?, "Old");
    assert!(archive.get_optional(".urgent").await?.is_none());
    assert!(!archive.has("#archive").await?);
    assert!(archive.document().has(".urgent").await?);
    let sections = page.child_loaders("section").await?;
    assert_eq!(sections.len(), 2);
    assert_eq!(sections[0].get_all(Card::filter()).await?.len(), 3);
    assert_eq!(page.get("#today").await?, page.get("section:first-of-type").await?);
    let urgent = page.get(".urgent").await?;
    assert_eq!(
        (urgent.closest("section").await?, urgent.closest("nav").await?),
        (Some(page.get("#today").await?), None)
    );
    assert_ne!(page.get("#today").await?, page.get("#archive").await?);
    Ok(())
}

#[contract_test]
async fn joined_locators_keep_dom_order_and_find_an_element_once() -> Result {
    let page = show(CARDS).await?;
    let cards = Card::filter().ancestor("#today").map(|_| "card");
    let found = page.get_all(by_selector("p, .urgent").map(|_| "other").or(cards)).await?;
    assert_eq!(found, ["other", "other", "card", "card"]);
    let joined = by_role("paragraph").or("#today h2");
    assert_eq!(texts(page.get_all(joined).await?).await?, ["Pay rent", "Later", "Buy 12 eggs", "Find basket"]);
    Ok(())
}

#[contract_test]
async fn a_failed_look_up_says_what_was_asked_and_what_was_there() -> Result {
    let page = show(CARDS).await?;
    assert_fails(
        page.get(by_role("button").name("Restore")).await,
        ErrorKind::NotFound,
        &[r#"role button with name "Restore""#, r#"button "Done" (another name)"#, r#"button "Restore" (hidden)"#],
    );
    assert_fails(page.get("video").await, ErrorKind::NotFound, &["`video`", r#"heading "Pay rent""#]);
    let never = Card::filter().matching("that is overdue", async |_: &Card| Ok(false));
    assert_fails(page.get(never).await, ErrorKind::NotFound, &["Card (`.card`) that is overdue", "Find basket"]);
    assert_fails(page.get(by_role("button")).await, ErrorKind::Ambiguous, &["found 2"]);
    assert_fails(page.get_optional("h2").await, ErrorKind::Ambiguous, &["found 4"]);
    assert_fails(page.has("p[").await, ErrorKind::Browser, &["p["]);
    Ok(())
}

#[contract_test]
async fn roles_leave_out_what_assistive_technology_cannot_reach() -> Result {
    let page = show(
        r#"<button>Shown</button> <button hidden>Hidden</button> <button style="visibility: hidden">Invisible</button>
        <p aria-hidden="true"><button>Muted</button></p> <p inert><button>Inert</button></p>
        <details><summary>More</summary><button>Folded</button></details>
        <span role="button">Custom</span> <button role="tab">Tab</button>"#,
    )
    .await?;
    assert_eq!(texts(page.get_all(by_role("button")).await?).await?, ["Shown", "Custom"]);
    assert_eq!(page.get_all(by_role("button").include_hidden()).await?.len(), 7);
    assert!(page.has(by_role("button").name("Hidden").include_hidden()).await?);
    Ok(())
}

#[contract_test]
async fn names_and_descriptions_follow_aria() -> Result {
    let page = show(
        r#"<label for="a">Email <span aria-hidden="true">*</span></label>
        <input class="it" id="a" type="email" aria-describedby="hint gone error">
        <p id="hint">At work</p><p id="error" hidden>Check it</p>
        <label>Plan <select class="it"><option>Free</option></select></label>
        <button class="it" aria-labelledby="hint error" aria-label="Unused">Unused</button>
        <button class="it" aria-label="Close">×</button>
        <a class="it" href="/"><img alt="Home"><div>page</div><i hidden>unused</i></a>
        <fieldset class="it"><legend>Size</legend>Unused</fieldset>
        <input class="it" type="submit" value="Send"> <textarea class="it" title="Note"></textarea>"#,
    )
    .await?;
    let named = page.get_all(".it").await?;
    assert_eq!(
        page.batch(named.iter().map(TestElement::summary)).await?,
        [
            r#"textbox "Email""#,
            r#"combobox "Plan""#,
            r#"button "At work Check it""#,
            r#"button "Close""#,
            r#"link "Home page""#,
            r#"group "Size""#,
            r#"button "Send""#,
            r#"textbox "Note""#,
        ]
    );
    let email = page.get(by_label("Email")).await?;
    assert_eq!((email.role().await?.as_deref(), email.name().await?.as_str()), (Some("textbox"), "Email"));
    assert_eq!(email.description().await?, "At work Check it");
    assert_eq!(texts(email.referenced_by("aria-describedby").await?).await?, ["At work", "Check it"]);
    Ok(())
}
