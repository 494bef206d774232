//! Text, sliders and switches, on a server.
