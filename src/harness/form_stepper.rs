use super::{
    FieldHarness, Filter, Harness, Locate, Result, StepHarness, StepperHarness, TextMatch,
    loader::in_turn,
    parts::{harness, having, own, text_of, texts_of},
};

harness! {
    /// A [`FormStepper`](crate::FormStepper). Like a person, it reaches the fields of the current step only.
    ///
    /// ```no_run
    /// use yew_form_stepper::harness::*;
    ///
    /// async fn refuses_a_bad_address(page: &impl Locate) -> Result {
    ///     let form = page.get(FormStepperHarness::filter()).await?;
    ///     form.field("Email").await?.fill("ada@").await?;
    ///     form.next().await?;
    ///     assert_eq!(form.errors().await?, ["Check your email"]);
    ///     Ok(())
    /// }
    /// ```
    FormStepperHarness at ".yfs-form-stepper"
}

impl FormStepperHarness {
    /// Forms with this [title](Self::title).
    pub fn titled(title: impl Into<TextMatch>) -> Filter<Self> {
        having("title", title, async |form: &Self| Ok(form.title().await?.unwrap_or_default()))
    }

    /// The form's title.
    pub async fn title(&self) -> Result<Option<String>> {
        text_of(self, own::<Self>(".yfs-title")).await
    }

    /// The text of the [success view](crate::Form::success), once it has taken the form's place.
    pub async fn success(&self) -> Result<Option<String>> {
        text_of(self, own::<Self>(".yfs-success")).await
    }

    /// The stepper inside, for headers, status messages and waiting on a submission.
    pub async fn stepper(&self) -> Result<StepperHarness> {
        self.get(StepperHarness::filter().outside(StepperHarness::HOST)).await
    }

    /// The step that is showing.
    pub async fn current_step(&self) -> Result<StepHarness> {
        self.stepper().await?.current_step().await
    }

    /// The field of the current step that has this label.
    pub async fn field(&self, label: impl Into<TextMatch>) -> Result<FieldHarness> {
        self.current_step().await?.get(FieldHarness::labelled(label).outside(Self::HOST)).await
    }

    /// The fields of the current step in order, those in groups and rows too.
    pub async fn fields(&self) -> Result<Vec<FieldHarness>> {
        self.current_step().await?.get_all(FieldHarness::filter().outside(Self::HOST)).await
    }

    /// The label of each of the [`fields`](Self::fields).
    pub async fn field_labels(&self) -> Result<Vec<String>> {
        in_turn(self.fields().await?.iter().map(FieldHarness::label)).await
    }

    /// The messages that the fields of the current step are showing, in order.
    pub async fn errors(&self) -> Result<Vec<String>> {
        texts_of(&self.current_step().await?, own::<Self>(".yfs-error")).await
    }

    /// Clicks the forward button, which submits on the last step. A refused move is no error: see
    /// [`errors`](Self::errors).
    pub async fn next(&self) -> Result {
        self.stepper().await?.next().await
    }

    /// Clicks the Back button.
    pub async fn previous(&self) -> Result {
        self.stepper().await?.previous().await
    }

    /// Clicks the Skip button of an optional step.
    pub async fn skip(&self) -> Result {
        self.stepper().await?.skip().await
    }
}
