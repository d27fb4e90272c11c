"""A trolley with known parameters and a known delay, integrated without the package's code."""

import numpy as np

from smis_ros.recordings import write_table

PERIOD = 0.05
MODEL = """\
# A trolley.
period: 0.05
parameters:
  lag: 0.2  # seconds
  gain: 1.0
free: [lag, gain, delays.command]
states: [speed]
inputs: [command]
outputs: [wheel, radar]
derivative: {speed: (command - speed) / lag}
measure: {wheel: speed, radar: gain * speed}
noise:
  process: 0.1  # a guess
  measurement: {wheel: 0.001, radar: 1}
modes:
  healthy: {nominal: true}
  radar: {sensors: [radar]}
"""
FITTED = MODEL.replace("free: [lag, gain, delays.command]\n", "").replace("lag: 0.2", "lag: 0.4")
PEAKS = (0.01, 0.03, 0.002)  # wheel, radar, process


def drive(seed, steps=600, lag=0.4, gain=1.0, delay=0.0, drag=0.0):
    """Rows of time, command, wheel, radar and the true speed."""
    rng, rows, speed, parts = np.random.default_rng(seed), [], 0.0, 10
    commands = np.repeat(rng.uniform(-1, 1, steps), 15)[:steps]
    noise = rng.uniform(-1, 1, (steps, 3)) * PEAKS
    for k, (wheel, radar, push) in enumerate(noise):
        rows.append([round(k * PERIOD, 6), commands[k], speed + wheel, gain * speed + radar, speed])
        for part in range(parts):
            acting = commands[max(int(k + (part + 0.5) / parts - delay / PERIOD), 0)]
            speed += (acting - speed) * (1 - np.exp(-PERIOD / parts / lag))
        speed += push - drag * rows[-1][-1] * abs(rows[-1][-1])
    return np.array(rows)


def save(path, rows):
    write_table(path, ["time", "command", "wheel", "radar", "true_speed"], rows.tolist())
    return path


def write(path, text):
    path.write_text(text, encoding="utf-8")
    return path
