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

    /// On this machine's clock. As the argument of a message it is written in the reader's way.
    pub fn moment(self) -> jiff::civil::DateTime {
        let time = jiff::Timestamp::from_second(self.0).unwrap_or_default();
        time.to_zoned_datetime(jiff::tz::TimeZone::system()).datetime()
    }

    /// As `2026-12-31`, for files and their names.
    pub fn date(self) -> String {
        self.moment().date().to_string()
    }
}
