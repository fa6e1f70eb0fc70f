"""Reading, checking and writing the YAML files."""
