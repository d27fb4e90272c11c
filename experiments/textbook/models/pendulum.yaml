# A driven pendulum with dry and viscous friction.
format: 1
name: pendulum
period: 0.01
parameters: {m: 1, l: 0.5, viscous: 0.05, dry: 0.2}
states: [angle, speed]
inputs: [torque]
outputs: [encoder, tachometer]
derivative:
  angle: speed
  speed: (torque - m * 9.81 * l * sin(angle) - viscous * speed - dry * sign(speed)) / (m * l^2)
measure: {encoder: angle, tachometer: speed}
ranges: {speed: 10, torque: 3}
noise:
  process: {angle: 1e-5, speed: 0.002}
  measurement: {encoder: 0.001, tachometer: 0.02}
modes:
  healthy: {nominal: true}
generate: {sensors: all, actuators: all}
