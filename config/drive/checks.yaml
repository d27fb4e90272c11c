# Replay tests of the drive model. Run them with: smis check checks.yaml
# For a robot's own data, put `recording: my_bag` and `params: params.yaml` in place of `simulate`.
format: 1
gains: gains.yaml
simulate: {duration: 12, seed: 1}
checks:
  - name: a healthy drive is quiet, with all noise on its bounds
    simulate: {duration: 30, noise: bound, commands: steps}
    expect:
      no_alarm: true

  - name: a gyro bias is found
    inject: gyro:bias=0.5@4
    expect:
      no_alarm: {to: 4}
      detected: {within: 0.1}
      modes: {exactly: [gyro], from: 5}
      size: {of: gyro, contains: 0.5, within: [0.3, 0.7]}

  - name: the alarm ends after the fault
    inject: lidar_speed:bias=0.3@4..6
    expect:
      detected: {within: 0.1}
      likely: {mode: lidar, from: 4.2, to: 6}
      cleared: {within: 2}
      recovered: {by: 8}

  - name: a drifting encoder is found
    inject:
      - {signal: right_encoder, kind: drift, value: 0.1, from: 4}
    expect:
      no_alarm: {to: 4}
      detected: {within: 1}
      modes: [right_encoder]

  - name: a weak motor is told from its encoder
    simulate: {duration: 12, modes: {0: left_motor}, size: -0.4}
    expect:
      detected: {within: 0.5}
      modes: [left_motor]

  - name: lost lidar samples are no fault
    inject: lidar_speed:dropout@4..6
    expect:
      no_alarm: true
