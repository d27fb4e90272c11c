# Written by smis design. Do not edit: change the model and design again.
format: 2
kind: smis_ros gains
objective: radius
model: "# Calibrated on imu_09.csv + pro_09.csv, with a margin of 50%.\n# Measured bounds hold only for
  motion like the recorded one.\n# A Clearpath Husky A200 as the BorealTC data set records it: wheel
  speeds and a gyro, no commands.\nformat: 1\nname: husky\nperiod: 1 / 6.5\nswitching: true\nparameters:\n
  \ track: 0.87064  # m; skid steering acts like a wider one\nfree: [track]\nstates: [left, right]  #
  rim speeds\noutputs: [left_encoder, right_encoder, gyro]\nunits: {left: m/s, right: m/s, left_encoder:
  m/s, right_encoder: m/s, gyro: rad/s}\nnext: {left: left, right: right}\ndisturbs: [left, right]  #
  the driver may do anything\nmeasure:\n  left_encoder: left\n  right_encoder: right\n  gyro: (right
  - left) / track\nnoise:\n  process: 0\n  measurement:\n    left_encoder: 0.006\n    right_encoder:
  0.006\n    gyro:\n      peak: 0.294\n      mean: {2: 0.191, 6: 0.0798}\n      scale: {gyro: 0.1}  #
  it skids differently on the spot and in a curve\nmodes:  # there is one residual, so a fault is seen
  but not placed\n  healthy: {nominal: true}\n  gyro_or_skid: {sensors: [gyro]}\n  left_encoder: {sensors:
  [left_encoder]}\n  right_encoder: {sensors: [right_encoder]}\ncalibrated:\n  left_encoder: [-0.322,
  0.6134]\n  right_encoder: [-0.2969, 0.6197]\n  gyro: [-0.3141, 0.6452]\n"
