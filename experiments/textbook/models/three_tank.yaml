# Three water tanks in a row, with flows by Torricelli's law.
format: 1
name: three_tank
period: 1
parameters: {area: 0.0154, pipe: 5e-5 * sqrt(2 * 9.81), c13: 0.46 * pipe, c32: 0.46 * pipe, c20: 0.6 * pipe}
states: [h1, h2, h3]
inputs: [pump1, pump2]
outputs: [level1, level2, level3]
derivative:
  h1: (pump1 - c13 * sign(h1 - h3) * sqrt(abs(h1 - h3))) / area
  h2: (pump2 + c32 * sign(h3 - h2) * sqrt(abs(h3 - h2)) - c20 * sqrt(h2)) / area
  h3: (c13 * sign(h1 - h3) * sqrt(abs(h1 - h3)) - c32 * sign(h3 - h2) * sqrt(abs(h3 - h2))) / area
measure: {level1: h1, level2: h2, level3: h3}
ranges: {h1: [0, 0.62], h2: [0, 0.62], h3: [0, 0.62], pump1: [0, 1e-4], pump2: [0, 1e-4]}
noise:
  process: {h1: 5e-5, h2: 5e-5, h3: 5e-5}
  measurement: {level1: 0.001, level2: 0.001, level3: 0.001}
modes:
  healthy: {nominal: true}
  leak1: {disturbs: [h1]}
  leak2: {disturbs: [h2]}
  leak3: {disturbs: [h3]}
generate: {sensors: all}
