# The plaquette of four dimensions, beside Monte Carlo values.
#
#     snakemake results/figures/bounds-4d.png --cores 2 --configfile config/examples/bounds-4d.yaml

sets:
  level-2-4d: {dimension: 4, level: 2}

bounds:
  4d:
    set: level-2-4d
    # The fractions are 4/β at the three points below.
    couplings: [0.5, 1, 20/13, 4000/2427, 20000/11493, 2.25, 3, 4, 5]
    # Only drawn. They are quoted second-hand from Athenodorou and Teper (2021).
    points:
      label: Monte Carlo
      values:
        - {beta: 2.2986, value: 0.6018259}
        - {beta: 2.427, value: 0.6364293}
        - {beta: 2.6, value: 0.6700089}
