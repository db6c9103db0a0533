//! Signals and lists that outlive many of their readers and rows.
//!
//! Leptos 0.8 never takes an effect that has gone off its sources' lists, nor a `<For>`'s old rows off their owner's.
//! Where those last as long as the app, each step would leave a little memory behind, and more for the next to notify.

use leptos::prelude::*;
use leptos::reactive::graph::{AnySource, AnySubscriber, Observer, Source, ToAnySource};
use rustc_hash::FxHashSet;
use std::cell::{Cell, RefCell};
use std::hash::Hash;
use std::ops::Deref;

/// How many readers or rows may come before those that have gone are cleared away.
const TIDY_AFTER: usize = 1000;

thread_local! {
    static READERS: RefCell<FxHashSet<(AnySource, AnySubscriber)>> = RefCell::default();
    static NEXT_SWEEP: Cell<usize> = const { Cell::new(TIDY_AFTER) };
}

/// A signal or a memo that forgets the readers that have gone. All but its tracked reads are `S`'s own.
#[derive(Clone, Copy, Default)]
pub(crate) struct Lasting<S>(S);

pub(crate) type AppSignal<T> = Lasting<RwSignal<T>>;
pub(crate) type AppMemo<T> = Lasting<Memo<T>>;

impl<T: Send + Sync + 'static> AppSignal<T> {
    pub fn new(value: T) -> Self {
        Self(RwSignal::new(value))
    }

    pub fn read(self) -> <RwSignal<T> as Read>::Value {
        note_reader_of(self.0.to_any_source());
        self.0.read()
    }

    pub fn get(self) -> T
    where
        T: Clone,
    {
        self.read().clone()
    }
}

impl<T: PartialEq + Send + Sync + 'static> AppMemo<T> {
    pub fn new(compute: impl Fn(Option<&T>) -> T + Send + Sync + 'static) -> Self {
        Self(Memo::new(compute))
    }

    pub fn read(self) -> <Memo<T> as Read>::Value {
        note_reader_of(ArcMemo::from(self.0).to_any_source());
        self.0.read()
    }

    pub fn get(self) -> T
    where
        T: Clone,
    {
        self.read().clone()
    }
}

impl<S> Deref for Lasting<S> {
    type Target = S;

    fn deref(&self) -> &S {
        &self.0
    }
}

fn note_reader_of(source: AnySource) {
    let Some(reader) = Observer::get() else { return };
    READERS.with_borrow_mut(|readers| {
        readers.insert((source, reader));
        if readers.len() < NEXT_SWEEP.get() {
            return;
        }
        for (source, reader) in readers.extract_if(|(_, reader)| reader.1.strong_count() == 0) {
            source.remove_subscriber(&reader);
        }
        NEXT_SWEEP.set(readers.len() + TIDY_AFTER);
    });
}

/// A `<For>` that starts afresh once it has made many rows.
#[component]
pub(crate) fn Each<List, Item, Key, Row>(
    /// The items.
    each: impl Fn() -> List + Clone + Send + 'static,
    /// An item keeps its row for as long as this stays the same.
    key: impl Fn(&Item) -> Key + Clone + Send + 'static,
    /// Makes an item's row.
    children: impl Fn(Item) -> Row + Clone + Send + 'static,
) -> impl IntoView
where
    List: IntoIterator<Item = Item> + Send + 'static,
    Item: Send + 'static,
    Key: Eq + Hash + 'static,
    Row: IntoView + 'static,
{
    // Not the owner's to dispose of, since a list that has just been taken down may run once more.
    let renewal = ArcTrigger::new();
    move || {
        renewal.track();
        let (made, each, children) = (ArcStoredValue::new(0), each.clone(), children.clone());
        let (so_far, renewal) = (made.clone(), renewal.clone());
        let items = move || {
            if so_far.get_value() > TIDY_AFTER {
                renewal.notify();
            }
            each()
        };
        let row = move |item| {
            *made.write_value() += 1;
            children(item)
        };
        view! { <For each=items key=key.clone() children=row /> }
    }
}
