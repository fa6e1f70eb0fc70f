"""How each kind of prop is drawn: one module for each part of the job, and a registry."""
