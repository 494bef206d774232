//! A select starts on the option that the form gave it, and on no other.

use wasm_bindgen_test::wasm_bindgen_test;

use super::*;

#[derive(Clone, Debug, PartialEq)]
struct Picks {
    plain: Option<u8>,
    searchable: Option<u8>,
}

/// With these rules on the page, WebKit chooses an option of its own while Yew inserts them.
const CSS: &str =
    concat!(include_str!("../../../themes/base.css"), include_str!("../../../themes/controls/options.css"));

#[wasm_bindgen_test]
async fn the_browsers_own_choice_never_becomes_the_answer() -> Result {
    let styles = Fixture::mount(html! { <><style>{ CSS }</style><p>{ "Styled" }</p></> }).await?;
    styles.get("p").await?.dimensions().await?;
    let options = || options![1_u8 => "One", 2_u8 => "Two", 3_u8 => "Three", 4_u8 => "Four"];
    for start in [None, Some(1), Some(4)] {
        let picks = Picks { plain: start, searchable: start };
        let form = form!(Picks {
            Step::new("") => {
                plain: Input::select("Plain", options()),
                searchable: Input::select("Searchable", options()).searchable(),
            },
        })
        .prefill(&picks);
        assert_eq!(Mounted::of(form).await?.finish().await?, picks);
    }
    Ok(())
}
