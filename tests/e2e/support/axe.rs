use std::{env, fs, path::PathBuf};

use yew_form_stepper::harness::Result;

use super::Page;

const RUN: &str = "return axe.run().then(({ violations }) => violations.map(({ id, help, nodes }) =>
    `${id}: ${help}` + nodes.map((node) => `\\n  ${node.html}\\n    ${node.failureSummary}`).join('')))";

impl Page {
    /// What axe-core finds wrong with the page as it stands, under its default rules: one entry for each broken rule.
    pub async fn axe_violations(&self) -> Result<Vec<String>> {
        // Contrast is measured wrongly in the middle of a fade.
        self.finish_animations().await?;
        if self.execute("return 'axe' in window", vec![]).await? == false {
            self.execute(&source(), vec![]).await?;
        }
        Ok(serde_json::from_value(self.execute(RUN, vec![]).await?).expect("a list of violations"))
    }

    /// Fails the test if axe-core finds a violation.
    pub async fn assert_accessible(&self) -> Result {
        let violations = self.axe_violations().await?;
        assert!(violations.is_empty(), "axe-core found violations:\n{}", violations.join("\n"));
        Ok(())
    }
}

fn source() -> String {
    let in_home = || env::home_dir().unwrap_or_default().join(".cache");
    let cache = env::var_os("XDG_CACHE_HOME").filter(|path| !path.is_empty()).map_or_else(in_home, PathBuf::from);
    let path = cache.join("yew-form-stepper/node/node_modules/axe-core/axe.min.js");
    fs::read_to_string(&path).unwrap_or_else(|error| panic!("{}: {error}; scripts/test installs it", path.display()))
}
