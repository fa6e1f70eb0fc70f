"""What the coach says."""

from collections.abc import Sequence

from game.odds.advice import Advice, ValuedChoice, best_first
from game.rules.money import Cents, dollars, signed
from game.training.playing.affordable import Reply
from game.training.playing.questions import PlayersQuestion
from game.training.playing.round_play import RoundPlay
from game.ui.screens.play.results import results_of
from game.ui.screens.table.prompt import Feedback


def worth(cents: float) -> str:
    return signed(round(cents))


def cost_text(cents: Cents) -> str:
    return dollars(cents) if cents else "under 1¢"


def choices_with(advice: Advice, reply: Reply) -> tuple[ValuedChoice, ...]:
    """Each play, best first, with the player's own amount among them."""
    return best_first({choice.label: choice for choice in (*advice.choices, advice.choice_of(reply))}.values())


def hint(question: PlayersQuestion, advice: Advice) -> Feedback:
    headline = f"{advice.best.label} is best ({worth(advice.best.value)})"
    if len(advice.choices) > 1 and advice.is_near_tie(advice.choices[1].answer):
        headline += f", in a near tie with {advice.choices[1].label}"
    return Feedback("note", headline, question.explain())


def warning(question: PlayersQuestion, advice: Advice, reply: Reply) -> Feedback:
    gives_up = f"{question.affordable.label(reply)} would give up {cost_text(advice.cents_given_up(reply))}"
    if question.errs_by_rule(reply):
        return Feedback("caution", f"{gives_up}. {advice.best.label} is best here.", question.explain(reply))
    return Feedback("wrong", f"{gives_up}. {advice.best.label} is best.", question.explain(reply))


def review(question: PlayersQuestion, advice: Advice, reply: Reply) -> Feedback:
    played = f"{question.situation}: {question.affordable.label(reply)}"
    each = (f"{choice.label}: {worth(choice.value)}" for choice in choices_with(advice, reply))
    values = " · ".join(words.replace(" ", "\N{NO-BREAK SPACE}") for words in each)
    why, best = question.explain(reply), advice.best.label
    if by_count := advice.right_by_count(reply):
        return Feedback("right", f"{played} is right by the count", f"{by_count} For a fresh shoe:", values)
    if not question.is_scored:
        return Feedback("note", f"{played}. A side wager is not scored.", why, values)
    if question.errs_by_rule(reply):
        cost = cost_text(advice.cents_given_up(reply))
        return Feedback("caution", f"{played} is by the rule, but gave up {cost}. {best} is best here.", why, values)
    if advice.is_mistake(reply):
        return Feedback(
            "wrong", f"{played} gave up {cost_text(advice.cents_given_up(reply))}. {best} is best.", why, values
        )
    verdict = f"is a near tie with {best}" if advice.is_near_tie(reply) else "is best"
    return Feedback("right", f"{played} {verdict}", why, values)


def played_out(play: RoundPlay, answered: Sequence[PlayersQuestion], bankroll: Cents) -> str:
    """What the coach did with a round that the player left, and what came of it."""
    plays = [(each, each.reply) for each in answered if each.by_coach and each.reply is not None]
    lines = [
        f"Seat {each.affordable.step.seat} · " * (len(play.bets) > 1)
        + f"{each.situation}: {each.affordable.label(reply)}"
        for each, reply in plays
    ]
    more = sum(each.affordable.cost(reply) for each, reply in plays)
    spent = f"The coach put out {dollars(more)} more of your chips." if more else "The coach put out no more chips."
    results = [f"{each.wager}: {signed(each.net)}" for each in results_of(play)]
    ending = f"{outcome(play)}, and that left your bankroll at {dollars(bankroll)}."
    opening = "\n".join([spent, *lines]) if plays else "There was nothing left for the coach to decide."
    return "\n\n".join([opening, "\n".join([ending, *results])])


def outcome(play: RoundPlay) -> str:
    if play.round.void:
        return "The round is void"
    return f"You {'won' if play.net > 0 else 'lost'} {dollars(abs(play.net))}" if play.net else "You broke even"
