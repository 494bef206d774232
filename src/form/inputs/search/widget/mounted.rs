//! The state of a combobox in a page, and what can be done to it.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use yew::functional::UseForceUpdateHandle;
use yew::{AttrValue, NodeRef};

use super::list::{List, Row};
use super::popup::{Popup, Supply};
use super::remote::Request;
use super::setup::Setup;
use crate::a11y::Announcer;
use crate::form::inputs::choices::Detailed;
use crate::form::inputs::search::picked::Picked;
use crate::form::model::Choice;
use crate::keys::Target;
use crate::strings::Phrase;
use crate::util::listener::DirectListener;
use crate::util::timeout::{self, Timeout};

/// A screen reader echoes each key, so the count waits for a pause.
const COUNT_PAUSE_MS: u32 = 400;

#[derive(Default)]
pub(super) struct Nodes {
    pub root: NodeRef,
    pub input: NodeRef,
    pub popup: NodeRef,
    pub list: NodeRef,
    pub select: NodeRef,
    pub events: DirectListener,
    pub submits: DirectListener,
}

/// Its component owns it, and its listeners share it. No borrow lasts across a call to the form or the app.
pub(super) struct Mounted {
    setup: RefCell<Rc<Setup>>,
    /// The answer as it was last reported, until the next setup says what became of it.
    picked: RefCell<Picked>,
    /// The keys that the markup marks as selected. They never change, so that a person's change can be told.
    pub start: Rc<Picked>,
    /// Whether the text box has taken over from the select.
    pub is_enhanced: Cell<bool>,
    pub has_focus: Cell<bool>,
    /// What the description lists as chosen. It stands still under focus, or Orca would say each change twice.
    pub described_keys: RefCell<Vec<AttrValue>>,
    /// There is one while the list is open.
    pub popup: RefCell<Option<Popup>>,
    /// After the next render the active row, or else the first, is to be scrolled into view.
    pub must_scroll: Cell<bool>,
    request: RefCell<Option<Rc<Request>>>,
    /// The keys whose labels have been asked for.
    looked_up: RefCell<Vec<AttrValue>>,
    count_timer: Cell<Option<Timeout>>,
    pub nodes: Nodes,
    announcer: Announcer,
    redraw: UseForceUpdateHandle,
}

impl Mounted {
    pub fn new(setup: Rc<Setup>, announcer: Announcer, redraw: UseForceUpdateHandle) -> Self {
        Self {
            picked: RefCell::new(setup.picked.clone()),
            start: Rc::new(setup.picked.clone()),
            setup: RefCell::new(setup),
            is_enhanced: Cell::new(false),
            has_focus: Cell::new(false),
            described_keys: RefCell::default(),
            popup: RefCell::default(),
            must_scroll: Cell::new(false),
            request: RefCell::default(),
            looked_up: RefCell::default(),
            count_timer: Cell::default(),
            nodes: Nodes::default(),
            announcer,
            redraw,
        }
    }

    pub fn setup(&self) -> Rc<Setup> {
        self.setup.borrow().clone()
    }

    pub fn picked(&self) -> Picked {
        self.picked.borrow().clone()
    }

    pub fn is_open(&self) -> bool {
        self.popup.borrow().is_some()
    }

    pub fn redraw(&self) {
        self.redraw.force_update();
    }

    /// Call this at each render.
    pub fn take(&self, setup: &Rc<Setup>) {
        if !Rc::ptr_eq(&self.setup.replace(setup.clone()), setup) {
            self.picked.replace(setup.picked.clone());
        }
        if !self.has_focus.get() {
            self.described_keys.replace(self.picked().keys);
        }
        if setup.is_locked() {
            self.popup.take();
        } else if self.is_open() {
            self.fill();
        }
    }

    pub fn report(&self, picked: Picked) {
        self.picked.replace(picked.clone());
        self.setup().on_input.emit(picked);
        self.redraw();
    }

    /// Opens the list. If one option is chosen, it starts there.
    pub fn open(&self) {
        let (setup, picked) = (self.setup(), self.picked());
        if setup.is_locked() || !(setup.has_options() || picked.has_text()) {
            return self.close();
        }
        let was_open = self.is_open();
        self.fill();
        if let ([key], false, false) = (&picked.keys[..], was_open, setup.settings.takes_several) {
            self.with_list(|list| list.activate(Target::Id(key)));
        }
        self.redraw();
    }

    pub fn close(&self) {
        self.count_timer.take();
        if self.popup.take().is_some() {
            self.redraw();
        }
    }

    pub fn with_list<R>(&self, work: impl FnOnce(&mut List) -> R) -> Option<R> {
        self.popup.borrow_mut().as_mut().map(|popup| work(&mut popup.list))
    }

    /// Brings the list up to date with the text and the options.
    fn fill(&self) {
        let (setup, picked, supply) = (self.setup(), self.picked(), self.supply(true));
        let mut slot = self.popup.borrow_mut();
        if slot.as_ref().is_some_and(|popup| popup.is_for(&picked, &supply)) {
            return;
        }
        let mut popup = Popup::new(&setup, &picked, supply);
        // New options for the same text leave the person where they were.
        if let Some(key) = slot.as_ref().filter(|old| old.is_for_text(&picked)).and_then(|old| old.list.active_key()) {
            popup.list.activate(Target::Id(key));
        }
        let (announcer, summary) = (self.announcer.clone(), popup.summary(&setup));
        // A quick reply then takes the place of “Loading…”.
        let pause = if popup.is_loading() { COUNT_PAUSE_MS * 3 } else { COUNT_PAUSE_MS };
        self.count_timer.set(Some(timeout::after(pause, move || announcer.announce(summary))));
        self.must_scroll.set(true);
        *slot = Some(popup);
    }

