//! Numbers, lengths and prices as the reader writes them.

use super::{Translator, tr};

use crate::model::decimal::format_scaled;
use crate::model::geometry::Size;
use crate::model::length::{Area, Length, Unit};
use crate::model::money::Money;
use crate::model::summary::Summary;
use jiff::civil::{Date, DateTime};

const SIXTY_FOURTH: i64 = Unit::Inch.length().0 / 64;
const SQUARE_FEET_IN_SQUARE_METRE: f64 = 10.763_910_4;

impl Translator {
    /// At most `places` decimals, without trailing zeros.
    pub fn number(&self, number: f64, places: usize) -> String {
        let text = format!("{number:.places$}");
        self.with_mark(if places > 0 { text.trim_end_matches('0').trim_end_matches('.') } else { &text })
    }

    /// A share from 0 to 1, as "87.5%".
    pub fn percent(&self, share: f64) -> String {
        tr!(self, "percent", value = self.number(100.0 * share, 1))
    }

    pub fn money(&self, money: Money) -> String {
        let cents = money.in_cents().0 / Money::CENT.0;
        let sign = if cents < 0 { "-" } else { "" };
        format!("{sign}{}{}{:02}", cents.abs() / 100, self.decimal_mark, cents.abs() % 100)
    }

    pub fn date(&self, date: Date) -> String {
        let [day, month] = [date.day(), date.month()].map(|number| format!("{number:02}"));
        tr!(self, "paper-date", day = day, month = month, year = date.year().to_string())
    }

    pub fn moment(&self, moment: DateTime) -> String {
        format!("{} {:02}:{:02}", self.date(moment.date()), moment.hour(), moment.minute())
    }

    /// The bare figure. Inches are fractions where 64ths are exact, and a
    /// figure that had to be rounded starts with "≈".
    pub fn length(&self, length: Length) -> String {
        if self.unit == Unit::Inch && length.0 % SIXTY_FOURTH == 0 {
            return fraction(length.0 / SIXTY_FOURTH);
        }
        let figure = format_scaled(length.0.into(), self.unit.length().0.into(), 3);
        let rounded = if Length::from_decimal(&figure, self.unit) == Some(length) { "" } else { "≈" };
        format!("{rounded}{}", self.with_mark(&figure))
    }

    /// "720 × 560", or a bar's length alone.
    pub fn size(&self, size: Size) -> String {
        match size.stated_width() {
            Some(width) => format!("{} × {}", self.length(size.length), self.length(width)),
            None => self.length(size.length),
        }
    }

    /// Empty for a bar.
    pub fn width(&self, size: Size) -> String {
        size.stated_width().map(|width| self.length(width)).unwrap_or_default()
    }

    pub fn length_with_unit(&self, length: Length) -> String {
        self.in_own_unit(self.length(length))
    }

    pub fn size_with_unit(&self, size: Size) -> String {
        self.in_own_unit(self.size(size))
    }

    /// A total such as the length of all cuts, in metres or feet.
    pub fn distance(&self, length: Length) -> String {
        match self.unit {
            Unit::Millimetre => {
                tr!(self, "in-metres", value = self.number(length.in_unit(self.unit) / 1000.0, 2))
            }
            Unit::Inch => tr!(self, "in-feet", value = self.number(length.in_unit(self.unit) / 12.0, 1)),
        }
    }

    pub fn area(&self, area: Area) -> String {
        match self.unit {
            Unit::Millimetre => tr!(self, "in-square-metres", value = self.number(area.square_metres(), 2)),
            Unit::Inch => tr!(
                self,
                "in-square-feet",
                value = self.number(area.square_metres() * SQUARE_FEET_IN_SQUARE_METRE, 1)
            ),
        }
    }

    /// One of a plan's areas: "1.2 m² + 3.4 m", of sheets and of bars.
    pub fn figure(&self, summary: &Summary, area: impl Fn(&Summary) -> Area) -> String {
        let bars = summary.bars.as_deref().map_or(Area(0), &area);
        if summary.has_only_bars() {
            self.distance(bars.of_bars())
        } else {
            self.area_and_bars(area(summary) - bars, bars.of_bars())
        }
    }

    /// "78.5% / 92%" for a plan of both sheets and bars.
    pub fn yields(&self, summary: &Summary) -> String {
        let bars = summary.bars.as_deref().filter(|_| !summary.has_only_bars());
        let yields = [summary].into_iter().chain(bars).map(|summary| self.percent(summary.yield_share()));
        yields.collect::<Vec<String>>().join(" / ")
    }

    /// Names only what there is.
    pub fn area_and_bars(&self, area: Area, bars: Length) -> String {
        match (area > Area(0), bars > Length::ZERO) {
            (_, false) => self.area(area),
            (false, true) => self.distance(bars),
            (true, true) => format!("{} + {}", self.area(area), self.distance(bars)),
        }
    }

    fn in_own_unit(&self, value: String) -> String {
        match self.unit {
            Unit::Millimetre => tr!(self, "in-millimetres", value = value),
            Unit::Inch => tr!(self, "in-inches", value = value),
        }
    }

    fn with_mark(&self, decimal: &str) -> String {
        decimal.replace('.', self.decimal_mark.encode_utf8(&mut [0; 4]))
    }
}

fn fraction(sixty_fourths: i64) -> String {
    let sign = if sixty_fourths < 0 { "-" } else { "" };
    let whole = sixty_fourths.abs() / 64;
    let rest = sixty_fourths.abs() % 64;
    if rest == 0 {
        return format!("{sign}{whole}");
    }
    let numerator = rest >> rest.trailing_zeros();
    let denominator = 64 >> rest.trailing_zeros();
    if whole == 0 {
        format!("{sign}{numerator}/{denominator}")
    } else {
        format!("{sign}{whole} {numerator}/{denominator}")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lengths_follow_language_and_unit() {
        let english = Translator::new("en");
        let russian = Translator::new("ru");
        assert_eq!(english.length(Length(563_500_000)), "563.5");
        assert_eq!(russian.length_with_unit(Length(563_500_000)), "563,5 мм");
        let inches = english.with_unit(Unit::Inch);
        assert_eq!(inches.length(Length::from_decimal("22.4375", Unit::Inch).unwrap()), "22 7/16");
        assert_eq!(inches.length(Length::from_decimal("0.1", Unit::Inch).unwrap()), "0.1");
    }

    #[test]
    fn a_rounded_figure_is_marked() {
        let english = Translator::new("en");
        assert_eq!(english.with_unit(Unit::Inch).length(Length::mm(720)), "≈28.346");
        assert_eq!(english.length(Length(569_912_500)), "≈569.913");
    }
}
