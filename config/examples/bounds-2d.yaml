# Levels 2 and 3 closing in on the exact plaquette of two dimensions.
#
#     snakemake results/figures/bounds-2d-level-3.png --cores 2 \
#         --configfile config/examples/bounds-2d.yaml

sets:
  level-2-2d: {dimension: 2, level: 2}
  level-3-2d: {dimension: 2, level: 3}

bounds:
  2d-level-2:
    set: level-2-2d
    couplings: &couplings [0.25, 0.5, 1, 1.5, 2, 3, 4, 5]
  2d-level-3:
    set: level-3-2d
    couplings: *couplings
    beside: [2d-level-2]
