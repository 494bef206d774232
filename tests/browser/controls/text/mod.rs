//! Text, sliders and switches.
