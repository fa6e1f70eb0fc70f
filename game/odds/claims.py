"""What the coach's sentences are made of. A claim is worded from its own figures, and knows whether it holds."""

from typing import NamedTuple

from game.odds.wording import money, often


class Claim(NamedTuple):
    words: str
    holds: bool = True


class WinsAndLosses(NamedTuple):
    """How often a play wins and loses. What is left is a push."""

    win: float
    lose: float

    @property
    def lead(self) -> float:
        return self.win - self.lose

    @property
    def shown_lead(self) -> int:
        """In the whole percents that are said, so that a conclusion never rests on what rounding hides."""
        return round(self.win * 100) - round(self.lose * 100)

    def told(self, subject: str) -> Claim:
        if self.lead and not self.shown_lead:
            more = "more" if self.lead > 0 else "less"
            return Claim(f"{subject} wins {often(self.win)} of the time, slightly {more} than it loses")
        return Claim(f"{subject} wins {often(self.win)} of the time and loses {often(self.lose)}")


def joined(*parts: Claim | str) -> Claim:
    """It holds if all its claims do. Bare text only links them."""
    claims = [Claim(part) if isinstance(part, str) else part for part in parts]
    return Claim("".join(claim.words for claim in claims), all(claim.holds for claim in claims))


def first_true(*claims: Claim) -> str:
    """The words of the first that holds, if any does."""
    return next((claim.words for claim in claims if claim.holds), "")


def nets(first: str, net: float, second: str, other_net: float, per: str) -> Claim:
    """Two plays side by side. It holds only if the figures, as they are said, put the first ahead."""
    words = f"{first} {_result(net)} per $1 of {per}, and {second} {_result(other_net)}"
    return Claim(words, round(net * 100) > round(other_net * 100))


def on_the_dollar(subject: str, net: float) -> Claim:
    return Claim(f"{subject} {_result(net)}" + (" on the dollar" if round(net, 9) else ""))


def _result(net: float) -> str:
    return f"{'makes' if net > 0 else 'loses'} {money(net)}" if round(net, 9) else "breaks even"
