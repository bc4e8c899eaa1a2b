"""Prints OpenSpiel's random games of social_deduction a second, for the players given."""

import sys
import time

import pyspiel  # type: ignore[import-not-found]


def rate(players: int, rollouts: int) -> float:
    game = pyspiel.load_game("social_deduction", {"players": players})
    state = game.new_initial_state()
    while state.is_chance_node():
        state.apply_action(state.legal_actions()[0])
    # A search of two steps is the one way to have all rollouts played inside C++.
    evaluator = pyspiel.RandomRolloutEvaluator(rollouts, 1)
    bot = pyspiel.MCTSBot(game, evaluator, 2, 2, 100, False, 1, False)
    start = time.perf_counter()
    steps: int = bot.mcts_search(state).explore_count
    return steps * rollouts / (time.perf_counter() - start)


if __name__ == "__main__":
    print(rate(int(sys.argv[1]), 30_000))
