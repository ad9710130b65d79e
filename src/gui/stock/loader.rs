//! What the stock screen shows, read on another thread.

use crate::gui::shell::task::Task;
use crate::model::material::Material;
use crate::model::message::Message;
use crate::shop::rack::{self, Contents, Filter, Found, Movement, Overview};
use egui::Context;
use std::path::Path;
use std::sync::Arc;

/// More are not looked through; the filters find them.
const MOST_ROWS: u32 = 1000;

/// What the screen shows for its filters.
pub struct StockView {
    pub overview: Arc<Overview>,
    pub history: Arc<[Movement]>,
    pub found: Found,
    pub history_of_chosen: Vec<Movement>,
}

/// Keeps the view in step with what the screen asks for, one reading at a time.
#[derive(Default)]
pub struct Loader {
    pub view: Option<Arc<StockView>>,
    pub fault: Option<Message>,
    /// What the latest reading was for. None asks for all to be read afresh.
    asked: Option<(Filter, Option<u64>)>,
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

    pub fn update(&mut self, ctx: &Context, home: &Path, filter: Filter, chosen: Option<u64>) {
        if let Some(result) = Task::finished(&mut self.task) {
            self.fault = result.as_ref().err().cloned();
            (self.contents, self.view) =
                result.ok().map(|(contents, view)| (contents, Arc::new(view))).unzip();
            ctx.request_repaint();
        }
        let wanted = Some((filter.clone(), chosen));
        if self.task.is_some() || self.asked == wanted {
            return;
        }
        let known = self.contents.take().zip(self.view.clone()).filter(|_| self.asked.is_some());
        let home = home.to_owned();
        self.asked = wanted;
        self.task = Some(Task::spawn(ctx, move || Ok(read(&home, known, &filter, chosen)?)));
    }
}

/// What no filter changes is taken from the `known` view.
fn read(
    home: &Path,
    known: Option<(Contents, Arc<StockView>)>,
    filter: &Filter,
    chosen: Option<u64>,
) -> rack::Result<(Contents, StockView)> {
    let (contents, overview, history) = match known {
        Some((contents, view)) => (contents, view.overview.clone(), view.history.clone()),
        None => {
            let contents = Contents::open(home)?;
            let overview = Arc::new(contents.overview()?);
            let history = contents.history(None, MOST_ROWS)?.into();
            (contents, overview, history)
        }
    };
    let found = contents.search(filter, MOST_ROWS)?;
    let chosen = chosen.filter(|&id| found.pieces.iter().any(|piece| piece.id == id));
    let history_of_chosen =
        chosen.map(|id| contents.history(Some(id), MOST_ROWS)).transpose()?.unwrap_or_default();
    Ok((contents, StockView { overview, history, found, history_of_chosen }))
}