modes:
  healthy:
    observer:
      L:
      - [0.0005488499378337546, -0.0005488499378337497, 0.00047785070987557584]
      - [-0.0005488499378317197, 0.0005488499378317148, -0.0004778507098738042]
      P:
      - [13695.176103647504, -1.7877391361527289e-07]
      - [-1.7877391361527289e-07, 13695.176103647502]
      decay: 0.013947324372428072
      weights: [9.86052675627572e-10, 9.86052675627572e-10, 9.86052675627572e-10, 9.86052675627572e-10,
        0.4930263390204973, 0.4930263390776441, 9.86052675627572e-10]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, 0, 1]
      labels: [gyro_or_skid (gyro), '', '']
      weights: eJxz/uF0emrCJ3tnCL2fAQw+2KPSuABCHgDQZwzq
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [2, 3]
      labels: ['', '']
      weights: eJxjYMAODiz69/////f7m72M71YcW7r3Qv2u8Nivi2y/QMTtp71U86s8ttSWZdoakPhedP2T//8Hq8NhPBzwZYVUVgHNh9mnPLl7XxzQvIVCHq+A4rbfoPZ9WV0LErfFZQ7MPgDVr0wq
      mean_weights: eJwDAAAAAAE=
    - length: 39
      tracked: []
      targets: [-1, -1, -1]
      labels: [right_encoder (right_encoder), right_encoder (right_encoder), right_encoder (right_encoder)]
      weights: eJzt1PlXk1cawHFAsKe1I2gjw6gsEdBSQEUQWbx9RXaIsrugIBFxBXFBBYrIWISRzRVancqOhOYFXlaB+hAakqodsaKjZdVhBqyiMyyKFrHSN8+lf8KcntPj/eV78klOTt57nxuSE5NaLuKA0JKKZz3DN8UsdMzJ0u/w5mA9LXkUNhKwMYyFOuHbqxq8LzfGkr3XPK4NhLKgGymMsPTiQHcXlqR9rvQ8EMJCXMm+ORs8OWgswpL5aYldbzexEDYR33bcg4P8R1iS5V4emx7Mwvuz/ptR7s6BpzaW+BxpMdbbyMJYeHpAhxsHYzFYYubs3128noXwrhXCabz392BJk6V5ntU6FgSrno5ZunJw3gFLqrKZ6OZAFq77NrZvcOHg+hYssbhc7+0dwMLkZ3dqP3fm4K0DlhQ09Np0+LFw5eXRvIrVHBxRS1SVGL9vax7hy8J8x3nTK3nfbIslZ4f7e1Wu42t9OJv304FY0pRnsMmed9/62CGxyhuwZGf0lsKHPizot/vsF/D+oA1LfEPPVW/gPW5Z22vWiQN7Byy52L8grXgtC+LehjRz3o26sEQ97/nC1jUsZBulG55excH952mqkhNRgSm1In4fuMgrXQwHAimWdPcKSmK9Wcg7Zu87g3fDFCyZdjv2mLYXC9brEn8SfsrBMhGWDA04zorzYMEnKDbegHBwyglLimaeCapzY+G52GC6+koODoZiSbyesbvChYUCUWPWDQf+fF2wxF4781HJahYGNjKNYRMK6N+AJc46aUEnXeQQavqxXQfvoRpmqpLsoZiQEd61G25JN79R/FYy6nq7YpurHGJT23X/x3tswB1VSaW1idd/eP/C7mlcxi8K0KMlV2fMWhrlJof9vkP3VrxVwMhWLBGc8hNruMvhuO0t82Hep0o0K2sfFPLe1p6ZUDepgDUnslQlm5cLy9Z6yKE9y/9GqpoSfDPXqErsn53+VstTDlnyMsEOdSVkhkRq8yWaYfPMrvM+mV1bFqihBOGT0mQfDSVxHF/Rl+0lB8fvREorLSVMq98SX8f/zvHvBaHR3nKQm2RMTk4OydI+xjLqk1G7PXqeytTerXfr/7jGE+5+mDwghamS8w/NznGeEhjXz+3V7Zf+VvLC7mDBAQ8JlHjLesv+LQWpCEsGZ4112LhLIP6VmiPpk4J4FEuGvS6JX7lKoFv98eCth1JYMhtLDlv5xTS48N8DO74OfiAFV6NdqpKOkohNMc4S8E++/aqzRwo7/oYlfYfjI01XSyBq9eI3zt1SGFiFJe8FHxxrXSUBi4qBoMxOKThVY8kB25N/cmMkUN/TcqH0RymQALmq5Dt1waI8IoHWwsplSfekoFeDJXXpAQKZowS6Brf+45c7UtgTvk1VMuymee2UvQS2Mw13Xv8g5Z8bSwojn54ctpXAPbt91jVtUqht2a8q8fy2bPcLGwkESzoemdRJoboRS9IVIT7nDCWQsT7nEkmRQm7il6qSc6YX3OBlKUQbB981Si+HL2djycrLBQtbG8qgP1XfraCPg0Vz56lKth0QzjSPKIf7rbPu35xbC/uuYsme7k/zNP5aBYPyJtORzxrgSPM3qpInRju0DP3qIHTvrthBw2ZIPoQl/VrJcWscmiBuHfdJUaEcZNlYEt63Qu24fQuU2PQ2d5Nr8L0jlow/j/FZslIBIsnynRMn2mBpm62q5FFomsCj9gaE5bfq5Oy5C/4/YMnP/6q4eejxbQgpHnASpHSC4P6IqmS9psIc7O7DewnzPnKsqpFNlRnxUTzQM62SJZ+kPppK3XkTdQuDUnSREMtI+8hDlT/2v4weH4hlJEupZ5cUo5uUYpneJkf0u7qF6Dv0sMztJHt07cJc9EtFWOZooi16u81F9HBbLNNZtAw98uJ59Im/YxnNVkv0DK9MdEMRlvGOWIS+bvg4+uMRLDMqNkDPEx9Atw7HMidfaaNbCjeiwwIs4zkxjvvwe/9PvFt/7LX1yvS5xU4XZaIaLDPbI8lM2JMjizy2GD0nFcvcGyxEPxNmhV6xDctkRpagC5xt0C3cscyJoVL0ZwtXoKuZY5n8g1+jv5jhgP6BDpa5/jOL/uHoSvSFL7HMg8RK9LmdDLplL5a5oVWN/qZlNbquEstEZ9ainy1zRWfLsUz5nCvoirMe6N05WCYmtxE9IsEbPSkJy+Quuoou3r4W/dBuLDOnqhl9rw71FAF1p+3U9f9C3Vqf+q0o6h5G1MNNqM+Mof7MlPr0T6iPx1KfTV/LzBZTP5NAvcyCunIp9XuJ1Fssqd+xoq48Rt1zysVTvmXKReZTvoT65aPUry+i3k3fZ3Lip75/AfXOhdRtDlNfOp+6M30+JnEfdQO6LzI7PepHdlE/9QH1ipnUhWLqiUZ0/78yoft/8cdv0Jtt6Xn904GeV9Bael7b19DzjfWj57tHWY+es43OQ/lOOg+vV9J5iE6g85OSROdnfl0VndtsOm/mF+i8PbWk85ZfYY9eU21P57mUzqfVDVt0tzYso7WAzvOTfmt0jSfW9POX6Pz/pE7vy4QWvS+Gc+l9cTOi90tsQu/X0Bf0fpmsMkdnXLCM9p/z0X/v/4l364+9fgVnG2b9
      mean_weights: eJwBoAJf/W5GmHEr5SI9rpR7BUfkIj1PEYlec+MiPXwJySqu4iI9HyIMGPXhIj28Z9fTReEiPeI8MQye4CI9MrpxbvvfIj1Iu3ynW98iPTyyO2W83iI9hpl/VBveIj1rrMYhdt0iPSl4LXnK3CI9ARybCBbcIj37aBfZjSclPbUds0cdcyc9Em299si+KT3D/RyIlQosPRCoKJ6HVi496i4U7lFRMD1d9vVxd3cxPZV+vqy2nTI93ERR8BHEMz1jba6Oi+o0PS9SZ70lETY9s2dtzbg3Nz3fkU7t0zjyvU1EHDNZUQG+iulEL+EqID2mdRAH0SkgPQMDx5G4JyA9kO2VbpgjID2TX1k9mzYgPePp0FvleSA98JGMruoGIT1gnBZCF/ghPSWucU48aiM9mHJQYr5/JT3v4y2Uz2coPb1c01Prbiw9ZCp0D9gPMT2L84/p3P80PZPJfClmZmI9j5GzBdwccT3SpfiFltCmvX/lNJk/37e9y0EWQcg+wr0VE/GYb8vIvSieuXUq8M+9h9mEy5M71L3lOekgCxbavSDZKTbJyeG9Q14mmLVi6r1r5HRFtUjxvTf4cmlI3Ou/IYhE/6aj/b0TQHlDaWSivW77FftdMqC9g+Puz1o6oL0kPnEuqUGgvadyEidISKC9pG/KvjZOoL2P2svvc1OgvW7KPqr+V6C9r9L91NVboL27qVVO+F6gveZ8x+xkYaC9EybOfxpjoL3WSKbQF2SgvYuwGaNbZKC9G732q11koL0r5VwIpmOgvc8IUe81YqC94kh+kg5goL1+JGkdMV2gvSXopbSeWaC9WfQRdVhVoL2h/A9zX1Cgvdbwxrm0SqC9f51jSllEoL1BeVwbTj2gvbMIuBeUNaC9cmRVHiwtoL3dZZpqSNzrv0a2RHE=
  gyro_or_skid:
    observer:
      L:
      - [0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0]
      P:
      - [13874.009026281257, 0.0]
      - [0.0, 13874.009026281257]
      decay: 0.0010000000000000009
      weights: [1.4270001571271447e-05, 1.4270001571271447e-05, 1.4270001571271447e-05, 1.4270001571271447e-05,
        0.4994643249960718, 0.4994643249960718, 1.4270001571271447e-05]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [0, 1]
      labels: ['', '']
      weights: eJxjYACBD/YMeAFCHgA9PgJf
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [2, 3, 4]
      labels: ['', '', '']
      weights: eJxjYMAOnH84nZ6a8MkeSu+HiH6wx6GcQvBhPw5xIu0j1V2U2wcAg98Spg==
      mean_weights: eJwDAAAAAAE=
  left_encoder:
    observer:
      L:
      - [0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0]
      P:
      - [14.749875131364494, -14.749875131364535]
      - [-14.749875131364535, 918.1185410833259]
      decay: 0.0010000000000000009
      weights: [1.4270001571271442e-05, 1.4270001571271442e-05, 1.4270001571271442e-05, 1.4270001571271442e-05,
        1.4270001571271442e-05, 0.03252127197757055, 0.9664073780145731]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [0, 1]
      labels: ['', '']
      weights: eJxjYEAGH+w33bmU5XHn9X4GNHEYCwDS4Qf3
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [2, 3, 4]
      labels: ['', '', '']
      weights: eJxjYMAHPthD6f0b7lzK8rjz2h6vcgrAfzB4j8OeD/abIOL78buTWPCBQnM+2AMAyhkgtg==
      mean_weights: eJwDAAAAAAE=
  right_encoder:
    observer:
      L:
      - [0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0]
      P:
      - [918.118541083346, -14.74987513136483]
      - [-14.74987513136483, 14.749875131364835]
      decay: 0.0010000000000000009
      weights: [1.4270001571271442e-05, 1.4270001571271442e-05, 1.4270001571271442e-05, 1.4270001571271442e-05,
        0.03252127197757049, 1.4270001571271442e-05, 0.9664073780145731]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [0, 1]
      labels: ['', '']
      weights: eJxjYACBD/YMWAFCfNOdS1ked17bAwBfEQd3
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [2, 3, 4]
      labels: ['', '', '']
      weights: eJxjYMAHPuyH0vYb7lzK8rjzej9e5WSDDzjM/WBPpH5i1cHt2YTiH4R+qDgB8z7YAwApmxs/
      mean_weights: eJwDAAAAAAE=
checksum: sha256-4d516cdb30402b76694ad685e02985b666d70a507d292d0a9b7fe3d06dbe7e2b
