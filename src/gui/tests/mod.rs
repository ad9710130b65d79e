//! The window, driven as a user would.

use super::harness::Window;

#[test]
fn the_first_start_offers_a_sample_kitchen() {
    let mut window = Window::new();
    window.click("Try a sample kitchen");
    assert!(window.document().check().job.parts.len() > 10);
    assert!(window.document().check().misfits.is_empty());
}
