"""The examples in the manual print what it says they do."""

import doctest
import re
import shlex
from pathlib import Path

import pytest

from loopeq.cli.main import main

DOCS = Path(__file__).parents[1] / "docs"


def commands(page):
    """Yield each command of the page's console blocks, with the text under it."""
    for block in re.findall(r"```console\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL):
        yield from re.findall(r"\$ (.*)\n((?:(?!\$ ).*\n)*)", block)


@pytest.mark.parametrize("name", ["sets.md", "commands.md"])
def test_console_examples(name, tmp_path, monkeypatch, capsys, caplog):
    monkeypatch.chdir(tmp_path)
    for line, shown in commands(DOCS / name):
        program, *arguments = shlex.split(line)
        if program == "loopeq":
            main(arguments)
            output, errors = capsys.readouterr()
            printed = "".join(f"{note}\n" for note in caplog.messages) + errors + output
            caplog.clear()
        else:
            # The first `cat` of a file shows the reader what to put in it.
            (file,) = map(Path, arguments)
            if not file.exists():
                file.write_text(shown, encoding="utf-8")
            printed = file.read_text(encoding="utf-8")
        matches = doctest.OutputChecker().check_output(shown, printed, doctest.ELLIPSIS)
        assert matches, f"$ {line}\n{printed}"


def test_python_example():
    failed, tried = doctest.testfile(str(DOCS / "commands.md"), False, encoding="utf-8")
    assert tried
    assert not failed
