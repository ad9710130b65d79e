//! The guides and their pictures, built into the program.

pub struct Book {
    pub markdown: &'static str,
    /// By the path that the text gives.
    pictures: &'static [(&'static str, &'static [u8])],
}

macro_rules! book {
    ($text:literal, $language:literal) => {
        book!($text, $language, "order", "import", "plan", "edit", "print", "labels", "saw", "confirm", "store", "experiment")
    };
    ($text:literal, $language:literal, $($picture:literal),+) => {
        Book {
            markdown: include_str!(concat!("../../../docs/", $text)),
            pictures: &[$((
                concat!("images/", $language, "/", $picture, ".png"),
                include_bytes!(concat!("../../../docs/images/", $language, "/", $picture, ".png")),
            )),+],
        }
    };
}

static ENGLISH: Book = book!("guide.md", "en");
static RUSSIAN: Book = book!("guide.ru.md", "ru");

impl Book {
    /// The English one, for a language that has none.
    pub fn in_language(code: &str) -> &'static Book {
        if code == "ru" { &RUSSIAN } else { &ENGLISH }
    }

    pub fn picture(&self, path: &str) -> Option<&'static [u8]> {
        self.pictures.iter().find(|(name, _)| *name == path).map(|(_, png)| *png)
    }
}
