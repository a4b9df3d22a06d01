# The tables and bands of U(1), SU(3) and SU(∞). None of it is in the default target.

from loopeq.pipeline.config.surveys import group_survey_table


rule group_tables:
    """Make the tables and growth plots of U(1), SU(3) and SU(∞)."""
    input:
        expand("results/figures/{group}/growth-{d}d.png", group=GROUPS, d=DIMENSIONS),


rule group_bands:
    """Draw the bands of the small presets of U(1), SU(3) and SU(∞)."""
    input:
        expand("results/figures/{group}/bands-{d}d.png", group=GROUPS, d=DIMENSIONS),


for group in GROUPS:

    rule:
        name:
            f"{group}_tables"
        input:
            expand("results/figures/{group}/growth-{d}d.png", group=group, d=DIMENSIONS),

    rule:
        name:
            f"{group}_bands"
        input:
            expand("results/figures/{group}/bands-{d}d.png", group=group, d=DIMENSIONS),


rule plot_group:
    """Plot a group's growth, equations per operator and indirect share in one dimension."""
    input:
        "results/tables/{group}/{dimension}d.csv",
        "results/tables/{group}/{dimension}d-indirect.csv",
    output:
        reported_figure("{group}/growth-{dimension}d", "group-growth"),
        reported_figure("{group}/ratio-{dimension}d", "group-ratio"),
        reported_figure("{group}/indirect-{dimension}d", "share"),
    log:
        "results/logs/plot_group/{group}-{dimension}d.log",
    localrule: True
    conda:
        ENVIRONMENT
    params:
        job=settings("plot_group"),
    shell:
        script_command("plot_group")


use rule fit as fit_group with:
    input:
        expand("results/tables/{{group}}/{d}d.csv", d=DIMENSIONS),
    output:
        "results/tables/{group}/fits.csv",
    log:
        "results/logs/fit_group/{group}.log",


use rule plot_bands as plot_group_bands with:
    input:
        lambda wildcards: group_survey_table(wildcards.group, wildcards.dimension),
        ROOT / "workflow/published/monte-carlo.csv",
        ROOT / "workflow/published/other-bounds.csv",
    output:
        reported_figure("{group}/bands-{dimension}d", "bands"),
    log:
        "results/logs/plot_group_bands/{group}-{dimension}d.log",
    params:
        job=settings("plot_bands", presets=["small"]),
