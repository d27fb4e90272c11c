# Calibrated on healthy.mcap, for a risk of 5% per hour, with a margin of at least 25%.
# Measured bounds hold only for motion like the recorded one.
# A differential or skid drive, as smis init found it. After a change, run smis design.
format: 1
name: base
period: 0.1
window: 40  # samples; more see smaller faults, and take longer to design
switching: true  # faults may come and go

parameters:
  motor_lag: 0.075  # s
  motor_pull: 1 - exp(-period / motor_lag)  # the share of the way to a command that one step goes
  turn_lag: 0.075  # s
  turn_pull: 1 - exp(-period / turn_lag)  # the share of the way to a command that one step goes

states: [speed, turn]
inputs: [linear_cmd, angular_cmd]
outputs: [odom_speed, odom_turn, gyro, pose_speed, pose_sideways, pose_turn, roll_rate, pitch_rate, vertical_accel]
units:
  speed: m/s
  turn: rad/s
  odom_speed: m/s
  odom_turn: rad/s
  gyro: rad/s
  pose_speed: m/s
  pose_sideways: m/s
  pose_turn: rad/s
  roll_rate: rad/s
  pitch_rate: rad/s
  vertical_accel: m/s²
  linear_cmd: m/s
  angular_cmd: rad/s

delays:  # seconds until a command acts
  linear_cmd: [0, 0.1]
  angular_cmd: [0.025, 0.125]
define:
  asked_speed: 1.003 * linear_cmd
  asked_turn: 0.8657 * angular_cmd
next:
  speed: speed + motor_pull * (asked_speed - speed)
  turn: turn + turn_pull * (asked_turn - turn)
measure:
  odom_speed: speed
  odom_turn: turn
  gyro: 0.9953 * turn + 0.01464 * speed
  pose_speed: 0.9969 * speed + 0.005224 * turn
  pose_sideways: 0.0005364 * speed - 0.0004393 * turn
  pose_turn: 0.9976 * turn + 0.01325 * speed
  roll_rate: 0
  pitch_rate: 0
  vertical_accel: 9.78

noise:  # smis calibrate measures peak and mean, and may raise offset and scale
  process:  # per step
    speed:
      peak: 0.104
      mean: {0.4: 0.026, 1.3: 0.00799, 3.9: 0.00267}
      scale:
        linear_cmd: 0.1 * motor_pull
        "change(linear_cmd, 0.25)": 0.3 * motor_pull
        "below(linear_cmd, 0.15)": motor_pull
        "above(linear_cmd, 0.499)": motor_pull
        "above(linear_cmd - 0.4115 * angular_cmd, 0.72)": motor_pull
        "above(linear_cmd + 0.4115 * angular_cmd, 0.72)": motor_pull
    turn:
      peak: 0.307
      mean: {0.4: 0.0767, 1.3: 0.0236, 3.9: 0.00787}
      scale:
        angular_cmd: 0.158
        "change(angular_cmd, 0.25)": 0.3 * turn_pull
        "below(angular_cmd, 0.025)": turn_pull
        linear_cmd: 0.1 * turn_pull
        "above(angular_cmd, 1.21)": turn_pull
        "above(linear_cmd - 0.4115 * angular_cmd, 0.72)": 2.43 * turn_pull
        "above(linear_cmd + 0.4115 * angular_cmd, 0.72)": 2.43 * turn_pull
  measurement:
    odom_speed: {peak: 0.00175, mean: {0.4: 0.00108, 1.3: 0.000595, 3.9: 0.000344}}
    odom_turn: {peak: 0.00301, mean: {0.4: 0.00153, 1.3: 0.000848, 3.9: 0.00049}}
    gyro:
      peak: 0.0404
      offset: 0.005
      mean: {0.4: 0.0101, 1.3: 0.00335, 3.9: 0.00138}
      scale: {"above(gyro, 0.1)": 0.05, "change(gyro, 0.3)": 0.05714, odom_speed: 0}
    pose_speed:
      peak: 0.94
      mean: {0.4: 0.235, 1.3: 0.0723, 3.9: 0.0241}
      scale: {pose_speed: 0.03, pose_turn: 0.02}
    pose_sideways:
      peak: 1.04
      mean: {0.4: 0.26, 1.3: 0.0799, 3.9: 0.0267}
      scale: {pose_speed: 0.03, pose_turn: 0.02}
    pose_turn:
      peak: 0.484
      mean: {0.4: 0.121, 1.3: 0.0372, 3.9: 0.0124}
      scale: {pose_turn: 0.05}
    roll_rate: {peak: 1.0, mean: {0.5: 0.2, 1: 0.1}, offset: 0.005}
    pitch_rate: {peak: 1.0, mean: {0.5: 0.2, 1: 0.1}, offset: 0.005}
    vertical_accel: {peak: 4.72, mean: {0.5: 1.55, 1: 1.13}, offset: 0.2}

