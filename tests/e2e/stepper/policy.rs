//! A content security policy that forbids `style` attributes.

use super::*;

#[tokio::test]
async fn hidden_labels_and_the_transition_need_no_style_attribute() -> Result {
    for themed in [true, false] {
        let page = Page::open("steps").await?;
        let forbid =
            "for (const link of document.querySelectorAll('link[href^=themes]')) link.disabled = !arguments[0];
            window.violations = [];
            addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective));
            const policy = document.createElement('meta');
            policy.httpEquiv = 'Content-Security-Policy';
            policy.content = `style-src 'self'`;
            document.head.append(policy)";
        page.execute(forbid, vec![json!(themed)]).await?;
        change_setting(&page, "content", "indicator").await?;
        change_setting(&page, "duration", "400").await?;
        button(&page, "Next").await?.click().await?;

        let label = tab(&page, "Two").await?.get(".yfs-header-text").await?;
        assert!(label.dimensions().await?.width <= 1.0, "themed: {themed}");
        assert_eq!(page.get(".yfs-stepper").await?.css_value("--yfs-duration").await?, "400ms");
        change_setting(&page, "content", "both").await?;
        assert!(label.dimensions().await?.width > 10.0, "themed: {themed}");
        assert_eq!(page.execute("return violations", vec![]).await?, json!([]));
    }
    Ok(())
}
