# The longest lengths that 24 GB can hold, each rank confirmed in a second field.
# docs/results.md has the figures, and docs/performance.md their time and memory.
max_length_2d: 26
max_length_3d: 20
max_length_4d: 18
confirm: true
