# Written by smis design. Do not edit: change the model and design again.
format: 1
kind: smis_ros gains
objective: radius
model: "# A differential drive with wheel encoders, a gyro and a lidar speed estimate.\nformat: 1\nname:
  drive\nperiod: 0.02\nparameters: {track: 0.4, lag: 0.25}\nstates: [left, right]  # rim speeds, m/s\ninputs:
  [left_cmd, right_cmd]\noutputs: [left_encoder, right_encoder, gyro, lidar_speed]\nderivative:\n  left:
  (left_cmd - left) / lag\n  right: (right_cmd - right) / lag\nmeasure:\n  left_encoder: left\n  right_encoder:
  right\n  gyro: (right - left) / track\n  lidar_speed: (left + right) / 2\nnoise:  # a mapping bounds
  each channel on its own\n  process: {left: 0.002, right: 0.002}  # per step\n  measurement: {left_encoder:
  0.02, right_encoder: 0.02, gyro: 0.02, lidar_speed: 0.05}\ninitial: {state: [0, 0], radius: 0.1}\nmodes:\n
  \ healthy: {nominal: true}\n  left_encoder: {sensors: [left_encoder]}\n  right_encoder: {sensors: [right_encoder]}\n
  \ gyro: {sensors: [gyro]}\n  lidar: {sensors: [lidar_speed]}\n  left_motor: {actuators: [left_cmd]}\n
  \ right_motor: {actuators: [right_cmd]}\n"
