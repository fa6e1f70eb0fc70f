"""The screens. Each is given a `Shell`, and reaches a screen of another area through its `routes`."""
