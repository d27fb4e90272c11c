format: 1
gains: gains.yaml
params: params.yaml
checks:
  - name: quiet
    recording: run.csv
    expect: {no_alarm: {to: 3}}
  - name: a gyro bias
    recording: run.csv
    inject: gyro:bias=0.5@1..2
    expect:
      detected: {within: 0.1}
      likely: {mode: gyro, from: 1.2, to: 2}
      size: {of: gyro, at: 1.9, within: [0.3, 0.7]}
  - name: the motor
    recording: run.csv
    expect: {modes: [motor]}
