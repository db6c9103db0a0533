//! The other end of the browser tests' random walk, which asks here what a link's values must be.

use super::{Link, Page};
use crate::algorithms::Run;
use crate::trace::Path;

/// The values that `names` have in the run that `link` opens, and after a `/` in its flipped run.
fn values(link: &str, names: &str) -> Option<String> {
    let Link { page: Page::Run { draft, .. }, options, .. } = Link::parse(link).ok()? else { return None };
    let run = Run::altered(draft.valid_inputs().ok()?, options.alteration);
    let flipped = options.flip.and_then(|flip| run.flipped(&flip).ok());
    let digits = |run: Option<&Run>, name| Some(run?.value(Path::parse(name)?)?.to_string());
    let both = |name| [Some(&run), flipped.as_ref()].map(|run| digits(run, name).unwrap_or_default()).join("/");
    Some(names.split(' ').map(both).collect::<Vec<_>>().join(" "))
}

#[test]
#[ignore = "it answers tests/e2e/walk.spec.js, line by line"]
fn answer_the_random_walk() {
    for line in std::io::stdin().lines().map(Result::unwrap) {
        let (link, names) = line.split_once('\t').unwrap();
        println!("\nvalues {}", values(link, names).unwrap_or_default());
    }
}
