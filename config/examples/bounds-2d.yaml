# Levels 2 and 3 closing in on the exact plaquette of two dimensions.
#
#     snakemake results/figures/bounds-2d.png --cores 2 --configfile config/examples/bounds-2d.yaml

sets:
  level-2-2d: {dimension: 2, level: 2}
  level-3-2d: {dimension: 2, level: 3}

bounds:
  2d-level-2:
    set: level-2-2d
    couplings: &couplings [0.25, 0.5, 1, 1.5, 2, 2.5, 3, 4, 5]
  2d:
    set: level-3-2d
    indirect: [none, filter]
    couplings: *couplings
    beside: [2d-level-2]
