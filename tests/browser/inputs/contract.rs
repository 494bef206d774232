//! The clauses of the contract. Each is run for every case in the table.

use std::fmt::Debug;

use yew_form_stepper::answer::Locale;
use yew_form_stepper::harness::*;
use yew_form_stepper::{Form, OutgoingSubmission, Record, Submission};

use super::case::{Case, KEY, LABEL, MISSING, NEIGHBOUR};
use super::page::{Page, Store};
use super::{Outcome, expect};

impl<V: Clone + Debug + PartialEq + 'static> Case<V> {
    pub async fn an_entry_gives_the_value(&self) -> Outcome {
        let page = Page::mount(&self.plain).await?;
        expect("the labels", page.form().await?.field_labels().await?, [NEIGHBOUR, LABEL])?;
        expect("the required mark", page.field().await?.is_required().await?, false)?;
        self.shows(&page, self.start_shown).await?;
        self.enter(&page).await?;
        self.shows(&page, &self.entry.text()).await?;
        self.gives_the_value(&page).await
    }

    pub async fn errors_are_shown_tied_and_focused(&self) -> Outcome {
        let page = Page::mount(&self.required).await?;
        expect("the errors at the start", page.field().await?.errors().await?, [""; 0])?;
        // An input that starts with an answer offers no way to take it back.
        if self.start_shown.is_empty() {
            expect("the required mark", page.field().await?.is_required().await?, true)?;
            self.is_refused(&page, MISSING).await?;
        }
        if let Some((text, message)) = self.unreadable {
            page.field().await?.fill(text).await?;
            self.is_refused(&page, message).await?;
            self.shows(&page, text).await?;
        }
        self.enter(&page).await?;
        expect("the errors once it is right", page.field().await?.errors().await?, [""; 0])?;
        self.gives_the_value(&page).await
    }

    pub async fn prefill_is_shown_given_back_and_not_drafted(&self) -> Outcome {
        let store = Store::default();
        let form = store.keeping(&self.plain).prefill(&self.record().await?);
        let page = Page::mount(&form).await?;
        self.shows(&page, &self.written).await?;
        // Some browsers and extensions report a change where there was none.
        for control in page.field().await?.get_all("input, select, textarea").await? {
            control.focus().await?;
            control.dispatch_event("change").await?;
            control.blur().await?;
        }
        page.unmount().await?;
        expect("the draft", store.text(), None)?;
        self.gives_the_value(&Page::mount(&form).await?).await
    }

    pub async fn a_draft_brings_back_all_but_secrets_and_files(&self) -> Outcome {
        let page = self.remounted(&self.plain, self.is_drafted).await?;
        if self.is_drafted {
            self.shows(&page, &self.entry.text()).await?;
            self.gives_the_value(&page).await
        } else {
            self.is_untouched(&page).await
        }
    }

    pub async fn the_review_lists_it_and_change_focuses_it(&self) -> Outcome {
        let page = Page::mount(&self.plain).await?;
        self.enter(&page).await?;
        page.next().await?;
        expect("the review", &page.reviewed().await?, &self.reviewed)?;
        page.click(&self.change_button).await?;
        expect("the focus", &page.focus().await?, &self.change_focus)
    }

    pub async fn sensitive_keeps_it_out_of_drafts_markup_and_the_review(&self) -> Outcome {
        let page = self.remounted(&self.sensitive, false).await?;
        self.shows(&page, self.start_shown).await?;
        self.enter(&page).await?;
        page.next().await?;
        expect("the review", page.reviewed().await?, "Hidden")?;
        page.unmount().await?;

        let prefilled = self.sensitive.clone().prefill(&self.record().await?);
        let page = Page::serve(&prefilled).await?;
        let shown = self.entry.shown_in(&page.field().await?).await?;
        expect("the server's HTML shows the answer", shown == self.written, false)
    }

    pub async fn a_server_in_any_locale_reads_the_value(&self) -> Outcome {
        let page = Page::mount(&self.plain).await?;
        self.enter(&page).await?;
        self.is_received(&page.handle.submission(), &self.required, Some(&self.value)).await?;
        page.unmount().await?;

        let page = Page::mount(&self.plain.clone().locale(Locale::DE_DE)).await?;
        self.is_received(&page.handle.submission(), &self.plain, self.start.as_ref()).await?;
        page.set(self.value.clone()).await?;
        self.is_received(&page.handle.submission(), &self.required, Some(&self.value)).await?;

        if let Some((text, message)) = self.unreadable {
            let errors = self.plain.validate(&Submission::from_pairs([(KEY, text)])).await.err();
            expect("the server's error", errors.as_ref().and_then(|errors| errors.get(KEY)), Some(message))?;
        }
        Ok(())
    }

    pub async fn the_handle_sets_clears_and_resets_it(&self) -> Outcome {
        let page = Page::mount(&self.plain).await?;
        page.set(self.value.clone()).await?;
        self.shows(&page, &self.written).await?;
        expect("the handle's value", page.handle.get::<V>(KEY).as_ref(), Some(&self.value))?;

        page.handle.clear(KEY)?;
        page.loader.settle().await?;
        if self.start_shown.is_empty() {
            self.is_untouched(&page).await?;
        } else {
            // Options with a default have no value for a blank answer.
            self.shows(&page, "").await?;
            self.is_refused(&page, "Choose one of the options.").await?;
        }

        page.reset().await?;
        self.enter(&page).await?;
        page.reset().await?;
        self.is_untouched(&page).await
    }

    pub async fn read_only_is_changed_by_code_alone(&self) -> Outcome {
        let page = Page::mount(&self.read_only).await?;
        match self.entry.make(&page.field().await?).await {
            // A field may hold by offering no control, as well as by undoing the entry.
            Err(error) if matches!(error.kind(), ErrorKind::NotInteractable | ErrorKind::NotFound) => {}
            outcome => outcome?,
        }
        self.is_untouched(&page).await?;

        page.reset().await?;
        page.set(self.value.clone()).await?;
        self.shows(&page, &self.written).await?;
        self.is_received(&page.handle.submission(), &self.read_only, self.start.as_ref()).await?;
        self.gives_the_value(&page).await
    }

    pub async fn disabled_is_shown_and_not_submitted(&self) -> Outcome {
        let page = Page::mount(&self.disabled).await?;
        page.set(self.value.clone()).await?;
        self.shows(&page, &self.written).await?;
        let field = page.field().await?;
        expect("the field is disabled", field.is_disabled().await?, true)?;
        expect("an enabled control", field.has(":is(input, select, textarea):enabled").await?, false)?;
        expect("the value", page.finish().await?.get::<V>(KEY), None)
    }

    pub async fn hydration_keeps_the_control_and_what_was_entered(&self) -> Outcome {
        let mut page = Page::serve(self.served.as_ref().unwrap_or(&self.plain)).await?;
        let control = page.field().await?.control().await?;
        if self.served.is_some() {
            self.enter(&page).await?;
            page.hydrate().await?;
        } else {
            page.hydrate().await?;
            self.enter(&page).await?;
        }
        let field = page.field().await?;
        let kept = if self.is_enhanced { field.get("[name]").await? } else { field.control().await? };
        expect("the control is the same", kept == control, true)?;
        self.shows(&page, &self.entry.text()).await?;
        self.gives_the_value(&page).await?;
        page.unmount().await?;

        let mut page = Page::serve(&self.plain.clone().prefill(&self.record().await?)).await?;
        page.hydrate().await?;
        self.shows(&page, &self.written).await?;
        self.gives_the_value(&page).await
    }

    async fn enter(&self, page: &Page) -> Outcome {
        Ok(self.entry.make(&page.field().await?).await?)
    }

    async fn shows(&self, page: &Page, text: &str) -> Outcome {
        expect("what the field shows", self.entry.shown_in(&page.field().await?).await?, text)
    }

    async fn gives_the_value(&self, page: &Page) -> Outcome {
        expect("the value", page.finish().await?.get(KEY), Some(&self.value))
    }

    async fn is_untouched(&self, page: &Page) -> Outcome {
        self.shows(page, self.start_shown).await?;
        expect("the untouched value", page.finish().await?.get(KEY), self.start.as_ref())
    }

    async fn is_refused(&self, page: &Page, message: &str) -> Outcome {
        page.next().await?;
        let field = page.field().await?;
        expect("the errors", field.errors().await?, [message])?;
        expect("the field is invalid", field.is_invalid().await?, true)?;
        expect("the focus", &page.focus().await?, &self.error_focus)?;
        let description = page.loader.focused().await?.description().await?;
        expect("the description of what has focus", description, format!("{message} {}", self.description).trim_end())
    }

    /// Sends the answers to `server` in each encoding and in two locales.
    async fn is_received(&self, sent: &OutgoingSubmission, server: &Form<Record>, value: Option<&V>) -> Outcome {
        for locale in [Locale::EN_US, Locale::DE_DE] {
            for (encoding, mut submission) in [
                ("JSON", Submission::from_json(sent.to_json())),
                ("form encoding", Submission::from_form_encoded(sent.to_form_encoded())),
                ("pairs", Submission::from_pairs(sent.pairs())),
            ] {
                for (name, upload) in sent.uploads() {
                    submission = submission.upload(name, upload);
                }
                let received = server.clone().locale(locale).validate(&submission).await;
                let received = received.as_ref().map(|record| record.get(KEY));
                expect(&format!("the value from {encoding} in {locale:?}"), received, Ok(value))?;
            }
        }
        Ok(())
    }

    /// A completed form that holds the value.
    async fn record(&self) -> Outcome<Record> {
        let page = Page::mount(&self.plain).await?;
        page.set(self.value.clone()).await?;
        let record = page.finish().await?;
        page.unmount().await?;
        Ok(record)
    }

    /// Makes the entry, and mounts the form again with the draft that it left.
    async fn remounted(&self, form: &Form<Record>, is_drafted: bool) -> Outcome<Page> {
        let store = Store::default();
        let page = Page::mount(&store.keeping(form)).await?;
        self.enter(&page).await?;
        // The neighbour's answer makes sure that there is a draft to look in.
        page.form().await?.field(NEIGHBOUR).await?.fill("x").await?;
        page.unmount().await?;
        let draft = store.text().ok_or("no draft was written")?;
        let holds_answer = draft.contains(&format!("\"{KEY}\":"));
        expect(&format!("the answer is in {draft}"), holds_answer, is_drafted)?;
        Page::mount(&store.keeping(form)).await
    }
}
