# Written by smis design. Do not edit: change the model and design again.
format: 2
kind: smis_ros gains
objective: radius
model: "# A Franka Emika Panda that holds a pose. It reports its own estimate of the external torque
  on\n# each joint. At rest that estimate is not zero: it has an offset, which depends on the pose and\n#
  on earlier touches. So each estimate is read twice: torqueN must be steady, and levelN small.\nformat:
  1\nname: panda\nperiod: 0.005\nswitching: true\nwindow: 10  # longer ones see no lighter touch, and
  clear later\nstates: [offset1, offset2, offset3, offset4, offset5, offset6, offset7]\noutputs: [torque1,
  torque2, torque3, torque4, torque5, torque6, torque7,\n          level1, level2, level3, level4, level5,
  level6, level7]\nunits:\n  offset1: N m\n  offset2: N m\n  offset3: N m\n  offset4: N m\n  offset5:
  N m\n  offset6: N m\n  offset7: N m\n  torque1: N m\n  torque2: N m\n  torque3: N m\n  torque4: N m\n
  \ torque5: N m\n  torque6: N m\n  torque7: N m\n  level1: N m\n  level2: N m\n  level3: N m\n  level4:
  N m\n  level5: N m\n  level6: N m\n  level7: N m\nnext:\n  offset1: offset1\n  offset2: offset2\n  offset3:
  offset3\n  offset4: offset4\n  offset5: offset5\n  offset6: offset6\n  offset7: offset7\nmeasure:\n
  \ torque1: offset1\n  torque2: offset2\n  torque3: offset3\n  torque4: offset4\n  torque5: offset5\n
  \ torque6: offset6\n  torque7: offset7\n  level1: 0\n  level2: 0\n  level3: 0\n  level4: 0\n  level5:
  0\n  level6: 0\n  level7: 0\n# From calibration with --only-widen. All but torque1 are floors: one
  pose cannot speak for others.\n# Joints 1 to 4 are rated at 87 N m, and the others at 12.\nnoise:\n
  \ process: 0\n  measurement:\n    torque1: 0.2\n    torque2: 0.15\n    torque3: 0.15\n    torque4:
  0.15\n    torque5: 0.05\n    torque6: 0.05\n    torque7: 0.05\n    level1: 3\n    level2: 3\n    level3:
  3\n    level4: 3\n    level5: 1\n    level6: 1\n    level7: 1\nmodes:  # a touch on a link loads the
  joints between it and the base\n  healthy: {nominal: true}\n  touch_link1:\n    sensors: [torque1,\n
  \             level1]\n  touch_link2:\n    sensors: [torque1, torque2,\n              level1, level2]\n
  \ touch_link3:\n    sensors: [torque1, torque2, torque3,\n              level1, level2, level3]\n  touch_link4:\n
  \   sensors: [torque1, torque2, torque3, torque4,\n              level1, level2, level3, level4]\n
  \ touch_link5:\n    sensors: [torque1, torque2, torque3, torque4, torque5,\n              level1, level2,
  level3, level4, level5]\n  touch_link6:\n    sensors: [torque1, torque2, torque3, torque4, torque5,
  torque6,\n              level1, level2, level3, level4, level5, level6]\n  touch_link7:\n    sensors:
  [torque1, torque2, torque3, torque4, torque5, torque6, torque7,\n              level1, level2, level3,
  level4, level5, level6, level7]\n"
