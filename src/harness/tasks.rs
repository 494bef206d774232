//! One task of a task list.

use super::{
    Filter, FormStepperHarness, Harness, Locate, Result, TextMatch,
    parts::{harness, having, own, text_of},
};

harness! {
    /// One line of a form's task list.
    TaskHarness at ".yfs-task"
}

impl TaskHarness {
    /// Tasks with this [label](Self::label).
    pub fn labelled(label: impl Into<TextMatch>) -> Filter<Self> {
        having("label", label, Self::label)
    }

    /// The title of its first step.
    pub async fn label(&self) -> Result<String> {
        self.host().text_excluding(".yfs-task-state, .yfs-task-note").await
    }

    /// Its state in words, such as “Not started”.
    pub async fn state(&self) -> Result<String> {
        self.get(".yfs-task-state").await?.text().await
    }

    /// The note of its first step.
    pub async fn note(&self) -> Result<Option<String>> {
        text_of(self, own::<Self>(".yfs-task-note")).await
    }

    /// Clicks the button that opens it.
    pub async fn open(&self) -> Result {
        self.get(".yfs-task-button").await?.click().await
    }
}

impl FormStepperHarness {
    /// The lines of the task list, in order.
    pub async fn tasks(&self) -> Result<Vec<TaskHarness>> {
        self.get_all(TaskHarness::filter()).await
    }

    /// The task with this label.
    pub async fn task(&self, label: impl Into<TextMatch>) -> Result<TaskHarness> {
        self.get(TaskHarness::labelled(label)).await
    }
}
