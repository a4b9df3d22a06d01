# What loopeq needs to run, at the versions of requirements.txt. With `--sdm conda`, jobs run here
# and bring the package itself along.
name: loopeq
channels:
  - conda-forge
dependencies:
  - python=3.11
  - pip
  - pip:
      - galois==0.4.12
      - jsonschema==4.26.0
      - llvmlite==0.50.0
      - matplotlib==3.11.2
      - numba==0.68.1
      - numpy==2.4.6
      - pandas==3.1.2
      - psutil==7.2.2
      - pyarrow==26.0.1
      - python-flint==0.9.0
      - pyyaml==6.0.5
      - scipy==1.17.1
      - snakemake[reports]==9.27.2
      - snakemake-interface-common==1.23.0
      - threadpoolctl==3.8.0
      - tqdm==4.70.2
      - xxhash==4.1.0
