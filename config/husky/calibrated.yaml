# Calibrated on imu_09.csv + pro_09.csv, with a margin of 45%.
# Measured bounds hold only for motion like the recorded one.
# A Clearpath Husky A200 as the BorealTC data set records it: wheel speeds and a gyro, no commands.
format: 1
name: husky
period: 1 / 6.5
switching: true
parameters:
  track: 0.87078 # m; skid steering acts like a wider one
free: [track]
states: [left, right]  # rim speeds
outputs: [left_encoder, right_encoder, gyro]
units: {left: m/s, right: m/s, left_encoder: m/s, right_encoder: m/s, gyro: rad/s}
next: {left: left, right: right}
disturbs: [left, right]  # the driver may do anything
measure:
  left_encoder: left
  right_encoder: right
  gyro: (right - left) / track
noise:
  process: 0
  measurement:
    left_encoder: {peak: 0.0058, mean: {2: 0.00279, 5.846: 0.00163}}
    right_encoder: {peak: 0.0058, mean: {2: 0.00279, 5.846: 0.00163}}
    gyro:
      peak: 0.285
      mean: {2: 0.187, 6: 0.0784}
      scale: {gyro: 0.1}  # it skids differently on the spot and in a curve
modes:  # there is one residual, so a fault is seen but not placed
  healthy: {nominal: true}
  gyro_or_skid: {sensors: [gyro]}
  left_encoder: {sensors: [left_encoder]}
  right_encoder: {sensors: [right_encoder]}
calibrated:
  left_encoder: [-0.322, 0.6134]
  right_encoder: [-0.2969, 0.6197]
  gyro: [-0.3164, 0.6476]