modes:  # of those that fit, the least rare is the likely one
  healthy: {nominal: true}
  gyro: {sensors: [gyro], rarity: 1.05}
  all_motors: {disturbs: {speed: motor_pull, turn: turn_pull}, rarity: 1}
  slip:  # the body does not follow the wheels, but it cannot jump
    sensors: [gyro]
    noise:
      process:
        speed:
          extra:
            peak: 0.993 * motor_pull
            mean: {0.4: 0.347 * motor_pull, 1.3: 0.176 * motor_pull, 3.9: 0.125 * motor_pull}
        turn:
          extra:
            peak: 2.51 * turn_pull
            mean: {0.4: 0.879 * turn_pull, 1.3: 0.444 * turn_pull, 3.9: 0.315 * turn_pull}
      measurement:
        pose_speed: {extra: {peak: 2.934, mean: {0.4: 1.23, 1.3: 0.722, 3.9: 0.5715}}}
        pose_sideways: {extra: {peak: 0.7335, mean: {0.4: 0.4315, 1.3: 0.3046, 3.9: 0.267}}}
        pose_turn: {extra: {peak: 2.424, mean: {0.4: 1.861, 1.3: 1.442, 3.9: 1.317}}}
        roll_rate: {extra: 0.03}
        pitch_rate: {extra: 0.03}
        vertical_accel: {extra: 20}
    blames: [odom_speed, odom_turn]
    rarity: 3
  localization: {sensors: [pose_speed, pose_sideways, pose_turn], rarity: 4}
  odometry:  # in a speed loop the reading follows the command, and the wheel does not
    sensors: [odom_speed, odom_turn]
    disturbs: {speed: motor_pull, turn: turn_pull}
    noise:
      measurement:
        pose_speed: {extra: {peak: 2.934, mean: {0.4: 1.23, 1.3: 0.722, 3.9: 0.5715}}}
        pose_sideways: {extra: {peak: 0.7335, mean: {0.4: 0.4315, 1.3: 0.3046, 3.9: 0.267}}}
        pose_turn: {extra: {peak: 2.424, mean: {0.4: 1.861, 1.3: 1.442, 3.9: 1.317}}}
    blames: [odom_speed, odom_turn]
    rarity: 5
  lifted:  # picked up or tipped
    sensors: [roll_rate, pitch_rate, vertical_accel, gyro, pose_speed, pose_sideways, pose_turn]
    noise:
      process:
        speed:
          extra:
            peak: 0.993 * motor_pull
            mean: {0.4: 0.347 * motor_pull, 1.3: 0.176 * motor_pull, 3.9: 0.125 * motor_pull}
        turn:
          extra:
            peak: 2.51 * turn_pull
            mean: {0.4: 0.879 * turn_pull, 1.3: 0.444 * turn_pull, 3.9: 0.315 * turn_pull}
    blames: [odom_speed, odom_turn]
    rarity: 6
  # all of its axes are wrong
  imu: {sensors: [roll_rate, pitch_rate, vertical_accel, gyro], rarity: 7}
calibrated:
  odom_speed: [-0.06845, 0.5487]
  odom_turn: [-1.542, 1.542]
  gyro: [-1.532, 1.532]
  pose_speed: [-0.3435, 0.9089]
  pose_turn: [-1.621, 1.621]
  linear_cmd: [-0.04939, 0.5433]
  angular_cmd: [-1.44, 1.44]
