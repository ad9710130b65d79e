macro_rules! tune {
    ($name:literal, $default:expr) => {{
        static VALUE: std::sync::LazyLock<f64> =
            std::sync::LazyLock::new(|| std::env::var($name).ok().map_or($default, |v| v.parse().unwrap()));
        *VALUE
    }};
}
pub(crate) use tune;
