use serde::Serialize;

/// The result of anything that depends on a user's input.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// A refusal, with a message that names the cause and can be shown as it is.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    /// What sort of thing went wrong, for programs.
    pub kind: ErrorKind,
    /// What went wrong, for people.
    pub message: String,
}

/// The sorts of [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ErrorKind {
    /// A file is damaged, or is not what it should be.
    BadFile,
    /// A file was written in a later version of its format.
    NewerVersion,
    /// A file can be read in several ways, and the user must choose.
    Ambiguous,
    /// A place or station is not on the map.
    UnknownPlace,
    /// A trip or an option has an impossible value.
    BadTrip,
    /// The input or the search is past a stated limit.
    TooLarge,
    /// The chosen method cannot handle this request.
    Unsupported,
    /// The work was stopped on request.
    Cancelled,
}

impl Error {
    /// An error of any kind.
    pub fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self { kind, message: message.into() }
    }

    /// An error of kind [`ErrorKind::BadFile`].
    pub fn bad_file(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::BadFile, message)
    }

    /// An error of kind [`ErrorKind::BadTrip`].
    pub fn bad_trip(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::BadTrip, message)
    }

    /// An error of kind [`ErrorKind::TooLarge`].
    pub fn too_large(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::TooLarge, message)
    }

    pub(crate) fn too_large_for(
        method: impl std::fmt::Display,
        why: impl std::fmt::Display,
    ) -> Self {
        Self::too_large(format!("this trip is too large for {method}: {why}"))
    }

    /// The same error, said to be about a file, a line or an option.
    #[must_use]
    pub fn about(self, subject: impl std::fmt::Display) -> Self {
        Self::new(self.kind, format!("{subject}: {}", self.message))
    }
}
