"""How far the approved rules stand behind something that Feltwork teaches."""

from game.rules.words import Labelled


class Standing(Labelled):
    APPROVED = "approved", "Approved rule"
    READING = "reading", "Our reading"
    """The approved text can be taken more than one way."""
    HOUSE = "house", "House choice"
    """The approved text is silent."""

    @property
    def mark(self) -> str:
        """What goes before a sentence on paper."""
        return f"({self.name[0]})"
