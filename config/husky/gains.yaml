# Written by smis design. Do not edit: change the model and design again.
format: 1
kind: smis_ros gains
objective: radius
model: "# Calibrated on imu_09.csv + pro_09.csv, with a margin of 50%.\n# Measured bounds hold only for
  motion like the recorded one.\n# A Clearpath Husky A200 as the BorealTC data set records it: wheel
  speeds and a gyro, no commands.\nformat: 1\nname: husky\nperiod: 1 / 6.5\nswitching: true\nparameters:\n
  \ track: 0.87065  # m; skid steering acts like a wider one\nfree: [track]\nstates: [left, right]  #
  rim speeds\noutputs: [left_encoder, right_encoder, gyro]\nunits: {left: m/s, right: m/s, left_encoder:
  m/s, right_encoder: m/s, gyro: rad/s}\nnext: {left: left, right: right}\ndisturbs: [left, right]  #
  the driver may do anything\nmeasure:\n  left_encoder: left\n  right_encoder: right\n  gyro: (right
  - left) / track\nnoise:\n  process: 0\n  measurement:\n    left_encoder: 0.006\n    right_encoder:
  0.006\n    gyro:\n      peak: 0.294\n      mean: {2: 0.191, 6: 0.0799}\n      scale: {gyro: 0.1}  #
  it skids differently on the spot and in a curve\nmodes:  # there is one residual, so a fault is seen
  but not placed\n  healthy: {nominal: true}\n  gyro_or_skid: {sensors: [gyro]}\n  left_encoder: {sensors:
  [left_encoder]}\n  right_encoder: {sensors: [right_encoder]}\ncalibrated:\n  left_encoder: [-0.322,
  0.6134]\n  right_encoder: [-0.2969, 0.6197]\n  gyro: [-0.3141, 0.6452]\n"
