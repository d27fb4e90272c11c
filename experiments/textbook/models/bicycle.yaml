# A car as a kinematic bicycle, with a gyro and a lateral accelerometer.
format: 1
name: bicycle
period: 0.02
parameters: {wheelbase: 2.7, steer_lag: 0.15, drag: 0.05}
states: [v, steer]
inputs: [accel, steer_cmd]
outputs: [speed, steering, gyro, lateral]
derivative:
  v: accel - drag * v
  steer: (steer_cmd - steer) / steer_lag
measure:
  speed: v
  steering: steer
  gyro: v * tan(steer) / wheelbase
  lateral: v^2 * tan(steer) / wheelbase
ranges: {v: [0, 10], steer: [-0.5, 0.5], accel: [-3, 3], steer_cmd: [-0.5, 0.5]}
noise:
  process: {v: 0.3 * period, steer: 0.02 * period}
  measurement: {speed: 0.05, steering: 0.003, gyro: 0.01, lateral: 0.2}
modes:
  healthy: {nominal: true}
generate: {sensors: all, actuators: all}
