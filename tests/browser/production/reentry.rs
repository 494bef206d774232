//! The handle is safe to call from every callback.

use std::cell::{Cell, RefCell};
use std::collections::BTreeSet;
use std::rc::Rc;
use std::time::Duration;

use fastrand::Rng;
use gloo::timers::future::TimeoutFuture;
use wasm_bindgen_test::wasm_bindgen_test;
use yew::prelude::*;
use yew_form_stepper::harness::*;
use yew_form_stepper::prelude::*;
use yew_form_stepper::storage::{DraftError, DraftStore};
use yew_form_stepper::{Control, Draft, FormHandle, Guard, Subscription};

use super::drafts::Memory;
use super::{Mounted, letter};
use crate::support::Log;

#[wasm_bindgen_test]
async fn a_watcher_may_show_errors() -> Result {
    let (form, calls) = (Mounted::new(letter()).await?, Log::new());
    let (handle, noting) = (form.handle.clone(), calls.clone());
    let _watch = form.handle.watch(move || {
        noting.push(());
        if handle.get::<String>("to").as_deref() == Some("Eve") {
            handle.show_errors(&FormErrors::new().field("to", "Not her"));
        }
    });
    form.fill("To", "Eve").await?;
    assert_eq!(form.page.get(by_label("To")).await?.description().await?, "Not her");
    assert!(calls.take().len() < 10, "the watcher should come to rest without being cut off");
    form.address_letter().await?;
    assert_eq!(form.step(), "Message");
    Ok(())
}

#[wasm_bindgen_test]
async fn a_rule_may_write_while_the_form_is_remade() -> Result {
    struct Pair {
        word: Option<String>,
        echo: Option<String>,
    }
    let handle = FormHandle::default();
    let view = |mark: &'static str| {
        let writer = handle.clone();
        let echoes = custom(move |word: &String| writer.set("echo", format!("{word}{mark}")).is_ok(), "Not written");
        let form = form!(Pair {
            Step::new("") => { word: Input::text("Word").validate(echoes), echo: Input::text("Echo") },
        });
        html! { <FormStepper<Pair> {form} handle={handle.clone()} /> }
    };
    let mut page = Fixture::mount(view("!")).await?;
    page.get(by_label("Word")).await?.fill("hi").await?;
    assert_eq!(page.get(by_label("Echo")).await?.value().await?, "hi!");
    page.update(view("?")).await?;
    assert_eq!(page.get(by_label("Echo")).await?.value().await?, "hi?");
    Ok(())
}

/// An app whose every callback calls the handle at random, for as long as its allowance lasts.
#[derive(Clone)]
struct Meddler(Rc<Meddling>);

struct Meddling {
    handle: FormHandle,
    random: RefCell<Rng>,
    allowance: Cell<u32>,
    store: Memory,
    watches: RefCell<Vec<Subscription>>,
    callers: Log<&'static str>,
    completed: Log<Trip>,
}

#[derive(Clone, Debug, PartialEq)]
struct Stop {
    place: Option<String>,
}

#[derive(Debug, PartialEq)]
struct Trip {
    name: String,
    own: Option<String>,
    town: Option<u8>,
    stops: Option<Vec<Stop>>,
    note: Option<String>,
}

impl Meddler {
    fn pick<T: Copy>(&self, items: &[T]) -> T {
        items[self.0.random.borrow_mut().usize(..items.len())]
    }

