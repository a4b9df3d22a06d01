# loopeq run --profile cluster-generic. The commands are those of PBS Pro and OpenPBS;
# docs/clusters.md shows how to give another scheduler's.
executor: cluster-generic
cluster-generic-submit-cmd: >-
  qsub -V -j oe -o .snakemake/log/
  -l select=1:ncpus={threads}:mem={resources.mem_mb}mb -l walltime=00:{resources.runtime}:00
cluster-generic-cancel-cmd: qdel

jobs: 100        # submitted at a time
cores: 8         # the most that one submission asks for
local-cores: 2   # for the tables and figures, which are made where Snakemake runs
retries: 2       # each rule doubles its memory and time on a retry
latency-wait: 60 # seconds for a shared file system to show a new file
rerun-incomplete: true

# For the rules that state none.
default-resources:
  mem_mb: 2000 * attempt
  runtime: 30 * attempt

# Short jobs share a submission: eight shards of a stage, or eight bounds. No job of a group may read
# the output of another, as it could not size its request by an input that does not yet exist.
groups:
  enumerate: enumerate
  equations: equations
  cut_operators: cut_operators
  find_saddles: find_saddles
  evaluate_saddles: evaluate_saddles
  bound: bound
  bound_side: bound_side
group-components:
  enumerate: 8
  equations: 8
  cut_operators: 8
  find_saddles: 8
  evaluate_saddles: 8
  bound: 8
  bound_side: 8
