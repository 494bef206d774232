use std::{any::type_name, fmt, marker::PhantomData, rc::Rc};

use super::{
    Locator, Result, TestElement, TextMatch,
    criteria::{Condition, Criteria},
};

/// A component as a test sees it: methods that speak in a user's actions, over the component's outermost element.
///
/// Every harness is also a [`Locate`](super::Locate), which searches inside its host.
///
/// ```
/// use yew_form_stepper::harness::{Harness, Locate, Result, TestElement, by_role};
///
/// struct CounterHarness(TestElement);
///
/// impl Harness for CounterHarness {
///     const HOST: &str = ".counter";
///
///     fn from_host(host: TestElement) -> Self {
///         Self(host)
///     }
///
///     fn host(&self) -> &TestElement {
///         &self.0
///     }
/// }
///
/// impl CounterHarness {
///     async fn add(&self) -> Result {
///         self.get(by_role("button").name("Add")).await?.click().await
///     }
/// }
/// ```
pub trait Harness: Sized + 'static {
    /// A CSS selector for the component's outermost element.
    const HOST: &'static str;

    /// Wraps an element that matches [`HOST`](Self::HOST).
    fn from_host(host: TestElement) -> Self;

    /// The component's outermost element.
    fn host(&self) -> &TestElement;

    /// A filter that matches every instance, to pass to a loader as it is or to narrow down.
    fn filter() -> Filter<Self> {
        let path = type_name::<Self>().split('<').next().unwrap_or_default();
        Filter::new(format!("{} (`{}`)", path.rsplit("::").next().unwrap_or(path), Self::HOST), Self::HOST)
    }
}

impl Harness for TestElement {
    const HOST: &'static str = "*";

    fn from_host(host: TestElement) -> Self {
        host
    }

    fn host(&self) -> &TestElement {
        self
    }
}

/// Elements that match a CSS selector, hidden ones too. A `&str` given to a loader means the same.
pub fn by_selector(selector: &str) -> Filter<TestElement> {
    Filter::new(format!("element `{selector}`"), selector)
}

/// Elements with an ARIA role, less those that are hidden from assistive technology.
pub fn by_role(role: &str) -> Filter<TestElement> {
    Filter::new("element".into(), "*").role(role)
}

/// Native form controls with this accessible name, less those that are hidden from assistive technology.
pub fn by_label(name: impl Into<TextMatch>) -> Filter<TestElement> {
    Filter::new("form control".into(), "input, select, textarea").exclude_hidden().name(name)
}

/// Which instances of a harness, or which elements, to find. Each method adds a condition, and all must hold.
#[must_use]
pub struct Filter<H> {
    criteria: Criteria,
    harness: PhantomData<fn() -> H>,
}

impl<H: Harness> Filter<H> {
    fn new(noun: String, selector: &str) -> Self {
        Self {
            criteria: Criteria { noun, selector: selector.into(), role: None, conditions: vec![] },
            harness: PhantomData,
        }
    }

    fn and(mut self, condition: Condition) -> Self {
        self.criteria.conditions.push(condition);
        self
    }

    /// The host also matches this selector.
    pub fn selector(self, selector: &str) -> Self {
        self.and(Condition::Selector(selector.into()))
    }

    /// The host has an ancestor that matches this selector.
    pub fn ancestor(self, selector: &str) -> Self {
        self.and(Condition::Ancestor(selector.into()))
    }

    /// Nothing between the loader's root and the host matches this selector. With its own host selector, a harness
    /// leaves out the parts of a nested instance.
    pub fn outside(self, selector: &str) -> Self {
        self.and(Condition::Outside(selector.into()))
    }

    /// The host has this ARIA role, and is not hidden from assistive technology.
    pub fn role(mut self, role: &str) -> Self {
        self.criteria.role = Some(role.into());
        self.exclude_hidden()
    }

    /// The host has this accessible name.
    pub fn name(self, name: impl Into<TextMatch>) -> Self {
        self.and(Condition::Name(name.into()))
    }

    /// The host has this [text](TestElement::text).
    pub fn text(self, text: impl Into<TextMatch>) -> Self {
        self.and(Condition::Text(text.into()))
    }

    /// Leaves out what is not rendered, is inert or is under `aria-hidden`.
    pub fn exclude_hidden(self) -> Self {
        self.and(Condition::Exposed)
    }

    /// Undoes [`exclude_hidden`](Self::exclude_hidden), which a role or a label implies.
    pub fn include_hidden(mut self) -> Self {
        self.criteria.conditions.retain(|condition| !matches!(condition, Condition::Exposed));
        self
    }

    /// A condition of your own. Errors put the description after the harness's name: "that is checked", for instance.
    pub fn matching(
        self,
        description: impl Into<String>,
        predicate: impl AsyncFn(&H) -> Result<bool> + 'static,
    ) -> Self {
        let predicate = Rc::new(predicate);
        self.and(Condition::Custom {
            description: description.into(),
            predicate: Rc::new(move |host| {
                let predicate = predicate.clone();
                Box::pin(async move { predicate(&H::from_host(host)).await })
            }),
        })
    }

    /// Also finds what another locator does. See [`Locator::or`].
    pub fn or(self, other: impl Into<Locator<H>>) -> Locator<H> {
        Locator::from(self).or(other)
    }

    /// Converts what is found. See [`Locator::map`].
    pub fn map<U>(self, convert: impl Fn(H) -> U + 'static) -> Locator<U> {
        Locator::from(self).map(convert)
    }
}

impl<H: Harness> From<Filter<H>> for Locator<H> {
    fn from(filter: Filter<H>) -> Self {
        Self::new(filter.criteria, H::from_host)
    }
}

impl From<&str> for Locator<TestElement> {
    fn from(selector: &str) -> Self {
        by_selector(selector).into()
    }
}

impl<H> Clone for Filter<H> {
    fn clone(&self) -> Self {
        Self { criteria: self.criteria.clone(), harness: PhantomData }
    }
}

impl<H> fmt::Debug for Filter<H> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Filter({})", self.criteria)
    }
}
