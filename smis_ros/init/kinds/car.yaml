kinds: [car, ackermann]
about: a car
rank: 2  # its wheels and gyro would also pass for a skid drive
period: 0.04
needs: (rear or speedometer) and (steering or steering_cmd)

signals:
  gyro: {is: turn_rate, part: gyro, hint: <z>, flips: true}
  rear_left: {is: wheel_speed, part: rear, hint: <rear> & <left>, flips: true, scale: radius}
  rear_right: {is: wheel_speed, part: rear, hint: <rear> & <right>, flips: true, scale: radius}
  front_left: {is: wheel_speed, part: front, hint: <front> & <left>, flips: true, scale: radius}
  front_right: {is: wheel_speed, part: front, hint: <front> & <right>, flips: true, scale: radius}
  speedometer: {is: ground_speed, part: speedometer, unless: rear, scale: radius}
  speed_cmd: {is: forward_command, part: speed_cmd, hint: <command>, pace: drive, trusted: 1.3}
  steering_cmd: {is: steering_command, part: steering_cmd, pace: servo, trusted: 1.3}
  steering: {is: steering_angle, part: steering, flips: true}

relations:
  rear_left: {same: rear_right}
  front_left: {same: rear_left}
  front_right: {same: rear_right}
  rear_right - rear_left: {width: gyro, rear_trim: rear_left}  # the tyres differ a little
  front_right - front_left: {front_width: gyro, front_trim: front_left}
  gyro ~ steering: {bend: (rear_left + rear_right) / 2 * steering}
  gyro ~ speedometer: {bend: speedometer * steering}
  gyro ~ command: {bend_cmd: (rear_left + rear_right) / 2 * steering_cmd}
  gyro ~ speedometer and command: {bend_cmd: speedometer * steering_cmd}
  rear_right - rear_left ~ steering:
    {spread: (rear_left + rear_right) / 2 * steering, spread_trim: rear_left}
  steering: {servo_gain: steering_cmd}
  rear_left + rear_right: {per_metre: 2 * speed_cmd}
  speedometer: {per_metre: speed_cmd}

values:
  radius:
    is: 1 / per_metre
    snap: 1
    default: 1
    about: the wheels' radius in m if they report rad/s, or 1 if they report m/s
  gain: per_metre * radius
  fastest: [radius * top(rear_left), radius * top(speedometer)]
  track: {is: radius * width, about: the distance in m between the rear wheels}
  wheelbase:
    is: [radius / bend, radius / bend_cmd, track / spread]
    about: the wheelbase in m, times the steering ratio
  widest: [top(steering) + 0.2, top(steering_cmd) + 0.2]
  top_turn: {is: top(gyro), default: 0}
  drive_earliest: max(drive_delay - drive_lag / 2 - step, 0)
  drive_latest: drive_delay + drive_lag + 0.15
  servo_earliest: max(servo_delay - servo_lag / 2 - step, 0)
  servo_latest: servo_delay + servo_lag + 0.05
  skew: 0.03 if apart else 0.01  # seconds between the gyro's timing and that of the wheels

spare:  # as for a differential drive
  speed: {offset: 0.02 * fastest * step / drive_lag, integral: 0.05 * fastest * step / drive_lag}
  steer: {offset: 0.005, integral: 0.002}
  rear_left: &tyre {offset: 0.001 * fastest}  # its radius changes with pressure and load
  rear_right: *tyre
  front_left: *tyre
  front_right: *tyre
  gyro: {offset: 0.005, integral: skew * top_turn}

model: |
  format: 1
  name: $name
  period: $period
  window: 30  # samples; a longer one sees smaller faults, and takes longer to design
  switching: true  # faults may come and go

  parameters:
    track: $track  # m #if rear
    wheelbase: $wheelbase  # m, times the steering ratio
    gain: $gain  # the speed over its command #if speed_cmd
    drive_pull: 1 - exp(-period / $drive_lag)  # the share of the way to a command per step #if speed_cmd
    servo_pull: 1 - exp(-period / $servo_lag) #if steering_cmd
    servo_gain: $servo_gain #if steering_cmd and steering

  states:
    - speed  # of the rear axle
    - steer
    - slide  # the yaw rate beyond the steered one
    - slip  # what the front axle runs faster than the rear one #if front
  inputs: [$inputs] #if speed_cmd or steering_cmd
  outputs: [$outputs]
  units:
    gyro: rad/s #if gyro
    rear_left: m/s #if rear
    rear_right: m/s #if rear
    front_left: m/s #if front
    front_right: m/s #if front
    speedometer: m/s #if speedometer
    steering: rad #if steering

  delays:  # seconds until a command acts, with room for a ramp #if speed_cmd or steering_cmd
    speed_cmd: [$drive_earliest, $drive_latest] #if speed_cmd
    steering_cmd: [$servo_earliest, $servo_latest] #if steering_cmd
  define:
    turn: speed * steer / wheelbase + slide
  next:
    speed: speed + drive_pull * (gain * speed_cmd - speed) #if speed_cmd
    speed: speed #if not speed_cmd
    steer: steer + servo_pull * (servo_gain * steering_cmd - steer) #if steering_cmd and steering
    steer: steer + servo_pull * (steering_cmd - steer) #if steering_cmd and not steering
    steer: steer #if not steering_cmd
    slide: 0
    slip: 0 #if front
  disturbs:  # no command for it was recorded, so the driver may do anything #if not (speed_cmd and steering_cmd)
    - speed #if not speed_cmd
    - steer #if not steering_cmd
  ranges: {speed: 3 * $fastest, steer: 3 * $widest}
  measure:
    gyro: turn #if gyro
    rear_left: speed - turn * track / 2 #if rear
    rear_right: speed + turn * track / 2 #if rear
    front_left: speed + slip - turn * track / 2 #if front
    front_right: speed + slip + turn * track / 2 #if front
    speedometer: speed #if speedometer
    steering: steer #if steering

  noise:  # smis calibrate measures peak and mean, and keeps scale
    process:  # per step
      speed: {peak: 0.005 * $fastest, scale: {speed_cmd: 0.15 * drive_pull}} #if speed_cmd
      steer: {peak: 0.005, scale: {steering_cmd: 0.15 * servo_pull}} #if steering_cmd
      slide: {peak: 0.02, scale: {gyro: 0.25}}  # it understeers with speed #if gyro
      slide: 0.02 #if not gyro
      slip: 0.01 * $fastest #if front
    measurement:
      gyro: {peak: 0.01, scale: {gyro: 0.1}} #if gyro
      rear_left: 0.002 * $fastest #if rear
      rear_right: 0.002 * $fastest #if rear
      front_left: 0.002 * $fastest #if front
      front_right: 0.002 * $fastest #if front
      speedometer: 0.002 * $fastest #if speedometer
      steering: 0.002 #if steering

  modes:
    healthy: {nominal: true}
    motor: {disturbs: [speed]} #if speed_cmd and steering_cmd
    motor: {disturbs: [speed, steer]} #if speed_cmd and not steering_cmd
    servo: {disturbs: [steer]} #if steering_cmd and speed_cmd
    servo: {disturbs: [steer, speed]} #if steering_cmd and not speed_cmd
    skid:
      description: the car does not go where it is steered
      disturbs:
        - slide
        - speed #if not speed_cmd
        - steer #if not steering_cmd
  generate: {sensors: all}
