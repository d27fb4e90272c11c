# Calibrated on accel.csv + gyro.csv + steering.csv + wheels.csv, with a margin of 30%.
# Measured bounds hold only for motion like the recorded one.
# A Toyota RAV4 as the comma2k19 data set records it: four wheel speeds and a gyro.
# On each axle, the difference between the wheels must match the gyro. A bump throws a wheel out of
# step by a few centimetres, so those bounds grow with the jolt that the accelerometer feels.
format: 1
name: rav4
period: 0.05
window: 10
switching: true
# The speeds have no sign in reverse. One axle is enough, since a sensor of the other may be dead.
when: rear_left + rear_right > 6 or front_left + front_right > 6

parameters:
  track: 1.6  # m

states: [speed, slip, turn]  # slip is what the driven front axle runs faster
inputs: [jolt]
outputs: [front_left, front_right, rear_left, rear_right, gyro]
units:
  front_left: m/s
  front_right: m/s
  rear_left: m/s
  rear_right: m/s
  gyro: rad/s
next:
  speed: speed
  slip: 0
  turn: turn
disturbs: [speed, turn]  # the driver may do anything
measure:
  front_left: speed + slip - turn * track / 2
  front_right: speed + slip + turn * track / 2
  rear_left: speed - turn * track / 2
  rear_right: speed + turn * track / 2
  gyro: turn

# One straight minute shows neither curves nor another day's tyres. The scale parts allow for them.
noise:
  process:
    slip: {peak: 0.5, scale: {rear_left + rear_right: 0.02}}
  measurement:
    front_left:
      peak: 1.5
      mean: {0.45: 0.0134}
      scale: {jolt: 0.02, front_left: 0.0012, gyro: 0.15}
    front_right:
      peak: 1.5
      mean: {0.45: 0.0128}
      scale: {jolt: 0.02, front_right: 0.0012, gyro: 0.15}
    rear_left:
      peak: 1.5
      mean: {0.45: 0.00841}
      scale: {jolt: 0.02, rear_left: 0.0012, gyro: 0.1}
    rear_right:
      peak: 1.5
      mean: {0.45: 0.00879}
      scale: {jolt: 0.02, rear_right: 0.0012, gyro: 0.1}
    gyro: {peak: 0.1, mean: {0.45: 0.004}, scale: {gyro: 0.03}}

modes:
  healthy: {nominal: true}
  front_left: {sensors: [front_left]}
  front_right: {sensors: [front_right]}
  rear_left: {sensors: [rear_left]}
  rear_right: {sensors: [rear_right]}
  gyro: {sensors: [gyro], matters: 0.15}  # an ordinary turn in town
calibrated:
  front_left: [6.836, 21.08]
  front_right: [6.81, 21.02]
  rear_left: [6.744, 21.05]
  rear_right: [6.787, 21.0]
  gyro: [-0.03234, 0.02121]
  jolt: [-2.545, 3.181]
