format: 1
gains: gains.yaml
params: params.yaml
checks:
  - name: quiet
    recordings: run.csv
    expect: {no_alarm: {to: 3, coverage: 0.9}}
  - name: a scenario
    recording: run.csv
    scenario: scenario.yaml
    expect:
      - no_alarm: {to: 1}
      - detected: {within: 0.1, after: 1}
      - alarm: {at: 1.5}
      - modes: {exactly: [tachometer], from: 1.3, to: 1.9}
      - recovered: {by: 2.9, to: 3}
      - modes: [motor]
  - name: no sensor
    recording: run.csv
    inject: ["encoder:dropout@1..2.5", "tachometer:dropout@1..2.5"]
    expect: {stale: {from: 1.7, to: 2.4}}
  - name: simulated
    simulate: {duration: 2, modes: {1: motor}, size: 4, seed: 2}
    expect: {detected: {within: 0.5}, modes: {including: [motor], excluding: [healthy]}}
