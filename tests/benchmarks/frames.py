"""The kernel's share of a frame, for every live figure; and memory over 1,000 moves."""

import gc
import io
import random
import statistics
import time
import tracemalloc

import matplotlib.pyplot as plt

from relwidgets.widgets.view import View
from tests.benchmarks.baseline import flipper, redraw
from tests.benchmarks.table import Row
from tests.course.figures.moves import NAMES, open_figure, random_move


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
    """All that Python holds for the figure, over 1,000 moves and over the 1,000 before them.

    Its bounded caches are filled first. Their contents vary, so each figure is a mean of readings.
    """
    tracemalloc.start()
    figure, rng, held = open_figure(name), random.Random(0), []
    View(figure)
    for _ in range(30):
        for _ in range(100):
            random_move(figure, rng)
        figure.reset()
        gc.collect()
        held.append(tracemalloc.get_traced_memory()[0] / 1000)
    tracemalloc.stop()
    before, after = statistics.mean(held[10:20]), statistics.mean(held[20:])
    return Row(f"{name}: memory 1,000 moves later, and before", after, before, "kB", 0.97)


def run():
    plt.switch_backend("agg")
    return [*map(frame, NAMES), memory("weibull")]
