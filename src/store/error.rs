//! Why the store did not do something. In every case it is as it was.

use crate::model::message::{Message, msg};
use rusqlite::{Error, ErrorCode};
use std::path::Path;

#[derive(Clone, Debug, PartialEq)]
pub enum StoreError {
    /// A value is wrong, or names nothing.
    BadInput(Message),
    /// The request is sound, but the rack's state forbids it.
    Refused(Message),
    /// The file is unsound, empty or gone. A backup would mend it.
    Damaged(Message),
    /// The file is busy, out of reach, or from a newer version.
    Unavailable(Message),
}

impl StoreError {
    pub fn message(&self) -> &Message {
        let (Self::BadInput(message)
        | Self::Refused(message)
        | Self::Damaged(message)
        | Self::Unavailable(message)) = self;
        message
    }

    /// Another process has the store, so the same request may succeed later.
    pub fn is_busy(&self) -> bool {
        self.message().tells_of(msg!("stock-store-busy").id)
    }

    pub(super) fn damaged() -> StoreError {
        StoreError::Damaged(msg!("stock-store-damaged"))
    }

    pub(super) fn in_file(self, file: &Path) -> StoreError {
        match self {
            Self::Damaged(cause) => Self::Damaged(cause.at(file)),
            Self::Unavailable(cause) => Self::Unavailable(cause.at(file)),
            other => other,
        }
    }
}

impl From<Message> for StoreError {
    fn from(message: Message) -> StoreError {
        StoreError::BadInput(message)
    }
}

impl From<StoreError> for Message {
    fn from(error: StoreError) -> Message {
        error.message().clone()
    }
}

impl From<Error> for StoreError {
    fn from(error: Error) -> StoreError {
        let cause = match (&error, error.sqlite_error_code()) {
            (
                Error::FromSqlConversionFailure(..)
                | Error::IntegralValueOutOfRange(..)
                | Error::InvalidColumnType(..),
                _,
            )
            | (_, Some(ErrorCode::DatabaseCorrupt | ErrorCode::NotADatabase)) => {
                return StoreError::damaged();
            }
            (_, Some(ErrorCode::DatabaseBusy | ErrorCode::DatabaseLocked)) => msg!("stock-store-busy"),
            (_, Some(ErrorCode::ReadOnly | ErrorCode::PermissionDenied)) => msg!("io-not-permitted"),
            (_, Some(ErrorCode::CannotOpen)) => msg!("stock-store-unopenable"),
            (_, Some(ErrorCode::DiskFull)) => msg!("io-disk-full"),
            _ => msg!("io-other", cause = error.to_string()),
        };
        StoreError::Unavailable(msg!("stock-store-unavailable", cause = cause))
    }
}

pub type Result<T> = std::result::Result<T, StoreError>;
