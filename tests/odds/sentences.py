"""Reads a coach's sentence back, clause by clause, against `plain_figures`. Words that it cannot read fail too."""

import re

from game.odds.rule_quotes import quote_rule
from game.odds.views import TurnView
from tests.odds import plain_figures

CHANCE, SUM = r"(\d+%|under 1%|over 99%)", r"((?:makes|loses) (?:\d+¢|\$\d+\.\d\d|under 1¢)|breaks even)"
RECORD = rf"wins {CHANCE} of the time(?: and loses {CHANCE}|, slightly (more|less) than it loses)"
HAND, CARD = r"((?:soft )?\d+)", r"(an ace|a face card|an? \d+)"
PLAY = r"([A-Z][a-z]+(?: \$[\d,]+(?:\.\d\d)?)?)"
DOING = r"((?:standing on|hitting|doubling) (?:soft )?\d+|playing two hands|giving up|raising|folding)"
_LINKS = re.compile(r"(?:[ ,;:.|]|\b(?:and|but|so)\b)*")
_EXACT, _ATTACK = 1e-5, 0.002


class Reading:
    def __init__(self, table, view, advice):
        self.table, self.view, self.advice = table, view, advice
        self.slack = _EXACT

    def check(self, answer):
        """Returns the clauses that it checked, by name."""
        advice, said = self.advice, self.advice.explain(answer)
        self.best, self.other = advice.best, advice.choice_of(answer)
        if (self.other.name, self.other.amount) == (self.best.name, self.best.amount):
            self.other = advice.choices[1]
        left, read = said, []
        for pattern, is_true in (self.verdicts | self.clauses).items():
            while found := re.search(pattern, left):
                assert is_true(*found.groups()), f"{found[0]!r} is false in {said!r} for {self.view}"
                left = left.replace(found[0], "|", 1)
                read.append(pattern)
        assert _LINKS.fullmatch(left), f"{left!r} cannot be read in {said!r}"
        assert read[0] in self.verdicts
        assert ("not counting" in said) == ("Both values include" in said)
        return read

    def check_rule(self, rules, answer):
        """Returns whether the rule was said to have an exception."""
        said, ruling = quote_rule(rules, self.view, self.advice, answer), rules.ruling(self.view)
        if ruling is None:
            assert (said, self.view.wager) == ("", "bust-bonus")
            return False
        quoted = re.fullmatch(r"(.*) \(“(.*)”\)(.*)\.", said)
        opening, text = (quoted[1] + quoted[3], f"{quoted[2]}.") if quoted else said.split(": ", 1)
        assert bool(quoted) == ("exception" in opening), "only a rule that gives the best play may read as an order"
        assert f"ule {ruling.line.number}" in opening
        assert text.startswith(ruling.line.text)
        ruled, made = map(self.advice.choice_of, (ruling.answer, answer))
        cost, is_exception = self.net(self.advice.best) - self.net(ruled), "exception" in opening
        assert cost > -self.slack if is_exception else cost < self.slack, said
        assert "narrow" not in opening or cost <= 0.01 + self.slack
        assert ("You followed" in opening) == (is_exception and (made.name, made.amount) == (ruled.name, ruled.amount))
        return is_exception

    @property
    def verdicts(self):
        def names(best, other):
            return best in (self.best.label, self.best.name.title()) and other in (
                self.other.label,
                self.other.name.title(),
            )

        def beats(best, just, other):
            near = 0.01 * (self.other.amount / self.advice.stake if self.best.name == "pass" else 1)
            is_near = self.lead <= near + self.slack if just else self.lead > near - self.slack
            return names(best, other) and best != other and self.lead > -self.slack and is_near

        return {
            rf"^{PLAY} (barely )?beats {PLAY}": beats,
            rf"^{PLAY} and {PLAY} are worth the same": lambda *plays: names(*plays) and abs(self.lead) <= self.slack,
            r"by (\d+¢|\$\d+\.\d\d|under 1¢) per \$1 of the wager": lambda sum: self.is_sum(f"makes {sum}", self.lead),
        }

    @property
    def lead(self):
        return self.net(self.best) - self.net(self.other)

    def is_chance(self, words, chance):
        least, most = {
            "under 1%": (1e-12, 1),
            "over 99%": (99, 100 - 1e-12),
            "0%": (0, 1e-7),
            "100%": (99.9999, 100),
        }.get(words) or (int(words[:-1]) - 0.501, int(words[:-1]) + 0.501)
        return least - 1e-13 <= 100 * chance <= most + 1e-13

    def is_sum(self, words, net):
        verb, size = words.split(" ", 1)
        sums = {"under 1¢": 0, "even": 0}
        said = sums[size] if size in sums else float(size[1:]) if "$" in size else int(size[:-1]) / 100
        net = net if verb == "makes" else -net
        return net > -self.slack and abs(said - net) <= 0.005 + self.slack

    def is_record(self, win, lose, wins, loses, shade):
        if shade:
            return self.is_chance(wins, win) and 0 < (win - lose if shade == "more" else lose - win) < 0.01
        return self.is_chance(wins, win) and self.is_chance(loses, lose)

    @staticmethod
    def is_card(words, card):
        return (
            card.is_face
            if words == "a face card"
            else words.split()[1] == ("ace" if card.points == 1 else str(card.points))
        )


