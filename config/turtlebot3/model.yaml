# A TurtleBot3 Burger with its stock firmware. docs/turtlebot3.md derives each bound.
format: 1
name: turtlebot3
period: 0.05
switching: true
window: 62  # the 3 s means, and two samples to fix the skew states

parameters:
  track: 0.16
  top_speed: 0.211  # 61 rpm on wheels of radius 0.033 m
  top_turn: top_speed / (track / 2)
  gyro_scale: 0.945  # Burgers turn 0.89 to 1.0 times as fast as their wheels say
  scale_spread: 0.055
  skew: 0.03  # seconds by which the gyro may lead or trail the encoders
free: {gyro_scale: [0.8, 1.1]}  # for smis calibrate

states:
  - left  # rim speeds, smoothed as the servos report them
  - right
  - skew_angle  # what the gyro has turned ahead of the encoders
  - skew_rate
  - gravity  # what this accelerometer reads at rest
inputs: [linear_cmd, angular_cmd]
outputs: [left_encoder, right_encoder, gyro, roll_rate, pitch_rate, vertical_accel]
units: {left: m/s, right: m/s, skew_angle: rad, skew_rate: rad/s, gravity: m/s²,
        linear_cmd: m/s, angular_cmd: rad/s, left_encoder: m/s, right_encoder: m/s,
        gyro: rad/s, roll_rate: rad/s, pitch_rate: rad/s, vertical_accel: m/s²}

# Up to 0.3 s until a command acts, and 0.7 s for the ramp, whatever its shape.
delays: {linear_cmd: [0, 1.0], angular_cmd: [0, 1.0]}

next:  # the firmware limits each command, and the supply voltage each wheel
  left: sat(sat(linear_cmd, top_speed) - sat(angular_cmd, top_turn) * track / 2, top_speed)
  right: sat(sat(linear_cmd, top_speed) + sat(angular_cmd, top_turn) * track / 2, top_speed)
  skew_angle: 0
  skew_rate: -skew_angle / period
  gravity: gravity
W:  # columns: left, right, skew, gravity
  - [1, 0, 0, 0]
  - [0, 1, 0, 0]
  - [0, 0, 1, 0]
  - [0, 0, 1 / period, 0]
  - [0, 0, 0, 1]
measure:
  left_encoder: left
  right_encoder: right
  gyro: gyro_scale * (right - left) / track + skew_rate
  roll_rate: 0  # a level floor
  pitch_rate: 0
  vertical_accel: gravity

noise:
  process:
    left: &wheel
      peak: 0.45
      mean: {1.0: 0.07, 3.0: 0.025}
      scale: {linear_cmd: 0.15, angular_cmd: 0.15 * track / 2}
    right: *wheel
    skew: {peak: 0, scale: {gyro: skew}}
    gravity: 0.001  # drift per step
  measurement:
    left_encoder: 0.0004  # half a count
    right_encoder: 0.0004
    gyro:  # over t seconds, a heading error of 0.105 + 0.015 t rad
      peak: 2.2
      mean: {0.25: 0.44, 0.5: 0.225, 1.0: 0.12, 1.5: 0.085, 2.25: 0.062, 3.0: 0.05}
      scale: {right_encoder - left_encoder: scale_spread / track}
    roll_rate: {peak: 0.8, mean: {0.25: 0.25, 1.0: 0.08}}
    pitch_rate: {peak: 1.5, mean: {0.25: 0.4, 1.0: 0.15}}
    vertical_accel:
      peak: 12  # up to the sensor's 2 g
      mean: {0.5: 0.6}
      scale: {left_encoder: 2, right_encoder: 2}  # the wheels shake the robot

modes:
  healthy: {nominal: true}
  gyro: {sensors: [gyro]}
  left_encoder: {sensors: [left_encoder]}
  right_encoder: {sensors: [right_encoder]}
  left_motor: {disturbs: [left]}
  right_motor: {disturbs: [right]}
  both_motors: {disturbs: [left, right]}
  wheel_slip:  # each wheel may lose all of its speed
    noise:
      measurement:
        gyro: {scale: {left_encoder: 1 / track, right_encoder: 1 / track}}
  picked_up:
    sensors: [gyro, roll_rate, pitch_rate]
    noise:
      measurement: {vertical_accel: 30}
