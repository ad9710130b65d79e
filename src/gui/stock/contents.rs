//! What the stock screen shows, read on another thread.

use crate::gui::task::Task;
use crate::model::material::Material;
use crate::model::message::Message;
use crate::store::{self, Filter, Found, Movement, Reservation, Savings, Store, Total};
use egui::Context;
use std::path::Path;
use std::sync::Arc;

/// More are not looked through; the filters find them.
const MOST_ROWS: u32 = 1000;

/// What no filter changes.
pub struct Overview {
    pub totals: Vec<Total>,
    pub savings: Savings,
    pub reservations: Vec<Reservation>,
    pub history: Vec<Movement>,
    pub unnamed_offcuts: Vec<u64>,
}

pub struct Contents {
    pub overview: Arc<Overview>,
    pub found: Found,
    /// Of the chosen piece.
    pub history: Vec<Movement>,
}

/// Keeps the contents in step with what the screen asks for, one reading at a time.
#[derive(Default)]
pub struct Loader {
    pub contents: Option<Arc<Contents>>,
    pub fault: Option<Message>,
    /// What the latest reading was for. None asks for all to be read afresh.
    asked: Option<(Filter, Option<u64>)>,
    /// Kept between searches, because opening checks the whole file.
    store: Option<Store>,
    task: Option<Task<(Store, Contents)>>,
}

impl Loader {
    pub fn refresh(&mut self) {
        self.asked = None;
    }

    pub fn materials(&self) -> Vec<Material> {
        let totals = self.contents.iter().flat_map(|contents| &contents.overview.totals);
        totals.map(|total| total.record.material.clone()).collect()
    }

    pub fn update(&mut self, ctx: &Context, home: &Path, filter: Filter, chosen: Option<u64>) {
        if let Some(result) = Task::finished(&mut self.task) {
            self.fault = result.as_ref().err().cloned();
            (self.store, self.contents) =
                result.ok().map(|(store, contents)| (store, Arc::new(contents))).unzip();
            ctx.request_repaint();
        }
        let wanted = Some((filter.clone(), chosen));
        if self.task.is_some() || self.asked == wanted {
            return;
        }
        let overview = self.contents.as_ref().map(|contents| contents.overview.clone());
        let known = self.store.take().zip(overview).filter(|_| self.asked.is_some());
        let home = home.to_owned();
        self.asked = wanted;
        self.task = Some(Task::spawn(ctx, move || Ok(read(&home, known, &filter, chosen)?)));
    }
}

fn read(
    home: &Path,
    known: Option<(Store, Arc<Overview>)>,
    filter: &Filter,
    chosen: Option<u64>,
) -> store::Result<(Store, Contents)> {
    let (store, overview) = match known {
        Some(known) => known,
        None => {
            let store = Store::open(home)?;
            let overview = Overview {
                totals: store.totals()?,
                savings: store.savings()?,
                reservations: store.reservations()?,
                history: store.history(None, MOST_ROWS)?,
                unnamed_offcuts: store.unnamed_offcuts()?,
            };
            (store, Arc::new(overview))
        }
    };
    let found = store.search(filter, MOST_ROWS)?;
    let chosen = chosen.filter(|&id| found.pieces.iter().any(|piece| piece.id == id));
    let history = chosen.map(|id| store.history(Some(id), MOST_ROWS)).transpose()?.unwrap_or_default();
    Ok((store, Contents { overview, found, history }))
}