modes:
  healthy:
    observer:
      L:
      - [0.9990000000009082, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.9989999999995713, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.9989999999995713, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.9989999999995713, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.9990000000008504, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.9990000000008504, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.9990000000008504, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      P:
      - [6.247103871189627, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 8.330899042358737, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 8.330899042358737, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 8.330899042358737, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 25.0272406945627, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 25.0272406945627, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 25.0272406945627]
      decay: 0.0010000000000000009
      weights: [3.4444831378931085e-06, 3.4444831378931085e-06, 3.4444831378931085e-06, 3.4444831378931085e-06,
        3.4444831378931085e-06, 3.4444831378931085e-06, 3.4444831378931085e-06, 3.4444831378931085e-06,
        3.4444831378931085e-06, 3.4444831378931085e-06, 3.4444831378931085e-06, 3.4444831378931085e-06,
        3.4444831378931085e-06, 3.4444831378931085e-06, 3.4444831378931085e-06, 0.2496342707178494, 0.18725778324345146,
        0.18725778324345146, 0.18725778324345146, 0.0625055336409209, 0.0625055336409209, 0.0625055336409209,
        3.4444831378931085e-06, 3.4444831378931085e-06, 3.4444831378931085e-06, 3.4444831378931085e-06,
        3.4444831378931085e-06, 3.4444831378931085e-06, 3.4444831378931085e-06]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, 0, 1, 2, 3, 4, 5, 6]
      labels: [touch_link1 (level1), touch_link2 (level2), touch_link3 (level3), touch_link4 (level4),
        touch_link5 (level5), touch_link6 (level6), touch_link7 (level7), '', '', '', '', '', '', '']
      weights: eJxjYKAEfLCnSPuovaP2Dkp7B9r+UXtH7R0c9gIAo5gQkw==
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [touch_link1 (torque1), touch_link1 (torque1), touch_link2 (torque2), touch_link2 (torque2),
        touch_link3 (torque3), touch_link3 (torque3), touch_link4 (torque4), touch_link4 (torque4), touch_link5
          (torque5), touch_link5 (torque5), touch_link6 (torque6), touch_link6 (torque6), touch_link7
          (torque7), touch_link7 (torque7)]
      weights: eJzr+/73////9/cz0AmYsjACyQd0sw8CPtjTy6bJkPAk2b5//0HgPcn6fkL00S/+9goAyQd0C88ZrffICk9ywS8y42Eyhe588ugXXfNhZx8Tw3DOh88g4Um3fPiDzvlwUqkCAz3z4W2R/XTNh7/JjIcrFLpTd+N7uubDVHUOhuGcD/Ug4UmmfaS7k975UCZ5Dl3zRdE5QwZ65vufZObDfArdKe76n675MC8WRA7ffCgNCc9h2y6N/baArvnwUos+Az3zIbn14QUK3Skt94Gu+fDtB3aG4ZwP5SDhSbJ9f8mM/690zod/23fTNR8y2igx0DMf/iAzHv5aU+bO4vf/6JoPHTtA5PDNh2WQ8KRbffibzvnQpVmEgZ75ournNbrm+/9kxkM5he70XkDf8cvY/X/omu8hgH750BcSnsN2nGbDlRl0zRcrphozDIV26TKoOwG85ViX
      mean_weights: eJwDAAAAAAE=
    - length: 10
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1,
        -1, -1, -1, -1, -1, -1]
      labels: [touch_link1 (torque1), touch_link1 (torque1), touch_link1 (torque1), touch_link1 (level1),
        touch_link2 (torque2), touch_link2 (torque2), touch_link2 (torque2), touch_link2 (level2), touch_link3
          (torque3), touch_link3 (torque3), touch_link3 (torque3), touch_link3 (level3), touch_link4
          (torque4), touch_link4 (torque4), touch_link4 (torque4), touch_link4 (level4), touch_link5
          (torque5), touch_link5 (torque5), touch_link5 (torque5), touch_link5 (level5), touch_link6
          (torque6), touch_link6 (torque6), touch_link6 (torque6), touch_link6 (level6), touch_link7
          (torque7), touch_link7 (torque7), touch_link7 (torque7), touch_link7 (level7)]
      weights: eJztnX1Ujmccx8MaZiimHulQorxszFklTWheTkLI8/SYVVNIxaNa27xU3lrzEkUl0ZuX2s40ZpM0yaLtSamNWjZU0rB6ekFP87LU9jjtP3/d33N8z+T6/tF/1/l0d/+67nN+n/O7ruS1Zm4KRfkPeqQEHc+UM3ma8lEKJq/xUPruYTPPT2bxNo0fHsvklc0/FsPktdXNofJ+z7ek8lJlvai82b27U3kHOvYXybwee/x1/7e3Ja9r/edp7kpeN2Vv/PUsVb3kdV4zS7JU1+9IXteYaa57DzWS11V+bKr7Pa9LXtfcr6eOVyp5nTNYLw0d74G2785QhZgWBJ2h1fWrA2dReXvNZlB5W/wDqDztkQQqr1fLMirPPYzLG39hF/f/4bVoKu8uuM/PiAnU/Z4NktdZjf3TLuqPWsnrjFZ4Qt+xC2GXgkwLbkped+XSOt3zVUhed3WBlwL5Tveue/rei6V/p3ti9TI9YvRbG4ftd5C6Ds28BNNroceDabzpnn2X+VcV5bJ4jQn1uv+jG7TvtMMK7vMtDZRR35/jnZHU+vTO/aXN0ew8jdc+4nL/vhO+o/EqH7Q8rU/ad2VHkleR7v1Jrs9Z2sEpBwxSJa9LzkxzcHuilvz3NDJ+CP1dLKd21f2slrzup0HYuoPOXaB1QyMeQ8/HrhcREZGXLffE/iIiKU0DulM9RMXQd6m8sQW5VJ773y3UPnboa7OpvCGBF6geSd5mT+WdVmqof09VSCSVF316OpV3t2N/kczzMTWH+lPtYP9t+bn3IM9ScPYbyLPkHXKAPMtv6krIs7Tu94U8y06wXjRkz+JTuZTa513jtZPKk9V/QOWFFGyh8mwbwqm8QYvlVN42x41UXuJEVypv4LQNVF4juM87Lg2GPMuA7JuQZ8myd4O+Y2rHnyDPErHVD/IsmwPl0Hd6Zp4v5Fl6g/WS2dY8ZTOxj52hn+a/ntin11MlbVlJ9BANZM/ycC33+WLOpVLfX7HHfWp9WvlFrJpK9CxZf63/3IDoWSrIffM9piOrNgOeZdn7PYwOA57FJd7acCHgWYxBz2L1gngWc9CzsOtFRETkZYvwLCLSEmkyQcn0ENnXXajzM6d6rnFl8mxyHkUz+9hL/KJ2UedZjvpRvce+6q5UL+B6+lMqT370hzgmb9HtcipvR8f+Ipln0ZrvxvQs4y53qUA8y1XbqlOIZ1l6MTwW8Sxhlq9WIZ5FUVgUh3iWhWC91JM9S/2DfdQ+r8duXyrvamwMladXu4TK8/P2ovLMSyKpvO9TPKi8QJknlWcxgMtDPYvhuZWQZ6k7dgPyLIHucyDPEnwjD/Is830wz9IreAbkWbKNPCHP0h+sl+P5We0biH3sqC8Gn2LOQ2id5tl05nkWjYL7fO0eJtT3J7c+Sa3PB7X7KpnzLI2uAdo+RM9yg9w373utIRGZZ1mXrfFB5llCrYrfQOZZZC+IZzlEnmdh14uIiMjLFuFZRKTldtEQqvcYGJlBPTfs8VfW1HmW7vczqB4iJ92Cem7YlNVfUT3EJqWSypufNIbKU5/oT+UtcW6k1ud/+4t0X3JkGdSfegL233K67YHmWWabFEPzLGFnsHPD7EuMoXmWfhv0oHmWxWC9NJI9y51y7rzAmi5zqbwxZmuovIuDnKi8NrNpVF623Uoqryk6nsrzL4mj8pJtuLx74D5vczsA8iw99O9AnkW/ixL6jkW1lUCepbp5O+RZTt4KgDxLyKY4yLMkgvWS8mi3PvNcptfPOp1h9ulH27lPZHqIJrJnKZ7Kfb5xodOo7y/Sexe1Po2rF9UwPUuG2vYR07Owz4Fq73PhEOJZvIMMAhDPYru4zATxLOg8y/BOPs8izg0TERF5vhGeRURaDL7WUj3LgIHnqd6j3N55AZNn6+5JnWfpUd2TOs/ivTeJyktK8Kd6pDyPOirP8KYNdb5EKw+i8gw79hfJvNiaRdA8yz9g/+2+7whonuXeveHZiGeRXWyH5llqZjpB8yzdEhdA8yxovbDvZ9GL3U3t87q0cucvtq/izkNodnDPDTOJVlJ5NWULuPfPTOB6wBgZ9xyvo3mhL8Q8S3SJCrufJQo7N2xhtQLyLLlNP0KeJftxMORZ8l/5EPIssQ1hkGdJBeslOkFhzOxjl1geKWT26V1tUlw68zzL42nc5zuhTae+P7vecmp9ZjzJaGJ6Fq+shFc68/0sYcciMxHPstzvzc8Qz+JSFTRK3M/ybNB5lirhWURERJ5rhGcRkRbNAVvquWFzrbnnhuWOCqGeGyYfm0b1LFoLC6r3ODz+LJV36aGS6j1Ku5VSeQeDZVTvcUnfjsqr79hfJPOS/c9DnqUV7L9ZtRhBnmXU6D6QZ3kvuQryLMmTDCHPkjVxBORZSsB6Yc+zlI9RUfu847qS721Xce9R90nnnhv2ZTP3vpshpdupvHhH7rla30zi8kJXu1N5d8F93mjRR5BnKX0fOzfsna9dIc+yZbwa8izLm30hz/KHA3ZumP4HHpBnWQHWS+YnZ6j3jKds3Ua9Rz1fmUa9J57tWaz9uM9n7x5BfX+Trpym1uevk63bmZ5FbmP7BtOzsPvm6ZHNRYhnsTS/mIJ4lvYRwyYxzw1DPYuafG7YMNCzVAvPIiIi8lwjPIuItKjPmlE9S2udM9WzvK2Mo3qWb7W1Ucw+9js/q6jnQF2e14t6zpVZWA6VF1noRPUsbYWZVF5qxS0qr6Bjf5HM8/71JORZ/gb7b33zp0OeJXyuBrqfZW7IcsizGNgFVSKeZXZZcSziWZLAemF7lsK0KGqfN6OWe7/HrSvc+ZKITZ9xz4HKc+PeJ+IXTuWtOq6g8ox3yqm88O+4vCZwn1eOXgV5lqnHKiDP4n9iFuRZ7C1yIM8yMX4x5Fke5EyGPEtOqhzyLAFgvezduvEa8/4L9eDfE5l9+rgYmUFn9ixBB7jP11ZbRn1/mtb11Pr08V3/I9Oz1Gwed415bhjbs2xIyVqNeBar32reRTyLgeqvFoWYZ3kmYp5FRETk/xnhWV7W/AuGa3kp
      mean_weights: eJwDAAAAAAE=
  touch_link1:
    note: 'its state is undetectable in offset1: an error there does not decay, and no sensor that this
      mode trusts shows it directly. Add a sensor for it; a range at least bounds it.'
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 1, 2, 3, 4, 5, 6]
      labels: [touch_link2 (level2), touch_link3 (level3), touch_link4 (level4), touch_link5 (level5),
        touch_link6 (level6), touch_link7 (level7), '', '', '', '', '', '']
      weights: eJxjYKAG+GBPFWNG7R21F6+9g8Udo/aO2gsBAPewDjU=
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, 8]
      labels: [touch_link2 (torque2), touch_link2 (torque2), touch_link3 (torque3), touch_link3 (torque3),
        touch_link4 (torque4), touch_link4 (torque4), touch_link5 (torque5), touch_link5 (torque5), touch_link6
          (torque6), touch_link6 (torque6), touch_link7 (torque7), touch_link7 (torque7), '']
      weights: eJxjYICAJ49+/f////5+BjqBzj4mIPmAbvZBwAd7etn0DBKeJNv37z8IvCdZ3w+IPrqF56RSBSD5gG7heVtkP1nhSS74TWY8XKHQnbob39M1H6aqczAM53yoBwlPMu0j3Z30zocyyXPomi+Kzhky0DPf/yQzH+ZT6E5x1/90zYd5sSBy+OZDaUh40q0+/EnnfBj7bQFd8+GlFn0GeuZDcuvDCxS6U1ruA13z4dsP7AzDOR/KQcKTZPv+khn/X+mcD/+276ZrPmS0UWKgZz78QWY8/LWmzJ3F7//RNR86doDI4ZsPyyDhSbf68Ded86FLswgDPfNF1c9rdM33/8mMh3IK3em9gJGBnvkidv8fuuZ7CKBfPvSFhOewHafZcGUGXfPFiqnGDEOhXbqMzu6kFJCb3oY7AAB5XSrD
      mean_weights: eJwDAAAAAAE=
    - length: 10
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [touch_link2 (torque2), touch_link3 (torque3), touch_link4 (torque4), touch_link5 (torque5),
        touch_link6 (torque6), touch_link7 (torque7)]
      weights: eJztmN9Lk2EUxx8brDaFCrRQCawWqbCChHk3CXXW3fQmkkaESKSCskjMrtQQEa+jQBREQkXpYnihsK0mtlIxC2NdFO7Hu/bLcqtBTOZe36f5Dzznje9Vz8Vzd/hyznue7+c9h7H8afZrlfu1m4HOxZ9YPZfpOFTPqZNkWXbD9PYvnGDI/IZ7wtD86nYjUL3UOT1D1rO2a0HJb6cOpRe+WaXcfpheJu8vwnrBCI/bEo57NsS/3xfhOONKAaPUpWRDo9yScJy1n99R4biCvgOlXxLCcbMyP3vCcUsq+6UFzJdLYL68AfPFA+ZLDsyXMTBfmsB8+fWfL//0ZIl8kYh8eUHky1UiX84S+dJC5IuWyJcFIl+WVfbLw2vY9/s9pmPI99t9GusXb4dj0HpqM9j8Kqfi0PzKtD+gere3ixiynn/WShnS74s7NqA889b89RdhPftT7qMfhOPq17nfi/OlyZgj1eXkZ84lcb48qeJ+HxGOu7+WJfFlhsiXxQfq+qXnHZYv80ms3o1JrP8eMxRC9YLlWL9vN2P1dA5sPdsfY/mSm3ZD/X7AWMGQPPO8p/El8C1C4kvCnFHifMJx1z/S+GKZ534fEo4zpzMkvlQHaHx5ReTLLZX9sunE7quer2P1pGLsfkxOh6D+2zaJ3Y9Jd7D7MasP+z9y5jL2f2S3zAnly6j9PEPypc9F24/ZVmn7MYOVth/7+pK2H9vZpO3Hpon7seVHtP3YHJEvd1X2y73GKPT9TpRg9cb9WL84Fcfml7Jg/+81ndj5JTaIzS/Zi51fGppdUL7YfBUMyReHJUqaXz5diZLmF/0IbX4Je36TvkOrgza/BNk+aX7xgucX01G/HAIZgOm5
      mean_weights: eJwDAAAAAAE=
  touch_link2:
    note: 'its state is undetectable in offset1, offset2: an error there does not decay, and no sensor
      that this mode trusts shows it directly. Add a sensor for it; a range at least bounds it.'
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, -1, -1, -1, 2, 3, 4, 5, 6]
      labels: [touch_link3 (level3), touch_link4 (level4), touch_link5 (level5), touch_link6 (level6),
        touch_link7 (level7), '', '', '', '', '']
      weights: eJxjYKAm+GBPVeNG7R0i9g4294zaO1jsBQBxJQvX
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, 9, 10]
      labels: [touch_link3 (torque3), touch_link3 (torque3), touch_link4 (torque4), touch_link4 (torque4),
        touch_link5 (torque5), touch_link5 (torque5), touch_link6 (torque6), touch_link6 (torque6), touch_link7
          (torque7), touch_link7 (torque7), '', '']
      weights: eJxjYEAFuhvf//////5+BjqBVHUOIPmAbvZBwAd7etmkBwlPMu0j3Z0//oPAe7qFp0zyHAr8RzooOmcIJB/Qzb6fkPAk2b58Ct0p7vqfrvkwLxZEDt98KA0JT5Lt+0dm/P+kcz6M/baArvnwUos+Az3z4W8y4+EChe6UlvtA13z49gM7w3DOh3KQ8CTZvr9kxv9XOufDv+276ZoPGW2UGOiZD3+QGQ9/rSlzZ/H7f3TNh44dIHL45sMySHjSrT78Ted86NIswkDPfFH18xpd8/1/MuOhnEJ3ei9gZKBnvojd/4eu+R4C6JcPfSHhSbd8SO/+4YYrM+iaL1ZMNWYYCu3SZXR2J6WA3PQ2CgYX+DMajygAANdO+/0=
      mean_weights: eJwDAAAAAAE=
    - length: 10
      tracked: []
      targets: [-1, -1, -1, -1, -1]
      labels: [touch_link3 (torque3), touch_link4 (torque4), touch_link5 (torque5), touch_link6 (torque6),
        touch_link7 (torque7)]
      weights: eJxjYEAFQQ/YgOSB/Qx0Aqrv6GvfQTN2utp3iPPJ////99PNvn9KHAz09F9PwVO6+s/9zXO62vdJlouBnuFpnrMW6L/79vSy76mnJpB8QDf7/kDKF5Lte/IcpO8CyfpmNoPi7wbJ+vQPMzKQEy7iZ5iB5BOS9QVVgcgXJOtjq/gLTC+vSdYHSmX//78nWd8uCtNLsRF98++zl5wM9My/+YL0LS+Otb2ka3iy/aSv/zQWvaKr/6TY3tLVvsgrPAz0DM/vpyQZ6Fnei2SdoWt9dtwYXL6QbF9RC6gcPU+yPufToPKe9PrFXfcfWeHCfxVUL5Fev1Rrgsr75yTrSz/1h6z6ZQWZ9cvWTMrSS8EJ+tYvaz7Q1z6P+fQtf5lUuOlq3yNp+pb3qXb0tY9zM33DM7WSvvXLvyX76VreN+oqMNCzPjt0krz65eHd52TVL6/tfgL1XSdZn+NF8uoXtzWg8v4xyfrsvvwkq37Rekhe/bKezPolnML0cm4vfcerZpymr31PROg7Pvb/y2O6lr/J8+k7PvYkhr7jYwHX6dseEVOnb3vkjdReutYvXUWKDPSsXyr2kTc+FnuUvPExlQDyxsfuLCNvfOz+OfLGx5aQOT62q5S88bFVZNYv8RSml0TXF3TNv/NE6WvfnAf0LS8EXtHXfx/d6Nu+Z86mb//lZRN9/fehjL79F5fAfXStX2KvKzDQs37Z7PaCrP7LJb0XZPVfuDrI6788PfSZrHiI2kxe/+URwy+y+i/H6dx/MYOmFwCFB6UZ
      mean_weights: eJwDAAAAAAE=
  touch_link3:
    note: 'its state is undetectable in offset1, offset2, offset3: an error there does not decay, and
      no sensor that this mode trusts shows it directly. Add a sensor for it; a range at least bounds
      it.'
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, -1, -1, 3, 4, 5, 6]
      labels: [touch_link4 (level4), touch_link5 (level5), touch_link6 (level6), touch_link7 (level7),
        '', '', '', '']
      weights: eJxjYKAF+GBPE2NH7SXR3sHqrlF7YQAAD+gJeQ==
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, 10, 11, 12]
      labels: [touch_link4 (torque4), touch_link4 (torque4), touch_link5 (torque5), touch_link5 (torque5),
        touch_link6 (torque6), touch_link6 (torque6), touch_link7 (torque7), touch_link7 (torque7), '',
        '', '']
      weights: eJxjYMAOxF3/A8H9/TikqQ7yYkHkA7rZBwEf7OllkzQkPEm27x9I2//3JOv7CdFHt/CM/baALP+RCy616APJB3Sz7zeZ8XCBQndKy32gaz58+4GdYTjnQzlIeJJs318y4/8rnfPh3/bddM2HjDZKDPTMhz/IjIe/1pS5s/j9P7rmQ8cOEDl882EZJDzpVh/+pnM+dGkWYaBnvqj6eY2u+f4/mfFQTqE7vRcwMtAzX8Tu/0PXfA8B9MuHvpDwpFs+/EHnfLjhygy65osVU40ZhkK7dBmd3UkpIDe9jYLBBf6MxuOwAKP5EQIAs1rZLA==
      mean_weights: eJwDAAAAAAE=
    - length: 10
      tracked: []
      targets: [-1, -1, -1, -1]
      labels: [touch_link4 (torque4), touch_link5 (torque5), touch_link6 (torque6), touch_link7 (torque7)]
      weights: eJxjYMAOio2e////f/9+HNJUB89ecgLJA3SzL1+Qi672HWt7SdfwZPtJX/9pLHpFV/9Jsb2lq32RV3gY6Bme309JAskH9vSyTyTrDDA879PNvuPG4PKFZPuKWv4C9Z0nWZ/zaWYgeYNkfe66/8gKF/6rjEDyCcn6qjWB1v1/TrK+9FN/gPpek6xvBci6/+9J1rc1k7L0UnCCvvXLmg/0tc9jPn3LXyYVbrra90iavuV9qh197ePcTN/wTK2kb/3yb8l+upb3jboKDPSszw6dJK9+eXj3OVn1y2u7n0B910nW53iRvPrFbQ2ovH9Msj67Lz/Jql+0HpJXv6wns34JpzC9nNvLxkDP/DTjNH3teyLCTlf7/n95TNfyN3k+BwNdwzPmKV39F3Cdvu0RMXX6tkfeSO2la/3SVaTIQM/6pWIfOL+TbF/sUZC+CyTrUwkAxR/p/Zc7y0D9ENLD5f45UH+J9P7LkioQ+YJkfbtK/5JVv6wis36JpzC9JLq+oGv+nSdKX/vmPKBveSHwir7+++hG3/Y9czZ9+y8vm+jrvw9l9O2/uATuo2v9EntdgYGe9ctmtxdk9V8u6b0gq//C1UFe/+Xpoc9kxUPUZvL6L48YfpHVfzlO5/6LGTS9AACNHmBD
      mean_weights: eJwDAAAAAAE=
  touch_link4:
    note: 'its state is undetectable in offset1, offset2, offset3, offset4: an error there does not decay,
      and no sensor that this mode trusts shows it directly. Add a sensor for it; a range at least bounds
      it.'
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, -1, 4, 5, 6]
      labels: [touch_link5 (level5), touch_link6 (level6), touch_link7 (level7), '', '', '']
      weights: eJxjYKAl+GBPU+OHrL2D3X2Dx14A0+oHGw==
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 11, 12, 13, 14]
      labels: [touch_link5 (torque5), touch_link5 (torque5), touch_link6 (torque6), touch_link6 (torque6),
        touch_link7 (torque7), touch_link7 (torque7), '', '', '', '']
      weights: eJxjYMAPpOU+/P////5+AsqoBt5+YAeSD+hmHwR8sKeXTXKQ8CTZvr//QeA9yfq+QvTRLTz/tu8my3/kAkYbJSD5gG72/SAzHv5aU+bO4vf/6JoPHTtA5PDNh2WQ8CTZvn9kxv9vOudDl2YRBnrmi6qf1+ia7/+TGQ/lFLrTewEjAz3zRez+P3TN9xBAv3zoCwlPuuXDH3TOhxuuzKBrvlgx1ZiBnvn+N5nxsIzO7qQUkJveRsHgAn9G43FYgNH8OJwA/dobgw0AACqKqhE=
      mean_weights: eJwDAAAAAAE=
    - length: 10
      tracked: []
      targets: [-1, -1, -1]
      labels: [touch_link5 (torque5), touch_link6 (torque6), touch_link7 (torque7)]
      weights: eJxjYMAPSlV4gOSB/QSUUQ28fPTm////++lmn++ad3S1z+obLwM9w3Nyxnu6+q+dhY+Bnv6TF/xEV/+tXE1f+4QZ9gLtu29PL/u+1SsCyQd0s09eFVy+kGzfPG9GIHmBZH1s3/8Aw/M6yfqsf4LsIz1cKp4Brfv/mGR9h9OZgeQLkvUJrgK58w3J+jaCnPn/Pcn6LlKYXtRaORnoWV7YZD6na/4NqHxJV/temHMz0DM8P76kr/92adHXf85x9G3/KM6ib/tnggN965ed8fStX85DyheS7RO3/gsMl/Mk6zP/84Os+qVuxj+y4mFF5x+y6pfGEFB5/5xkfbY5TAzk1C8ryaxf+ihML9/5/9A1P8ly0Ne+aElRBnqWT6oZ9LXv3uX/dA1PVglQ+4l+/puZdJ2u/uMsvElX+5qX7Kdr/bJPV4GBnvWLpyA4v5NsXyzvH7Lqlw2TOYDkDZL18SwB1YOkh8umeSB9T0jWd+cJSB/p/ZeoiywM5NQvS8isX/qh6QUARHrx2A==
      mean_weights: eJwDAAAAAAE=
  touch_link5:
    note: 'its state is undetectable in offset1, offset2, offset3, offset4, offset5: an error there does
      not decay, and no sensor that this mode trusts shows it directly. Add a sensor for it; a range
      at least bounds it.'
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, 5, 6]
      labels: [touch_link6 (level6), touch_link7 (level7), '', '']
      weights: eJxjYKAH+GBPF2sotneouBMBAL1JBL0=
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, 12, 13, 14, 15, 16]
      labels: [touch_link6 (torque6), touch_link6 (torque6), touch_link7 (torque7), touch_link7 (torque7),
        '', '', '', '', '']
      weights: eJxjYCAOFL//9/////v7iVROMXDsAJEP6GYfBHywp5dNZZDwJNk+kK7//9+TrO83RB/dwtOlWQRIPqBbeFb9vEZWeJIL/pMZD+UUutN7ASMDPfNF7P4/dM33EEC/fOgLCU+65cMfdM6HG67MoGu+WDHVmIGe+f43mfGwjM7upBSQm95GweACf0bjcViA0fw4nAD92hujgDZgpOZHAKgUgUU=
      mean_weights: eJwDAAAAAAE=
    - length: 10
      tracked: []
      targets: [-1, -1]
      labels: [touch_link6 (torque6), touch_link7 (torque7)]
      weights: eJxjYCAOqLVyAskD+4lUTjGwyXz+/////XSzL6DyJV3te2HOzUDP8Pz4kr7+26VFX/85x/HQ1T7FWW/oGp4THPYC7btvTy/7dsYrAskHdLPvPKR8Idk+ceu/wHA5T7I+8z8/gPquk6yvbsY/suJhRecfoL7HJOtrDAFq+/+cZH22OUxA8g3J+laCrPv/nmR9fRSml+/8f+ian2Q56GtftKQoAz3LJ9UM+tp37/J/uoYnqwQjAz39NzPpOl39x1l4k672NS/ZT9f6ZZ+uAgM96xdPQXB+J9m+WN4/ZNUvGyZzAMkbJOvjWQKqB0kPl03zQPqekKzvzhOQvhck64u6yMJATv2yhMz6pR+aXgCOcKMg
      mean_weights: eJwDAAAAAAE=
  touch_link6:
    note: 'its state is undetectable in offset1, offset2, offset3, offset4, offset5, offset6: an error
      there does not decay, and no sensor that this mode trusts shows it directly. Add a sensor for it;
      a range at least bounds it.'
    windows:
    - length: 1
      tracked: []
      targets: [-1, 6]
      labels: [touch_link7 (level7), '']
      weights: eJxjYKAn+GBPX30MDADL9gJf
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, 13, 14, 15, 16, 17, 18]
      labels: [touch_link7 (torque7), touch_link7 (torque7), '', '', '', '', '', '']
      weights: eJxjYCANeC9gBJIP9pOojWwQu//P////79PNPgj4YE8vm3wh4Umyff/+g8B7kvX9gOijW3huuDIDFH90C88VU40ZyAlPcsFvMuNhGZ3dSSkgN72NgsEF/ozG47AAo/lxOAH6tTdGAW3AaH4cHuD/CItHAJgeUqs=
      mean_weights: eJwDAAAAAAE=
    - length: 10
      tracked: []
      targets: [-1]
      labels: [touch_link7 (torque7)]
      weights: eJxjYCANfOf/8/////37SdRGNpDloK990ZKiQPIA3exTzaCvffcu/6dreLJKMDLQ038zk67T1X+chTfpal/zkv1A++7b08u+fboKQPIB3ezzFATnd5Lti+UF6TtPsr4NkzmA5A2S9fEs4WQgJ1w2zQPpe0KyvjtPQPpekKwv6iILkHxDsr4loGLi/3uS9fVD0wsAV4lM2w==
      mean_weights: eJwDAAAAAAE=
  touch_link7:
    note: 'its state is undetectable in offset1, offset2, offset3, offset4, offset5, offset6, offset7:
      an error there does not decay, and no sensor that this mode trusts shows it directly. Add a sensor
      for it; a range at least bounds it.'
    windows:
    - length: 3
      tracked: []
      targets: [14, 15, 16, 17, 18, 19, 20]
      labels: ['', '', '', '', '', '', '']
      weights: eJxjYBhK4IP9QLtgFFADjMbj8ACj8Tg8wGg8Dg8wGo/DA4zG4/AAwz8eAaQOCEo=
      mean_weights: eJwDAAAAAAE=
checksum: sha256-9e1afcefdd90d6dfa140481730cd20cdf9ba5c9d0d3a3e2aa5c60c9e3d73f4a2
