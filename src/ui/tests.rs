//! Components in a real browser: mount, act, let the effects run, and look at the page.

use super::app::App;
use super::pages::RunPage;
use super::platform::history::redirect;
use super::state::{self, use_run};
use crate::algorithms::{Run, Tab};
use crate::link::{Link, Page};
use crate::published::TestSet;
use crate::trace::Path;
use leptos::mount::mount_to;
use leptos::prelude::*;
use leptos::task::tick;
use std::any::Any;
use wasm_bindgen::JsCast;
use wasm_bindgen_test::{wasm_bindgen_test, wasm_bindgen_test_configure};
use web_sys::{Element, Event, HtmlElement, HtmlTextAreaElement, KeyboardEvent, KeyboardEventInit};

wasm_bindgen_test_configure!(run_in_browser);

struct Mounted {
    root: Element,
    _handle: Box<dyn Any>,
}

impl Mounted {
    /// Mounts a view with `link` in the address bar.
    async fn at<V: IntoView + 'static>(link: &str, view: impl FnOnce() -> V + 'static) -> Self {
        redirect(link);
        let root = document().create_element("div").unwrap();
        document().body().unwrap().append_child(&root).unwrap();
        let mounted = Self { _handle: Box::new(mount_to(root.clone().unchecked_into(), view)), root };
        painted().await;
        mounted
    }

    fn find(&self, selector: &str) -> Option<Element> {
        self.root.query_selector(selector).unwrap()
    }

    #[track_caller]
    fn attribute(&self, selector: &str, name: &str) -> Option<String> {
        self.find(selector).unwrap_or_else(|| panic!("nothing matches {selector}")).get_attribute(name)
    }

    #[track_caller]
    fn text(&self, selector: &str) -> String {
        self.find(selector).unwrap_or_else(|| panic!("nothing matches {selector}")).text_content().unwrap()
    }

    fn cursor(&self) -> String {
        self.attribute("[aria-current=step]", "data-name").unwrap()
    }

    async fn click(&self, selector: &str) {
        self.find(selector).unwrap().unchecked_into::<HtmlElement>().click();
        tick().await;
    }

    async fn fill(&self, name: &str, text: &str) {
        let field: HtmlTextAreaElement = self.find(&format!("[name={name}]")).unwrap().unchecked_into();
        field.set_value(text);
        field.dispatch_event(&Event::new("input").unwrap()).unwrap();
        tick().await;
    }
}

/// A diagram is drawn once it is measured, which happens between one frame's callbacks and the next's.
async fn painted() {
    for _ in 0..2 {
        let frame = js_sys::Promise::new(&mut |done, _| _ = window().request_animation_frame(&done).unwrap());
        wasm_bindgen_futures::JsFuture::from(frame).await.unwrap();
    }
}

async fn open(link: &str) -> Mounted {
    let page = Mounted::at(link, App).await;
    assert!(page.find(".drawing [data-name]").is_some());
    page
}

async fn press(key: &str) {
    let init = KeyboardEventInit::new();
    init.set_key(key);
    window().dispatch_event(&KeyboardEvent::new_with_keyboard_event_init_dict("keydown", &init).unwrap()).unwrap();
    tick().await;
}

#[wasm_bindgen_test]
async fn a_value_carries_its_computed_and_published_digits() {
    let page = open("#/kasumi?at=FI1.1.seven.2").await;
    let chip = ".drawing [aria-current=step]";
    assert_eq!(["data-computed", "data-published"].map(|name| page.attribute(chip, name).unwrap()), ["47", "47"]);
    assert_eq!(page.text(chip), "47✓47");
    assert_eq!(page.attribute("[data-name='FO1.L0']", "data-published"), None);
}

