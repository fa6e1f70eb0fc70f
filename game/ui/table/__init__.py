"""What the screens with a felt share: their frame, the prompt and feedback, and the rack."""
