names:
  smis_ros:
    Estimate: {compatible: null, eliminated: null, inputs: null, model: null, modes: null, ratios: null,
      state_bounds: null, states: null, status: null, step: null, verdict: null, warnings: null, (): model
        step verdict states inputs ratios warnings, '[]': model step verdict states inputs ratios warnings}
    Estimator: {gains: null, interrupt: '', model: null, reset: initial=, skip: count, step: y u= u_radius=
        applied=, step_many: samples, tests: '', (): gains}
    Evidence: {residual: null, step: null, test: null, threshold: null, (): step test residual threshold}
    Gains: {horizon: null, memory: null, model: null, modes: null, objective: null, shortfall: mode, steady_radii: mode,
      (): model objective modes}
    ModeEstimate: {input: null, input_high: null, input_low: null, input_radius: null, state: null, state_high: null,
      state_low: null, state_radius: null, (): state state_radius state_low state_high input input_radius
        input_low input_high}
    Model: {angles: null, delays: null, inputs: null, modes: null, name: null, outputs: null, period: null,
      source: null, states: null, switching: null, window: null, (): name period states inputs outputs
        modes switching= window= angles= delays= source=}
    SmisError: {(): null}
    analyze: gains
    build_model: description
    load_gains: path
    load_model: path
    save_gains: gains path
  smis_ros.calibration:
    Calibration: {channels: null, deviations: null, explanation: null, held_out: null, index: null, model: null,
      notes: null, samples: null, text: null, validate: gains, values: null, (): text model index values
        channels samples explanation deviations held_out notes}
    calibrate: model recordings params= *margin= *means= *hold_out= *mode=
  smis_ros.checks:
    Outcome: {expected: null, passed: null, seen: null, (): passed expected seen, '[]': passed expected
        seen}
    Result: {details: everything=, error: null, name: null, outcomes: null, status: null, warnings: null,
      (): name outcomes= warnings= error=}
    Results: {count: status, name: null, passed: null, results: null, text: everything=, (): name results}
    assert_checks: path *junit= *jobs= *executor=
    junit_xml: results
    run_checks: path *junit= *jobs= *executor= *progress=
  smis_ros.design: {design: model objective= *executor= *progress=}
  smis_ros.errors:
    SmisError: {(): null}
    ModelError: {(): null}
    GainsError: {(): null}
    ConfigError: {(): null}
    RecordingError: {(): null}
    MissingExtraError: {(): null}
  smis_ros.gains:
    Gains: {horizon: null, memory: null, model: null, modes: null, objective: null, shortfall: mode, steady_radii: mode,
      (): model objective modes}
    ModeGains: {anchors: '', boundable: '', half_ranges: null, note: null, observer: null, proofs: null,
      rate: null, rows: null, scaled: null, test_count: null, threshold: null, window_bounds: longest=,
      (): scaled observer rows proofs note=}
    load_gains: path
    save_gains: gains path
  smis_ros.messages:
    Ball: {centre: null, mode: null, radius: null, stamp_ns: null, (): stamp_ns mode radius centre}
    Modes: {compatible: null, names: null, stamp_ns: null, status: null, warnings: null, (): stamp_ns
        status names compatible warnings}
    decode_balls: message
    decode_bounds: message
    decode_modes: message
    decode_ratios: message
  smis_ros.model:
    Mode: {A: null, B: null, C: null, D: null, E: null, G: null, H: null, W: null, drift: null, has_noise_of: other,
      high: null, initial: null, lipschitz: null, low: null, measurement: null, name: null, nominal: null,
      offset: null, process: null, terms: null, unknown_inputs: null, (): name nominal A B drift E G W
        C D offset H unknown_inputs process measurement low high initial= terms= lipschitz=}
    Model: {angles: null, delays: null, inputs: null, modes: null, name: null, outputs: null, period: null,
      source: null, states: null, switching: null, window: null, (): name period states inputs outputs
        modes switching= window= angles= delays= source=}
    build_model: description
    load_model: path
    parse_model: text origin= parameters=
  smis_ros.monitor:
    Event: {end: null, end_step: null, evidence: null, modes: null, onset: null, onset_step: null, status: null,
      (): status modes evidence onset onset_step end= end_step=}
    Monitor: {config: null, diagnose: frames, events: null, finish: '', health: '', history: '', last: null,
      model: null, note_lost: topic count, problems: '', push: topic message received_ns, report: topic
        kind cause consequence, reset: '', take_news: '', tick: now_ns, (): gains config= *aligner=}
    Problem: {cause: null, consequence: null, count: null, is_warning: null, kind: null, last_time: null,
      lasting: null, source: null, time: null, (): source kind cause consequence count= time= last_time=
        lasting=}
    SourceHealth: {age: null, dropped: null, lost: null, name: null, problems: null, rate: null, received: null,
      signals: null, (): name signals received rate age dropped lost problems, '[]': name signals received
        rate age dropped lost problems}
    Step: {elapsed: null, estimate: null, stamp_ns: null, status: null, step: null, time: null, u: null,
      y: null, (): step time stamp_ns elapsed y u estimate, '[]': step time stamp_ns elapsed y u estimate}
  smis_ros.offline.replay:
    Replay: {config: null, duration: null, monitor: null, paths: null, warnings: null, (): gains recording
        params= edit= overrides=}
    aligned_samples: model recording params= edit= overrides=
  smis_ros.recordings:
    Bag: {close: '', end_ns: null, messages: topics=, name: null, paths: null, start_ns: null, topics: null,
      warn: null, warnings: null, (): name paths}
    BagWriter: {write: topic received_ns message latched=, (): writer}
    Block: {blank: null, stamps: null, times: null, values: null, (): times stamps values blank, '[]': times
        stamps values blank}
    Table: {blocks: names, by_file: '', close: '', columns: null, labels: name, match: names, name: null,
      paths: null, start_ns: null, warn: null, warnings: null, (): name paths}
    Topic: {count: null, type: null, (): type count, '[]': type count}
    message_types: ''
    open_recording: source
    write_bag: path storage= inputs=
    write_table: path header rows inputs=
  smis_ros.report: {write_report: path gains recording params= injector= note= inputs=}
  smis_ros.ros.node:
    SmisNode: {destroy_node: '', on_activate: state, on_cleanup: state, on_configure: state, on_deactivate: state,
      on_shutdown: state, (): name= **options=}
  smis_ros.simulation:
    Plant: {mode: null, model: null, state: null, step: u= d=, switch: mode, (): model mode= noise= seed=
        state=}
    Sample: {d: null, mode: null, step: null, time: null, u: null, x: null, y: null, (): step time u y
        mode x d, '[]': step time u y mode x d}
    Scenario: {commands: null, fault: null, frequency: null, hold: null, modes: null, noise: null, seed: null,
      size: null, (): modes= fault= size= frequency= noise= commands= hold= seed=}
    Simulation: {model: null, modes: null, scenario: null, switch: mode, warnings: null, (): model scenario=}
