//! Finds the encoding of a text file.

use crate::files::import::words::{exact_senses, words};
use crate::model::message::{Message, msg};
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::*;

const SAMPLE_BYTES: usize = 1 << 16;
pub const CODE_PAGES: [&Encoding; 7] =
    [WINDOWS_1252, WINDOWS_1250, WINDOWS_1251, ISO_8859_2, IBM866, KOI8_R, MACINTOSH];

pub struct Decoded {
    /// With `\n` for every line break.
    pub text: String,
    pub encoding: &'static Encoding,
    pub is_guess: bool,
}

pub fn decode(bytes: &[u8], chosen: Option<&'static Encoding>) -> Result<Decoded, Message> {
    let marked = Encoding::for_bom(bytes).map(|(encoding, _)| encoding);
    let (encoding, is_guess) = match marked.or(chosen).or_else(|| unicode(bytes)) {
        Some(encoding) => (encoding, false),
        None => code_page(bytes),
    };
    let (text, _, is_damaged) = encoding.decode(bytes);
    let text = text.trim_end_matches('\0').replace("\r\n", "\n").replace('\r', "\n");
    let start: String = text.trim_start().chars().take(6).collect::<String>().to_lowercase();
    if text.contains('\0')
        || ["%pdf", "<?xml", "<html", "<!doct", "<table", "{\\rtf"].iter().any(|sign| start.starts_with(sign))
    {
        return Err(msg!("import-not-a-list"));
    } else if is_damaged {
        let line = text.split(char::REPLACEMENT_CHARACTER).next().unwrap_or_default().split('\n').count();
        return Err(msg!("import-damaged-text", line = line, encoding = encoding.name()));
    }
    Ok(Decoded { text, encoding, is_guess })
}

/// UTF-8 or UTF-16 without a byte-order mark.
fn unicode(bytes: &[u8]) -> Option<&'static Encoding> {
    // Digits and separators make many of UTF-16's high bytes zero.
    let zeros = |start: usize| bytes.iter().skip(start).step_by(2).filter(|&&byte| byte == 0).count();
    let even = zeros(0);
    let odd = zeros(1);
    if even.max(odd) > bytes.len() / 10 && even.min(odd) * 10 < even.max(odd) {
        return Some(if odd > even { UTF_16LE } else { UTF_16BE });
    }
    // Code pages seldom form UTF-8 sequences by chance, so this is UTF-8 with some damage.
    let mut sound = 0;
    let mut damaged = 0;
    for chunk in bytes.utf8_chunks() {
        sound += chunk.valid().chars().filter(|letter| !letter.is_ascii()).count();
        damaged += chunk.invalid().len();
    }
    (sound >= damaged).then_some(UTF_8)
}

/// The code page that spells the most known words, and whether that left it to a guess.
fn code_page(bytes: &[u8]) -> (&'static Encoding, bool) {
    let lines = bytes.split_inclusive(|&byte| byte == b'\n').filter(|line| !line.is_ascii());
    let sample: Vec<u8> = lines.flatten().copied().take(SAMPLE_BYTES).collect();
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&sample, true);
    let detected = detector.guess(None, Utf8Detection::Deny);
    let known_words = |encoding: &'static Encoding| {
        let text = encoding.decode_without_bom_handling(&sample).0;
        let foreign = text.split(|letter: char| !letter.is_alphabetic()).filter(|word| !word.is_ascii());
        let is_known = |word: &&str| matches!(&words(word)[..], [word] if !exact_senses(word).is_empty());
        let sizes = text.split(['\n', ';', '\t']).filter(|cell| !cell.is_ascii());
        foreign.filter(|word| word.chars().count() >= 4).filter(is_known).count()
            + sizes.filter(|cell| has_sign_of_size(cell)).count()
    };
    // On a few words the detector can stray to any of the world's code pages.
    let is_likely =
        CODE_PAGES.contains(&detected) || sample.iter().filter(|byte| !byte.is_ascii()).count() > 40;
    let candidates = is_likely.then_some(detected).into_iter().chain(CODE_PAGES);
    let scored = candidates.map(|encoding| (encoding, known_words(encoding)));
    let (best, known) = scored.min_by_key(|&(_, known)| std::cmp::Reverse(known)).unwrap_or((detected, 0));
    (best, known == 0)
}

/// A list of sizes alone shows its code page by the ¾ of `11¾`, or the sign between two sides.
fn has_sign_of_size(cell: &str) -> bool {
    let signs: Vec<char> = cell.chars().filter(|&sign| sign != ' ').chain([' ']).collect();
    let is_sign =
        |sign: char, next: char| ('¼'..='¾').contains(&sign) || "х×".contains(sign) && next.is_ascii_digit();
    signs.windows(3).any(|three| three[0].is_ascii_digit() && is_sign(three[1], three[2]))
}
