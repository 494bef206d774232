//! A text area shows all of its answer on paper.

use serde_json::json;

use super::*;
use crate::support::Engine;

/// Notes how much of the answer is cut off while the page is laid out for paper.
const WATCH: &str = "const area = document.querySelector('textarea');
    window.measure = () => window.cutOff = area.scrollHeight - area.clientHeight;
    window.paper = matchMedia('print');
    paper.addEventListener('change', () => paper.matches && measure())";

#[tokio::test]
async fn a_text_area_grows_to_its_answer_in_print_and_shrinks_afterwards() -> Result {
    let lines: String = (1..=12).map(|line| format!("Line {line}\n")).collect();
    let answer = format!("{lines}{}The end.", "Past the mill and left at the oak. ".repeat(40));
    for themed in [true, false] {
        let (page, _) = open_styled("delivery", themed).await?;
        let area = page.get(by_role("textbox").name("Directions")).await?;
        area.set_value(&answer).await?;
        let height = area.dimensions().await?.height;
        page.execute(WATCH, vec![]).await?;
        assert!(page.execute("return measure()", vec![]).await?.as_i64() > Some(100));

        if Engine::current() == Engine::Chromium {
            let pdf = page.client().print(Default::default()).await?;
            let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("target/screenshots");
            std::fs::create_dir_all(&folder).unwrap();
            std::fs::write(folder.join(if themed { "print.pdf" } else { "print-unstyled.pdf" }), pdf).unwrap();
        } else {
            // The other engines let no script see their print layout, so they get only its events.
            let print = "dispatchEvent(new Event('beforeprint')); measure(); dispatchEvent(new Event('afterprint'))";
            page.execute(print, vec![]).await?;
        }
        assert_eq!(page.execute("return cutOff", vec![]).await?, json!(0), "themed: {themed}");
        assert_eq!(area.dimensions().await?.height, height);
    }
    Ok(())
}
