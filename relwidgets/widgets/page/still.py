"""An output that a widget keeps up to date."""

import uuid
from typing import Any

from relwidgets.checking import output

Content = tuple[dict[str, Any], dict[str, Any]]


class Still:
    """One output, which can be replaced after its cell has run."""

    def __init__(self) -> None:
        self.id = uuid.uuid4().hex
        self._content: Content | None = None

    def show(self, data: dict[str, Any], metadata: dict[str, Any] | None = None) -> None:
        if (content := (data, metadata or {})) != self._content:
            output.publish(*content, display_id=self.id, update=self._content is not None)
            self._content = content
