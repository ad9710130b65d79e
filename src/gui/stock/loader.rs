//! What the stock screen shows, read on another thread.

use crate::gui::shell::Shell;
use crate::gui::shell::task::Task;
use crate::i18n::Translator;
use crate::model::material::Material;
use crate::model::message::Message;
use crate::shop::rack::{self, Catalogue, Contents, Filter, Found, Movement, OffcutUse, Overview};
use egui::Context;
use std::path::Path;
use std::sync::Arc;

/// More are not looked through; the filters find them.
const MOST_ROWS: u32 = 1000;

/// What the screen asks for.
#[derive(Clone, PartialEq)]
pub struct Query {
    pub filter: Filter,
    pub chosen: Option<u64>,
    pub history_text: String,
    pub wants_offcut_use: bool,
}

/// The answer to a [`Query`].
pub struct StockView {
    pub overview: Arc<Overview>,
    pub catalogue: Arc<Catalogue>,
    pub history: Vec<Movement>,
    pub found: Found,
    pub history_of_chosen: Vec<Movement>,
    pub offcut_use: Option<Vec<OffcutUse>>,
}

/// Keeps the view in step with what the screen asks for, one reading at a time.
#[derive(Default)]
pub struct Loader {
    pub view: Option<Arc<StockView>>,
    pub fault: Option<Message>,
    /// What the latest reading was for. None asks for all to be read afresh.
    asked: Option<Query>,
    contents: Option<Contents>,
    task: Option<Task<(Contents, StockView)>>,
}

impl Loader {
    pub fn refresh(&mut self) {
        self.asked = None;
    }

    pub fn materials(&self) -> Vec<Material> {
        let totals = self.view.iter().flat_map(|view| &view.overview.totals);
        totals.map(|total| total.record.material.clone()).collect()
    }

    pub fn update(&mut self, ctx: &Context, shell: &Shell, query: Query) {
        if let Some(result) = Task::finished(&mut self.task) {
            self.fault = result.as_ref().err().cloned();
            (self.contents, self.view) =
                result.ok().map(|(contents, view)| (contents, Arc::new(view))).unzip();
            ctx.request_repaint();
        }
        if self.task.is_some() || self.asked.as_ref() == Some(&query) {
            return;
        }
        let known = self.contents.take().zip(self.view.clone()).filter(|_| self.asked.is_some());
        let home = shell.home.clone();
        let tr = shell.tr.clone();
        self.asked = Some(query.clone());
        self.task = Some(Task::spawn(ctx, move || Ok(read(&home, known, &query, &tr)?)));
    }
}

/// What no query changes is taken from the `known` view.
fn read(
    home: &Path,
    known: Option<(Contents, Arc<StockView>)>,
    query: &Query,
    tr: &Translator,
) -> rack::Result<(Contents, StockView)> {
    let (contents, overview, catalogue) = match known {
        Some((contents, view)) => (contents, view.overview.clone(), view.catalogue.clone()),
        None => {
            let contents = Contents::open(home)?;
            let overview = Arc::new(contents.overview()?);
            let catalogue = Arc::new(contents.catalogue()?);
            (contents, overview, catalogue)
        }
    };
    let found = contents.search(&query.filter, MOST_ROWS)?;
    let chosen = query.chosen.filter(|&id| found.pieces.iter().any(|piece| piece.id == id));
    let history_of_chosen =
        chosen.map(|id| contents.history(Some(id), MOST_ROWS)).transpose()?.unwrap_or_default();
    let history = contents.search_history(None, &query.history_text, MOST_ROWS, tr)?;
    let offcut_use = query.wants_offcut_use.then(|| contents.offcut_use()).transpose()?;
    Ok((contents, StockView { overview, catalogue, history, found, history_of_chosen, offcut_use }))
}
