# Which topic feeds each signal. These are the topics of `smis simulate` and of the demo plant.
/**:
  ros__parameters:
    format: 1
    signals:
      encoder: {topic: measurements, joint: encoder, field: position}
      rate: {topic: measurements, joint: rate, field: position}
      torque: {topic: commands, joint: torque, field: position}
