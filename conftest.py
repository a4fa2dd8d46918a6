"""nbval runs each notebook from nothing, whatever was typed in its forms in this checkout."""

import pytest

from relwidgets.widgets.page.journal import SWITCH


@pytest.hookimpl(wrapper=True)
def pytest_runtest_setup(item):
    with pytest.MonkeyPatch.context() as patch:
        if item.path.suffix == ".ipynb":  # its kernel starts now
            patch.setenv(SWITCH, "off")
        return (yield)
