"""The kernel's share of a frame, for every live figure; and memory over 1,000 moves."""

import gc
import io
import random
import statistics
import time
import tracemalloc

import matplotlib.pyplot as plt

from relwidgets.explorers.view import View
from tests.benchmarks.baseline import flipper, redraw
from tests.benchmarks.table import Row
from tests.explorers.moves import NAMES, open_figure, random_move


def milliseconds(move, repeats):
    times = []
    for i in range(1, repeats + 2):
        start = time.perf_counter()
        move(i)
        times.append(1000 * (time.perf_counter() - start))
    return statistics.median(times[1:])


def frame(name):
    live, plain = open_figure(name), open_figure(name)
    View(live)
    flip = flipper(plain)

    def with_pyplot(i):
        flip(i)
        redraw(plain.scene).savefig(io.BytesIO(), format="png", bbox_inches="tight")
        plt.close()

    return Row(name, milliseconds(flipper(live), 30), milliseconds(with_pyplot, 5), "ms", 5)


def memory(name):
    """All that Python holds for the figure, before and after 1,000 moves. Its caches are bounded,
    and are filled first."""
    tracemalloc.start()
    figure, rng, held = open_figure(name), random.Random(0), []
    View(figure)
    for moves in 2000, 1000:
        for _ in range(moves):
            random_move(figure, rng)
        figure.reset()
        gc.collect()
        held.append(tracemalloc.get_traced_memory()[0] / 1000)
    tracemalloc.stop()
    return Row(f"{name}: memory after 1,000 moves, and before", held[1], held[0], "kB", 0.97)


def run():
    plt.switch_backend("agg")
    return [*map(frame, NAMES), memory("weibull")]
