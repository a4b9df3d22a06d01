"""Every relative link in the manual leads to a file and a heading that exist."""

import json
import re
from collections import Counter
from pathlib import Path
from urllib.parse import unquote, urlsplit

import pytest

ROOT = Path(__file__).parents[1]
MANUAL = sorted([*ROOT.glob("docs/*.md"), *ROOT.glob("docs/*.ipynb")])
READMES = [
    ROOT / folder / "README.md" for folder in (".", "config", "results", "workflow/published")
]


def prose(page):
    text = page.read_text(encoding="utf-8")
    if page.suffix == ".ipynb":
        cells = json.loads(text)["cells"]
        text = "\n".join("".join(c["source"]) for c in cells if c["cell_type"] == "markdown")
    return re.sub(r"(?ms)^ *```.*?^ *```", "", text)


def anchors(page):
    """Name the headings as GitHub does: the second of a name ends in -1."""
    seen = Counter()
    for heading in re.findall(r"(?m)^#+ (.*)", prose(page)):
        name = re.sub(r"[^\w -]", "", re.sub(r"\]\(.*?\)", "", heading).lower()).replace(" ", "-")
        yield f"{name}-{seen[name]}" if seen[name] else name
        seen[name] += 1


def links(page):
    text = re.sub(r"`[^`]*`", "code", prose(page))
    return re.findall(r"\]\(([^)\s]+)\)", text) + re.findall(r"(?m)^\[[^]]+\]: (\S+)", text)


def broken(page):
    for link in links(page):
        parts = urlsplit(link)
        target = page.parent / unquote(parts.path) if parts.path else page
        if parts.scheme:
            continue
        if not target.exists() or (
            parts.fragment and unquote(parts.fragment) not in anchors(target)
        ):
            yield link


@pytest.mark.parametrize("page", READMES + MANUAL, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_resolve(page):
    assert list(broken(page)) == []


def test_the_readme_lists_every_page():
    assert set(MANUAL) <= {ROOT / link for link in links(ROOT / "README.md")}


def test_a_broken_link_is_caught(tmp_path):
    page = tmp_path / "page.md"
    good = "[a](#the-papers-run) [b](page.md#the-papers-run-1) [c](https://example.org) `[d](e)`"
    bad = "[f](#comment) ![g](gone.png) [h](page.md#gone)"
    page.write_text("# The paper's `run`\n" * 2 + f"```sh\n# comment\n```\n{good} {bad}\n")
    assert list(broken(page)) == ["#comment", "gone.png", "page.md#gone"]
