import re
import subprocess
import sys
import textwrap
from pathlib import Path
from types import SimpleNamespace

import pytest

from aerounits.cli import main
from aerounits.faults import UsageError
from aerounits.publish import lock, output
from aerounits.publish.output import MARKER, staged_output
from support import ROOT
from support.command import AEROUNITS, contents, differences, run


def publish(out, **pages):
    with staged_output(out) as staging:
        for name, text in pages.items():
            (staging / name).write_text(text)


def pages_in(out):
    return {path: content.decode() for path, content in contents(out).items() if path != MARKER}


@pytest.fixture
def out(tmp_path):
    publish(tmp_path / "site", index="old", stale="old")
    return tmp_path / "site"


@pytest.mark.parametrize("can_exchange", [True, False])
def test_a_new_site_replaces_all_of_the_old(out, can_exchange, monkeypatch):
    if not can_exchange:
        monkeypatch.setattr(output, "_exchange", lambda *_: False)
    publish(out, index="new")
    assert pages_in(out) == {"index": "new"}
    assert list(out.parent.iterdir()) == [out]


def test_a_failure_midway_leaves_the_old_site(out):
    def fail():
        with staged_output(out) as staging:
            (staging / "index").write_text("new")
            raise OSError(28, "No space left on device")

    with pytest.raises(UsageError, match=r"cannot write .*site: No space left"):
        fail()
    assert pages_in(out) == {"index": "old", "stale": "old"}
    assert list(out.parent.iterdir()) == [out]


def kill_build(out, *, setup="", body="pass"):
    """Run a build that stops at `halt()`, and kill it there."""
    script = textwrap.dedent(f"""
        import pathlib, sys
        sys.path.insert(0, {str(ROOT / "site_src")!r})
        from aerounits.publish import lock, output
        def halt():
            print("halted", flush=True)
            input()
        {setup}
        with output.staged_output(pathlib.Path({str(out)!r})) as staging:
            (staging / "index").write_text("new")
            {body}
    """)
    with subprocess.Popen(
        [sys.executable, "-c", script], stdin=subprocess.PIPE, stdout=subprocess.PIPE
    ) as build:
        assert build.stdout.readline().strip() == b"halted"
        build.kill()


def test_a_kill_midway_leaves_the_old_site_and_the_next_build_tidies_up(out):
    kill_build(out, body="halt()")
    assert pages_in(out) == {"index": "old", "stale": "old"}
    assert len(list(out.parent.iterdir())) > 1
    publish(out, index="newer")
    assert list(out.parent.iterdir()) == [out]


def test_a_site_moved_aside_by_a_killed_build_is_put_back(out):
    moving = "output._exchange = lambda new, out: (out.rename(new.with_name('old')), halt())"
    kill_build(out, setup=moving)
    assert not out.exists()
    with staged_output(out):
        assert pages_in(out) == {"index": "old", "stale": "old"}


@pytest.fixture(params=["this system", "like Windows"])
def system(request, monkeypatch):
    """Windows has no exchange of folders, and locks through msvcrt."""
    if request.param == "like Windows" and lock._has_flock():
        import fcntl

        def locking(descriptor, mode, length):
            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)

        monkeypatch.setitem(sys.modules, "msvcrt", SimpleNamespace(locking=locking, LK_NBLCK=2))
        monkeypatch.setattr(lock, "_has_flock", lambda: False)
        monkeypatch.setattr(sys, "platform", "win32")


def test_a_running_build_is_left_alone_by_another(out, system):
    with staged_output(out) as staging:
        (staging / "index").write_text("slow")
        publish(out, index="quick")
        (staging / "last").write_text("slow")
    assert pages_in(out) == {"index": "slow", "last": "slow"}
    assert list(out.parent.iterdir()) == [out]


def test_a_build_that_slips_in_between_the_two_renames_is_replaced_whole(out, monkeypatch):
    rename, rivals = Path.rename, ["rival"]

    def overtaken(path, target):
        rename(path, target)
        if path == out and rivals:
            publish(out, other=rivals.pop())

    monkeypatch.setattr(output, "_exchange", lambda *_: False)
    monkeypatch.setattr(Path, "rename", overtaken)
    publish(out, index="new")
    assert (pages_in(out), rivals) == ({"index": "new"}, [])


