# The plain linear model of a TurtleBot3 Burger that all detectors of the comparison are fitted to.
format: 1
name: burger
period: 0.05
switching: true
parameters: {track: 0.16, lag: 0.1, speed_gain: 1, turn_gain: 1, gyro_scale: 0.9}
delays: {linear_cmd: 0.05, angular_cmd: 0.05}
free: [lag, speed_gain, turn_gain, gyro_scale, delays.linear_cmd, delays.angular_cmd]
states: [left, right]  # rim speeds, m/s
inputs: [linear_cmd, angular_cmd]
outputs: [left_encoder, right_encoder, gyro]
derivative:
  left: (speed_gain * linear_cmd - turn_gain * angular_cmd * track / 2 - left) / lag
  right: (speed_gain * linear_cmd + turn_gain * angular_cmd * track / 2 - right) / lag
measure:
  left_encoder: left
  right_encoder: right
  gyro: gyro_scale * (right - left) / track
noise:  # first guesses, which calibration replaces
  process: {left: 0.01, right: 0.01}
  measurement: {left_encoder: 0.005, right_encoder: 0.005, gyro: 0.1}
modes:
  healthy: {nominal: true}
  gyro: {sensors: [gyro]}
  left_encoder: {sensors: [left_encoder]}
  right_encoder: {sensors: [right_encoder]}
  left_motor: {disturbs: [left]}
  right_motor: {disturbs: [right]}
