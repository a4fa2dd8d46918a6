import json

import pytest


@pytest.fixture
def judge():
    """Judge as the grader does: from the answer after a trip through a JSON file."""

    def judge(question, value):
        saved = json.dumps(question.encode(value), allow_nan=False, ensure_ascii=False)
        return question.judge(json.loads(saved.encode("utf-8")))

    return judge


@pytest.fixture(autouse=True)
def no_hub(monkeypatch):
    monkeypatch.delenv("JUPYTERHUB_USER", raising=False)
