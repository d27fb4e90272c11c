# A TurtleBot3 Burger with its stock firmware. docs/robots.md names the recordings A and B.
format: 1
name: turtlebot3
period: 0.05
switching: true
window: 62  # the 3 s means, and two samples to fix the skew states

parameters:
  track: 0.16
  top_speed: 0.211  # the firmware's 61 rpm on wheels of radius 0.033 m; B turns no faster
  top_turn: top_speed / (track / 2)
  obeyed: 0.96  # wheels run at 0.92 to 1.0 times their command; A has 0.92
  gyro_scale: 0.945  # Burgers turn 0.89 to 1.0 times as fast as their wheels say; A has 0.89
  scale_spread: 0.055
  # Seconds by which the gyro may lead or trail the encoders, as at the stop in A. That shifts the
  # heading without adding up, so as a state it needs no wider mean bound.
  skew: 0.03
free: {obeyed: [0.8, 1.1], gyro_scale: [0.8, 1.1]}  # for smis calibrate

states:
  - left  # rim speeds, smoothed as the servos report them
  - right
  - skew_angle  # what the gyro has turned ahead of the encoders
  - earlier_skew  # that angle a step ago
inputs: [linear_cmd, angular_cmd]
outputs: [left_encoder, right_encoder, gyro, roll_rate, pitch_rate, vertical_accel]
units: {left: m/s, right: m/s, skew_angle: rad, earlier_skew: rad,
        linear_cmd: m/s, angular_cmd: rad/s, left_encoder: m/s, right_encoder: m/s,
        gyro: rad/s, roll_rate: rad/s, pitch_rate: rad/s, vertical_accel: m/s²}

# Up to 0.3 s until a command acts, and 0.15 s for the servo. Meanwhile a wheel may be anywhere
# between its recent commands, so no motor model is needed. A longer ramp counts as process noise.
delays: {linear_cmd: [0, 0.45], angular_cmd: [0, 0.45]}

define:  # the firmware limits each command, and the supply voltage each wheel
  forward: sat(linear_cmd, top_speed)
  around: sat(angular_cmd, top_turn) * track / 2
next:
  left: obeyed * sat(forward - around, top_speed)
  right: obeyed * sat(forward + around, top_speed)
  skew_angle: 0
  earlier_skew: skew_angle
measure:
  left_encoder: left
  right_encoder: right
  gyro: gyro_scale * (right - left) / track + (skew_angle - earlier_skew) / period
  roll_rate: 0  # a level floor
  pitch_rate: 0
  vertical_accel: 9.81

W: [[1, 0, 0, 1], [0, 1, 0, 1], [0, 0, 1, 0], [0, 0, 0, 0]]  # a column for each process channel
noise:
  process:
    # The forward command is cut to whole cm/s, which `both_wheels` and each wheel's own mean cover
    # between them. The scale parts cover the spread of `obeyed`, a low battery and a ramp of up to
    # 0.7 s. They follow the wheel and not the command, so that a wheel which stands gets none.
    left_wheel:
      peak: 0.45
      mean: {1.0: 0.1, 3.0: 0.004}
      scale:
        left_encoder: 0.04
        above(left_encoder, 0.15): 0.5
        change(left_encoder, 0.3): 0.7
    right_wheel:
      peak: 0.45
      mean: {1.0: 0.1, 3.0: 0.004}
      scale:
        right_encoder: 0.04
        above(right_encoder, 0.15): 0.5
        change(right_encoder, 0.3): 0.7
    timing: {peak: 0, scale: {gyro: skew}}
    both_wheels:
      peak: 0.03
      mean: {1.0: 0.01, 3.0: 0.0035}
      scale:
        below(linear_cmd, 0.1): 0.12  # where `obeyed` takes up too little of the cut
        left_encoder + right_encoder: 0.04  # a heavy load slows both
  measurement:
    left_encoder: 0.0004  # half a count
    right_encoder: 0.0004
    # Over 1 s, Burgers stay under about 0.08 (A: 0.037), with single samples up to 0.37. Over 3 s,
    # this and the rounding are half of the 0.11 rad/s slip that must be seen (A: 0.022). The other
    # windows lie on the line through these two: over t seconds, 0.105 + 0.015 t rad of heading.
    # The peak is for a sudden turn, which one sensor may show a sample before the other.
    gyro:
      peak: 2.2
      mean: {0.25: 0.44, 0.5: 0.225, 1.0: 0.12, 1.5: 0.085, 2.25: 0.062, 3.0: 0.05}
      scale: {right_encoder - left_encoder: scale_spread / track}
    # A and B reach 0.20, 0.066 and 0.031: a margin of 2.5 or more.
    roll_rate: {peak: 0.8, mean: {0.25: 0.25, 1.0: 0.08}}
    # They reach 0.16, 0.077 and 0.029. The margin is 5, since hard braking rocks the robot.
    pitch_rate: {peak: 1.5, mean: {0.25: 0.4, 1.0: 0.15}}
    vertical_accel:
      peak: 12  # up to the sensor's 2 g
      offset: 1.0  # at rest, A reads 10.3 and B 10.1
      mean: {0.5: 0.6}  # they reach 0.13 standing, and 1.0 at full speed
      scale: {left_encoder: 2, right_encoder: 2}  # the wheels shake the robot

modes:
  healthy: {nominal: true}
  gyro: {sensors: [gyro]}
  # A wrong reading says nothing of its wheel's speed, so the command stands in. That speed is then
  # known as well as the gyro's peak allows, which need be large only in a brisk turn.
  left_encoder:
    sensors: [left_encoder]
    blames: [left_encoder]
    noise:
      process:
        left_wheel: &commanded
          mean: {1.0: 0.1, 3.0: 0.0215}
          scale: {linear_cmd: 0.12, angular_cmd: 0.2 * track / 2}
      measurement:
        gyro: &gentle
          peak: 0.55
          scale:
            right_encoder - left_encoder: scale_spread / track
            above(gyro, 0.5): 1
  right_encoder:
    sensors: [right_encoder]
    blames: [right_encoder]
    noise: {process: {right_wheel: *commanded}, measurement: {gyro: *gentle}}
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
