"""Reliability theory to compute with, look at and practise: ``import relwidgets as rw``.

The public names are listed in ``__init__.pyi``. Each is imported on first use, so that the
first cell of a notebook does not wait for scipy, sympy or matplotlib.
"""

import lazy_loader

from relwidgets import aliases, browser
from relwidgets.drawing import hook

__version__ = "1.1.0"
aliases.install()
browser.install()
hook.install()
__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
