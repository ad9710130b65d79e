//! Work on other threads, so that the window never waits.

use crate::model::message::{Message, msg};
use egui::{Context, Id};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc::{Receiver, channel};

/// Poll it each frame. The window is woken when the work ends.
pub struct Task<T>(Receiver<Result<T, Message>>);

impl<T: Send + 'static> Task<T> {
    /// A panic in `work` becomes an error message.
    pub fn spawn(ctx: &Context, work: impl FnOnce() -> Result<T, Message> + Send + 'static) -> Task<T> {
        let (sender, receiver) = channel();
        let busy = Busy::begin(ctx);
        std::thread::spawn(move || {
            let result =
                catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|_| Err(msg!("win-task-failed")));
            sender.send(result).ok();
            drop(busy);
        });
        Task(receiver)
    }

    /// The result, once.
    pub fn poll(&self) -> Option<Result<T, Message>> {
        self.0.try_recv().ok()
    }

    /// The result of the task in `slot` if it has ended, which empties the slot.
    pub fn finished(slot: &mut Option<Task<T>>) -> Option<Result<T, Message>> {
        let result = slot.as_ref()?.poll()?;
        *slot = None;
        Some(result)
    }
}

/// Held while work for a window goes on. Dropping it wakes the window.
pub struct Busy {
    ctx: Context,
    _counted: Arc<AtomicUsize>,
}

impl Busy {
    pub fn begin(ctx: &Context) -> Busy {
        let counter = Busy::counter(ctx);
        counter.fetch_add(1, Ordering::Relaxed);
        Busy { ctx: ctx.clone(), _counted: counter }
    }

    /// Its value counts the work ever begun, and its references the work going on.
    fn counter(ctx: &Context) -> Arc<AtomicUsize> {
        ctx.data_mut(|data| data.get_temp_mut_or_default::<Arc<AtomicUsize>>(Id::unique("busy")).clone())
    }

    #[cfg(test)]
    pub fn ever_begun(ctx: &Context) -> usize {
        Busy::counter(ctx).load(Ordering::Relaxed)
    }

    #[cfg(test)]
    pub fn any(ctx: &Context) -> bool {
        // One is in the context, and one is ours.
        Arc::strong_count(&Busy::counter(ctx)) > 2
    }
}

impl Drop for Busy {
    fn drop(&mut self) {
        self.ctx.request_repaint();
    }
}
