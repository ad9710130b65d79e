//! Timber that a list gives with a width and a thickness, as a part that is cut from bars.

use crate::model::geometry::Size;
use crate::model::job::Part;
use crate::model::length::{Length, Unit};
use crate::model::material::{Material, fold_name};

/// Wider solid wood is glued up from boards, and thinner is veneer.
const WIDEST: Length = Length::mm(300);
const THICKEST_VENEER: Length = Length::mm(3);

/// `part` with its section moved into its material's name. None if it has no section that a bar could have.
pub fn of_timber(part: &Part, unit: Unit) -> Option<Part> {
    let mut name = part.material.name.clone();
    let size = part.size.max(part.size.turned());
    match part.material.thickness {
        _ if size.width > WIDEST => return None,
        Some(thickness) if thickness > THICKEST_VENEER => {
            let [wide, thick] =
                [size.width.max(thickness), size.width.min(thickness)].map(|side| side.to_decimal(unit));
            if !names(&name, [&wide, &thick]) {
                name = format!("{name} {wide} × {thick}").trim().to_owned();
            }
        }
        None if part.material.names_a_section() => {}
        _ => return None,
    }
    let mut bar =
        Part { size: Size::bar(size.length), material: Material { name, thickness: None }, ..part.clone() };
    let finished = part.details.finished.map(|finished| Size::bar(finished.length.max(finished.width)));
    bar.details.finished = finished.filter(|&finished| finished != bar.size);
    bar.details.edges = [None; 4];
    bar.rotate = true;
    Some(bar)
}

/// Whether a material's name has just this section, either way round.
fn names(name: &str, [one, other]: [&str; 2]) -> bool {
    let name = fold_name(name).replace(['x', 'х', '*'], "×");
    let mut figures = name.split(|sign: char| !sign.is_numeric() && !".×".contains(sign));
    figures.any(|pair| pair.split_once('×').is_some_and(|pair| pair == (one, other) || pair == (other, one)))
}
