"""The files of results/typeset/."""

from collections.abc import Sequence

from loopeq.exports.typeset import Table, latex_document, latex_table, web_page


def typeset_files(tables: Sequence[Table]) -> dict[str, str]:
    """Map a file's name to its text: each table, and all together, as LaTeX and as HTML."""
    texts = {"all.tex": latex_document(tables), "all.html": web_page(tables)}
    for table in tables:
        texts |= {f"{table.name}.tex": latex_table(table), f"{table.name}.html": web_page([table])}
    return texts
