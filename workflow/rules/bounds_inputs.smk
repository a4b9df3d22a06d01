# What the rules of bounds.smk look up in the config.

from loopeq.pipeline.bound_entries import coupling_names, methods


def bounds_key(key, default=None):
    """Make a function of the wildcards that looks a key up in the job's entry."""
    return lambda wildcards: config["bounds"][wildcards.bounds].get(key, default)


def bounded_set(wildcards):
    return config["sets"][config["bounds"][wildcards.bounds]["set"]]


def bounded_equations(wildcards):
    """Name the equations of the set, or those of the larger set that the new loops make."""
    entry = config["bounds"][wildcards.bounds]
    folder = f"bounds/{wildcards.bounds}" if entry.get("new_loops") else f"sets/{entry['set']}"
    return f"results/{folder}/equations-{wildcards.method}.json"


def bounds_rows(wildcards):
    entry = config["bounds"][wildcards.bounds]
    return expand(
        "results/bounds/{bounds}/{method}/{coupling}.csv",
        bounds=wildcards.bounds,
        method=methods(entry),
        coupling=coupling_names(entry),
    )


def plotted_bounds(wildcards):
    names = [*config["bounds"][wildcards.bounds].get("beside", []), wildcards.bounds]
    return expand("results/tables/bounds-{name}.csv", name=names)
