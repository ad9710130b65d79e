//! Sends a plan to the machine that cuts it: PTX for a beam saw, and G-code for a router.

mod path_view;
mod router_form;
mod router_screen;
mod saving;
mod saw_dialog;
#[cfg(test)]
mod tests;

pub use router_screen::RouterScreen;
pub use saw_dialog::SawDialog;
