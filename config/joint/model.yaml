# A geared joint that swings a load under gravity, with an encoder and a rate sensor.
format: 1
name: joint
period: 0.01
switching: true
parameters:
  mass: 1.0  # kg, at the end of the link
  length: 0.3  # m
  rotor: 0.06  # kg m², as seen at the joint
  friction: 0.6  # N m s/rad
  inertia: rotor + mass * length^2
  pull: mass * 9.81 * length / inertia  # rad/s², with the link level
  top_speed: 5  # rad/s
  stray_torque: 0.02  # N m that the equations leave out
states: [angle, speed]  # from hanging straight down
inputs: [torque]
outputs: [encoder, rate]
units: {angle: rad, speed: rad/s, torque: N m, encoder: rad, rate: rad/s}
derivative:
  angle: speed
  speed: (torque - friction * speed) / inertia - pull * sin(angle)
measure:
  encoder: angle
  rate: speed
ranges:
  angle: [-1.2, 1.2]
  speed: [-top_speed, top_speed]
  torque: [-3, 3]
noise:
  process:  # what the stray torque does in one step
    angle: stray_torque / inertia * period^2 / 2
    speed: stray_torque / inertia * period
  measurement: {encoder: 0.001, rate: 0.02}
modes:
  healthy: {nominal: true}
  encoder: {sensors: [encoder]}
  rate_sensor: {sensors: [rate]}
  motor: {actuators: [torque]}
  payload: {parameters: {mass: 1.5}}
