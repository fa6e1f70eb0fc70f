"""YAML in; checked tables, paytables, layouts and rounds out."""