    /// Returns `true`, so that it can stand for a rule that passes.
    fn meddle(&self, caller: &'static str) -> bool {
        let Meddling { handle, allowance, watches, callers, .. } = &*self.0;
        let is_rare = caller.starts_with("on_") || caller == "loader";
        if allowance.get() == 0 || (!is_rare && self.pick(&[true, false])) {
            return true;
        }
        allowance.update(|left| left - 1);
        callers.push(caller);
        let key = self.pick(&["name", "name", "own", "town", "stops", "stops.0.place", "note", "nothing"]);
        let action = self.0.random.borrow_mut().u8(..16);
        match action {
            0 => _ = handle.set(key, "set".to_owned()),
            1 => _ = handle.set("stops", vec![Stop { place: Some("Lund".into()) }; self.pick(&[0, 1, 2])]),
            2 => _ = handle.clear(key),
            3 | 4 => _ = handle.set_text(key, self.pick(&["1", "text"])),
            5 => _ = (handle.get::<String>(key), handle.submission().to_json(), handle.stepper().steps()),
            6 => handle.show_errors(&FormErrors::new().field(key, "Wrong")),
            7 => watches.borrow_mut().push(handle.watch(self.listener("watcher"))),
            8 => drop(watches.take()),
            9..=11 => handle.stepper().next(),
            12 => handle.stepper().previous(),
            13 => handle.stepper().skip(),
            14 => handle.stepper().go_to(key),
            _ => handle.stepper().reset(),
        }
        true
    }

    fn listener(&self, caller: &'static str) -> impl Fn() + use<> {
        let app = self.clone();
        move || _ = app.meddle(caller)
    }

    fn callback<T>(&self, caller: &'static str) -> Callback<T> {
        let app = self.clone();
        Callback::from(move |_| _ = app.meddle(caller))
    }

    fn view(&self) -> Html {
        // Each closure takes its own clone of the app.
        macro_rules! with {
            ($app:ident, $closure:expr) => {{
                let $app = self.clone();
                $closure
            }};
        }
        let rule = with!(app, custom(move |_: &String| app.meddle("rule"), "Refused"));
        let checked = background(with!(app, move |_: String, _: &yew_form_stepper::Answers<'_>| {
            let app = app.clone();
            app.meddle("check");
            async move { if app.meddle("running check") { Verdict::Valid } else { Verdict::Failed } }
        }));
        let control = with!(app, move |control: Control| {
            app.meddle("control");
            html! { <input id={control.id} value={control.text} /> }
        });
        let towns = with!(
            app,
            Input::loaded_select("Town", move |answers| {
                let _ = (answers.get::<String>("name"), app.meddle("loader"));
                async { Ok::<_, ()>(vec![(1_u8, "Lund")]) }
            })
        );
        let first = with!(
            app,
            Step::new("Name").content_with(move |answers| {
                let _ = (answers.get::<String>("name"), app.meddle("content"));
                Html::default()
            })
        );
        let condition = |caller| {
            with!(app, move |answers: &yew_form_stepper::Answers<'_>| {
                app.meddle(caller) && answers.get::<String>("name").as_deref() != Some("1")
            })
        };
        let stop = fields!(Stop { place: Input::text("Place").validate(rule.clone()) });
        let form = form!(Trip {
            first => {
                name: Input::text("Name").validate((required("Enter a name"), rule, checked.debounce(Duration::ZERO))),
                own: Input::text("Own").control(control),
            },
            Step::new("Route").optional().when(condition("step condition")).on_activate(self.callback("on_activate")) => {
                town: towns,
                stops: Input::repeat("Stops", "Stop", stop),
            },
            Step::new("Note") => { note: Input::text("Note").when(condition("condition")) },
        })
        .error_summary()
        .footer_text(RichText::new().link("Help", "#help"))
        .draft(Draft::new(self.clone(), "meddled").on_error(self.callback("on_error")));
        let on_submit = with!(
            app,
            Submit::new(move |_: Trip| {
                let app = app.clone();
                app.meddle("on_submit");
                async move {
                    let fails = app.meddle("running send") && app.fails();
                    if fails { Err(FormErrors::new().field("name", "Unknown")) } else { Ok(()) }
                }
            })
        );
        let on_complete = with!(app, move |trip| {
            app.0.completed.push(trip);
            app.meddle("on_complete");
        });
        html! {
            <FormStepper<Trip> {form} handle={self.0.handle.clone()} {on_submit} {on_complete}
                options={StepperOptions::new().escape_goes_back(true)}
                before_change={with!(app, Guard::new(move |_| app.meddle("guard")))}
                on_change={self.callback("on_change")} on_refuse={self.callback("on_refuse")}
                on_reset={self.callback("on_reset")} on_cancel={self.callback("on_cancel")}
                on_link={self.callback("on_link")} />
        }
    }

    fn fails(&self) -> bool {
        self.0.allowance.get() > 0 && self.pick(&[true, false, false])
    }

    async fn act_as_a_person(&self, page: &mut Fixture) -> Result {
        let (selector, text) = match self.pick(&[0, 1, 2, 2, 3, 3, 3, 3, 4, 5]) {
            0 => return page.update(self.view()).await,
            1 => ("[role=tab], a, .yfs-small-button", None),
            2 => ("input", Some(self.pick(&["Ada", "Bo", "1"]))),
            3 => return page.get(StepperHarness::filter()).await?.next_button().await?.send_keys(Key::Enter).await,
            4 => return page.get(StepperHarness::filter()).await?.next_button().await?.send_keys(Key::Escape).await,
            _ => ("button", None),
        };
        let found = page.get_all(by_selector(selector).exclude_hidden()).await?;
        let target = self.0.random.borrow_mut().choice(found);
        match (target, text) {
            (Some(input), Some(text)) => input.set_value(text).await,
            (Some(button), None) => button.dispatch_event("click").await.map(drop),
            (None, _) => Ok(()),
        }
    }
}

