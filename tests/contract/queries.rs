use super::*;

/// A click on the first button gives each `<x-box>` a shadow root, with the markup of its `data-shadow`.
const COMPONENTS: &str = r#"
    <button onclick="(function upgrade(root) { for (const host of root.querySelectorAll('x-box')) {
        host.attachShadow({ mode: 'open' }).innerHTML = host.dataset.shadow; upgrade(host.shadowRoot) } })(document)"
    >First</button>
    <x-box id="card" data-shadow="<button onclick='this.title = 1'><slot></slot></button>
        <x-box data-shadow='<input aria-label=City><button>Deep</button>'></x-box>">Slotted</x-box>
    <x-box aria-hidden="true" data-shadow="<button>Hidden</button>"></x-box>
    <button>Last</button>"#;

async fn names(page: &impl Locate, locator: impl Into<Locator<TestElement>>) -> Result<Vec<String>> {
    page.batch(page.get_all(locator).await?.iter().map(TestElement::name)).await
}

#[contract_test]
async fn a_loader_can_search_through_shadow_roots() -> Result {
    let page = show(COMPONENTS).await?;
    page.get(by_role("button").name("First")).await?.click().await?;
    assert_eq!(names(&page, by_role("button")).await?, ["First", "Last"]);

    let deep = page.loader().through_shadow_roots();
    assert_eq!(names(&deep, by_role("button")).await?, ["First", "Slotted", "Deep", "Last"]);
    assert_eq!(names(&deep, by_role("button").ancestor("#card").or("input")).await?, ["Slotted", "City", "Deep"]);
    assert_fails(deep.get(by_role("slider")).await, ErrorKind::NotFound, &[r#"textbox "City""#]);

    let card = deep.get("#card").await?;
    let own = card.get(by_role("button").outside("x-box")).await?;
    own.click().await?;
    assert_eq!(own.attribute("title").await?.as_deref(), Some("1"));
    let city = card.get(by_label("City")).await?;
    city.fill("Lund").await?;
    assert_eq!(city.value().await?, "Lund");
    Ok(())
}

#[contract_test]
async fn a_query_of_ones_own_finds_the_elements() -> Result {
    let page = show(r#"<p><b data-test="total">12</b><b>7</b></p>"#).await?;
    let by_test_id = "(selector, root) => root.querySelectorAll(selector.replace(/@(\\w+)/, '[data-test=$1]')) // @id";
    let paragraph = page.loader().with_query(by_test_id).get("p").await?;
    assert_eq!(paragraph.get("@total").await?.text().await?, "12");
    assert_fails(page.get("@total").await, ErrorKind::Browser, &[]);

    for bad in ["7", "() => null", "() => ['text']"] {
        assert_fails(page.loader().with_query(bad).get("b").await, ErrorKind::Browser, &["a query must be"]);
    }
    assert_fails(page.loader().with_query("=>").get("b").await, ErrorKind::Browser, &[]);
    Ok(())
}
