//! Finds the roomiest arrangement of the headers that a stepper's width allows.
//!
//! Only a browser knows how much room labels take. So an arrangement is drawn, and if its headers don't fit in a row the
//! next is drawn at once, which is before the browser paints unless the page is very busy.

use std::cell::Cell;
use std::rc::Rc;

use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{Element, ResizeObserver};

use super::handle::StepperHandle;
use crate::util::timeout::{self, Timeout};

/// How much wider, in pixels, a stepper must become before an arrangement that didn't fit is tried again. It is more
/// than a scroll bar, which one arrangement could bring and the other take away for ever.
const RETRY_MARGIN: u32 = 24;
/// More labels than this seldom fit beside their indicators, which is all that a server can know.
const MOST_STEPS_WITH_ROOM: usize = 4;

/// How much room the headers have, from most to least.
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
pub(super) enum Room {
    /// Enough for each label beside its indicator.
    #[default]
    Ample,
    /// Enough for labels under their indicators.
    Tight,
    Narrow,
}

/// What decides a stepper's room, apart from its width.
#[derive(Clone, Copy, Default)]
pub(super) struct Demands {
    /// Below this width the stepper is narrow.
    pub narrow_below: u32,
    /// Whether it is also narrow when its headers don't fit.
    pub narrow_by_need: bool,
    pub steps: usize,
    /// A hash of what the headers show. What was measured holds for as long as this stays the same.
    pub content: u32,
}

struct Observer {
    observer: ResizeObserver,
    _listener: Closure<dyn FnMut()>,
}

impl Drop for Observer {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

/// Knows a stepper's room, and has it rendered again only when that changes. Dropping it ends the watch.
#[derive(Default)]
pub(super) struct WidthWatch {
    /// The last width that was not zero, or zero before there was one. A stepper that is hidden keeps its layout.
    width: Cell<u32>,
    demands: Cell<Demands>,
    drawn: Cell<Room>,
    ample_from: Cell<u32>,
    tight_from: Cell<u32>,
    observer: Cell<Option<Observer>>,
    redraw_soon: Cell<Option<Timeout>>,
}

impl WidthWatch {
    /// The room to draw this render for. Until the stepper is measured it is a guess, the same on a server.
    pub fn room_for(&self, demands: Demands) -> Room {
        if self.demands.replace(demands).content != demands.content {
            self.ample_from.set(0);
            self.tight_from.set(0);
        }
        self.drawn.set(self.room());
        self.drawn.get()
    }

    fn room(&self) -> Room {
        let (width, demands) = (self.width.get(), self.demands.get());
        if width == 0 {
            if demands.steps > MOST_STEPS_WITH_ROOM { Room::Tight } else { Room::Ample }
        } else if width < demands.narrow_below || (demands.narrow_by_need && width < self.tight_from.get()) {
            Room::Narrow
        } else if width < self.ample_from.get() {
            Room::Tight
        } else {
            Room::Ample
        }
    }

    /// Measures what has just been drawn, and from the first call on, each change of size.
    pub fn after_render(self: &Rc<Self>, root: &Element, handle: &StepperHandle) {
        let observer = self.observer.take().or_else(|| {
            let (watch, measured, handle) = (Rc::downgrade(self), root.clone(), handle.clone());
            let listener = Closure::<dyn FnMut()>::new(move || {
                if let Some(watch) = watch.upgrade()
                    && watch.finds_other_room(&measured)
                {
                    // Changing size while sizes are being reported raises an error on the window.
                    let handle = handle.clone();
                    watch.redraw_soon.set(Some(timeout::after(0, move || handle.driver().redraw())));
                }
            });
            let observer = ResizeObserver::new(listener.as_ref().unchecked_ref()).ok()?;
            observer.observe(root);
            Some(Observer { observer, _listener: listener })
        });
        self.observer.set(observer);
        // A move to more room is left to the observer, so that no style sheet can keep this going round.
        let was_guessed = self.width.get() == 0;
        if self.finds_other_room(root) && (was_guessed || self.room() > self.drawn.get()) {
            handle.driver().redraw();
        }
    }

    fn finds_other_room(&self, root: &Element) -> bool {
        let drawn = self.drawn.get();
        if let Ok(width @ 1..) = u32::try_from(root.client_width()) {
            self.width.set(width);
            if drawn != Room::Narrow {
                let fits_from = if drawn == Room::Ample { &self.ample_from } else { &self.tight_from };
                fits_from.set(if headers_overflow(root) == Some(true) { width + RETRY_MARGIN } else { 0 });
            }
        }
        self.room() != drawn
    }
}

/// Whether a row of headers has wrapped, as in the themes, or scrolls, as an app's own CSS may have it.
fn headers_overflow(root: &Element) -> Option<bool> {
    let items = root.query_selector_all(":scope[data-layout=horizontal]>.yfs-headers>*").ok()?;
    let item = |index| items.get(index).map(JsCast::unchecked_into::<Element>);
    let first = item(0)?;
    let (list, row_end) = (first.parent_element()?, first.get_bounding_client_rect().bottom());
    let is_below = |index| Some(item(index)?.get_bounding_client_rect().top() + 1.0 > row_end);
    // If the second is below the first, they are a column by design.
    Some(list.scroll_width() > list.client_width() || (is_below(items.length() - 1)? && !is_below(1)?))
}
