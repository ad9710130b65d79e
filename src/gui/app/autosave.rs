//! Writes the settings and the copies of unsaved documents, in order, on one thread.

use crate::gui::order::OrderTab;
use crate::gui::shell::Shell;
use crate::gui::shell::TabId;
use crate::gui::shell::task::Busy;
use crate::gui::widgets::notices::Notices;
use crate::model::message::{Message, msg};
use crate::shop::document::Snapshot;
use crate::shop::document::recovery::{Copies, LeftCopies, Unsaved};
use crate::shop::settings::Settings;
use egui::Context;
use std::collections::HashMap;
use std::path::PathBuf;
use std::sync::mpsc::{Sender, channel};
use std::thread::JoinHandle;

/// The least time between two rounds of copies.
const PAUSE_SECONDS: f64 = 2.0;

enum WriteJob {
    SaveSettings(Box<Settings>),
    Copy(Unsaved),
    DiscardCopy(TabId),
    HandOver(LeftCopies, Vec<Unsaved>),
}

/// The thread's side.
struct Writer {
    ctx: Context,
    home: PathBuf,
    copies: Copies,
    /// This window's settings when they were last saved, so that a failed change is tried again.
    saved: Settings,
    /// A full disk fails every round, and is worth one message each time that it fills.
    settings_fail: bool,
    copies_fail: bool,
}

impl Writer {
    fn work(&mut self, job: WriteJob) {
        let warning = match job {
            WriteJob::SaveSettings(settings) => self.save(*settings),
            WriteJob::Copy(unsaved) => self.copy(|copies| copies.keep(unsaved)),
            WriteJob::HandOver(orphans, restored) => self.copy(|copies| orphans.hand_over(copies, restored)),
            WriteJob::DiscardCopy(id) => return self.copies.discard(id.0),
        };
        warning.into_iter().for_each(|warning| Notices::post(&self.ctx, warning));
    }

    fn save(&mut self, settings: Settings) -> Option<Message> {
        if settings == self.saved {
            return None;
        }
        let result = settings.merge_into(&self.home, &self.saved);
        let is_told = std::mem::replace(&mut self.settings_fail, result.is_err());
        match result {
            Ok(warning) => {
                self.saved = settings;
                warning
            }
            Err(cause) => (!is_told).then(|| msg!("settings-not-saved", cause = cause)),
        }
    }

    fn copy(&mut self, write: impl FnOnce(&mut Copies) -> Result<(), Message>) -> Option<Message> {
        let fault = write(&mut self.copies).err();
        let is_told = std::mem::replace(&mut self.copies_fail, fault.is_some());
        fault.filter(|_| !is_told).map(|cause| msg!("copies-not-kept", cause = cause))
    }
}

type Queue = Sender<(WriteJob, Busy)>;

pub struct Autosave {
    ctx: Context,
    worker: Option<(Queue, JoinHandle<()>)>,
    settings: Settings,
    kept: HashMap<TabId, Snapshot>,
    next_round: f64,
}

impl Autosave {
    pub fn new(ctx: &Context, shell: &Shell) -> Autosave {
        let (sender, jobs) = channel::<(WriteJob, Busy)>();
        let mut writer = Writer {
            ctx: ctx.clone(),
            home: shell.home.clone(),
            copies: Copies::new(&shell.home),
            saved: shell.settings.clone(),
            settings_fail: false,
            copies_fail: false,
        };
        let thread = std::thread::spawn(move || {
            for (job, _busy) in jobs {
                writer.work(job);
            }
        });
        Autosave {
            ctx: ctx.clone(),
            worker: Some((sender, thread)),
            settings: shell.settings.clone(),
            kept: HashMap::new(),
            next_round: 0.0,
        }
    }

    fn queue(&self, job: WriteJob) {
        if let Some((sender, _)) = &self.worker {
            sender.send((job, Busy::begin(&self.ctx))).ok();
        }
    }

    pub fn update(&mut self, shell: &Shell, tabs: &[OrderTab]) {
        if shell.settings != self.settings {
            self.settings = shell.settings.clone();
            self.queue(WriteJob::SaveSettings(self.settings.clone().into()));
        }
        let is_unsaved = |id: TabId| tabs.iter().any(|tab| tab.id == id && tab.document.is_modified());
        for (id, _) in self.kept.extract_if(|&id, _| !is_unsaved(id)).collect::<Vec<_>>() {
            self.queue(WriteJob::DiscardCopy(id));
        }
        let wait = self.next_round - self.ctx.time();
        for tab in tabs.iter().filter(|tab| tab.document.is_modified()) {
            match self.kept.get(&tab.id) {
                Some(kept) if kept.is_same(tab.document.snapshot()) => {}
                Some(_) if wait > 0.0 => self.ctx.request_repaint_after_secs(wait as f32),
                _ => {
                    let unsaved = self.remember(tab);
                    self.queue(WriteJob::Copy(unsaved));
                }
            }
        }
    }

    /// Removes the copies that other windows left, once those of the `restored` tabs are written.
    pub fn take_over(&mut self, orphans: LeftCopies, restored: &[OrderTab]) {
        let restored = restored.iter().map(|tab| self.remember(tab)).collect();
        self.queue(WriteJob::HandOver(orphans, restored));
    }

    fn remember(&mut self, tab: &OrderTab) -> Unsaved {
        self.kept.insert(tab.id, tab.document.snapshot().clone());
        self.next_round = self.ctx.time() + PAUSE_SECONDS;
        Unsaved::of(&tab.document, tab.id.0)
    }
}

impl Drop for Autosave {
    fn drop(&mut self) {
        // The disk may have room again for settings that could not be saved.
        self.queue(WriteJob::SaveSettings(self.settings.clone().into()));
        if let Some((sender, thread)) = self.worker.take() {
            drop(sender);
            thread.join().ok();
        }
    }
}
