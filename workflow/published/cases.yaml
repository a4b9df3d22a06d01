# The config entries that mean the paper's cases. An entry that differs from its namesake here, or
# whose file does, is not compared with the paper.
sets:
  case-i: {dimension: 2, max_length: 16}
  case-ii: {dimension: 3, max_length: 12}
  case-iii: {dimension: 2, level: 3}
  case-iv: {dimension: 3, paths: config/sets/case-iv.txt, symmetrize: true}

# The SHA-256 of the words of each file, without comments, joined by spaces.
files:
  config/sets/case-iv.txt: 22e4aaf7d355afe6255c7687878dac30126501ae9a736d343345a3c2c491cdf7

bounds:
  case-iv:
    set: case-iv
    indirect: [none, enlarge]
    couplings: {from: 0.2, to: 5, step: 0.2}
    observable: abAB
