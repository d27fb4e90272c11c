# Written by smis design. Do not edit: change the model and design again.
format: 1
kind: smis_ros gains
objective: radius
model: "# A TurtleBot3 Burger with its stock firmware. docs/turtlebot3.md derives each bound.\nformat:
  1\nname: turtlebot3\nperiod: 0.05\nswitching: true\nwindow: 62  # the 3 s means, and two samples to
  fix the skew states\n\nparameters:\n  track: 0.16\n  top_speed: 0.211  # 61 rpm on wheels of radius
  0.033 m\n  top_turn: top_speed / (track / 2)\n  gyro_scale: 0.945  # Burgers turn 0.89 to 1.0 times
  as fast as their wheels say\n  scale_spread: 0.055\n  skew: 0.03  # seconds by which the gyro may lead
  or trail the encoders\nfree: {gyro_scale: [0.8, 1.1]}  # for smis calibrate\n\nstates:\n  - left  #
  rim speeds in m/s, smoothed as the servos report them\n  - right\n  - skew_angle  # what the gyro has
  turned ahead of the encoders, in rad\n  - skew_rate\n  - gravity  # what this accelerometer reads at
  rest\ninputs: [linear_cmd, angular_cmd]\noutputs: [left_encoder, right_encoder, gyro, roll_rate, pitch_rate,
  vertical_accel]\n\n# Up to 0.3 s until a command acts, and 0.7 s for the ramp, whatever its shape.\ndelays:
  {linear_cmd: [0, 1.0], angular_cmd: [0, 1.0]}\n\nnext:  # the firmware limits each command, and the
  supply voltage each wheel\n  left: sat(sat(linear_cmd, top_speed) - sat(angular_cmd, top_turn) * track
  / 2, top_speed)\n  right: sat(sat(linear_cmd, top_speed) + sat(angular_cmd, top_turn) * track / 2,
  top_speed)\n  skew_angle: 0\n  skew_rate: -skew_angle / period\n  gravity: gravity\nW:  # columns:
  left, right, skew, gravity\n  - [1, 0, 0, 0]\n  - [0, 1, 0, 0]\n  - [0, 0, 1, 0]\n  - [0, 0, 1 / period,
  0]\n  - [0, 0, 0, 1]\nmeasure:\n  left_encoder: left\n  right_encoder: right\n  gyro: gyro_scale *
  (right - left) / track + skew_rate\n  roll_rate: 0  # a level floor\n  pitch_rate: 0\n  vertical_accel:
  gravity\n\nnoise:\n  process:\n    left: &wheel\n      peak: 0.45\n      mean: {1.0: 0.07, 3.0: 0.025}\n
  \     scale: {linear_cmd: 0.15, angular_cmd: 0.15 * track / 2}\n    right: *wheel\n    skew: {peak:
  0, scale: {gyro: skew}}\n    gravity: 0.001  # drift per step\n  measurement:\n    left_encoder: 0.0004
  \ # half a count\n    right_encoder: 0.0004\n    gyro:  # over t seconds, a heading error of 0.105
  + 0.015 t rad\n      peak: 2.2\n      mean: {0.25: 0.44, 0.5: 0.225, 1.0: 0.12, 1.5: 0.085, 2.25: 0.062,
  3.0: 0.05}\n      scale: {right_encoder - left_encoder: scale_spread / track}\n    roll_rate: {peak:
  0.8, mean: {0.25: 0.25, 1.0: 0.08}}\n    pitch_rate: {peak: 1.5, mean: {0.25: 0.4, 1.0: 0.15}}\n    vertical_accel:\n
  \     peak: 30\n      mean: {0.5: 0.6}\n      scale: {left_encoder: 2, right_encoder: 2}  # the wheels
  shake the robot\n\nmodes:\n  healthy: {nominal: true}\n  gyro: {sensors: [gyro]}\n  left_encoder: {sensors:
  [left_encoder]}\n  right_encoder: {sensors: [right_encoder]}\n  left_motor: {disturbs: [left]}\n  right_motor:
  {disturbs: [right]}\n  both_motors: {disturbs: [left, right]}\n  wheel_slip:  # each wheel may lose
  all of its speed\n    noise:\n      measurement:\n        gyro: {scale: {left_encoder: 1 / track, right_encoder:
  1 / track}}\n  picked_up:\n    sensors: [gyro, roll_rate, pitch_rate]\n    noise:\n      measurement:
  {vertical_accel: 30}\n"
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
      - [0.9999999975686856, 1.4431098257673165e-09, -2.443360553978486e-10, 0.0, 0.0, 2.4246151887359262e-32]
      - [1.4431099488866023e-09, 0.9999999975686855, 2.443360762434184e-10, 0.0, 0.0, -2.4246153941257086e-32]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [7.479411145104034e-11, -7.479411145104034e-11, 1.2663553274065984e-11, 0.0, 0.0, 9.923280432954667e-23]
      - [1.4491137691862263e-23, -1.4491137691862263e-23, 2.4535259608351273e-24, 0.0, 0.0, 0.9990292457214648]
      P:
      - [34745.07217489762, -4.450284229103209e-05, 0.0, -0.016866500848721398, 5.076173513449279e-26]
      - [-4.450284229103209e-05, 34745.072174897614, 0.0, 0.016866500642491452, -5.076173604421488e-26]
      - [0.0, 0.0, 4.594376384016465e+19, 0.0, 0.0]
      - [-0.016866500848721398, 0.016866500642491452, 0.0, 29052223.563037924, -8.440561228432973e-17]
      - [5.076173513449279e-26, -5.076173604421488e-26, 0.0, -8.440561228432973e-17, 0.001098653669401501]
      decay: 0.0010000000000000009
      weights: [6.249299089513403e-06, 6.2492990904627285e-06, 6.243125687431257e-06, 6.275120258518898e-06,
        6.243125687431257e-06, 6.243125687431257e-06, 6.243125687431257e-06, 6.243125687431257e-06, 6.243125687431257e-06,
        6.243125687431257e-06, 0.005559211536543957, 0.005559211536543957, 6.253679058098069e-06, 6.243125687431257e-06,
        6.243125687431257e-06, 0.9878003613982286]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, 0, 1, 3, 4]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), '', '', '', '']
      weights: eJxjYMAHPtjjlSZaH7XMwQT/QWC+uAOUPkCZfZj2AwA/jBN9
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, 2, 3]
      labels: [left_encoder, left_motor, right_motor, sensor vertical_accel, sensor vertical_accel, '',
        '']
      weights: eJxjYKAH+GD/7z8IvN9/IIoxm3XNUXtidRZuPHiUTZz7ALHqD5JoPnXABxrZRytzyQXDzZ8f9pOonsruJNW8gXYvrc0d7IDU8B8swMSBNPUIfwIAMkwjhg==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel, sensor vertical_accel,
        sensor vertical_accel, sensor vertical_accel]
      weights: eJxjYBjaID0NCJ59sofS+2fNBIGT9rjUp0HVpw0S9aS6nz5A4ACx6ohz70CpY2AYHOFJL/CARH8OdfWjYKSDf/9B4D7R6YbW6iFgNN2PgsEIPuwnUf1ouqQqGA1PVDCaHgcXGOnhO5oeBzcYDW/8YDT9Dg0wGu64AADtTorv
      mean_weights: eJxjYCAGfLAnStkAgP9gwOww0O7ABQa7+0YBdQAAR0INqg==
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, 4]
      labels: [left_encoder, left_encoder, left_motor, right_motor, picked_up (roll_rate), picked_up
          (pitch_rate), sensor vertical_accel, sensor vertical_accel, sensor vertical_accel, '']
      weights: eJztms9rE0EUxxO19SZKEUWvwVTJqXqrmIuH1qOHHuJRUGjxIv4BerAIsUILErUgeqyIGn+BEthYiSCILbXVasGKilasKIqnotV9k+3Nvu9gJp1kvx/C7uXD25m3LzO7j00kCCEoSTmWs9VzMJpL9rVcPZul3xw+IfXgaPFBpXXTTIB6Wt3S+z8vguuDWy6cDxnJVs/B4Y3JUm/PiX/mmz59+v74zUpZ1v2Kuh9HnpYnevSayYuI6/pQL1LXL5f6v19Zyu/Yj751u9IHSqivsc3S327pZyz9HY592/HYzjftOL5v8/UtP775vjBQSV/b0jO8W/OO9872X7x9SfUikns79hTu55bWIzQ/9OjF0SNu2NBZbOss3oLz79pfb+m30V8W3+4v/dr6cQOtf3r04ugRt0TfQbjyF4XAWXzX46FfW9+3+nEdf8EyfsIyPiGEELdE30M0ql/wbDz06dfTJ4QQ0tjsk2M5iIs/5dl4XOO6/0efrCStv7B+4NPfoTememulv/hC9TLizareiHjvVO+1eB9V75t4n1VvlbHr7q2R47zqrZbjHHjd96pn/pdvwHjTYLxx0Gvc9WBO3vvuwfuVrX/QsT9Pf1kmjA/X56Sln6e/oj6xowXM70nxHqve1p0hz1TvmMR7qXo/weeKjFxXf67oOhTyAZzvJ9V7+CRE39/Nvqg/LzwC450Gx5cD59sO5u8LeD/y4P1tB+slD9Zfs60Xg6nuoVT3KLy/0W8shsz44XqlT+LIIFgHxptQvVd3j8z8/YHx3qreHQmn77PTcl29XyFtnMWvNfMWauw9B+dxE8zLGTDPU+B9GwDr4BTXF0JITBi3fD+i31g+IT5zo4D168vnpN+jepMd0j9SvS7Tj1K9kulvqd5m0y9Tvf2m/6Z61X6e6lX7g8EfnlbA4w==
      mean_weights: eJzt2bEKglAUxnFFagnn9l4h2oR8jqAnEBuipUdwb3Vsc4mixnJw6gEMnBsjg4i2gnudmkzJm/X/Dd924EzfuXA1DWWMF2HUbO/7qvcAgLx2A91pBBG9BZSxnI8urYmleg0AnzM1j71ZnHIvAXy92PMPnn+nr6DEQzBs1XsAwK+TfXvm3gOoraHI67bovC7n6UHgj3VFpoV75NWJ9xWAzMpN1m5ye7tfNnKOHgFQWx2R1f+HPwEu9zm9
    - length: 62
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [gyro, gyro, gyro, gyro, left_motor, left_motor, left_motor, right_motor, right_motor,
        right_motor, picked_up (roll_rate), picked_up (roll_rate), picked_up (pitch_rate), picked_up
          (pitch_rate), sensor vertical_accel, sensor vertical_accel, sensor vertical_accel, sensor vertical_accel,
        sensor vertical_accel]
      weights: eJztnX1wVNUZh7VgyURgF/JBOxPQtOWrYwFJAhnZ6aYiClWpgiAUpVBLFJtCISTNIIaEBNQZHYEAZiOSoKTUAoHUEEFWNxhMGk0qAQJJKCpgBJTBFIoMyozNnt1tZ47dvO8Le8m9ye/54+4w88y55549Hz8O9yw33AAAAKArEqeocfo/PX0UG53w4cOHD79jfQAAsCpTFC0erkfNh/DgwYNnlBcAuQyA/1FX66XC6f/0/CBlb3TK3nVBx4fu94MPHz58+PDhwyd8AK4n/asXxFQv+Ce5TxXj96j8G/Cofg4PHjx48OCZwQtg1nw2Uv27+W6n/9NjV/u0q4LWEz58+PDhw4cPHz78ruzrPKTei2gg970CHlU+PHjw4MGDBw9eV/cCSHMZAABwue2p8og7Jl12+j89k+s2zIwcVB90vrG6DwAAAAAArMHmrLvTXfOjKrgelQM7yguAnAoAANZE+p4rfPhm9qOEfqTQjzBZ+XahbxP6vQ2uf1+DfWn7SOtvtu9L2t+kvnR8SX3peKfOIV6rb7b5zerPa/X6w4d/NYT63Bk8ePDgwYMHD15X9wAAAADQWWlFDgAAAAAAAP8H5EQArMgH6b9c5Rq/0M31t6Zd/OmQCcH9c/nZt91R94Yn8OfscSWj3xoxm+3H3dS+f1bzKT7W/K+S60/vG7vMwfVH/H5a0q9XBvd11h2a5JyVtoTtW52kiCONSRW57OfNu3HY+PilL7D9PivXzB3flMf2L6UdFtXn6S9ur9gUs4LtxyY8nDHh2+fY/qYlDaL6SPnme+/1t2euZZff93j7fquv//93Pb956bDqPu34dZr/4OBl2SPbGb+6fyErp11f59a0CSt771/F9ncUFv9s1+zF7PkkpebzX7w05fmg/r81/5yz8vxvbnmG7S9f6xH5GfZ97fo6g3olVY1aXcj2R+y/Z2y5I5Pdfx4dlxo3U1Afs7F9Ypq3/uznLahMFfnvR8r8lrtk/hyhn1og86fklCauPsVf73JjM4eHTVsetD+8q433Ccnjmrd+NCuof0jzw9bfv3ubwLf94c52/UbNpzDat+dXnjleX2vZ8dRVyYx85aKnuZwcJ/0O/i1h4dFyB5Wzjx92vXd6SbFDz9f6+pS1wufpuTpYLtbztO6VVdz04/JDVd+pl+5dWT5v/x/jq916fta9j/blDX6kZq+bm5vNmpdtjT1tD7bWkOPySkXMtqz5B9xUDo4qu5xT8GGjm8q/iyJ896Vy7yPJP2+te+0DN5V3E7JHffGCc7+byrm1R8PVfbn5lsq1u8eOGrjmWDPZflOnj1YelWPrBnyduK7N0/PrAW2+HVh6ItbZNj703Kp7I2Z/qjw9r+re4wdmxPe967CDyqn/yHkmJuLpCgeVT0++PfK5zJ31Dj2XHtHG0Rnboi9Hn6p16Hn0pOZ9tni+8vQcqntrI9OUp+dP3RsddnrMb/ecdFC5c8CJnp//q+VdN5U3y6IfqEhouy83Z17vfDnj1Une+pH3yypTz+Gm8uOVpl8pj8qNA3zt4qbyYmaUz6Nyoi3b51H5cOinx6rSN1a7qVzY8vqjY8JL3ndQefCo57B9WnSxQ8+B1do4Cu+2cfD0Nk/Pf3pemhyWpzw99wXLVXre4+avUHs9keMsgdnOM8Hv3L7R5+ONPl9utvKNPm8tPV8urb/R5++Nbh+pb/TvAUjLN7o9jT5/39V+D8Do+hvd/41uT7Otd/A7tx/qcuHBgwcPHjx48ODh/D0AAFgfnIsBAAAAAAAdAXIoAAB0do4Jz8db3QfG0Jiw7NadK1PZ77NLfaPrY1WOCc+PGu33ccl8KWabTzD/gFAwaf7wA4PCp7PPtRrtc7na+YRbH/95Q+f3y84embr+SXI+bxHWR1o+AO3BXQ/M7nVV7q989YkTi3aR81LA4+ZMyuPel1ueWeGuF6H2Qp1LMX7B1TDw3j0rdtxH/95WwKNyEtcLcK058Lh/vFHPERiXdzY0fF3Sf4cj2H318fvks+5L/WrmfqfcwH1zWi/cXb5xR9D66+Uh1wEAAAAAAAA6B3hPCwAAAAAAANB5mFK3YWbkoHr2v3da3QcAAAAAAAAAAAAAAAAAAAAAgNCC90oBAAAAAAAAAAAArpWHhO+FP2xxHwAAAAAAAAAAAAAAwMfm8rKbvf8G31p+is9nv4cn9Yvhd6gPAAAAWInsDbx17u8ve70a0hsSH9fGQdJLKfCW10R609T1E9Jb7L1t3EnSW5/s5TPSe0et/2dI75NaL2dJ70Z1pc9hHGKW92dm/RYwn9fBbL8wdaW/D19+or9f333p/uIrj+5/yG0AAOCjSLhPIfULDS4ffvsUCtc7qZ9vsP+SyepjNh8AAAAANEXM9bWIuZ+QyNyfKGLud3RXV3r/JJG5H5PC3N8pYu4XNTD3n3zPQe9nccvj1m8O83lvZ7bft4qPSS+f+f3GMftLPrP/IS8CAMxGeIFsnyJTuK+xU+i/KKxPhrD8eUJ/jtCfIfRnGey7hOsOfGv5AAAAADAv/pxNruuVzP2EB5j7ExeY+x1D1JXez5rK3I9ZxtzfKWHuFx1l7j91U1d6P6uOWZ6LWb9k5vPGhXg/yxXi/SwXs/8hpwIAQGeiFb8b1qnB/x8AAAAAAGANuLkN3vXxAAAAAAA6js2lQ79aPeNF9r7tVov7W4T+LuUXsnPdYybzY8YVJpbkbmb7PxH6j29W9WG3Z7rQN7r8lJ7NTWNcbxjml33Z1Oa/xm7P4VHNIj9W6EvL79avuqppztv4e00QWqNV+7D7gz1MtT/bf6yvsf7vhH6pXfV/dn94p5fM7/7DjB8Vxxaw/R5Cf51N5p/uLvMnqvr8ld2el3vLfM+8qolvnlpjmF9tcPnx22Xrl9Q/n6rqY5hf+JSx5Wene/1cdnsuFfrS8s3mdzb8+ZvsH68zc18SM7/5cvB20rvZxpu/ffd9k/Q2Me/bIsy5FHmlvFx4vjcv3+Wq8jykt+Ue1S6k98oe1S6kd/BDWb6l8OdZsp3n9vB6laR3MZqXF2cx71vUTZZXKfx5lmy/dGau43qlHeRxeT6M184ZzDz3F2Y/OGfj9auhzHmIy+QIlevI9hsWzctn3zDnjVF2b3lvkd4tPWS5kOKJTF4OyVPr8SbSu7SNN49vWegtr4z03L3U85LevSmyPEXhz2dkO9f8SbUL6e0t5c3jsZG879eXj7j3pdcFX3n08xqVy/4Di220RQ==
      mean_weights: eJzt3UtoVFcYAGCtTY0tPghNFq3vV0UMJimWVjNGkAZEUEGSLhRFRJSKiV0YNBtdaAhNq7jSgNIqxFqtooIPdFJDG5QSfIAGUQyIi0TdZDAEUoWMJBlcWPHewCQzNd+3uLOY/x5+zp2BM//9z9xhwwB4f8SKUp0BAAAAAO+ifgMAAADQX93xHu3qKgAAMIB+21VcUVvead0NAAAAAAAAALxWWtJDPwEAAAAAqXFjxi8ZH8yvjqY6j6Hi6Td/Zsdz9qTdfH+1uqWpoeZUYcaYsUenPTxR+Ob7P3xbcOVc5Hxg3vmTFrd9tPfGf85PtkmRkz9fWHAs2poXvbfmn7P9ns9tt/ZPnN8WHfA8SY2C5uYXpyecSbvvGQAAbzcrfuRidUPX1aC4z/viir58VPNx6eJngev5xsqm8ce/fhmtPtg1vXHz8EjYfDYdavx3+eEP64PiWrv78l4zoW5Z1d2OwPVnaSL/2MLPCnJHZAWOn25mdGfUl83s8DsqzXRnrphcMvp71wUAAAAYNPZBAQAAAADJtjvWUXzhyK/2gQxxlVmVN3//7q9+fw4S5+mjAwBgUGSH3AeViAvdX5E3e9EXS8c8Dr0eTsSHXgefLNxSljl8XKSkn/u4Dhc/2zh3TvuA5QUAAAAAAHBiV3FFbXln4P0LAAAAAAAAAAAAhoY/9JUBAAAAAG9YGe/RnrS6YWbvMea5rAAAAEDSjOg9xpJWv4j31UPULwAAAICkuZTk/gv1CwAAACC9TW9IvC5KZRYAAAAA/wefjH1wf0Ht36H7StbnXL92f0NL6L6Rqn0rbv+480no8deVFY4/vvZ54Pi5W3vjrhblR9tm745EguKPHujNo+heXdOOn5qX1AfFrxpVM29kyaPQee8c3TOPd0LPy5RPt0+tm3LZ/zDzXnkFrIj0xQ==
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, 0, 1, 2, 3, 4]
      labels: [left_encoder, left_motor, right_motor, picked_up (roll_rate), picked_up (pitch_rate),
        sensor vertical_accel, sensor vertical_accel, '', '', '', '', '']
      weights: eJxjYKAH+GD/7z8IvN9/IIoxm3XNUXtidRZuPHiUTZz7ALHqD5JoPnXABxrZRytzyQUjxZ8wMFjdRW0wVP35YT+J6qnsT1LNG2j30tpccgH57jklu+AO46mze4hVn79R0uvclXYbcu2jDJDuT6j/iHYv1H9Eh8fQAqTmn8ECTBxIUz9Y/Un9cgMAiX86rw==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel, sensor vertical_accel,
        sensor vertical_accel, sensor vertical_accel]
      weights: eJxjYBjaID0NCJ59sofS+2fNBIGT9rjUp0HVpw0S9aS6nz5A4ACx6ohz70CpY2AYHOFJL/CARH8OdfWjYKSDf/9B4D7R6YbW6iFgNN2PgsEIPuwnUf1ouqQqGA1PVDCaHgcXGOnhO5oeBzcYDW/8YDT9Dg0wGu64AADtTorv
      mean_weights: eJxjYCAGfLAnStkAgP9gwOww0O7ABQa7+0YBdQAAR0INqg==
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, 4]
      labels: [left_encoder, left_encoder, left_motor, right_motor, picked_up (roll_rate), picked_up
          (pitch_rate), sensor vertical_accel, sensor vertical_accel, sensor vertical_accel, '']
      weights: eJztm0toU0EUhhuLbq2toGvRpS7sQqGFrAQfO0FQwYWKgoggbkRduBMRpWAtpgppFTdCkaaCIAZvDLVSkVJrRKVKRcU36EZQBGvvmWRZz38wk9zH/3GZbD7mzp05OTM55La0EEJQMtKWstXPoLwzc3DhUF+WfjJ8QhrBkcK9+4uWTQeop8Utvf/zajA/+OX8yk1z10i2+hm8HN58PDd6et75pk+ffnT8pNK+61Xu7o8JdT+uedo80aOXJK9G0vPDsXJmz+rK3mKz7r+kq9DRVbgJz69vvz3m46FfX39pxMbjOz6tz+ubthVDj1edGuzWvLHeO9s2bMl3+85n6PzQo5dGL2kcdflEzT++aTPOv2/fuq9EbTz06+t3RGw8vuPT+ry+WOzOR+p5Z9Sdj4qNymfo/NCjl0aP+KX2PwjUnxUC47rh/VvHY/V9j8faf9p83+trjU/f8dyY8RBCCPHFpf6Q63Beph8vPx+x8dCvr08IISTe7JC2FKTFb83Y/O3G/q2+b3zXh+iTZnJCWn09Dkg7qXoTf8J64TPV+y3ejOpdkPrjW9WriPdB9T6L9wWMv+8N99z346vqLZD2I9jfO9B7Dd73OdifHi9xzwfud/pteL/KGf1rRv+K0T9H/5/0OR+Oz5zR76ffVJ/YyIPze1m8cdVb1xnyRPUGpL8X4P6k72Ny2079XLFvf8h71XN54pPqPXgUou/vv+Sc8k31xsD+esHx7Qafdw04f63S6uuBru96MF4Gwfi7mrB80SPvx5bh/Y1+vHDvP5fheKVP0kgPGAfOm1K9p7cOTc9dYH9vVG9EutP3WXdfvV6Bnhd+NsmbAp/jBjgvZ8B5fgiu20kwDg4zvxBCUsKk8fcR/Xj5hESZ4YtYvb4khfdx1auslfqR6m109SjVK8r5d0b1lrt6meptdfU31Tvr6nmqV60PBn8B0zN2Og==
      mean_weights: eJzt1jEOAUEUgOEViQNo9C7CRRxhFW7hBhqHoNiSKFQSLcnGGZAgOmSnFWEl1vJ9mUz3kqn+eVHEO3qj2bzWWLSKfgfAs+qdzWByXOoWADyw7g9v5+y/BL7eSq8o0CVTbRf9DoBfF3q79d8DpdXN7sM073wlzOsg/LF92Idyd+S+na4A0ThOkzg9vdyXJMzpCFBazez+/D50BUdROIw=
    - length: 62
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [gyro, gyro, left_encoder, right_encoder, left_motor, left_motor, left_motor, right_motor,
        right_motor, right_motor, picked_up (roll_rate), picked_up (roll_rate), picked_up (pitch_rate),
        picked_up (pitch_rate), sensor vertical_accel, sensor vertical_accel, sensor vertical_accel,
        sensor vertical_accel, sensor vertical_accel]
      weights: eJztnQtQFdcZxxHS+EJBy0PBpiQYggmokTAxeus14iPTxBgmEis2Wm0FNZnEGlSMqRG10yRaMWJswDQPFGm0jfIwRsAgpRodwfFFQeWKQK1BUEg71oB51Hv2bsIlc/Z8B1jYhf9vmLvD8Jtvzz17dvd/z92jLi4AAAC6I2GMY1bHNn8A4wOrWfzwVvrhOvlG6x/48OGb1wcAALMSxbicT/VE10N48ODB08tT6ehcNorlwQNWxzbfk+3/Te7+4cOHDx8+fPjw4cPvzn5LprO8XyKcd1A9UX148ODBgwcPHrzu7qnI5rKuRlTxu7O9gk7lP6NsrZ4DD12eOSadmztb6zu2Vg+d6lN9AAAAAAAAWsMWn5FzGnpdE35uUD1RLt1M9NR6ohxN3a8KcjMAAAAAAAB8fJ4vuP2zNd+xtU7Mfql83ekXuPnZ7L6vw3dsrZPhw4cPHz58+Lr7AHQku5462jspIks4v616ovzYWd5uSU90HsKDBw8evO7hqRg1n6n5ET58I/qDdPb9DNYeWf8uSf8nOtf317k9ssdLb3+wyX3Z8aZ3fVnfaNcfo13fvHX2jXa/gA+/I/32rgsPHjx48ODBgwdPnzwGAACgK9FguO/XAAAAAABAVwS5EwAAOpqi8DUB+zattfD+fu3thJAxxVnk6/N1g/m1Ovsdjeh4wTe3/3bO1TkTalbnUX0RNmU8k7//kfXPtvBn3nfRa0zsCm77CyXr641N8nzX228r6VGvN84PSCSPt62S/tWirKZ4161kH3RvTkie77J+iaR/RvJ61dL/hcBvid7+5E8Ppsf4LyP7V6KD03JGzjWMbzbGFaYuqIo7Sn5/Le//1HzZVbzWQu1n1RPlLHht9BZevrk58LCFmmdbm2Op+bOlNyLDO6VXQf4P2sWr1/K631m5lJoP29tryWslN3KtcWeEx2uVwxPlzKGHfvWI79oLedR8iVzZNSgnnket9XjneUtvuMNreZ7zPFHuonqloX+LHJ+aK/RURPnNs2i/68zV5eTr6KPbQ1y9irvPeWS09Uzw4bfFN9p6VqOtP5ZdPy27Pl52/b2sL9t+vceb2dcrG208m329u9HW92P9PXz4WH8PDx48ePDgwYPX1TwAADAby/Nd3WNiE8jfT5ndB6D1NCAHAAAAAAZm+otuidaCEuFzVKonypFRzDss9FSQS7szyIkAgO5DY+KA4FMny7673yb/vvaTxSf2cu+/fUanPWD3Ux3Pc+9Mm5Gr5c+zfeDk+8+J0vTdMyLX/vHU937ctPWL6jX8W1885eRvP/6Gpt9r5dNOfmbCBk3fbe+s39h99feM55OitPym3z63vLlf9bNX5mn5w1Ld45v7FQtqNP2H6hc41Z+//mVN/8NFC538t2za/qY/zHfyPxwbr+kPjXBuT4Cvdv17t74R29zvMzV3hpZfcufrTn7i5BxNv2bV9Ic3NvN9z8f9S8uvc7ke3txP8FhTreWrTNn0alBYZKVuz/v3iR69NPjrS7rV3ym5Xklv3z9Z33WNaZLrzN7X2d/n8ENW+Qxx7buR+3kjesK+r7yfvfjd3z0tgz+ftimb63/zSaGT79szUNNfkZ3t5H95fpCmf7y2sf/AZv6ugqRpT2r4sanVdc3rh78/z6ZVv2yos7/3cW3fZ2GVk3+yaK6mr7K4/okhI7xL8w58lN579Jo32/3z3uqwHkt2V9PXD4X9/XqG30Qb2V/d+7+LZOo/vNRFqj03POXaL4uf5Pludh+Yg29jgq64u97gjvvz4x+Pqhh3zuKRGHrV7vHy8o+U8WGt+vh+5vFysupFBg6ftPu2x8vHqrdhVSjzeLlY9e5KHcE8Xh5WPduUL++3e7wcHLDBveedxaWW6Kn+Y+0eL/8uPnPMJehYmcWncDvzeLn3M1tflnfHDR/MPF7eXXdWqde0RfF4OXfYScVL+rkP83j5tqZU8T5/ZxDzeLl2rKPe1IBdoXaPl2cj/vHMrL43Sy2jyv7CPF6OvbdA8d7x3Gyze7z8+trhhXEvRFda5ibNK7d7vNwaPMm3clSz3MnLq4f71AW2Zz5tvNS+eZSaD9vba++cSc2V1Hyoehf6b4ysPHKa29+q57X+p1W/zm608HJk9BdKvis/+gDzePkxes19r1y47X08QKnHy40JDUo9r8z46rm3PV5e9H06+5+H1tvyJjyWe9Zej5cTH12ieNsu5jCPlw/vcHhu4xWPlwtVLzZlgPuRqhILLw8ujrIdt3vq723NgXMiaPlq5Ne0nFcZc8+LlHo3iPvtMVEu/4mg5h+jewAAAAAAAACzg+d4AAAAAAAAAAAAO1HF7872CjpF/n7M7D4AAAAAAAAAAAAAAAAAAAAAPwTPlQIAAAAAAGNhtOeu8FwXAAAAAAAAAAAAAAAAAAAAaAtLku0cIH9/BN9c/kTFJz+HJ+vvgd+pPgAAAGAm3LfR7nPWFLt3TOj9LszOGaFXxu6v54SeH3u9JPQeY/utFnrLYuz8W+jtYO2rEXqni+zUEXOCeB1GGbHeHmL7Xia+3whi//Vjr+LjsYd4fCOI40WpJx5/yG0AAKCQIjlPAd+UPvl+B99cPgAAAADEUO+vKcT5hHDi/EQKcb6jB3sVz5+EEedjYonzO8nE+aLidp7Potajto/6fqn9Rz0e1OP7kNR4EY8/5EUAgNEIlJyn+JOkf0eKnF8sWf+vkn6ypL9F5/5J0Ll+suR9B765fAAAAAAYl0Diff1Z4nzCCOL8RCpxvqMnexXPnzxCnI95jji/82fifNEJg89nxbTzfNa3jApi+8THN4w4XpKJ4w85FQAAugYe7LUB/+5llwb/fwAAAAAAgNFx5HJhbmtvr18neSFEb0wneQAAAAAAnc3KjGH/2zwrkTxva3bfLUvOv8Xqv0fOdUbzfznpvdEfrUvXzQ/JZO0h96e7pK93/Qc9zp8bm5ylmz+D+dvJ/TlT0petL+tf9PnsyLn5B/G5hkOT0j/k8fCN0v+6+YH95fxt/eT8W6x+Fv16Jel/9eP4e9LuTiH7VyX9Hl5yvmx7Gpm/i9yfsn790iNP7r+yhexXS/p1kr5se1wz5e5fsv7sZaw9uvl+K/StP2W53V9H7s/u5nc1HPlVOD5WEnPfEGJ+U+rtEXrXiNfvJ9h+94uf1yTu1yqZc0VkE3PhLGK+683q5Qu9V5V+EXo3lX4ReoUZcvlWRJQH7fhGMK9Q6F0g5sVQ4n7dJPOqiAZiXqsnetR6B4nep0SvQjJ3injQk9bPvp604xbsSxsHSj4UjyvZHCnCkeuE/fcfYj5r6k+7bih5L4fo0XOhCEdOE/ZfDfN2CL2KvbTreC2rly30zg5k71fo7XxJLk+JcOQzYT/nsZyyQ+jVZtKu44O8acd3itR+xfcFpZ74/eqVy/4PBH5/+Q==
      mean_weights: eJzt3VuIjGEYAOBFItlVtMsFFyaHUjYXDiu7zilEbtaFZJciOeyiTULZIsdEDmldOURIS1w4Tnaxq9Rqpb1YESm1lEwb5bijPVxxMf8wZsZ4not/anp7e/u+m3/e/3v/ycoCIHNEpqS6AgAAAAB+T1u03Xv9HQAAMsqRvDElkd4Nd1JdBwAAAAAA/ItqF3Vb3fNinT47AAAAAAAAKbGwuN1H888AAAAA8BcUNDV9qR5yojBW3LCa0okDt9+KGZdsJZuetR7ufvR2quv42eR7p1a+qrietPXq3MfLabcO8TqxfsP8N1vTbz8BACAVho+aOnJuTuvt3OjJa7trPgWe8+2KT/k5i9CaY/W5q7LCH9qC1f+5Lb668w9HK9flfE2736kAAAAA/N8ybQ6quLzHgSm1ZzzHBwAAAIAEeng5UvWq/u4f992+Z2/Ordhy7L89R7e04PXM0ooPGdO/fHG2ojlrRzRt9rNy9vEZOdUXMmZ9AQBIjrd79j8efrxPOFbc5sLp2U1rRxQ9CDhP9KhrPmlmS8uuyitPAt83F3TMNzXGvK+9uGL94LLqUHjyknGXDs4JFcWKz+8/anzvsaHwsoBzXKVxzocBAAAAAAAky/nKWRuryj96jgEAAAAAAAAAAKSNC841AQAAAADEpSHa7n3C+qrZHddIxvwvKwAAAJB63TqukYT1L7ry6V8AAAAACfMtwecvop359C8AAACAtDOg4zqsputzaqLy9ji9L//m9QlFP3/fUDc67+SjgnC8+T7tbJxXe3/IL/kAAAAAku1dztPmSVX3Ap8ruZr3oL55+fPA50a+H1rQuHdbS+D8c8sKB58raY2Zf3FnXOC8NzrrCFz3lr77xvUqfhk4/7R+7ev4JHD+QbmbQmeG3vSeajLKD5C57w8=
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
      - [0.0, 0.0, 4.594341272872814e+19, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 57400565628096.16, 0.0]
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
      labels: [left_encoder, right_encoder, sensor vertical_accel, sensor vertical_accel, '', '']
      weights: eJxjYKAH+GA/tMwlFww3f37YT6J6KruTVPMG2r20NnewA1LDf7AAEwfS1CP8CQC2EhCp
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, 5]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), '']
      weights: eJxjYBjO4IH9yFI/CkY6+PcfBO4TnW5orR4CRtP9KBgeAJz854s7QOkDENEPo+mVKGBygDT1pIcrAH49LNM=
      mean_weights: eJxjYKAO+A8GzA5UMo7qYKDdBwADmAx7
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, 4]
      labels: [left_encoder, right_encoder, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        '']
      weights: eJzt2b8KQVEcwPH7AnZ2DyBWZb2z8gTK07BYuCizzaoUk1IGxWIQpZQyeAOcs9j8fqecHO73M9zp2/1z7rm3+yeKflsvMUYVenpjENj+0ENDO250dGnsELa+43mkf6/tef2twI6X/rt9WmnHiY4ujR38SBzHn56ePpweAOCX6/fBoWMf2v8Qevp/6gEAwMv6bhxmvnqE4Oj4nOTaA5+xt0t5/tXt8iZ2NWUXK7uysisou7yyyym7jLKLnDruB4APa/sdY6K+vuh/qwdCNu7Y+Sy+z827pluK3bZYetqIXWyvo53YTZXvm1mz2dJJ7KoN4yx2Tbt/F7FbrIzr7AHvaJgu
      mean_weights: eJxjYBgFo2AUjAJ84IP9QLuAUuB2ov5sw7tle8jV706hfkoBxP5tNgNl/ygYBUMRMILJoV9+jYKhCf78B4H3o+lvFIyCUTAKaAz+j5a3o2AUjIIRCh6Byz/hA6iiIg4D4ZZRMApGwcgESmCS/uMuAHo7KBI=
    - length: 62
      tracked: []
      targets: [-1, -1, -1]
      labels: [left_encoder, right_encoder, sensor vertical_accel]
      weights: eJzt2M8KAVEUgPGxs7S34QEsmKwVZeM95Ak8AS+gxMzKO1gpZa2UhZUVpZSi5AWYe+/eOWluXfV9i1n9uvPv1pwmivw2LrWL1dGihcfj8Xg8Ho/H4/NLuy4Oh8PhcDgczs889muhzZ94PB6Px+PxeHzIPu91cTgcDofD4XBh/S8lovB7zZOs1caX76V+fQ3/tUlivfq7kOL/yhMREZFcZ6r7vpZnxm1FV2nEWQfRLe3cfBRd9206ie5hz3sRXb1vuopuaOeOm+jWO9NddAV7fIpur1wvVV7fQHm/zVj3/Nx9nJXXJ79fd155v7j15P3HvEiUXx8mQ+Qt
      mean_weights: eJzt2MEJgDAQBMCzslRhNdYm6SQtmF/AhwS0BYkEZx77XO57GwEAAADM5izbsbcrfX0HAAAAAP9ilwIAABhjvbPmt/qWp88/BwN01QAPmw==
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 0, 1, 2, 3, 4]
      labels: [left_encoder, right_encoder, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        sensor vertical_accel, '', '', '', '', '']
      weights: eJxjYKAH+GA/tMwlF4wUf8LAYHUXtcFQ9eeH/SSqp7I/STVvoN1La3PJBeS755TsgjuMp87uIVZ9/kZJr3NX2m3ItY8yQLo/of4j2r1Q/xEdHkMLkJp/BgswcSBN/WD1J/XLDQCBlyfS
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, 5]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), '']
      weights: eJxjYBjO4IH9yFI/CkY6+PcfBO4TnW5orR4CRtP9KBgeAJz854s7QOkDENEPo+mVKGBygDT1pIcrAH49LNM=
      mean_weights: eJxjYKAO+A8GzA5UMo7qYKDdBwADmAx7
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, 4]
      labels: [left_encoder, right_encoder, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        '']
      weights: eJzt2LEJwkAUgOEsYK+9A4hpBdvUghMITmOvcQM7W0GIlSBYCNpYiIIgCBZuoN4t8N5BQl7M/xepPkhI7i65RBHl2Tx1Lfp4PL56vm5p7w8OV0dnNWvrJh6Pr+56UnbW3wM4XJmO/qs08Lnj8Xg7noio7lnbV+PxeL5jiIiILHb4uK5ZUZ4sdAv8Dgv1RPl08Ud5/I388S26odIlStdTuo7StZWupXQNpYuCHOsBUREd/H+SlXp+4avliSy3nPrxLO7nNjPndqI7deNfR9Elfh6dRbdW7jeb7rTxXXSDseshuom/vqfotnvXK/sCSHGYFg==
      mean_weights: eJzt1rENgDAMBMDsECZgERidWbIADICUSKaipCBB4q5w4eoLy3ZKAM/UsC+jcwDYR3zRaS4BXuHuA1xK7MO83bvTOiIL8E9z1KP7X9YAdLgk8w==
    - length: 62
      tracked: []
      targets: [-1, -1, -1]
      labels: [left_encoder, right_encoder, sensor vertical_accel]
      weights: eJzt2LENgkAYhmHsLFnBGdCaxGF0ERwCKtegoibRysrOxMTExMIRzB0D/J/JQX7lfQuqJ8fBQbiQZeN2yLfLVXUs5+IrPN6x9/a+jP1+eZs/Ho/H4/EpU8fF4XDTOXW/6v06cDgcbq5uqrztP/F4PB6Px+PxeM8+9bg4HA6Hw+FwOF//S4nIf00dajv8X3v5u4D/LU9ERER26vd1cL3pNkXoIo53Nd0iHm+mi6ct7qbb70IP08Xp1U/TnU+hl7g/eScbT52fer3q/VPXQ13f9VfPi/38sV8kStcHBznh3w==
      mean_weights: eJzt2MEJwCAQBMBLZRaW2kI6sQXzE3yIYA3BIJl57PPY714EAAAAsJuWz3LVnr7uAQAAAMC/+EsBAACsccx87pfv2XOwwACZ8Q9H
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
      - [0.0, 0.1562047668792414, -0.026447367967391035, 0.0, 0.0, 1.873530369053207e-24]
      - [0.0, 0.9999963090606381, 6.247278391251308e-07, 0.0, 0.0, -4.425569230321377e-29]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, -0.0001877383575591191, 3.178638861769264e-05, 0.0, 0.0, 7.083770372161015e-23]
      - [0.0, -2.3108551386892022e-20, 3.91255896943896e-21, 0.0, 0.0, 0.9990291993417585]
      P:
      - [0.8017297704138819, -0.16543026804476668, 0.0, -42.37027452784735, 8.103008720059492e-23]
      - [-0.16543026804476668, 29657.325758379375, 0.0, 34.207830240693795, -6.54102113806465e-23]
      - [0.0, 0.0, 1053219787007364.1, 0.0, 0.0]
      - [-42.37027452784735, 34.207830240693795, 0.0, 643491.038586801, -1.3463139140135389e-18]
      - [8.103008720059492e-23, -6.54102113806465e-23, 0.0, -1.3463139140135389e-18, 0.0009344483270862244]
      decay: 0.0010000000000000009
      weights: [0.1294232101340138, 6.249198692327387e-06, 6.243125687431257e-06, 6.270339544428025e-06,
        6.243125687431257e-06, 6.243125687431257e-06, 6.243125687431257e-06, 6.243125687431257e-06, 6.243125687431257e-06,
        6.243125687431257e-06, 6.243125687431257e-06, 0.004745145298105554, 0.024593469471813175, 6.243125687431257e-06,
        6.243125687431257e-06, 0.8401632243009565]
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
      labels: [gyro, right_encoder, sensor vertical_accel, sensor vertical_accel, '', '', '', '']
      weights: eJxjYKAP+A8C88UPQHgf7EnTbXIAv3nogFTzqQVoZe+A+Wc/ieqp7E5SzRto99LaXPIBOL/8f29/IIoxm3XNUaLDqXDjwaNs4twOxKo/SKL5QwuQmr4GCzBxIE09pf6kdfqnnvkAg6cyjA==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, 5]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate), '']
      weights: eJxjYBgeIA0Enn3aP2smCJy0J6Q+lUz1M2hsPrHqaQX+gwH/AXRxWPiiq0N3L7q6vzjUpeIwDz18cakjZB4MDHR40hc8INGfQ139KBjp4B+4PLhPdLqhtXoIGE33o2A4gQ/2kHr3/f4DUYzZrGuOjqZXAqBw48GjbOLcB4hVf5DMcAUAH1Wt5Q==
      mean_weights: eJxjYCAGfLAnStkAgP9gwOww0O7ABQbafQAPFQ2q
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, 4]
      labels: [right_encoder, left_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        '']
      weights: eJzt2TFrwkAYgOE4dHQU2r0/QHQtuDoX7NBVsEV/hXt3azs4Cw5dC4I6KBQchLo4SIVCQXDoP6je0aBEyvedKD3N+w6ZHi5HSI7kEgSk6aluaubwePzx+bimvU44XBydL4XzvUsl2uWbakfr75X+2XH8xo7zwePj6ONa9zZROWv1t9bZ6Prb+3XR6xl14XjRde0vpx0Ph/sPF8Y6QpvVHd9P8Xi8P56IiA6b6z5ew9H79p8Cjz8lT0REROtGP6YP9X6wqycfmjm+J7l6ov00tUf5/iva47foCkqXV7orpUsr3aXSXShdUukCJ8d6QHSIRnYf41X9fOGPyxP53EvN3s/i91z30bg30Y0z2VXvosvb52giurbye/PcnDb7KbrrkulLdA92fnPRDYamRWcJZLpZtw==
      mean_weights: eJxjYBgFo2AUjAJ6gA/2A+2C4Q4ORjFms645un+g3TEKRgEpgBFMjpYPo2B4gT//QeD9aLoeBaNgFIwCGoP/o+XtKBgFo2CEgkfg8k/4AKqoiMNAuGUUjIJRMDKBEpik/3gOAPUXHL4=
    - length: 62
      tracked: []
      targets: [-1, -1, -1]
      labels: [gyro, right_encoder, sensor vertical_accel]
      weights: eJzt2T9Lw0AYx/G6OToKLnZ0cKjFWbDgoJsvwX/4CtzFVkScRNFmcjD4ApwEoZsoCA5OTgqKICiIb0CbpFki8XmCd82dfn9DofDhubvn0uTaVir9ycJO7WJ48bKzMTQ9WG0eTWl9s6AvWt/2fPB4vHm/3PObjswHr/O+3299n79r3rXzgGv9cc3Tz3J8muO9+dmx8KmTVy99H/Zcdr+yLq2XnUeek+ppxw2V4+JwPriTHLeUUy97bu3X59LV/mmdti9l3Ydcn99f2Tf6TF9suDRFz2Wm0io47n/z63ijXvt9Lo3t/d22XH/LsfXi8Xg8Ho//vTddF4fD4XA4HA5Xzu+ihBB/83HY7ubs2/8spvxcYNeP43/Mbjv26udCgPfKE0IIIUROY1/3fB05iNyV6EYn6t3ciu40PjffiW7mM8q96N7icR9FV1uJ8iy6tfjc8SK68+sor6IbiF/fRXejrBco57eqXO9kXde/ZB0PyvnJ+5uMK18vST35+uO8SIi5fAFth7hs
      mean_weights: eJzt2bEJwlAUBdCfTazcIRBwCrcwVcqs4AjOIFkg6ASSAULalLGLWIhgGgeI/yOcU7zyctvLCwEA4nkM9dTOr13qHgAA/+5U3fKx315T9wAAAAB+53jYlOeuKVL3gG9P/z4AAIAo9p97v6yVly159hxE8AaGoRhH
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 0, 1, 2, 3, 4, 5]
      labels: [gyro, right_encoder, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        sensor vertical_accel, '', '', '', '', '', '']
      weights: eJxjYKAP+A8C88UPQHgf7EnTbXIAv3nogFTzqQVoZe9A+YcQGKzuojYYqv78sJ9E9VT2J6nmDbR7aW0u+QBc3v1/b38gijGbdc1RosOpcOPBo2zi3A7Eqj9IovnUBaSH+ynZBXcYT521IVZ9/kZJr3NX2veQas/QAKTmn8ECTBxIUz9Y/TlYyg1au4N65gMA9s4/5w==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, 5]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate), '']
      weights: eJxjYKAPyE4Dgmef9s+aCQIn7QmpTyNRfSqdzJ9BpHp6gf9gwH8AXRzmP3R16P6ltbq/ONSloqmDgcEWvkMLPCAx3Ia6+lEw0sE/cPlyn+h0Q2v1EDCa7kfBcAIf7CH1/fv9B6IYs1nXHB1NrwRA4caDR9nEuQ8Qq/4gmeEKAL3bre4=
      mean_weights: eJxjYEAF/8HgvT3DEAEQ9zI7DLQ7cIGBdh8A5wATow==
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, 4]
      labels: [gyro, right_encoder, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        '']
      weights: eJztmj1LA0EQhvcKS3vt/QFiWsE2tWBvOIgW+SmWikas7OxsA8KlEgSLoDYWoiAIguCVWmluuBTZY5kZk4Ux+z7FFsfD3OzO3XAf61ya5N0xb3fFWb/iYovz92r/NJK/r8wnth87/07tHwr9XWX8SX2PjNS3V/vnkX0r9Y3tLzoZjWXhH5+s0/TRsrFuIc+vt+9lSo87r9STzkOa39dPxWcjXicQz+9DfrzvQLw8MA+/7/y1HksBrxfw/H7he1nAi12PONeLc6n2C2nfTtU/UfrHkeNbm6+1+Nby0cbX+mAa6fql5kn7kvV5wJvNA4tFX1l3+PDh2/EBACB1rH33gQ8fPp5jAAAAAIuMaD/Bc+N/9rx8YIEX5XOY1gdgPjzRyF9/OY0l6+0IvbbQ2xR660JvTeitCr1loedUHvoBADEY0XeSgfj+gv+/fAAsc0kbuwbs+9yQNgjdsN7DRmvMPeu16T56ZL0r4fvmSnXa1ivrbXdpAzfrHVB+76x3fVvxUfwCc2h4Qw==
      mean_weights: eJzt2bEJgEAMheFzBgV7CyewP3dyBQcRXMPiZrEWdABBIRZiaeE94f6vSJHqFSEp4hxiyqxuXhwDeMXmdiiDOIacb+qlG/tJnQPA7TArdxW/sjOXAPAJ7j4AXGbbh3l4dotWkQVAmiqr8f8cJ4I9JE4=
    - length: 62
      tracked: []
      targets: [-1, -1, -1]
      labels: [gyro, right_encoder, sensor vertical_accel]
      weights: eJzt2T9LAzEYx/G66ebo6ugo1VlwdBJXx9Zzc/Et9Jwcu7Qg6HDi5iwIdfIP6OTkJiiC4OBLkFwvIJHjeU5zvaR+f0Oh5UPy9EmaC7TVmkw6h8vXC53bUW9+fXaxd7wm+W7h05p81XpCqx+PnyafFP4gkHrwcXnO52Z9aP0PrZ7QfGj9Ca2e0LxN1t/aWMpeR+7ntn/2/Wnh3H6WObcO12UVnXZe13WV9eFwJr/dz1p3VuJ2SsZz76911xeaC30fuOumPdcmdV757nPd++Cv/Ytt3qZ+R7H2Obbz3qbqvcxXqs6Lx+PxeDwej8f/Z+97XBzuu7uZSze3r4aXkts7Odo/T1LR+a4Ph8PhcLgmHSGE2AwHJhc//mfBT5VXPxfwcXlCCCGEyNE+X8fuTnSrbZNH5XhPopvJX59Fl0/bfhHdbmLyJrq8vMG76B7uTT6U95NPb+Np69N+X23/tOuhXd+VSvtF3n/cFwnxly/NusBI
      mean_weights: eJzt2bENglAQgOFnySLsYOUK9IxBJ7VrMImEV1IxAaG1xM5IYUycwETzXki+r7jy8reXCwEA0nku7do/XqfcHQAAe9c10/E2lzF3B78Zi0tVx/M1dwcAAADAtzb/PgAAgCQOn3kf/rzPPQcJvAHB4Rf+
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
      - [0.9999963090618693, 0.0, -6.247276306803465e-07, 0.0, 0.0, 1.3156162164595015e-27]
      - [0.15620476688861182, 0.0, 0.026447367968977557, 0.0, 0.0, -5.569560953270061e-23]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0001877383592749586, 0.0, 3.178638890820515e-05, 0.0, 0.0, 2.105836740945925e-21]
      - [6.869623659113471e-19, 0.0, 1.163110885409309e-19, 0.0, 0.0, 0.9990291993420157]
      P:
      - [29657.325758366573, -0.16543025728483365, 0.0, -34.207860825704536, 1.9508268714837375e-21]
      - [-0.16543025728483365, 0.8017297703951273, 0.0, 42.37027387514385, -2.416681671586182e-21]
      - [0.0, 0.0, 1053219759759626.0, 0.0, 0.0]
      - [-34.207860825704536, 42.37027387514385, 0.0, 643491.0227283218, -4.014193088659074e-17]
      - [1.9508268714837375e-21, -2.416681671586182e-21, 0.0, -4.014193088659074e-17, 0.000934448327086659]
      decay: 0.0010000000000000009
      weights: [6.249198692080728e-06, 0.12942321013129665, 6.243125687431258e-06, 6.270339544420845e-06,
        6.243125687431258e-06, 6.243125687431258e-06, 6.243125687431258e-06, 6.243125687431258e-06, 6.243125687431258e-06,
        6.243125687431258e-06, 0.004745145298106288, 6.243125687431258e-06, 0.024593469474125978, 6.243125687431258e-06,
        6.243125687431258e-06, 0.8401632243013604]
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
      labels: [gyro, left_encoder, sensor vertical_accel, sensor vertical_accel, '', '', '', '']
      weights: eJxjYKAt+A8C88UdUEU/2JNmiskB2ppPKaCVffT2B4b9+0lUT2X3kmreQLuX1uaSDsD54/97uHsORDFms645SrT7CjcePMomzn2AWPUHSTR/aAFS09dgASYOpKmnlj9pnQ8oNx8A5u8xDA==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, 5]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate), '']
      weights: eJxjYKAtiE8Dgmef7GH8WTNB4KQ9LvVpNFafSqH6GQTU0xv8BwP+A7jkYeEDU4fLv7RS95eAusEevkMLPCAx3Ia6+lEw0sE/cPlyn+h0Q2v1EDCa7kfB8ACQev79fgjvg/2BKMZs1jVH9w+sqwY/KNx48CibOLcDseoPkhmuAM32qWI=
      mean_weights: eJxjYEAF/8HgvT3DEAEQ9zI7DLQ7cAFi3XdKdsEdxlNzbahtPwA8TReq
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, 4]
      labels: [left_encoder, right_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        '']
      weights: eJzt2jFLQlEYgOHr4NgY5O4PiFwDV+cgh9ZKIX+Fu7OlS3Pg4BpIt4aCwEGopUEShCBw6B9U59CFOHD4vmNeOtb7DnfxQcXz3cO9apKsd/2e6aKq9Wd4/Lfynh/mkzRp50T7+eLicqte3/82LxRnXWf9jjcLo5N627uerj8SvDvnTTwe7/XuftoQ/F/v6qDQKg5uU9/j2X6UOd/+lbmbL+fbt/qO860XDpenSwXHPvG79QKve/F4fDyeiIjyLfT3k/NAH/r8eDye6yQiIqJlmrybnr2/S/zUUwzNAq+TQj3Rapraozx/h/b4Jrp9pasp3a7SbStdWelKSrehdEmQYz8gyqOJ/R7jUn1+4dfLE8Xc8NTOs3g/d23/qHMvusedymcPoqvZ8+hJdCPl/eaWednKXHR7DdOL6Dr2/b2K7m5sWqQfbRZPVg==
      mean_weights: eJxjYBgFo2AUjALs4D8YvLcfaHeMAuqAfVGM2axrjo7G5ygYEeAvtPzK1Fi/cE/bFpuBds8oGFngz2j9OQpGwSgYBXQBo/2VUTAKRsFIBY/A5Z/wAVRREYeBcMsoGAWjYGQCJTD5ge7tMAAGbSw9
    - length: 62
      tracked: []
      targets: [-1, -1, -1]
      labels: [gyro, left_encoder, sensor vertical_accel]
      weights: eJzt2D9LAzEYx/G66eYouOjo4FCLm1BQcNBFXN20iK/AF6Ctk5Mo2pscPN+AkyDUyT8gODg5KSiCoCC+Ae3lvCVwPgm92KR+f0Ph4MOTJ8lxl16p5DbL2+WLoZWrana9OTjdP1o/rJr6uqW3re+6HzweX5yvab4RWP//3Yf+vA29f9+8b+cB39bHN896/q3Xc7S7ODcWP7ek+vGPy9uvzGX18vrQnVTPdNzYcFwcLgR3LLiaVi/v3NrtefjuTJ9X3XoO+d5fr+wb68y6uHDZte25rNNI3zHwdl76n6Jnw7G37cfW296vvu2Xa7/lWT94PB6Px+M790XXxeF62V0ONBaWzqMpX/vD4XA4XFiOEEL0fB402zltufLzkVs/jv81O03ljd8PET4oTwghhBA5M3tm79fh/cRdi25kotLOnehO1Ln5XnSzX0keRPeuxn0SXXk1yYvo1tW541V0ZzdJ3kTXp34/RHdrWC8y7G/NcL6TFbP1S+fxaNifvL/puPL9ktaT7z/Oi4QUl2/wHYAL
      mean_weights: eJzt2bEJg2AQgFGzTHYQAmaJjKBNsLLMKlpkAhcwZAMnCLYpTWewECH2qX4U5L3iyo9rj4siAFjPt7v1j2FKtt4DAAD+KYs2fr+O51C9/F4VdZY2oXrXpXcK1QMAAIA9Gf2jAAAA2IHLb36eoXqHpedehhXMXTAb/g==
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 0, 1, 2, 3, 4, 5]
      labels: [gyro, left_encoder, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        sensor vertical_accel, '', '', '', '', '', '']
      weights: eJxjYKAt+A8C88UdUEU/2JNmiskB2ppPKaCVffT2B6lgsLuPWmCo+vPDfhLVU9mfpJo30O6ltbnkAvLdc0p2wR3GU2f3EKs+f6Ok17kr7Tbk2kcqAJff/9/D/XcgijGbdc1Rov1buPHgUTZx7gPEqj9IovlDC5CafwYLMHEgTf1g9efwKTfoZT4Aphg+Zw==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, 5]
      labels: [right_motor, picked_up (roll_rate), picked_up (pitch_rate), '']
      weights: eJxjYKAtmDUTBE7aw/jpoox7ssIW2g9X9fQGB6MYs1nXPN2PSx7mfpg6XO4faHUw/mAL36EFHpAYbkNd/SgY6eDffxC4T3S6obV6CBhN96NgeABw8v//Htq++GB/AFyfH8XZ3hgFEFC48eBRNnFuB2LVHyQzXAEqOY55
      mean_weights: eJxjYEAFB6MYs1nXHLVnGCLgPxgwOwy0O3CBgXYfANW3D7c=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, 4]
      labels: [gyro, left_encoder, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        '']
      weights: eJzt2rFKw1AUxvG8QHfd+wBiV6FrZ8G9klA3n8RJKLW+gZtrQYiTIHQo6uIgCkKhUGgmwUG0OdDBC8dzTk3oKff7D4XSHzfpTXNp2iSJr056y6YP7dXzy2HZVZvzp0Z/bPTW/YH/23cDf2700vhp4Psbfr9Z4Ac1+00f37grcu6V3/NY5Nw8wlXjPr7LFqzrBuNx69BqvE9hvDQYj1t3rO/jS9huFjhuvciC7XKu3uOG9SP2LozHH75abz3/vO2PN+/t+NY9/7GlnU84uBgdWq+hcX7h4eH9eIQQij1v1+Pw8PD4HoMQQgh5bEL/17+y94v81yMPvRm/h1k9QtX0Qo/y5y+lx0J0R0rXUboDpdtTuqbS7SpdQ+kSk8N6gFAdTeh3kpH6/ILfLo+Q567pBuyReD13Szfi3Ivuab+17FF0HTqPnkV3o7ze3Ck323oX3WGPbgQX3Rnt30x0d+Oyef4D7i5vfQ==
      mean_weights: eJzt2bENgDAMBMDsABI9i5BRGYVZWAAGAAWRjgGSCLgrXLj6wrILh0B5+9Q6AVQzD7F1BOB7znTb3FNe4TCvAEUk+xUgW/M+7JZnt48tsgD/NOZa/+9xASCmH+8=
    - length: 62
      tracked: []
      targets: [-1, -1, -1]
      labels: [gyro, left_encoder, sensor vertical_accel]
      weights: eJztljFLw0AUgOumm6OrY0ep3YSCYydxdWvU/hDbzdGlnTqY/genOmkFnTp1ExRBcPAnSKIHcnh972zSXpLvGwIhHy/vvXvJXa2WL53LvbudaNoy9xfbh5u7vVHL5UeW3xN83/hV8337WTW/av0886zX1z9lvfB/UfT1Knr+ofXH/p/Q/+V8zhvlzt/m+uq4XY9fJ67npt74x3PVazwTz5WH7Wnjhepp+xIr+5KVF+X0Xu36Sn3JK7+s69DOwdhzDvor6vO65i/0uY8K0ufQ8wu9Xvq32FvVPuj7XZbl+zX3vueyZXHtL/j4+Pj4+Pj4+Pj4/0cbFw/vL+9+q390cjs8CDU/PDw8PDy8dXgAADbDQcLNBL/Uvnp/wC+WDwAAADLa/fXbexC9ZiNhpow3F72N9PoseulrGy+i1z1PeBO9NL3Bu+g9PSZ8KM8nn5nF0+anrVfbP+16aNd332te5PnjvAiQHV8ChX3s
      mean_weights: eJzt2bENglAUBdBPySLuQGICI9gzhp3WjOEoBEoqJiC0ltpJLAiJA1D5IdFzile+e9uXFwIAbGcar4/6Ned79wAAgDW3c5/dh0MRO6dLq1PZXo6xcwAAAOCfvP2jAAAA+AHJZz6bL+9zL8MGFjAZFvw=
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
      - [1.151738669443009e-06, 1.4431102303227067e-09, 1.9500337260404377e-07, 0.0, 0.0, -4.010856968161569e-33]
      - [1.4431103452913162e-09, 0.9999999975686852, 2.4433614311802684e-10, 0.0, 0.0, 4.01085709731164e-33]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [7.479411152159932e-11, -7.479411144766306e-11, 1.2663553273494171e-11, 0.0, 0.0, -1.6415325350243552e-23]
      - [-2.3971582953076853e-24, 2.3971582929380213e-24, -4.058680711630737e-25, 0.0, 0.0, 0.9990292457214727]
      P:
      - [34745.07239568289, -4.4502839095220026e-05, 0.0, -0.016866500268029813, -8.397119661385739e-27]
      - [-4.4502839095220026e-05, 34745.07238915061, 0.0, 0.01686650006946984, 8.3971197957883e-27]
      - [0.0, 0.0, 4.59437641242497e+19, 0.0, 0.0]
      - [-0.016866500268029813, 0.01686650006946984, 0.0, 29052223.742553934, 1.3960708403973542e-17]
      - [-8.397119661385739e-27, 8.3971197957883e-27, 0.0, 1.3960708403973542e-17, 0.0010986536761848579]
      decay: 0.0010000000000000009
      weights: [6.2431256874312585e-06, 6.249299089524796e-06, 6.243125687431257e-06, 6.275120258716185e-06,
        6.243125687431257e-06, 6.243125687431257e-06, 6.243125687431257e-06, 6.243125687431257e-06, 6.243125687431257e-06,
        6.243125687431257e-06, 0.005559211576744736, 0.00555921157082444, 6.253679057932757e-06, 6.243125687431257e-06,
        6.243125687431257e-06, 0.9878003674971504]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, 0, 1, 3, 4]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), '', '', '', '']
      weights: eJxjYMAHPtjjlSZaH7XMwQT/QWC+uAOUPkCZfZj2AwA/jBN9
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, 2, 3, 5]
      labels: [left_encoder, right_motor, sensor vertical_accel, sensor vertical_accel, '', '', '']
      weights: eJxjYKAH+GD/7z8IvN9/IIoxm3XNUXtidRZuPHiUTZz7ALHqD5JoPnXBBxrZSytzCdq7n0T1VHYnqeYNtHtpbe5gB6SG/2ABJg6kqae3PwcunQIAV+ojhg==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [left_encoder, picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBgO4IE9lN5/MIoxm3XNVvvhrZ52oHDjwaNs4r/3E6uOkHsHSh0MDHR40hc8INGfQ139KBjp4N9/ELhPdLqhtXoIGE33AwUArIJhCA==
      mean_weights: eJxjYMAPCjcePMomftuegLIBA//BgNlhoN2BC8DcBwAUKRBa
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, 4]
      labels: [right_encoder, right_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        '']
      weights: eJzt2TFLQlEYh/Hr0OgY1N4HkFwDV+eghtYgoj6Fe3OlKc1BQ2sg3AoKggahloZIEIKgoW9QncN1fv9vKp66zzNclx/Xi5zzeq9mGU2zTjt0lhevjd3FSn9vs5Xj8WXw3cJ3nT6V6/+vXW9V9hfObxuqsz6nebkbHG4GblxZ58OktYv5qvpDp/eeH4+fxJ84fS8x773+sqauC3VeqefD4ULqvladuu+ZD/Mtte87PB7PPCQiSqWOcy6fOr33/Hg8nvskIiKi3zT4Cr3K/zN7PaXQ0Hmf5PVE0+klHu31tx2Pn6bbEF1TdGuiq4luRXTLoquKLnM55gHRLBrE3zEu5f2F/1ueKOUujuJ6Np/nro6Duzfd02r9p0fTNeM+ejZdX3zeXApvWx+Zbn0n9Ga6g3h976a7ewh95N/hvmPt
      mean_weights: eJxjYBgFAwkORTFms645un+g3TEKRsEoGAWjYBQMJRAZyynpyLtiDy55RjD5wZ5uDhoFowAJ/PkPAu9H098oGAWjYBTQGPwfLW9HwSgYBSMUPAKXf8IHUEVFHAbCLaNgFIyCkQmUwCT9x10AFpEeGg==
    - length: 62
      tracked: []
      targets: [-1, -1, -1, -1]
      labels: [gyro, right_encoder, right_motor, sensor vertical_accel]
      weights: eJzt3D9Lw0AYgPHorKizCH4BB//ENYPg4qyTs/oJBL+EUEG02RzcujkJQkcpCA5OTgqlgqAgfgE1d7lFiO+9mNS7+jxDu/xI3qbp9aDQJCEiov/YsqmXlc/dGdNZFotPS58GMg8ej8dXebderXp6IqJY2zQNur5OWg9xOByuKeca9r7Mnq9VztfKVq63zvtzu5Xr5nef4vF4/B957XqFj8uHdr/h8Xh8ZQedw+1BR9y/j5dOWg+dk+bA4XDDc4nSSZ9z3O8c6ykON/rOpd6X1ZTbF+Lxo+CnlH46sPlj99rrr/WTDfum54/da6/nRGDvr3YerQ/temrnCW09weND9nUfF4fD4XA4HA7n54iIXO+n7a8uvX9P0fqNvFm/gP+xo7bx3t8LOT4qT0RERHJrx37fr7MnheuJbn6p+F+NO9FdmH3zvejWP4oeRPdqztsX3eJO0ZPo9s2+41l0VzdFL6IbM49vorv1PF7uOd+e5+u1/4siXz/7Oh4955PfX3te+X6xx5PvP/aLRPX1Cb0KDCM=
      mean_weights: eJzt2jEJgFAUBVAdbCU4GcHFClrAwSYOBrCDINjAIEYQ/AVE1A9yzvDgLY+7PrhJAsB/7EXsBAAAAADcs9Rpk03rHDsHAAAAAAAAcN2w9V1bjnnY9LkBAADeVp1zf6xvmYZ7/jn4wAH8Aw1D
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 0, 1, 2, 3, 4, 5]
      labels: [left_encoder, right_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        sensor vertical_accel, '', '', '', '', '', '']
      weights: eJxjYKAH+GD/7z8IvN9/IIoxm3XNUXtidRZuPHiUTZz7ALHqD5JoPnXBBxrZSytzKQWD1V3UBkPVnx/2k6ieyv4k1byBdi+tzSUXkO+eU7IL7jCeOruHWPX5GyW9zl1ptyHXPsoA6f6E+o9o90L9R3R4DC1Aav4ZLMDEgTT1g9Wfg63cIBYMXDkKAJhTOq8=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [left_encoder, picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBgO4IE9lN5/MIoxm3XNVvvhrZ52oHDjwaNs4r/3E6uOkHsHSh0MDHR40hc8INGfQ139KBjp4N9/ELhPdLqhtXoIGE33AwUArIJhCA==
      mean_weights: eJxjYMAPCjcePMomftuegLIBA//BgNlhoN2BC8DcBwAUKRBa
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, 4]
      labels: [left_encoder, right_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        '']
      weights: eJzt2rFqwkAYwPFk6OhYsLsPUOoquDoXdOhasKU+hXt3jX0CwaFrQYiLgtAh0C4dSguCIHToG6h36ODi911J8JL+/0NcfpBckjsSSRDQsSLbsL77je/Pw/FDq1vH58PfZex9Ox7fxqv1Txn5oje5CTtno2msddL5wqXjpHnl6k6131ONIy23r2jrxG79U49ngMfjvfF0mHY9055nHK5IjopV5Hjd8Xi8P56I6L/n23s1Ho/nOYaIiMjHkrXpS/xu46+efOjb8TnM1ROl06fdyvffrd3+iq6pdA2lqyndpdJVlO5C6UpKFzg51gOiLErs/yQv6vmFz5cn8rnnnr2f5e/2+8bNRfd+Vd32JrqGnUcfohsr3zfLZrfVheiu26al6B7t8a1EN3s1/cQbuM5Zow==
      mean_weights: eJzt2LENQFAQBuCnMAETWIQ5rGA1Q7zGIhZgAAnxOr14xPcVf3HVFZe75EIgh9gXQzlObe4+AODLipSre8qrbPtpMZcAN9vtV4BkTvuwitdq3eXoBfinJuXz/5gDE1YbDg==
    - length: 62
      tracked: []
      targets: [-1, -1, -1, -1]
      labels: [gyro, right_encoder, right_motor, sensor vertical_accel]
      weights: eJzt3DFOAkEUgGHgBCI1p5Ct9xRaWcsZvIQJJXYWdlyAitKQaEVlR0IwIaHwCGZnZhMTA++Bs/ge/n8BzZfZ2WECE0hotYiI6D92FZqX6XnWDT2VXnyRfOHUW1tPPB5vxxMRee06tJ5pnfR+iMPhcE25ulOfy+L1Rml+o3LwcvO86g93vm/+1hcNj9/0fPDn7b3vZ/x5+Z6x+eD3+wtj3tr6WFtPa/O3tv74/f5H95OH2/VEPr8nJ43fUbp6POk8kvu6HeV1cadx2n3wV/sKh8PhcLijXOrgc1mm4rlQ//0sHo/H76rnfHw8/nuXxuaDx+Pt+Nzj4nA4HM63054brd8HDufBERHVPY6rpurfU/AuvfpzAe/LExERkZz28zW6ueji/+4slOO9i64dHpeii//nsRLd8K7qQ3RheuON6N5eq7bK88lntvG089Per3b9tK+H9vUdHLRf5P3HeZEoX18OChEh
      mean_weights: eJzt28EJgDAMBdD24Fw6hyu4mjsUBPfpCB7qApViQN+75Bb+9UOSEgDfUefoBAAAAAA8c6x5m/azROcAAAAAAAAA+uU2ltAQAAAAP9D6Vx12b3nv858LL7gAhG8IDg==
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
      - [0.9999999975686852, 1.4431103173361198e-09, -2.443361383848719e-10, 0.0, 0.0, 3.281815902212018e-32]
      - [1.4431102304679094e-09, 1.1517386694428632e-06, -1.950033726040191e-07, 0.0, 0.0, -3.2818156974790257e-32]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [7.479411144510882e-11, -7.479411151904508e-11, 1.2663553273061706e-11, 0.0, 0.0, 1.343156159147372e-22]
      - [1.961434121359654e-23, -1.961434123298591e-23, 3.320946663784892e-24, 0.0, 0.0, 0.9990292457214724]
      P:
      - [34745.07238915054, -4.4502839210365664e-05, 0.0, -0.016866500116588808, 6.870801159303486e-26]
      - [-4.4502839210365664e-05, 34745.07239568283, 0.0, 0.016866500268078122, -6.870801077594176e-26]
      - [0.0, 0.0, 4.5943764123473486e+19, 0.0, 0.0]
      - [-0.016866500116588808, 0.016866500268078122, 0.0, 29052223.742062993, -1.142319406569515e-16]
      - [6.870801159303486e-26, -6.870801077594176e-26, 0.0, -1.142319406569515e-16, 0.0010986536761848564]
      decay: 0.0010000000000000009
      weights: [6.24929909047407e-06, 6.2431256874312585e-06, 6.243125687431257e-06, 6.275120258716184e-06,
        6.243125687431257e-06, 6.243125687431257e-06, 6.243125687431257e-06, 6.243125687431257e-06, 6.243125687431257e-06,
        6.243125687431257e-06, 0.005559211570824429, 0.005559211576744728, 6.253679058658179e-06, 6.243125687431257e-06,
        6.243125687431257e-06, 0.9878003674971487]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, 0, 1, 3, 4]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), '', '', '', '']
      weights: eJxjYMAHPtjjlSZaH7XMwQT/QWC+uAOUPkCZfZj2AwA/jBN9
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, 2, 3, 5]
      labels: [left_encoder, left_motor, sensor vertical_accel, sensor vertical_accel, '', '', '']
      weights: eJxjYKAH+GD/7z8IvN9/IIoxm3XNUXtidRZuPHiUTZz7ALHqD5JoPnXABxrZRytzibZ/P4nqqexeUs0baPfS2tzBDkgN/8ECTBxIUz9Q/qR/egUAV+ojhg==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [left_encoder, picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBgO4IE9lN5/MIoxm3XNVvvhrZ52oHDjwaNs4r/3E6uOkHsHSh0MDHR40hc8INGfQ139KBjp4N9/ELhPdLqhtXoIGE33AwUArIJhCA==
      mean_weights: eJxjYMAPCjcePMomftuegLIBA//BgNlhoN2BC8DcBwAUKRBa
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, 4]
      labels: [right_encoder, left_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        '']
      weights: eJzt2T1Lw1AUgOF0cHRT0E3EHyB2k0IXh86CDqIgCCL6E5zcHNy1pX6sgoOrEogVFASHgi4OoiAIgoOTq3qvLUJEzznS6DW875AuD+klubnkI4qok9Wqrt2k9Vte6C3Ei5MrCR6P/1y95euBjCevNaYKS117J2Wtk45T6O4YhzO4dnlbH9rrqtZvGX16/wOzm88zO8ulTo3nt8f/1+PJ2tfw35b1/LGOh97THuf08e2ZHjwcHWvEabf6xf7S65f2fOFwLu368dP5TPmoajyveDw+HE9ERNlmvf/dNvrQ3j/g8XnyRERE9FHzxXWj/s5s9RRCt8b7JKsn6kzXfivPvzm/fRLdhNJVlK6kdMNKN6R0/UrXrXSRybEeEGVR07/HOFBfX/j/5YlCbn/dz2fxee5ow7kz0V2OFN+6EF3FX0dXoouVz5t97m+Ld6Ibn3fdi27Nj+9BdKfnrsfkFfzDbu0=
      mean_weights: eJxjYBgFAwkORTFms645un+g3TEKRsEoGAWjYBTQE0TFcko68q7Ygy7OBCY/2NPdQaNgFFAR/PkPAu9H0/EoGAWjYBTQGPwfLW9HwSgYBSMUPAKXf8IHUEVFHAbCLaNgFIyCkQmUwCT9x28AMygeHA==
    - length: 62
      tracked: []
      targets: [-1, -1, -1, -1]
      labels: [gyro, right_encoder, left_motor, sensor vertical_accel]
      weights: eJzt3L9Kw1AUgPHqExhXEXwBB//ENYPg4qyTs/oEgi8hVCjabA5u3ZwEoaMUBAcnJ4VSQVAQX0DNTTJpek40Sc/F7xt0+XFzcw03FwtttYiI6D+24hpE2e9+4DqLfPFh5kMj88Hj8fgin+9Xa0pPRORrW65RX+uk/RCHw+HqcnlNn8vS67Wz+bWj1evt8+H8XuG+2bQP8WM961mt9309fZ+/tfXB4/F4/O+8tf2/6vfFtw57Rzujnnx+z5w4vtJNl3TSOlh3rZLjsS4/j9f0ulif36Tut+r9AIfD4fKs76fqfTKr9Lnsj82486D+/7J4vGUf1Oxnjc3H9/W09vxY86wnHo/H2/RVj4vD4XCTdoHx+eFwOBwRUVHvp92vLtWfp5T1m3G9fhE/tuOu8+r3Q4z3yhMREZHcekf3fp07SdxAdAvLyfdq3Inuwp2b70W38ZH0ILpXd92h6JZ2k55Ed+DOHc+iu7pJehHdlPv5Jrpb5Xixcn77yvtNvxdFXr/0Ph6V85P/vul15eclHU9+/jgvElXXJ0WiExQ=
      mean_weights: eJzt28EJgDAMBdD24Fy6hBdXcLXuIAju0xEEu4EVA+W9Q3L91w9JSgCMo87RCQAAAAB459zyPpXriM4BAAAAAADAmHJbS2gIAAAA6LQ+s352b9n6sv9c+MMNGO0IYg==
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 0, 1, 2, 3, 4, 5]
      labels: [left_encoder, left_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        sensor vertical_accel, '', '', '', '', '', '']
      weights: eJxjYKAH+GD/7z8IvN9/IIoxm3XNUXtidRZuPHiUTZz7ALHqD5JoPnXABxrZRytzqQUGu/uoBYaqPz/sJ1E9lf1JqnkD7V5am0suIN89p2QX3GE8dXYPserzN0p6nbvSbkOufZQB0v0J9R/R7oX6j+jwGFqA1PwzWICJA2nqB6s/B1u5QSqgf3kKAJhTOq8=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [left_encoder, picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBgO4IE9lN5/MIoxm3XNVvvhrZ52oHDjwaNs4r/3E6uOkHsHSh0MDHR40hc8INGfQ139KBjp4N9/ELhPdLqhtXoIGE33AwUArIJhCA==
      mean_weights: eJxjYMAPCjcePMomftuegLIBA//BgNlhoN2BC8DcBwAUKRBa
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, 4]
      labels: [left_encoder, left_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        '']
      weights: eJzt2j9Lw0AYgPF0cHQs6N4PIGYVumYu2MFVKKKfwt1da1ucBQdXoRArKAgOBV06FAVBEBz8BrZ3pJPF972SIxfzPEO6/Mifay4kIVFEf3XeNV02s9/0oF4bHraPm3g8/nf9zPcd1+/L//fu9mpHa1f3qdZJ44Vb3ihnV9R2izqOotyiql8nQmlx/caXw/cC25+BZ3/hef2+j9f3/1u1tOOJwxXptPM4b0er1XUcXzweH44nIqp6ob2vwOPx3McQERGF2PjH9Cp+t7GqpxB6c7wPc/VE+TS1S/n827fLb9HtKl2idDtKt6V0DaXbVLp1pYucHNcDIh+N7XuSG/X8wpfLE4Xc9ak9n8Xnudsz4x5F97Idz3sWXWLn0UR0Q+Xz5obZbPwuulbH9CG6E7t/n6J7eDJ9pTNgD1oR
      mean_weights: eJxjYBgFAwEORTFms645aj/Q7hgFo2AUjIJRMAoGE6jifWo65fqGPejijGDyw2i9OQqGBPjzHwTej6bXUTAKRsEooDL4P1q+joJRMApGARg8ApeHwgdQRUUcBsIto2AUjIKRCZTAJP3HaQC/SB+I
    - length: 62
      tracked: []
      targets: [-1, -1, -1, -1]
      labels: [gyro, left_encoder, left_motor, sensor vertical_accel]
      weights: eJzt3LFugkAYwHHqE0id+xTKzFPo5KzP0Jdo0pFuDt14ASfGxkQnJzcTY5MmHfoIDXfHYtJ+HxHhTv7/QZZf4DiIXBiIIiIi6mNj0yZ12yI2rdJQfOJ84on3bX7weHy4nogo1Kamc6F10v8hDofD3cpVtb0us8d7Td22SD5m76en5Z/Hv/STnvm68xO6Z37+97eeH9/uf3wzfoTH4/GB+BivavCcv8zPufjeIXJOWg9UThxHR25Q00nn25XTXg/O97r9+X4/43A4HM5T56q7Lrs2ux7Uv5fF4/F4PN4HP/RsPHg8vj++6f3icDgcrl336Pn4cDgcEZG+t6xsXeDv2qufD/iwPBEREclpn6/WbURnv9OzV+7vILoH83sUnf2ex0l0y0XZp+jM8LIv0e22Zd/K9clPY/vTjk97vtr5014P7fWd1Lpf5PuP9SJRc/0Cr53zOg==
      mean_weights: eJzt2rENgCAQBVAomEvncAVWYwcTEvdhBAs2EJTEvNdcd/ntv1wIAPxH21YnAAAAAOCZesScyuW+AwAAAAAAwCtiH/vSEAAAADCo99t2Tt7nfxM+cANIBQeO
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
      - [1.151883341078176e-06, -1.15188334107786e-06, 1.950278672724419e-07, 0.0, 0.0, -2.406753796214422e-34]
      - [-1.1518833410781756e-06, 1.1518833410778599e-06, -1.9502786727244189e-07, 0.0, 0.0, 2.406753796214123e-34]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [6.65018810665223e-20, -6.650188106650406e-20, 1.1259577746709684e-20, 0.0, 0.0, -1.0958903323620583e-24]
      - [-7.618593570733036e-27, 7.618593570730947e-27, -1.2899206045682027e-27, 0.0, 0.0, 0.9990000001756143]
      P:
      - [34742.68040822239, -4.506502392550745e-05, 0.0, -4.526443064895276e-06, -7.444459713102416e-37]
      - [-4.506502392550745e-05, 34742.68040822239, 0.0, 4.526443064895545e-06, 7.444448861051062e-37]
      - [0.0, 0.0, 4.594073443328384e+19, 0.0, 0.0]
      - [-4.526443064895276e-06, 4.526443064895545e-06, 0.0, 57397219432492.42, -1.2657875954175017e-22]
      - [-7.444459713102416e-37, 7.444448861051062e-37, 0.0, -1.2657875954175017e-22, 0.0010986554760042757]
      decay: 0.0010000000000000009
      weights: [6.243125687519512e-06, 6.2431256887034266e-06, 6.243125687431257e-06, 6.276085137629265e-06,
        6.243125687431257e-06, 6.243125687431257e-06, 6.243125687431257e-06, 6.243125687431257e-06, 6.243125687431257e-06,
        6.243125687431257e-06, 0.005558828858661064, 0.005558828858661063, 6.252610691742517e-06, 6.243125687431257e-06,
        6.243125687431257e-06, 0.9878011392042855]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, 0, 1, 3, 4]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), '', '', '', '']
      weights: eJxjYMAHPtjjlSZaH7XMwQT/QWC+uAOUPkCZfZj2AwA/jBN9
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, 2, 3, 5, 6]
      labels: [left_encoder, sensor vertical_accel, sensor vertical_accel, '', '', '', '']
      weights: eJxjYKAH+GD/7z8IvN9/IIoxm3XNUXtidRZuPHiUTZz7ALHqD5JoPmXgw34S1VPZXaSaN9DupbW5gx2QGv6DBZg4kKae3v4cKemU/v4EAH2II4Y=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [left_encoder, picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBgO4IE9lN5/MIoxm3XNVvvhrZ52oHDjwaNs4r/3E6uOkHsHSh0MDHR40hc8INGfQ139KBjp4N9/ELhPdLqhtXoIGE33AwUArIJhCA==
      mean_weights: eJxjYMAPCjcePMomftuegLIBA//BgNlhoN2BC8DcBwAUKRBa
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, 4]
      labels: [right_encoder, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel, '']
      weights: eJzt2LEKgkAcx3EdGhuD2nuAyDVwdQ5qaA0i6inaG4MyfIGgoTUQrKAgaBBqaYiCIAgaeoPqDpv/f0Hrst930OWDHnIeepqGomxoi0ZecDabGd1tVTsePDz8570TeIfpk9q8prdT46XJddRzSopbfOl6cGq5d7+6PtjB+haX78V8fXj4f/YIIYTiTbV1Hx5eZe8oNh6EEEIIqZv/EB3Z+6hhPVKhU8jvtrAeoWg6yCM9/+ryeCddhekspisxXYHp8kyXY7o002mhHNYDhOLIl/sqU/b7Bf9bHiGVm/TlfCb/52YD4dak2xWNV1vSWfI92pPOZf5vZsVtjTPpyg3RhXRdOb4r6VYb0c17AqV+r/g=
      mean_weights: eJxjYBgFAwkORTFms645un+g3TEKRsEoGAVDHfz+DwLv7QfaHaNgFIyCUTDcwf/R8nYUjIJRMApQwCNwuSh8AFVUxGEg3DIKRsEoGJlACUx+oHv7DACJIBpf
    - length: 62
      tracked: []
      targets: [-1, -1, -1, -1]
      labels: [gyro, right_encoder, picked_up (roll_rate), sensor vertical_accel]
      weights: eJzt3D9qAkEUgHHjDULqnCJuvaeIVWo9g5cQ7LKigoWF4AVSWQZBK6t0AVlBSJEjyO5sKpH3npnVGfx+hTYf4/4Z19EFGw0AwD16Ka3S6nn5WJqmsfTJhX1SUx/a8aGnp4+3B4BYvZbypbaTrod0dHR0dXV/rr0uc683qLZvkLY+27Pdc/fsdZM+7j4R+qfAt5+enp7eVy9dD0Pffvrb9tb5U/d8C2382Hvp+JzoLfpv+UJev1edOD7dv7qmcTxpfoS+v3R0dFw36Pyc36bx/Eqd73nlez9u1anfRxXzugwAAATrPSvM1fc/6emv2Q9r7ifGfmzsM2M/MvYAAAAAgLC576kf6vsp9FH2xt8t6GPpAQCATPv56rqV2Ln/6dkqx/sSu4fy8Vvs3P957MSu2ynsxc7dHzqI3WZd+FGuT369jafdPu3+ao+f9nxoz2/LNF/k+cd6EfDnCJAN0gg=
      mean_weights: eJzt2sEJgDAQBMDkYV32YQu2Zg+CYD2mAVEiqSCIQZ153PPY97IhAPAdqW+dAAAAAIA6yxDHblrn1jkAAAAAgPfYj2yzGwMAAAAAfiNeN922tyz/9KzwgBOw3g7z
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, 0, 1, 2, 3, 4, 5, 6]
      labels: [left_encoder, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel, sensor
          vertical_accel, '', '', '', '', '', '', '']
      weights: eJxjYKAH+GD/7z8IvN9/IIoxm3XNUXtidRZuPHiUTZz7ALHqD5JoPm3Bh0HiDlqDoerPD/tJVE9lf5Jq3kC7l9bmkgvId88p2QV3GE+d3UOs+vyNkl7nrrTbkGsfZYB0f0L9R7R7of4jOjyGFiA1/wwWYOJAmvrB6s/BVm4QC0bLUVqZCwCnJzqv
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [left_encoder, picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBgO4IE9lN5/MIoxm3XNVvvhrZ52oHDjwaNs4r/3E6uOkHsHSh0MDHR40hc8INGfQ139KBjp4N9/ELhPdLqhtXoIGE33AwUArIJhCA==
      mean_weights: eJxjYMAPCjcePMomftuegLIBA//BgNlhoN2BC8DcBwAUKRBa
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, 4]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel, '']
      weights: eJzt2j0KwjAYgOFcwF13DyB2FVw7C55AqJdx9+cGbq4FoU6C4CDq4iAKgiA4eAM10cHt+4IWa33foV0eaCltaNIaQ5+sHd07LuvPfTLo24Z1PB7/vo+ePkrJ57tLonW664TD5ckZ89/jw/fyve54PD47noiI0q3vOS7j8a91M3Y+/+aJiIjy3OJq2ym/N/h7ykJ7z/ceX0/0mbZuK99/Lbe9iK6pdKHS1ZSuonRlpSspXUHpjJdjPCBKo4Vbl4jVzxf+tzxRlhu5heZYnM9NetbNRLeuBvdWogvdc7QR3Vg53yzawwYH0TUePxiKruPO7yS66dx2Tm6Mja5U
      mean_weights: eJzt2DERgDAQBMB4CAowEqSjJQZAAWFIhwDyM2S3uOKrq674lIh3lugGAH93tcdhbwE+Zm+B2dS+e3l/X5ctogswp7Xn+P/iDahiF9M=
    - length: 62
      tracked: []
      targets: [-1, -1, -1]
      labels: [gyro, right_encoder, sensor vertical_accel]
      weights: eJzt2rFqwkAYwHHxAQo+QPfO1czZfIN2qmP1GXyJgnRoBJcO3fICnRwltFsnFx0kQqHQR0jJ5zmJfF9K0l64/39x+XG5y8Ukgp0OERGFWF/KYve57EnPcVt85Hzkifft/ODx+PZ6IqK2diPlS6vT7oc4HA7XlDv21+9lh+PN3Pxm8WB1+7K7nJy9b+Kb9ZFn88HX66vub9Pet/PD96Vez/nB4/H4ZvxJ0/ThLk/193fn1PEDc92K42nPN9/X67uz7kfXuB9W5/v+hnadhrZeHA7noXNVfi8jouBK52Wv5vsEvl1+cfD67+1f+gT/r56IiIj0Nont+TqU53Cmugv5v/iH6qYy3lp1eVG2Vd2VHHenutG4bK+6R5nfp+qy97Iv1ckyim/VvRnHezLO79643mvj+SuM+5EY97dvvF4S4/XH+yJRff0AvXyKEQ==
      mean_weights: eJzt2rEJgDAUBNCksMtO7uEKrpYdAoLzmA0UMoIEP8h7xdXX36UEwH/0NboBAAAAAO8cW96XerboHgAAAAAAQLwysk/bDe7h8jOFDzzu4Q3Q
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
      - [0.9999999975686856, 1.4431098257673165e-09, -2.443360553978486e-10, 0.0, 0.0, 2.4246151887359262e-32]
      - [1.4431099488866023e-09, 0.9999999975686855, 2.443360762434184e-10, 0.0, 0.0, -2.4246153941257086e-32]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [7.479411145104034e-11, -7.479411145104034e-11, 1.2663553274065984e-11, 0.0, 0.0, 9.923280432954667e-23]
      - [1.4491137691862263e-23, -1.4491137691862263e-23, 2.4535259608351273e-24, 0.0, 0.0, 0.9990292457214648]
      P:
      - [34745.07217489762, -4.450284229103209e-05, 0.0, -0.016866500848721398, 5.076173513449279e-26]
      - [-4.450284229103209e-05, 34745.072174897614, 0.0, 0.016866500642491452, -5.076173604421488e-26]
      - [0.0, 0.0, 4.594376384016465e+19, 0.0, 0.0]
      - [-0.016866500848721398, 0.016866500642491452, 0.0, 29052223.563037924, -8.440561228432973e-17]
      - [5.076173513449279e-26, -5.076173604421488e-26, 0.0, -8.440561228432973e-17, 0.001098653669401501]
      decay: 0.0010000000000000009
      weights: [6.249299089513403e-06, 6.2492990904627285e-06, 6.243125687431257e-06, 6.275120258518898e-06,
        6.243125687431257e-06, 6.243125687431257e-06, 6.243125687431257e-06, 6.243125687431257e-06, 6.243125687431257e-06,
        6.243125687431257e-06, 0.005559211536543957, 0.005559211536543957, 6.253679058098069e-06, 6.243125687431257e-06,
        6.243125687431257e-06, 0.9878003613982286]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, 0, 1, 3, 4]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), '', '', '', '']
      weights: eJxjYMAHPtjjlSZaH7XMwQT/QWC+uAOUPkCZfZj2AwA/jBN9
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, 2, 3]
      labels: [left_encoder, left_motor, right_motor, sensor vertical_accel, sensor vertical_accel, '',
        '']
      weights: eJxjYKAH+GD/7z8IvN9/IIoxm3XNUXtidRZuPHiUTZz7ALHqD5JoPnXABxrZRytzyQXDzZ8f9pOonsruJNW8gXYvrc0d7IDU8B8swMSBNPUIfwIAMkwjhg==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [left_encoder, picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBgO4IE9lN5/MIoxm3XNVvvhrZ52oHDjwaNs4r/3E6uOkHsHSh0MDHR40hc8INGfQ139KBjp4N9/ELhPdLqhtXoIGE33AwUArIJhCA==
      mean_weights: eJxjYMAPCjcePMomftuegLIBA//BgNlhoN2BC8DcBwAUKRBa
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 4]
      labels: [left_encoder, left_motor, right_motor, picked_up (roll_rate), picked_up (pitch_rate),
        sensor vertical_accel, '']
      weights: eJzt2zFLw0AYgOF0cOzgINjdHyB2Fbp2FuLg4CKI6O7u7uZQo6HOgoNrIRAVFASHgi4OoiAIgoP/QL2jRXHwvo/kwtm875AuD9cjTY4kpFFEZXaQmI47o898Y6aRbS7vdPD4Ovh05FPl+KH4Se1ipbE1dXKZS51rP02KOw98PFw1blxd14eqGq/HvnxP6RPP42vnr50Pvlzf9/z7HnmeT+p5/N/F283peLWXVe2qSnr84HAm6fkXuiu6LlCxfF8n4fE/2/N8HaMdf1/pDwPbn3VLun9wuDq6qkuU88Lji3iec5XriYiI/kp734vH48PxRERE9N3ww/SY+/IUQk/K6yStJyqnB7t1H39rdvvudLHQdYVuUejmhW5O6FpC1xS6SOVYD4h8NLTPMQbi8wv/vzxRyJ3aP9oMnPdzZ/ZFwWunu1tof3XrdF17Ht07XSa835w1X9t+drqlddOL0+3a+b063dWN6S3/BCMAFsQ=
      mean_weights: eJxjYBgFAwkORTFms645aj/Q7hgFo2Awgkfe+nYpN8v2DLQ7RsEoGAXUB1W8T02nXD9AdP5mBpMfRuvLUTAKRsGgB4xgcrS8GgXUBb//g8D70XQ1CkbBKBgFgwKM1vOjYBSMgpEHHoHbo8IHUEVFHAbCLaNgFIyCkQmUwCT922EA6LMe2Q==
    - length: 62
      tracked: []
      targets: [-1, -1, -1, -1, -1]
      labels: [gyro, left_encoder, left_motor, right_motor, sensor vertical_accel]
      weights: eJzt3LFKw1AUgOFQHBVbdx9CquCWp9DJVV18AV9C6GScrINbX8ApoxTcxMFJoVQQHHwDJTc3i2LPOTY3vWn/f2iXj5uTmKaXDiYJERGtYn3XOPXvec91k+LxeDx+sZ6IqK0duKa51knPQxwOhwvlqprel5XHG6T+Pd+7P7ydbJ/+efyffrfl3nq+eHyTPrbPCx6Px+Px+N91zkcXR9OR+LtD4p20H6icOEfNrmN00nngltvFfj/jcDgcruXOZ92XzVu5H9T/LovH48P5bmTz4PFN+q3I5sHj8fh5066Lw+FwuHqcdj8Z+3ngcLjFV84zMO4n8fj/+U2j7wb2bZ9/I7L5rfOE9uv4mYW+/tb7zTq/df3QPrbnbejnIR6/yr7udXE4HA6Hw+FwOkdEVDW8KrrLQ/nrwOvjZ+evv/p7weqzwP4ysnli80RERCQ3VH6/lm4sun33/4cfles9i27Nvb4qjzsR3dlJ0ZtyvnfRPT0UfSjP47O29bTzHSvPd0d5/b5cL6LLlH/fvvJ+yZT3H/tFovr6BgFXin4=
      mean_weights: eJzt27sJhAAMAFBF3Eo4G5dwBV3A4jaxcAB3EAQ3cA/dQEE3ED+g7xUJaULaBBIEALzH/Ht6AgAAAACO6fOwiNvBfQcAAAAAAIBLhHtKHx0CAAAAgM+ox39VZk2yV/7gAQAArhZtce7O6rdsJvsc3GAF+1YSqg==
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, 0, 1, 2, 3, 4]
      labels: [left_encoder, left_motor, right_motor, picked_up (roll_rate), picked_up (pitch_rate),
        sensor vertical_accel, sensor vertical_accel, '', '', '', '', '']
      weights: eJxjYKAH+GD/7z8IvN9/IIoxm3XNUXtidRZuPHiUTZz7ALHqD5JoPnXABxrZRytzyQUjxZ8wMFjdRW0wVP35YT+J6qnsT1LNG2j30tpccgH57jklu+AO46mze4hVn79R0uvclXYbcu2jDJDuT6j/iHYv1H9Eh8fQAqTmn8ECTBxIUz9Y/Un9cgMAiX86rw==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [left_encoder, picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBgO4IE9lN5/MIoxm3XNVvvhrZ52oHDjwaNs4r/3E6uOkHsHSh0MDHR40hc8INGfQ139KBjp4N9/ELhPdLqhtXoIGE33AwUArIJhCA==
      mean_weights: eJxjYMAPCjcePMomftuegLIBA//BgNlhoN2BC8DcBwAUKRBa
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 4]
      labels: [right_encoder, left_motor, right_motor, picked_up (roll_rate), picked_up (pitch_rate),
        sensor vertical_accel, '']
      weights: eJzt2r9Kw1AUgPF06Ogo2N0HELsKXTsLOrgKRfQp3B0Fba06Cw6uQiE6KAgOBV0cREEQBAffQL2XuonnHNJjb9LvG9LlRxry5yQpzTIaZ71u6CQffbY2ZmuDzdXtHI/HF/d9Z1/VLtdqW/XTq5bWSfsJh6uS+6nofDgczRkv33Ne/7Gzt26/1R+UfPvxk/X0d9p5onXa44PDlcGRT95z/8h5/f3E7nN4fBFvPZ/p97T7fVLPXbuJ329x5XTMj7TqGo+H1WvnyH9tDx5fJU9ERL6lNvfx+JS99T2P5yQiIqLpbfgZelL/D8/qKYWejc9tVk80nh7jUj7/1uPyQ3QrStdWuiWlW1C6eaVrKN2M0mUmxzwg8mgYf1c5V19f+HJ5opQ724vns/g+d7Ef3I3o7heb392Jrh2vowfRDZTvm3Pha5svolvuhF5FtxO3701017eh9/wLg/IX4w==
      mean_weights: eJxjYBgFAwkORjFms645un+g3TEKRsFgBAclTp3Z31ZoM9DuGAWjYBRQHzCByQ/2MH4V71PTKdcP7BkwB42CUTAKRgEBgF5uoYOIWE5JR94dNluyrjz8X3xutDwbBTQBv/+DwHuc6XAUjIJRMApGAXXA/9HydhSMglEwClDAI3C5KHwAVVTEYSDcMgpGwSgYmUAJTOIel6EVAACjFy2R
    - length: 62
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [gyro, right_encoder, left_motor, right_motor, picked_up (roll_rate), sensor vertical_accel]
      weights: eJzt3b9Kw0AcwPHYVaXV3aewmfMUOjnbZ/AlhG5WVHBwKPQFnDJKQScnN6FUEBx8BEkuWQr6+/30Ll6S73fQ5cPlconp+Y8mCRER9bHDsmVWfc73ym6ztvj0lz4N5GNbHzwe315PRNTWjsrWudZJz0McDocL5eqa3pe5402r+U2z9OH4bnUw+fa5uenHRm8dP/R8Ypt/bL5v6xn6fFkffJc8949fz3ri8e3xmw3OFucn64W8f6+c9PVejyfNY6AcT3vcxHhcX/P7L9eVdfF9HpwvLoTT3i99u76sCw4n77es+7K/Vu8H8fg++pHRDwP73cjm0zdvXf+dwONvRzYf6/ihfejrG/p5EtvzEI/H673vcXE4HA6Hw+FwOtdUbj76v2PF4/vsR4H9MLL5WH1s6x/b/YP/uf2W3w/W+ce2/ng83v//dWnHxeFwOJwfp92PxX4eOByOiIiIutTFrGiufp3H45v0l4H9jdFfG/3M6K+MnoiIiIiIiOLOfZ96n+M77Y0/t8C3xRMREZGc9vXVuaXo3Ps+PivHexHdVvnxVXTu/eFWopucFr2Jzv1+6F10T49FH8r9yae38bTz056vdv2010N7fcem+0W+/9gvEvnrC9Kr+/4=
      mean_weights: eJzt3MEJwkAQBdDdg10JerGJtKANeEgnHizAHgKBdJA+3AZCRDakgCBZWN+7LHNZ/nlmmBAAqEc6lU4AAAAAwDZ9E6+H19CVzgEAAAAAAEBdHmN7v12ex1zZNwYAAABgXzE/56IhAABYTfPX29wQAAAAAPgbeW6dfnbfa/lPnxV28AGUbBRW
  picked_up:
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
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.9990292451150093]
      P:
      - [34744.70586915185, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 34744.70586915185, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 4.594341272872831e+19, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 57400565628096.38, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0010986538115347034]
      decay: 0.0010000000000000009
      weights: [6.249299082403704e-06, 6.249299082403704e-06, 6.243125687431258e-06, 6.275120282664177e-06,
        6.243125687431258e-06, 6.243125687431258e-06, 6.243125687431258e-06, 6.243125687431258e-06, 6.243125687431258e-06,
        6.243125687431258e-06, 0.00555915293474508, 0.00555915293474508, 6.243125687431258e-06, 6.243125687431258e-06,
        6.243125687431258e-06, 0.9878004891551881]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [0, 1, 4]
      labels: ['', '', '']
      weights: eJxjYACBD/YMZAFy9eE2DwAGpAOO
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, 2, 3, 6, 7]
      labels: [left_encoder, right_encoder, sensor vertical_accel, sensor vertical_accel, '', '', '',
        '']
      weights: eJxjYKAH+GA/tMwlFww3f37YT6J6KruTVPMG2r20NnewA1LDf7AAEwfS1NPKnyMl3QwefwIAOHgTBw==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [5]
      labels: ['']
      weights: eJxjYBgF1AT/QWC+uAOUPgAR/WA/oI4aMsDkAGnqSQ9XADdqD7U=
      mean_weights: eJxjYBgYAAAAeAAB
    - length: 27
      tracked: []
      targets: [-1, -1]
      labels: [left_motor, right_motor]
      weights: eJzt1j0KgDAQROHcLNf0p7DOLSVdihSzxcgI79UfIkY225q3+5yNrvqr6KvPd78PHp/sq/8/7VO/o3o+ONwfHPMjo8M895+wvcq95+Hxa+xV36bOs/T7EYdzuNRedmZn1w==
      mean_weights: eJxjYBgFo2AU0BvwPzWdcj1g1R5GMO+D/QA7ZxSMglEwiMF/MHhvv2HHFGW9hfttcKkDACofEIw=
    - length: 62
      tracked: []
      targets: [-1, -1, -1]
      labels: [left_encoder, right_encoder, sensor vertical_accel]
      weights: eJzt2MENgCAQRUGOHG2BSkysTfuwE1qyBFpQw5o1mXee7JUfSontWLba9nPleZ7neZ7neX5ed+9yHMdxHMdxMXvsbdn2J8/zPM/zPM9n9rPvchzHcRzHcbn+SyVJEV39ofcuSJIk6YPsTkn/aQDpOkD8
      mean_weights: eJzt2DENACAMAME6QxjasIIFRpIOhBEDJF3uFPz8EQAAAPDk7Gvs06o7AAAAAH7xOwAAAKDOBW5cDGc=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, 0, 1, 2, 3, 4, 6, 7]
      labels: [left_encoder, right_encoder, sensor vertical_accel, sensor vertical_accel, '', '', '',
        '', '', '', '']
      weights: eJxjYKAH+GA/tMwlFww3f37YT6J6KruTVPMG2r20NpdcQL57TskuuMN46uweYtXnb5T0Onel3YZc+ygDpPsT6j+i3Qv1H9HhMbQAqflnsAATB9LUD1Z/DrZyAx0MdvdRCwwefwIAtjwn0g==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [5]
      labels: ['']
      weights: eJxjYBgF1AT/QWC+uAOUPgAR/WA/oI4aMsDkAGnqSQ9XADdqD7U=
      mean_weights: eJxjYBgYAAAAeAAB
    - length: 27
      tracked: []
      targets: [-1, -1]
      labels: [left_encoder, right_encoder]
      weights: eJzt1rERABAQRNHrTJvoQJdGA+ZElv0/fpFgTwTt6m01Ch6Pf8+7ln0nHM7RqaW2m3j8T77yz7iS+h3A4U5cdkdc9mMC1PRnvA==
      mean_weights: eJxjYBgFo2AUDG7wwX6gXTAKRsEooD/4Dwbvic7/ADbdCFg=
    - length: 62
      tracked: []
      targets: [-1, -1, -1]
      labels: [left_encoder, right_encoder, sensor vertical_accel]
      weights: eJzt2MENgCAQRUGOHG2BSkysTfuwE1qyBFpQw5o1mXee7JUfSontWLba9nPleZ7neZ7neX5ed+9yHMdxHMdxMXvsbdn2J8/zPM/zPM9n9rPvchzHcRzHcbn+SyVJEV39ofcuSJIk6YPsTkn/aQDpOkD8
      mean_weights: eJzt2DENACAMAME6QxjasIIFRpIOhBEDJF3uFPz8EQAAAPDk7Gvs06o7AAAAAH7xOwAAAKDOBW5cDGc=
checksum: sha256-4fa45a3b89f37680a0e6a520bbafce654268ce81455b56b2ee80a34bdbb6a032