modes:
  healthy:
    observer:
      L:
      - [0.000548837343921313, -0.0005488373439213212, 0.00047784523348509835]
      - [-0.0005488373439249656, 0.0005488373439249736, -0.0004778452334882784]
      P:
      - [13695.17610372322, -1.8825440176949554e-07]
      - [-1.8825440176949554e-07, 13695.17610372322]
      decay: 0.013947324372428072
      weights: [9.86052675627572e-10, 9.86052675627572e-10, 9.86052675627572e-10, 9.86052675627572e-10,
        0.4930263390938417, 0.49302633899448695, 9.86052675627572e-10]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, 0, 1]
      labels: [left_encoder (left_encoder), '', '']
      weights: eJxjYACBD/YMEHr/tNSO5Ng7r2F8KI0LIOQBzIoJhg==
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [2, 3]
      labels: ['', '']
      weights: eJxjYMAODi369/////f7RUNKj4UfW7o33PPrWb+vi2y/Q8TtV9hkmEccW2obE/EcJL4XXf/k///B6nAYDwdFrEcVI4HmH4bad8Yn4o8/0LxWph2TgOJw+5qzvEDitrjMmQK1DwCUg0ti
      mean_weights: eJwDAAAAAAE=
    - length: 39
      tracked: []
      targets: [-1, -1, -1]
      labels: [left_encoder (left_encoder), left_encoder (left_encoder), right_encoder (right_encoder)]
      weights: eJzt1Ps7VfkewHENHbrZVFLUHOleM8V2qWzflksM0f3qkkFJ02WUZ5KOQi7n8KCQiDNpUqNt1qLl0un6sZzdNoQQpcboZqJoJqHjljh7fb7mT5hnnmeevr+8n/3az97PWuv7+S79ZPt7mnY8OXMSC9Zv34zetpYjdZNGv5Pa8qTOAAu+yY88W1ZzZJ2RvpGXDU90aOGcz8DtQFeO3PN6uCmW4YluMBaOaMis1Fw48sAbkopW8OT0Diz0OOcUJzhzxOO1W8NTwhPPde5iIanxn+sMnTjy/VkP43Eqn3MOC1WfO3TIHTlysCX6kKU1T0x+xkJbWkiGpQNHwlfdqPGR8aSEFkpqOtcr7Tmi+7jbJMGKJ+ut34kFh1dZehvsONKS75h+bTlP/GhhZtLllqc2HDl6sVnrxTKeHNX+RSzkDOxT7Gc4ondcN1yi8s1hWLBc6ca9Jxy5WX68VfRBWYRY+NfB616DKi/WqdvSs5QnHzSxMHePeVONyrc/KKhVqHz7qkKxoIhfMTtI5ek+sRsPqfwnfyz0h1RadFhz5G3zV08mqJzfsEcs7B3DSGQqn3NyxoF4S5600EL7b6F5bjKOdJUZaHZa8EQqMxQL0T2PdFysODLdOv68TOX/pgX/sbPMJMs58tjWlewz58nZIiyYyNJ1s5dypE+r7WGEGU/6RmMhveHDJYklR9ihs1+HSXmyaHOmWJCdO9bpYs6RQh2/IR9TnphPwEK5WcUrd6lq34cj4xaa8GTTN1FiQRp05IS1CUdmx6527PmfklyMwYJW4NT+p4yCtEJp6P4eJdk1gIXpQx9uf2GjIH0O1WynyoO/wIKZvvmjGypv/PmT2oheJWnUUBcLbxbbWi63VZA4/7//atSnJOP9sODaUvZEoXKJc69alcol9lh4/ia8bqudgvyyLFgS1a/8vdAZajWxT+VjEnOmOg8oiZb3D2LhaV1j5gV7BVHT5mYYvleScN18sVDg9uUR95UK4tTbZDigcpe5BjNVhZKJTVnTHRSkv6zbqXlQSXb0jv765aAS+pJ+nN6ucu0wAzUn1fV0JLYyymElRPuv8bjtqCBuHvHDw8MdTMpWrPCocNaO7U2vGbWP6+P6A1eoRNPgom0Gkz4JK6jfP+MlbUplTtcuRt9ZjhWMdt1ED7hgir71HFbofwLod0PM0fnDWGGaWwl6yOal6L7rsYLvfQX6lyZW6C6fYQVYV4q+ZzxBX6OFFcZXl6H7tTHoq1qwgqlrBbpFmR264W2soFdZhV76vQN69nmskL6qBv1FlBN6ZThWuFhxDz1ypwu9X2+sMMnlPvqRlWvQPW2wQn1lA3pR+2r63FqxAnuM+qlu6kEd1P2iqXcMUK/uoV4aRz1bjf5/3CD1ikTqrzSo36HfC8Ep1KM0qe9Xp16aSv07LerR9HfC9TTqxiM+bsTXjrjh36hrfEI99jT1CPqZ8R+i1+OfTH3bB3r9Nv3U2xOoy+n9MDFd1HVjqO9+Q92ZPifheTj1tBfUw55RdwumfkaDPv/DavT5x/fWo9fOpvsFRnS/hoNG9suB7u8+W7q/tT3V6OW76DywvnQePj1M5yEvhs7PqSg6P0O9d9B9WGs6h5ewwqkjdN7G1SxHf1uBFXreK9H/022J/m0HVrALo/N8dhqd/3/o0flPUafzf8OGnpfvrOl50Yyl52XjV/R8mfvR83VFQs/X7lOL0FefxAo3066h/9nviY/rr702WD7VX1jCwkgJlz98iyyQw7Lpj+uLi9nfSwxS1YNGzZdDIjtT2AgsTM3FEtsZ0m2lc+Xwm2WCZttNFu6ZYomBemRc7Bw5SJQ+WUdvsFBShCU7FhQ7uc6Ww5LD3q5jr7MQWLldLKke0mgcM0sOHVnBkXFXWZCmYUlPsGfKrZlyWFk99kDvFRbKaEnrVbtSTyM5tMd8e9muiIUroVii2bw+8tmnclgbqNngVcBCcbWGWOIdVcXIZsghpuqW63KehYgCLOnqSq70NJTDs/FRN6/lstARcFwsmen+Qm/JNDkYS8vjrv7AQoY+luhfz96ZNEUO59vbCgPkLAR7vBRLNoTlTjw9WQ65UzdFNZ1k4eooLBns1MleMnwJJjh/w732ZqEmL1AsOdS197P1DZcgIt7R6p1fLkwNxpJydXlz8Jkc6PiQJzWv4WFoXq5YsrrFeMsih1zo3lLvm6lVBCV+WPKcObxLdjAfXj7IdJ+y5xoklGSJJcc49+MXbK/AvZoFpiHaxfCwDUsC+vfYmy26AS+G5mmbZShgdu58scQzZVakhbQE7vh+3vnAogziArBEa269n52FEiZ7Jy68HHoXuC3JYgl7bd4jtbw7UJq71SZndz00zseSHUE+yT0ttVAwKsBxbdRPkFPhJJY41b0Jt1/aALZJhpNk+YXCSJnWE6k/zpmTLwiZ1BefpW6VQd3L8RJ6uDOWOWaqUya6Zkg2eupRLLM3XIIed/ci+owaLBMyVhv9xIos6jZYxrJ2HPrBO5no6pVYJu2uFvpdjwx0z+1YJrVLA72pJAU9QIFlVuqqoZscSED/70Es01DQj9efMjkS3XgKlrHOe4uuHhmIfioKy6yxbUb/lbihhzFYptumCv3Pfk98XH/t9X/EBFMA
      mean_weights: eJwBoAJf/Ya87YPF2CK9M7q7ruHXIr3UBziSDtcivV48FN1J1iK9xjsHPJHVIr0fCBhd4tQivYVFGe461CK9H5ZTnJjTIr1sefQV+dIivS6DYgda0iK99wm7HbnRIr1IB5MGFNEivd6Rum1o0CK9z3vV/7PPIr105ItIJRslvSTDgSOuZie9QlblMVOyKb1Dm9oVGf4rvTvtp3EESi69YM788wxLML1NeCYOL3Exve6dBdhqlzK9OAQupMK9M73FI2zEOOQ0vcBMSW7PCja9Af4P814xN70zJFrXuzjyPWN24C0WRgE+qjUICDFAoj2xJyrBVO6fPa58D+2q/p892w9C3c0GoD1wGc6kkg2gPdndS9KiE6A9c82rYP0YoD2i32tBoR2gPS9lV12NIaA9UaZJlcAkoD3OjPPCOSegPaNgpLn3KKA9VeQVR/kpoD0DyTs0PSqgPQxaoT0/KqA9eztJeIMpoD0NissVCyigPRRkFEPXJaA9xLeSJ+kioD001WrkQR+gPX8GrJPiGqA9QHqJR8wVoD0yK5YJABCgPT2nA9p+CaA913HjrkkCoD31etbmwvSfPSfkdg6O4589dlVQY13c6z87aAeVLhUgPQNsT24fFCA9GhR1rQcSID1ZkQe95w0gPQr+LULsICA960G8iztkID3bXdtUS/EgPT+ocHiJ4iE9+nDCO8lUIz1aOJBBcmolPTJbu7G8Uig9C30W3jFaLD12DoNayAUxPYmBz7FN9jQ9V6UqFI5oYj0SFrBHnR9xPY+GJolk0qa9tGfwfC/ht72gq1wwPkDCvTariZdhzci9QJCy+Kjyz7384pnqOj3UvRVXpKx7GNq9IHVgiuXL4b3Af1WN5GbqvaB5it4ITPG9DakoYl3c678zBuTUDXz9vecZM/g=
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
      weights: eJxjYMAO9PYwfGtP+GQPpfdDRD/Y41BOIfiwH4c4kfaR6i7K7QMAfu4Rug==
      mean_weights: eJwDAAAAAAE=
  left_encoder:
    observer:
      L:
      - [0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0]
      P:
      - [14.749541741036204, -14.749541741036293]
      - [-14.749541741036293, 918.1083209611462]
      decay: 0.0010000000000000009
      weights: [1.4270001571271446e-05, 1.4270001571271446e-05, 1.4270001571271446e-05, 1.4270001571271446e-05,
        1.4270001571271446e-05, 0.03252091605522388, 0.9664077339369197]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [0, 1]
      labels: ['', '']
      weights: eJxjYEAGH+ynpnYkx955vZ8BTRzGAgC5rQcn
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [2, 3, 4]
      labels: ['', '', '']
      weights: eJxjYMAHPthD6f1TUzuSY++8tsernGKAy54P9lDx/fjdSbw9lJnzwR4A6M4YUQ==
      mean_weights: eJwDAAAAAAE=
  right_encoder:
    observer:
      L:
      - [0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0]
      P:
      - [918.1083209611648, -14.749541741036538]
      - [-14.749541741036538, 14.749541741036534]
      decay: 0.0010000000000000009
      weights: [1.4270001571271446e-05, 1.4270001571271446e-05, 1.4270001571271446e-05, 1.4270001571271446e-05,
        0.032520916055223774, 1.4270001571271446e-05, 0.9664077339369198]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [0, 1]
      labels: ['', '']
      weights: eJxjYACBD/YMWAFCfGpqR3Lsndf2AFldBqc=
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [2, 3, 4]
      labels: ['', '', '']
      weights: eJxjYMAHPuyH0vZTUzuSY++83o9XOdngAw5zP9gTqZ9YdXB7UP2D0A8VJ2DeB3sA/IEY0Q==
      mean_weights: eJwDAAAAAAE=
checksum: sha256-2af7fb68a5015d7668a570e836b4602511aa66d52344e2fb78c242ee7c378953
