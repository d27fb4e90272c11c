# Calibrated on 2018-07-30-16-39-00_3_no_failure, 2018-10-05-14-37-22_1_no_failure, 2018-07-30-16-39-00_1_engine_failure@0..116, 2018-09-11-15-05-11_1_elevator_failure@0..63, 2018-09-11-17-27-13_2_both_ailerons_failure@0..65, with a margin of 90%.
# Measured bounds hold only for motion like the recorded one.
# A Carbon-Z T-28 aircraft under ArduPlane, as the ALFA data set records it. The control surfaces
# and the throttle are not logged, so this is the closed loop: the body rates and the
# accelerations with which a healthy aircraft answers the autopilot's errors.
format: 1
name: carbon_z
period: 0.25
switching: true
window: 80  # long enough for the states to forget how it began
parameters:
  roll_gain: 0.72361  # 1/s: rate per error, at once
  roll_later: 0.24013  # and after attitude_lag
  roll_trim: -0.10544  # deg/s
  pitch_gain: 0.33834
  pitch_later: 0.45743
  pitch_trim: 0.65214
  attitude_lag: 0.5  # s
  turn: 23.63   # deg/s; a banked turn needs pitch rate, about g / speed
  cruise: 0.37766  # m/s^2 along the nose in level flight
  climb: 0.059542  # more for each degree of pitch commanded, as the throttle opens
  climb_later: 0.099338
  catch_up: 0.074183  # more for each m/s too slow
  throttle_lag: 6.2521
  sway_trim: 0.39315  # m/s^2 to the left
  sway_bank: 0.011423
free: [roll_gain, roll_later, roll_trim, pitch_gain, pitch_later, pitch_trim, turn, cruise, climb, climb_later, catch_up, throttle_lag, sway_trim, sway_bank]
states: [aileron, elevator, throttle]  # the part of each answer that comes later
inputs: [roll_command, roll, pitch_command, pitch, speed_error]
outputs: [roll_rate, pitch_rate, surge, sway]
units:
  aileron: deg/s
  elevator: deg/s
  throttle: m/s^2
  roll_command: deg
  roll: deg
  pitch_command: deg
  pitch: deg
  speed_error: m/s
  roll_rate: deg/s
  pitch_rate: deg/s
  surge: m/s^2
  sway: m/s^2
define:
  roll_error: roll_command - roll
  pitch_error: pitch_command - pitch
  bank: sat(roll, 60) * pi / 180
derivative:
  aileron: (roll_later * roll_error - aileron) / attitude_lag
  elevator: (pitch_later * pitch_error - elevator) / attitude_lag
  throttle: (climb_later * pitch_command - throttle) / throttle_lag
measure:
  roll_rate: roll_trim + roll_gain * roll_error + aileron
  pitch_rate: pitch_trim + pitch_gain * pitch_error + elevator + turn * sin(bank) * tan(bank)
  surge: cruise + climb * pitch_command + catch_up * speed_error + throttle
  sway: sway_trim + sway_bank * roll
noise:
  process: 0
  measurement:  # a dead surface or engine makes its reading small, so the scale parts cost little
    roll_rate: {peak: 36.3, scale: {roll_rate: 0.3}, mean: {2: 13.7, 5: 9.84}}
    pitch_rate: {peak: 17.7, scale: {pitch_rate: 0.3}, mean: {2: 5.71, 5: 3.72}}
    surge: {peak: 3.07, scale: {surge: 0.3}, mean: {2: 0.975}}
    sway: {peak: 2.46, mean: {2: 1.45}}
modes:
  healthy: {nominal: true}
  aileron: {sensors: [roll_rate]}
  elevator: {sensors: [pitch_rate]}
  engine: {sensors: [surge]}
  rudder: {sensors: [sway], matters: 4}  # gusts hide a smaller sideslip, of up to 2.9 m/s^2
  upset: {sensors: [roll_rate, pitch_rate, surge, sway]}  # where any of those leads in the end
calibrated:
  roll_rate: [-117.7, 151.2]
  pitch_rate: [-23.31, 34.96]
  surge: [-2.759, 3.814]
  sway: [-1.295, 2.474]
  roll_command: [-53.99, 53.98]
  roll: [-57.56, 60.62]
  pitch_command: [-28.62, 20.2]
  pitch: [-26.78, 27.45]
  speed_error: [-24.78, 7.117]