modes:
  healthy:
    observer:
      L:
      - [0.9970060284029911, 0.0019378424869696666, -0.0007752155071081984, 7.278359494067888e-10]
      - [0.0019379788897945951, 0.997005953112993, 0.0007752578034255952, 7.345980018703601e-10]
      P:
      - [1252.1852865203841, -2.442552357534277]
      - [-2.442552357534277, 1252.1852865085436]
      decay: 0.0010000000000000009
      weights: [5.2845917454985253e-05, 5.284564560023421e-05, 9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10,
        0.4993690669836429, 0.49936906700621386, 0.00015618269478384037, 9.99e-10]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, 0, 1]
      labels: [left_encoder, lidar, '', '']
      weights: eJxjYACBD/YMEHr/rJkgcBPKZ2D49x8E7u+H0QwoAK7PnoEogKkOADY8Gkk=
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1]
      labels: [left_encoder, left_encoder, right_encoder, right_encoder, gyro, gyro, right_motor]
      weights: eJxjYMAP2tyOeGl3vd2PX9UHewLG4FTfShPzEYCRQv0wQOtwaB4i4dBCFXeyHIDSDugy3TQJB9z2oYPXdTyZgYVMB0gzHwEUNtnPaVnCCrdHdk3aWt2fEgcUILTDynn+h5fySh9YAaEdACFoPEg=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [left_encoder, left_encoder, left_encoder, left_encoder, right_encoder, right_encoder,
        right_encoder, right_encoder, gyro, gyro, gyro, gyro, left_motor, left_motor, left_motor, right_motor]
      weights: eJxjYBjcoN3tiJd219v9+FV9sKePaygHjGBy8Li3bZiFLyFA7/BvHGHhSxygn397RsMfLxhs5dFgBa3DLB0NtngfbvU8IUDv8B9p9TxxgH7+HW7lB7XBYCuPBisY6ukIEs8sB6C0wwA6BSsYGeUkywEo7UBvm4d6+qUU/AcD5gNQ2oHe9o/08McOBi4/DDbwjLV+YtaPgYt/35yn3y/EfSeQPokHIg/+/T3/i81BGEIfeFd6IODYEw4HKH1Ap+JcTPd3LgcofSDx+D3TVjNeByh9gFT79Fxj+NV5Hw7b/MMspHnn803c5cf2200uT8S+2++A0PtvFjF6GDL/tH8Iofcv/XjkYZ3Eb/s1EHq/cMZqH/Oov/ZQev/LiNLJvGf+27+A0Pt3vJx7gdGS0QFKH3BcPTPTYgWTA5Q+gG5/0kH2fTF9d4Zt+BMCtWsvaP8Wfg2Pn1+9/RHNoZ/tofT+P/dYw/Z9/GIPpfdvlYzd6Lfhm/12CL3/2dYfJQJTfti/gND7dYzyFsss+GUPpfff56n2Pnf9jz2U3r/4mj3HCbv/9lB6f15O0u+aNwwOUPoAtf0n/Du799qxJ1QrH+gNPiTLrL14kvjylVlyjYKn0p/9rBDaPmrCtKkqVf/2Q2l7w9W8n341MhwwgNAOphUFyp8fMh4wgdAOPQsyb1jHMx+A0g5va5Il3P6wHIDSDgAanE3n
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1,
        -1, -1]
      labels: [left_encoder, left_encoder, left_encoder, left_encoder, left_encoder, left_encoder, right_encoder,
        right_encoder, right_encoder, right_encoder, right_encoder, gyro, gyro, gyro, gyro, gyro, lidar,
        lidar, left_motor, left_motor, left_motor, right_motor, right_motor, right_motor]
      weights: eJztm3tMFFcUxkEUpQgVrDxUItQHiECwrW20ldkGAWNsq/VJpRooRAylsQj4oggo0ACiUCtWEfFRUrUBjaUCUe4IqyKwskAFuiBvgojLCsoqGKHpznin3sQuoPvk/P7gy8kuyZ29985+8+09OjqAItntzl82L06M/v9dDynljAYYHcB6UhbRsL8BLUJX9hfW61BJgP0PAHKA9a9qQtJq14zlF6Arzg5rA/UzYT6AUcSr7z8rxvxsY7Oaj1+vWFbUeXDcDVx7mvcunFp7E9cWnz/Lz6++hesgP9FSeqAE18KeGPOMVbdxbXW85EubQCGup0ispV4l5bi+Y7rLjO9eiWtvS+Gv/Ka/cN3pc89H50QVrk0OF81dGVmD67x5tumCeBGus2sj3W5fq8O1fsIcSc+cBlzfdD7sdaihEddGU40+Xu/RjOvcCy2VpoIW7nq2Bum7bmvDdda0ovbUT9pxfbzdYb6xQweu3ZxmGhUu6cR1BOOPiM8fvg8Ahs3BRtUTgu6OeD0I3HYeeubeJMd/A5oKTYdJRW0NeH6VPd/TVjmklYfWaOz9KqiqwzmF3wL7A1AIXZdMXb6LEOH1le682T8suw7Xt/7s8z1qye3fXrszQs+aRm4/N11M3Es14xrWK6CO7IecD1A6sJ6URTjsb0DrgPUqj0g2F39RC5l8HPwnMAp59f2iTPflnLyLyMkHzF7OySOJnDyYyMmbiJx8HZGTf0Tk5E+JnDyGyMkHiZx8NpGTNxI5+WEiJ59F5OSlRE5uTuTkpURO/oDIyYuInPwUkZMvInLyECInJ89h+L9mTloKOSmgxRQQOTGsd+VipuE5eTDkjoAC6SBy8qNETl5I5OR9RE4uJHLyEFivgBqyD3I0QOGMpVnlqXIUoxHY30MjNXBvfkbsvMUj/f/3j4UFULbOV9/kmIAXqM/943ufYz/kWdnged625/L283Hvqu28R8L+BwDM88F/0aNZ5al6PIBmw+b8I36uZ3NPuP8CSmHHUyPRb5JHiFXKJSVlZ96RXsQqrMNRRprucoujZg0qyyW3+PWH6/q3wbqTQ3hJRl3DnDEKe86wavJITirWG/Hzr6KY9WGymf/EXsQq9UTHqttZIEU9jFLxATP2f3XpKYpmlCocyKnXLehHGYzCugIAJfC6512gL1A9uCY7l1GGXigzL+VYVT0+YGRM1/DzHtBnph5IZeciitF9Vk/LzkWUojOsCmTnIsqwSmXnIoRYK2TnIipQMavMuYhKtJVVVV8foFyyTzqEJPDLNPa+pOm49Jrfl1xt1Zp9N+Fb2yTHqDZqPKPIiR+2+/rydsqRUZR1r27ZgcUdFKtIUpu4MXddJ8Uqmr9iV0d2mphiFa0YP3e5teFDilU06GOx/j3vbopVRDnVVF+r7KF4jKK3mn93cfJ7TBkxirZF/ZJiYCGlQhlFOpZmV6ZLnlB6jKK4nuOtAeI+6gCjcufB1n7JxUz7Iq2ZLwD4Lx9E21WtGfdoyN8HP54+1vfIsRi/n+/7xZGZXqW4rt8dlCzM4fpWcu6tNRGf5vpWUm+ZGuTqV+A6s8Oz1CSW61uhxfWbA23v4Np0rNg79D7Xt5Jkx7OcVMn56rOiiZEbWrm+lb+n9X96xYZ7Lm40DF1an8j1rfzhRbfeNed+/wne3taych/Xt3Lg4IMk67dbub4T10025XlcXjor/fl56ziub2WjxOCCfgTXtxJv/5k49wTXt9IzWXA2+wHXt1IQEHBp0wLu9//V6XWx0sRuXA93PgBgOMRcnuLYtWAy/arXp6/MuhFb9g5PeSMCFMk3szfkbNGzp1nlqWoczXPBRwHai9swv7cpwkedJHzUZcJHnSJ81A7CR8UQPgoRPsqE8FEHCR91jvBRojfso0Ll+KivCR/1E+GjBggfJSR8lC/ho4Y7HwCgDOLl+C8r8F8ahS/rr3xV7K8AhkVxuyzPhXSrrc+8UxBz4bEhnJPRFjw3Xo/YcmY8PZtRnpVfdPeeVAO6y1emPMHV5KXJ+YY0qzzXKNusGcbGNKu8GwtXd+3wmESzylP19ZD8Axrcxsc=
      mean_weights: eJwDAAAAAAE=
  left_encoder:
    observer:
      L:
      - [0.0, 0.9988863591787902, -0.3996054820341647, 1.0622351548027878e-09]
      - [0.0, 0.9990242962472258, 0.000104784985394358, -2.6778152837008374e-10]
      P:
      - [2951.4839954448094, -2949.3621905058953]
      - [-2949.3621905058953, 4973.287343176934]
      decay: 0.0010000000000000009
      weights: [5.549823511619741e-05, 3.011563734039096e-05, 9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10,
        9.99e-10, 0.809901812398775, 0.18901257670554306, 9.99e-10]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, 0, 1]
      labels: [right_encoder, '', '']
      weights: eJxjYEAGH+xnzQSBk/uh/P0MWOVvookj5NFFAIwND4s=
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, 2]
      labels: [right_encoder, right_encoder, right_encoder, gyro, gyro, gyro, left_motor, '']
      weights: eJxjYCAOtLgd8dLuersfv6oP9kQah6G+lSbmIwAjkfqLu5u45lw4ut9XT5n3sMtrAu5BB7jNh4YfXJ6fSPegA+qEE8sBKO2ALtNJk3jAbR8MvPtj+uInF+MBGP8TmC+IUz2GDSj2INwnvGYXX3QZ0wHs6jDB6zqezMBCJqLtRQcKm+zntCxhhZuvsCZtre5PCQdZCH1gxTz/w0t5pR1WQmi4ugZouGdZXLDes/A6WviSn+4J6QcA/WhWxw==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1, -1, 0]
      labels: [right_encoder, right_encoder, gyro, left_motor, right_motor, '']
      weights: eJxjYKAPaHc74qXd9XY/flUf7OnjGtoDRjBJff8Ebwk7Hvx/1/5tBtNiptx/QCA8hxvAHZ5MUrzWEe6P4PKnNjy+LHT2MZz/qaCIzbn4KZx/UPrE8zk2z+H8uc91DPl0XsL5tnrKvIddXsP5mZD0i2Y//dPrcM9HkHzDcgDCY3EYMIfQCDxnrZ+Y9WPg4sc35+n3C3HfqVZuiD349/f8LzYHKH3gXemBgGNPOBzeQugDOhXnYrq/czlA6QOJx++ZtprxOiRB6APo5sUcZN8X03dnhJVrCNC09oL2b2FEufO9tz+iOfTzfiht/+Mea9i+j1/2Q2n7jZKxG/02fNsPpe0fbf1RIjDlx34oba9rlLdYZsGv/ToQ2v4ZT7X3uet/9kNp+1XX7DlO2P3fD6Xti3KSfte8YTgApR1g7jgNqW/sq8D1z6kRGz/oQBxS78DD4xik3oHz30LqHTj/LKTegfNXQuodOD8IUu/A+a1Yy/sPcD4ALvfY+A==
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 2]
      labels: [right_encoder, right_encoder, gyro, left_motor, right_motor, right_motor, '']
      weights: eJztmGtMU2cYx4tD0S1YYQlQvARclBBZJ2Ji0M0HcCLpkIDi5jKzTBQ/yDAq03mbrsTBAIcucRDDqPLB67zUZJtxFx/dDoIitaxEkYIwkJTa1EIHTmemS3if9yW+CduHxUvK+X/oL7+cfjjJ4fD++9do1DyN5CcrhmnFbvz3b/XA07kbNcMjvvf3dGp6zNu5o0y4xmRf4q/88h/vkxo1vpSh3+fEEV9FRmYq4vplQ61rz8iLwltD+uPD7TXCM9MenDt3/ZLwyuzmlPMP64SX/VEQemixRfi2yrpFkblW4VM8EXeX1TUI7wveEqIk24QX6awHld8bhU9Y0Z2l2X9NeFRZbXSGsUl4/bSoA/UlzcIL7cb5lgstwgN3TfV4p7YNfn962bK9be3C/9IFzlm6oGPwurnTFlzfKfzB2vWj5uV1CbePr3V8/bpD+AFHTOzYGKfwFP0rgb++6RJuZOe3cL+BT9/7//q8Z6fao9Q88fifJyY8y7t4Einqr1mVV35afT/UDMsElb+Vt/FRqzg/Vt7L3hf9Ww0QsaRwq1FruQRE/KQgqTSprw52MOKiH2NPpKRYgIifxodtuL/KCkQM0JqaTisNQET4/uzlYrABEZXdGZm9NxqBiA2NJ2cVlF0DIjqPLobJm5qAiJaF33Q3G5uBiCets9cHnGkBItrtFUuSx7dBCyMaOiZWJN5oh1RG1C5IPbw9oQPGMWJoblLc4epO0DFibtwdfXxOF6xlxPCAF4474hwwkRFbb9sM+yc7oY0RK/YWjiyZ7QITI554N3+5bocbzIzofa1IO6LPA/2M+MV8l9+htF4oZcScudrRx9ALRPX323OWM1UxG3YpV9Xn8owC/aG3PT/f8pnzefSHUV++mt+FRNAr27ZWpzqQCObuFsPuN5x4ihF67KXvn33HhR5GmJG+xfmdyY2xjJAREJ0a8VIPpjOCZkXY0hnLe/FR1gAhUd90/YLNi8AIYzuOz9Vn9+GLjLAxf1/5mLC7mMcI/rqQnyZ4/kQNI+zxVt7Kcd/HYkbxHDq9mxPS/65W3ws1wzJZdG4Pdf096lHcjdSjuH9EPYp7MvUo7jupR3EfQz2KexL1KO4XqUdxt1GP4u6iHsXdSj2Ku5l6FPeb1KO4U38SHkQ9ins49Sju66hHcZ9EPYp7O/Uo7tSfBu+HehR36k/CqT8J/0B6Ht1+A/sf/jDz428XzjP7zPmhRs3/2fNKpR28StrBX5Z28EhpBw+SdvAEaQefJO3gN6UdfLW0gz/MenwHj5B28CvSDv65tIMHSzu4RdrBdeGP7+A10g7ulnbwemkHPyLt4OnSDv6ZtIOzDP18/gFiVn9R
      mean_weights: eJwDAAAAAAE=
  right_encoder:
    observer:
      L:
      - [0.9990308722233908, 0.0, -0.0001029751063842386, -5.301566474274168e-10]
      - [0.9988816162231389, 0.0, 0.39960422178809857, 1.5992667454956213e-09]
      P:
      - [4969.987573139489, -2947.0060005448368]
      - [-2947.0060005448368, 2949.801569711307]
      decay: 0.0010000000000000009
      weights: [3.0122339123838797e-05, 5.5492637808463986e-05, 9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10,
        0.8099016241113675, 9.99e-10, 0.18901276612186863, 9.99e-10]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, 0, 1]
      labels: [left_encoder, '', '']
      weights: eJxjYACBD/YMUDBrJgichPI/7GdAk8cO0PXfhPMB2YYOiw==
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, 2]
      labels: [left_encoder, left_encoder, left_encoder, gyro, gyro, gyro, left_motor, '']
      weights: eJxjYMAPWtyOeGl3vd2PX9UHewLG4FTfShPzEYCRRP0zupu45lw4ah+gp8x72OU1AXfBAG7zF0D8B5dnJdE96IA64cVyAEo7oMt00iQ+cNt35o/pi59cjBjiV8HiggcImfz6Pwgwo+nHdJ/wml180WVMcHX/seoDmlfHkxlYyIQhTixQ2GQ/p2UJ6wE4f03aWt2fEg6yEPrAinn+h5fySjushNAH0PNXlsUF6z0Lr+MIf/LTDS79AG8eYRw=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1, -1, 1]
      labels: [left_encoder, left_encoder, gyro, left_motor, right_motor, '']
      weights: eJxjYKAtaHE74qXd9XY/flUf7GnsDLoBRjBJO/9M3BJ2PPj/LvurBtNiptx/QCBchwvAHZ4aUrzWEe6P4PLXNjy+LHT2MZz/taCIzbn4KZx/VfrE8zk2z+H8Sc91DPl0XsL55nrKvIddXsP5cyDpF86ndfwSAu3DPD9BwpflAITH4jBgDqEReM5aPzHrx8DFj2/O0+8X4r5TrdwQe/Dv7/lfbA5Q+sC70gMBx55wOLyF0Ad0Ks7FdH/ncoDSBxKP3zNtNeN1SILQB9DNSzzIvi+m784IKdcwQd3aC9q/hRHlz6/e/ojm0M/7f0Jo+z/3WMP2ffyy/zeEtt8qGbvRb8O3/ZshtP3zrT9KBKb82P8UQtsbGuUtllnwa78ehLZ/wFPtfe76n/1Q2n7pNXuOE3b/90Np+/ycpN81bxgOQGmH05B6Bu6eKnD9c2rIli+0AuKQegiebo9C6iE4/w2kHoLzz0DqITh/OaQegvP9IfUQnN+Ktdz/sB8Aak7Yuw==
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 2]
      labels: [left_encoder, left_encoder, gyro, left_motor, left_motor, right_motor, '']
      weights: eJztmHtMjWEcxyuli+lMJiWsMixynGSzXHpyIi3VDrlkzMiyubThSMRQI8SKjVpDueV+y3UN/cKbIiWOKZ2IsFOOHB3lMnPZ+j17nnk2wuay4/3+89137/vHu/O+7+c936+VlazfqVUhUlj/1Eb4/lmvyJ+5Gln/hyz3eRqm8p0U1z6b9M7WT7SVrrTxXsmSZQn69vtcb73Ny2uCxI6nhZUYN9tdYznLtSWgm76YZfvIDwUFldf58djq0MJPpSw7vU7puj+qnOVBO0vHe8VVsOxs8nwzrfQ2yxUuia5SiI5ljXtFrvT4LsudZ9XHWOXcY3lKRonPuKQqlh/077urbGM1y7n6pNHll2tYHripj8ncp5afr8qYtrX2Ecu9u3UcFj2mjuV7J5/oXMqesNy4YFH7YO0zlm95lBh2DDewfNzg6+fs28BysLJXx6ujjCyn4/db+P0tl6//utbI/6dk/XbZFlIP+ptXIcvylL/bN36TdEvm01/SyJauz02XnlpMb3CY33fLgORnxBEdlNKK5UXhBqJChxP1NWHpIxpIHjqY9GnT8ycbSRM6+GkSG85mN5LB6KCx9wn37PCKjEeHzzFu0YNmNhHrWa0ORFlVeVlnJmp0cKo7GqiMbSYKdNAmZ2U6ur0hCehg5e56sbvpLbFDh1TzzqfzGt+TLehQZ14WpPlYZDH3Q5asn9GMQIXDYTB/83sw9V1sls8d3t9Wr1uepCjn/U2bok5TN/P+FnLB71hoKO9viQFu8e9n8/7mqMiuypN4f1Ofy7+RSnh/u5Y+bkLTfd7fdHePD0nJ4P3txaEo4r2U97fbEUfqq5N4f8urGLrI/jzvb7X67RNDPHh/i6jrsX3kfd7fXMaEH1gZxPubR5za/0AR728L/V8qA+bx/tbTvt1Rgz/vb4+f68JyvHl/y9m6zm7jUN7fTk9Jnum+ive3loEbFDbNJt6XRxut90c2sdzW/VjRUjxbm5kn80rWfynvzLHaJZ8fsPcjCvkE1EkC8gmokznIJ6BOApBPQJ0sRj6BlnLqnXMrn4A6USGfgDo5g3yCU5RThcgnKKCcqkI+QSXl1BXkE0iUU3uQT7CPckpCPkER5VQg8gkI5ZQN8gnaUU65Ip+AOpmLfALqpB/yCagTI/IJqJPDyCegTi4in6CAcspG1consEUnmcgnoE7ikU9AnTTg/sd4dGFwwpmI4JMyn2RZoH5910sXdvG9wi7eRdjFvYRdvJOwiwcJu3hPYRd/KOzic4Vd/FPM17u4p7CL3xR28fXCLu4i7OLlwi7uLuzixW3s4mXCLn5Q2MU1wi6+9gd38S+Funun
      mean_weights: eJwDAAAAAAE=
  gyro:
    observer:
      L:
      - [0.9989443094807978, -3.803261934989869e-07, 0.0, 4.3560582280231896e-10]
      - [-3.764660062158921e-07, 0.9989443095728898, 0.0, 3.453324601785526e-10]
      P:
      - [1249.938057807507, 7.030617744285483e-05]
      - [7.030617744285483e-05, 1249.9380578080884]
      decay: 0.0010000000000000009
      weights: [5.277866417014005e-05, 5.277871827985239e-05, 9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10,
        0.4994472219926742, 0.49944722176737855, 9.99e-10, 9.99e-10]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, 0, 1]
      labels: [left_encoder, '', '']
      weights: eJxjYACBD/YMKDQcHMAhjgNgqgMAVbsFfQ==
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, 2]
      labels: [left_encoder, right_encoder, left_motor, right_motor, '']
      weights: eJxjYICAAD1l3sMur+0ZUPi/9zMQBT7Y45JpdTvipd31Fi4vgKbeD81eGAgkyX7C7mhHc4cQVP2yef6Hl/KKHyDNHgSA6Jd2wCWvsCZtre5PCbj8ChzqB4s7sAMWqDoWqPtwhzOpAAALwzcv
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1]
      labels: [left_encoder, right_encoder, left_motor, right_motor]
      weights: eJxjYKAtaHE74qXd9XY/flUf7GnsDLoBRjA59PwzGk/kgVs3jnz7eeMjgXAbvqAgJ+l3zRsGB1zy33v7I5pDP8PD+ec91rB9H7/A+ZskYzf6bfgG5z/a+qNEYMoPOF/HKG+xzIJfcP5jnmrvc9f/wPkrr9lznLD7D+cX4nDP3REeT3kE4uknWjz9RounzWjx9BQtnvTQ4ukBWjwtQYsnmHsAK1tnfQ==
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [left_encoder, right_encoder, left_motor, left_motor, right_motor, right_motor]
      weights: eJxjYBgFtARNbke8tLve7sev6oM9fVwzCkYGGE1Po4A00DVaTo0CuoPR9DQKKAMCT61PXr/1mEC5NQpoBTo/zX2S/fbnsM3H7DnqE3WbnsL9p3ekpvqoz3M4f/2LO179ti/h/He3++J2hr+G8w0Cql5unfcWzg9g1/RR4EaUe/+TJCKMEj/C+fZ6N64fvPwJzud+tMZOL/ULnF/cNHM6p8Q3RHhLiu2Ref8dzu9Ci4+3nyodAv4eHc0fo2BEggQ7fo5V+z/hLJ/SfqTO1Lx0HC7f017dyH/uJJzf0ObU5/TlNJwfsttwrYfHOTi/yVKi9GfaBTifnX/ejY1HLiLy87adp7rsL8P5R/oDQz7evALnX7yyzrxt2jU4/+XKYHulihtw/jnf1S9uNd6C89ddsCpi334Hzr9ze3aom/R9ON/nkexsx5sP4HwBd5/ldQ6P4HzJXCfj5Ucfw/kFxu/0LLMR5ZssO/Oa58aI8u3+q8te85UQ5du8Ke2s3VaI8m1DZFOiZD2ifPuq38nP9OU9nN/n+ppxmR+ifCMUH6NgYMBoO2pgQfswb0eJo7Wj7NDaUUfR2lFv0dpRemjtKH+0dtRftHaULVo7igOtHVWA1o76K4HajkKPj9F21CgYyYDSdlQ9WjsqGK0d1YLWjuJAa0c5orWjjqK1oy6jtaNeo7WjLqC1ozagtaPuobWjfNHaUUJo7ShptHZUIVo7Sg6tHfWAxHbUZyLbUQB60FN1
      mean_weights: eJwDAAAAAAE=
  lidar:
    observer:
      L:
      - [0.9970054956503155, 0.0019384474144553527, -0.000775414381569499, 0.0]
      - [0.0019385496931072022, 0.9970055893162619, 0.0007754200968939938, 0.0]
      P:
      - [1252.178013470593, -2.434663594412802]
      - [-2.434663594412802, 1252.178013470043]
      decay: 0.0010000000000000009
      weights: [5.273556037964517e-05, 5.272759721217232e-05, 9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10,
        0.4993694296778334, 0.4993694375147556, 0.0001556708940794628, 9.99e-10]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, 0, 1]
      labels: [left_encoder, '', '']
      weights: eJxjYACBD/YMEHr/rJkgcBPKh4EPaHxcAFMdALR0Cew=
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, 2]
      labels: [left_encoder, left_encoder, right_encoder, right_encoder, gyro, gyro, left_motor, '']
      weights: eJxjYMAPWtyOeGl3vd2PX9UHewLG4FTfShPzEYCRQv0wMBoOEEAdd7IcgNIO6DKdNAkH3Pahg9d1PJmBhUwE1eECCpvs57QsYT0A569JW6v7U8JBFkIfWDHP//BSXmmHlRD6AG6TIAASbw/2/weD+2jhQnl8AgB4GUas
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1, -1]
      labels: [left_encoder, right_encoder, gyro, left_motor, left_motor]
      weights: eJxjYKAtaHE74qXd9XY/flUf7GnsDLoBRjA59PzTPhpPQwIM93iCxAvLAQiPxWHAHEIj8Jy1fmLWj4GLH9+cp98vxH0nkH6IB2IP/v09/4vNAUofeFd6IODYEw6HtxD6gE7FuZju71wOUPpA4vF7pq1mvA5Q+gC6efkH2ffF9N0ZsumXUlC19oL2b+HX8Phh7uuPaA79bM8Iofcz32cN2/fxiz0LhN6/RzJ2o9+Gb/b7IPT+h1t/lAhM+WH/AULv1zbKWyyz4Je9FYTef4en2vvc9T/2UHr/wmv2HCfs/ttD6f25OUm/a94wOEDpAwDuG43u
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [left_encoder, left_encoder, right_encoder, right_encoder, gyro, left_motor]
      weights: eJxjYBgFtAT1bke8tLve7sev6oM9fVwzCkYGGH7pyXre7VCWI4f2xxrohOWyrRt2/hsFowA3wJ2fXzNOVVQMOQKXn+R14vUE1mNw/k6xr5ZSt4/D+Tp+v/ftu34Szi9NveVx4N9pON/sc5v4suBzcL7v3NNBirkXEPrfK3yLOX0Rzn8tVCV2xO0ynJ8qeWHpkYdX4Hyl5BdJDPOvwfkW005oBjbegPOfa6svONt9C85ffLvR9dzBO3C+fY/a+09q9+H8FwbTYqbcf4BwrxSvdYT7Izj/+4bHl4XOPobzvxQUsTkXP4Xzr0ufeD7H5jmcv/25jiGfzks431tPmfewy2s4vxdSf6OF//ArXwc7aBptR40CuoOhn54mQNtNMP4zSPuJQD4aBaNgOALc+TmGCbUdJeyN2o4yFEdtR61Ha0d9RGtHfUJrR81Da0d5o7WjhIVR21GL0NpRdmjtqFK0dtQHtHbUSrR2lCVaO+oBWjtKHK0ddROtHcVdiNqOeovWjtqI1o4KQ2tHdaK1oxghrh7y5etQAy2j7ahRQHPAcgBKOwykK0bB8AM7F+qU9hw5P1o+DRBw/Cr+6v3eJ8Om/8CRoz5Rt+mpPSeE3q93pKb6qM9zewMIvX/9izte/bYv7TdC6P3vb/fF7Qx/bf8RQu83DKh6uXXeW3sTCL0/gF3TR4H7g30QhN7/P0kiwijxoz1jMpjeb6934/rBy5/snSD0fq5Ha+z0Ur/Y80Po/cVNM6dzSnyzL4fQ+xkkxfbIvP9uzwqh93d9mvsk++1P+4kQej8Aw1xM2A==
      mean_weights: eJwDAAAAAAE=
  left_motor:
    observer:
      L:
      - [0.8608784785894384, 0.0019452632021055825, 0.3421566041563338, -0.010973936397207232]
      - [0.001947262027797261, 0.9969965055211015, 0.0007789049096540127, 4.92675307197343e-10]
      P:
      - [1251.5906133982526, -2.441982675650817]
      - [-2.441982675650817, 1251.5923457270546]
      decay: 0.0010000000000000009
      weights: [9.99e-10, 5.2878628598088265e-05, 9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10, 0.4996594486812562,
        0.4991313865057779, 0.00015629113638498585, 9.99e-10]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, 0, 1]
      labels: [left_encoder, lidar, '', '']
      weights: eJxjYACBD/YMEHr/rJkgcBPKZ2D49x8E7u9nBPMe7GdAAXB99gxEAUx1ADghFFI=
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, 2]
      labels: [right_motor, '']
      weights: eJxjYICAZfP8Dy/lFT/AQCZYDtYv7YBLXmFN2lrdnxJw+RUE1OMCzdtFdd+ZCuPUJxu4/lj7eZEDuORTVKN3ZDJrOUDpAwCXkhpp
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1]
      labels: [right_encoder, right_motor]
      weights: eJxjYKAPaHc74qXd9XY/flUf7OnjGtoDRjBJPf/cvXHk288bHwmE3/AFOTlJv2veMDjgkv/d2x/RHPoZHt5/77GG7fv4Bc7fLhm70W/DNzj/xdYfJQJTfsD5RkZ5i2UW/ILz7/JUe5+7/gfOX3TNnuOE3X84PxfqHgAQqzPJ
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: []
      targets: [-1, -1, -1]
      labels: [right_encoder, right_encoder, right_motor]
      weights: eJxjYBgF9ADNbke8tLve7sev6oM9fVwzCkYGGPrpacK826EsRw7B880zA52wXLZ1BPLRKBgFwxHgzs8xTFMVFUOOwOWFvU+8nsB6DM43FP9qKXX7OJy/3u/3vn3XT8L5H1NveRz4dxrO//S5TXxZ8Dk4f97c00GKuRfgfO/3Ct9iTl9E2CdcJXbE7TKcv0jywtIjD6/A+XbJL5IY5l+D80unndAMbLwB53/QVl9wtvsWnL/ydqPruYN34HzLHrX3n9Tuw/kPDKbFTLn/AM4Xl+K1jnB/BOff3PD4stDZx3A+d2ERm3PxUzj/rfSJ53NsnsP5G5/rGPLpvITzw/SUeQ+7vIbzOyH1N5zPCHH1kC9fhwsQeWp98vqtx6P1wgCBzk9zn2S//Tls8wNHjvpE3SZE+aF3pKb6qA+i/Fj/4o5Xvy2i/Hh/uy9uZzii/DAMqHq5dR6i/Ahg1/RR4EaUH/+TJCKMEj/C+fZ6N64fvPwJzud6tMZOL/ULnF/cNHM6p8Q3RHhLiu2Ref8dzu+CxgcAnPim3Q==
      mean_weights: eJwDAAAAAAE=
  right_motor:
    observer:
      L:
      - [0.9969967988411763, 0.0019469954890840985, -0.0007787982092600379, 6.813199354330005e-11]
      - [0.0019451254315354675, 0.8608786252396516, -0.3421566627295017, -0.010973936831794243]
      P:
      - [1251.5923224802339, -2.4419674004737373]
      - [-2.4419674004737373, 1251.5905895991643]
      decay: 0.0010000000000000009
      weights: [5.287890686884445e-05, 9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10, 0.4991313871920166,
        0.4996594482451799, 0.00015628647572527138, 9.99e-10]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, 0, 1]
      labels: [left_encoder, lidar, '', '']
      weights: eJxjYACBD/YMEHr/rJkgcBPKZ2D49x8E7u9nBPMe7GdAAXB99gxEAUx1ADghFFI=
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, 2]
      labels: [left_motor, '']
      weights: eJxbNs//8FJe8QMMZII1YP3SDrjkFdakrdX9KQGXX0FAPSHQvF1U952p8AFc8rKB64+1nxfBaX6KavSOTGatA1DaAQAfiRpu
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1]
      labels: [left_encoder, left_motor]
      weights: eJxjYKAtaHE74qXd9XY/flUf7GnsDLoBRjBJPf88vnHk288bHwmE3/AF2TlJv2veMDjgkmfq649oDv0MD2/m+6xh+z5+gfP3SMZu9NvwDc5/uPVHicCUH3C+tlHeYpkFv+D82zzV3ueu/4Hz51+z5zhh9x/Oz0FzDwDDmTHL
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: []
      targets: [-1, -1, -1]
      labels: [left_encoder, left_encoder, left_motor]
      weights: eJxjYBgFtAT1bke8tLve7sev6oM9fVwzCkYGGH7paeu826EsRw7tVzbUCctlWzfs/DcKRgFugDs/1zNNVVQMOQKXN/I+8XoC6zE4P0j8q6XU7eNw/i2/3/v2XT8J529PveVx4N9pOP/U5zbxZcHn4PyOuaeDFHMvwPnZ7xW+xZy+COdzC1eJHXG7DOf3Sl5YeuThFTifN/lFEsP8awj3TTuhGdh4A85/qK2+4Gz3LTh/2+1G13MH78D5f7rV3n9Suw/nHzWYFjPl/gOE+VK81hHuj+D8SxseXxY6+xjO/1hQxOZc/BTOvyh94vkcm+dw/sbnOoZ8Oi/hfD89Zd7DLq/h/CZI/Y0W/sOvfB2qQOCp9cnrtx4TaF+NAlqBzk9zn2S//Tls8wNHjvpE3SZE+aF3pKb6qA+i/Fj/4o5Xvy2i/Hh/uy9uZzii/DAMqHq5dR6i/Ahg1/RR4EaUH/+TJCKMEj/C+fZ6N64fvPwJzud6tMZOL/ULnF/cNHM6p8Q3RHhLiu2Ref8dzu9Ciw8A3hKmqg==
      mean_weights: eJwDAAAAAAE=
checksum: sha256-06f74854ac1f14bc243cac5c4beefe24785b6fc2b490000f524015e0c46433b4
