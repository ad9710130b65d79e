//! Every colour, font and spacing of the window.

use crate::shop::settings::{Settings, Theme};
use egui::style::ScrollStyle;
use egui::{
    Button, Color32, Context, CornerRadius, FontData, FontDefinitions, FontFamily, FontId, Frame, Margin,
    RichText, Stroke, Style, TextStyle, ThemePreference, Ui, vec2,
};
use std::ops::RangeInclusive;

pub const TEXT: f32 = 14.0;
/// Nothing is written smaller than this.
pub const SMALL_TEXT: f32 = 12.0;
pub const ROW_HEIGHT: f32 = 25.0;
pub const TEXT_PERCENT: RangeInclusive<u32> = 80..=200;
const BOLD: &str = "bold";

/// A colour for text and lines, and a quiet one for the ground behind them.
#[derive(Clone, Copy)]
pub struct Tone {
    pub ink: Color32,
    pub ground: Color32,
}

pub struct Palette {
    pub text: Color32,
    pub weak: Color32,
    pub line: Color32,
    /// Behind tables, fields and dialogs.
    pub paper: Color32,
    /// Behind bars and headers.
    pub panel: Color32,
    /// Behind maps and pages.
    pub desk: Color32,
    pub button: Color32,
    pub accent: Tone,
    pub good: Tone,
    pub caution: Tone,
    pub bad: Tone,
}

const fn hex(rgb: u32) -> Color32 {
    Color32::from_rgb((rgb >> 16) as u8, (rgb >> 8) as u8, rgb as u8)
}

const fn tone(ink: u32, ground: u32) -> Tone {
    Tone { ink: hex(ink), ground: hex(ground) }
}

const LIGHT: Palette = Palette {
    text: hex(0x1d242c),
    weak: hex(0x616b77),
    line: hex(0xd7dce2),
    paper: hex(0xffffff),
    panel: hex(0xf4f6f8),
    desk: hex(0xe9edf1),
    button: hex(0xffffff),
    accent: tone(0x1762c4, 0xdeebfc),
    good: tone(0x1a7440, 0xe1f4e7),
    caution: tone(0x8f5a00, 0xfff2d2),
    bad: tone(0xbd2323, 0xfde5e3),
};

const DARK: Palette = Palette {
    text: hex(0xe4e8ed),
    weak: hex(0x9ba5b1),
    line: hex(0x3a414b),
    paper: hex(0x1c2026),
    panel: hex(0x252a31),
    desk: hex(0x15181d),
    button: hex(0x313740),
    accent: tone(0x74b0ff, 0x233c5e),
    good: tone(0x72d296, 0x1c3526),
    caution: tone(0xf0bf5e, 0x40341a),
    bad: tone(0xff8c84, 0x4a2324),
};

/// A map looks the same in both themes, like the sheet that it stands for.
pub mod map {
    use crate::gui::widgets::theme::hex;
    use egui::Color32;

    pub const INK: Color32 = hex(0x20262e);
    pub const OUTLINE: Color32 = hex(0x56606c);
    pub const WASTE: Color32 = hex(0xc3c7cc);
    pub const HATCH: Color32 = hex(0xa4a9b0);
    /// Uncut, in the store.
    pub const SHEET: Color32 = hex(0xf1e3c6);
    pub const OFFCUT: Color32 = hex(0xf4fcf4);
    pub const OFFCUT_INK: Color32 = hex(0x1a7440);
    pub const GRAIN: Color32 = Color32::from_black_alpha(20);
    pub const CUT: Color32 = hex(0xe01818);
    pub const DEFECT: Color32 = hex(0xffe2e2);
    pub const SELECTED: Color32 = hex(0x0b57d0);
    /// Where a part that is being moved fits.
    pub const ROOM: Color32 = hex(0xb4ecb9);
    /// Laid over all but the piece that is being cut.
    pub const VEIL: Color32 = Color32::from_rgba_premultiplied(150, 152, 155, 165);

    pub fn band(band: usize) -> Color32 {
        const BANDS: [u32; 5] = [0x7a3510, 0x12408a, 0x8a1264, 0x0d6158, 0x111111];
        hex(BANDS[band % BANDS.len()])
    }
}

/// The colour of a plot's curve, which shows on both themes.
pub fn series(index: usize) -> Color32 {
    const SERIES: [u32; 8] = [0x2f7ed8, 0xe07b00, 0x1a9e6f, 0xd1495b, 0x9467d6, 0x17a8c0, 0xa68a00, 0x808890];
    hex(SERIES[index % SERIES.len()])
}

impl Palette {
    pub fn of(ui: &Ui) -> &'static Palette {
        if ui.visuals().dark_mode { &DARK } else { &LIGHT }
    }
}

pub fn font(size: f32) -> FontId {
    FontId::proportional(size)
}

pub fn bold_font(size: f32) -> FontId {
    FontId::new(size, FontFamily::Name(BOLD.into()))
}

pub fn bold(text: impl Into<String>) -> RichText {
    RichText::new(text).font(bold_font(TEXT))
}

/// The one button on a screen that most users want next.
pub fn primary_button(text: impl Into<String>) -> Button<'static> {
    Button::new(bold(text).color(Color32::WHITE)).fill(LIGHT.accent.ink).stroke(Stroke::NONE)
}

pub fn banner(tone: Tone) -> Frame {
    let frame = Frame::new().fill(tone.ground).stroke(Stroke::new(1.0, tone.ink.gamma_multiply(0.5)));
    frame.corner_radius(6).inner_margin(Margin::symmetric(10, 7))
}

pub fn bar(fill: Color32) -> Frame {
    Frame::new().fill(fill).inner_margin(Margin::symmetric(10, 6))
}

