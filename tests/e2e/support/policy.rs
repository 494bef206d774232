use std::{
    path::PathBuf,
    sync::{Arc, Mutex},
};

use axum::{
    Router,
    http::{Uri, header::CONTENT_SECURITY_POLICY},
    routing::post,
};
use serde_json::Value;
use yew_form_stepper::harness::{Locate, Result};

use super::{
    Page,
    server::{file, serve_routes},
};

/// The policy that every page of the demo has to run under.
pub const STRICT_POLICY: &str =
    "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; require-trusted-types-for 'script'";

/// A folder that is served with a Content Security Policy, and the violations that browsers have reported to it.
pub struct SiteUnderPolicy {
    pub origin: String,
    reports: Arc<Mutex<Vec<Value>>>,
}

impl SiteUnderPolicy {
    pub fn serve(folder: PathBuf, policy: &str) -> Self {
        let reports = Arc::<Mutex<Vec<Value>>>::default();
        let received = reports.clone();
        let record = move |body: String| {
            let report: Value = serde_json::from_str(&body).expect("a report in JSON");
            received.lock().unwrap().push(report["csp-report"].clone());
            std::future::ready(())
        };
        let header = [(CONTENT_SECURITY_POLICY, format!("{policy}; report-uri /violations"))];
        let files = move |uri: Uri| std::future::ready((header.clone(), file(&folder, uri.path())));
        Self { origin: serve_routes(Router::new().route("/violations", post(record)).fallback(files)), reports }
    }

    /// Takes the reports so far. It first breaks the policy itself and waits for that report, which shows that the
    /// policy is in force and that the reports before it have had time to arrive.
    pub async fn take_violations(&self, page: &Page) -> Result<Vec<Value>> {
        let is_own =
            |report: &Value| report["violated-directive"].as_str().is_some_and(|it| it.starts_with("frame-src"));
        page.execute(
            "document.head.append(Object.assign(document.createElement('iframe'), { src: 'data:,' }))",
            vec![],
        )
        .await?;
        page.wait_for("the test's own violation", async || Ok(self.reports.lock().unwrap().iter().any(is_own))).await?;
        Ok(self.reports.lock().unwrap().drain(..).filter(|report| !is_own(report)).collect())
    }

    /// Fails the test if the page has broken the policy.
    pub async fn assert_no_violation(&self, page: &Page) -> Result {
        let violations = self.take_violations(page).await?;
        assert!(violations.is_empty(), "{:#}", Value::from(violations));
        Ok(())
    }
}
