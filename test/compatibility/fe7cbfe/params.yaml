/**:
  ros__parameters:
    format: 1
    stale_after: 0.5
    max_latency: 0.25
    jitter: 0.4
    rate_tolerance: 0.015
    history: 100
    autostart: true
    queue_depth: 100
    signals:
      encoder: {topic: measurements, joint: encoder, field: position, stamp: auto, time_offset: 0.0}
      tachometer:
        topic: measurements
        type: sensor_msgs/msg/JointState
        field: ["position[1]"]
        scale: [1.0]
        offset: 0.0
        average: false
      force: {topic: commands, joint: force, field: position, timeout: 0.5, timeout_value: 0.0, on_change: false}
