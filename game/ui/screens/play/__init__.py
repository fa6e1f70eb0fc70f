"""Play: betting, deciding, the coach, the charts, the odds and the summary."""
