# Written by smis design. Do not edit: change the model and design again.
format: 2
kind: smis_ros gains
objective: radius
model: "format: 1\nname: pendulum\nperiod: 0.05\nwindow: 6\nswitching: true\nstates: [angle, speed]\ninputs:
  [torque]\noutputs: [encoder, gyro]\ndefine: {friction: 2 * speed + 0.05 * sign(speed)}\nderivative:\n
  \ angle: speed\n  speed: torque - 4 * sin(angle) - friction\nmeasure: {encoder: angle, gyro: speed}\nranges:
  {speed: 6, torque: 2}\nangles: {encoder: 6}\ndelays: {torque: [0, 0.02]}\nwhen: torque > -5\nunits:
  {encoder: rad, gyro: rad/s}\ncalibrated: {gyro: [-6, 6]}\nnoise:\n  process: {angle: 1e-4, speed: 4e-3}\n
  \ measurement:\n    encoder: 1e-3\n    gyro: {peak: 0.02, mean: {0.2: 0.015}, scale: {gyro: 0.01}}\nmodes:\n
  \ healthy: {nominal: true}\n  motor: {actuators: [torque]}\n  gyro: {sensors: [gyro]}\n"
modes:
  healthy:
    terms:
      slope_low:
      - [0.0, 0.0, 0.0]
      - [-1.0, 0.0, 0.0]
      slope_high:
      - [0.0, 0.0, 0.0]
      - [1.0, 0.0, 0.0]
      value_low: [-1.0, -1.0]
      value_high: [1.0, 1.0]
    enclosed: [0]
    usual_widths: [1.1406249999999999e-14, 0.0, 3.5111923976662146e-05]
    observer:
      L:
      - [0.9999999641211587, -3.1685054643298646e-07]
      - [-1.045087389282706e-09, 0.9990633743366876]
      P:
      - [2549.4600281496414, -0.0020852697526629067]
      - [-0.0020852697526629067, 2492.9941064410887]
      decay: 0.0010000000000000009
      weights: [9.99e-10, 0.00018679813934484638, 9.99e-10, 9.99e-10, 0.0025495012140755, 0.9962637026068512]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [0, 1]
      labels: ['', '']
      weights: eJxjYACBD/YMWMEHewAgxgJf
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [motor, motor, gyro, gyro, gyro, sensor encoder]
      weights: eJxjYMAOgpasEXVhMT4A4/uD+aYOOJRjyCfZy2vwCSodwKXeGSyvBlcfxWnFXPVdGc53QZOHAV+IuxzQ+FB7Ptijq/chIP8fDIwdZMqyvWrL79v/g/APfHI5FeXo8gBDPQSYHPgIlYeoV3YQBes/b49q7n37XxD5A1/B6i9A5VUOfIPyf0PlP6DIf9jvqd1pnaIzcz/M3a/YV30/xzZrP3b3fLB/gUMeAMqGbtc=
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: [0, 2]
      targets: [-1, -1, -1]
      labels: [gyro, sensor encoder, sensor encoder]
      weights: eJxjYAABFQflsmyv2vLz9gxQ8B8M7tv/AtPKB965nIpydLlgzwpRf+AblP8XKv8BymfACj7s99LutE7Rmbkfyrd/yb7q+zm2WftxqEeT/7DfE03/KwL6cckDAJZbRoY=
      mean_weights: eJwDAAAAAAE=
    - length: 6
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [motor, motor, motor, gyro, gyro, sensor encoder, sensor encoder, sensor encoder, sensor
          encoder, sensor encoder]
      weights: eJxjYCAO7Gsvsz91V+wAkcoZVoLVyzkQq/5d6VbHAldJuPqtk9uuXn0rDefPJmBe4JI1oi4sxnD3hYD5pkTbTwj4U2ieJ8R9cP0uEPMOUMFpYOBPJfMuazb7rVul7KDu9OWtw8dz9jBxzbJsr9ry+/a//4MAIpxh4LXLqShHlwf7da7VbAwMVXG4b6L8aGnnhf3o6m5CzD8gs+rRsp1/z9tfgfJ5oHxFqP4LUP3aUP5tHOaRCl6B3a/sIAL2z3m4/5jA5AMoX+XAZ7B/LthjNYQgUDnwAaqfhSzzPuz31O60TtGZCfXvB/uX7Ku+n2ObRbH/KTXvDzj83u/3QXPfEyq7jzLzPuz3QHPfGyq7j7rmIYAlNF2eZYzdx3CwAp5easD+6bT/Dg7/+xj2XgO7p2v/O2g6+7Frntm10ioMddYQ8/f/Ctm64/j0SnsTKH89lH8Hqv82VD+6ebLGE1yXVz7av4776NJwwV64+Zo7nnEU9c+F87XQ+KZQvjREv/3qFI6cHt4+DPehy0tB+SuhfJj8Digf6h77FTjMAwBgWC6F
      mean_weights: eJxjYBieYB330aXhgmv3r07hyOnhXbcfJg4AfLYHgQ==
    - length: 6
      tracked: [0, 2]
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [motor, motor, motor, gyro, gyro, gyro, gyro, sensor encoder, sensor encoder, sensor encoder,
        sensor encoder, sensor encoder]
      weights: eJxjYKAO8FuyRtSFxfgAjO8L5ps6UMl4Bn8088onft/0dSXHAdw6SAM/TlTf/BUiAjf/fVSlCaMTN5xvGR7m/VieD853lxJRrloqAOe/vmIltTJVCM5HN49U4A0JT7j+YIj/D5BrHjrwJ9O8xatAQMrhhN+ntuBfR+xh4hGhIHAVzveG8pdA1B/4GL1DOXzDUXvspiLASqj6d1D1y6H8p1D+Mij/Ew7zvv4HAWEH5bJsr9ry/WjyFwjyf0D0H/jgcirK0eUAhvmMYFLkwCeoPCuU/xXKh8l/g/J/Q817j6JewMFXu9M6RWcn3Pz1M0HgJJy/AI2/EI3fDeUzQ8w7sIt91fdzbLvsFaB8Hg4IH2rfgQ9QeUYo/xmUzwXl/4DymaD8g1D+ac1mv3WrlB3Unb68dfh4Dm6/NDh879uDvfcfke9hABI+D/ZbXKvZGBiq4nDdRPnR0s4L+9HVnYWYf4Bz1aNlO/+et78C5QtB+QZQ/beh+vWh/Fs4zCMOfNgPCf+ZUP0f7N+C/TuLTPMwzLd/SaZ5/8Dh+X6/M9R9UL79Byq5D2bea4rM+7DfGy383lA5/F5R1TwEUASn2/P2mxlj9zEcrICnZ3ewfzqh+eMBhr1PwO7p2v8OnK6B5cSueWbXSqsw1MlBzN9/J2TrjuPTK+21ofxnUP5rqP73UP0w875C+SLGE1yXVz7av4z76NJwwV64+Ro7nnEU9c/FyVeG8lUg+u3np3Dk9PD2YbgPar79Sqg8jD8HyleD8o9D+TDzDuMwDwA8qrcC
      mean_weights: eJxjYKANOOH3qS341xN7GF+xLNurtvy+/XuXU1GOLg/sI7U7rVN0btr/Z1/1/RzbLXt8ZtEDrOA+ujRccO3+ZSkcOT286/bDxAERNhtR
    - length: 3
      tracked: []
      targets: [-1, -1, -1, 0, 1]
      labels: [gyro, sensor encoder, sensor encoder, '', '']
      weights: eJz79x8ElB2syrK9asvP2zNAwSuw+H17NjBP5cAPl1NRji4X7P9C1B+4B+UzockzoAGw8v/v93trd1qn6MzcDxH9YP+SfdX3c2yz9qOrxy7/Yb8nmv4XBPTjlycEPmD4gzqAsLkAkSlO3Q==
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: [0, 2]
      targets: [-1, -1, -1]
      labels: [gyro, sensor encoder, sensor encoder]
      weights: eJz79x8ElB3Ey7K9asvP2zOggAdQvsqBLy6nohxdLtgzQ/mf0PgweQas4MN+L+1O6xSdmfuhfPuX7Ku+n2ObtR+HejT5D/s90fS/IKD/FQ55AEvBOpM=
      mean_weights: eJwDAAAAAAE=
    - length: 6
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1]
      labels: [gyro, gyro, sensor encoder, sensor encoder, sensor encoder, sensor encoder, sensor encoder]
      weights: eJw7ptnst26VsoO405e3Dh/P2TNAAWdZtldt+X17FjDP5AADGvjtcirK0eXBfsdrNRsDQ1UcXpgoP1raeWE/urrjEPMPMK16tGzn3/P2Z6F8MSjfEqr/GVS/NQHzSAXf/4OAskMA2D/n4f77DBa/b/8bIn/gGdg/F+zxmYUN/Ifq/wjV/5FE8yD2v9/vpd1pnaIzE+rfD/bP2Vd9P8c2i2L/w8x7R6Z5/6Duc4e6D8q3f00l98HMe0WReR/2e6OFH2XmYZhPZfMQwAqaLk8wxu5jOFgBTy8+YP902kPS730Me1+C3dO1/zU0nV3cNc/sWmkVhjpTiPn7n4Vs3XF8eqW9KJR/F8p/A9X/GqofZt45KN/KeILr8spH+y9wH10aLtgLN99rxzOOov65cL4GGl8Iyv9nBNZvvzKFI6eHtw/DfdYQ8+0/QeVloXzuVAj/M1T/TKj8Tyi/Dod5AB2iL/s=
      mean_weights: eJxjYBhc4AL30aXhgmv3L07hyOnhXbcfJg4Afx4Hmw==
    - length: 6
      tracked: [0, 2]
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [gyro, gyro, gyro, gyro, sensor encoder, sensor encoder, sensor encoder, sensor encoder,
        sensor encoder]
      weights: eJxjYMAPtq4CASmH9X6f2oJ/HbGHiUeEgsBVOD8Iyt8OUX/gZ/QO5fANR+2xm4oAC6HqX0HVb4TyP0P5mwiY9+U/CAg7SJVle9WW74fLM4LJC3A+WNn/8zjkRQ58cjkV5ehyAMP8fxDzD7yDyv+C8l9C+ZxQ/V+hfJh6mHlMYHkBB0vtTusUnZ1w8yfOBIGTcP4EAvypUL4OxLwDLhyrvp9j2wUz/8BbdgifGcp/B+WzQvmfoPxlYPfxH2iB8q3QzLul2ey3bpWyg4XTl7cOH8/B7VcGh+99qH0mB9DD6T3Yvw/2612r2RgYquJww0T50dLOC/vR1UHNPyC96tGynX/P219H42tB9d+C6kfno5tHHPiw3wMc/jOh+j/YvwT7fxaZ5mGYT7Z5kPTyHu4+KN/+FZXcBzPvBUXmfdjvTePwo5Z/0cE0cLo9b7+WMXYfw8EKeHp2Bfun0343OHzuY9j7Eeyerv0/wen6gj3r7nlm10qrMNRNhpi/3zx0647j0yvtJ5dC+IkhEP4XNP3o5ikYT3BdXvlo/xLuo0vDBXvh5hvseMZR1D8XztfHwZeE6LffmcKR08Pbh+E+qPn226HyilD+XigfJr8HypdBU49uHgB8QpzU
      mean_weights: eJxjYEAF6/0+tQX/emIP4wuVZXvVlt+3/+5yKsrR5QFcfPpMEHhpzzDAYAX30aXhgmv370zhyOnhXbcfJg4ALh4YfA==
    - length: 3
      tracked: [0, 1, 2]
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [motor, gyro, gyro, gyro, sensor encoder, sensor encoder]
      weights: eJxjYIAAb3t5DT5BpQMMOIAXWF7NAcYP47RirvquDOd7oMmjA3PtqzNzv7zZjyr6wR6XenR5Ewr1w4DPkjWiLiyqDvf+g8B9uLwAmHxg7w2RPwATt0Dj+6Px0QEjxN792svCDCfHrNhPnjsp1Y8AAI5fN98=
      mean_weights: eJwDAAAAAAE=
    - length: 6
      tracked: [0, 1, 2]
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [motor, motor, motor, motor, motor, gyro, gyro, gyro, gyro, gyro, gyro, sensor encoder,
        sensor encoder, sensor encoder, sensor encoder, sensor encoder]
      weights: eJxjYCAOJLaX2Z+6K3aASOUM68Hq5RyIVX+xdKtjgaskXP2uyW1Xr76VhvO3EDBv4l/B66IuAkS7Dx1cA+uXwGl++A2t5Wy/BOHyhxt0KtnuCcP5Xlae8W+/iML519HMmzXx+6avKznIdh86OH2i+uavEBG4+RLRlSaMTtxwfmR4mPdjeT44P0RKRLlqqQCc//SKldTKVCE4/ySaeejAbMkaURcW4wMwvieYb4pTPanAn8rmEQIG9vIafIJKB3DJZ4Dl1ch2jw2nFXPVd2W4/iSoeZsg6YBsc9HBJpR09cEexufy5uOJOXAEzm8Wq07cdv0qnL/GNVHtr+NDOF/L4A/TTqcX9ujmiaKlK8oA3LwDMBEY/8/D59sE3h+Dy19O3e12RvkGnJ8598f/hUKP4Xzb3D9/Xpx/hWHe3asCorPm8ZLs3tm/9/Jej3llD+NPEOQ4ubjnmD3UPHTzD0TK73lz4PUJuHzAtbdJNta34Hzz79XS63Y+wakfxte8Zz1v81UeIt17wZ4QXxli3gF0vhk4fk/YK0L5O/z+/A/ovGmvCuVXBcm/zFt9DS7vVOr7LrbhMpwPM88gZfY+rnv8ONxL2H3ofF2IeQdgInpQvhc4fk/B7DtwtsTpvIrIUXsdKH9/ie1m1pq9cH6IPf8X6a/r7PXQzLu5cVsSzyoBBy6LiKm+bcfg9qPz0d3HiMZ/2e9/NeXzJnuoeQfQ+YHLA9JZ9GfC+VrabDGcTavgfDT3HBCYz/5pl/fa/ejmwdRdfpD2pYG9fT86nwnM+7D/Eor8B/unaOoJgazuDt6u4k64fV5njhVqnpplDzPvIYnmVULM2//vPwi834/Gt4fx0dUTa74iL+u1Ewo99jDzlLZ9b2i1nUGmeR/26ywLM5wcswIefsS6g0jzqWweAjwUvyLQev4MTvMh6eMBznDg/jK13HbGRZz6oebvVwCHb4f9OyhfxzG+8nrzTHuYfidweumyRzfP0niC6/LKR/uZtl9MSFCcA3fHz234+T+g/P9GYP043Qc1Hy4vg8ZXQ+MTMg8AhmIfqQ==
      mean_weights: eJxjYBiO4IM9Lj6XRcRU37ZncP7Lfv+rKZ8v2d96kPalgX35fnSTKrs7eLuKV2KIkwq+bLuYkKC4B8McAMg7GGA=
  motor:
    terms:
      slope_low:
      - [0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0]
      slope_high:
      - [0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0]
      value_low: [-1.0, -1.0]
      value_high: [1.0, 1.0]
    enclosed: [0, 1]
    usual_widths: [1.1406249999999999e-14, 0.013378382667030765, 3.4107770311504034e-05, 0.003228726119095312]
    observer:
      L:
      - [0.7939687031197636, -0.02017998274736969]
      - [-8.078991039063668, 0.20534046133537184]
      P:
      - [2547.689351447871, -0.008116441820206835]
      - [-0.008116441820206835, 2491.132129176766]
      decay: 0.0010000000000000009
      weights: [7.342939926846223e-08, 7.466628087089871e-08, 9.99e-10, 9.99e-10, 0.002546790326355976,
        0.9964530628566546]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [0, 1]
      labels: ['', '']
      weights: eJxjYACBD/YMWMEHewAgxgJf
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [2]
      labels: ['']
      weights: eJxjYMAO/JesEXVhMT6Ayjd1wKEcLg8AA0wH0g==
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: [0, 1, 2, 3]
      targets: [-1, -1, -1, 2]
      labels: [gyro, sensor encoder, sensor encoder, '']
      weights: eJz79x8ElB1elGZ71Zaft2eAAh4w+cCeGUyrHPjkcirK0eWC/V+I+gOcrhA+I5o8A1bwYb+7dqd1is7M/VC+/Xv2Vd/Psc3aj0O9/VsU+Q/7PdH0vyKgH788JvBfskbUhcX4ACrf1AG/elMHAAGxSFI=
      mean_weights: eJwDAAAAAAE=
    - length: 6
      tracked: [0, 1, 2, 3]
      targets: [-1, -1]
      labels: [gyro, sensor encoder]
      weights: eJxjYgABAYdQ7U7rFJ2d9gxQMBMMThLNnwbl//0PAvwHXrCv+n6ObZc9E8T8A0/Q+G+gfJj612j8Fzj4DESBD/tdwP6ZuR/Kt/8M1j9rP3H6CZpPtHkAgwBdPQ==
      mean_weights: eJwL1e60TtG5aX+HfdX3c2y37BkIAAAkkwde
    - length: 3
      tracked: []
      targets: [0, 1]
      labels: ['', '']
      weights: eJxjYCAGfLAnShnJgLC5ALjGAl8=
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: [0, 1, 2, 3]
      targets: [-1, -1, -1]
      labels: [gyro, sensor encoder, sensor encoder]
      weights: eJz78x8ElB3OlWZ71Zaft2eAAiEw+cCeCUyrHPjscirK0eWC/S+I+gMirhA+A5o8A1bwYb+Hdqd1is7M/VC+/Qf2Vd/Psc3aj0O9/VsU+Q/7PdH0vyKgH5c8AMdiQHU=
      mean_weights: eJwDAAAAAAE=
    - length: 6
      tracked: [0, 1, 2, 3]
      targets: [-1, -1]
      labels: [gyro, sensor encoder]
      weights: eJxjZAABAYcq7U7rFJ2d9gxQUD8TBE7C+Z0E+Puh/P9gwH/gJfuq7+fYdtkzQsw/sB2N/xrKZ4DyBTkgfJh+czT+SxT1uAETmPyw3xPsn5n7IaIf7CH6Z+0npJ848MH+BZHmAQAEp1Wa
      mean_weights: eJxjYICA+pkg8NKegQAAAKmqBKU=
  gyro:
    terms:
      slope_low:
      - [0.0, 0.0, 0.0]
      - [-1.0, 0.0, 0.0]
      slope_high:
      - [0.0, 0.0, 0.0]
      - [1.0, 0.0, 0.0]
      value_low: [-1.0, -1.0]
      value_high: [1.0, 1.0]
    enclosed: [0]
    usual_widths: [1.5625e-14, 0.0, 3.479680957490916e-05]
    observer:
      L:
      - [0.685183544028701, 0.0]
      - [3.735350071353223, 0.0]
      P:
      - [318012.20920147054, -14165.395709726066]
      - [-14165.395709726066, 2598.406922813826]
      decay: 0.6109481336046971
      weights: [0.02815657549429946, 0.19591258543201415, 3.890518663953029e-10, 3.890518663953029e-10,
        0.1649827138943132, 3.890518663953029e-10]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [0]
      labels: ['']
      weights: eJxjYACBD/YMUAAAC6cBMA==
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, 1, 2]
      labels: [sensor encoder, '', '']
      weights: eJwz1746M/fLG3sGKJgz9dUZs6p/+xlQwAe4vAVE/X6dZWGGk2NW2KPLowPvJWtEXViMD8D4PhC+Ay71vijyH/aHc1oxV31XxqH+g70/RB5uPlT9gd3rNdUXnnmAIQ8AlqQuNw==
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: [0, 2]
      targets: [-1, 1, 2]
      labels: [motor, '', '']
      weights: eJxLOSsuHXq03IEBClJAfNbOAzB+KojvWgWXT4aoh8qbOCShyaOD0CVrRF1YjA+g8Qmph8p/2B/LacVc9V0Zh/oP9r4Qebj5MVD+vvWa6gvPPLD3QZMHABx+Kg8=
      mean_weights: eJwDAAAAAAE=
    - length: 6
      tracked: []
      targets: [-1, -1, -1]
      labels: [motor, sensor encoder, sensor encoder]
      weights: eJyzr73mIx0a4sAABfYQ/gEGIoEjWH0cXL0ThI9hnlzXD4UMaUG4+PrJAib/ngvB+VPt5P+yPBWB8+csvr52iri4A7p5hADnsla73Nd37WH8xsyF/rervu+H8VPn2rP96P4Blz9tVc/zQfzhfnRzcIG/S8Hm7/fU7rRO0ZlpzwgW/WD/hn3V93Nss/afImAeVD/c/lo096Wgue8Eie77BXWfO9R9//6DwHv7F1D3nSRgHgCmf21T
      mean_weights: eJxjYKAOAAAASAAB
    - length: 6
      tracked: [0, 2]
      targets: [-1, -1, -1]
      labels: [motor, sensor encoder, sensor encoder]
      weights: eJybrhly3maqjwMDDjAdIn8Axj8rsip9nlfwAVzqofJw82D6lfxKxWp4OBxmQfnvrQPeWQZIwtW9izj65eBPaQeYfuWOeOWeeF4HdPMIAcZlrXa5r+/aw/gNmQv9b1d93w/jp861Z/vR/QMuf9qqnueD+MP96ObgAv+Wgs3f76XdaZ2iM9OeESz6wf41+6rv59hm7T9FwDyofpzuS0dz31ky3eeJ5r5XUPedIWAeADA0cHw=
      mean_weights: eJxjYKAOAAAASAAB
    - length: 3
      tracked: []
      targets: [0]
      labels: ['']
      weights: eJxjYCAGfLAnShkQAAAxxwEw
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: [0, 1, 2]
      targets: [-1]
      labels: [motor]
      weights: eJxLOCsuHXq03IEBClJAfNbOAzB+KojvWgWXT4aoh8qbOCShyQMAtycPyw==
      mean_weights: eJwDAAAAAAE=
    - length: 6
      tracked: [0, 1, 2]
      targets: [-1, -1, -1, -1]
      labels: [motor, motor, sensor encoder, sensor encoder]
      weights: eJwL6G3cO0PO0YGBTDD/w8M3dmlZB2B8P7B5aXDzvCHmH1jQXhK6/9wfexjfx3SNe28Qn4MHlN/4+/s/ja/iDg5Q/rfkV84frik4oJs3XTPkvM1UH5zubYPIw93zS2RV+jyv4AO41L+ByMPNmwTVr+RXKlbDw+GwGMp/aR3wzjJAEq7ubcTRLwd/SjtchuoX7IhX7onndfiKZt60b5rNdRkX7YkISjBYXHtqgXzUl/2ooh9w6p8JMX9/3qbrbyS8e+07oHzWvd9vFVydZ98D5WsvCzOcHLPCnpB5L7f+bZRtuo1TvjK3PqH9wTei3YcOnkPM3x8bWl7LqDrdHsbXIdJ96AAAK+yaxw==
      mean_weights: eJxjYKAtAAAAYAAB
checksum: sha256-9d4c61bd6fc5067d6a8d30a20d9fb5c01696d9353664832cb71cfe12a774ce17
