# A point robot that measures its speed and its range to four beacons.
format: 1
name: beacons
period: 0.1
parameters: {lag: 0.4, height: 2}
states: [x, y, vx, vy]
inputs: [vx_cmd, vy_cmd]
outputs: [odom_x, odom_y, range1, range2, range3, range4]
derivative: {x: vx, y: vy, vx: (vx_cmd - vx) / lag, vy: (vy_cmd - vy) / lag}
measure:
  odom_x: vx
  odom_y: vy
  range1: hypot(x, y, height)
  range2: hypot(x - 10, y, height)
  range3: hypot(x - 10, y - 8, height)
  range4: hypot(x, y - 8, height)
ranges: {x: [0, 10], y: [0, 8], vx: 1.5, vy: 1.5}
noise:
  process: {x: 0.002, y: 0.002, vx: 0.02, vy: 0.02}
  measurement: {odom_x: 0.03, odom_y: 0.03, range1: 0.1, range2: 0.1, range3: 0.1, range4: 0.1}
modes:
  healthy: {nominal: true}
generate: {sensors: all}
