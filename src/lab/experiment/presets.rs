//! The four experiments that were reported of CETAMI-CUT, on generated jobs.

use crate::lab::features::Kind;
use crate::lab::generator::{Cuts, Recipe};
use crate::model::message::{Message, msg};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Preset {
    Secondary,
    Sizes,
    Decoders,
    WasteFree,
}

impl Preset {
    pub const ALL: [Preset; 4] = [Preset::Secondary, Preset::Sizes, Preset::Decoders, Preset::WasteFree];
    /// Jobs in each class.
    pub const USUAL_COUNT: u64 = 5;

    pub fn id(self) -> &'static str {
        ["secondary", "sizes", "decoders", "waste-free"][self as usize]
    }

    pub fn name(self) -> Message {
        match self {
            Preset::Secondary => msg!("lab-preset-secondary"),
            Preset::Sizes => msg!("lab-preset-sizes"),
            Preset::Decoders => msg!("lab-preset-decoders"),
            Preset::WasteFree => msg!("lab-preset-waste-free"),
        }
    }

    /// As [`parse_variants`](super::parse_variants) takes them.
    pub fn methods(self) -> &'static str {
        match self {
            Preset::Secondary => {
                "tabu:secondary=none, tabu:secondary-period=1, tabu:secondary-period=5, \
                 tabu:secondary-period=20, tabu:secondary-period=100"
            }
            Preset::Sizes => "greedy, tabu, auto:learn=false",
            Preset::Decoders => "tabu:decoder=sequential, tabu:decoder=block, tabu:decoder=bottom-left",
            Preset::WasteFree => "tabu, tabu:decoder=block, auto:learn=false",
        }
    }

    pub fn recipes(self, count: u64) -> Vec<Recipe> {
        let plain = |kind: Kind, pieces: u64| Recipe {
            count,
            kind,
            pieces,
            stock: [1000, 1000],
            ..Recipe::default()
        };
        let shaped = |shape: &str, length: [f64; 2], width: [f64; 2]| {
            [40, 200].map(|pieces| Recipe {
                class: format!("{shape}-{pieces}"),
                length,
                width,
                ..plain(Kind::RollFree, pieces)
            })
        };
        // Whole millimetres on small stock give few different sizes, so that many layouts tie.
        let fine_and_coarse = |kind: Kind| {
            [1000, 30].map(|side| Recipe {
                class: format!("{}-on-{side}", kind.id()),
                stock: [side, side],
                ..plain(kind, 60)
            })
        };
        let cut_up = |cuts: Cuts| {
            [25, 50, 100].map(|pieces| Recipe { waste_free: Some(cuts), ..plain(Kind::RollFree, pieces) })
        };
        match self {
            Preset::Secondary => Kind::ALL.map(fine_and_coarse).concat(),
            Preset::Sizes => Kind::ALL.map(|kind| [40, 400].map(|pieces| plain(kind, pieces))).concat(),
            Preset::Decoders => [
                shaped("small", [5.0, 25.0], [5.0, 25.0]),
                shaped("large", [25.0, 70.0], [25.0, 70.0]),
                shaped("long", [40.0, 100.0], [5.0, 20.0]),
            ]
            .concat(),
            Preset::WasteFree => [Cuts::Guillotine, Cuts::Free].map(cut_up).concat(),
        }
    }
}
