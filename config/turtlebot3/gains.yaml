# Written by smis design. Do not edit: change the model and design again.
format: 1
kind: smis_ros gains
objective: radius
model: "# A TurtleBot3 Burger with its stock firmware. docs/turtlebot3.md derives each bound.\nformat:
  1\nname: turtlebot3\nperiod: 0.05\nswitching: true\nwindow: 62  # the 3 s means, and two samples to
  fix the skew states\n\nparameters:\n  track: 0.16\n  top_speed: 0.211  # 61 rpm on wheels of radius
  0.033 m\n  top_turn: top_speed / (track / 2)\n  gyro_scale: 0.945  # Burgers turn 0.89 to 1.0 times
  as fast as their wheels say\n  scale_spread: 0.055\n  skew: 0.03  # seconds by which the gyro may lead
  or trail the encoders\n\nstates:\n  - left  # rim speeds in m/s, smoothed as the servos report them\n
  \ - right\n  - skew_angle  # what the gyro has turned ahead of the encoders, in rad\n  - skew_rate\n
  \ - gravity  # what this accelerometer reads at rest\ninputs: [linear_cmd, angular_cmd]\noutputs: [left_encoder,
  right_encoder, gyro, roll_rate, pitch_rate, vertical_accel]\n\n# Up to 0.3 s until a command acts,
  and 0.7 s for the ramp, whatever its shape.\ndelays: {linear_cmd: [0, 1.0], angular_cmd: [0, 1.0]}\n\nnext:
  \ # the firmware limits each command, and the supply voltage each wheel\n  left: sat(sat(linear_cmd,
  top_speed) - sat(angular_cmd, top_turn) * track / 2, top_speed)\n  right: sat(sat(linear_cmd, top_speed)
  + sat(angular_cmd, top_turn) * track / 2, top_speed)\n  skew_angle: 0\n  skew_rate: -skew_angle / period\n
  \ gravity: gravity\nW:  # columns: left, right, skew, gravity\n  - [1, 0, 0, 0]\n  - [0, 1, 0, 0]\n
  \ - [0, 0, 1, 0]\n  - [0, 0, 1 / period, 0]\n  - [0, 0, 0, 1]\nmeasure:\n  left_encoder: left\n  right_encoder:
  right\n  gyro: gyro_scale * (right - left) / track + skew_rate\n  roll_rate: 0  # a level floor\n  pitch_rate:
  0\n  vertical_accel: gravity\n\nnoise:\n  process:\n    left: &wheel\n      peak: 0.45\n      mean:
  {1.0: 0.07, 3.0: 0.025}\n      scale: {linear_cmd: 0.15, angular_cmd: 0.15 * track / 2}\n    right:
  *wheel\n    skew: {peak: 0, scale: {gyro: skew}}\n    gravity: 0.001\n  measurement:\n    left_encoder:
  0.0004  # half a count\n    right_encoder: 0.0004\n    gyro:\n      peak: 1.5\n      mean: {1.0: 0.12,
  3.0: 0.05}\n      scale: {right_encoder - left_encoder: scale_spread / track}\n    roll_rate: {peak:
  1.5, mean: {1.0: 0.1}}\n    pitch_rate: {peak: 2.5, mean: {1.0: 0.2}}\n    vertical_accel:\n      peak:
  30\n      mean: {0.5: 0.5}\n      scale: {left_encoder: 3, right_encoder: 3}  # the wheels shake the
  robot\n\nmodes:\n  healthy: {nominal: true}\n  gyro: {sensors: [gyro]}\n  left_encoder: {sensors: [left_encoder]}\n
  \ right_encoder: {sensors: [right_encoder]}\n  left_motor: {disturbs: [left]}\n  right_motor: {disturbs:
  [right]}\n  both_motors: {disturbs: [left, right]}\n  wheel_slip:  # each wheel may lose all of its
  speed\n    noise:\n      measurement:\n        gyro: {scale: {left_encoder: 1 / track, right_encoder:
  1 / track}}\n  picked_up: {sensors: [gyro, roll_rate, pitch_rate, vertical_accel]}\n"
