format: 1
seed: 7
inject:
  - encoder:dropout@0.5..0.6
  - {signal: tachometer, kind: bias, value: 0.4, from: 1, to: 2}
