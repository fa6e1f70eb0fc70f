"""The rest of the job: one module for each part, and a registry."""
