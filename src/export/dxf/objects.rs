//! The dictionaries, layouts and plot style that every drawing must have.

use super::groups::{Groups, Handle, SPACES};
use crate::export::drawing::Point;
use crate::model::length::Length;

/// Declares the kinds of object that are not built into the format.
pub fn classes(groups: &mut Groups) {
    for (kind, class, count) in [
        ("ACDBDICTIONARYWDFLT", "AcDbDictionaryWithDefault", 1),
        ("ACDBPLACEHOLDER", "AcDbPlaceHolder", 1),
        ("LAYOUT", "AcDbLayout", 2),
    ] {
        groups.add(0, "CLASS").add(1, kind).add(2, class).add(3, "ObjectDBX Classes");
        groups.numbers(&[(90, 0), (91, count), (280, 0), (281, 0)]);
    }
}

fn entries<'g>(groups: &'g mut Groups, entries: &[(&str, Handle)]) -> &'g mut Groups {
    groups.add(100, "AcDbDictionary").add(281, 1);
    entries.iter().fold(groups, |groups, &(name, handle)| groups.add(3, name).add(350, handle))
}

pub fn write(groups: &mut Groups, extents: [Point; 2]) {
    let root = Handle::ROOT_DICTIONARY;
    let [entity_groups, layouts, plot_styles] = [(); 3].map(|()| groups.new_handle());
    let named =
        [("ACAD_GROUP", entity_groups), ("ACAD_LAYOUT", layouts), ("ACAD_PLOTSTYLENAME", plot_styles)];
    entries(groups.record("DICTIONARY", root, Handle::NONE), &named);
    entries(groups.record("DICTIONARY", entity_groups, root), &[]);
    entries(
        groups.record("DICTIONARY", layouts, root),
        &SPACES.map(|space| (space.layout_name, space.layout)),
    );
    entries(groups.record("ACDBDICTIONARYWDFLT", plot_styles, root), &[("Normal", Handle::PLOT_STYLE)]);
    groups.add(100, "AcDbDictionaryWithDefault").add(340, Handle::PLOT_STYLE);
    groups.record("ACDBPLACEHOLDER", Handle::PLOT_STYLE, plot_styles);
    for (tab, space) in SPACES.iter().enumerate() {
        groups.record("LAYOUT", space.layout, layouts);
        // A3 without margins, scaled to fit. The flag 1024 marks the model.
        groups.add(100, "AcDbPlotSettings").add(1, "").add(2, "none_device").add(4, "").add(6, "");
        groups.numbers(&[(40, 0), (41, 0), (42, 0), (43, 0), (44, 420), (45, 297), (46, 0), (47, 0)]);
        groups.numbers(&[(48, 0), (49, 0), (140, 0), (141, 0), (142, 1), (143, 1), (70, [1040, 16][tab])]);
        groups.numbers(&[(72, 1), (73, 0), (74, 1)]).add(7, "").numbers(&[
            (75, 0),
            (147, 1),
            (148, 0),
            (149, 0),
        ]);
        groups.add(100, "AcDbLayout").add(1, space.layout_name).add(70, 1).add(71, tab);
        groups.point(10, extents[0]).point(11, extents[1]).place(12, [Length::ZERO; 2]);
        groups.place(14, extents[0]).place(15, extents[1]).add(146, 0).place(13, [Length::ZERO; 2]);
        groups.numbers(&[(16, 1), (26, 0), (36, 0), (17, 0), (27, 1), (37, 0), (76, 0)]);
        groups.add(330, space.block_record);
    }
}
