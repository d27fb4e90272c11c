# A DC motor whose winding warms up. Its current settles within about one period.
format: 1
name: dc_motor
period: 0.002
parameters: {R: 1.2, a: 0.0039, L: 0.002, k: 0.05, J: 2e-4, b: 1e-4, heat: 20, cooling: 0.4}
states: [i, w, T]
inputs: [volts]
outputs: [current, speed, temperature]
derivative:
  i: (volts - R * (1 + a * (T - 25)) * i - k * w) / L
  w: (k * i - b * w) / J
  T: (R * (1 + a * (T - 25)) * i^2 - cooling * (T - 25)) / heat
measure: {current: i, speed: w, temperature: T}
ranges: {i: 25, w: 500, T: [0, 120], volts: 24}
noise:
  process: {i: 0.01, w: 0.02, T: 0.001}
  measurement: {current: 0.05, speed: 0.5, temperature: 0.5}
modes:
  healthy: {nominal: true}
  load: {disturbs: [w]}
generate: {sensors: [current, speed], actuators: all}
