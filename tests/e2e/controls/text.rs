//! Text, sliders and switches, with real keys.
