//! Turns cases into tests.

/// Makes a module for each case, with a test for each clause.
macro_rules! contract {
    ($($input:ident: $value:ty = $case:expr;)*) => {$(
        mod $input {
            use super::*;

            fn case() -> $crate::inputs::case::Case<$value> {
                $case
            }

            $crate::inputs::clauses::clauses! {
                an_entry_gives_the_value
                errors_are_shown_tied_and_focused
                prefill_is_shown_given_back_and_not_drafted
                a_draft_brings_back_all_but_secrets_and_files
                the_review_lists_it_and_change_focuses_it
                sensitive_keeps_it_out_of_drafts_markup_and_the_review
                a_server_in_any_locale_reads_the_value
                the_handle_sets_clears_and_resets_it
                read_only_is_changed_by_code_alone
                disabled_is_shown_and_not_submitted
                hydration_keeps_the_control_and_what_was_entered
            }
        }
    )*};
}

macro_rules! clauses {
    ($($clause:ident)*) => {$(
        #[wasm_bindgen_test::wasm_bindgen_test]
        async fn $clause() -> $crate::inputs::Outcome {
            case().$clause().await
        }
    )*};
}

pub(crate) use {clauses, contract};
