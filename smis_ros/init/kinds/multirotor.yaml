kinds: [multirotor, quadrotor, drone]
about: a multirotor with a gyro
rank: 1
period: 0.02
block: 0.12
unexplained: 0.8
numbered: [3, 4, 5, 6, 7, 8]
while: sum(+ @_cmd) > usual(sum(+ @_cmd)) / 2

signals:
  "@_cmd": {is: motor_command, pace: motor, scale: 1 / hover}
  gyro_x: {is: turn_rate, hint: <x>}
  gyro_y: {is: turn_rate, hint: <y>}
  gyro_z: {is: turn_rate, hint: <z>}
  lift: {is: acceleration, part: lift, hint: <z>}

tries:
  power: [2, 1, 1.5]  # thrust grows with this power of the command

relations:
  change(gyro_x) / step: {roll_@: "@_cmd^power", roll_trim: 1}
  change(gyro_y) / step: {pitch_@: "@_cmd^power", pitch_trim: 1}
  change(gyro_z) / step: {yaw_@: "@_cmd^power", yaw_trim: 1}
  lift: {lift_gain: sum(+ @_cmd^power), lift_trim: 1}

values:
  hover: {is: usual(sum(+ @_cmd)) / count, about: "the usual command in flight, which the model calls 1"}
  "@_roll": roll_@ * hover^power
  "@_pitch": pitch_@ * hover^power
  "@_yaw": yaw_@ * hover^power
  thrust: lift_gain * hover^power

spare:  # another flight has another battery and balance: 4% of one rotor's thrust
  p: {offset: 0.04 * period * sum(+ abs(@_roll)) / count}
  q: {offset: 0.04 * period * sum(+ abs(@_pitch)) / count}
  r: {offset: 0.04 * period * sum(+ abs(@_yaw)) / count}
  gyro_x: {offset: 0.005}
  gyro_y: {offset: 0.005}
  gyro_z: {offset: 0.005}
  lift: {offset: 0.04 * count * abs(thrust)}

model: |
  format: 1
  name: $name
  period: $period
  window: 25  # samples; a longer one sees smaller faults, and takes longer to design
  switching: true  # faults may come and go
  when: sum(+ @_cmd) / $count > 0.7  # in flight

  parameters:
    lag: $motor_lag  # s
    power: $power

  states:
    - p  # body rates
    - q
    - r
    - roll  # the angular accelerations that the rotors give
    - pitch
    - yaw
    - thrust  # and the linear one #if lift
  inputs: [$inputs]  # 1 is hover
  outputs: [$outputs]
  units: {gyro_x: rad/s, gyro_y: rad/s, gyro_z: rad/s}

  delays:
    @_cmd: $motor_delay
  ranges:
    @_cmd: [0, 4]
  define:
    @: abs(@_cmd)^power
  derivative:  # each rotor's effect is fitted, so their order and spin do not matter
    p: roll + $roll_trim
    q: pitch + $pitch_trim
    r: yaw + $yaw_trim
    roll: (sum(+ $@_roll * @) - roll) / lag
    pitch: (sum(+ $@_pitch * @) - pitch) / lag
    yaw: (sum(+ $@_yaw * @) - yaw) / lag
    thrust: ($thrust * sum(+ @) - thrust) / lag #if lift
  measure:
    gyro_x: p
    gyro_y: q
    gyro_z: r
    lift: thrust + $lift_trim #if lift

  noise:  # smis calibrate measures these
    process: {p: 0.02, q: 0.02, r: 0.01}  # per step
    measurement:
      gyro_x: 0.01
      gyro_y: 0.01
      gyro_z: 0.01
      lift: 0.1 #if lift

  modes:
    healthy: {nominal: true}
    @: {actuators: [@_cmd]}
  generate: {sensors: all}