flags:
  design: {argument 1: required 1, -o: required 1, --output: required 1, --objective: 1 radius hinf, -j: '1',
    --jobs: '1'}
  analyze: {argument 1: required 1, --json: '0'}
  calibrate: {argument 1: required 1, argument 2: required +, -o: required 1, --output: required 1, --gains: '1',
    --params: '1', -p: '1', --param: '1', --node: '1', --margin: '1', --mode: '1', --means: '*', --check: +,
    --hold-out: '1'}
  simulate: {argument 1: required 1, -o: required 1, --output: required 1, --steps: '1', --duration: '1',
    --mode: '1', --fault: 1 step ramp sine random growing none, --size: '1', --frequency: '1', --noise: 1
      uniform bound biased none, --commands: 1 sine steps constant, --hold: '1', --seed: '1', --storage: 1
      mcap sqlite3}
  inspect: {argument 1: required +, --json: '0'}
  replay: {argument 1: required 1, argument 2: required +, --params: '1', -p: '1', --param: '1', --node: '1',
    -o: '1', --output: '1', --bag: '1', --inject: '1', --scenario: '1', --seed: '1'}
  report: {argument 1: required 1, argument 2: required +, -o: required 1, --output: required 1, --note: '1',
    --params: '1', -p: '1', --param: '1', --node: '1', --inject: '1', --scenario: '1', --seed: '1'}
  check: {argument 1: required 1, --junit: '1', -j: '1', --jobs: '1', -v: '0', --verbose: '0', -q: '0',
    --quiet: '0'}
  demo: {argument 1: '?', --mode: '1', --size: '1', --seed: '1', --duration: '1'}
  examples: {argument 1: '?'}
parameters: {format: integer, stale_after: number, max_latency: number, jitter: number, rate_tolerance: number,
  history: integer, signals.gyro.topic: text, signals.gyro.type: text, signals.gyro.field: texts, signals.gyro.joint: texts,
  signals.gyro.column: texts, signals.gyro.scale: numbers, signals.gyro.offset: number, signals.gyro.stamp: text,
  signals.gyro.time_offset: number, signals.gyro.average: boolean, signals.left_cmd.topic: text, signals.left_cmd.type: text,
  signals.left_cmd.field: texts, signals.left_cmd.joint: texts, signals.left_cmd.column: texts, signals.left_cmd.scale: numbers,
  signals.left_cmd.offset: number, signals.left_cmd.stamp: text, signals.left_cmd.time_offset: number,
  signals.left_cmd.timeout: number, signals.left_cmd.timeout_value: number, signals.left_cmd.initial: number,
  signals.left_cmd.on_change: boolean, gains: null, autostart: null, queue_depth: null, frame_id: null,
  hardware_id: null, markers.rate: null, markers.axes: null, use_sim_time: null, start_type_description_service: null}
