# Calibrated on imu_09.csv + pro_09.csv, for a risk of 5% per hour, with a margin of at least 25%.
# Measured bounds hold only for motion like the recorded one.
# A Clearpath Husky A200 as the BorealTC data set records it: wheel speeds and a gyro, no commands.
format: 1
name: husky
period: 1 / 6.5
switching: true
parameters:
  track: 0.87064  # m; skid steering acts like a wider one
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
    left_encoder: {peak: 0.005, mean: {2: 0.0024, 5.846: 0.00141}}
    right_encoder: {peak: 0.005, mean: {2: 0.0024, 5.846: 0.00141}}
    gyro:
      peak: 0.497
      mean: {2: 0.233, 6: 0.106}
      scale: {gyro: 0.1}  # it skids differently on the spot and in a curve
modes:  # there is one residual, so a fault is seen but not placed
  healthy: {nominal: true}
  gyro_or_skid: {sensors: [gyro]}
  left_encoder: {sensors: [left_encoder]}
  right_encoder: {sensors: [right_encoder]}
calibrated:
  left_encoder: [-0.322, 0.6134]
  right_encoder: [-0.2969, 0.6197]
  gyro: [-0.3165, 0.6476]