class TurnReading(Reading):
    def __init__(self, table, view, advice):
        super().__init__(table, view, advice)
        self.plain = plain_figures.TurnFigures(table, view)

    def net(self, choice):
        """A split's value is the coach's own, once the plain estimate has come near it."""
        if choice.name != "split":
            return self.plain.net(choice)
        value = choice.value / self.view.stake
        assert self.view.waiting or abs(value - self.plain.net(choice)) < self._split_error
        return value

    @property
    def _split_error(self):
        """The estimate leaves every pair card in the shoe, which matters more in a small one and with big doubles."""
        return 4 * self.view.terms.most_double / len(plain_figures.unseen(self.table, self.view))

    @property
    def clauses(self):
        plain, view, best, other, rules = self.plain, self.view, self.best, self.other, self.table.blackjack
        hand, chance = f"{'soft ' * plain.hand.soft}{plain.hand.total}", self.is_chance
        card, stand, plays = (
            plain.card_win - plain.card_lose,
            plain.stand_win - plain.stand_lose,
            (best.name, other.name),
        )
        verbs = {"stand": f"standing on {hand}", "hit": f"hitting {hand}", "double": f"doubling {hand}"}
        verbs |= {"split": "playing two hands", "surrender": "giving up"}

        counting = "(?:(not counting|counting) Blackjack or Bust, )?"

        def both(counted, first, net, second, other_net):
            is_apart = counted == "not counting"
            if is_apart and "split" in plays and view.terms.one_bust_loses and plain.split(2) > plain.split(99) + 1e-9:
                return False
            if is_apart and ("surrender" in plays or ("double" in plays and plain.forfeit and plain.bust)):
                return False
            nets = (self.net(each) - plain.bust_wager * is_apart for each in (best, other))
            is_whole = not (view.waiting and "split" in plays) and bool(counted) == plain.rides and net != other_net
            return (
                is_whole
                and (first, second) == tuple(map(verbs.get, plays))
                and all(map(self.is_sum, (net, other_net), nets))
            )

        return {
            rf"{counting}{DOING} {SUM} per \$1 of the wager, and {DOING} {SUM}": both,
            rf"Both values include that wager, which {SUM}(?: on the dollar)?": lambda said: (
                plain.rides and self.is_sum(said, plain.bust_wager)
            ),
            rf"standing on {HAND} {RECORD}": lambda total, *said: (
                total == hand and "stand" in plays and self.is_record(plain.stand_win, plain.stand_lose, *said)
            ),
            rf"taking just one card {RECORD}": lambda *said: self.is_record(plain.card_win, plain.card_lose, *said),
            rf"with {CARD} up the dealer busts( with 23 or more)? {CHANCE} of the time": lambda up, past_22, said: (
                self.is_card(up, view.up)
                and bool(past_22) == rules.dealer_22_pushes
                and chance(said, plain.dealer_bust)
            ),
            rf"a card would bust you {CHANCE} of the time": lambda said: plain.bust > 0 and chance(said, plain.bust),
            "the next card cannot bust you": lambda: plain.bust == 0 and plays == ("hit", "stand"),
            rf"the {CHANCE} risk of a bust is worth taking": lambda said: (
                best.name == "hit" and chance(said, plain.bust)
            ),
            rf"one more card makes a Charlie {CHANCE} of the time": lambda said: (
                len(view.cards) + 1 == rules.charlie and chance(said, 1 - plain.bust)
            ),
            "the extra wager loses money": lambda: card < 0 and other.name == "double",
            "the extra wager makes money": lambda: card > 0 and best.name == "double",
            rf"what you add {SUM} on the dollar": lambda said: self.is_sum(said, card),
            "being free to hit again is worth more than the extra wager": lambda: (
                plays == ("hit", "double") and self.net(best) - card > card * other.amount / view.stake > 0
            ),
            "which can lose Blackjack or Bust too": lambda: plain.forfeit and plain.bust,
            "but with more money on it": lambda: 0 < card < stand and best.name == "double",
            "double for the most you can": lambda: card > 0 and best.amount == view.most_double,
            "Only a double gets you that card, so double for the least": lambda: (
                "hit" not in view.legal and stand < card < 0 and best.amount == view.least_double
            ),
        }


