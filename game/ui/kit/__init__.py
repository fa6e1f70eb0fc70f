"""A small widget kit. A screen describes itself anew for each frame, in units of a 1280 by 720 window."""
