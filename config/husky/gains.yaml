# Written by smis design. Do not edit: change the model and design again.
format: 1
kind: smis_ros gains
objective: radius
model: "# Calibrated on imu_09.csv + pro_09.csv, with a margin of 50%.\n# Measured bounds hold only for
  motion like the recorded one.\n# A Clearpath Husky A200 as the BorealTC data set records it: wheel
  speeds and a gyro, no commands.\nformat: 1\nname: husky\nperiod: 1 / 6.5\nswitching: true\nparameters:\n
  \ track: 0.87066  # m; skid steering acts like a wider one\nfree: [track]\nstates: [left, right]  #
  rim speeds, m/s\noutputs: [left_encoder, right_encoder, gyro]\nnext: {left: left, right: right}\ndisturbs:
  [left, right]  # the driver may do anything\nmeasure:\n  left_encoder: left\n  right_encoder: right\n
  \ gyro: (right - left) / track\nnoise:\n  process: 0\n  measurement:\n    left_encoder: 0.006\n    right_encoder:
  0.006\n    gyro:\n      peak: 0.316\n      mean: {2: 0.191, 6: 0.0837}\n      scale: {gyro: 0.1}  #
  it skids differently on the spot and in a curve\nmodes:  # there is one residual, so a fault is seen
  but not placed\n  healthy: {nominal: true}\n  gyro_or_skid: {sensors: [gyro]}\n  left_encoder: {sensors:
  [left_encoder]}\n  right_encoder: {sensors: [right_encoder]}\n"
