//! A view that is left alone while its data stays the same.
//!
//! The site is built with Leptos's `erase_components`, which then writes every attribute of a view again whenever that
//! is patched. A step changes a few of a diagram's hundred shapes, and must not pay for the others.

use leptos::attr::Attribute;
use leptos::attr::any_attribute::AnyAttribute;
use leptos::prelude::*;
use leptos::tachys::hydration::Cursor;
use leptos::tachys::renderer::types::{Element, Node};
use leptos::tachys::view::any_view::AnyViewState;
use leptos::tachys::view::{Position, PositionState};

pub(crate) struct Memoed<D> {
    data: D,
    draw: fn(&D) -> AnyView,
}

/// What is on the page, and what it was drawn from.
pub(crate) struct Shown<D>(D, AnyViewState);

/// `draw` captures nothing, so all that it shows follows from `data`.
pub(crate) fn memoed<D: PartialEq + Send + 'static>(data: D, draw: fn(&D) -> AnyView) -> Memoed<D> {
    Memoed { data, draw }
}

/// Words in a `<span>`, which most steps leave as they are.
pub(crate) fn span_of(class: impl Into<Oco<'static, str>>, words: String) -> impl IntoView {
    memoed((class.into(), words), |(class, words)| {
        view! { <span class=class.clone()>{words.clone()}</span> }.into_any()
    })
}

impl<D> Memoed<D> {
    fn view(&self) -> AnyView {
        (self.draw)(&self.data)
    }
}

impl<D: PartialEq> Render for Memoed<D> {
    type State = Shown<D>;

    fn build(self) -> Shown<D> {
        let state = self.view().build();
        Shown(self.data, state)
    }

    fn rebuild(self, shown: &mut Shown<D>) {
        if self.data != shown.0 {
            self.view().rebuild(&mut shown.1);
            shown.0 = self.data;
        }
    }
}

// The rest only passes calls on.

impl<D> Mountable for Shown<D> {
    fn unmount(&mut self) {
        self.1.unmount();
    }

    fn mount(&mut self, parent: &Element, marker: Option<&Node>) {
        self.1.mount(parent, marker);
    }

    fn insert_before_this(&self, child: &mut dyn Mountable) -> bool {
        self.1.insert_before_this(child)
    }

    fn elements(&self) -> Vec<Element> {
        self.1.elements()
    }
}

impl<D> AddAnyAttr for Memoed<D> {
    type Output<A: Attribute> = <AnyView as AddAnyAttr>::Output<A>;

    fn add_any_attr<A: Attribute>(self, attribute: A) -> Self::Output<A> {
        self.view().add_any_attr(attribute)
    }
}

impl<D: PartialEq + Send + 'static> RenderHtml for Memoed<D> {
    type AsyncOutput = AnyView;
    type Owned = Self;

    const MIN_LENGTH: usize = 0;

    fn dry_resolve(&mut self) {
        self.view().dry_resolve();
    }

    async fn resolve(self) -> AnyView {
        self.view().resolve().await
    }

    fn to_html_with_buf(self, html: &mut String, at: &mut Position, escape: bool, mark: bool, more: Vec<AnyAttribute>) {
        self.view().to_html_with_buf(html, at, escape, mark, more);
    }

    fn hydrate<const FROM_SERVER: bool>(self, cursor: &Cursor, at: &PositionState) -> Shown<D> {
        let state = self.view().hydrate::<FROM_SERVER>(cursor, at);
        Shown(self.data, state)
    }

    fn into_owned(self) -> Self {
        self
    }
}
