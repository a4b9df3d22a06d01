from loopeq.exports.output import write
from loopeq.exports.typeset import Table, latex_document, latex_table, web_page
from loopeq.pipeline.job import Job, run


def main(job: Job) -> None:
    """Write each table, and all of them together, as LaTeX and as HTML."""
    tables = list(map(Table.read, job.input[::2], job.input[1::2]))
    texts = {"all.tex": latex_document(tables), "all.html": web_page(tables)}
    for table in tables:
        texts |= {f"{table.name}.tex": latex_table(table), f"{table.name}.html": web_page([table])}
    for path in job.output:
        write(path, [texts[path.name]])


if __name__ == "__main__":
    run(main)
