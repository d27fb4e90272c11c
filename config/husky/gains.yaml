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
      weights: eJzt1GlQVFcWwHE2IWFrC1CUQQdl04ACYRP0gNgQIAZQoyLqkFKCZJRVohEXalQEkZioCAqDTFAWTQuveSBC4uUB0tANMiGCxIFGgrI1u8SFjALTfd7zC1V+nEpVyvvlV/WvV69u33teJ/vpB63yosF3PUr8zJcdSm6mwDRLauTrSUPIVZSMyHofDfybApWAJf1BfBpOsJKxMz2BPk0UfN5pQ/auo8GMlaSGD3cXNFLwnlVc1hEPGiSWKNlnrHVUo4GCGIeUhK/X0mB39IxC0vXf/eZhYgqC5xkeuOJOw6OFKOmZk91ZV0cBL2I4osiNBv9PUeKh6ZRrIaKgqmUqkgEa1rKSrg0WcYl3Kbj9xY5DzWtouN2wXSHxTTu9s6+aAuGk45nu1TREs5Kz2iX+H1VRUDjVnTvhSkOEF0pUcpw35FdSEJnzk1hV3iP/hZKx0x271AkFO7MM16rJu3HXfIXkxvJzdhry7vbd3wt6XGiozECJsWq6dfMdClKLwqZz5T11KUruFXpt2iXvmWn+nl7yvv0SSv7mtinnhx8pMICZr0SraDBImVZIog5UGkp/oKBS9uySubzHD6JkT+o4LaqgYMcdv6uhzjTsNENJ3fFLUV+VU7DsSs3FU040XL+Mkp6Oat+nZRQ8+ZkKP+VIw24TlDyvub/G/hYF65u0LEMdaGhsREnecAIfSih4nBtdZWZPw9KZKIWktn0gkFdMQQ4xcqy1oyHnDkoWxe+LvVFEwbcn8pP5tjTwGvIUEvdUs3Stm/I5WbPdfNFrMYS6oeTiHA+bX6pEMOBhnJor7wM3UMJb3Dzfr1oE1NgR5TVTYljJSiaVzcaa5d31i+OxT+TdlUHJ6b2PynfXiCDFQG0wc1oMmqxkneTHL1XuimBJ2Uzo7hkxLOlDiV5gmqlQ3l+pfzPgoiSBI2oo2Ri9q25frQiuZA/sX6IsgcUzKDkZbBfsKBJBYtse9YUqEkiM36uQaCbZDmvXicAxwzXHRFUC5Suz8+SSolWFMRPy7pqvm+6gJoGCXK1/uKhJiNfBT8Z760Wg+jDbxEG+n3LTFz5BGhKSmCls7xeLQAnXuPvIqxn5GmMahmDnfumQu9K79W79H1dr2QfL63lC4CT9qi2/Db0UwFnZxSfPdIVgOYgScax307EXAlA1b69eKu+cxL7Lupf3XADHrU1HN+gIod8KJUs9uhKu/iaA8/kP58VrC0HvOko6g4aC7ScE0NRvE1GgJYRoQ1uFRKpUdpGMC8D6sAkl1hTC+TiUaPxn/m2XMQFcWuRjIH1fCP4mKKnpbrl1ZUQAw7Vhtu3vCaH8LkrUAv6aKx0SQKmVLLVCQwhHQ1Ai8z6t3ycTQJwnXxqhLnwjSZN5x+b2C6Cv5Vl4r5oQirSeKyRp3xxc8HuPAE5+rL1WTVUI7weg5LK3hXNJtwAKe78XHFAWQrGZQCFJGjD5YOqRAHSumfF/aqMgn5XondickVYugCzDuKf/PE6BIOWwQkIuaAWGRQpgo0GJfw6vGJIXoKTRqHF5zK1C2GE65J3SWgIXlIcVkjMZHTef8otBV0d2axuvHDp1UbLnZEkIPVEKWi87xrdICHx9UqqQyO69ttMfq4DkX/ME6y7UgM0gSj7qrbLdZlUFUT7JIcfd68HufopC8plvxeM7UAsffjd5kx/SBLHfo0R/MivTIV0Cw6Md6uW8FsjXkCokCczoodTLzZCkax2wWbUdotejJLtDfEolvw2CpxcFzn/QDfk2yxQSGz/+PAudLji/eDj2Z6/b7pxMp2lW72p+qfsze7bPdWL7A2e2J22P/1LRN2xFmXMxf+lTdKcVx7AvtEKZBRFG2MOpw9g3FqJMk8cC7LzHB7G/6EKZoAkD7J9WxWB3qkSZhMNz2fev3IfdyBplXlZrYm9u3Y2d3EcZ3jFV7O73ArFbNqBMW/fvuH9liTf24TqUeTg+hH3HthXYPbeiTNZQK/YWR3Xs5fYo0/CQxv5H/0+8W3/upWdoZZTrkel+Tw9lrMKaU/nSdHfZryuwX5OizNXW+9hTb9piD7iOMhX8B9hfxNljLz6AMv6lv2Af8XHCft0TZTws2rH7LnTBrjYPZSIzpNgHB1djz+1DmVKdLuzXiBv24AqUGT3RjX3reQ/sumdRZnryCfaGUE/sibtQpjKqD3u/qzf2HCeU0ekfwJ4w92PsrtooUx88hD287xPslo9Rpq5tBPuxCbavHmX7xm62V71me/wk290G2W4xxw97jxLKnHvKdkaL7bEabF/3ku2hc9lupM32za/Y7qjP9mFdttdNsd3MgO3tPLanTbPdedbzIu75z7j3G3Pv38K9v4zbT8ys/dhx++/l9v8tt3/xW37vm/Nx485nE3c+0dx5LuPOs547z6Pc+Ttx5y/izl826760uftq4u43ibtfwt3vFm4eeNw8zHDzkDdrfka4+Rnh5u0aN28l3Ly9mc85s+bzzTwXzJrn59z8l8ya/7d9L/1v+b4MuO+xcdb3+Ef/T7xbf+71P5NDY/c=
      mean_weights: eJzbbvpN772u6l6FCUvk3+uo7m23l5rNCKSz+K8cVNZW3csld3R7kJbqXr6rHnO7NVX3HuXfNfW0hurerxIzDvEDadYLKa6h6qp7xTY4O8xUU93LHmB75Yaq6t7z2/4rCgLpd1rtXvYqqnufnXbPS1BW3fu0+tefuz/U917Lud1ddk5rb8LHpZf1l+junWR++hi7rcFenzWsO3lXGO5NiZ4/V0fYeO8uhrbA9DqTvTclEzceeGm6t2QD02zrUPO9lxr/vL51wGLvKQa11IU6Vnt5FmmrJc2w3tu0sCPYs+Gb7bqtIQWnMpjttOscQg/PVdprdchIsmaO0t6Yy0bT/Wcq7Z29V9s+Y5LS3nVePBfKVyrt/WX+/vDj/0p7e5au/86zXXlv0cN9LRofVfbyz5q9sfiy2t7nvWwn+7o19wZteJ/gHqO798/HLy/Z4wz3alqKT0/zNt3LcnzRyYZPVnsX5P2wOGxUsPd79cZHr/fV7Z2YonZNacJa2y3z1CyMw/bbforo3/Xjw3Hb5rbe/VtNL9h+Ej0ranT5iu3lKc6dqtW3bAVz866oJT20bS39FHhw9wvbeauOP4he/9l2m/Rj2faQ37ZP8nRXLSj7YH96S+0USQFGuxtFhQZmAfNtjSdWnslNnW9bVW3y+HXFfNu75We71nXNtxW4dv7Y5lnzbeP3/ur8uWK+7Z9Lsjtqt863rY//r253YL5t2H/vpRYn59u2L5jwKevCfFvms3anL12db/vh0O6nuTfn206zrf5qeXu+rcwR1bUmQHqPE4TPchAi//EcRL3OQoh+nn8Q84SSIObXX4fY57sfYn/1ZYh7YO7jqYO4F+Z+90qIf4IWssUU3XltDwDfeFPG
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
checksum: sha256-95d2f5d9919f31174b1b2a31f5eca1bf53866f0663ae23551a626334b67e1d1e
