"""The bundled presets and cases."""
