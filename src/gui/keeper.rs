//! Writes the settings and the copies of unsaved documents, in order, on one thread.

use super::notices::Notices;
use super::order::{OrderTab, TabId};
use super::shell::Shell;
use super::task::Busy;
use crate::model::message::Message;
use crate::shop::document::Snapshot;
use crate::shop::document::recovery::Copies;
use crate::shop::settings::Settings;
use egui::Context;
use std::collections::HashMap;
use std::sync::mpsc::{Sender, channel};
use std::thread::JoinHandle;

/// The least time between two rounds of copies.
const PAUSE_SECONDS: f64 = 2.0;

type Chore = Box<dyn FnOnce(&mut Copies) -> Result<(), Message> + Send>;

type Queue = Sender<(Chore, Busy)>;

pub struct Keeper {
    ctx: Context,
    worker: Option<(Queue, JoinHandle<()>)>,
    settings: Settings,
    kept: HashMap<TabId, Snapshot>,
    next_round: f64,
}

impl Keeper {
    pub fn new(ctx: &Context, shell: &Shell) -> Keeper {
        let ((sender, chores), window) = (channel::<(Chore, Busy)>(), ctx.clone());
        let (mut copies, mut last_fault) = (Copies::new(&shell.home), None);
        let thread = std::thread::spawn(move || {
            for (chore, _busy) in chores {
                // A full disk fails every round, and is worth one message.
                if let Err(fault) = chore(&mut copies)
                    && last_fault.replace(fault.id) != Some(fault.id)
                {
                    Notices::post(&window, fault);
                }
            }
        });
        Keeper {
            ctx: ctx.clone(),
            worker: Some((sender, thread)),
            settings: shell.settings.clone(),
            kept: HashMap::new(),
            next_round: 0.0,
        }
    }

    /// Runs after everything that was queued before it.
    pub fn queue(&self, chore: impl FnOnce(&mut Copies) -> Result<(), Message> + Send + 'static) {
        if let Some((sender, _)) = &self.worker {
            sender.send((Box::new(chore), Busy::begin(&self.ctx))).ok();
        }
    }

    pub fn update(&mut self, shell: &Shell, tabs: &[OrderTab]) {
        if shell.settings != self.settings {
            self.settings = shell.settings.clone();
            let (settings, home) = (shell.settings.clone(), shell.home.clone());
            self.queue(move |_| settings.save(&home));
        }
        let is_unsaved = |id: TabId| tabs.iter().any(|tab| tab.id == id && tab.document.is_modified());
        for (id, _) in self.kept.extract_if(|&id, _| !is_unsaved(id)).collect::<Vec<_>>() {
            self.queue(move |copies| {
                copies.discard(id.0);
                Ok(())
            });
        }
        let wait = self.next_round - self.ctx.time();
        for tab in tabs.iter().filter(|tab| tab.document.is_modified()) {
            match self.kept.get(&tab.id) {
                Some(kept) if kept.is_same(tab.document.snapshot()) => {}
                Some(_) if wait > 0.0 => self.ctx.request_repaint_after_secs(wait as f32),
                _ => self.keep(tab),
            }
        }
    }

    pub fn keep(&mut self, tab: &OrderTab) {
        let (id, snapshot, location) =
            (tab.id, tab.document.snapshot().clone(), tab.document.location.clone());
        self.kept.insert(id, snapshot.clone());
        self.next_round = self.ctx.time() + PAUSE_SECONDS;
        self.queue(move |copies| copies.keep(id.0, snapshot, location));
    }
}

impl Drop for Keeper {
    fn drop(&mut self) {
        if let Some((sender, thread)) = self.worker.take() {
            drop(sender);
            thread.join().ok();
        }
    }
}
