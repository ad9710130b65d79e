//! The pages that a command can open.

use crate::i18n::{Translator, tr};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Page {
    Parts,
    Stock,
    Cutting,
    Banding,
    Details,
    Plan,
}

impl Page {
    pub const ALL: [Page; 6] =
        [Page::Parts, Page::Stock, Page::Cutting, Page::Banding, Page::Details, Page::Plan];

    pub fn name(self, tr: &Translator) -> String {
        match self {
            Page::Parts => tr!(tr, "win-parts"),
            Page::Stock => tr!(tr, "win-page-stock"),
            Page::Cutting => tr!(tr, "win-page-cutting"),
            Page::Banding => tr!(tr, "win-page-banding"),
            Page::Details => tr!(tr, "win-page-details"),
            Page::Plan => tr!(tr, "win-page-plan"),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LabPage {
    Statistics,
    Choice,
    Generator,
    Experiments,
}

impl LabPage {
    pub const ALL: [LabPage; 4] =
        [LabPage::Statistics, LabPage::Choice, LabPage::Generator, LabPage::Experiments];

    pub fn name(self, tr: &Translator) -> String {
        match self {
            LabPage::Statistics => tr!(tr, "lab-statistics"),
            LabPage::Choice => tr!(tr, "lab-choice"),
            LabPage::Generator => tr!(tr, "lab-generator"),
            LabPage::Experiments => tr!(tr, "lab-experiments"),
        }
    }
}
