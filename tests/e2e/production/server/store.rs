//! All that a server knows between requests is in the store.

use yew_form_stepper::harness::Result;

use super::super::walk::fill;
use super::super::{field, press, until_refused};
use super::visit::{Scripts, Visit};

const TAKEN: &str = "This address is already registered";

async fn go_to_the_last_button(visit: &Visit) -> Result {
    fill(&visit.page, &[("Name", "Ada"), ("Email", "ada@example.com")]).await?;
    visit.next("Tickets").await?;
    visit.choose("Ticket", "Standard").await
}

async fn register(visit: &Visit) -> Result {
    assert_eq!(visit.finish("Register", "See you there, Ada.").await?["email"], "ada@example.com");
    assert_eq!(visit.rows_added(), 1);
    Ok(())
}

#[tokio::test]
async fn a_restart_between_steps_loses_nothing() -> Result {
    let mut visit = Visit::open("/", Scripts::Off).await?;
    go_to_the_last_button(&visit).await?;
    visit.servers.clear();
    visit.add_server();
    register(&visit).await
}

#[tokio::test]
async fn two_servers_take_turns_and_both_know_who_has_registered() -> Result {
    let mut visit = Visit::open("/", Scripts::Off).await?;
    visit.add_server();
    go_to_the_last_button(&visit).await?;
    // A step is a post and a page, so one more request gives the next post to the other server.
    visit.page.client().refresh().await?;
    visit.choose("Ticket", "Standard").await?;
    register(&visit).await?;

    visit.page.client().delete_all_cookies().await?;
    visit.page.client().goto(&visit.origin).await?;
    go_to_the_last_button(&visit).await?;
    visit.post("Register").await?;
    assert!(field(&visit.page, "Email").await?.description().await?.contains(TAKEN));
    assert_eq!(visit.rows_added(), 1);
    Ok(())
}

#[tokio::test]
async fn a_post_that_reaches_two_servers_at_once_registers_once() -> Result {
    let mut visit = Visit::open("/", Scripts::Off).await?;
    visit.add_server();
    go_to_the_last_button(&visit).await?;
    visit.proxy.traffic().doubles_posts = true;
    register(&visit).await?;
    let replies = visit.proxy.traffic().doubled_replies.clone();
    assert_eq!(replies, [r#"303 Some("?sent")"#; 2]);
    Ok(())
}

#[tokio::test]
async fn the_servers_objection_opens_its_field_in_the_app() -> Result {
    let visit = Visit::open("/", Scripts::On).await?;
    go_to_the_last_button(&visit).await?;
    register(&visit).await?;

    visit.page.client().goto(&visit.origin).await?;
    visit.until_taken_over().await?;
    go_to_the_last_button(&visit).await?;
    press(&visit.page, "Register").await?;
    until_refused(&visit.page, "Email", TAKEN).await
}
