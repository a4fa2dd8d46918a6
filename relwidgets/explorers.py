"""The lectures' live figures, as in ``rw.explorers.weibull(m=3)``. They are in course/figures."""

from relwidgets.course.figures import __all__, __dir__, __getattr__  # type: ignore  # noqa: F401

__path__: list[str] = []  # so that the modules in ``aliases`` can be found under this name
