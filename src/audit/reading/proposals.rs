//! Every plan's readings in the order of their cost, without making them all first.

use super::material::Choice;
use super::plans::Plan;
use crate::algorithms::Algorithm;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Proposal {
    cost: u32,
    /// Which plan.
    nth: usize,
    /// A place in each of its lists.
    places: Vec<usize>,
    /// The list that was last moved on. Only that and later ones move next, so no reading comes twice.
    moved: usize,
}

pub(super) struct Proposals<'p> {
    plans: &'p [Plan],
    open: BinaryHeap<Reverse<Proposal>>,
}

impl<'p> Proposals<'p> {
    pub fn new(plans: &'p [Plan]) -> Self {
        let cheapest = |(nth, plan): (usize, &Plan)| {
            let cost: Option<u32> = plan.lists.iter().map(|(_, choices)| Some(choices.first()?.cost)).sum();
            Some(Reverse(Proposal { cost: plan.cost + cost?, nth, places: vec![0; plan.lists.len()], moved: 0 }))
        };
        Self { plans, open: plans.iter().enumerate().filter_map(cheapest).collect() }
    }
}

impl<'p> Iterator for Proposals<'p> {
    type Item = (u32, Algorithm, Vec<&'p Choice>);

    fn next(&mut self) -> Option<Self::Item> {
        let Reverse(Proposal { cost, nth, places, moved }) = self.open.pop()?;
        let plan = &self.plans[nth];
        for (list, (_, choices)) in plan.lists.iter().enumerate().skip(moved) {
            if let Some(next) = choices.get(places[list] + 1) {
                let mut further = places.clone();
                further[list] += 1;
                self.open.push(Reverse(Proposal {
                    cost: cost + next.cost - choices[places[list]].cost,
                    nth,
                    places: further,
                    moved: list,
                }));
            }
        }
        Some((
            cost,
            plan.algorithm,
            plan.lists.iter().zip(places).map(|((_, choices), place)| &choices[place]).collect(),
        ))
    }
}
