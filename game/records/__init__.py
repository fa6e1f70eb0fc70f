"""What is kept about trainees: the database, export and import, and gradebooks."""