impl DraftStore for Meddler {
    fn load(&self, key: &str) -> Result<Option<String>, DraftError> {
        self.meddle("load");
        self.0.store.load(key)
    }

    fn save(&self, key: &str, draft: &str) -> Result<(), DraftError> {
        if self.meddle("save") && self.fails() { Err(DraftError::Full) } else { self.0.store.save(key, draft) }
    }

    fn remove(&self, key: &str) -> Result<(), DraftError> {
        self.meddle("remove");
        self.0.store.remove(key)
    }
}

#[wasm_bindgen_test]
async fn a_form_still_completes_after_random_calls_from_every_callback() -> Result {
    let callers = Log::new();
    for seed in 0..20 {
        let app = Meddler(Rc::new(Meddling {
            handle: FormHandle::default(),
            random: RefCell::new(Rng::with_seed(seed)),
            allowance: Cell::new(5),
            store: Memory::default(),
            watches: RefCell::default(),
            callers: callers.clone(),
            completed: Log::new(),
        }));
        let handle = &app.0.handle;
        let _watches = (handle.watch(app.listener("watcher")), handle.stepper().watch(app.listener("stepper watcher")));
        let mut page = Fixture::mount(app.view()).await?;
        if seed % 4 == 0 {
            // A loader runs only after a pause.
            app.0.allowance.set(12);
            TimeoutFuture::new(400).await;
        }
        for _ in 0..30 {
            app.0.allowance.set(app.pick(&[0, 2, 12]));
            match app.act_as_a_person(&mut page).await {
                // The app may have moved on between finding a control and using it.
                Err(error) if error.kind() == ErrorKind::Timeout => return Err(error),
                _ => TimeoutFuture::new(0).await,
            }
        }

        app.0.allowance.set(0);
        let stepper = page.get(StepperHarness::filter()).await?;
        stepper.wait_until_idle().await?;
        handle.stepper().reset();
        page.settle().await?;
        app.0.completed.take();
        page.get(by_role("textbox").name("Name")).await?.fill("Cy").await?;
        for _ in 0..3 {
            stepper.next().await?;
            stepper.wait_until_idle().await?;
        }
        let trip = Trip { name: "Cy".into(), own: None, town: None, stops: Some(vec![]), note: None };
        assert_eq!(app.0.completed.take(), [trip], "seed {seed}");
        assert!(app.0.store.json().is_null(), "seed {seed}");
        app.0.allowance.set(5);
        page.unmount().await?;
    }
    let callers = BTreeSet::from_iter(callers.take());
    assert_eq!(callers.len(), 24, "some kind of callback never made a call: {callers:?}");
    Ok(())
}
