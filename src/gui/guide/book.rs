//! The guides and their pictures, built into the program.

pub struct Book {
    language: &'static str,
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
            language: $language,
            markdown: include_str!(concat!("../../../docs/", $text)),
            pictures: &[$((
                concat!("images/", $language, "/", $picture, ".png"),
                include_bytes!(concat!("../../../docs/images/", $language, "/", $picture, ".png")),
            )),+],
        }
    };
}

static BOOKS: [Book; 6] = [
    book!("guide.md", "en"),
    book!("guide.ru.md", "ru"),
    book!("guide.de.md", "de"),
    book!("guide.es.md", "es"),
    book!("guide.fr.md", "fr"),
    book!("guide.pl.md", "pl"),
];

impl Book {
    /// The English one, for a language that has none.
    pub fn in_language(code: &str) -> &'static Book {
        BOOKS.iter().find(|book| book.language == code).unwrap_or(&BOOKS[0])
    }

    pub fn picture(&self, path: &str) -> Option<&'static [u8]> {
        self.pictures.iter().find(|(name, _)| *name == path).map(|(_, png)| *png)
    }
}