pub fn dialog_frame(ctx: &Context) -> Frame {
    Frame::popup(&ctx.global_style()).inner_margin(20).corner_radius(10)
}

/// Takes effect from the next frame.
pub fn install(ctx: &Context) {
    let mut fonts = FontDefinitions::default();
    let faces = [
        (FontFamily::Proportional, "regular", dejavu::sans_condensed::regular()),
        (FontFamily::Name(BOLD.into()), BOLD, dejavu::sans_condensed::bold()),
    ];
    for (family, name, data) in faces {
        fonts.font_data.insert(name.to_owned(), FontData::from_static(data).into());
        fonts.families.entry(family).or_default().insert(0, name.to_owned());
    }
    fonts.families.entry(FontFamily::Name(BOLD.into())).or_default().push("regular".to_owned());
    ctx.set_fonts(fonts);
    ctx.style_mut_of(egui::Theme::Light, |style| restyle(style, &LIGHT));
    ctx.style_mut_of(egui::Theme::Dark, |style| restyle(style, &DARK));
    ctx.options_mut(|options| {
        (options.zoom_with_keyboard, options.fallback_theme) = (false, egui::Theme::Light)
    });
}

pub fn follow(ctx: &Context, settings: &Settings) {
    ctx.set_theme(match settings.theme {
        Theme::System => ThemePreference::System,
        Theme::Light => ThemePreference::Light,
        Theme::Dark => ThemePreference::Dark,
    });
    ctx.set_zoom_factor(
        settings.text_percent.clamp(*TEXT_PERCENT.start(), *TEXT_PERCENT.end()) as f32 / 100.0,
    );
}

fn restyle(style: &mut Style, palette: &Palette) {
    style.text_styles.extend([
        (TextStyle::Small, font(SMALL_TEXT)),
        (TextStyle::Body, font(TEXT)),
        (TextStyle::Button, font(TEXT)),
        (TextStyle::Heading, bold_font(18.0)),
    ]);
    style.interaction.selectable_labels = false;
    style.interaction.tooltip_delay = 0.25;
    let spacing = &mut style.spacing;
    spacing.item_spacing = vec2(8.0, 6.0);
    spacing.button_padding = vec2(10.0, 4.0);
    spacing.interact_size.y = ROW_HEIGHT;
    spacing.icon_width = 16.0;
    spacing.combo_height = 320.0;
    spacing.scroll = ScrollStyle {
        bar_width: 10.0,
        floating_width: 7.0,
        floating_allocated_width: 9.0,
        foreground_color: true,
        dormant_handle_opacity: 0.25,
        active_handle_opacity: 0.35,
        interact_handle_opacity: 0.55,
        ..ScrollStyle::thin()
    };
    spacing.scroll.fade.strength = 0.0;
    let visuals = &mut style.visuals;
    visuals.panel_fill = palette.panel;
    visuals.window_fill = palette.paper;
    visuals.extreme_bg_color = palette.paper;
    visuals.faint_bg_color = palette.panel;
    visuals.warn_fg_color = palette.caution.ink;
    visuals.error_fg_color = palette.bad.ink;
    visuals.hyperlink_color = palette.accent.ink;
    visuals.weak_text_color = Some(palette.weak);
    visuals.selection.bg_fill = palette.accent.ground;
    visuals.selection.stroke = Stroke::new(1.0, palette.accent.ink);
    visuals.window_stroke = Stroke::new(1.0, palette.line);
    visuals.indent_has_left_vline = false;
    // A blinking cursor would keep an idle window drawing.
    visuals.text_cursor.blink = false;
    let widgets = &mut visuals.widgets;
    let edge = palette.line.lerp_to_gamma(palette.weak, 0.25);
    for (widget, fill, stroke) in [
        (&mut widgets.noninteractive, palette.panel, palette.line),
        (&mut widgets.inactive, palette.button, edge),
        (&mut widgets.hovered, palette.accent.ground.lerp_to_gamma(palette.button, 0.4), palette.accent.ink),
        (&mut widgets.active, palette.accent.ground, palette.accent.ink),
        (&mut widgets.open, palette.accent.ground, edge),
    ] {
        widget.bg_fill = fill;
        widget.weak_bg_fill = fill;
        widget.bg_stroke = Stroke::new(1.0, stroke);
        widget.fg_stroke.color = palette.text;
        widget.corner_radius = CornerRadius::same(5);
        widget.expansion = 0.0;
    }
}

pub fn dock_style(ui: &Ui) -> egui_dock::Style {
    let mut style = egui_dock::Style::from_egui(ui.style());
    let palette = Palette::of(ui);
    style.tab_bar.bg_fill = palette.desk;
    style.tab_bar.hline_color = palette.line;
    style.tab_bar.height = 29.0;
    style.tab_bar.corner_radius = CornerRadius::ZERO;
    style.main_surface_border_stroke = Stroke::NONE;
    style.buttons.add_tab_align = egui_dock::TabAddAlign::Left;
    style.buttons.add_tab_border_color = Color32::TRANSPARENT;
    style.separator.color_idle = palette.weak;
    style.separator.width = 2.0;
    let tab = &mut style.tab;
    tab.tab_body.inner_margin = Margin::ZERO;
    tab.tab_body.stroke = Stroke::NONE;
    tab.minimum_width = Some(120.0);
    for (state, fill, text) in [
        (&mut tab.focused, palette.panel, palette.text),
        (&mut tab.active, palette.panel, palette.weak),
        (&mut tab.hovered, palette.panel, palette.text),
        (&mut tab.inactive, palette.desk, palette.weak),
    ] {
        state.bg_fill = fill;
        state.text_color = text;
        state.outline_color = palette.line;
    }
    style
}
