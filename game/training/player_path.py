"""A player's path through a game, apart from a dealer's. No stage is locked."""

from collections.abc import Mapping, Sequence

from game.odds.short_rules import RuleList, Strategy
from game.rules.table import Table
from game.training.catalogue import Skill, drilled_skills, stored_skill
from game.training.mastery import MasteryLevel, SkillState, standings
from game.training.path import PathStage, StageName, rounds_stage
from game.training.rule_skills import rule_skill
from game.training.skills import Topic

PLAYED_ROUNDS = 25


def skills_in_list(rules: RuleList) -> list[Skill]:
    return [stored_skill(rule_skill(line.rule)) for line in rules.lines]


def list_being_learned(strategy: Strategy, states: Mapping[str, SkillState], played: int) -> RuleList:
    """The beginner's, until they are learned and played by, or a rule that they lack has been drilled."""
    first, every = skills_in_list(strategy.beginner), skills_in_list(strategy.full)
    has_gone_on = any(skill.id in states for skill in every if skill not in first)
    are_learned = all(each.level >= MasteryLevel.LEARNED for each in standings(first, states))
    return strategy.full if has_gone_on or (are_learned and played >= PLAYED_ROUNDS) else strategy.beginner


def player_path(table: Table, strategy: Strategy, states: Mapping[str, SkillState], played: int) -> list[PathStage]:
    """`played` is the rounds of the game in Play."""
    charts, counting = (
        [skill for skill in drilled_skills(table) if skill.topic is topic] for topic in (Topic.STRATEGY, Topic.COUNT)
    )
    path = [
        _drilled(StageName.FIRST_RULES, "Learn the first rules", skills_in_list(strategy.beginner), states),
        rounds_stage(StageName.PLAY, "Play by them", played, PLAYED_ROUNDS),
        _drilled(StageName.ALL_RULES, "Learn all the rules", skills_in_list(strategy.full), states),
        _drilled(StageName.EXCEPTIONS, "Learn the exceptions", charts, states),
    ]
    if counting:
        stage = _drilled(StageName.COUNTING, "Count the cards", counting, states)
        # One at a time, since the true count is made from the other two.
        path.append(stage if stage.is_done else stage._replace(skills=stage.skills[:1]))
    return path


def _drilled(step: StageName, title: str, skills: Sequence[Skill], states: Mapping[str, SkillState]) -> PathStage:
    """It asks for all that one day can show, so nobody has to wait for tomorrow to go on."""
    each = standings(skills, states)
    left = [standing for standing in each if standing.level < MasteryLevel.LEARNED]
    share = (len(each) - len(left) + sum(standing.share for standing in left)) / len(each)
    words = f"{len(each) - len(left)} of {len(each)} learned" if left else "Done"
    return PathStage(step, title, words, share, tuple(standing.skill.id for standing in left or each))