def test_a_build_whose_folder_was_emptied_publishes_nothing(out):
    with pytest.raises(UsageError, match="deleted during the build"), staged_output(out) as staging:
        (staging / MARKER).unlink()
    assert pages_in(out) == {"index": "old", "stale": "old"}


def test_the_site_is_made_in_a_folder_as_open_as_any_other(out):
    """On Windows, files keep the access rights of the folder that they were made in."""
    (ordinary := out.with_name("ordinary")).mkdir()
    with staged_output(out) as staging:
        assert staging.parent.stat().st_mode == staging.stat().st_mode == ordinary.stat().st_mode


def test_an_empty_folder_or_a_link_to_one_is_accepted(tmp_path):
    (tmp_path / "real").mkdir()
    (tmp_path / "link").symlink_to(tmp_path / "real")
    publish(tmp_path / "link", index="new")
    assert (tmp_path / "link").is_symlink()
    assert pages_in(tmp_path / "real") == {"index": "new"}


@pytest.mark.parametrize(
    ("files", "complaint"),
    [
        (["out/thesis.txt"], "aerounits did not make it"),
        (["out/.hidden"], "aerounits did not make it"),
        (["out"], "is a file"),
        ([f"out/{MARKER}", "out/.git/HEAD"], "git repository"),
    ],
)
def test_what_is_not_ours_is_refused_untouched(tmp_path, capsys, files, complaint):
    for name in files:
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_bytes(b"mine")
    assert main(["--out", str(tmp_path / "out")]) == 2
    assert complaint in capsys.readouterr().err
    assert contents(tmp_path) == dict.fromkeys(files, b"mine")


@pytest.mark.parametrize("folder", [".", "..", "data", "data/site", "templates/site"])
def test_an_output_that_overlaps_the_project_is_refused(copy, capsys, folder):
    for marked in (copy.root, copy.root.parent):
        (marked / MARKER).touch()
    before = contents(copy.root)
    assert main(["--data", str(copy.data), "--out", str(copy.root / folder)]) == 2
    assert "choose another --out" in capsys.readouterr().err
    assert contents(copy.root) == before


def test_the_current_folder_is_not_replaced(out, monkeypatch):
    monkeypatch.chdir(out)
    with pytest.raises(UsageError, match="while you are in it"):
        publish(Path(), index="new")


@pytest.mark.slow
@pytest.mark.forks
def test_a_fault_found_after_rendering_leaves_the_old_site(copy, out, capsys):
    copy.publish_only("en")
    copy.replace("templates/layout/entrance.html", "<main>", '<main><a href="nowhere.html">?</a>')
    assert main(["--data", str(copy.data), "--out", str(out), "--no-pdf"]) == 1
    assert "broken link 'nowhere.html'" in capsys.readouterr().err
    assert pages_in(out) == {"index": "old", "stale": "old"}


@pytest.mark.slow
def test_a_copy_in_an_awkward_place_builds_the_same_bytes_under_another_hash_seed(tmp_path, dist):
    """`dist` was built in this process, whose seed is random."""
    folder = tmp_path / "unités de măsură [1]"
    assert main(["init", str(folder)]) == 0
    built = run(
        *AEROUNITS, "--no-pdf", "--out", "ieșire nouă", cwd=folder, PYTHONHASHSEED="1", TZ="Asia/Tokyo"
    )
    assert built.returncode == 0, built.stderr
    assert differences(folder / "ieșire nouă", dist) == []


@pytest.mark.slow
@pytest.mark.parametrize("command", ["check", "build"])
@pytest.mark.forks
def test_wrong_calls_of_every_language_are_reported_together(copy, tmp_path, command):
    calls = {"en": "unit nowhere", "fr": "look-up nowhere", "ro": "table nowhere"}
    for code, call in calls.items():
        path = f"site_src/pages/{code}/about.md"
        copy.write(path, f"{(copy.root / path).read_text('utf-8')}\n{{{{ {call} }}}}\n")
    ended = run(*AEROUNITS, command, "--data", str(copy.data), cwd=tmp_path)
    assert ended.returncode == 1
    assert re.findall(r"(\w+).about\.md:\d+: unknown .*'nowhere'", ended.stderr) == list(calls)
    assert not (tmp_path / "dist").exists()
