# A differential drive with GPS, and no sensor of its heading.
format: 1
name: unicycle
period: 0.05
parameters: {track: 0.4, lag: 0.25}
states: [x, y, heading, v, w]
inputs: [v_cmd, w_cmd]
outputs: [left, right, gyro, gps_x, gps_y]
derivative:
  x: v * cos(heading)
  y: v * sin(heading)
  heading: w
  v: (v_cmd - v) / lag
  w: (w_cmd - w) / lag
measure: {left: v - w * track / 2, right: v + w * track / 2, gyro: w, gps_x: x, gps_y: y}
ranges: {v: [-1.2, 1.2], w: [-1.5, 1.5]}
noise:
  process: {x: 0.004, y: 0.004, heading: 0.0005, v: 0.005, w: 0.01}
  measurement: {left: 0.02, right: 0.02, gyro: 0.01, gps_x: 0.05, gps_y: 0.05}
modes:
  healthy: {nominal: true}
  left: {sensors: [left]}
  right: {sensors: [right]}
  gyro: {sensors: [gyro]}
  gps: {sensors: [gps_x, gps_y]}
  slip: {disturbs: [x, y]}