class OfferReading(Reading):
    def __init__(self, table, view, advice):
        super().__init__(table, view, advice)
        if view.wager.endswith("attack"):
            self.worth, self.slack = plain_figures.attack(table, view), _ATTACK
        else:
            figures = plain_figures.insurance if view.wager == "insurance" else plain_figures.bust_bonus
            self.wins, self.worth = figures(table, view)

    def net(self, choice):
        return self.worth * choice.amount / self.view.most

    @property
    def clauses(self):
        view, rules, chance = self.view, self.table.blackjack, self.is_chance

        def starts(first, up):
            return self.is_card(first, view.cards[0]) and (self.is_card(up, view.up) if view.up else up is None)

        return {
            rf"a hand that starts with {CARD}(?: against {CARD})?": starts,
            rf"the dealer has blackjack {CHANCE} of the time": lambda said: chance(said, self.wins),
            r"at (\d) to 1(?: \((\d) to 1 suited\))? insurance": lambda pays, suited: (
                (int(pays), suited and int(suited)) == (rules.insurance_pays, rules.suited_insurance_pays)
            ),
            rf"with {CARD} up Bust Bonus wins {CHANCE} of the time, and at its odds it": lambda up, said: (
                self.is_card(up, view.up) and chance(said, self.wins)
            ),
            rf"{SUM}(?: on the dollar)?": lambda said: self.is_sum(said, self.worth),
            "bet the most you can": lambda: self.worth > -self.slack and self.best.amount == view.most,
        }


class RaiseReading(Reading):
    def __init__(self, table, view, advice):
        super().__init__(table, view, advice)
        self.plain = plain_figures.FlushFigures(view)

    def net(self, choice):
        return self.plain.net(choice.amount / self.view.least)

    @property
    def clauses(self):
        plain, plays, qualified = self.plain, (self.best, self.other), 1 - self.plain.unqualified

        def both(first, net, second, other_net):
            verbs = tuple("raising" if play.amount else "folding" for play in plays)
            return (first, second) == verbs and all(map(self.is_sum, (net, other_net), map(self.net, plays)))

        return {
            rf"against a dealer who qualifies, this flush {RECORD}": lambda *said: self.is_record(
                plain.win / qualified, plain.lose / qualified, *said
            ),
            rf"the dealer fails to qualify in {CHANCE} of deals": lambda said: self.is_chance(said, plain.unqualified),
            rf"{DOING} {SUM} per \$1 of the Ante, and {DOING} {SUM}": both,
            "raise the most you can": lambda: plain.win > plain.lose and self.best.amount == self.view.most,
            "make the smallest raise": lambda: plain.win < plain.lose and self.best.amount == self.view.least,
        }


def reading_of(table, view, advice):
    kind = TurnReading if isinstance(view, TurnView) else OfferReading if table.is_blackjack else RaiseReading
    return kind(table, view, advice)
