//! Views that are built, and later thrown away, but never patched.
//!
//! Leptos compiles a second routine for each view, which turns one instance into another. A page or a component that
//! follows its own signals never needs it, and leaving it out makes the site much smaller.

use leptos::attr::Attribute;
use leptos::attr::any_attribute::AnyAttribute;
use leptos::children::ToChildren;
use leptos::prelude::*;
use leptos::tachys::hydration::Cursor;
use leptos::tachys::view::{Position, PositionState};
use std::sync::Arc;

struct Afresh<V>(V);

/// As `into_any`, for a view that takes the place of the one before it, whatever that was.
pub(crate) fn afresh(view: impl RenderHtml + 'static) -> AnyView {
    Afresh(view).into_any()
}

/// A reactive view that is built afresh whenever what it reads changes. It suits one that changes seldom, and that
/// does not hold the focus when it does.
pub(crate) fn anew<V: RenderHtml + 'static>(view: impl Fn() -> V + Send + Sync + 'static) -> impl IntoView {
    Contents::from(view).reactive()
}

/// As `ChildrenFn`, for children that are built afresh.
#[derive(Clone)]
pub(crate) struct Contents(Arc<dyn Fn() -> AnyView + Send + Sync>);

impl Contents {
    pub fn run(&self) -> AnyView {
        (self.0)()
    }

    fn reactive(self) -> impl IntoView {
        move || self.run()
    }
}

impl<F: Fn() -> V + Send + Sync + 'static, V: RenderHtml + 'static> From<F> for Contents {
    fn from(view: F) -> Self {
        Self(Arc::new(move || afresh(view())))
    }
}

impl<F: Fn() -> V + Send + Sync + 'static, V: RenderHtml + 'static> ToChildren<F> for Contents {
    fn to_children(view: F) -> Self {
        view.into()
    }
}

impl<V: Render> Render for Afresh<V> {
    type State = V::State;

    fn build(self) -> Self::State {
        self.0.build()
    }

    fn rebuild(self, state: &mut Self::State) {
        let mut new = self.build();
        state.insert_before_this(&mut new);
        state.unmount();
        *state = new;
    }
}

// The rest only passes calls on.

impl<V: AddAnyAttr> AddAnyAttr for Afresh<V> {
    type Output<A: Attribute> = Afresh<V::Output<A>>;

    fn add_any_attr<A: Attribute>(self, attribute: A) -> Self::Output<A> {
        Afresh(self.0.add_any_attr(attribute))
    }
}

impl<V: RenderHtml> RenderHtml for Afresh<V> {
    type AsyncOutput = V::AsyncOutput;
    type Owned = Afresh<V::Owned>;

    const MIN_LENGTH: usize = V::MIN_LENGTH;

    fn dry_resolve(&mut self) {
        self.0.dry_resolve();
    }

    async fn resolve(self) -> Self::AsyncOutput {
        self.0.resolve().await
    }

    fn to_html_with_buf(self, html: &mut String, at: &mut Position, escape: bool, mark: bool, more: Vec<AnyAttribute>) {
        self.0.to_html_with_buf(html, at, escape, mark, more);
    }

    fn hydrate<const FROM_SERVER: bool>(self, cursor: &Cursor, at: &PositionState) -> Self::State {
        self.0.hydrate::<FROM_SERVER>(cursor, at)
    }

    fn into_owned(self) -> Self::Owned {
        Afresh(self.0.into_owned())
    }
}
