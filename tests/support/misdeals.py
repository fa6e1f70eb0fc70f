"""A round with each kind of misdeal."""

from tests.support.marking import round_of

METER = "type: progressive, meter: 9000, seed: 5000, increment: 0.25"
ATTACK = f"triple-attack, jackpots: [{{paytable: PT-BJS-TA-JP-01, {METER}}}]"
STANDS, HITS = "blackjack: 10 | Ks 9d | stand", "blackjack: 10 | Ks 4d 6h | hit, stand"
SEVEN, DEALERS = "2s 3s 4s 9s Jd Qd Kc", "2h 3h 4h 9h Jc Qc Ad"


def having(event, *seats, table="triple-luck", dealer="9c 9d"):
    return round_of(table, dealer, *seats or [STANDS], more=f"parts: [misdeals]\nevents: [{event}]")


FACE_UP, UNSEEN = having("5h lies face up in the shoe at card 2"), having("a card is drawn unseen at card 2")
SEEN, TAKEN = having("Qh is drawn and seen at turn 1"), having("6h is drawn and taken at turn 1", HITS)
BURNS = having("Qh is drawn and seen at turn 1", table="triple-luck, burn_seen_card: yes")
OVERDRAWN = having("the dealer overdraws 2h at showdown")
ONE_CARD = having("seat 1 has one card at card 1")
NO_CARDS = having(
    "seat 1 has no cards at card 1",
    "first-attack: 10, jackpot-1: 1 | none",
    "first-attack: 5, jackpot-1: 1 | Ks 9d | stand",
    table=ATTACK,
)
SIX = having(
    "seat 2 has six cards at card 1",
    f"ante: 10 | {SEVEN}",
    "ante: 5 | 5s 6s 7s 5d 6d 7d",
    table="high-card-flush",
    dealer=DEALERS,
)
LIT = having("seat 1 has jackpot-1 lit with no chip at bets", "first-attack: 5 | Ks 9d | stand", table=ATTACK)
