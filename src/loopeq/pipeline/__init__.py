"""What the Snakemake workflow needs beside its rules: config, plan and job support."""
