use super::*;
use crate::support::Engine;

/// A page may add its step to the query as soon as it has started.
async fn until_at(page: &Page, query: &str) -> Result {
    let is_there = |found: &str| found.split('&').next() == Some(query);
    page.wait_for(query, async || Ok(page.client().current_url().await?.query().is_some_and(is_there))).await
}

/// The menu leaves the page during the click, and the browser has to follow its link all the same.
#[tokio::test]
async fn the_browser_follows_a_link_here_or_in_a_new_tab() -> Result {
    let page = Page::open("menus").await?;
    button(&page, "Account").await?.focus().await?;
    walk(&page, &[(Key::Space, "Profile", &["Account"]), (Key::Enter, "Account", &[])]).await?;
    button(&page, "Go to").await?.focus().await?;
    walk(&page, &[(Key::Enter, "Registration", &["Go to"])]).await?;
    page.screenshot("menus-links").await?;

    // When a router takes the click, the rest of the key press must not reach the button and open the menu again.
    page.execute("addEventListener('click', (click) => click.preventDefault(), { once: true })", vec![]).await?;
    walk(&page, &[(Key::Enter, "Go to", &[]), (Key::ArrowUp, "Icons", &["Go to"])]).await?;

    // WebKitGTK's driver has no working middle button.
    if Engine::current() != Engine::WebKit {
        let (client, own) = (page.client(), page.client().window().await?);
        item(&page, "Checkout").await?.middle_click().await?;
        page.wait_for("a new tab", async || Ok(client.windows().await?.len() == 2)).await?;
        client.switch_to_window(client.windows().await?.into_iter().find(|tab| *tab != own).unwrap()).await?;
        let arrived = until_at(&page, "page=checkout").await;
        client.close_window().await?;
        client.switch_to_window(own).await?;
        arrived?;
    }
    item(&page, "Registration").await?.send_keys(Key::Enter).await?;
    until_at(&page, "page=signup").await
}
