import json
import os

import pytest

from support import CLIENT, ROOT
from support.node import run_node


@pytest.fixture(scope="module")
def tool_data(site, tmp_path_factory):
    folder = tmp_path_factory.mktemp("tool-data")
    for edition in site.editions:
        for name, tool in site.extensions.tools.items():
            if tool.data:
                path = folder / f"{name}.{edition.code}.json"
                path.write_text(json.dumps(tool.data(edition)), encoding="utf-8")
    return folder


@pytest.mark.parametrize("path", sorted((CLIENT / "tests").rglob("*.test.ts")), ids=lambda path: path.name)
def test_client_suite(path, tool_data):
    environment = {**os.environ, "AEROUNITS_TOOL_DATA": str(tool_data)}
    result = run_node("--test", "--test-isolation=none", path, env=environment)
    assert result.returncode == 0, result.stdout + result.stderr


def test_committed_scripts_are_fresh(tmp_path):
    result = run_node("bundle.ts", tmp_path)
    assert result.returncode == 0, result.stderr
    committed = {path.name: path.read_bytes() for path in (ROOT / "site_src/assets/scripts").iterdir()}
    stale = {path.name: path.read_bytes() for path in tmp_path.iterdir()}.items() ^ committed.items()
    assert not {name for name, _ in stale}, "run make scripts"
