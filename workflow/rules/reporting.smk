# How figures and tables enter `snakemake --report`, each with its caption.

CAPTIONS = ROOT / "workflow/report"
BOUNDS_TABLES = expand("results/tables/bounds-{name}.csv", name=config["bounds"])
VERDICTS = ["results/tables/agreement.csv", "results/tables/comparison.csv"]


report: "../report/workflow.rst"


def caption_of(table):
    """Return the caption's file, which the dimensions of one kind of table share."""
    kind = re.sub(r"^\dd-?", "", Path(table).stem) or "direct"
    return str(CAPTIONS / ("bounds-table.rst" if table in BOUNDS_TABLES else f"{kind}.rst"))


def reported_figure(name, caption):
    """List a figure's PNG, which goes into the report, and its PDF."""
    path = f"results/figures/{name}"
    about = {"caption": str(CAPTIONS / f"{caption}.rst"), "labels": {"figure": name}}
    return [report(f"{path}.png", category="Figures", **about), f"{path}.pdf"]


def reported_table(table):
    """List a table's web page, which goes into the report, and its LaTeX."""
    name = Path(table).stem
    category = "Comparison with the paper" if table in VERDICTS else "Tables"
    about = {"caption": caption_of(table), "category": category, "labels": {"table": name}}
    return [report(f"results/typeset/{name}.html", **about), f"results/typeset/{name}.tex"]
