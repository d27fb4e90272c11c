format: 1
name: cart
period: 0.05
window: 6
switching: true
parameters: {mass: 4, drag: 0.8, damping: 2}
free: {mass: [1, 10]}
states: [position, speed]
inputs: [force]
outputs: [encoder, tachometer]
derivative:
  position: speed
  speed: (force - damping * speed - drag * speed * abs(speed)) / mass
measure: {encoder: position, tachometer: speed}
ranges: {speed: [-3, 3], force: 6}
noise:
  process: {position: 1e-4, speed: 4e-3}
  measurement:
    encoder: 1e-3
    tachometer: {peak: 0.02, mean: {0.2: 0.015}, scale: {tachometer: 0.01}}
modes:
  healthy: {nominal: true}
  motor: {actuators: [force]}
generate: {sensors: [tachometer]}
