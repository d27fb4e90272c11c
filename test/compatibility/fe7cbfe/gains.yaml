# Written by smis design. Do not edit: change the model and design again.
format: 1
kind: smis_ros gains
objective: radius
model: "format: 1\nname: cart\nperiod: 0.05\nwindow: 6\nswitching: true\nparameters: {mass: 4, drag:
  0.8, damping: 2}\nfree: {mass: [1, 10]}\nstates: [position, speed]\ninputs: [force]\noutputs: [encoder,
  tachometer]\nderivative:\n  position: speed\n  speed: (force - damping * speed - drag * speed * abs(speed))
  / mass\nmeasure: {encoder: position, tachometer: speed}\nranges: {speed: [-3, 3], force: 6}\nnoise:\n
  \ process: {position: 1e-4, speed: 4e-3}\n  measurement:\n    encoder: 1e-3\n    tachometer: {peak:
  0.02, mean: {0.2: 0.015}, scale: {tachometer: 0.01}}\nmodes:\n  healthy: {nominal: true}\n  motor:
  {actuators: [force]}\ngenerate: {sensors: [tachometer]}\n"
modes:
  healthy:
    terms:
      slope_low:
      - [0.0, -0.0, 0.0]
      slope_high:
      - [0.0, 6.0, 0.0]
      value_low: [-9.000000000000002]
      value_high: [9.000000000000002]
    observer:
      L:
      - [0.9994628595004662, 2.8448135955488088e-05]
      - [2.2383091043427404e-05, 0.9991577818159757]
      P:
      - [2549.4160675012645, -0.010220982904173833]
      - [-0.010220982904173833, 2492.8047673691885]
      decay: 0.0010000000000000009
      weights: [3.198098512193523e-08, 0.0001676683391711519, 9.99e-10, 9.99e-10, 0.0025489357504003126,
        0.9962833710083305]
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
      labels: [motor, motor, tachometer, tachometer, sensor encoder, sensor encoder]
      weights: eJxjYMAOvqwUdXE5EHwAxv8J4juEOOBQzvAbTf57iTqfYKPzAVzqmUpB8i5w9V/uMVeV/3dGmI8mDwO/wO4ydkDjQ+35YI9DPVz+z38QUHaYz6T99e7d83D1jGDyAZSvcmB1XRaroOAF+/8Q9QfWQ/lQ/XB57L77sP/5uQ4t77qZ+2H2eqes4nixBcbHUI8m/2H/CxL1++CQBwBeS2hp
      mean_weights: eJwDAAAAAAE=
    - length: 6
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [motor, motor, motor, motor, tachometer, tachometer, tachometer, tachometer, sensor encoder,
        sensor encoder, sensor encoder, sensor encoder, sensor encoder]
      weights: eJxjYCAOZCeYnrq71vIAkcoZBMHqrR2IVa8asuiWR4gVXP22z3XZr/4h+ITMk1yyRtSFxZho96GDGLB+U5zm7z51dFtjvTFcfpXrIrZ7fxF8lc+Otrn1JnB+AgHzfqwUdXE5EAx37wcQ3yEEp3pSwW8qm0cq+IDmvy9Uds8vIs1bswoEpBwkwo//mGx31B4mHhwKAlcx+Msh6g/MCn68USwHoZ6A+QdmQ9UvgvInQ/nLCJj3HwyEHeYxaX+9e3c/XJ4RTF7AyYfoO2//F6L/wOq6LFZBwQMY5n+Byi+DykPtO7ACymcGqxI5sA7Kh5m3FoXP75B7vkPLu24n3PyWmSBwEs7fgMbfgsaPgvI7IeYd4EpZxfFiy077f1D+gWQInwWsWuDAHyg/CMo/B1UP0+8G5dehmbfuodXOVa+UHf44XAx6sPs83P614PC9D/UPZjmxCuzfB/sT5I66hYqqOBjNFrI3UbqwH10d1PwDGUdapt8Ghv8KKD8Fyg+B6teC6o+A8nVxmEcc+LD/1TlQ+M+E6v9g7wX270wyzcMw396HTPMg4fl+/ws09/lS2X1+FJn3Yf8bNPd5Utl91DUPAWaB0+15e+9Zt25LJlfC0/NnsH86ofnlAYa9EWD3dO6HlAsX7LmPys4IvlCJoQ5q/v5yZvPKmpmV9puh/CIofx1Uvw5UP8w8Dihf2niC6/LKR/vntQbpvsrvhZuvu+MZR1H/XDhfD42vD+XLQPTbn3hV9eTnul4M90HNtz8ElZdCUw+TPwrlEzIPAFHF62I=
      mean_weights: eJxjYKAvkAg//mOy3VN7GH8Rk/bXu3fv22+oy2IVFHxgH3++Q8u77iZc/mfyKo4XWxB8eoNlrUG6r/LX7t/9qurJz3Vr98PEAS8FHqY=
    - length: 3
      tracked: [0]
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [motor, tachometer, tachometer, tachometer, sensor encoder, sensor encoder]
      weights: eJxjYICAA0YHlM/MdTrAgAO8T/0c9v+CiwOMz/zO3LBzvTOc/wlNHh3Ubnxay+b8bj+q6Ad7XOrR5eso1A8DH4/kNfX0qzgIgXkP4PJ3/4PAfXuo/AGYOMdRVP5nNHkc9u4v3ngk/N6zFfvJc+eH/aUU6UcAABUiS0I=
      mean_weights: eJwDAAAAAAE=
    - length: 6
      tracked: [0]
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [motor, motor, motor, motor, motor, tachometer, tachometer, tachometer, tachometer, tachometer,
        tachometer, sensor encoder, sensor encoder, sensor encoder, sensor encoder, sensor encoder]
      weights: eJytlH0s1HEcx9Wo1jjHZcYfSg/KSB1Fhb5CLHlIntU6NummPKVpPaxiKRWWaaJIOuFQOP1Bab+fMQ+Xh1Oz5bJzQyUVFyqih3W/7+9rvu2349bnj9/22ufzef3e97nbaWioV1XW5Lr2fGeSqf/l6ETgb4mrk5p6Dc1RO+61She0v1ifdYSX1tHVOxjz4TXSVnP8RYrDgv0lngmaRsk70XxA5pb7ltO7EH9S4Qv8MnFxOIu74Hx41QaFvvP+sZ3Rr5c20M/Ltkb9DafSWipLbBB/90lPFrVuQ/wU8z1kl0uO+VqonQ8vj7Fn3sa6c3m2VUinDQctEQu7qwqkN6wQi8NZyUlmWxEP324en+FwEe/DfHjx2efLysz8SJpHhQaurk7+jPOLrZn/5Avle16qe62ntieE2icpUgAGPxnRuN9Ai9cBjkAOz29I+WorA/Q+T+e9fpjvexCkwvcx/lTj+n59NfMqgIzaJ5kmoJ+MPW337S2rC/RB1t+56a7jRD9iC91HT3eXDgMp5tNzrLaYFLEWna/zuyCAs3wEfd7WNXFC0WAL6HBQ+nA/WWx1UDbl3AbksM/TOpMpmu0Fg5BzxtzLzVhDqE/vt2Ps5lxs881YV2VeUrDuUIiLHOX7eVbyJnWmae77OUexD+UjafaD3P44ZCAjpw0EQpbn1XQ/95cCL8hFhGn6h9la4A1ZO/1skvAe+Y8v8tNo/JVV7H/yWhnaem8UvEJ55Hu5pvZZHYj7MB6CHEP50D34kO1NMmY7E8UgCjJvudRyoKcOHIdsXhTkaVlTDU5APpCW+7Kc+wBEY77QHrFUfJjtRFToyOISm9H76zFeqnxKEP/6/be6ECcVD7mYcGrAAcpHXoYcDPlJhFuULj8XseNmI3Hv2jLEtIfej53sXmsuKCfcId+CPnpuXJsVCixSCZqn5rGCWKEzj0EvNq+qCl5feFCYcQ29TxgSln3V4w6gfZ/V8xHU3caIe/MZFEKm5+9jrKpE0j3Xo5fdALSv7aTbBUVfDtrPWZRPQSRUNwXJ3pWi+y00xwL9/9k3V8HK/+1ORv8S5VPOeAd/7mrHlCEJ434A5SfalfdNBTTbRfqtrM/KBYFwv0D5e7kOcJ+Rzc29JWcGiJgW8yh2Qx7KcQjjeIz5kE2ofcZ8xlifg7EexqYqfH8AVWxAjQ==
      mean_weights: eJxjYCAOPOE3ig973b6XSOUDBhirL9zu+P3EHsZ/5GqoaD35LZx/eA3vvYKyZ3B+07InznLCl+1Zefmi7LVX7Ec3b/6NukUL+1ZiiJMKMo9rZgkc3INhDgAUux/J
  motor:
    terms:
      slope_low:
      - [0.0, -0.0, 0.0]
      slope_high:
      - [0.0, 6.0, 0.0]
      value_low: [-9.000000000000002]
      value_high: [9.000000000000002]
    observer:
      L:
      - [0.7979553071066382, -0.020032002156332197]
      - [-8.019917544832358, 0.20133333799635775]
      P:
      - [2547.627545259641, -0.005014653237491314]
      - [-0.005014653237491314, 2491.1319978043043]
      decay: 0.0010000000000000009
      weights: [7.380906490982136e-08, 7.423413263367017e-08, 9.99e-10, 9.99e-10, 0.002546778168527369,
        0.9964530743735296]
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
      targets: [-1, -1, -1, 2]
      labels: [tachometer, sensor encoder, sensor encoder, '']
      weights: eJz7+x8ElB1mM2l/vXv3vD0DFDCCyQf2zGBa5cD6uixWQcEL9r8g6g+sgfIZoPLrUPjo4MP+5+c6tLzrZu6H8u29U1ZxvNgC42Ooh8szQvW/QtMfSEC/H155TPB7paiLy4HgAzD+LxDfIcQBl3qYPABHh0nO
      mean_weights: eJwDAAAAAAE=
    - length: 6
      tracked: []
      targets: [-1, -1, -1]
      labels: [tachometer, tachometer, sensor encoder]
      weights: eJxjYMAPFq4CASkH8fDjPybbHbWHiQeEgsBVOD8Syl8JUX9gSvDjjWI5CPW4wHyo+l6o+iVQ/kQofw2aeRxgXQIOguc7tLzrdsLNXzYTBE7C+YvR+EvQ+C1Q/pH/IMB/gDdlFceLLTvt2SDmH7CF8nmgfH8onx3Kj4DyYfrd0fjCUD4h/0PAh/3vzoH8M3M/lG/vCdYP41MKiDcPAJo4hqE=
      mean_weights: eJxjYEAFYuHHf0y2e2rPcb5Dy7vupr1HyiqOF1tu2jMQAAACVwue
    - length: 3
      tracked: [0]
      targets: [-1, -1, -1]
      labels: [tachometer, tachometer, sensor encoder]
      weights: eJxjYEAFjGDSxGEOk/bXu3fv20P5BzbVZbEKCj6wZ8AK0OVVHOaB9Z+Hq/8PBvdh8gc2gtVfwOBD1Ckf2IAi/2H/83MdWt51M/dD+fb+Kas4XmyB8dHBB3s/HPIAFnw7EA==
      mean_weights: eJwDAAAAAAE=
    - length: 6
      tracked: [0]
      targets: [-1, -1, -1]
      labels: [tachometer, tachometer, sensor encoder]
      weights: eJxjYMAP/q0CASmHBeHHf0y2O2oPE88KBYGrcL4MlJ8EUX8gLPjxRrEchHpcwHE1RP1fqPpEqP4EKD8Byo+C8pnBugQcjp3r0PKu2wk3f+FMEDgJ5y9C4y9G46+A8u/9BwH+A7IpqzhebIGZJ3CgAMoXhPInQPkCUP5WKB+mvxXKvwjly6OYRwh82P8E7J+Z+6F8+0CwfhifUvDB3o9I8wAtRog7
      mean_weights: eJxjYEAFC8OP/5hs99T+0rkOLe+6m/alKas4Xmy5ac9AAAAATXgNHw==
  tachometer:
    terms:
      slope_low:
      - [0.0, -0.0, 0.0]
      slope_high:
      - [0.0, 6.0, 0.0]
      value_low: [-9.000000000000002]
      value_high: [9.000000000000002]
    observer:
      L:
      - [0.7174330201528072, 0.0]
      - [4.8098089479756085, 0.0]
      P:
      - [353165.43627873424, -15177.024606224664]
      - [-15177.024606224664, 2263.816659928761]
      decay: 0.6109481336046971
      weights: [0.0307914317590248, 0.17788665348694666, 3.890518663953029e-10, 3.890518663953029e-10,
        0.18037378621993838, 3.890518663953029e-10]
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
      labels: [motor, '', '']
      weights: eJwrFZEODd0ww4EBCkpBfIaVB2D8MhA/YCaq/IYZB/6DQbADujw6+LVS1MXlgPEBND4h9VD5D/s/3mOuKv+vjEP9B/tfEHm4+W+h/JsHilqMjB9gyAMAssE4TQ==
      mean_weights: eJwDAAAAAAE=
    - length: 6
      tracked: []
      targets: [-1, -1, -1, -1]
      labels: [motor, motor, sensor encoder, sensor encoder]
      weights: eJxjYMAPfMPVtHyCGhxwyX9osrQvkp55AMZ3Ban/NAGnenTgCjH/wMYjJz50FVo5QO07sHzu7Har414OXmjmKcQkzlvFU4DTfA6IPNw98iC+T+EBXOqlIPJw8/Kh+lVF2SbuYtByeBsN4e9u2z/zT4gVXF3j15rti/5bOchC9Vd+ajjDFqYN5xPrf6MZu3sDK+7bw/hcz/KSRe593w/jy8X6XotQ+gGXt9k1a81Glwf70c3BBXQh5u9/eK5Dy7tupv3f/yDw3j44ZRXHiy0z99sSMM8LzX1iaO6TQXOfBYnuC4e67x3UfYxg0Q/23lD3ETIPAFL+kM8=
      mean_weights: eJxjYKAtAAAAYAAB
    - length: 3
      tracked: [0]
      targets: [-1]
      labels: [sensor encoder]
      weights: eJyr3vi0ls353X4GKNh745Nds+J/ewYU8AEuXw1Rb1+48Uj4vWcr9qPLAwCsyBX2
      mean_weights: eJwDAAAAAAE=
    - length: 6
      tracked: [0]
      targets: [-1, -1, -1, -1]
      labels: [motor, motor, sensor encoder, sensor encoder]
      weights: eJz7cfnpbz7RJAcGMsFPj/u7gqI6D8D4f0DmXW2Bm/cNYv6BdN6ABQGHZB3uQPlmh3zEpefqObyE8svCNfeYLDB3+ALlr1S+FS5u5uCAbp7R3gVudup5ON37DCIPd09PfIDy/MuFB3CpL4wDy8PNE4bq/6I89QbjBQ2HV1B+94+agLw2S7i6TfmNiw/+tXJohZjvsFVwXt2KfdoODWjmRdVM2SXEf9meiKAEAwn5peuOHP6yH1X0A079IRDz90974RR3PLbfPgXK7zBMqDRUWmCfAOUXbzwSfu/ZCntC5r1nlry4P+suTvlfDm5f1kd9J9p96OAtxPz9PPmJts9MZti/gvLziXQfOgAAe3qdow==
      mean_weights: eJxjYMAPzjx3+Jv7uWsvAWU4AQBS9wWY
checksum: sha256-28347dabbfd70f822738ae9dd135f783728a374957637d83d7f85298b24b59bc
