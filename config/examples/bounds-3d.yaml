# A 3D set whose bounds at λ = 2.4 are less than half as wide as those of Case IV.
#
#     snakemake results/tables/bounds-3d.csv --cores 2 --configfile config/examples/bounds-3d.yaml

sets:
  products-3d: {dimension: 3, paths: config/examples/products-3d.txt, symmetrize: true}

bounds:
  3d:
    set: products-3d
    couplings: [2.4]
    beside: [case-iv]