    /// The options for the text in the box. With `may_ask`, it starts a search if that is needed.
    fn supply(&self, may_ask: bool) -> Supply {
        let (setup, picked) = (self.setup(), self.picked());
        let Some(fetcher) = &setup.settings.fetcher else {
            return setup
                .choices
                .clone()
                .map_or(if setup.pending { Supply::Loading } else { Supply::Failed }, Supply::Ready);
        };
        let text = picked.typed.trim();
        self.request.borrow_mut().take_if(|request| request.text != text);
        if text.chars().count() < fetcher.min_chars {
            return Supply::NeedsText;
        }
        if may_ask && self.request.borrow().is_none() {
            self.ask(text.is_empty());
        }
        match self.request.borrow().as_ref().and_then(|request| request.reply()) {
            Some(Ok(choices)) => Supply::Ready(choices),
            Some(Err(())) => Supply::Failed,
            None => Supply::Loading,
        }
    }

    fn ask(&self, at_once: bool) -> Option<()> {
        let (fetcher, redraw) = (self.setup().settings.fetcher.clone()?, self.redraw.clone());
        let text = self.picked().typed.trim().to_owned();
        self.request.replace(Some(Request::start(fetcher, text, at_once, Box::new(move || redraw.force_update()))));
        Some(())
    }

    /// Does what the row at `position` stands for. With `toggles`, one of several that is chosen is taken back.
    pub fn take_row(&self, position: usize, toggles: bool) -> Option<()> {
        let row = self.with_list(|list| list.drawn().get(position).cloned())?.filter(|row| !row.is_disabled())?;
        let (setup, picked) = (self.setup(), self.picked());
        match &row {
            Row::Retry => {
                self.ask(true);
                self.redraw();
                return Some(());
            }
            Row::Option(choice) if toggles && setup.settings.takes_several && picked.has(&choice.key) => {
                self.remove(choice, String::new());
            }
            Row::Option(choice) => self.choose_option(choice),
            Row::Tag(tag) => self.choose(tag),
        }
        // Someone who is browsing for several goes on. Someone who typed gets to see what is chosen.
        if !setup.settings.takes_several || picked.has_text() {
            self.close();
        }
        Some(())
    }

    /// Takes the best match. It was never the active row, so a screen reader has yet to hear which it is.
    pub fn take_suggestion(&self, position: usize) -> Option<()> {
        let (setup, row) = (self.setup(), self.with_list(|list| list.drawn().get(position).cloned())??);
        self.take_row(position, false)?;
        if let (Row::Option(choice), false) = (row, setup.settings.takes_several) {
            self.say(setup.strings.fill(Phrase::Chosen, &[&choice.label]));
        }
        Some(())
    }

    pub fn choose_option(&self, choice: &Choice) {
        if let Some(fetcher) = &self.setup().settings.fetcher {
            fetcher.remember(choice);
        }
        self.choose(choice);
    }

    fn choose(&self, choice: &Choice) {
        let setup = self.setup();
        if setup.settings.takes_several {
            self.say(setup.strings.fill(Phrase::Added, &[&choice.label]));
        }
        self.report(setup.with(self.picked(), choice));
    }

    /// A count that is still to come would cut this off.
    fn say(&self, words: AttrValue) {
        self.count_timer.take();
        self.announcer.announce(words);
    }

    /// Takes back one of several, and leaves `typed` in the box.
    pub fn remove(&self, choice: &Choice, typed: String) {
        let setup = self.setup();
        let mut keys = setup.as_shown(self.picked()).keys;
        keys.retain(|key| *key != choice.key);
        self.say(setup.strings.fill(Phrase::RowRemoved, &[&choice.label]));
        self.report(Picked { keys, typed });
    }

    /// Closes the list, and turns typed text into a choice if it names one. Any other text stays, and is an error.
    pub fn settle(&self) {
        let (setup, picked) = (self.setup(), self.picked());
        self.close();
        if !picked.has_text() || setup.is_locked() {
            return;
        }
        match self.supply(false).named(&setup, &picked.typed) {
            Some(choice) if choice.is_disabled() => {}
            Some(choice) => self.choose_option(&choice),
            None if setup.settings.takes_free_text => self.choose(&setup.tag(&picked)),
            None => {}
        }
    }

    /// Fetches the labels that no check is about to, such as that of a disabled field.
    pub fn look_up_labels(&self) {
        let setup = self.setup();
        let Some(fetcher) = setup.settings.fetcher.as_ref().filter(|_| !setup.pending) else { return };
        for key in self.picked().keys {
            if fetcher.known(&key).is_none() && !self.looked_up.borrow().contains(&key) {
                self.looked_up.borrow_mut().push(key.clone());
                let (fetcher, redraw) = (fetcher.clone(), self.redraw.clone());
                yew::platform::spawn_local(async move {
                    if let Ok(Some(_)) = fetcher.look_up(&key).await {
                        redraw.force_update();
                    }
                });
            }
        }
    }
}
