//! Calls to an [`AsyncDraftStore`] of any type, each with a deadline.

use std::future::{Future, poll_fn};
use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};
use std::time::Duration;

use gloo::timers::future::TimeoutFuture;
use yew::AttrValue;

use crate::storage::{AsyncDraftStore, DraftError};
use crate::util::timeout::milliseconds;

type Call<T> = Pin<Box<dyn Future<Output = Result<T, DraftError>>>>;

/// An [`AsyncDraftStore`] with its type erased.
pub(super) trait AnyStore {
    fn read(self: Rc<Self>, key: AttrValue) -> Call<Option<String>>;
    /// Saves the draft, or removes it for `None`.
    fn write(self: Rc<Self>, key: AttrValue, draft: Option<String>) -> Call<()>;
    fn write_outlives_page(&self, draft: &str) -> bool;
}

impl<S: AsyncDraftStore + 'static> AnyStore for S {
    fn read(self: Rc<Self>, key: AttrValue) -> Call<Option<String>> {
        Box::pin(async move { S::load(&self, &key).await })
    }

    fn write(self: Rc<Self>, key: AttrValue, draft: Option<String>) -> Call<()> {
        Box::pin(async move {
            match draft {
                Some(draft) => S::save(&self, &key, &draft).await,
                None => S::remove(&self, &key).await,
            }
        })
    }

    fn write_outlives_page(&self, draft: &str) -> bool {
        self.outlives_page(draft)
    }
}

/// Begins `call` before it returns, since a page that is being left may run nothing later. `done` always runs later.
pub(super) fn begin<T: 'static>(
    mut call: Call<T>,
    timeout: Duration,
    done: impl FnOnce(Result<T, DraftError>) + 'static,
) {
    let at_once = call.as_mut().poll(&mut Context::from_waker(Waker::noop()));
    yew::platform::spawn_local(async move {
        done(match at_once {
            Poll::Ready(outcome) => outcome,
            Poll::Pending => within(timeout, call).await,
        });
    });
}

async fn within<T>(timeout: Duration, mut call: Call<T>) -> Result<T, DraftError> {
    let mut deadline = TimeoutFuture::new(milliseconds(timeout));
    poll_fn(|context| match call.as_mut().poll(context) {
        Poll::Pending => Pin::new(&mut deadline).poll(context).map(|()| Err(DraftError::Unavailable)),
        answered => answered,
    })
    .await
}
