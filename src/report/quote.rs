//! The quote for a customer, on one page, and the settings that it is made with.

use super::draw::{Align, Colour, Document, Frame, Page, Pen, Picture};
use super::font::Font;
use super::paper::Paper;
use super::source::Source;
use crate::files::disk;
use crate::files::sections::Sections;
use crate::i18n::{Translator, tr};
use crate::model::message::{Message, msg};
use crate::model::money::Money;
use crate::model::quote::{Amount, CuttingCharge, MaterialCharge, Pricing, Quote};
use serde::{Deserialize, Serialize};
use std::path::{Path, PathBuf};

/// The member of the program's settings that holds them.
const SECTION: &str = "quote";
const MARGIN: f32 = 52.0;
const LOGO: [f32; 2] = [170.0, 60.0];
/// Enough for 300 dots an inch.
const LOGO_DOTS: u32 = 720;
const MOST_ADDRESS_LINES: usize = 4;

/// Prices and per cents are decimals as text, which keeps them exact.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct QuoteSettings {
    pub address: String,
    pub logo: Option<PathBuf>,
    pub currency: String,
    pub material_by: MaterialCharge,
    pub cutting_by: CuttingCharge,
    #[serde(with = "decimal")]
    pub cutting_price: Option<Money>,
    #[serde(with = "decimal")]
    pub markup: Option<Money>,
    #[serde(with = "decimal")]
    pub tax: Option<Money>,
}

mod decimal {
    use crate::model::money::Money;
    use crate::model::validate::check_price;
    use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
    use serde_json::Value;

    pub fn serialize<S: Serializer>(money: &Option<Money>, serializer: S) -> Result<S::Ok, S::Error> {
        money.map(Money::to_decimal).serialize(serializer)
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<Money>, D::Error> {
        let read = |value: Value| {
            let money = Money::from_decimal(&value.as_str().map_or_else(|| value.to_string(), String::from));
            money.filter(|&money| check_price(money).is_ok()).ok_or_else(|| de::Error::custom("not a price"))
        };
        Option::<Value>::deserialize(deserializer)?.map(read).transpose()
    }
}

impl QuoteSettings {
    pub fn of(settings: &Sections) -> QuoteSettings {
        settings.get(SECTION)
    }

    pub fn are_readable(settings: &Sections) -> bool {
        settings.is_readable::<QuoteSettings>(SECTION)
    }

    pub fn keep_in(&self, settings: &mut Sections) {
        settings.set(SECTION, self);
    }

    pub fn pricing(&self) -> Pricing {
        let QuoteSettings { material_by, cutting_by, cutting_price, markup, tax, .. } = *self;
        Pricing {
            material_by,
            cutting_by,
            cutting_price,
            markup: markup.unwrap_or_default(),
            tax: tax.unwrap_or_default(),
        }
    }