modes:
  healthy:
    terms:
      slope_low:
      - [0.0, 0.0, 0.0, 0.0, 0.0, -0.0, -0.08]
      - [0.0, 0.0, 0.0, 0.0, 0.0, -0.0, -0.0]
      slope_high:
      - [0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.08]
      value_low: [-0.211, -0.211]
      value_high: [0.211, 0.211]
    observer:
      L:
      - [0.9999999959050522, 3.106742493954887e-09, -5.260093116658448e-10, 0.0, 0.0, -4.62945808391736e-33]
      - [3.106742210677259e-09, 0.9999999959050525, 5.260092637032565e-10, 0.0, 0.0, 4.6294576553517114e-33]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [7.485328048466364e-11, -7.485328048466368e-11, 1.2673571311514765e-11, 0.0, 0.0, -8.801095302713015e-24]
      - [-2.766874564047775e-24, 2.7668745640477754e-24, -4.6846553511653165e-25, 0.0, 0.0, 0.9990292456800506]
      P:
      - [34745.046962060915, -9.580613300717019e-05, 0.0, -0.026867693851919658, -7.259373215275209e-27]
      - [-9.580613300717019e-05, 34745.046962060915, 0.0, 0.026867694203522228, 7.25937299792519e-27]
      - [0.0, 0.0, 9.88298994529767e+19, 0.0, 0.0]
      - [-0.026867693851919658, 0.026867694203522228, 0.0, 46307710.21632248, 1.1928567085273256e-17]
      - [-7.259373215275209e-27, 7.25937299792519e-27, 0.0, 1.1928567085273256e-17, 0.001098653672904769]
      decay: 0.0010000000000000009
      weights: [6.249299087990246e-06, 6.2492990889309855e-06, 6.243125687431258e-06, 6.275120259987114e-06,
        6.243125687431258e-06, 6.243125687431258e-06, 6.243125687431258e-06, 6.243125687431258e-06, 6.243125687431258e-06,
        6.243125687431258e-06, 0.005559207494281558, 0.005559207494281561, 6.258616191973172e-06, 6.243125687431258e-06,
        6.243125687431258e-06, 0.9878003645456211]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, 0, 1, 3, 4]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), '', '', '', '']
      weights: eJxjYMAHPtjjlSZaH7XMwQEWiDtA6QOU2YdpPwC/ggmJ
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, 2, 3]
      labels: [gyro, left_motor, right_motor, picked_up (vertical_accel), picked_up (vertical_accel),
        '', '']
      weights: eJxjYKADWCDuAKUPQAQ+2BOrlRFMmhwgzULizacOoJV99PYHITDc/PlhP4nqqexOUs0baPfS2tzBDkgN/8ECTBxIU4/wJwDKnBZq
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1]
      labels: [picked_up (vertical_accel), picked_up (vertical_accel), picked_up (vertical_accel), picked_up
          (vertical_accel)]
      weights: eJxjYBgFuMGH/SSqt6eNO0YqGA1PVDCaHgcXGOnhO5oeBzcYDW/8YDT9Dg0wGu64AADl2BA1
      mean_weights: eJwDAAAAAAE=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, 4]
      labels: [right_encoder, left_motor, right_motor, picked_up (roll_rate), picked_up (pitch_rate),
        picked_up (vertical_accel), picked_up (vertical_accel), picked_up (vertical_accel), '']
      weights: eJzt2r1LQlEcxnGNmhqjfyAdmgpzq8GlxaWtF1xqCIsi2trrD4iQILUxGgp7kaCIAityCGopGsShSAoqobagIfOeY0PT77nglXs9zxex5cO93nMOVzvq87F6llJt5Wp/I1Od/tOZkcUcPT29+32zdh7zz7Zl8hHUSeNER9dM7i9T7w+Nar12H6anb4RP09fVmxY6PnR0JjrmTB0D2erjAB5/enp693jTQseHjs5Ex5ztp2L1AM8DPT097nWPDnvGGGPO5vR9nJ6e3jnPGGPMlL6D0UQwegH/Lo3eW63o1w9/DkjQMw8U6MLmbTlguVvRtR/OFasP0Q2q9fIkuiV1uBfRnanzvotObatWPlzriuB1HIHjkgDHuQjOmz6evA68fj/IqN9XHcPvV7s2/Z5Nv2/Tz9v0m4b5De3h9Zmk95Rn9sqA46vdleh6wlZ3otO/Yy2I7gv8PrRXnbckusm4lfz+qdfdq+hurq3KovOr58+6HS8Fvr44eL1hcPwq4HwkwfkNgeslCa6/ZrtfDKvy8PvbmGHe69XmF16vpnnGrNB1M6rcveha1LP8/Z4+3rPodrat3sDzyp8D3O6y4PXGwPFrVc/yfIyD8zvN+wxjjP2rO23v/yN6b3nG3FxyFduvn1hT+z2i6+9T+0eiu1QbQwXRDen9LdGV1XlLogvp/TfRLej9PNGd6P3B3C8w0g/m
      mean_weights: eJxjYCAPHIhizGZdc3Q/mdpHwSgYRuCD/UC7YBTQF1zvnHujc+6PAYv3/2Cg7DBQ9o+CwQBUHAbaBaNgcAGLvNvbcm9/I7ldtj0XrG+0HqMSYAeTH6jWPv4HLu/fj8YPlcHaVSDwi+h4WgVRPxoPowAFRIJJ+vcDABFvMJY=
    - length: 62
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1]
      labels: [left_encoder, left_motor, right_motor, picked_up (vertical_accel), picked_up (vertical_accel),
        picked_up (vertical_accel), picked_up (vertical_accel)]
      weights: eJzt2L9rU1EYh/G6Bergb8Gt0MmlxTg4CIEWHDo56CCCg9QIgqt/QMndJEtJqBFqOjkIXTqVCgG7WCiIdCoULAgFoUMml1JS770tOJS832PvseckzzOky4ebc5OT3sM7MuK32qWp0litXTn+25n5vvz48NmbCh6Px+PxeDwej7dbTG59+vx7raM66/o4HA6Hw+Fww+5Ocj2XnbXZsdEnX6ea8vvh+/cicv8yMP8qsPXg4/LVwH5fvv1zz971/6Hv9eDxZ/GhnR/wcfmir4vD4XA4HA6H83Me+9cuZy3J68EX6684+que/TVHfz0wfwN/rj60/eC6n139sH2ert73/ys8/u9cf7++n+/4wfZFXxd3euo5OfT7wOFicPzecDhcLI6IiGgQ675LW+3gB9Mv5l4+57TwUXkiIqKYqje151xlIXUbpnt/p/ynLdPdzJ6v26ab76X9MF0pfdvyT9M9qKbtma6Wre+X6dY30/ZNdyF77ZpuU7xeS1xfVbzfu+Lnl7crrs/+fvP3tfdLfj17/3FuIyLKe+s4p8DH5fcdn3euPsGfqyciIiK72y3t+bojzhMeivOJFXHeMZq92vOT++I85rU43/kgzou+FTzPUudjibi+R+L9jouf3544X0zE73dc3C+JuP84LxKR73oLbnOHL45zCnz/pj1ff93xOdLAR+WJiIgo/J6Kz/e6OCe4J84dPopzjIvZqz2nmhbnLHPi3KYtzoE2Cp5TqddriuubFe93Uvz8DsQ5VUP8fifE/dIQ9x/nVSKiYawrz6EoxuzzExERERGFkHpuw/0fR0RERIPQEd56W4o=
      mean_weights: eJzt2KERwkAQBdCkAArA0wJY0gGCQvAo+kgxoQfQKCYyRGCiYHJJCTccl3lP7LqdL3e3KPiF7fN4WQ33feocAAAA/LfD6XyrH2/3IwDAwpRTq5KGAMjYLtS+iTu1d38DQEa6z+gVbR9op3n2AQDIwDrUeH+BwR4AAASb69yrlCmAZfoCN78k6g==
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, 0, 1, 2, 3, 4]
      labels: [gyro, left_motor, right_motor, picked_up (roll_rate), picked_up (pitch_rate), picked_up
          (vertical_accel), picked_up (vertical_accel), '', '', '', '', '']
      weights: eJxjYKADWCDuAKUPQAQ+2BOrlRFMmhwgzULizacOoJV99PYHITBS/AkDg9Vd1AZD1Z8f9pOonsr+JNW8gXYvrc0lFww299AKjBR/0gqQmn8GCzBxIE39YPUn9dMvAHHnHFU=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1]
      labels: [picked_up (vertical_accel), picked_up (vertical_accel), picked_up (vertical_accel), picked_up
          (vertical_accel)]
      weights: eJxjYBgF2AAjmPywnzRdH+xp4JQRDEbDEwaYwORoehxcYKSH72h6HNxgNLzxg9H0OzTAaLjjAgAAvxA4
      mean_weights: eJwDAAAAAAE=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, 4]
      labels: [left_encoder, left_motor, right_motor, picked_up (roll_rate), picked_up (pitch_rate),
        picked_up (vertical_accel), picked_up (vertical_accel), picked_up (vertical_accel), '']
      weights: eJztmztIHFEUhhUCgq2CdlpYBCSFWggqWqQyRbrdIKJYpVOsDAgitmIho5BZEyzsNI0irC9wiWghCRaKRdREURR8oBEMdhrn3LWw8fyDe90Z5/9Y7jYf93HO5d7Zw2xODskkQ2WNTlnjUkP6O7Uz+a7bXXYb6NO34Ttp3wnIfMLuv1QKW367i//+pFBPixO9cHoFAZ9ftrx7ono+PBdfEh7jcHzp03+KP0I/o37UQONDj14UPWKHgtqpu880HH/6j1MYsPkEzWd8Mutnm1dvVz9V17l1zzUeGh969KLoEbvc3HrswnmgT58+7hv2LPuEEELsYvscp0+fvj2fEEJIVJhPv78aFX/Gsh807t9TRn2HPgkB82DejLeuesUz7dvJ9m3Va5b+9lWvX7o7Ur3ZpCeeqt6h1FUvVO8c9K5Bz/BX9bbAdSTBuDhgnM24et4ccB+E/Tzok/er5uD7qseyX/PVn1/ts3+/6w27/8P48P4cph8qn/ijD4xvr3irqlda5bGhem/kRdZfqlcvrV6H65BxD1Rv9KOHfn+uyXqPVe/mp8eZ6hVJqz8HXIH9fQfnNwiutxWMX7m0ej4uE1h+B8D9kgD3X+KlnRfx2B0r8P0Wi0XLDzvp9cL7NWo+IUIc2zdjsr82Va9EWv0e65T+DvX7eMLjRPXypdWfA/JALzdL3jdwvXEwfmZcPR8fwPw28ZwhhJAHvB7x9/uIfrh8QoKMO4zV69s+S71H9WoqpX6kesuu1KNU7735/4Xqncm4B6pXYepvqtdl6nmqt2Dqg6n/NiMe7A==
      mean_weights: eJxjYCAPCMXenbHv6z17MrWPglEwjMAHsvMBk/PJcnObGTbUdM0ooD243jn3RufcHwNW/v0HA2WHgbJ/FAwGoOIw0C4YBYMLvMy9vS339rf9pOrbBtE32p6jEngELp/fkxwPuMBPiHmj8UNlsHoVCPwiOp6g6kfjYRSggEgwSX4/gFwAAAG3Otk=
    - length: 62
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1]
      labels: [right_encoder, left_motor, right_motor, picked_up (vertical_accel), picked_up (vertical_accel),
        picked_up (vertical_accel), picked_up (vertical_accel)]
      weights: eJzt2r9LW1EYh/EogoKLtls3p+6JCqWD4OjewcFCS/1RXaVTR0v/AbG5SVGzlEJKKRQEUciqYhF1clIoCIKgU6FDq9wTnd/vsTn13NznGeLy4XiS3OQeXlIohG2hb7RnYGG1cfN3ZGz/67M/z9808Hg8Ho/H4/F4vN3yu0f1zV8bI6qz1sfhcDgcDofLu7vN91z2r70a6B3fGl0yz3V59S89/YvA608G9lOefjawn4tsP1n3ryPbT9afr+/604E/j76f99i+P/H362O7/+LxMftWr4vD4XA4HA6HC3Meu2v9rpq8n7z5vsD+gad/iMfjo/G+n9/Q3w+xfX/i8Xh8u/pWr4vD4XC+Tj0n3td6OBwOF8oRERG1Y2tJ2noD357+fdPL55wqPlOeiIgoS30ra/e5orsfbpuuu5R2aLp5t96R6U6u0o5N99j935+mm5hKOzXdotvfmel2dtPOxXPCpen2xPWq4v5mxOc7JL5+He7xRNyf/f4OiddLVbz+OLcRETVLPOcUsflyZPuJzVc873f4bHkiIiKyS8T7ayLOE0rifCIR5x3N7PlJSZzHTIvznUScF/1o8TxLXU/dn/p81ddPnWdVxPd3ULxeKuL1x3mRiEL3xXPuENq/DexD778e2X4+e95HyvhMeSIiIoq/D+L9vSbOCZ56zR3sOcZv8XdXxRbPqT6Kc6ADca7U5R7j/d3VsPj6dbpHe061Ir6/T8Tr5ZN4/X3nvEpElMMu5TkUZTH7/EREREREMaSe2/6/++vmixe5cURERNQ+XQMtG5Xk
      mean_weights: eJzt2bERgkAQBVCMHRNbsAZj6MCAQsyN7MNioAeMicglMDERx4MSbjyB94Ld9Ec3/2azjF84duV197pXqXMAAADw307nS3Nrn3nqHAAAxLUZV5E0BMCM7cPso91bx3e59/8GgNnRBwBgjbZhxusB7+HroQcAwIqFOjAc6mkXqfMAy/MBFYUlaQ==
  gyro:
    terms:
      slope_low:
      - [0.0, 0.0, 0.0, 0.0, 0.0, -0.0, -0.08]
      - [0.0, 0.0, 0.0, 0.0, 0.0, -0.0, -0.0]
      slope_high:
      - [0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.08]
      value_low: [-0.211, -0.211]
      value_high: [0.211, 0.211]
    observer:
      L:
      - [0.9999999990117859, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.9999999990117859, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.9990292451150092]
      P:
      - [34744.705869151716, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 34744.705869151716, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 9.88293856031308e+19, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 123474994506660.22, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0010986538115346997]
      decay: 0.0010000000000000009
      weights: [6.249299084234902e-06, 6.249299084234902e-06, 6.243125687431258e-06, 6.275120282664183e-06,
        6.243125687431258e-06, 6.243125687431258e-06, 6.243125687431258e-06, 6.243125687431258e-06, 6.243125687431258e-06,
        6.243125687431258e-06, 0.0055591529347450595, 0.0055591529347450595, 6.243125687431258e-06, 6.243125687431258e-06,
        6.243125687431258e-06, 0.9878004891551846]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, 0, 1, 4]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), '', '', '']
      weights: eJxjYMAHPtjjlSZaH7XMoRR8sAcAtWkF7A==
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, 2, 3]
      labels: [left_encoder, right_encoder, picked_up (vertical_accel), picked_up (vertical_accel), '',
        '']
      weights: eJxjYKAH+GA/tMwlFww3f37YT6J6KruTVPMG2r20NnewA1LDf7AAEwfS1CP8CQC2EhCp
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, 5]
      labels: [left_encoder, picked_up (vertical_accel), '']
      weights: eJxjYBgFhMEHexjrs+3kz0bO9XuI1QlVb0Mbdw1+sIPN5sb/zsM4/I8IVxggNnxHZrh+2E+ieozwHQXUBKPhOyLBAnEHKH0AIjCaDogDJgdIU096uAIAG6UhHQ==
      mean_weights: eJwDAAAAAAE=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 4]
      labels: [left_encoder, right_motor, picked_up (roll_rate), picked_up (pitch_rate), picked_up (vertical_accel),
        picked_up (vertical_accel), '']
      weights: eJzt2T9Lw0Ach/HgX3RV8A04uEZx0UFwc/E1OIjiG/CFFI2tr6Eq6iQOXVwqbk6dFAqCUNDdojZ3L+D3PexB4j0PIdOHpr1c00uaZTTOGss7o+1mC4/H18+nljo+OFyKjuK0sHk92m7l8cfj/+IXK/Z+6u5TSx0fHC5FR3H7/il7kc8DHo/Xve81siciorjFvo7j8fh4noiI6H/25Z9PdGJ5qkKsk6geLbm9Pf/m3f7TdHNjdrOimxHdtOgmRTchuizI1fd60G6V3cm/VxeB/irQXwb6o0DfSMw3vZfnZwtfK09htcXx9a5ruu21smfT+etaz3RTbm//nqy74/ZNd3hQ9mY6P+/eTff4VDYw3dDdB32Yriu+XiG+v33x8+bi+A3F/6cL8fzm4nw5FedfwfWCKNlWzsO+//h6eaIq1zzR7kf3ztx6xnQbq259ZLoHd2PbM92u+Dx+4I7bN13u15emO/brVdPd+/Vv5xcuxKfS
      mean_weights: eJxjYBgFAwm25d4Gom/2A+2OUUBfcL1z7o3OuT8GLN7/g4Gyw0DZPwoGA1BxGGgXjIKhCf6Cyw/hA6iiIg4D4ZbhCL6Bw/f9fuqa+mG0nTFMQSSYpH/8AgCiTiKa
    - length: 62
      tracked: []
      targets: [-1, -1, -1]
      labels: [left_encoder, right_encoder, picked_up (vertical_accel)]
      weights: eJzt1qEKwlAYhuFFg0Gj0WvwAoRlr2NegtHiLsA4k1VYspnMwprJJmwIA4N3oJwzzP+HnMGG7xuWHv6d7RzYoqjd0lE8mG72czwej8fj8Xg8Hh8udS4Oh8PhcDgcrp3/sV8b+7byevB4PB6Px+Px+H/2oeficDgcDofD4TRHRPQtz1ync1f8oWPr6bvPGi9/F/D98kRERGSXi9/Xxl1MF89cV3HezXRDf72L9y1Nt0pcD3F9tenKwvUUn+NlukqcdxTXtxafdyG+v4m/2vtRiPubiOflLZ6/5Y7/RaJQfQDaC1cw
      mean_weights: eJzt1rEJwCAUBFAHyE4ZzNlCNskK2gkpNGBpbQyB94orP1cdPwQAYHRfMR2l7l/3AADgDdmfB/ze1jOfs+61LtlHWOABnToQRg==
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 0, 1, 2, 3, 4]
      labels: [left_encoder, right_encoder, picked_up (roll_rate), picked_up (pitch_rate), picked_up
          (vertical_accel), picked_up (vertical_accel), '', '', '', '', '']
      weights: eJxjYKAH+GA/tMwlF4wUf8LAYHUXtcFQ9eeH/SSqp7I/STVvoN1La3PJBYPNPbQCI8WftAKk5p/BAkwcSFM/WP1J/fQLAC+GFpQ=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, 5]
      labels: [left_encoder, picked_up (vertical_accel), '']
      weights: eJxjYBgFhMEHexjrs+3kz0bO9TbE6oSq30Mbdw11gAjXHWw2N/53HrYhNnxHWrgygskP+0nThQjfUUALMBq+IxIsEHeA0gcgAqPpgDhgcoA09aSHKwBG1iEe
      mean_weights: eJwDAAAAAAE=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, 4]
      labels: [left_encoder, left_encoder, right_motor, picked_up (roll_rate), picked_up (pitch_rate),
        picked_up (vertical_accel), picked_up (vertical_accel), '']
      weights: eJzt271Lw0AcxvGo+LqKOLp0EJxqF1HBuYO6OgpCF1fxb9BFpS2aFlwdBe0gotBBF0FxcKpLhYogFHRwExrNnfvvOcnZnPd8KZk+NOc1vZwRg8DvFq/CytjZ1rwtzxjrdu8L3R4BYy61vxI1h5Zr4n1u4qMTPT4fJ+Z+znuJjvO3Rao3rgt/XDmTL2byp/C8++ZL9In6vZSNx3XvW+j80NH56JidRudOvl81eP7p6enT430LnR86Oh8ds1tHPc9rwp8DPT097nVPlj1jjDG72V7H6enp7XnGGGPsf/apn0/UbXmWhrhPYm40ro7y9TeijvL/Gwwn7AZBNwC6ftD1ga4XdIGRc3c9KFXizuH71Y6h3zX024Z+rWp3PK77I+3h6zOkd8ozs4rg/Op17kZ0U7m4B9FtqPdrgPdP+X4yo87bEt16Ie5FdIdqfK+iu7+Na4uuRx3l++cd+H4VcHwF8OfNgfMXgX+fDsHPNwteLyF4/XG9YMzfJqtm3396tzxjaS4sY7+Prh6o/YzoZqfV/kh012rj0xDdEvg8vq3O2xJdVu8vRbep96uiu9D73/oXQSLFJw==
      mean_weights: eJxjYIAA2S///t96ss6GYRSMglFANNiee3tb7u1v9gPtjlFAX3C9c+6Nzrk/Bize/4OBssNA2T8KBgNQcRhoF4yCoQn+gssP4QOooiIOA+GW4Qg+gcP3/X5qmQcp79+PtjOGKYgEkx/oHr8ATSwuRg==
    - length: 62
      tracked: []
      targets: [-1, -1, -1, -1]
      labels: [left_encoder, left_encoder, right_encoder, picked_up (vertical_accel)]
      weights: eJzt1j1KA1EUgNGUthbW4hKMbcAFiNi6AYNLcBuCGBP3YCuCaJFKsLPSJoUiCIIW1o7MC2l9d/SNQXK++nDnzQ/M7XQkSZKk/9PW+GS4cn5w2ZZvp/fN+V5fkiTp9x3vVpOlnXEv51Y/PquHp6tebg9bS+4s62ZtJ7f/w71u/vvYcuowfA6e53me53meX2Rfei7HcRzHcRwXc39V0/PwPM/zPM/z/CL70nM5juM4juO4mJOkWYNh3cV1W/605fn8942mPvxfGDT0TefzZb0kScoX3W+m7ibruht1d8F591lXpSbB6z5m3V6/7jl4vpesu029Bu/jrdi8UfB80fuNPr/o+4i+3/Xg93IU/P7si1K5vgBGUACZ
      mean_weights: eJzt1iEOgDAQBMB+pD8h6ccJ/AONB4GmJJUoBG0DmXFrLqs2FwJPxOPMyzoNtzz27AQAAMBf7al3AwAAavDnAd+Xi21++Z59hAYu6YsdOw==
  left_encoder:
    terms:
      slope_low:
      - [0.0, 0.0, 0.0, 0.0, 0.0, -0.0, -0.08]
      - [0.0, 0.0, 0.0, 0.0, 0.0, -0.0, -0.0]
      slope_high:
      - [0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.08]
      value_low: [-0.211, -0.211]
      value_high: [0.211, 0.211]
    observer:
      L:
      - [0.0, 0.5363621588550667, -0.0908126407529914, 0.0, 0.0, 1.7961595516688035e-24]
      - [0.0, 0.9999933812058605, 1.1204554288072578e-06, 0.0, 0.0, -2.216119588621134e-29]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, -0.000161660272404995, 2.7371051442710967e-05, 0.0, 0.0, 1.9778197990946627e-23]
      - [0.0, -1.1928947471687027e-20, 2.0197159762725603e-21, 0.0, 0.0, 0.9990292541369125]
      P:
      - [1.0511133524059848, -0.7179028847210159, 0.0, -161.55638658753492, 8.646550908801515e-23]
      - [-0.7179028847210159, 30729.775730634905, 0.0, 146.79404964973583, -7.855819482285595e-23]
      - [0.0, 0.0, 2922093870017693.5, 0.0, 0.0]
      - [-161.55638658753492, 146.79404964973583, 0.0, 1381642.3096257306, -8.113629177700172e-19]
      - [8.646550908801515e-23, -7.855819482285595e-23, 0.0, -8.113629177700172e-19, 0.0009681424834143095]
      decay: 0.0010000000000000009
      weights: [0.06982286244949724, 6.24920563432326e-06, 6.2431256874312585e-06, 6.271319132582381e-06,
        6.2431256874312585e-06, 6.2431256874312585e-06, 6.2431256874312585e-06, 6.2431256874312585e-06,
        6.2431256874312585e-06, 6.2431256874312585e-06, 6.2431256874312585e-06, 0.004916647575292562,
        0.05372787186953611, 6.2431256874312585e-06, 6.2431256874312585e-06, 0.8704576663240329]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, 1, 4]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), '', '']
      weights: eJxjYMAHPtjjlSZZH7nm4bYHAKBzBL0=
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, 0, 2, 3, 5]
      labels: [gyro, right_encoder, picked_up (vertical_accel), picked_up (vertical_accel), '', '', '',
        '']
      weights: eJxjYKAjWCB+AML4YE+sFkYwaXIAv3nogHjzqQtoZe+A+Wc/ieqp7E5SzRto99LaXPLBfzB4b38wijGbdc1RosOpcOPBo2zi3A7EqifV/KEFSE1fgwWYOJCmnlJ/0jr9U898AIp5KJo=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, 5]
      labels: [picked_up (vertical_accel), '']
      weights: eJxjYBjK4MN+EtXb08YdowACRsN3ZIIP9v/B4P3+g1GM2axrjo6mAwKgcOPBo2zi3AeIVU9uuAIA0nIW7Q==
      mean_weights: eJwDAAAAAAE=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 4]
      labels: [left_motor, right_motor, picked_up (roll_rate), picked_up (pitch_rate), picked_up (vertical_accel),
        picked_up (vertical_accel), '']
      weights: eJzt2b9LAmEcx3HtJ7kEmTS119BgEUQGgn9AW1tBQxhtTf0RtUVd2thYVkg0RIJLBUZDEAROBUIQCEVrUnHPg8vB8f085IN3+nkPN8gL77zn7vE5jUSYjUZTxXiqeJG+PY5uLhW2y/T/8wkeT0uPZySgx38XEN9plWLR7OXJY9r7enOcvM47bnR07XQJH+e9n1Hn3W+zds8Pc+M7y8OJlZItH5S840RPb9P73e9+xekDXebrOT85dbSAOnSe9HPo+aGj60bH7Pbz6/YCjwM9PT3uda+WPWOMMbvZnsfp6entecYYY6wz+9a/T8D/M5t6FoS4TmLhaExt5esvprafohtqsRsE3QDo+kHXC7oe0EWMXHjng0Le7Qr+vjo19OeG/szQbxj63S7zOe3h6zNPHyrPzCqA51e7iugyM25PotPzWlV0fWorf5/Mqv3WRLeedXsTnb7u3kV3/+BWF11DPQd9iK4Cvp8DHt8a+HmT4PlrgP9PO+D4JsHrZR+8/hzOF4x1bROHZvc/fbg8Y0Eut4c9j64eqPWM6Oan1fpIdDfqwbYqukXw9/i62m9NdEm9vhTdll6viu5ar3/Lf4gTqKk=
      mean_weights: eJxjYCAP7OZiTNu6+sJ+MrWPAii40TkXiH7YD7Q7RgF9wfUBjvf/YKDsMFD2j4LBAFQcBtoFo2Bogr/g8kP4AKqoiMNAuGU4gm/g8H1P5fbVh9F2xjAFkWCS/vELAA7GJrc=
    - length: 62
      tracked: []
      targets: [-1, -1, -1]
      labels: [gyro, right_encoder, picked_up (vertical_accel)]
      weights: eJzt2b0OAUEUhmGlQqGkVCrFBUiUonIHSLgEpQKdUkOloJCodCqdkOhUOgmRSBTugKyfZmUzh+zYGd6v2OrJmZmzk53Nbij0nZTbqXmsvJg1o9lwotnP4PF4PB4fhC8+fMPS+v/mTeun7vmUNHv646/X3c9nhp1CLjncz7zquZ27fgmHw+F+zEmff5+6gYcretRzn3u66wXVF9P7bNq4pux7W9eruy/PvPte5ldab46Lx+PxeDwej8f/s/e7Lg6Hw+FwOBwumO+ihBB7M+46mb78ZwnKjwybj+2+e/ficwFvlyeEEEKIOmPh+Xp3S6XLpp2shfU2She5XbfCcXdKV6s4OQjnd1S63crJSbiOs9LthfUmwvnVhevNC/sXv13V92MlvL8V4X65CPdftcf7IiF+5QrVxrjZ
      mean_weights: eJzt17EJgEAQBEALsA57MLIoQ1uxFdEKrEBMDTUTDFT4Cgyef5CZYMNjo4UrClI4124fzrvJ3QOAb/p2rrelmnL3AAAgrst/DvxEGfIYY917gt0+QgIvTlIaBg==
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 0, 1, 2, 3, 4, 5]
      labels: [gyro, right_encoder, picked_up (roll_rate), picked_up (pitch_rate), picked_up (vertical_accel),
        picked_up (vertical_accel), '', '', '', '', '', '']
      weights: eJxjYKAjWCB+AML4YE+sFkYwaXIAv3nogHjzqQtoZe9A+YcQGKzuojYYqv78sJ9E9VT2J6nmDbR7aW0u+eA/GLy3PxjFmM265ijR4VS48eBRNnFuB2LVk2o+dcHgC/ehBUjNP4MFmDiQpn6w+nOwpF9au4N65gMAyAYtVg==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, 5]
      labels: [picked_up (vertical_accel), '']
      weights: eJxjYBiagBFMfthPmq4P9jRwyiiAg9HwHZngg/1/MHi//2AUYzbrmqOj6YAAKNx48CibOPcBYtWTG64A15oW7g==
      mean_weights: eJwDAAAAAAE=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 4]
      labels: [left_motor, right_motor, picked_up (roll_rate), picked_up (pitch_rate), picked_up (vertical_accel),
        picked_up (vertical_accel), '']
      weights: eJzt2TFLAzEYxvE7RcWOreJXEJxqF7FDv4GbuyDc4uIgfgcdFFTwWnB1UJciDqLQRQdBUXDqVKEgCB3cBStJ6HIg7xMwktw9/+GG8qNN02suvUYRc9FMvV2pty8b92fx5urFboe+2H7Ws/HY+rJn43Ht89ZtKU6uzl8a2cdH85J12Xmio8uTK2fcqKKuD/9d5Zf5p6en998XLXR+6OiK6JjbvoeqHvw50NPT49705tgzxhhzm+t1nJ6e3p1njDHG8tmXuT8B/89s65kPcZ/EwmhOH+Xzr6SPn6Kb/mM3BbpJ0E2Abhx0Y6CLrFy468FhU3UNX6/2LP2+pd+x9Ostt+MJ3Z8aD5+fKX1Qntl1AM6vWeceRLdQU72Kbks/Xxe8fsrXkyX9un3RbSSqd9Gd6PF9iO75UTUQXayP8vXzCXy+Jji+BHy/NXD+huD/0yn4+VbB8yUFzz+uF4wVt/mW3fefPizPmM+lR9jv0bVjvZ8R3fKi3h+J7k5vfLqiWwHvxw/06/ZFVzX7S9Ftm/2q6G7M/rfzAxLRkAs=
      mean_weights: eJxjYCAP7OZiTNu6+sJ+MrWPWPDvPwist4Hxr3fOvdE594f9QLppFNAfDHS8g5Phf2WHgbJ/FAwGoOIw0C4YBUMT/AWXH8IHUEVFHAbCLcMRfAKH73uqta8g5f370XbGMAWRYPID3eMXAFvMM48=
    - length: 62
      tracked: []
      targets: [-1, -1, -1]
      labels: [right_encoder, left_motor, picked_up (vertical_accel)]
      weights: eJzt1rFKw0Acx/GgSxc1rbODj6DVueBDOLnqK4h7i1snoViXdnDrCxQKjiK4OTk5lBYEwUeoJCVQUuL9Tu7shXy/84d/7po0uSj6nzrxWe2wPWjh3fhbzz60/eLxeDwej8dXzbueWzWnnn9VF/p+cTgcDofDuXO+q6cNWyfP54/Tg+unsvmGpd/37HcsfezZ7wXmy75+3/sN1TcDub+7nv+Pvt8P+M360L4XZfe2v6etr+PxK2XPz2kg87O2bkbdi9lk7TyfXT/v8uvB4XC6iwpcXDAvf34NZR84HA5XFrdd4BoF8/LnqL/Oy7I9lxFR9erdJ43l94Stf/A8H/97/aVf+z4Y5svedj7erSciIiJz6vlm6V6M7riZ9CbOeze6RdqHeN2p0V1eJc3F9X0a3Wval7iPb2fz+uL61P2qv596P9T7eyQ+L3fi88d5kchdP2k1T1w=
      mean_weights: eJzt17ENQFAQgOGnMBdzWMEIVrKCiCG0VnilRIEEAyjEk/i+5rrLX96FAADwrmVqYjevReqOvxiqrM7bsU/dAcA92TnKpBEAfN52iI/d+dc+fxq8YAcQghkR
  right_encoder:
    terms:
      slope_low:
      - [0.0, 0.0, 0.0, 0.0, 0.0, -0.0, -0.08]
      - [0.0, 0.0, 0.0, 0.0, 0.0, -0.0, -0.0]
      slope_high:
      - [0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.08]
      value_low: [-0.211, -0.211]
      value_high: [0.211, 0.211]
    observer:
      L:
      - [0.999993381206181, 0.0, -1.1204553745651038e-06, 0.0, 0.0, 4.0959227970170435e-27]
      - [0.536362158793806, 0.0, 0.09081264074261924, 0.0, 0.0, -3.319735653188145e-22]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.00016166027619908234, 0.0, 2.737105208509613e-05, 0.0, 0.0, 3.655487563608237e-21]
      - [2.204756932662783e-18, 0.0, 3.7329217948739566e-19, 0.0, 0.0, 0.9990292541375572]
      P:
      - [30729.77573051829, -0.7179028760413091, 0.0, -146.79403364078496, 1.448415820971872e-20]
      - [-0.7179028760413091, 1.0511133497250638, 0.0, 161.55636026460382, -1.594206463011198e-20]
      - [0.0, 0.0, 2922093262743827.0, 0.0, 0.0]
      - [-146.79403364078496, 161.55636026460382, 0.0, 1381642.0520922681, -1.496272077980943e-16]
      - [1.448415820971872e-20, -1.594206463011198e-20, 0.0, -1.496272077980943e-16, 0.000968142483410566]
      decay: 0.0010000000000000009
      weights: [6.249205633409163e-06, 0.06982286245800647, 6.243125687431255e-06, 6.271319132563523e-06,
        6.243125687431255e-06, 6.243125687431255e-06, 6.243125687431255e-06, 6.243125687431255e-06, 6.243125687431255e-06,
        6.243125687431255e-06, 0.004916647575276068, 6.243125687431255e-06, 0.05372787186437439, 6.243125687431255e-06,
        6.243125687431255e-06, 0.8704576663207026]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, 0, 4]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), '', '']
      weights: eJxjYMAHPtjjlSZaH7nmELYHAKnrBL0=
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, 1, 2, 3, 5]
      labels: [gyro, left_encoder, picked_up (vertical_accel), picked_up (vertical_accel), '', '', '',
        '']
      weights: eJxjYKADWCDugCrwwZ5YrYxg0uQArcynDqCVffT2B4b9+0lUT2X3kmreQLuX1uaSDv6DwXu4ew5GMWazrjlKtPsKNx48yibOfYBY9aSaP7QAqelrsAATB9LUU8uftM4HlJsPAO3BJxo=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, 5]
      labels: [picked_up (vertical_accel), '']
      weights: eJxjYBjK4MN+EtXb08YdowACRsN3pIH/YPAemg8/2B+MYsxmXXOUxHw58kDhxoNH2cS5HYhVT264AgCyyRdt
      mean_weights: eJwDAAAAAAE=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 4]
      labels: [left_encoder, right_motor, picked_up (roll_rate), picked_up (pitch_rate), picked_up (vertical_accel),
        picked_up (vertical_accel), '']
      weights: eJzt2btKA0EYhuGNR0xrwBtIYbuKjRaCXRo7ewuJ2Fl5EZZR18RL0FVRsZAUKUwTsRCsUikEAoGA9gYPO0MsAsv/DdllT99L2CYPOcxOJrOJZbEgOyqWKsXS7To9PX3yfNZCx4eOLouOBdv82s3f7e5/3B/Pc/tb7qHveaBPty+E7OP2fscdn2bEPq3V87ny/cVLw+/+4XkbOr/zRkcXpSuMOL/PM+pG16usrg9R9/3j9QaPOz09Pe517yF7xhhj4Rb2Ok5PTx+eZ4wxxtLZl/59wvf/hnE9i0PcJ7FktKCO8vzLq+On6OYCdrOgmwHdNOgmQTcBOsvIJXc9cGteD/D31aWhvzb0V4Z+z9BXMuar2sPzs0afKM/McsHx1a4luo1lr1fR6XWtLbopdZS/T1bU83ZEt1v26opOz7ue6J6evfqiG6jroA/RtcDHc8DXtwO+XxscvwH4/7QDnl8bnC8n4PxzuF4wltkWz8w+//TJ8ozFueoxdj26far2M6JbXVL7I9E11YVtW3Sb4O/xffW8HdHZen8pugO9XxVdXe9/G7+weYxx
      mean_weights: eJxjYBgFAwm2597elnv7mz297d3FxZi2dfUFuts7CiDgeufcG51zfwxY+P8HA2WHgbJ/FAwGoOIw0C4YBUMT/AWXH8IHUEVFHAbCLcMRfAOH7/v91DX1w2h9P0xBJJikf/wCAKiHJjU=
    - length: 62
      tracked: []
      targets: [-1, -1, -1]
      labels: [gyro, left_encoder, picked_up (vertical_accel)]
      weights: eJzt2rEKgkAcgHHHhgYdG3uFegDBubF6BHuExhZfoNGm1sCprck5aIuGtsAIgobeoDjFJZD7Cx559X2DEPw4z/NEhxzHbIOhaueXv11PtfRt9R7+pz37zS7PeuLx9nqeX3yb99u39+dn44nqlOrGL13V/E25aU1Xdf24Zty4pmMfmF3nf1sXHI7nA2fqfdT0fil/VzlTRW7Q6Udr8fnweDwej8fj8fh/9k2Pi8PhcDgcDocz8z1GRL9fEqt2aVv8pmXzsd3HhRe/H/B2eSIiItKXCN+vhdtrXZD/P+koHO+sdd38eBGeN9O6eai6Ced317rsoHoIr+OpdVfheFvh/BbC6x0J16+XH/X34yC8v6Fwv7yE+2+24nuRqKneEcIwVg==
      mean_weights: eJzt2DENgDAUBNAKYEcO+MIMRghOsFA2wtI2IICJtB3eG278ufV+CNSQ8iNOrXsAQDfWcW5dAQB6dB9L3K5kPwLwaXjz3P+6l/0voZoC/kcXNA==
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 0, 1, 2, 3, 4, 5]
      labels: [gyro, left_encoder, picked_up (roll_rate), picked_up (pitch_rate), picked_up (vertical_accel),
        picked_up (vertical_accel), '', '', '', '', '', '']
      weights: eJxjYKADWCDugCrwwZ5YrYxg0uQArcynDqCVffT2B6lgsLuPWmCo+vPDfhLVU9mfpJo30O6ltbnkgsHmHuqB/2DwHu6/g1GM2axrjhLt38KNB4+yiXMfIFY9qeYPLUBq/hkswMSBNPWD1Z+DLZ/S2j2Umw8A0tgr1g==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, 5]
      labels: [picked_up (vertical_accel), '']
      weights: eJxjYBiagBFMfthPmq4P9jRwyiiAg9HwHWngPxi8h+bDD/YHoxizWdccJTFfjjxQuPHgUTZxbgdi1ZMbrgC38Rdu
      mean_weights: eJwDAAAAAAE=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 4]
      labels: [left_encoder, right_motor, picked_up (roll_rate), picked_up (pitch_rate), picked_up (vertical_accel),
        picked_up (vertical_accel), '']
      weights: eJzt2T9Lw0AcxvFGUbGjf/ANdBCcahexg3MXN3dByOLiIL4HHRRSwbTg6qAuVRxEoYsOglLBqZNCQRA6uAtWckedDL/nMAeX5PkOWfqhvV7TyzUtFFiS1Uu1oFS7WKH/u8Cx8dDT5zl0fujo8uhYss1UW9PV1uXvvN+feltr53uxn0Pe/Kxj48mbn3JsPK75rHZb9Pyrs+d23OPDeRq6uHmio8uSM10PmZ2+B1Gv8LzT09PjXvdm2TPGGLOb7XWcnp7enmeMMcay2Ze+PxH7f8N/PXMh7pNYOppTR/n8K6rjp+gmE3YToBsH3RjoRkE3ArqCkUvvelBvRF3D16t9Q39g6HcN/UbT7njS7k+0h8/PkD5VnpkVgPOr17kH0S1Uol5Et62erwteP+XryZJ63Z7oNv2od9Edq/F9iK7zGNUXnaeO8vXzCXy+Bjg+H3y/FXD+BuD/0yH4+ZbB8yUEzz+uF4zlt/mm2fefPl2eMZcLD7Hfo+tHaj8juuVFtT8S3Z3a+HRFtwrej++r1+2Jrqz3l6Lb0ftV0d3o/W/7B3nMhgo=
      mean_weights: eJxjYBgFAwl25N7elnv7mz297d3NxZi2dfUFuts7UsG//yCw3gbGv94590bn3B8DFv5g5/xXdhgo+0fBYAAqDgPtglEwNMFfcPkhfABVVMRhINwyHMEncPi+308t8yDl/fvR+n6Ygkgw+YHu8QsAg7IzEA==
    - length: 62
      tracked: []
      targets: [-1, -1, -1]
      labels: [left_encoder, right_motor, picked_up (vertical_accel)]
      weights: eJzt1zFqAlEQgGHRXrMa03mIGFPnFlZp9QqSSwSEgESrFHZeQBBShkA6q1QpREEQcoSEXdkUCy9vBt/DEf+/Ez4mo2+zrqVS3KpJ2vBO6hP8Uf0FPqg/9fO1tj8ej8e7snb/t+atnRc+TDXhXBwOh8PhcDiczMUuWyN5+duj89adrloD516xfV3pG8a8dv/Y/hIf1DeN+Stj+2i99vPX/j/GPt/Y863d307dW7s/x/6+s7Z/gscf4IvX2+2R5xcrP8we79eLV98+uXPtg8PhcDgcDmfNVTyuXpjneo7Szstfa5/LiOj8Gj2nzZ2/xw71k8jz8f833nvx98BI6bXz8WE9ERER+ZM+3+zdu9e1b9KWwnmfXveT9SX8uyuv6/XTNsL9tl73kbUTvo/vYPPGwv2k71f6+UnPQ3q+18Lr5Ul4/fG8SBSuX7IjpAs=
      mean_weights: eJzt16ERgDAQBMBEUBfUQQu0Rg8MRaQOOiDAxEX/ELNr3v2cOHMpAQC9u36ueXQOiHCueZv2os8A8MrtLENDAASobbcewf/sBvjBAwYBGYU=
  left_motor:
    terms:
      slope_low:
      - [0.0, 0.0, 0.0, 0.0, 0.0, -0.0, -0.08]
      - [0.0, 0.0, 0.0, 0.0, 0.0, -0.0, -0.0]
      slope_high:
      - [0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.08]
      value_low: [-0.211, -0.211]
      value_high: [0.211, 0.211]
    observer:
      L:
      - [2.4775121035850875e-06, 3.1067429269916103e-09, 4.1947294875510053e-07, 0.0, 0.0, 5.036818019724912e-31]
      - [3.1067431264913638e-09, 0.9999999959050517, 5.260093806469654e-10, 0.0, 0.0, -5.0368179782050165e-31]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [7.485328057868991e-11, -7.485328050471122e-11, 1.2673571314909057e-11, 0.0, 0.0, 9.57552880886348e-22]
      - [3.010339760460796e-22, -3.010339757485629e-22, 5.0968715521023694e-23, 0.0, 0.0, 0.9990292456800577]
      P:
      - [34745.04718286416, -9.580612852044067e-05, 0.0, -0.026867693435868957, 7.898143326076561e-25]
      - [-9.580612852044067e-05, 34745.04717631396, 0.0, 0.026867693444681928, -7.898143297561922e-25]
      - [0.0, 0.0, 9.882990006552904e+19, 0.0, 0.0]
      - [-0.026867693435868957, 0.026867693444681928, 0.0, 46307710.50300344, -1.2980672774953093e-15]
      - [7.898143326076561e-25, -7.898143297561922e-25, 0.0, -1.2980672774953093e-15, 0.0010986536796881161]
      decay: 0.0010000000000000009
      weights: [6.243125687431264e-06, 6.249299088942176e-06, 6.243125687431258e-06, 6.2751202601844114e-06,
        6.243125687431258e-06, 6.243125687431258e-06, 6.243125687431258e-06, 6.243125687431258e-06, 6.243125687431258e-06,
        6.243125687431258e-06, 0.0055592075344852035, 0.005559207528562047, 6.258616194871549e-06, 6.243125687431258e-06,
        6.243125687431258e-06, 0.9878003706445344]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, 0, 1, 3, 4]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), '', '', '', '']
      weights: eJxjYMAHPtjjlSZaH7XMwQEWiDtA6QOU2YdpPwC/ggmJ
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, 2, 3, 5]
      labels: [gyro, right_motor, picked_up (vertical_accel), picked_up (vertical_accel), '', '', '']
      weights: eJxjYKADWCDuAKUPQAQ+2BOrlRFMmhwgzULizacuoJW9A+af/SSqp7I7STVvoN1La3MHOyA1/AcLMHEgTT29/Tlw6RQA8DoWag==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1]
      labels: [picked_up (vertical_accel)]
      weights: eJxjYBjK4MN+EtXb08YdowACBn/4AgDUVwQO
      mean_weights: eJwDAAAAAAE=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 4]
      labels: [left_encoder, right_motor, picked_up (roll_rate), picked_up (pitch_rate), picked_up (vertical_accel),
        picked_up (vertical_accel), '']
      weights: eJzt2rtKA0EYhuHFI9pYrMHKzkILi1UEMUIgnRZegQELUbwBC69AsAsady2t4yFaiWKaNBGxEYSAohAQhIAiWBk87IyW8n+jWdzNfi9h0zzkMJlMZpNYFmtk2YGpz8tB6uu6eL0/veKWVlP09PTh982anblxT18uiqiTxomOrpncd/+9Poz3r832JDInQfmwlEgW7GThEB5nevq/+F5Db9OHuvTzlTc0vD2JOnSd/Mmh40NHF0fHgu3t3e8Wfh3o6elxr7sL2DPGGAu2oNdxenr64DxjjDHWnL3q7yfE/2P81rMwxH0Si0Z96ijPv251fBJdV4NdJ+g6QNcOulbQtYDOMnLRXQ/ynt8R/Hm1Y+j3DP2uoV8y9NmYeVd7eH569JHyzKw8OL7alUWXHvW7FJ1e1yqia1NH+fNkTN1vVXSLC373otPz7kF0Z+d+NdHV1XnQo+jK4O3lwMc3Dz5fBxy/Ovj7dA58fR1wvmyA8y/H9YKx2Da4Zfb+p4+WZyzMuevY+ejcptrPiG5iRO2PRFdSJ7YV0c2A38fX1P1WRefo/aXolvV+VXTHev9b/ACYOdxp
      mean_weights: eJxjYCAPCMXenbHv6zl7MrWPglEwosH1zrk3Ouf+GLD88x8MlB0Gyv5RMBiAisNAu2AUDE3wF1x+CB9AFRVxGAi3DEfwDRy+7/dT19QPo+21YQoiwST94xcAqD4iDQ==
    - length: 62
      tracked: []
      targets: [-1, -1, -1]
      labels: [left_encoder, right_motor, picked_up (vertical_accel)]
      weights: eJzt1rFOwlAUgOGODg6gMMDmM/gATbrKyupY30BHF3gIWNSRSBzcDCadSboYJjcTjAkJgxMbgbTYxeWcJr14rvz/UJYvt7e3t7RB4LZeLTo6692HP7/JxdtTd315HeJt+77n3tp64v/Ws3/weDwe75P/3V2//fi6miRaJ42Pw+FwOBwOd+iuqOx3WVXV8x7U58X75U9K+lNj868Z867Xv+HYN/Fe+bL3t+zze2j7zfV6Wvs/tPY+wuP/k696XNx+nPa7zPp14HAuHM8HDofzxRERFY0HWS+JFT8yNh/f/WDn1e8FvF+eiIiI5MbK9+vOTUUXnWfNlOO9i+44P34ozzsX3U2c9aWc30J08zRrqbyOb9F9Ksd7Vs7vVnm9HeX6tfKjfD9S5f2Nlftlo9x/V0O+F4mqaguxfaOm
      mean_weights: eJzt2KERgDAQBMDEQznR0AMN0RlNUEJ8sCiYCS1kEsGuuHc3pz8Eekh52+f7XEbvAAAAgD+L31mHjgBoYKp5Ha36nqr4X0IHL2vNDSo=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 0, 1, 2, 3, 4, 5]
      labels: [gyro, right_motor, picked_up (roll_rate), picked_up (pitch_rate), picked_up (vertical_accel),
        picked_up (vertical_accel), '', '', '', '', '', '']
      weights: eJxjYKADWCDuAKUPQAQ+2BOrlRFMmhwgzULizacuoJW9A+UfQmCwuovaYKj688N+EtVT2Z+kmjfQ7qW1ueSCweYeWoGR4k9aAVLzz2ABJg6kqR+s/hyq6XfgylEAaZocVQ==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1]
      labels: [picked_up (vertical_accel)]
      weights: eJxjYBiagBFMfthPmq4P9jRwyiiAg8EfvgDWjwQP
      mean_weights: eJwDAAAAAAE=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 4]
      labels: [left_encoder, right_motor, picked_up (roll_rate), picked_up (pitch_rate), picked_up (vertical_accel),
        picked_up (vertical_accel), '']
      weights: eJzt2r1KA0EYheFVUdE2hTdgIVjFNKJFai28A0EQ0tiKhVdgGoUoOAnYWvtTieA2aQR/CquAEiEgCClsUgnG7Ddaf2ckIzu75yVsmodkM9nMTjaJIjbMarMrg9tF+ec+fj5b3TXNvTI9PX36fVYrrL+Ym95DjDptnOjosuR+y+v88N8Vls8Ht0t4nOnp6dPj8xY6PnR0eXTMb1/9pDb8PtDT0+Pe9urZM8YY85vveZyent6fZ4wxxrLZp70+of4f46+epSGuk1gYzchWP/6mZfuhuqkhu0nQTYBuHHRjoBsFXeTkwp0PDutJV/D5at/RHzj6qqPfbPjdn9D9qfXw8Wnog/LMrRo4vnaeu1XdfCnpSXXb8ngt8Pypn08W5Xk7qtuqJL2p7kT27111j3dJXdWNyFY/f96Dj1cH968Cvt4SOH598PdpA76/RfB4MeDxx/mCsfw213D7/NOH5RlLc+YI+z66cSzrGdUtLcj6SHVNWfi0VLcGXo/vyvN2VFe060vV7dj1ququ7fo3/gaAHMPa
      mean_weights: eJxjYCAPCMXenbHv6zl7MrWPglEwosH1zrk3Ouf+GLD88x8MlB0Gyv5RMBiAisNAu2AUDE3wF1x+CB9AFRVxGAi3DEfwCRy+7/dTyzxIef9+tL02TEEkmPxA9/gFAI8dKAI=
    - length: 62
      tracked: []
      targets: [-1, -1, -1]
      labels: [left_encoder, right_motor, picked_up (vertical_accel)]
      weights: eJzt1jEKwjAUgOF6BEVHD2F17y2cXNUr6CUEQSjW2a0XcOoogpuTk0NREASPUGlrFwfzggmG8v9Ll4/X1AYbz7Nbs2gZvK/JYD/cpt1pgMfj8Xg8Ho/Hu+j9P6/ns8Y8XoyucSJ1qvk4HA6Hw+FwrrhspjdPdU6T3rdK91xmqup8iMfj8b/6tqbv4GvtdfdDy7K3vZ9d8679P+DxdfKm5+JwOBwOh8PhZI6IqCpc5+0SW35jeT7+e1Hpxd+FUNPrzseb9URERKROer4p3UHp/H7eSTjvrHRZ0UV431TpxpO8m3B9d6U7Fj2Ez/E0Ni8Srk/6vNLfT/o+pO+3J9wvK+H+47xIZK4XtAewXQ==
      mean_weights: eJxjYBgF9AAHohizWdcctR9od4yCUTAKRsEoGAWjYBSMglEwCkbBKBgFIxHMuVJbmeO6wAbC+zDaPx8Fo2AUDHnwHwze76eyeaPl4ygYBXQAAFq2Fy4=
  right_motor:
    terms:
      slope_low:
      - [0.0, 0.0, 0.0, 0.0, 0.0, -0.0, -0.08]
      - [0.0, 0.0, 0.0, 0.0, 0.0, -0.0, -0.0]
      slope_high:
      - [0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.08]
      value_low: [-0.211, -0.211]
      value_high: [0.211, 0.211]
    observer:
      L:
      - [0.9999999959050518, 3.106742860193259e-09, -5.260093731543558e-10, 0.0, 0.0, -5.076737001717422e-31]
      - [3.1067429274063123e-09, 2.477512103584673e-06, -4.1947294875503033e-07, 0.0, 0.0, 5.076737116552769e-31]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [7.485328050449403e-11, -7.485328057847273e-11, 1.2673571314872284e-11, 0.0, 0.0, -9.651419272592316e-22]
      - [-3.0341980826916875e-22, 3.0341980856904347e-22, -5.137266600110219e-23, 0.0, 0.0, 0.9990292456800575]
      P:
      - [34745.04717631376, -9.580612870961015e-05, 0.0, -0.02686769352276451, -7.96073967586782e-25]
      - [-9.580612870961015e-05, 34745.04718286409, 0.0, 0.02686769343594287, 7.960739735812293e-25]
      - [0.0, 0.0, 9.882990006240495e+19, 0.0, 0.0]
      - [-0.02686769352276451, 0.02686769343594287, 0.0, 46307710.50153976, 1.3083553238742114e-15]
      - [-7.96073967586782e-25, 7.960739735812293e-25, 0.0, 1.3083553238742114e-15, 0.0010986536796881144]
      decay: 0.0010000000000000009
      weights: [6.249299089882784e-06, 6.2431256874312635e-06, 6.243125687431257e-06, 6.275120260184418e-06,
        6.243125687431257e-06, 6.243125687431257e-06, 6.243125687431257e-06, 6.243125687431257e-06, 6.243125687431257e-06,
        6.243125687431257e-06, 0.005559207528562018, 0.005559207534485192, 6.258616195804916e-06, 6.243125687431257e-06,
        6.243125687431257e-06, 0.9878003706445326]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, 0, 1, 3, 4]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), '', '', '', '']
      weights: eJxjYMAHPtjjlSZaH7XMwQEWiDtA6QOU2YdpPwC/ggmJ
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, 2, 3, 5]
      labels: [gyro, left_motor, picked_up (vertical_accel), picked_up (vertical_accel), '', '', '']
      weights: eJxjYKADWCDuAKUPQAQ+2BOrlRFMmhwgzULizacOoJV99PYHhv37SVRPZfeSat5Au5fW5g52QGr4DxZg4kCa+oHyJ/3TKwDwOhZq
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1]
      labels: [picked_up (vertical_accel)]
      weights: eJxjYBjK4MN+EtXb08YdowACBn/4AgDUVwQO
      mean_weights: eJwDAAAAAAE=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 4]
      labels: [left_encoder, left_motor, picked_up (roll_rate), picked_up (pitch_rate), picked_up (vertical_accel),
        picked_up (vertical_accel), '']
      weights: eJzt2j1LQlEcx/FLj9TSYNbU1lBDg0WLBkJNNfQKEhqi6A009AqCNim7t7HZHqwpklxcjGgJAqEoEIJAKIKmpId7Ti0t/98pb3rv/X2R6/LBh+PxeK5qWayepQenPy+Hya/rwvXBzKpdXEvS09M3vw9qkdSNffpyUUCdNE50dEFy3zV6fYgPrM/1RFMTXvlG15fIRRK5I3h86en/4qOGvpfeF009XznDIzt51KHr5E+Hjg8dXRgd+5/e3t1u4deDnp4e97o7jz1jjDFv83odp6en984zxhhjwexVfz8h/h/jt541Q9wnMX/Ur47y/OtWxyfRddXZdYKuA3TtoGsFXQvoLCPn3/Ug67gdw59Xu4Z+39DvGfplQ58Ombe1h+enQ+8rz8zKguOrXUl0k2Nul6LT61pZdG3qKH+ejKv7rYhuadHtXnR63j2I7uzcrSq6mjoPehRdCby9DPj4FsDnGwPHrwb+Pp0BX98YOF82wfmX4XrBWGgb2jZ7/9P7yzPWzNkb2Pno/Jbaz4guPqr2R6IrqhPbsuhmwe/jq+p+K6KL6f2l6Fb0flV0J3r/W/gA+rLbmw==
      mean_weights: eJxjYCAPCMXenbHv6zl7MrWPglEwLMCNzrlA9GPI5YP/YKDsMNDuGAUDCVQcBtoFo2Bogr/g8kP4AKqoiMNAuGU4gm/g8H2/n7qmfhhy9dQoIA5Egkn6xy8A1D0iDg==
    - length: 62
      tracked: []
      targets: [-1, -1, -1]
      labels: [left_encoder, left_motor, picked_up (vertical_accel)]
      weights: eJzt1qFOw0AYwPHiEeuYQfASMN8EjZ5Ct48AKN5gCbI4BILkFG6qciGpQ82RFEhIELxBl7Zgar7vQq+7y/5/0ZlfrnfXdm0UuS1uu0t+f4v5evFYnWQJHo/H4/F4PH4Yf+rZfPbND73//Q5uzPLywxRaJ42Pw+FwOBxufFdf240nfV/4vl7f9+8v2++y/zZpvwcf1OfDh+VjSz/1bP6he9v9P3LsZ/igvO31tX1+9+1+c71e3/5/8Hi8Oz/0uLhxXOz5/HC4XTqeDxwOF4ojIupn8qZV4Yt/8mw+ofu88+r3Az4sT0RERHJG+X7t3Ivozs+aXpXjbUR32B7flOetRHeVNn0q5/cluqps+lau40d078rxnpXzu1Wu90K5f8ftUb4epfL6psr7pVbef9k934tEQ7UFp7upHQ==
      mean_weights: eJzt2LERgCAQBEAIzOgJ67AFW7MHTKhHO9AZbMEBgt3gPru5+EOgh3OL+3LUPHoHAAAAc4vfWYeOAGB6qeVd/up7msv/Ejp4AbGYDGA=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 0, 1, 2, 3, 4, 5]
      labels: [gyro, left_motor, picked_up (roll_rate), picked_up (pitch_rate), picked_up (vertical_accel),
        picked_up (vertical_accel), '', '', '', '', '', '']
      weights: eJxjYKADWCDuAKUPQAQ+2BOrlRFMmhwgzULizacOoJV99PYHqWCwu49aYKj688N+EtVT2Z+kmjfQ7qW1ueSCweYeWoGR4k9aAVLzz2ABJg6kqR+s/hzq6Zf+5SkAaZocVQ==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1]
      labels: [picked_up (vertical_accel)]
      weights: eJxjYBiagBFMfthPmq4P9jRwyiiAg8EfvgDWjwQP
      mean_weights: eJwDAAAAAAE=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 4]
      labels: [left_encoder, left_motor, picked_up (roll_rate), picked_up (pitch_rate), picked_up (vertical_accel),
        picked_up (vertical_accel), '']
      weights: eJzt2j9Lw0AcxvGoqOhawTfgIDjVLmKHzjr4DgRB6OIqDr4CXRSq4LXg6mx1EsEsXQT/DE4FRaEgCB1cnASr9zudf89JU3LJ86Wky4c2vaaXa9ooYv2sNrP0czur/N7Hj6fL26a1U6Gnp0+/z2qF1Sdz9XEXo04bJzq6LLm/8jo/DKqpcrNQbp7D40tPT58en7fQ8aGjy6Njg+mrZ3uG3w96enrcu14S9owxxpIt6Xmcnp4+Oc8YY4xls093fUL9P8Z/PUtDXCexMJqWrX78Tcr2XXUTfXbjoBsD3SjoRkA3DLrIy4U7HxzUbRfw+WrP0+97+l1Pv95Idn9C9yfOw8enoQ/KM79q4Pi6ee5adXMl24PqNuXx2uD5Uz+fLMjzdlS3UbW9qu5Y9u9Ndfc3tq7qhmSrnz9vwcerg/tXBV9vCRy/Hvj7tAHf3yJ4vBjw+ON8wVh+m234ff7pw/KMpTlziH0fXTuS9YzqFudlfaS6lix82qpbAa/Hd+V5O6oruvWl6rbcelV1l279G38D5zHEAg==
      mean_weights: eJxjYCAPCMXenbHv6zl7MrWPglEwLMCNzrlA9GPI5YP/YKDsMNDuGAUDCVQcBtoFo2Bogr/g8kP4AKqoiMNAuGU4gk/g8H2/n1rmQcr790OunhoFxIFIMPmB7vELALscKAM=
    - length: 62
      tracked: []
      targets: [-1, -1, -1]
      labels: [left_encoder, left_motor, picked_up (vertical_accel)]
      weights: eJzt1qEKwlAYhuFF46w2L0G9gIHVbLXpJXgF8wIEYTiDdsEuCsuCRUwmgyAIgs0myjYtBs833WDg+5aVh39n24Edy8o2164Xyu7EeV6DxmbWvLW6Dh6Px+PxeDwejzc37pWmy+siUJ1pPg6Hw+FwONy/u1dJz2W/Vozqy/fD4/F4PF7JztjnbT34dH3e9jMe/03qXBwOh8PhcDic5oiI3vOGYfMgKz/KeD7+c37s5f+Dl9AnnY9P1xMREZE59XwTu5XRVWthW3HezujuUXvxvgeja3fCjuL6Tka3jjqLz3FJbZ4vrk99XvX9qd9D/b4Vcb8MxP3HeZEovR6bP6sg
      mean_weights: eJxjYBgF9ACmT4IbeH9esR9od4yCUTAKRsEoGAWjYBSMglEwCkbBKBicYM6V2soc1wU2EN6H0f7jKBgFo2AUjAK84D8YvN9PZfNG659RMAroAAB9dBf4
  both_motors:
    terms:
      slope_low:
      - [0.0, 0.0, 0.0, 0.0, 0.0, -0.0, -0.08]
      - [0.0, 0.0, 0.0, 0.0, 0.0, -0.0, -0.0]
      slope_high:
      - [0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.08]
      value_low: [-0.211, -0.211]
      value_high: [0.211, 0.211]
    observer:
      L:
      - [2.4778204883094012e-06, -2.477820488309969e-06, 4.195251620418996e-07, 0.0, 0.0, 1.7718319762328775e-34]
      - [-2.477820488309402e-06, 2.47782048830997e-06, -4.1952516204189973e-07, 0.0, 0.0, -1.771831976232522e-34]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [6.662724019031267e-20, -6.662724019032793e-20, 1.1280802571907378e-20, 0.0, 0.0, 3.7478922734715303e-25]
      - [5.608744734788919e-27, -5.608744734790205e-27, 9.496287381655375e-28, 0.0, 0.0, 0.999000000175615]
      P:
      - [34742.68025475197, -9.70086663048299e-05, 0.0, -9.743791249116842e-06, 5.480530803516841e-37]
      - [-9.70086663048299e-05, 34742.68025475193, 0.0, 9.743791249118136e-06, -5.480526525592622e-37]
      - [0.0, 0.0, 9.882362385550359e+19, 0.0, 0.0]
      - [-9.743791249116842e-06, 9.743791249118136e-06, 0.0, 123467795922718.0, 6.185093794376087e-23]
      - [5.480530803516841e-37, -5.480526525592622e-37, 0.0, 6.185093794376087e-23, 0.0010986554711433344]
      decay: 0.0010000000000000009
      weights: [6.2431256879438955e-06, 6.243125687552646e-06, 6.243125687431256e-06, 6.276085137483415e-06,
        6.243125687431256e-06, 6.243125687431256e-06, 6.243125687431256e-06, 6.243125687431256e-06, 6.243125687431256e-06,
        6.243125687431256e-06, 0.005558828825794807, 0.0055588288257948084, 6.257046897352751e-06, 6.243125687431256e-06,
        6.243125687431256e-06, 0.9878011348338132]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, 0, 1, 3, 4]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), '', '', '', '']
      weights: eJxjYMAHPtjjlSZaH7XMwQEWiDtA6QOU2YdpPwC/ggmJ
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, 2, 3, 5, 6]
      labels: [gyro, picked_up (vertical_accel), picked_up (vertical_accel), '', '', '', '']
      weights: eJxjYKADWCDuAKUPQAQ+2BOrlRFMmhwgzULizacMfNhPonoqu4tU8wbavbQ2d7ADUsN/sAATB9LU09ufIyWd0t+fABXnFmo=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1]
      labels: [picked_up (vertical_accel)]
      weights: eJxjYBiagAlMfthPmq4P9jRwyiiAg8EfvgDYxwQQ
      mean_weights: eJwDAAAAAAE=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, 4]
      labels: [left_encoder, picked_up (roll_rate), picked_up (pitch_rate), picked_up (vertical_accel),
        picked_up (vertical_accel), '']
      weights: eJzt2TFLw0AYxvGgqOjq4OrgIIiDOhQ62FkHv4Hi5OjoUJDSzcFBpGBSxM8gbiIYhC6idHESFIWCIHSoUCeh6r2n8/uc9DCXPn9KuvxImkuaXNMoYv3scGbl+3VW+nlPH05Xy3Fjr0RPT599n9cm1x/jy/dmijptnOjo8uR+G9Trw3/X+zQ9weNOT0+Pe9uzZ88YY8xvvq/j9PT0/jxjjDGWzz7s8wn1/4a/epaFOE9iYTQlS/38m5BlR3XjfXZjoBsF3QjohkE3BLrIyYV7PagmpnP4frXr2ReP3XzBcf2u+xu6v7EePj9r9EF55lYVHN+KuGvVTS+Z7lQ3Xzfru1fdsiz1+8m2bLelupMt04vqmrK/r6rr3ZraqrPzFP3+2QXXdwV+vgNwfzfA8ZuTpX483hLs+O6D50sCnn8JrxeMDWyzdbfvP31YnrEsF9ew36ObRzKfUV1xUeZHqmvEMt9S3Rr4PL4t222pbsHOL1W3Y+erqruw89/0C4VQSZg=
      mean_weights: eJxjYCAPCMXenbHv6zl7MrWPgiEO/oOBssNAu2MUDCRQcRhoF4yCoQn+gssP4QOooiIOA+GW4QgegcP3/X5qmfcTYt5ofT9MQSSY/ED3+AUApJwiug==
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [left_encoder, picked_up (vertical_accel)]
      weights: eJzt170JwkAYh/FkBAdwCU2fLayszQq6hGBn0ttlAauUImhlZScEBcHCDZRctLF5/4FETnyeQpsf55sPuDMIuq3nWsSv7yLajFZlP4nxeDwej8fj8fhv+IFn81j+s3CWz8fnvFCdtT4Oh8PhcDhc1+4xbbaedV5re753Tc9lRPR/pa61+X/MV7/0bB7ffFZ7eR/A/5YnIiIiu1TcX2u3Nd3QdRDXO4r7+kn83dJ0yaTqIs53Nd1+V3UTr+Pe2nrqfOr1qvcvdJ/288jE5xuJ70smvn+cF4na6wnR0A0V
      mean_weights: eJzt1zEVABAARVEGufRQQTUdWPQRwaCCw3JvgHf++kPghVFiTW3m3zsAAIDbVr9ViqfnN8ADG+/2Bhs=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, 0, 1, 2, 3, 4, 5, 6]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate), picked_up (vertical_accel), picked_up
          (vertical_accel), '', '', '', '', '', '', '']
      weights: eJxjYKADWCDuAKUPQAQ+2BOrlRFMmhwgzULizactGCzuoDUYqv78sJ9E9VT2J6nmDbR7aW0uuWCwuYdWYKT4k1aA1PwzWICJA2nqB6s/h2r6HS1HaWUuAGFNHFU=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1]
      labels: [picked_up (vertical_accel)]
      weights: eJxjYBjK4MN+EtXb08YdowACBn/4AgDUVwQO
      mean_weights: eJwDAAAAAAE=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, 4]
      labels: [left_encoder, picked_up (roll_rate), picked_up (pitch_rate), picked_up (vertical_accel),
        picked_up (vertical_accel), '']
      weights: eJzt2bFKw1AYhuGgqNjVwRtw0FG7dengpEM3FUHByUtw6AVI51Iw0RtwFDeRmqUgBXHRpaBUKAiVDi6dBDXn/Dp//5EEc9LvpaTLQ5KmJ8lpGgQszZpLG8nrsvrzHj9dbNbDTqNKT0+ff1/UFvafw5vxfax16DjR0RXJ/Tap14f/7vPL1Fcfd3p6er2XXjL2jDHGsi3r6zg9PX12njHGGCtmH/J8Av7f8FfP8hDnScyPFu0Sj7+SXb5DN5+ym1O6WaWbUbpppZtSusDJ+Xs92A2jpCv1/crV7zn628jNnzv6bcf98d1viVePz3ZE75Nnbu0ozwdxXejW18pJD9CtnJn19aDr2iW+nzyazZYH0PUPTa/QvdlxN4RufGcapXb/1K6vrdy/Y+XnrSmPn3a+JfuHv1/ZLh4vsj48/ni9YGxyWz51O//p/fKM5bmwpfs9enBi5zPQVWQ+DV3Hzs970NWUz+NHdrsD6FZlfgndkcxXobuW+W/8DR1NSt8=
      mean_weights: eJxjYCAPCMXenbHv6zl7MrWPgiEO/oOBssNAu2MUDCRQcRhoF4yCoQn+gssP4QOooiIOA+GW4Qiy/4HC9/1+apknDiY/jNb3wxREgkn6xy8AuEccZg==
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [left_encoder, picked_up (vertical_accel)]
      weights: eJzt168KwlAYh+HZjGab1zDNA6vZatQ72BXMi5hFu2AXhWVBg5jWBEEQDCabIOeo+fcNZhh737CVh7OzP3DOguC/Ja1+s5Msou85GxxXw9cojvB4PB6Px+PxeLxuPm0vt89NZnVqfBwOh8PhcLi6u19F92VEVL9mqWst/8fwlfbmdQBfLU9EREQ66/r6cTvpeqHrZBwvl67hj2fp/GXDi3STsesqnZ9eepPusHfdjfuTR2njWednvV/r87O+D+v77Rb6XvT3x36RqLzeyZEIMA==
      mean_weights: eJxjYBgF9ACmT4IbeH9esR9od4yCUTAKRsEoGAWjYBSMglEwCqgHGMHkh/1UNm+03zAKRgEdAABLoQbm
  wheel_slip:
    terms:
      slope_low:
      - [0.0, 0.0, 0.0, 0.0, 0.0, -0.0, -0.08]
      - [0.0, 0.0, 0.0, 0.0, 0.0, -0.0, -0.0]
      slope_high:
      - [0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.08]
      value_low: [-0.211, -0.211]
      value_high: [0.211, 0.211]
    observer:
      L:
      - [0.9999999959050522, 3.106742493954887e-09, -5.260093116658448e-10, 0.0, 0.0, -4.62945808391736e-33]
      - [3.106742210677259e-09, 0.9999999959050525, 5.260092637032565e-10, 0.0, 0.0, 4.6294576553517114e-33]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [7.485328048466364e-11, -7.485328048466368e-11, 1.2673571311514765e-11, 0.0, 0.0, -8.801095302713015e-24]
      - [-2.766874564047775e-24, 2.7668745640477754e-24, -4.6846553511653165e-25, 0.0, 0.0, 0.9990292456800506]
      P:
      - [34745.046962060915, -9.580613300717019e-05, 0.0, -0.026867693851919658, -7.259373215275209e-27]
      - [-9.580613300717019e-05, 34745.046962060915, 0.0, 0.026867694203522228, 7.25937299792519e-27]
      - [0.0, 0.0, 9.88298994529767e+19, 0.0, 0.0]
      - [-0.026867693851919658, 0.026867694203522228, 0.0, 46307710.21632248, 1.1928567085273256e-17]
      - [-7.259373215275209e-27, 7.25937299792519e-27, 0.0, 1.1928567085273256e-17, 0.001098653672904769]
      decay: 0.0010000000000000009
      weights: [6.249299087990246e-06, 6.2492990889309855e-06, 6.243125687431258e-06, 6.275120259987114e-06,
        6.243125687431258e-06, 6.243125687431258e-06, 6.243125687431258e-06, 6.243125687431258e-06, 6.243125687431258e-06,
        6.243125687431258e-06, 0.005559207494281558, 0.005559207494281561, 6.258616191973172e-06, 6.243125687431258e-06,
        6.243125687431258e-06, 0.9878003645456211]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, 0, 1, 3, 4]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), '', '', '', '']
      weights: eJxjYMAHPtjjlSZaH7XMwQEWiDtA6QOU2YdpPwC/ggmJ
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, 2, 3]
      labels: [gyro, left_motor, right_motor, picked_up (vertical_accel), picked_up (vertical_accel),
        '', '']
      weights: eJxjYKADWCDuAKUPQAQ+2BOrlRFMmhwgzULizacOoJV99PYHITDc/PlhP4nqqexOUs0baPfS2tzBDkgN/8ECTBxIU4/wJwDKnBZq
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1]
      labels: [picked_up (vertical_accel)]
      weights: eJxjYBjK4MN+EtXb08YdowACBn/4AgDUVwQO
      mean_weights: eJwDAAAAAAE=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, 4]
      labels: [left_encoder, left_motor, right_motor, picked_up (roll_rate), picked_up (pitch_rate),
        picked_up (vertical_accel), picked_up (vertical_accel), '']
      weights: eJzt2TFLAzEYxvFTUdH1BL+Ag5NSu9mhsw5+A8FBuro59BM4i2DaVdyKtjqJ4C1dBHVxKigKBUHo4CIOgtUkOr9PoJHc5flTrsuPa5tL79JrkrBRtr+w9vM4q/4+Zw/t9brq7lXp6enD90Ut3XxUV+93GeqkcaKjK5L7K9bzw381V+mklc45PL709PTh+NhCx4eOLkbH/JQ6jj89PX04PrbQ8aGji9Exv30NdU/wcaCnp8e97dmzZ4wx5jff53F6enp/njHGGCtmn/b+RObLsxDiOonlo3mzleffrNm+iW5mxG4adFOgmwTdBOjGQZc4ufyeD1oN3QV8vTpx9KeOvu3odxz9cWT+yHp4fir6XHnmVgscX+uuRbdU1t2Lrmn21xPdB/h/6LJ53b7otmu6F9HZefcqutsb3UB0Y2YrXz/R/TXA91cDP28ZHL8heDwUeHxL4HxR4Pzj+YKxeFtsun3/6fPlGQs5dYD9Ht06NOsZ0a2umPWR6Lpm4dMT3QZ4P35gXrcvupJdX4pu165XRXdp17/ZN2vtQLs=
      mean_weights: eJxjYCAPCMXenbHv6zl7MrWPglEwLMCNzrlA9GM0H4wwcH2A4/0/GCg7DJT9o2AwABWHgXbBKBia4C+4/BA+gCoq4jAQbhmOgB1MfthPLfP+gePr/Wg7Y5iCSDD5ge7xCwDqLydP
    - length: 62
      tracked: []
      targets: [-1, -1, -1, -1]
      labels: [left_encoder, left_motor, right_motor, picked_up (vertical_accel)]
      weights: eJzt2C1LBEEYwPGzCZZb34JNuGS1CgdGk0Gr0Wb1E9w2v4AGX7JgMYnCBpMgiJgEQUE4EC6YbKLM6LWD5xmccZ+5/f/DXvkx+3K7N3vTaqWt116dXOwdd38/q7X7s83Prd0uHo/H4/F4PB6PlzssF06vPi4rrZPGx+FwOBwOh2u6Gxb6XvbX2oXrRL0/fFxfJPbTgX7GmJ/FZ+Wt3T+p/Zwxb+36NM1bm19Cfej55j6/WLv++Lx87HFxoysiO+vni8PV6XiOcDhcLu6/0v4u4tN4a/83Q9fHrK0XzeNr9dbuh9Trw027nqzf4i370Oc39fyOH28fe1zc6LTvydbPA4fLwfG84XC4XBwR0bC9fddFhR9PP/jx6nkh1Jf4Wj0RERHJLR3o5tcnPw/fiG592fUgunM/3qPopvz2RXQrfr+votvZdvVFd+SP7010d7eugegm/PZddNfK8Url8W0oz7ejvH79L9ez8vjk77ejvF9K5f3H+yJRvL4BhWs+mw==
      mean_weights: eJzt2bEJgDAUBNA4gONY6w4u5GZZwhHEUmurSMgKIRF5r/ndceXBD4EWpmPdxmefe/cAAADg24Zylq4lAACozs4D/uJK2R1r5Z0lzx8VGngBBW0TLg==
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, 0, 1, 2, 3, 4]
      labels: [gyro, left_motor, right_motor, picked_up (roll_rate), picked_up (pitch_rate), picked_up
          (vertical_accel), picked_up (vertical_accel), '', '', '', '', '']
      weights: eJxjYKADWCDuAKUPQAQ+2BOrlRFMmhwgzULizacOoJV99PYHITBS/AkDg9Vd1AZD1Z8f9pOonsr+JNW8gXYvrc0lFww299AKjBR/0gqQmn8GCzBxIE39YPUn9dMvAHHnHFU=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1]
      labels: [picked_up (vertical_accel)]
      weights: eJxjYBiagAlMfthPmq4P9jRwyiiAg8EfvgDYxwQQ
      mean_weights: eJwDAAAAAAE=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, 4]
      labels: [left_encoder, left_motor, right_motor, picked_up (roll_rate), picked_up (pitch_rate),
        picked_up (vertical_accel), picked_up (vertical_accel), '']
      weights: eJzt2DFLAmEcx3GpLGppMGsKGhqKcKgGQSUHpxp6BRlNjY0FQYRbUEOE0J1EQ68ga4qkI3CRwiUIgqJACAKHipoCq3ueWvv/n/Lp7tHflziXD6f33NNzjwYCqJ5tDU5+/h0kv16d6/2pZau4loSHh/e/b9RC6Rvr5LXscB01TnBwjeS+83p9iPWvz3SH0wld3ut64/lQPH/IHl94+L/4sKLvgTei1POlPRzZK1AumCotRRNW4bfrJHd84OCa0SE9hRTHH/7nVOez3z4/xscs73Vtct/zb98LueMDB9eMDumt9u52y74P8PDwfC+70+wRQgjpTfc6Dg8Pr88jhBBCjdmb/H3C0eWRH8I+CZlRnzjS869LHB9J11ln18F07UwXZLpWpmthuoCSM3c9yNhuR+zn1YpmH9tR81HF86ter+n+THr2/MzCG+WRWhnm+K4KVyLdwLjbBekiOfd8V6SbEEf6ebIg3rdCut15t3vSlcX1PpCudu5WJZ3cp9DPzxfm+U6Zn2+Teb2zzPEbEUf6fjzZvPu7wZwvNnP+2VgvEGrahnJq///wZnmE/JyV5X0fndsW+xnSxcbE/oh0RUvst0g3zfw9viret0K6Ubm/JN2i3K+S7ljuf50PRCBFUg==
      mean_weights: eJxjYCAPCMXenbHv6zl7MrWPglEwLMCNzrlA9IPsfMDkfLLc3GaGDTXdNApoD65TGO+Ugv9goOwwUPaPgsEAVBwG2gWjYGiCv+DyQ/gAqqiIw0C4ZTiCR+Dwfb+fWub9hJg32t4epiASTH6ge/wCAKOBL+s=
    - length: 62
      tracked: []
      targets: [-1, -1, -1, -1]
      labels: [right_encoder, left_motor, right_motor, picked_up (vertical_accel)]
      weights: eJzt2L8OwUAcwHE2G2WzeQZ2idFuNfIGnoB30A7CLLELSWcJg5hsEolEYjDZJNKWxHa/ix5X/X4Hlk/O9d/1IpMxW7/QyFX6Y//5XW9uZ617u+fj8Xg8Ho/H4/F4daNBebq8LepSpxofh8PhcDgcLu3ule6+7NMKTtBEua9Lq88bHt/R9CU8/q2iZfNJutc9n7rPr+n1wbb1E4/H4//Vxz0uDofD6TrH8vFwOBzOlPtW0nUxrd70fpv/u/D45Hrd59f0+mDb+onH4/H/6uMeF4fD4XSddJ/4q/FwOBzOlCMieuWGzf2k+qFl87HNe5EXvxfwyfJERESkzhW+XyO3Urpq2E443l74Xj8If/eodN1O0Ek4v7PSbdZBF+FxXGMbTzo/6fFKz182/FRfD094fWvC+8UT3n/sF4ni6wEjvVcF
      mean_weights: eJzt2bENgDAMBMBkAMahDjuwEJuxBCMwQNp0FKnprAShu8ad9dXLklNihPXej6Vd5+wcAAAAfFvuY5saAgCAcO484F9q2N+z92MtUfuAdw8lrQfn
  picked_up:
    note: 'its state is undetectable in gravity: an error there does not decay, and no sensor that this
      mode trusts shows it. Add a sensor for it, or declare its range.'
    terms:
      slope_low:
      - [0.0, 0.0, 0.0, 0.0, 0.0, -0.0, -0.08]
      - [0.0, 0.0, 0.0, 0.0, 0.0, -0.0, -0.0]
      slope_high:
      - [0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.08]
      value_low: [-0.211, -0.211]
      value_high: [0.211, 0.211]
    windows:
    - length: 1
      tracked: []
      targets: [0, 1]
      labels: ['', '']
      weights: eJxjYACBD/YMZAHC+gCSpgJf
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, 2, 3, 6, 7]
      labels: [left_encoder, right_encoder, '', '', '', '']
      weights: eJxjYKAH+GA/tMwlF4wUf9IKfNg/0C4gD5g4kKaeVv4cMelk0PgTANGyCu0=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, 5]
      labels: [left_encoder, '']
      weights: eJxjYBiJ4IM9uTo/207+bORcb0NN1wwn8B8M3pMcvjvYbG787zxsQ2z4QtXtIc+Vo4CqYIG4A5Q+ABEgP3+NLGBygDT1pIcrAO4lHqM=
      mean_weights: eJwDAAAAAAE=
    - length: 27
      tracked: []
      targets: [-1, -1]
      labels: [left_encoder, right_motor]
      weights: eJxjYBgF1ASTVDyBaJP9qPpR9aPqh576kQaIDZ9RdaPqRqK6UUAbIGy9EYg2Ex3+o+pH1Y+qHzzqRxogNnxG1Y2qG0nqAPNk6tk=
      mean_weights: eJxjYBgFAwm25d4Gom/2A+2OUUBfcL1z7o3OuT/sAWzgCmQ=
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [left_encoder, right_encoder]
      weights: eJzt1rEJwCAQhlHLlGaETCI4mxnADRw14ABBwlnlffXj58pLaW93rsfVRuF5nud5nud5Pq7VXY7jOI7jOG7PP/a1c9aX7+F5nud5nuf5P/voXY7jOI7jOO7dPaR2r8g=
      mean_weights: eJztzrENABAQAMDf7Aczm1WsQCdRiF4vmrsJLgIAuK1Wep07fz8AAHhh5AGdfQdj
    - length: 3
      tracked: []
      targets: [-1, -1, 0, 1, 2, 3, 6, 7]
      labels: [left_encoder, right_encoder, '', '', '', '', '', '']
      weights: eJxjYKAH+GA/tMwlFwxXfw60/fQCI8WftAIf9g+0C8gDJg6kqaeVP0dK+hs8/gQAhoUNSw==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [5]
      labels: ['']
      weights: eJxjYBgFVAcLxB2g9AGIwAf7AXPLkAImB0hTT3q4AgBFrAXB
      mean_weights: eJwDAAAAAAE=
    - length: 27
      tracked: []
      targets: [-1, -1]
      labels: [left_encoder, right_encoder]
      weights: eJxjYBgF1AQzVTwnqXhush9Vjx1MHGTq16OpP8SyXSuqZ7LNQLlnVP3Aqh9pYBKR4TNc1BGbHqitbrC7b1TdKKAnGGztksGmfrDVi6SqXw5Vn85e5NST0bdnoN0zqp666kcaGOztmuHSThpVN7TUAQDs9vG+
      mean_weights: eJxjYBgFAwm25d4Gom/2A+2OUUBfAIt3AGwkCmM=
    - length: 62
      tracked: []
      targets: [-1, -1, -1]
      labels: [left_encoder, right_encoder, right_encoder]
      weights: eJzt2bENgkAYhmFKSlcgrmFi4gK2TsEIVriCNTvYEgehobHXwpozwVgiV0AC+rztPfnrL7kkmbbTapdmRbnleZ7neZ7neX68Yu9yHMdxHMdx0+wxSZIk6ZdbP9tQ345VnH7Y25Ik6W86H0KT7i+bWPfeVXnvrsq69+ug+9S300LXfTG7bG7/9DzP8zzP8zw/Zz/2XY7jOI7jOO67ewFgB2tE
      mean_weights: eJzt2CEOQGAABWDRJdzk3xxBdRfXcA5FJbmFQNEVm03AzBRJU76vvL328osiAOBtG4q5Xff07x1wSZb96KcqPL3MjzHO6nBn1/y5DQAAAPjm+ZtO2x8azQ==
checksum: sha256-6584a865d9a9fca747fc82d89006a6c263c59aade3617d4624740579316fde8b
