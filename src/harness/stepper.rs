use super::{
    Filter, Harness, Locate, Result, StepHarness, TestElement, TextMatch,
    loader::in_turn,
    parts::{STEPPER, harness, having, own, text_of},
};

harness! {
    /// A [`Stepper`](crate::Stepper) in any layout. The steps and buttons of a stepper nested in it are not its own.
    ///
    /// A move returns once it is rendered. If a guard or a submission holds it, follow it with
    /// [`wait_until_idle`](Self::wait_until_idle).
    StepperHarness at STEPPER
}

impl StepperHarness {
    /// Steppers with this [label](Self::label).
    pub fn labelled(label: impl Into<TextMatch>) -> Filter<Self> {
        having("label", label, Self::label)
    }

    /// The accessible name of the headers; empty if they are hidden.
    pub async fn label(&self) -> Result<String> {
        let list = self.get_optional(own::<Self>(".yfs-headers[role]")).await?;
        list.as_ref().unwrap_or(self.host()).name().await
    }

    /// The steps in order, less hidden ones.
    pub async fn steps(&self) -> Result<Vec<StepHarness>> {
        self.get_all(StepHarness::filter().outside(Self::HOST)).await
    }

    /// The label of each of the [`steps`](Self::steps).
    pub async fn step_labels(&self) -> Result<Vec<String>> {
        in_turn(self.steps().await?.iter().map(StepHarness::label)).await
    }

    /// The step with this label.
    pub async fn step(&self, label: impl Into<TextMatch>) -> Result<StepHarness> {
        self.get(StepHarness::labelled(label).outside(Self::HOST)).await
    }

    /// The step that is showing.
    pub async fn current_step(&self) -> Result<StepHarness> {
        self.get(StepHarness::filter().selector(":not([hidden])").outside(Self::HOST)).await
    }

    /// The current step's forward button, which finishes on the last step.
    pub async fn next_button(&self) -> Result<TestElement> {
        self.button(".yfs-button-next, .yfs-button-final").await
    }

    /// Clicks the [forward button](Self::next_button). A refused move is no error: assert on where you are.
    pub async fn next(&self) -> Result {
        self.next_button().await?.click().await
    }

    /// Clicks the current step's Back button.
    pub async fn previous(&self) -> Result {
        self.button(".yfs-button-previous").await?.click().await
    }

    /// Clicks the current step's Skip button.
    pub async fn skip(&self) -> Result {
        self.button(".yfs-button-skip").await?.click().await
    }

    /// The line that says why a move waits or was refused.
    pub async fn status(&self) -> Result<Option<String>> {
        text_of(self, own::<Self>(".yfs-status")).await
    }

    /// The message of a failed guard, load or submission.
    pub async fn alert(&self) -> Result<Option<String>> {
        text_of(self, own::<Self>(".yfs-alert")).await
    }

    /// Whether a move is waiting for a guard, a background check or a submission.
    pub async fn is_busy(&self) -> Result<bool> {
        self.host().matches_selector("[data-state=busy]").await
    }

    /// Whether the last step has been passed.
    pub async fn is_finished(&self) -> Result<bool> {
        self.host().matches_selector("[data-state=finished]").await
    }

    /// Waits until no move is [waiting](Self::is_busy).
    pub async fn wait_until_idle(&self) -> Result {
        self.wait_for("the stepper to be idle", async || Ok(!self.is_busy().await?)).await
    }

    async fn button(&self, selector: &str) -> Result<TestElement> {
        self.current_step().await?.get(own::<Self>(selector).exclude_hidden()).await
    }
}
