//! Plans of the kinds that are hard to put on paper.

use crate::model::geometry::Size;
use crate::model::job::{Job, Part, Stock};
use crate::model::verified::VerifiedPlan;
use crate::testing::{job, mm, solve};

pub const AWKWARD_LABEL: &str = "=1+1 <b>&Полка";

pub fn kitchen() -> VerifiedPlan {
    solve(&job(r#"{
        "name": "Kitchen 14", "cutting": {"kerf": 4, "trim": 10}, "offcuts": {"min_length": 400, "min_width": 150},
        "fields": {"Customer": "Hill Farm", "Due": "2027-01-15"},
        "bands": [{"name": "Oak ABS", "thickness": 2, "price": 1.2}, {"name": "White", "thickness": 0.4, "price": 0.3}],
        "stock": [
            {"length": 2800, "width": 2070, "cost": 62.5, "material": "Oak", "thickness": 18},
            {"length": 2800, "width": 2070, "cost": 31, "material": "White", "thickness": 16, "grain": false}],
        "parts": [
            {"label": "Door", "length": 712, "width": 392, "quantity": 8, "rotate": false, "material": "Oak",
             "finished": {"length": 716, "width": 396}, "edges": [0, 0, 0, 0], "fields": {"Cabinet": "B2"}},
            {"label": "Tall side", "length": 2140, "width": 578, "quantity": 2, "rotate": false, "material": "Oak",
             "finished": {"length": 2140, "width": 580}, "edges": [0, null, null, null]},
            {"label": "Drawer front", "length": 176, "width": 592, "quantity": 4, "rotate": false, "material": "Oak"},
            {"label": "Plinth", "length": 2400, "width": 100, "quantity": 2, "rotate": false, "material": "Oak"},
            {"label": "Side", "length": 720, "width": 560, "quantity": 40, "material": "White", "edges": [1, null, 1, null]},
            {"label": "Shelf", "length": 563.5, "width": 540, "quantity": 7, "material": "White", "edges": [1, null, null, null]},
            {"label": "Rail", "length": 564, "width": 80, "quantity": 12, "material": "White"},
            {"label": "=1+1 <b>&Полка", "length": 900, "width": 300, "quantity": 2, "material": "White"}]
    }"#))
}

pub fn inches() -> VerifiedPlan {
    solve(&job(r#"{
        "name": "Bookcase", "unit": "in", "cutting": {"kerf": 0.125, "trim": 0.25},
        "offcuts": {"min_length": 12, "min_width": 6},
        "stock": [{"length": 96, "width": 48, "material": "Birch ply", "thickness": 0.75}],
        "parts": [
            {"label": "Side", "length": 72, "width": 11.75, "quantity": 4, "rotate": false},
            {"label": "Shelf", "length": 22.4375, "width": 11.25, "quantity": 10},
            {"label": "Cleat", "length": 10.5, "width": 1.5, "quantity": 8},
            {"label": "Top", "length": 49.125, "width": 12.515625},
            {"label": "Back", "length": 100, "width": 50}]
    }"#))
}

/// Parts of many sizes between two bounds, on `stock`.
fn assorted(stock: Stock, kinds: i64, copies: u32, least: Size, spread: i64, label: &str) -> Job {
    let part = |index: i64| {
        let more = mm(index * 37 % spread, index * 53 % (spread / 2));
        let size = Size::new(least.length + more.length, least.width + more.width);
        Part { label: label.to_owned(), ..Part::new(size, copies) }
    };
    let mut order =
        job(r#"{"cutting": {"kerf": 3, "trim": 10}, "stock": [{"length": 1, "width": 1}], "parts": []}"#);
    order.stock = vec![stock];
    order.parts = (0..kinds).map(part).collect();
    order
}

pub fn small_parts() -> VerifiedPlan {
    solve(&assorted(Stock::sheet(mm(2800, 2070)), 150, 2, mm(40, 24), 160, "Block"))
}

pub fn long_roll() -> VerifiedPlan {
    let mut order = assorted(Stock::roll(mm(0, 1500).width), 40, 4, mm(450, 300), 900, "Blind");
    order.cutting.guillotine = false;
    solve(&order)
}

pub fn long_labels() -> VerifiedPlan {
    let label: String = "Боковина шкафа-купе левая с пазом под заднюю стенку и присадкой под петли верхняя"
        .chars()
        .take(80)
        .collect();
    solve(&assorted(Stock::sheet(mm(2800, 2070)), 14, 2, mm(150, 90), 900, &label))
}

pub fn all() -> [(&'static str, VerifiedPlan); 5] {
    [
        ("kitchen", kitchen()),
        ("inches", inches()),
        ("small-parts", small_parts()),
        ("long-roll", long_roll()),
        ("long-labels", long_labels()),
    ]
}
