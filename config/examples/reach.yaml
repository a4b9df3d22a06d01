# One length past the paper in 2D and 3D, each rank confirmed in a second field.
# docs/results.md has the figures. The ranks of max_length_4d: 18 need more than 24 GB.
max_length_2d: 24
max_length_3d: 18
confirm: true
