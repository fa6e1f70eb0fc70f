"""Deal: the trainee works the table, and the marker watches as a fair examiner would."""
