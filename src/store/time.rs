//! Moments, as the store holds them and the user reads them.

/// Seconds since 1970.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Time(pub i64);

impl Time {
    pub fn now() -> Time {
        Time(jiff::Timestamp::now().as_second())
    }

    /// The start of a day written `2026-12-31`, on this machine's clock.
    pub fn of_date(text: &str) -> Option<Time> {
        let date: jiff::civil::Date = text.trim().get(..10)?.parse().ok()?;
        Some(Time(date.to_zoned_datetime(jiff::tz::TimeZone::system()).ok()?.timestamp().as_second()))
    }

    fn format(self, pattern: &str) -> String {
        let time = jiff::Timestamp::from_second(self.0).unwrap_or_default();
        time.to_zoned_datetime(jiff::tz::TimeZone::system()).strftime(pattern).to_string()
    }

    pub fn date(self) -> String {
        self.format("%Y-%m-%d")
    }

    pub fn date_and_time(self) -> String {
        self.format("%Y-%m-%d %H:%M")
    }
}
