"""The window: its loop, screens, felt, widgets, art and sound. It shows rounds and decides nothing."""
