# Written by smis design. Do not edit: change the model and design again.
format: 1
kind: smis_ros gains
objective: radius
model: "# Calibrated on imu_09.csv + pro_09.csv, with a margin of 50%.\n# Measured bounds hold only for
  motion like the recorded one.\n# A Clearpath Husky A200 as the BorealTC data set records it: wheel
  speeds and a gyro, no commands.\nformat: 1\nname: husky\nperiod: 1 / 6.5\nswitching: true\nparameters:\n
  \ track: 0.87063  # m; skid steering acts like a wider one\nfree: [track]\nstates: [left, right]  #
  rim speeds, m/s\noutputs: [left_encoder, right_encoder, gyro]\nnext: {left: left, right: right}\ndisturbs:
  [left, right]  # the driver may do anything\nmeasure:\n  left_encoder: left\n  right_encoder: right\n
  \ gyro: (right - left) / track\nnoise:\n  process: 0\n  measurement:\n    left_encoder: 0.00591\n    right_encoder:
  0.00591\n    gyro:\n      peak: 0.317\n      mean: {2: 0.191, 6: 0.0839}\n      scale: {gyro: 0.1}
  \ # it skids differently on the spot and in a curve\nmodes:  # there is one residual, so a fault is
  seen but not placed\n  healthy: {nominal: true}\n  gyro_or_skid: {sensors: [gyro]}\n  left_encoder:
  {sensors: [left_encoder]}\n  right_encoder: {sensors: [right_encoder]}\n"
