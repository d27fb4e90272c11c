names:
  smis_ros:
    Estimate: {compatible: null, eliminated: null, inputs: null, likely: null, model: null, modes: null,
      ratios: null, state_bounds: null, states: null, status: null, step: null, unwatched: null, warnings: null}
    Estimator: {gains: null, interrupt: '', model: null, reset: initial=, skip: count, step: y u= u_radius=
        applied= y_radius=, step_many: samples, tests: '', (): gains}
    Evidence: {residual: null, step: null, test: null, threshold: null}
    Gains: {horizon: null, memory: null, model: null, modes: null}
    ModeEstimate: {input: null, input_high: null, input_low: null, input_mean: null, input_mean_steps: null,
      input_radius: null, state: null, state_high: null, state_low: null, state_radius: null}
    Model: {angles: null, calibrated: null, delays: null, inputs: null, modes: null, name: null, outputs: null,
      period: null, states: null, switching: null, units: null, when: null, window: null}
    SmisError: {}
    analyze: gains
    build_model: description
    load_gains: path
    load_model: path
    save_gains: gains path
  smis_ros.model: {parse_model: text origin= parameters=}
  smis_ros.design: {design: model objective= *executor=}
  smis_ros.simulation:
    Plant: {mode: null, model: null, state: null, step: u= d= onset=, (): model mode= noise= seed= state=
        substeps=}
    Scenario: {commands: null, fault: null, frequency: null, hold: null, modes: null, noise: null, seed: null,
      size: null, substeps: null, (): modes= fault= size= frequency= noise= commands= hold= seed= substeps=}
    Simulation: {model: null, modes: null, scenario: null, warnings: null, (): model scenario=}
  smis_ros.recordings: {open_recording: source, write_bag: path storage= inputs=, write_table: path header
      rows inputs=}
  smis_ros.offline.inspection: {inspect_recording: source, suggest_period: summary names=}
  smis_ros.monitor:
    BlindSpell: {causes: null, end: null, faults: null, last: null, start: null}
    Event: {at: step, elapsed: null, end: null, evidence: null, likely: null, modes: null, onset: null,
      size: null, sizes: null, status: null}
    Monitor: {blind: '', blind_spells: null, config: null, events: null, history: '', last: null, model: null,
      push: topic message received_ns earliest_ns=, reset: '', tick: now_ns}
    Step: {elapsed: null, estimate: null, stamp_ns: null, status: null, step: null, time: null, u: null,
      y: null}
  smis_ros.offline.replay:
    Replay: {config: null, duration: null, monitor: null, warnings: null, (): gains recording params=
        edit= overrides=}
    aligned_samples: model recording params= edit= overrides=
  smis_ros.checks: {assert_checks: path *executor=, junit_xml: results, run_checks: path *executor=}
  smis_ros.calibration:
    Excerpt: {files: null, name: null, ranges: null, recording: null, (): recording ranges=}
    calibrate: model recordings params= *margin= *means= *hold_out= *mode=
  smis_ros.report: {write_report: path gains recording params= injector= note= inputs=}
  smis_ros.messages: {decode_balls: message, decode_bounds: message, decode_findings: message, decode_means: message,
    decode_modes: message, decode_ratios: message}
  smis_ros.ros.node:
    SmisNode: {destroy_node: ''}
flags:
  init: {argument 1: required +, -o: required 1, --output: required 1, --kind: '1', --urdf: '1', --signal: '1',
    --set: '1', --period: '1', --inputs: +, --outputs: +, --risk: '1', --keep-all: '0', --force: '0'}
  design: {argument 1: required 1, -o: required 1, --output: required 1, --objective: 1 radius hinf, -j: '1',
    --jobs: '1'}
  analyze: {argument 1: required 1, --json: '0'}
  calibrate: {argument 1: required 1, argument 2: required +, -o: required 1, --output: required 1, --gains: '1',
    --params: '1', -p: '1', --param: '1', --node: '1', --risk: '1', --margin: '1', --keep-all: '0', --only-widen: '0',
    --no-growth: '0', --mode: '1', --means: '*', --check: +, --hold-out: '1'}
  simulate: {argument 1: required 1, -o: required 1, --output: required 1, --steps: '1', --duration: '1',
    --mode: '1', --fault: 1 step ramp sine random growing none, --size: '1', --frequency: '1', --noise: 1
      uniform bound biased none, --commands: 1 sine steps constant, --hold: '1', --substeps: '1', --seed: '1',
    --storage: 1 mcap sqlite3}
  inspect: {argument 1: required +, --json: '0'}
  replay: {argument 1: required 1, argument 2: required +, --params: '1', -p: '1', --param: '1', --node: '1',
    -o: '1', --output: '1', --bag: '1', --inject: '1', --scenario: '1', --seed: '1'}
  report: {argument 1: required 1, argument 2: required +, -o: required 1, --output: required 1, --note: '1',
    --params: '1', -p: '1', --param: '1', --node: '1', --inject: '1', --scenario: '1', --seed: '1'}
  check: {argument 1: required 1, --junit: '1', -j: '1', --jobs: '1', -v: '0', --verbose: '0', -q: '0',
    --quiet: '0'}
  watch: {argument 1: '?', --once: '0'}
  demo: {argument 1: '?', --mode: '1', --size: '1', --seed: '1', --duration: '1'}
  examples: {argument 1: '?'}
parameters: {format: integer, stale_after: number, max_latency: number, jitter: number, rate_tolerance: number,
  history: integer, signals.gyro.topic: text, signals.gyro.type: text, signals.gyro.field: texts, signals.gyro.joint: texts,
  signals.gyro.frame: text, signals.gyro.column: texts, signals.gyro.scale: numbers, signals.gyro.offset: number,
  signals.gyro.valid: numbers, signals.gyro.origin: numbers, signals.gyro.stamp: text, signals.gyro.time_offset: number,
  signals.gyro.magnitude: boolean, signals.gyro.average: boolean, signals.gyro.slope: number, signals.left_cmd.topic: text,
  signals.left_cmd.type: text, signals.left_cmd.field: texts, signals.left_cmd.joint: texts, signals.left_cmd.frame: text,
  signals.left_cmd.column: texts, signals.left_cmd.scale: numbers, signals.left_cmd.offset: number, signals.left_cmd.valid: numbers,
  signals.left_cmd.origin: numbers, signals.left_cmd.stamp: text, signals.left_cmd.time_offset: number,
  signals.left_cmd.magnitude: boolean, signals.left_cmd.average: boolean, signals.left_cmd.timeout: number,
  signals.left_cmd.timeout_value: number, signals.left_cmd.initial: number, signals.left_cmd.on_change: boolean,
  gains: null, autostart: null, queue_depth: null, frame_id: null, hardware_id: null, markers.rate: null,
  markers.axes: null, lock.statuses: null, lock.latch: null, black_box.folder: null, black_box.before: null,
  black_box.after: null, black_box.megabytes: null, use_sim_time: null, start_type_description_service: null}
