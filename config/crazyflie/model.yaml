# Calibrated on E9_log00.csv, E9_log01.csv, E9_log03.csv, with a margin of 50%.
# Measured bounds hold only for motion like the recorded one.
# A Crazyflie 2.1 in gentle flight, as the CrazyPAD data set records it: no gyro, and no pitch.
# So this model watches what the autopilot has to do. A damaged propeller lifts less, so its motor
# is asked for more. It is also out of balance, which shakes the gyro and with it the roll command.
format: 1
name: crazyflie
period: 0.04
switching: true
when: height > 0.3 and m1_cmd + m2_cmd + m3_cmd + m4_cmd > 1  # in flight, clear of the ground

parameters:
  hover_1: 0.646666 # each motor's command in hover
  hover_2: 0.61124
  hover_3: 0.700926
  hover_4: 0.564562
  lift: 0.46272 # command per g
  drag: 0.022746 # command per m/s; motors 1 and 4 are in front
free: [hover_1, hover_2, hover_3, hover_4, lift, drag]

inputs: [climb, speed, height]
outputs: [m1_cmd, m2_cmd, m3_cmd, m4_cmd, shake]
units: {climb: g, speed: m/s, height: m}
measure:
  m1_cmd: hover_1 + lift * climb - drag * speed
  m2_cmd: hover_2 + lift * climb + drag * speed
  m3_cmd: hover_3 + lift * climb + drag * speed
  m4_cmd: hover_4 + lift * climb - drag * speed
  shake: 0  # all of it counts as noise, so a smoother flight is no fault

# The motors' bounds leave room for another day's balance, such as a battery that sits further back.
noise:
  measurement:
    m1_cmd: {peak: 0.3, mean: {3: 0.05}}
    m2_cmd: {peak: 0.3, mean: {3: 0.05}}
    m3_cmd: {peak: 0.3, mean: {3: 0.05}}
    m4_cmd: {peak: 0.3, mean: {3: 0.05}}
    shake: {peak: 0.2, mean: {3: 0.0307, 6: 0.0231}}

modes:
  healthy: {nominal: true}
  m1: {sensors: [m1_cmd, shake]}
  m2: {sensors: [m2_cmd, shake]}
  m3: {sensors: [m3_cmd, shake]}
  m4: {sensors: [m4_cmd, shake]}
  several: {sensors: [m1_cmd, m2_cmd, m3_cmd, m4_cmd, shake]}
calibrated:
  m1_cmd: [0.4578, 0.8048]
  m2_cmd: [0.3963, 0.76]
  m3_cmd: [0.5062, 0.8429]
  m4_cmd: [0.3992, 0.669]
  climb: [-0.2593, 0.1223]
  speed: [-0.8222, 0.8217]
  height: [0.2783, 0.5782]
