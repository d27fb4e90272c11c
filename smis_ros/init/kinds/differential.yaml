kinds: [differential, skid, diff, diff_drive, skid_steer]
about: a differential or skid drive with one speed for each side
period: 0.05
each:
  left: {hint: <left>, turn: "-", asked: linear_cmd, moves: "1, -1", still: "0, 0"}
  right: {hint: <right>, turn: +, asked: linear_cmd, moves: "1, 1", still: "0, 0"}
needs: gyro or commands or wheel_commands

signals:
  linear_cmd: {is: forward_command, part: commands, hint: <command>, pace: motor, trusted: 1.3}
  angular_cmd: {is: turn_command, part: commands, hint: <command>, pace: motor, trusted: 1.3}
  "@_encoder": {is: wheel_speed, summed: wheel_angle, hint: "@hint", flips: true, scale: radius}
  gyro: {is: turn_rate, part: gyro, hint: <z>, flips: true}
  "@_cmd":
    is: wheel_command
    part: wheel_commands
    unless: commands
    hint: "@hint"
    flips: true
    pace: motor
    scale: radius * per_command
    trusted: 1.3

relations:
  "@_encoder ~ its own command": {per_command: "@_cmd"}
  "@_encoder": {per_metre: "@asked", per_turn: "@turn angular_cmd"}
  gyro: {turn_gain: sum(@turn @_encoder)}

values:
  radius:
    is: 1 / per_metre
    snap: 1
    default: 1
    about: metres per unit of the encoders; for radians, that is the wheels' radius
  track:
    is: [2 * per_turn / per_metre, 2 * radius / (count * turn_gain)]
    about: the distance in m between the wheels, as it acts in a turn
  gyro_scale: turn_gain * count * track / (2 * radius)
  gain: {is: per_metre * radius, default: 1}
  speed: radius * top(sum(+ abs(@_encoder))) / count
  top_turn: max(top(gyro), speed / track)
  # The ramp of a large step may last longer than any that was recorded.
  earliest: max(motor_delay - motor_lag / 2 - step, 0)
  latest: motor_delay + motor_lag + 0.15
  pull: 1 - 2.718^(-step / motor_lag)
  skew: 0.03 if apart else 0.01  # seconds between the gyro's timing and that of the wheels

spare:
  # A wheel may creep, and start or stop a little late.
  "@": {offset: 0.04 * speed * pull, integral: 0.1 * speed * pull}
  "@_encoder": {offset: 0.005 * speed * summed, integral: 0.005 * speed * (1 - summed)}
  # A gyro's offset differs from run to run, and so does its skew.
  gyro: {offset: 0.01, integral: skew * 2.6 * top_turn}

model: |
  format: 1
  name: $name
  period: $period
  window: 40  # samples; a longer one sees smaller faults, and takes longer to design
  switching: true  # faults may come and go

  parameters:
    track: $track  # m #if gyro or commands
    gyro_scale: $gyro_scale  # the turn that is measured over that of the wheels #if gyro
    #if motor
    gain: $gain  # a wheel's speed over its command
    lag: $motor_lag  # s
    pull: 1 - exp(-period / lag)  # the share of the way to its command that a wheel goes per step
    #end
  free:  # for smis calibrate
    - gyro_scale #if gyro
    - gain #if motor

  states:
    - @  # the rim's speed
    - @_travel #if summed
  inputs: [$inputs] #if motor
  outputs: [$outputs]
  units:
    @: m/s
    @_encoder: m/s #if not summed
    @_encoder: m #if summed
    gyro: rad/s #if gyro

  #if motor
  delays:  # seconds until a command acts, with room for a ramp
    linear_cmd: [$earliest, $latest] #if commands
    sideways_cmd: [$earliest, $latest] #if sideways_cmd
    angular_cmd: [$earliest, $latest] #if commands
    @_cmd: [$earliest, $latest] #if wheel_commands
  next:
    @: @ + pull * (gain * (@asked @turn angular_cmd * track / 2) - @) #if commands
    @: @ + pull * (gain * @_cmd - @) #if wheel_commands
  #else
  G:  # no commands were recorded, so the robot may move in any way that its wheels allow
    - [@moves]
    - [@still] #if summed
  next:
    @: 0
  #end
    @_travel: @_travel + period * @ #if summed
  measure:
    @_encoder: @ #if not summed
    @_encoder: @_travel #if summed
    gyro: gyro_scale * sum(@turn @) / (track * $count / 2) #if gyro

  noise:  # smis calibrate measures peak and mean, and keeps scale
    #if motor
    process:  # per step; with another load or battery, a wheel may miss its command by 15%
      @: {peak: 0.02 * $speed, scale: {@asked: 0.15 * pull, angular_cmd: 0.15 * pull * track / 2}} #if commands
      @: {peak: 0.02 * $speed, scale: {@_cmd: 0.15 * pull}} #if wheel_commands
    #else
    process:  # per step
      @: 0
    #end
      @_travel: 0.001 * $speed #if summed
    measurement:
      @_encoder: 0.01 * $speed
      gyro: {peak: 0.02, scale: {gyro: 0.1}}  # wheels slip differently on another floor #if gyro

  modes:
    healthy: {nominal: true}
    gyro: {sensors: [gyro], description: "a gyro error, or wheel slip"} #if gyro
    @_encoder: {sensors: [@_encoder]}
    #if motor
    @_motor: {disturbs: [@]}
    all_motors: {disturbs: [$members]}
    #end
