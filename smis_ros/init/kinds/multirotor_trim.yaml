kinds: [multirotor, quadrotor, drone]
about: a multirotor that is watched by the balance of its motor commands
rank: -1  # it asks the least of the data
period: 0.1
unexplained: 0.05
numbered: [3, 4, 5, 6, 7, 8]
while: sum(+ @_cmd) > usual(sum(+ @_cmd)) / 2

signals:
  "@_cmd": {is: motor_command, scale: 1 / hover}

relations:
  "@_cmd": {"@_share": sum(+ @_cmd) / count}

values:
  hover: {is: usual(sum(+ @_cmd)) / count, about: "the usual command in flight, which the model calls 1"}

spare:  # another flight has another balance, and a take-off or a gust upsets it for a moment
  "@_cmd": {offset: 0.005, integral: 0.03}

model: |
  # In steady flight the torques cancel, so each motor keeps its share of the thrust. The
  # autopilot asks more of a weak one.
  format: 1
  name: $name
  period: $period
  window: 30  # samples; a longer one sees smaller faults, and takes longer to design
  switching: true  # faults may come and go
  when: sum(+ @_cmd) / $count > 0.8  # in flight

  parameters:
    @_share: $@_share
  states: [thrust]
  outputs: [$outputs]  # 1 is hover
  next: {thrust: thrust}
  disturbs: [thrust]  # the autopilot may ask for any
  measure:
    @_cmd: @_share * thrust

  noise:  # smis calibrate measures these
    process: 0
    measurement:
      @_cmd: 0.02

  modes:
    healthy: {nominal: true}
    @: {sensors: [@_cmd]}
