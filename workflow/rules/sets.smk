SET_TABLES = ["results/tables/sets.csv"]


wildcard_constraints:
    stage="loops|enlarged|filtered",


rule gather:
    """List the canonical loops of a set in the config."""
    input:
        ENTRIES.set_files,
    output:
        "results/sets/{set}/loops.parquet",
    log:
        "results/logs/gather/{set}.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=growing(2000),
        runtime=growing(20),
    params:
        job=settings("gather", entry=ENTRIES.set_entry),
    shell:
        script_command("gather")


rule enlarge:
    """Add the loops of every SD equation at every vertex of a set's loops."""
    input:
        "results/sets/{set}/loops.parquet",
    output:
        "results/sets/{set}/enlarged.parquet",
    log:
        "results/logs/enlarge/{set}.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=by_input_size(800, 500),
        runtime=by_input_size(10, 5),
    params:
        job=settings("enlarge"),
    shell:
        script_command("enlarge")


rule filter:
    """Keep the loops of an enlargement whose vertex structure occurs in the set."""
    input:
        "results/sets/{set}/loops.parquet",
        "results/sets/{set}/enlarged.parquet",
    output:
        "results/sets/{set}/filtered.parquet",
    log:
        "results/logs/filter/{set}.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=by_input_size(800, 10),
        runtime=by_input_size(10, 0.1),
    params:
        job=settings("filter"),
    shell:
        script_command("filter")


rule project_set:
    """Count the equations that a set, or a larger one, implies among the set's loops."""
    input:
        "results/sets/{set}/loops.parquet",
        "results/sets/{set}/{stage}.parquet",
    output:
        "results/ranks/sets/{set}/{stage}.json",
    log:
        "results/logs/project_set/{set}-{stage}.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=by_input_size(800, 150),
        runtime=by_input_size(10, 1),
    params:
        job=settings("project_set", field=FIELD),
    shell:
        script_command("project_set")


rule tabulate_sets:
    """Write the table of sets."""
    input:
        [file for name in config["sets"] for file in ENTRIES.count_files(name)],
    output:
        "results/tables/sets.csv",
    log:
        "results/logs/tabulate_sets.log",
    localrule: True
    conda:
        ENVIRONMENT
    params:
        job=settings("tabulate_sets", names=list(config["sets"])),
    shell:
        script_command("tabulate_sets")


rule basis:
    """Write a basis of a set's equations, exact in the coupling, and how each is derived."""
    input:
        "results/sets/{set}/loops.parquet",
    output:
        "results/sets/{set}/equations-{method}.json",
        "results/sets/{set}/derivations-{method}.json",
    log:
        "results/logs/basis/{set}-{method}.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=by_input_size(800, 15000),
        runtime=by_input_size(10, 100),
    params:
        job=settings("basis", derived=ENTRIES.has_paths),
    shell:
        script_command("basis")