modes:
  healthy:
    observer:
      L:
      - [0.00045813246524850285, -0.00045813246524850285, 0.0003988638682193039]
      - [-0.0004581324652494633, 0.0004581324652494633, -0.0003988638682201401]
      P:
      - [14115.464045976083, -1.6495478726564362e-07]
      - [-1.6495478726564362e-07, 14115.464045976081]
      decay: 0.013947324372428072
      weights: [9.86052675627572e-10, 9.86052675627572e-10, 9.86052675627572e-10, 9.86052675627572e-10,
        0.4930263390525897, 0.4930263390387251, 9.86052675627572e-10]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, 0, 1]
      labels: [gyro_or_skid (gyro), '', '']
      weights: eJxbzj5rweKET/bLIfR+BjD4YI9K4wIIeQCl6wxG
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, 2, 3]
      labels: [gyro_or_skid (gyro), '', '']
      weights: eJxjYMAO2vi8mYQKUm3beMD0Xph47PuZCxYnfLKH0vshoh/s0fVPuPOL3Xhb+t60W2DaFoc1DFfv/Pv////7/ac2PRPjV12091nAHlaXGfNtue6Cxe2lfvqUAsVtr55eARLfi65/8v//YHW4zIeBxicXvvECzb8Gte/wGikBJ6B5F+3NQ/mA5sPse+DLDhLH6V6YfQC8E12Y
      mean_weights: eJwDAAAAAAE=
    - length: 39
      tracked: []
      targets: [-1, -1, -1, -1]
      labels: [gyro_or_skid (gyro), left_encoder (left_encoder), left_encoder (left_encoder), right_encoder
          (right_encoder)]
      weights: eJzt1WtUTXkfwPESGWEk8ohSKZVKolTKr8NQiDJRckvookLjNrrQVBQTjcRIaZrccj2yOyqkX8d0M5sORtNFSjE8RdEzlZSKZ+/fPvOmtbx4Xjxr1prl/+az1nfttdd//y/nqIQUb+molIGKIF6oHz72aDcLCmlZM3ZWyGDKCRIT7j5sd3rPwq+BA0YrlMvgeRSJ5ao1NQpdLLiFKynFlMngGzcSpyeefJjzjgWfJVa9gx7K4HGLNS9e8w0p39jBwuT6SOX4BzIITT3Ki7/FJ70Y/5YFvd8stUfel4HGQGterG9VUnrUxsKy2dfmJstkkLKaxKcntpjFt7LgG/skclwpN5/ddbwYbtKz3uFPFu4ue3z39B0ZPBn4Jy9+be+U2d3CwqHU4cYTWe754pG8mFgoGix5w8Jw9cWpGbdlULlhPS+6h58J9n/NPR9XYmhZIoNxV1lefJ4wvHNcMwurU0/aa3O9uTiHF3MSthUO4brv3l9mXS+WQbl7ES86fbFR42oTC/muA8w/Fslgtc8YXhyRXN05nOsothvYXiiDOVYiXgzW0Voz8RULd/r5FiUWyGDwtjBeVNDZvrCrkYV7lZu9G27JIDdyGy/mKo/MjWpg4XzenroX+dx+JSXzYmiIbXrBC27d2r+fejhPBg61B3hx9I86X+T9wcLUXYfcm2/IIL02nRdfMxNrNz1lYX5H9oz2HBksNrjBiyd+mKdZ9YSFtli38xeuyiD7hD8vGkvfpL5/zEKw6oKhgxkZTDZZxIvJO+c5llWxcDn15tOknkew/eZtXjSbtt6/La0CZAlPn9v4NMNe9hkvzthsadVyrRGGhrWlZXJ9gX03L76dbGi87HojbA1xzLT3bYYvH83lxc7kFZ0PuZ4X/2pmPdcnurfyYrim7UmvG42Q3KG5JNGvGdYlafFinOOKCR+43qBY8GrN+ma4rkDiS6+qmIzcRjgN5RYz/ZvhJ50KXgwdeqtw881GYCxm7bAJaIaV+515MbRRVDcnrxEy/I6qMoHNYGKeyIt+/rlFxtgIL+2gYvS3zRAiIlHn8qafdfIb4ZeVA9W01F6DwzoSle1CLqlIG6F4qe7NjLXPRHKlOfPWxzUq1IvEQap7k7ye/aU0MWhKg9mHOpHC5/F5/A8jVjvm1Ndx7nhfI4IX4MAAR6/QY2heSELf529VBbk5HpbAzHISmYmeVVYmDHRcMF2xIkECO86S6Ki31jfAmAHzl60BQYck8B9B3LhFtztlIgOXh2rs2R0vgctDSEy4rZJ8z4gBsx9HpCcelIDZERLb75yxV+T61vKQ+xd/kMBWKYl14sNNFoYMvP+5V1EaJwHbUyQ2HDyc5mfAQOGp7TPKDkhgdiKJGZ7hK5InMOD64f53DfsloCaImc/mapbqM6B3QJftjpXA6XgS1z5RePFBj4HgSyljVbn+7iKJo86WZU3huvONuB3630vAJZbEwpb+cT7jGQgY41tts08CjaYkZrm8Czymy0BFb/HC6Vwf1USiw/24e3zf9qtXpwbXr5aSONRTum8X1yPdK2qq93LrbEvi/VGzEh243quxuWsn11GdxDtuQV2tOgwEBo1y7o2RQIA/icvfuDPRXC/yW1qxmuvRgSR2FGXdeK/NQOlazyMnoiVQ6kaipmr7CHeuKzK9UQV7JKAoJrG1zgyPjOPWJ+9iWtFuCejlkuj03PRqjhYDLb1hL89GSaClh8QOD5821GQg/V9GqwIiJTBBhUTF9z1hF8YyMPv8yPbBEdy+XCLR8wbrGDqGgcFm/XMOhkvgrh6J5wf2LJ2kwUDM5ij9ylAWlLeQqBqvZaRpVgK1P+jfWxXGwioxib2a/WIOcb3r7EC3Vq53nSPxY3W9RG1yCXguMrxxbCcLnhEkthi6S05xPUbZ48PCXexfYqnNyOiZ5iXQkRqjrxbOwrv9JE7r12LUzPWMtHzTBq5fSSHR2f3eyfQpJXDlxdTRpd9xfZAFL6758mbLxqkl8G67aeOtCO7/7+lkXgy/XjniK4sS2Lek+XhxJAvfR49P48QswzXDJliWwOt7ebEVUSxUb1vj9ziKRd1ZzX+oTyuBzRZDjTO4eVotcX3RE83i4QiRkrpVifx+/kdU2/2RGy3S4a5aWy1qmj7/D3we/9fhX2s85sys46IBj0jp6ah97cNqEkXeGZOoK18kpUvexlK3jzKn/mwXKT0TGEe90t2CerArKQ1+epB6p4kV9Z8NSem55QnUE5SmU7f4aENdvewIda8aO+pKVaQ0xTmRukeOPfWuTFI6mk2iPi1hFvXqOFIa4JBCvWHjHOr7/UnphoJU6tbz51KvnUNKe0QnqPczcKJ+QZeUvsVT1A2UnKnf/bCQuvWMdOrLhwldcTAprXYUeqaG0D3UhV6zSOiTxgv9dy2hizyEfttI6Bv1hf5xldCjJgldf6LQx64Vuru50LtMhJ7gLXTHKUJ/ZSr0dT5CX/SJ53f2eb+G/P3F8vls6jMfY/n8y+Tzt5fPP1v+vcvl31sr/97F8vX5qCL0R/L10ZOvZ2mf9VT+xPrbyverRr5f3fL9auqzv4Hy/bX5xHlYKj8/HX3Oz1r5eevf57wdlp/PKX3O53v5ef6pz3l+LD//O/qc/xny+1Lf57586n75fOI+/t2/E5/HP3vYftse+pUNg83bSViPiwYY24vxoZbqpu3WDGqPI2FMVqFd4QwxmtgZ7zlrxeAcWxLUJhhdWWUnxlk+qv+umsbgDl8SpisuPd8xXYwNX8F8Fa4fF4QUh7HPD9qI8W2e9mtrSwaVrpIQ8GR3so61GE2rN6V5WjAYKgjKtoPCzkwToysqS76dyvwl6G6NPKlqKcYR189WhUxhsFsQNmx9uGLZVDGu3FHNepoz6LGNBHcDm7AN5mJcq+HmMnoygxmCUO/lmmtpJsanmsFvEycx2DuOBG/zzryjJmJMS35cgyYM9hcEjcSQdk8jMda49JtracxgigcJ+9vvpDETxJj9jYquZASDMVtImJdVZBPx4RImqakneTy4gtEao3ih7Xe33dmSS3jO/Wq2kV0mzgwgYc9F2akuhQzM14sMtRmUhQXDYnihJ3CU87ktmbjZuCB7yOLrGGFFgs3KwI6jptm4qF0lTF07H9MjBvGC7x2XhZHTc/G7501/nGUL0OMRCQYhCus3rbyF61JEKz/uu42eu4AXFPfqO4t3FWGZ93WVkmIZarmQ4NK/h8lvYtH0uOuDFo8ytLi8iBdWXrrW36XyAa47D2OfhVSjixMJ0bk5bYZDKtHpmwXv2syfoWarHS+seuNdWi6uQx3t5m2/OVyTyhWVD1fV/3J2llTVWuhNlkKfbCB07/ER2/l+2YAUJQ47RN3wz3DqC9pI0fMB8dR3+e2kft6fFPndj6O+KiaYesw+UvRLUCz1+HlbqTNOpCigLpp6zeEN1PsdJUV/Doyg/vsgb+qdg0lRUnIw9aA8D+rH8klRXMEm6hvmz6Uet4AULd/sJbx/mCl1ZTVTYZ55c6k/aVKiPuQNKZKy+tT/7t+Jz+OfPf4L1G5W1Q==
      mean_weights: eJwtj3tMUwcUh8NrapBJVLDonPF6pZaoYHkjB648pCqgRSwqRquLIGKBORRUZFSxlU1SRVExll4fgIoIokTGOJTSUWA8ui2rk9JBKcgGOtBNQECmTS5/fTk55/zOd0at6dLiZgp/C1lkMDZRWNPtacU2k5VpnXdMQyGPGzzZ3EjhsOrX0qVmpmacZaX8ROH8KFVFrZrC6CFN/8cGCu8fOE56mSlNfdwTq6KQmt1wRlRP4TaW6VC8kkKn73PJ76o2oDhZbZMvCMUVPxvDfhjn4XW55P/p6+HobplOeC7dhs5625uWw3ycnEqZGKrbjqMux9rfynbg3t3pc5bsj8FYUWnGN9xdaJMn91Vbx2LTwyR7Zf8e5E+8+L3jwkcwjeRey2x3CHjm59aqeLIs4GBirfp8H4lXjyyuumwisZAVIazoJbHeI9faYCRx2uduzwIzd+drXXf0kJgmuOIu7yYxbK2RM/gniYb4mK1eZp6LrTWJDSQ+E6csb+kikdvXyZtjpk+RRX6gnsTouunghE4S9RKdTeI9NhYM8YslaS6YNE0VqTauwZxFexrsbd0wvWOkV3d0Hb6oLv63Us/F4lv9Tx8EeaBB0jmofOCJrKtZUaPzvdE5ObIi4pQPLh5vvdfa54vroX1zUPh6zLkYEew1NQbEyba+0BqrAG/hMiqBVkD5VxRoqxTg9ag1Pa1FAV+WnXEUdilg38TnHOkrBRzK1jwZmlBANekvCLGiQffZrczy2TQEFXqrPe1oSP7Rzf65PQ0LZapI2QIa7rCJOKEDDQObLvnzHGnIttxbHWpmyEyd4cL0L+Yx8zHI7NNyJi97Jt9h5p7tOeZ+0STjY1PO+H1Rwfia9jH+uXHMPwtdX37tbngV+J5Yoq0BAv6S3iHO+hNQ5hHHPexLgCjr7X9yLgGNgZGHqU0EnBZ1CtiFBESPbSlaHrUC6gdKQrUSErzfKJueC51BWtnG59lxYGVYt29Wx2pwYCfrkuzWwSq+lXvWiAcc4bikFuT4Qa/25EClOAX++CeuZ/zAt8BpI6Xhw2W48+9ZJWmoRItEYoxFNaPsqFiTkPgLOsV/aGl20uHr0RONBV16nJRPGWWlvfh63o0NIhhEwe0bJ5Jc36FujePc0/M+4P6SwYxTx98oZUJ4qfGzqPsE/WW4cg==
  gyro_or_skid:
    observer:
      L:
      - [0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0]
      P:
      - [14299.785128481803, 0.0]
      - [0.0, 14299.785128481803]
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
      weights: eJxjYMAOVrDPWrA44ZM9lN4PEf1gj0M52eA/GLzfj12WWPtIddcHiu0DAA2EF/0=
      mean_weights: eJwDAAAAAAE=
  left_encoder:
    observer:
      L:
      - [0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0]
      P:
      - [12.722724481371484, -12.722724481371438]
      - [-12.722724481371438, 866.8961420158829]
      decay: 0.0010000000000000009
      weights: [1.4270001571271444e-05, 1.4270001571271444e-05, 1.4270001571271444e-05, 1.4270001571271444e-05,
        1.4270001571271444e-05, 0.029834654548018678, 0.9690939954441248]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [0, 1]
      labels: ['', '']
      weights: eJxjYEAGH+zPBMsWGd95vZ8BTRzGAgCu8AbG
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [2, 3, 4]
      labels: ['', '', '']
      weights: eJxjYMAHPthD6f1ngmWLjO+8tsernGKAy54P9lDx/fjdSbw9lJnzwR4AD68XLg==
      mean_weights: eJwDAAAAAAE=
  right_encoder:
    observer:
      L:
      - [0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0]
      P:
      - [866.8961420159048, -12.722724481371781]
      - [-12.722724481371781, 12.722724481371783]
      decay: 0.0010000000000000009
      weights: [1.4270001571271444e-05, 1.4270001571271444e-05, 1.4270001571271444e-05, 1.4270001571271444e-05,
        0.029834654548018744, 1.4270001571271444e-05, 0.9690939954441249]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [0, 1]
      labels: ['', '']
      weights: eJxjYACBD/YMWAFC/EywbJHxndf2AFe4BkY=
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [2, 3, 4]
      labels: ['', '', '']
      weights: eJxjYMAHPuyH0vZngmWLjO+83o9XOdngAw5zP9gTqZ9YdXB7UP2D0A8VJ2DeB3sAcjIXrg==
      mean_weights: eJwDAAAAAAE=
checksum: sha256-0736548456c7db9d85ba2a253cf95ca1d7d61991207b59e10cb8aeaa9ce3602f
