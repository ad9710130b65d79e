//! What is printed, and on what paper. The saved names of fields and values never change.

use super::draw::{Frame, POINTS_IN_MM};
use super::font::LEAST_SIZE;
use super::label_settings::LabelSettings;
use super::margins::Margins;
use super::page_range::PageRange;
use super::paper::{Orientation, Paper};
use crate::model::identity::SheetOfPlan;
use crate::model::material::{Material, MaterialKey};
use crate::model::tree::Piece;
use crate::model::verified::VerifiedPlan;
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;
use std::ops::RangeInclusive;

pub const MARGINS_MM: RangeInclusive<f32> = 0.0..=30.0;
pub const TEXT_SIZES: RangeInclusive<f32> = LEAST_SIZE..=14.0;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Settings {
    pub paper: Paper,
    pub orientation: Orientation,
    pub margin_mm: f32,
    /// 1, 2 or 4.
    pub maps_per_page: u8,
    pub colour: bool,
    /// In points.
    pub text_size: f32,
    /// None is the language of the program.
    pub language: Option<String>,
    pub shop: String,
    pub sections: BTreeSet<Section>,
    pub labels: LabelSettings,
    #[serde(skip)]
    pub selection: Selection,
}

impl Default for Settings {
    fn default() -> Settings {
        Settings {
            paper: Paper::A4,
            orientation: Orientation::Portrait,
            margin_mm: 10.0,
            maps_per_page: 1,
            colour: true,
            text_size: 9.0,
            language: None,
            shop: String::new(),
            sections: Section::ALL.into(),
            labels: LabelSettings::default(),
            selection: Selection::default(),
        }
    }
}

/// What holds for one printing, and is not remembered for the next.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Selection {
    pub pages: PageRange,
    pub materials_left_out: BTreeSet<MaterialKey>,
    /// By position. None is all.
    pub maps: Option<BTreeSet<usize>>,
    /// The one label to print again: a map, a sheet of it, and a piece on that.
    pub one_label: Option<(SheetOfPlan, Piece)>,
    /// How many labels are gone from the first sheet.
    pub labels_used: usize,
    /// What to call an order that has no name of its own.
    pub fallback_name: Option<String>,
    /// What the chosen printer says that it cannot reach of this paper.
    pub printer_margins: Margins,
}

impl Selection {
    pub fn has_map(&self, plan: &VerifiedPlan, map: usize) -> bool {
        self.includes(plan.material_of_map(map)) && self.maps.as_ref().is_none_or(|maps| maps.contains(&map))
    }

    pub fn includes(&self, material: &Material) -> bool {
        self.materials_left_out.is_empty() || !self.materials_left_out.contains(&material.key())
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "kebab-case")]
pub enum Section {
    Summary,
    Stock,
    Maps,
    Parts,
    Cuts,
    Banding,
    Offcuts,
}

impl Section {
    pub const ALL: [Section; 7] = {
        use Section::*;
        [Summary, Stock, Maps, Parts, Cuts, Banding, Offcuts]
    };
}

/// Settings come from files too, so each is held to its range where it is used.
pub fn within(value: f32, range: RangeInclusive<f32>) -> f32 {
    value.max(*range.start()).min(*range.end())
}

impl Settings {
    pub fn page_size(&self) -> [f32; 2] {
        let [short, long] = self.paper.size();
        if self.orientation == Orientation::Portrait { [short, long] } else { [long, short] }
    }

    /// The margins of the maps' pages: those that are set, or wider ones if printers need them.
    pub fn margins(&self) -> Margins {
        let [least, most] = [self.margin_mm, f32::MAX].map(|mm| within(mm, MARGINS_MM) * POINTS_IN_MM);
        let Frame { x, y, .. } = Margins::OFFICE.max(self.selection.printer_margins).room(self.page_size());
        Margins { sides: within(x, least..=most), ends: within(y, least..=most) }
    }

    pub fn shows(&self, section: Section) -> bool {
        self.sections.contains(&section)
    }
}