modes:
  healthy:
    observer:
      L:
      - [0.00047513634738594393, -0.00047513634738594144, 0.00041368221221504373]
      - [-0.0004751363473883792, 0.0004751363473883767, -0.00041368221221716405]
      P:
      - [13695.176103965092, -1.6777722275663062e-07]
      - [-1.6777722275663062e-07, 13695.176103965096]
      decay: 0.013947324372428072
      weights: [9.86052675627572e-10, 9.86052675627572e-10, 9.86052675627572e-10, 9.86052675627572e-10,
        0.49302633904090276, 0.49302633904895804, 9.86052675627572e-10]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, 0, 1]
      labels: [gyro_or_skid (gyro), '', '']
      weights: eJyzCr6sUJXwyd4KQu9nAIMP9qg0LoCQBwBbrwsk
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [2, 3]
      labels: ['', '']
      weights: eJxjYMAOvl789/////f71fU+yrJeXrT3iivf7t3JC2x1L4HF7X+su1QPFLc9/pAZJL4XXf/k///B6nAYDwdTuqTlQObD7LsqYQw2L+XtH7D5MPs4F2qA7cdlDsw+ABPMSZw=
      mean_weights: eJwDAAAAAAE=
    - length: 39
      tracked: []
      targets: [-1, -1, -1]
      labels: [left_encoder (left_encoder), left_encoder (left_encoder), left_encoder (left_encoder)]
      weights: eJzt1GlQFNcWwHEUBIkbQUTBYJAtKqDIpgMeRoQg5imGVIziAkpCqSgYhYhKoomKgIgrS2JQcWBopIGGBgmL1wZ1YAZBcYNIAAVkVUB8ec8lAm/mdPOFKj++SlXK++VX9a+urjv3np6rVPmahZ+ysF+KkvAsSVh0DQNub04YLnNn4ZDaSZWkb8/Gps5bDEzMvd/u48bCcV5yw9hvtWc1A+vcWq8ELmFhOi9x0t7cTN1k4GmcVVK4Kwv0KZS0cRHhWpUMiCUuh48tZmGoC1QSK2mP2WY5A1MjK0PPiVlIjEGJ+m/TGsvLGWBbLgRlu7DQL0eJ3bWcFAsZA14rcoM5YOHWcpSkTLq458h1Bua1T9xTs4iFeZ4oebRWfX17GQO6+7qim51ZuLcXJX/+bu3lUcrAm4PxqS+cWCiujFNJnELZlWlXGZDOOSRXV3bpLJS88v9qkyZh4JT5TbGGsntvqVRJGPVx87WU/eVsI+qJiIUwU5RoN+lY1VxhYLVo+mCqsq/JMlRJoo+Wem9S9uczR7t/quw5piipNapOLi5h4OBNNky2kIWDBiiJXSOa2lDMQNW+9ERzZT8WjhK98G2srIiB45+PkgQsUN5LoZpK0hesuyOskAFNh91xEY4sHLFByc7bi5b1FzDwZ9DX2yMcWAi54q+S3CErFtldZkA/mLMIsGchYTtKSvqGlkAeA88+Mys1s2PBSmqqkgy2f716Ui4DIVtv2d+Yr3zPFpRsjmvfdSmbgWz7tdFuNizM/d5HJTmcfyF+XCYDR7b1mxm9lUNkEEo8rrfNrSuVwd3gvNOpyn6nFiV3H4bqryiTgZHh5FGLBuSQZICSMyXy3hpl7z4xLaRV2bvbUcLNPFTof00GItGvXWcH5VC4ECV//LAxdPR1GcTUJQT4D8khRitRJbk71sk0R9kbzcw7RWoKWG+CksEZmuXbbsggr/DArpmjFGBv8KNK0qJdu8FBJoPjzwbGGIxWwPG4UZpKSfPcB0/Hl8vgacadZGN1BQQtdpAqJdcavHe+UPbAPGm8vYYCruVKDog0FGS9fn9fW4UM5r1xMLZX7qfQNNbTR0tB/B1X1XfIZaBTtndoaKhPPHAF5Zq0Fet2NTwVq71f79f/cUl3niv5Zi4NguQP359tAjIoaGz8plXNmobWJpScvMf5zrtEwfQP6pees6SHJYHapOw1RcEXKatsnObQ4CVByZQySeKNNAo8o+r8Hsyi4f5RlHBDmT2xUgrWXh07PfATGl5P1FZJHhRoS71TKegunD2r35yGJ7+hxIteF6KdQoHtE4rbaEaDohMlL2JL72depMBXv8A704SGL/VQcvvo7oc2yRSszN/aft2Yhsu6gSqJonb+2cjzFDx3h6jTM+hhSYdzRN35JAqiy7dufTOdhj6zQJXE898bzq8/S4HHx4FGVdNo6LVAycvWlNTERAqCYnf/PFufBt1XKKHpGN/l8RS8vRB6rfZ5BuxPRolPifXa6lAKghW2Wlx6BizWsFdJbPc/p8c6UnBa/kGp36NMKLiNEm2HglI/00tATTgQE12RA9kKlLhF/V7WsSALDF96LShblw+SVyiZ7z8kySjKBX8qR9PBvgg8ZuSqJCI/uiKr/zL4nJzTQQdxkJWMkoT8gYBxG0og/3GdpJW+Dj9q1qskE2qsTI4Zl8GxAnF1baMcRBxKPu6NXxqeJoPitzrWg8Y1kPbhhypJxGGTx21TqsB3aOa8O6NrodPWRCUJK1lmMnrOPQgLDHaPsm4Cy4wDKkn+vi3ddh718DDMcrJzbp5YkEs6szvb1jxX/CKa78UxfP8ple/B9hT2RhuUO/ivFux7HNKwM3Yo99GOZuzVBqnYNaehnPiXR9htWpKxb32MclZVDdhPHU3CXhGFcp9rPMTu8lcC9u9eo5ye9X3smd0nsHd3olyY5i3sVNwR7C2nUS6+TYZdZ+xe7F6aKEcbFGPn0v2xv0lDOf0LadgjY1yxc9EoB5XR2P/u/4n365+9dKdaGqa6nhVX6aKc5eaaM24NCeKux9bYUxpQTnL/LvYzmTbYV6ajXJHbA+z/3WuHPfc7lPPKr8Pe4+mIPd0d5Vwt6rEvMxBh15iCcsG/NGDv7nbGntqOcvkTHmFPIS7YfYtQrvdgM/avTrlinxiLcoOvWrFXBrhjP7IJ5a7uaMfe4bQU+0VHlJvQ0Yn9sM5n2J3Go1yF71Ps29uXY/+kBeXKa3uw//CC7869fPdu5nvpW77vf8V3l26+W4xZgf2JGsqd7Oc7N47vIVp8X/KS7wE6fDccz/cv/+K7w2S+P5vI9/IBvpvp8b1+Et/jB/m+YMTzMuF5P+H9HwnvXyW8v0DYz84R+5kv7L9N2P8JYf/yd/ze4fNxEc7nC+F8vhXOc5ZwnhXCeX4vnL+jcP4y4fy7RtzXeOG+qoX7jRTulwj3u0qYh0nCPAwJ8yAdMT89wvz0CPOWIsxbnjBvw/M5ZsR8Ds8zNWKe/yPMf96I+X/X99Lxju9LT/geb474Hv/u/4n365+9/gcyI2Ck
      mean_weights: eJw1j30s1HEcx+Un+uOucv4pq+4433DuPF5SfN1ID7LmKVpoYizRtaJwbp1sNnNaSZ7u5vZ1lTpZxtrNRZ9xkk36KSwPca0WLW7mscSMrv3mr9c++3w+7wd9osZzXoQgqj2COy9EUCc1qndY6BwiN/I9EHjFXmuLESDIZS/UlbkjiI1Iqep3Q1BzQdK9x0K9PetknCuCiZVZieowguWaqeExhMDK+rmTvYXlMs+zEheLzqF56WU+As1s1YbpryvcW80syx0QQFmN+7DXUxFw9pX02mFvGFd1GNg6H6iKi9QIHfzA0c47+opCDDMeO1u7Zo7AM7peHRh3FO43Vpq/dAVAlq8hTSs8Dk2mNpRaGwjsIEFs+N0/uPUMdeN9BhXMKa0Q8Yu44B8pT19TcCHXan+qWsYF1ddEhVnKBfepty5LlVwoOv8zXuXAg/bwW4OVzTzIERQmXTI4wTvEr74dxQcnOnowX4PghE5dPzfqBuzJ6DR2mggurmjDXtv4Am0unvah/aGlmIdUV7Ogs3auydqmABpaKP0A1Yj7WEErVHE7NoZQSnZoD3Zu+76r+no/nrQnm9ZkEC/tXs/xyxjB2XkJj22zTNgxafnRk7kpvHgq5QVHt4BbK8Ie8Hmr+Bc9kZA9aZaoR0bDPb5t4LHsm97+UQT7PZR9kKYTXCAX/zDnE2zKo5XNSoL3jnzsfaUmOBnWS9d0BG8MHTTc0RNcmLzlGtxFcPxWRENAH8El9eVLmZ8Ipujg/qHPBC90d0xLxwmuxvLfxyYIPtCDXootfBPKzDZGZr84wNwLtcw/a5PR46Qy+oWjjN+5TsZfPszk2c7HUjB5t/OfljF9YrS2Sf97/gNJyEq3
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
      weights: eJxjYMAOrIIvK1QlfLKH0vshoh/scSinEHzYj0OcSPtIdRfl9gEAj/kQ4A==
      mean_weights: eJwDAAAAAAE=
  left_encoder:
    observer:
      L:
      - [0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0]
      P:
      - [12.795574804161689, -12.79557480416172]
      - [-12.79557480416172, 856.0829176691432]
      decay: 0.0010000000000000009
      weights: [1.4270001571271447e-05, 1.4270001571271447e-05, 1.4270001571271447e-05, 1.4270001571271447e-05,
        1.4270001571271447e-05, 0.03035834434622316, 0.9685703056459206]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [0, 1]
      labels: ['', '']
      weights: eJxjYEAGH+wr39nGFN15vZ8BTRzGAgC/ewdX
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [2, 3, 4]
      labels: ['', '', '']
      weights: eJxjYMAHPthD6f2V72xjiu68tsernGKAy54P9lDx/fjdSbw9lJnzwR4AVccY4Q==
      mean_weights: eJwDAAAAAAE=
  right_encoder:
    observer:
      L:
      - [0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0]
      P:
      - [856.082917669162, -12.795574804161982]
      - [-12.795574804161982, 12.795574804161982]
      decay: 0.0010000000000000009
      weights: [1.4270001571271444e-05, 1.4270001571271444e-05, 1.4270001571271444e-05, 1.4270001571271444e-05,
        0.03035834434622311, 1.4270001571271444e-05, 0.9685703056459205]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [0, 1]
      labels: ['', '']
      weights: eJxjYACBD/YMWAFCvPKdbUzRndf2AFqrBtc=
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [2, 3, 4]
      labels: ['', '', '']
      weights: eJxjYMAHPuyH0vaV72xjiu683o9XOdngAw5zP9gTqZ9YdXB7UP2D0A8VJ2DeB3sAQnoZYQ==
      mean_weights: eJwDAAAAAAE=
checksum: sha256-1fdc18b0f88d44a08db47b26c450c63d929b2faa7d3fb3db9ebed9728e096991
