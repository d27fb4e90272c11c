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
  gravity\nranges: {gravity: 20}  # the sensor's full scale\n\nnoise:\n  process:\n    left: &wheel\n
  \     peak: 0.45\n      mean: {1.0: 0.07, 3.0: 0.025}\n      scale: {linear_cmd: 0.15, angular_cmd:
  0.15 * track / 2}\n    right: *wheel\n    skew: {peak: 0, scale: {gyro: skew}}\n    gravity: 0.001\n
  \ measurement:\n    left_encoder: 0.0004  # half a count\n    right_encoder: 0.0004\n    gyro:\n      peak:
  1.5\n      mean: {1.0: 0.12, 3.0: 0.05}\n      scale: {right_encoder - left_encoder: scale_spread /
  track}\n    roll_rate: {peak: 1.5, mean: {0.25: 0.25, 1.0: 0.08}}\n    pitch_rate: {peak: 2.5, mean:
  {0.25: 0.4, 1.0: 0.15}}\n    vertical_accel:\n      peak: 30\n      mean: {0.5: 0.6}\n      scale:
  {left_encoder: 3, right_encoder: 3}  # the wheels shake the robot\n\nmodes:\n  healthy: {nominal: true}\n
  \ gyro: {sensors: [gyro]}\n  left_encoder: {sensors: [left_encoder]}\n  right_encoder: {sensors: [right_encoder]}\n
  \ left_motor: {disturbs: [left]}\n  right_motor: {disturbs: [right]}\n  both_motors: {disturbs: [left,
  right]}\n  wheel_slip:  # each wheel may lose all of its speed\n    noise:\n      measurement:\n        gyro:
  {scale: {left_encoder: 1 / track, right_encoder: 1 / track}}\n  picked_up: {sensors: [gyro, roll_rate,
  pitch_rate, vertical_accel]}\n"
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
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), picked_up (vertical_accel), picked_up (vertical_accel),
        picked_up (vertical_accel), picked_up (vertical_accel)]
      weights: eJzt0rENACAMA8FsxuislBEiSoogIaUw5K92Zb3Zz3z02gOLWpd0D0U+L/d0WYo/d/Sopfu/9KiNv8/o9w38nglJ5RwL
      mean_weights: eJxjYCAGiDgQpYzqYKDsHT4AAPwQAKk=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, 4]
      labels: [left_encoder, left_motor, right_motor, picked_up (roll_rate), picked_up (pitch_rate),
        picked_up (vertical_accel), picked_up (vertical_accel), picked_up (vertical_accel), '']
      weights: eJztmk0rRFEYx73kEwzlA1hb0LCgLGywtLeVSCmkfABJbORlxJCU2HkpJZOZhFIaEwohBnmJomTJmHkO2/k/t+Zy79z/r9uZza9z7n3OmfOcee7k5JBMMlxSn7xWan4+wxdLDb2B7f4a+vTpO9/PVnxNl4HNj2hY66E40aOXTd4vXt0f/orCqmVf1fKqOr7001PksPtxms/4ZNZ3CgW1ez2V1YGQ3eNo40OPnhc9Yg8+i/GnT5++c3yvoY0PPXpe9Ii9TAiL6nmgT5++c3xCCCH28vt/CPr06bvPJ4QQ4m46pY2EveLHbe6/26JvN7nSRtR5nX5mfWIvfTIheD4+pY1Br+0rkeQEevPiXUGvI6UlbqG3IN4D9HbEe4berXivGfMMb9Az348X6OVJ+6j07pTjXiv7O1X2h9eL2/eDMamPr6vzlVW/y2Z/hH5ahoyvXp8DFv0g/X/1iTUOlfGdE28PeqXlKY6gty79nUHvPaE7V/hlXHyuaGlOcQ+9Sbm/J+hF91Pg/G7yIj4vHCj7m1beX6vyeSuU8cuXFp8rgsr59SvXS1C5/rJtvxiVOvSWPh/SdxXmPcOWxfcS9Im3mFKug3HxDqEXX2s/T17QM/vvDfQ2pDucZ69lXFyvMHkWnxf+y4srnyOkjMuEMs6PynmbVa6DGe4vhBCPELP4+4i+u3xCnMzSuK5eHwlIvQd6x2VSP4JenalHQS9k6o3QKzb1Mug1mvob9AZNPQ96u6Y+GP4GLQPaIQ==
      mean_weights: eJxjYCAPCMXenbHv6zl7MrWPglEwJAGz88lyc5sZewbaHaNgFNAD3OicC0Q/Rsv5UTAKaAiuj+YzssB/MHg/Gm6jYBSMApxgW+5tIPo2Wk6MglEwAGACmPyyn1z9jBD9o/l3FAxJ8BPSTiU7/aMDJjD5YTQ/jIIhDXZC2mUk54vR9twoGAUDB5TAJP3rHwDReDcw
    - length: 62
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [gyro, gyro, gyro, left_motor, left_motor, left_motor, right_motor, right_motor, right_motor,
        picked_up (roll_rate), picked_up (pitch_rate), picked_up (vertical_accel), picked_up (vertical_accel),
        picked_up (vertical_accel), picked_up (vertical_accel), picked_up (vertical_accel)]
      weights: eJztnXtMlWUcx3GzrGygAyE1Zem8TbvQQeeMRpZYLZWl4jTLsbyF4dzwAgkqKqWUMxWXcHBiUbq0RLyMpKMomITj2Jia4VJ0XIS0Cc2VM5J23svaDr7+fj86r+c9h+/nD86mH3/vc573eZ7363POowEB5mJTOBKtvZb0VNgcDd/a/kiT/JHw4cPvNL4NviXWW5uwPnz48L3vuzMtzsX5Eq5H1YcHDx48ePDgwevsng7XAwAYsDPspcfV1+PqLzRjPgEAAAAAAJ+ii/Iz8rjsTyH3AgAAAMB3+W5mUX23Fy9Fa68lNdmrR4xxHjTMN1bzj2m+9lpSS/gA+BP6PNHnjTZfDL9PZDVfSqlWV3stqSfmu9V8APwJfdyXafOgnpjvul9qsi9tz0mmD/yb0LbPi9Yfv03ef92j8qmnvSeZng7yMPAk2jglx5PuUfnP054O5YUz57nuUbnO054O8iTwJOHM+at7VB7ylqeDvAYAAAAAAICvgu/VAQAAAAA8KMJv3W27WHcs6t6/+18uU70zBl57JpZl5/QqWu/4/y3kEZZ4IjTxxGfsHAnfv/0QoR9scn2zfWn7rfZ+rTZ+4HvXf0Lo9za5vtntMdu32v2FDx++dXxP14UHDx48ePDgwYNnTh7zdX5z+x5vwpDLIWPmf2C4b3xV+L1fs/06Nz8x/+Xm/f3msPe94QMro90vw8996tzOqXjbNxvp+lBrMd/qxE6K3zBnaSLWh07KNbf5ro0Hw/l+tZP57vi6DzrGuMJe9kdOlLTrZ6Pnk3uu5j7HOuq9PmHKiH6Dvibbp3tULvQXTwc52Fy0+9Guf93XW91zz5Ud9XTMzqncecnNh572zKblOceFWRWF0ucS5ptFcZ9H2v1td79+NfDcc0dHPR1uPap9RvUAAAAAAAAAwDvg/D0AAAAAgNlo5+6JzyOao7Vz9+zPLbRz9w98n9lq55nge9fvZfJ5cWl9s32zz8ebfV65s/lWO59tNb+P0O9rcn2z22O2b7X1GT58+NbxPV0XHjx48ODBgwcPHs7f3wv38+sU14X+bc2fUlzxzcxNa8h9ad0/sDT+7YA0z/sdZbYtvPXRb/n1pe2B71k/JjNl1YycTLa/acLp3nPTc9j+a6Prx8UvyWD7mYEHl3c9l8b2u14q3ZI2nq7foJ03eOWXG8l/b1zrcb+lg/8P5cMfb3hjxY4d7M+tgoLzQ/uEbyHbc1a4/jgt5gMea8edu1PUkMIeP4+dfKZ/yrD3TDvfZXZ9q9A/RzbfTwvXh4ua/6F9QeadpHVkf1YI61cKfWn7Abgf3Hyse41DW7clRZYbzgPd65+Vsjigb7nDKEe7e0Z5SfcO71pSHZBRYOjpRAUMSZ0wvdwxfPI7IfNHJRh6+nW5OZm6bkRj47r0A2WOht1VEfagjwy9bivC8gPyy0mP6hdve9l7p9UUtP1EeodqouJXXqlxcPMtlWtDmwoq13QtJdfh8VsXF/WdXuGgcuzUwMa44qQfHUb59Za23uqeUQ695bYuU96qqtzM9S21ZH+o4+WCY7CjaufEYuN8qs6PPIdRLtVz6OWe44+lZ33v2PlPTKyz8d12HjcfOt3qUZ7ePqqujlH7dLT1gP33E209eGB56JzaL2T7tP6Lupvmus/Jhu3TPbVfkgy9wKXFg3627SM9HV/Nidzcp+elwWN/GH4k1ml4P9xzm1He4+Y7T3sAAACALxLn3DErZHAVe99xmtCX1jfbBwAAAAAAAAAAAAAAAAAAsBrSz1983QcAAAAAAAAAAADobLyV4+IIe/8Evm/5zarPPnck9TPge9UHAAAAfIm6XN5zLs/u8ipIb5fNxVnSa1Wer9WkN0z5eYX0pirXrSW9VfNcNJDeHqV9TaR3vtLFDWZOoP8fxVJmvQxm+6Yy3+9AZv81tLmoYbaPvr8DmeNFrUePP+Q2AABQyRXuU0j97SbXh39/soXPO6mfC9+jvrT/AQAAAEDDfR7nMvcTIpn7E7nM/Y4uyk96PyuSuR8zj7m/k8vcLzrD3H9S3we9n8Wtt53ZPu77fZ7Zf23M/axtzPsbwRwvWczxtwF5EQBgMfKE+xRSP0vodxf6jUI/WeiXCf1iob9L6H8h9O3C5w583/IBAAAAYF3ymM/1PA/vZyUz9zv+YO6fDGHux8Qz93e2MfeLKj38/Swns56d2b75zPdrY/afCr2/aGfeXxtzvNiZ4w85FQAA/Ilm/LtPfg2diwAAAAAAgBXg5jbreq3K/uJNn/cAAAAAALyNY9mpSUXXMtj7tr7uj02R+ReU+lvZuc5q/sgDw/7cMjPPNH+j2h52fy4S+ukm158ckjLgq6f2sP03hX5LsMu3s/tzYYjMX2Sy3z3oYvULOQfZ/iihv1Dx89n9uTJQ5kvrxwr9G6Hlp6rnHsXnXgaUq/3DHg9N6v1l+w8FyfzgHjL/E2H9GHX8s8fDFKGfqq7Ppvm1+2V+D2H9BTF5o/dl7Gb3Z4LQ/71Q9vxqEvqbhX6j0Hcq/qfs/uxsvr+h5VdyfDiYua83M7+p9b4kvQVq3iG95cp1C0gvKJl33VeTZTmXIoGZCycy891hpd4h0hug9gvpXVfvB+nFJcvyLUVX5v0doXjFpPcsM/8NZV73sjA/UzzNfN5GKF4Z6e1l5r9E5nXfF+ZPikvM/HXTw15ImHc8Lk3Mv0f8FcjMZ2G8cTCbOa5WC3MhRSrzuZDKXMeXKbmsiPTuKM/3EtKLYa4bMcL9CQot/5H9fLSQt47PUPuF9MKZ97dSdN3dzHr0+zUrl/0LB1asOA==
      mean_weights: eJzt3D9IlGEcB/CToECEFgs0r38kLQVROXVhGN3kIImORUNCIjVE4aa0WLkUNwktDYURFeUQiZAhJA1BJBgeBU5xm5chtBne+za/r/jeH7vPZ3hvefjdl5t+9zy/90mlqJxiZ7UTAAAAAABALWhef/z27uyfyH3zcN37SmTajHTM/OkazQ8AAAAAAAAAUO/6+zasee+zyrLdvcfS7c9mKvQ9maTr/jox8+3Sp9eJ5Q/rJZ4TAKgfPSPv7g08+JppiznHHK7r7CgUxkbfzEX2IUO/X3x+eu172fq3ljB3kGchMk9rmD+7PN7Yfz5f9r4SAAAAAACA8trqXNf+3PDN1L75ss/frMSc82m8Nd2+eOqlcywAYNvKXRx6ONW0qp/Zoq5wvulAzLmuTDgX1bXJuahwfWSfejKYz5oZnMy3XOhejKw/EOYO6reejVrfEPO+zn9W7zw6veO4+S+qY3I0e3vixpp7YwEAAKCOPLcfAAAAwDbyan3DSmL/Y38G9dzDCQAACWgoPYsJnzsV9esAAJCAnaVncv36uv11AACoUUdmw89z1UwBAADUtsHm4cNPDk3HPje4sju/dGZiIfa5wFTTeMeuvuXY9ffker7cHynErt97PdM2eXk1+h7LYF3sukeDHLFzf9g7/3Hp6o/Y9Q+Wfsc57/XzX/kLmrffNg==
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, 0, 1, 2, 3, 4]
      labels: [gyro, left_motor, right_motor, picked_up (roll_rate), picked_up (pitch_rate), picked_up
          (vertical_accel), picked_up (vertical_accel), '', '', '', '', '']
      weights: eJxjYKADWCDuAKUPQAQ+2BOrlRFMmhwgzULizacOoJV99PYHITBS/AkDg9Vd1AZD1Z8f9pOonsr+JNW8gXYvrc0lFww299AKjBR/0gqQmn8GCzBxIE39YPUn9dMvAHHnHFU=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), picked_up (vertical_accel), picked_up (vertical_accel),
        picked_up (vertical_accel), picked_up (vertical_accel)]
      weights: eJzt0rENACAMA8FsxuislBEiSoogIaUw5K92Zb3Zz3z02gOLWpd0D0U+L/d0WYo/d/Sopfu/9KiNv8/o9w38nglJ5RwL
      mean_weights: eJxjYCAGiDgQpYzqYKDsHT4AAPwQAKk=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, 4]
      labels: [left_encoder, left_motor, right_motor, picked_up (roll_rate), picked_up (pitch_rate),
        picked_up (vertical_accel), picked_up (vertical_accel), picked_up (vertical_accel), '']
      weights: eJztmr9LHEEUx/2Vv+AUrGziX3AWFgoWNsYyjZWFRewsRTiwFQuJqMiulU2KVEEjCCHqHoc/OBQVFYyaoKhoQgQNaBnUfaPtve/A7d3s7ffDMtd8mHn7Zm5m97FVVaSYTDa/e76+drz8Bj/nujP+6mgHffr03fcrlVTvL3/lYTtAPS1P9OhVkvdKUveHUlHfNp9qm1+A80u/MA2OxeOaz/wU13eFN535odZ2fynqcdD80KOXRI9EQ8oy//QLY7ueXYuf+YmXX27qzPNRe6nGQ/NDj14SPRItUy91ftSfjNi3jcc1f9yxeOhXtk8IISRaJiz35aT5rp2LHx2Lh355fUIIIfEmLW02SIr/2bF4oqZa2ix8rtMvrk+iZfgxJFDn4594O6rXJd6h6vWJd6p6y+JdqN61eNeqdy/eX3D93ZXcM/+PG9WrkfY32N8l6J2B4/4A+9sFvfjuByszId/g88rWH4nYX6NfkE/Gh9enre/RL6tP7Mj5WH4zMg951WtqCdlXvUHp70j1jsHnircyrv5c0dMfcqV64xLfH9Xb2ArRz3e5jcdb1dsE+/PA+D6A95sG8/cfnA8PnN80uF48cP1V2n4xLXXoHHy+0Y8X5vulnOX3TvRJspgG14Hx9lTvbHHg5PkC+ztXve/SnX7OmnH1ekWttHp9odheHehdgPcRgHnxwTxfgfM2C66DL9xfCCEJYdfy/Yh+vHxCXGbOw+r1WalL5lXvQApI+6rXZepRqrdk6luq12jqZar33tTfVG/M1PNUb93UB4MnlQvG2Q==
      mean_weights: eJxjYCAPCMXenbHv6zl7MrWPglEwJAGz88lyc5sZewbaHaNgFNAD3OicC0Q/yC7nmSD5xYaabhoFo2C4gesU5rORCrbn3t6We/vbaLiNglEwCnCCbaPlxCgYBQMGIBnvy35y9TNC9I/m31EwJIE0mPxAdvpHB3//g8D70fwwCoY02A1pl5GcL0bbc6NgFAwcUAKTH+ie/wDGMjfU
    - length: 62
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [gyro, gyro, gyro, left_motor, left_motor, left_motor, right_motor, right_motor, right_motor,
        picked_up (roll_rate), picked_up (pitch_rate), picked_up (vertical_accel), picked_up (vertical_accel),
        picked_up (vertical_accel), picked_up (vertical_accel), picked_up (vertical_accel)]
      weights: eJzt3W9oVXUcx/H5QIbgn63m1l+HFfmgf7LbCrKYgQU+K2FSc1P7oyPwgVJWD6J/FoQ9aGXU7jVisgoyVpKkTWb3jsBVaBgltGJlmtIq0IcR2uKecy/U8O73+eo5u79z7/v1YEK+O/fcc8/5nd9+7ayaGgAAAACx6mtaWvgzF/6D021l2xcAAIAKNSP4enPO9m9N37wsFRhsK/yZrQ+8WvL16enp9b51mvpW+rL0qfPcvvV88+X9+tZbj8/59tbPi56evvL7yVa25x3Jqp1r+3R0dHR0dHR01d4VqR0qQ3bV3hO1d4y1Ff7MHu997vrbDu0u+flXWw/4rHgeF8/rwvlc8vtk3/q4MZ4A8fFtPEn6eIXyunJix96Xcn85P/9i5xrvfe+KuG9BUTivnOdJsXONp1F3RVGN4+UaD4q4LhEl36/fcl3nvmvaMNy4YfgNeRygp/+vBmM/P+b9ucSz7V9GT+9xf7ln+3NpzH3c4wM9PX319FFvl46Ojo6Ojo6OLp75GAAASAp+/yEAAADOhXkiUA26U81nZg08f3upvz9p/DneY8Z+3LMeqCTHjM+pnDD248Z+JObnZn43Xu9jnvWw6W+b+/EDzU+UvH8hXssHFi386dGeoVJ/P2a83pPeA1NR56O+d9Xu7FNN/TX9b3LfiZg6X1Xnqer2chGP8+o8VJ0fRt0B57K9d9P7R3q+k8e1yfO/78XryPcuad5677HRmhdeqbr7kW/PM9Enq/fteXTr87i+PQ9NT38hfdKfR/dtf+jp6ekvlO/Pr9HR0dHR0dHRJa0DEDeeawAAAEAlYp4LAPi/gVkzG5f8li35vBb88ovx5/mrrUd1SK3oaui+5RF53PKl5/nUqR01Xu9x94hH4XqJ7fmUuLfvC+vv86i2HpiKOr+slA7TKxc8h/mR8z5U7FzzyKi7olKdOp+MuisXdX5o7YbC53FZZ5mkcJ5av88qeT1FvT1fqfOgSukAoFzaD729uuHab+T5ddJ7AAAAAAAAAAAAoJKsNP73sqT3AAAAAAAA1WZLOm9QXj+hT1bfF/byc0fWvpe+rD0AAEmyKaPd5/4O7odfOrs1qbxvnV022N6os6sLvh51dncGr3vc2W1cn3fS2YXzr3Fnd/hg3p/iPMH9e5EPitvrFfdvnfh+W8Tj989E3s/i/rk/3xbxfOkVzz/mbQAQShvXKegT2cv3O/pk9QAAwE29v6bF9YSUuD6RFtc7JsT1E3U9Rl3fSYvrRV+J609ng/dxKrLtqfsX9XpWyL2+mBE/X/V8yYjn33bmiwA8s9m4TtFh7D8w9pmY+wFjvyPmvj/m7WeM9x36ZPUAAMBfm8X7ere4nrBAXJ94UVzv+ENcz7pOXI9ZI67vvC6uF42I609nxPWsr8XtZcT96xbfb0o8fjOCr/6uZzFPBYDKEN5vTvN7nyqa++fWAQAAUF6Febm4XuTu6svULRC7ayLuaiPuAAAAyq2r4cmr3l24VV63rba+I+gz8rzOt37ZvB9Gl6T7Y+vXhvsjH89OY99h7Ncb+32zX26tbd8VW78n6Pvk4/mZZ339tnsOb33mU7l/MDh/tsnH52Fjf7+xt+5Pp7E/1ThyYHTdfrm/sc62fWvfPCfe7f/6mu18sPbPGs/PVXNs/U7j9nuM/TvG8cHaLzaOb9a+Nebt32S8v1j7xcb7o7XfZexbjH2ncX5SbX2lKcxHnedHl3ge3S1eL+H2djq7wnxHfN3dzm61+LprjdeNizqPVOd39wXb2+fslobHxdmtCI+Ls1tuHG9dcuLnOxR0Ofc6vThfzIqvmzPef13qwv1zHr9bxc9tKJj/DTi7eeF16ez2z7XNx1wK81Pn8Xs6+P/2DTu7LcH7+NzZLbp3fvtDsw84uxuCz+MLZ/e48fsQl6vD88p5nLPieHCReF59GF5Hzm7QOC90+fFibTydKY7PdeJ4f0U4TrqfMxDHg0/E96FS568bxfF5mThuqPeZTvF17xLHly7x/cY1L/sXOqeL0A==
      mean_weights: eJzt3D9IlGEcB3CTQoiWoAuhv6DgJFlhk5FQBEVDiw4VuDRJ1iKuhRhEThYkQVYOhRARNCTEhUfQH7A/twS21JAVUXYWCSF0ht45NMT7vPDaed3nM9xyv/vd997pd+/zvE9VFQAAAKUzvafUCQAAoBQ2zA2Pnsv8DJ6Hi/VjS5kpjtD8yy03AAAAAEClam+bN2OfBgAAAAAA/7Wm8c89TS3f0msD9zHXF/dF79x1d9PeQ1PpqPp3W2omzjZk068Ojh3bmn/bElXf0NXb3ph9n76Xv9T6YvBTZH3dQv2qB7l8WP71xfyNJwYfpzqzkfl/bO6/3r3vSWQdAAAA/4Z9XQAAULkerhtafaTjS9mv24zd7H5d1Xfnr78jXXg/cp0MAIDKUBvzfMrawHMvd4xXb3t09Ebw3Bm632pRKmbuxfM6cx9uPx1IPQ/+nmK9+Zk/jJzZ33P51IxzXQEAAIDE3HK/AQAAgDIyOTcvl9j/2Hyhn+c6AQAgAXMJz+u/zOsAAJCYlQuv04nN6ysK/czrAACwjBTm9PrM7ML99brW0M8N565uv9LbvHupcgEAAMvP/TX9zTVtmeB1g9TFw9nzpyeC1wU+vpyqPtA5Gdz/zejxvq5rXyP7t51s2TjS8T2471Bg30XPYuaevRDvusS97lAOfgNMgOU0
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
      labels: [picked_up (roll_rate), picked_up (pitch_rate), '']
      weights: eJxjYBjO4IH9yFI/CkYBCAy2dDma7kfBMAILxB2g9AGIwIfR9EoUMDlAmnrSwxUAh7YQ9w==
      mean_weights: eJxjYMAP/oMBswMBZTQCLFS3FwAXkAaC
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, 4]
      labels: [left_encoder, right_encoder, picked_up (roll_rate), picked_up (pitch_rate), picked_up
          (vertical_accel), '']
      weights: eJzt2T0KwjAYgOFewF13DyB2FVw7C55A8DTu/i2ubq6CoJMgOBR0cRAFQRAcvIGaLI7fFzE0te87dHrQtLWxaaOoWI2GpmkTj8fnzxc97fHC4YroilJo8zIej2d++rbQ/1dwuCwd/Vdjx/OOx4fs+4GNx7cnIiK/hbZux2frB54/3/U+wHU8vr3r/k48j4eIiIg+pU/TaenLUwidHe+TXD3Rbzrarfz769jtQ3RtpUuUrqF0NaWrKl1F6UpKFzk55gMiH6X2OcZcfX3h8+WJQm5mX5jPxfXcyj5w3YhuX4/f7USX2OvoILqFcr1ZNl8bX0TX6pquouvZ8d1Et96a7ssX1UGYNw==
      mean_weights: eJxjYBgFo2C4gw/2A+2CUTAKhh8YzVfUBaPhOQpGwSggBEbLiVEwCoYSePQfBIQPoIqKOAyEW0bBKBhqQAlM0r/eAwCUzQ0S
    - length: 62
      tracked: []
      targets: [-1]
      labels: [picked_up (vertical_accel)]
      weights: eJyF1nk81OkDB/DJCEmMo0QZFSnlqNz0fDsctXmpUI12U6tN2o7ZbEuhXKVVsq6uiQ6hyKKQ6fB8cx9D7jDOYVw5MlvMmFH59Xr9tv/28Xz+fv/xvJ7n9fo8Hwrlv2Mos0bd5nwH6Pl7OvC1SjMc4hiH5oZFv0FwSsfBmovuxyaB1R7zQJ+JRHBhs9mx8Vn8qiCGV/EvU5BhcXGRXm0P2PWrgZnnZbRnbFniXNkqTayN3py/SU6K3CVlNLLwT7R3uOTLzRj9CG7Qz2R4m0zBQ3+lRMwJR/sqo77dSz5JE/z73JnWTUKwQbNGY/UVtN/mJ9HfKEUlH3PVYpIPC4DNEUr8lato/2ffB/ZR9hySNe/5BXlhC3Q7q6+qdw3tr60SN1wvloDLthZpEt0SaMguCf8SifbLzwSYKOh9AQbcAIspSyqZT9hL0aLR/p6toyCSpky6Zi8eDHkjgXOKGGHusWg/mtp5/NDgIvIHm5K1eexh8HsvQ2vgOtrrWyqoqfr3gYHDxoqPzKQJyUhVXdottF9gvPyWaZsqIVZY3Jy1qwXm7Gl6knoH7efyH9WK9tKI82c3iM1dvkKxn1pu7120XyHckWsxkApFEdYvPSRimPlaY5qRiPavzbXjtrfOJXpd3L1ykr5CYkg3Qi4F7RNi9eUgU5MUfkgeSaF+hEcr7v02kYr23UYTTwsrpoGsztO0nXIN4PWAIXtJBtqXlB8yPfhiJZEoyKGdvisBVc/u/h74DO0Tqx2Sq1VnQHSj39yQ5yoERyoka2ke2oeenhlfrk4lbx4I3O/z7j2MKp8KFL5C+xya+w29AAnsM98UkzAshmaRPhPzC9DezRlEiMZ4wDHh76LY3h7w6NN8bfdStD/wWSYsjz8KrP/yZqmZJwAlDzXlYQ7a58mnNrmGvwIaeukfn9NqQPGRdT3ZdWivtTPqECVcmRiJf6klyKcSloUwid2M9k5Nzxb8lClHMFOCN8x3phBjuzRPTnWg/U8d1iz+b0rkHI+yDKZ+CxgWy7v48NHeZ/q6kp05leD1tXY55hQBe8vBE0bDs5wn7pfoA95iyI5TXtBIaQerHJ/U6fyD9r7OnTorrCjEVvXNR/ozv/Vikk383im0N+B6dHZfaYZLdxyW13WlEI+ki/nFM2i/Pu/q+tZMFdKWz1c0ym8BMqf3ljNlY5Deuj88xNt7FDy4ORiQejURbF0lPLhPCe0rOZQzO001CbuqF93tqi0g1Hl9pb862ld8nb5EuVoI9RZy/PcpNIAUjf30Dm20N1Egsj6HyhJBbSuV4+ulCde1xsH+q9GebSUZeF48BvPEptURvhzI93KS37ce7Zksb/9Sf0WibKVno2P2V5iWZMJjWs9ynrP021Hhg8BOsSuSd6cRvFucpl1qi/YL1beOh+YOQU9wSTPt4DhwOlk16uaE9oZdDXpfoAwRp//4wDqGEAyQx46uYaD9k4Bso3wZHsgJOURhd3QCitO8bCsPtIelDCtR8AKSVltZqSOQwH0G6YLLJ9BeMbpN1PSWQm5QMq5L7xUC+bFT21V8Z3lf9YmZ9FNSZEpBWWCB4QjIsFrEaw9G+7OGMvHlsYtIi1iV5I3XeuHNHNN2fgTaX6nI/EPAEYMnvgk1cNcYTMj09VpzC+2pI3c8Gh//A5/QQmoXS7eDNru5yVkPZ7lPLZe1dFMlItY+Jl9LoxUohMu+OZOJ9glBPZ/9Sx6CnSXtS37YygJNdC2+7yu0L5qZb7JfNAG17DOuZZ7Mh9L3qNYvy9D+WLiesWHuGLB4t+e2St8YCJyhjVg3on393azsRaokHI2384y0nQC+KeoGn7vR/tmPGi46KZOwzW5ekHNvJ3xNfFsro2j/sKiieMtLOcJbdWaY71ED/Jfd/jYi0F7UkbtsVWE94N7nCm5UTcAHUSfFpGwseg9YRvw882khuY4l4+Cd8BZqP6eYBS9Ee7mgxjajdEVSqTDIkuCMwGma/vsQHbS/xbHOpS/rg34sZpjAZQhcFFy9tJTC24TyDREap3T0q8Gepje31KwagIg+LCyb6Ub67/l3l2NddtiGyfqwB1j346uKKOnKVKwr6Mwq2nb5Kda5bWGt3J6ai3X95QoGsZwXWPeJVx1rOpaPdZ73q+Zrhxdg3Q7zvvwuVhHWLe8ygLz0Eqw73NxyyoAsw7qnDaHrK+sqsM54d8IJks/ButI2YbCqqBrrpI/7tdTK12Id3M08cSGqDuu23F828ZZVj3XlEZo27skNWGdyPFJolNWIdbvt2Z0Or5qw7vzerNTU0ndYN9lzj+ZW34x1ldYDtW6dLVhHlTQnZr5vxTq1zUNb3YVcrPvZYfr0MWo71p1ZYTHSSOvAu/Ip7yR6J9Ypn9UobzPowrobwy0ZF2zwfZW8zXty20p0D35Poa7jQ/kMvBvY+GuhnFkP1h0dSrKwg3j3gBU/TNr3Yp2hbn+Bfw3eiUdbEv0YfKxzPcr1gTy8i6tfq7f9eB++X5iGd5dM4J0ve02ZVWA/1nFVYiKT5Qawrs6thOceh3dWSXsyveiDWJfwmdtfnIZ31JNa5/4wG8K6ei06I6AQ75jFIp82p/dY13vOpDKuDe/mJbk6pHkN4/+jbse+pZN4t6XiSLwgdATr1vWbeuopj2KdwanIjQX38c5tzQetAqMxrHO6RpddTeKds5OtSOz0AetqnimOW3Th3Tl2noDPHMe6/0eAdd932P8Azzn/1Q==
      mean_weights: eJztwTEBAAAAwqD1T+1tB6AAAADeAAwoAAE=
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
      labels: [picked_up (roll_rate), picked_up (pitch_rate), '']
      weights: eJxjYBjO4IH9yFI/CkYBCAy2dDma7kfBMAILxB2g9AGIwIfR9EoUMDlAmnrSwxUAh7YQ9w==
      mean_weights: eJxjYMAP/oMBswMBZTQCLFS3FwAXkAaC
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, 4]
      labels: [left_encoder, right_encoder, picked_up (roll_rate), picked_up (pitch_rate), picked_up
          (vertical_accel), '']
      weights: eJzt2TtqAlEUgOHZgH3sXUDItIKtdSArEFyNYDpfK7CzDQRMJQgWA9qkCBEEQbDIDqL3djaec+De5Ij/V0z1o4c7D52ZovBlPAqmLS/90Nk89PSee1zSrl/qTnvd+q/56Ojg18i4/+jp6f309067XnR099ghrYlx3elvq+87m4c+bQ8AsLG+H6O/7tXZPLnff+b+Xc/9vtc6T+71tH4+AAD4O9Vv8D3P1cODrfF/mLUH0viKW/n468Ttj9i9KLu2smsqu0dl11B2dWVXU3aFqeN6AORQxeckb+rzi/62esCz2SAez+L93Ed8oLsUu81TebYWu3Y8jz7F7l15v/kQvrbcid1zN9iLXS/OdxC7xSo4zk9A2Zfl
      mean_weights: eJxjYBgFo2D4gP9g8N5+oN0xCkbBSAJ/R/MdWWC0vBoFo2AU4AL/RsuHUTAKhjx4BM7HwgdQRUUcBsIto2AUDDWgBCY/0L0eBADDQSTz
    - length: 62
      tracked: []
      targets: [-1]
      labels: [picked_up (vertical_accel)]
      weights: eJyF1nk81PsaB/Cxk06MaESWozrVQXIR4TvZl3PSKZKy1EmHhFeLSk4hIdSxHAzTdiqSLY2lNDV8fyLkyjaNLbIzY1/CGMvlvl73dc/96377Pn88f73/e17P83xIpP9fd53DxZLJsoTx9RK7Lvos+F2Y/unGrT/LEJxksK+RqRNSB+rrWxV9bSfBjdakBtY3/EgpJ6DekkxQaHofLlkOg36B5Ic9UWjvoOvzflZnDVAawwYM5irgVwtvou8b3mpgC1chcw6YlZ2VaCibh/azxOv6aLQ/8vh7lZHxFeAaMOofk9QOdAN/eDUXg/ZOpEjmUr8A/iiVUrKxswakxHuyjt5B+71/XhR4r6yBTNt596ANrfCiiXL97B9oH3RU5WwHUwDoEW5JcSwebMwSzH2MQ3tjKQot48wABEMvDexj+uFszhu9ngS0Z56hVP2qJU/dKqTyqFItC04zJpK1k9Ce84w5YMKRISiGHSXTx/uhz78aVZk0tJe5csilMKQDWIExFYUHy9D2hNyX63S0P37ZkVZsLEJUn5AhCqcWgL7kQvP1+2j/+aZfprb8Klh2thi95MkG4dkv5Jl/oX2cqrm5ZNs43Hig76bfP+SovAjFbO00tP/yvuJHW+MSYM3Lt2g/1whE9Z/d68lA+8MpkXSvHCnq9NkQhxwhIWKXoH+hLvsb8x3Ud/HZzoPLZSPxyukV8NxTr4b5PLQPLvR+Kx2mQr0jklVisXMCJNjt13EtRPsn7rmD37Mo1DR+yCbZaRGCOtu0Y6kY7W8zTm5UzBqBR6TIIkJ0EcLw+fnaFhba02O+RvRkyBMPbTpKZ214IMB2486JMrRPWrUOqy2TIE7f8F1gxYoRHXXOjmZVaN+s75AY8H4DMUZK/edOrRa4v4/l3liL9sfkdQqcu8hUDbsx11NhC/DWCWnX+01o70hOfgQ6RanLJPLY9sEV4J767kRaK9q7KVww0rwtRHgwF92DkwWwiBYVPvgF7cV1axg260fhLvX0pPU6kyCLm9NxegDt65spvRLEIvglxW6nb/AwcMvQCFUbRfuDls2+D7/OgGLNqaGxk8KE11HHCMoM2vMaCa5u+BLgEoVDyp4zUP1Jm+gBAdo/rc+/Gmi0ApW6OgeufSeAdnXlqnAN7Ttqg6xz5/mAtjDl5cVuBydLrvB8JRKRvneEY7h4YR5sp4VptVcvgfce+tedZdA+3vBD1QSdB0fZafD0gxkIjskIgilo/3vWeZlStgj1txrTQd6Ll6BVDV7rU0P7QHv3vYbtT4GXmuyV6lVhIjeCrR6xE+3rbJ08ilTZgCOVf1kzZAYop6mv89RF+yBV3wUziyUoG+5lL713CZDfxTiFGqP9XOW2Y0/zm8Fhzaa5WslpSPooqtZuifYxIpuaBouX4Db5H5ypj8WpQ5sX4887oH32hXRR6QE+CJks5BRr9QHBsGiVlQvaS5u3CDbNilM3ZRi0cI5z4QmlJ4Mup9D+YHHq6ZBPatShfexgPqULbmv0kMnxQ3vubtWrViUbiGN+jMOL9e+gpeeyv1Eg2uudN1+u9hWnvrXbH26VUAGKvYbVxW+ivYaSRvScmSihJ/xHYhLrKzRl6zvKxaJ92eUh2UotPri5pE2OLBVAiTl1LQ862sf1X/P7YCVHKD33ZdLCymHKTHIzNx3t/cdVxGqbC8B3fYHDPn2zcDXN7EI+A+0Py09+CSzOgd3S5aFVBisg8rbSHiYL7Xdta1uxLp4BJoE35Mi5o1D2bvS+1Wq0t5987+nsMgdzsjR3aduMgwe22jCSg/Z7JxYf3d7MheUCH8utW8WJsVs/c3/qRXvZbpcimmMLlK0YEzMN74duygd7Dk2g/akKvS0+y2Wg4HCZOzHMhP4d3LbUJbSPimc0fgxdR82PWtfmHbAGp50MhVUkk5C+5A2Dcyq9AmQUMDo9VBbAmsNk7IAC2scrTgd1B4pTH9X9VpPtmQd/aSjKHd2K9kYL14a7OZJU048hOUxzPuxsiU3YQurdj/Krrxn5yhPiBOmlpkJPjixx4Ai3t3qtB+n/rv/mcqwLHqcd+uvWE6yb9Nn8qrgmG+v0rDPtN0YVYJ248FGmePYrrEt6fHLQsvYN1hlaCpI+j5dindRtNcux6HdYJ/KIKM+4V4F15i8Nsp88r8Q6tbMvXbmwGuvqfOKoIU01WJf6SoblP1CLdQ9TGPql/Dqse/6TFeXSukasS3mx1ftAQhPWtZCIk/fvsbHOZY+pzo6MT1iXcEcjls/gYB3lxiad9axmrPs5PpntV9WCdWsxxrs3s1uxLhCWkBS72rDOSqlPzH+kHeuO1eQtK/I/Y51ZqEOahkgn1j2L3seMlf2CdTPTp9ZcVbuwzi1hPUjU6sa6tLeT+nom+HsVOZV4VGM7+g7+z+W9eT2Yh3c8FuNxv34f1lX4jPJVIN4VSFem37Xux7pLUZF3jjTg3cXzrqlOLgNYF7/8az69F+/opKIyDd9BvLM5WMSfxbspf5tLCqFDWEcYEFNhklysk/DgKpgk491nD+kWa1Ue1jkeiFJ5moN3Xjsme48YDOP/jO882aMc77aQozOgwwjWlSoOxwV14J3dm9jKhDOjWHccbjATm8e7Z4kJix3hY1jn3eA2Jkcex++vkTU5/zHefaJd9SncPYF1eWIBU8oE3oWZ6mZOO0zi/+qCRbxuN97Fn83N7T03hXVC/+nTWPd3Dvs3NsoQ4w==
      mean_weights: eJztwTEBAAAAwqD1T+1tB6AAAADeAAwoAAE=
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
      targets: [-1, -1, 5]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), '']
      weights: eJxjYBjO4IH9yFI/CkYBCAy2dDma7kfBcAIf7P+Dwfv9B6MYs1nXHB1NrwRA4caDR9nEuQ8Qq57ccAUAWUEeFg==
      mean_weights: eJxjYMAP/oMBswMBZTQCLFS3FwAXkAaC
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, 4]
      labels: [gyro, right_encoder, picked_up (roll_rate), picked_up (pitch_rate), picked_up (vertical_accel),
        '']
      weights: eJztmr1KA0EQgBd7e+19AElawTa14BNIYh7G3t/C1s42IFwqIWAR1MZCFARBsMgbaG5QNCdxZiCjm8v3FVscH3uzs7t3t7uXEljY7Yx5vi4OhbNN/Em6H/5JJvHg/05u/dUOrr/ejIrqlc/8VL1qvtpz5i1N8bpT6quOb2teFt2rV55TqttzwtueaN/6HvmreLz+ET7+N6LHD0xizTce3iJ6UC+Onf2Oj5+zv59ZPNE+AADEktu+AP7/+gfB9Xu/A7zxRPve9p4GxwMAAABfDN9KHn6cU8/Khxx4dH4neX2A2XAvpT7+dqQcqd620WsZvQ2jt2701ozeqtFbNnrJ5fE8AIhgKPsYPfP8wp8vHyBnzuXAvKeu5/qy4TpQvdtGc8yN6rVkHt2p3oVxvblS3rb5pHpbHfkxW/X2JL4X1bu8Knkt3gHrEGwp
      mean_weights: eJxjYCAN/PsPAu/tSdQ2CkbBgAJwsp0vfmCg3TEKRsHwAR9G6wGqgtHwHAWjYBQQAqPlxCgYBUMJPAJ3QIQPoIqKOAyEW0bBKBhqQAlM0r/eAwAvghl7
    - length: 62
      tracked: []
      targets: [-1]
      labels: [picked_up (vertical_accel)]
      weights: eJx91ndQFEsewHFAggRZEBGRHCQrIDn0LEHA8FAEeagPQRSVpDxEhRPxUMlRsooiBiQYQFFEoQcERJLknMOSc5IMd1d1s3t1/e7mv6361K+7pnp6v3R0//856DBcXq5/BqrK0lXKBN3P/1/uE3OmptsRCug5tI0ilt0IBXekkc/9hT+vEG9Zx/kNlv0+GWoi1guu6Deppbyahq9+VMk0/oVX1163cHEogd7bn7dmB6yBvzty+rNa9UPfovCAO8Go7/A9OW5i1gkEw0JGevdNQ/HfPMNLK2vBTx4+20shNH/m0i3A9JYHGzw/ay2Oj0LPkAsRMZazgN6Zd5cvaRCuenz+4B+Kzj9u99ZMlr8eeJgczfC06ge7E9I7L7yYhjemG/y6w2j+sXK5ocM7ASz3es5g2eNZWCjXdlW+pweuKTm2v/jaB+sq+TrdImgen/AkW7cIYhpllIFl5zno9mEU83ZgxH8dj/LzIs2Ao2eP5YNIdD+y2cHsjizlsF3ZS23y4zQ48JXbP9OAAkv2XlU2jKb5g1caTh+S3YW5XZTcwsk+DevCDCyaj81BuX3ca8W1v+COYBetu7Ho/E25A9WyPKmAf+zP4OMazNgrFuOUtk9bsXfKdL0r8TTP+DfZHvtJVqzlbLNzxude6FpPclCI7AQaDCxb/aXWwfjGU8W3j9D5ijYVDMLSJdDUtTfmGeMimJ0qXVFLHgceP+MUHz6h+WvHRvN5iznwXB328eXIfvDT4OFLcfUeEIG7O7jcnYfnj0yM4El/cR58XkkIyXRC7akErUHTOXDstaxXzdJP6DU74iT88i/OZ6jO0zbGSjCR3SFxd5UOH3+5zuppsQrOyN2Cn1NQX7RYQqkr7AIWqg+fO+jMAGNFcwVTvQoQnnRmIvg1zes5fUo5DSTwtfyntRTmFXCj+G6M6xQTbmlavZqaNAoL+DXZH2TQvD4PF19BlxAWGpTyIuTEPHyvkZwlFrwMxXKaLG6fW4DsP26KdGfR/IPC/f2ZJ7fhNSbqlERFCljCrjPbOtNjh83rrFldp+HbFgfsbA7NN7NWt4ZwcOFrGpH7IzgHQSxTw7Mz9DPA+9zVm5r6nNh1mS/uApDmfWWGrNSeb8eyQvgbOtxG4NfnU2Vn2etBpqMV3MU+Ck89VqnjKqR5LwOyEBeJHx/4GMASLT0DPEXw7PNMNcCuBZSWgD64k8XJSe8H+j4PLt4a1rZtgHkFPI6/rlXDJvZbxhwPx+DlqPNH0yv/Yz7ou/bpJhcud3HZuMFkEGxuxoXf6poBYABbMQqbgk8cxCKP1qHzray3wGd+X8GcsLmUPsMAGDSJ2dRVroAWffeN9rag/h7TG3PW32tBnOvev0uqbMF6ZmoqDEfWQSx3n49xF83bPZyp/qgqiP2unKmN7ZiDD6cNl2SkGLDl2TzGL3KD0J3NzeoRBZ2/h9vsmjHWAnyVB1WcKophDOmxopDJCmQdteuWGUP9QptXC5/oR2AtzUD/RakS8OulOiqk1YHHpX1KszOoN9X5g3/X1QoQFxQnINk5CE3uVzF4pdXC4NwMu19LqD9X+3ScabwHTJ4eWVa9WgmMsq8M/batDjQkvw9Wo4tEz7+CPdTcVwHKeb/0S7AzYIWNUg+G7VJgwp7U7xksNN8SJmkc0SaAeau6FQSWzEKRYoXVq64zwEHKbUFLbAYK6i8oXCDRfIyLSk/2MA9WbqX3rL9+FBoqaNncdtqAgXmH9cberkDTsYxWSz50P1aZipX8FTiocw4cWDDdips0NYZ4/BwCyiMew3dEUE9f1tB95EUtXNl0ZP8SxIKFP3XF/Z7NQqH7pOsj0jTP99Dxb+8ZSHh0FONWyjQF5Coed9mIzYctLipL8UW90ElzIjFUCZ1vdEjiXUhVN7weYZg4d28Y2DeoSF66sARunLe546yFerw3kGfM7BVU2B4l96GAGQeWx6uYA77CX90Pdf0NUJ/bpeNRPtwBzSoru6fz6DHVtp7Qmeh5UG00O9VxBPWTXNiEQUUONJ5L4P84zYZ1bR42kh3hwJsXC/JcLWne5PVWoR2jgpjl9P3Ob2FzMFGrPvYp7yRMO+XcGx88Cq04LQoxW5pvNq3oLjLlwwI3LROxk1Pwg2+n9+FtK3BJk648a6MbJj/3kDjsiO6H66jpObavWeAI09KblKBF+GAofBp3K4cBTnP0Ue6ol6vvikoSfAEOzC9fehfBjIfFm0qlbK5AnQsufjtvo34v+fjCG7lqCGwTZryzFkCn0WA+oykdFl91vqY5EPX5YuQtApebwey9uoN5NevgUMap78BsCsyKaDM1RaP+jpB33UzNN8B9uqTfZHAZWKceIx2PbAY3nRmOcj9F/algl32Zlp3wwbkSy5OtbWC91e+u1T//r9lLdauD0lHPlGK/YyrnO/x0xWYoZWIOhLdfK5CaqAdDxv7vydmoD2fqrBAvSAYd+9vzQq/PwiXfhAjBuHUw0DAsrFKI+rSTqunaMW3QaoeVm4vXMLTuUFJ/L9QKfXgLgX0V6k8bWvDxMLXDpAnPP15ELgMb12scBm6fQLRsn259G+otR3PN7oNmgAWci5dxXgGXWRIk1c22Yn1fyAd8hmiePaTQJcBLAj95wS85XH0FnI7U/SzixIULMruIeIfNQNmuER/neXQ+2ONnqBvdDuud76iknpoHexO9X7+MXoQn1C6IxtJHUb29xQdRGXsuPI4tpUtGbxCU4kPMt2wX4GDGIue81CYcX3Y8ts5J86va4nkWxTxY8grz9Zx//j8PkwoNZvnzwSVlg6yNxdewaFYSeykYhexH6cVERqDER1BpPBAaMlUKjRvn75W8b4EfWIMqBOh6yP/tSRWvzpWLJQGxJNKHm2cWoDBfvOh2o2GQMD7hULrZjfhbi2uj/uZMGPH7312OuOLANYcABg6M6O20xAY/o6AkxLFZfJ5TMBfHic6+xaC7W6kqFXF/3ua72ZithBF9LfyB3jUnKJP8bS7Rxhbnoe7n1ZeWl+7dfDjR1ds9fhhHvfmIzJOPvnh2zVADI3qa2/L6XFZ1DrnpzBvhu14C1Hn+q2dsl4w1qR29L3K0QX4ujyxU675+5a0g1bW9V095doCL2s/KBrukfEMKkHU5fSbu1W5TxYhu1t3H0PX6SSHZMP9FpnkmH3Vevhqv4TzfJCR6ec5d6cCOzGJ0ntZP44Q9UhjRyRpMNiHFhSXkDUZdJi1ZNuq8XLXb9wYy2al97MJ+e6iosRSZl87GecnzhgxOdPFh9qth/CPl5P1xgcwhAxw44YK5Dqpv1xLHiB5eothnVa5VIvNwDb8XW+9x40QH24c/v0/hqkZc++m1qiItCZzo3z8GN/d9jKpB3Ebzli3HDujhRPfSpTWnKz6pJePThZM7NSSo+5tyjgx956iFEb3Leu/tqeGUOjK/XbJiE6Mw9b18bzV84q8jixOdm8xo19b7oZ7MKrX02KxqG3Xeqp/a5v4oeWrf8r4/WSmCN5At1S1z8g9yUd3TSRHWE1WKGNG1SRi5JrmskSzeEbeVq2w7dV2R545lHm5qONGzMrU3Azwam8i77YT5XU/wU+cJqD1+zurBjxEdO8GWGPOgtxl5L5/yP58sa5XHiX61eX0ggWOyhXxZ9GIOizttf9n84jv9oumo3epHkdNrXmlF5lGYrVJCXvPiRK+SVnVl11jaEfcGWJeZtmpgRKeqssat3+btIDfLpPb1y9O+jz957blbTIVxok+Pyr28cF6iE5mXVfuoSkhmGRJduqAtwP5WuQtxXEytpGPS3DjRo7GnuB/a6qH3Ve73H5dYpPfgRIeSikg2+dLoPbiSYHOjf40LJ/pzTE+IOyADdU/uhE3LeWpgRHfurroKAzV6yT7S0uN7vtDujW710gNXipWovWlCStIpye8l1/hwcLpW0e4rjaonItPYFpzoTLMvLBf0D/Yh6xqsljULc+zEiL5M12zkWatBncZnJjahvXI40ZXzi7sklk71k10KmrIyxzip56ByW9NvfL0SGNGT1659u6LR34/M27vbuWXPwBggOlKzK6c+14WCODVnv+Db3OIY0Y8naosUA36hTi42LJVnYwMQ3WiRlGqX4DOAOGeFhRP73TQxohfv7pc5tMI2SO5mkNE366adq0/5C+LS8SrUTtTX5vyRHDtITvEe0JaSpN2nsc96VkJTlyDRh1l1ovCp6BCy7kJA3OfS/iFIdGFZhC7n6GvUef8w539zkwcjelBQ/rdEf41hxCmOchbbHRTCiQ40Cfcw9yhCXZ+9oMk+I2ac6L+8Nytc+LERxHk2bREKtxTHiO7L9Zb8Zt2Buh813q1y0uwY0Xt8kTFHLB1HETdr3HBbXmkMEp130oPzUdov1Dl9Ppv+8rEoRvRdRNqj+D98xxC3iy1mUr5fFCO6Tn06Uuny9nHEjVJG7ec5hHCi5/rofMx7klBnZesuzX9ODyc6bu/2S+PZihPkei8VM5PTtPveREMlnUlXDCP6bZ0UNDmLTyDzdH6a7VSpkceJbpuyuX847ugkudrcTsHmMu2eTLGWPOT+Ugkjeu1RYPTc865JMof0xX2pqbTvd419pN1JYRkSnebQwtm123UKWbfe22xVV44CiT7b2PzXgzriIbqM6LB/AFfAeMc=
      mean_weights: eJztwTEBAAAAwqD1T+1tB6AAAADeAAwoAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 0, 1, 2, 3, 4, 5]
      labels: [gyro, right_encoder, picked_up (roll_rate), picked_up (pitch_rate), picked_up (vertical_accel),
        picked_up (vertical_accel), '', '', '', '', '', '']
      weights: eJxjYKAjWCB+AML4YE+sFkYwaXIAv3nogHjzqQtoZe9A+YcQGKzuojYYqv78sJ9E9VT2J6nmDbR7aW0u+eA/GLy3PxjFmM265ijR4VS48eBRNnFuB2LVk2o+dcHgC/ehBUjNP4MFmDiQpn6w+nOwpF9au4N65gMAyAYtVg==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, 5]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), '']
      weights: eJxjYBjO4IH9yFI/CkYBCAy2dDma7kfBcAIf7P+Dwfv9B6MYs1nXHB1NrwRA4caDR9nEuQ8Qq57ccAUAWUEeFg==
      mean_weights: eJxjYMAP/oMBswMBZTQCLFS3FwAXkAaC
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, 4]
      labels: [right_encoder, left_motor, picked_up (roll_rate), picked_up (pitch_rate), picked_up (vertical_accel),
        '']
      weights: eJzt2LFqwkAYwPE4OHYU6u4DlLoKXZ0FHboWpNSncBd0a6tPIHToWhBshwqFDkJdHKRCoSA49A2qd5DFgt/3gSk58/8PmX7o5UguyUVRNuvfu4YXeDw+PJ/1tPOFw2XRHXvxPFwXcqObRnuMx+PD8Vnr5TLXyj+8/lm3d9fz2O3OIw53zC6O9SPMBsb3UnxYvpuy8eAP64mIyNadcZ3F76+XsvFYvXV/NunnunU81vO1jifp+bT+PhEREf1f01/Xp3qf1+opDS2N72FWT3SYFv4oX39X/vgjurrSVZWuonRnSldSuqLSnShdZHKsB0RJNPX7JE/q+wsflidKc4+3/noWv+ee/Ybum+hm5+VtH6Kr+vtoLrqR8nvz1P1t+Ut0tabrW3QdP76V6CbvrvV4A4sgWeA=
      mean_weights: eJxjYBgFo2AUYAcf7IlVeSCKMZt1zdH9tHTNKBgFtAHEp/NRQF3wHwzej4b/KBgFowAD/BstH0bBKBjy4BE4HwsfQBUVcRgIt4yCUTDUgBKYpH8/BQDcBhy+
    - length: 62
      tracked: []
      targets: [-1]
      labels: [picked_up (vertical_accel)]
      weights: eJx91nk8VPvjx3FrSGRfs5VQdkK6fc7ghlCWQpZSiSJCVyXliqwpZBkkI120SNeWpfgcZaksWcIQ2TL2fRBG6Xsfj+/vzDwev3N/v/mPx/PxPp/ZzryYmP7/h/P8yRvVDsnw4OjsGaU796v/LycSGBOfLzQNZdJXHN5ljcGlSKXOs//is73v5R4T7QZNKZFcr6SY0HiODMko9SWoVcWHdv6LXz0x8VU96jGw/XGyTt2MBd2rpfC5YNcwCNPWkAqNYXhjZVrVrBwPyjrHo2RaPwJ23t2t1T3Bhip9JRWO7W0A224VrZy/i98/9WqXUb5uEex8N3PN3I8TvaNH2/I5hgomnB+ZRd7De94RAaeTV4fAR9OsaMf1HODYrf3Tflc7MEVypAZj8R7mfX3iu/kWBlNa2dR4aKDrxczi4vIocDsuF3A5nuEffn9PuV0uhiioyPHohS/Aac4g4uFANlTFZECwVZ4GOqT8HUECw4c/Iax/yOFFnMwnE6v1KHDh2P4DoyYi6M/as5z776yAJzoyzUZJ+PPoee5byTvRDhSyrDhfWrEhIlF/BHVODED3gi/kUCLDF0btyQ6KEUBUnO+HklonIVKrTUw33AA+U+6ytRxLIFah+BYtleF1jL9oEaYlEFaRQ/oCdlRIcqm8caF8EXLrSnLYIM0gIDC/PT+d4U03QmzMubYigwF8OkduDEO/lvQCXzMOhCfrkchrjXFo/dO+I42EP7/F8kCzWUEvYKf8uPrFhglpKZJtTlqhwYWplwloFt5fZ/bi05bvBHHW4v5yQj/BxusmC11yG4yQnxaSzmH4pVt1Am40QTSmEdRHH58GJD3NCkM7FJRyfPJzvT4F+TZdLpY/xe/fFF7vZl7pgKw6f+VssI+C83+byUg7vAVtzxxJMS8YfvWYLmJkK42wt6arLpUtQ8rr8FPKtwQQWR+SitPqMlxzs4KpBQzP2b/Hk6dOGGUOzt4TcW4WXLybYVLHxoUeTJMr5VEiQ+MBTvJACcNnuW7cizoghKxm6ouXWk3DRpOz4mKZQsgSz+Md5WqTUAdWr56uwJ//xViMta5GCyB2tapslFKAmL78UKD+PHC5ek9TEuK9ooLmbuFyMpAI8yjJreBCyCGFv3qREbg0rJ/MV8PwZn0vP3T08CPXrOV+pC6Mw2Uj+TOy9ylAPCpa8sijfkD6JqRh8IHhvwe6Hlpa2oYmpgs3bQsbAXMlTG/rRJaheyBSLvD3GmR1lBDLa8af5wJzUno3LAYeP0/HxRiwIOYp9WO+aAIQpUy4WH5m+JnFSDKFyos2Nu72WvMZBbkmW9u6ORfA8Ipebm9QG+honxdV7cHvlxS37PXw7IESJsHeJ58tQZN4mX0Rmb1Q1ZrbwWSA4W1Yer359MRR2zqtEBXpRTDcf3DWaPsEtK3n8psPmIbx6t7a6RSGVy5JK6/+wIeGDR5jI7wbA+hAgmOp9jx0KB7hTZZdAlxbvr9VmsafZ6H7m7Oj/RC4Vqo4yN67BId+sui/yVoEpSX7xKiLeK/QeS/e7UoDsPc18LTYvwY1tJRU3bMn4b4jNy2/r+F95ZsanorFXqBj8zeB26wPPDZT9d48vwD6lOP/1GFKwPlJY1qFmF4/nLt4XvLi91XQ+LKkhTreCsOF/NECDrynHfTdtvolEnpnMK29Pj8FpZ6ql3081As2t/Qpu29n+MiF1cz4FgHEKjZE+5DNJHy/vk//0rdNQFxgsX/8lA1BKCzDdqL4fcEt5KWYiFK4epy6zqY0A0mLR4CfIxXk7Di+HCrD8MYOBx70P5NB/86UlRi9tALUrhV/5S0ZA2X2iw+YGpdh6WhO9KQifl9L6zfLN64doIzgU5KWS4VBIauOukVjsGz7Wvk9DYafyVphPSEmiMSccZ5bn5iE5lLXbnC/WQW6kXd/VnKugaV44mMvfYbXZ8uz2XlfGF1dP7r2u9UsmGdZOOtrtgoKdtumNjegkHZ+2jXSiOEjtNxszDe4kaOVVyvUK79BTweFT7c9l6GOZ4RYbvIXwGdIkum3YHhn0UgpUzVxJD0muEeCfRH+dlvzFXWRBsXtXmUGKy/BKmoX1deO4Xs+EA2Odgoi9yetrY72T0FjYlxT47ZNUOP/+GR6yDBYYOncRE7jX5+ICHvFWu5cQGZviEqbuA58BFgy/pKbBULnyjzMPfE+pe/1Bn9ILUisXCvfHbcMI+wu8auZfQYT7P7Wif54z9H6qdksqBYEnZ/Zx7t/HPZMmWpdDv8G3seG9IkEM7xNngUUbdiF2gRMmFgy/fO7JTbEDf0XQRT5D9X7kzcgYPtTuScav89u8gfpyrEO0NYYdP6X6xB0q9b3fmhIhQkO9zzISXg/k11qRKt+CQrPWr2VLmNF0ny0NLXeLoNBke5K/kd4Hzs7bZiRNAh+ZG76UTXegt7656RQ/nbQP25tEpOH9/s+uDd8gn1Aha/76rXeOOCBpC8kmlLgkS5DLYMyvM8zS+38+q4fjth2WI+pfYfjmrkfV34xoR4nG59p1zC89BXSiZBhMSQoTLRKa2ABnk+4cigrcQM87fm8ggyTgalZcIdbC35fKNba53e2Oqhea9XH/PEzCPPqjnY9Nw7LSR79Hb14PyfYtntorhuwyrYIFRM6gW+i3vUMEhP6RCdlIWT8X75fGo9Snhr3QWLazDnhNz8B0w1N/Y9JHeBJ9c393sv/8nkIK2/Slu6CqhZdecnpc6AqlQYFbnRB6T2hw0TmRLo3jPbvr1GRQRxtFEdZOFegxZvBBq+VNegKRXgmVb/AYGFjqU3eRPz91op4v+hiHXTn0lu2f7MCLK2S1WxUlkEtx1eR3B0Mn9V9y2ZWXAF5EitPtGDbhMQLBIsnl1bh4WUZ7gKRISDulNYkyTRE+N/7ZaE+yoHOTcC3iOpaHzYFbGNPy/7OS4EtFq0eH38N4nxz1LylYv8OFPv7f7oc51Yu7ezcmBiFWG+L6N6VML6ThXPhnvzUtDIlFOtszeSkQPWWZ4TLCfL8Fpo89OtceZx/7ET4CsD6mkYWZqu4U4jb63iY6leSKI9iXV2le/tdQv4rnPPuSrrPjbAjWE+X8UwdL2mtwDnNAM+2Q7n7EKyjD0sdl1ReqiJobLia6Z8TQzC3mJEdUGC8h97PfK9jq8LuviU0BMwMWPfy0F1kWGgx8aUwinVz446qCy9INbjrbuyn+dXIaSBYL99iNXgnWFhHsEp6etiUV5C+FyFJ/GA/pUvvZG99yR+1Ne8JIdFxExn8knTXTbQ1GuzZTe9jJJj/SG3XR8Iva6fI5BYuuitw4JaNeymLYl3szWM6JjbZiDsf+V1EJ0FVHMV6WHS2iKn5RzPOpWSa3NQR0kSxDr6aN/55hK+VEJ2Zuf5CRYj+/vY5rR41ooohWP+GRdU0liS24fY+3GZeL6DoI1j3ugV4GKqT2gn5RHv+XSnS9OdRo7blgLaLFor17gI/Mj3+9DNhyytoFVgsTL+uE2udeju/JoJ1riGn4IXh4g7CqZhHJT17hOh7Km32VLkBARTrW/kUf1sZtBN3viLfP3163XagWNeuJcwfz23owrnknD0bcEYVwXrW0pGTI6CLTLiQJq+Tlc9Pv64ec9/P1nNKKNaxl1Yt+NKGuwkHx/pHQlq30Z9HzTu90KP/fN+xfk0xPiq4ba4Hd90gMB9R1rgXxbpVcbrlFZn2heDzSaelN3c7fe/s6ds6NWHSCNarHoEwfYOjD7d38Sohq9xdB8U6NeLaQe9g4a+EkRXz0lgTcfqeW+qF+rjLKvQ+jVaG7a67+gls6pqRL5r56G42tq943kue3qWhc0tX8jUHcNfV4PIr+bN9O4r16LAlK/NpA/z9qvTVA07BblkU61Deo7/zVyvi74PFXhn+vkY7Eaw//RTLayML8E5/293WK/ebAdadrVnZvtF6wziXXXjGgJirjmC96a+fOltfPUywnWB3+lUoQH9/H0Q1Fc6O0QDWmS/4v4sYHv6G23N6/+yMS8MBFOvLT0qb9Rtt3whH9iYfPpQjQ3/90M2GYY/fxOhdWfwuq2vVcQS3d2LH+r4MTQ0E68mhiVE5vZERwqFr6+FMcoz7y29VGjdjbLRQrCNdnudGVXpTCHcTbNQishnfo517k55seCoiWD/22xVTIr9TCAnkU9fcnnHT94xUM+POmujQu1G4qEH0Ycgo4XlPXvYdOXG6oyUk2lg3atB7Ufrheyba1jGCb1WcoGsX43xjCiqLJZZTEOvEEvNTIbnEMfzn/tizGyJnOFGsDxunjl9/JDuOc41GzAYnnTlRrAtHSA+aJl/gXaK5zYzGkAGK9aCgrpRLpN4EQTTLsVF/fhf9dYnqbqnjVxSjd2DogXWhgNoJ3N6VyCLPH6lUiPVf9k47MrSaxLnAK9rPDat2oVj3eUQ8uHPyK96FZAySsuzlUKz3pJHronaeUzi3NW6Abe+DnQjWeafq8zyff8e7U25SXtXCOgjWdxydB72cw6cJChVvJkUmGL+DToUUM1t2LnrXTSuEcV4SmMHtTYsdUk+bkkKxntMRl1EfysI7meBdaDS3HIJ13E6XrS1l6rM49/FcLvrWXQLB+q19e3wXFcW7gt2XM1nNDyBYt32aPaaXYjlHkOI9adLJI0N/HjPZb5ZPRXDRe01k1WXsr4E53N6dHl1QUGOEYJ1WI2PWLeE7TyD+kPykvEeBvifAv7tSWZwfxfrsv/9dwO1hD6zLsA77D1/Ym9M=
      mean_weights: eJztwTEBAAAAwqD1T+1tB6AAAADeAAwoAAE=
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
      targets: [-1, -1, 5]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), '']
      weights: eJxjYBjO4IH9yFI/CkYBCAy2dDma7kfB8AD/weD9fgjvg/3BKMZs1jVH9w+sqwY/KNx48CibOLcDserJDVcAOZgelg==
      mean_weights: eJxjYMAP/oMBswMBZTQCLFS3FwAXkAaC
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, 4]
      labels: [gyro, left_encoder, picked_up (roll_rate), picked_up (pitch_rate), picked_up (vertical_accel),
        '']
      weights: eJztmr9qAkEQh88HsNfeBxBtBVtrIU8Qoz6MfTRBSJsurSCcVUBIIdHGQgwIgmBxb2C8gUMirDNDbnBPf1+xcNzH3Oxfdu8uCMAlOu0j2+96cv06iHmvS/2B0tfGt/a1+cNP10+7v1pK/8m4vtbxb50clVHouv+3vaLQNZ6Sfkjiudq1e+a54mk9Lr/zerjyu1eP6zfpOLh2PWw8rBNShsp20vov8OHDN/PvHel6JPWk7Q8PXhY84AfcuR4+/Cz5z57lY+0DAACwxbfzNfzr+n3j+Np9gDYfa19b3zfjfAAAAABwYnaIWTv/2/ivD3zgR7lP0voApMOKSn78PVIZsd6D0GsIvZrQKwu9ktArCr280AtUHtYDACyY0XuMkXh+wc+WD4DPfNAH8xF7npvQC9cp6y0q1SNz1mvQPFqy3lh43izEj61uWK/Zph+yWa9H+e1Y7/MrZh/+ArBYWFk=
      mean_weights: eJxjYCAHfLAnS9soGAVDDDCBiAXiDgPsjFEwCugCmMEkonyfXKIadpFz/54Bc9CIAqP16igYBaOAEBgtJ0bBKBhK4NF/EBA+gCoq4jAQbhkFo2CoASUwSf96DwCEdxHl
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [picked_up (roll_rate), picked_up (vertical_accel)]
      weights: eJx12Hk8VGv8wHGyZ5I9S/Yle1mi6BlFpZAtWxKRLG2ULSREIdtYk+w3ighFiOeMkH3fl+yEJES2yO/+Xr/fGa/XPffOf/V6z3O+55lzznwGGdm/v+Kjl9vsP1wB/AsSUOKcHtgxqLPVpLIG/8HJvpomtZowRIMUnSwT3pf2EAR+sVM5h/WdzEvnZy84wIJ3D5+yisUDLxcz3lOap8Gq/APLpG0FKO6YzaQ1PkB6H01f4QrP0XcgzvTCi7gfKWAorVVdUdcHZrWcS78xpIFZn71IxyPUwQksn2bhlYm9BQRtWK+T8V6E6uIG5w6VG2K8TuYs/MvIGfqTU3dVXXGE5L3NEXSHn0J1aovCPGYqjO/Kzukr7DoHgtaOFcVkh0Aa16TZVKACjB4rRlI3GGD8VPqpJW6qG9D/YQNF3KU4mGXfLJh4PhZmGw9eyPt7zn963FwZzXS0GXAsSXrBVJwOzKtfBg+zG4HhOqaV10k2GH9QquK3nKUeKNous4tTcAVyl7dp3/+JgOCwm8M8sx3GS9+ruex48hFgeTLSfnW/Kzx8gFIoHx8Ot/da9X1gOY/xSqthRyxu34XvDkyoNQB34LTZ41eQcxXOW6ro665YYrzQes/a6qofwGllVxk3+sLaHp1jH12twFbSlSzQoIv9vMY8+7437IGaGXEqJU8D4IH4Cs61x16AX4S6jEzgNPyn/0NlNCMX5gQJY/uecqaGgthzNXeMxQjQQJTMmVOU+j+vT89WU5MZ9YtAV2sy0OWmL6grUpy/rKWOWb9fkNP07Y4mjCnhC/nS6Q/jwkWPSbGHgn4H4pN456sYf3o1bKjn/l1AZ2qzkx7xEoRcFtCdeGUFyJjv/Gm7I4vxF/mJqmY8frBqxVJV1vspUMjY+3DJyRMgxhk389eUMV78s87G4o8bYHZvWAZjuQMMSC39uDYdDxOgwRP2v+f8py8IiukIVT8B2yw47v5lEQumvAWSua/EAqEnVDq3JRQx+yM8/ZilmEYP4keX6IwVzKCd2Hpm5lIwWN2fiYxrXMesz/buj7HE0/vwAFJQ/EAkFbbUGLcdHjQDV1X2G14stMb4vRpDycGT/vBEusmsM9cjYE7GX8kGn4A/X49L4YNtMD4sZ22m98UNOPJ6T5Z04R1QeHNwbOvjUyiaxLrq9/ec//QWh1SunT7qBL6/e8roZZgETvBVqKXg74DPQUlfGMjoMOc7MpI9tceAD34L8EydORsDxQrY299oewOJTte+2LSTGC/niogIBgRBHnAvuHxvCBilVoh1fBYAsrh0kFed2HkoJhRWG6hswbV5ZFPPMAEczo1p3TxyEpK9N17KSTPFeP+0L8/2e94BJbqlWvIRcbDnMzBt0YyEKQaJPAPa4ph5BILqdp4tSYMEbaRscCgEKp0fFzk3GwvMt8T09L8bYtbf0WD+lSt+GaT4136rN4+HKqNTyrfoA+D0+6QTNIHXMH7u7apv6cINuO96mYRtlR+Y8OxRCGuLgY7i85mGVpYY7+bOV8/V7AIMfnNz05LFgXGR0oO0R68DM1xIGLu6PcanpF//K+z5I7j6sSbHUyMA6oaefVQhFwRkCm47sdfewvg9fDUBjd7XgACFtZFxcwSQtnVOoGwWAY8zwj9/K9THeJo+j7Pad/VBAq39NY7fz6FT84bAZAwBlF3eqqjN08Hs5zbvJ0kqd29A8fhuG+2DABjZpT5ZRhEI+vGqr1MbsNezVPLzyGBXB3iyxOHybOpD4G7hV5l/PhjkHU/mags3wazfL+47EX7UBeBuMm47XA6Ac8W8/Dczkv6+/noTeCjvwDC63MBExVLScWhFv0QNSEbCuoK7Bea8CcBxvlbp1VgaZg701SpPw7qy4gdy0++2udXZg/Kd1xWZ2X5As2Ip4vwd7DzJJ0KLxYsdwWWjgZHAz0nwrD3F8RWpG+Cu7RSOrfUKxmeOKxxnMHAC7xoe9l6Pjgb0nAtJP9cDIDGJTk3XwxTj+eJCXKl+ucH19A66pjME6Pw57wDv4ygIOEdsy09h75df8Ynp3KG+0Habk+K5oB/YN9nnb33PE7ZunXG9lIvd/+9RAfUxkrcBC8PHjS/4JGDt8Nf612l/GHWddkm2VR9YvCR+4WCFpPedk1BuOF8SDQvPUD6wUEuF7uH5g1xaUUBI7TX9Xp+rYDU2TKOq/APpPHpi7Y0vjYQDJjXm3I7m56D7El4w4JIHOGxP8SX+r2uY8y2x9KXTT38C3yythSpURoHyzr9v3nY/KNRl1sReZYbxR/DyHqaldiA07AeeEBwD60VNLm3NpgFOJ6mRn822GL/fbUn56rAurOkfqFD3yYXV5AltpYQsICVUgvuYjv18Z6UQASlyQzjVPqftEfoU8HlPLzaWhgC2kydvHG2+Dl5pfyzMmawivY8lVZSd8CMBWBfnrxMq70PRh9Pl0zf1YOTBZkETCTPM/mfZJ+PeyT4Clje6Zrv2vgASHr1136QeQzlTjfxnfWsn/unlsiNwqez2IKVNv6HqfhFoFyy/+YrPGW4O3OaVYTABnSHdn6mHiknHqfzzs/uxIgESR4XjKzQ8gRY3O/tidTDEiyozSx/C9uRSWU37Xk5fuBqU9s3FIgQoH8r1PH7KB+pvzNxCfpsDd5PWatxSJel9E++/WxDKnoM2D9Hc2CFfWEc55NUp9xQ6TI7jGHXNMeertir9xVbMDX5yffWyt8wDmreq2IoIxMJouvTC1XPGGP95/ow44dNFkLe48/drRJUwtCdN56w/DKMfd9yovYnxH4UOW1l9eAxf0/zvv0ZVXeT7yWaqX0BGiU+SKxvY522Qye3Ea2l5pPP5/y7HODqG8bvXK1ch2tt8tw2mK0XvkdwG9UWVO393trl1+rMF/0KIdvZIlhnTbI8TZr2J/Ta5OMkSgPZ1YdVf1+M6nDHuaXcvwzhdBES7mlKnRCmV3APjWqnq3WTV8wHa04x7BZ59lsS66XvdNk6JqRDtaLs3d1Q0hr0xTkgp/+OOWwxE+5mOPOP0b6FAjCthKJELaauBaDefdM7yu64Viv0cnQvKi+qKANrLQT4UdxhpIzFO+kNTUaFLDUQ7eSSwRvhtG9Zdfv6c4bW3BkD7eBgMcC63RmOcj8aNdJ/8QoB2cauECM2Zlpj/fP6jPZyxoU0OpLGuvmj/WtMIgXS9lHhQM+gdw7oe56UYXG8RRPt3b3WizK8k7Hx2M29b820+A7R7W3uqeR5FYM9XWaX9hXF3PkR79wlvY3/Neaxz7E6kOPb39xXauVLBBzlmhggYN3/Vru8lXQxA+1Z1efbaAhXWvbBAvhfmIADtWhM6Qc7nFljXFB9DnTNUB9CezQ9PeHT8ZgjG9TUmLNmm5QO0Y/uJcbnCyBOMU1qiexCrVgjRfuU6GyTY/cIP+/3V+LT1VPQ1gHbrnE1Ibf1RH4zzY5bJk8hoAWiv/k45PVVvh3WfuSvfg8A3EO1U2VxxvT/QF+OWJ2eR87j3EO3T4k5iPrMG9j5iNRra+fPhHkS7dFX0hssrXnfs9XdbshS3mQrRHg2lMznDMIt1F6UTFju78wHaoa4N2ksbufcwztDIzsuK7CNE+5Ni7HfG9y4rjDtLr4pbUq0FaHeaWkvEMAtif2dVZa5dx195DdHeZKygUunixX6/7tXhME1pjoVoZ6aUlBr9uueBcZbvTVWu3aiEaF+SW/PQHBn1xvYAFdnqXEceQLsyqGebQWmvJ8bpKlxN/KlWCtGe/P0xvKCq2A/jQg9HK7W7dQO0I4OnXc07Q3aPK87YX15hVgoryeg4Ze/VQLQfyboXWZfOPsGsN5lRzOzZ8R6i3Yj0MHjV/ovT435UG2lbCNFeLExmPP/H1B/jXnn96Dj7rhygndgyMa2jhPfBOAWieohgXjVA+/DKg+sPJ/iw+9w1+HP7hMo7iHZhjhpPvMER7D4PFtadMM/sA2gPPuW/muWjvjvfnfHnKwd5IXx1hbznmVYnRDuwj0X15nO63X1OVWxcmWz4AF65j2pNaTYBtP+SqbPbcjux88F9vs/evsqFaPc9MXhtPUaO/TtO/WyP8Na3aID23paykKVSOrZfhEqkJdzJnwO089y6hMl+vD2JuZ5xwn37uLpHIdp39mENONnN3T6QCTC7yj9eBbr21ETwIjUQ7brrVQbrolPY+40Y837/uYNvIdpzvut4S8Ei7O81Z8RR69DpLoB2nGxgSnjn5K6TaJpJ8lsshvM3jj25wFcN0H4zUZ7T+XUUe9w7ixdVlNlGIdptrhdo+0LOe5FcSwVrnMdOJehyPh7t+64MoL02dSatFJzGPk+VHJ7JrxTEQ7TT8jronIpdvDDu9XfP0g2hRoD2mZbeWKXHuOt/fq+iXfZfHYa+TpoT2Hq200BJpVhajmU6cJSXp2d2IRD/yweOTM/mHdoAPWem4cfqLliTTa5r+C++J09RfZ5vFGr1B0WMnGBC7phZhJeEbQIV99CBvn/xNnLPXO3v1wEfxSlQJsGAqC0v8y3dXQO4u4/fpLhiPe7O8znkZSkoV6KTTeGkRBQUjAyg33eYUF1W+9oN672Ls26fD60Hln5/91JOD/BLPpwu+LwdtusD+RV3AjHKpfvkfV4WBPUXOpiuvfk8Cx9vvc4qKlkCf2yIuX2vKsGAPOWynweB+IMmQZVbnhWPep9HxiKwfg7M6c7j+AfG4adkgxV8wip4Jr+AM/AiEGcWKMmZDgmQvGORyL5JjjUQK5+cGV5HhS+7fNcCN/UFfPWiDbLxJhD5TujQUavzk+axuGxYXfX9FzStX5FZEWPGp37ItLnIvAJMF/NulfoQiG2GmxviRowkzzY++8CC5Stc8WUUGatqh/l7tPfY/t6AF6TLPus9wu7PGuEYnVxMM+x4W9S+EEWLDJiwJgikTcNfP08lSjwmEIXj6/u8BA6S1lc+xX+/l2IZrpya49a6OgO7QqoF8ik24Rbn7PbZIALRer+RSrjv7jwH9B5yzZ/5Cs1tu7tT7D5D78siG0c/bYI9NtrLGSEEYlbro/3KPnyk/Wn31VCcuP8LnAyOFg2fnoMO0kJ3m9rJ8OuiEqEaEQRi84QWxe1rXKT1p5eUYuXnl6C+lfj9SyvD4ORLD65GTjLkkql9n2Q09nyvpnFEVtOMwuNHP9j4aXPhi0RlQg+G/AEveJonDZ5h/azpO8ki3kqIH2OqY7AgQ6bYePLNxSeBIGz6XP4C689fpIuSIh8Dss7S3XuEiOCssaNv3OgAtHj68KlDKoFIOZjRNPVgL2n+XoGGJoH+MbhMZUb86jgEmIJU7cIk+mEU06D6pQwC0fBMH31xyQHS/sgJ7ag/yF4A8ubjtdeC58Gk97oAxat1kOb+nT40m0DUCm9VfiV4gLQ+KD00xz++AK0MKXP1yP6AOytikqIuRKDezrtEno+d/374e1dP1gEwqhwodtNzHhh+tfsRbNoBcTpeuLIirLewVklvkB+F1FvN8i5ym7C8wWJcrWYduslRuRWXEYiOcWv3EmP3kebfq1+i19IyAcTkrO2fOaxA1koZOYe9P8BAV5b62icC8UnDqHOG2T7S/Boa7j7RRyahrK72Ar3xT2jYd0VxmP4b7OS7F+lZh53HcNTmx7D4ANTpp1xhaNuPBHuV0ktp/4TPuNNcTrViffE47Zs97G1gnLPbplbsByTqnrmn4z8FBj9S79Pu+Zfn1dM+qqtsHWBBJpVFfGcbcCwvCDjy+4KH3KuuCUMEoliOft7xO9yk8x15IyLuH/sTVPnyf4stnQLI8svhEuZv4FYVbZPUFIF46cXPJJEYQZKvP3HsXBnlBnDK9DSncaHHJ1OQBUfk0uLvmkZLU8wTiBQ9me0fOzhJXrSUvXErfgnc6hvSdHZgRbysctgEOxdAmNLhMp5fBKKAXnpIvBgTaT+vlib+eiY9DQu0dCh32GkQllAy++kr21DGLzP2wTb2fBku3j4fpz0A7FaFy5kNZ0CYLC9oTagCRIaKL3zUkRgfreRayOYxBl4ZHjrDH7YGQKX87w/nvsK329vvaPZHEq1dk8fJFHCkef704Bsj1CZgNO3359kvqsCz51O/fhI3YMGo7SkFDuz6DxXTjZt9OoC71Eh+T3k3cLoVVl2cuQZqrP1eZQhEEuWKF+9e62Am7Y/+79n1UyWzgGeC68KF5HVQ5F25CFL74aOlzX3mkpFEsU9uyezOu8/zne+OUvdD5kBm4aCsBI4KoZE1NSKcmwG8VKsJJkcjiYShINa5WRzJM4ZSk5E7T4Ci0uE8oYI1kLTPxtEx5gc0ymlyi1fFzr+Z++qdM8gELrpFb9nWV0DjPcqWjP6fIN9MoZFXM5JI7Nl/lUuCg7Q+y87maqX5IqDR82ijC2RC/DoCtskYJsF5np7Kb4aRxCTjN3b4Gvrd601reP7453EQPHyzIXKQDAnBXQgJEuoFqri54C1L7Dxfe9xKHhJaAXFs+D206IFF77253i+Mge/A9pzhTaxXXd482vumBdIsluZFVrPg4zRP299M6IaXDrUc+ekWScQLu7PODuzevxcGZNIIhpNQZeHXu5CWFTB3miWYegSBR/8s3Ol5FEkMO+ip+95x93rm4x4IGedeAgoxxsMmD7eA+9tVo17ZNhg45H6UPCKSuKUqLYXb3H0ebnq93H9TahFsOfQ3l8pOw64rK78mOStg3sDA+3svsPMv/skuYF7oBQey3ux7Y4TDz0quastfagdjmQHckq+xnlbck6HMsxO4yngF0k5QIVYfxsO1Ly7Bez/c0ySKsN7/jUj2kcHHkJ1/REFxgxJh0/C/tyr6FlKvzLrfrcR6xyPkHmoh5ZC52NsymIweH75CRilTkwu4HFd6dlojibeKvmua+3CQ9pMpo7zzXNwiLEUUjyXmjwEWhhrmAZkhcI6mf7l7CLs+jU2b5h6TNrCf0V7uPPMC4PZawm2v1YPeT+LUK3ORxGQdYUU6NT7S+hxq0kyFB35BUdd3C96jFIh89a1+GqVxeMjm5BmzTez6+6acLX2PlQIlXiJt3gUKhPtJOr36X1/gigrNAi1dFHHn5mXmDAL97vddSqtfoNU4nLTLthA4sQHaH7CXn86agX6rmSpkHFGY9U0+eTngPrTDT3nalpkJS8BZ0jbTP7kNDrkr2p88FEX8ebO/rrJ993o7GB3Mrik0CZlaDFjd61fha8ZH6+cd9uBL1HIK6hWx6yPdJrJJ0W0QOWvlIyxAh4jm/qosUx8BGwRhk8SzWE/rk3aYTG0UyD88JdbKtgjJm8uUntH3AybJU8f4yUZV/+kfeU+/jXxfASyWqKo4fxMh4cyox/CnNTCc5R1B3BnB+ObLlDEzh4R3e/H/uhzjtv9sRT2KY0DQ3uZ25JKWd0nFuNpJ1Ytr1GQI2tkl2VcTUt6+xjhzEdb6ywv7EbSvUwqYSopd8jHOSWiOJ4T7CB7t6pp0sm9WUYUkd0pMOGiBmgWJYDJWYreQRdCePr7WumqRX0JyxsOEl4v+rPgGQUdGnpETCNrRRygjnYkt5SS33FN45eo+AfzRew5FK3YqeLSfQ+xtf9e7VZCci8bPwKbD/EiCmfBBxXhJPNrNtPftQt2eVJLc7JtjldrajEiiWdWZlAfMeLSXmd22S2/HVWPON1hfzLi5WgmPdnL5YGFHcWYNyemmWh7KYTmI8EzyWNn3SuLRPubmAqJXiutIjv/U379D7zIiVFb9FAd7lRG0i83AJpVtXQPJyceIPPQp5MNb/Xjs6WuviEd7eKD+WvVAfxPJHX5hKIG/z4WU1lsUFdEJ49EOLmWYLaqaa8Gch9BCspt1JjUe7d9xnFc8q08bxh18HfLB/ZQIgnZv+XBtTXBQO8bpZG+p3tAVxaO9G5EtHH0mqoPk1l2tZ16Y7UXI3XyywxrkEbRzFaKbJLUTO0luy1weGbp6AF/buR5lOC+PR/tW5/TeirTMLpKrvJh44WfwAYT+OCG4SZsfQbu2jr7eV7OgGzPfmnKDJjwpjEd79sv6QIpmeQ/GXbj+ddKvUgxBOxbmputl1vaS3OtDR/4yV92H5+I0siw5IY5H+3WSjKLOqrOP5FT5FBtKW/chR3E7hpJm/Hi0W+WSwQm/kX7McW25G438uVkRtFcPVxhO0X4fwLitHB2akgR2BO3Umfbkra31QYzrZXdcnlBWQtA+jQOO0Ip6iORqUj5lVzlx47e0znJ9O6OKoF2qk9Jio8I6THJjAfqnH94XxDvZfdlW2TmKoD36WDJCNlxw93llHTaiPvWbE18yTbG8vS6FRzv0yREFuTyO3efgQKHhkayDTMjsxcn5IUd+BO1Ptex9/Kap2Oelx+Mogcu9IgjandrDHylPi42RHCOrK66hiQ4PQxkQeRYxPNqblcOpFK75u865nsvgnBMO4avWzKngO4CgnZnfcuzU/LFxzHFZQJSKOMsRBO3LIqrTE28/7boQpLqQdpsZz7/ymVtSSRZBu7KR0ZexXHOC5NbSWkrWjFjxbIdpT37SFUPQnjSZWVhk79p1Ldl0nq3FOPz95/opbU1zEO1I3/ja3E9XJjHz9SGlhcvOCgjajxPb3neR6V2Xnvh2dE2MA987bOQQ5HYIQbuxJLXXbv+9KZKjPaEcrFRMj9c7qymv+5EFQXsxXf8H/LA1hTkubV+5n60kCx7tRMpskP4h8CvGjRM86wsdxPFoHy4P+p5mYpnefd7L7IQNUTIgM2ltMoPWRxG0C2Uu0PTUJe86epzvIyl1TvxGQljnYyUFBO1BgeaHwSMSMyS3f4SDLW7sAD4HYbPo/caDoB2IC5WINimewcyn9Z6jw+ESB4L235h1vZj86VmMs2HP69rSbwRo93EGZfi5tGPdWSQ1hK6XHI/2XphGQQ+P5TeMM255QztYpoBHO0/6mZO17Pyu+xjyMmjamwOh8w4YqrzFiqB9l6EsZlXgNYdZLznqPlvaFWU82nWje2oZU/d+J7nYTvOxHWE+RH9Yzz31yQ5Ee25Bbz1/5/l3zHotgerWsxuieLTjGA0F/TvE50mOIiqHbY8wPZJbMOAfIcSOR/ttMSyhgevjPGa9iTXJxINS4ni0215+dm8a0PxBcopCGte5y/chMo253gElrHi016w9SltZv/zArNc4HKziayCMoJ12f/AsT+PtBexxzdO43EYpEbTP/u9/FzEOfaFdhnbY/wAkjo+v
      mean_weights: eJztwYEAAAAAw6D5U9/gBFUBAAAAAAB8AxhQAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 0, 1, 2, 3, 4, 5]
      labels: [gyro, left_encoder, picked_up (roll_rate), picked_up (pitch_rate), picked_up (vertical_accel),
        picked_up (vertical_accel), '', '', '', '', '', '']
      weights: eJxjYKADWCDugCrwwZ5YrYxg0uQArcynDqCVffT2B6lgsLuPWmCo+vPDfhLVU9mfpJo30O6ltbnkgsHmHuqB/2DwHu6/g1GM2axrjhLt38KNB4+yiXMfIFY9qeYPLUBq/hkswMSBNPWD1Z+DLZ/S2j2Umw8A0tgr1g==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, 5]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), '']
      weights: eJxjYBjO4IH9yFI/CkYBCAy2dDma7kfB8AD/weD9fgjvg/3BKMZs1jVH9w+sqwY/KNx48CibOLcDserJDVcAOZgelg==
      mean_weights: eJxjYMAP/oMBswMBZTQCLFS3FwAXkAaC
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, 4]
      labels: [left_encoder, right_motor, picked_up (roll_rate), picked_up (pitch_rate), picked_up (vertical_accel),
        '']
      weights: eJztmb1KA0EQgC+FpaWgfR5ATCvYpha0sBWC6FPYC9ppoi8gWKQVAjkLBcEioI2FKAiCYOEbqLuYwoVlZrhcsud9X3Fw3Mfe3M7+X5alxVnXcb5WVb+Lj19jH/6iHT9m5Wnzi4dXhgfV5iTIc2ehMdjd3I/mvRf4O/j4CfnhvDnreIrGL/XH/06+1dibu7gexp6Px6+rXy9WX73Ai+UBrx5ebixv2u1KG9/4vu7jRFFOjetd/Gr5h4nFgz9ZHwAAbITnP/jF/KPE4rH64b5Coux53RqP9Xut8ZRdn9byAQAAYHqMvhzP0f8SRX1IgRfjOszqA0yGJ3+V29+2v36K3obSayu9VaW3rPSaSm9J6c0rvczkMR4AlMHIn5NcqvsXfrV8gJTpH/v2LO7ncn+geyt6DyutH+5Fr+370aPoDZT7zUX32tar6K13HG+id+Djexe9mzvHx/Ab0phPww==
      mean_weights: eJxjYBgFo2D4ACYw+cEel/ykEtWwi5z799DLPfujGLNZ1xzF6Z5RMAqGH8Cd/0YBKvgPBu9Hw2sUjIJRgAH+jZYPo2AUDHnwCJyPhQ+gioo4DIRbRsEoGGpACUzSv18BALnhIBU=
    - length: 62
      tracked: []
      targets: [-1]
      labels: [picked_up (vertical_accel)]
      weights: eJx11nk0lVsfwPHTMSZCiDJdlGS4NF2J/Rji3jLeDGUqlTEqUqkbJdGg0DkkRQplTJIo036O+YrMQ+Yp8+x0DBnf+671Psda737f5+/P+u29n+dZe31JpP/9PFJ1lG96GwYN3BVq02cocKsMDBa8QqH9H07y9r70Xn1hM7bVtDbA3Kkasp7sqD3+P3xZ+JNZxfBu2GeiQ16VmwEKLlMrjMJ5QPK1tmz/xwv/LLvzadc2nPDaLUGaxxnTsM1PoreKvRtq2GpIlUYNAnmHWdm4qxTaFZmewBI+EabP6yG/1NKfhnXFx2zeq5Gxkt72gns/5gFnhqvmWy90P4cESGbGvVehVKvyucSyJcAREJE4zp8C0vzC4ueuoV63VDU+5uI7EJ4ixGngvgg2uOx/mUol47bv8ZMBf6G+cOOjI3SPDuDUWqB3TZUT2zz2UeuvoDaQ0t/ibu5NoZWXBr7JquXCCD+v4VzNpdAHBAU/NC4NtAF3skjb1zt9YDan6rvTTQpN4Qf4dH9QnHneoxLHrGscGfBNdnBMlfgCZH+tv/9TGx04+Kfheb7ofqzcc2WahIpg3KGREze68mDxwNVab7MN+ISHAY/ZHdTXi/GWinEWgD1ylhoNU/yYlbraLZ6VSZhRFt6qeBf1PPVlRS5mRaCPHFPS8MYfdB4yDv3weAC+vqWgdPQBhZZ29f7Tyje8zPOmdcufar0xAAD7lo3mtpPg4MFifd+vZUCczro16RE63+9hdEaqcRXQajw48Fq0ANRc3O8nmDAJwLfbMUcfo551sNGdY+Ub7B5QbvzdogVUdcyPStttwnPbj3QqhaH+XsnjI7qOzZCFvGF3x8MNuPbfIVP7tBuAdadiq3kE6o+KztKO1XyC3yeltoewSOHnxOZiqhNX4WWXgEQ8ikLzpp9ljXorxzxvUE0NpTeXhEm5ZKsKhDHg8JxRGKWAHauyVbJ0i6HQjL2K2Nl4ZJjfd65JlTGf/BM+3Rx2Z7ffPBRyVu5/p14L7EMnSDbxFFpkfXOIg5YQ03sncklubRmHWl/ixm7QyDi357HOt+rLML+B8iE4hULz2F2r6S4pwfQBE8dPrT5kwI4/GN+StclYRcTzoEKNGeAhm3ybJR09r+v9vfFPsApoqpEoIdidD0U5Iz+FDa3C3GQ8ID8L9R2WtBsfI7LgS192NzdlbtwqtghLuMmAZ5SLmrLzUL9of2zZsL8H7D2le6zadgl+Foj69da7QTj9oDFwoRD1aXb3Eo2Ge2DOWSws9fYGbKU97fR0LBm/vmaR711OodEY7K7uMgLM84bOhR/K9R6FBQ1vI/skV6GQq86A+Dk6cK7aG6BTg86XH2WMVGTmwvzmstiVd6uAZdGV/MB6HLQocpCMmlEvbjTRK/GwFoRZpOgmJI3AF7xFt/ZyzUDL4Qj9qE7UO5enOrub1MKueFfKnfc/Id9TBwsX3Rlg0EXzUxqg0NSeb5EuaN7I3P+kp+iIBeiFXkLDId3byiFXenZIhPkSeC98pphlAp3/qYVM0eAuBa+SjEvaNDkxzRpXvVP2P6B1kJOyxCzqz1/pdYpzrQfjBYzksY+V0NjQvXvBcRHY5GkN+axQaD45LJ8jc0SZ/7N20TOeoq90UHoxmVHsVAe/nkw4OF84DdN0Erl/Yaci87OvPNsjKQThYdUmTmvRJSgNFOMKJObhqpJaIQcv6u37HQt6b/ZAidwMXdeiH8BPNud4/pdhqMF+Sn6/COq/5wSwaFxvhOTZDHPVohEQ6V91mP1JJwjrT3ONl6LSvHe7qz7bIc3cf+stN22zsAXwR3HlJTsHNiyF0fTMeLwfnMhsSbJRQOcLTZdwJsw1QI1EfZ4N9Hog7ndhiruhB5ClS7hPHKDSONKT5A7ar/9vutFnhN38RqF7yOmbPkN0GH+3N61ApA4GmorSIjTR+bJcrw4kJzfAzR3eux7WLsJqjxq94eVZ8LuuyZC4PpV25pvBN3UOMeb+nYOv/3l9mg7csPvsdk6bsD8coOVRzmE4FBH+YcScSov23K0g3s7H9Dcp4TLxLYOA0a8yn9qRASudZWPb6vIByY7t6JIdlXbWt/npnpT1+6psT55RUQYJ+97U2aZl/c893d5x7PHzCeA1cqnV1A3dv1YVrwjc0gvfbMROm6hswHsXwAqv7zgkydRRp71Qb6t7iTUpshY8++ndbeRaB9ttL2ey/cEA5RM2rxrvoF6Hxy3oul8rVJizc4rUJmENC+XWTst0IH5Neu9aCOq3Pno3dPhKF5Cjpaum3l6BLdv3yab+0gMz411vekRRaeTzBoY6EdzM7yUjwoVNXPgO8c3SxglFU0BYv75Jt7oPct6OeC+XhM5PaTzzKK+yCtRj+mGzCgMwY8anvFL+J+hc+7K2K4tK4xWz0Ey5u535PgvLdUmmczMgPFID3NreDW3cfJpC16rh5vRfYy8WofPDJHlMqDMV4FlAQVCwIRnr2BSY3NU7AjYot5cu16C+MK7W9OJwGVwROe6jFbECXz/2xdUOMYCLF55c34l6V/lZv/6NTRBW+t82EvsGxfW01qLM5uDnL7vuTI+hfnKipjxDvRKo6VT8GnSNFQOtetSFiRYgNLQt4Pgi6qkTVeopTU3wipDtDiyWhJGFrZOE3Jvg8mzFJOvGUMRzearKRL2ohXIPButfSXUBVp5Lkrs+9QFJ/9jlJeFQmulOW9Y4pfX/MyRv+OrYGRLmWvCsC3L3Q8XvK3Ji9GpgoFk6pL4rlJZZ8X1Y0UyK6T+8EOoJvD8Poi4IhXMyWoFsab7W00/s+HiQ83TJb+h+4n88Sr6jUApz4e0Pwt6smK6H9jHrawNAZ0Tsz4jfQ2nizUuG8y8EmPOtB7/keCuMAtnE2bbr4ytg3GcP1bh8CDzo/6z6C6lH87/nb9nzul3TuwMceJIo8LcFHz6S4igoNj0FJn+jUGhr3YiP7vTZpgFlmOv9p8sRZ7rZo8ZtzwGM6G3uAsP3B67EMJ3JfJPV35zb8LFn/qW1tvsxorOD1/6yeZ2WxHRNmn+ee80jgm8UKRiKtcoDzL62vKGaeyUdWdegXcd5hyMdEl1tymbB4Riaibhtg8cvRJRJ4URP0wZy0s+mZyPuN+4Nd6qyZHGio8Opu8uLq/OZjs2jhBHcwIW1Ow6oHPZVw4h+Pj3A6/nVq4DpPpXZKJhLSODKm5LP60exY0Q3v3oRaPzXvSJkXY5+0zkZLlac6OVNF+zKPJ6WII5y7/oPnWF2nOhkuXZOubyEMsRFRmRlPW6Vx4k+Jj1RLz79uZzpjhhvmnX4zIuFesVNKRzbghNd3MjSO3yuvAKZd1eywuDosjhG9LBwXOxYV+tXxCVlfbQOXxXFiA5ey/8gWT5WjTixs3RlWf9lQPSv+vl3E1t9axHnXswy+3xEFye6l/+QlnrQgzqmu9pSzzvzUQ7LHYhbOMSlhRG9++x29s4jofVMN3/QiNeHLo2nJjk18HDsxYjOdTiu3m78ooHp4jtHzR8YCOEDSeOz8J0aRvTtQ2X9R28SGpku09owQt1CAo97ojkk5syHEV1bpmHvZPShCTmHoLK7VczKIiB6Vqnmwkuj/GbE/cx3VD8tvhMnOrY8J8cp+e9v6Pedd+Y/I70TI/qV1iHEcGhoQZxobrSDebAKRnSr8c6PPgHdrUzH+VnrpmWwAG6zRa1+NZ2EEb36+93rB7nH25B5jjEukQmpgjjRqaIZeadJP9sR57cYoW1gL4gRfTq6I1/Fkb0TcSkmZ+3fBu3EiC69+NpxABPsQlx/CEumgQkXTvSoeawfpEqj99X9uuckAzZhnOhQl9b25XQR9B6so69S6L6qONGfX3hOTFrFrLvGEIEHx4tEsR9H1m7tUyJjRHfGC1Cb9OR6kXk3T/qqWEfvwIjezDWaa/JKR53tsCOrwdNtGNGZ8sIkwamDfYh7fKqMXy4bw4m+tOUwy0ovXHcJtobXSv7pSlHFuYcmDBGM6Eq/W0k9UP87Mk+fHD3ZR1HBiJ7coTsFRRrXnSj/Yb4gqgCe/pXdX+CJCEZ05D5HC6/ik/3IvML0pw5PU1Vxoh/LNY33Fwytu0pSfQL/vCgWzbhxvjpEESe6cSTngQy/5wDTpbrpjc108mFqq7t7Pbt1caIXU5yELmUvrztf57JBeqIcRikQOHX+xE6M6MRY6kmD7PuDyP4uhwezmRYK4kQfTvyyu2+LwBDiwmrvvm/ulcSILmRL+exU8RJ1k15fPVI4ZXCiBy8HZmzqlR9GnNLLoGCXo3IY0YGK0YfZrD6vuzdDkUZ/pnPjYzvEVS1ebcGJ/rOi/xq4X3cEmUdftLg9ePk3nOg+67S31Vfr1t15iqNg1j+9l7/PpW6xmQ8nes9yNXmzpN0oMs+zMmAoMI4bIzqv9fJH/70TqGO76hl30nA7RvSdqVHfuQzvMcRlMfygCRs/TnQdm7bKWgzXOOJmXQorBA1EMaLnTH21/UmRqAs2ZhsvLBbEiI57aHxWtWH3BHqO0bNmTjd0caLfDiW0nBLNXXeTb7alhqvIYV0sopbnzwGc6DaLDIi1608y3XuGewWfnRQWMj1pZu/FhRG9ZtyxJC7UMYmsu6AsYa5ko4ITnZYp4qtXeWGK6fh45S23mwpgqat6IxxVUjjRZ6tr/36mkHnEQ3QZ0WH/AszrlU4=
      mean_weights: eJztwTEBAAAAwqD1T+1tB6AAAADeAAwoAAE=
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
      targets: [-1, -1]
      labels: [picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBjO4IH9yFI/CkYBCAy2dDma7gcKAABRews3
      mean_weights: eJxjYMAP/oMBswMBZTQCLA4ADtIGgg==
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, 4]
      labels: [gyro, right_motor, picked_up (roll_rate), picked_up (pitch_rate), picked_up (vertical_accel),
        '']
      weights: eJzt2rFKw0AYwPFsnbrbPQ9QzFqoY2ahT1DwadytFrGrm2tAaKaC4BDQxUEsCAXBwTdovasiTt936JUv1/9/SKH8aK9tcu2lyTL6z9auq87R1229vXc5xOPx9n3a5XWYk94nHC4l9539+eHy3HWtHqc1P8Xjd+gvjO3/9Dvt54PDtcFp5wPmjf3M2vcjHv8Xf2ZsPLE9ERHFLXTdjk/bTyI/fujvgNDxxPahr3cWeTxERET0U+MvSHmZx/JkodDrCOxfd0Bp9uy38v439tsP0Y2UrlS6gdL1lS5Xup7SdZUuC3LMB0Qxavx5jEp9fOHb5Yksd+P/MK/E9VztT7jeie7xsPjsQXSlP46eRHerXG8euKctXkV3fOJaie7Uj+9NdIt71/t8A4hSGGM=
      mean_weights: eJxjYCAP/AcDZQcytY+CUTAKRsEoGCKgivep6ZTrB/bA+Exg8oP9gDloWILR8BwFo2AUEAKj5cQoGAVDCTwC95eFD6CKijgMhFtGwSgYakAJTNK/3gMAcX4Wyg==
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [left_encoder, picked_up (vertical_accel)]
      weights: eJx913c8lt/j+HGjjEIZyQwZIVtZOZcR2SlK0iBRQkYke8/shOw9QyIz57pJZkZC9siIkC2k+L1/3+/nvr+Px+f6fr7Xfzxej3Of61z3OdfzJiL6vy/avAB5pUp50BMiEqTRfgn8p+5l8d0ZIgFXmCfoLkNiYAe8xTOCXL0VwZrXEVXWa7Egc+NlQPrVWLj7oZS/fNoaKJ9ueZUS4ge5pV0bBS5cBlZnmHBc4QiIXc/NXb2fBh/QCJ8K004DD6yeWF1TfgpVzsjX0PLZg6Mh+p42JBowDcTjjqmtyLtxRnQe7syAfyR7lPh6MsDV15pZLmzO8HAX3Wy2xw2odsxVj0/EDth5m648XJEAte+mMkNW0+Dh/Lig9Ik0sGBHnxaW8RTO8qnd1WO4AitX0yjGZS6BSwcPXnPZLMr/+33OOVmfBC5GcIwhLFiGxATyys7YLQ6oQftddrPzI7KY9TH17JuQ7rgN7a5tcSLv3GDshYXTj7r1oBJpNNmnIC6gnogL25lKBQK+T0yOM6bBSQNa3T8LjkD/doKyGeM1sBPq1bol+wgaPlri55eTALR3X4VoRmVD/683frT6ZIMQNo+lZ8NuUPDZndNEw/eA+D330bdVFqBE7IYNzlMQyDR9UKUoTwA+pRFcss0J8FbnGYbsh/YgYnJ/7+wrc3CXXLJW/bwenDwY16S4mFTH176X9Cq1EM6RtWSwZBYCnp82bMLkvrCdVqrpsu0DoJnt6z+Q4AKEbm4F6nxUhv9+v2+kbm0JDmiC4Ggl1wJzKyBAuiEPs61hj1mbZmc4HWTmQU7FFL8Cn6eO+Eq/fQUbGxRKoyvtQEt8je7LFhfgSHz2Kdr5CIr4xnSWOylAubi2SXeBDHDKf7NRTCADhuxKVWwjz0Bgz/13otL3wHBXX2/O4DXw/r7kw1kHWbDCXchFv5cEuui36BDOZOh/ubpHZOMJwLW29bnpmkAJnr1kJRYLeE6qhTQXnsY8r57RBwa/5M+BupeKhQvzxgA360J5ntEU5sYuS08NKcBv13Ub1z6HQyWOXIGGqXDQFnbQ8kDcDOqOltYbzLKDOuhOjuLuQ83UqMbmHnUwOYcbsDycC5y3er5u0uZC78KypbFeD6AVQCm34OQBjREpMVq5W0DgrmkFv4UG0FlYMGrNj4WVTbymZFmxIGwcrTQzeAx5ir6wsBo/hBS9OCtNOjtYUGJBTestBW9ThWUZjmbCs68MPfknMsG9Lv8ne6EusKhiJpbikj38M8NAOvhJBbLOK7YqdnMBf8VnHo+3yiC7WNDxyN0ysGIm4rJZHAK7lkkE6w+UoASHI1cuUAXWRcvSVtfIgGVlNH/bsRzA8lmjOZghB0q+9BjiD3IH1T7BGu9nraBE4YqIQstDqFE1SjEZJwrceKIEf5QlgQy3OdXchiR45nzLTd0PT0BR21jnap032A/rfixU4gn/zu2730OkMOsvnZV5MZHyR12ARcvW+Jg1dN9YivlCbwWmv5/6WL1OB4n7ghN4e1JBcKe5Dfd4KpSLiKVZGHcEf1fD/1wYsAAvGePWSQvsofg8O13+mDAwORh51KafCSyY1s5paWRCk/BpFdJeZ1DGrLK15uYO3DTHBYn1FYDlTr+m5Qkx2Jf17euH3BIYrKGrR1ZUAkIe9Zmd/+APE/P1DCu9TKB+RGQu229z+FUooMrxKBcQ5G1c07dNgA2lyi5M5gng7p5Oa5usPcyyemOViWoB69zshhAJM0gRsWOUP6sKzEppLi7lJ4CXRV9O1CQlQPCDzeiTiT24HfUeZzP3ELiZGhb4MzkA680olnl/Ucz+on3gznf3yBWYyx80rS3nDWa7SUyGJq8D3SdvJYb2GYB4vVGq0+cw2EBM06ElFQ4C/Kykyv3uw2NLx8ljWK1A2r2j3I5TtkCtRq9bdE0cHmp4k0L6rBDEsATdIA0uhEPPSSLuLvmAF8w6Iw5zPvBxxjWHI7TmcKuZiN+X5BTsuMh4+ml5CbzetZpU8LEE9HsU5Ha1+8P1jdNsZy0uwVDaauKGKntY/iF1zBEow95qRnaV9Gyg2TJQEpCQDR0NHiOsq24AvAPOeU7W8HhF17PznxzAywJ/vzOPxaGAXltBLF817F1hlXIWrAYlPLllvLei4KajmGHNGSNAPcGgQJ5sAL+xht0SzeeG6JkPymmy9bDJSludSK4eTO2I/aL9HQtpuHQUmdrdwQlf6jbtEDPY2EH15YuPDiyRSGXmocEBeUP5NyW7KOysn9uUoYgFwzbtefHG5FCpksY56bAZYd1z2WqefHbOgoeWiJVMLbOA+fbdlQVjV7gj+ZO1k9sb3vJimmdddAa+RHHeYz8vYZ7XLfVlmXyN9boIYe0B1yIPKHKugt7c1BwWcFjrB768Bv2yhR6H5ddCYjbyKpOEWmDeuJCyQP0CambuPGUQOQacvl4Y0u/XgqGRRdcoR8Qw+2WdTkKqxtkEnpHN3FVYsAW7aptlgn4BwIsN7JnG0cPEwLPnoH8lWP/qMKTtUwnFSjy/63lHgDSFa9zfZayB9cf0ZwetSuDmVEBertJFKPyCMzHsZhVQTu6UVTKpgi5m88wx6ZGgKA2t+cViBz3Id+V1Q2RhVADfxlqyCnxNO3+E0rcJWP5BrGu9m+DqSSKKH1wpIKdHfL6gwAz4eX9qn44NhLkhsjZDH3rkV0lQYkBWALwv+Su2CBTA174VnSnr3iDniURGuI45TA0JVF1ztAbLC5+jRKsU4UpSgQLKlAMnRu92XNnMBjffhvdrxrhDkSXGN4+q/cDiVt7lC91PYFrrzwyBEUXY+jOl1VcpGsTszdfnykZDlpts0Mf4IfikeW3Abe0JWFXJPG6qZghbXZVvFKewwlWNPMo14jLY7KzK9Y2kDKQIjV07YxYMGxaUOl9RMACNBatcAbkbYPusXc6k6xWoiuMlWzJoBFxnrmihOo1Q40ofJJFIBKZ1O0fbXJShk569ugS5LaQ+UnCp1JEfUmiyPiz+3ACpcM2er/sagLNd45w11ysY7uFc5/LbAb4I7VwevWUO6Ll0ec/YX4T6GSTEs4oQEucainLoQDAtGHB0sDsGbp+7EufJ4QfONHX9OuT1BGyupPrj2DUh3ceiw7EWZaCu3aZ92aoMTqtdOCGyEgyiZSTeSTJfB3IsxjV/my3BsOOSe3kZC3Abmv39vbMePkJ0ROR66sGrh7Q6Cx/iIH3656k+bkcQb5obLOQtDxnDlH+cuNJbdy24VM3b9i3UiVcWEDZ7Czriwuc7UoLgiQr2jJUxSyhC7j/4LjoQDgobfP7y6SiQuXGi5Jl9JSR3yC+2MKoElAEJjjIPImBk5MfrGXPOoK8pjXwt9Q7sWBR3GgtigLdJKZg2s3IBq69RK0t/LmTxkHyeWOgJCjtYDe3uKcHDf/OkvsjYQa5wB6tff2Tge/ZQG3OPt9Bqa5T+VdRbYFOWeSytNAi2XXtEIXQyAYi8zs+GnjYg+fe8v8pTBdjry1tldPYtSA99F+Ek9hautq+teCoFgZus7kP9xDdg4TaV/cCkNTQymtCOPasLilMcuB8+gyBXofBYXwCEqUd6nT5sxoD7S9y5KuGuoD7227mvTU/A2+MH0XKX9MHm1e2Dg4MJBXYx3I39gwncpMue5eGiCoUALfuR3rtm4CnlbashoTsgPFiTe/zOfUB249A/u3ZSoTTq83/1GRfIrf5/P0VH15CrGQXniFJVPxqYgMSbkydnurUw+33ExWZXl6aMcM78y+WYc0eJTDfwx4tagPd2wdhDctMcfUzHZ8BO9YobJTjbb074WaH6LUzHqzPYvEL5nuDrgxPFcTJB2O5Ke5ZIc2g6wdXUI8oaIVwmmG6/a2Yx8yAD4D1NrbxsuS2P7RKK+k3f89ZCvKPliJ+cvOt8H9P1i3dtPLdoAHg/29KOtAxHmWG6t/XizOENFRDv5sTUnQ6OwQeY7nH+8/s7wc0A7+Uc2vHGo94WmE6E5OaQa3MUxDu5uDbptbgXtjtfpssmNfMO4n1sajaucaoLex9LVf6ZFTSQ4GJ55uCJN7LYjs+UL/D3myqChxevvv5UFnsX0x1+SbQkqe1CcPDjE3V0Bi6mmO6P7YFLPSgAeP/2BO88EcvBfm5U4Uq5ZfYHiHevlPXWjXl9Y0zHpCW9vn+9DOC9Wzw2Pmo+bo7pfhPz6f5exhGcK/1U+oidjDWmYzyo+1RN9ZngWzPj5/OPLR5hunT35SCXvgaId+3MY5qtewGWmM6eRFZs+kkVwbPx/MsZ5ePYjkw7tI9IWxTgHXt00y2TaxA7v7Y1uRfZjLUQ79ejPaxffqbZYrpqOzbGj+Q4glv7hn4fNaTAdkt+lOiH9TaA96rQ7YhLzA52mE7a9Z6cfHAFwamauw0XA6ZtMF04d7bYfnUFxPuUSVsuUn4T+7lxXqylW1QvAd6lndJ/9Horn2C6h2Zkh9LN8gHeowKlZ+iKau0xXaSwn7jTw2aId+jG03WnPBrseJpj+ld8/7YBvD/vav51ebmCvV9Kg0PktE4NEO9OZbU79s+fYbvhYl2OFfs+gPfmwJje6ypj7HNjkYYOcc4jBGfmqE/V0klgvwfEb7kk1DSHId6X3wMFmiK3sfs8zSipf92tHuBdWamfe5w1/h6mcxgWUKMblSJ48tiA4Iub/0uHOJqrmkd/BXhHjhYfMftYdQPTlcSjfnNx2QQ/Ztpv+q8yC2C6CaFjnyWP90K8G++08sUTWwBM14mIr9762EvwIvC5MWjhK4PptmiIcsTPTxGcuBBo8bOVWAjz3jKYPq2kKvo/PtTM8xYxS8G+3wYjnJtoRhsA3oXS57Ldxl2w3T3b+0Km0sUQ78GYSDmyICYDTNf0jEFQ3KML4B045SA+wBp4F9OJlGVXKhlPQrz/Wjr1DPY4TDBdnPY7rlaBcYB3X+P0kQKrOxaYLvnpA5quxkGC9+47Pi2unHmEfZ8zP0/cFeyGeOfly7c5ETXYYDrPhuuT2Q6jAO87PfedszLZTzCd15/S04oBnQTXebUfuvtYFtvxbUyoTx98IXjuNKvXfSUE24mJmMSlCzZCvOOabcZhARm2ozIO7W1O7gR4vz2VqpJsM8R2RWD59ThtJ8S7Td3WJvHVvAOmU+0MYthYGyR4bW2/bmpp4immMzSsbSI7uYfDOy2XnkvW9bc9oeO08GP39UtEQo+0/VeH99lWqrLAwFVLQjfwvK3f558O/zfeZf/JYf9+1cnJx3FVrsF7PKc8EpyjcP+pu/5QnIXr1jLkPFQ+I9G2AtPolcaH/pc+PmHcydu4CpQySiWqzZCgF8tTePe6amD5XFGakUsUjj7lrvPEDhVKGpZqeiacCkm6/0OBNm0a+kipxVbM0CBqEsmpFb0/oOkbjiZW1yhc3QBnhY4wgvj9vda4y4eg4HBw8oYtA5KjGcbmfX0dLOnvlHx5/Qvw2VJdZXeLwrkwF726JC+JpB2TnKKRkUQlZ5pOL1IfQfj8619E9JMhsGTqk8b7Obi+nHXJ2B07/yFPkpo6njHYmmB/T7FxHerXBvcxinSC+P6+1988onBaKRcu9dBKogNCdjSUzJIIteVeoUUfJWo8P/a9uW4eEPmBpDzXYSBA6hSY7RWFa7zg26T2hRkR+RXi5/yTGZ3wiavtdF8DEUrTOWrxf8DZIvEfB9W/QDFx1mieTxTuB4928K90JfT3wXyXe44Scp3tyuynyZPoR5btFL7eZeDtFTZPnrQBne2uVi36Yec/akB7/vt2C1CXmn/L5bwLfPcSs6pK1oColzyHXWAUjrzC7iBaRRFJW/CxUldWRNdctpW/UzAid/juLIkl7oC7DhK589tLsA/4sp4PicJlbH+6zq8ojF6NO2PNxySM0DKsqRh2k6JOfLpGC89XwYDpkvCcSS+UToh4LxeGnQ8us2A7l7MT8Dmucpdo/gb86jiNxsUVoBauRe4Tie0NLTnjLfd7wffUWw1FonTIa0V77q71YfCqy4eaIiYKZ3BsUmy5kA6t8bYJ9W6iQwISfj2h0vgBzc6Pdv5xrAcCTSPtvlu/QC0t00h3XBQuc5+8LGP0LKr2gv/kiYmziIthXE3UOAmqehv34NTUIUQ/dOJoWsoGpEr+5TWY+M/6m+/vp2gcQWe9sgxLjx5BVLx2e9M6v8E88KBHwHQHSlDllVjRD4OCZ58pT6dF4QLNYiOJL4qhHHViV+zPiSFZ0T/HW8jIUO1fDvq+mVuAJAI22ZevwGbJkfCirCjcZWr2Xcp+dqS5pMbP2IUdtZbhKhE6twnS5eLOGaz2A+J54dfHv5WDu7g1Ruf8KFz8H9MlCm0JpH5sYeOkigRaMaur7tdKgUh2SF8MDz+JWi9Idzk/XwMUs3l1/sVROFvHw7XzDByo8VVRkd6dU0gLpahJF9UW1LRTUGZTmYGrXDuGOxUz0GiFLOZLWRTOP2/95Q+iS8h8zmy82J4qOp2x2t/YyY5kDPLlum5tQX/Odf/I2bfwJa9y0b1q7PMSZcoKEeSYBPvX5x6lH9qDvc9ZBiZnf8G2DjsOCfSf+duTP7G0P4tsWOU0Dz06i77ucWLbjCVBfj5at4/QP4R0KRW25duvAhmfAxKVj9jxSWruhpBHtkCT9bD+aEZK1P6yIGfbTy94yVLONr49CldZeWf3+Usu5O+Z9YN7vlxo2J6S+G73NrAa5LNtaN2GLV/9VY7cSQdvjHvdhHqw46cma9u+kBgFHcxuR84+2gM27OqcGZKt4HvuORXSwSic7nDKxmsrQfT8I3oKDhtB5OhRDerSGWI0naFxVx0dB7QlK2Iyn2ZgqVPgN9YJ7PhBAvC9AUUd2DwuKEnxnhYJDApiUuOZB2w2nPZO37H9ZA0Dw2xzPuwa+TSczkuLnjRNH7+ntw53Os5Q0y9H4Q7i9VaFVqWR3/t3XBLmpdHvNP3u2lLHEVXSvcMtlAcg9vrPnctRgzCplK1vbSsK16+kw55wnQG5at1PpazEgFY/ECHfeb4IyBjHPKU82+GDtYBX8ZfH4e7pnO90+9j5dGtXPeOnnyT4Ka86d6lZjhSxLHYxdSKLxpVfF5FLDBNBK9xqp6SDRRD2gkscnqWHUP56wQMVtg0YNtj/fUBuDOTWslqyHYvG/WJzfHUzWQa9zygvFB4ng5xzuWk4V3gcZUxZpyJ70Q7Kx5a5V39NwJyOP+yHmaJxEQzf7pSZCiDDlUSvVI0EUCfVrMEL4sQIl4Ez2QmjDTjBwTssENIFX65Ip4txRePaZZmah17yItOPlxOqPXjRi5kLauYX/oKg4BM2vwWI0RNx3N63Sb8DM0lupjTBaJwrhzALKsGObFCXxBDxsaPXF5/bKTdvgJ3vQ8vJZ/LhiN/aATfJAGA1f5x75Vw07vqCrcVXGV6UlITGOuIcL0LrkZvQiP6BzuYBc+nca4CH/miVt+smLPBtdVBFojHracmoVfetpR7OiQY+9Dy0C838ej8nz/2BhU3xOR7q0bgv7qiHVbYq4rLxNW89WRWFaOmS2xV25MdnrcYIqV3AkXhELXPyn/Fl3Mx39aJxVHYjN9m8pVCjF4WBtCFSyDU32cM0rjRo/MVPTN2NpCibiLtRvNYMdH2zPFJ9JxpX/KVoLy6FDjXTMVfXT6VDeH6fjvwt9QOm/Ng6Fr35F3yO6fUkyd4AQfs+YnUW2Pmf2/aReflwDHbwl7OnXFiB3zYOBR9vJUWsHoxHkzpG47qsRXRTjHkRZm8NWgs1XrQv4EukxsYf8Lk1o7x5bx5I7i6fkrpHjGjfhfyRXtE4J01zZsnj4mhudHfNG0px5HhZ799KNnK0jg1O/KDagLRGkZyPC5ugyNA1XuPQaNx3X4p8i6+nUKnrbXkx06cQYiOrm65Tm5DxLC3dyMBfcPpCfgH1P7/bVN5VlTnER+Nqecwu0zdIIZ4Xh4dOFkuh7lpriVRfaBAV5wmSPlcSdGr3tgaDaCf0nH5D2pkVjXN+t/JR6asaQl1JfEq6Xw3tD13pRXk4EQMlzmCNkzMw3EL2hvn0OExuklGxKo3GXRG797DbUgDVq9+PLtcXQITp9fxrpYhRLaHqWe1D/fDHBd4XKj+7wdNWi8LLELuea+mHPcrrquC3WDLLmy5ECPv2zXvBj2lQP0rL+8/ao3F+6j3GX6kYkN/Kh+pjzjCgdBfv81vyLwINFs/p3NOHUTq22UH7us+wzTA0d3YgGgdy4oxnOlhQzTsDtrOcrAhHzHh5EN86LAv0meNdn4XlgsK4kaMkCI9/WF7CbDTOYVfEpqleCHFZ5E7r7BVCT1c0xtC5kCKTM7nSB/ZkqOc7GQ4zlQWg47SSGLMRjdO5MaaXlnoR/ZL7OMg87yLy4rnqOmcMC0qMzqE2WhTIwbgf77rmAOBK7K3pJX6BU5npGHtYfBJxHapP1qo9iaa+ZZVjoFwFO/eQqT/EC0BcZIKhmY0EqQ6KlzE6/gJ3YOsSR2skjVbYhhapm0gjwp+m5NQyjqEb14Pffxv9AXgFQM7V4QXojPLoneF4gaM5P+TuXsuN2pgXNZOg3MjbOb2O8erf0PoOh6XeKRR6OZ5Sd6TJAQM5iMIFkRc4WuEYGTZRTrTAvtIB5eNE7OLiNvsWt+Cdv2vpjxv7oc/0uJkAcQ+oWqK4EAde4M4KM3jtszEjSg8Xwt53MKFUtF9YyUnWwNUktVNKz6rB6qfE4InhSRjVpavCQTSp8Ij0JEVBFzvCsYpjzMpkR83UepqGRTeBInVrTMRVYjRpT8Hff/U1nDA1edZwMKHw79+HPwpxL02k/xLO23+5HNP51k1H9gfyI3hvEyW/Ka5xTsd0YWSFfquhN1G8s4eOBf59UJGP6dJL3m+VqV8h+PrjxhE7OZdSTKcembGxJXUawbs68tjlj8Sv3mG702OWDTxXELyntY5uxzJXVWO6G6flBYhHz6N4R79VXCJ68bUO0z3izh7fH7yD4P2MTqpEA7d6TBdTdP3DxBY1infzhuJQ2JPQD5jOxrCilyP0For3MoltI+lq0kdMx3hT2ECkUR3BO3l+v5AcLWrGdFWH240sztGheB9nXWJ9PQNbMd2y/7z84X0mFO/iduZwEuvudkw3p/AuUjdJFMF72CHUifv2tw5M92p5b+5cnBrBwapNfLxwowvTnZjYbiVX4iP4F51WidLy+4zpqH/lf3UJ1iK410tHhWk3rAfTBQUWDEkryaJ47/6+9k1mMe4Lpjs9cZ8l+/dlgnOlKHDEfBm9mE62Q26H+IocgvetEI+IX/HrPkwnYl5pnphuiuJd65650xVQ2Y/pLowfFdri4yF41p5WYKes4SumOxn4ktv+ghqKd+wnyZ90sp0DmE75YaVV2xNqBO/XV4oz59iGBjGdnesLj+1GgOLd+lqG4anJ7BCmm/4WGZCU9j9evTJBvkS5PozpunWSjo/euYTgnap1oqmc7WAE023KGpyXCiBG8T6tNaaYT6Yaw3SG88w3U3eWAd6lPC2cuREs49jzQO9I8sTFayjeo4e6JKh/8WPPK0kij0MjUuIEh1rlkKQtsk5iukOcObHrJ3kQvD9XnmcJJ2VhOzN9pryUUQ0E707yd4MfQ89+w3Q+A7YiGf3XCN508Fl6hivHdn2MHV3PPVRRvDPVjMEtGfkpTGeZs67NoapM8GWxqrD/zkdsdza3mKq3SobgSsHDopQkl6cxnSANhaLc9j+/3//lyaZTq8Q3BrDdodE7Z4d3DxEcuRzCHbRrMoPppJ8tO+jomaJ4P5J0NZQtLmC7Ez8vNqpT6SN4N4qFLaeJPp3FdMXVixI1/qIEL/4yZ7FqOcB2PnJXs+pMThOcaD+yK17x/Dumy4mZ3qVmUkbxPnyw6EG/d2IO08WmqsOZaW0E78KEcSqxpAxs5yPWvMLEKkfwYFibXkG88Dz2POj+Oql2UR/FO/CanUfmeg22+2SzGLwsbEbw37YwvWLJpR+Ybjf+Ae8jf1UE7z76YrH8jl5sJ0Kpdnvy9V+A956igx7JlXsLmG6RErmpvCuG4p3nV5PzTG4F281Lf00XKJVC8L7rpmyQiPBYxHRWme9kbtxQR/GuizPbMtahWsJ0SU5W8ZtJJgjec1Wt4sKuSdiOLDVT/ebRcyjecY9UKNsZz/7EdH/RTv+Oj/oI3m8Xvg085H2P7bo/lyuElisS3OaSkiybr7WM6ajk68TbH1wgeM2qUdgxYxTb6cY2TwUrn0fxTkusPnOZ3mYF04EE1Wc9F2QJPvvv/65iOvyFdxneYf8POX1rRg==
      mean_weights: eJztwYEAAAAAw6D5U9/gBFUBAAAAAAB8AxhQAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 0, 1, 2, 3, 4, 5]
      labels: [gyro, right_motor, picked_up (roll_rate), picked_up (pitch_rate), picked_up (vertical_accel),
        picked_up (vertical_accel), '', '', '', '', '', '']
      weights: eJxjYKADWCDuAKUPQAQ+2BOrlRFMmhwgzULizacuoJW9A+UfQmCwuovaYKj688N+EtVT2Z+kmjfQ7qW1ueSCweYeWoGR4k9aAVLzz2ABJg6kqR+s/hyq6XfgylEAaZocVQ==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1]
      labels: [picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBjO4IH9yFI/CkYBCAy2dDma7gcKAABRews3
      mean_weights: eJxjYMAP/oMBswMBZTQCLA4ADtIGgg==
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, 4]
      labels: [gyro, right_motor, picked_up (roll_rate), picked_up (pitch_rate), picked_up (vertical_accel),
        '']
      weights: eJzt2r9qwlAUgPFsTu66+wCiq9COzoU+QcGnEexWaynO3VwLBTMJgkOgXRykBUEQHHwD7b1t6eY5B3Lbm/h9Q4TwI15C/pDLTRLKs4NrXLn8/k2/9n5c4PH4+H25a6Q2J50nHK5M7qdzfT78Nr53PanPw4PRhz7+MPDx8eX2jwX35572+aK9LrRuhMMVwFG+xfb+wufrB5GNB5+vJyIiW9Z5FvzpbiMbj9Vbvz9Cv9et4wk9bxj6fFqPT0RERH9X5hekvE9DeYoh6zoC1h3Q/7TyW/n6u/Hbveiula6rdB2laypdQ+nqSldVusTkeB4QhSjz8yTP6vsLXyxPFHOTO389i99zqZ/QnYvurdX+7FV0XX8fLUX3ovzerLm/ba9Fd9VzbUTX9+Pbim62cO2mR715GEA=
      mean_weights: eJxjYCAP/AcDZQcytY+CUTAKRsEoGCaAGUx+sIfx+Z+aTrkesGrPgDloiABIPfrenrDKUTAKRsFIA/9Gy4dRMAqGPHgEzsfCB1BFRRwGwi2jYBQMNaAEJj/QvR4EALKAIn4=
    - length: 62
      tracked: []
      targets: [-1]
      labels: [picked_up (vertical_accel)]
      weights: eJx91nk0Vt+/wPGMDWRMZVbmKUMR6WwpU4ZIpRIis1RfQ2n4GkpRKM/zSKZMKQ3msVJ7n+IhhIgSykwyxGOe4tda9x5/3HPvPf+ds95rr30+56y9XmvW/P+Xqwa3WGpSG7aFejk94TIF/7+6Adl1uhucirDNVextnNqN2LSYMGv7/9L/PB8RkxxejXHF1tq+onTDignt0AHPbuxbllTFqSsU/PyO1Ihg240gVc1rK2vuRgQw9bDwnl6s61dyS6LqelTryVyYqzGDxdH+DIpcpeA7Dyon+vbLAT4nx2ObvsihtVJWZzy+rwEm3teH2390YcMG5qMpMe3w+jnoI3aNvB+Gr9/dGYFELEhJuLiygA7fynKUO5zuwfRTdrg5/EvBe7FItuJUZXSldUSiKVgZJL9vePiGhxXBzT7HPwcOYuwfHQur+/OhyeyX6p6Av716s0FBvgS4HkOlnymRQHj6/s7ihzPY1QtlZ/9pY8CTnpGX3De3YCz7ndOeBFHw/g9G+q9WNMD+ryFJwbMayKX21kGZ2o3AkyYY1FVQiAlu1bF3YGmAx+WxyWfXKfiDpLFFHV0FUO6smhRySgEVHXHJj61kAnBFofqlSz/0TmrcfGuYgUWfsqwaCaHg+Wf2zTVoaoHb61qUVCW1UBnteaekKw8oeVNk7W0xBwW4rzU+yxiHeQ6nFb1DKbj9ko6x3UkNJJB76F2puwaQ/WJ69PMQJ7rUZ9bxYcMWwD3UYPDLcwr74FQoqXmHgkt23q15+nwn+v5PjcvzjJ3g1jGJHL5HG9DZByp8wT0Qlsm9nw1azoNsm2ShTiR5/ofu2Q8vmTZg7i2HMvV8edEm6iazB6XDWPP61yw3oii4g6L3GXxYCAnv0GJKnhQCNS9lzM7pTEDHwXuW8aXrwGS33lMFy2EsrWeceX00BbeUpdxIauEFZvZbeAOXeRG/p3n6Z4VBDAr725zfyYCtjPa24DdrUZmye03DAwr+wyNrOOqwKmC3OVR71kYVKT7YsjtIiB2wwnqRJ0mDmMfus55s9Hb4VF/CrTWBgrePP/NRMeFDgc4utff0+UBZI9cMU+UgPHsu9c1UGy84c7ChOIWejRVuevhrewoFr090un1onRw4+bpk/IeQHJq9ZaT32HANKNy/STPJvwubkaEL82fMww8lCmey0yl45pRzkE4QN2pXXNOsUcYNTnEn7ms42g91NV3MbT70QY9rZ8SSa5sw07GAvsvP/u6fnvdOqVoSXFSyPiD9ThJN+qjy0msXMG1XCTHxmyyIp/jLnwXFd1ikZ2/wrWwKrnVH0DtmUg+xm1oG4FN6wClUDC+y3IoUKh1+5vP8gdUJrsm5icOwxonVrKmAgstfue4aV6QNGoNd3EYytVFMYRxPoTsvkOKzvrJctg7ckL8veVKxHHa9SLM584qCc4fcPEi7oYoyR1maS26pgvgIs73dtuxIwu7y8bpCJrDN6Sx+UnkJRoxeLVdHFDzvNpdOyycBJN+ILpnFCQD5BR4Fs4hRePdHWH7plk4scjuruJJxGxbyzjlRn07BQ+Mj07ZNc4AjyeE0DsSBxPJpZ+TGerCGDCVm6/pxuFtUy9JsbhoyP65eiK0h/2/KEcK3U+62YBUijsFM7f1wjVrBoflDDGi0KWdBqZGCD5mEeAuz7UL3Nzy2G2fdBeKZAwoZohxoLKvxUN2LX5CRc7PrZvQiHDzvUczyjYIniNhuac3iBXz8mR8sE3lRv0HSuv7xn9gdlXLRypppTKN7MsYmdgoe3MumL9JJwcdFza6WScugprATPNryMuAInTcza+UP/MzHmXnbYBFza29f2bo8DdtOu9EvDZD3r2IVwBCK7ILGT9XSVrrXoJsRST4Nu0axuR+GVvy/yf2jQF27oeEALK9W9qLL2Az0EJS1kHqdCBtymjZMTFPwWpFXUd3G0iC18vjPpB3SKMMivDSweQnb8t40r/dRB/SQCw+bF1rArHdncfIv/z0fyj3qNa0VgePB696GhxXR2a6R5bAQZqB1J//ZzKV5LFIgerfNna/wcmfn5UvsVLzI8YSaU6UQMpLtMa7oFgL5Wvwz4tsnYFsZnfMIywyc9fCqX1ZnQ2D+3gURbir+2/Ls2QwvCTTPo33hl68EsEr4OK+iOwPDg7yYbBPWoKpAWYn0zG+YhV4ML9tWKh4dnUITucCHdCqkA2ft+EC4WqIa+9wg9Phke2W7FQNWCK0svNnZjdHlI0NUt1Hx+7w1I40qGqAiz+J5lIoGOt4nSo8s4ARqnrsLcq0XodudAwpt4nWQfjd8MFmBij+Xd6fo1asic6OYt7afVMEea/UV53J2pFSmwuJ3hgGPam2k6chNQaEoBRfLXVTS/DseOIfyW9Rga9STpY8N/z23Hp7YWJfXiHHzCIsZAHKvmJocF8X1Gfoxlv9VKK/B3DmtS9MKGJifX8feAGMqDiMEEtwzOFDDkabv+XUcYNa4oaLldQ+kNW+LNSzhRF7yB59q+U9AUKY8MGdFxVeqc3wvSQug+ZyIyEh5AZBjbWVz6/EI3JKjG+m9xIS48wcnv19ph2+r3uq/sqPi0y9uidte2IPalNxrDnvvAXzsTwJUfvIiwW3pe5J1udCj7hgZP2oWfL2T/9Ybdyre6vRbMt/GBJhv+W7vYWmCTicz7VBt3Qb8/30sJXB8HDIVjnbX9FdCnvb6emY/Kr6+78+Bp2Pr0drLQ/ud92wABk++mRb8dcCxN3cEbhuMYefrdJ7YMldh750PW94LouK84lPll8PkwYN/EkdPRMujRCfwVtKECZib2hepVbTA+KN96ksm3dhc9vxO+wgqfuRXTtXvfBXUSW8XMc9WAdf5Jv1k/NlQ5MmhuPTWKXj18NhPYe0RiMWczPSJpeLN2Y1UVRF5lMqUEu/HLw8cTSSeXGNiQiyTgV69VzOg6vN7u2ksvzGPWaW+j+nk75Vhki7mHNQMv7G5luoe6cKe7fPQM1YrgWYfqzg986g4U5fan3A3cfQ9+jX7/VBxkDvsyVehPw157xsq1AQuYqUHzVlHCrrhkcMxJ8whFRf2+SfcSfUAAPZ3bLyUDiA7Sa0jjX8EgamyYEi03gxMiTpXfntxAorK3pi/WEPFZZ3KR8UfKgFepcwR+ftKaJd3yew+BxaAxiyCWdL7sY7wpDvr8nugti+nZF/L33kmP95XGaII6sa4/6R7K6IS3VROp0fMoFgtwPZ8Lge6cuirQNGHWcxfMmVtXD/5fZNlmxm8k58wP3Z3Kdf1TCAgr2K+c90wVEnh6qZOUnGBP+0t851c6Oag0E97GhfY01XHNT3YB4uGBg7c5Z3G4N6EIE39XhjqWdvTyEQjra/djQeqsxdiqbZvFKIuTkIXt6gk8W2dkF623vAEDw3/pZbGeD8jiJY4JLgceYRA5QaX5esxDDh/NHFGYXMfJtRbs9VkZgQGRR7dLy1Ow0WrxjaVGm5HoFiwAD+6HZz0V31r9X4Ovq536nnqxQSyTzt+LOSZwjwVtfm0d9DwQh//gWO0XcD8s++GkOhdaDhQu3HvDw6QzYh3C9s7ifkb0s+tra7CHslGjkdjNDzX4+uNe2mWQIAnVQV/ZImYDc97tIbKAMo6ee2wknYo1azA7srZjNXpbtYXX9OlW5Cbv57HVxeFRvJ91fXWBaYmxRY0MwH0gYfhwni+DF03R7FF3PwOXYOb/N+vdOr+z/mkmvzeYzjKjYj7/3Y5qbtXuyyn3C6HCG+zf6tuKr2cSuo2ZA+UhvAbrDrbZ4dtiXvxM1LnX+W+tXS0CxK+7rx2LkbnSh6pY59gvTm06SAgXK3bIqLOEldE6nLN+I/3HtiLCE/zBA2aCr98RerepUyOxqZYrTq6Z8luOfrrW1KX9gwlYVqGq37ODz1VCK69I3W+s9EtWUFHV938XbG80TeijNRpu+T6lfNZAcLLFrvrPBmJdPJ6Gs1Zpk8sV53sIqlNwbMqSV2PmqbMkv0mRPi4Iyr36ACsInXQRTXFuEYTEC629zlae+5TDamLp0uYhWnsQISH46M/ctp315K6kms/WMXTTFcdPJorr4xP1pM69VCa743ZHYDwb5ONTrpZSAOpu+gWf9j8hD4i3Ct6Olt7IbKRvF7Te0vWFwqA8K6bhJH7yIPPpO6bEQpfwPchwrnNHz2AbFoTqVuUHfjd7WwPCN9Wv8ivzclsJnXXulBzZ9kxRLjWtxuXCiv5QuqCck5HCE6ZAsKzubLBJ4vefyV1Ng9NErj91Vcda7dfIWhPXQupc7HbfW3ihSwi/KrJcMwUbf1G6ubObfdc6y266lYM2zrt2N9K6lK27eB5OWEJCK8GttD9OCbaSN3pWLqJ2KgyIpxa9uqCvthKO6krFhoe+ojvB4RP8y0qg5I5f5C6txnfs7flSq269GI6uz5FqIPUSecaXfUpLIOER30FzfNm5cjnVZX3g12fWPcjwqHPy1/5jAh3kbqwrc+WPaSMVv0p4cjN8jCd3HWwx00+faEJCHe2lfklRip2k7qBYDC3WK+z6s2v73Us3hWSu5E/TGitpsqqM1O1X6lr7+0hdS9zaAuxY4cR4csXvfqn5unkrnp4GQA/M0C4ck7fsZP5UC+pM+lY3unlzYMIT7rFP/l6vIXcaRpXBu6kbQaEIztH608uOPSROo1T+i/N3WUB4UeHSvzGyBC5U77ke6JpQG3VjSylGV6qF/tJXawRl92ig/WqFzfLfdtZtULu5thuaP9r4YoIJ9pyLU8Xhw+Q16uv7+iYkgaEDxeeynxeFPhJ6m4smWdmPTRAhAsbxZIGE9PI3fYWFb7xZhNAeHDuufipOOVBUrdg636vTc9g1YHu/rjZ5GtyZylqJoOlCK76j09fqCfH8BepS8hgOz4TswcQ7qvL1NGrayJ3wptZmh8BB0R4T3YijWrpOETqrm98rHFYy3jVeQUPXZf2jJG7xxZVnxZNjFZ9N5StnnUvYJjUlcdJ7R6e5V913S1e0zpzzhFSd/DEdSt1SQVAeC51w+27VxPJ3e3WC2L4h1lIOC4hiCKyRXGU1F0xXw7oWdAAhN9GezIypd+QO9WYvWefMsCq21jVWs49M/1N6o6MlTMbeh5GhNfcv/yKTftO7kJaqsuj5LxWnVaefM2B//wYqet8+Ki3JMUGED77r6fjpI64CJcRDvsP5682ew==
      mean_weights: eJztwTEBAAAAwqD1T+1tB6AAAADeAAwoAAE=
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
      targets: [-1, -1]
      labels: [picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBjO4IH9yFI/CkYBCAy2dDma7gcKAABRews3
      mean_weights: eJxjYMAP/oMBswMBZTQCLA4ADtIGgg==
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, 4]
      labels: [gyro, left_motor, picked_up (roll_rate), picked_up (pitch_rate), picked_up (vertical_accel),
        '']
      weights: eJzt2j9LQlEYgPGzNbnb7gcQXYUanQM/QeCnaS8r0tXNVRC8UyA4CLU4REEQBA19g+ocjcb3fem+ePQ+z3AF+XH/eL0H7/WEQGX2FRsenW5fi827Lyd4PD5/f9g1CpuTPicc7pDcb1UdH0K4HsTG6uO3+gvn9ePx//G3zn5o9HdGX/W051vrtONV2dvF7afTjgfa67psR3l0YzxfeHzO/jKz/fH2RETkW27PB/C79VfO67f+DrDuj7e3Hu/IeX+IiIjor1WakPI89/KUQ9Z5BNWdd0C77Skt5e/feVp+iq6ndF2l6yhdU+kaSnesdDWlCybHeEDk0So9x5iqry/8fnminJukP8yn4v1ckR64LkT32Gr/9CC6brqO1qKbKe8363Gz7VfRnfVjb6LbzLd7F939MvYx/wa4cRg9
      mean_weights: eJxjYCAP/AcDZQcytY+CUTAKRsEooDOIiuWUdOTdsQeXPDOY/GBPNweNAiQwGu6jYBSMAkJgtJwYBaNgKIFH4P6y8AFUURGHgXDLKBgFQw0ogUn613sATEgU3g==
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [left_motor, picked_up (vertical_accel)]
      weights: eJx92GdU1M7i8HF6r9I7SC8q0sEkIFIEKVIUUKT9VCyIiAJWpCsqZQFFRLoIKAhIUTGTICKCSpUqHSnSe0f43/Ocu/vi5t4nL/d8z+wkmWQ+u1RU//9jhjMibW9vCfqrz3I9p/kr+r86Gd8eJgvaRTTR/Nu8Ue43qCzNN/e+71u0YrtCcH0PL3w42Ro7rMkLborES6i7TkJONFzBUawAPaQ0GMih0Ab9c0rdF87NRzHfwfTTa9LgDybdO78hDV/ItOvbw7WJ0iDJuLzEAtq7+GR0ivY3lFPAOa5kWoNOs7Xses/DBouwvOwyEmQDnyazPJYYfkMsRul2JwKWoZ5325f1vOZQ2eR6I6qiQ+hEqyVnqrc4MPALf5jpJw7nRN4Qm0tfQr22rePpj02iX4I7kx/kdEKkMbuVa255hPM1+Jpx8+LjDlR740OSfc0gah+8zu/6r3kcdJ19EGBVS7w+7+t8vliWQncGJjhUClgBP/UeFbHXi9DbJCexRa9q9IL9vO2DEBFw9lKko4a/CPwnt8pJLWkBnfs5/rvJjwUYvn/57YQtLfxNzvRJwAaKBhknmJXt5wcrSd/ogw35YSEJ/R/JcjOohXN9ap8jI+xc5LcYU/cRkt+toTMsVUGYz7jBi4Xfr3ugj3PTDC5yNVDn6/IM2fZBNNBFLtb3TweaYZBYZnNGAQ67dUfv+lUFkJlzoUg7hgq+1aV5YViZCfhb2vh3zNIAJTM+icqFJrR58Jz7UTdBmDaNxeubpyDI8MQ7re7NQawaxYOFaaPQxsYgUrjSis4flr74yK0eZWdsyQ9v5YNDtBvcsvr5QFzDw8Xi9Gmo4Ha1SpTfKrSdE7bX9vsUxMG0oKLd/pkw/wOedxve8bei4Sx+PLR9XyFJHlONdx7dUA/EdDn54Cc0+FFF63SBLAz9TOQ3LpYF8Vw/83+7/4VotjsW45sXoQv0Kx2XhxvRPG5HzQnBHML4TgxN9yRLcdTvnd8bdcYp6H1PztolfABaz1LU8p6pRnN5W05VBnPBe5hIGip3uIAenqhJOjYKuanPCJzWWEMtxgfZbaAfaDZ/Y5shWoRmZDfs/0zaDe9Wy5USeLIbTAixSraorEMVObUuzIKN0D2oViGoqwYVatfJ33PlGWE++/rDAz7NNULeX+krjL4NQxJM2fZskm+hpVhtLqnWQkL/d/fN8MBKHHoSsR5zOGQJkpDqZZN6sIJ6jBU/DJ2rQ0+ryUYXLAvDcQASyNsSBg4KbY8HTRag1qSKO8IW1egx6sHiaLcaqII55v6u5nrC+BYuL6SvK7dCpp93TDQNF9HejPxN7ckv6MnLMn8FtD6goCBCRTCIC+YN0+s9c5ELJF2rqb0Dj0Jp3xusjsdNoiczKzhkKrugjPwzI5a2V6H/HL/Po/DyZ/FnKI/e3qNhkY1oicng4QKGOagaHigQSYlHb1nTa0fHcMDqAQoWeAMHEDsfQW/eOwxFYV7KQekLULsm68x+biZ4jqX046FNQJj/74eZWWt3SqGXy6vNxfYMIK/LWtDCbxK9bph08oZ2LjpiG4fG3paC6X9el429KwU+0mRfjC5ZhXKtuTeLNpYh9puBdvU3V1DRoWz3dPAOrTcOoOks4QXKXRUZD7J54coV1zCD1Un0w3uj5YIMbtA8muyyHtaFnkE/5JmEVBLmI2v5SlWltQ3Ndn/Wd9pnBc2qe/FJjP83tNJz/Ivd9jv06UVl7plHwuB2T5BOx0Nh+GpKiNuNjXl0tShpvsyCDuY49Qn5MJKEer3jZrc6QVzPN4K3o6PE61DrfUFJpfeG0AGL42svlwehJHCh/0rtC0L/0e3RLNu1XpSHr+DnVT56sCX6fSbpzzC0RteGhiY9QQ81BgTr5QiASepOJocUAVj1r13mma1Z1OXar/4siAZ+a/alJi+0FzrwfO5O4594lLdCDpN5owku/5Ob35enCRsF27/tdWAHzrOBOxLKK6in+m8xR4U5tJLugMdoD3F/yS45GLL6sglaP23oJxHwE739JOCTUvkf6I0UekPgQCN6Xvau70yIDOB3FTkFQmVgIVyvKKBuE1UzvuL8+2c3KvLI2z9zuBkV14xkCrlVjaZT3VU+66sDMmqU45sCdGB1Ri0GxTguIPzaPyiqQRTmaMXfZLbOQBMup96nlMZBmTO6A/plfPA/XlclBlP4wMCTgztpptOQuLdenB0NL7zPcsG8tOYvupT68USqXTxqCKSHxsrUYOGrJue7y9XA/r2yjBpOzPDpQ0k0HZfZQLhGvstz42FI124fdmT7M6ppJ+pNe1EOJBmdvSDgKgcLKpQ8sLfcRi913IelzAfREA3p6muX6OHFI20ejeXfIO4zhk1vBuXhnKtHIf9xeaAlGnm3cj8VXGhdzpl3gAHgqwm3mVpoAOn30g+TuUpop++HtFD3AdjFIDEibeAAwPsFqowGd8GnU1VSf6/Rwwf9mb3v4qvoh9zvWlY7TdBJNo7UIE418EssQTWPXQ22c49mZLzGBMy++iOHqBZRm3gZv23NcSgoktU5vrgA4o71qJSS0YSDRDxF3XZrAhmX6Pbj6Wzwg8Y0dP0eA7xJncYpercdFab76tJj9gVNXnuuubijDbi+dN/W2dKGBx6oNF9DuIDZnQLNgjYWkG159/pHZ1bwn+uAfGzp3Ora+d0DlV74cnyUkw5ccnxyvDlxGYLovDPu052FbrrUUnVfMIFN1Z2eXbtgAugSEMYPzuIwfeTcxTPeDGAxZbFsdXUAZaTbzyVnPkR4//BXlNjnS1ZCvaGOo1HVbCD7XKcU8oIXHhDRz61paIZmV6Y/2jJogmrHqim9HQ3452FXFdSHDeQ2ZB2petuOOsID8SyTq1CFaHpLwtZHKDSq8xb3Bw1gysZ4xrVCA07XW64I4GEDq4cLH/MvLEFus1a7oHstKJuQ0I75wS7otYL6Zm4FG+gdGh12dmeDG6SzBPx0fqNGpC+7vKlYgd+bsieaitzg6cuAsKmEDkjOocitN0MCvI2DXL0/SMBRxg2BereX0ZbrH3lBhwC4VToAJ/zLQeGJyGM9rgJU+jcrC3gHgfVW1R3DUghWlqr4mOTDA9p9Zo4bCdZB00rUi493d0NeeFnMheE+wvU56yjynvpZLlTf+IVjkooeHjCbfKKbugydZ4zos371GdIuyfiadU4djMYozuR5qcPXDmjgftYsIK0mcXsmph/V6J2QTj+dhTJI2n97uVYHGZQVoCHp2vCJ2DTXn0+0gQ/Pq29xi5zw0Y/fSr2dy6CojFxlLvkliLHmer/wFgm97i71mlFDFc4tZJUwVFEFsfwPmdfG6GEz+c7YYS96OAafGrJ7uAnt7PPjtFAagZ6LnE/lZVIEltMX59u5FOHfF9Wbvq9TAeanERw2NdxAc0RpL5sNLfhgqB7YE/wDYsOVUiy+6gL6Ty4shz/rwtlwoUm2LzfoVSaZm1UIwDzfW8SvxMxC7Lo8Qge1m6Hk+M5El3RDwC/svlCXaQjrOkc70iNC4OOuXOBZXgIJQGGSegqdkKxWCf2P+62Qp4zLj42dWX1GjnPe9xqqEYmi21vVe59jSeJJDA7nxqHQYl0f0bvjKHWxYFHRmSLC9d8z/3Hxrsh+yvPxb5cTuhDjpVeiEwYw2dsnEz/L+Yc3Ebq3oxa3imvlAdnZDLQsbXeEWwkd91SHjEqdLkz2dVcXyYwH6Sd2uuZONTfFKK7OMSg1mzQldtRyWz+03NdRsqd/uOgvbekOEjppO/W5QH1tmOzoVK3N9meWY4TuytUcV6lONYqfWVJsUjvOTRG6uNyXAd6TUoDs5gWDqMM8dHOE7qFN+HP6EiNA9jJvKNej/S/nCV3kwdno3XkaFCeXCgurWqWvEjpRd22dy2FqFB9ve/Vrb/dsEjq2gxJVZ0SFYLKLRdoPfeGM3CF0zhO0FntPGQKyh2NYrxybpKaG/7NbpR2yT2iihckOPhXjzkbPT0PomAv/hixPKAOyf7NmtcrO+RK7swPsuQzX9Snu/R2Z9NT6Ey2hC3xdMnF9hYfi3ac0hwv3m9IRuv5jXjzWnbSA7Fzja+ksvLeJnbev+WZSpxYg+zbSdjD69Cax6/OLUjmuJURx7bbP869ezxgIHc69ptf7QxmQPfvMXXbuTgATofueUi+rZzcAkR3LF85RtPcgM6E7Tfsn4jmvEiD7FWkRiQzXJnY9ex/+8E9ZR8lurYgLqMRdiN3FQ9EMvukwIHt1l/qxviQrFkKns/HR9v7N/TDZqSJPP38OKCR2lwZaIW0zEYpP93xtqjl9iZXQNRllvRe4oQWTXbro4bU/0o+N0HVIYQuqZzkpHu0RSmy8pclO6PzQd3z3z+2GyQ597/adcSSO2CGB18Lxv+ow2Z9vWM0aGUaJ3femazETx20p7nxXVtWuy8NB6KIlWzzKmngB2ZtzTzA/1gPEzuedTMPEqYMw2Zmw6VB313tOQrdz/7NpSbk9xZf5dHiecTsXobPYvr/z2UINkF15zIq2QuomN6HDbswwBRdaUzy5PGcuesmT2HGtF7bbzxnCZEcm5GdXVP6X8Q79czFNFTECZD/uk08ULBHeRejedKQsPE5yoLix8XZQypYRcby89St1TCQrmOzFkjZBz5uAeL4dG4ImWsM2gOxEKy1HRtaTxOuXVBBAv8vKHib7UJHpzwejYeL9SKWdHrvLsRuQXagJTehfESV+b6jovReL6x6A7EF/9jGbG/+lS8kdON+hQEdx4Lv+lsr3QsQuLOpjsl+NDUz238XApL9j6cTn44VRV6vSIxuK+2aekRQ4PYnPb9XUw1NxDAoU7zE92wpWukd8v8y3B4ubdetRnDfmL7Sb2pWe0Pnn5SpVWjhSfMcb8oD0jxfx/Ry0d7dcSOUMSnad7+3+Wy8GiJ1SdlBi3pWjMNlzTJHNdnuZtgn7jLzFK+zAmh0gO060lspxOI64b2n2TLOuuB+h+E3UqDyw0W6N0PWYGFQjOsYw2W0a8hoTeDKx42Q/+dSq8RjFa+fEF6vV2Yn7udli8ZuIKFeK0z5Yns1Gp4YJHd9MvdiBlEGE7LMzHh/262R2/rub0//Pnuyy/+Ww/zyOfjSSeKA6BHSbuEtDomLx/9UVLVbmx83OAbfNbFrJPBQWKP5yrOK/9DdHuM5pBhcB6Q/p3R0nxsGZ+ocack7DgFrcL0kxOhbfFxoW7PkeweTHtGvkXyHIxYTtgeBqXmynMCzudsYMOJbhbZOS9gOI7rIObvpX/2otv3LiChd25p+hH9yhXAirVM5i1KlRUHryas1tiTnYOV+qKOLAb0DV3cBeGBOLLx92FX7UoYxlnN9zsqNOGel/3jbd3kyD7bgzp6oxbMCVVlRBjDbj4H7TK6MvsbG47Nc558+tuzD1ir0why4P8rKg6mE08wQI8plk1jGdA7OGm7SCFu1g9GuDPE8c8Xz5zyo6bzb3wXKHqBt7NLbhJmzvH6/ULGBCb/vxaXwsPnjrxWq/hA5WlFnNJbNfB2GW9R454sGFzewrKL1MaoPvvL8SbN3eChIYbtMff0wcv3bsgl3t3DuAzTVl+BrVgtWUXtx7zwjc/mKG5UhiLK54Y146wUkfqY78gu0+po8V+jGUW+rwIR3XuxUWpamR4tVrGVwv5mELf/2WgKRYPMrn8dqzSFaMWYvn5KIrK2Itf3yX5IMhkMJWGrglsgaHiRwxMPcYBpfMx0/3JMfiV7/d+Bn3Th+LLDrDHf1WH3n9c8o+LoAPY4/Znnp08RX4teuSweotRiTLof7r9dRYvPanz3TehCL2/uodNl9WJaQ6h78mLIsaO2ZwvYovkAlZN9H/vv98P4w8zaC3zIjF2XVmSmX270PaDk+eTNTdhxnTmiu/lKVHSpNDxPsM+gHty3OsQXUToHCdV8HpRSyuFnTL9+otSWQmV93JOVoSs6Vn3t/ltQIf+Smd9IF/G5jV1jre6yuH0/7Wa6fkxOKbtEm/Pm3KYD/RdS16almkaodqWuHqFug4KyY/L7ICox6mMb0G7XBOU4KB0OtYnN/c7EWr9x5EACk+zuO4B3vG/oHrYT8tEtCXkh/ygwoLc0rGlaemgNDvUOv6N8T7lT35OiPrcDOoGnYWtnrJiPH13B2LE5wHTSYBPh/eEvvFuRp/mmfl8JPDzvFUC3Pw1J6Obz67qZHbO/Zvestj8WHTeYeUF9JYXrn1k4kgaUQiptlp+MIGcFQmCdVmzcI8YYOZDkbtcFD8UyG9j7G4vfVRMVqTQxgsEVJlaXUIoXX47nxcThg74qt5qi5lARwJCtylTpqDtZpS8AY8Fq8WKv9slKiPxL+wkZ9M1sfqnJo+wuf4kMutgelHzEfhb5guDnavgDylk8XJ1bF443NbP0a5PVijdtpGqsUeJKdnWrKugxbb4/vAaUmPCxO2LTd09BqA7Z21t9LrYnGzvz2Ntj0aGFA1rlic00Cw8FHtM6fYsHa0f3xblAYZsYvt4TLgROrFY0r6GmJxGuPq58kn9mFpeU0SPaf2IV+Dkw5pIfTY65bqCPPFSaDCuDaQdX8ELgAiY/atsbjKWc8yRZ6DSMJW9qsZ/oPYi3dCMW2yAoiXkiS9ivYaDCKz7+0r64LbQqZe0/6KxW1Ln0f8sBVHZN6EPNhmFseWyrm6mB2XYMeY5XG2sl9wcqtOsrL9GDAsfsg92R+Ll2FHWaS0JRD3zNqCGGsJrD3m6oF7Gsswt+Qn4F46D+8YFstjIqvw9FT7XtbRWJxrI/MXs6kW5vWd6b2bhRYiWm8UvanOgW35zycb/zMBfMXulNw9XQyW7ioLnJ6KxYO7PQWnSiGkWubD56vvIUwhIfKQz1Ue5HxBt2bDziIsLlnt43UZAwO5T/uXF2LxprSVysczexEfbOtx5sBeTGaw4LjnOB2yp9ZDeN8XeqzOearkqd4crNRmlFq5Tlxvelaqd9HqVtjIwf2MGysDpp+cGlHYMAyqZdcuVFORcPqpFlaBRi3MjJeD+2uTFsKguNfZZowD8xvtrDVmTgX4WVXuV0r9wFOQ5EzNRMIjmiT3vXqrjNRDDCZhKcrYKPWgVEsJDfLYJeNOktpnYNOSqPaKYxLUsuRFBnCSCPOpYmoLfZfWC8Mlrfx+WcNwmjPuFsA0Be+/wssuL0DsubmF3m5HdwCr9kpaW+55kGtZwiAoPgk7c8xSc0mQ8LlEfPyAlDCmu1+vaUlDGFHrvIRm4PNgWfzEZmAyPZI8P48PdwzAnLOpwWryJNwo6MD60rYkcs9PgTN/WRITV614WLu2Aj/Q+SHcYbUARtL3+ub3bMHJriw50ftIuOJwK0ucgyRmbHw6/ZCDJOIwzu6h86/nw8F/OHTCjhqZxszdW1PmgOfzp9EyOiTcJu+majGvNDapPZ9Zzi+N3GpacWDpXgcrgY589Xf7AAtj6PwG+Akvp1kfWzIg4QdQJw/tnzpIK/v6Hs9xHWxA8f51/n4u5F6YseCEIhWyglsITQSSgNiMm+C2GQnP+vbZ+jotgripbp6TWIcxEYuB988teJHHfTF80YtT4Jxd3rGZnDkw1cK1etCOhPcXFvtMSOsjxT9TVCwV9LHh8PgHc0J8SBX0q+2oHhXyTyEceyCoGbZ4r8lZ6UzCp7LqeoccxBHTqN0WHofFMfn4obfmIUtwjq/PgvHYKNyZ9kHlhugEGJX9E3z9LAlfGEsAOvcEMGOmnydvRQkgj76faJoYnQVWKfcLxl79gbWFz9noC1Bhqy4R3hd9SDjbD63TmV+lMcGRsyFL36URbKxK+n7TBuAfaSorSm8AVJ/Gl0MZN+DBEtG1pzeJ62Eisyz3CVMPkLvDvyHNtAM8z3rWKrgPwY3iHQbU4SS8SvMLx2nkIManO1UPDA4iI1fMZvxdBLDD2tkDCaRKwB3SoXooYQtmneg9/yKGhMfzT6seoJNG/JeC6ELppLHu0wujHlXrcPeb+tsWWRPws4RPIcr6Q+CnZcbTkGck3G/5sVpFlxLmLXSoRXFUCQm/USiZrU2DnVSjC3uYR4PYZSbuGRD4A4raimaTs0m4iM4Ry9QFW2SD3S3wxJwtxvrryhZvjiISnLvk7qo/DM5XnMxhXNiEhdhOPJ4rIuE+B5t9wCcNZFf35ZsbnzUwx2y/qJuSbEhS3O+0BYMBWDD8V6+IXD/8uvD42yCUhNu2ZYJvCQhyjVN9aCQCwTyTdUUy8nkRT4GS57EIC3a5wFRdeGUKFtDpPGdRS8I56iena8KUkKPiP4PbHiths50i6zA1DRJ5scdFPZ0J6Q9+deJU2AKoGp0ctmsl4c8ehr0w51bDbDLFNmbY1BAxB5YGlqtM2FHDZTN/4xFggnhEZx+NA5KP3CwSB0g4pJqfes+QFZOy62kYimBFvgushQa+GAJPt3J9hx/RI4lRYRHzExPwBWnuWv7pf82/+e/qvJ4cZrN54HrNXjkEXrJrH2LdBn3eN2XXe1bh2Phivydtc+A6U0NoyzoJ5zMKCfxrLIqcDBWxhs6JYtMXT+SIwovwgqism9omC+KZ29vdGkePMRUV5n5jiMMLtobEnpQpY9ve29bOqcpIL1vNldOlNJik6GL7PYMBQNfWa/WobhRe29PgvsMTh0enuS70Jlpj8PD9uKhka+QEm9jJbU9Z7NuA5w1q2XV4+fxp7fE/9bAl8mNImGpA34C6ztmi3AAT21gzHC01QLL7bzxky+DHbE1zS6sPUmEqYrR3FHha4HOhnnrfdvoJfu8S56sKyVii/O75t8sJ3T1dxClz2Qkhezu3cjIsNSqd0FmNx/rMLylTnJ1n/dKmpDWX0AnSHcmziDCl+PrklFwde3QRobuf7ySwbqxKcbVo1rNH68WlhK6hP0kIPiSNkT0NO3zpVWp/T+gs3tT19d20R8iO1mb+kFO4gRK6igzjcxtTf2Gyn42+mEx+i6kkdCI896XdI05gZDcLmKy89susInS7iyf5c1XkEbKXi4Xt2V3LqgndEyaFCf+2ExQn32J+zhhdW0Poym2er55hM6H4uE5NN4G5p5bQCYSJlnNeNsfILkZ71Qo6Z78RuhyTI3c4mSCKh6u5xixp6OqJ6yVNMmH960GE7OCtwnHfKMFGQkdjM9Z6qeMwRvHvu/lHlU+aCF3MKP+DH8/4ELJ7B+k2JX0zmgmdasF13lCDLUD27q5Di8su+S2E7ur67vcNIQYI2blB7zYePXj3k9B58O+sLzu4UXx7nXHAc62qldBBPtVKllUnMLJrC2NvMOc3tBG6ZjvF8x/rDyNkz5Zeurqc+6udeH955gxdK2wojnWRjCxaGO0gdDpDd1s/R5lT/Cr9xKLy0WInoYuSHVgwn3XGyG7lvB/++ibVL0L3dtjems1bl+LViUOr6zh7N6H7cfUoS16wHsWpgmzlGm4iPYROjWpS586ALUL2qcrXhhEXxV5it37R3uKoI0Z26YYm+hTX7iN0l5ycVD5Jm1M8ujG991e4CfF9Veu+lTq5LERxqBHE+/yX0gChe9H1vCvuqB1C9ue0B0NG7lti52bo9KrGzRQju1NExqX6jd4gobshe+ZtS+huijf78w0bZ6qI3bFjaS6YrxhCdqbGcszDC0eGCJ2+VaTyg31aCNmX2NO1z9KtxE4OzX2zUQ5hZFfu52YyEj31m9AV/EO6WfPqAEL2ZB4TX+exUWJnZbjhP6pgQHFkzklLy5bLw4TOUeMVfw//MYzsxweSVVfi14mdtKvg2GdXJ4obH6R48SaHjhC6U546BV5uJyhe3Hixj36SfZTQzWsnu/Zm6lKcSFL+wxv+lNhp4zpVtnPqCNmH9l3ufBelxwhdR5MT/7EqA4oLw4SvdKW+IXYt4VcUXcKlKB68ZTmisVvvD6FzbejO49U6hZAdKKz+cmvlC7FjvuvQdEfIACP7j2sqn0HCdpzQjTl0n4v+YoKQ3efevan4vI/YmSp8FbvE5IORvdc4Uon4XJwgdA73zj+1SLChOO+OFyKeskbsDtIwedR1OFF81wuNZ8pETBI6lUaPgKhgE4rrTi7cymXinSJ0I1OPgutjrBCy50RKq1iPZBI7XGxFJtVSnuI4W56JV9Oq08T96PrSl0tfDSl+KxGwPLOAE7txhv3N/7DpYGS3NaRHiZy0niF0vLHa0XfcTRGy13Zx5xcq9hM7H+vh+b+fLlCcFh89T+d2eZbQRTs4vrE2c6b4jPr/fUr8f5R8kF1Gdtj/AUWAKdc=
      mean_weights: eJztwYEAAAAAw6D5U9/gBFUBAAAAAAB8AxhQAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 0, 1, 2, 3, 4, 5]
      labels: [gyro, left_motor, picked_up (roll_rate), picked_up (pitch_rate), picked_up (vertical_accel),
        picked_up (vertical_accel), '', '', '', '', '', '']
      weights: eJxjYKADWCDuAKUPQAQ+2BOrlRFMmhwgzULizacOoJV99PYHqWCwu49aYKj688N+EtVT2Z+kmjfQ7qW1ueSCweYeWoGR4k9aAVLzz2ABJg6kqR+s/hzq6Zf+5SkAaZocVQ==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1]
      labels: [picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBjO4IH9yFI/CkYBCAy2dDma7gcKAABRews3
      mean_weights: eJxjYMAP/oMBswMBZTQCLA4ADtIGgg==
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, 4]
      labels: [gyro, left_motor, picked_up (roll_rate), picked_up (pitch_rate), picked_up (vertical_accel),
        '']
      weights: eJzt2r1qAkEUQOHtrOxj7wOItkJSWgs+geLTBJIuMSFY29kKglsJgoVgmhQhQkAQLHwDk5nEwureCzsyu55TrCAf7rA/IztsklCWHV3D0t3/Z/r37eYWj8fH74tdNbU56TjhcEVyp+KdH54HrpF6fC9Gb/19q+8Z/Rsef0Ef+v6i87THW3setU67X+18lfX4cPl02uuKeaNYvRrPJz5f/iGy8eCz9UREZCv0etG1+cfIxhN6PST0/3ro9U/reGJbvyUiIqLLtfIvpHzNQnmKIet7BPG+d0DF7tNv5euv67cH0XWUrqV0TaWrKV1V6SpKV1a6xOSYD4hCtPLrJBP1/YXPlyeKufGTv57F57nUL+guRPdeb/y2Fl3L30cfopsqnzdv3G4b36Jr911b0d378e1EN1+69rMf8psX8g==
      mean_weights: eJxjYCAP/AcDZQcytY+CUTAKRsEooDMQO3bofVDyThtU0Q/2A+OaUQCpR9+Phv8oGAWjAAP8Gy0fRsEoGPLgETgfCx9AFRVxGAi3jIJRMNSAEpikfz8FAKeOImg=
    - length: 62
      tracked: []
      targets: [-1]
      labels: [picked_up (vertical_accel)]
      weights: eJx91mk4FeHfwPEj+04ke/at6AjZmttSSnZZWrTg0KbSLlJ2JeEcWSqyJymlhEpzzymyZSeJcOwJObYsWf5d1/8558Uz1/PMy7m+1+/F/Gbu+RAI//81ZFxmzho7jUZyzS2HxZCx/6sLEKugLgcLwZiFbInoN3wwaFUvo+xfz8bmfJl0QAiwJMYd8BMQgl00qeRH2BBimpt959hRdsjnO9QyVriCfPJwoWnEkrEekZzunSvGIP5b+RfCsjH8UTRT2TizHsj6zxUEdS8j7UBL1ezIS1TZkKWy+V8v9WGzVUexMKTHb95vVygMKqznJRLmRtAcze7P6yhTiC/9ZuneymlEPdPUqTCOjFn79YWGySpCx8HUk4nciqBw+BPFrGYRVc0r9bta9Bf1qiB+PDLQjI6q50dUksnYwWcSD/L1NIGLuGNGvIImHMpXWbYrYwX3hJcu+NxfQnzflClapZejy6QNx0XjydiGJ35Y1EtzcK/157LAa3PI6o3Kv9knAXyMEx9+vfIXOf2Sfk16jI56eQfOPbhHxioc3R5pe8hCQQNfnQGSLMgxJiqNJcyiPLqKqxOcnLDw6vGPdP4ZpOV2ttH+xH/zLfdLG9WKANoW7rWX60Wh4cGqF67EMeQnWfPoF44RhE2rQFmVfxh92G1gbJOM39dZz2P0YtCJkBZM3F72cQJLljqqkdoMqil3cfXaAzLGiebPnuEjgoG26/XyHESodFKtxOkNOyi4UC+6dlUEThY96G8Rn0IWwURUdwp+/k7S2/gi9+/I7fDeo4+4B5EzVpo8yhl05PjD9SP+aWSMNa522ERYHgQ8t9HuZZOHV48dFTnGP48U/RhJUeWcQGpL04qkY6eR0++tZewyyVhw5enPJKoetC0IvcVdpAeS3I+GWHrxQ2P2hZyGlH5EJeSu4+juFeRZfb7BoRwydtbiYFT5PSnwxmRFOLlKCq7yDmQ7NE0jIRSzunVdnECd5ru6c4wFpHNeMk17QsZ2ej6LzlrUhW5xYRelp3SBbW3osdQjfLDujM4LEmUcUXh480r6kWrU0MHJVPIZGfOxcxZSMBABNoa8p/hZRaC3hkLnSeoowvUyPTaqn44S7Cx+9fxgh9Pl+rsbXpAxP/nvZXuylMB2cnX+1yQl2ODxs8954C9y84WZzBjHHCJ1+7T9nPQCWsdFO/z+NRkzoI8raBhsA1ZwsIJmsg1O1BXReN9ygUqZYxVCvj+RaK+deUu2BMgfeIDSU0LGEmfo1nTejTBFN0R7VmojcJl3/apkO4nu/07LqX5BR2RNd9St8xlEYkh6U0ZlZKxTLyd9XsYcvvBvf39J2Rz80vDMNU0Qhw8un0VifvMA6TgutYA9rIC0JBndiOH3u3234gnZ+Sq0vDksKCmRG1Lfq2bfVJxCzPcunEutIGOWo3rqfwN0YcHvjKlHEbqgnsSdta6OF9paKZj3ZvxF8oHWrGBaLWIVM/o8swY//8/kQZ9wXyraIhszfMpgCkmYudFs3vQHOX+53bW3gYx5DK2v+emvBvZH730nHaEGL9RXBmikEMA5ukf/ct8KMnTuHKGPZxB9G19xw6UNPz+Smm6e2tSK8sapS6eJDSGZDUi4snsX0mi1W4etk4x9uKlQeu6LFjw8nNm8q0YLdAn3aCd8Z4PXKgpYum6zwPaU2TP6h0ZR6eukO2O9+PmNDVeKP1wrQYcW7nP38a0HUrWZd7Li6MieeYWHvMNk7M9iYELLRVk49Er6iFmMLFBRfOYwWTiLBhqo6CKZfICjf7Xi78ExhDjjcMFrnIxtS3W3S480AaivYPmQvwncdHKPvY7jBlAT0/H9VwALjJo/XNhWzQ6a+UTV/0yTsd/++lfUZnlANZJaSI7lhW5WXD9fPe1HtgabV+4MYoczBdtO83JzArdHQd+oi2SMukl1Z7GeAaAMVCVbmhtAYRYL9p9nhcCoqp5RnOcMOnR8n4N3iiA4Ie8dX0GgYAH2ISrHSbpA26MtSchBF9KDNQ76h/GCp21DIi1DgvBTWZZc6e5eZBd56TwLFwX3fJ7Jvva1MatGmgzdeu+RZpE8c94THr+mER/1+hg/QQomHSV24k+JPvCv4T9tW60PL81EXLaWEgJ7XEjPIn3/ID5eVc/NVkuQ8FRegupG/Hz/dxwjk4b1qCG3a9dTria0yfsd69nJfrR6MYkmuImCpbat9h4uF4FzGsusov/OUTXFIfuV+l8oSo32DhcQhZTLq2GJlqywJPSR9TZVCqYr0VM8VCUGfuU1hzW+FYNj46GfOyt/I1y7s1Tq1haRZH0DUYzEClPPdLjFbqVgRMuy7fVZwoAt1WHHsWlhyOJcEi9k/xN5LDH4JWeyHK35LTjhe74f9eNI1FQyoGA6tmLnNTeagUvJyyWbJc2g3ae8YAONjeACh1SGT99vVM72rBqnZh86deI4bcaUgtVsKpmuumoEKxakFsu8jIBgdpvFSq8w/KNXBw8KzyLXWWgHnh2YQiaD90Sv7KVgAtEL4hkTanCfzL3wuFk1QDiyfjxnmADjuPMCnc2rEGvw8dQIex0qZ77NycyJgtnItFODkqSgBzalOFsgBfpbEkZm4DQaLLPFNzV3HUS/rrhwxs+hFEK1E3aYgkXctb21WEaEe6bLWn9UE8GmiKZasQ8ckDbp4pANWeF1DoGtjaF30eYNvi/8jlMwCpdhkKXAdji/VJr/gW07OK2zSJhu4YdpYWhwwKVqNKbjucup7HGE94dg2OnzFEzT5uo9pQfb4TULJdno+9sBWaV7g0qKANxs771muFCL9tYdyd2i8BrJs0mcSQ6gYIk7i7Utmo1A9+GKu4ptRnAxzFH2/Ob14IOlJFt/0wwyhaqfTivvR0fZhzcRIihYkS6qcPG0GdhGlF7K8jKDVht5czbEbQQJljESg1XjSNTdZOHV9u9o2yturew4CsYlbnpIQUYZ6DdbucbsVoabMuaV9jcvI4X2g7vfZPejzcYvWn0NfqIcucWmIQ8pmNLt1hTZbzqQOMNff7lDB5x1l5642scD+fjvRBerc0B9J/odO28q4lKjEPjwMQWL1OF1/7tOGawMrYRSp5TgLX6+BwFHlxHCnswmutcYQklrv3anaA7ZwR7GMVn47/m8hin1ItLANbfabqlPCgrxPnm0tX8acQx/P/5q5zrQ4cEZyFowgAbHDLIHfcB/L3mHzQyvi/eg38nF8V8PzqE7ZCWx+wR2mEeNTLeq/rdfIDAXOCMNNoTKyfpoy0DH6z0/Dn+eQfhHxA6cAiKgsJRaNCrbh+6Q+vbXse3f+9aTQPzYToRRWGpXbyURFI0Kenu/44Ad7QLySSO/EE7f7d8f1PajanSunYk0CqaYwKLsHCENzXlMh6MCpcGbOo7SH1YzaJuz2/S+uQ40XsBaMegmHb250JcuOvFvPqs9OvPvP50SnYW1TuhCuTapXPWDfODsanqKFgcBaGrnq3cuf0WVuiOMmhYp2B9adS/1iijk0U4WlbohCkCm+dHr1DF0ce2+QW/NErJL7FKTJ30FjZVSRao54jHF1kWuGDEtmGt3wzdZQguIrVVxPvRkg7EaWo1rsBnl9rJ4XTIyjgZ7Wn9dFonH3MIlnpyK1IQcCTlL8mc1gVdBfE/9BCtcY63Xj89lgaxpm2v1a+vQfPfYfkkCzWRa/OrY7zRBcJZWEBKlJghjrr87LiE5hHytn0WnSOwwdJ+SGqm2B3kOBoxq13pN/ve+1n/vXw7fuhky/2f/dTmua8sofFteuJ/p7dCwxIb0mAxcVyJ7RW5xWhMwnE3SpYLitjxcp9Uk8bdaxpTp6+snaUKCsYW4Lt2FWKaQbwkZrv5MLlT+++oNrtsFt2h4PDnG9LSJlFTVlva3uC7GaseE8ntDwHA0uJxBe7X0AdeVJ+/Q3L5KhAw/f6lc06qLo+K68EfGJdon5JhuHtZ3FvPL+oTrNENfZ5+Ut4YMLz9wKnvkXlyB60QCj/vR3m5iOjk9OQqNq67Edc7zeh0lTTsgw8c3TarO8f6oxnVHlzsdCo7uAwwXf4l/+qxzshbXrTZ01XmF60OGh8V5nHzZ2Opx3QX4qizkvSNgOLiedLIkTrwR1wUdcrltJk6EDP96eBpjH5OacJ08os2/4ZwZ071eyaakS5nNuE6NSusQGLZjejdLJGeP+/MWXJd0yJVdn6wDGM7dKnpxIrq0Fdc9Ll5qdHh3lOlbesqt9sVPbbiuYuM4YXiWn+la9emHEQUNX3Gde4/F45BjjoDh2cZMm5v5ne24btaHGOkdzcZ0LEllh8Xs8Ddc1xB8TWLu4y7I8KshxuMeO9OB6/IK9ziVV4gDhluDVK65BBI6cZ1jkgtYFLQCDK8+83Uu+MjfhetCzVv7x8SWEYZT97fdpntI/cB1k2NflTZ3GwKGT7n5tj51V+/GdarmEorBjw9BhktvGjd7ftTvwXVTh3k8ZZ1VmR59bTX89NZu/HnlapbE4RnlzHQo9tk4skuDhn8PyO+/bd7myPRn/qf5u09f4zuX3LTodEcBpjuLx+68emnUh+sczj9xlFVwhgxv6lPXo5Of8N24jhddb9d6wHBmmHqIv491P65b1Jt0hFQiYPjyeGTIK6U2fCfadqHMcocOZLhSD0QSZY4M4DrCKKm0zVOL6UkrjYFPrsP4rn+6JaNy9jDTkS8nPuq1+g7iz/sve5OX97sChh8HErX2JyziO7NZMVU7OQumGxVrtP+khA3huhTOgL7Cc/pML2qw3+0f4x/GdSdyw29I+9gwnWicrDwRcR/fKVFTTL9l72P60ORb+YiP4giukzTIr5+Xc2K68Le9/uP0F/huYXBI2abEFTI82Nhgv6hg9BPXyXTz83ddPMJ0oK7/+Nv5z/hOtELSr32dOdN/pKdj7zbtG8V1Fh+0nX/VOQCG+6b/uLWm9uC7K7efpPOVmUGG9xRyPLrP+/zC761eKKLsoT7TeWfem796tIDvfn2vZrVtVAAM3yW1XFVXjhzDdSqSYqJvSgwgw3Xr5h/Lc4uO4zq5QScIT9gAhue4NLOuWmfhu76g6sF7MgZMx/UNBXP8Jk7gugSvZs73pY6Q4TcvzQeF0xi+q8oZlbQ9oA0YblNB7ru42f/GdT9W30WZXt/L9JrQmTPf1HvxHXpA39Vs1JLptIkcFwl330lcd77zBDXdXQMyfPbfu3T8d/k/F8NlDIf9BzO0RYc=
      mean_weights: eJztwTEBAAAAwqD1T+1tB6AAAADeAAwoAAE=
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
      targets: [-1, -1]
      labels: [picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBjO4IH9yFI/CkYBCAy2dDma7gcKAABRews3
      mean_weights: eJxjYMAP/oMBswMBZTQCLA4ADtIGgg==
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, 4]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate), picked_up (vertical_accel), '']
      weights: eJzt2S8LwkAYgPE1k137PoBoFTQuC34CwU9j918w26yCsCVBMAy0GERBEASD30C9U/P7Hig79XnCBuPHdoztYLcgoHd2NY1y9ec+eRzd1/B4vP/+twsTNyfdJxzul9yr7OeHQd80Vo8Dj8f744mIyK2h4zzr6ntffn483mdPRERE/1tqf7js4k958iHXdfLs19XpP9varfz8tez2Irqm0kVKV1W6ktKFSldUurzSBU6O+YDoE6V23Waqfr/w3+WJfG7Stc+z+D2X2B8mC9Gty5V7K9FF9j3aiG6m/N4smMtWDqJrtE1H0XXs+E6imy9N5/gGpRZkWA==
      mean_weights: eJxjYCAP/AcDZQcytY+CUTAKhjCA5P/39gPtjlEwCkbBYAUfRsuHUTAKhiF4BK7/hQ+gioo4DIRbRsEoGGpACUzSv34EAF6JFwo=
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [right_encoder, picked_up (vertical_accel)]
      weights: eJyV2Hk8VenjwHFbdkKWJITRoGTNeg6RNSaMraKSpaarqNEQosWWpWZIskSLkK0o3HCOylZ2ITvZl3C5dkl+fX/T8X295vl6nTnPP16d8+45yz33uZ97aWj+93hfb6cRd3sLvMluYPiWxR9bD1qAsH+Padi0JpRGQf90WQOm7zluL0Nm0WUfYy6OI9j2oXfsxtJVL5B/eqcVshaZfQmqV+piP3BuCjnyOujiy/ABJL2wm3yMH/SfJH7uHhWZhei5RYT6jb4h9yNbi+czO6GDroI6QvXRwPnUVPcq8AwwwdxCvx6qyOpD7HPmuOWVppFEDzbBu3ZkwNPU802WPu+HzrRnWhd3t0M6394N6mxtgKBT4Xv27i4CvMPUE3vF1lmotOUcm2B2HzIfyW5CtusDzhsbXj5LacZNo8ijsm0WvCeGIPK0rG5bSBsUm0w7PL8tC5jfkO7GLQZWdvTaCyOmaZUZiFvtQqB1GAW6GHM2LlEhHfAxR6y3nrDrhRTf3DW//HUFKlOkJ5k3tiC10FAo6V014B1zz5DSty9Db72do8WHGpAszpHDuw1qkEfGCW6XOosBD2fWPRmT7kWip0Yj3udTEIdfHwe8KWrZ9Hr5GRw5PI1mED+B4BWex7TwvByLsVzoZyiMh6mC62QBeP9/DJ/pktNbyLOb7seGu212g3UjLfzTAr2FcC0VMvnsQZE62AF5d1ymTtdlAv8/cqe17UfHGURdxfU8t8AyctM2po96Y3DT85+lnHTSFu9DgmcTYxVDaWHVzsp15n1zkMHg4rWJfvD5Oeu+84PG+2bE5smX6jOTfRv7pwTkLFhbcoDj3Jt5w87WOo70nH2oH+5CgT6rSvI69HZCevAtpUDvNMCTn6xHZ5hQNrbv8HjyivNUJ9JBr+D/9n45cD6ii5Js3SzDSIfSotavOwYg+wo3CUSeCpGcScIms3GbXnetGumR6rkpSM6/9DbzvRGoXBU1Cl7IwX09moJdGJV5u5GXdnuZ5SULAd+8oFKW/NMiFP/VQvOV1Cw0MMrWZMJTgeyNv2JtlPIO8Pc59Fdj5uagm5EpozBf08b+kIkXVz0s6jY9H/6jT+tYtGjQ+4NbDaoUlpD2fYe0Vf4A5y+01zela/4EmQdlDYuVdmzsl3xm48yT8gjwxik8VtlPP2/ctwMchW+/UD5BzVM9I6mUMsCfSg0uKb/KAPOcb6dz5GBAse1+aNJxDg7wfKLyQww8WiehUGYV4T3T8wgUWLWfl6cM0nzQlcsTXQp4ksvtjNFpTvgPqyhOhYjPiOPWiyN7VbqRcd1zDZlN4Os1XvBQ46vI0sb2Pz1+l5ky/QKdH45I2nsdfD9+5IrOOZpOD/Mt1pmYu/ZAQ95rvBKkMUQNqVdXqcgH/EDXrrhBYza0mnU4wIHchSRF3mvkLlyALNLOFu64CL4fI/TJNYtsNLDqXNf9thvLSFN/T67onWko/rqWopUvAnh9n6xvca5LG/ff+oLnyf6IBshPezbyRWMJ8Dxbj12y8lNmQ42XT04bZ00jqo5tPrNn26BTn4+E6fglA/OHZVp67xCnQMsF5xjj84egZPGtewRpVqBz9ae3nQx5uenzFjyn1zW3RoNKJG1biG/8CHG60RUfkM0Dzqef3PLJjqEf+qxl+1bG4QNi/LQ84k75PMTbEdjdYJQJ+JXrXN1PmKaR2wtBAZFZ/Rv7JVeDVpe1GwC/aO2ZRSV/3djeZm8tLz84BgVAWxjLZZ4DPk75+vMJRW70RvyxtT8f0MJscNQ3Gv1ehCwU6tCZfwu43kP8FlnUTB7UsFr0nYgG7UY/jGUu6dSylAHzH3SiH3BYoIMTKvNlt+m3InulGSU661qQlEvUtbKcSMB7rezh+LlvFjK1b6V9WMYA046XxrPUUyG5az2zr2meAb5RSLaIOZoG5ZGUE/ShNiKNJ2T0JbsGoTUprwdfKK8AfzrDsnK/4SASzN4rNsvEuvF+VGv0GHbc2wR4Tic51bSpeci9e4A9KWcOkd3qPBrDtYxoMpky1waCr1dQX4BGxL4VxOBIAVdyUAtiqsh6Y2foKDJQt2gXnfYO8M2Wed9yHKhQ1A0HJoX0YUSxxcqsZnYCmdJLCFTyegh4LWPljBGBeeRd+qSgyxWBjft/b1g4+RSlGPC9yXu9SH2csNnyx+Yro0zo4XFG3/TrDPBJi6RCaRXw86W3T+COisAH5HJ5lurdPTSot1vR8L77Y0gCxSkn7XUt4OUX6JokGUcgqkrHnt0MXUhe5DELeaUViLTwvve3v4oAX3Q1e7sNZRlhz9OVkdKcRcLufHhzPGsOYWcxSo1VBteHFhn5mEXm/6775OXcp9tqe6HHqGidwKd8YP4KwyD+45dHoV03YqAKnznkS/PuSJn6cSgos30XUx54/2t36b8xOkCLsgjtvmBZuYSUrKGHzn5pQyy5nW/1XitHtnxZ/z4+vf7xVzvPhtZ1S1b+azN+1+yUUSp09MgfFbTeVEgjitPG2e0Vskb3n1n7Xv/4q1174m+PHU82+nbk8Fg3dJ6ZJ7l7oQo4H1shB43IXC30n9v/OZAlF87hBgjFejs0wTmjVTAJmK9tUr75UaoKinU2g+4odCYoFbjP/n42JTGdv6BYX2ccM7fhPIoC7rqOUNpLod0o1tWd6yzBIZKvwM9Vqfq5knBVFOvpza6D9+gCd3elLIx1NO3HiBJ1+0LgOs7rXGzXDbaAsX5W+OVNhXYt6E7Y3q3asSKOYt3s/+euncIT4LqEJNJWNItooVgvCy343AhUrQYcUzjNGYVOcRjr5PlYuWCvq52A2xlU9NedY8ow1sfP9k+YsxZv/j0A6+JF/i2xbhmgO5Qde9BVz2DjOTBcSckx9wQ7tcBJJjvMVxnGOnhnjl1yhDPonn1WhRpkfoKx/s2DPR67ig0DTi/cKci4aDuMda90hGDNSQvQnYhZHq2UlIex3o38TU0z8ZcxwM1ViiYemlaEsc6NDuKhCimNAC7VY5rD0lQGxvr2TW5HdkDx0Kb3D+vaglkXjryB8U0dNu488MkT2wY645cMebXZmhv3Odwgyq9JYQJw9Bb8RVdm1FCsX2mb7vlftqFselysWw2urBoPi84Cbv5opnv/oMTGcQs6qIXbqhcAZ5YWbnUuXR7GOjVKtOt60atlwH0xk6LkPzBGsT6l/7jGO6i/AjjfD7zszIyKKNalJVEdVHLZKvi9fD22esbaEsV61I10K/FoyjfAPRkyMi4egVCsQ2Xch1amfGmA9YuNr3Bnzh0jFOtPnQ8njwTQ0QLOLTRPex+nBYx1p5uaFRpRALoZ/hT/eU49FOvNw8/E3Quc6QDXGmvrf80AhrHOnLRi7vRpAp0Kd5VVPY0FjPXlilG8r3UBPeBUTVrCzT8qolhXfi1gHW14Dc6HDawn03YoT5VzgPN1Dle1/a4vubFd0KJheD0ddLBFGMs7ZyUY68cMeOnTXWbQFS1UsS3N6sBYN+rLBD38PQE8vzfXTyWkXrWGsV6Mqq7l8kgDX7deOxcBio0tjHXio/w8mvcyoNsGBe4ofGGIYn2IaPF1+RmBrnXJs1E+VhXFuvBryIRsqRz4XFU4vhpjLdSDsR6ULp0TXh9bAxzt3TFVekEpGOtAqVZ7kZXlr4Br1lxl4JbWQLH+u+fkcomFBD73ae0/Gcv5aMNY94W5MxfP9C4Cruq3U1o9r/ajWO+Zb608Vk0Hutt2b636hNVhrPOi9xs2tHHMAe7ciG+YrqklivXdOTtxJZEwcN3g6+hRZTjOB2Ndx+M3s12tZgZwfi8CDJ6H7EGxnrsZJlETzA26jE/tSRPS2jDWcSTBfRkSc+A6HrYf0VQO50exfiv+YnWb/xH4uUCO221/yUYWxbrN1Ldwu4PVKODWf7OZOfaXPoz1WlwAn6hfLLjen8p6W8EosKqNdZpbbkn2ok0P4K4V/O2wPqt4yn4mhL958983fnTZZh222XiexqnDxR35Gl/+PeTdzhDy+1e36xLxBYclDhLxX38L1iPiJ410DYh4+xkbIyKedLz8EBEvHRn2CxEfGZ5uTsR3mIhZEfFPm6m2RHyfmJA9Ea+hkuhAxI9wXXYh4tleZJKI+BM71C4Q8YeNhD2JeGXY7goRP7FMvUFofp/+UCLetVQ6kojX+1AdS8SHp5Y/JOJ/1RVIJ+INnpTmEjqf2soiIj6wWKKciF+80FFHxPtPjbYR8W1yZgNE/C71rVNEfAWz1DKh9Tkpjp6bgGdeddpKxCeKhAgR8WQmeikiPp/cpkzER8pu0SXirVzDzYh4JnfScSI+S+2xKxF/p0rRh4i33LUzlIgv0zoRS8QfllhJI+Kv102SiXhWLfX3RLyYZ287EU9/qXuciFdXV1ol4vnKB9h5CPgUvgkRIh7dZ6pAxGtwMOoR8SYvttsS8RUigSQifsXcyJ+IP2TsEkXEVzN3pRLxnInSNP/5XfTf+uGKrP//3RXP/ehyXDfDqvndPcJ1YTcNHWPj0nHd3L3J7/Pl4joFRU5LK+t8XHe+PMk5Nq4Q1wVcy/Ps7kFx3XTNi++9/xbX8Yo4H1ZUKsN1wWbeR6ysK3Adrfeao6fXO1zn9XL1fGxcFa57KXDVu6i4Btf5lEQFdffU4bp7b3Sivq034DrXhBozLu4PuI5HuMFGTLwJ/7hU+ROKSs24jpSy6HJQrwXXLZdLullZf8R197vLPF1Ot+K6ssutVz292nBdq6RTaMjNdlx34IL7ndi4DlznMkSTlJ7RiesyOIXTi4q7cN3vvlV5NbXduG4Pme1td08PrtM8PF43RenFddx1Z7q+/Yv1itmhcj7kJv46+KFj3/fvQ/24jn/HDH1cHL7jGGWPEBMfwHVDjDd5MzLwXYe2c6Ki0iCuEzjyZHdxMb5r4TPJOag3hOt0tO00amvxXUJ8W7mV9TD++kcpNevpwXed66JdLqdHcN3uGOppCgXfSXtpzHl6jeI60bNrV9fX8Z26Isxx8+YYrkuN/RrPxT2O6+46aknHxeE7Q5str8TEP+O6UXUrw4wMfJfbLNumqDSB//4Yjz5TXIzv/HUjlg/qTeK6+WT+sNpafHeyRWWntfUUfm/ETT/r6cF3Y0UHdU+fpuA697X9rRQKviv8uYrk5TX9LztrBtdhHfZ/TVMLFg==
      mean_weights: eJztwYEAAAAAw6D5U9/gBFUBAAAAAAB8AxhQAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, 0, 1, 2, 3, 4, 5, 6]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate), picked_up (vertical_accel), picked_up
          (vertical_accel), '', '', '', '', '', '', '']
      weights: eJxjYKADWCDuAKUPQAQ+2BOrlRFMmhwgzULizactGCzuoDUYqv78sJ9E9VT2J6nmDbR7aW0uuWCwuYdWYKT4k1aA1PwzWICJA2nqB6s/h2r6HS1HaWUuAGFNHFU=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1]
      labels: [picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBjO4IH9yFI/CkYBCAy2dDma7gcKAABRews3
      mean_weights: eJxjYMAP/oMBswMBZTQCLA4ADtIGgg==
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, 4]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate), picked_up (vertical_accel), '']
      weights: eJzt2buKwkAUgOF0VvZr7wPI2gpaWgs+gbBPsuVWNl5ArLezFQRTCYKFsDYWoiAIgoVvoM7ogt05BwyO8f+LBMLHJIRkyCWK6JGdXP1M5baOr1s3ZTweH75Pd/nY5qTzhMOlyf33+Pmh23H9qsfF4/HheCIiCquecR7vG711fDz+vm+jbybsrcdvfU6yjk9ERETpae5/uKzHSXkKIet38nf970bPbuWX8vXX8Muj6OpKV1W6ktIVlC6vdDmlyypdZHLMB0RJNPffYYbq+wv/Wp4o5AYtfz2L73Nx27mp6BafxUt/oqv6+2gpupHyffPD7ba4FV3ty7UT3Y8/vr3oJjPXYXwGrWZkVg==
      mean_weights: eJxjYCAP/AcDZQcytY+CUTAKhiCA5Pv39gPtjlEwCkbB4AeMYPLDaHkxCkbBMAKPwO0A4QOooiIOA+GWUTAKhhpQApP0rxcBleEXCw==
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [left_encoder, picked_up (vertical_accel)]
      weights: eJyV2Hk8Ff0ewHFLVCiJsmcXKrvwmLHvnChER0TZItGGSlnSk6WFkkiLkoqQPTHzyFZkX7LEsZMlsmTfbvfexn29nt/1mmd+/3iZ1/t8z+9M08zHoaL6/0vEo+pwvc0IxMx+Efpr+isS6N7wneNFJrIOp9pt4G5Qs7gCNcXaSe2d/wEleVPoz79rB/yhUqNtJG9G2F5X+IhBygTEFGI42FczjKQI0ZbfV68D/PUfBzhnj3YBx+WtC5zMnVqA41oCI4fTRllhpuWDTvv0//e6Ru4WrhGrL4BnNx0zrWUYhb4Zj87YTU5B6l5plVuOd0AXUowu27nmAT5GPzfCx7gfmuyvKBAMGkROq4wFKrjVImZcGeGqZkWA1wlq4W+SnoYqBotcFFd7kSNhGxlS1PqhCXfBhGpacD9TRuwrefU08AoPfGMyZADykXTimGaoRXRtB3nbjkcAntaNUzGOZhaycw15OcIwBD3cMy7/sGwI0dQ6/TSHJRfwYdlhgaR+etiyLqZJe28rxHVVWO/2+AAizW25f+EJ6EmdrkYpU6vIz2+uFgsNk1ADRZDUoNOF2FjykSS5oqC/+4tZmfs3JtGh11x1R+1TqNAjSyfnD0WXQKFXm5dcessAf4MtX8D/eBdyiWF0paBiAlF7TCaH+g5C4xKOO68PvAP2I9JE0nZU3wC/NWnxE1DtguZDGbOjyH3rXpfz9m/Pre7qQ/hXhfTS1Jah3cFN0jEOo5CY9Px8DOtz4HWXWd9kTm0fg7LI7hsmRDajTm8usucI9yEB9ZlmE2VpwP4PcE4yMKpPQEs0tdcZg6nhBd0aZVmjDijUeSGM/tQzYL7vyXkdqutD0HLtNdZSqRHktmj29P6kJmDu2vzkmZeBEctIjucX2aj5XsQqNNbEzWUcsuEr5JjOzgJeRzLn2v2AbQbZFz8p5ECmRnnc0k99nZtGJPrnr9N2vQF8LMezazW622AtzZ+OJhtakTT9YkObk/0IrHjg8YLzC2D/n/zd5JYqliHOmRdU3Ge6oHHujFtjaiOQWaXGZmZF0Ie9gUJdXtLCDmFf9+qmziIByzqhGSa9kNNO6qZkr1eAFxw6KhXOOY6YcTJZC1n3Q27dTrblY/VQWa7RLv/4eGD/5gGXtjcpzkAP3LszomkpyG3tMy48EtXIo1Vy5HvSW2D+zU3UbG4DfVDRSUZhpqMzUG5VUbpW/AiyT0M0j1s1EZjPv2D+8O3NGWjmW8+WdPtFiGbH+cfGyW3rXm/n0s4pbPSbhPy/x5tetF9Cirl14qnq55AUC7IGHduLdf+dKQFscC3VAKT6MNu39QkVWr7DPj0wMAx4n43pAV3SXFNrx1Vrc1SiWTsQpVfDH1lq4wAf4JtH5h9khlvcOfS7ZbuQdvlXH2tkvyAHg7KPKCFxwH5+DFrLmDmtInMt5Xke/vSo9RfBa4rOTVD1t4FaYdebgFep+vEg2ap77X2dRf35mG73IySl8bAVmeR1P29rO82mV2l90GjJudEGzi6EuTOh3D7hLuAf6/tPp2pPIQHu1NHNgSNI0h4/8ibZamizaOFuf7MPgG8s1A6Kbt2CnpXj8EwfnYQ8n+ipK85sgJvuRclRaDIAvyE1QvKlxTLSFH4kWaZnBjoiPnC4U4gCsT46f5NRGLx+oNS5mAfei1BZv5njEs03JOsWXeg8bwnyyljhPePedGD+h8nKsrt908CcZ7tf32evy133/Dzc97lRPWURyal+YZIs1AuZneWVnGAAz+fjjkIPtwI6uOSKGK+IQBsktCL7lIqrft3rMwR+QJPdPIkERXm46ZCHkUnfwWblT13IHcexz2Oz74H5ZWpVYbKZ22Hsd9Wl0HcS4e0Iyw6Nnphr9YCHaZ5RrvoMI+/P7+htsKZGQwvY/8ymX4V0HcYr8kr+WvfzzjWZ/shd/Y5cH1c9I+Y2jpyY7E6nufJ5Xb/g7KKrbUuL/rHh8/sO81WEpFqgPrWvGPA+6StHG3i6IR95nYoQhea18/JtqGKXEE8V4BkTHK+IW01C938NDhkZRm6HHzGcSp+Gbp7amBtcDd4fPpbPtG3Z1ANxzz+oL1mYgvLPDioFKo+ue/5rDEc80I+0qDZ/8eA7+y5EIvkpHVlkAuocddV9lloHzN/pXFQel7qIhB3TGJox+N9cEZWo2yEfwPs/trYWxCf5BvUiWuH+Trf4y6EeRbowt3TweZqsnkW/o5UKFSRRwl96zCDaiaacF1TqkPlGnp2WS+D/r+47vnZ7LvUjciGU7bMvVhCdQ5mqdPILCNv5183X9oA98LK6R49qYy1UzkthCkG3obMpkMQhsR5kmotZwcYnFthPUqiXVb7DJEJmmRpj7liAthrwKSfwtCLikRnFtFtygPn3t93z04mcW5uzYHlQMcuNCp5+U398mvoTMP+cKkN2QvcK8nm27oLdplnIoOE660OjeYQ/k/FInGg0MF/aycWOa5ENvfTNXI3VZBPa20iJ6arvh7QbSf6pF5Mg8n9Ul9rvnwUq1tRudMnZakvX9kqevTuFfEAun24VW4COhVmol1chkNHqv1en2u+fBbrk//q/v+9OSsSrohfg/dbcWkoiXOIgiv3+u8sB5/Lmeaf8eWEY6+0/xTcLwLVdgIscSjjFM2SFYp19ND+ULthzCHDMk5GyRaKyKNbXl+Uv8LTWTYL3O7JoTtRTCRTrak+VPb2sYnOAs0zYmsh45Q8U62m9mc7h99XzgBvf9Rg9eUMPxTo6QnkGEeBcAlxJaae2fjGEYv18w5UvkyGFCv67+/FcsjfuiTGKdbOWivXJ2hrQhVcImhjPacFYL9ukHN5lG04NuOhndhtC2IxgrJMVnTaPW1jQAC6xVVyC/7IwjPVxyG6PewLioHtrZH//qqkBinVx3NtntCMPwf15/xFrWiAqDmM9PNtivpePDO5P8ruhaUuFLIp18FG7aWMWS9A9f5patSVcAcX6l0eHknXsKejai70t1QekUKx7Q16qSXBwgi59D/n1xCVNGOvd3eEe2mW2oLMb6hpHYlRg49+da6eka7R8HHRFtiEO16zMUaxvHaX8n5NQ8LxckRaKu/JUE8W6tlbPJbKKBDqPpopkmnB9FOvZVH/KVfenoHMTklf5yScPYx3beYMm32AcdIkCnA8qSlVQrF+VbpJPCx8AP0eaIXUrHb8EinWrhU23e9Tq/5mnNOzfJgWhWK+al8uaV/mC8yIe1dKU71JEsU41kTbsb2QHHbawPl3kK+MqZgSdPu9zDrRLce14Qk4R3bl8cH/1t7KU2CbMUKxH89jPB083gS7qTOvK1FMtGOtQy6I7NQpc4PuGfRhBm1NFYKw/db+LjWk3g/OwhXWnLZ1V+dc80H0kd2V83aG0dvyKtljNdkPQicwnHVp9dQjGOrNgLpKxTBh0xUzclBsWmjDWl0ilzHZ+tRXgPjRwSuXDXxIaKNaVV0/MqU7uWgbcGSmqy+9sVGCsJ49tOhq7nQOchy2sIyMzyzoP0oHzdA5nGOlKGa09F7hkTjup+ywCbpgJ1np+SxHGujFYZ7l98MEC4PLvfJBcPWaJYr14/7Mnf9l50Dk9CzI0CZOGsU6E+wrlDL6A93tsYX0490Qm/7j8z3UdtrKiz25l1wefM802qvKbHETWPm9N1inP0fFR8O/zrQXtcmP7UawDoX4ozlMEfL4p+f48xBIqimL9Vzwc0uLc0Q24IN6BilO5+jDWffPnNpP8NMDn6ml/zqvCJA0Y672Es5djBTeADltY59WPsXfrZVYCrsXUXp/MrLN2XarXVXLSmhUBrjUzVimnRQLGuk7a3aQzd0814A4Gth35sIkNxXrutLTj3WLbPLA39kVKDi/vh7GOO8l6+VFPA9id+Y3enYffq8JYv4l+/WtoPj0fcJudRSM2krRgrNvm2GWiW+6B3Yj4Bc51KZNhrNdmqlsueDaWA44ho7CUnn2xAOu0u1bvXB/VfATPX9p/HdZnAb3xn6VlwL7FFtZl63XYesvw9VaNbSwRBf/UF512JuQzFjk0iXhdEyEtIp7/5J/aRPxbA01dIn7j+GF9It7TtsSQiJ+MCCUR8QU3E02J+BVjAXMi3qVxwpKIXxbgPkrE/1R4bEfEJ2/zcSTiFTLeuBLxO7iUPIn4Gj1eLyI+HbL2JeJjZycCiXini90hRLx7oXgEEb+l9nM0Eb8/oSSOiL+jzp5IxAvHF6UT8ZEVH/OI+I48oRIivtaztYqIf/39WzMRPyVp0kPELyoyjxK6P9CLzRHxXx/F0LIQ8InzJ5iJ+CjeG9xEPONGWjEiXvpdszwRv1+STpOI/+waZkLE13q42hDyys/diHhKuewlIt5GgCeEiD+lahtNxPsLzr8i4k9UfX9HxJeoKpcR8XZeHS2E/Pn2ISKepCy3SMQblPYwbSfgvXeO7CLi6aSMZYj4wi302kT8l0wOSyI+mS/IlYiHDulfJeLNjBzvEvGMjG0vCfnH4lT//j71n/qh0uT/fJ+K5353Oa77k1Hll3uG6+xC9I5HxyTiuoDo77/mpeO6ctmtZuYW4PfAf18KpU8comPe4zrFgCyvdgqK605WZvzq/UJc92qXwwFZuWJcp2560crcohTXdVxcPu7l/QnXncpadI+OKcd1yRx+F/PyK3CdW8Hd6+2UKlznV6hxd2W1Btf1xFaYbGOpw3VBvDWHBQTrcR3NpLStrFwDrqtKmHHU0m7EdbqlIqfNLb7guvb2Yi9HpyZcN+XT5Ofl3YzrfoqcCLkR3ILr9Dw97kXHtOI60z6qJ4lJX3Hdta28iXn5bbgOulyeVVHZjutGchgL2ykUXDdDGqoaHevAdYWVzm0r/+B+1Xrs488bwfj3wehWyV9/D3XjulrOcdqYGHz3boDppoBgD/71TB/MlpSE7zzVHB7LyvXiukTLF6L5+fjuxA6jNC3tPlzXqGr9R2UlvtvzsLnE3KIff3+jRSYUCr7zWeVrc3QawHWf7k84jY3huzqvP6a8vL/hulKXZb/VVXzXKgNvCQ4exHU60UsPt7EM4Trl46riMTH4btSCLldAcBjXhSub6yUl4Tvrhn3NsnIjuO76UKRzfj6+U9K8Oael/R3XpcfvDK2sxHd8jft5LCxGcR0a8yOVQsF3+Xlamk5OY7iOtKzQNDaG717vLnf19v7xDztrHNdhHfYvHq77pw==
      mean_weights: eJztwYEAAAAAw6D5U9/gBFUBAAAAAAB8AxhQAAE=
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
      targets: [-1, -1]
      labels: [picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBjO4IH9yFI/CkYBCAy2dDma7gcKAABRews3
      mean_weights: eJxjYMAP/oMBswMBZTQCLA4ADtIGgg==
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 4]
      labels: [gyro, left_motor, right_motor, picked_up (roll_rate), picked_up (pitch_rate), picked_up
          (vertical_accel), '']
      weights: eJzt2j9LQlEYx3G3pvbafQGRq1Cjc9QrCHoDrb2EBgmi7A/WErS1Xii8UxA0GLU0REEQBA1tjdU91hLE83vIU6fj9zso6Ae9yjlHj95ajYbZa1V3bPbjuhzcejeDx+PT93lXL33Oep9wuJzcZ/muDysv7Yvl9nzzu/v3OlWH8uvfdfqTL946ng4e/wO/7hyf+5HHv9fvOP2otyG+X9uiK0SnjjNc3k6d36pT5z/rRNp51/1NPD5h33X6A6f37kO83vs9b1RTxwUO53Hq+qHO62G72OvDmvPx1f0KHv8XXt13/9bxxPZERBQ3777Uu45vJfa5EnvfntrnKD5vT0RERKTWDyfs3vZieUoh73mW+Z6XSWl3Ey7t8bcYLp9NtyC6luiaopsSXV10k6IbF13N5VgPiGLUD7/zFPL8wv8vT5RyR+GEgsLcz5XhD5Az011NN967NF0rzKNr0x2L+82J6mkb96abW6p6MN1qOL5H052eVz313gB+Twnm
      mean_weights: eJxjYCAP/AcDZQcytY+CUTCsQJTp16MTtsy0GWh3jIJRgA/MLN+8Wn3P+T245BnB5Ad7ujloFIyCYQzSOdQe+f26hDO/sYLJ0fwGAaPhMApGwSjADf6B+53vR8uJUTAKhjF4BM7nwgdQRUUcBsIto2AUDDWgBCbp354GALmWJvg=
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [right_motor, picked_up (vertical_accel)]
      weights: eJzt2Hk0VX2jwHEyJSJDIplnIiISeyvhpChjKiGlkopkylCpUBGOWdFgnnsMGeLsfRAydShjhkwZyxBCKe5d69591rr9Hmv3x/O+933X+/z+sWyf89u/PZx9vgcNzd/j7/H3+P8e6t6WxC5nDtJfNZ+2mhG7GVuUZjKh7mirqAvuvF8lVtlgrgu47lYiIYSmyFTzr1klOAxZKi/x1z2krmPHug+k3V7epH3OrWifqg7ufu/0XZE3GT6P6/bGlLxfx2eD62aIInK3iw/+Zdfl1yHIv5zErfEAWEdU1HkvLkZj3P2OrJCfFpZdwnVsuVvEQ+RO47pWto9HM9yP/MOu71rjj8aVgJeyvL99nj1GP7wyv2352+tk+sbTTGyX+oddx3+14RDX17jPlW/N85NYsZ/YU8sL/TPX9J80hrYe1I2SZgDuN56VL8kxPRa/fd8WLjQFsMll/cfct/8uQ9Zb8YrK1Prfvi6p/BaB4WUsJAFX72EnShWcXXGm8fvqtFZs3fGwVIV4+Ff/JG9nftBHln/6db+RkCF/dm4D7v3JLiWXOrrIgeu4BelfnXfnwXVKtfv01L9uxXVyhCfi2a5CuO7p0ICs0ncRXAcrS+aY7xHH74BTjNVhXpK4LibvWT4DSRrXEdrW18j+lMV1GxQzLw7C8rjOU+U9Y+8tRVzXJWAQv/xRCdc5R089JLMq4zqfz9WS7HT4rltAI+u5hAquy/xhfETi9m5cR3nHMl0ppg440aD3eb5JsdT3jRc9zYGmQ3vWnA/rWVX5lx7ftDQAx0H4JpYn0E/drh6RJjB5UXPN+bB+nZhzvNByBca/73tdpDu/iQHv8+jv8yfy8onU15dwv+oq8hZd83mAderjFa7Ovf7CgJub8Rn5nPyWur2Dkzmp6iP/mvNhXWp01JyyoMKD+xyy9aXnv6cLdqPO/cPtMpkR1Ncvrys9ciZx7b7E+vOegMWII68R7vkLKoivVdXDd2bJFot8wfhOKOx1aDW7Ca7Lz1awFx7Wxj0vAz3G9ksf1HEdIflu1NDyblznWCSkn2mI7xSiJZkiCGq4jtRMefJwN/58UcWMnJlRMK57lKs2ORsM4e/XdLTeb0gT17WvO7UtzRnffVDdE97FpIHrHnR+Mby3aw+us4toPWnjD56Xx9cVQpCWx9TtUkwiMaqM4HlW+r6Pe/z7jCbWe/WvPKbEbFXW3C/WedPpI0zOdjtx1+e0wi/zqFoR12W0TTatHtuB687HOp51SJLHdQ0JN7ttA+Rw3T0+NZpoSxlc962rWyR/UhLXeZFOhgQaiuO6beEKWZFif+IEO7dKPx5AsV+TRnQE2Zv5STdafCwh6BbyP1tntLC/Y132ux328Kx7TDf0AJJ7V+c8dY1IXsulPb6bw7JaCglFzTQNqYRDsfNNzxU8QU83VGAyQYpArj6inM8Yr4Nq6IUOuqmXI693VMr88SfewOViaNrxdmhT1UF7/+3x1O91ZXDWRycv0H8I9znVJTcAfP8jjF4evOK99vpb4wgdz8cjocKZ293+DGlQ6gd6qXwf0F9jNTb1iH2IqEjAJZuyC5H1ft/qNDc9g47SGRQr3wD9l4isckPKEygyTcEj4c0DpPC0vNT8yQbogb3sw683Qc8pvePgw40p0CZlk9oD+z2hOLor4r2oAVRNd75l8RboHVUS7enKXiHY70ZvFKRSJVuRB641l/f4gb5x+0uiTnY+4i+z+ex1xQ5keZ3BIkNZHrRjvYYzEkAkH7C7201jxgZXyu6tfnSODd3eISdfFf0ROhcQkRbA2AnNkKQS3rt8hhYosaO+98H5m5f0dUXO9UAVxzW5Nju2I7RejQlOdp8Q1q1R3X4PQM+e0dlQbNwPhetx84Xx2VKPw0KF93hdKOgjmW+2IRqBELGBoeVGTwTipce7FaWZhloKOC8djgD9hUK/q6sfKpGc3h16pku1iOX23EW+thEIUvYT444hksUCBFkSn/LADbTjzEYPedDP7zi+7Iqfglxsa4LHzk4hLdChV12XHBBdCbrQrXFEcpqskHmNlRQ69JjHiM9KCm6XnJewS1lFAiiux4z4UhE9L4ETUO0A5O8pUWr7FFyP6LLSrcWxJui1aMTdnRMzyPUGyrLAGyISy+r4cjwJ9GYJSud5ld9BGx8c8A1tCoC4/Rntp7YEIvs4q+Lz00FvrNT7U28hEkl9IeSZ2FCCJMRz+Oq0dkKWEfrXSDlE8pyU+nLCzs1wOOFCRovqZrQ5YdA/vegzJEvUPGqd+QTqDu5vuitZADnsDbRmKgDnlyNTTH/2dkB5+9UjKze9RLS6UtudePuRqebyMxEloL9OGvQx4H0O6Z4wrjWkK6W+LyMGBZ6eQkEv3z6Qor+3jOqe3q4csRJtQEIMz0s4VRHJXlVbBOuE+VAHsRzFTWJ8MN+1mkJlxi+IG4d4pn7HMnJB/JDjE7Z8pGJOm51cTyTHSgynWOkIwWrMUys8+4RQ0z8+nTeS/wqpp0VEZsW2I+zcxY2KU1cREQ9dN6O3RPLYopB+maEoXOM/1HdKQxTtN86cDqhfgtqgQ56sunegJX7SWFDCLaSgKOqKWCeRLN3IyFKjpQrnULjnLuqqov4qNQrfRdlgS7hxIt3mIvV+do07um13H3i801vDk4/4d1OP11NQZQIqsIG4CmQjQ0aIZIpbvpmuigz88lxt1ydVGbTC5nLSCy5a+Nk5Oi6RKlvk+TZJg+7D2dAQqXNecopI/iE86Z1TKwOvW9pu+Om1DHpJQy6Cw50Wfuk0NTNmsgoxFvy4l3AyE/k8suUk7QKR3KzI2RnISUCDp5AgV04CHLhCPm23Vwjt8VgO698/i/Cq7TdMM3ZEuHNahwVWwPWX9dnI5jLnIeVKoxlX1Dmpn0NLGTsLfRjDyD8hQusiUQI1Md1uVn9fAnbhlaGc2/6Tel4Yi/a8fi6dhxi2ao8LsIcB81fdv8hacvEK0usy/3iPzEfkqejpytHZeUiTLziZlhf0RTr0IXxj1xAkI5uQKzMLxaeGEHRovyK7DhxmlhYJIwtfsQ9v7VdETe0vCab3K8KtOhv6TvQwor/OU1sRpxEmC85vaFvfaitTAaECnkMlZb7U61Y/XWUNqYB+wmEycyr6FPV4BUJsJa/FtUBuncSH2+EwctsbOfbLrsqoT7XdjmQ3ZfhutFHmyvEN1PWYvTzA6Lp5AEFlbLlsDoDzxzZAtRF2FdBblreDD+zXo44HN/bap80gEQ31X1pNwsjxS9BPUzVOWOtL7aVWZU7UqjlGqzFrDPh85Ho6aB1iBc7v1HpczaPXFfl1++QNF/8ge9Cv57Lfbq/VTfUphDTfXdbHoQuXOkMaXcLI7Xf6z3l7caLOccNK//0TlvY7MXyZaZzqRXbbz7ExVkM2agFpxjfDyGQ3byuhFW2Ua8Cwj3lFG9boFfWJesmHylevE+31WKC+7tDs7R9bg8LIloSNtaVBG1E1hL6lPGgj7BAUnnRr3Udg/d87xknSMeD6/YSz9n/j9wXOj+34cR7vJNAviKizuJp3QpejFFPDY09TX+e4d2E3Z24YWdJCOPbOQVn4ZaHt9ikjWfRqVH+KMoUWrp4Zc5pzi4fClD+YjPF2IlftgsymSOD8wbnJFI7w9xCT4mXzjDst1OMopWyKZ68Hvfe2WetNKVXA8doNTRDcO0Bvs6QyYeRwDfDXvSX9RIdBv9Zwrz8cyD0XRn52fVQ4i6QNb37ouxBWpo06b5AVrbbhA/4PyOdqSTSgDQfmT0il3BY38APO/0ynwZt6dtD/2HXD5kW0PbD+JBoFj1DBcHL6hfHpXXGCcJPIHW71OEHUfqfe/NnSeWB+5SRK0yN5cP61xkFrJ+ZJTdA/DSg3H5xPBNajpue+U4imX+vX7cX08sPKiQjgw1244ipW+wBf3X1qVDy7k7r+/+1ywAkZ6blwzPCjWG+fHjIgsnk+A1x0cdxSs7sEinW2zrK8xEhhOuCwgfW18ZsKllDPXHC+IxLSUSt91PWJEqx0Lsa+AJyH5sXYmb1DCNbTjTcEKTHFJYDjmS2NXzWaQLCOTrz5pUy8gwS4wIp67aqM9TDWz4Osghxh3uWAW/UYfWFusQhh3Ww5GcjSHFQJuKVG991uJBkU6+XPZfuPW8RXAe62xuGGVrIItZNnt11k2pFTAzjTFgoqcU4cxfr4raq1uA1aC7ifZ51Sjp5tRrAu5upqJk831QOualDiCDmaCcZ6+HH/3MTYQCPgWsWyihJElFGsg3nV3EtM5imA04stibF+vR/G+rfc2uXJozvNgFvQJOc++sKFYt3LHXaGYBD8FnAZzCu+H8g8KNa72WMMZ7Rj3gEu5boZ0qncBWGd61YXv+Kb0AI40ZQcU5lZJRTr20cbLkizZrcCbtGxMt2nTYDatU1Jk9OjRW2AayrcSNnRNItgPdtOaD/LW9kOuB6JHCaF9bQo1rHDZpzxCW86ACfMszupnLALxvqVTZk+9e77TsBJx43cSr62B8W6dTTtRCxl+D3gjo1EZkn/hKm9Kt5x+L7XbBfg2vo1rHraTKidGqWQRAxd7QadUXeNsbIItU9pA7Nfc2zsBVx+8YHGhGO6KNalJXPO+gz8HwBH2LCwGNWiS+3RiScvdjrKgM+rLavFCHzvDIx1qOVmWmPpbeBzMLNjUWWbwVcI68/w1gHLziTQ6f/xfm+5hjaMdeey56ZDdXIDgFO9FMCeGvACwnrzEHup4s8C0A2Z+38REiVDWGdOStALu2sOAo65vTHaOcIAxvqyJERaXrUadM++/dAvdWFAsa78RuNyWevwEHjfV6ebZ5KSIawnmfqOLEZ0gI7b+qqs1jUjGOvIAEa9wV22HwF3EzYsLUEYUKwf9YM5CVKfQOdadf0IuV0BxboxNjpHy8FtGHBB+ooMbdylENaL8581RmloRgA3zFLBn8AkAmOd+JlW+cRkIOh2SuRZ6+vvgLE+/PjYukiJZxRwuvVRl39ynaJ2IcG2bWtzwp84BQ9WUToZag/SRXCk18uPged5LCpyUbQKwTowMvPrTbFS0Lk6MLG9dRBEsf4z+9ZT3aM3Dj43So+Flu/TQ7Hue1Yb+mSpBXS5PYba0QtC1N5L8rJQ9LSdANyjpOfuZhRmGOu8123LiaemQeehWik+7IdCWN9BJ3uE8q5/WvNzGus6iwL+d5dYPwOONfiFQ1GxDfV7hvKo5khUHOgOGt1OkrepQ7COu2cVGqggNwk4r1dWHrak5xDWb1LqnNO7y0BHR7ZwXh1TR7Fum37qo1t8aGrN48B67Su7akVWD+gI6YqftuaPUnuDzf9FDK/jNODmRDWdTvmvg/9vn82suV+sy7AO+y894RQv
      mean_weights: eJztwYEAAAAAw6D5U9/gBFUBAAAAAAB8AxhQAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, 0, 1, 2, 3, 4]
      labels: [gyro, left_motor, right_motor, picked_up (roll_rate), picked_up (pitch_rate), picked_up
          (vertical_accel), picked_up (vertical_accel), '', '', '', '', '']
      weights: eJxjYKADWCDuAKUPQAQ+2BOrlRFMmhwgzULizacOoJV99PYHITBS/AkDg9Vd1AZD1Z8f9pOonsr+JNW8gXYvrc0lFww299AKjBR/0gqQmn8GCzBxIE39YPUn9dMvAHHnHFU=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1]
      labels: [picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBjO4IH9yFI/CkYBCAy2dDma7gcKAABRews3
      mean_weights: eJxjYMAP/oMBswMBZTQCLA4ADtIGgg==
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 4]
      labels: [gyro, left_motor, right_motor, picked_up (roll_rate), picked_up (pitch_rate), picked_up
          (vertical_accel), '']
      weights: eJzt2r1KA0EUhuHtrNJrnwsISStomVrwCoTcgXdhK/4hViLpbANCthIEi4A2FqIgCIKFd6DuUVvPdyBjxp33LTYQHpLN7O7AbqaqaJ69N50srX+/1l/vPq7h8fj8fbvr1jHnjRMO1yb3U6nzQ7wDayyP13bQH+Pxf+iPgn4/sY/uf/R6LDV1nNT5Sj1OuHY7df5Qz79FOfq9veA47uLxLfKnif1ZYl966vHG4VI4dT5QnXr9lzJPHAZ/Jx6Pz8cTEVGs6PP71M/7c/t8PD5nT0REROU2swW7D9NUnnIous6SdZm0mO5t659/W7Z9c92m6IaiWxVdT3Rd0a2IriO6KuSYD4hSNLPnNhP5+sL/L0+Uc+e2wHbi3s/V9ofJletu+4PPblw3tOvoznUX4v3mcvO1gyfXbYyanl23Y/v34rrL66bX6Qf6w8vX
      mean_weights: eJxjYCAP/AcDZQcytY+CUTAKRsEooDOIjOWUdOTdYUOc6g/2tHXNKBgFwxOsMXzxdQb30z245DnB5Gj+wgUg7cv3o+EzCkbBKMABRsvPUTAKhiN4BK7/hQ+gioo4DIRbRsEoGGpACUzSv34EANi1IIk=
    - length: 62
      tracked: []
      targets: [-1]
      labels: [picked_up (vertical_accel)]
      weights: eJx91nk4VVvjwHHj4ZI5U4ZkHiJHZcpeKFMKmRpUuiHzlOhSiBxKUfsIFxGJpCgqGvfaDWQImTJkyJQh83BIxNsfv3Oe53f3e9/9536+z9rT2mt9mJj+9+Eh8FduR+cStjfIsU77Aor/WzfGrgx020YQvbX5Twpy7OCx56Jn8H/pn73Mu33b2R+pdV4o2VHBDLOubweRPwUgels4f/p3P1Xev7OzfTeU4FEN8ujYDWJF2kFGrDhc12p91+Azi3GicWtvd/cj2fIbo+5FobiY5un3I4eUYST51YMyS2Vwdh+Z8j6SCfoV1a3uy/yBkCMbP85a/UA8Vnes3opGcWXSpvSMXG2412HkYfgjbcB9oi3BpZQXMu2NGWPxpiFOnRIPNIzmsAC+ks0tF1Fc7YmUOWZsAqueZkqYGZoA2zIniY+BEjAaccrkFWQG2kdzG03ZmrHz1zwmTSgofueNTIMKkzpguSk2VyymDssCJZirc1lBQO1UiPXjdWR704T1sSM07K7vE6+FWBTXRKtz+HKkQf7PS0ahX6XhhO1wwrZfC0iB60S6sM8IphBQFfS64jb2yWxXZv8lFBf8Kt7d/0AQpp6swMUmBcHTM4fv3C8ew34KKF8Jrp1Amudus5ZWjmB++zSTNlxB8XqfURXBH2bwaO5L1uZZMxCWpBGyfdNmyJNyg9JSNI7YXtj1rLmVhm1FRcxCElD8+lxKy1yuFZhWlfRfzLOCR9j0J7lE5cEVjBY0cpAVGpw7RGFfHkde6fvWSlxHcdHhQ3ssMsjQTsGE81sBGfB+9QgwbeGAHJqaPdk+q5i5AUd5jhwzGO3mUmRKQvGtCYNNEYnqIEQmnlSXoA7Ty1v0clnYgONxDzebgm9Ie5O5/LjGL8yFXO4pm4LisXFej+zHFAEb10LuAIcS/P6gXqpVbB3RFaXtfJ66jKWPXnU9fnkd62G7+PfFNBSf/Rw0KtO4F4z47Smn1u2FUeOsF+rDtoAvLYimdkAJ9jZaJu34MQxxK/B5L5OJ4pfIZswr99VA67nU9N24Guy6z5V4+hMLGHj3/PTxYUE4ajz1auGvt5hp8Z3F1WzifNZICv48P9+MgDChtGaPDVDgUpSiYxAnGB802iOaR+w5ctmurfFVYUNxtIN+JEFIHZt7BN6QQKQ9qSzgHoqrnr3ErXPZBBRvi1xzu24Cz+x8zrG/TQKQvDL5Av0EIHskIjJrO4MZbl4+TipG8TC3aQ1RN23g6BDDZ+mkDXM235ZpNuQFl4+zkA2r+CGQ7Iiq8xaCcZRq665SFJ8f3viL57UaTCiPORLVqgZumqscfF3PAoucgygRpFVkTNiSdsFsETH6GZoxVY7ismTbjRMOulDSM/HDFjddoB6Pb1wJ54dMIR6LChmDyFnSKcsTiuPITzUxR6PXv+cPzSP80IAOfBTwBM2d1wFB1aUJ37X54dzzwqOSHKNYisWa7caWdizr9elrjW9R3P6Ep/67nzog7Jjz36VzOrBip7fpUX1+kCafuc/7wyyW/Zxfqyq7B2twVTiaXYXi3hzvbYtvyMKJoFHNvHhZEHJDp7hCehnr+kVeGwIykCX6+WjUNgH4biimragexUcCLUGIuwHwpIyf1gs1gCtHypQLDITAFR1hOe6RZaxqTIRmjM9jpjy+AsstKD4WMjtU91AVjvccX39TqQpSKDueDYmxwB1nbbqqbZjgaetyJdyUBG9pfVCifEFxJTdhJx9hKSgXM7HEuSoJTKyCeR/kzWM7XaW+Kh6YxCLnCu9n7v6O3ZlQ0bTuR3E/fplh/xRZeOkYm43ddVmwyt5s47x1GYv7xrxn/hoHjGe/tK7ino6pVnntOTSK4g+EoubuKm8CwDBZLEN0E+yc87j319NZ5E7G0Y3Vaz8wd6R0u+cCF2TqDT6fPY3iXEXNppgfGdxgzbWLDCbDWxmyE525HGCZ/w/vnam/1yt1RwnpkTeYa7LSouISipcfdHZfHlODbFHUrr8b1EB1danY1T4W2KfR69u61IZV1VThKZNLmM/D0vrJNRRvyhOIZZoCkP2HvWTLdwCMqtOmg+Y3Qg8T5pqhJ6NYoG/gxkbnGeQa36TUAomKKyo66TnFa8P298ynLl3UBk5WNz3uxvDC2YyadzXWNchQBWdYu8I48mZ/H4c+HxVPphzYa+qjB0ItbTp4AvXgi9CJJ7XaAqBPbYn7ncPw7/ElKRcja5Fk78o8XJSK397QwVZVJwm/XE6imdVKgpXFqA3WyfPYwWcJQ80zi8iSV5hLTPJX7Pw2LYlYGSre0np1XEFCHZCOsaFBcupQpsSfhuCswHxmi5KyajsmzVGnzjMdj2jbW8RfUaHizWUwWNhdBGroZTzYbC8CSm1eiTnrTWFblc3x2HOriPk7SGvJoyFmHkL8jVpUfOvEo8PCajpABQjX9croQK4G5vNWB/kANmW2PCzOD2g7ZH8JC64gfa7bmx0NqDjb2oXU2bMb4BdvL42ouA0gksIr88JhEKN2/+HFG8AOimZfkqpEPyIQ+NEkzKj4RN/6gd5sNUjdvWjxLV0NONdboQYPWeD01S3MnG1dmJzTeZvLUh+w0ia5TNkDVPxYSlajaqUFuLFLOdym0gI+ezUW+7hCBtRrC7ZzK8wifwgc1igJvoEcOMwz7uVExSM+12dMH5OG7uwB2k2O0sCC+YovOXEBuyHqc/Z7CAuUqO5NePJ4HeP1JXHNuVFxc7yALfmVIuw/60fDMEVQcH4h7kfDGrbqaHH1ufoiNqTu+M1ldysWr0rZ/CqAilda8fzSFxKGgbqaTs1SwqA8bDyNkjWBKQpWDb/05wbzw4fYuFdeYvVJV+0rz1HxivGeVK5JIah+7leJKBQCp+xiJCn93zHN9PyDBUfKMJ3M6pwRj2ysa/lIM38cFbead0l+O8MNuXjsu61ruMERo+03dNsHsDjX/GiTuO+I1Hh274kpTjivr/Q+i0rFVcfIMppz0oB7NNfeflAaGnxSya5YWEDULzZV+zUyQf9fN3nOb+7FuDu22PpmUXHR4s7Jt0nqwMuMnHAqRR362DF7u7Gzgcv5qTx30S+Y/jP3t69nXiB8P+4Whhf+nv82pEy7CD5Ydd97U1EqHzD/qP+uyfkbton8KCEioANrE280yOIsQ57ebFpuKKPivpxTNJ4mDeDdkhnA3K4B+X3Sk8X72cA/95HOZOYg13dUXN6T3Lt1vzBctH5WH71LGETXjBlOfprA/tkXPtTR0/9ExSfTD2wWPS0EuRDbkOBUIfBqYGuBS8h3Qv+FOzjGvpuK63+qehhhYwT/cHDNqbU1AsNDHrsGxUQgAYBys7GPxqj43R8tT/Pv6QCpq5XKJdk6UNWzMbGRlZ9w/11ihX7WS9R/9SShH7QO1GRPwm+JR+/Yz6oMcsLXVmNZlaGE4LXio6ZMhPHzkj9DR6EkXLzkz8p9zaogUy9C63KTKlTcU/KxQ5mF0IfZ9yXBLUmE+zHItR91iS5G/nl+eyefuI9mEt7NeSg5VkEEmtQ3HwhUFgGyI/uGtzFPEd5n/ZYXfVJMfYb7XBIbzO3lgcYF2vUSK3lYKIfLU6JWCOO7v04EFetfDf95/ukCiV1h5TFj/P9zOaFT6k5oYBo5AejejpjMz3C8kEPoHG8hp4JvmTCcbQY1/azwe4TOc4U9rUfDnuFrS8+stsYLJYTOrlRsNlLxJMPVbgX3U3RznhK6gf0uzOeuWkC6pw0fpB6ffPOceN3hzYHnDfQZju69NpO21v+a0B2wEL17ZYMmoPuZrexhJxb9htAlSCAqfwa6MtzcK6XN8zLpHaE7HXv5Xr2kF6R7eZ9SePbKnQpC19Rm/FGk2grQnWy7DCyulH0gdEZ5FtWWrHsh3ceFUQlv/aqqCd2ZqzlJlIA9DBebdVt9KO6sJXQnhyt6jTpOMTx8OtdNyG6ijtAlOVrNWMWYMxzMM+jg7rLeQOheljfVzvxeYen+/aV20vBMfCOhi6+NJa+1bAB09za5f+Q9c6OJ0HlsaaFMnzoJ6d7lD1m/+DSrmdBVPnFzGByxYzh37xebyF33WghddPoTH7Voc0D3rYHvtiHuJ62ELtRnulMv04HhWsqCRLoK/Ezoruv3bss3cWB4Vpny/mJaTRuh035fITJn4QDpjh0jCV8+9rmdOO9DYztC3A0B3a+PZVfRsP4OQneuZGCukfswpLt1OvRh3PxkJ/F75DN/k8o2A3Sv7nom4tDw8wuhS/1ToPlzoi7Dqbyh6t94OLsJXfilD4MhfxkyfKrbVahULtxD6NDp6KSULdqQ7lLWc0VcH+V6CZ2psZoHetWK4dEQkcHIA1rE9WpFv7e3OM0c0B2qpmW1K1+mj/j//ox8YKPpxPBng/9akPM9YneE/y2ThaA9w53Gqz79jpr9hG40deTPCIojpHsTuh29mPic2L3acfv6yTBdQHemvEeGHYfxAKFTOVYbxPPIAtJ9GZr0xqayhth9Egj59GVQC9BduSCXEVpjN0joqmT6fWdS7CHdk9fch+qEu4ndLQVBzxEVZUB3ZDXzKauiU0OErszo5NOPR8wZfhzOXFy5Nk3s8lXdlL7S3CDdjT2k3C487Buhy4guqooo0QN0L/ooxMwYsQ0TOov6ww5HjfcwnKiBdhluvE7sBLfe+Bo0QGb4MPG9WuOuTSOE7oJQM3WuTpPhwoEhpcIX+cQukJ/pOSlRieHBUOOKluvkUULHvWfhA42sD+kONBc45PQGI3akgmgKRtrL8N/mfYEWVpZjhE48skYrrlwV0N3Xe2T5vm47sWutxJdPiFtCuvdyqGYoxe07oZuRmjNfYNYCdOdFSAtzbp8jdmU84feOx2syfCevli9nFjVO6GR6jbkks48yXJc+6k/DeScI3Y6LJqUVbA6Q7rkfl69Qc7OIHf2gO45f8CXPzNZJQpebOpv2+KAJw4VtTkrR918Tuxn7zDXeJ2YMty01FbK17p8i7h+mO5p6AucwutduRuY89u8hdmcDp6exN1qA7jTtaJ2CcP9pQmd5dinVTtMY/n+fzfzr89JdRnfYfwBBcOnA
      mean_weights: eJztwTEBAAAAwqD1T+1tB6AAAADeAAwoAAE=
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
      labels: [right_encoder, '']
      weights: eJxjYBgFpIDPtpM/GznX7yFO9Qd7Ms23IVXfcAH4w/eD/Q42mxv/Ow8TGf6j4UkXsEDcAUofgAiQnu5HJjA5QJp60sMVAEq5HZA=
      mean_weights: eJxjYBjcAAAAoAAB
    - length: 27
      tracked: []
      targets: [-1, -1]
      labels: [left_encoder, right_encoder]
      weights: eJzt00EKACAIBVFv1jWrG3TLwF2rDIQ+OLN+C1E0o8yGtxoej7/XxXy1ovfC4X666B9nO9Xm4/x4PF7H01l0fzhcRafaBsBUZ5I=
      mean_weights: eJxjYBgFo2DkgD//QeC9/UC7YxSMgqEPPhDMRwCoswhV
    - length: 3
      tracked: []
      targets: [-1, -1, 0, 1, 2, 3, 6, 7]
      labels: [left_encoder, right_encoder, '', '', '', '', '', '']
      weights: eJxjYKAH+GA/tMwlFwxXfw60/fQCI8WftAIf9g+0C8gDJg6kqaeVP0dK+hs8/gQAhoUNSw==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, 5]
      labels: [left_encoder, '']
      weights: eJxjYBiJ4IM9jPXZdvJnI+d6m4F0zXAC/8HgvT26OKFw3sFmc+N/52Gi4wFq3h5y3TkKqAgWiDtA6QMQgQ8Y8T8KsAGTA6SpJz1cAUVTHqM=
      mean_weights: eJxjYBjcAAAAoAAB
    - length: 27
      tracked: []
      targets: [-1, -1]
      labels: [left_encoder, right_encoder]
      weights: eJzt1bENACAMA8FsxpwgFmBLxAKR3QX4r69KEUd4jX5aDY/H3+cpT70nDvejI61p3tP11XYFj3/JU576r1RXffdwOMf90gaWemfI
      mean_weights: eJxjYBgFo2Cogw/2A+2CUTAKhjNgBJOk5zMAhMoCYA==
checksum: sha256-8b7bc07020b0790789e12d9b6b5d9ba366681a40eda0129ef44f8260932f3bff
