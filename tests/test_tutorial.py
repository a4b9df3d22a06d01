"""The tutorial runs from top to bottom, and shows what its stored copy shows."""

from pathlib import Path

import nbclient
import nbformat

TUTORIAL = Path(__file__).parents[1] / "docs/tutorial.ipynb"
CLAIMS = """
from scipy.special import iv
assert [equation.kind for equation in system].count("indirect") == len(derivations) == 2
for wide, narrow in zip(few, more, strict=True):
    exact = iv(2, 4 / narrow.coupling) / iv(1, 4 / narrow.coupling)
    assert wide.lower < 1e-5 < narrow.lower < exact < narrow.upper < wide.upper
"""


def shown(notebook):
    """For each cell of code, the kinds of its outputs."""
    return [
        [sorted(output.get("data", [output.get("name")])) for output in cell.outputs]
        for cell in notebook.cells
        if cell.cell_type == "code"
    ]


def test_the_tutorial_runs(tmp_path, monkeypatch):
    monkeypatch.setenv("IPYTHONDIR", str(tmp_path / "ipython"))
    monkeypatch.chdir(tmp_path)
    stored, notebook = (nbformat.read(TUTORIAL, as_version=4) for _ in range(2))
    notebook.cells.append(nbformat.v4.new_code_cell(CLAIMS))
    nbclient.NotebookClient(notebook, timeout=600).execute()
    assert shown(notebook)[:-1] == shown(stored)
    assert sum(["image/png", "text/plain"] in cell for cell in shown(stored)) == 2