    /// Each line's text, amount and price, and then the sums, of which the total is last.
    pub fn rows(&self, quote: &Quote, tr: &Translator) -> Vec<[String; 3]> {
        let amount = |amount: Amount| match amount {
            Amount::None => String::new(),
            Amount::Count(count) => count.to_string(),
            Amount::Area(area) => tr.area(area),
            Amount::Distance(length) => tr.distance(length),
            Amount::Minutes(minutes) => tr.minutes(minutes.into()),
        };
        let mut rows: Vec<[String; 3]> = quote
            .lines
            .iter()
            .map(|line| [tr.say(&line.text), amount(line.amount), tr.money(line.price)])
            .collect();
        if let Some(tax) = self.tax.filter(|&tax| tax > Money(0)) {
            let rate = tr!(tr, "percent", value = tr.number(tax.to_f64(), 3));
            rows.push([tr!(tr, "quote-net"), String::new(), tr.money(quote.net)]);
            rows.push([tr!(tr, "quote-tax"), rate, tr.money(quote.tax)]);
        }
        let total = format!("{} {}", tr.money(quote.total), self.currency.trim());
        rows.push([tr!(tr, "quote-total"), String::new(), total.trim_end().to_owned()]);
        rows
    }
}

/// A PNG or a JPEG, on white, in the top right corner of `room`.
fn logo(file: &Path, room: Frame) -> Result<Picture, Message> {
    let image = image::load_from_memory(&disk::read(file)?).map_err(|_| msg!("quote-bad-logo").at(file))?;
    let is_large = image.width().max(image.height()) > LOGO_DOTS;
    let image = if is_large { image.thumbnail(LOGO_DOTS, LOGO_DOTS) } else { image }.into_rgba8();
    let on_white = |dot: &image::Rgba<u8>| {
        let [red, green, blue, opacity] = dot.0.map(u32::from);
        [red, green, blue].map(|level| (255 - (255 - level) * opacity / 255) as u8)
    };
    let [across, down] = [image.width(), image.height()].map(|dots| dots as f32);
    let scale = (LOGO[0] / across).min(LOGO[1] / down);
    let frame = Frame::new(room.right() - across * scale, room.y, across * scale, down * scale);
    Ok(Picture { frame, dots_across: image.width(), colours: image.pixels().flat_map(on_white).collect() })
}

fn draw_head(page: &mut Page, room: &mut Frame, source: &Source<'_>, settings: &QuoteSettings) {
    let words = &source.words;
    let plain = Font::regular(10.0);
    let mut head = room.take_top(LOGO[1] + 24.0);
    head.take_right(if settings.logo.is_some() { LOGO[0] + 12.0 } else { 0.0 });
    let shop = source.settings.shop.trim();
    page.text(head.take_top(22.0), Align::Start, shop, Font::bold(16.0).fitted(shop, head.width));
    let address = settings.address.lines().flat_map(|line| plain.wrap(line, head.width, MOST_ADDRESS_LINES));
    let address: Vec<String> = address.take(MOST_ADDRESS_LINES).collect();
    page.lines(&mut head, Align::Start, &address, plain);
    page.text(room.take_top(34.0), Align::Start, &tr!(words, "quote-title"), Font::bold(22.0));
    let details = &source.job.details;
    let facts = [
        (tr!(words, "stock-column-date"), words.date(jiff::ZonedDateTime::now().date())),
        (tr!(words, "book-customer"), details.customer.clone()),
        (tr!(words, "paper-column-order"), source.order_name()),
        (tr!(words, "paper-parts"), source.job.piece_count().to_string()),
        (tr!(words, "book-due"), details.due.map(|due| words.date(due)).unwrap_or_default()),
    ];
    for (name, value) in facts.into_iter().filter(|(_, value)| !value.is_empty()) {
        let mut line = room.take_top(15.0);
        page.text(line.take_left(100.0), Align::Start, &name, plain);
        page.text(line, Align::Start, &value, Font::bold(plain.size).fitted(&value, line.width));
    }
    room.take_top(14.0);
}

pub fn page(source: &Source<'_>, settings: &QuoteSettings) -> Result<Document, Message> {
    let words = &source.words;
    let quote = Quote::of(source.plan, &settings.pricing())?;
    let size = if source.settings.paper == Paper::Letter { Paper::Letter } else { Paper::A4 }.size();
    let mut page = Page::new(size, 1);
    let mut room = Frame::new(0.0, 0.0, size[0], size[1]).inset(MARGIN, MARGIN);
    page.pictures.extend(settings.logo.as_deref().map(|file| logo(file, room)).transpose()?);
    draw_head(&mut page, &mut room, source, settings);
    let price = format!("{}, {}", tr!(words, "quote-price"), settings.currency.trim());
    let heading = [
        tr!(words, "quote-item"),
        tr!(words, "win-column-quantity"),
        price.trim_end_matches([',', ' ']).to_owned(),
    ];
    let rows = [vec![heading], settings.rows(&quote, words)].concat();
    let height = (room.height / rows.len() as f32).min(22.0);
    for (index, [text, amount, price]) in rows.iter().enumerate() {
        let whole = room.take_top(height);
        let is_total = index + 1 == rows.len();
        let font = if index == 0 || is_total { Font::bold } else { Font::regular }(
            (0.72 * height).min(if is_total { 12.0 } else { 10.0 }),
        );
        if index == 0 || is_total {
            page.fill(whole, Colour::SHADE);
        }
        page.underline(whole, if index == quote.lines.len() { Pen::black(0.8) } else { Pen::HAIRLINE });
        let mut line = whole.inset(5.0, 0.0);
        page.text(line.take_right(110.0), Align::End, price, font.fitted(price, 110.0));
        page.text(line.take_right(75.0), Align::End, amount, font.fitted(amount, 75.0));
        page.text(line, Align::Start, text, font.fitted(text, line.width));
    }
    Ok(Document {
        title: tr!(words, "quote-file", order = source.order_name()),
        pages: vec![page],
        one_sided: false,
    })
}
