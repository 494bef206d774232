//! Has the posts of one filling-in take turns, so that a double click sends once.
//!
//! The second click's request has loaded its state before the first has saved any, so the state can't tell it.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, PoisonError};

use futures_util::lock::{Mutex as AsyncMutex, OwnedMutexGuard};

use crate::form::draft::now;

/// How long a send is remembered here. By then the app's store knows of it.
const MEMORY_MS: u64 = 60_000;

/// The success view, once the form has been sent.
type Success = Option<String>;

struct Line {
    last_joined: u64,
    success: Arc<AsyncMutex<Success>>,
}

static LINES: Mutex<BTreeMap<String, Line>> = Mutex::new(BTreeMap::new());

/// Waits until no other post with this id is being answered in this process.
pub(super) async fn wait_for_turn(id: &str) -> OwnedMutexGuard<Success> {
    let success = {
        let (mut lines, time) = (LINES.lock().unwrap_or_else(PoisonError::into_inner), now());
        lines.retain(|_, line| {
            let is_remembered = time.saturating_sub(line.last_joined) < MEMORY_MS;
            Arc::strong_count(&line.success) > 1
                || (is_remembered && line.success.try_lock().is_none_or(|it| it.is_some()))
        });
        let line = lines.entry(id.to_owned()).or_insert_with(|| Line { last_joined: time, success: Arc::default() });
        line.last_joined = time;
        line.success.clone()
    };
    success.lock_owned().await
}

/// 128 bits from the system's source of randomness, as hexadecimal digits. `None` if the system has none to give.
pub(super) fn random_id() -> Option<String> {
    let mut bytes = [0; 16];
    getrandom::fill(&mut bytes).ok()?;
    Some(format!("{:032x}", u128::from_be_bytes(bytes)))
}

/// Whether a text could have come from [`random_id`].
pub(super) fn is_id(text: &str) -> bool {
    text.len() == 32 && text.bytes().all(|byte| byte.is_ascii_hexdigit())
}
