# One length past the paper in every dimension, each rank confirmed in a second field.
# docs/results.md has the figures, and the time and memory that they took.
max_length_2d: 24
max_length_3d: 18
max_length_4d: 18
confirm: true
