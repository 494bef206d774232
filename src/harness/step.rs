use super::{
    Error, ErrorKind, Filter, Harness, Locate, Result, TestElement, TextMatch,
    parts::{STEPPER, harness, having, own_in_stepper, text_of},
};

harness! {
    /// One step. Its host is the step's panel, so [`Locate`] finds your own elements and harnesses in its content.
    StepHarness at ".yfs-panel:is([role], :not([hidden]))"
}

impl StepHarness {
    /// Steps with this [label](Self::label).
    pub fn labelled(label: impl Into<TextMatch>) -> Filter<Self> {
        having("label", label, Self::label)
    }

    /// The step's label, without its number or state. The only step of a stepper has just its title, if it has one.
    pub async fn label(&self) -> Result<String> {
        match (self.find_header().await?, self.host().attribute("aria-label").await?) {
            (Some(header), _) => header.get(".yfs-header-label").await?.text_excluding("[aria-hidden=true]").await,
            (None, Some(label)) => Ok(label),
            (None, None) => Ok(text_of(self, own_in_stepper(".yfs-step-title")).await?.unwrap_or_default()),
        }
    }

    /// The step's header. It is an error if the stepper shows none.
    pub async fn header(&self) -> Result<TestElement> {
        match self.find_header().await? {
            Some(header) => Ok(header),
            None => Err(Error::new(ErrorKind::NotFound, format!("step \"{}\" has no header", self.label().await?))),
        }
    }

    /// Clicks the header. A refused move is no error: assert on where you are.
    pub async fn select(&self) -> Result {
        self.header().await?.click().await
    }

    /// Whether this is the step that is showing.
    pub async fn is_current(&self) -> Result<bool> {
        self.host().matches_selector(":not([hidden])").await
    }

    /// Whether the header says that it can't be opened now.
    pub async fn is_locked(&self) -> Result<bool> {
        self.header().await?.matches_selector("[aria-disabled=true], [data-state=locked], [data-state=disabled]").await
    }

    /// The header's `data-state`: `upcoming`, `locked`, `disabled`, `current`, `done`, `error` or `skipped`.
    pub async fn state(&self) -> Result<String> {
        Ok(self.header().await?.attribute("data-state").await?.unwrap_or_default())
    }

    /// The header's state in words, as a screen reader gets it, such as “Completed”, “Optional” or an error message.
    pub async fn note(&self) -> Result<Option<String>> {
        text_of(&self.header().await?, own_in_stepper(".yfs-header-text > [id]")).await
    }

    /// Headers that can't be pressed don't name their panels, so the two are paired by position.
    async fn find_header(&self) -> Result<Option<TestElement>> {
        if let Some(header) = self.host().referenced_by("aria-labelledby").await?.pop() {
            return Ok(Some(header));
        }
        let Some(stepper) = self.host().closest(STEPPER).await? else { return Ok(None) };
        let steps = stepper.get_all(Self::filter().outside(STEPPER)).await?;
        let headers = stepper.get_all(own_in_stepper(".yfs-header")).await?;
        Ok(steps.iter().zip(headers).find(|(step, _)| *step == self).map(|(_, header)| header))
    }
}