#[wasm_bindgen_test]
async fn a_wrong_published_value_is_drawn_as_a_disagreement() {
    let document = include_str!("../../assets/published/ts-35.203.txt").replace("= 17 0C 47 ", "= 17 0C 46 ");
    let set = &*Box::leak(Box::new(TestSet::parse(document.leak().split("\n[").nth(1).unwrap()).unwrap()));
    let page = Mounted::at("#/kasumi?at=FI1.1.seven.2", move || {
        state::provide();
        use_run().form.choose_set(set);
        view! { <RunPage /> }
    })
    .await;
    assert_eq!(page.text(".drawing .differs"), "47✗46");
    assert!(page.text(".inspector .card.differs").contains("46✗ differs"));
    assert_eq!(page.text(".badge.differs"), "✗ 436 of 437 published values agree");
}

#[wasm_bindgen_test]
async fn the_controls_and_a_click_on_a_value_move_the_cursor() {
    let page = open("#/kasumi").await;
    page.click(".controls .next").await;
    assert_eq!(page.cursor(), "R0");
    page.click("[role=tab]").await;
    page.click(".schedule [data-name='KO3.2']").await;
    assert_eq!((page.cursor().as_str(), page.text(".sentence h3").as_str()), ("KO3.2", "Subkey KO₃,₂"));
    page.click(".inspector summary").await;
    painted().await;
    page.click(".neighbour").await;
    assert_eq!(page.cursor(), "K8");
}

#[wasm_bindgen_test]
async fn stepping_out_of_a_call_returns_to_the_same_place() {
    let page = open("#/f8?at=block.3.in").await;
    for (key, at) in [("ArrowDown", "block.3/L0"), ("PageDown", "block.3/FO2.L0"), ("ArrowUp", "block.3.in")] {
        press(key).await;
        assert_eq!(page.cursor(), at);
    }
}

#[wasm_bindgen_test]
async fn an_edit_keeps_the_cursor_and_takes_the_published_values_away() {
    let page = open("#/kasumi?at=L4").await;
    page.fill("input", "EA02").await;
    assert!(page.text("[role=alert]").contains("Input has 4 hex digits and needs 16"));
    assert!(page.find("[data-computed]").is_none());
    page.fill("input", "EA024714AD5C4D85").await;
    assert_eq!((page.cursor().as_str(), page.find("[data-published]")), ("L4", None));
}

#[wasm_bindgen_test]
async fn the_cursor_comes_back_when_its_block_does() {
    let page = open("#/f8?at=block.9.out").await;
    for (length, at) in [("7", "output"), ("798", "block.9.out")] {
        page.fill("length", length).await;
        assert_eq!((page.cursor().as_str(), page.find("[role=alert]")), (at, None));
    }
}

#[wasm_bindgen_test]
async fn practice_puts_no_later_value_in_the_page() {
    for link in [
        "#/kasumi?at=FI1.1.nine.1&flip=key.3",
        "#/f9?at=block.1.out",
        "#/f8?at=block.2/FO2.out",
        "#/a53-gsm?at=A.modified",
    ] {
        let Link { page: Page::Run { draft, .. }, options, .. } = Link::parse(link).unwrap() else { panic!("no run") };
        let (run, at) = (Run::new(draft.check().inputs.unwrap()), options.at.unwrap());
        let graphs = [None, at.call].map(|call| (call, run.graph(call).unwrap()));
        let paths = graphs.iter().flat_map(|(call, graph)| graph.names().map(|(name, _)| Path { call: *call, name }));
        let (later, known): (Vec<_>, Vec<_>) = paths.partition(|&path| run.rank(path) >= run.rank(at));
        let known: String = known.iter().map(|&path| run.value(path).unwrap().to_string()).collect();
        for tab in Tab::ALL.map(Tab::id) {
            let page = Mounted::at(&format!("{link}&practice=1&table={tab}"), App).await;
            assert!(page.find(".table .pane").is_some());
            let html = page.root.inner_html();
            for &path in &later {
                let given_away = format!("[data-name='{path}']:is([data-computed], [data-published], [data-flipped])");
                assert!(page.find(&given_away).is_none(), "{path}");
                let digits = run.value(path).unwrap().to_string();
                assert!(
                    digits.len() < 8 || known.contains(&digits[..8]) || !html.contains(&digits[..8]),
                    "{path} is in tab {tab} of {link}"
                );
            }
        }
    }
}
