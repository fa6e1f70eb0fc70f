"""How far the approved rules stand behind something that Feltwork teaches."""

from game.rules.words import Labelled

LAW_DATE = "August 1, 2025"


class Standing(Labelled):
    APPROVED = "approved", "Approved rule"
    READING = "reading", "Our reading"
    """The approved text can be taken more than one way."""
    HOUSE = "house", "House choice"
    """The approved text is silent."""
    LAW = "law", "Washington law"
    """Chapter 230-15 of the Washington Administrative Code, as it stood on `LAW_DATE`."""

    @property
    def mark(self) -> str:
        """What goes before a sentence on paper."""
        return f"({self.name[0]})"
