"""What the screens with a felt share: their frame, the prompt and its proof, the rack and the dealer's controls."""
