//! The tables and the blocks that every drawing must have, with our layers and the first view.

use super::groups::{Groups, Handle, SPACES};
use crate::export::drawing::{Layer, Point};
use crate::model::length::Length;

/// Of the window that the first view is made for. It is narrow, so that a real one shows all the drawing.
const VIEW_ASPECT: f64 = 1.25;

pub fn layer_name(layer: Layer) -> String {
    layer.name().to_uppercase()
}

/// `entry` adds what follows the name of the entry at a position. Block records have their handles already.
fn table(groups: &mut Groups, kind: &str, class: &str, names: &[&str], entry: impl Fn(&mut Groups, usize)) {
    let own = groups.new_handle();
    groups.add(0, "TABLE").add(2, kind).add(5, own).add(330, Handle::NONE);
    groups.add(100, "AcDbSymbolTable").add(70, names.len());
    if kind == "DIMSTYLE" {
        groups.add(100, "AcDbDimStyleTable");
    }
    for (index, name) in names.iter().enumerate() {
        let handle = if kind == "BLOCK_RECORD" { SPACES[index].block_record } else { groups.new_handle() };
        groups.record(kind, handle, own).add(100, "AcDbSymbolTableRecord");
        entry(groups.add(100, format!("AcDb{class}TableRecord")).add(2, name), index);
    }
    groups.add(0, "ENDTAB");
}

pub fn write(groups: &mut Groups, extents: [Point; 2]) {
    let plain = |groups: &mut Groups, _: usize| _ = groups.add(70, 0);
    table(groups, "VPORT", "Viewport", &["*Active"], |groups, _| first_view(groups, extents));
    table(groups, "LTYPE", "Linetype", &["ByBlock", "ByLayer", "Continuous"], |groups, _| {
        groups.add(70, 0).add(3, "").numbers(&[(72, 65), (73, 0), (40, 0)]);
    });
    let layers = Layer::ALL.map(layer_name);
    let layers: Vec<&str> = layers.iter().map(String::as_str).chain(["0"]).collect();
    table(groups, "LAYER", "Layer", &layers, |groups, index| {
        groups.add(70, 0).add(62, [8, 3, 7, 1, 5, 7][index]).add(6, "Continuous");
        groups.add(370, -3).add(390, Handle::PLOT_STYLE);
    });
    table(groups, "STYLE", "TextStyle", &["Standard"], |groups, _| {
        groups
            .numbers(&[(70, 0), (40, 0), (41, 1), (50, 0), (71, 0), (42, 1)])
            .add(3, "arial.ttf")
            .add(4, "");
    });
    table(groups, "VIEW", "View", &[], plain);
    table(groups, "UCS", "UCS", &[], plain);
    table(groups, "APPID", "RegApp", &["ACAD"], plain);
    table(groups, "DIMSTYLE", "DimStyle", &["Standard"], plain);
    table(groups, "BLOCK_RECORD", "Block", &SPACES.map(|space| space.block_name), |groups, index| {
        groups.add(340, SPACES[index].layout).numbers(&[(70, 0), (280, 1), (281, 0)]);
    });
}

fn first_view(groups: &mut Groups, [low, high]: [Point; 2]) {
    let centre = [0, 1].map(|axis| Length((low[axis] + high[axis]).0 / 2));
    let height = (high[1] - low[1]).0.max(((high[0] - low[0]).0 as f64 / VIEW_ASPECT) as i64);
    groups.numbers(&[(70, 0), (10, 0), (20, 0), (11, 1), (21, 1)]).point(12, centre);
    // Snap, grid, and a look straight down on the origin.
    groups.numbers(&[(13, 0), (23, 0), (14, 10), (24, 10), (15, 10), (25, 10)]);
    groups.numbers(&[(16, 0), (26, 0), (36, 1), (17, 0), (27, 0), (37, 0)]);
    groups.length(40, Length(height + height / 10)).add(41, VIEW_ASPECT);
    groups.numbers(&[(42, 50), (43, 0), (44, 0), (50, 0), (51, 0), (71, 0), (72, 1000), (73, 1), (74, 3)]);
    groups.numbers(&[(75, 0), (76, 0), (77, 0), (78, 0)]);
}

pub fn blocks(groups: &mut Groups) {
    for space in &SPACES {
        groups.entity("BLOCK", space, "0").add(100, "AcDbBlockBegin").add(2, space.block_name).add(70, 0);
        groups.place(10, [Length::ZERO; 2]).add(3, space.block_name).add(1, "");
        groups.entity("ENDBLK", space, "0").add(100, "AcDbBlockEnd");
    }
}
