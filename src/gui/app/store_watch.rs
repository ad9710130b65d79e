//! Notices what other windows and computers do to the store, and keeps the catalogue at hand.

use crate::gui::shell::Shell;
use crate::gui::shell::task::Task;
use crate::model::message::Message;
use crate::shop::rack::folder::{self, ChangeWatch};
use crate::shop::rack::{Catalogue, catalogue};
use egui::Context;
use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

const PAUSE: Duration = Duration::from_secs(2);

pub struct StoreWatch {
    /// Set by a thread, which ends when this is dropped.
    has_changed: Arc<AtomicBool>,
    read_at: Option<u64>,
    reading: Option<Task<(Option<Catalogue>, Option<Message>)>>,
    /// That the store's folder is out of reach, or not safe.
    pub trouble: Option<Message>,
}

impl StoreWatch {
    pub fn start(ctx: &Context, home: PathBuf) -> StoreWatch {
        let has_changed = Arc::new(AtomicBool::new(false));
        let flag = Arc::downgrade(&has_changed);
        let ctx = ctx.clone();
        std::thread::spawn(move || {
            let mut watch = ChangeWatch::default();
            while flag.strong_count() > 0 {
                if watch.has_changed(&home) {
                    flag.upgrade().iter().for_each(|flag| flag.store(true, Ordering::Relaxed));
                    ctx.request_repaint();
                }
                std::thread::sleep(PAUSE);
            }
        });
        StoreWatch { has_changed, read_at: None, reading: None, trouble: None }
    }

    pub fn follow(&mut self, ctx: &Context, shell: &mut Shell) {
        shell.store_edition += u64::from(self.has_changed.swap(false, Ordering::Relaxed));
        // A damaged store is reported where it is used, with the ways to mend it.
        if let Some(Ok((catalogue, trouble))) = Task::finished(&mut self.reading) {
            catalogue.into_iter().for_each(|catalogue| shell.catalogue = Arc::new(catalogue));
            self.trouble = trouble;
        }
        if self.reading.is_none() && self.read_at.replace(shell.store_edition) != Some(shell.store_edition) {
            let home = shell.home.clone();
            self.reading =
                Some(Task::spawn(ctx, move || Ok((catalogue::read(&home).ok(), folder::trouble(&home)))));
        }
    }
}
