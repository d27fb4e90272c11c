# Written by smis design. Do not edit: change the model and design again.
format: 1
kind: smis_ros gains
objective: radius
model: "# A differential drive with wheel encoders, a gyro and a lidar speed estimate.\nformat: 1\nname:
  drive\nperiod: 0.02\nswitching: true  # faults may come and go\nparameters: {track: 0.4, lag: 0.25}\nstates:
  [left, right]  # rim speeds\ninputs: [left_cmd, right_cmd]\noutputs: [left_encoder, right_encoder,
  gyro, lidar_speed]\nunits: {left: m/s, right: m/s, left_cmd: m/s, right_cmd: m/s,\n        left_encoder:
  m/s, right_encoder: m/s, gyro: rad/s, lidar_speed: m/s}\nderivative:\n  left: (left_cmd - left) / lag\n
  \ right: (right_cmd - right) / lag\nmeasure:\n  left_encoder: left\n  right_encoder: right\n  gyro:
  (right - left) / track\n  lidar_speed: (left + right) / 2\nnoise:  # a mapping bounds each channel
  on its own\n  process: {left: 0.002, right: 0.002}  # per step\n  measurement: {left_encoder: 0.02,
  right_encoder: 0.02, gyro: 0.02, lidar_speed: 0.05}\ninitial: {state: [0, 0], radius: 0.1}\nmodes:\n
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
      weights: eJxjYBjcoN3tiJd219v9+FV9sKePaygHjGBy8Li3bZiFLyFA7/BvHGHhSxygn397RsMfLxhs5dFgBa3DLB0NtngfbvU8IUDv8B9p9TxxgH7+HW7lB7XBYCuPBisY6ukIEs8sB6C0wwA6BSsYGeUkywEo7UBvm4d6+qUU/AcD5gNQ2oHe9o/08McOBi4/DDbwjLV+YtaPgYt/35yn3y/EfSeQPokHIg/+/T3/i81BGEIfeFd6IODYEw4HKH1Ap+JcTPd3LgcofSDx+D3TVjNeByh9gFrugAHB39m91449GbL563OyzNqLJz8QHT//JNYoeCr9sWeRBNP7gyZMm6pS9c8+HELvN17N++lXI4MDlD5gUVGg/PkhowOUPtC3IPOGdTyzA5Q+8KEmWcLtD4sDlD6Abl/yQfZ9MX13hmz4Ugrq1l7Q/i38Gh4/v3v7I5pDP9tD6f1/77GG7fv4xR5K798qGbvRb8M3+x0Qev/zrT9KBKb8sH8JoffrGuUtllnwyx5K73/AU+197vofeyi9f8k1e44Tdv/tofT+vJyk3zVvGByg9AFS3W/gGsOvzvuQavl/sIG/gpp3Pt98izN97rzd5PJE7Pv+/RDa/mYRo4ch88/9DyC0/YqPRx7WSfzevxpC2/NmrPYxj/q7H0rbP4ooncx75v9+KG2/5eXcC4yWjAegtIPd6pmZFiuYDkBpBwBUFE/Z
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1,
        -1, -1]
      labels: [left_encoder, left_encoder, left_encoder, left_encoder, left_encoder, left_encoder, right_encoder,
        right_encoder, right_encoder, right_encoder, right_encoder, gyro, gyro, gyro, gyro, gyro, lidar,
        lidar, left_motor, left_motor, left_motor, right_motor, right_motor, right_motor]
      weights: eJztm3lMFFccx1nBrUSxgnUBhZStB8hht7W06QGzRjxiaCv1rkSDYsVQGuX0QCseUMWiECuKiiiW1NB6hFKOKjPAVjllgXJ0QW7KuaxgWQULNu6Mb+pLyAq6u+zy+/zBN78sJG95vzfzne+8p6cHqBK/xaJldkel5FCfP3zyFBmhzjEBugv0k3o5rGR909yH+QC0Ao7iJ/Tri3IM1j8AKAH6X9MExFatMhBlkTcF9qt9uFdhPoAxxNDXn+XjfuDzV4rQ5yXLcjpOjL+N6nWmvR9Or7qDarPPHmdkVOSi2neLZCk1mI9qcU+oacKKu6i2PJ//Bd9HjOppMiu5e34xqstMdvNEi0tR7WEu/lFU/yeqOza1btK7UI5q41M5c91CKlGdbmcdVxguQXVyVciiu5nVqOYemyPrmVOL6juCU+4na+tQbTTd6OO1SxpQnXa9sdSksJH9Ptt9uQv9mlF9bUZOy7lPWlB9vsX+ncn2baheNG+mUbZLB6r30/4I+//D/QCg2epvVDHB996I+6Fw0a6TjxfXK/HfgLZCUcFySXMtml91z/eMFfaxxYGVWnu98i1vE0SLGmF9ACqhK8nE+Zv9EtRfcYKtXsHJ1ajO/a3PM8acXb+9NpfF6yrr2PVcfyPiINGAauhXYDSiLOeH9y7AqwT6Sb3sgxwf0DmgX5URwuTiz2oxnY+D/wTGIENfL4o4z+fkXVhOPsh7PicPwXJyfywnr8dy8jVYTv4BlpM/wnLyUCwnf4Ll5LOxnLwOy8lPYTn5LCwnL8ByclMsJy/AcvJOLCfPwXLyS1hO/hGWkwdgOTm+D8PrJXPSAshJAR0mC8uJod/VC0/Lc3J/yB0BFdKG5eQxWE6ejeXkfVhOLsZy8gDoV2AUshdyckCFPFb0jz7VT6tQ0+MZaxyCnPyFOOdzMCMhzM5ppH8//2ywN2EtuPUqxwQ8w4BiVKjJUTxlx6aze9Mt+Wie/b5NCUo8+taonfcQWP8AgBhg/MgA+BHgFcDk/CN+rmdyT7j+Amph5yMjyU+yBySjhHN09K70070ko9CHY4xYjqtZDK9WY7nkti39+zhezdB3StiXn1BdO2ecyp4zLOuXREXm6Y/4+VdVzHo/iuc1qZdklHioZ9ktKJSTPbQS4d5vfv9l0iPyMK1E9mBqDSern0ygFfoKANTAy+53gXOBo4NMxb6MIvKZ0vNSjFTT4wNGhoWW7/eAc2ajA7liX0Qe2c5ovGJfRAF5mdFCxb6IIqRyxb4IMdISxb6IEjKPUXpfRCm5nVFNfz9AvaRctA84JirS2uuStiPsNW2X3WrSmXVn+LV1pMOBZmICraRAFLznD9cW4m1ayRut1cuOO7URjJLdVREb0tZ0EIyS85fvbkuOlRKMkm6vzXW1mnifYJTU22y29l2PboJRUjivsiKztIdYQCs5qeFn53lb/iEm00r6HzgTbWgmJ4JoJTnmvJsWsoeEAa1keM/5Jm9pH3GCVqXzYG3rcuOqbY7OzBcA/J/3DtuUrxr/4IXvB9/Fn+174JCHfl/k+fnpme4FqK7Z4xslTmXPraS2rjaWxrPnVs7lmhimcUtQfbVtXYFxGHtuhZLWbPWxLkO1iYHUI7CdPbcSaSM0n1LK+uorkkkh65vYcyt/zehfcJPPPhfXTQxcWhPBnlv51Z1qumfKvv/xD2pudDvEnls5fqIz0ur1JvbcycKN/OJ0Ni+dFTeQaHWUPbeyQWZ4nbufPbcSbvupNO0Ce26lZ2rhleRO9txKlrd30kZH9v3/yrjqMHlEN6qHOx8AMBxCU6Y5dDlOpYb63MLt2u2wojeE6hsRoEo2z16fuk3flmJUqKlx1M8FHwXoLi7DvG87Yz4qDvNRyZiPuoT5qJ2YjwrFfFQG5qOmYD7q+DB9VC3mo5IwH+WH+agIJT5qJuaj3DEfFYX5qH8xH1WE+ajNmI8a7nwAgDoIV+K/LMF/aRWejL/y1LC/Amh8ci3WHuG2j1qfaZzvb5K4De5LugKn2XHN37EcStKkUGFXPH/HGZ4+lU+r0Pfi7wbRvxhQjAov+ixx2v0Vl2JUWDZgXDHNZQLFqFDT3wfnP7od7CU=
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
      weights: eJxjYKAPaHc74qXd9XY/flUf7OnjGtoDRjBJff8Ebwk7Hvx/1/5tBtNiptx/QCA8hxvAHZ5MUrzWEe6P4PKnNjy+LHT2MZz/qaCIzbn4KZx/UPrE8zk2z+H8uc91DPl0XsL5tnrKvIddXsP5mZD0i2Y//dPrcM9HkHzDcgDCY3EYMIfQCDxjrZ+Y9WPg4scn5+n3C3HfqVZuiDz49/f8LzYHKH3gbemBgGNPOBzeQOgD2hXnYrq/czlA6QPxx++ZtprxOiRC6APo5sUcZN8X03dnhJVrCNC09oL2b2FEufO9tz+iOfTzfiht/+Mea9i+j1/2Q2n7jZKxG/02fNsPpe0fbf1RIjDlx34oba9rlLdYZsGv/ToQ2v4ZT7X3uet/9kNp+1XX7DlO2P3fD6Xti3KSfte8YTgApR1g7jgNqW/sq8D1z6kRGz/oQBxS78DD4xik3oHz30LqHTj/LKTegfNXQuodOD8IUu/A+a1Yy/sPcD4AAW/Y6w==
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 2]
      labels: [right_encoder, right_encoder, gyro, left_motor, right_motor, right_motor, '']
      weights: eJztmG1MU2cYhqkTGXGsgglQ/Ai4TEJExGFicJtPqRNJhwYQncvMMlH8MWRxonNTN1fiQERRE4UYRtUffn+BcVvYh49uB0EZXbFEkYIwkJTadJUO3NTolvg+70t8E7Yfxo+Uc//olSunP05yOLx3bz8/NU8j+cmKcdIWN/73t27B07kbNUMjvvf3dCo+dmHuCDN+ZLYvGK78/D/vkxo1vpTB3+ekYbujojIVcf2Ssc61w/+C8LbQ/sQIe63wzHn3zp69elF4RXZLyrkH9cJL/ywIOzjfInxDRX1GVK5V+KueyNuL6xuF94WsC1WSbcKLdNYDyu9Nwscu7cny23tFeHRpXUy6qVl4w6TofQ3FLcIL7abZlvOtwoO2TvR4J7YPfD++dPGu9g7hd3VBry+a0zlwvbLLFtLQJfzeylUjZuV1C7ePqXN8/YZD+D5H7NSXY53CU+JeCfrlLZdwEzu/hWsefvre/9fnPZvUHqXmiWf4OaL+Wd7Fk0hRf+3yvLIq9f1QMyQTXPZ23if/tInzY9nf2XtiLtcCEYsL15u0lotAxM8LDCWGvnrYyIgZP0w9kZJiASJ+mRi+5s5yKxAxQGturlIagYjwbfWlLWADIirb0zN7rzUBERubTk4vKL0CRHQemQ8TPm0GIlrmHutpMbUAEU9aZ6wK+K4ViGi3ly9IHtMOrYxo7BxXnnStA1IZUTsn9dAX+k4YxYhhuYaEQzVdoGPE3IQ/4hJzumElI0YEvHDckeCAcYzYdtNm3DvBCe2MWL6r0L94hgvMjHji3fwluo1uqGRE75Qi7bA+D/Qz4rbZLs3Beb1Qwog5M7UvHkUvENXfb89ZqvfHrtmq/KY+l2eUpP6wm56fbvjM+Ry4Inrn5PxuJEK8smF9TaoDiXC6p9W4/U0nVjGC117yfvU7LuxlhGlp65zfmN2YwAgZATGpkSNvYTojaJaGL3ptSS/6MYIhrvnqeZsX9Yyg7Tw+My67D19ihLX5e8oCw2/jakbw14X+ONbzF2oYYae34kaO+w4WM4rn0OX9TJ92v0Z9L9QMyWTRuT3Y9feoR3E3UY/ivpp6FPdk6lHcN1GP4h5IPYq7gXoU9wvUo7jbqEdxd1GP4m6lHsW9knoU9+vUo7hTfxIeTD2KewT1KO4fU4/iPp56FPcO6lHcqT8N3A/1KO7Un4RTfxL+gfQ8ejQP9z/8ftraM3NnVfrM+aFGzePseSXSDr5f2sFHSzt4lLSDB0s7uF7awcdLO/h1aQf/UNrBH2Q9uoNHSjv4r9IOvlnawUOkHdwi7eC6iEd38FppB3dLO3iDtIMflnbwNGkH/0rawVkGfz7/AkEtfnc=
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
      weights: eJxjYKAtaHE74qXd9XY/flUf7GnsDLoBRjBJO/9M3BJ2PPj/LvurBtNiptx/QCBchwvAHZ4aUrzWEe6P4PLXNjy+LHT2MZz/taCIzbn4KZx/VfrE8zk2z+H8Sc91DPl0XsL55nrKvIddXsP5cyDpF86ndfwSAu3DPD9BwpflAITH4jBgDqEReMZaPzHrx8DFj0/O0+8X4r5TrdwQefDv7/lfbA5Q+sDb0gMBx55wOLyB0Ae0K87FdH/ncoDSB+KP3zNtNeN1SITQB9DNSzzIvi+m784IKdcwQd3aC9q/hRHlz6/e/ojm0M/7f0Jo+z/3WMP2ffyy/zeEtt8qGbvRb8O3/ZshtP3zrT9KBKb82P8UQtsbGuUtllnwa78ehLZ/wFPtfe76n/1Q2n7pNXuOE3b/90Np+/ycpN81bxgOQGmH05B6Bu6eKnD9c2rIli+0AuKQegiebo9C6iE4/w2kHoLzz0DqITh/OaQegvP9IfUQnN+Ktdz/sB8APMbYrg==
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 2]
      labels: [left_encoder, left_encoder, gyro, left_motor, left_motor, right_motor, '']
      weights: eJztmHtMjWEcx7uphCKTymWVYZGcxCyXnqOolrSS+8xclk20ISFMq5FLVhi1FsddJFauc+sX3qNIOaopHdewU85ydCqXmcvm9+x55tkIm8uO9/vPd9+97x/vzvu+n/d8v2Zmsn6nEoOk0IGbG+H7Z70if+ZqZP0fMt3naaTCa0qstYr0VWknW0lX23ivZMkyBX37fa433+nuPklix9NCS/Rb211nOcup1c9VW8yyTfj7wsLqG/x4dG1I0cdSlu2aU7ofjipnecju0onusRqW7Q1ur2eW3mFZ47jKSQqqZDnCRXNIelLFctd59XPN9txleXpGiWdkUg3LDwb231uWWsvyIW3SuPIr91kevKWfwdjvET9fkTFzx6PHLPd17TRyWnAdy3fzn1Y6lj1luXHxUuvAuOcs3+5Rots1SsfyCZ2Xj71XA8uB3n06XRurZzkdv9/C72+6fP3XtU7+PyXrt8uqiLryb16FLNPThX1e8Vuk2zKf/pICWru/MFx+ZjK9of2i/tsGJT8nduigkNasVofpiA86FNTfD00f3UBOoUOTNm3W+al60owOvhGrGs6oGskwdIi08Qxz6/CKRKGD2TznaUPmNBELdFB611RfqTSSQHToWJfn7x3dQjqjw7LkrMz2zq9JAjqYuzhd6ml4Q6zRIdW4+9nCxndkOzrUGROUER/UJnM/ZMn6Gc32d7DNBeM3vwcz3kZneVbw/pa4YXWSQznvb0tSAtICWnh/G3vR53hICO9vCX7O8e/m8/5m66CqKZB4fxtz9vzNzYT3N3V65KSme7y/VVSdGJ6Swfub/mgU8VjJ+5tmwrH62iTe3/I1I5banOP97aE2e3JQD97fwup6ZY+5x/tbl+CwnLVK3t9cYwN8c9S8vy32fentt5D3t142lnk6X97fHr+oDN3jwfubaseGdqkjeH8rmJ48xyWR97fmwZscLFoMvC+P05sfDm9iua37saa1eH5cZoHMK1n/pTwyx8ct//SAvR9RyCegTlYgn4A6WYB8AurED/kE1Mky5BPEUU69tf/CJ6BOFMgnoE5OI5/gJOVUEfIJCimnapBPUE05dRX5BBLl1H7kExyknJKQT6CmnPJHPgGhnLJAPoEl5ZQT8gmokxjkE1AnA5BPQJ3okU9AneQin4A6uYR8gkLKKQvFFz6BFTrJRD4BdRKPfALqpAH3P8aji0NXnJ4QmC/zSZYJ6td3vXRhFz8g7OLdhF3cXdjFuwi7uFLYxXsLu/hDYRePEXbxj3O/3sXdhF38lrCLbxR2cUdhFy8XdnEXYRcvbmMXLxN28SPCLh4h7OLrf3AX/ww2rnqw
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
      weights: eJxjYBgFtARNbke8tLve7sev6oM9fVwzCkYGGE1Po4A00DVaTo0CuoPR9DQKKAOCT61PXr/1mEC5NQpoBbo+zX2S/fbnsM3HHDnqE3WbnsL9Z3Ckpvqoz3M4f+OLO179ti/h/Pe3++J2hr+G840Cql5unfcWzg9k1/RR4EYq95IlIowSP8L5Dno3rh+8/AnO53m0xk4v9QucX9I0czqnxDc4n1FSbI/M++9wfjdafLz9VOkQ8PfoaP4YBSMSJNjxc6za/wln+ZT2I3Wm5qXjcPme9upG/nMn4fyGNqc+py+n4fyQ3YZrPTzOwflNlhKlP9MuwPns/PNubDxyEc6337bzVJf9ZTj/SH9gyMebV+D8i1fWmbdNuwbnv1wZbK9UcQPOP+e7+sWtxltw/roLVkXs2+/A+Xduzw51k74P5/s8kp3tePMBnC/g7rO8zuERnC+Z62S8/OhjOL/A+J2eZTaifJNlZ17z3BhRvt1/ddlrvhKifJs3pZ212wpRvm2IbEqUrEeUb1/1O/mZvryH8/tcXzMu80OUb4TiYxQMDBAYbUcNKGgf5u0ocbR2lB1aO+ooWjvqLVo7Sg+tHeWP1o76m4TajrJFa0dxoLWjCtDaUX8lUNtR6PHxerQdNQpGMIgnUG+noLWjOtHaUbVo7ahAEttRDmjtqMMUtqPWorWjbqO1o7wJtKOk0NpR+WjtKBm0dtQ9tHbUHLR21Dq0dtRHtHZUL1o7ChYfABDUUlY=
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
      weights: eJxjYKAtaHE74qXd9XY/flUf7GnsDLoBRjA59PzTPhpPQwIM93iCxAvLAQiPxWHAHEIj8Iy1fmLWj4GLH5+cp98vxH0nkH6IByIP/v09/4vNAUofeFt6IODYEw6HNxD6gHbFuZju71wOUPpA/PF7pq1mvA5Q+gC6eXkH2ffF9N0ZsumXUlC59oL2b+HX8Phh7uuPaA79bM8Aofcz3WcN2/fxiz0zhN6/RzJ2o9+Gb/Z7IfT+B1t/lAhM+WH/HkLv1zLKWyyz4Je9JYTef5un2vvc9T/2UHr//Gv2HCfs/ttD6f05OUm/a94wOEDpAwDOU43O
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [left_encoder, left_encoder, right_encoder, right_encoder, gyro, left_motor]
      weights: eJxjYBgFtAT1bke8tLve7sev6oM9fVwzCkYGGH7pyXre7VCWI4f2xxrohOWyrRt2/hsFowA3wJ2fXzNOVVQMOQKXn+R14vUE1mNw/k6xr5ZSt4/D+Tp+v/ftu34Szi9NveVx4N9pON/sc5v4suBzcL7v3NNBirkXEPrfK3yLOX0Rzn8tVCV2xO0ynJ8qeWHpkYdX4Hyl5BdJDPOvwfkW005oBjbegPOfa6svONt9C85ffLvR9dzBO3C+fY/a+09q9+H8FwbTYqbcf4BwrxSvdYT7Izj/+4bHl4XOPobzvxQUsTkXP4Xzr0ufeD7H5jmcv/25jiGfzks431tPmfewy2s4vxdSf6OF//ArXwc7aBptR40CuoOhn54mQNtNMP4zSPuJQD4aBaNgOALc+TmGCbUdJeyN2o4yFEdtR61Ha0d9RGtHfUJrR81Da0d5o7WjhIVR21GL0NpRdmjtqFK0dtQHtHbUSrR2lCVaO+oBWjtKHK0ddROtHcVdiNqOeovWjtqI1o4KQ2tHdaK1oxghrh7y5etQAy2j7ahRQHPAcgBKOwykK0bB8AO7FuqU9hw5P1o+DRBw+ir+6v3eJ8Om/8CZoz5Rt+mpPReE3m9wpKb6qM9ze0MIvX/jizte/bYv7TdD6P0fb/fF7Qx/bf8ZQu83Dqh6uXXeW3tTCL0/kF3TR4H7g30whN7PkCwRYZT40Z4JQu930Ltx/eDlT/bOEHo/z6M1dnqpX+wFIPT+kqaZ0zklvtlXQuj9jJJie2Tef7dng9D7uz/NfZL99qf9JAi9HwB1o0v7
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
      weights: eJxjYBgF9ADNbke8tLve7sev6oM9fVwzCkYGGPrpacK826EsRw7B880zA52wXLZ1BPLRKBgFwxHgzs8xTFMVFUOOwOWFvU+8nsB6DM43FP9qKXX7OJy/3u/3vn3XT8L5H1NveRz4dxrO//S5TXxZ8Dk4f97c00GKuRfgfO/3Ct9iTl9E2CdcJXbE7TKcv0jywtIjD6/A+XbJL5IY5l+D80unndAMbLwB53/QVl9wtvsWnL/ydqPruYN34HzLHrX3n9Tuw/kPDKbFTLn/AM4Xl+K1jnB/BOff3PD4stDZx3A+d2ERm3PxUzj/rfSJ53NsnsP5G5/rGPLpvITzw/SUeQ+7vIbzOyH1N5zPCHH1kC9fhwsQfWp98vqtx6P1wgCBrk9zn2S//Tls8wNnjvpE3SZE+WFwpKb6qA9S+fHijle/LaL8+Hi7L25nOKL8MA6oerl1HqL8CGTX9FHgRio/kiUijBI/wvkOejeuH7z8Cc7nebTGTi/1C5xf0jRzOqfEN0R5JCm2R+b9dzi/GxofAFD3pfE=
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
      weights: eJxjYBgFtAT1bke8tLve7sev6oM9fVwzCkYGGH7paeu826EsRw7tVzbUCctlWzfs/DcKRgFugDs/1zNNVVQMOQKXN/I+8XoC6zE4P0j8q6XU7eNw/i2/3/v2XT8J529PveVx4N9pOP/U5zbxZcHn4PyOuaeDFHMvwPnZ7xW+xZy+COdzC1eJHXG7DOf3Sl5YeuThFTifN/lFEsP8awj3TTuhGdh4A85/qK2+4Gz3LTh/2+1G13MH78D5f7rV3n9Suw/nHzWYFjPl/gOE+VK81hHuj+D8SxseXxY6+xjO/1hQxOZc/BTOvyh94vkcm+dw/sbnOoZ8Oi/hfD89Zd7DLq/h/CZI/Y0W/sOvfB2qQPCp9cnrtx4TaF+NAlqBrk9zn2S//Tls8wNnjvpE3SZE+WFwpKb6qA9S+fHijle/LaL8+Hi7L25nOKL8MA6oerl1HqL8CGTX9FHgRio/kiUijBI/wvkOejeuH7z8Cc7nebTGTi/1C5xf0jRzOqfENzifUVJsj8z773B+N1p8AACKsaW+
      mean_weights: eJwDAAAAAAE=
checksum: sha256-53ed1c276aa5c5582796e33dcc5e2616557e53f4cf350c8069fb969d4976a032
