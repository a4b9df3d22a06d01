# Bootstrap bounds: the blocks once for each entry, then one job a method and coupling.

BOUNDS = expand(
    ["results/tables/bounds-{name}.csv", "results/figures/bounds-{name}.png"], name=config["bounds"]
)


wildcard_constraints:
    bounds="|".join(map(re.escape, ENTRIES.bounds)),
    coupling=r"\d[\d._e+-]*",


rule split:
    """Build the positivity matrices of a set, and split them into blocks by their symmetry."""
    input:
        ENTRIES.set_files,
    output:
        "results/bounds/{bounds}/blocks.parquet",
        "results/bounds/{bounds}/loops.parquet",
    log:
        "results/logs/split/{bounds}.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=growing(2000),
        runtime=growing(20),
    params:
        job=settings(
            "split",
            entry=ENTRIES.set_entry,
            observable=ENTRIES.key("observable", "abAB"),
            kinds=ENTRIES.key("positivity"),
            new_loops=ENTRIES.key("new_loops", False),
        ),
    shell:
        script_command("split")


# The equations among all the entries of the positivity matrices, for `new_loops` and for the
# groups whose matrices have two parts.
use rule basis as basis_with_new_loops with:
    input:
        "results/bounds/{bounds}/loops.parquet",
    output:
        "results/bounds/{bounds}/equations-{method}.json",
        "results/bounds/{bounds}/derivations-{method}.json",
    log:
        "results/logs/basis_with_new_loops/{bounds}-{method}.log",


rule bound:
    """Minimise and maximise the observable at one coupling, and certify both."""
    input:
        "results/bounds/{bounds}/blocks.parquet",
        ENTRIES.equations,
    output:
        "results/bounds/{bounds}/{method}/{coupling}.csv",
        "results/bounds/{bounds}/certificates/{method}-{coupling}-lower.json.gz",
        "results/bounds/{bounds}/certificates/{method}-{coupling}-upper.json.gz",
    log:
        "results/logs/bound/{bounds}-{method}-{coupling}.log",
    conda:
        ENVIRONMENT
    threads: ENTRIES.threads
    resources:
        mem_mb=by_input_size(700, 80),
        runtime=by_input_size(10, 2),
    params:
        job=settings("bound"),
    shell:
        script_command("bound")


rule tabulate_bounds:
    """Write the table of one entry's bounds."""
    input:
        ENTRIES.rows,
    output:
        "results/tables/bounds-{bounds}.csv",
    log:
        "results/logs/tabulate_bounds/{bounds}.log",
    localrule: True
    conda:
        ENVIRONMENT
    params:
        job=settings("tabulate_bounds"),
    shell:
        script_command("tabulate_bounds")


rule plot_bounds:
    """Plot one entry's bounds against the coupling."""
    input:
        ENTRIES.tables,
    output:
        reported_figure("bounds-{bounds}", "bounds"),
    log:
        "results/logs/plot_bounds/{bounds}.log",
    localrule: True
    conda:
        ENVIRONMENT
    params:
        job=settings(
            "plot_bounds",
            dimension=lambda wildcards: ENTRIES.set_entry(wildcards)["dimension"],
            group=lambda wildcards: ENTRIES.group(wildcards).name,
            points=ENTRIES.key("points"),
        ),
    shell:
        script_command("plot_bounds")
