//! Skip leaves a step's answers out, which later steps may depend on.

use wasm_bindgen_test::wasm_bindgen_test;

use super::*;

#[wasm_bindgen_test]
async fn skip_passes_over_the_steps_that_only_the_skipped_answers_called_for() -> Result {
    for has_last_step in [true, false] {
        let mut builder = FormBuilder::new();
        builder.step(Step::new("Coupon").optional()).field("coupon", Input::text("Coupon"));
        builder.step(Step::new("Reason").when(|answers| answers.get::<String>("coupon").is_some()));
        builder.field("reason", needed("Reason"));
        if has_last_step {
            builder.step(Step::new("Last")).field("note", Input::text("Note"));
        }
        let mounted = mount_record(builder).await?;
        mounted.fill("Coupon", "x").await?;
        mounted.form.skip().await?;
        if has_last_step {
            assert_eq!(mounted.step().await?, "Last");
            mounted.form.next().await?;
        }
        let results = mounted.results.take();
        assert_eq!(results.len(), 1, "the form stands at {}", mounted.step().await?);
        assert_eq!(results[0].get::<String>("coupon"), None);
    }
    Ok(())
}
