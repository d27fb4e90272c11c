# Which fields smis init tries for each quantity. Names only nominate a field; the data decides.
# A field is described by the words of its message type or file, topic, joint and path, such as
# "joint state joint states left wheel velocity". A pattern is a regular expression of whole words.
words:
  command: cmd|commands?|commanded|setpoints?|sp|target|desired|des|ref|reference|request|demand
  speed: velocity|velocities|vel|speeds?|spd|omega|rate|rpm|rps|mps|v|w
  other: effort|torque|current|cur|voltage|temperature|ticks|covariance|error|stamp|seq|bias|true
  measured: odom|odometry|feedback|measured|actual|estimated?|filtered|gps|left|right
  left: left\w*|l|lhs|port|[frb]l|l[frb]|[vw]l|l(wheel|motor|enc\w*)
  right: right\w*|r|rhs|starboard|stbd|[frb]r|r[fb]|[vw]r|r(wheel|motor|enc\w*)
  front: front|fore|f|f[lr]|[lr]f
  rear: rear|back|aft|hind|b|[rb][lr]|[lr]b|lr
  wheel: '\w*wheels?|[lr]?enc(oders?)?'
  x: x|[wga]x|roll\w*|0$|p
  y: y|[wga]y|pitch\w*|1$|q
  z: z|[wga]z|yaw\w*|2$|r
  motion: twist|odom|odometry|linear|angular|accel\w*|acc|orientation|pose|gyro\w*|yaw|estimate

# named: one of these must hold. unless: this must not. command: it holds until the next message.
# units: the one that the label names, or else the first whose span holds the values.
quantities:
  wheel_speed:
    about: wheel speed
    named:
      - <speed> & <left>|<right>|<wheel>|motors?|joints?|drive|tracks?
      - <wheel>|[frb][lr]|[vw][lr]
    unless: <command>|<other>|<motion>|position|pos|angle|counts?|steer\w*|cast[eo]r|roller|duty|pwm|output
    units: &speeds
      km/h: {named: kph|kmh|km h, factor: 0.2777778}
      rpm: {named: rpm, factor: 0.1047198}
      "": {span: [-.inf, .inf]}
  wheel_angle:
    about: wheel position
    named: ['position|pos|angle|ticks|counts?|<wheel> & <left>|<right>|<wheel>|motors?|joints?']
    unless: <command>|<speed>|<motion>|effort|torque|current|error|steer\w*|cast[eo]r|roller
  ground_speed:
    about: forward speed
    named: ['linear x$', 'speed\w*|^(v|vx|vel|velocity)']
    unless: <command>|<other>|left|right|wheels|ackermann|wind|air|steer\w*|angular|^twist
    units: *speeds
  turn_rate:
    about: gyro
    named:
      - angular (velocity|vel|rate)|gyro\w*|gyr|[wg][xyz]|(omega|rate|w) [xyz]|(yaw|roll|pitch|turn) ?(rate|speed)
      - ^(p|q|r|omega)$
    unless: <command>|<other>|odom|odometry|wheels?|integral|dt|clipping|derivative|rotors?
    units:
      rad/s: {span: [-12, 12]}
      deg/s: {named: deg\w*|dps|°, span: [-2000, 2000], factor: 0.01745329}
  acceleration:
    about: accelerometer
    named: ['accel\w*|acc|a[xyz]']
    unless: <command>|<other>|angular|integral|dt|clipping|ackermann
  steering_angle:
    about: steering angle
    named: ['steer\w*|delta']
    unless: <command>|<other>|velocity|vel|rate|ackermann drive
    units: &angles
      rad: {span: [-1.6, 1.6]}
      deg: {named: deg\w*|°, span: [-1000, 1000], factor: 0.01745329}
  forward_command:
    about: speed command
    command: true
    named: ['^twist & linear x$', '<command> & linear|lin|x|v|vx|speed|forward|vel$', 'drive speed$']
    unless: <other>|<measured>|[yz]$|vy|wz|angular|ang|steer\w*|wheels?|motors?
    units: *speeds
  sideways_command:
    about: sideways command
    command: true
    may_rest: true
    named: ['^twist & linear y$', '<command> & y|vy|lateral|strafe|side\w*']
    unless: <other>|<measured>|angular
  turn_command:
    about: turn command
    command: true
    named: ['^twist & angular z$', '<command> & angular|ang|z|w|wz|omega|yaw\w*|turn\w*']
    unless: <other>|<measured>|[xy]$|linear
  wheel_command:
    about: wheel command
    command: true
    named: ['<command> & <left>|<right>|<wheel>|motors?|data']
    unless: <other>|<motion>|position|positions|steer\w*
  steering_command:
    about: steering command
    command: true
    named: ['<command>|ackermann drive & steer\w*|delta']
    unless: <other>|angle velocity|rate
    units: *angles
  motor_command:
    about: motor command
    command: true
    named: ['motors?|rotors?|prop\w*|esc|actuators?|pwm|thrusts?|throttle|servo|rc out|[mu] \d+']
    unless: <other>|position|<wheel>|noutputs
    units:
      PWM microseconds: {span: [800, 2300], zero: 1000, factor: 0.001}
      "": {span: [0, .inf]}
