"""The dealer's duties. Each has one home here: when it is due, its move, its button, its words and its mistakes."""
