# Which topic feeds each signal. These are the topics of `smis simulate` and of the demo plant.
/**:
  ros__parameters:
    format: 1
    signals:
      y1: {topic: measurements, joint: y1, field: position}
      y2: {topic: measurements, joint: y2, field: position}
