//! The QR code of a label.

use crate::model::geometry::Size;
use crate::model::length::Unit;
use crate::report::draw::Frame;
use qrcode::bits::Bits;
use qrcode::types::QrResult;
use qrcode::{Color, EcLevel, QrCode, Version};
use std::sync::Arc;

/// More would make the squares of the code too fine for a small label.
const MOST_BYTES: usize = 83;
/// The ECI number of UTF-8. Without it a scanner guesses at the encoding.
const UTF_8: u32 = 26;

/// `3;720x560;Kitchen;Side`, the same in every language. A part of a bar has its length alone.
pub fn text(mark: &str, size: Size, unit: Unit, order: &str, name: &str) -> String {
    let length = size.length.to_decimal(unit);
    let by_width =
        size.stated_width().map(|width| format!("x{}", width.to_decimal(unit))).unwrap_or_default();
    let text = format!("{mark};{length}{by_width};{};{name}", order.replace(';', ","));
    text[..text.floor_char_boundary(MOST_BYTES)].replace(char::is_control, " ")
}

/// The dark runs of each row, in shares of the code.
pub fn boxes(text: &str) -> Arc<[Frame]> {
    let code = encode(text);
    let side = code.width();
    let mut runs = Vec::new();
    let module = 1.0 / side as f32;
    for (row, colours) in code.to_colors().chunks(side).enumerate() {
        let mut column = 0;
        for run in colours.chunk_by(|colour, next| colour == next) {
            if run[0] == Color::Dark {
                runs.push(Frame::new(
                    column as f32 * module,
                    row as f32 * module,
                    run.len() as f32 * module,
                    module,
                ));
            }
            column += run.len();
        }
    }
    runs.into()
}

fn encode(text: &str) -> QrCode {
    let bits = (1..=40).find_map(|version| bits(text, version).ok()).expect("the text is short");
    QrCode::with_bits(bits, EcLevel::M).expect("the bits fit their version")
}

/// Left to choose, the encoder takes some pairs of UTF-8 bytes for Japanese, which scanners then show.
fn bits(text: &str, version: i16) -> QrResult<Bits> {
    let mut bits = Bits::new(Version::Normal(version));
    bits.push_eci_designator(UTF_8)?;
    bits.push_byte_data(text.as_bytes())?;
    bits.push_terminator(EcLevel::M)?;
    Ok(bits)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_code_names_its_encoding_first() {
        // 7 announces an ECI, 0x1a is 26, and 4 announces bytes.
        assert_eq!(bits("Tür", 1).unwrap().into_bytes()[..2], [0x71, 0xa4]);
    }

    #[test]
    fn the_longest_text_takes_37_squares() {
        let text = text("1", crate::testing::mm(720, 560), Unit::Millimetre, &"a".repeat(200), "Side");
        assert_eq!(encode(&text).width(), 37);
    }
}
