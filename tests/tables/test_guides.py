"""Each point's standing, as the guides keep it and as the dealer's card and the manual repeat it."""

import re
from dataclasses import replace
from pathlib import Path

import pytest

from game.cli import main
from game.rules.games import GAMES
from game.rules.standings import Standing
from game.tables.guide_files import guide, point_on, standing_of
from game.tables.library import Library
from game.training.duties.registry import duties_at, procedure

TABLES = {entry.key: entry.table for entry in Library().tables if entry.shipped}
RULINGS = (Path(__file__).parents[2] / "docs" / "rulings.md").read_text(encoding="utf-8")


def points(game):
    return [point for section in guide(game).sections for point in section.points]


@pytest.mark.parametrize(
    ("game", "words", "standing"),
    [
        *((game, "Only the highest hand is paid", "approved") for game in GAMES),
        *((game, "multiplies the dollar prizes, but not the percentages", "approved") for game in GAMES),
        ("triple-attack", "a king does not match a queen", "approved"),
        ("triple-attack", "There is no surrender", "approved"),
        ("triple-attack", "Each split costs", "approved"),
        ("triple-attack", "The jackpot reads the player's first two cards", "approved"),
        ("triple-attack", "a double included", "reading"),
        ("split-to-double", "a split 21 too", "approved"),
        ("split-to-double", "Each split costs", "approved"),
        ("split-to-double", "settled right away on the player's blackjack, bust or surrender", "house"),
        ("triple-luck", "are settled first", "approved"),
        ("triple-luck", "paid instead of the line for an 8 up", "approved"),
        ("triple-luck", "Each split costs", "house"),
        ("high-card-flush", "paid on a folded hand", "reading"),
    ],
)
def test_a_guide_makes_a_point_once_with_its_standing(game, words, standing):
    assert [point.standing for point in points(game) if words in point.text] == [standing]


@pytest.mark.parametrize(
    ("key", "words", "mark"),
    [
        ("split-to-double", "Nobody may hit", "A"),
        ("split-to-double", "Each split costs another bet, equal to the wager", "A"),
        ("split-to-double", "Blackjack or Bust is paid on a blackjack, and lost on a bust or a surrender", "A"),
        ("split-to-double", "Settle it right away", "H"),
        ("triple-attack", "No surrender", "A"),
        ("triple-attack", "Each split costs another bet, equal to the attacks together", "A"),
        ("triple-attack", "Your 22 pushes", "A"),
        ("triple-attack", "Draw only while", "H"),
        ("triple-attack-four-spots", "A seat may play 4 games", "R"),
        ("triple-luck", "No surrender", "H"),
        ("triple-luck", "come before insurance and the check", "A"),
        ("high-card-flush", "Any amount in between", "R"),
        ("high-card-flush-dice", "roll three dice", "A"),
    ],
)
def test_the_dealers_card_marks_a_sentence_with_its_standing(key, words, mark):
    (step,) = (step for _, step in procedure(TABLES[key]) if words in step)
    assert re.findall(r"\((.)\)", step.partition(words)[0])[-1] == mark


def test_a_setting_that_departs_from_the_approved_text_is_the_houses():
    table = TABLES["triple-attack"]
    assert standing_of(table, "hit_split_aces") is Standing.APPROVED
    departing = replace(table, options=table.options | {"hit_split_aces": False})
    assert standing_of(departing, "hit_split_aces") is Standing.HOUSE


def test_each_topic_has_one_point_and_no_clause_names_an_unknown_one():
    for game in GAMES:
        topics = [topic for point in points(game) for topic in point.topics]
        assert len(topics) == len(set(topics))
    for table in TABLES.values():
        named = {clause.topic for duty in duties_at(table) for clause in duty.clauses(table)}
        named -= {"", *table.options}
        assert [topic for topic in named if not any(point_on(game, topic) for game in GAMES)] == []


def test_the_manual_gives_each_point_the_guides_standing():
    blackjack_games = [game for game in GAMES if TABLES[game].is_blackjack]
    groups = {"Every game": GAMES, "Jackpots": GAMES, "The blackjack games": blackjack_games}
    groups |= {"Tokes": GAMES, "Aggregate limits": GAMES}
    checked = 0
    for part in RULINGS.split("\n## "):
        heading = part.partition("\n")[0]
        for names, standing in re.findall(r"^\| (.+?) \|.*\| (Approved|Reading|House) \|$", part, re.MULTILINE):
            for game in groups.get(heading, [heading.lower().replace(" ", "-")]):
                for topic in re.sub('[`"]', "", names).lower().split(", "):
                    assert standing_of(TABLES[game], topic.replace(" ", "-")) == standing.lower(), (game, topic)
                    checked += 1
    assert checked > 100


@pytest.mark.parametrize(
    ("game", "decks"),
    [
        ("high-card-flush", {"1 deck"}),
        ("triple-attack", {"8 decks"}),
        ("split-to-double", {"6 decks", "1 deck", "2 decks", "4 to 5 decks"}),
    ],
)
def test_paytables_are_offered_for_the_decks_that_their_game_has(capsys, game, decks):
    """Those that Split to Double lists and cannot use keep their own."""
    assert main(["paytables", game]) == 0
    assert set(re.findall(r", for (.* decks?)$", capsys.readouterr().out, re.MULTILINE)) == decks
