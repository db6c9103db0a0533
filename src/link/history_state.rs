//! What a history entry holds besides its link: what Reload and Back must bring back, and a shared link must not.

use crate::trace::Param;
use std::fmt;

const VERSION: &str = "v1";

/// Stored as `v1;automatic=length;quiz=…`. It holds no value.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct HistoryState {
    /// The lengths that follow their strings. `None` leaves that to the link.
    pub automatic: Option<Vec<Param>>,
    /// The questions and how they have gone, as a quiz writes itself.
    pub quiz: Option<String>,
}

impl HistoryState {
    /// Empty for any other version.
    pub fn parse(stored: &str) -> Self {
        let mut parts = stored.split(';');
        let pairs: Vec<_> = match parts.next() {
            Some(VERSION) => parts.filter_map(|part| part.split_once('=')).collect(),
            _ => Vec::new(),
        };
        let get = |wanted| pairs.iter().find(|(name, _)| *name == wanted).map(|&(_, value)| value);
        Self {
            automatic: get("automatic").map(|names| names.split(',').filter_map(Param::parse).collect()),
            quiz: get("quiz").map(str::to_owned),
        }
    }
}

impl fmt::Display for HistoryState {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(VERSION)?;
        if let Some(automatic) = &self.automatic {
            write!(f, ";automatic={}", automatic.iter().map(|param| param.as_str()).collect::<Vec<_>>().join(","))?;
        }
        self.quiz.iter().try_for_each(|quiz| write!(f, ";quiz={quiz}"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn version_1_opens_whole_and_no_other_is_read() {
        let state = HistoryState::parse("v1;automatic=klen,length;quiz=fl L1:open");
        assert_eq!(state.automatic, Some(vec![Param::Klen, Param::Length]));
        assert_eq!(state.quiz.as_deref(), Some("fl L1:open"));
        for stored in ["v1", "v1;automatic=", "v1;automatic=m;quiz=fl L1:open"] {
            assert_eq!(HistoryState::parse(stored).to_string(), stored);
        }
        assert_eq!(HistoryState::parse("v2;automatic=length"), HistoryState::default());
    }
}
