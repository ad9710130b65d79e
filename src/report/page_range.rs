//! Pages as people name them: `1-3, 7, 9-`.

use crate::model::message::{Message, msg};
use std::ops::RangeInclusive;

/// The default is every page.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct PageRange(Vec<RangeInclusive<usize>>);

impl PageRange {
    pub fn parse(text: &str) -> Result<PageRange, Message> {
        let spans = text.split([',', ';']).map(str::trim).filter(|span| !span.is_empty());
        let read = |text: &str| span(text).ok_or_else(|| msg!("paper-bad-page-range", text = text));
        spans.map(read).collect::<Result<_, _>>().map(PageRange)
    }

    /// The highest page that is named. An open end names none.
    pub fn highest(&self) -> usize {
        let named = self.0.iter().flat_map(|span| [*span.start(), *span.end()]);
        named.filter(|&page| page != usize::MAX).max().unwrap_or(0)
    }

    /// Pages are numbered from 1.
    pub fn contains(&self, page: usize) -> bool {
        self.0.is_empty() || self.0.iter().any(|span| span.contains(&page))
    }
}

fn span(text: &str) -> Option<RangeInclusive<usize>> {
    let (first, last) = text.split_once(['-', '–']).unwrap_or((text, text));
    let page =
        |text: &str, open: usize| if text.trim().is_empty() { Some(open) } else { text.trim().parse().ok() };
    let (first, last) = (page(first, 1)?, page(last, usize::MAX)?);
    (1..=last).contains(&first).then_some(first..=last)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_lists_and_open_ends() {
        let range = PageRange::parse("1-2, 5; 8 -").unwrap();
        assert_eq!((1..10).filter(|&page| range.contains(page)).collect::<Vec<_>>(), [1, 2, 5, 8, 9]);
        assert!(PageRange::parse(" ").unwrap().contains(400));
        for bad in ["0", "3-1", "two", "1-2-3"] {
            assert_eq!(PageRange::parse(bad), Err(msg!("paper-bad-page-range", text = bad)));
        }
    }
}
